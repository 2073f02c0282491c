//! A user's VCOM and waveform: checking them, sending them, and remembering them until `init`.

use super::session::Session;
use super::{Display, Event};
use crate::error::{Error, ErrorKind, Result};
use crate::panel::{Controller, Spec, Vcom};
use crate::ssd16xx::setup;
use crate::ssd16xx::update::Update;
use crate::waveform::Waveform;

impl Session<'_> {
    /// Where reads work, fails unless the silicon takes this waveform.
    pub(super) fn match_silicon(&mut self, panel: &Spec, waveform: &Waveform, force: bool) -> Result<()> {
        if !panel.controller.readable {
            return Ok(());
        }
        let probed = match self.identify(Some(panel)) {
            Err(error) if error.kind() == ErrorKind::NoReads => None,
            silicon => silicon?.layout,
        };
        let (layout, length) = (waveform.layout(), waveform.layout().length());
        match (probed, panel.also_ships_with) {
            (Some(found), _) if found != layout => {
                let (takes, names) = (found.length(), Controller::names_with_layout(found));
                let message =
                    format!("the waveform has {length} bytes, but this controller takes {takes}: it is an {names}");
                Err(Error::new(ErrorKind::Check, message)
                    .with_hint("use a waveform for that silicon; `epd init` forgets a remembered one"))
            }
            (None, Some(other)) => {
                let doubt = format!(
                    "{} ships with {} or {}, and reads cannot tell which is here",
                    panel.name, panel.controller.name, other.name
                );
                if panel.controller_in_doubt && layout != other.layout && !force {
                    return Err(Error::new(ErrorKind::NoReads, doubt).with_hint(format!(
                        "wire D2 to SDA, or add --force if you know that it takes {length} bytes"
                    )));
                }
                self.emit(Event::Warning(doubt));
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

impl Display {
    /// The checks on a user's waveform that need no hardware.
    pub(super) fn admit(&mut self, waveform: &Waveform, force: bool) -> Result<()> {
        Waveform::among(&self.panel()?.spec().layouts(), waveform.bytes())?;
        match waveform.imbalance() {
            Some(imbalance) if imbalance.is_harmful() && !force => {
                return Err(Error::input(imbalance.to_string()).with_hint(
                    "that can damage the ink for good; `epd lut show` gives each row, and --force sends it anyway",
                ));
            }
            Some(imbalance) => self.emit(Event::Warning(imbalance.to_string())),
            None => {}
        }
        Ok(())
    }

    /// Resets and configures the controller without changing the glass, and forgets the VCOM and
    /// waveform remembered for this bridge and panel. Says whether there were any.
    pub fn init(&mut self) -> Result<bool> {
        let panel = self.panel()?.spec().clone();
        self.job(|session, record| {
            // First, so that a bad override is gone even if the panel then fails.
            let remembered = record.overrides.contains_key(&panel.name);
            if remembered {
                session.store.update(|record| drop(record.overrides.remove(&panel.name)))?;
            }
            session.run(&setup::configure(&panel)).map(|_| remembered)
        })
    }

    /// Writes VCOM, and remembers it for later draws. Gives the code that it was rounded to.
    pub fn set_vcom(&mut self, vcom: Vcom) -> Result<u8> {
        let panel = self.panel()?.spec().clone();
        let code = vcom.code_for(panel.controller)?;
        self.job(|session, _| {
            session.run(&Update { vcom: Some(code), ..Update::plain(&panel, &Default::default()) }.load())?;
            session.store.update(|record| record.overrides.entry(panel.name).or_default().vcom = Some(code))
        })?;
        Ok(code)
    }

    /// Checks and uploads a waveform, and remembers it for later draws. `force` lets through a harmful
    /// DC imbalance, and silicon that is in doubt and cannot be probed.
    pub fn upload_waveform(&mut self, waveform: &Waveform, force: bool) -> Result<()> {
        self.admit(waveform, force)?;
        let panel = self.panel()?.spec().clone();
        self.job(|session, _| {
            session.match_silicon(&panel, waveform, force)?;
            session.run(&Update { waveform: Some(waveform), ..Update::plain(&panel, &Default::default()) }.load())?;
            session
                .store
                .update(|record| record.overrides.entry(panel.name).or_default().waveform = Some(waveform.clone()))
        })
    }
}
