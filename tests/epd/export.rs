//! The verb `export`. What its drivers send is tested in `drivers.rs`.

use epd::Ink;

use crate::sandbox::{Sandbox, share};

fn text_of(sandbox: &Sandbox, name: &str) -> String {
    String::from_utf8(sandbox.read(name)).unwrap()
}

#[test]
fn the_script_leaves_the_glass_white() {
    for panel in ["2in13-rbw", "4in2-bw-uc8176"] {
        let sandbox = Sandbox::with(panel);
        sandbox.run("draw card.png").exits(0);
        assert!(!sandbox.run("export -o white.txt --trace").exits(0).touched_the_panel());
        sandbox.run("raw white.txt").exits(0);
        assert_eq!(share(&sandbox.glass(), Ink::White), 1.0, "{panel}");
    }
}

#[test]
fn the_settings_of_a_draw_are_built_in() {
    let sandbox = Sandbox::with("2in13-rbw");
    let report = sandbox.json("export --vcom -1.5 --temperature 7 -o panel.c");
    assert_eq!((&report["panel"], &report["refresh"]), (&"2in13-rbw".into(), &"full".into()));
    // SSD1680's datasheet gives 3C for -1.5 V.
    for row in ["STEP_SEND(0x2C, 1), 0x3C,", "STEP_SEND(0x1A, 2), 0x07, 0x00,"] {
        assert!(text_of(&sandbox, "panel.c").contains(row), "{row}");
    }
}

#[test]
fn the_head_gives_the_terms_and_says_what_is_untried() {
    let sandbox = Sandbox::with("4in2-bw-uc8176");
    sandbox.run("export -o ours.py").exits(0).says("untried on glass");
    let ours = text_of(&sandbox, "ours.py");
    assert!(
        ours.contains("without any condition") && ours.contains("untried on glass") && !ours.contains("vendor's terms")
    );
    sandbox.write(
        "wave.toml",
        "version = 1\nrefresh = 'full'\n[rows]\nto_white = '20 VSH1, 20 VSL'\nto_black = '20 VSL, 20 VSH1'\n",
    );
    sandbox.run("export --lut wave.toml -o theirs.py").exits(0);
    assert!(text_of(&sandbox, "theirs.py").contains("vendor's terms"));
}

#[test]
fn a_description_stays_in_its_comment() {
    let sandbox = Sandbox::with("2in13-rbw");
    let description = "coding: x */ \u{202e} ; 2C 00 ??/ \\";
    sandbox.write("mine.json", serde_json::json!({"extends": "2in13-rbw", "description": description}).to_string());
    for (name, comment) in [("a.c", "// "), ("a.py", "# "), ("a.rs", "// "), ("a.txt", "# ")] {
        sandbox.run(&format!("export --panel mine.json -o {name}")).exits(0);
        let text = text_of(&sandbox, name);
        let line = text.lines().skip(2).find(|line| line.contains("coding")).unwrap();
        assert!(line.starts_with(comment) && line.contains("2C 00"), "{line}");
        assert!(!line.contains(['\\', '?', '\u{202e}']), "{line}");
    }
}

#[test]
fn what_a_driver_cannot_do_is_refused() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("mirrored.json", r#"{"extends": "2in13-rbw", "mirror_x": true}"#);
    sandbox.run("export --panel mirrored.json -o a.c").exits(2).says("mirror_x");
    sandbox.run("export --panel epd2in7b -o a.c").exits(2).says("--lut");
    sandbox.run("export --refresh grey -o a.c").exits(2);
    sandbox.run("export -o a.java").exits(2).says(".py");
    assert!(!sandbox.path("a.c").exists());
}
