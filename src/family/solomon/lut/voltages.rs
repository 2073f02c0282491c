//! What the codes for voltages mean, by commands 03, 04 and 2C in the command table of each controller's datasheet.

use crate::error::{Error, Result};
use crate::family::solomon::command::{GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM};
use crate::family::solomon::vcom::VCOM_SCALE;
use crate::waveform::{Layout, Rail, RegisterValues, SourceLevels};

/// The reset values of VSH1, VSH2 and VSL: 15 V, 5 V and -15 V.
pub const DEFAULT_SOURCE: [u8; 3] = [0x41, 0xA8, 0x32];

/// The rails of the three bytes of source voltages.
pub(super) const SOURCE_RAILS: [Rail; 3] = [Rail::Vsh1, Rail::Vsh2, Rail::Vsl];

/// What a code makes of a rail on a layout's controllers, if their table lists it.
pub(super) fn millivolts(layout: Layout, rail: Rail, code: u8) -> Option<i32> {
    match rail {
        // SSD1607 and SSD1608 encode their voltages in other ways.
        _ if layout == Layout::Bytes30 => None,
        Rail::Vsh1 | Rail::Vsh2 => high_millivolts(code),
        Rail::Vsl => low_millivolts(code).filter(|_| code >= VoltageTables::of(layout).weakest_vsl),
        Rail::Gate if !has_gate_code(layout, code) => None,
        Rail::Gate if code == 0 => Some(20_000),
        Rail::Gate => Some(10_000 + 500 * (i32::from(code) - 3)),
        Rail::Vcom => VCOM_SCALE.millivolts(code),
    }
}

/// The code that some registers give a rail.
pub(super) fn code_in(registers: &RegisterValues, rail: Rail) -> Option<u8> {
    let (opcode, place) = match rail {
        Rail::Vsh1 => (SOURCE_VOLTAGES, 0),
        Rail::Vsh2 => (SOURCE_VOLTAGES, 1),
        Rail::Vsl => (SOURCE_VOLTAGES, 2),
        Rail::Gate => (GATE_VOLTAGE, 0),
        Rail::Vcom => (VCOM, 0),
    };
    registers.get(&opcode)?.get(place).copied()
}

/// Refuses a code that the controller's voltage tables do not list.
pub(super) fn check(registers: &RegisterValues, layout: Layout, uses_vsh2: bool) -> Result<()> {
    let tables = VoltageTables::of(layout);
    let vsh_table = "8E to CE (2.4 to 8.8 V) or 23 to 4B (9 to 17 V)";
    for (rail, name, table) in [
        (Rail::Gate, "VGH", tables.gate_text),
        (Rail::Vsh1, "VSH1", vsh_table),
        (Rail::Vsh2, "VSH2", vsh_table),
        (Rail::Vsl, "VSL", tables.vsl_text),
        (Rail::Vcom, "VCOM", "08 to 78 (-0.2 to -3 V)"),
    ] {
        let Some(code) = code_in(registers, rail) else { continue };
        // Black-and-white drivers leave VSH2 at 00, which is harmless while no phase uses it.
        let is_unused = rail == Rail::Vsh2 && code == 0 && !uses_vsh2;
        let has_no_table = rail == Rail::Vcom && layout == Layout::Bytes30;
        if millivolts(layout, rail, code).is_none() && !is_unused && !has_no_table {
            return Err(Error::input(format!("the {name} voltage code {code:02X} is beyond the controller's table"))
                .with_hint(format!("{name} takes {table}; correct it, or leave the voltages out")));
        }
    }
    let levels = source_levels(registers);
    let [first, second] = [levels.vsh1_millivolts, levels.vsh2_millivolts].map(|level| f64::from(level) / 1e3);
    if second > first {
        return Err(Error::input(format!("VSH2, {second} V, is above VSH1, {first} V"))
            .with_hint("the controller needs VSH1 to have the more volts; a trailer gives VSH1, then VSH2"));
    }
    Ok(())
}

/// The levels that some registers give. Reset values stand in for what they lack, and for a code that has no table.
pub fn source_levels(registers: &RegisterValues) -> SourceLevels {
    let [vsh1, vsh2, vsl] = SOURCE_RAILS.map(|rail| code_in(registers, rail));
    let vsh1 = vsh1.and_then(high_millivolts);
    SourceLevels {
        are_assumed: vsh1.is_none(),
        vsh1_millivolts: vsh1.unwrap_or(15_000),
        vsh2_millivolts: vsh2.map_or(5_000, |code| high_millivolts(code).unwrap_or(0)),
        vsl_millivolts: vsl.and_then(low_millivolts).unwrap_or(-15_000),
    }
}

/// Where the controllers' voltage tables differ. Those that share a layout share these.
struct VoltageTables {
    /// Whether 00 stands for 20 V.
    has_gate_zero: bool,
    highest_gate: u8,
    gate_text: &'static str,
    weakest_vsl: u8,
    vsl_text: &'static str,
}

impl VoltageTables {
    fn of(layout: Layout) -> Self {
        let newer = Self {
            has_gate_zero: true,
            highest_gate: 0x17,
            gate_text: "00, or 03 to 17 (10 to 20 V)",
            weakest_vsl: 0x0A,
            vsl_text: "the even codes from 0A to 3A (-5 to -17 V)",
        };
        let narrow_vsl = Self { weakest_vsl: 0x1A, vsl_text: "the even codes from 1A to 3A (-9 to -17 V)", ..newer };
        match layout {
            Layout::Bytes153 | Layout::Bytes227 => newer,
            Layout::Bytes105 => narrow_vsl,
            _ => Self { has_gate_zero: false, highest_gate: 0x19, gate_text: "03 to 19 (10 to 21 V)", ..narrow_vsl },
        }
    }
}

/// Whether a layout's controllers have a code in their table of gate voltages. SSD1607 and SSD1608 encode
/// theirs differently, so no code is accepted for them.
pub fn has_gate_code(layout: Layout, code: u8) -> bool {
    let tables = VoltageTables::of(layout);
    layout != Layout::Bytes30 && ((0x03..=tables.highest_gate).contains(&code) || (code == 0 && tables.has_gate_zero))
}

/// Whether a panel file may give these codes. Pimoroni's driver sends a VSH1 from below the table for yellow glass,
/// so such a code passes here.
pub fn are_safe_source_codes([vsh1, vsh2, vsl]: [u8; 3]) -> bool {
    (vsh1 < 0x23 || high_millivolts(vsh1).is_some()) && high_millivolts(vsh2).is_some() && low_millivolts(vsl).is_some()
}

fn high_millivolts(code: u8) -> Option<i32> {
    match code {
        0x8E..=0xCE => Some(2400 + 100 * i32::from(code - 0x8E)),
        0x23..=0x4B => Some(9000 + 200 * i32::from(code - 0x23)),
        _ => None,
    }
}

fn low_millivolts(code: u8) -> Option<i32> {
    ((0x0A..=0x3A).contains(&code) && code.is_multiple_of(2)).then(|| -5000 - 250 * i32::from(code - 0x0A))
}
