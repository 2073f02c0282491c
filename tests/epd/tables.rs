//! Waveforms and VCOM on UltraChip panels.

use serde_json::json;

use crate::sandbox::{SIM, Sandbox};

const UC8179: &str = "7in5-bw-uc8179";

/// A driver's five tables, each of which drives for `frames` one way and as many the other.
fn driver(frames: u8) -> String {
    let tables = [("vcom", 0x00), ("ww", 0x60), ("bw", 0x60), ("wb", 0x90), ("bb", 0x90)];
    tables.map(|(name, levels)| format!("lut_{name} = [{levels:#x}, {frames}, {frames}, 0, 0, 1]\n")).concat()
}

#[test]
fn one_set_of_tables_is_remembered_for_each_kind_of_refresh() {
    let sandbox = Sandbox::with(UC8179);
    sandbox.write("full.py", driver(0x21));
    sandbox.write("partial.py", driver(0x0B));
    sandbox.run("lut upload full.py").exits(0).says("a full refresh is a guess");
    assert!(!sandbox.run("lut upload partial.py --refresh partial").exits(0).stdout.contains("guess"));
    sandbox.run("draw card.png --trace").exits(0).says("21 60 21 21 00 00 01").says("24 90 21 21 00 00 01");
    assert!(sandbox.shows_the_card());
    sandbox.run("draw card.png --refresh partial --trace").exits(0).says("22 60 0B 0B 00 00 01");
}

#[test]
fn tables_of_the_other_family_are_named_as_such() {
    let sandbox = Sandbox::with("4in2-bw");
    sandbox.write("full.py", driver(20));
    assert!(!sandbox.run("lut upload full.py --trace").exits(3).says("UltraChip").touched_the_panel());
    sandbox.write("solomon.bin", [0; 153]);
    sandbox.run(&format!("lut upload solomon.bin --panel {UC8179}")).exits(3).says("Solomon");
}

#[test]
fn a_band_of_the_otp_is_dumped_with_its_vcom_and_uploads_again() {
    // The simulated factory's bands have these codes for VCOM, and drive for longer in the cold.
    for (panel, vcom) in [(UC8179, "82 26"), ("4in2-bw-uc8176", "82 1C")] {
        let sandbox = Sandbox::with(panel);
        let frames = [0, 25].map(|celsius| {
            sandbox.run(&format!("lut dump -o band.h --temperature {celsius}")).exits(0);
            sandbox.json("lut upload band.h")["frames"].as_u64().unwrap()
        });
        assert!(frames[0] > frames[1], "{panel}: {frames:?}");
        sandbox.run("draw card.png --trace").exits(0).says(vcom);
        assert!(sandbox.shows_the_card());
    }
}

#[test]
fn identify_gives_the_glass_that_the_otp_names() {
    let found = Sandbox::with(UC8179).json("identify");
    assert_eq!([&found["width"], &found["height"], &found["inks"]], [&json!(800), &json!(480), &json!(2)]);
    let panels = found["panels"].as_array().unwrap();
    assert!(panels.iter().all(|name| name.as_str().unwrap().contains("-bw-")) && panels.contains(&json!(UC8179)));
}

#[test]
fn vcom_is_in_the_scale_of_the_chip_and_the_factorys_waveform_overrules_it() {
    // UC8179's VCOM starts at -0.1 V, and each code adds -0.05 V.
    let sandbox = Sandbox::with(UC8179);
    assert_eq!(sandbox.json("set-vcom -1.5")["vcom_code"], 28);
    sandbox.run("draw card.png").exits(0).says("brings its own VCOM").says("lut dump");
    assert!(sandbox.json("draw card.png")["vcom_code"].is_null());
    sandbox.write("full.py", driver(20));
    let run = sandbox.run("draw card.png --lut full.py --trace").exits(0).says("82 1C");
    assert!(!run.stderr.contains("brings its own VCOM"));
    let sensed = sandbox.json("sense-vcom");
    let volts = -0.1 - 0.05 * sensed["vcom_code"].as_f64().unwrap();
    assert!((sensed["vcom_volts"].as_f64().unwrap() - volts).abs() < 1e-6, "{sensed}");
}

#[test]
fn a_draw_says_when_the_waveform_is_ours() {
    let sandbox = Sandbox::with("4in2-bw-uc8176");
    sandbox.run("draw card.png --refresh grey").exits(0).says("untried on glass");
    let factorys = Sandbox::with(UC8179).run("draw card.png --refresh grey").exits(0);
    assert!(!factorys.stderr.contains("untried on glass"), "{}", factorys.stderr);
}

#[test]
fn glass_that_needs_its_vendors_waveform_names_the_file_and_moves_no_pin() {
    let sandbox = Sandbox::with("2in7-bw-il91874");
    let refused = sandbox.run(&format!("draw card.png --trace --device {SIM}")).exits(2).says("epd2in7.py");
    assert!(!refused.says("lut upload").touched_the_panel());
}

#[test]
fn every_band_comes_from_one_read_of_the_otp() {
    let dumped =
        Sandbox::with(UC8179).run("lut dump --all -o bands --trace").exits(0).says("-40 to 5 °C").says("6 to 10 °C");
    assert_eq!(dumped.stderr.matches("read OTP").count(), 1);
}
