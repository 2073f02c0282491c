use epd::waveform::Layout;
use epd::{Ink, Panel, Refresh};
use serde_json::json;

use crate::sandbox::{SIM, Sandbox, at, load_frame};

/// Stands for a vendor's waveform. It drives each ink away for 15 frames, and then to its place for 15.
fn driving_waveform(panel: &Panel) -> Vec<u8> {
    const TO_BLACK: u8 = 0b10_01 << 4;
    const TO_WHITE: u8 = 0b01_10 << 4;
    const TO_THIRD_INK: u8 = 0b10_11 << 4;
    let layout = panel.layouts()[0];
    let has_third_ink = panel.inks().accent().is_some();
    let mut bytes = vec![0; layout.length()];
    match layout {
        Layout::Bytes30 => (bytes[0], bytes[1], bytes[20]) = (0x66, 0x99, 0xFF),
        Layout::Bytes70 => {
            let upper = if has_third_ink { [TO_THIRD_INK; 2] } else { [TO_BLACK, TO_WHITE] };
            (bytes[0], bytes[7], bytes[14], bytes[21]) = (TO_BLACK, TO_WHITE, upper[0], upper[1]);
            (bytes[35], bytes[36]) = (15, 15);
        }
        _ => {
            let levels = [0, TO_WHITE, if has_third_ink { TO_THIRD_INK } else { TO_WHITE }];
            let last = if has_third_ink { [TO_WHITE, TO_BLACK] } else { [TO_BLACK; 2] };
            for (table, level) in bytes.chunks_mut(layout.length() / 5).zip(levels.into_iter().chain(last)) {
                match layout {
                    Layout::SevenByteGroups => {
                        table[..7].copy_from_slice(&[1, level & 0xC0 | 15, level << 2 | 15, 0, 0, 1, 1]);
                    }
                    _ => table[..6].copy_from_slice(&[level, 15, 15, 0, 0, 1]),
                }
            }
        }
    }
    bytes
}

#[test]
fn every_built_in_panel_draws_in_every_mode_that_it_claims() {
    for panel in Panel::catalogue() {
        let sandbox = Sandbox::with(panel.name());
        if panel.vendor_waveform().is_some() {
            sandbox.write("vendor.bin", driving_waveform(panel));
            sandbox.run("lut upload vendor.bin --force").exits(0);
        }
        for (seed, refresh) in (0..).zip(panel.refreshes()) {
            // A change of the third ink would make a partial refresh a full one.
            let seed = if refresh == Refresh::Partial && panel.inks().accent().is_some() { seed - 1 } else { seed };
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

#[test]
fn version_3_files_open_whole() {
    let sandbox = Sandbox::with("2in9-bw-uc8151");
    sandbox.write("tables.json", include_str!("../formats/panel-v3.json"));
    let draw = |refresh: &str| sandbox.run(&format!("draw card.png --panel tables.json --trace --refresh {refresh}"));
    assert!(!draw("full").exits(0).stderr.contains("61 80"));
    draw("partial").exits(0).says("06 17 17 1F").says("30 39");
    draw("grey").exits(0).says("06 17 17 1F").says("82 0A");
    sandbox.write("twin.json", include_str!("../formats/panel-v3-twin.json"));
    sandbox.run("clear --panel twin.json --trace").exits(0).says("E3 11").says("E3 33");
    sandbox.write("vendor.json", include_str!("../formats/panel-v3-vendor.json"));
    sandbox.run("clear --panel vendor.json").exits(2).says("maker.c");
}

#[test]
fn version_4_of_a_panel_file_gives_its_timing_and_its_partial_refresh() {
    let sandbox = Sandbox::with("2in13-bw-ssd1675");
    sandbox.write("timed.json", include_str!("../formats/panel-v4.json"));
    let listed = &sandbox.json("panels timed.json")["panels"][0];
    assert_eq!([&listed["clock_hz"], &listed["clock_limit_hz"]], [500_000, 10_000_000]);
    assert_eq!(listed["board"], "inky");
    sandbox.run("clear -p timed.json --trace").exits(0).says("wait 1000ms");
    sandbox.run("draw card.png -p timed.json --refresh partial --trace").exits(0).says("2C 28");
    sandbox.write("accent.json", include_str!("../formats/panel-v4-accent.json"));
    sandbox.run("clear -p accent.json --trace").exits(0).says("E3 22");
}

#[test]
fn a_partial_refresh_of_red_glass_keeps_the_red_and_a_change_of_red_is_a_full_one() {
    for panel in ["2in9-rbw-ssd1680", "7in5-rbw-uc8179"] {
        let sandbox = Sandbox::with(panel);
        let size = epd::Panel::find(panel).map(|panel| [panel.width(), panel.height()]).unwrap();
        let refreshes = [[0, 40], [16, 40], [16, 80]].map(|[black_at, red_at]| {
            let colour = |x: u32, _| match x / 8 * 8 {
                at if at == black_at => [0, 0, 0].into(),
                at if at == red_at => [255, 0, 0].into(),
                _ => [255; 3].into(),
            };
            image::RgbImage::from_fn(size[0], size[1], colour).save(sandbox.path("card.png")).unwrap();
            let drawn = sandbox.json("draw card.png --refresh partial");
            assert!(sandbox.shows_the_card(), "{panel}");
            drawn["refresh"].clone()
        });
        assert_eq!(refreshes, ["full", "partial", "full"]);
    }
}

#[test]
fn a_file_that_is_older_than_its_bases_partial_refresh_still_opens() {
    let sandbox = Sandbox::bare();
    sandbox.write(
        "old.json",
        r#"{"extends": "2in9-rbw-ssd1680", "full": "vendor", "vendor_waveform": "a.c", "fast_celsius": null}"#,
    );
    assert_eq!(sandbox.json("panels old.json")["panels"][0]["refreshes"], serde_json::json!(["full"]));
}
