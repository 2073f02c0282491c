//! The steps of a library's init table.

use super::found::{Found, Habit, Place};
use crate::error::{Error, Result};
use crate::import::code::Array;
use crate::import::init_table::{TableFormat, TableRow, WAIT_MARK};
use crate::step::{ANY_WORK, Step};
use crate::text::{excerpt, pattern};

/// bb_epaper's further marks.
const RESET_MARK: u8 = 0xFE;
const WINDOW_MARK: u8 = 0xFC;

/// The format of the byte strings in a file of Python.
pub(super) fn format_of_byte_strings(source: &str) -> TableFormat {
    let has_two = pattern(r"(?m)^[^#\n]*two_byte_sequence_length\s*=\s*True").is_match(source);
    TableFormat::CircuitPython { length_bytes: 1 + usize::from(has_two) }
}

/// A byte string is CircuitPython's. Any other array has the one format that ends where its bytes do.
pub(super) fn read(array: &Array, of_byte_strings: TableFormat) -> Result<Found> {
    let place = Place::Line(array.line);
    let refusal = |problem: &str| Error::input(format!("{place}: {} {problem}", excerpt(&array.name)));
    let bytes = array.bytes.as_ref().map_err(Error::clone)?;
    let formats = if array.is_byte_string {
        vec![of_byte_strings]
    } else {
        vec![TableFormat::AdafruitEpd, TableFormat::BbEpaper]
    };
    let is_whole = |rows: &Vec<TableRow>| {
        (array.is_byte_string || rows.last() == Some(&TableRow::End))
            && rows.iter().any(|row| matches!(row, TableRow::Send(_)))
    };
    let readings: Vec<_> = formats.into_iter().filter_map(|format| format.rows(bytes)).filter(is_whole).collect();
    let rows = match <[_; 1]>::try_from(readings) {
        Ok([rows]) => rows,
        Err(none) if none.is_empty() => {
            return Err(refusal("does not divide into the rows of an init table").with_hint(
                "check each row's length; epd knows the tables of CircuitPython, Adafruit_EPD and bb_epaper",
            ));
        }
        Err(_) => return Err(refusal("could be a table of Adafruit_EPD or of bb_epaper")),
    };
    let mut found = Found::new(if array.is_byte_string { Habit::WaitsAlways } else { Habit::Plain });
    for row in rows {
        match row {
            TableRow::Send(instruction) => found.push(place, Step::Send(instruction))?,
            TableRow::Pause(time) => found.push(place, Step::Pause(time))?,
            TableRow::Mark(WAIT_MARK) => found.push(place, Step::Wait(ANY_WORK))?,
            TableRow::Mark(RESET_MARK) => found.push(place, Step::Reset)?,
            TableRow::Mark(WINDOW_MARK) => {
                found.warn(place, "the library sets the window at run time, so that row is left out")
            }
            TableRow::Mark(mark) => {
                return Err(refusal(&format!(
                    "has the mark {mark:02X}, for bytes that the library works out at run time"
                )));
            }
            TableRow::End => {}
        }
    }
    Ok(found)
}
