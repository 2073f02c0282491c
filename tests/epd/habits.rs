//! What healthy controllers have been seen to do, and the wiring faults that could harm one.

use crate::sandbox::{SIM, Sandbox};

const SOLOMON: &str = "2in13-rbw";
const ULTRACHIP: &str = "2in9-bw-uc8151";
const FOUR_INKS: &str = "2in13-rybw-jd79661";

/// The opcodes that the controller heard.
fn opcodes(sandbox: &Sandbox) -> Vec<String> {
    let wire = String::from_utf8(sandbox.read("wire.txt")).unwrap();
    wire.lines().filter(|line| !line.starts_with("reset")).map(|line| line[..2].to_owned()).collect()
}

#[test]
fn no_habit_refuses_a_healthy_panel_or_hides_its_family() {
    for (panel, habit, family) in [
        (FOUR_INKS, "blip-after-reset", "UltraChip"),
        ("1in54-bw", "quiet-reset", "Solomon"),
        (SOLOMON, "late-busy", "Solomon"),
        (ULTRACHIP, "late-busy", "UltraChip"),
        (FOUR_INKS, "slow-power-on", "UltraChip"),
    ] {
        let sandbox = Sandbox::with(panel);
        assert_eq!(sandbox.json(&format!("identify -d {SIM}+{habit}"))["family"], family, "{habit}");
        sandbox.run(&format!("draw card.png -d {SIM}+{habit}")).exits(0);
        assert!(sandbox.shows_the_card(), "{habit}");
    }
}

#[test]
fn a_blip_after_reset_does_not_pass_for_a_solomon() {
    let sandbox = Sandbox::with(SOLOMON);
    sandbox
        .run(&format!("clear -d {SIM}+controller=JD79661+blip-after-reset+wire=wire.txt"))
        .exits(5)
        .says("UltraChip");
    assert!(!opcodes(&sandbox).iter().any(|opcode| ["01", "11", "24"].contains(&opcode.as_str())));
}

#[test]
fn a_dc_wire_that_stays_low_is_found_before_a_register_is_set() {
    for (panel, heard) in [(SOLOMON, ["12", "4F", "12"]), (ULTRACHIP, ["51", "10", "51"])] {
        let sandbox = Sandbox::with(panel);
        sandbox.run(&format!("clear -d {SIM}+dc-low+wire=wire.txt")).exits(5).says("DC (pin D5)");
        assert_eq!(opcodes(&sandbox), heard);
    }
}

#[test]
fn busy_may_rest_low_after_power_off() {
    let sandbox = Sandbox::with("13in3-spectra6");
    for verb in ["clear", "identify"] {
        let done = sandbox.json(&format!("{verb} -d {SIM}+rests-low-after-off+wire=wire.txt"));
        assert_eq!(done["warnings"], serde_json::json!([]));
        assert!(opcodes(&sandbox).ends_with(&["02".into(), "07".into()]));
    }
}

#[test]
fn an_il91874_gets_a_select_for_each_byte() {
    let sandbox = Sandbox::with("2in7-rbw-il91874");
    sandbox.run(&format!("init -d {SIM}+cs-each-byte")).exits(0);
    sandbox.run(&format!("init -d {SIM}+cs-each-byte --bus 3-wire")).exits(0);
    sandbox.run(&format!("init -d {SIM}+cs-each-byte -p {ULTRACHIP}")).exits(7).says("CS# did not rise");
}

#[test]
fn a_script_finds_the_row_at_its_reset_value_after_the_proof() {
    let stderr = Sandbox::with("2in13-rbw").run("raw 24~00 --trace").exits(0).stderr;
    let place = |words| stderr.find(words).unwrap();
    assert!(place("4F 12") < place("4F 00 00") && place("4F 00 00") < place("24 00"), "{stderr}");
}
