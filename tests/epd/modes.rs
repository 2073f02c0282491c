use epd::{Ink, Panel, Refresh};
use serde_json::json;

use crate::sandbox::{SIM, Sandbox, at, load_frame};

#[test]
fn every_built_in_panel_draws_in_every_mode_that_it_claims() {
    for panel in Panel::catalogue() {
        let sandbox = Sandbox::with(panel.name());
        for (seed, refresh) in (0..).zip(panel.refreshes()) {
            let card = sandbox.save_card(panel.name(), refresh, seed);
            assert_eq!(
                sandbox.json(&format!("draw card.png --refresh {refresh}"))["refresh"],
                refresh.name(),
                "{}",
                panel.name()
            );
            assert!(sandbox.glass() == card, "{} with a {refresh} refresh", panel.name());
        }
    }
}

#[test]
fn partial_refreshes_span_runs_and_become_full_when_due() {
    let sandbox = Sandbox::with("1in54-bw");
    let reasons = [0, 1, 2, 3].map(|seed| {
        sandbox.save_card("1in54-bw", Refresh::Full, seed);
        let drawn = sandbox.json("draw card.png --refresh partial --full-every 2");
        assert!(sandbox.shows_the_card());
        drawn["full_because"].clone()
    });
    assert_eq!(
        json!(reasons),
        json!(["no frame is known to be on the glass", null, null, "2 partial or fast ones came before it"])
    );
}

#[test]
fn a_failed_refresh_or_a_script_leaves_no_frame_on_record() {
    let sandbox = Sandbox::with("4in2-bw");
    for (spoiler, code) in
        [(format!("clear --timeout 0.1 --device {SIM}+busy-sticks-on-refresh"), 5), ("raw 12".into(), 0)]
    {
        sandbox.run("draw card.png").exits(0);
        sandbox.run(&spoiler).exits(code);
        assert_eq!(sandbox.json("draw card.png --refresh partial --if-changed")["refresh"], "full");
    }
}

#[test]
fn an_unchanged_frame_moves_no_pin() {
    let sandbox = Sandbox::with("2in13-rbw");
    assert_eq!(sandbox.json("draw card.png --if-changed")["refreshed"], true);
    assert!(!sandbox.run("draw card.png --if-changed --trace").exits(0).says("unchanged").touched_the_panel());
    assert_eq!(sandbox.json("draw card.png --if-changed --border black")["refreshed"], true);
}

#[test]
fn a_fast_refresh_fakes_the_temperature() {
    Sandbox::with("2in13-rbw").run("draw card.png --refresh FAST --trace").exits(0).says("1A 64 00");
}

#[test]
fn the_pattern_has_a_frame_and_no_symmetry_at_any_size() {
    let sandbox = Sandbox::bare();
    for (width, height) in [(8, 16), (61, 37), (400, 300)] {
        sandbox.write("p.json", json!({ "extends": "4in2-rbw-ssd1683", "width": width, "height": height }).to_string());
        sandbox.run(&format!("pattern --panel p.json --device {SIM}")).exits(0);
        let glass = sandbox.glass();
        assert!((0..width).all(|x| [0, height - 1].map(|y| at(&glass, x, y)) == [Ink::Black; 2]));
        assert!((0..height).all(|y| [0, width - 1].map(|x| at(&glass, x, y)) == [Ink::Black; 2]));
        sandbox.run("pattern --panel p.json -o card.png").exits(0);
        assert!(sandbox.shows_the_card());
    }
    assert!(
        ["horizontal", "vertical", "both"]
            .iter()
            .all(|flip| sandbox.convert(&format!("card.png -p p.json --flip {flip}")) != sandbox.glass())
    );
}

#[test]
fn a_version_1_panel_file_from_notepad_draws() {
    let sandbox = Sandbox::with("2in13-rbw");
    let text = format!("\u{feff}{}", include_str!("../formats/panel-v1.json").replace('\n', "\r\n"));
    sandbox.write("Mine.JSON", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    sandbox.run("draw card.png --panel Mine.JSON --trace").exits(0).says("44 01 10").says("2C 3C");
    assert!(sandbox.glass() == load_frame(&sandbox.path("card.png")));
    sandbox.write("bad.json", "{\n\"extends\": \"4in2-bw\",\n\"ofset\": 8\n}");
    sandbox.run("clear --panel bad.json").exits(3).says("bad.json: line 3").says("did you mean offset?");
}

#[test]
fn panels_are_searched_and_shown_by_alias() {
    let sandbox = Sandbox::bare();
    let names = |words: &str| {
        let found = sandbox.json(&format!("panels {words}"));
        json!(found["panels"].as_array().unwrap().iter().map(|panel| &panel["name"]).collect::<Vec<_>>())
    };
    assert_eq!(names("gdey0213b74"), json!(["2in13-bw-ssd1680"]));
    assert_eq!(names("midas"), json!(["1in54-rbw", "2in1-rbw"]));
    assert_eq!(names("weact 2.9"), json!(["2in9-bw-ssd1680"]));
    sandbox.run("panels Waveshare-2in13-V4").exits(0).says("from-drivers").says("epd2in13_V4.py");
    sandbox.run("panels zzz").exits(2);
}

#[test]
fn version_2_files_open_whole() {
    let sandbox = Sandbox::with("7in5-bw-uc8179");
    sandbox.write("ultra.json", include_str!("../formats/panel-v2.json"));
    sandbox.run("draw card.png --panel ultra.json --trace").exits(0).says("60 33").says("E3 88").says("30 06");
    assert!(sandbox.shows_the_card());
    sandbox.write("solomon.json", include_str!("../formats/panel-v2-solomon.json"));
    sandbox.run("pattern --panel solomon.json --trace").exits(0).says("01 F9 00 02").says("03 17");
    let sandbox = Sandbox::bare();
    sandbox.write("epd.toml", include_str!("../formats/epd-v2.toml"));
    assert_eq!(sandbox.json("read-temperature --station probe")["celsius"], 31.0);
}
