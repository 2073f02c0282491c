//! Writes the text form.

use std::fmt;

use super::{VERSION, phases};
use crate::waveform::drive::Drive;

impl fmt::Display for Drive {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let conditions = &self.conditions;
        writeln!(f, "version = {VERSION}\nrefresh = \"{}\"", self.refresh)?;
        if let Some(hertz) = conditions.hertz() {
            writeln!(f, "hertz = {hertz}")?;
        }
        if !conditions.millivolts.is_empty() {
            writeln!(f, "\n[volts]")?;
        }
        for (rail, &millivolts) in &conditions.millivolts {
            writeln!(f, "{rail} = {}", f64::from(millivolts) / 1e3)?;
        }
        writeln!(f, "\n[rows]")?;
        for (name, row) in &self.rows {
            writeln!(f, "{name} = \"{}\"", phases::write(row))?;
        }
        if conditions.codes.is_empty() {
            return Ok(());
        }
        // These may be a user's own text, which the crate escapes.
        write!(f, "\n[codes]\n{}", toml::to_string(&conditions.codes).map_err(|_| fmt::Error)?)
    }
}
