//! Showing and saving settings.

use serde_json::json;

use crate::sandbox::Sandbox;

const USERS_FILE: &str = "home/epd/epd.toml";

fn users_file(sandbox: &Sandbox) -> String {
    String::from_utf8(sandbox.read(USERS_FILE)).unwrap()
}

#[test]
fn each_setting_names_its_source() {
    let mut sandbox = Sandbox::bare();
    sandbox.environment.push(("EPD_DEVICE", "sim".into()));
    sandbox.write(USERS_FILE, "panel = '2in13-rbw'\nboard = 'inky'");
    sandbox.write("epd.toml", "panel = '4in2-bw'");
    let settings = &sandbox.json("config --clock 1MHz")["settings"];
    assert_eq!(settings["clock"], json!({"value": "1MHz", "from": "--clock"}));
    assert_eq!(settings["device"], json!({"value": "sim", "from": "EPD_DEVICE"}));
    assert_eq!(settings["panel"], json!({"value": "4in2-bw", "from": "epd.toml"}));
    assert_eq!(settings["board"]["from"], sandbox.path(USERS_FILE).to_str().unwrap());
    assert_eq!(settings["bus"], json!({"value": "4-wire", "from": "default"}));
    sandbox.run("config --save --panel 1in54-bw").exits(0).says("no effect while epd.toml");
}

#[test]
fn saved_settings_make_a_bare_draw_work_in_any_folder() {
    let sandbox = Sandbox::bare();
    sandbox.run("clear --device sim").exits(2).says("epd config --save");
    sandbox.write("mine.json", r#"{"extends": "2in13-rbw"}"#);
    sandbox.run("config --save --panel mine.json --device sim:time=virtual").exits(0);
    assert_eq!(sandbox.json("clear")["panel"], "mine");
}

#[test]
fn saving_keeps_the_rest_of_the_file_and_can_mend_it() {
    let sandbox = Sandbox::bare();
    let file = |panel| format!("# The hall\nPanel = \"{panel}\"  # ours\n\n[stations.desk]\ndevice = '1-2'\n");
    sandbox.write(USERS_FILE, file("mistyped"));
    for refused in ["--panel no-such-glass", "--bus 3-wire", "--station desk --bus 3-wire", "--quiet"] {
        assert!(sandbox.command(&format!("config --save {refused}")).output().unwrap().status.code() > Some(1));
        assert_eq!(users_file(&sandbox), file("mistyped"), "{refused}");
    }
    sandbox.run("config --save --panel 4in2-bw").exits(0);
    assert_eq!(users_file(&sandbox), file("4in2-bw"));
}

#[test]
fn a_version_4_file_says_how_each_glass_hangs() {
    let sandbox = Sandbox::bare();
    sandbox.write("epd.toml", include_str!("../formats/epd-v4.toml"));
    assert_eq!(sandbox.json("config --device sim")["width"], 250);
    let wall = sandbox.json("config --station wall");
    assert_eq!(wall["width"], 122);
    assert_eq!(
        wall["settings"]["orientation"],
        json!({"value": "portrait-flipped", "from": "station wall in epd.toml"})
    );
}
