//! What every controller family must answer.

use super::abilities::{
    Burning, Drawing, FactoryWaveforms, HostWaveforms, RamReading, Reading, VcomSensing, VcomSetting, WaveformCrc,
};
use crate::error::{Error, Parameter, Result};
use crate::panel::{Family, Sensor};
use crate::step::{Instruction, Query, Step, Vocabulary};

/// The SPI clocks that a controller may be given.
#[derive(Clone, Copy)]
pub struct ClockLimits {
    /// What it gets unless the user asks for another. The limits still hold.
    pub usual_hertz: u32,
    pub write_hertz: u32,
    pub read_hertz: u32,
}

impl ClockLimits {
    /// What every controller of every family allows.
    pub const ANY_CONTROLLER: Self = Self { usual_hertz: 2_500_000, write_hertz: 2_500_000, read_hertz: 2_500_000 };
}

/// A harmless way to see that a controller acts on a command.
pub enum BusProbe {
    /// The steps end in a wait, in which BUSY should show the work that `opcode` has started.
    Busy { opcode: u8, steps: Vec<Step> },
    /// The query says whether the controller answered.
    Read(Query<bool>),
}

/// Plans the jobs of one controller, and of its glass where that is known.
///
/// A driver sees values that were read and never the transport, so each plan is tested as a list.
/// There is one way to ask for an ability: its method here, which fails with the reason if the controller
/// lacks it. A family overrides the methods of the abilities that it has.
pub trait Driver: Vocabulary {
    fn family(&self) -> Family;

    /// The controller's name for messages, or its family's where the controller is not known.
    fn controller_name(&self) -> &'static str;

    /// Whether BUSY is high, and not low, while the controller works.
    fn busy_is_high(&self) -> bool;

    fn clock_limits(&self) -> ClockLimits;

    /// Brings the controller from any state to its reset values.
    fn wake(&self) -> Vec<Step>;

    /// Ways to see that a controller which has just been reset acts on commands. Any one will do, so they
    /// are tried in order. The first must leave the controller as the family's [`wake`](Self::wake) does.
    ///
    /// The controller may be of any family, so no byte of a probe may harm another's.
    fn bus_probes(&self) -> Vec<BusProbe>;

    /// A harmless way to send any byte as data.
    fn data_probe(&self, byte: u8) -> Instruction;

    /// What gives the register of that probe its reset value again, if anything must. A draw needs none of it.
    fn undo_data_probe(&self) -> Option<Instruction> {
        None
    }

    /// Starts and stops the high voltages, which BUSY must show.
    fn cycle_power(&self) -> Vec<Step>;

    /// Stops the high voltages of an idle controller, whatever it was doing.
    fn make_safe(&self) -> Vec<Step>;

    /// Ends a job whose last step left the controller idle and safe. Only a reset gets an answer afterwards.
    fn sleep(&self) -> Vec<Step>;

    /// Fails if the controller cannot take its temperature from this sensor.
    fn check_sensor(&self, sensor: Sensor) -> Result<()>;

    /// Fails if the driver was made without a panel.
    fn drawing(&self) -> Result<&dyn Drawing>;

    fn reading(&self) -> Result<&dyn Reading> {
        Err(cannot_read(self, "be read over SPI", "drawing works without reads"))
    }

    fn ram_reading(&self) -> Result<&dyn RamReading> {
        Err(cannot_read(self, "read its RAM back", "draw without verifying").about(Parameter::Verify))
    }

    fn factory_waveforms(&self) -> Result<&dyn FactoryWaveforms> {
        Err(cannot_read(self, "read a waveform back", "`epd read-otp` gives what it can read"))
    }

    fn waveform_crc(&self) -> Result<&dyn WaveformCrc> {
        Err(cannot_read(self, "sum its waveforms", "`epd read-otp` gives what it can read"))
    }

    fn host_waveforms(&self) -> Result<&dyn HostWaveforms> {
        Err(lacks(self, "keeps its waveforms in tables that epd cannot check", "`epd raw` sends them as they are"))
    }

    fn vcom_setting(&self) -> Result<&dyn VcomSetting> {
        Err(lacks(self, "has no scale of VCOM that epd knows", "a panel file's `registers` can give the register"))
    }

    fn vcom_sensing(&self) -> Result<&dyn VcomSensing> {
        Err(lacks(self, "has no measurement of VCOM that epd knows", "the panel's maker may print VCOM on its flex"))
    }

    fn burning(&self) -> Result<&dyn Burning> {
        Err(lacks(self, "has no slot for a VCOM or a user ID that epd can burn", "`epd read-otp` gives what it holds"))
    }
}

/// The refusal of a request that a controller has no way to meet.
pub fn lacks(driver: &(impl Driver + ?Sized), reason: &str, hint: &str) -> Error {
    Error::usage(format!("{} {reason}", driver.controller_name())).with_hint(hint)
}

/// The refusal of a read that a controller does not have.
pub fn cannot_read(driver: &(impl Driver + ?Sized), what: &str, hint: &str) -> Error {
    Error::no_reads(format!("{} cannot {what}", driver.controller_name())).with_hint(hint)
}
