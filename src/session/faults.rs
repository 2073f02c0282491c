//! What a session says when the panel does not behave, and which wires it blames.

use std::time::Duration;

use super::wire::{Wire, idle_level, working_level};
use crate::error::{Error, Parameter};
use crate::family::Driver;
use crate::panel::Family;
use crate::step::Wait;
use crate::transport::{PinLevel, Signal};

pub const MAY_BE_POWERED: &str = "the panel could not be shut down, so its high voltages may still be on";
pub const UNPLUG: &str = "unplug the panel now, since standing high voltage harms the glass";

/// Adds to an error that the shutdown after it has failed.
pub fn left_powered(error: Error) -> Error {
    error.suffixed(MAY_BE_POWERED).with_first_hint(UNPLUG)
}

/// The source of the error which says that the controller is of another family than the named panel's.
#[derive(Debug, thiserror::Error)]
#[error("the controller is of the {0} family")]
pub struct OtherFamily(Family);

pub fn other_family(wire: &Wire, attached: &dyn Driver, named: Family) -> Error {
    let sign = match wire.clockwork {
        Some(_) => "another family's read is answered".to_owned(),
        None => format!("BUSY rests {}", idle_level(attached)),
    };
    let family = attached.family();
    Error::panel(format!("{sign}, so the controller is of the {family} family, where the named panel's is {named}"))
        .with_hint("nothing was driven; `epd identify` tells which panels fit")
        .with_source(OtherFamily(family))
}

/// A data byte moved BUSY as the command of the same value does.
pub fn data_taken_for_commands(wire: &Wire) -> Error {
    let pin = wire.pin_name(Signal::Dc);
    Error::panel(format!("the controller takes data for commands, so DC (pin {pin}) does not reach it high"))
        .with_hint(format!("no register was set; check that the DC wire is on {pin} and not grounded, or name its pin"))
        .about_value(Parameter::Pins, "dc=PIN")
}

/// BUSY still shows work at the deadline.
pub fn stuck(wire: &Wire, driver: &dyn Driver, wait: Wait, limit: Duration) -> Error {
    let working = working_level(driver);
    let pin = wire.pin_name(Signal::Busy);
    let error = Error::panel(format!("BUSY (pin {pin}) is still {working} after {} s", limit.as_secs_f64()));
    match wait {
        Wait::Work(_) | Wait::Unknown(_) => error
            .with_hint(
                "the work began and did not end: cold glass is several times slower, and a weak 3.3 V supply can \
                 stall it; a longer timeout gives it more time",
            )
            .about(Parameter::Timeout),
        Wait::PowerUp => error.with_hint(
            "the high voltages did not come up: check the 3.3 V supply, the flex cable, and the switch for the sense \
             resistor on the driver board",
        ),
        Wait::Brief | Wait::Pulse | Wait::PowerDown => blame_busy_wire(error, wire, working),
    }
}

/// BUSY has shown work ever since the first reset, and `resting` controllers idle at that level.
pub fn stuck_or_other_family(wire: &Wire, driver: &dyn Driver, limit: Duration, resting: Option<Family>) -> Error {
    let stuck = stuck(wire, driver, Wait::Brief, limit);
    let Some(family) = resting else { return stuck };
    let level = working_level(driver);
    stuck.and_hint(format!(". BUSY idles {level} on {family} controllers, so this may be one: run `epd identify`"))
}

/// BUSY did not show work that a command must have started.
pub fn never_worked(wire: &Wire, driver: &dyn Driver) -> Error {
    let message = format!("{}, so the panel did not start work", never_moved(wire, driver));
    blame_busy_wire(Error::panel(message), wire, working_level(driver).opposite())
}

/// No probe showed that the controller acts on commands.
pub fn unproved_bus(wire: &Wire, driver: &dyn Driver) -> Error {
    let message =
        format!("the controller acts on no command: {} for one, and no read was answered", never_moved(wire, driver));
    let [scl, sda, cs, dc, busy, res] =
        [Signal::Scl, Signal::Sda, Signal::Cs, Signal::Dc, Signal::Busy, Signal::Res].map(|wired| wire.pin_name(wired));
    let bus = wire.settings.bus;
    let error = Error::panel(message)
        .with_hint(format!("check that the board's interface switch (BS) is set for a {bus} bus, or name the other"))
        .about(Parameter::Bus)
        .and_hint(format!(
            "; then check CLK (SCL) on {scl}, DIN (SDA) on {sda}, CS on {cs}, DC on {dc}, BUSY on {busy}, RST on {res}"
        ));
    blame_power(error)
}

fn blame_power(error: Error) -> Error {
    error
        .and_hint(", the flex cable and the 3.3 V supply; a Waveshare HAT also needs its PWR pin high")
        .about_value(Parameter::Pins, "pwr=PIN")
}

fn never_moved(wire: &Wire, driver: &dyn Driver) -> String {
    let movement = if driver.busy_is_high() { "rose" } else { "fell" };
    format!("BUSY (pin {}) never {movement}", wire.pin_name(Signal::Busy))
}

fn blame_busy_wire(error: Error, wire: &Wire, stuck_at: PinLevel) -> Error {
    let cause = match stuck_at {
        level if level == wire.undriven_level() => format!("a loose wire reads as {level}"),
        PinLevel::High => "it may be shorted to 3.3 V".into(),
        PinLevel::Low => "it may be shorted to ground".into(),
    };
    let busy = wire.pin_name(Signal::Busy);
    let res = wire.pin_name(Signal::Res);
    blame_power(error.with_hint(format!("{cause}: check the BUSY wire to {busy}, RST on {res}")))
}
