//! The public face of the library: jobs on one panel behind one bridge.

mod check;
mod device;
mod draw;
mod event;
mod history;
mod overrides;
mod reads;
mod session;
mod silicon;
mod simulation;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

pub use check::{Expectations, Finding, Verdict};
pub use device::Device;
pub use draw::{DrawOptions, Drawn};
pub use event::Event;
pub use simulation::SimulatedGlass;

use self::device::Kind;
use self::session::{Progress, Session};
use crate::bridge::{Bus, Clock, Engine, Link, Pins};
use crate::error::{Error, Result};
use crate::panel::{Panel, USUAL_RESET_PULSE};
use crate::sim::{Glass, Simulator};
use crate::store::{self, Record, Store};

/// What the simulator has on it when no panel is named.
const SIMULATED_BY_DEFAULT: &str = "2in13-rbw";

/// How a panel is wired, and how its jobs run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The control pins.
    pub pins: Pins,
    /// The kind of SPI.
    pub bus: Bus,
    /// The highest SPI clock in hertz, from 10 kHz up. The controller's own limit still holds.
    pub clock: Option<u32>,
    /// The longest wait for BUSY, in place of one that suits the work.
    pub timeout: Option<Duration>,
    /// Whether to report each step as an [`Event::Trace`].
    pub trace: bool,
    /// Where state is kept, in place of `EPD_STATE_DIR` or the platform's folder.
    pub state_folder: Option<PathBuf>,
    /// Set this from any thread to stop a job. A refresh that has begun is finished first.
    pub stop: Arc<AtomicBool>,
}

/// A panel behind a bridge.
///
/// The bridge is opened by the first job, once all that the host can check has been checked, and is
/// held until this is dropped. Every job ends with the analog supply off and the panel in deep sleep.
pub struct Display {
    device: Device,
    panel: Option<Panel>,
    settings: Settings,
    store: Store,
    observer: Box<dyn FnMut(Event) + Send>,
    link: Option<Link>,
    simulated_glass: Option<Glass>,
}

impl Display {
    /// Touches no hardware. With no panel, only reads and scripts work.
    pub fn new(device: Device, panel: Option<Panel>, settings: Settings) -> Result<Self> {
        if settings.clock.is_some_and(|hertz| hertz < Clock::SLOWEST) {
            return Err(
                Error::usage("the clock is too slow").with_hint("the slowest is 10kHz; a plain number is in hertz")
            );
        }
        let folder = settings.state_folder.clone().map_or_else(store::default_folder, Ok)?;
        let store = Store::new(&folder, device.port(), device.serial());
        Ok(Self { device, panel, settings, store, observer: Box::new(drop), link: None, simulated_glass: None })
    }

    /// Calls `observer` with progress, notes and warnings.
    pub fn on_event(&mut self, observer: impl FnMut(Event) + Send + 'static) {
        self.observer = Box::new(observer);
    }

    /// The bridge.
    pub fn device(&self) -> &Device {
        &self.device
    }

    /// The panel. Fails if none was named.
    pub fn panel(&self) -> Result<&Panel> {
        self.panel.as_ref().ok_or_else(|| Error::usage("this job needs to know the panel"))
    }

    fn emit(&mut self, event: Event) {
        (self.observer)(event);
    }

    fn clock(&mut self) -> Clock {
        let allowed = self.panel.as_ref().map_or(Clock::READ, |panel| panel.spec().controller.max_clock);
        let asked = self.settings.clock.unwrap_or(allowed);
        if asked > allowed {
            let megahertz = f64::from(allowed) / 1e6;
            self.emit(Event::Warning(format!(
                "the clock is lowered to {megahertz} MHz, the most that the controller allows"
            )));
        }
        Clock::at_most(asked.min(allowed))
    }

    fn connect(&mut self) -> Result<Link> {
        let Settings { pins, bus, .. } = self.settings;
        let engine = match &self.device.0 {
            Kind::Usb(bridge) => bridge.open()?,
            Kind::Simulator { options, .. } => {
                let panel = self.panel.clone().map_or_else(|| Panel::find(SIMULATED_BY_DEFAULT), Ok)?;
                let glass = simulation::restore(&self.store.sibling("png"), panel.spec());
                self.simulated_glass = Some(glass.clone());
                Engine(Box::new(Simulator::new(panel.spec(), pins, bus, options, glass)))
            }
        };
        Link::new(engine, pins, bus, self.clock())
    }

    /// Saves the simulator's glass, if this is the simulator.
    fn save_simulated_glass(&self) -> Result<Option<SimulatedGlass>> {
        let (Some(glass), Kind::Simulator { options, .. }) = (&self.simulated_glass, &self.device.0) else {
            return Ok(None);
        };
        simulation::save(glass, &self.store.sibling("png"), options.png.as_deref()).map(Some)
    }

    /// Runs `work` on the open bridge, with the record as it stands now that the bridge is ours.
    fn job<T>(&mut self, work: impl FnOnce(&mut Session, Record) -> Result<T>) -> Result<T> {
        self.store.load()?;
        self.settings.check_stop()?;
        let reset_pulse = self.panel.as_ref().map_or(USUAL_RESET_PULSE, |panel| panel.spec().reset_pulse);
        let link = self.link.take().map_or_else(|| self.connect(), Ok)?;
        let Self { store, settings, observer, .. } = self;
        let link = self.link.insert(link);
        let mut session = Session { link, store, settings, observer, reset_pulse, progress: Progress::default() };
        let record = session.store.load()?;
        session.wait_for_earlier_refresh(&record)?;
        let outcome = work(&mut session, record)?;
        session.sleep().map(|()| outcome)
    }
}
