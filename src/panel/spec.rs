//! Everything that a panel file says.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::controller::Controller;
use crate::frame::{Inks, Surface};
use crate::text::named;
use crate::transport::Board;
use crate::waveform::{Design, Layout, Refresh};

/// The range that most panels' datasheets give.
const USUAL_CELSIUS: RangeInclusive<i8> = 0..=40;

/// The controllers need 200 us. Some boards cut the panel's power while RES# is low, so it stays short.
pub const USUAL_RESET_PULSE: Duration = Duration::from_millis(2);

/// Waveshare's drivers and GxEPD2 clock every panel at this rate.
pub const USUAL_CLOCK: u32 = 4_000_000;

/// How far a panel's description can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Evidence {
    /// Taken from its datasheet.
    Datasheet,
    /// Worked out from published drivers.
    FromDrivers,
    /// An owner has run the hardware tests on it.
    Tested,
}

named!(Evidence, "status", { "datasheet" => Datasheet, "from-drivers" => FromDrivers, "tested" => Tested });

/// Where a waveform comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// The factory's, in the controller's one-time memory.
    Otp,
    /// Ours, uploaded by the host.
    Host,
    /// Its vendor's, which the user uploads from the vendor's driver.
    Vendor,
}

named!(Origin, "waveform origin", { "otp" => Otp, "host" => Host, "vendor" => Vendor });

/// Which thermometer picks the factory's waveform.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sensor {
    /// The controller's own.
    #[default]
    Internal,
    /// An I2C sensor on the controller's TSCL and TSDA pins.
    External,
}

named!(Sensor, "sensor", { "internal" => Internal, "external" => External });

/// How the second controller is reached, on glass that has two side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SecondChip {
    /// By a chip select of its own. The first controller has the left half.
    OwnSelect,
    /// By a command that chooses a controller. The first has the right half, and rows come from both ends in turn.
    Command,
    /// By opcodes of its own, on the first controller's chip select.
    Cascade,
}

named!(SecondChip, "way to the second chip", { "cs2" => OwnSelect, "command" => Command, "cascade" => Cascade });

/// What every panel has, as its file gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    pub name: String,
    /// The name that its VCOM and waveform are remembered under.
    pub remembered_as: String,
    /// Whether it is a user's panel that has the name of a built-in one.
    pub has_namesake: bool,
    pub description: String,
    pub aliases: Vec<String>,
    /// Other panels' aliases that a shop also sells this one under.
    pub also_sold_as: Vec<String>,
    /// The texts that its flex is seen with. Other panels often have the same.
    pub flex: Vec<String>,
    pub source: String,
    pub status: Evidence,
    /// The silicon that it is driven as.
    pub controller: Controller,
    /// Other silicon that it is reported to ship with.
    pub also_ships_with: Option<Controller>,
    /// Whether the other silicon is the likelier, so that a user's waveform needs a probe.
    pub controller_in_doubt: bool,
    pub second_chip: Option<SecondChip>,
    pub width: u32,
    pub height: u32,
    pub inks: Inks,
    /// The source output that drives the first column of the glass.
    pub first_source: u32,
    /// Whether the glass shows RAM reflected left to right.
    pub mirror_x: bool,
    /// Whether the glass shows RAM reflected top to bottom.
    pub mirror_y: bool,
    /// The waveform of a full refresh.
    pub full: Origin,
    /// The file that holds it, if it is the vendor's.
    pub vendor_waveform: Option<String>,
    /// How many frames our own full waveform drives for, where the usual length will not do.
    pub full_frames: Option<u32>,
    /// The waveform of a partial refresh, if it has one.
    pub partial: Option<Origin>,
    /// How many frames our own partial waveform drives for, where the usual length will not do.
    pub partial_frames: Option<u32>,
    /// Whether glass with an accent ink has a partial refresh, which moves black and white alone.
    pub partial_keeps_accent: bool,
    /// The waveform of a refresh in four greys, if it has one.
    pub grey: Option<Origin>,
    /// The temperature at which the OTP keeps a waveform for four greys.
    pub grey_celsius: Option<i8>,
    /// The temperature at which the OTP keeps a fast waveform.
    pub fast_celsius: Option<i8>,
    /// Modes that an earlier release accepted for this panel. They now fall back to a full refresh.
    pub withdrawn: Vec<Refresh>,
    pub sensor: Sensor,
    /// The VCOM code that its file gives in place of the OTP's.
    pub vcom: Option<u8>,
    /// The volts that may be burned as VCOM, where the file narrows the controller's range.
    pub vcom_range: Option<RangeInclusive<f64>>,
    /// How long RES# stays low.
    pub reset_pulse: Duration,
    /// How long the controller is left alone after a software reset, where BUSY alone will not do.
    pub software_reset_time: Option<Duration>,
    /// The SPI clock that its vendor's driver uses, in hertz.
    pub clock: u32,
    /// The HAT that it is always sold on, if it is.
    pub board: Board,
    /// How long a full refresh takes.
    pub refresh_time: Duration,
    /// The rated range, where one is known.
    pub operating_celsius: Option<RangeInclusive<i8>>,
    /// Whether `check` holds it to the usual range where its own is not known.
    pub is_held_to_usual_celsius: bool,
}

impl Spec {
    /// Whether the glass has a second chip select.
    pub fn uses_cs2(&self) -> bool {
        self.second_chip == Some(SecondChip::OwnSelect)
    }

    /// The silicon that it may have, starting with the one that it is driven as.
    pub fn controllers(&self) -> Vec<Controller> {
        [self.controller].into_iter().chain(self.also_ships_with).collect()
    }

    /// The pixels of a row that one controller drives.
    pub fn width_per_chip(&self) -> u32 {
        if self.second_chip.is_some() { self.width.div_ceil(2) } else { self.width }
    }

    pub fn layouts(&self) -> Vec<Layout> {
        self.controllers().into_iter().filter_map(Controller::layout).collect()
    }

    /// Where the waveform for a kind of refresh comes from, if the panel has that kind.
    pub fn waveform_origin(&self, refresh: Refresh) -> Option<Origin> {
        let has_two_inks = self.inks.accent().is_none();
        match refresh {
            Refresh::Full => Some(self.full),
            Refresh::Fast => self.fast_celsius.and(Some(self.full)),
            Refresh::Partial => self.partial.filter(|_| has_two_inks || self.partial_keeps_accent),
            Refresh::Grey => self.grey.filter(|_| has_two_inks),
        }
    }

    /// How many frames one of our own waveforms drives this glass for, where the usual length will not do.
    pub fn frames_of(&self, design: Design) -> Option<u32> {
        match design {
            Design::Full => self.full_frames,
            Design::Partial => self.partial_frames,
            Design::Grey | Design::Still => None,
        }
    }

    pub fn surface(&self, refresh: Refresh) -> Surface {
        let Self { width, height, inks, .. } = *self;
        Surface { width, height, inks, greys: refresh == Refresh::Grey, partial: refresh == Refresh::Partial }
    }

    pub fn refreshes(&self) -> Vec<Refresh> {
        Refresh::ALL.into_iter().filter(|&refresh| self.waveform_origin(refresh).is_some()).collect()
    }

    /// The rated range, or else the one that most glass has.
    pub fn likely_celsius(&self) -> RangeInclusive<i8> {
        self.operating_celsius.clone().unwrap_or(USUAL_CELSIUS)
    }

    /// Says so if a temperature is not one that the panel is rated for.
    pub fn unrated(&self, celsius: f64) -> Option<String> {
        let (low, high) = self.likely_celsius().into_inner();
        let rated = if self.operating_celsius.is_some() { &self.name } else { "most glass" };
        let is_rated = (f64::from(low)..=f64::from(high)).contains(&celsius);
        (!is_rated).then(|| format!("{celsius} °C is outside the {low} to {high} °C that {rated} is rated for"))
    }
}
