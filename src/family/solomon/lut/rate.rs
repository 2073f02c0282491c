//! How long a waveform's frames take: by two registers on the older controllers, and by codes in the LUT on the newer.

use std::ops::Range;

use crate::error::{Error, Result};
use crate::family::solomon::command::{DUMMY_LINES, FrameTiming, LINE_TIME};
use crate::text::excerpt;
use crate::waveform::{Conditions, Layout, RegisterValues, Row};

/// From the table of command 3B in SSD1607's datasheet.
const SSD1607_LINE_MICROS: [u8; 16] = [30, 34, 38, 40, 44, 46, 52, 56, 62, 68, 78, 88, 104, 125, 156, 208];

/// For codes 2 to E, fitted to the rate tables of SSD1619A and SSD1675B.
const SSD1675_LINE_MICROS: [u8; 13] = [16, 19, 22, 26, 30, 36, 42, 50, 58, 68, 88, 118, 158];

/// Those tables go no further.
const FASTEST_TIMED_HERTZ: f64 = 200.0;

/// The timing that gives 50 Hz with the 300 gates of SSD1619A.
pub(super) const USUAL_TIMING: FrameTiming = FrameTiming { dummy_lines: 0x2C, line_time: 0x0A };

/// It is 50 Hz in the 227-byte layout, and about that in the 105-byte and 153-byte ones.
const USUAL_CODE: u8 = 2;

/// Where the 227-byte layout has the one code for all of its groups.
const CODE_PLACE: usize = 224;

/// Whether a layout's controllers take their rate from registers.
pub fn is_timed(layout: Layout) -> bool {
    matches!(layout, Layout::Bytes30 | Layout::Bytes70 | Layout::Bytes100)
}

/// Frames a second with these registers, on glass with this many gates.
pub(super) fn hertz_by_registers(registers: &RegisterValues, layout: Layout, gates: u32) -> Option<f64> {
    let byte = |opcode| registers.get(&opcode)?.first().copied();
    hertz_by_timing(FrameTiming { dummy_lines: byte(DUMMY_LINES)?, line_time: byte(LINE_TIME)? }, layout, gates)
}

fn hertz_by_timing(timing: FrameTiming, layout: Layout, gates: u32) -> Option<f64> {
    let code = usize::from(timing.line_time & 0x0F);
    let micros = match layout {
        Layout::Bytes30 => SSD1607_LINE_MICROS[code],
        _ => *SSD1675_LINE_MICROS.get(code.checked_sub(2)?)?,
    };
    Some(1e6 / (f64::from(gates + u32::from(timing.dummy_lines)) * f64::from(micros)))
}

/// Sets the two registers for a rate. Values that they have stay if they give that rate.
pub(super) fn set_timing(
    conditions: &Conditions,
    layout: Layout,
    gates: u32,
    registers: &mut RegisterValues,
) -> Result<()> {
    let held = hertz_by_registers(registers, layout, gates).zip(conditions.hertz());
    if !is_timed(layout) || held.is_some_and(|(held, wanted)| (held - wanted).abs() < 0.1) {
        return Ok(());
    }
    let mut dummy_lines: Vec<u8> = (1..0x80).collect();
    dummy_lines.sort_by_key(|lines| lines.abs_diff(USUAL_TIMING.dummy_lines));
    let timings = dummy_lines
        .into_iter()
        .flat_map(|dummy_lines| (0..0x10).map(move |line_time| FrameTiming { dummy_lines, line_time }));
    let rates = timings.filter_map(|timing| Some((timing, hertz_by_timing(timing, layout, gates)?)));
    let timing = conditions.nearest_rate(rates.filter(|(_, hertz)| *hertz <= FASTEST_TIMED_HERTZ))?;
    registers.extend(timing.into_iter().flat_map(FrameTiming::registers));
    Ok(())
}

/// The rate of a code in the 227-byte layout, by the waveform setting in SSD1683's datasheet. No other lists its codes.
fn hertz_of_code(code: u8) -> Option<f64> {
    match code {
        0x1..=0x5 => Some(25.0 * f64::from(code)),
        0x9..=0xC => Some(25.0 * f64::from(code - 8) + 12.5),
        _ => None,
    }
}

/// The bytes that hold a code for each group, the even group's in the high nibble.
fn group_codes(layout: Layout) -> Range<usize> {
    match layout {
        Layout::Bytes105 => 100..105,
        Layout::Bytes153 => 144..150,
        _ => 0..0,
    }
}

/// The rate code that holds from a frame on.
#[derive(Clone, Copy)]
pub(super) struct RateChange {
    pub frame: u32,
    code: u8,
}

pub(super) const USUAL_RATE: [RateChange; 1] = [RateChange { frame: 0, code: USUAL_CODE }];

/// Notes the rate that a LUT holds: in hertz where a datasheet gives that, and else as codes.
pub(super) fn read(layout: Layout, lut: &[u8], rows: &[Row], conditions: &mut Conditions) {
    let mut changes = Vec::<RateChange>::new();
    if layout == Layout::Bytes227 {
        let code = lut[CODE_PLACE] & 0x0F;
        conditions.set_hertz(hertz_of_code(code));
        changes.extend(hertz_of_code(code).is_none().then_some(RateChange { frame: 0, code }));
    }
    let codes = lut[group_codes(layout)].iter().flat_map(|byte| [byte >> 4, byte & 0x0F]);
    let mut frame = 0;
    for (code, group) in codes.zip(&rows[0].groups).filter(|(_, group)| group.frames() > 0) {
        if changes.last().is_none_or(|last| last.code != code) {
            changes.push(RateChange { frame, code });
        }
        frame += group.frames();
    }
    if changes.iter().any(|change| change.code != USUAL_CODE) {
        let words: Vec<_> = changes.iter().map(|change| format!("{:X} from {}", change.code, change.frame)).collect();
        conditions.codes.insert(layout.code_key("rates"), words.join(", "));
    }
}

/// The codes that a LUT needs for the conditions, out of which it takes those that it uses. Hertz beat codes.
pub(super) fn changes(conditions: &mut Conditions, layout: Layout) -> Result<Vec<RateChange>> {
    if is_timed(layout) {
        return Ok(USUAL_RATE.into());
    }
    let listed = (0..0x10).filter(|&code| layout == Layout::Bytes227 || code == USUAL_CODE);
    if let Some(code) = conditions.nearest_rate(listed.filter_map(|code| Some((code, hertz_of_code(code)?))))? {
        return Ok(vec![RateChange { frame: 0, code }]);
    }
    let key = layout.code_key("rates");
    let Some(words) = conditions.codes.remove(&key) else { return Ok(USUAL_RATE.into()) };
    let change = |words: &str| {
        let words = words.to_lowercase();
        let (code, frame) = words.split_once("from")?;
        let code = u8::from_str_radix(code.trim(), 16).ok().filter(|code| *code < 0x10)?;
        Some(RateChange { frame: frame.trim().parse().ok()?, code })
    };
    let most = (2 * group_codes(layout).len()).max(1);
    let changes: Option<Vec<_>> = words.split(',').map(change).collect();
    changes
        .filter(|changes| {
            changes[0].frame == 0 && changes.len() <= most && changes.is_sorted_by(|a, b| a.frame < b.frame)
        })
        .ok_or_else(|| {
            Error::input(format!("the code `{key}` cannot be {}", excerpt(&words)))
                .with_hint("it gives each rate's code and first frame, as in \"4 from 0, 3 from 54\"")
        })
}

/// Gives each group of the packed rows its code. A group starts at each change.
pub(super) fn write(layout: Layout, changes: &[RateChange], rows: &[Row], lut: &mut [u8]) {
    if layout == Layout::Bytes227 {
        lut[CODE_PLACE] = changes[0].code;
    }
    let codes = &mut lut[group_codes(layout)];
    let mut frame = 0;
    for at in 0..2 * codes.len() {
        let code = changes.iter().rfind(|change| change.frame <= frame).map_or(USUAL_CODE, |change| change.code);
        codes[at / 2] |= if at % 2 == 0 { code << 4 } else { code };
        frame += rows[0].groups.get(at).map_or(0, |group| group.frames());
    }
}
