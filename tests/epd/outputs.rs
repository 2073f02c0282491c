//! Where results go, and how they look.

use std::fs;

use crate::sandbox::Sandbox;

#[test]
fn a_dash_is_standard_output() {
    let sandbox = Sandbox::with("2in13-rbw");
    assert!(sandbox.command("convert card.png -o -").output().unwrap().stdout.starts_with(b"\x89PNG"));
    assert!(!sandbox.path("-").exists());
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("real.png", "earlier");
    std::os::unix::fs::symlink("real.png", sandbox.path("link.png")).unwrap();
    sandbox.run("convert card.png -o link.png").exits(0);
    assert!(sandbox.path("link.png").is_symlink() && sandbox.read("real.png").starts_with(b"\x89PNG"));
}

#[test]
fn a_read_only_file_is_refused() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("kept.png", "earlier");
    let mut permissions = fs::metadata(sandbox.path("kept.png")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(sandbox.path("kept.png"), permissions).unwrap();
    sandbox.run("convert card.png -o kept.png").exits(1).says("permission denied");
    assert_eq!(sandbox.read("kept.png"), b"earlier");
}

#[test]
fn a_state_folder_that_cannot_be_written_costs_a_warning_and_not_the_draw() {
    let sandbox = Sandbox::with("2in13-rbw");
    sandbox.write("state", "a file in the folder's place");
    let drawn = sandbox.json("draw card.png");
    assert_eq!((drawn["refreshed"].as_bool(), drawn["warnings"].as_array().unwrap().len()), (Some(true), 1));
}

#[test]
fn a_plot_is_a_png_if_its_name_says_so() {
    let sandbox = Sandbox::with("1in54-bw");
    sandbox.run("lut show --built-in full -o plot.png").exits(0);
    assert!(sandbox.read("plot.png").starts_with(b"\x89PNG"));
}

#[test]
fn flags_are_taken_as_people_type_them() {
    let sandbox = Sandbox::with("1in54-rbw");
    assert!(sandbox.convert("card.png --rotate -90") == sandbox.convert("card.png --rotate 270"));
    assert!(sandbox.convert("--flip card.png") == sandbox.convert("card.png --flip horizontal"));
    let ripples = |x: u32, y: u32| [(128.0 + 50.0 * (f64::from(x + y) / 2.0).sin()) as u8].into();
    image::GrayImage::from_fn(152, 152, ripples).save(sandbox.path("soft.png")).unwrap();
    assert!(sandbox.convert("--sharpen soft.png") == sandbox.convert("soft.png --sharpen 1"));
    assert!(sandbox.convert("--sharpen soft.png") != sandbox.convert("soft.png"));
    sandbox.run("draw https://example.org/a.png").exits(3).says("pipe it in");
}

#[test]
fn too_many_stations_are_refused_with_the_limit() {
    let sandbox = Sandbox::bare();
    let stations: String = (0..5000).map(|number| format!("[stations.s{number}]\ndevice = \"sim\"\n")).collect();
    sandbox.write("epd.toml", stations);
    sandbox.run("read-status --station all").exits(2).says("limit of 256");
}

#[test]
fn help_and_tables_fit_80_columns() {
    let sandbox = Sandbox::with("2in13-rbw");
    let helps = ["", "draw ", "label ", "burn vcom ", "burn user-id ", "lut dump ", "check "]
        .map(|verb| format!("{verb}--help"));
    let tables = [
        "panels",
        "panels 7in3-spectra6",
        "read-otp",
        "identify",
        "check",
        "burn vcom -1.5",
        "lut show --built-in full",
    ];
    for line in helps.iter().map(String::as_str).chain(tables) {
        let shown = sandbox.run(line).exits(0).stdout;
        assert_eq!(shown.lines().find(|row| row.chars().count() > 80), None, "{line}");
    }
}

#[test]
fn the_udev_rule_gives_access_with_no_plugdev_group() {
    let rule = Sandbox::bare().run("udev-rule").exits(0).stdout;
    assert!(rule.lines().any(|line| line.contains("\"uaccess\"") && !line.contains("plugdev")));
}

#[cfg(target_os = "linux")]
#[test]
fn bash_completes_panel_names_after_any_verb() {
    let sandbox = Sandbox::bare();
    let script = sandbox.run("completions bash").exits(0).stdout;
    for verb in ["draw", "burn vcom", "lut dump"] {
        let typed = format!(
            "COMP_WORDS=(epd {verb} --panel 7in3-sp); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
             _epd_with_panels epd 7in3-sp --panel; echo ${{COMPREPLY[@]}}"
        );
        let bash = std::process::Command::new("bash");
        crate::sandbox::Outcome::of(bash, format!("{script}\n{typed}").as_bytes()).exits(0).says("7in3-spectra6");
    }
}
