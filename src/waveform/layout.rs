//! The names of the ways in which controllers lay a waveform out in bytes. Each family decodes its own.

use crate::text::named;

/// A LUT format, known by its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// SSD1607 and SSD1608.
    Bytes30 = 30,
    /// SSD1675 and SSD1619A.
    Bytes70 = 70,
    /// SSD1675B.
    Bytes100 = 100,
    /// SSD1677: the 100-byte layout, then five bytes of frame rates.
    Bytes105 = 105,
    /// SSD1680 and SSD1681.
    Bytes153 = 153,
    /// SSD1680A and SSD1683.
    Bytes227 = 227,
    /// IL91874: five tables of six-byte groups, each held in 44 bytes. The VCOM table begins with two masks.
    MasksFirst = 220,
    /// UC8253 and its kin: five tables of seven-byte groups, each held in 56 bytes.
    SevenByteGroups = 280,
    /// UC8151, UC8176 and UC8179: five tables of six-byte groups, each held in 60 bytes.
    SixByteGroups = 300,
}

/// What the rows of a 227-byte waveform stand for. Its length does not tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RowMode {
    /// Red, white and black, with eight groups each.
    Colours,
    /// The four changes between black and white, with six groups each.
    Transitions,
}

named!(RowMode, "row mode", { "colours" | "colors" => Colours, "transitions" => Transitions });

impl Layout {
    /// Every layout, the shortest first.
    pub const ALL: &[Self] = &[
        Self::Bytes30,
        Self::Bytes70,
        Self::Bytes100,
        Self::Bytes105,
        Self::Bytes153,
        Self::MasksFirst,
        Self::Bytes227,
        Self::SevenByteGroups,
        Self::SixByteGroups,
    ];

    /// Whether it is a set of tables, one for each kind of pixel, and not one register.
    pub fn is_table_set(self) -> bool {
        matches!(self, Self::MasksFirst | Self::SevenByteGroups | Self::SixByteGroups)
    }

    /// The key of one of its codes in the text form.
    pub(crate) fn code_key(self, name: &str) -> String {
        format!("{name}_{}", self.length())
    }

    /// The number of bytes that the LUT register takes, or that a set of tables is held in.
    pub fn length(self) -> usize {
        self as usize
    }
}
