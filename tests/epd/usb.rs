//! The shipped binary and FTDI's D2XX library, against simulated bridges on USB.

use std::process::{Child, Command, Stdio};
use std::time::Duration;

use epd::{Frame, Panel, Refresh};
use serde_json::json;

use crate::sandbox::{Outcome, Sandbox};
use crate::stand_in::{FT232H, FT2232H, FT4232H, Model, UsbBus};

const PANEL: &str = "2in13-rbw";

struct Rack {
    sandbox: Sandbox,
    bus: UsbBus,
    card: Frame,
}

impl Rack {
    fn new(serials: &[&str], refresh_seconds: f32) -> Self {
        Self::of(FT232H, serials, refresh_seconds)
    }

    fn of(model: Model, serials: &[&str], refresh_seconds: f32) -> Self {
        let bus = UsbBus::new(model, serials, &Panel::find(PANEL).unwrap(), &format!("refresh={refresh_seconds}"));
        let sandbox = Sandbox::bare();
        Self { card: sandbox.save_card(PANEL, Refresh::Full, 0), sandbox, bus }
    }

    fn command(&self, line: &str) -> Command {
        let mut command = self.sandbox.command(&format!("{line} --panel {PANEL}"));
        self.bus.attach(&mut command);
        command
    }

    fn run(&self, line: &str) -> Outcome {
        Outcome::of(self.command(line), &[])
    }

    /// Which bridges show the card. None may have had cause to object, or be left awake with it.
    #[track_caller]
    fn drawn(&self) -> Vec<bool> {
        let shows = |bridge: &crate::stand_in::Bridge| {
            let shows = bridge.glass() == self.card;
            assert_eq!(bridge.chip().objections, [""; 0]);
            assert!(!shows || bridge.chip().simulator.is_asleep());
            shows
        };
        self.bus.bridges.iter().map(shows).collect()
    }

    /// A draw that has got as far as its refresh.
    fn refreshing(&self) -> Child {
        // A shell starts a background job with SIGQUIT ignored, and these tests may run as one.
        self.until_refresh(self.wrapped("env --default-signal", "draw card.png"))
    }

    /// A run that another program, such as `nohup`, starts.
    fn wrapped(&self, wrapper: &str, line: &str) -> Command {
        let inner = self.command(line);
        let mut words = wrapper.split(' ');
        let mut outer = Command::new(words.next().unwrap());
        outer.args(words).arg(inner.get_program()).args(inner.get_args()).current_dir(self.sandbox.path(""));
        outer.envs(inner.get_envs().filter_map(|(name, value)| Some((name, value?))));
        outer
    }

    fn until_refresh(&self, mut command: Command) -> Child {
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        while self.bus.bridges[0].chip().simulator.refreshed_at().is_none() {
            assert_eq!(child.try_wait().unwrap(), None);
            std::thread::sleep(Duration::from_millis(2));
        }
        child
    }
}

#[test]
fn a_draw_and_a_read_go_through_d2xx() {
    let rack = Rack::new(&["FT1"], 0.05);
    rack.run("draw card.png --verify").exits(0);
    let otp = rack.run("read-otp --json").exits(0).json();
    assert_eq!(
        [&otp["user_id"], &otp["serial"], &otp["simulated"]],
        [&json!(hex::encode("SIMULATED!")), &json!("FT1"), &json!(false)]
    );
    assert_eq!(rack.drawn(), [true]);
}

#[test]
fn only_the_chosen_bridge_is_touched() {
    let rack = Rack::new(&["FT1", "CLONE", "CLONE", ""], 0.05);
    let listed = rack.run("devices --json").exits(0).json();
    assert_eq!(
        listed["devices"][3],
        json!({ "port": "1-4", "serial": null, "node": "/dev/bus/usb/001/005", "usable": true, "reason": null })
    );
    rack.run("draw card.png").exits(4).says("1-1 (FT1)").says("1-4 (no serial)");
    rack.run("draw card.png --device CLONE").exits(4).says("1-2 (CLONE)").says("1-3 (CLONE)");
    rack.run("draw card.png --device 1-9").exits(4).says("1-9");
    assert!(rack.bus.bridges.iter().all(|bridge| bridge.chip().bytes_received == 0));
    rack.run("draw card.png --device 1-3").exits(0);
    assert_eq!(rack.drawn(), [false, false, true, false]);
    rack.run("draw card.png --device FT1,/dev/bus/usb/001/005").exits(0);
    assert_eq!(rack.drawn(), [true, false, true, true]);
}

#[test]
fn settings_never_cross_between_clones() {
    let rack = Rack::new(&["CLONE", "CLONE"], 0.05);
    rack.run("set-vcom -1 --device 1-2").exits(0);
    let results = &rack.run("draw card.png --device all --json").exits(0).json()["results"];
    assert_eq!([&results[0]["vcom_code"], &results[1]["vcom_code"]], [&json!(null), &json!(0x28)]);
}

#[test]
fn a_device_that_may_not_be_opened_hides_no_other() {
    for forbidden in 1..=3 {
        let rack = Rack::new(&["FT1", "FT2", "FT3"], 0.05);
        rack.bus.forbid(forbidden);
        rack.run("draw card.png --device all").exits(4).says("1 of 3").says("no permission").says("udev-rule");
        assert_eq!(rack.drawn(), [1, 2, 3].map(|port| port != forbidden));
    }
}

#[test]
fn no_bridge_points_to_the_simulator() {
    Rack::new(&[], 0.05).run("draw card.png").exits(4).says("no FT232H").says("--device sim");
}

#[test]
fn an_unplug_midway_is_named() {
    let rack = Rack::new(&["FT1"], 0.05);
    rack.bus.bridges[0].chip().unplug_after_bytes = 3000;
    rack.run("draw card.png").exits(4).says("unplugged");
}

fn send_signal(name: &str, child: &Child) {
    assert!(Command::new("sh").arg("-c").arg(format!("kill -{name} {}", child.id())).status().unwrap().success());
}

#[test]
fn a_signal_lets_the_refresh_finish_and_the_panel_sleep() {
    for (name, number) in [("TERM", 15), ("QUIT", 3), ("ALRM", 14), ("USR1", 10), ("XCPU", 24)] {
        let rack = Rack::new(&["FT1"], 2.0);
        let mut child = rack.refreshing();
        send_signal(name, &child);
        assert_eq!(child.wait().unwrap().code(), Some(128 + number));
        assert_eq!(rack.drawn(), [true]);
    }
}

#[test]
fn a_signal_that_was_ignored_at_the_start_stays_ignored() {
    let rack = Rack::new(&["FT1"], 2.0);
    let mut child = rack.until_refresh(rack.wrapped("nohup", "draw card.png"));
    send_signal("HUP", &child);
    assert!(child.wait().unwrap().success());
}

#[test]
fn the_run_after_a_kill_waits_for_the_refresh() {
    let rack = Rack::new(&["FT1"], 3.0);
    let mut child = rack.refreshing();
    child.kill().and_then(|()| child.wait()).unwrap();
    rack.run("init").exits(0);
    assert_eq!(rack.drawn(), [true]);
}

#[test]
fn ctrl_z_and_a_full_pipe_hold_no_panel_awake() {
    let until_asleep = |rack: &Rack| {
        let is_asleep = |_| {
            std::thread::sleep(Duration::from_millis(10));
            rack.bus.bridges[0].chip().simulator.is_asleep()
        };
        assert!((0..6000).any(is_asleep), "the panel stays awake");
    };
    let rack = Rack::new(&["FT1"], 1.0);
    let mut child = rack.refreshing();
    send_signal("TSTP", &child);
    until_asleep(&rack);
    while child.try_wait().unwrap().is_none() {
        send_signal("CONT", &child);
    }
    assert!(child.wait().unwrap().success());

    // Each line of the trace has over 30 bytes, and a pipe holds 65,536.
    let rack = Rack::new(&["FT1"], 0.05);
    rack.sandbox.write("long.txt", "4E 00\n".repeat(4000));
    let mut traced = rack.command("raw long.txt --trace");
    let child = traced.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    until_asleep(&rack);
    assert!(child.wait_with_output().unwrap().status.success());
}

#[test]
fn a_job_that_is_refused_after_a_kill_makes_the_panel_safe_or_says_to_unplug_it() {
    let rack = Rack::new(&["FT1"], 1.0);
    let mut child = rack.refreshing();
    child.kill().and_then(|()| child.wait()).unwrap();
    rack.run("draw missing.png").exits(3).says("unplug");
    let state = rack.sandbox.read("state/1-1_FT1.json");
    rack.sandbox.write("state/1-1_FT1.json", "");
    rack.run("clear").exits(3).says("unplug");
    rack.sandbox.write("state/1-1_FT1.json", state);

    rack.sandbox.write(
        "vendor.json",
        r#"{"extends": "2in13-rbw", "full": "vendor", "vendor_waveform": "a.c", "fast_celsius": null}"#,
    );
    let mut refused = rack.sandbox.command("clear --panel vendor.json");
    rack.bus.attach(&mut refused);
    Outcome::of(refused, &[]).exits(2).says("so this one does");
    assert_eq!(rack.drawn(), [true]);
}

#[test]
fn with_no_state_folder_the_run_after_a_kill_still_waits() {
    let mut rack = Rack::new(&["FT1"], 3.0);
    rack.sandbox.write("state", "a file in the folder's place");
    rack.sandbox.environment.push(("TMPDIR", rack.sandbox.path("").display().to_string()));
    let mut child = rack.refreshing();
    child.kill().and_then(|()| child.wait()).unwrap();
    rack.run("init").exits(0).says("waiting for the refresh");
    assert_eq!(rack.drawn(), [true]);
}

#[test]
fn a_second_job_is_refused_unless_it_waits() {
    let rack = Rack::new(&["A"], 2.0);
    let mut first = rack.refreshing();
    rack.run("read-status").exits(4).says("in use");
    rack.run("read-status --wait 60").exits(0);
    assert!(first.wait().unwrap().success());
}

#[test]
fn a_channel_is_used_only_when_named_and_the_others_are_left_alone() {
    for (model, name, interface) in [(FT2232H, "1-1/B", 1), (FT4232H, "ft1/a", 0)] {
        let rack = Rack::of(model, &["FT1"], 0.05);
        assert_eq!(rack.run("devices --json").exits(0).json()["other_chips"][0]["channels"], json!(["1-1/A", "1-1/B"]));
        for unnamed in ["", " --device all", " --device 1-1", " --device FT1"] {
            rack.run(&format!("draw card.png{unnamed}")).exits(4).says("1-1/A or 1-1/B");
        }
        assert!(rack.bus.claimed_interfaces().is_empty());
        rack.run(&format!("draw card.png --device {name}")).exits(0);
        assert_eq!((rack.drawn(), rack.bus.claimed_interfaces()), (vec![true], [interface].into()));
    }
}

#[test]
fn a_setting_stays_with_its_channel() {
    let rack = Rack::of(FT2232H, &["FT1"], 0.05);
    rack.run("set-vcom -1 --device 1-1/B").exits(0);
    let vcom = |name: &str| rack.run(&format!("clear --json --device {name}")).exits(0).json()["vcom_code"].clone();
    assert_eq!(["1-1/A", "FT1/B"].map(vcom), [json!(null), json!(0x28)]);
}

#[test]
fn what_an_ft4232h_lacks_is_refused_with_the_reason() {
    let rack = Rack::of(FT4232H, &["FT1"], 0.05);
    rack.run("clear --device 1-1/A --pins dc=C0").exits(2).says("FT4232H").says("no pin C0");
    rack.run("clear --device 1-1/C").exits(4).says("FT4232H").says("MPSSE");
    assert!(rack.bus.claimed_interfaces().is_empty());
}
