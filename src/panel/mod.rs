//! What every panel has: glass of some size and inks, on a controller. Each family adds its own part.

mod controller;
pub mod json;
mod spec;
mod vcom;

pub use crate::waveform::Refresh;
pub use controller::{Controller, Family};
pub use spec::{Evidence, Origin, SecondChip, Sensor, Spec, USUAL_CLOCK, USUAL_RESET_PULSE};
pub use vcom::{Vcom, VcomScale};
