//! What others' commands for an UltraChip controller say of their panel.

use serde_json::{Value, json};

use super::chip::Pixels;
use super::command::{self as op, setting};
use super::file::RESERVED;
use super::setup::UcSetup;
use crate::family::sequences::{ImpliedGlass, KeyGroup, SequenceReading, last_value, last_values};
use crate::panel::{Origin, Spec};
use crate::step::Instruction;

pub struct UltraChipSequences;

impl SequenceReading for UltraChipSequences {
    fn signs(&self) -> [u8; 4] {
        [op::PANEL_SETTING, op::BOOSTER, op::INTERVAL, op::RESOLUTION]
    }

    fn status_opcode(&self) -> u8 {
        op::READ_STATUS
    }

    fn starts_work(&self, opcode: u8) -> bool {
        matches!(opcode, op::POWER_ON | op::POWER_OFF | op::REFRESH | op::AUTO_SEQUENCE | op::LOAD_WAVEFORM)
    }

    fn refreshes(&self, commands: &[Instruction]) -> Vec<usize> {
        (0..commands.len()).filter(|&place| matches!(commands[place].opcode, op::REFRESH | op::AUTO_SEQUENCE)).collect()
    }

    fn glass(&self, commands: &[Instruction]) -> ImpliedGlass {
        let count = |bytes: &[u8]| bytes.iter().fold(0, |count, &byte| count << 8 | u32::from(byte));
        let resolution = last_value(commands, op::RESOLUTION).filter(|value| (2..=4).contains(&value.len()));
        let size = resolution
            .map(|value| value.split_at(value.len() / 2))
            .map(|(width, height)| [count(width), count(height)]);
        ImpliedGlass {
            size: size.filter(|size| !size.contains(&0)),
            has_two_inks: last_value(commands, op::PANEL_SETTING).map(|value| value[0] & setting::TWO_INKS != 0),
        }
    }
}

pub(super) fn keys_for(base: &UcSetup, spec: &Spec, commands: &[Instruction], source: &str) -> Vec<KeyGroup> {
    // Libraries often send the resolution apart from their tables.
    let is_kept = |opcode| opcode == op::RESOLUTION || last_value(commands, opcode).is_some();
    let mut groups = KeyGroup::nulls("registers", &base.registers, is_kept);
    groups.extend(KeyGroup::nulls("powered_registers", &base.powered_registers, is_kept));
    let has_size = UltraChipSequences.glass(commands).size.is_some();
    for setting in last_values(commands) {
        let opcode = setting.opcode;
        let is_reserved =
            RESERVED.contains(&opcode) || (opcode == op::SECOND_PLANE && base.chip.pixels == Pixels::Planes);
        if is_reserved || (opcode == op::RESOLUTION && !has_size) {
            continue;
        }
        let mut group = KeyGroup::register("registers", &setting);
        if opcode == op::PANEL_SETTING && base.chip.pixels == Pixels::Planes {
            group.keys.extend(origin_keys(setting.data[0] & setting::HOST_TABLES != 0, spec, source));
        }
        // The base's driver gives this register one value before the power is on, and another after.
        if base.powered_registers.iter().any(|register| register.opcode == opcode) {
            let first = commands
                .iter()
                .find(|command| command.opcode == opcode && !command.data.is_empty())
                .unwrap_or(&setting);
            group = KeyGroup::register("powered_registers", &setting);
            if base.register(opcode).is_some() {
                group.keys.extend(KeyGroup::register("registers", first).keys);
            }
        }
        groups.push(group);
    }
    groups
}

/// The keys that agree with the panel setting's choice of waveform.
fn origin_keys(takes_tables: bool, base: &Spec, source: &str) -> Vec<(&'static str, Value)> {
    if !takes_tables {
        return if base.full == Origin::Otp { Vec::new() } else { vec![("full", json!(Origin::Otp))] };
    }
    let mut keys =
        vec![("full", json!(Origin::Vendor)), ("vendor_waveform", json!(source)), ("table_registers", Value::Null)];
    keys.extend(base.fast_celsius.map(|_| ("fast_celsius", Value::Null)));
    keys
}
