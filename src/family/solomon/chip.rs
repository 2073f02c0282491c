//! Solomon's controllers. Each value is from the features and the command table of the chip's own datasheet.

use super::vcom::VCOM_SCALE;
use crate::panel::{Controller, Family};
use crate::waveform::Layout;

/// A display controller's limits and habits. Code asks for these, never for the name.
#[derive(Debug, PartialEq, Eq)]
pub struct SolomonChip {
    /// The name on its datasheet.
    pub name: &'static str,
    /// The pixels in a row of RAM.
    pub sources: u32,
    /// The rows of RAM.
    pub gates: u32,
    /// The format of its waveforms.
    pub layout: Layout,
    /// The fastest write clock that an FT232H can legally give it.
    pub max_clock: u32,
    /// Whether it answers over SPI.
    pub readable: bool,
    /// Whether the host can write a second plane. Otherwise two banks swap at each refresh.
    pub second_plane: bool,
    /// Whether its OTP can hold waveforms that drivers rely on.
    pub factory_waveforms: bool,
    /// Whether the booster's soft start must be set after a reset.
    pub needs_soft_start: bool,
    /// Whether its border register names a change of ink, and not a row of the LUT.
    pub border_by_transition: bool,
    /// Whether it has the deep sleep mode that keeps RAM.
    pub sleep_keeps_ram: bool,
    /// Whether its test of the high voltages is followed by a byte.
    pub hv_test_takes_argument: bool,
    /// Whether its status says "high voltages not ready" until they have been tested.
    pub hv_unready_at_reset: bool,
    /// Whether it can read an I2C sensor on its TSCL and TSDA pins.
    pub external_sensor: bool,
    /// Whether the VCOM codes have a table in volts.
    pub vcom_table: bool,
    /// Whether its own temperature sensor can be relied on.
    pub sensor: bool,
    /// The length of the temperature register.
    pub temperature_bytes: usize,
    /// The length of the OTP options.
    pub option_bytes: usize,
    /// How many of the OTP options, at their end, are the waveform's version.
    pub version_bytes: usize,
    /// Whether its analog and digital blocks need setting after a reset.
    pub block_setup: bool,
    /// The length of the RAM option register, on controllers that mask the second plane with it.
    pub bypass_bytes: Option<usize>,
    /// Whether RAM can be moved to start at source 8.
    pub source_shift: bool,
    /// Whether the border needs a bit to follow the waveform while red is driven.
    pub border_follow_bit: bool,
    /// Whether our four-grey waveform is made for it.
    pub greys: bool,
    /// Whether columns are addressed in pixels, two bytes a value, and not in bytes.
    pub pixel_columns: bool,
    /// Whether its driver refreshes with the update sequence at its reset value, which also loads the OTP.
    pub keeps_reset_sequence: bool,
    /// Whether it can sum its waveforms.
    pub crc: bool,
    /// Whether its datasheet has a second slot for VCOM in the OTP, which bit 7 of register 37 selects.
    pub spare_vcom: bool,
}

const SSD1680: SolomonChip = SolomonChip {
    name: "SSD1680",
    sources: 176,
    gates: 296,
    layout: Layout::Bytes153,
    // 20 MHz is allowed, but MPSSE would then hold data for less than the 40 ns asked.
    max_clock: 10_000_000,
    readable: true,
    second_plane: true,
    factory_waveforms: true,
    needs_soft_start: false,
    border_by_transition: false,
    sleep_keeps_ram: true,
    hv_test_takes_argument: true,
    hv_unready_at_reset: false,
    external_sensor: true,
    vcom_table: true,
    sensor: true,
    temperature_bytes: 2,
    option_bytes: 11,
    version_bytes: 4,
    block_setup: false,
    bypass_bytes: None,
    source_shift: true,
    border_follow_bit: true,
    greys: true,
    pixel_columns: false,
    keeps_reset_sequence: false,
    crc: true,
    spare_vcom: true,
};

const SSD1675B: SolomonChip = SolomonChip {
    name: "SSD1675B",
    sources: 160,
    layout: Layout::Bytes100,
    block_setup: true,
    source_shift: false,
    border_follow_bit: false,
    greys: false,
    spare_vcom: false,
    ..SSD1680
};

const SSD1619A: SolomonChip = SolomonChip {
    name: "SSD1619A",
    sources: 400,
    gates: 300,
    layout: Layout::Bytes70,
    hv_test_takes_argument: false,
    hv_unready_at_reset: true,
    option_bytes: 8,
    version_bytes: 2,
    bypass_bytes: Some(1),
    spare_vcom: true,
    ..SSD1675B
};

/// Its datasheet is published under its second name, IL3897.
const SSD1675: SolomonChip = SolomonChip {
    name: "SSD1675",
    sources: 160,
    gates: 296,
    sensor: false,
    bypass_bytes: None,
    crc: false,
    ..SSD1619A
};

const SSD1607: SolomonChip = SolomonChip {
    name: "SSD1607",
    sources: 200,
    gates: 300,
    layout: Layout::Bytes30,
    // The nearest rate under its 4 MHz.
    max_clock: 3_750_000,
    readable: false,
    second_plane: false,
    factory_waveforms: false,
    needs_soft_start: true,
    border_by_transition: true,
    external_sensor: false,
    vcom_table: false,
    sensor: false,
    block_setup: false,
    crc: false,
    ..SSD1675B
};

const SSD1683: SolomonChip = SolomonChip {
    name: "SSD1683",
    sources: 400,
    gates: 300,
    layout: Layout::Bytes227,
    temperature_bytes: 1,
    bypass_bytes: Some(2),
    source_shift: false,
    border_follow_bit: false,
    ..SSD1680
};

/// Every controller of the family that `epd` drives.
pub static CHIPS: [SolomonChip; 12] = [
    SSD1607,
    SolomonChip { name: "SSD1608", sources: 240, gates: 320, ..SSD1607 },
    // Pimoroni's driver calls it SSD1608, but writes a second plane, which that controller lacks.
    SolomonChip {
        name: "Inky1608",
        sources: 176,
        gates: 296,
        second_plane: true,
        needs_soft_start: false,
        border_by_transition: false,
        keeps_reset_sequence: true,
        ..SSD1607
    },
    SSD1619A,
    SSD1675,
    SSD1675B,
    SolomonChip {
        name: "SSD1677",
        sources: 960,
        gates: 680,
        layout: Layout::Bytes105,
        bypass_bytes: Some(2),
        source_shift: false,
        border_follow_bit: false,
        greys: false,
        pixel_columns: true,
        // Its datasheet lists only mode 2 for command 10.
        sleep_keeps_ram: false,
        spare_vcom: false,
        ..SSD1680
    },
    SSD1680,
    SolomonChip { name: "SSD1680A", layout: Layout::Bytes227, temperature_bytes: 1, greys: false, ..SSD1680 },
    SolomonChip { name: "SSD1681", sources: 200, gates: 200, source_shift: false, ..SSD1680 },
    SSD1683,
    // No datasheet was found. It is taken to be like SSD1683, as its driver treats it.
    SolomonChip { name: "SSD1685", sources: 200, gates: 384, greys: false, spare_vcom: false, ..SSD1683 },
];

/// The names under which panel makers and drivers list the same chips.
const OTHER_NAMES: &[(&str, &[&str])] = &[
    ("SSD1607", &["IL3829"]),
    ("SSD1608", &["IL3820"]),
    ("SSD1619A", &["SSD1619"]),
    ("SSD1675", &["IL3897", "SSD1675A"]),
];

impl SolomonChip {
    /// The row of the table for a controller, if it is of this family.
    pub fn of(controller: Controller) -> Option<&'static Self> {
        CHIPS.iter().find(|chip| chip.controller() == controller)
    }

    pub fn controller(&self) -> Controller {
        Controller {
            name: self.name,
            other_names: OTHER_NAMES.iter().find(|(name, _)| *name == self.name).map_or(&[], |(_, others)| others),
            family: Family::Solomon,
            ram_width: self.sources,
            is_readable: self.readable,
            takes_one_byte_a_select: false,
            layout: Some(self.layout),
            vcom_scale: self.vcom_table.then_some(VCOM_SCALE),
        }
    }
}
