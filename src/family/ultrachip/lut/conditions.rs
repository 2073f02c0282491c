//! A waveform's rate and voltages, to and from the registers that go with its tables.

use super::USUAL_SOURCE;
use super::codes::source_millivolts;
use crate::error::{Error, Result};
use crate::family::ultrachip::chip::Codes;
use crate::family::ultrachip::command::{PLL, POWER_SETTING, VCOM_DC};
use crate::text::spaced_hex;
use crate::waveform::{Conditions, Layout, Rail, RegisterValues, SourceLevels};

/// Each register's key among the codes, on controllers whose tables of voltages and rates are not known.
const CODED_REGISTERS: [(u8, &str); 3] = [(POWER_SETTING, "power"), (PLL, "pll"), (VCOM_DC, "vcom")];

/// Each rail's register, and its byte there.
const PLACES: [(Rail, u8, usize); 5] = [
    (Rail::Gate, POWER_SETTING, 1),
    (Rail::Vsh1, POWER_SETTING, 2),
    (Rail::Vsl, POWER_SETTING, 3),
    (Rail::Vsh2, POWER_SETTING, 4),
    (Rail::Vcom, VCOM_DC, 0),
];

/// The key of the bits that share a byte with the gate voltage, and shape VCOM's pulses.
fn vcom_shape_key(codes: Codes) -> String {
    format!("vcom_shape_{:02x}", codes.tag())
}

/// Fails if a code is beyond the controller's table. VDHR may be while no phase uses it, as in some vendors' drivers.
pub(super) fn read(
    registers: &RegisterValues,
    layout: Layout,
    codes: Option<Codes>,
    uses_vsh2: bool,
) -> Result<Conditions> {
    let mut conditions = Conditions::default();
    for (opcode, value) in registers {
        let lengths = if *opcode == POWER_SETTING { 2..=5 } else { 1..=1 };
        let coded = CODED_REGISTERS.iter().find(|(known, _)| known == opcode);
        let Some((_, name)) = coded.filter(|_| lengths.contains(&value.len())) else {
            return Err(Error::input(format!("register {opcode:02X} cannot be {} in a waveform", spaced_hex(value))));
        };
        if codes.is_none() {
            conditions.codes.insert(layout.code_key(name), spaced_hex(value));
        }
    }
    let Some(codes) = codes else { return Ok(conditions) };
    let beyond =
        |name: &str, code: u8| Error::input(format!("the code {code:02X} for {name} is beyond the controller's table"));
    if let Some(code) = registers.get(&PLL).map(|value| value[0]) {
        conditions.set_hertz(Some(codes.hertz(code).ok_or_else(|| beyond("the frame rate", code))?));
    }
    for (rail, opcode, place) in PLACES {
        let Some(&byte) = registers.get(&opcode).and_then(|value| value.get(place)) else { continue };
        let code = if rail == Rail::Gate { byte & codes.gate_bits() } else { byte };
        if code != byte {
            conditions.codes.insert(vcom_shape_key(codes), spaced_hex(&[byte - code]));
        }
        match codes.millivolts(rail, code) {
            Some(millivolts) => drop(conditions.millivolts.insert(rail, millivolts)),
            None if rail == Rail::Vsh2 && !uses_vsh2 => {}
            None => return Err(beyond(rail.name(), code)),
        }
    }
    Ok(conditions)
}

/// The registers that give the conditions on a panel whose own are `own`. It takes the codes that it uses out of them.
pub fn registers(
    conditions: &mut Conditions,
    layout: Layout,
    codes: Option<Codes>,
    own: &RegisterValues,
) -> Result<RegisterValues> {
    let mut registers = RegisterValues::new();
    let Some(codes) = codes else {
        // With no table, only the rate that nearly all glass runs at is taken, and it is left to the panel.
        conditions.nearest_rate([((), 50.0)])?;
        for (rail, ..) in PLACES {
            conditions.nearest_code(rail, [])?;
        }
        for (opcode, name) in CODED_REGISTERS {
            registers.extend(conditions.take_code(&layout.code_key(name))?.map(|value| (opcode, value)));
        }
        return Ok(registers);
    };
    // From the top, where the codes are that vendors send.
    let rates = (0..0x40).rev().filter_map(|code| Some((code, codes.hertz(code)?)));
    registers.extend(conditions.nearest_rate(rates)?.map(|code| (PLL, vec![code])));
    for (rail, opcode, place) in PLACES {
        let table = (0..=u8::MAX).filter_map(|code| Some((code, codes.millivolts(rail, code)?)));
        let Some(mut code) = conditions.nearest_code(rail, table)? else { continue };
        if rail == Rail::Gate {
            let shape = conditions.take_code(&vcom_shape_key(codes))?.unwrap_or_default();
            code |= shape.first().map_or(0, |bits| bits & 0x17 & !codes.gate_bits());
        }
        let start = || if opcode == POWER_SETTING { whole_power_setting(own, codes).into() } else { vec![0] };
        registers.entry(opcode).or_insert_with(start)[place] = code;
    }
    Ok(registers)
}

/// The power setting among some registers, with usual values for what it lacks.
pub(super) fn whole_power_setting(registers: &RegisterValues, codes: Codes) -> [u8; 5] {
    let mut power = codes.usual_power();
    for (place, &byte) in registers.get(&POWER_SETTING).into_iter().flatten().enumerate().take(5).skip(1) {
        power[place] = byte;
    }
    power
}

/// The levels that some registers give, with usual ones for what they lack.
pub fn source_levels(registers: &RegisterValues, codes: Option<Codes>) -> SourceLevels {
    let given = registers.get(&POWER_SETTING).and_then(|power| power.get(2..)).unwrap_or_default();
    let [high, low, red] = std::array::from_fn(|at| source_millivolts(*given.get(at).unwrap_or(&USUAL_SOURCE[at])));
    let are_assumed = given.len() < 2 || codes.is_none();
    SourceLevels { are_assumed, vsh1_millivolts: high, vsh2_millivolts: red, vsl_millivolts: -low }
}
