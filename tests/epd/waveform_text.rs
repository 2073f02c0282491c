//! Waveforms that are written as text, on every kind of controller.

use epd::{Frame, Ink, Panel, Refresh};
use serde_json::json;

use crate::sandbox::Sandbox;

pub const FULL: &str =
    "to_white = '(6 VSL, 6 VSH1) * 2, 20 VSH1, 20 VSL, 1 ground'\nto_black = '3 ground, 24 VSL, 24 VSH1'";
pub const PARTIAL: &str = "to_white = '13 VSL, 1 ground'\nto_black = '13 VSH1'";
const GREY: &str = "to_white = '12 VSH1, 12 VSL'\nto_light = '3 VSL, 12 VSH1, 12 VSL, 3 VSH1'\n\
                    to_dark = '7 VSL, 12 VSH1, 12 VSL, 7 VSH1'\nto_black = '12 VSL, 12 VSH1'";
const RED_GLASS_EXAMPLE: &str = include_str!("../../examples/2in13-rbw-partial.toml");

/// One panel of black and white for each layout.
pub const EACH_LAYOUT: [&str; 9] = [
    "1in54-bw",
    "2in13-bw-ssd1675",
    "2in13-bw-ssd1675b",
    "3in7-bw-ssd1677",
    "2in9-bw-ssd1680",
    "4in2-bw-ssd1683",
    "2in9-bw-uc8151",
    "3in7-bw-uc8253",
    "2in7-bw-il91874",
];

pub fn text(refresh: &str, head: &str, rows: &str) -> String {
    format!("version = 1\nrefresh = '{refresh}'\n{head}\n[rows]\n{rows}\n")
}

/// Saves `card.png`: stripes of these inks, 8 pixels wide.
fn save_stripes(sandbox: &Sandbox, panel: &str, inks: &[Ink]) -> Frame {
    let panel = Panel::find(panel).unwrap();
    let ink = |x: u32| inks[x as usize / 8 % inks.len()];
    image::RgbImage::from_fn(panel.width(), panel.height(), |x, _| ink(x).pure().0.into())
        .save(sandbox.path("card.png"))
        .unwrap();
    Frame::from_fn(panel.width(), panel.height(), |x, _| ink(x))
}

#[test]
fn one_file_gives_every_layout_each_kind_of_refresh() {
    use Ink::{Black, DarkGrey, LightGrey, White};
    for panel in EACH_LAYOUT {
        let sandbox = Sandbox::with(panel);
        for (refresh, rows, inks) in [
            ("full", FULL, &[Black, White][..]),
            ("partial", PARTIAL, &[Black, Black, White, White]),
            ("fast", FULL, &[White, Black]),
            ("grey", GREY, &[Black, DarkGrey, LightGrey, White]),
        ] {
            sandbox.write("wave.toml", text(refresh, "", rows));
            assert_eq!(sandbox.json("lut upload wave.toml")["refresh"], refresh);
            let card = save_stripes(&sandbox, panel, inks);
            let drawn = sandbox.json(&format!("draw card.png --dither none --refresh {refresh}"));
            assert_eq!([&drawn["refresh"], &drawn["own_waveform"]], [&json!(refresh), &json!(true)], "{panel}");
            assert!(sandbox.glass() == card, "{panel}, {refresh}");
        }
    }
}

#[test]
fn the_rate_and_the_volts_reach_the_registers() {
    // The codes are those of the datasheets' tables.
    for (panel, commands) in [
        ("4in2-bw-ssd1683", &["04 28 9E 1E", "2C 3C", " 04 00 00\n"][..]),
        ("4in2-bw-uc8176", &["01 03 00 26 26 08", "30 3A", "82 1C"]),
        ("7in5-bw-uc8179", &["01 07 07 26 26 08", "30 0B", "82 1C"]),
    ] {
        let sandbox = Sandbox::with(panel);
        sandbox.write(
            "wave.toml",
            text("full", "hertz = 100\nvolts = { VSH1 = 10, VSL = -10, VSH2 = 4, vcom = -1.5 }", FULL),
        );
        let mut drawn = sandbox.run("draw card.png --lut wave.toml --trace").exits(0);
        for command in commands {
            drawn = drawn.says(command);
        }
    }
    let sandbox = Sandbox::with("2in9-bw-ssd1680");
    sandbox.write("wave.toml", text("full", "volts = { VSH1 = 10, VSL = -10 }", FULL));
    let drawn = sandbox.run("draw card.png --lut wave.toml --trace").exits(0).says("04 28 A8 1E");
    assert!(!drawn.stderr.contains("write VCOM"));
}

#[test]
fn what_does_not_fit_names_the_limit_before_a_pin_moves() {
    let ragged: Vec<_> = (1..30).map(|frames| format!("{frames} VSL, {frames} VSH1")).collect();
    let ragged = format!("to_black = ''\nto_white = '{}'", ragged.join(", "));
    for panel in EACH_LAYOUT {
        let sandbox = Sandbox::with(panel);
        let too_long = if panel == "1in54-bw" { "frames" } else { "groups" };
        for (head, rows, limit) in
            [("", &*ragged, too_long), ("hertz = 999", FULL, "rate"), ("volts.VSL = -24", FULL, "volts")]
        {
            sandbox.write("wave.toml", text("full", head, rows));
            assert!(!sandbox.run("lut upload wave.toml --trace").exits(3).says(limit).touched_the_panel());
        }
    }
}

#[test]
fn the_file_names_its_refresh_and_codes_for_another_layout_are_skipped() {
    let sandbox = Sandbox::with("2in9-bw-ssd1680");
    sandbox.write("wave.toml", text("fast", "codes = { pll_280 = '3C', mine = [1] }", FULL));
    sandbox.run("draw card.png --refresh fast").exits(2).says("epd lut upload");
    sandbox
        .run("draw card.png --lut wave.toml")
        .exits(0)
        .says("fast refresh")
        .says("`pll_280` is skipped")
        .says("`mine`");
    sandbox.run("draw card.png --lut wave.toml --refresh full").exits(2).says("--refresh fast");
}

#[test]
fn red_glass_takes_a_partial_refresh_that_leaves_its_red() {
    use Ink::{Black, Red, White};
    for panel in ["2in13-rbw", "2in1-rbw", "2in13-rbw-uc8151"] {
        let sandbox = Sandbox::with(panel);
        sandbox.write("quick.toml", RED_GLASS_EXAMPLE);
        for (inks, refresh) in
            [([Red, Black, White], "full"), ([Red, White, Black], "partial"), ([White, Red, Black], "full")]
        {
            let card = save_stripes(&sandbox, panel, &inks);
            let drawn = sandbox.json("draw card.png --lut quick.toml");
            assert_eq!(drawn["refresh"], refresh, "{panel}");
            assert_eq!(drawn["warnings"].to_string().contains("red ink"), refresh == "partial");
            assert!(!drawn["warnings"].to_string().contains("balanced"));
            assert!(sandbox.glass() == card, "{panel}, {refresh}");
        }
        sandbox.write("weak.toml", text("partial", "", &PARTIAL.replace("13 VSH1", "13 VSH2")));
        sandbox.run("lut upload weak.toml --force").exits(3).says("VSH2");
        sandbox.write("grey.toml", text("grey", "", GREY));
        sandbox.run("lut upload grey.toml").exits(2).says("no grey refresh");
    }
}

#[test]
fn a_panel_file_names_its_waveforms_and_an_upload_beats_them_until_init() {
    let mut sandbox = Sandbox::with("2in13-rbw");
    sandbox.environment.push(("EPD_PANEL", "glass/mine.json".into()));
    sandbox.write("glass/mine.json", include_str!("../formats/panel-v4-waveforms.json"));
    sandbox.run("clear").exits(3).says("line 3").says("quick.toml");
    sandbox.write("glass/quick.toml", text("partial", "volts.vcom = -1", PARTIAL));
    assert!(Panel::load(sandbox.path("glass/mine.json")).unwrap().refreshes().contains(&Refresh::Partial));
    sandbox.write("other.toml", text("partial", "volts.vcom = -2", PARTIAL));
    sandbox.run("draw card.png").exits(0);
    for (job, vcom) in [("panels", "2C 28"), ("lut upload other.toml", "2C 50"), ("init", "2C 28")] {
        sandbox.run(job).exits(0);
        sandbox.run("draw card.png --refresh partial --trace").exits(0).says(vcom);
    }
}

#[test]
fn init_keeps_the_waveform_that_a_panel_cannot_draw_without() {
    let sandbox = Sandbox::with("2in7-bw-il91874");
    sandbox.write("full.toml", text("full", "", FULL));
    sandbox.write("partial.toml", text("partial", "", PARTIAL));
    sandbox.run("lut upload full.toml").exits(0);
    sandbox.run("lut upload partial.toml").exits(0);
    assert_eq!([(); 2].map(|()| sandbox.json("init")["overrides_cleared"].clone()), [true, false]);
    sandbox.run("draw card.png").exits(0);
    sandbox.run("draw card.png --refresh partial").exits(2);
}

#[test]
fn a_panels_source_voltages_serve_our_own_waveforms() {
    let sandbox = Sandbox::with("2in9-bw-ssd1680");
    sandbox.write("mine.json", r#"{"extends": "2in9-bw-ssd1680", "source_voltages": "3C A8 2E"}"#);
    sandbox.run("draw card.png -p mine.json --refresh grey --trace").exits(0).says("04 3C A8 2E");
}
