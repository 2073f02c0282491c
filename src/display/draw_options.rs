//! What a draw may be asked, and the checks on that which need only the panel.

use crate::catalogue::Panel;
use crate::error::{Error, Result};
use crate::frame::Ink;
use crate::panel::{Refresh, Vcom};
use crate::text;
use crate::waveform::Waveform;

/// How to draw.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DrawOptions {
    /// The kind of refresh. A partial or fast one becomes a full one when that is due.
    pub refresh: Refresh,
    /// How many partial or fast refreshes may follow a full one.
    pub full_every: u32,
    /// Whether to skip the refresh if the glass has shown this frame for less than a day.
    pub if_changed: bool,
    /// Any of the panel's inks.
    pub border: Ink,
    /// The temperature that picks the factory waveform, in place of the sensor's.
    pub celsius: Option<i8>,
    /// VCOM for this draw only.
    pub vcom: Option<Vcom>,
    /// A waveform for this draw only. It may give the panel a kind of refresh that it lacks.
    pub waveform: Option<Waveform>,
    /// As for [`Display::upload_waveform`](crate::Display::upload_waveform).
    pub force: bool,
    /// Whether to read RAM back, and refresh only if it is right.
    pub verify: bool,
}

impl Default for DrawOptions {
    fn default() -> Self {
        Self {
            refresh: Refresh::Full,
            full_every: 5,
            if_changed: false,
            border: Ink::White,
            celsius: None,
            vcom: None,
            waveform: None,
            force: false,
            verify: false,
        }
    }
}

impl DrawOptions {
    /// Makes the checks that need only the panel. A draw makes them too, before a pin moves.
    pub fn check(&self, panel: &Panel) -> Result<()> {
        panel.surface_for_any_waveform(self.refresh)?;
        self.waveform.iter().try_for_each(|waveform| waveform.require_refresh(self.refresh))?;
        if !panel.inks().has(self.border) {
            let inks: Vec<_> = panel.inks().iter().collect();
            return Err(Error::usage(format!("{} cannot show that border", panel.name()))
                .with_hint(format!("use {}", text::alternatives(&inks))));
        }
        let driver = panel.driver();
        let blame_panel = |lack: Error| lack.prefixed(panel.name());
        driver.drawing()?.check_options(self.border, self.celsius).map_err(blame_panel)?;
        if self.verify {
            driver.ram_reading().map_err(blame_panel)?;
        }
        self.vcom.map(|vcom| panel.vcom_code(vcom)).transpose().map(drop)
    }
}
