use serde_json::json;

use crate::sandbox::{SIM, Sandbox};

/// Twenty frames away from the target, then twenty towards it.
fn seventy_bytes() -> Vec<u8> {
    let mut lut = vec![0; 70];
    (lut[0], lut[7], lut[14], lut[21], lut[35], lut[36]) = (0x90, 0x60, 0x90, 0x60, 20, 20);
    lut
}

fn c_array(name: &str, bytes: &[u8]) -> String {
    format!(
        "const uint8_t {name}[] = {{ /* 2 phases */ {} }};\n",
        bytes.iter().map(|byte| format!("{byte:#x},")).collect::<String>()
    )
}

#[test]
fn an_uploaded_waveform_lasts_until_init() {
    let sandbox = Sandbox::with("4in2-bw");
    let with_trailer = [seventy_bytes(), vec![0x15, 0x41, 0xA8, 0x32, 0x2C, 0x0A]].concat();
    sandbox.write("driver.c", c_array("lut_full", &with_trailer) + &c_array("lut_other", &seventy_bytes()));
    sandbox.run("lut upload driver.c").exits(3).says("lut_other (line 2, 70 values)").says("--name");
    sandbox.run("lut upload driver.c --name lut_full").exits(0);
    sandbox
        .run("draw card.png --trace")
        .exits(0)
        .says("remembered waveform")
        .says("32 90 00")
        .says("03 15")
        .says("3A 2C");
    assert!(sandbox.shows_the_card());
    sandbox.run("init").exits(0);
    assert_eq!(sandbox.json("draw card.png")["own_waveform"], false);
}

#[test]
fn a_waveform_must_suit_the_panel_and_the_silicon() {
    let sandbox = Sandbox::with("4in2-bw");
    sandbox.write("short.bin", &seventy_bytes()[..67]);
    sandbox.write("wave.bin", seventy_bytes());
    assert!(!sandbox.run("lut upload short.bin --trace").exits(3).says("70 or 227").touched_the_panel());
    sandbox.run(&format!("draw card.png --lut wave.bin --device {SIM}+controller=ssd1683")).exits(7).says("227");
    sandbox.run(&format!("lut upload wave.bin --device {SIM}+no-read-wire")).exits(6).says("--force");
    assert_eq!(sandbox.json("draw card.png")["own_waveform"], false);
}

#[test]
fn a_slight_imbalance_warns_and_a_harmful_one_needs_force() {
    let sandbox = Sandbox::with("2in1-rbw");
    for (name, frames_towards) in [("slight.bin", 30), ("harmful.bin", 90)] {
        let mut lut = seventy_bytes();
        lut[36] = frames_towards;
        sandbox.write(name, lut);
    }
    sandbox.run("lut upload slight.bin").exits(0).says("LUT0 nets +10 frames");
    assert!(!sandbox.run("lut upload harmful.bin --trace").exits(3).says("--force").touched_the_panel());
    sandbox.run("lut upload harmful.bin --force").exits(0).says("+70 frames");
}

#[test]
fn what_dump_writes_upload_accepts() {
    for (panel, length) in [("2in1-rbw", 70), ("2in9-bw-ssd1680", 153), ("2in13-rbw", 227)] {
        let sandbox = Sandbox::with(panel);
        for name in ["factory.bin", "factory.h", "factory.py"] {
            sandbox.run(&format!("lut dump -o {name} --temperature 5")).exits(0);
            assert_eq!(sandbox.json(&format!("lut upload {name}"))["lut_bytes"], length);
        }
    }
}

#[test]
fn show_needs_no_hardware() {
    let sandbox = Sandbox::bare();
    sandbox.write("a&b.bin", seventy_bytes());
    let shown = sandbox.json("lut show a&b.bin -o plot.svg");
    assert_eq!([&shown["frames"], &shown["seconds"], &shown["balanced"]], [&json!(40), &json!(0.8), &json!(true)]);
    sandbox.run("lut show a&b.bin").exits(0).says("20 VSL, 20 VSH1").says(&format!(
        "{}{}",
        "▄".repeat(28),
        "▀".repeat(28)
    ));
    sandbox.run("convert plot.svg --panel 4in2-bw -o plot.png").exits(0);
}

#[test]
fn a_text_file_past_the_limit_is_refused() {
    let sandbox = Sandbox::bare();
    sandbox.write("large.h", "0x00, ".repeat(200_000));
    sandbox.run("lut show large.h").exits(3).says("1 MB");
}

#[test]
fn a_remembered_partial_waveform_never_drives_the_full_refresh_that_undoes_it() {
    let sandbox = Sandbox::with("4in2-bw");
    let mut only_changes = vec![0; 70];
    (only_changes[7], only_changes[14], only_changes[35]) = (0x80, 0x40, 20);
    sandbox.write("partial.bin", only_changes);
    sandbox.run("lut upload partial.bin").exits(0);
    let [forced, partial] = [0, 1].map(|_| sandbox.json("draw card.png --refresh partial"));
    assert_eq!([&forced["refresh"], &forced["own_waveform"]], [&json!("full"), &json!(false)]);
    assert_eq!([&partial["refresh"], &partial["own_waveform"]], [&json!("partial"), &json!(true)]);
}

#[test]
fn a_waveform_of_hours_needs_force() {
    let sandbox = Sandbox::with("4in2-bw");
    let mut endless = seventy_bytes();
    endless[39] = 255;
    sandbox.write("endless.bin", endless);
    assert!(!sandbox.run("lut upload endless.bin --trace").exits(3).says("10240 frames").touched_the_panel());
    sandbox.run("lut upload endless.bin --force").exits(0);
}

/// A 70-byte LUT of one phase, with these level bytes for LUT0 to LUT3 and VCOM.
fn one_phase(levels: [u8; 5], frames: u8) -> Vec<u8> {
    let mut lut = vec![0; 70];
    for (row, level) in levels.into_iter().enumerate() {
        lut[7 * row] = level;
    }
    lut[35] = frames;
    lut
}

#[test]
fn a_waveform_is_judged_for_the_refresh_that_it_drives() {
    let sandbox = Sandbox::with("4in2-bw");
    sandbox.write("partial.bin", one_phase([0x00, 0x80, 0x40, 0x00, 0x00], 250));
    let refused = sandbox.run("draw card.png --lut partial.bin --trace").exits(3).says("made for a partial refresh");
    assert!(!refused.touched_the_panel());
    sandbox.run("draw card.png").exits(0);
    let drawn = sandbox.json("draw card.png --lut partial.bin --refresh partial");
    assert_eq!(drawn["own_waveform"], true);
    assert_eq!(drawn["warnings"].as_array().unwrap().len(), 0);
}

#[test]
fn the_vcom_row_and_the_inks_are_judged_too() {
    let sandbox = Sandbox::with("2in1-rbw");
    sandbox.write("vcom.bin", one_phase([0x00, 0x00, 0x00, 0x00, 0x40], 250));
    sandbox.run("lut upload vcom.bin").exits(3).says("VCOM nets +250 frames");
    sandbox.write("floating.bin", one_phase([0x00, 0x00, 0x00, 0x00, 0xC0], 250));
    sandbox.run("lut upload floating.bin").exits(0).says("never drives the third ink");
}

/// A flash to white, and then 0, 3, 7 or 20 frames towards black. `order` gives LUT0 to LUT3 their places in that list.
fn four_greys(order: [usize; 4]) -> Vec<u8> {
    let mut lut = vec![0; 153];
    for (row, darkness) in order.into_iter().enumerate() {
        lut[12 * row..][..2].copy_from_slice(&[0x60, [0x00, 0x40, 0x50, 0x54][darkness]]);
    }
    lut[60..74].copy_from_slice(&[20, 20, 0, 0, 0, 0, 1, 3, 4, 0, 13, 0, 0, 0]);
    lut
}

#[test]
fn found_greys_are_known_for_greys_and_serve_the_levels_by_their_effect() {
    let sandbox = Sandbox::with("2in9-bw-ssd1680");
    let card = sandbox.save_card("2in9-bw-ssd1680", epd::Refresh::Grey, 0);
    for order in [[0, 1, 2, 3], [3, 1, 2, 0], [3, 2, 1, 0], [1, 3, 0, 2]] {
        sandbox.write("greys.bin", four_greys(order));
        assert_eq!(sandbox.json("lut upload greys.bin")["refresh"], "grey");
        sandbox.run("draw card.png --refresh grey").exits(0);
        assert!(sandbox.glass() == card, "{order:?}");
    }
    sandbox.run("draw card.png --lut greys.bin").exits(0).says("looks made for a grey refresh");
}
