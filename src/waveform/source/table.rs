//! Takes a waveform out of the commands that send it: after its opcode, or in a driver's init table.

use crate::waveform::Layout;

const WRITE_LUT: u8 = 0x32;

/// The registers whose values follow a LUT in its trailer, in order.
fn trailer_registers(length: usize) -> &'static [u8] {
    match length {
        70 => &[0x03, 0x04, 0x3A, 0x3B],
        100 => &[0x03, 0x04, 0x2C, 0x3A, 0x3B],
        105 => &[0x03, 0x04, 0x2C],
        153 | 227 => &[0x3F, 0x03, 0x04, 0x2C],
        _ => &[],
    }
}

struct Entry<'a> {
    opcode: u8,
    data: &'a [u8],
}

fn is_waveform(bytes: &[u8]) -> bool {
    Layout::ALL.iter().any(|layout| layout.fits(bytes.len()))
}

/// The waveform that these bytes send, or else the bytes themselves. Tables come first, since one
/// can be as long as a waveform with its trailer.
pub fn unwrapped(bytes: &[u8]) -> Vec<u8> {
    let mut tables = [opcode_first(bytes), length_first(bytes)].into_iter().flatten();
    match (tables.find_map(|entries| waveform_in(&entries)), bytes) {
        (Some(waveform), _) => waveform,
        (None, [WRITE_LUT, rest @ ..]) if is_waveform(rest) => rest.to_vec(),
        _ => bytes.to_vec(),
    }
}

/// The table's one LUT, with a trailer if the table sets all of its registers.
fn waveform_in(entries: &[Entry]) -> Option<Vec<u8>> {
    let luts: Vec<_> = entries.iter().filter(|entry| entry.opcode == WRITE_LUT).map(|entry| entry.data).collect();
    let [lut] = luts[..] else { return None };
    let value = |opcode: &u8| entries.iter().rfind(|entry| entry.opcode == *opcode).map(|entry| entry.data);
    let trailer: Option<Vec<_>> = trailer_registers(lut.len()).iter().map(value).collect();
    let whole = [lut, &trailer.unwrap_or_default().concat()].concat();
    [whole, lut.to_vec()].into_iter().find(|bytes| is_waveform(bytes))
}

/// An opcode, a count and that many bytes. `FF n` is a delay, and `FE` the end.
fn opcode_first(mut rest: &[u8]) -> Option<Vec<Entry<'_>>> {
    let mut entries = Vec::new();
    loop {
        rest = match rest {
            [] | [0xFE] => return Some(entries),
            [0xFF, _, after @ ..] => after,
            [opcode, count, after @ ..] => {
                let (data, after) = after.split_at_checked(usize::from(*count))?;
                entries.push(Entry { opcode: *opcode, data });
                after
            }
            [_] => return None,
        };
    }
}

/// A count, then an opcode and its data. Counts from F0 stand alone, for waits and resets, and 0 is the end.
fn length_first(mut rest: &[u8]) -> Option<Vec<Entry<'_>>> {
    let mut entries = Vec::new();
    loop {
        rest = match rest {
            [] | [0] => return Some(entries),
            [0xF0..=0xFF, after @ ..] => after,
            [count, after @ ..] => {
                let (command, after) = after.split_at_checked(usize::from(*count))?;
                let (&opcode, data) = command.split_first()?;
                entries.push(Entry { opcode, data });
                after
            }
        };
    }
}
