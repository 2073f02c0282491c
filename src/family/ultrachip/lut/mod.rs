//! The family's waveforms: a set of five tables, and the trailer that may follow it.
//!
//! As bytes, a waveform is its tables in the order of their opcodes, each filled with zeros to a fifth of its
//! layout's length.

pub(super) mod codes;
pub(super) mod conditions;
pub mod groups;
pub mod otp;

use self::codes::BandSettings;
use self::groups::MASK_BYTES;
use super::chip::Codes;
use super::command as op;
use crate::error::{Error, Result};
use crate::family::values::TrailerForm;
use crate::text::{alternatives, spaced_hex};
use crate::waveform::{
    Conditions, Design, Drive, Layout, Rail, RegisterValues, Row, RowMode, RowName, Table, Waveform, pack,
};

pub const LAYOUTS: &[Layout] = &[Layout::SixByteGroups, Layout::SevenByteGroups, Layout::MasksFirst];

pub const OPCODES: [u8; 5] =
    [op::VCOM_TABLE, op::WHITE_TO_WHITE, op::BLACK_TO_WHITE, op::WHITE_TO_BLACK, op::BLACK_TO_BLACK];

/// The registers that may go with them.
pub const REGISTERS: [u8; 3] = [op::POWER_SETTING, op::PLL, op::VCOM_DC];

/// What Zephyr's devicetree bindings call those registers, and the tables.
pub const REGISTER_PROPERTIES: &[(&str, u8)] = &[("pwr", op::POWER_SETTING), ("pll", op::PLL), ("vdcs", op::VCOM_DC)];
pub const TABLE_PROPERTIES: [&str; 5] = ["lutc", "lutww", "lutkw", "lutwk", "lutkk"];

/// The five tables, in the order of [`OPCODES`]. Three-ink glass does without the second, which is then empty.
pub type Set = [Vec<u8>; 5];

/// The place in a set of each of a waveform's rows.
pub const PLACE_OF_ROW: [usize; 5] = [4, 2, 3, 1, 0];

/// The pixels that a waveform's rows drive on glass with three inks.
pub(super) const THREE_INKS: [Option<RowName>; 4] =
    [Some(RowName::ToBlack), Some(RowName::ToRed), Some(RowName::ToWhite), None];

/// 11 V, -11 V and 3 V, which most drivers send.
pub(super) const USUAL_SOURCE: [u8; 3] = [0x2B, 0x2B, 0x03];

pub fn slot_bytes(layout: Layout) -> usize {
    layout.length() / OPCODES.len()
}

pub fn decode(layouts: &[Layout], bytes: &[u8]) -> Result<Waveform> {
    let fits = |layout: &&Layout| [layout.length(), layout.length() + BandSettings::LENGTH].contains(&bytes.len());
    let &layout = layouts.iter().find(fits).ok_or_else(|| {
        Error::input(format!("the waveform has {} bytes, and is not a whole set of tables", bytes.len())).with_hint(
            format!(
                "give the driver's file with its five tables, or the {} bytes that `epd lut dump` writes",
                alternatives(&layouts.iter().map(|layout| layout.length() + BandSettings::LENGTH).collect::<Vec<_>>())
            ),
        )
    })?;
    let trailer = BandSettings::decode(&bytes[layout.length()..])?;
    let waveform = assemble(layout, bytes.to_vec());
    if waveform.frames() == 0 {
        return Err(Error::input("the waveform has no frames").with_hint("every table begins with an empty group"));
    }
    match trailer {
        Some(trailer) => with_registers(waveform, trailer.registers(), Some(trailer.codes)),
        None => Ok(waveform),
    }
}

/// The bytes of a set with no trailer.
pub fn joined(layout: Layout, set: &Set) -> Vec<u8> {
    let filled = |table: &Vec<u8>| {
        table.iter().copied().chain(std::iter::repeat(0)).take(slot_bytes(layout)).collect::<Vec<_>>()
    };
    set.iter().flat_map(filled).collect()
}

/// Which of a drive's rows go to tables 24, 22, 23, 21 and 20.
pub fn order(drive: &Drive, has_accent: bool) -> [RowName; 5] {
    if has_accent && drive.is_flashing() {
        return [RowName::ToBlack, RowName::ToRed, RowName::ToWhite, RowName::ToWhite, RowName::Vcom];
    }
    RowName::order(drive.refresh())
}

/// Packs a drive's rows into tables of at most `groups` groups, with no trailer. With a row for red in
/// the [`order`], table 21 stays empty.
pub fn encode(drive: &Drive, order: [RowName; 5], layout: Layout, groups: usize) -> Result<Waveform> {
    let rows = pack(&order.map(|name| drive.row(name)), &[], groups::capacity(layout, groups))?;
    let mut set = Set::default();
    if layout == Layout::MasksFirst {
        set[0] = vec![0; MASK_BYTES];
    }
    for (row, place) in rows.iter().zip(PLACE_OF_ROW) {
        set[place].extend(groups::encode(layout, row));
    }
    if order.contains(&RowName::ToRed) {
        set[1].clear();
    }
    decode(&[layout], &joined(layout, &set))
}

/// One of our own waveforms, in six-byte groups. `frames` is how long it drives, in place of the usual length.
pub fn built_in(design: Design, frames: Option<u32>) -> Waveform {
    const GROUPS: usize = 7;
    let drive = design.drive(frames, groups::capacity(Layout::SixByteGroups, GROUPS).longest_phase);
    encode(&drive, RowName::order(drive.refresh()), Layout::SixByteGroups, GROUPS)
        .unwrap_or_else(|error| unreachable!("a test packs each design at each length: {error}"))
}

/// The waveform of some tables, with no checks and no registers.
pub fn assemble(layout: Layout, bytes: Vec<u8>) -> Waveform {
    let slots: Vec<_> = bytes.chunks(slot_bytes(layout)).collect();
    let row = |place: usize| -> Row {
        let masks = if place == 0 && layout == Layout::MasksFirst { MASK_BYTES } else { 0 };
        groups::decode(layout, &slots[place][masks..])
    };
    let table = |(opcode, slot): (u8, &&[u8])| Table { opcode, bytes: slot.to_vec() };
    let mut waveform = Waveform {
        layout,
        lut_length: layout.length(),
        tables: OPCODES.into_iter().zip(&slots).map(table).collect(),
        row_mode: RowMode::Transitions,
        rows: PLACE_OF_ROW.map(row).into(),
        row_labels: ["LUTKK", "LUTKW", "LUTWK", "LUTWW", "VCOM"],
        row_meanings: ["stay black", "to white", "to black", "stay white"],
        full_rows: RowName::CHANGES,
        registers: RegisterValues::new(),
        conditions: masks_of(layout, slots[0]),
        vcom_code: None,
        source_levels: conditions::source_levels(&RegisterValues::new(), None),
        written: None,
        warnings: Vec::new(),
        bytes,
    };
    if waveform.drives_accent() {
        waveform.row_mode = RowMode::Colours;
        waveform.row_labels = ["LUTK", "LUTR", "LUTW", "LUTWW", "VCOM"];
        waveform.row_meanings = ["black", "red", "white", "unused"];
        waveform.full_rows = THREE_INKS;
    }
    waveform
}

/// The masks of the VCOM table act on its groups. Packing may move those, so the masks are only noted.
fn masks_of(layout: Layout, vcom_table: &[u8]) -> Conditions {
    const AFTER_SEVEN_GROUPS: usize = 42;
    let masks = match layout {
        Layout::MasksFirst => &vcom_table[..MASK_BYTES],
        Layout::SixByteGroups if groups::decode(layout, vcom_table).groups.len() <= 7 => {
            &vcom_table[AFTER_SEVEN_GROUPS..][..MASK_BYTES]
        }
        _ => &[],
    };
    let mut conditions = Conditions::default();
    if masks.iter().any(|&mask| mask != 0) {
        conditions.codes.insert(layout.code_key("masks"), spaced_hex(masks));
    }
    conditions
}

/// Gives a waveform the registers that go with it. `codes` are those of its controller, where they are known.
pub fn with_registers(mut waveform: Waveform, registers: RegisterValues, codes: Option<Codes>) -> Result<Waveform> {
    let masks = waveform.conditions.codes.remove_entry(&waveform.layout.code_key("masks"));
    waveform.conditions = conditions::read(&registers, waveform.layout, codes, waveform.drives_accent())?;
    waveform.conditions.codes.extend(masks);
    waveform.source_levels = conditions::source_levels(&registers, codes);
    waveform.vcom_code = registers.get(&op::VCOM_DC).map(|value| value[0]);
    waveform.registers = registers;
    Ok(waveform)
}

/// Whose codes some registers are in, as far as they show it. Only the tables of six-byte groups have known ones.
pub fn codes_of(registers: &RegisterValues, layout: Layout) -> Option<Codes> {
    let supplies = registers.get(&op::POWER_SETTING)?.first()?;
    (layout == Layout::SixByteGroups).then(|| Codes::of_supplies(*supplies))
}

/// A trailer names whose codes it is in, so a waveform whose codes are not known has none.
pub fn trailer_form(waveform: &Waveform, own: &RegisterValues) -> TrailerForm {
    let codes = codes_of(&waveform.registers, waveform.layout).or(codes_of(own, waveform.layout));
    let usual = codes.map(|codes| {
        let [_, gate, source @ ..] = codes.usual_power();
        BandSettings { codes, frame_rate: codes.usual_frame_rate(), gate, source, vcom: codes.usual_vcom() }.registers()
    });
    TrailerForm {
        usual: usual.unwrap_or_default(),
        encode: |_, values| {
            let codes = Codes::of_supplies(values[&op::POWER_SETTING][0]);
            let [_, gate, high, low, red] = conditions::whole_power_setting(values, codes);
            // A VDHR that no phase uses may be beyond the table, and a trailer's may not.
            let red = if codes.millivolts(Rail::Vsh2, red).is_some() { red } else { USUAL_SOURCE[2] };
            let [frame_rate, vcom] = [op::PLL, op::VCOM_DC].map(|opcode| values[&opcode][0]);
            BandSettings { codes, frame_rate, gate: gate & 0x07, source: [high, low, red], vcom }.encode().into()
        },
        description: "the end of the controller's number, 1 for 30, the last 4 for 01, and 1 for 82".into(),
    }
}

/// Each table with its name in devicetree. It has the 42 bytes that every controller takes, unless it needs more.
pub fn table_properties(waveform: &Waveform) -> Vec<(&'static str, Vec<u8>)> {
    const SEVEN_GROUPS: usize = 42;
    let mut properties = Vec::new();
    for (name, table) in TABLE_PROPERTIES.into_iter().zip(waveform.tables()) {
        let used = table.bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
        let has_masks = table.opcode == op::VCOM_TABLE && waveform.layout == Layout::MasksFirst;
        let length = if used <= SEVEN_GROUPS && !has_masks { SEVEN_GROUPS } else { table.bytes.len() };
        if used > 0 || table.opcode != op::WHITE_TO_WHITE {
            properties.push((name, table.bytes[..length].to_vec()));
        }
    }
    properties
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn our_designs_are_balanced_and_last_alike() {
        let fulls = crate::waveform::FULL_FRAMES.map(|frames| (Design::Full, Some(frames)));
        let partials = crate::waveform::PARTIAL_FRAMES.map(|frames| (Design::Partial, Some(frames)));
        for (design, frames) in fulls.chain(partials).chain([(Design::Grey, None)]) {
            let waveform = built_in(design, frames);
            assert_eq!(waveform.imbalance(), None, "{design}");
            assert!(waveform.rows().iter().all(|row| row.frames() == waveform.frames()), "{design}");
        }
    }
}
