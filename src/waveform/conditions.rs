//! The frame rate and the voltages that a drive runs at.

use std::collections::BTreeMap;

use crate::text::named;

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

    pub fn volts(&self, rail: Rail) -> Option<f64> {
        self.millivolts.get(&rail).map(|&millivolts| f64::from(millivolts) / 1e3)
    }
}
