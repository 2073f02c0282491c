//! Telling controllers and their families apart.

use serde_json::json;

use crate::sandbox::{SIM, Sandbox};

const ULTRACHIP: &str = "7in5-bw-uc8179";

#[test]
fn identify_tells_silicon_with_the_same_lut_apart_by_its_ram() {
    for (silicon, ram_width) in [("SSD1680", 176), ("SSD1681", 200)] {
        let found = Sandbox::bare().json(&format!("identify --device sim:time=virtual+controller={silicon}"));
        assert_eq!((&found["controllers"], &found["ram_width"]), (&json!([silicon]), &json!(ram_width)));
    }
}

#[test]
fn with_no_read_wire_identify_gives_the_family_alone() {
    for (silicon, family) in [("SSD1680", "Solomon"), ("UC8179", "UltraChip")] {
        let found =
            Sandbox::bare().json(&format!("identify --device sim:time=virtual+no-read-wire+controller={silicon}"));
        assert_eq!(found["family"].as_str().unwrap().to_lowercase(), family.to_lowercase());
        assert_eq!([&found["controllers"], &found["panels"]], [&json!([]); 2]);
    }
}

#[test]
fn a_panel_of_the_other_family_is_named_and_not_driven() {
    for (panel, silicon, family) in [(ULTRACHIP, "ssd1680", "Solomon"), ("2in13-rbw", "uc8179", "UltraChip")] {
        let run = Sandbox::with(panel)
            .run(&format!("clear --trace --timeout 0.2 --device sim:time=virtual+controller={silicon}"));
        assert!(!run.exits(5).says(family).says("identify").stderr.contains(" bytes>"));
    }
}

#[test]
fn our_own_waveform_never_drives_other_silicon() {
    let run = Sandbox::with("2in13-bw-ssd1675").run(&format!("clear --trace --device {SIM}+controller=ssd1680"));
    assert!(!run.exits(7).says("identify").stderr.contains("22 C7"));
}

#[test]
fn what_a_family_lacks_or_would_burn_is_refused_before_a_pin_moves() {
    let sandbox = Sandbox::with("4in2-rybw-jd79668");
    for (line, code) in
        [("set-vcom -1.5", 2), ("burn vcom -1.5", 2), ("clear --verify", 6), ("lut dump -o a.bin", 6), ("raw A0", 3)]
    {
        assert!(!sandbox.run(&format!("{line} --trace")).exits(code).touched_the_panel(), "{line}");
    }
}

#[test]
fn a_stuck_ultrachip_refresh_still_ends_powered_off_and_asleep() {
    let run =
        Sandbox::with(ULTRACHIP).run(&format!("clear --trace --timeout 0.2 --device {SIM}+busy-sticks-on-refresh"));
    let trace = run.exits(5).stderr;
    let (_, after_refresh) = trace.split_once("display refresh").unwrap();
    assert!(after_refresh.split_once("power off").unwrap().1.contains("07 A5"), "{trace}");
}

#[test]
fn check_holds_a_panel_only_to_a_range_that_is_known() {
    let sandbox = Sandbox::with(ULTRACHIP);
    sandbox.run("check --device sim:time=virtual+temperature=-5").exits(0).says("no rated range is known");
    sandbox.write("rated.json", json!({ "extends": ULTRACHIP, "operating_celsius": [0, 50] }).to_string());
    sandbox.run("check --panel rated.json --device sim:time=virtual+temperature=-5").exits(7).says("rated for 0 to 50");
}

#[test]
fn a_cold_panel_is_drawn_with_a_warning() {
    for panel in ["2in13-rbw", ULTRACHIP] {
        let drawn = Sandbox::with(panel).json(&format!("clear --device {SIM}+temperature=-5"));
        assert!(drawn["warnings"][0].as_str().unwrap().contains("-5 °C is outside"), "{drawn}");
    }
}

#[test]
fn names_are_taken_as_shops_and_drivers_spell_them() {
    let sandbox = Sandbox::bare();
    let panel = |name: &str| sandbox.json(&format!("pattern -o card.png --panel {name}"))["panel"].clone();
    assert_eq!(["epd2in13_V4", "epd7in5_V2"].map(panel), ["2in13-bw-ssd1680", ULTRACHIP]);
    sandbox.run("pattern -o card.png --panel 250x122").exits(2).says("2in13-rbw").says("2in13-bw-ssd1680");
    sandbox.run(&format!("init --panel inky-phat-black --device {SIM}")).exits(0).says("2in13-bw-ssd1680");
}

#[test]
fn settings_under_a_released_name_follow_an_alias_to_its_own_file() {
    let sandbox = Sandbox::with("1in54-bw-ssd1681");
    sandbox.run("set-vcom 0x28").exits(0);
    assert_eq!(sandbox.json("clear --panel 1in54-bw-ssd1681-waveshare")["vcom_code"], 0x28);
}

#[test]
fn panels_are_filtered_by_size_inks_and_family() {
    let found = Sandbox::bare().json("panels --size 480x800 --inks 6 --family ultrachip");
    assert_eq!(found["panels"][0]["name"], "7in3-spectra6");
    Sandbox::bare().run("panels --inks 6 --family solomon").exits(2);
}

#[test]
fn a_shutdown_that_fails_says_to_unplug_the_panel() {
    let run = Sandbox::with("2in13-rbw")
        .run("clear --timeout 0.2 --device sim:time=virtual+no-reset-wire+busy-sticks-on-refresh");
    run.exits(5).says("high voltages may still be on").says("unplug the panel");
}

#[test]
fn a_job_with_nothing_to_draw_still_puts_a_panel_to_sleep_that_was_left_awake() {
    let sandbox = Sandbox::with(ULTRACHIP);
    sandbox.run("draw card.png").exits(0);
    assert!(!sandbox.run("draw card.png --if-changed --trace").exits(0).touched_the_panel());
    sandbox.write("state/sim.awake", "");
    let trace = sandbox.run("draw card.png --if-changed --trace").exits(0).says("unchanged").stderr;
    assert!(trace.contains("07 A5") && !trace.contains("display refresh"), "{trace}");
    assert!(!sandbox.path("state/sim.awake").exists());
}
