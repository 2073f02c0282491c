//! Each message that the troubleshooting table quotes is one that `epd` prints.

use std::process::Command;

use epd::Panel;
use regex_lite::Regex;

use crate::sandbox::{Outcome, Sandbox};
use crate::stand_in::{Board, FT232H, UsbBus};

const PANEL: &str = "2in13-rbw";

/// All that `epd` says over a run with each fault of the table.
fn messages() -> String {
    let (mut sandbox, panel) = (Sandbox::bare(), Panel::find(PANEL).unwrap());
    sandbox.environment = vec![("EPD_PANEL", PANEL.into())];
    let mut said = String::new();
    let mut run = |line: &str, attach: &dyn Fn(&mut Command)| {
        let mut command = sandbox.command(line);
        attach(&mut command);
        let outcome = Outcome::of(command, &[]);
        said += &(outcome.stdout + &outcome.stderr);
    };
    for line in [
        "clear --device sim --panel 250x122",
        "clear --device sim --panel epd2in7b",
        "clear --timeout 0.2 --device sim:time=virtual+busy-stuck",
        "clear --device sim:time=virtual+busy-grounded",
        "clear --device sim:time=virtual+busy-grounded+no-read-wire",
        "clear --device sim:time=virtual+controller=UC8179",
        "clear --device sim:time=virtual+controller=SSD1680 --panel 2in13-bw-ssd1675",
        "clear --device sim:time=virtual+dc-low",
        "read-otp --device sim:time=virtual+no-read-wire",
        "clear --timeout 0.2 --device sim:time=virtual+no-hv --panel 2in9-bw-uc8151",
        "check --device sim:time=virtual+low-vci",
        "clear --timeout 0.2 --device sim:time=virtual+no-reset-wire+busy-sticks-on-refresh",
    ] {
        run(line, &|_| ());
    }

    let (empty, bus) = (UsbBus::new(FT232H, &[], &panel, ""), UsbBus::new(FT232H, &["A", "B"], &panel, ""));
    bus.forbid(1);
    bus.bridges[1].chip().unplug_after_bytes = 3000;
    run("clear", &|command| empty.attach(command));
    run("clear --device all", &|command| bus.attach(command));

    let board = Board::new(&panel, "");
    let mut on_board = |line: &str| run(line, &|command| board.attach(command));
    on_board("clear --device /dev/spidev0.1");
    board.kernel().has_3wire_mode = false;
    on_board("read-otp --device /dev/spidev0.0");
    board.kernel().held_line = Some(24);
    on_board("clear --device /dev/spidev0.0");
    board.kernel().may_open_node = false;
    on_board("clear --device /dev/spidev0.0");
    said
}

#[test]
fn troubleshooting_quotes_messages_as_they_are_printed() {
    let said = messages();
    let rows = include_str!("../../docs/troubleshooting.md").lines().filter(|line| line.starts_with("| `"));
    let quotes: Vec<_> = rows.flat_map(|row| row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2)).collect();
    assert!(quotes.len() >= 15, "{quotes:?}");
    for quote in quotes {
        let pattern = regex_lite::escape(quote).replace('…', ".*");
        assert!(Regex::new(&pattern).unwrap().is_match(&said), "`{quote}` is not among:\n{said}");
    }
}
