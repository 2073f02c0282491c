//! The steps that a job is made of. Nothing here knows an opcode.

mod notation;
mod script;
mod vocabulary;

use std::time::Duration;

pub use notation::{ANY_WORK, NAME_COLUMNS, notation, statement};
pub use script::Script;
pub(crate) use vocabulary::known_commands;
pub use vocabulary::{Answer, Known, Vocabulary};

use crate::error::Result;
use crate::transport::Chips;

/// An opcode and its data.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instruction {
    pub opcode: u8,
    pub data: Vec<u8>,
}

impl Instruction {
    pub fn new(opcode: u8, data: impl Into<Vec<u8>>) -> Self {
        Self { opcode, data: data.into() }
    }

    /// Whether the first byte of its data is the number of bytes after it.
    fn counts_its_own_data(&self) -> bool {
        self.data.split_first().is_some_and(|(&count, rest)| usize::from(count) == rest.len())
    }
}

/// A wait for the controller to be idle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// For work that takes milliseconds, which may be over before the first look.
    Brief,
    /// For brief work that is long enough that BUSY must be seen to show it.
    Pulse,
    /// For the high voltages to come up, which BUSY must be seen to show.
    PowerUp,
    /// For the high voltages to go down, on a controller whose BUSY may stay at its working level afterwards.
    PowerDown,
    /// For a refresh or a measurement of about this length, which BUSY must be seen to show.
    Work(Duration),
    /// For whatever a script started, which may be a refresh of this length or nothing.
    Unknown(Duration),
}

impl Wait {
    /// About how long the work takes, unless it takes only milliseconds.
    pub fn usual_length(self) -> Option<Duration> {
        match self {
            Self::Brief | Self::Pulse | Self::PowerUp | Self::PowerDown => None,
            Self::Work(length) | Self::Unknown(length) => Some(length),
        }
    }

    /// Whether it is a fault if BUSY never shows the work.
    pub fn must_show(self) -> bool {
        matches!(self, Self::Pulse | Self::PowerUp | Self::Work(_))
    }
}

/// One thing to do on the wire.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Pulses RES#, and waits until BUSY rests at the family's level.
    Reset,
    /// A reset whose pulse has this length, and not the panel's own.
    ResetFor(Duration),
    /// Sends anything but a command that burns the OTP, which is refused here.
    Send(Instruction),
    /// Sends a command that burns the OTP, and waits for it whatever the user's timeout is.
    Burn(u8),
    /// Sends the rest of this list of steps to these chips alone. A list starts with all that the panel has.
    Select(Chips),
    Wait(Wait),
    Pause(Duration),
    /// Sends an opcode and reads its answer.
    Read {
        opcode: u8,
        length: usize,
    },
    /// Reads the answer to the command that was sent last.
    Receive(usize),
}

impl Step {
    pub fn send(opcode: u8, data: impl Into<Vec<u8>>) -> Self {
        Self::Send(Instruction::new(opcode, data))
    }

    /// A read whose answer takes the controller a moment.
    pub fn read_after_wait(opcode: u8, length: usize) -> [Self; 3] {
        [Self::send(opcode, []), Self::Wait(Wait::Brief), Self::Receive(length)]
    }
}

/// The bytes that each read gave.
pub type Replies = Vec<Vec<u8>>;

/// Steps that read, and what their replies mean.
pub struct Query<T> {
    pub steps: Vec<Step>,
    pub decode: Box<dyn FnOnce(Replies) -> Result<T>>,
}

impl<T> Query<T> {
    /// `decode` gets one reply for each read among `steps`, of the length that was asked for.
    pub fn new(steps: Vec<Step>, decode: impl FnOnce(Replies) -> Result<T> + 'static) -> Self {
        Self { steps, decode: Box::new(decode) }
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U + 'static) -> Query<U>
    where
        T: 'static,
    {
        Query::new(self.steps, |replies| (self.decode)(replies).map(change))
    }
}
