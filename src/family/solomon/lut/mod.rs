//! The family's waveforms: a look-up table (LUT) for register 32, and the trailer that may follow it.

mod codec;
mod conditions;
pub mod rate;
#[cfg(test)]
mod tests;
pub mod trailer;
pub mod voltages;

use self::codec::Codec;
use self::rate::RateChange;
use super::command::{self as op, DUMMY_LINES, END_OPTION, GATE_VOLTAGE, LINE_TIME, SOURCE_VOLTAGES, VCOM};
use crate::error::{Error, Result};
use crate::text;
use crate::waveform::{Design, Drive, Layout, Level, Rail, RegisterValues, Row, RowMode, RowName, Waveform, pack};

pub const LAYOUTS: &[Layout] =
    &[Layout::Bytes30, Layout::Bytes70, Layout::Bytes100, Layout::Bytes105, Layout::Bytes153, Layout::Bytes227];

/// The registers that may go with a LUT, in the order that they are sent.
pub const REGISTERS: [u8; 6] = [END_OPTION, GATE_VOLTAGE, SOURCE_VOLTAGES, DUMMY_LINES, LINE_TIME, VCOM];

/// What Zephyr's devicetree bindings call them. They have no name for the end option.
pub const REGISTER_PROPERTIES: &[(&str, u8)] = &[
    ("gdv", GATE_VOLTAGE),
    ("sdv", SOURCE_VOLTAGES),
    ("vcom", VCOM),
    ("dummy-line", DUMMY_LINES),
    ("gate-line-width", LINE_TIME),
];

/// What packing a drive needs to know of a panel.
pub struct Glass {
    pub gates: u32,
    pub has_accent: bool,
    /// What the panel sends with a waveform that brings nothing.
    pub registers: RegisterValues,
}

/// Decodes bytes that a controller of one of these layouts can run. With no `row_mode`, it is guessed.
pub fn decode(layouts: &[Layout], bytes: &[u8], row_mode: Option<RowMode>) -> Result<Waveform> {
    let layout = layouts.iter().find(|&&layout| trailer::fits(layout, bytes.len()));
    let layout = *layout.ok_or_else(|| wrong_length(layouts, bytes.len()))?;
    let row_mode = match layout {
        Layout::Bytes227 => row_mode.unwrap_or_else(|| codec::guess_mode(bytes)),
        _ => RowMode::Colours,
    };
    let waveform = assemble(layout, bytes.to_vec(), row_mode, trailer::split(layout, &bytes[layout.length()..]));
    check(&waveform)?;
    Ok(waveform)
}

/// Gives a waveform the registers that its file keeps apart from the LUT, unless it has a trailer.
pub fn with_registers(waveform: Waveform, registers: &RegisterValues) -> Result<Waveform> {
    if !waveform.registers.is_empty() {
        return Ok(waveform);
    }
    let layout = waveform.layout;
    let mut kept = RegisterValues::new();
    let mut warnings = Vec::new();
    for (&opcode, value) in registers {
        let name = op::KNOWN.iter().find(|known| known.opcode == opcode).map_or("register", |known| known.name);
        let is_known = match opcode {
            GATE_VOLTAGE | SOURCE_VOLTAGES => layout != Layout::Bytes30,
            DUMMY_LINES | LINE_TIME => rate::is_timed(layout),
            _ => REGISTERS.contains(&opcode),
        };
        let length = trailer::register_length(opcode);
        if !is_known {
            warnings.push(format!(
                "the value for {name} ({opcode:02X}) is left out: epd cannot check it on this controller"
            ));
        } else if value.len() == length {
            kept.insert(opcode, value.clone());
        } else {
            return Err(Error::input(format!(
                "the value for {name} ({opcode:02X}) has {} bytes, and not {length}",
                value.len()
            )));
        }
    }
    let waveform = Waveform { warnings, ..assemble(layout, waveform.bytes, waveform.row_mode, kept) };
    check(&waveform)?;
    Ok(waveform)
}

/// Tells a waveform what only its glass shows: which pixels get its rows, its rate, and the voltages that it lacks.
pub fn on_glass(mut waveform: Waveform, glass: &Glass) -> Waveform {
    if glass.has_accent {
        waveform.full_rows = THREE_INKS;
    }
    if waveform.registers.contains_key(&DUMMY_LINES) || waveform.registers.contains_key(&LINE_TIME) {
        waveform.conditions.set_hertz(hertz_on(&waveform, glass));
    }
    if !waveform.registers.contains_key(&SOURCE_VOLTAGES) {
        waveform.source_levels = voltages::source_levels(&glass.registers);
    }
    waveform
}

/// Packs a drive for some glass, with the registers that give its rate and its voltages.
pub fn from_drive(drive: &Drive, layout: Layout, glass: &Glass) -> Result<Waveform> {
    let mut conditions = drive.conditions.clone();
    let registers = conditions::registers(&mut conditions, layout, glass)?;
    let rates = rate::changes(&mut conditions, layout)?;
    let encode = |order, row_mode| encode(drive, order, layout, row_mode, &rates);
    let by_colour = |third| [RowName::ToBlack, RowName::ToWhite, third, third, RowName::Vcom];
    let by_change = || encode(RowName::order(drive.refresh()), RowMode::Transitions);
    let packed = if drive.is_flashing() && glass.has_accent {
        encode(by_colour(RowName::ToRed), RowMode::Colours)
    } else if drive.is_flashing() && layout == Layout::Bytes227 {
        // With rows for colours, each has two more groups.
        by_change().or_else(|_| encode(by_colour(RowName::ToBlack), RowMode::Colours))
    } else {
        by_change()
    };
    let mut waveform = on_glass(with_registers(packed?, &registers)?, glass);
    waveform.warnings.extend(conditions.skipped_codes());
    Ok(waveform)
}

/// Packs a drive's rows into a LUT with no trailer. `order` names LUT0 to LUT3, and then VCOM's row.
fn encode(
    drive: &Drive,
    order: [RowName; 5],
    layout: Layout,
    row_mode: RowMode,
    rates: &[RateChange],
) -> Result<Waveform> {
    let codec = Codec::of(layout, row_mode);
    if order[codec.rows()..].iter().any(|&name| drive.drives(name)) {
        return Err(Error::input("the waveform drives VCOM, and the controller has no row for that"));
    }
    let breaks: Vec<_> = rates[1..].iter().map(|change| change.frame).collect();
    let rows = pack(&order.map(|name| drive.row(name))[..codec.rows()], &breaks, codec.capacity())?;
    let mut lut = vec![0; layout.length()];
    codec.encode(&rows, &mut lut);
    rate::write(layout, rates, &rows, &mut lut);
    decode(&[layout], &lut, Some(row_mode))
}

/// Whether one of our designs is made for a layout.
pub fn has_design(design: Design, layout: Layout) -> bool {
    design != Design::Grey || matches!(layout, Layout::Bytes153 | Layout::Bytes227)
}

/// One of our own waveforms. `frames` is the length of a full or a partial design, in place of the usual one.
pub fn built_in(design: Design, layout: Layout, frames: Option<u32>) -> Waveform {
    let frames = frames.filter(|_| layout != Layout::Bytes30);
    let drive = design.drive(frames, Codec::of(layout, RowMode::Transitions).capacity().longest_phase);
    encode(&drive, RowName::order(drive.refresh()), layout, RowMode::Transitions, &rate::USUAL_RATE)
        .unwrap_or_else(|error| unreachable!("a test packs each design at each length: {error}"))
}

fn assemble(layout: Layout, bytes: Vec<u8>, row_mode: RowMode, registers: RegisterValues) -> Waveform {
    let lut = &bytes[..layout.length()];
    let rows = Codec::of(layout, row_mode).decode(lut);
    let mut waveform = Waveform {
        layout,
        lut_length: layout.length(),
        tables: Vec::new(),
        row_mode,
        row_labels: ["LUT0", "LUT1", "LUT2", "LUT3", "VCOM"],
        row_meanings: [""; 4],
        full_rows: [Some(RowName::ToBlack), Some(RowName::ToWhite), None, None],
        conditions: conditions::read(layout, lut, &rows, &registers),
        vcom_code: voltages::code_in(&registers, Rail::Vcom),
        source_levels: voltages::source_levels(&registers),
        written: None,
        warnings: Vec::new(),
        registers,
        rows,
        bytes,
    };
    waveform.row_meanings = row_meanings(&waveform);
    if has_rows_by_change(&waveform) {
        waveform.full_rows = RowName::CHANGES;
    } else if waveform.drives_accent() {
        waveform.full_rows = THREE_INKS;
    }
    waveform
}

/// An accent ink sets both bits of its pixels, so none gets LUT2.
const THREE_INKS: [Option<RowName>; 4] = [Some(RowName::ToBlack), Some(RowName::ToWhite), None, Some(RowName::ToRed)];

fn has_rows_by_change(waveform: &Waveform) -> bool {
    waveform.is_differential() || waveform.layout == Layout::Bytes30 || waveform.row_mode == RowMode::Transitions
}

/// The pixels that each row drives, as far as the waveform shows.
fn row_meanings(waveform: &Waveform) -> [&'static str; 4] {
    let rows = waveform.rows();
    let is_driven = |row: &Row| row.frames_at(Level::Ground) < row.frames();
    if has_rows_by_change(waveform) {
        ["stay black", "to white", "to black", "stay white"]
    } else if waveform.drives_accent() || waveform.layout == Layout::Bytes227 {
        ["black", "white", "red", "red"]
    } else if rows[2] == rows[0] || !is_driven(&rows[2]) {
        ["black", "white", "", ""]
    } else {
        [""; 4]
    }
}

/// Refuses what no controller of the layout can run.
fn check(waveform: &Waveform) -> Result<()> {
    // These would be the levels of phases that the layout has no lengths for.
    if waveform.layout == Layout::Bytes30 && waveform.bytes[16..20].iter().any(|&byte| byte != 0) {
        return Err(Error::input("these 30 bytes are laid out for IL3895 or SSD1673, not for SSD1607 or SSD1608")
            .with_hint("epd does not drive that controller; on these two, bytes 16 to 19 are always 0"));
    }
    if waveform.frames() == 0 {
        return Err(Error::input("the waveform has no frames").with_hint("every phase's length is 0"));
    }
    if waveform.drives_accent() && waveform.layout == Layout::Bytes30 {
        return Err(Error::input("the waveform uses VSH2, level 11, which SSD1607 and SSD1608 do not have"));
    }
    voltages::check(&waveform.registers, waveform.layout, waveform.drives_accent())
}

/// Frames a second on some glass, where that can be known.
pub fn hertz_on(waveform: &Waveform, glass: &Glass) -> Option<f64> {
    if !rate::is_timed(waveform.layout) {
        return waveform.hertz();
    }
    let mut registers = glass.registers.clone();
    registers.extend(waveform.registers.clone());
    rate::hertz_by_registers(&registers, waveform.layout, glass.gates)
}

fn wrong_length(layouts: &[Layout], found: usize) -> Error {
    let short = text::alternatives(&layouts.iter().map(|layout| layout.length()).collect::<Vec<_>>());
    let long: Vec<_> = layouts.iter().flat_map(|&layout| trailer::lengths_with_trailer(layout)).collect();
    let hint = match long[..] {
        _ if found == 29 => "that is the length for IL3895 or SSD1673, which epd does not drive".to_owned(),
        [] => "its opcode may lead it".to_owned(),
        _ => format!("with a voltage trailer, {} would fit too, and its opcode may lead it", text::alternatives(&long)),
    };
    Error::input(format!("the waveform has {found} bytes, where {short} would fit")).with_hint(hint)
}
