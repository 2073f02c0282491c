//! What each release stored still does its job: the files in `tests/formats`, judged by what a draw then does.

use std::time::UNIX_EPOCH;

use serde_json::{Value, json};

use crate::sandbox::Sandbox;

const VERSION_1: &str = include_str!("../formats/state-v1.json");
const VERSION_2: &str = include_str!("../formats/state-v2.json");
const VERSION_3: &str = include_str!("../formats/state-v3.json");
const VERSION_4: &str = include_str!("../formats/state-v4.json");

/// A pinned file whose frame is white glass of 200 by 200 pixels, drawn just now under this name.
fn with_white_frame(pinned: &str, name: &str) -> Value {
    let mut record: Value = serde_json::from_str(pinned).unwrap();
    let now = UNIX_EPOCH.elapsed().unwrap().as_millis() as u64;
    let shown = &mut record["shown"];
    shown["glass"] = json!(format!("{name} 200x200+0 at address 0"));
    shown["first_plane"] = json!("ff".repeat(5000));
    shown["second_plane"] = json!("00".repeat(5000));
    shown["drawn_at"] = json!(now);
    shown["last_full_at"] = json!(now);
    record["refreshing_until"] = Value::Null;
    record
}

#[test]
fn the_stored_vcom_waveform_and_frame_drive_a_partial_refresh() {
    for pinned in [VERSION_1, VERSION_3] {
        let sandbox = Sandbox::with("1in54-bw");
        sandbox.write("state/sim.json", with_white_frame(pinned, "1in54-bw").to_string());
        let drawn = sandbox.run("draw card.png --refresh partial --trace").exits(0);
        drawn.says("with a partial refresh").says("using the remembered waveform").says("32 18 00").says("2C 9B");
        assert!(sandbox.shows_the_card());
    }
}

#[test]
fn a_frame_under_the_bare_name_of_a_users_panel_serves_a_partial_refresh() {
    for (name, refresh) in [("mine", "partial"), ("2in13-rbw", "partial"), ("other", "full")] {
        let sandbox = Sandbox::with("1in54-bw");
        let own_name = if name == "other" { "mine" } else { name };
        sandbox.write("panel.json", json!({"extends": "1in54-bw", "name": own_name}).to_string());
        sandbox.write("state/sim.json", with_white_frame(VERSION_1, name).to_string());
        assert_eq!(sandbox.json("draw card.png --refresh partial -p panel.json")["refresh"], refresh, "{name}");
    }
}

#[test]
fn a_refresh_that_was_left_running_on_an_ultrachip_is_forgotten_once_it_has_ended() {
    let sandbox = Sandbox::with("7in5-bw-uc8179");
    sandbox.write("state/sim.json", VERSION_2);
    let refreshes = [(); 2].map(|()| sandbox.json("draw card.png --refresh partial")["refresh"].clone());
    assert_eq!(refreshes, ["full", "partial"]);
}

#[test]
fn a_sum_that_the_third_release_stored_costs_no_refresh() {
    let sandbox = Sandbox::with("1in54-bw");
    image::GrayImage::from_pixel(200, 200, [255].into()).save(sandbox.path("white.png")).unwrap();
    let mut record = with_white_frame(VERSION_3, "1in54-bw");
    // The binary of af380e4 stored this for the pinned VCOM and waveform.
    record["shown"]["overrides_sum"] = json!(3_791_555_148_u32);
    sandbox.write("state/sim.json", record.to_string());
    assert_eq!(sandbox.json("draw white.png --refresh partial --if-changed")["refreshed"], false);
    assert_eq!(sandbox.json("draw white.png --refresh partial --if-changed --vcom 0x90")["refreshed"], true);
}

#[test]
fn the_registers_and_the_text_of_stored_waveforms_reach_the_wire() {
    let sandbox = Sandbox::with("2in13-bw-ssd1675");
    sandbox.write("state/sim.json", VERSION_4);
    sandbox.run("clear --trace").exits(0).says("32 90 00").says("04 3C A8 2E");
    sandbox.run("draw card.png --refresh partial --trace").exits(0).says("with a partial refresh").says("2C 3C");
    assert!(sandbox.shows_the_card());
}
