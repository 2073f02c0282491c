//! Finding out whether reads work, and which silicon answers.

use super::session::Session;
use super::{Display, Event};
use crate::error::{Error, ErrorKind, Result};
use crate::panel::{CONTROLLERS, Controller, Spec};
use crate::ssd16xx::{Status, inspect, setup};
use crate::waveform::Layout;

/// What is known of the controller.
#[derive(Clone, Copy)]
pub(super) struct Silicon {
    /// What the probe found, unless it was unclear.
    pub layout: Option<Layout>,
    /// A controller whose registers are like this one's.
    pub like: Option<&'static Controller>,
}

pub(super) fn no_reads(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::NoReads, message)
}

/// Fails if the panel's controller has no way to answer.
pub(super) fn require_readable(panel: &Spec) -> Result<()> {
    let write_only = || {
        no_reads(format!("{} is write-only: its {} cannot be read over SPI", panel.name, panel.controller.name))
            .with_hint("drawing, set-vcom and lut upload work without reads")
    };
    panel.controller.readable.then_some(()).ok_or_else(write_only)
}

pub(super) fn decode_status(reply: &[u8], panel: Option<&Spec>) -> Result<Status> {
    let raw = reply.first().copied().unwrap_or_default();
    Status::decode(raw).ok_or_else(|| {
        let or_write_only = if panel.is_none() { ", or the controller is a write-only SSD1607 or SSD1608" } else { "" };
        no_reads(format!("the controller does not answer reads: D2 may not be wired to SDA{or_write_only}")).with_hint(
            "join D1 and D2 at SDA, and check --bus; a board with a one-way buffer on SDA, such as Adafruit's, cannot be read",
        )
    })
}

impl Session<'_> {
    /// Wakes the controller, and fails unless it answers a read.
    pub fn confirm_reads(&mut self, panel: Option<&Spec>) -> Result<()> {
        self.run(&setup::wake(None))?;
        decode_status(&self.read(&inspect::bare_status())?, panel).map(drop)
    }

    /// Probes the controller, and leaves it awake with its reset values.
    pub fn identify(&mut self, panel: Option<&Spec>) -> Result<Silicon> {
        self.confirm_reads(panel)?;
        let layout = inspect::probed_layout(&self.read(&inspect::probe())?);
        let like = match layout {
            Some(layout) => {
                let expected = panel.into_iter().flat_map(Spec::controllers);
                expected.chain(&CONTROLLERS).find(|controller| controller.layout == layout)
            }
            None => {
                self.emit(Event::Warning("the probe is unclear: this controller does not read its LUT back".into()));
                panel.filter(|panel| panel.also_ships_with.is_none()).map(|panel| panel.controller)
            }
        };
        self.run(&setup::wake(like))?;
        Ok(Silicon { layout, like })
    }
}

impl Display {
    /// Runs a job that needs reads, on a controller that has been probed.
    pub(super) fn reading<T>(&mut self, work: impl FnOnce(&mut Session, Silicon) -> Result<T>) -> Result<T> {
        let panel = self.readable_panel()?;
        self.job(|session, _| session.identify(panel.as_ref()).and_then(|silicon| work(session, silicon)))
    }

    /// The panel, if one was named. Fails if it is write-only.
    pub(super) fn readable_panel(&self) -> Result<Option<Spec>> {
        self.panel.as_ref().map(|panel| require_readable(panel.spec()).map(|()| panel.spec().clone())).transpose()
    }
}
