//! Finds the sets of tables in a driver's source.

use super::names;
use crate::error::{Error, Parameter, Result};
use crate::family::ultrachip::command as op;
use crate::family::ultrachip::lut::{OPCODES, Set};
use crate::import::code::Array;
use crate::text::{alternatives, excerpt};

/// Fewer tables than this are some other arrays whose names happen to fit.
const FEWEST_TABLES: usize = 3;
/// No driver has more.
const MOST_SETS: usize = 40;

struct Member<'a> {
    array: &'a Array,
    /// The opcodes that it may be sent with. With several, it is in doubt.
    opcodes: Vec<u8>,
}

/// The arrays that belong together, by their names.
pub(super) struct FoundSet<'a> {
    name: String,
    members: Vec<Member<'a>>,
}

/// Vendors' names lie, so the opcode that the driver sends an array with beats its name. Where a driver sends it
/// with several, as some do on every other refresh, the name decides among those.
fn opcodes_of(array: &Array, named: Option<u8>) -> Vec<u8> {
    let sent: Vec<_> = array.opcodes.iter().copied().filter(|opcode| OPCODES.contains(opcode)).collect();
    match named {
        Some(named) if sent.contains(&named) || (sent.is_empty() && OPCODES.contains(&named)) => vec![named],
        _ => sent,
    }
}

pub(super) fn find(arrays: &[Array]) -> Vec<FoundSet<'_>> {
    let mut sets = Vec::<FoundSet>::new();
    for array in arrays {
        let name = names::read(&array.name);
        let member = Member { opcodes: opcodes_of(array, name.opcode), array };
        if member.opcodes.is_empty() {
            continue;
        }
        // Arrays whose names say nothing are told apart only by how they are sent.
        let name = name.opcode.map_or(String::new(), |_| name.set);
        if let Some(set) = sets.iter_mut().find(|set| set.name == name) {
            set.members.push(member);
        } else if sets.len() < MOST_SETS {
            sets.push(FoundSet { name, members: vec![member] });
        }
    }
    sets.retain(|set| set.members.len() >= FEWEST_TABLES);
    sets
}

/// The one set of a file, or the one that `name` chooses. `None` if there is none, or `name` is of no set.
pub(super) fn choose(mut sets: Vec<FoundSet>, name: Option<&str>) -> Result<Option<Set>> {
    if let Some(name) = name {
        sets.retain(|set| set.is_called(name));
    }
    match &sets[..] {
        [] => Ok(None),
        [only] => only.tables().map(Some),
        several => {
            let list: String = several.iter().map(|set| format!("\n  {}", set.description())).collect();
            Err(Error::input(format!("{} sets of tables could be the waveform; it holds:{list}", several.len()))
                .with_hint("choose one by one of its arrays or its line")
                .about(Parameter::Name))
        }
    }
}

impl FoundSet<'_> {
    fn is_called(&self, name: &str) -> bool {
        let is_member =
            |Member { array, .. }: &Member| array.name.eq_ignore_ascii_case(name) || array.line.to_string() == name;
        self.members.iter().any(is_member)
    }

    fn description(&self) -> String {
        let first = self.members[0].array;
        format!("{} (line {})", first.name, first.line)
    }

    fn tables(&self) -> Result<Set> {
        let mut set = Set::default();
        for (table, opcode) in set.iter_mut().zip(OPCODES) {
            let members: Vec<_> = self.members.iter().filter(|member| member.opcodes.contains(&opcode)).collect();
            match members[..] {
                [only] => *table = only.array.bytes.clone()?,
                [] if opcode == op::WHITE_TO_WHITE => {}
                [] => {
                    return Err(Error::input(format!("the set of {} has no table {opcode:02X}", self.description()))
                        .with_hint("a set has the tables 20 to 24, which drivers name vcom, ww, bw, wb and bb"));
                }
                _ => {
                    let describe =
                        |member: &&Member| format!("{} (line {})", excerpt(&member.array.name), member.array.line);
                    let names: Vec<_> = members.iter().take(4).map(describe).collect();
                    return Err(Error::input(format!("table {opcode:02X} could be {}", alternatives(&names)))
                        .with_hint("copy the five arrays that you want to a file of their own"));
                }
            }
        }
        Ok(set)
    }
}
