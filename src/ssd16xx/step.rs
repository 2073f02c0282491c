//! The steps that a job is made of.

use std::fmt;
use std::time::Duration;

use super::command::{self, BURNS_OTP, Command, DEEP_SLEEP};
use crate::error::{Error, Result};

/// An opcode and its data. No value of this type burns the OTP.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instruction {
    opcode: u8,
    data: Vec<u8>,
}

impl Instruction {
    pub(super) fn from_user(opcode: u8, data: Vec<u8>) -> Result<Self> {
        if BURNS_OTP.contains(&opcode) {
            return Err(Error::input(format!("command {opcode:02X} programs the OTP for good, so it is never sent"))
                .with_hint("remove it; if the script is for an UltraChip controller, epd cannot drive that yet"));
        }
        Ok(Self { opcode, data })
    }

    pub fn opcode(&self) -> u8 {
        self.opcode
    }

    pub fn data(&self) -> &[u8] {
        &self.data
    }

    pub fn name(&self) -> &'static str {
        command::name(self.opcode)
    }

    /// Whether only a reset gets an answer after this. BUSY stays high meanwhile.
    pub fn puts_to_sleep(&self) -> bool {
        self.opcode == DEEP_SLEEP && self.data.first().is_some_and(|mode| mode & 0x03 != 0)
    }
}

/// A wait for BUSY to fall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// For work that takes milliseconds, which may be over before the first look.
    Brief,
    /// The same, but for work long enough that BUSY must be seen to rise.
    Pulse,
    /// For a refresh or a measurement of about this length. BUSY must be seen to rise.
    Work(Duration),
    /// For whatever a script started, which may be a refresh of this length or nothing.
    Unknown(Duration),
}

/// One thing to do on the wire.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Pulses RES#.
    Reset,
    Send(Instruction),
    Wait(Wait),
    Pause(Duration),
    /// Sends an opcode and reads this many bytes.
    Read(Instruction, usize),
}

impl Step {
    pub(super) fn read(opcode: u8, length: usize) -> Self {
        Self::Read(Instruction { opcode, data: Vec::new() }, length)
    }
}

impl From<Command<'_>> for Step {
    fn from(command: Command) -> Self {
        let (opcode, data) = command.encode();
        Self::Send(Instruction { opcode, data })
    }
}

/// In the notation of `raw` scripts, with a plane's bytes left out.
impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        const LONGEST_SHOWN: usize = 256;
        match self {
            Self::Reset => f.write_str("reset"),
            Self::Wait(_) => f.write_str("B"),
            Self::Pause(time) => write!(f, "wait {}ms", time.as_millis()),
            Self::Read(Instruction { opcode, .. }, length) => write!(f, "read {opcode:02X} {length}"),
            Self::Send(Instruction { opcode, data }) if data.len() > LONGEST_SHOWN => {
                write!(f, "{opcode:02X} <{} bytes>", data.len())
            }
            Self::Send(Instruction { opcode, data }) => {
                f.write_str(&crate::text::spaced_hex(&[&[*opcode], &data[..]].concat()))
            }
        }
    }
}

#[cfg(test)]
pub(super) fn notation(steps: &[Step]) -> String {
    steps.iter().map(Step::to_string).collect::<Vec<_>>().join("; ")
}
