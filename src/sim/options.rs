//! What can be chosen after `sim:`.

use std::path::PathBuf;
use std::time::Duration;

use crate::error::{Error, Result};
use crate::panel::Controller;
use crate::text::{self, excerpt, named};
use crate::transport::Clock;

/// Something wrong or unusual with the simulated panel or its wiring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    BusyStuck,
    BusyGrounded,
    BusySticksOnRefresh,
    NoResetWire,
    NoReadWire,
    NoLutRead,
    NoCrcRead,
    LowVci,
    NoHv,
    StuckRamBit,
    NoVpp,
    WeakVpp,
    NoSpareVcom,
    WaveformVcom,
    BlankUserId,
    DcLow,
    BlipAfterReset,
    QuietReset,
    LateBusy,
    RestsLowAfterOff,
    SlowPowerOn,
    SelectEachByte,
}

named!(Fault, "simulator fault", {
    "busy-stuck" | "no-panel" => BusyStuck,
    "busy-grounded" => BusyGrounded,
    "busy-sticks-on-refresh" => BusySticksOnRefresh,
    "no-reset-wire" => NoResetWire,
    "no-read-wire" => NoReadWire,
    "no-lut-read" => NoLutRead,
    "no-crc-read" => NoCrcRead,
    "low-vci" => LowVci,
    "no-hv" => NoHv,
    "stuck-ram-bit" => StuckRamBit,
    "no-vpp" => NoVpp,
    "weak-vpp" => WeakVpp,
    "no-spare-vcom" => NoSpareVcom,
    "waveform-vcom" => WaveformVcom,
    "blank-user-id" => BlankUserId,
    "dc-low" => DcLow,
    "blip-after-reset" => BlipAfterReset,
    "quiet-reset" => QuietReset,
    "late-busy" => LateBusy,
    "rests-low-after-off" => RestsLowAfterOff,
    "slow-power-on" => SlowPowerOn,
    "cs-each-byte" => SelectEachByte,
});

/// Faults and settings, parsed from `low-vci+temperature=-5`.
#[derive(Clone, Debug, PartialEq)]
pub struct SimOptions {
    faults: Vec<Fault>,
    /// Other silicon than the panel's.
    pub controller: Option<Controller>,
    pub(super) celsius: f64,
    /// What an I2C sensor on the controller's pins reads, if there is one.
    pub(super) external_celsius: Option<f64>,
    /// Another number stands for other factory waveforms.
    pub(super) lot: u8,
    /// How long a refresh takes, if that was chosen.
    pub refresh_time: Option<Duration>,
    /// Whether waits take no real time.
    is_time_virtual: bool,
    /// Where to save the glass, besides the state folder.
    pub png: Option<PathBuf>,
    /// Where to log what the controller hears.
    pub(super) wire: Option<PathBuf>,
}

impl SimOptions {
    pub(super) fn has(&self, fault: Fault) -> bool {
        self.faults.contains(&fault)
    }

    pub(super) fn refresh_time(&self) -> Duration {
        self.refresh_time.unwrap_or(Duration::from_millis(300))
    }

    /// A new clock of the kind that was chosen.
    pub fn clock(&self) -> Clock {
        if self.is_time_virtual { Clock::new_virtual() } else { Clock::real() }
    }
}

impl std::str::FromStr for SimOptions {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let mut options = Self {
            faults: Vec::new(),
            controller: None,
            celsius: 23.0,
            external_celsius: None,
            lot: 0,
            refresh_time: None,
            is_time_virtual: false,
            png: None,
            wire: None,
        };
        for part in typed.split('+').filter(|part| !part.is_empty()) {
            let Some((key, value)) = part.split_once('=') else {
                options.faults.push(part.replace('_', "-").parse()?);
                continue;
            };
            let number = |low: f64, high: f64| {
                let refusal = || Error::usage(format!("{} is not a number from {low} to {high}", excerpt(value)));
                text::decimal(value).filter(|number| (low..=high).contains(number)).ok_or_else(refusal)
            };
            match text::choose(
                "simulator setting",
                key,
                &["controller", "temperature", "external", "lot", "refresh", "time", "png", "wire"]
                    .map(|key| (key, key)),
            )? {
                "controller" => options.controller = Some(Controller::named(value)?),
                "temperature" => options.celsius = number(-40.0, 85.0)?,
                "external" => options.external_celsius = Some(number(-40.0, 85.0)?),
                "lot" => options.lot = number(0.0, 255.0)? as u8,
                "refresh" => options.refresh_time = Some(Duration::from_secs_f64(number(0.01, 600.0)?)),
                "time" => options.is_time_virtual = text::choose("time", value, &[("real", false), ("virtual", true)])?,
                "wire" => options.wire = Some(value.into()),
                _ => options.png = Some(value.into()),
            }
        }
        Ok(options)
    }
}
