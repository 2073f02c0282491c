//! What a draw reports.

use std::time::Duration;

use super::simulation::SimulatedGlass;
use crate::panel::Refresh;
use crate::text::named;

/// Whose waveform drove a refresh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WaveformSource {
    /// The factory's.
    Otp,
    /// One of our own designs.
    BuiltIn,
    /// One that was given, uploaded, or named in the panel's file.
    User,
}

named!(WaveformSource, "source of a waveform", { "otp" => Otp, "built-in" => BuiltIn, "user" => User });

/// What a draw did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drawn {
    /// The refresh that ran. `None` if the frame was already on the glass.
    pub refresh: Option<Refresh>,
    /// Why it was a full one, where another was asked for.
    pub full_because: Option<String>,
    /// The user's VCOM code, given or remembered, if one acted in the refresh.
    pub vcom: Option<u8>,
    /// Whether a user's waveform drove it.
    pub users_waveform: bool,
    /// An earlier name of [`users_waveform`](Self::users_waveform), with the same value.
    #[deprecated(note = "use `users_waveform`")]
    pub own_waveform: bool,
    /// Whose waveform drove it.
    pub waveform: Option<WaveformSource>,
    /// How long BUSY showed the refresh. `None` with no BUSY wire.
    pub refresh_time: Option<Duration>,
    /// About how long the refresh should have taken.
    pub(super) usual_time: Duration,
    /// The sensor's reading in its own steps, which a test for equality can compare.
    pub(super) sixteenths_of_a_degree: Option<i16>,
    /// The result, on the simulator.
    pub simulated: Option<SimulatedGlass>,
}

impl Drawn {
    /// The temperature before the refresh, if the sensor was read.
    pub fn celsius(&self) -> Option<f64> {
        self.sixteenths_of_a_degree.map(|sixteenths| f64::from(sixteenths) / 16.0)
    }
}
