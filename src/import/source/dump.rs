//! Hex dumps, and what logic analysers export of an SPI bus.

use crate::error::{Error, Result};
use crate::import::code;
use crate::text::excerpt;

/// A `*` in a dump can ask for any length.
const LONGEST_DUMP: usize = 1 << 20;

struct DumpLine<'a> {
    number: usize,
    text: &'a str,
}

impl DumpLine<'_> {
    fn blame(&self, problem: impl Into<String>) -> Error {
        Error::input(problem).in_input(format_args!("line {}", self.number))
    }

    fn not_bytes(&self, part: &str) -> Error {
        self.blame(format!("{} is not bytes in hex", excerpt(part.trim())))
    }
}

/// The bytes, if the text is of one of these kinds.
pub(super) fn bytes(text: &str) -> Option<Result<Vec<u8>>> {
    let lines = (1..).zip(text.lines()).map(|(number, text)| DumpLine { number, text: text.trim_start() });
    // The command that made it is often pasted too.
    let lines: Vec<_> = lines.filter(|line| !line.text.is_empty() && !line.text.starts_with("$ ")).collect();
    let first = lines.first()?.text;
    // Where a comma marks the decimals, a spreadsheet parts the cells with something else.
    let separator = [';', '\t'].into_iter().find(|&separator| first.contains(separator)).unwrap_or(',');
    if sigrok_values(first).is_some() {
        Some(sigrok(&lines))
    } else if let Some(column) = cells(first, separator).position(|cell| cell.eq_ignore_ascii_case("mosi")) {
        Some(saleae(&lines[1..], separator, column, cells(first, separator).count()))
    } else {
        starts_hex_dump(first).then(|| hex_dump(&lines))
    }
}

fn spaced_bytes(text: &str) -> Option<Vec<u8>> {
    let words: Option<Vec<_>> = text.split_whitespace().map(|word| hex::decode(word).ok()).collect();
    words.map(|words| words.concat())
}

/// What follows `spi-1:`, which sample numbers may lead.
fn sigrok_values(line: &str) -> Option<&str> {
    let (label, values) = line.split_once(':')?;
    label.split_whitespace().last()?.strip_prefix("spi-")?.parse::<u8>().ok().map(|_| values)
}

fn sigrok(lines: &[DumpLine]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for line in lines {
        let values = sigrok_values(line.text).and_then(|values| spaced_bytes(&values.replace('"', "")));
        bytes.extend(values.ok_or_else(|| line.not_bytes(line.text).with_hint("export only spi=mosi-data"))?);
    }
    Ok(bytes)
}

fn cells(line: &str, separator: char) -> impl Iterator<Item = &str> {
    line.split(separator).map(|cell| cell.trim().trim_matches('"'))
}

fn saleae(rows: &[DumpLine], separator: char, column: usize, columns: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for row in rows {
        if cells(row.text, separator).count() > columns {
            return Err(row.blame("this row has more cells than the heading").with_hint("export it in hexadecimal"));
        }
        // The rows for the chip select's edges have no value.
        let Some(cell) = cells(row.text, separator).nth(column).filter(|cell| !cell.is_empty()) else { continue };
        let number = cell.rsplit_once('(').map_or(cell, |(_, hex)| hex.trim_end_matches(')'));
        bytes.push(code::byte(number).ok_or_else(|| row.not_bytes(cell).with_hint("export it in hexadecimal"))?);
    }
    Ok(bytes)
}

/// An offset of 0, then `xxd`'s colon, `hexdump -C`'s bar, or the seven digits of `od` and plain `hexdump`.
fn starts_hex_dump(line: &str) -> bool {
    let after_zeros = line.trim_start_matches('0');
    match line.len() - after_zeros.len() {
        7 => after_zeros.starts_with([' ', ':']),
        4.. => after_zeros.starts_with(':') || (after_zeros.starts_with("  ") && line.contains('|')),
        _ => false,
    }
}

fn hex_dump(lines: &[DumpLine]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut last_row = Vec::new();
    let mut repeats = false;
    for line in lines {
        if line.text.trim_end() == "*" {
            repeats = !last_row.is_empty();
            continue;
        }
        let (label, rest) = line.text.split_at(line.text.find([' ', ':']).unwrap_or(line.text.len()));
        // od counts in octal.
        let radix = if label.len() == 7 && !rest.starts_with(':') { 8 } else { 16 };
        let row = row_bytes(line, rest)?;
        let offset = usize::from_str_radix(label, radix).map_err(|_| line.not_bytes(label))?;
        while repeats && bytes.len() < offset.min(LONGEST_DUMP) {
            bytes.extend(&last_row);
        }
        if offset != bytes.len() {
            return Err(line.blame(format!("the dump skips from byte {} to byte {offset}", bytes.len())));
        }
        bytes.extend(&row);
        last_row = row;
        repeats = false;
    }
    match lines.last() {
        Some(star) if repeats => Err(star.blame("the dump ends in `*`, so its length is unknown")),
        _ => Ok(bytes),
    }
}

/// The bytes of what follows a line's offset.
fn row_bytes(line: &DumpLine, rest: &str) -> Result<Vec<u8>> {
    let Some(xxd) = rest.strip_prefix(':') else {
        let digits = rest.split('|').next().unwrap_or_default();
        if digits.split_whitespace().any(|word| word.len() > 2) {
            return Err(line.blame("a dump in words swaps their bytes").with_hint("use `hexdump -C` or `xxd`"));
        }
        return spaced_bytes(digits).ok_or_else(|| line.not_bytes(digits));
    };
    let (digits, shown) = xxd.trim_start().split_once("  ").unwrap_or((xxd, ""));
    let row = spaced_bytes(digits).ok_or_else(|| line.not_bytes(digits))?;
    // `xxd -e` turns each word round, which only its column of text gives away.
    let as_text: String =
        row.iter().map(|&byte| if (32..127).contains(&byte) { char::from(byte) } else { '.' }).collect();
    if !shown.trim().is_empty() && shown.trim() != as_text.trim() {
        return Err(line.blame("the text beside the bytes does not match them").with_hint("use `xxd` with no options"));
    }
    Ok(row)
}
