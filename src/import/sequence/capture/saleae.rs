//! Saleae's raw `.csv`: a column for the time and one for each channel, and a row for each change.

use std::io::{BufRead, BufReader, Cursor, Read, Seek, SeekFrom};

use super::channels::Channel;
use super::{Capture, Listener, MOST_BYTES, MOST_CHANNELS, past_the_limit};
use crate::error::{Error, Result};
use crate::{files, text};

/// A smaller file may have been through a spreadsheet, and is read in any encoding. A larger one is Saleae's own.
const LONGEST_DECODED: u64 = 16 << 20;
const LONGEST_LINE: u64 = 4096;

const RAW_HINT: &str = "export the raw data of the channels, and not the analyser's table";

trait Rows: BufRead + Seek {}
impl<T: BufRead + Seek> Rows for T {}

pub(super) struct Saleae<'a> {
    rows: Box<dyn Rows + 'a>,
    length: u64,
    separator: char,
    /// In the order of their columns.
    names: Vec<String>,
}

/// Whether a text starts as any of Saleae's exports does.
pub(super) fn is_heading(text: &str) -> bool {
    text::pattern(r#"(?i)^\s*"?(time ?\[s\]"?|name"?[,;\t]"?type"?)\s*[,;\t]"#).is_match(text)
}

fn cells(line: &str, separator: char) -> impl Iterator<Item = &str> {
    line.split(separator).map(|cell| cell.trim().trim_matches('"'))
}

impl<'a> Saleae<'a> {
    pub fn open(mut file: impl Read + Seek + 'a) -> Result<Self> {
        let mut length =
            file.seek(SeekFrom::End(0)).and_then(|length| file.rewind().map(|()| length)).map_err(files::unreadable)?;
        let rows: Box<dyn Rows> = match length {
            ..=LONGEST_DECODED => {
                let decoded = text::decode(&files::read_limited(file, LONGEST_DECODED)?).unwrap_or_default();
                length = decoded.len() as u64;
                Box::new(Cursor::new(decoded.trim_start().to_owned()))
            }
            _ if length <= MOST_BYTES => Box::new(BufReader::new(file)),
            _ => return Err(past_the_limit()),
        };
        let mut capture = Self { rows, length, separator: ',', names: Vec::new() };
        let mut heading = String::new();
        capture.read_line(&mut heading, 1)?;
        capture.separator = [';', '\t'].into_iter().find(|&separator| heading.contains(separator)).unwrap_or(',');
        capture.names = cells(heading.trim_end().trim_end_matches(capture.separator), capture.separator)
            .skip(1)
            .map(String::from)
            .collect();
        if capture.names.iter().any(|name| ["packet id", "type"].contains(&name.to_lowercase().as_str())) {
            return Err(Error::input(
                "an SPI analyser's export has no D/C, so its commands cannot be told from its data",
            )
            .with_hint(RAW_HINT));
        }
        if capture.names.len() > MOST_CHANNELS {
            return Err(Error::input(format!("it has more than the limit of {MOST_CHANNELS} channels")));
        }
        Ok(capture)
    }

    /// Gives the line's length, which is 0 at the end.
    fn read_line(&mut self, line: &mut String, number: usize) -> Result<u64> {
        line.clear();
        let length = (&mut self.rows).take(LONGEST_LINE).read_line(line).map_err(files::unreadable)? as u64;
        if length == LONGEST_LINE {
            return Err(Error::input(format!("line {number}: it is longer than the limit of {LONGEST_LINE} bytes")));
        }
        Ok(length)
    }

    /// A row's time, and the level of each column.
    fn parse(&self, row: &str) -> Option<(f64, u32)> {
        let mut cells = cells(row, self.separator);
        let time = cells.next()?;
        let seconds: f64 = time.parse().or_else(|_| time.replace(',', ".").parse()).ok()?;
        let mut levels = 0;
        for column in 0..self.names.len() {
            levels |= match cells.next()? {
                "0" => 0,
                "1" => 1 << column,
                _ => return None,
            };
        }
        (seconds.is_finite() && cells.all(str::is_empty)).then_some((seconds, levels))
    }
}

impl Capture for Saleae<'_> {
    /// An export of some channels keeps their numbers in the names that they have by default.
    fn channels(&self) -> Vec<Channel> {
        let own_number = |name: &String| name.to_lowercase().strip_prefix("channel ")?.parse().ok();
        let own: Option<Vec<usize>> = self.names.iter().map(own_number).collect();
        let numbers =
            own.filter(|own| own.is_sorted_by(|a, b| a < b)).unwrap_or_else(|| (0..self.names.len()).collect());
        numbers.into_iter().zip(self.names.clone()).map(|(number, name)| Channel { number, name }).collect()
    }

    fn replay(&mut self, numbers: &[usize], listener: &mut Listener) -> Result<()> {
        const ROWS_BETWEEN_REPORTS: usize = 1 << 14;
        let channels = self.channels();
        let columns: Vec<_> =
            numbers.iter().filter_map(|&number| channels.iter().position(|channel| channel.number == number)).collect();
        let mut row = String::new();
        self.rows.rewind().map_err(files::unreadable)?;
        let mut done = self.read_line(&mut row, 1)?;
        let mut last_seconds = f64::NEG_INFINITY;
        for line in 2.. {
            match self.read_line(&mut row, line)? {
                0 => break,
                length => done += length,
            }
            if cells(&row, self.separator).all(str::is_empty) {
                continue;
            }
            let (seconds, all) = self.parse(&row).ok_or_else(|| {
                Error::input(format!(
                    "line {line}: {} is not a time and a level for each channel",
                    text::excerpt(row.trim())
                ))
                .with_hint(RAW_HINT)
            })?;
            if seconds < std::mem::replace(&mut last_seconds, seconds) {
                return Err(Error::input(format!("line {line}: the time runs backwards")));
            }
            (listener.on_change)(seconds, columns.iter().rfold(0, |levels, column| levels << 1 | all >> column & 1))?;
            if line % ROWS_BETWEEN_REPORTS == 0 {
                (listener.on_progress)(done as f64 / self.length as f64);
            }
        }
        Ok(())
    }
}
