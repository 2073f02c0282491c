//! The go/no-go test: it never passes by default, and its report can be traced to a panel.

use crate::sandbox::Sandbox;

fn report(sandbox: &Sandbox) -> String {
    String::from_utf8(sandbox.read("report.xml")).unwrap()
}

#[test]
fn testing_nothing_is_no_pass() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("epd.toml", "[stations.left]\ndevice = \"sim\"\n");
    for stations in ["--station=", "--station=,", "--station=~", "--device=,"] {
        sandbox.run(&format!("check {stations}")).exits(2).says("empty");
    }
}

#[test]
fn silicon_with_the_same_waveform_and_other_ram_fails() {
    Sandbox::with("2in13-rbw")
        .run("check -d sim:time=virtual+controller=ssd1683")
        .exits(7)
        .says("the controller is SSD1683");
}

#[test]
fn a_strict_check_fails_what_it_would_skip() {
    let sandbox = Sandbox::with("1in54-bw");
    sandbox.run("check").exits(0);
    sandbox.run("check --strict").exits(7).says("skipped, which");
    sandbox.run("check --strict -p 2in13-rbw").exits(0);
}

#[test]
fn a_serial_must_match_whole() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.run("burn user-id --text EPD10 --for-good -d sim:time=virtual+blank-user-id").exits(0);
    for (serial, code) in [("EPD10", 0), ("EPD1", 7), ("EPD100", 7), ("", 2)] {
        sandbox.run(&format!("check --expect-text={serial}")).exits(code);
    }
}

#[test]
fn a_report_names_its_panel_and_never_outlives_its_run() {
    let sandbox = Sandbox::with("2in13-rbw");
    for mistake in ["--panel no-such-panel", "--no-such-flag", "--expect-crc zz"] {
        sandbox.run("check --junit report.xml").exits(0);
        let passed = report(&sandbox);
        let user_id = hex::encode("SIMULATED!");
        for value in ["2in13-rbw", "SSD1680A", &user_id, "-1.7", "23"] {
            assert!(passed.contains(&format!("value=\"{value}\"")), "no {value} in {passed}");
        }
        assert!(passed.contains(" time=\"") && !passed.contains("<error"));
        sandbox.run(&format!("check {mistake} --junit report.xml")).exits(2);
        assert!(report(&sandbox).contains("<error"), "{mistake}");
    }
}

#[test]
fn a_refresh_is_tested_only_when_asked_for_and_must_take_about_the_panels_time() {
    let sandbox = Sandbox::with("2in13-rbw");
    assert!(!sandbox.run("check").exits(0).stdout.contains("refresh"));
    // This panel's datasheet gives 15 s.
    for (setting, exit, verdict) in [
        ("refresh=12", 0, "pass"),
        ("refresh=1", 7, "fail"),
        ("refresh=50", 7, "fail"),
        ("lot=0", 0, "skipped"),
        ("low-vci", 7, "skipped"),
    ] {
        let checked = sandbox.run(&format!("check --refresh --json -d sim:time=virtual+{setting}")).exits(exit).json();
        assert_eq!([&checked["checks"][9]["name"], &checked["checks"][9]["result"]], ["refresh", verdict], "{setting}");
    }
    assert!(
        sandbox.glass() == epd::test_card(&epd::Panel::find("2in13-rbw").unwrap().surface(epd::Refresh::Full).unwrap())
    );
}
