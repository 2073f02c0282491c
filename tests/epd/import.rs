//! What `epd import` makes of a sequence.

use epd::{Ink, Panel, Refresh};

use crate::sandbox::{SIM, Sandbox, at, load_frame};

const ULTRACHIP: &str = "06 17 17 1F; 04; B; 00 8F; 50 77; 61 68 00 D4; 30 29; 82 0A";

fn without_a_panel() -> Sandbox {
    let mut sandbox = Sandbox::bare();
    sandbox.environment.push(("EPD_DEVICE", SIM.into()));
    sandbox
}

#[test]
fn the_listing_names_the_commands_the_nearest_panel_and_the_objections() {
    let sandbox = without_a_panel();
    sandbox.write("unpowered.txt", ULTRACHIP.replace("04; B;", "") + "; 10 7F FF*2755; 13 FF*2756; 12");
    sandbox
        .run("import unpowered.txt")
        .exits(0)
        .says("booster soft start")
        .says("<2756 bytes")
        .says("with the power off");
    let nearest = Panel::find(sandbox.json("import unpowered.txt -o seen.png")["panel"].as_str().unwrap()).unwrap();
    assert_eq!((nearest.width(), nearest.height(), nearest.inks().accent()), (104, 212, Some(Ink::Red)));
    let seen = load_frame(&sandbox.path("seen.png"));
    assert_eq!([at(&seen, 0, 0), at(&seen, 1, 0)], [Ink::Black, Ink::White]);
}

#[test]
fn a_panel_file_sends_the_sequences_settings_and_leaves_out_its_bases() {
    let sandbox = without_a_panel();
    sandbox.write("odd.txt", ULTRACHIP.replace("06 17 17 1F;", "").replace("68 00 D4", "58 00 B0"));
    sandbox.run("import odd.txt -o mine.json").exits(0);
    let drawn = sandbox.run("pattern -p mine.json --trace").exits(0).says("61 58 00 B0").says("30 29").says("82 0A");
    assert!(!drawn.stderr.contains("booster"));

    sandbox.write("solomon.txt", "12; B; 01 C7 00 00; 0C 8B 9C 96 0F; 11 03; 44 00 18; 3C 05; 2C 3C; 03 40");
    sandbox.run("import solomon.txt -o mine.json -p 1in54-bw-ssd1681").exits(0).says("3C (border), 03 (gate voltage)");
    sandbox.run("pattern -p mine.json --trace").exits(0).says("0C 8B 9C 96 0F").says("2C 3C");
}

#[test]
fn with_no_size_a_panel_must_be_named_and_be_of_the_family() {
    let sandbox = without_a_panel();
    sandbox.write("blank.txt", ULTRACHIP.replace("68 00 D4", "00 00 00"));
    sandbox.run("import blank.txt -o mine.json").exits(2).says("--panel");
    sandbox.run("import blank.txt -o mine.json -p 2in13-rbw").exits(3).says("UltraChip");
    sandbox.run("import blank.txt -o mine.png -p 2in13-rbw-uc8151").exits(3).says("no refresh");
    sandbox.run("import blank.txt -o mine.bin").exits(3).says("no whole waveform");
    sandbox.run("import blank.txt -o mine.json -p 2in13-rbw-uc8151").exits(0);
    sandbox.run("pattern -p mine.json --trace").exits(0).says("61 68 00 D4");
}

/// Our own trace of a draw stands in for a vendor's sequence.
#[test]
fn a_trace_gives_back_its_waveform_and_a_panel_file_that_draws() {
    for name in ["1in54-bw", "4in2-bw-uc8176"] {
        let sandbox = Sandbox::with(name);
        let trace = sandbox.run("clear --trace").exits(0).stderr;
        let setup: Vec<_> = trace.lines().take_while(|line| !line.contains("bytes, CRC")).collect();
        sandbox.write("trace.txt", setup.join("\n"));
        sandbox.run("import trace.txt -o wave.bin").exits(0);
        let ours = Panel::find(name).unwrap().built_in_waveform(epd::waveform::Design::Full).unwrap();
        assert!(sandbox.read("wave.bin").starts_with(ours.lut()), "{name}");
        sandbox.run("import trace.txt -o mine.json").exits(0);
        let card = sandbox.save_card(name, Refresh::Full, 1);
        sandbox.run("draw card.png -p mine.json --lut wave.bin").exits(0);
        assert!(sandbox.glass() == card, "{name}");
    }
}

#[test]
fn a_driver_takes_its_constants_from_the_header_beside_it_and_its_script_runs() {
    let sandbox = without_a_panel();
    sandbox.write("tag.c", "void init(void) { SendCommand(0x12); WaitBusy(); SendCommand(0x11); SendData(MODE); }");
    sandbox.run("import tag.c").exits(3).says("line 1").says("`MODE`").says("cat");
    sandbox.write("tag.h", "#ifndef TAG_H\n#define MODE 3\n#endif\n");
    sandbox.run("import tag.c -o tag.txt").exits(0);
    sandbox.run("raw tag.txt --trace").exits(0).says("11 03");
}

#[test]
fn a_refresh_with_the_update_sequence_at_its_reset_value_shows_red() {
    let sandbox = Sandbox::with("2in13-rbw-ssd1680");
    sandbox.write(
        "tag.txt",
        "12; B; 01 F9 00 00; 11 03; 44 00 0F; 45 00 00 F9 00; 18 80; 21 80 80; 24 7F FF*3999; 26 BF FF*3999; 20",
    );
    sandbox.run("import tag.txt -o seen.png").exits(0);
    let seen = load_frame(&sandbox.path("seen.png"));
    assert_eq!([0, 1, 2].map(|x| at(&seen, x, 0)), [Ink::Black, Ink::Red, Ink::White]);
}
