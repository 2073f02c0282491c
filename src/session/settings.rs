//! How a panel is wired, and how its jobs run.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use crate::panel::{Sensor, Spec};
use crate::transport::{Board, Bus, Pins, Wiring};

/// How a panel is wired, and how its jobs run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The control pins.
    pub pins: Pins,
    /// On a Linux board, the HAT that gives the pins which `pins` does not name.
    pub board: Board,
    /// The kind of SPI.
    pub bus: Bus,
    /// The SPI clock in hertz, from 10 kHz up, in place of the panel's. The controller's own limit still holds.
    pub clock: Option<u32>,
    /// The longest wait for BUSY, in place of one that suits the work.
    pub timeout: Option<Duration>,
    /// How long to queue for a bridge that another job holds.
    pub wait: Option<Duration>,
    /// The temperature sensor, in place of the one that the panel's file names.
    pub sensor: Option<Sensor>,
    /// Whether to report each step as an [`Event::Trace`](crate::Event::Trace).
    pub trace: bool,
    /// Where state is kept, in place of `EPD_STATE_DIR` or the platform's folder.
    pub state_folder: Option<PathBuf>,
    /// Set this from any thread to stop a job. A refresh or a burn that has begun is finished first.
    pub stop: Arc<AtomicBool>,
}

impl Settings {
    pub(crate) fn wiring(&self, panel: Option<&Spec>) -> Wiring {
        Wiring {
            pins: self.pins,
            board: self.board,
            bus: self.bus,
            highest_clock: self.clock,
            uses_cs2: panel.is_some_and(Spec::uses_cs2),
            selects_each_byte: panel.is_some_and(|panel| panel.controller.takes_one_byte_a_select),
        }
    }
}
