//! Tells which of UltraChip's layouts some tables are in.

use crate::error::{Error, Result};
use crate::family::ultrachip::lut::groups::{self, MASK_BYTES};
use crate::family::ultrachip::lut::{LAYOUTS, OPCODES, PLACE_OF_ROW, Set, assemble, decode, joined, otp, slot_bytes};
use crate::waveform::{Layout, Waveform};

/// A whole waveform in one array: in an init table, as `lut dump` writes it, or laid out as a band of UC8179's OTP.
pub fn from_array(layouts: &[Layout], bytes: &[u8]) -> Result<Waveform> {
    if let Some(waveform) = super::sent::tables_in(layouts, bytes)? {
        return Ok(waveform);
    }
    if [otp::TWO_INK_BAND_BYTES, otp::UC8179_BAND_BYTES].contains(&bytes.len()) {
        return decode(layouts, &otp::uc8179_band(bytes, 2));
    }
    decode(layouts, bytes)
}

/// Whether a table can have this length. Drivers often leave out the empty groups at its end.
fn has_length(layout: Layout, place: usize, length: usize) -> bool {
    let is_whole = |length: usize| length.is_multiple_of(groups::group_bytes(layout));
    let has_masks =
        place == 0 && layout != Layout::SevenByteGroups && length.checked_sub(MASK_BYTES).is_some_and(is_whole);
    length <= slot_bytes(layout).max(slot_bytes(Layout::SixByteGroups)) && (is_whole(length) || has_masks)
}

pub fn from_set(layouts: &[Layout], set: &Set) -> Result<Waveform> {
    let misfit = |layout: Layout| {
        let overflows = |place: usize| set[place].iter().skip(slot_bytes(layout)).any(|&byte| byte != 0);
        (0..set.len()).find(|&place| !has_length(layout, place, set[place].len()) || overflows(place))
    };
    let read_as = |layout: Layout| assemble(layout, joined(layout, set));
    let fitting = |layouts: &[Layout]| -> Vec<_> {
        layouts.iter().copied().filter(|&layout| misfit(layout).is_none()).map(read_as).collect()
    };
    // 42 bytes fit every layout. Only in the right one do the five tables last alike.
    let Some(waveform) = fitting(layouts).into_iter().min_by_key(|waveform| !lasts_alike(waveform)) else {
        let place = misfit(layouts[0]).unwrap_or(0);
        let takes = groups::group_bytes(layouts[0]);
        let opcode = OPCODES[place];
        let length = set[place].len();
        return Err(Error::input(format!("table {opcode:02X} has {length} bytes, which do not fit this controller"))
            .with_hint(format!("it takes groups of {takes} bytes; tables of 56 bytes have groups of 7, and those of 44 or 60 groups of 6")));
    };
    let has_other_groups = |other: &Waveform| groups::group_bytes(other.layout) != groups::group_bytes(waveform.layout);
    if !lasts_alike(&waveform) && fitting(LAYOUTS).iter().any(|other| has_other_groups(other) && lasts_alike(other)) {
        let takes = groups::group_bytes(waveform.layout);
        return Err(Error::input(format!(
            "these tables are not made of the {takes}-byte groups that this controller takes"
        ))
        .with_hint("take the file from this panel's own driver"));
    }
    decode(&[waveform.layout], &waveform.bytes)
}

fn lasts_alike(waveform: &Waveform) -> bool {
    let is_empty = |row: usize| waveform.tables[PLACE_OF_ROW[row]].bytes.iter().all(|&byte| byte == 0);
    let mut rows = waveform.rows.iter().enumerate();
    waveform.frames() > 0 && rows.all(|(number, row)| row.frames() == waveform.frames() || is_empty(number))
}
