//! Boards that have no BUSY wire.

use serde_json::json;

use crate::sandbox::Sandbox;

#[test]
fn a_draw_waits_by_the_clock_and_warns_once() {
    for panel in ["2in13-rbw", "2in9-bw-uc8151"] {
        // The simulator objects to a command that comes while it works.
        let sandbox = Sandbox::with(panel);
        sandbox.write("quick.json", json!({ "extends": panel, "refresh_seconds": 1 }).to_string());
        let drawn = sandbox
            .json("draw card.png --panel quick.json --pins busy=none --device sim:time=virtual+busy-stuck+refresh=1");
        let [warning] = &drawn["warnings"].as_array().unwrap()[..] else { panic!("{drawn}") };
        assert!(warning.as_str().unwrap().contains("by the clock"));
        assert!(sandbox.shows_the_card());
    }
}

#[test]
fn a_slow_power_on_is_waited_for() {
    let sandbox = Sandbox::with("2in13-rybw-jd79661");
    sandbox.run("draw card.png --pins busy=none --device sim:time=virtual+slow-power-on").exits(0);
    assert!(sandbox.shows_the_card());
}

#[test]
fn a_read_tells_the_family_and_with_none_the_warning_names_the_risk() {
    for (panel, other) in [("2in13-rybw-jd79661", "SSD1680"), ("2in13-rbw", "UC8151")] {
        let sandbox = Sandbox::with(panel);
        let clear = "clear --pins busy=none --device sim:time=virtual";
        sandbox.run(&format!("{clear}+controller={other}")).exits(5).says("another family's read is answered");
        sandbox.run(&format!("{clear}+no-read-wire")).exits(0).says("lasting harm");
    }
}

#[test]
fn what_needs_busy_is_refused_before_a_pin_moves() {
    let sandbox = Sandbox::with("2in13-rbw");
    for verb in ["burn vcom -1.0 --for-good", "identify"] {
        assert!(!sandbox.run(&format!("{verb} --pins busy=none --trace")).exits(2).says("BUSY").touched_the_panel());
    }
}

#[test]
fn check_skips_what_it_cannot_see() {
    let checked = Sandbox::with("2in13-rbw").json("check --pins busy=none");
    let skipped = checked["checks"].as_array().unwrap().iter().filter(|finding| finding["result"] == "skipped");
    assert_eq!(skipped.map(|finding| &finding["name"]).collect::<Vec<_>>(), ["busy", "reset", "hv"]);
}

#[test]
fn a_status_that_nothing_tells_is_not_given() {
    Sandbox::with("2in13-rybw-jd79661").run("read-status --pins busy=none").exits(6).says("no status register");
}
