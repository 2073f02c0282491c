//! The commands, by name and in bytes. They follow section 7, "Command Table", of SSD1680's datasheet, and
//! that of SSD1619A for the commands that later controllers dropped.

use crate::panel::Sensor;
use crate::step::{Step, known_commands};

known_commands! {
    0x01 GATE_COUNT "driver output" => 3..=3,
    0x03 GATE_VOLTAGE "gate voltage" => 1..=1,
    0x04 SOURCE_VOLTAGES "source voltages" => 3..=3,
    0x0C SOFT_START "booster soft start" => 3..=5,
    0x10 DEEP_SLEEP "deep sleep" => 1..=1,
    0x11 ENTRY_MODE "data entry mode" => 1..=1,
    0x12 SOFTWARE_RESET "software reset" => 0..=0,
    0x14 DETECT_HV "HV ready detection" => 0..=1,
    0x15 DETECT_VCI "VCI detection" => 1..=1,
    0x18 SENSOR "temperature sensor" => 1..=1,
    0x1A TEMPERATURE "write temperature" => 1..=2,
    0x1B READ_TEMPERATURE "read temperature" => 0..=0,
    0x20 ACTIVATE "activate" => 0..=0,
    0x21 RAM_OPTIONS "RAM options" => 1..=2,
    0x22 SEQUENCE "update sequence" => 1..=1,
    0x24 FIRST_PLANE "write black and white RAM" => 1..=usize::MAX,
    0x26 SECOND_PLANE "write red RAM" => 1..=usize::MAX,
    0x27 READ_RAM "read RAM" => 0..=0,
    0x28 SENSE_VCOM "sense VCOM" => 0..=0,
    0x29 SENSE_TIME "VCOM sense time" => 1..=1,
    0x2A BURN_VCOM "program VCOM OTP" => 0..=0,
    0x2C VCOM "write VCOM" => 1..=1,
    0x2D READ_OPTIONS "read OTP options" => 0..=0,
    0x2E READ_USER_ID "read user ID" => 0..=0,
    0x2F READ_STATUS "read status" => 0..=0,
    0x31 LOAD_WAVEFORMS "load waveforms into RAM" => 0..=0,
    0x32 LUT "write LUT" => 30..=227,
    0x33 READ_LUT "read LUT" => 0..=0,
    0x34 SUM "calculate CRC" => 0..=0,
    0x35 READ_SUM "read CRC" => 0..=0,
    0x36 BURN_SELECTION "program OTP selection" => 0..=0,
    0x37 OPTIONS "display options" => 1..=10,
    0x38 USER_ID "write user ID" => 10..=10,
    0x3A DUMMY_LINES "dummy lines" => 1..=1,
    0x3B LINE_TIME "gate line time" => 1..=1,
    0x3C BORDER "border" => 1..=1,
    0x3F END_OPTION "LUT end option" => 1..=1,
    0x41 READ_PLANE "RAM to read" => 1..=1,
    0x44 COLUMNS "RAM columns" => 2..=4,
    0x45 ROWS "RAM rows" => 4..=4,
    0x4E COLUMN "RAM column counter" => 1..=2,
    0x4F ROW "RAM row counter" => 2..=2,
    0x74 ANALOG_BLOCK "analog block" => 1..=1,
    0x7E DIGITAL_BLOCK "digital block" => 1..=1,
}

/// These program the OTP for good, or switch on the voltage that does. No [`Command`] encodes to one.
///
/// Only SSD1683 is known to burn with 16 and 17. They mean nothing to the others, and buyers often
/// have other silicon than they think, so the whole family refuses them.
pub(super) const BURNS_OTP: [u8; 7] = [0x08, 0x16, 0x17, BURN_VCOM, 0x30, BURN_SELECTION, 0x39];

/// The stages of an update sequence, which run from bit 7 down.
pub(super) mod stage {
    pub const CLOCK_ON: u8 = 0x80;
    pub const ANALOG_ON: u8 = 0x40;
    pub const READ_SENSOR: u8 = 0x20;
    pub const LOAD_OTP: u8 = 0x10;
    /// The partial waveform, or on 227-byte controllers the black-and-white LUT layout.
    pub const MODE_2: u8 = 0x08;
    pub const DISPLAY: u8 = 0x04;
    pub const ANALOG_OFF: u8 = 0x02;
    pub const CLOCK_OFF: u8 = 0x01;
}

/// How long a frame takes on the controllers whose LUT does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FrameTiming {
    /// Lines scanned beyond the panel's own.
    pub dummy_lines: u8,
    /// The code for the time that one line takes.
    pub line_time: u8,
}

impl FrameTiming {
    /// Each of its two opcodes, with its value.
    pub fn registers(self) -> [(u8, Vec<u8>); 2] {
        [(DUMMY_LINES, vec![self.dummy_lines]), (LINE_TIME, vec![self.line_time])]
    }
}

/// One of the two planes of RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RamPlane {
    /// Black and white.
    First,
    /// Red, or the old frame in a partial refresh.
    Second,
}

/// What the border does during a refresh.
pub(super) enum Border {
    /// Is driven as the pixels of a LUT row are.
    Row { row: u8, also_during_red: bool },
    /// The same, as SSD1607 and SSD1608 encode it.
    Transition { row: u8 },
    /// Rests at VCOM.
    Still,
}

/// A place in a row of RAM, as a controller addresses it.
#[derive(Clone, Copy)]
pub(super) enum Column {
    Byte(u8),
    Pixel(u16),
}

impl Column {
    fn encode(self) -> Vec<u8> {
        match self {
            Self::Byte(byte) => vec![byte],
            Self::Pixel(pixel) => pixel.to_le_bytes().into(),
        }
    }
}

pub(super) enum Command<'a> {
    SoftwareReset,
    AnalogBlock,
    DigitalBlock,
    GateCount { rows: u32, interlaced: bool },
    SoftStart,
    DummyLines(FrameTiming),
    LineTime(FrameTiming),
    LeftToRightThenDown,
    Columns { first: Column, last: Column },
    Rows(u32),
    Column(Column),
    Row(u16),
    Border(Border),
    RamOptions { mask_second_plane: bool, start_at_s8: bool, length: usize },
    Sensor(Sensor),
    Temperature(i8),
    Sequence(u8),
    Activate,
    Lut(&'a [u8]),
    Vcom(u8),
    Write(RamPlane, &'a [u8]),
    ReadFrom(RamPlane),
    DetectHv { takes_argument: bool },
    DetectVci,
    SenseSeconds(u8),
    SenseVcom,
    LoadWaveforms,
    Sum,
    Options(&'a [u8]),
    UserId(&'a [u8]),
    DeepSleep { keeps_ram: bool },
}

impl Command<'_> {
    /// The two commands that set the frame's length, if it is given.
    pub fn frame_timing(timing: Option<FrameTiming>) -> impl Iterator<Item = Self> {
        timing.into_iter().flat_map(|timing| [Self::DummyLines(timing), Self::LineTime(timing)])
    }

    fn encode(&self) -> (u8, Vec<u8>) {
        let last_row = |rows: u32| [(rows - 1) as u8, ((rows - 1) >> 8) as u8];
        match *self {
            Self::SoftwareReset => (SOFTWARE_RESET, vec![]),
            Self::AnalogBlock => (ANALOG_BLOCK, vec![0x54]),
            Self::DigitalBlock => (DIGITAL_BLOCK, vec![0x3B]),
            Self::GateCount { rows, interlaced } => {
                (GATE_COUNT, [&last_row(rows)[..], &[u8::from(interlaced) << 1]].concat())
            }
            Self::SoftStart => (SOFT_START, vec![0xD7, 0xD6, 0x9D]),
            Self::DummyLines(timing) => (DUMMY_LINES, vec![timing.dummy_lines]),
            Self::LineTime(timing) => (LINE_TIME, vec![timing.line_time]),
            // The datasheets' 01, with rows counting down, mirrors an ordinary bitmap.
            Self::LeftToRightThenDown => (ENTRY_MODE, vec![0x03]),
            Self::Columns { first, last } => (COLUMNS, [first.encode(), last.encode()].concat()),
            Self::Rows(rows) => (ROWS, [[0, 0], last_row(rows)].concat()),
            Self::Column(column) => (COLUMN, column.encode()),
            Self::Row(row) => (ROW, row.to_le_bytes().into()),
            Self::Border(Border::Row { row, also_during_red }) => (BORDER, vec![u8::from(also_during_red) << 2 | row]),
            Self::Border(Border::Transition { row }) => (BORDER, vec![0x30 | row]),
            Self::Border(Border::Still) => (BORDER, vec![0x80]),
            Self::RamOptions { mask_second_plane, start_at_s8, length } => {
                (RAM_OPTIONS, [u8::from(mask_second_plane) << 6, u8::from(start_at_s8) << 7][..length].to_vec())
            }
            Self::Sensor(Sensor::Internal) => (SENSOR, vec![0x80]),
            Self::Sensor(Sensor::External) => (SENSOR, vec![0x48]),
            // Whole degrees read the same in the 8-bit and the 12-bit register.
            Self::Temperature(celsius) => (TEMPERATURE, vec![celsius.cast_unsigned(), 0x00]),
            Self::Sequence(stages) => (SEQUENCE, vec![stages]),
            Self::Activate => (ACTIVATE, vec![]),
            Self::Lut(bytes) => (LUT, bytes.to_vec()),
            Self::Vcom(code) => (VCOM, vec![code]),
            Self::Write(RamPlane::First, bytes) => (FIRST_PLANE, bytes.to_vec()),
            Self::Write(RamPlane::Second, bytes) => (SECOND_PLANE, bytes.to_vec()),
            Self::ReadFrom(plane) => (READ_PLANE, vec![plane as u8]),
            Self::DetectHv { takes_argument } => (DETECT_HV, if takes_argument { vec![0x00] } else { vec![] }),
            // The reset threshold, 2.3 V.
            Self::DetectVci => (DETECT_VCI, vec![0x04]),
            // Bit 6 must be set.
            Self::SenseSeconds(seconds) => (SENSE_TIME, vec![0x40 | (seconds - 1)]),
            Self::SenseVcom => (SENSE_VCOM, vec![]),
            Self::LoadWaveforms => (LOAD_WAVEFORMS, vec![]),
            Self::Sum => (SUM, vec![]),
            Self::Options(bytes) => (OPTIONS, bytes.to_vec()),
            Self::UserId(bytes) => (USER_ID, bytes.to_vec()),
            Self::DeepSleep { keeps_ram } => (DEEP_SLEEP, vec![if keeps_ram { 0x01 } else { 0x03 }]),
        }
    }
}

impl From<Command<'_>> for Step {
    fn from(command: Command) -> Self {
        let (opcode, data) = command.encode();
        Self::send(opcode, data)
    }
}
