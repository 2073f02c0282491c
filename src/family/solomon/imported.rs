//! What others' commands for a Solomon controller say of their panel.

use serde_json::json;

use super::command::{self as op, stage};
use super::file::RESERVED;
use super::setup::SolomonSetup;
use crate::family::sequences::{ImpliedGlass, KeyGroup, SequenceReading, last_value, last_values};
use crate::panel::{Spec, Vcom};
use crate::step::Instruction;
use crate::text::spaced_hex;

/// The commands that fill a plane of RAM with a pattern.
const FILL_PLANES: [u8; 2] = [0x46, 0x47];

pub struct SolomonSequences;

impl SequenceReading for SolomonSequences {
    fn signs(&self) -> [u8; 4] {
        [op::ENTRY_MODE, op::BORDER, op::COLUMNS, op::COLUMN]
    }

    fn status_opcode(&self) -> u8 {
        op::READ_STATUS
    }

    fn starts_work(&self, opcode: u8) -> bool {
        matches!(opcode, op::SOFTWARE_RESET | op::ACTIVATE) || FILL_PLANES.contains(&opcode)
    }

    fn refreshes(&self, commands: &[Instruction]) -> Vec<usize> {
        const STAGES_AT_RESET: u8 = 0xFF;
        let mut stages = STAGES_AT_RESET;
        let mut places = Vec::new();
        for (place, command) in commands.iter().enumerate() {
            match (command.opcode, command.data.first()) {
                (op::SOFTWARE_RESET, _) => stages = STAGES_AT_RESET,
                (op::SEQUENCE, Some(&given)) => stages = given,
                (op::ACTIVATE, _) if stages & stage::DISPLAY != 0 => places.push(place),
                _ => {}
            }
        }
        places
    }

    fn glass(&self, commands: &[Instruction]) -> ImpliedGlass {
        let last_gate = match last_value(commands, op::GATE_COUNT) {
            Some(&[low, high, ..]) => u16::from_le_bytes([low, high]),
            _ => 0,
        };
        let size =
            window(commands).filter(|_| last_gate > 0).map(|[first, end]| [end - first, u32::from(last_gate) + 1]);
        ImpliedGlass { size, has_two_inks: None }
    }
}

/// The first pixel of the window in RAM, and the one after its last. It may be given from either side.
fn window(commands: &[Instruction]) -> Option<[u32; 2]> {
    let mut bytes = match *last_value(commands, op::COLUMNS)? {
        [start, end] => [start, end].map(u32::from),
        [a, b, c, d] => [[a, b], [c, d]].map(|pixel| u32::from(u16::from_le_bytes(pixel)) / 8),
        _ => return None,
    };
    bytes.sort_unstable();
    (bytes[1] > 0).then_some([8 * bytes[0], 8 * (bytes[1] + 1)])
}

pub(super) fn keys_for(base: &SolomonSetup, spec: &Spec, commands: &[Instruction], _source: &str) -> Vec<KeyGroup> {
    let is_sent = |opcode| last_value(commands, opcode).is_some();
    let mut groups = KeyGroup::nulls("registers", &base.registers, is_sent);
    for setting in last_values(commands) {
        let keys = match (setting.opcode, &setting.data[..]) {
            (op::VCOM, &[code]) => vec![("vcom", json!(Vcom::Code(code).to_string()))],
            (op::SOURCE_VOLTAGES, codes) => vec![("source_voltages", json!(spaced_hex(codes)))],
            (op::DUMMY_LINES | op::LINE_TIME, _) => {
                let timing =
                    [op::DUMMY_LINES, op::LINE_TIME].map(|opcode| last_value(commands, opcode).map(|value| value[0]));
                vec![("frame_timing", json!(timing))]
            }
            (op::GATE_COUNT, &[_, _, scan]) if (scan & 0x02 != 0) != base.interlaced_gates => {
                vec![("interlaced_gates", json!(!base.interlaced_gates))]
            }
            (op::COLUMNS, _) => match window(commands) {
                Some([first, _]) if first != base.offset && first != spec.first_source => {
                    vec![("offset", json!(first))]
                }
                _ => continue,
            },
            // A draw sends its own values for these, which say nothing of the glass.
            (op::GATE_COUNT | op::ROWS | op::COLUMN | op::ROW | op::SEQUENCE | op::SENSOR | op::DEEP_SLEEP, _) => {
                continue;
            }
            (op::FIRST_PLANE | op::SECOND_PLANE, _) => continue,
            (opcode, _) if FILL_PLANES.contains(&opcode) || RESERVED.contains(&opcode) => Vec::new(),
            _ => KeyGroup::register("registers", &setting).keys,
        };
        groups.push(KeyGroup { opcode: Some(setting.opcode), keys });
    }
    groups
}
