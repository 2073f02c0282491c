//! What was read of a controller, in one shape for every family.

use crate::family::{OtpContents, StatusAnswer, SupplyReport};
use crate::panel::{Controller, Family};

/// The status register, after both supplies have been tested.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The byte as read. On a controller with no status register, the answer to its supply test.
    pub raw: u8,
    /// Whether the high voltages came up.
    pub hv_ready: bool,
    /// Whether the supply is under [`vci_threshold_millivolts`](Self::vci_threshold_millivolts).
    pub vci_low: bool,
    /// The level that the supply was held against.
    pub vci_threshold_millivolts: u16,
    /// Whether the controller was working.
    pub busy: bool,
    /// 1 on every Solomon controller: it names the family, not the chip. 0 where the status has no ID.
    pub chip_id: u8,
}

impl Status {
    pub(super) fn new(report: SupplyReport) -> Self {
        // With no register to tell, the high voltages came up because BUSY came to rest after power-on.
        let mut status = Self {
            raw: 0,
            hv_ready: true,
            vci_low: report.is_vci_low,
            vci_threshold_millivolts: report.vci_threshold_millivolts,
            busy: false,
            chip_id: 0,
        };
        match report.answer {
            StatusAnswer::SupplyTest(raw) => status.raw = raw,
            StatusAnswer::Register { raw, is_hv_ready, is_busy, chip_id } => {
                status = Self { raw, hv_ready: is_hv_ready, busy: is_busy, chip_id: chip_id.unwrap_or(0), ..status };
            }
        }
        status
    }
}

/// What the factory wrote into the controller's one-time memory.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Otp {
    /// The family that it was read from, which decides what is known.
    pub family: Family,
    /// The option bytes or the start of the OTP, as read. Empty if only the revision can be read.
    pub raw: Vec<u8>,
    /// The VCOM register's code, or 0 where there is none to read: [`vcom`](Self::vcom) tells which.
    pub vcom_code: u8,
    /// The same in volts, unless the code is beyond the table.
    pub vcom_volts: Option<f64>,
    /// The display mode bytes, where the controller is known.
    pub display_mode: Option<Vec<u8>>,
    /// The waveform's version, where the controller is known.
    pub waveform_version: Option<Vec<u8>>,
    /// The user ID, on controllers that have one.
    pub user_id: Option<Vec<u8>>,
    /// The length of the LUT register, unless the probe was unclear.
    pub lut_bytes: Option<usize>,
    /// The revision bytes, on controllers that have them.
    pub revision: Option<Vec<u8>>,
    /// Whether the OTP starts with the mark of a used bank, on controllers that have one.
    pub is_programmed: Option<bool>,
    /// The controllers that answer as this one does. None if that cannot be told.
    pub controllers: Vec<Controller>,
}

impl Otp {
    pub(super) fn new(contents: OtpContents) -> Self {
        let nothing = Self {
            family: Family::UltraChip,
            raw: Vec::new(),
            vcom_code: 0,
            vcom_volts: None,
            display_mode: None,
            waveform_version: None,
            user_id: None,
            lut_bytes: None,
            revision: None,
            is_programmed: None,
            controllers: Vec::new(),
        };
        match contents {
            OtpContents::Options(options) => Self {
                family: Family::Solomon,
                raw: options.raw,
                vcom_code: options.vcom_code,
                vcom_volts: options.vcom_volts,
                display_mode: options.display_mode,
                waveform_version: options.waveform_version,
                user_id: options.user_id,
                ..nothing
            },
            OtpContents::Banks(banks) => {
                Self { raw: banks.start, revision: banks.revision, is_programmed: banks.is_programmed, ..nothing }
            }
        }
    }

    /// The VCOM register's code, if one was read.
    pub fn vcom(&self) -> Option<u8> {
        (self.family == Family::Solomon).then_some(self.vcom_code)
    }
}
