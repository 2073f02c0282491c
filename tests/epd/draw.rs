use epd::Ink;

use crate::sandbox::{SIM, Sandbox, share};

#[test]
fn a_plain_draw_is_right_on_the_other_silicon_and_needs_no_read_wire() {
    for (panel, silicon) in [("2in13-rbw", "ssd1680"), ("4in2-bw", "ssd1683")] {
        let sandbox = Sandbox::with(panel);
        sandbox
            .run(&format!("draw card.png --device {SIM}+controller={silicon}+no-read-wire"))
            .exits(0)
            .says("[simulated]");
        assert!(sandbox.shows_the_card(), "{panel}");
    }
}

#[test]
fn other_pins_and_three_wires_work() {
    for (panel, options) in [
        ("2in13-rbw", "--pins cs=D4,dc=C0,res=C1,busy=C2,pwr=C7 --verify"),
        ("2in1-rbw", "--bus 3-wire --verify"),
        ("1in54-bw", "--bus 3-wire --clock 1MHz"),
    ] {
        let sandbox = Sandbox::with(panel);
        sandbox.run(&format!("draw card.png {options}")).exits(0);
        assert!(sandbox.shows_the_card(), "{options}");
    }
}

#[test]
fn a_clock_above_the_controllers_limit_is_lowered() {
    Sandbox::with("1in54-bw").run("draw card.png --clock 20MHz").exits(0).says("lowered to 3.75 MHz");
}

#[test]
fn the_trace_names_each_command_and_ends_in_deep_sleep() {
    let trace = Sandbox::with("2in13-rbw").run("--trace draw card.png --border red --temperature -3").exits(0).stderr;
    let lines: Vec<_> = trace.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for expected in ["trace: software reset 12", "trace: border 3C 07", "trace: write temperature 1A FD 00"] {
        assert!(lines.contains(&expected.into()), "{trace}");
    }
    assert_eq!(lines.last().unwrap(), "trace: deep sleep 10 01");
}

#[test]
fn busy_faults_name_the_pin_and_the_supply() {
    for (fault, suspect) in [("busy-stuck", "PWR"), ("busy-grounded", "PWR"), ("busy-sticks-on-refresh", "cold")] {
        let failed =
            Sandbox::with("1in54-bw").run(&format!("draw card.png --timeout 0.2 --json --device {SIM}+{fault}"));
        let failed = failed.exits(5).says("BUSY (pin D7)").says("3.3 V").says(suspect);
        assert_eq!(failed.json()["error"]["kind"], "panel");
    }
}

#[test]
fn a_refresh_that_sticks_is_ended_by_a_reset_and_deep_sleep() {
    let failed = Sandbox::with("1in54-bw")
        .run(&format!("draw card.png --timeout 0.1 --trace --device {SIM}+busy-sticks-on-refresh"));
    let (_, after_activation) = failed.stderr.rsplit_once("activate").unwrap();
    assert!(
        after_activation.contains("hardware reset") && after_activation.contains("deep sleep"),
        "{after_activation}"
    );
}

#[test]
fn what_the_host_can_check_fails_before_a_pin_moves() {
    let sandbox = Sandbox::with("4in2-bw");
    for (options, code, words) in [
        ("missing.png", 3, "missing.png"),
        ("card.png --panel 4in2-wb", 2, "did you mean 4in2-bw"),
        ("card.png --pins cs=D6", 2, "both on D6"),
        ("card.png --border red", 2, "border"),
        ("card.png --refresh grey", 2, "it has full or partial"),
        ("card.png --vcom -7", 2, "-0.2 V"),
        ("card.png --brightness 0", 2, "0.1 to 10"),
        ("card.png --panel 1in54-bw --verify", 6, "write-only"),
        ("card.png --device sim:bsy-stuck", 2, "did you mean busy-stuck"),
        ("card.png --no-such-flag", 2, "--no-such-flag"),
    ] {
        let refused = sandbox.run(&format!("--trace --json draw {options}")).exits(code).says(words);
        assert!(!refused.touched_the_panel(), "{options}");
        assert_eq!(refused.json()["ok"], false, "{options}");
    }
}

#[test]
fn init_leaves_the_glass_and_clear_makes_it_white() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.run("draw card.png").exits(0);
    assert!(!sandbox.run("init --trace").exits(0).says("software reset").stderr.contains("activate"));
    let cleared = sandbox.run("clear --cycles 2 --trace").exits(0);
    assert_eq!(cleared.stderr.matches("22 C7").count(), 4);
    assert_eq!(share(&sandbox.glass(), Ink::White), 1.0);
}

#[test]
fn the_sample_of_the_readme_has_all_three_inks() {
    let sandbox = Sandbox::with("4in2-rbw-ssd1683");
    sandbox.write("dashboard.svg", include_bytes!("../../docs/dashboard.svg"));
    sandbox.run("draw dashboard.svg").exits(0).says("sim.png");
    assert!([Ink::Black, Ink::White, Ink::Red].iter().all(|&ink| share(&sandbox.glass(), ink) > 0.01));
}

#[test]
fn raw_replays_a_trace_and_the_simulators_log_but_no_digest_of_a_frame() {
    for panel in ["2in13-rbw", "7in5-bw-uc8179"] {
        let sandbox = Sandbox::with(panel);
        let trace = sandbox.run(&format!("read-temperature --trace -d {SIM}+wire=wire.txt")).exits(0).stderr;
        sandbox.write("trace.txt", trace);
        for log in ["trace.txt", "wire.txt"] {
            // The simulated sensor reads 23 degrees, which is 17 in hex.
            let replayed = sandbox.json(&format!("raw {log}"));
            assert!(replayed["reads"].as_array().unwrap().last().unwrap()["data"].as_str().unwrap().starts_with("17"));
        }
        sandbox.run(&format!("clear -d {SIM}+wire=wire.txt")).exits(0);
        assert!(!sandbox.run("raw wire.txt --trace").exits(3).says("length of a frame").touched_the_panel());
    }
}

#[test]
fn a_draw_reports_its_time_its_temperature_and_its_waveform() {
    for panel in ["2in9-bw-ssd1680", "2in9-bw-uc8151"] {
        let sandbox = Sandbox::with(panel);
        let drawn = sandbox.json("draw card.png --device sim:time=virtual+refresh=0.9+temperature=31");
        assert!((900..950).contains(&drawn["refresh_ms"].as_u64().unwrap()), "{drawn}");
        assert_eq!((drawn["waveform"].as_str(), drawn["celsius"].as_f64()), (Some("otp"), Some(31.0)));
        assert_eq!(sandbox.json("draw card.png --refresh partial")["waveform"], "built-in");
        let unmeasured = sandbox.json("draw card.png --pins busy=none --temperature 20");
        assert!(unmeasured["refresh_ms"].is_null() && unmeasured["celsius"].is_null(), "{unmeasured}");
    }
}
