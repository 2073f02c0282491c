//! What a family tells of its opcodes, so that traces and scripts need know none.

use std::ops::RangeInclusive;

use super::Instruction;
use crate::error::{Error, Result};

/// A command that a family knows.
pub struct Known {
    pub opcode: u8,
    /// As its datasheet, a trace and a panel file call it.
    pub name: &'static str,
    /// The abbreviation in its datasheet, if it has one.
    pub mnemonic: Option<&'static str>,
    /// How many bytes follow it, over the whole family.
    pub takes: RangeInclusive<usize>,
}

/// Declares each opcode once: as a constant, and in the table `KNOWN`.
macro_rules! known_commands {
    ($($opcode:literal $constant:ident $name:literal $(or $mnemonic:literal)? => $takes:expr,)+) => {
        $(pub const $constant: u8 = $opcode;)+

        pub(super) static KNOWN: &[$crate::step::Known] =
            &[$($crate::step::Known {
                opcode: $constant,
                name: $name,
                mnemonic: known_commands!(@optional $($mnemonic)?),
                takes: $takes,
            }),+];
    };
    (@optional) => { None };
    (@optional $mnemonic:literal) => { Some($mnemonic) };
}
pub(crate) use known_commands;

/// How a command answers.
#[derive(Clone, Copy, Default)]
pub struct Answer {
    /// In bytes, if that is fixed.
    pub length: Option<usize>,
    /// Whether BUSY must be waited for between the command and its answer.
    pub after_wait: bool,
}

pub trait Vocabulary {
    fn known(&self) -> &'static [Known];

    /// How a command answers, if it does.
    fn answer(&self, opcode: u8) -> Option<Answer>;

    /// Whether this programs the OTP for good, or switches on the voltage that does.
    fn burns(&self, instruction: &Instruction) -> bool;

    /// Whether only a reset gets an answer after this.
    fn puts_to_sleep(&self, instruction: &Instruction) -> bool;

    /// How many bytes a command takes on this controller, if that is known.
    fn takes(&self, opcode: u8) -> Option<RangeInclusive<usize>> {
        self.find(opcode).map(|known| known.takes.clone())
    }

    fn find(&self, opcode: u8) -> Option<&'static Known> {
        self.known().iter().find(|known| known.opcode == opcode)
    }

    fn name(&self, opcode: u8) -> &'static str {
        self.find(opcode).map_or("unnamed command", |known| known.name)
    }

    /// The filter that every command passes, whether a plan, a script or a panel file holds it.
    fn check_command(&self, instruction: &Instruction) -> Result<()> {
        if self.burns(instruction) { Err(burn_refusal(instruction.opcode)) } else { Ok(()) }
    }

    /// The filter that every read passes. A controller that does not answer an opcode takes the undriven
    /// wire for its data, so such a read is a write of unknown bytes.
    fn check_read(&self, opcode: u8) -> Result<()> {
        if self.may_burn(opcode) {
            return Err(burn_refusal(opcode));
        }
        if self.answer(opcode).is_none() && self.takes(opcode).is_some_and(|takes| *takes.end() > 0) {
            let message = format!("{opcode:02X} ({}) cannot be read: it would be written instead", self.name(opcode));
            return Err(Error::input(message).with_hint("these controllers do not give their settings back"));
        }
        Ok(())
    }

    /// Whether an opcode burns the OTP with any first byte of data, or with none.
    fn may_burn(&self, opcode: u8) -> bool {
        self.burns(&Instruction::new(opcode, []))
            || (0..=u8::MAX).any(|byte| self.burns(&Instruction::new(opcode, [byte])))
    }

    /// Whether a row is likely to be an opcode, a count and that many bytes, as drivers' init tables have them.
    /// That is so if its first byte counts the rest, and the command takes the rest but not the whole.
    fn has_length_byte(&self, instruction: &Instruction) -> bool {
        let given = instruction.data.len();
        instruction.counts_its_own_data()
            && self
                .takes(instruction.opcode)
                .is_some_and(|takes| takes.contains(&(given - 1)) && !takes.contains(&given))
    }

    /// Says so if a known command has more or fewer bytes than it takes.
    fn surprising_length(&self, instruction: &Instruction) -> Option<String> {
        let opcode = instruction.opcode;
        let given = instruction.data.len();
        let (least, most) = self.takes(opcode).filter(|takes| !takes.contains(&given))?.into_inner();
        let takes = match most {
            1 if least == 1 => "1 byte".to_owned(),
            usize::MAX => "data".to_owned(),
            _ if least == most => format!("{most} bytes"),
            _ => format!("{least} to {most} bytes"),
        };
        Some(format!("{opcode:02X} ({}) takes {takes}, and gets {given}", self.name(opcode)))
    }
}

fn burn_refusal(opcode: u8) -> Error {
    Error::input(format!("command {opcode:02X} programs the OTP for good, so it is never sent"))
        .with_hint("remove it; if it means something else on your controller, name a panel with that controller")
}
