//! The commands, by their names in the "Command Table" of the datasheets of UC8151, UC8176 and UC8179.

use std::ops::RangeInclusive;

use super::chip::{Interval, Pixels, UcChip};
use crate::step::{Instruction, known_commands};

known_commands! {
    0x00 PANEL_SETTING "panel setting" or "PSR" => 1..=2,
    0x01 POWER_SETTING "power setting" or "PWR" => 1..=6,
    0x02 POWER_OFF "power off" or "POF" => 0..=1,
    0x03 POWER_OFF_SEQUENCE "power off sequence" or "PFS" => 1..=4,
    0x04 POWER_ON "power on" or "PON" => 0..=0,
    0x06 BOOSTER "booster soft start" or "BTST" => 1..=7,
    0x07 DEEP_SLEEP "deep sleep" or "DSLP" => 1..=1,
    0x10 FIRST_PLANE "data transmission 1" or "DTM1" => 1..=usize::MAX,
    0x11 DATA_STOP "data stop" or "DSP" => 0..=0,
    0x12 REFRESH "display refresh" or "DRF" => 0..=1,
    0x13 SECOND_PLANE "data transmission 2" or "DTM2" => 1..=usize::MAX,
    0x15 DUAL_SPI "dual SPI" or "DUSPI" => 1..=1,
    0x17 AUTO_SEQUENCE "auto sequence" or "AUTO" => 1..=1,
    0x20 VCOM_TABLE "VCOM LUT" or "LUTC" => 15..=260,
    0x21 WHITE_TO_WHITE "white to white LUT" or "LUTWW" => 15..=260,
    0x22 BLACK_TO_WHITE "black to white LUT" or "LUTKW" => 15..=260,
    0x23 WHITE_TO_BLACK "white to black LUT" or "LUTWK" => 15..=260,
    0x24 BLACK_TO_BLACK "black to black LUT" or "LUTKK" => 15..=260,
    0x25 BORDER_TABLE "border LUT" or "LUTBD" => 15..=260,
    0x2A LUT_OPTION "LUT option" or "LUTOPT" => 2..=5,
    0x2B TWO_INK_OPTION "KW LUT option" or "KWOPT" => 3..=3,
    0x30 PLL "PLL control" or "PLL" => 1..=1,
    0x40 READ_TEMPERATURE "read temperature" or "TSC" => 0..=0,
    0x41 SENSOR "temperature sensor" or "TSE" => 1..=1,
    0x42 WRITE_SENSOR "write to the sensor" or "TSW" => 3..=3,
    0x50 INTERVAL "VCOM and data interval" or "CDI" => 1..=2,
    0x51 READ_SUPPLY "low power detection" or "LPD" => 0..=0,
    0x52 END_VOLTAGE "end voltage setting" or "EVS" => 1..=1,
    0x60 TCON "TCON setting" or "TCON" => 1..=2,
    0x61 RESOLUTION "resolution" or "TRES" => 2..=4,
    0x65 START "gate and source start" or "GSST" => 1..=4,
    0x70 READ_REVISION "revision" or "REV" => 0..=0,
    0x71 READ_STATUS "get status" or "FLG" => 0..=0,
    0x80 MEASURE_VCOM "auto measure VCOM" or "AMV" => 1..=1,
    0x81 READ_VCOM "VCOM value" or "VV" => 0..=0,
    0x82 VCOM_DC "VCOM DC setting" or "VDCS" => 1..=1,
    0x90 WINDOW "partial window" or "PTL" => 5..=9,
    0x91 ENTER_WINDOW "partial in" or "PTIN" => 0..=0,
    0x92 LEAVE_WINDOW "partial out" or "PTOUT" => 0..=0,
    0xA2 READ_OTP "read OTP" or "ROTP" => 0..=1,
    0xA5 LOAD_WAVEFORM "load waveform" => 0..=1,
    0xE0 CASCADE "cascade setting" or "CCSET" => 1..=1,
    0xE3 POWER_SAVING "power saving" or "PWS" => 1..=1,
    0xE4 SUPPLY_LEVEL "LVD voltage select" or "LVSEL" => 1..=1,
    0xE5 FORCE_TEMPERATURE "force temperature" or "TSSET" => 1..=1,
    0xE6 FORCE_COLOUR_TEMPERATURE "set temperature" => 1..=1,
    0xE7 BOOSTER_BOUNDARY "temperature boundary" or "TSBDRY" => 1..=1,
}

/// On the colour controllers. The one-bit ones leave their partial window with it.
pub(super) const READ_COLOUR_OTP: u8 = LEAVE_WINDOW;

/// Deep sleep is entered only with this byte.
pub(super) const CHECK_CODE: u8 = 0xA5;

/// The bits of the panel setting's first byte.
pub(super) mod setting {
    pub const HOST_TABLES: u8 = 0x20;
    pub const TWO_INKS: u8 = 0x10;
    /// Clear, it resets every register.
    pub const NO_RESET: u8 = 0x01;
}

/// Whether this programs the OTP or the waveform flash, or makes the voltage that does.
pub(super) fn burns(chip: Option<&UcChip>, instruction: &Instruction) -> bool {
    match (instruction.opcode, instruction.data.first()) {
        (0xA0 | 0xA1, _) => true,
        // The one-bit controllers' partial window.
        (WINDOW | ENTER_WINDOW, _) => chip.is_none_or(|chip| chip.pixels != Pixels::Planes),
        // It opens UC8159's flash. No glass starts at a source that would need this bit.
        (START, Some(byte)) => byte & 1 == 1,
        // JD79653A then makes its own programming voltage.
        (0x68, Some(0xA7)) => true,
        _ => false,
    }
}

/// How many bytes a register takes on one chip, where that is narrower than over the whole family.
/// Drivers leave the last bytes of some registers at their reset values, so those are ranges.
pub(super) fn takes_on(chip: &UcChip, opcode: u8) -> Option<RangeInclusive<usize>> {
    let is_large = chip.interval == Interval::Long;
    let shortest_resolution = if chip.may_have_short_resolution { 3 } else { chip.resolution_bytes };
    match opcode {
        RESOLUTION => Some(shortest_resolution..=chip.resolution_bytes),
        INTERVAL => Some(if is_large { 2..=2 } else { 1..=1 }),
        LOAD_WAVEFORM if chip.has_supply_setting_at_a5 => Some(3..=3),
        _ if chip.pixels != Pixels::Planes => None,
        POWER_SETTING => Some(1..=5),
        POWER_OFF_SEQUENCE | TCON => Some(1..=1),
        BOOSTER => Some(1..=if is_large { 4 } else { 3 }),
        _ => None,
    }
}
