use serde_json::json;

use crate::sandbox::{SIM, Sandbox};

#[test]
fn the_status_comes_after_both_detections() {
    let sandbox = Sandbox::with("2in1-rbw");
    assert_eq!(sandbox.json("read-status")["raw"], 0x01);
    let faulty = sandbox.json(&format!("read-status --device {SIM}+low-vci+no-hv"));
    assert_eq!([&faulty["raw"], &faulty["hv_ready"], &faulty["vci_low"]], [&json!(0x31), &json!(false), &json!(true)]);
}

#[test]
fn a_bare_otp_read_finds_the_silicon() {
    for (silicon, option_bytes, fitting) in
        [("SSD1619A", 8, "4in2-bw"), ("SSD1680", 11, "2in13-bw-ssd1680"), ("SSD1683", 11, "4in2-bw")]
    {
        let otp = Sandbox::bare().json(&format!("otp-read --device sim:time=virtual+controller={silicon}"));
        assert_eq!(otp["raw"].as_str().unwrap().len(), 2 * option_bytes);
        // The simulated factory wrote 44, which is 68 steps of -25 mV.
        assert_eq!((&otp["vcom_code"], &otp["vcom_volts"]), (&json!(0x44), &json!(-1.7)));
        assert!(otp["controllers"].as_array().unwrap().contains(&json!(silicon)), "{otp}");
        assert!(otp["panels"].as_array().unwrap().contains(&json!(fitting)), "{otp}");
    }
}

#[test]
fn an_unclear_probe_says_so_and_still_gives_the_bytes() {
    let otp =
        Sandbox::bare().run("read-otp --device sim:time=virtual+no-lut-read --json").exits(0).says("unclear").json();
    assert!(otp["raw"].as_str().unwrap().starts_with("0044"));
    assert_eq!((&otp["controllers"], &otp["waveform_version"]), (&json!([]), &json!(null)));
}

#[test]
fn temperatures_go_below_zero_in_both_register_widths() {
    for (silicon, read) in [("ssd1680", -4.25), ("ssd1683", -5.0)] {
        let found = Sandbox::bare().json(&format!(
            "read-temperature --bus 3-wire --device sim:time=virtual+temperature=-4.25+controller={silicon}"
        ));
        assert_eq!(found["celsius"], read);
    }
}

#[test]
fn a_value_that_was_not_read_is_never_reported() {
    let sandbox = Sandbox::bare();
    for verb in ["read-status", "read-otp", "read-temperature", "sense-vcom", "lut dump -o x.bin", "raw 2F"] {
        let unwired = sandbox
            .run(&format!("{verb} --panel 2in13-rbw --device sim:time=virtual+no-read-wire"))
            .exits(6)
            .says("D2");
        let write_only =
            sandbox.run(&format!("{verb} --panel 1in54-bw --device sim --trace")).exits(6).says("write-only");
        assert_eq!((unwired.stdout.as_str(), write_only.touched_the_panel()), ("", false), "{verb}");
    }
    sandbox.run("read-status --device sim:time=virtual+controller=ssd1607").exits(6).says("D2").says("write-only");
    sandbox.run("read-temperature --panel 2in1-rbw --device sim").exits(6).says("no working sensor");
}

#[test]
fn vcom_is_rounded_and_lasts_for_its_panel_until_init() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.run("set-vcom -1,01 V").exits(0).says("-1 V (0x28), rounded from -1.01 V");
    sandbox.run("draw card.png --trace").exits(0).says("remembered VCOM").says("2C 28");
    assert_eq!(sandbox.json("draw card.png --vcom 50h")["vcom_code"], 0x50);
    assert_eq!(sandbox.json("draw card.png --panel 2in1-rbw")["vcom_code"], json!(null));
    sandbox.run("set-vcom -7").exits(2).says("-3.0 V");
    assert_eq!(sandbox.json("draw card.png")["vcom_code"], 0x28);
    assert_eq!(sandbox.json("init")["overrides_cleared"], true);
    assert_eq!(sandbox.json("draw card.png")["vcom_code"], json!(null));
}

#[test]
fn sensing_reports_and_remembers_nothing() {
    let sandbox = Sandbox::with("2in13-rbw");
    // The simulated measurement is 42, which is 66 steps of -25 mV.
    assert_eq!(sandbox.json("sense-vcom")["vcom_volts"], -1.65);
    assert_eq!(sandbox.json("draw card.png")["vcom_code"], json!(null));
}

#[test]
fn a_failed_verify_names_the_pixel_and_does_not_refresh() {
    let failed = Sandbox::with("4in2-bw").run(&format!("clear --verify --trace --device {SIM}+stuck-ram-bit"));
    assert!(!failed.exits(7).says("x 19, y 9").says("deep sleep").stderr.contains("22 C7"));
}

#[test]
fn a_script_sends_waits_and_reads() {
    let sandbox = Sandbox::with("2in13-rbw-ssd1680");
    sandbox.write("sense.txt", "12; B\r\n18 80; 22 B1; 20; B  # load\r\nread 1B 2\r\n");
    // 23 degrees.
    assert_eq!(sandbox.json("raw sense.txt")["reads"], json!([{ "command": "1b", "data": "1700" }]));
    assert!(!sandbox.run("raw 12;B;39~03 --trace").exits(3).says("OTP").touched_the_panel());
    sandbox.run("raw 12;11~03").exits(7).says("while BUSY was high");
}

#[test]
fn a_damaged_state_file_stops_the_run_and_stays() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("state/sim.json", "{");
    assert!(!sandbox.run("draw card.png --trace").exits(3).says("sim.json").touched_the_panel());
    assert_eq!(sandbox.read("state/sim.json"), b"{");
}

#[test]
fn a_read_that_would_write_a_register_or_open_the_flash_is_refused() {
    let sandbox = Sandbox::with("5in65-acep-uc8159");
    assert!(!sandbox.run("raw read~65~1 --trace").exits(3).says("programs the OTP").touched_the_panel());
    assert!(!sandbox.run("raw read~01~4 --trace").exits(3).says("would be written").touched_the_panel());
}
