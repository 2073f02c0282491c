//! Reads the text form, and gives each mistake its line.

use std::collections::BTreeMap;
use std::str::FromStr;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{VERSION, phases};
use crate::error::{Error, Result};
use crate::text::{self, excerpt};
use crate::waveform::conditions::{Conditions, Rail};
use crate::waveform::drive::{Drive, LONGEST_DRIVE, RowName, Segment};
use crate::waveform::refresh::Refresh;

const KEYS: [&str; 6] = ["version", "refresh", "hertz", "volts", "rows", "codes"];

/// A key of the file, in lower case, with its value.
struct Entry<'a> {
    file: &'a str,
    key: String,
    start: usize,
    value: &'a Spanned<DeValue<'a>>,
}

impl FromStr for Drive {
    type Err = Error;

    fn from_str(file: &str) -> Result<Self> {
        let document = DeTable::parse(file).map_err(|error| {
            let line = text::line_at(file, error.span().map_or(0, |span| span.start));
            Error::input(error.message().trim()).in_input(format_args!("line {line}"))
        })?;
        let entries = entries_of(file, document.get_ref())?;
        let find = |key: &str| entries.iter().find(|entry| entry.key == key);
        let require = |key: &str, example: &str| {
            find(key).ok_or_else(|| Error::input(format!("`{key}` is missing")).with_hint(format!("add {example}")))
        };
        // A later version may have other keys, so the version is judged first.
        let version = require("version", &format!("`version = {VERSION}` as the first line"))?;
        if version.number()? != VERSION as f64 {
            return Err(version.blame(Error::input(format!("this epd reads only version {VERSION}"))));
        }
        if let Some(unknown) = entries.iter().find(|entry| !KEYS.contains(&entry.key.as_str())) {
            let error = Error::input(format!("unknown key {}", excerpt(&unknown.key)));
            return Err(unknown.blame(error.with_hint(text::suggest(&unknown.key, &KEYS))));
        }
        let kind = require("refresh", "a line such as `refresh = \"full\"` before the tables")?;
        let refresh = kind.string()?.parse().map_err(|error| kind.blame(error))?;
        let rows = read_rows(require("rows", "a table `[rows]`")?, refresh)?;
        let conditions = Conditions {
            millihertz: find("hertz").map(read_rate).transpose()?,
            millivolts: find("volts").map(read_volts).transpose()?.unwrap_or_default(),
            codes: find("codes").map(read_codes).transpose()?.unwrap_or_default(),
        };
        Ok(Self { refresh, rows, conditions })
    }
}

fn read_rows(table: &Entry, refresh: Refresh) -> Result<BTreeMap<RowName, Vec<Segment>>> {
    let allowed = [RowName::needed_by(refresh), RowName::optional_in(refresh)].concat();
    let mut rows = BTreeMap::new();
    for entry in table.entries()? {
        let name: RowName = entry.key.parse().map_err(|error| entry.blame(error))?;
        if !allowed.contains(&name) {
            let error = Error::input(format!("a {refresh} refresh has no row `{name}`"));
            return Err(entry.blame(error.with_hint(format!("use {}", text::alternatives(&allowed)))));
        }
        let row = phases::read(entry.string()?).map_err(|error| entry.blame(error))?;
        if Segment::frames(&row) > LONGEST_DRIVE {
            return Err(
                entry.blame(Error::input(format!("`{name}` is longer than the limit of {LONGEST_DRIVE} frames")))
            );
        }
        rows.insert(name, row);
    }
    if let Some(missing) = RowName::needed_by(refresh).iter().find(|name| !rows.contains_key(name)) {
        return Err(table.blame(Error::input(format!("a {refresh} refresh needs the row `{missing}`"))));
    }
    Ok(rows)
}

fn read_rate(entry: &Entry) -> Result<u32> {
    let hertz = entry.number()?;
    if !(1.0..=1e6).contains(&hertz) {
        return Err(entry.blame(Error::input(format!("{hertz} Hz is no controller's frame rate"))));
    }
    Ok((1e3 * hertz).round() as u32)
}

fn read_volts(table: &Entry) -> Result<BTreeMap<Rail, i32>> {
    let mut millivolts = BTreeMap::new();
    for entry in table.entries()? {
        let rail: Rail = entry.key.parse().map_err(|error| entry.blame(error))?;
        let volts = entry.number()?;
        let is_negative = matches!(rail, Rail::Vsl | Rail::Vcom);
        if !(0.0..=1000.0).contains(&if is_negative { -volts } else { volts }) {
            let sign = if is_negative { "negative" } else { "positive" };
            return Err(entry.blame(Error::input(format!("`{rail}` must be a {sign} number of volts"))));
        }
        millivolts.insert(rail, (1e3 * volts).round() as i32);
    }
    Ok(millivolts)
}

/// A value of any type may be here, since only a codec knows its own keys.
fn read_codes(table: &Entry) -> Result<BTreeMap<String, String>> {
    let mut codes = BTreeMap::new();
    for entry in table.entries()? {
        let as_written = entry.file.get(entry.value.span()).unwrap_or_default();
        codes.insert(entry.key.clone(), entry.string().unwrap_or(as_written).to_owned());
    }
    Ok(codes)
}

/// The entries in the order of their lines.
fn entries_of<'a>(file: &'a str, table: &'a DeTable<'a>) -> Result<Vec<Entry<'a>>> {
    let mut by_key = BTreeMap::new();
    for (key, value) in table {
        let entry = Entry { file, key: key.get_ref().to_lowercase(), start: key.span().start, value };
        if let Some(twin) = by_key.insert(entry.key.clone(), entry) {
            return Err(twin.blame(Error::input(format!("{} is given twice", excerpt(&twin.key)))));
        }
    }
    let mut entries: Vec<_> = by_key.into_values().collect();
    entries.sort_by_key(|entry| entry.start);
    Ok(entries)
}

impl<'a> Entry<'a> {
    fn blame(&self, error: Error) -> Error {
        error.in_input(format_args!("line {}", text::line_at(self.file, self.start)))
    }

    fn must_be(&self, kind: &str) -> Error {
        self.blame(Error::input(format!("{} must be {kind}", excerpt(&self.key))))
    }

    fn string(&self) -> Result<&'a str> {
        self.value.get_ref().as_str().ok_or_else(|| self.must_be("text in quotes"))
    }

    fn number(&self) -> Result<f64> {
        let number = match self.value.get_ref() {
            DeValue::Integer(whole) if whole.radix() == 10 => whole.as_str().parse().ok(),
            DeValue::Float(float) => float.as_str().parse().ok(),
            _ => None,
        };
        number.ok_or_else(|| self.must_be("a decimal number, with no quotes"))
    }

    fn entries(&self) -> Result<Vec<Self>> {
        entries_of(self.file, self.value.get_ref().as_table().ok_or_else(|| self.must_be("a table"))?)
    }
}
