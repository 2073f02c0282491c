//! What only some controllers can do. Each ability is a small trait, which [`Driver`](super::Driver) offers or refuses.

use std::ops::RangeInclusive;

use super::plan::{BurnPlan, Plan, Update};
use super::planes::Planes;
use super::values::{FactoryLut, Glass, OtpContents, OtpOptions, Silicon, SupplyReport};
use crate::error::Result;
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Sensor};
use crate::step::{Query, Step};
use crate::waveform::{Design, Drive, Layout, RegisterValues, RowMode, Waveform};

/// Putting frames on a known panel.
pub trait Drawing {
    /// Wakes the controller, and tells it of its glass.
    fn configure(&self) -> Vec<Step>;

    /// Fails if the controller cannot show this border, or cannot be given a temperature.
    fn check_options(&self, border: Ink, celsius: Option<i8>) -> Result<()>;

    /// Packs a frame as the controller's RAM is filled from, and as the store keeps it.
    fn pack(&self, frame: &Frame, refresh: Refresh) -> Planes;

    fn plan(&self, update: &Update) -> Plan;
}

/// Answering reads over SPI.
pub trait Reading {
    /// Ways to ask an awake controller whether reads work. One yes is enough.
    fn read_probes(&self) -> Vec<Query<bool>>;

    /// Finds out which silicon answers. The controller must be woken again afterwards.
    fn silicon(&self) -> Query<Silicon>;

    /// Counts the pixels in a row of a freshly woken controller's RAM, if silicon like this allows that.
    fn ram_width(&self, found: &Silicon) -> Option<Query<Option<u32>>>;

    /// Reads what the OTP says of the glass, if silicon like this keeps that.
    fn glass(&self, _found: &Silicon) -> Option<Query<Option<Glass>>> {
        None
    }

    /// Tests the supplies, and reads the status.
    fn status(&self) -> Query<SupplyReport>;

    fn otp(&self) -> Query<OtpContents>;

    /// Reads a sensor. The query gives `None` if the sensor gives no temperature.
    fn temperature(&self, sensor: Sensor) -> Query<Option<f64>>;

    /// Whether the controller's own sensor can be relied on.
    fn has_sensor(&self) -> bool;
}

/// Reading RAM back, on a configured controller.
pub trait RamReading {
    fn write_planes(&self, planes: &[Vec<u8>]) -> Vec<Step>;

    fn read_planes(&self) -> Query<Vec<Vec<u8>>>;
}

/// Reading the factory's waveforms back.
pub trait FactoryWaveforms {
    /// Between them, the queries give the waveform of each of these temperatures that the OTP has one for.
    fn read_luts(&self, found: &Silicon, celsius: RangeInclusive<i8>) -> Result<Vec<Query<Vec<FactoryLut>>>>;
}

/// Having the controller sum its factory waveforms.
pub trait WaveformCrc {
    fn crc(&self) -> Query<u16>;
}

/// Driving the glass with a waveform from the host.
pub trait HostWaveforms {
    /// Decodes a waveform's bytes again, and fails unless the controller can run them. `registers` go with bytes
    /// that have no trailer.
    fn decode(
        &self,
        layouts: &[Layout],
        bytes: &[u8],
        row_mode: RowMode,
        registers: &RegisterValues,
    ) -> Result<Waveform>;

    /// Packs a drive, or says which of the controller's limits it passes.
    fn encode(&self, drive: &Drive) -> Result<Waveform>;

    /// The rate and the voltages that the panel sends with a waveform that brings none.
    fn registers(&self, refresh: Refresh) -> RegisterValues;

    /// One of our own waveforms as this panel gets it, if there is one for its controller.
    fn built_in(&self, design: Design) -> Option<Waveform>;

    /// How many frames a second a waveform runs at on this panel, where that is known.
    fn frame_rate(&self, waveform: &Waveform) -> Option<f64>;

    /// Wakes and configures the controller, and loads a waveform as a draw would.
    fn upload(&self, waveform: &Waveform, sensor: Sensor) -> Vec<Step>;
}

/// Taking VCOM from the host.
pub trait VcomSetting {
    /// Wakes and configures the controller, and loads a VCOM as a draw would.
    fn set_vcom(&self, code: u8, sensor: Sensor) -> Vec<Step>;
}

/// Measuring the VCOM that suits the glass.
pub trait VcomSensing {
    /// Wakes the controller, and loads the voltages that the measurement needs.
    fn prepare(&self, sensor: Sensor) -> Vec<Step>;

    /// Drives the glass for some seconds, and gives the VCOM register's code.
    fn measure(&self) -> Query<u8>;
}

/// Burning values into the OTP. `held` is what it holds now.
pub trait Burning {
    fn held(&self) -> Query<OtpOptions>;

    /// Fails unless the controller has a spare slot for VCOM.
    fn require_spare_vcom(&self) -> Result<()>;

    /// Fails unless the spare slot for VCOM is selected and blank.
    fn confirm_spare_vcom(&self, held: &OtpOptions) -> Result<()>;

    /// Loads some of the factory's waveforms, and gives the VCOM code that each leaves in the register.
    fn vcom_after_waveforms(&self) -> Query<Vec<u8>>;

    fn burn_vcom(&self, held: &OtpOptions, code: u8) -> Result<BurnPlan>;

    fn burn_user_id(&self, held: &OtpOptions, id: &[u8]) -> Result<BurnPlan>;
}
