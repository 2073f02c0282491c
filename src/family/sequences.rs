//! What a family can tell of commands that someone else's code sends.

use serde_json::{Value, json};

use crate::step::Instruction;
use crate::text::spaced_hex;

pub trait SequenceReading: Sync {
    /// The opcodes that take data only in this family.
    fn signs(&self) -> [u8; 4];

    /// The read with which a host that has no BUSY wire waits.
    fn status_opcode(&self) -> u8;

    /// Whether BUSY must be waited for after a command.
    fn starts_work(&self, opcode: u8) -> bool;

    /// The places of the commands that change the glass.
    fn refreshes(&self, commands: &[Instruction]) -> Vec<usize>;

    fn glass(&self, commands: &[Instruction]) -> ImpliedGlass;
}

/// What a sequence shows of the glass that it is for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ImpliedGlass {
    /// The width and the height. The width may have been rounded up to whole bytes.
    pub size: Option<[u32; 2]>,
    /// Whether it drives two inks and not three, if its controller has one bit a plane.
    pub has_two_inks: Option<bool>,
}

/// Keys of a panel file that stand or fall together.
pub struct KeyGroup {
    /// The command that they stand for. It is `None` if they only undo something of the base panel's.
    pub opcode: Option<u8>,
    /// A list of registers is added to what other groups give that key.
    pub keys: Vec<(&'static str, Value)>,
}

impl KeyGroup {
    pub fn register(list: &'static str, register: &Instruction) -> Self {
        let entry = format!("{:02X}: {}", register.opcode, spaced_hex(&register.data));
        Self { opcode: Some(register.opcode), keys: vec![(list, json!([entry]))] }
    }

    /// Leaves out each register of a base panel's list that the sequence leaves alone.
    pub fn nulls(list: &'static str, base: &[Instruction], is_kept: impl Fn(u8) -> bool) -> Vec<Self> {
        let dropped = base.iter().filter(|register| !is_kept(register.opcode));
        dropped
            .map(|register| Self {
                opcode: None,
                keys: vec![(list, json!([format!("{:02X}: null", register.opcode)]))],
            })
            .collect()
    }
}

/// The data of the last command that has this opcode, and any data.
pub fn last_value(commands: &[Instruction], opcode: u8) -> Option<&[u8]> {
    commands
        .iter()
        .rfind(|command| command.opcode == opcode && !command.data.is_empty())
        .map(|command| &command.data[..])
}

/// Each opcode that is sent with data, in the order that they first come, with its last value.
pub fn last_values(commands: &[Instruction]) -> Vec<Instruction> {
    let mut latest = Vec::<&Instruction>::new();
    for command in commands.iter().filter(|command| !command.data.is_empty()) {
        match latest.iter_mut().find(|held| held.opcode == command.opcode) {
            Some(held) => *held = command,
            None => latest.push(command),
        }
    }
    latest.into_iter().cloned().collect()
}
