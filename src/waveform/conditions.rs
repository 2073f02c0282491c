//! The frame rate and the voltages that a drive runs at.

use std::collections::BTreeMap;

use crate::error::{Error, Result};
use crate::text::{excerpt, named};

/// How far a controller's frame rate may be from a waveform's.
const RATE_TOLERANCE: f64 = 0.05;

/// One of the supplies that a controller makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Rail {
    /// The source level towards black.
    Vsh1,
    /// The source level towards the third ink.
    Vsh2,
    /// The source level towards white.
    Vsl,
    /// The level that opens a row's transistors.
    Gate,
    /// The steady level of the common electrode.
    Vcom,
}

named!(Rail, "voltage", { "VSH1" => Vsh1, "VSH2" => Vsh2, "VSL" => Vsl, "gate" => Gate, "vcom" => Vcom });

/// What a waveform brings beside its rows. What it lacks is left to the panel.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Conditions {
    pub millihertz: Option<u32>,
    pub millivolts: BTreeMap<Rail, i32>,
    /// What only one layout's codec understands, by that codec's own keys.
    pub codes: BTreeMap<String, String>,
}

impl Conditions {
    pub fn hertz(&self) -> Option<f64> {
        self.millihertz.map(|millihertz| f64::from(millihertz) / 1e3)
    }

    /// A tenth of a hertz is finer than any controller's oscillator is trimmed.
    pub fn set_hertz(&mut self, hertz: Option<f64>) {
        self.millihertz = hertz.map(|hertz| 100 * (10.0 * hertz).round() as u32);
    }

    /// Of a controller's settings and their rates, the first of the nearest. `None` if no rate is asked for.
    pub fn nearest_rate<T>(&self, rates: impl IntoIterator<Item = (T, f64)>) -> Result<Option<T>> {
        let Some(wanted) = self.hertz() else { return Ok(None) };
        // Rates that are closer than a two-hundredth count as equally near.
        let nearest = rates.into_iter().min_by_key(|(_, hertz)| (200.0 * (hertz / wanted - 1.0).abs()) as u32);
        let error = Error::input(format!("the controller has no known frame rate within 5% of {wanted} Hz"));
        match nearest {
            Some((setting, hertz)) if (hertz / wanted - 1.0).abs() <= RATE_TOLERANCE => Ok(Some(setting)),
            Some((_, hertz)) => Err(error.with_hint(format!("the nearest is {hertz:.1} Hz"))),
            None => Err(error),
        }
    }

    /// Of a controller's codes and their millivolts, the nearest. `None` if that voltage is not asked for.
    pub fn nearest_code(&self, rail: Rail, table: impl IntoIterator<Item = (u8, i32)>) -> Result<Option<u8>> {
        let Some(&wanted) = self.millivolts.get(&rail) else { return Ok(None) };
        let mut table: Vec<_> = table.into_iter().collect();
        table.sort_by_key(|(_, millivolts)| millivolts.abs());
        let volts = |millivolts: i32| f64::from(millivolts) / 1e3;
        let error = Error::input(format!("the controller has no known code for a {rail} of {} volts", volts(wanted)));
        let (Some(&(_, weakest)), Some(&(_, strongest))) = (table.first(), table.last()) else {
            return Err(error.with_hint(format!("leave {rail} out")));
        };
        if !(weakest.abs()..=strongest.abs()).contains(&wanted.abs()) {
            return Err(error.with_hint(format!("its {rail} goes from {} to {} V", volts(weakest), volts(strongest))));
        }
        Ok(table.into_iter().min_by_key(|(_, millivolts)| millivolts.abs_diff(wanted)).map(|(code, _)| code))
    }

    /// Takes out a code that is written in hex.
    pub fn take_code(&mut self, key: &str) -> Result<Option<Vec<u8>>> {
        let Some(value) = self.codes.remove(key) else { return Ok(None) };
        let bytes = hex::decode(value.replace(' ', ""));
        bytes
            .map(Some)
            .map_err(|_| Error::input(format!("the code `{key}` must be bytes in hex, not {}", excerpt(&value))))
    }

    /// A warning for each code that the codec has not taken out.
    pub fn skipped_codes(&self) -> Vec<String> {
        self.codes
            .keys()
            .map(|key| format!("the code {} is skipped: epd cannot give it to this controller", excerpt(key)))
            .collect()
    }

    pub fn volts(&self, rail: Rail) -> Option<f64> {
        self.millivolts.get(&rail).map(|&millivolts| f64::from(millivolts) / 1e3)
    }
}
