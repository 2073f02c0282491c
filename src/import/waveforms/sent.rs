//! Takes a waveform out of the commands that send it: after its opcode, or in a driver's init table.

use super::tables;
use crate::error::{Error, Result};
use crate::family::sequences::last_value;
use crate::family::solomon::command::LUT;
use crate::family::solomon::lut::{LAYOUTS, trailer};
use crate::family::ultrachip::command::WHITE_TO_WHITE;
use crate::family::ultrachip::lut::{self, OPCODES, Set};
use crate::family::waveforms;
use crate::import::init_table::{self, TableFormat};
use crate::step::Instruction;
use crate::waveform::{Layout, Waveform};

pub fn is_lut(bytes: &[u8]) -> bool {
    LAYOUTS.iter().any(|&layout| trailer::fits(layout, bytes.len()))
}

/// The Solomon LUT that these bytes send, or else the bytes themselves.
pub fn lut_in(bytes: &[u8]) -> Result<Vec<u8>> {
    Ok(match (in_a_table(bytes, lut_among)?, bytes) {
        (Some(lut), _) => lut,
        (None, [LUT, rest @ ..]) if is_lut(rest) => rest.to_vec(),
        _ => bytes.to_vec(),
    })
}

/// The UltraChip tables that these bytes send, if they are an init table.
pub fn tables_in(layouts: &[Layout], bytes: &[u8]) -> Result<Option<Waveform>> {
    in_a_table(bytes, |commands| tables_among(layouts, commands))?.transpose()
}

/// What `find` makes of the bytes as an init table, or `None` if they are none. A table can be as long as a
/// waveform, so one that sends none is refused.
fn in_a_table<T>(bytes: &[u8], find: impl Fn(&[Instruction]) -> Option<T>) -> Result<Option<T>> {
    let readings: Vec<_> = TableFormat::ALL.into_iter().filter_map(|format| format.commands(bytes)).collect();
    let found = readings.iter().find_map(|commands| find(commands));
    if found.is_none() && readings.iter().any(|commands| init_table::are_a_familys(commands)) {
        return Err(Error::input(
            "this is a table of commands, and it does not send one whole waveform for this controller",
        )
        .with_hint("if it sends none, its panel uses the one in the OTP, as `epd draw` does"));
    }
    Ok(found)
}

/// What a command is sent with, unless that is not the same each time.
fn only_value(commands: &[Instruction], opcode: u8) -> Option<&[u8]> {
    let last = last_value(commands, opcode)?;
    commands.iter().all(|command| command.opcode != opcode || command.data == last).then_some(last)
}

/// The one LUT, with a trailer if the commands set all of its registers.
pub fn lut_among(commands: &[Instruction]) -> Option<Vec<u8>> {
    let lut = only_value(commands, LUT)?;
    let trailer: Option<Vec<_>> =
        trailer::registers(lut.len()).iter().map(|&opcode| last_value(commands, opcode)).collect();
    let whole = [lut, &trailer.unwrap_or_default().concat()].concat();
    [whole, lut.to_vec()].into_iter().find(|bytes| is_lut(bytes))
}

/// The one set of tables, with the registers that go with it.
pub fn tables_among(layouts: &[Layout], commands: &[Instruction]) -> Option<Result<Waveform>> {
    let mut set = Set::default();
    for (table, opcode) in set.iter_mut().zip(OPCODES) {
        if opcode != WHITE_TO_WHITE || last_value(commands, opcode).is_some() {
            *table = only_value(commands, opcode).filter(|table| !table.is_empty())?.to_vec();
        }
    }
    let value = |opcode| Some((opcode, last_value(commands, opcode)?.to_vec()));
    let registers = lut::REGISTERS.into_iter().filter_map(value).collect();
    Some(tables::from_set(layouts, &set).and_then(|waveform| waveforms::with_registers(waveform, &registers)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_lut_is_taken_out_of_an_init_table() {
        let lut = [&[0x90][..], &[7; 69]].concat();
        let between = |before: &[u8], after: &[u8]| lut_in(&[before, &lut, after].concat()).unwrap();
        assert_eq!(between(&[0x32], &[]), lut);
        // As long as a waveform with its trailer.
        assert_eq!(between(&[0x11, 1, 0x03, 0x32, 70], &[0xFE]), lut);
        assert_eq!(between(&[0x12, 0, 0xFF, 20, 0x32, 70], &[0x3C, 1, 0x01, 0xFE]), lut);
        assert_eq!(between(&[1, 0x12, 0xFF, 71, 0x32], &[0]), lut);
        let voltages = [2, 0x03, 0x15, 4, 0x04, 0x41, 0xA8, 0x32, 2, 0x3A, 0x30, 2, 0x3B, 0x0A, 0];
        assert_eq!(between(&[71, 0x32], &voltages), [&lut[..], &[0x15, 0x41, 0xA8, 0x32, 0x30, 0x0A]].concat());
    }

    #[test]
    fn a_table_that_sends_no_waveform_is_refused_at_every_length() {
        for length in [30, 70, 153, 159, 220, 227, 300, 307] {
            let start = [&[0x12, 0][..], &[0x12, 0].repeat(2 * (length + 1) % 3)].concat();
            let solomons: Vec<_> = start.into_iter().chain([0x11, 1, 3].repeat(length)).take(length).collect();
            let mut padded = vec![0x00, 1, 0x1F, 0x04, 0, 0xFF, 20, 0x50, 1, 0x97, 0xFE];
            padded.resize(length, 0);
            for table in [solomons, padded] {
                assert!(lut_in(&table).is_err() && tables_in(lut::LAYOUTS, &table).is_err(), "{table:02X?}");
            }
        }
    }

    #[test]
    fn tables_come_out_of_an_init_table_with_their_rate() {
        let rows = OPCODES.map(|opcode| [opcode, 6, 0x60, 10, 10, 0, 0, 1]).concat();
        let table = [&[0x01, 4, 0x03, 0x00, 0x26, 0x26, 0x04, 0x80, 200, 0x30, 1, 0x3A][..], &rows].concat();
        let waveform = tables_in(lut::LAYOUTS, &table).unwrap().unwrap();
        assert_eq!((waveform.frames(), waveform.hertz()), (20, Some(100.0)));
        assert_eq!(waveform.volts(crate::waveform::Level::Vsl), -10.0);
    }
}
