//! What each controller can do.

use crate::error::Result;
use crate::text;
use crate::waveform::{self, Layout};

/// A display controller's limits and habits. Code asks for these, never for the name.
#[derive(Debug, PartialEq, Eq)]
pub struct Controller {
    /// As on its datasheet.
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
    /// Whether the VCOM codes have a table in volts.
    pub vcom_table: bool,
    /// Whether its own temperature sensor can be relied on.
    pub sensor: bool,
    /// The length of the temperature register.
    pub temperature_bytes: usize,
    /// The length of the OTP options.
    pub option_bytes: usize,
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
}

const SSD1680: Controller = Controller {
    name: "SSD1680",
    sources: 176,
    gates: 296,
    layout: Layout::Bytes153,
    // 20 MHz is allowed, but MPSSE would then hold data for less than the 40 ns asked.
    max_clock: 10_000_000,
    readable: true,
    second_plane: true,
    vcom_table: true,
    sensor: true,
    temperature_bytes: 2,
    option_bytes: 11,
    block_setup: false,
    bypass_bytes: None,
    source_shift: true,
    border_follow_bit: true,
    greys: true,
};

const SSD1675B: Controller = Controller {
    name: "SSD1675B",
    sources: 160,
    layout: Layout::Bytes100,
    block_setup: true,
    source_shift: false,
    border_follow_bit: false,
    greys: false,
    ..SSD1680
};

const SSD1675: Controller =
    Controller { name: "SSD1675", layout: Layout::Bytes70, sensor: false, option_bytes: 8, ..SSD1675B };

const SSD1607: Controller = Controller {
    name: "SSD1607",
    sources: 200,
    gates: 300,
    layout: Layout::Bytes30,
    // The nearest rate under its 4 MHz.
    max_clock: 3_750_000,
    readable: false,
    second_plane: false,
    vcom_table: false,
    sensor: false,
    block_setup: false,
    ..SSD1675B
};

/// Every controller that `epd` drives.
pub static CONTROLLERS: [Controller; 9] = [
    SSD1607,
    Controller { name: "SSD1608", sources: 240, gates: 320, ..SSD1607 },
    Controller {
        name: "SSD1619A",
        sources: 400,
        gates: 300,
        layout: Layout::Bytes70,
        option_bytes: 8,
        bypass_bytes: Some(1),
        ..SSD1675B
    },
    SSD1675,
    SSD1675B,
    SSD1680,
    Controller { name: "SSD1680A", layout: Layout::Bytes227, temperature_bytes: 1, greys: false, ..SSD1680 },
    Controller { name: "SSD1681", sources: 200, gates: 200, source_shift: false, ..SSD1680 },
    Controller {
        name: "SSD1683",
        sources: 400,
        gates: 300,
        layout: Layout::Bytes227,
        temperature_bytes: 1,
        bypass_bytes: Some(2),
        source_shift: false,
        border_follow_bit: false,
        ..SSD1680
    },
];

impl Controller {
    /// Looks a controller up by its name, in any letter case.
    pub fn named(name: &str) -> Result<&'static Self> {
        let table: Vec<_> = CONTROLLERS.iter().map(|controller| (controller.name, controller)).collect();
        text::choose("controller", name, &table)
    }

    /// The controllers that take a layout.
    pub fn with_layout(layout: Layout) -> impl Iterator<Item = &'static Self> {
        CONTROLLERS.iter().filter(move |controller| controller.layout == layout)
    }

    /// Their names, as `a or b`.
    pub fn names_with_layout(layout: Layout) -> String {
        text::alternatives(&Self::with_layout(layout).map(|controller| controller.name).collect::<Vec<_>>())
    }

    /// A VCOM code in volts, where this controller's table has it.
    pub fn vcom_volts(&self, code: u8) -> Option<f64> {
        waveform::vcom_volts(code).filter(|_| self.vcom_table)
    }

    /// Whether the frame rate is set by registers and not by the waveform.
    pub fn has_frame_timing(&self) -> bool {
        matches!(self.layout, Layout::Bytes30 | Layout::Bytes70 | Layout::Bytes100)
    }
}
