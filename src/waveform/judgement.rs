//! The one place that judges whether a waveform may drive the glass.

use super::balance::RowUse;
use super::drive::Drive;
use super::layout::Layout;
use super::model::Waveform;
use super::refresh::Refresh;
use super::row::Row;
use crate::error::{Error, Parameter, Result};

/// This is over three minutes at the usual rate. The longest waveform that we found in use has 4135.
const MOST_FRAMES: u32 = 10_000;

/// The refresh that a waveform is about to drive.
#[derive(Clone, Copy, Debug)]
pub struct Purpose {
    /// Its kind, if that is known.
    pub refresh: Option<Refresh>,
    /// Whether the glass has red or yellow ink, if the glass is known.
    pub has_accent: Option<bool>,
    /// The frame rate on this controller and glass, where it is known.
    pub hertz: Option<f64>,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Judgement {
    /// Why the waveform may harm the ink. It is then sent only by force.
    pub hazard: Option<String>,
    pub warnings: Vec<String>,
}

impl Waveform {
    /// Fails if it was [written](Self::written) for another kind of refresh. Bytes may drive any.
    pub fn require_refresh(&self, asked: Refresh) -> Result<()> {
        let Some(written) = self.written().map(Drive::refresh).filter(|&written| written != asked) else {
            return Ok(());
        };
        Err(Error::usage(format!("the waveform is written for a {written} refresh, and not for a {asked} one"))
            .with_hint("name that kind")
            .about_value(Parameter::Refresh, written.name())
            .and_hint(", or change `refresh` in its file"))
    }

    /// Why it may harm the ink in the kind of refresh that it seems made for: it is far too long, or far
    /// out of DC balance. A draw judges it again for the refresh that it drives, and sends a hazard only by force.
    pub fn hazard(&self) -> Option<String> {
        judge(self, Purpose { refresh: self.written().map(Drive::refresh), has_accent: None, hertz: self.hertz() })
            .hazard
    }
}

pub fn judge(waveform: &Waveform, purpose: Purpose) -> Judgement {
    let mut judgement = Judgement::default();
    let row_use = purpose.refresh.map_or(waveform.likely_use(), RowUse::of);
    if let Some(imbalance) = waveform.imbalance_in(row_use) {
        let mut finding = imbalance.to_string();
        if row_use == RowUse::Repeated && waveform.looks_partial() {
            finding += "; it looks made for a partial refresh, and this is not one";
        }
        if imbalance.is_harmful() {
            judgement.hazard = Some(finding);
        } else {
            judgement.warnings.push(finding);
        }
    }
    if purpose.refresh.is_some_and(|refresh| refresh != Refresh::Grey) && waveform.likely_refresh() == Refresh::Grey {
        judgement.warnings.push("the waveform looks made for a grey refresh, and this is not one".into());
    }
    let frames = waveform.frames();
    if frames > MOST_FRAMES {
        let minutes = waveform.duration(purpose.hertz).as_secs_f64() / 60.0;
        judgement.hazard = Some(format!(
            "the waveform has {frames} frames, about {minutes:.0} minutes, and the limit is {MOST_FRAMES}"
        ));
    }
    let mut lengths = waveform.rows().iter().map(Row::frames).filter(|&length| length > 0);
    if waveform.layout().is_table_set()
        && let Some(shorter) = lengths.find(|&length| length != frames)
    {
        judgement
            .warnings
            .push(format!("the tables do not last alike: one has {shorter} frames, and another {frames}"));
    }
    // The 30-byte layout has no level for a third ink.
    let moves_accent = purpose.has_accent == Some(true) && purpose.refresh != Some(Refresh::Partial);
    if moves_accent && !waveform.drives_accent() && waveform.layout() != Layout::Bytes30 {
        judgement
            .warnings
            .push("the waveform never drives the third ink, so it looks made for black-and-white glass".into());
    }
    judgement
}
