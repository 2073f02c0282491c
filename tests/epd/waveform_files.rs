//! Converting and comparing waveforms, with no hardware.

use crate::sandbox::Sandbox;
use crate::waveform_text::{EACH_LAYOUT, FULL, PARTIAL, text};

/// What a draw with a waveform sends, less the frames.
fn sent(sandbox: &Sandbox, file: &str) -> Vec<String> {
    let trace = sandbox.run(&format!("draw card.png --lut {file} --trace")).exits(0).stderr;
    trace.lines().filter(|line| line.starts_with("trace:") && !line.contains("B: ")).map(String::from).collect()
}

#[test]
fn every_form_is_read_back_as_the_same_waveform() {
    for panel in EACH_LAYOUT {
        let sandbox = Sandbox::with(panel);
        sandbox.write("mine.toml", text("full", "", FULL));
        let wanted = sent(&sandbox, "mine.toml");
        for file in ["wave.bin", "wave.h", "wave.py", "wave.rs", "wave.dtsi"] {
            sandbox.run(&format!("lut convert mine.toml -o {file}")).exits(0);
            assert_eq!(sent(&sandbox, file), wanted, "{panel}, {file}");
        }
    }
}

#[test]
fn bytes_become_text_with_all_that_they_bring_and_come_back() {
    let mut lut = [0; 153];
    (lut[0], lut[1], lut[12], lut[13]) = (0x90, 0x40, 0x60, 0x80);
    lut[60..74].copy_from_slice(&[4, 5, 0, 0, 0, 0, 2, 3, 0, 0, 0, 0, 0, 0]);
    lut[144] = 0x43;
    let sandbox = Sandbox::with("2in9-bw-ssd1680");
    sandbox.write("found.bin", [&lut[..], &[0x07, 0x15, 0x3C, 0xA8, 0x2E, 0x36]].concat());
    sandbox.run("lut convert found.bin -o found.toml").exits(0).says("is a guess");
    let wanted = "version = 1\nrefresh = \"full\"\n\n\
        [volts]\nVSH1 = 14\nVSH2 = 5\nVSL = -14\ngate = 19\nvcom = -1.35\n\n\
        [rows]\nto_white = \"(4 VSH1, 5 VSL) * 3, 3 VSL\"\nto_black = \"(4 VSL, 5 VSH1) * 3, 3 VSH1\"\n\n\
        [codes]\nend_option_153 = \"07\"\nrates_153 = \"4 from 0, 3 from 27\"\n";
    assert_eq!(String::from_utf8(sandbox.read("found.toml")).unwrap(), wanted);
    assert_eq!(sandbox.json("lut convert found.toml -o again.bin")["warnings"].as_array().unwrap().len(), 0);
    assert_eq!(sandbox.read("again.bin")[153..], sandbox.read("found.bin")[153..]);
    assert_eq!(sandbox.json("lut convert again.bin -o again.toml")["frames"], 30);
    assert_eq!(sandbox.read("again.toml"), wanted.as_bytes());
    sandbox
        .run("lut convert found.bin -o other.bin -p 7in5-bw-uc8179")
        .exits(0)
        .says("packed anew for UC8179")
        .says("skipped");
}

#[test]
fn a_trailer_gets_usual_values_for_what_nobody_gives_and_says_so() {
    for (panel, trailer) in [
        ("2in9-bw-ssd1680", &[0x22, 0x17, 0x28, 0xA8, 0x1E, 0x36][..]),
        // Its panel file gives the last two.
        ("7in5-bw-uc8179", &[0x79, 0x06, 0x07, 0x26, 0x26, 0x09, 0x30]),
    ] {
        let sandbox = Sandbox::with(panel);
        sandbox.write("mine.toml", text("partial", "volts = { VSH1 = 10, VSL = -10 }", PARTIAL));
        sandbox.run("lut convert mine.toml -o mine.bin").exits(0).says("gets the usual");
        assert!(sandbox.read("mine.bin").ends_with(trailer), "{panel}");
    }
}

#[test]
fn text_needs_a_panel_to_become_bytes_and_an_ending_that_is_known() {
    let sandbox = Sandbox::bare();
    sandbox.run("lut convert --built-in partial -o ours.toml").exits(0);
    sandbox.run("lut convert ours.toml -o -").exits(0).says("to_black = \"31 VSH1, 1 ground\"");
    sandbox.run("lut convert ours.toml -o ours.bin").exits(2).says("--panel");
    sandbox.run("lut convert ours.toml -o ours.png -p 4in2-bw").exits(2).says(".dtsi");
    sandbox.run("lut convert ours.toml -o ours.h -p 4in2-bw --refresh full").exits(2);
    sandbox.run("lut convert ours.toml -o ours.h -p 1in54-bw").exits(0);
}

#[test]
fn a_dump_may_be_text() {
    for panel in ["2in13-rbw", "4in2-bw-uc8176"] {
        let sandbox = Sandbox::with(panel);
        sandbox.run("lut dump -o room.toml").exits(0);
        sandbox.run("lut dump -o room.bin").exits(0);
        assert_eq!(sandbox.json("lut upload room.toml")["frames"], sandbox.json("lut show room.bin")["frames"]);
    }
}

#[test]
fn two_waveforms_are_compared_by_their_drive() {
    let sandbox = Sandbox::bare();
    let differences = |head: &str, rows: &str| {
        sandbox.write("b.toml", text("partial", head, rows));
        let shown = sandbox.json("lut show a.bin b.toml -o both.svg");
        assert_eq!(shown["same"], shown["differences"].as_array().unwrap().is_empty());
        shown["differences"]
            .as_array()
            .unwrap()
            .iter()
            .map(|one| format!("{} {}", one["row"], one["frame"]))
            .collect::<Vec<_>>()
    };
    sandbox.write("a.toml", text("partial", "hertz = 50\nvolts = { VSH1 = 11, VSL = -11 }", PARTIAL));
    sandbox.run("lut convert a.toml -o a.bin -p 4in2-bw-uc8176").exits(0);
    assert!(
        differences("volts.VSH1 = 11", "to_white = '(6 VSL) * 2, 1 VSL'\nto_black = '13 VSH1, 9 ground'").is_empty()
    );
    assert_eq!(differences("", &format!("{PARTIAL}\nstay_white = '20 ground, 1 VSL'")), ["\"stay_white\" 20"]);
    assert_eq!(differences("hertz = 100\nvolts.VSL = -10", PARTIAL), ["null null"; 2]);
    assert_eq!(String::from_utf8(sandbox.read("both.svg")).unwrap().matches("up is towards black").count(), 2);
    sandbox.run("lut show a.bin -o a.h").exits(2).says("lut convert");
}

#[test]
fn the_volts_that_are_shown_are_those_that_the_panel_gets() {
    let sandbox = Sandbox::bare();
    sandbox.write("mine.toml", text("full", "", FULL));
    // Pimoroni sends AC for VSH2, and GxEPD2 sends this UC8179 3F for VDH.
    sandbox.run("lut show mine.toml -p 2in1-rbw-ssd1675-inky").exits(0).says("VSH2 5.4 V, VSL -15 V\n");
    assert_eq!(sandbox.json("lut show --built-in partial -p 7in5-bw-gdew075t7")["volts"]["VSH1"], 15.0);
    sandbox.run("lut show mine.toml -p 2in9-bw-ssd1680").exits(0).says("(assumed)");
}
