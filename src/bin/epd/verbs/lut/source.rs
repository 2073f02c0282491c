//! The waveform that a verb without hardware works on.

use std::path::Path;

use epd::waveform::{Design, Drive};
use epd::{Panel, Result, Waveform, files};

use crate::arguments::WaveformOptions;
use crate::arguments::parsers::usage;

pub struct Source {
    pub title: String,
    pub waveform: Waveform,
    /// Whether it is as the panel would run it.
    pub is_fitted: bool,
}

impl Source {
    /// A waveform for another controller than the panel's is read all the same.
    pub fn load(path: &Path, options: &WaveformOptions, panel: Option<&Panel>) -> Result<Self> {
        let title = files::input_name(path);
        // The panel settles a doubt about the layout, but a pipe can be read only once.
        let for_panel = panel.filter(|_| path.is_file()).and_then(|panel| options.load(path, Some(panel)).ok());
        let found = for_panel.map_or_else(|| options.load(path, None), Ok)?;
        let fitted = panel.and_then(|panel| panel.fit_waveform(&found).ok());
        Ok(Self { title, is_fitted: fitted.is_some(), waveform: fitted.unwrap_or(found) })
    }

    pub fn built_in(design: Design, panel: Option<&Panel>) -> Result<Self> {
        let lacking = |panel: &Panel| usage(format!("epd has no {design} waveform for {}", panel.controller()));
        let waveform = match panel {
            Some(panel) => panel.built_in_waveform(design).ok_or_else(|| lacking(panel))?,
            None => Waveform::from_drive(&Drive::from(design))?,
        };
        Ok(Self {
            title: format!("epd's own {design} waveform, untried on glass"),
            waveform,
            is_fitted: panel.is_some(),
        })
    }
}
