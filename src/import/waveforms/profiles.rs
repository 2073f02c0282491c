//! Zephyr's devicetree profiles: a waveform, and beside it the registers that it needs.

use super::tables;
use crate::error::{Error, Parameter, Result};
use crate::family::ultrachip::command::WHITE_TO_WHITE;
use crate::family::ultrachip::lut::{OPCODES, Set};
use crate::family::{solomon, ultrachip, waveforms};
use crate::import::source::devicetree::{Node, Property};
use crate::panel::Family;
use crate::text::excerpt;
use crate::waveform::{Layout, RegisterValues, Waveform};

/// No board has more.
const MOST_LISTED: usize = 40;

pub struct Profile<'a> {
    node: &'a Node,
    /// The LUT, or the first table of a set.
    lut: &'a Property,
}

/// A node has one set of tables, but in older bindings it has several LUTs.
pub fn find(nodes: &[Node], family: Family) -> Vec<Profile<'_>> {
    let mut profiles = Vec::new();
    for node in nodes {
        let is_lut = |property: &&Property| match family {
            Family::Solomon => property.name.split('-').next() == Some("lut"),
            Family::UltraChip => ultrachip::lut::TABLE_PROPERTIES.contains(&property.name.as_str()),
        };
        let luts = node.properties.iter().filter(is_lut).filter(|property| property.is_byte_string());
        let most = if family == Family::Solomon { MOST_LISTED } else { 1 };
        profiles.extend(luts.take(most).map(|lut| Profile { node, lut }));
    }
    profiles
}

/// The one profile of a file, or the one that `name` chooses.
pub fn choose<'a, 'b>(profiles: &'a [Profile<'b>], name: Option<&str>) -> Result<&'a Profile<'b>> {
    let called: Vec<_> = profiles.iter().filter(|profile| name.is_none_or(|name| profile.is_called(name))).collect();
    let problem = match (&called[..], name) {
        ([only], _) => return Ok(only),
        ([], Some(name)) => format!("no profile is called {}", excerpt(name)),
        _ => format!("{} profiles could be the waveform", called.len()),
    };
    let describe = |Profile { node, lut }: &Profile| {
        let node = node.names.last().map(|name| format!("{} in ", excerpt(&lut.name)) + &excerpt(name));
        format!("\n  {} (line {})", node.unwrap_or(excerpt(&lut.name)), lut.line)
    };
    let list: String = profiles.iter().take(MOST_LISTED).map(describe).collect();
    Err(Error::input(format!("{problem}; it holds:{list}"))
        .with_hint("choose one by its node, its property or its line")
        .about(Parameter::Name))
}

impl Profile<'_> {
    fn is_called(&self, name: &str) -> bool {
        let is_named =
            |property: &Property| property.name.eq_ignore_ascii_case(name) || property.line.to_string() == name;
        let mut tables =
            self.node.properties.iter().filter(|table| ultrachip::lut::TABLE_PROPERTIES.contains(&table.name.as_str()));
        self.node.names.iter().any(|own| own.eq_ignore_ascii_case(name)) || is_named(self.lut) || tables.any(is_named)
    }

    pub fn waveform(&self, family: Family, layouts: &[Layout]) -> Result<Waveform> {
        if let Some(line) = self.node.condition_line {
            return Err(Error::input("this condition puts the profile in doubt")
                .with_hint("keep only the branch that you want")
                .in_input(format_args!("line {line}")));
        }
        let (waveform, properties) = match family {
            Family::Solomon => {
                (solomon::lut::decode(layouts, &self.lut.bytes()?, None)?, solomon::lut::REGISTER_PROPERTIES)
            }
            Family::UltraChip => (tables::from_set(layouts, &self.set()?)?, ultrachip::lut::REGISTER_PROPERTIES),
        };
        let mut registers = RegisterValues::new();
        for &(name, opcode) in properties {
            registers.extend(self.value(name)?.map(|value| (opcode, value)));
        }
        waveforms::with_registers(waveform, &registers)
    }

    fn set(&self) -> Result<Set> {
        let mut set = Set::default();
        for ((table, name), opcode) in set.iter_mut().zip(ultrachip::lut::TABLE_PROPERTIES).zip(OPCODES) {
            match self.value(name)? {
                Some(bytes) => *table = bytes,
                None if opcode == WHITE_TO_WHITE => {}
                None => {
                    return Err(Error::input(format!("the profile has no `{name}`"))
                        .in_input(format_args!("line {}", self.lut.line)));
                }
            }
        }
        Ok(set)
    }

    fn value(&self, name: &str) -> Result<Option<Vec<u8>>> {
        let mut named = self.node.properties.iter().filter(|property| property.name == name);
        match (named.next(), named.next()) {
            (_, Some(second)) => {
                Err(Error::input(format!("`{name}` is given twice")).in_input(format_args!("line {}", second.line)))
            }
            (first, None) => first.map(Property::bytes).transpose(),
        }
    }
}
