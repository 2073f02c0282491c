//! The state file's format.

use std::collections::BTreeMap;
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};

/// A moment, in milliseconds since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Time(u64);

impl Time {
    pub fn after(delay: Duration) -> Self {
        Self((SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default() + delay).as_millis() as u64)
    }

    pub fn now() -> Self {
        Self::after(Duration::ZERO)
    }

    /// How long after `earlier` this is, if it is.
    pub fn since(self, earlier: Self) -> Option<Duration> {
        self.0.checked_sub(earlier.0).map(Duration::from_millis)
    }
}

/// Everything known about one bridge.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record {
    pub(super) version: u32,
    /// By the panel's name.
    #[serde(default)]
    pub overrides: BTreeMap<String, Overrides>,
    /// Absent from the start of a refresh until its end.
    pub shown: Option<Shown>,
    /// Present from the start of a refresh until its end. BUSY cannot tell a refresh from deep sleep.
    pub refreshing_until: Option<Time>,
    /// Whether BUSY is low, and not high, during that refresh.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub busy_is_low: bool,
}

/// What a controller forgets when it sleeps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Overrides {
    pub vcom: Option<u8>,
    /// Only `migrate` reads this.
    #[serde(default)]
    pub(super) waveform: Option<StoredWaveform>,
    /// By the name of the refresh that each is for.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub waveforms: BTreeMap<String, StoredWaveform>,
}

/// A user's waveform. Each draw decodes and checks it again, by the rules of its own release.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct StoredWaveform {
    #[serde(with = "hex")]
    pub bytes: Vec<u8>,
    /// The name of its row mode.
    pub rows: String,
    /// The values that go with bytes that have no trailer.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub registers: Vec<StoredRegister>,
    /// The text form that the bytes were packed from, if they were. A draw packs it again.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StoredRegister {
    pub opcode: u8,
    #[serde(with = "hex")]
    pub value: Vec<u8>,
}

/// What the glass shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shown {
    /// The panel and the plugging that the planes were for.
    pub glass: String,
    /// The name of the border's ink.
    pub border: String,
    pub greys: bool,
    #[serde(with = "hex")]
    pub first_plane: Vec<u8>,
    #[serde(with = "hex")]
    pub second_plane: Vec<u8>,
    pub drawn_at: Time,
    pub last_full_at: Time,
    /// Partial and fast refreshes since the last full one.
    pub quick_refreshes: u32,
    /// The [`overrides_sum`] of the VCOM and the waveform that it was drawn with, unless both were the factory's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub overrides_sum: Option<u32>,
}

/// The CRC-32 of: a byte that says whether there is a VCOM, its code or 0, and a waveform's row mode, its bytes,
/// and each further register's opcode and value.
/// `None` if both are the factory's.
pub fn overrides_sum(vcom: Option<u8>, waveform: Option<&StoredWaveform>) -> Option<u32> {
    let mut sum = crc32fast::Hasher::new();
    sum.update(&[u8::from(vcom.is_some()), vcom.unwrap_or(0)]);
    if let Some(waveform) = waveform {
        sum.update(waveform.rows.as_bytes());
        sum.update(&waveform.bytes);
        for register in &waveform.registers {
            sum.update(&[register.opcode]);
            sum.update(&register.value);
        }
    }
    (vcom.is_some() || waveform.is_some()).then(|| sum.finalize())
}

impl Record {
    /// The frame on the glass, unless a refresh has begun since and was not seen to end.
    pub fn on_glass(&self) -> Option<&Shown> {
        self.shown.as_ref().filter(|_| self.refreshing_until.is_none())
    }

    pub fn begin_refresh(&mut self, deadline: Time, busy_is_high: bool) {
        self.shown = None;
        self.refreshing_until = Some(deadline);
        self.busy_is_low = !busy_is_high;
    }

    pub fn end_refresh(&mut self, shown: Option<Shown>) {
        self.shown = shown;
        self.refreshing_until = None;
        self.busy_is_low = false;
    }
}
