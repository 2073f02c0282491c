//! A waveform's rate and voltages, to and from the registers that go with its LUT.

use super::voltages::{self, DEFAULT_SOURCE, SOURCE_RAILS};
use super::{Glass, rate};
use crate::error::Result;
use crate::family::solomon::command::{DUMMY_LINES, END_OPTION, GATE_VOLTAGE, LINE_TIME, SOURCE_VOLTAGES, VCOM};
use crate::text::spaced_hex;
use crate::waveform::{Conditions, Layout, Rail, RegisterValues, Row};

/// The registers that words cannot say, with their keys among the codes.
fn coded_registers(layout: Layout) -> Vec<(u8, String)> {
    let timing = [(DUMMY_LINES, "dummy_lines"), (LINE_TIME, "line_time")];
    let named = match layout {
        Layout::Bytes30 => [&timing[..], &[(VCOM, "vcom")]].concat(),
        Layout::Bytes70 | Layout::Bytes100 => timing.into(),
        Layout::Bytes153 | Layout::Bytes227 => vec![(END_OPTION, "end_option")],
        _ => Vec::new(),
    };
    named.into_iter().map(|(opcode, name)| (opcode, layout.code_key(name))).collect()
}

pub(super) fn read(layout: Layout, lut: &[u8], rows: &[Row], registers: &RegisterValues) -> Conditions {
    let mut conditions = Conditions::default();
    for rail in [Rail::Vsh1, Rail::Vsh2, Rail::Vsl, Rail::Gate, Rail::Vcom] {
        let millivolts = voltages::code_in(registers, rail).and_then(|code| voltages::millivolts(layout, rail, code));
        conditions.millivolts.extend(millivolts.map(|millivolts| (rail, millivolts)));
    }
    for (opcode, key) in coded_registers(layout) {
        conditions.codes.extend(registers.get(&opcode).map(|value| (key, spaced_hex(value))));
    }
    rate::read(layout, lut, rows, &mut conditions);
    // These bits open every gate at once during a group. Packing may move the groups, so they are only noted.
    let gate_masks = match layout {
        Layout::Bytes153 => &lut[150..],
        Layout::Bytes227 => &lut[225..],
        _ => &[],
    };
    if gate_masks.iter().any(|&mask| mask != 0) {
        conditions.codes.insert(layout.code_key("gate_masks"), spaced_hex(gate_masks));
    }
    conditions
}

/// The registers that give the conditions on some glass. It takes the codes that it uses out of them.
pub(super) fn registers(conditions: &mut Conditions, layout: Layout, glass: &Glass) -> Result<RegisterValues> {
    let mut registers = RegisterValues::new();
    for (opcode, key) in coded_registers(layout) {
        registers.extend(conditions.take_code(&key)?.map(|value| (opcode, value)));
    }
    if layout == Layout::Bytes30 {
        // No code is known for their sources, which reset to these voltages.
        conditions.nearest_code(Rail::Vsh1, [(0, 15_000)])?;
        conditions.nearest_code(Rail::Vsl, [(0, -15_000)])?;
        conditions.millivolts.retain(|rail, _| !SOURCE_RAILS.contains(rail));
    }
    let nearest = |rail| {
        // From the top, since vendors send 17 and not 00 for a gate voltage of 20 V.
        let table = (0..=u8::MAX).rev().filter_map(|code| Some((code, voltages::millivolts(layout, rail, code)?)));
        conditions.nearest_code(rail, table)
    };
    let mut source = glass.registers.get(&SOURCE_VOLTAGES).cloned().unwrap_or(DEFAULT_SOURCE.into());
    for (place, rail) in SOURCE_RAILS.into_iter().enumerate() {
        if let Some(code) = nearest(rail)? {
            source[place] = code;
            registers.insert(SOURCE_VOLTAGES, source.clone());
        }
    }
    registers.extend(nearest(Rail::Gate)?.map(|code| (GATE_VOLTAGE, vec![code])));
    registers.extend(nearest(Rail::Vcom)?.map(|code| (VCOM, vec![code])));
    rate::set_timing(conditions, layout, glass.gates, &mut registers)?;
    Ok(registers)
}
