//! What a session needs of an open host.

use std::fmt;
use std::time::Duration;

use super::clock::Clock;
use super::wiring::Signal;
use crate::error::Result;

/// How long a controller may take to show on BUSY that a command or a reset has started work.
pub const BUSY_LAG: Duration = Duration::from_micros(200);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PinLevel {
    Low,
    High,
}

impl PinLevel {
    pub fn high_if(is_high: bool) -> Self {
        if is_high { Self::High } else { Self::Low }
    }

    pub fn opposite(self) -> Self {
        Self::high_if(self == Self::Low)
    }
}

impl fmt::Display for PinLevel {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(if *self == Self::High { "high" } else { "low" })
    }
}

/// What a look at BUSY found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusyReading {
    pub level: PinLevel,
    /// Whether the pin was also seen at the other level since the last look. A reset starts the count
    /// again, [`BUSY_LAG`] after RES# rises.
    pub has_changed: bool,
}

impl BusyReading {
    /// Whether the pin is at a level, or has been since the last look.
    pub fn has_been(self, level: PinLevel) -> bool {
        self.level == level || self.has_changed
    }
}

/// Which controllers listen, on glass that has two with a chip select each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Chips {
    #[default]
    First,
    Second,
    Both,
}

impl Chips {
    pub fn has_first(self) -> bool {
        self != Self::Second
    }

    pub fn has_second(self) -> bool {
        self != Self::First
    }
}

impl fmt::Display for Chips {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::First => "CS 1",
            Self::Second => "CS 2",
            Self::Both => "CS both",
        })
    }
}

/// Whether a host can read from a panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reads {
    /// It can, if this advice on the wiring is followed.
    IfWired(&'static str),
    /// It cannot, for this reason.
    #[cfg_attr(not(all(feature = "linux", target_os = "linux")), expect(dead_code, reason = "a bridge always can"))]
    Never(&'static str),
}

/// An open host with a panel on its pins.
///
/// Operations take effect in the order of their calls. A transport may queue them, but must run the
/// queue before it answers a read or a look.
pub trait Transport: Send {
    /// Sets the highest SPI clocks for all that follows. The transport rounds each down to one that it has.
    fn set_clocks(&mut self, write_hertz: u32, read_hertz: u32);

    /// Holds RES# low for at least this long, and then raises it.
    fn reset(&mut self, low: Duration) -> Result<()>;

    /// Sends a command and its data. The chip selects stay low throughout, unless the wiring says otherwise.
    fn write(&mut self, chips: Chips, opcode: u8, data: &[u8]) -> Result<()>;

    /// Lets go of SDA and reads from it: after sending a command, or with `None` for the last one.
    /// Only the first chip is selected, since two would drive SDA against each other.
    /// Where nothing answers, every byte is FF.
    fn read(&mut self, opcode: Option<u8>, length: usize) -> Result<Vec<u8>>;

    /// Looks at BUSY, at least [`BUSY_LAG`] after the last command. Work that a command or a reset
    /// started must show in the reading even if it ended during a pause.
    fn look_at_busy(&mut self) -> Result<BusyReading>;

    /// Lets at least this long pass before the next operation. It is meant for a second at most.
    fn pause(&mut self, time: Duration) -> Result<()>;

    /// Returns once all that was queued has run.
    fn flush(&mut self) -> Result<()>;

    /// Lowers PWR, where the host has that pin, until the next reset.
    fn cut_power(&mut self) -> Result<()>;

    /// Says that little will be sent for a second or more.
    fn idle(&mut self) {}

    /// The clock that waits on this host go by.
    fn clock(&self) -> Clock {
        Clock::real()
    }

    fn reads(&self) -> Reads;

    /// The level of BUSY when nothing drives it.
    fn undriven_level(&self) -> PinLevel;

    /// The host's pin that carries a signal, for a message.
    fn pin_name(&self, signal: Signal) -> String;
}
