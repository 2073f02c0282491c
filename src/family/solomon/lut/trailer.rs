//! The register values that drivers keep after a LUT.

use super::rate::USUAL_TIMING;
use super::voltages::DEFAULT_SOURCE;
use crate::family::solomon::command::{DUMMY_LINES, END_OPTION, GATE_VOLTAGE, LINE_TIME, SOURCE_VOLTAGES, VCOM};
use crate::family::values::TrailerForm;
use crate::waveform::{Layout, RegisterValues};

/// The lengths of a LUT with its trailer.
pub(super) fn lengths_with_trailer(layout: Layout) -> &'static [usize] {
    match layout {
        Layout::Bytes30 | Layout::MasksFirst | Layout::SevenByteGroups | Layout::SixByteGroups => &[],
        Layout::Bytes70 => &[76],
        Layout::Bytes100 => &[107],
        // The second ends in two reserved bytes.
        Layout::Bytes105 => &[110, 112],
        Layout::Bytes153 => &[159],
        Layout::Bytes227 => &[233],
    }
}

/// Whether a LUT of a layout has this length, with or without its trailer.
pub fn fits(layout: Layout, length: usize) -> bool {
    length == layout.length() || lengths_with_trailer(layout).contains(&length)
}

/// The registers whose values follow a LUT of this length in its trailer, in order.
pub fn registers(length: usize) -> &'static [u8] {
    match length {
        70 => &[GATE_VOLTAGE, SOURCE_VOLTAGES, DUMMY_LINES, LINE_TIME],
        100 => &[GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM, DUMMY_LINES, LINE_TIME],
        105 => &[GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM],
        153 | 227 => &[END_OPTION, GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM],
        _ => &[],
    }
}

pub(super) fn register_length(opcode: u8) -> usize {
    if opcode == SOURCE_VOLTAGES { 3 } else { 1 }
}

/// The registers of the bytes that follow a LUT. With no trailer there are none.
pub(super) fn split(layout: Layout, mut trailer: &[u8]) -> RegisterValues {
    let value = |&opcode: &u8| Some((opcode, trailer.split_off(..register_length(opcode))?.to_vec()));
    registers(layout.length()).iter().map_while(value).collect()
}

pub fn form(layout: Layout) -> TrailerForm {
    // Most vendors' trailers have the normal end, 20 V at the gates, and a VCOM of -1.35 V.
    let mut usual = RegisterValues::from([
        (END_OPTION, vec![0x22]),
        (GATE_VOLTAGE, vec![0x17]),
        (SOURCE_VOLTAGES, DEFAULT_SOURCE.into()),
        (VCOM, vec![0x36]),
    ]);
    usual.extend(USUAL_TIMING.registers());
    let opcodes = registers(layout.length());
    usual.retain(|opcode, _| opcodes.contains(opcode));
    let describe = |&opcode: &u8| format!("{} for {opcode:02X}", register_length(opcode));
    TrailerForm {
        usual,
        encode: |layout, values| registers(layout.length()).iter().flat_map(|opcode| values[opcode].clone()).collect(),
        description: opcodes.iter().map(describe).collect::<Vec<_>>().join(", "),
    }
}
