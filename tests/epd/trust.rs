//! Slow and cold glass, pasted rows and remembered overrides, as owners and benches meet them.

use crate::sandbox::Sandbox;

#[test]
fn slow_glass_is_waited_for_and_its_colour_twin_is_named() {
    let sandbox = Sandbox::bare();
    sandbox.write("quick.json", r#"{"extends": "7in5-bw-uc8179", "refresh_seconds": 0.1}"#);
    let warnings = sandbox.json("clear --panel quick.json --device sim:time=virtual+refresh=1")["warnings"].to_string();
    assert!(warnings.contains("twice as long") && warnings.contains("such as 7in5-rbw-"), "{warnings}");
}

#[test]
fn a_pasted_row_with_its_length_byte_is_refused_before_a_pin_moves() {
    for (panel, rows) in [
        ("2in13-bw-ssd1680", "0x2C,0x01,0x36"),
        ("2in13-bw-ssd1680", "12;B;0x04,0x03,0x41,0x00,0x32"),
        ("epd2in9d", "0x06,0x03,0x17,0x17,0x17"),
        ("7in5-bw-uc8179", "0x06,0x03,0x17,0x17,0x17;0x01,0x04,0x07,0x07,0x3F,0x3F"),
    ] {
        let refused = Sandbox::with(panel).run(&format!("raw {rows} --trace")).exits(3).says("length");
        assert!(!refused.touched_the_panel(), "{rows}");
    }
    // 03 is also UC8151's usual first byte of the power setting, and here it counts the rest by chance.
    Sandbox::with("epd2in9d").run("raw 01~03~00~2B~2B").exits(0);
}

#[test]
fn rows_that_commas_join_into_one_command_are_warned_of() {
    Sandbox::with("epd2in9d").run("raw 0x06,0x17,0x17,0x17,0x00,0x1F").says("takes 1 to 3 bytes, and gets 5");
}

#[test]
fn every_kind_of_refresh_is_warned_of_in_the_cold() {
    for (panel, refresh) in [("7in3-spectra6", "full"), ("7in5-bw-uc8179", "fast"), ("GDEY075T7", "fast")] {
        let line = format!("pattern -p {panel} --refresh {refresh} -d sim:time=virtual+temperature=-5");
        assert!(Sandbox::bare().json(&line)["warnings"].to_string().contains("-5 °C"), "{panel}");
    }
    Sandbox::bare().run("clear -p 7in3-acep -d sim:time=virtual+temperature=10").exits(0).says("15 to 35 °C");
    Sandbox::bare().run("panels 7in3-spectra6").exits(0).says("no rated range is known");
}

#[test]
fn an_override_stays_with_its_controller_and_size() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("a/panel.json", r#"{"extends": "1in54-bw"}"#);
    sandbox.write("b/panel.json", r#"{"extends": "2in13-rbw"}"#);
    sandbox.run("set-vcom 0x70 -p a/panel.json").exits(0);
    assert!(sandbox.json("clear -p b/panel.json")["vcom_code"].is_null());
    assert_eq!(sandbox.json("clear -p a/panel.json")["vcom_code"], 0x70);
}

#[test]
fn an_override_that_an_earlier_release_stored_goes_to_the_first_panel_of_that_name() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("state/sim.json", r#"{"version": 1, "overrides": {"panel": {"vcom": 40}}}"#);
    sandbox.write("a/panel.json", r#"{"extends": "4in2-bw"}"#);
    sandbox.write("b/panel.json", r#"{"extends": "2in13-rbw"}"#);
    assert_eq!(sandbox.json("clear -p a/panel.json")["vcom_code"], 40);
    assert!(sandbox.json("clear -p b/panel.json")["vcom_code"].is_null());
}

#[test]
fn a_new_vcom_or_waveform_is_a_change() {
    let sandbox = Sandbox::with("2in13-bw-ssd1680");
    let refreshes = |options: &str| sandbox.json(&format!("draw card.png --if-changed{options}"))["refreshed"] == true;
    assert_eq!(["", "", " --vcom -1", " --vcom -1", ""].map(refreshes), [true, false, true, false, true]);
    sandbox.run("lut dump -o factory.bin").exits(0);
    sandbox.run("lut upload factory.bin").exits(0);
    assert_eq!(["", ""].map(refreshes), [true, false]);
}

#[cfg(unix)]
#[test]
fn escape_sequences_in_names_never_reach_the_terminal() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("epd.toml", "[stations.\"a\\u001b[31m\"]\ndevice = \"sim\"\n");
    sandbox.write("c\x1b[2J.json", r#"{"extends": "2in13-rbw"}"#);
    for line in [
        "draw a\x1b[31m.png",
        "convert card.png -o b\x1b]0;title\x07.png",
        "read-temperature --station all",
        "panels c\x1b[2J.json",
        "draw --\x1b[31m",
    ] {
        let outcome = sandbox.run(line);
        let said = outcome.stdout + &outcome.stderr;
        assert!(!said.is_empty() && !said.contains(['\x1b', '\x07']), "{said:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_signal_while_the_picture_is_read_still_gives_json() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let sandbox = Sandbox::with("2in13-rbw");
    let mut child = sandbox.command("draw - --json").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    // This is more than a pipe holds, so the run is reading by the time that it has been written.
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(&[&b"P5 4000 4000 255 "[..], &vec![0; 1 << 20]].concat()).unwrap();
    assert!(Command::new("kill").arg(child.id().to_string()).status().unwrap().success());
    let output = child.wait_with_output().unwrap();
    let json: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((output.status.code(), json["error"]["kind"].as_str()), (Some(143), Some("interrupted")));
}

#[test]
fn an_undriven_wire_is_no_temperature_on_any_controller() {
    for panel in ["1in02-bw-uc8175", "7in5-bw-uc8179", "2in13-rbw", "4in2-bw-ssd1683"] {
        let cleared = Sandbox::with(panel).json("clear -d sim:time=virtual+no-read-wire");
        assert!(!cleared["warnings"].to_string().contains("°C"), "{cleared}");
    }
}

#[test]
fn a_crc_that_could_not_be_read_says_why() {
    let checked = Sandbox::with("2in13-rbw").run("check --expect-crc 1234 -d sim:time=virtual+no-crc-read");
    checked.exits(7).says("expect-crc").says("does not answer for");
}
