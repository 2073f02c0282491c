//! The simulator's glass and OTP, which last from run to run beside the state file.

use std::path::PathBuf;

use super::glass_file;
use crate::catalogue::Panel;
use crate::error::Result;
use crate::files;
use crate::frame::{Frame, Ink};
use crate::panel::Controller;
use crate::sim::{Fixture, SharedGlass, SimOptions, Simulator};
use crate::store::Store;
use crate::transport::mpsse::{Engine, MpsseLink};
use crate::transport::{Transport, Wiring};

/// What the simulator has on it when no panel is named.
const SIMULATED_BY_DEFAULT: &str = "2in13-rbw";

/// What the simulator's glass shows, and where that is saved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SimulatedGlass {
    /// What it shows.
    pub frame: Frame,
    /// A PNG of it, or a PPM in a build without the feature `pictures`.
    pub path: PathBuf,
}

/// A panel for a simulator that was at most told its controller.
fn default_panel(controller: Option<Controller>) -> Result<Panel> {
    let usual = Panel::find(SIMULATED_BY_DEFAULT)?;
    let other_family = controller.filter(|controller| controller.family() != usual.controller().family());
    Ok(Panel::with_controller_among(other_family.as_slice()).first().map_or(usual, |&panel| panel.clone()))
}

pub(super) struct Simulation {
    panel: Panel,
    options: SimOptions,
    glass: SharedGlass,
    glass_file: PathBuf,
    otp_file: PathBuf,
}

impl Simulation {
    /// The glass is as the last run left it, or white.
    pub fn new(named: Option<&Panel>, options: &SimOptions, store: &Store) -> Result<Self> {
        let panel = named.cloned().map_or_else(|| default_panel(options.controller), Ok)?;
        let glass_file = store.sibling(glass_file::EXTENSION);
        let earlier = glass_file::read(&glass_file, panel.width(), panel.height());
        let glass =
            SharedGlass::showing(earlier.unwrap_or_else(|| Frame::filled(panel.width(), panel.height(), Ink::White)));
        Ok(Self { panel, options: options.clone(), glass, glass_file, otp_file: store.sibling("otp") })
    }

    pub fn open(&self, wiring: &Wiring) -> Result<Box<dyn Transport>> {
        let fixture = Fixture {
            panel: self.panel.spec.clone(),
            setup: self.panel.setup.clone(),
            options: self.options.clone(),
            glass: self.glass.clone(),
            otp_file: Some(self.otp_file.clone()),
            is_forgiving: false,
        };
        let engine = Engine(Box::new(Simulator::wired(fixture, wiring.pins, wiring.bus, self.options.clock())?));
        Ok(Box::new(MpsseLink::new(engine, wiring)?))
    }

    pub fn save_glass(&self) -> Result<Option<SimulatedGlass>> {
        let frame = self.glass.frame();
        let picture = glass_file::encode(&frame)?;
        let in_state_folder = files::replace(&self.glass_file, &picture);
        let path = match &self.options.png {
            Some(copy) => files::replace(copy, &picture).map(|()| copy.clone())?,
            // The draw has already warned that the folder cannot be written.
            None if in_state_folder.is_err() => return Ok(None),
            None => self.glass_file.clone(),
        };
        Ok(Some(SimulatedGlass { frame, path }))
    }
}
