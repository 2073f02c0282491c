//! What the simulated pins need of a controller.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use super::glass::SharedGlass;
use super::objection::{Result, require};
use super::options::{Fault, SimOptions};
use crate::family::PanelSetup;
use crate::panel::Spec;
use crate::transport::Chips;

/// What is on the simulated bridge.
pub struct Fixture {
    pub panel: Arc<Spec>,
    pub setup: Arc<dyn PanelSetup>,
    pub options: SimOptions,
    pub glass: SharedGlass,
    /// Where what is burned lasts from run to run.
    pub otp_file: Option<PathBuf>,
    /// Whether RAM starts blank, and black-and-white glass ignores its second plane. Vendors' drivers count on both.
    pub is_forgiving: bool,
}

/// How long BUSY takes to show work, on a controller that shows it late.
const BUSY_LAG: Duration = Duration::from_millis(3);
/// A capture of an EL074TS1 has BUSY idle for this long after a reset, and then at work until 50 ms.
const BLIP: Duration = Duration::from_micros(780);
const RESET_WITH_BLIP: Duration = Duration::from_millis(50);

/// A controller's time, and what it is doing in it.
#[derive(Default)]
pub(super) struct Activity {
    /// Since power-up.
    pub now: Duration,
    pub asleep: bool,
    pub refreshed_at: Option<Duration>,
    /// Whether BUSY shows work although the controller listens.
    pub rests_at_working_level: bool,
    lag: Duration,
    shown_from: Duration,
    busy_until: Duration,
    refresh_until: Duration,
}

impl Activity {
    pub fn new(options: &SimOptions) -> Self {
        Self { lag: if options.has(Fault::LateBusy) { BUSY_LAG } else { Duration::ZERO }, ..Self::default() }
    }

    /// Whether the BUSY pin is at its working level.
    pub fn shows_work(&self) -> bool {
        self.asleep || self.rests_at_working_level || (self.shown_from..self.busy_until).contains(&self.now)
    }

    pub fn is_busy(&self) -> bool {
        self.asleep || self.now < self.busy_until
    }

    pub fn work_for(&mut self, time: Duration) {
        self.shown_from = self.now + self.lag;
        self.busy_until = self.shown_from.saturating_add(time);
    }

    pub fn finish_work(&mut self) {
        self.now = self.now.max(self.busy_until);
    }

    pub fn begin_refresh(&mut self, options: &SimOptions) {
        self.refreshed_at = Some(self.now);
        let sticks = options.has(Fault::BusySticksOnRefresh);
        self.work_for(if sticks { Duration::MAX } else { options.refresh_time() });
        self.refresh_until = if sticks { Duration::ZERO } else { self.busy_until };
    }

    pub fn reset(&mut self, recovery: Duration, options: &SimOptions) -> Result<()> {
        let in_refresh = self.now < std::mem::take(&mut self.refresh_until);
        self.asleep = false;
        self.rests_at_working_level = false;
        self.work_for(if options.has(Fault::QuietReset) { Duration::ZERO } else { recovery });
        if options.has(Fault::BlipAfterReset) {
            self.shown_from = self.now + BLIP;
            self.busy_until = self.now + RESET_WITH_BLIP;
        }
        require(!in_refresh, || "RES# fell during a refresh".into())
    }
}

/// A controller behind its pins. It ignores what it objects to, and goes on with what follows.
pub(super) trait ControllerModel: Send {
    fn activity(&self) -> &Activity;
    fn activity_mut(&mut self) -> &mut Activity;

    /// Whether BUSY is high, and not low, while it works.
    fn busy_is_high(&self) -> bool;

    /// The shortest clock period that it takes.
    fn shortest_period(&self, is_answering: bool) -> Duration;

    /// Says which chip selects are low, on glass that has two.
    fn select(&mut self, _chips: Chips) {}

    fn hardware_reset(&mut self) -> Result<()>;
    fn command(&mut self, opcode: u8) -> Result<()>;
    fn data(&mut self, byte: u8) -> Result<()>;

    /// Puts RAM on the glass as the factory's waveform would, whatever stands against a refresh.
    fn show_ram(&mut self) -> Result<()>;

    /// Whether the last command was one that it answers.
    fn has_answer(&self) -> bool;
    fn answer(&mut self) -> u8;

    /// Keeps what has been burned since the last call for later runs.
    fn save_otp(&mut self) -> crate::error::Result<()> {
        Ok(())
    }
}
