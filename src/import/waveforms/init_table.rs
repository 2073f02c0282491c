//! Takes a waveform out of the commands that send it: after its opcode, or in a driver's init table.

use crate::family::solomon::command::LUT;
use crate::family::solomon::lut::{LAYOUTS, trailer};

struct TableRow<'a> {
    opcode: u8,
    data: &'a [u8],
}

pub fn is_waveform(bytes: &[u8]) -> bool {
    LAYOUTS.iter().any(|&layout| trailer::fits(layout, bytes.len()))
}

/// The waveform that these bytes send, or else the bytes themselves. Tables come first, since one
/// can be as long as a waveform with its trailer.
pub fn unwrapped(bytes: &[u8]) -> Vec<u8> {
    let mut tables = [opcode_first(bytes), length_first(bytes)].into_iter().flatten();
    match (tables.find_map(|entries| waveform_in(&entries)), bytes) {
        (Some(waveform), _) => waveform,
        (None, [LUT, rest @ ..]) if is_waveform(rest) => rest.to_vec(),
        _ => bytes.to_vec(),
    }
}

/// The table's one LUT, with a trailer if the table sets all of its registers.
fn waveform_in(entries: &[TableRow]) -> Option<Vec<u8>> {
    let luts: Vec<_> = entries.iter().filter(|entry| entry.opcode == LUT).map(|entry| entry.data).collect();
    let [lut] = luts[..] else { return None };
    let value = |opcode: &u8| entries.iter().rfind(|entry| entry.opcode == *opcode).map(|entry| entry.data);
    let trailer: Option<Vec<_>> = trailer::registers(lut.len()).iter().map(value).collect();
    let whole = [lut, &trailer.unwrap_or_default().concat()].concat();
    [whole, lut.to_vec()].into_iter().find(|bytes| is_waveform(bytes))
}

/// An opcode, a count and that many bytes. `FF n` is a delay, and `FE` the end.
fn opcode_first(mut rest: &[u8]) -> Option<Vec<TableRow<'_>>> {
    let mut entries = Vec::new();
    loop {
        rest = match rest {
            [] | [0xFE] => return Some(entries),
            [0xFF, _, after @ ..] => after,
            [opcode, count, after @ ..] => {
                let (data, after) = after.split_at_checked(usize::from(*count))?;
                entries.push(TableRow { opcode: *opcode, data });
                after
            }
            [_] => return None,
        };
    }
}

/// A count, then an opcode and its data. Counts from F0 stand alone, for waits and resets, and 0 is the end.
fn length_first(mut rest: &[u8]) -> Option<Vec<TableRow<'_>>> {
    let mut entries = Vec::new();
    loop {
        rest = match rest {
            [] | [0] => return Some(entries),
            [0xF0..=0xFF, after @ ..] => after,
            [count, after @ ..] => {
                let (command, after) = after.split_at_checked(usize::from(*count))?;
                let (&opcode, data) = command.split_first()?;
                entries.push(TableRow { opcode, data });
                after
            }
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lut_is_taken_out_of_an_init_table() {
        let lut = [&[0x90][..], &[7; 69]].concat();
        let between = |before: &[u8], after: &[u8]| unwrapped(&[before, &lut, after].concat());
        assert_eq!(between(&[0x32], &[]), lut);
        // As long as a waveform with its trailer.
        assert_eq!(between(&[0x11, 1, 0x03, 0x32, 70], &[0xFE]), lut);
        assert_eq!(between(&[0x12, 0, 0xFF, 20, 0x32, 70], &[0x3C, 1, 0x01, 0xFE]), lut);
        assert_eq!(between(&[1, 0x12, 0xFF, 71, 0x32], &[0]), lut);
        let voltages = [2, 0x03, 0x15, 4, 0x04, 0x41, 0xA8, 0x32, 2, 0x3A, 0x30, 2, 0x3B, 0x0A, 0];
        assert_eq!(between(&[71, 0x32], &voltages), [&lut[..], &[0x15, 0x41, 0xA8, 0x32, 0x30, 0x0A]].concat());
    }
}
