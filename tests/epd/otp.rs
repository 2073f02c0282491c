//! Burning, the factory's bands and CRC, and the external sensor.

use serde_json::json;

use crate::sandbox::{SIM, Sandbox};

const PANEL: &str = "2in13-bw-ssd1680";

#[test]
fn a_dry_run_shows_the_commands_and_burns_nothing() {
    let sandbox = Sandbox::with(PANEL);
    sandbox.run("burn vcom -1.5").exits(0).says("-1.7 V").says("2C 3C; 2A").says("cannot be undone");
    assert_eq!(sandbox.json("read-otp")["vcom_code"], 0x44);
}

#[test]
fn the_spare_vcom_is_burned_once_and_no_remembered_value_hides_it() {
    let sandbox = Sandbox::with(PANEL);
    sandbox.run("set-vcom -1").exits(0);
    let burned = sandbox.json("burn vcom -1.5 --for-good");
    assert_eq!([&burned["burned"], &burned["last_slot"], &burned["new"]], [&json!(true), &json!(true), &json!("3c")]);
    assert_eq!(sandbox.json("read-otp")["vcom_volts"], -1.5);
    assert_eq!(sandbox.json("clear")["vcom_code"], json!(null));
    assert_eq!(sandbox.json("burn vcom -1.5 --for-good")["burned"], false);
    sandbox.run("burn vcom -1.6 --for-good").exits(7).says("both VCOM slots are used");
}

#[test]
fn a_user_id_is_burned_as_text_and_only_once() {
    let sandbox = Sandbox::with(PANEL);
    let on_blank = |line: &str| sandbox.run(&format!("{line} --device sim:time=virtual+blank-user-id"));
    on_blank("burn user-id --text AB --for-good").exits(0);
    on_blank("check --expect-user-id 41420000").exits(0);
    on_blank("burn user-id 4143 --for-good").exits(7).says("only once");
}

#[test]
fn a_burn_is_refused_or_fails_with_its_cause() {
    for (options, code, cause) in [
        ("-1.5 --device sim:time=virtual+no-vpp", 7, "VPP"),
        ("-1.5 --device sim:time=virtual+no-read-wire", 6, "D2"),
        ("-1.5 --device sim:time=virtual+controller=ssd1683", 7, "identify"),
        ("-1.5 --device sim,sim-2", 2, "one panel at a time"),
        ("-1.5 --device sim:time=virtual+no-spare-vcom", 7, "could not be selected"),
        ("-1.5 --panel 4in26-bw-ssd1677", 2, "no known spare slot"),
        ("-3.5", 2, "-3.0 V"),
    ] {
        let sandbox = Sandbox::with(PANEL);
        sandbox.run(&format!("burn vcom --for-good {options}")).exits(code).says(cause);
        assert_eq!(sandbox.json("read-otp")["vcom_code"], 0x44, "{options}");
    }
}

#[test]
fn a_waveform_with_its_own_vcom_stops_the_burn_and_the_override_stays() {
    let sandbox = Sandbox::with(PANEL);
    sandbox.run("set-vcom -1").exits(0);
    sandbox
        .run("burn vcom -1 --for-good --device sim:time=virtual+waveform-vcom")
        .exits(7)
        .says("waveform has its own VCOM, -2 V");
    assert_eq!([&sandbox.json("read-otp")["vcom_code"], &sandbox.json("clear")["vcom_code"]], [0x44, 0x28]);
}

#[test]
fn a_second_burn_is_never_advised_once_a_value_has_changed() {
    let failed = Sandbox::with(PANEL).run("burn vcom -1.5 --for-good --device sim:time=virtual+weak-vpp").exits(7);
    failed.says("holds 30 after the burn").says("do not burn this panel again");
}

#[test]
fn the_bands_cover_the_sweep_and_each_uploads_again() {
    let sandbox = Sandbox::with(PANEL);
    let dumped = sandbox.json("lut dump --all -o lot");
    let bands = dumped["bands"].as_array().unwrap();
    assert!(bands.len() > 1);
    for pair in bands.windows(2) {
        assert_eq!(pair[0]["to_celsius"].as_i64().unwrap() + 1, pair[1]["from_celsius"]);
    }
    for band in bands {
        assert_eq!(sandbox.json(&format!("lut upload {}", band["file"].as_str().unwrap()))["lut_bytes"], 153);
    }
}

#[test]
fn a_panel_from_another_lot_fails_its_crc_also_in_junit() {
    let sandbox = Sandbox::with(PANEL);
    let expect = format!("check --expect-crc {}", sandbox.json("read-otp --crc")["crc"].as_str().unwrap());
    sandbox.run(&expect).exits(0);
    let report = sandbox.run(&format!("{expect} --junit - --device sim:time=virtual+lot=1")).exits(7).stdout;
    assert!(report.starts_with("<?xml") && report.split_once("expect-crc").unwrap().1.contains("</failure>"));
}

#[test]
fn an_external_sensor_is_read_and_a_missing_one_stops_the_refresh() {
    let sandbox = Sandbox::with(PANEL);
    assert_eq!(sandbox.json(&format!("read-temperature --sensor external -d {SIM}+external=9"))["celsius"], 9.0);
    let missing = sandbox.run("clear --sensor external --trace");
    assert!(missing.code != 0 && !missing.says("18 48").stderr.contains("22 C7"));
    sandbox.run("clear --sensor external --panel 1in54-bw").exits(2).says("no pins");
}
