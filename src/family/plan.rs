//! What a family is told of a refresh, and the plans that it gives back.

use std::time::Duration;

use super::planes::Planes;
use crate::frame::Ink;
use crate::panel::{Refresh, Sensor};
use crate::step::{Query, Step};
use crate::waveform::{Design, Waveform};

/// Everything that decides a refresh.
#[derive(Clone, Copy)]
pub struct Update<'a> {
    pub refresh: Refresh,
    pub planes: &'a Planes,
    /// The first plane of what the glass shows, which a partial refresh starts from.
    pub previous: Option<&'a [u8]>,
    pub border: Ink,
    /// A temperature in place of the sensor's.
    pub celsius: Option<i8>,
    pub sensor: Sensor,
    /// A user's waveform, in place of the panel's.
    pub waveform: Option<&'a Waveform>,
    /// A user's VCOM, in place of any other.
    pub vcom: Option<u8>,
}

impl<'a> Update<'a> {
    /// A full refresh with nothing overridden.
    pub fn plain(planes: &'a Planes) -> Self {
        Self {
            refresh: Refresh::Full,
            planes,
            previous: None,
            border: Ink::White,
            celsius: None,
            sensor: Sensor::Internal,
            waveform: None,
            vcom: None,
        }
    }
}

/// A refresh in parts, so that what is read between them can stop it.
pub struct Plan {
    /// Wakes and configures the controller.
    pub wake: Vec<Step>,
    /// Reads the temperature that picks the waveform. It gives `None` where none comes back.
    pub sense: Option<Query<Option<f64>>>,
    /// Loads the waveform and the frame, and leaves the glass alone.
    pub load: Vec<Step>,
    /// What each plane of RAM then holds, on controllers that can read it back.
    pub ram: Vec<Vec<u8>>,
    /// Changes the glass, and ends with the analog supply off.
    pub show: Vec<Step>,
    /// The design of ours that drives it, if one does.
    pub design: Option<Design>,
    /// Whether a VCOM from the host acts in it.
    pub takes_vcom: bool,
    /// About how long the glass is driven.
    pub duration: Duration,
    /// What will not go as the user may expect.
    pub warnings: Vec<String>,
}

/// A change to the OTP, as planned from what it holds.
pub struct BurnPlan {
    /// Burns the choice of the spare slot, which must be seen to have worked before `steps` are sent.
    /// It is empty if the slot that is in use is blank.
    pub select_spare: Vec<Step>,
    /// Burns the value. It is empty if the OTP already holds the value.
    pub steps: Vec<Step>,
    /// Whether the value goes to the last place that can hold one.
    pub takes_last_slot: bool,
}
