//! Input that is nearly right, and must not be taken for something else.

use serde_json::json;

use crate::sandbox::{SIM, Sandbox};

const RACK: &str = r#"
[stations.Left]
device = "sim-2:time=virtual"
panel = "2in13-rbw"
[stations.left]
device = "sim-256:time=virtual"
panel = "4in2-bw"
clock = 2_000_000
"#;

fn rack() -> Sandbox {
    let sandbox = Sandbox::bare();
    sandbox.write("epd.toml", RACK);
    sandbox
}

#[test]
fn a_stations_exact_name_wins_and_no_other_is_guessed() {
    assert_eq!(rack().json("init --station left")["port"], "sim-256");
    rack().run("init --station LEFT").exits(2).says("unknown station");
}

#[test]
fn all_hides_no_other_name() {
    rack().run("init --station all,nosuch").exits(2).says("nosuch");
    let results = &Sandbox::with("2in13-rbw").run(&format!("init --device all,{SIM} --json")).json()["results"];
    assert_eq!(results.as_array().unwrap().last().unwrap()["port"], "sim");
}

#[test]
fn a_panel_from_the_environment_still_beats_a_stations_and_says_so() {
    let mut sandbox = rack();
    sandbox.environment.push(("EPD_PANEL", "2in13-rbw".into()));
    let done = sandbox.json("init --station left");
    assert_eq!(done["panel"], "2in13-rbw");
    assert!(done["warnings"][0].as_str().unwrap().contains("EPD_PANEL"), "{done}");
    assert_eq!(sandbox.json("init --station Left")["warnings"], json!([]));
}

#[test]
fn a_comma_in_a_number_is_read_rightly_or_refused() {
    let sandbox = Sandbox::with("2in13-rbw");
    for script in ["wait~1,5s", "wait~0,5~ms", "reset~1,5ms"] {
        sandbox.run(&format!("raw {script}")).exits(3).says("1.5s");
    }
    sandbox.run("init --timeout 1,000").exits(2);
    sandbox.run("init --timeout 1,5").exits(0);
}

#[test]
fn a_line_end_in_a_name_cannot_forge_a_message() {
    let sandbox = Sandbox::with("2in13-rbw");
    for line in ["draw a\nerror:~forged.png", "a\nerror:~forged", "init -p a\nerror:~forged.json"] {
        let said = sandbox.run(line).stderr;
        assert_eq!(said.lines().filter(|line| line.starts_with("error:")).count(), 1, "{said}");
    }
}

#[test]
fn only_the_verb_check_replaces_a_report() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("notes.txt", "mine");
    sandbox.run("label check --junit notes.txt").exits(2);
    assert_eq!(sandbox.read("notes.txt"), b"mine");
    sandbox.run("--panel label check --junit notes.txt --nonsense").exits(2);
    assert!(sandbox.read("notes.txt").starts_with(b"<?xml"));
}

#[test]
fn a_check_that_tested_nothing_does_not_pass() {
    Sandbox::with("1in54-bw").run("check --pins busy=none").exits(6).says("nothing could be tested");
}

#[test]
fn an_init_that_fails_forgets_nothing() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.run("set-vcom -1.5").exits(0);
    sandbox.run(&format!("init -d {SIM}+no-panel")).exits(5);
    sandbox.run("clear").exits(0).says("remembered VCOM");
}

#[test]
fn a_length_byte_is_judged_for_the_family_that_is_found() {
    let mut sandbox = Sandbox::bare();
    sandbox.environment.push(("EPD_DEVICE", format!("{SIM}+controller=JD79661")));
    // The simulator objects that the power is off, which shows that the refresh reached it.
    sandbox.run("raw 12~00").exits(7).says("power off");
    sandbox.run(&format!("raw 12~00 -d {SIM}")).exits(3).says("length");
}

#[test]
fn a_script_that_failed_leaves_no_refresh_to_wait_for() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.run("raw 12;read~1B~2").exits(7);
    assert!(!sandbox.run("clear -p 2in9-bw-uc8151").exits(0).stderr.contains("waiting"));
}

#[test]
fn a_search_for_glass_that_is_left_out_does_not_pass_off_its_successor() {
    Sandbox::bare().run("panels epd1in54b").exits(0).says("is not supported");
}
