use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc;

use epd::{Device, Display, DrawOptions, ErrorKind, Event, Frame, Ink, Panel, Settings};

use crate::sandbox::Sandbox;

#[path = "../../examples/incoming_panel.rs"]
#[expect(dead_code, reason = "its main is not run")]
mod example;

fn display(sandbox: &Sandbox, device: &str) -> Display {
    let mut settings = Settings::default();
    (settings.state_folder, settings.trace) = (Some(sandbox.path("state")), true);
    Display::new(Device::find(device).unwrap(), Panel::find("2in13-rbw").ok(), settings).unwrap()
}

#[test]
fn the_example_marks_a_good_panel_and_leaves_a_bad_one() {
    let sandbox = Sandbox::bare();
    assert_eq!(example::inspect(&mut display(&sandbox, "sim:time=virtual+low-vci")), Ok(false));
    assert!(!sandbox.path("state/sim.png").exists());
    assert_eq!(example::inspect(&mut display(&sandbox, "sim:time=virtual")), Ok(true));
    assert!(sandbox.glass().pixels().contains(&Ink::Black));
}

#[test]
fn a_frame_that_does_not_suit_the_panel_is_refused() {
    let sandbox = Sandbox::bare();
    for frame in [Frame::from_fn(250, 122, |_, _| Ink::White), Frame::from_fn(122, 250, |_, _| Ink::DarkGrey)] {
        assert_eq!(
            display(&sandbox, "sim").draw(&frame, &DrawOptions::default()).unwrap_err().kind(),
            ErrorKind::Usage
        );
    }
}

#[test]
fn a_panic_during_a_refresh_still_ends_in_deep_sleep() {
    let (sandbox, (sender, traces)) = (Sandbox::bare(), mpsc::channel());
    let mut display = display(&sandbox, "sim:time=virtual+refresh=1");
    display.on_event(move |event| match event {
        Event::Trace(line) => {
            let is_shutdown = line.ends_with("10 01");
            sender.send(line).unwrap();
            assert!(!is_shutdown, "an observer's bug, even in the shutdown");
        }
        _ => panic!("an observer's bug"),
    });
    assert!(catch_unwind(AssertUnwindSafe(|| display.clear(0, &DrawOptions::default()))).is_err());
    // The simulator would have objected to a reset in the refresh, and no sleep would have followed.
    assert!(traces.try_iter().last().unwrap().ends_with("10 01"));
    assert!(!sandbox.path("state/sim.awake").exists());
}
