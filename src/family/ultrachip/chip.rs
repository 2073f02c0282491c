//! UltraChip's controllers and their kin. Values are from each chip's datasheet, or else from its drivers.

use crate::panel::{Controller, Family, VcomScale};
use crate::waveform::Layout;

/// How a controller's RAM holds a picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pixels {
    /// Two planes of one bit: old and new, or black and the accent ink.
    Planes,
    /// One frame of two bits a pixel.
    TwoBits,
    /// One frame of four bits a pixel.
    FourBits,
}

impl Pixels {
    pub fn bits(self) -> u32 {
        match self {
            Self::Planes => 1,
            Self::TwoBits => 2,
            Self::FourBits => 4,
        }
    }
}

/// The layout of the register that sets the data polarity and the border.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interval {
    /// One byte: the border in bits 7:6, and the polarity in 5:4.
    Short,
    /// Two bytes. In the first, bit 7 floats the border, 5:4 choose it, and 1:0 are the polarity.
    Long,
    /// One byte: the border's ink code in bits 7:5.
    InkCode,
}

/// How a controller is given a temperature in place of its sensor's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Forcing {
    /// By the register of the one-bit controllers.
    OneBit,
    /// By the register of the colour controllers.
    Colour,
    /// The same, and a further command then loads the waveform.
    ColourThenLoad,
}

/// Which reads a controller is known to have, beside its revision, sensor and supply detection.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KnownReads {
    /// A status byte, and its OTP.
    StatusAndOtp,
    /// A status byte. Its waveforms are in a flash chip, or no datasheet tells how to read them.
    Status,
    /// Its OTP, by the colour controllers' command.
    Otp,
    /// No others.
    Neither,
}

/// The tables in which a controller takes a waveform from the host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tables {
    /// Five tables of seven six-byte groups. The VCOM table ends in two masks.
    Short,
    /// Five tables of six-byte groups: seven of them for two inks, and ten for three.
    Long,
    /// As `Short`, but the VCOM table begins with its masks.
    MasksFirst,
    /// Five tables of seven-byte groups.
    SevenByteGroups,
    /// Two tables of seven six-byte groups: one towards white, and one towards black.
    Pair,
}

impl Tables {
    /// The layout in which a user can give them.
    pub fn layout(self) -> Option<Layout> {
        match self {
            Self::Short | Self::Long => Some(Layout::SixByteGroups),
            Self::MasksFirst => Some(Layout::MasksFirst),
            Self::SevenByteGroups => Some(Layout::SevenByteGroups),
            Self::Pair => None,
        }
    }
}

/// Whose datasheet gives the meaning of a controller's codes for frame rates and voltages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Codes {
    Uc8176,
    Uc8179,
}

/// The steps of "VCOM DC setting" in the datasheets of UC8151 and UC8176. UC8179's go on to 4F.
pub const VCOM_SCALE: VcomScale =
    VcomScale { millivolts_at_zero: -100, millivolts_per_code: -50, lowest_code: 0x00, highest_code: 0x3A };
pub const WIDE_VCOM_SCALE: VcomScale = VcomScale { highest_code: 0x4F, ..VCOM_SCALE };

/// A display controller's limits and habits. Code asks for these, never for the name.
#[derive(Debug, PartialEq, Eq)]
pub struct UcChip {
    /// The part number. A controller with no known part number is named after its ink, as Spectra6 is.
    pub name: &'static str,
    /// The most pixels in a row. With no datasheet, the most that a driver uses.
    pub sources: u32,
    /// The most rows, likewise.
    pub gates: u32,
    pub pixels: Pixels,
    /// The numbers of inks that glass on it is made with.
    pub ink_counts: &'static [usize],
    /// The length of the resolution register. Of an odd length, the height has the more.
    pub resolution_bytes: usize,
    /// Whether its name also covers a smaller die, whose resolution register has three bytes.
    pub may_have_short_resolution: bool,
    pub interval: Interval,
    /// Whether the refresh and power-off commands are followed by a byte.
    pub takes_argument: bool,
    /// Whether BUSY stays low for tens of milliseconds after a reset.
    pub has_slow_reset: bool,
    /// Whether BUSY may stay low once the power is off.
    pub rests_low_after_off: bool,
    /// Whether its drivers raise CS# after each byte, even of a frame.
    pub takes_one_byte_a_select: bool,
    /// Whether A5 is a register of three bytes, and loads no waveform.
    pub has_supply_setting_at_a5: bool,
    pub forcing: Option<Forcing>,
    pub reads: KnownReads,
    /// The fastest clock at which it answers.
    pub read_hertz: u32,
    pub temperature_bytes: usize,
    /// Whether its test of the supply acts only while the power is on.
    pub tests_supply_powered: bool,
    pub tables: Option<Tables>,
    pub codes: Option<Codes>,
    /// Whether its name also covers a die whose VDH and VDL start at 6.4 V, and not at 2.4 V.
    pub has_sibling_with_stronger_sources: bool,
    /// Whether its datasheet places the waveforms in its OTP.
    pub has_otp_map: bool,
    pub vcom_scale: Option<VcomScale>,
    /// What its datasheet gives as its revision, with `None` for a byte that varies.
    pub revision: &'static [Option<u8>],
}

const UC8151: UcChip = UcChip {
    name: "UC8151",
    sources: 160,
    gates: 296,
    pixels: Pixels::Planes,
    ink_counts: &[2, 3],
    resolution_bytes: 3,
    may_have_short_resolution: false,
    interval: Interval::Short,
    takes_argument: false,
    has_slow_reset: false,
    rests_low_after_off: false,
    has_supply_setting_at_a5: false,
    takes_one_byte_a_select: false,
    forcing: Some(Forcing::OneBit),
    reads: KnownReads::StatusAndOtp,
    read_hertz: 2_500_000,
    temperature_bytes: 2,
    tests_supply_powered: false,
    tables: Some(Tables::Short),
    codes: Some(Codes::Uc8176),
    has_sibling_with_stronger_sources: false,
    has_otp_map: false,
    vcom_scale: Some(VCOM_SCALE),
    revision: &[],
};

const UC8176: UcChip =
    UcChip { name: "UC8176", sources: 400, gates: 300, resolution_bytes: 4, has_otp_map: true, ..UC8151 };

const UC8253: UcChip = UcChip {
    name: "UC8253",
    sources: 240,
    gates: 480,
    tables: Some(Tables::SevenByteGroups),
    codes: None,
    vcom_scale: None,
    ..UC8151
};

const JD79661: UcChip = UcChip {
    name: "JD79661",
    sources: 176,
    gates: 296,
    pixels: Pixels::TwoBits,
    ink_counts: &[4],
    resolution_bytes: 4,
    may_have_short_resolution: false,
    interval: Interval::InkCode,
    takes_argument: true,
    has_slow_reset: true,
    forcing: Some(Forcing::ColourThenLoad),
    reads: KnownReads::Otp,
    tests_supply_powered: true,
    tables: None,
    revision: &[Some(0x03), Some(0x02), Some(0x01)],
    ..UC8253
};

/// What the four-ink controllers with no datasheet share.
const FOUR_INKS: UcChip =
    UcChip { may_have_short_resolution: true, reads: KnownReads::Neither, revision: &[], ..JD79661 };

const SPECTRA6: UcChip = UcChip {
    name: "Spectra6",
    sources: 800,
    gates: 600,
    pixels: Pixels::FourBits,
    ink_counts: &[6, 7],
    forcing: Some(Forcing::Colour),
    reads: KnownReads::Status,
    tests_supply_powered: false,
    ..FOUR_INKS
};

/// Every controller of the family that `epd` drives.
pub static CHIPS: [UcChip; 22] = [
    UcChip { has_sibling_with_stronger_sources: true, ..UC8151 },
    UcChip {
        name: "UC8159",
        sources: 640,
        gates: 480,
        pixels: Pixels::FourBits,
        ink_counts: &[2, 3, 7],
        interval: Interval::InkCode,
        forcing: None,
        reads: KnownReads::Status,
        tables: None,
        codes: None,
        has_otp_map: false,
        vcom_scale: Some(VcomScale { millivolts_at_zero: 0, lowest_code: 0x02, highest_code: 0x50, ..VCOM_SCALE }),
        ..UC8176
    },
    UcChip {
        name: "UC8171",
        interval: Interval::Long,
        // Its read cycle is longer than its kin's, and this leaves a wide margin.
        read_hertz: 1_000_000,
        tables: Some(Tables::Long),
        codes: Some(Codes::Uc8179),
        vcom_scale: Some(VCOM_SCALE),
        ..UC8253
    },
    UcChip {
        name: "UC8175",
        sources: 80,
        gates: 160,
        resolution_bytes: 2,
        temperature_bytes: 1,
        tables: Some(Tables::Pair),
        ..UC8253
    },
    UC8176,
    UcChip {
        name: "UC8179",
        sources: 800,
        gates: 600,
        interval: Interval::Long,
        tables: Some(Tables::Long),
        codes: Some(Codes::Uc8179),
        vcom_scale: Some(WIDE_VCOM_SCALE),
        revision: &[None, None, None, None, None, None, Some(0x0C)],
        ..UC8176
    },
    UC8253,
    UcChip { name: "UC8276", sources: 400, gates: 300, resolution_bytes: 4, may_have_short_resolution: true, ..UC8253 },
    // No datasheet was read. It is taken to be a UC8176 that is sent what its drivers send.
    UcChip {
        name: "IL91874",
        sources: 320,
        takes_one_byte_a_select: true,
        reads: KnownReads::Status,
        tables: Some(Tables::MasksFirst),
        codes: None,
        has_otp_map: false,
        vcom_scale: None,
        ..UC8176
    },
    UcChip {
        name: "JD79653A",
        sources: 200,
        gates: 200,
        reads: KnownReads::Status,
        tests_supply_powered: true,
        ..UC8253
    },
    UcChip { name: "JD79660", sources: 200, gates: 200, ..FOUR_INKS },
    JD79661,
    UcChip { name: "JD79665", sources: 800, gates: 600, ..FOUR_INKS },
    UcChip { name: "JD79667", sources: 240, gates: 416, revision: &[Some(0x05), Some(0x02), Some(0x01)], ..FOUR_INKS },
    UcChip { name: "JD79668", sources: 400, gates: 300, ..FOUR_INKS },
    UcChip { name: "HX8717", sources: 400, gates: 300, ..FOUR_INKS },
    UcChip { name: "SSD2677", sources: 960, gates: 680, ..FOUR_INKS },
    UcChip { name: "Spectra3100", sources: 800, gates: 480, forcing: None, ..FOUR_INKS },
    // No datasheet was found for these two. They have the sizes that their drivers give them.
    UcChip {
        name: "JD79686",
        sources: 680,
        resolution_bytes: 4,
        reads: KnownReads::Status,
        tests_supply_powered: true,
        tables: None,
        forcing: None,
        ..UC8253
    },
    UcChip {
        name: "EL133UF1",
        sources: 600,
        gates: 1600,
        forcing: None,
        rests_low_after_off: true,
        has_supply_setting_at_a5: true,
        ..SPECTRA6
    },
    SPECTRA6,
    UcChip { name: "ACeP", gates: 480, reads: KnownReads::Neither, ..SPECTRA6 },
];

/// The names under which panel makers and drivers list the same chips.
const OTHER_NAMES: &[(&str, &[&str])] = &[
    ("UC8151", &["IL0373", "UC8151C", "UC8151D"]),
    ("UC8159", &["IL0371", "UC8159C"]),
    ("UC8171", &["IL0324"]),
    ("UC8176", &["IL0398", "UC8176C"]),
    ("UC8179", &["GD7965", "EK79655", "UC8179C"]),
    ("UC8276", &["UC8276C"]),
    ("IL91874", &["EK79652"]),
    ("JD79686", &["JD79686AB"]),
    ("JD79653A", &["JD79653"]),
];

impl UcChip {
    /// The row of the table for a controller, if it is of this family.
    pub fn of(controller: Controller) -> Option<&'static Self> {
        CHIPS.iter().find(|chip| chip.controller() == controller)
    }

    /// Whether bits 5:4 of its panel setting only choose the waveform: 01 is the OTP's, and 10 the host's.
    pub fn has_only_two_inks(&self) -> bool {
        self.tables == Some(Tables::Pair)
    }

    pub fn controller(&self) -> Controller {
        Controller {
            name: self.name,
            other_names: OTHER_NAMES.iter().find(|(name, _)| *name == self.name).map_or(&[], |(_, others)| others),
            family: Family::UltraChip,
            ram_width: self.sources,
            is_readable: true,
            takes_one_byte_a_select: self.takes_one_byte_a_select,
            layout: self.tables.and_then(Tables::layout),
            vcom_scale: self.vcom_scale,
        }
    }
}
