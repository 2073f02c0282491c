//! A grid of inks, and its packing into planes.

use crate::error::{Error, Result};
use crate::text::excerpt;

/// What one pixel of the glass shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ink {
    /// Black.
    Black,
    /// The darker grey of a grey refresh.
    DarkGrey,
    /// The lighter grey of a grey refresh.
    LightGrey,
    /// White.
    White,
    /// Red.
    Red,
}

impl Ink {
    pub(crate) const ALL: [Self; 5] = [Self::Black, Self::DarkGrey, Self::LightGrey, Self::White, Self::Red];

    /// The colour that stands for this ink in a picture file.
    pub fn pure(self) -> Colour {
        Colour(match self {
            Self::Black => [0; 3],
            Self::DarkGrey => [85; 3],
            Self::LightGrey => [170; 3],
            Self::White => [255; 3],
            Self::Red => [255, 0, 0],
        })
    }

    /// The ink's bit in the first plane, then in the second.
    fn bits(self, greys: bool) -> [bool; 2] {
        match self {
            Self::Black => [false, false],
            Self::DarkGrey => [true, false],
            Self::LightGrey => [false, true],
            Self::White => [true, greys],
            // Both bits, because some waveforms leave the row for "red and black" empty.
            Self::Red => [true, true],
        }
    }
}

/// A colour in sRGB: red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Colour(pub [u8; 3]);

impl std::str::FromStr for Colour {
    type Err = Error;

    /// Reads `#rgb`, `#rrggbb`, `white`, `black` or `red`.
    fn from_str(typed: &str) -> Result<Self> {
        let word = typed.trim().to_lowercase();
        let digits = match word.strip_prefix('#').unwrap_or(&word) {
            "white" => return Ok(Ink::White.pure()),
            "black" => return Ok(Ink::Black.pure()),
            "red" => return Ok(Ink::Red.pure()),
            short if short.len() == 3 => short.chars().flat_map(|digit| [digit; 2]).collect(),
            long => long.to_owned(),
        };
        hex::FromHex::from_hex(digits).map(Self).map_err(|_| {
            Error::usage(format!("{} is not a colour", excerpt(typed))).with_hint("use white, black, red or #rrggbb")
        })
    }
}

impl std::fmt::Display for Colour {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "#{}", hex::encode(self.0))
    }
}

/// How a panel's inks really look.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Inks {
    /// The darkest that the glass gets.
    pub black: Colour,
    /// The lightest that the glass gets.
    pub white: Colour,
    /// The third ink, where there is one.
    pub red: Option<Colour>,
}

impl Inks {
    /// How one ink looks. The greys are taken to lie in even steps between black and white.
    pub fn colour(&self, ink: Ink) -> Colour {
        let thirds_white = |thirds: u16| {
            let mix =
                |at: usize| (u16::from(self.black.0[at]) * (3 - thirds) + u16::from(self.white.0[at]) * thirds) / 3;
            Colour([0, 1, 2].map(|at| mix(at) as u8))
        };
        match ink {
            Ink::Black => self.black,
            Ink::DarkGrey => thirds_white(1),
            Ink::LightGrey => thirds_white(2),
            Ink::White => self.white,
            Ink::Red => self.red.unwrap_or(self.black),
        }
    }
}

/// What a picture is rendered for: a size and the inks on offer. It comes from
/// [`Panel::surface`](crate::Panel::surface).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Surface {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) inks: Inks,
    pub(crate) greys: bool,
}

impl Surface {
    /// Whether this ink can be shown.
    pub fn has(&self, ink: Ink) -> bool {
        match ink {
            Ink::Black | Ink::White => true,
            Ink::DarkGrey | Ink::LightGrey => self.greys,
            Ink::Red => self.inks.red.is_some(),
        }
    }
}

/// A picture in a panel's own inks and orientation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    width: u32,
    height: u32,
    pixels: Vec<Ink>,
}

impl Frame {
    /// A frame whose pixel at column `x` and row `y` is `ink(x, y)`.
    pub fn from_fn(width: u32, height: u32, mut ink: impl FnMut(u32, u32) -> Ink) -> Self {
        let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        Self { width, height, pixels: places.map(|(x, y)| ink(x, y)).collect() }
    }

    /// The number of columns.
    pub fn width(&self) -> u32 {
        self.width
    }

    /// The number of rows.
    pub fn height(&self) -> u32 {
        self.height
    }

    /// Every pixel, row by row from the top left.
    pub fn pixels(&self) -> &[Ink] {
        &self.pixels
    }

    pub(crate) fn at(&self, x: u32, y: u32) -> Ink {
        self.pixels[y as usize * self.width as usize + x as usize]
    }

    pub(crate) fn mirrored(&self, left_right: bool, top_bottom: bool) -> Self {
        let reflect = |at, length, mirror| if mirror { length - 1 - at } else { at };
        Self::from_fn(self.width, self.height, |x, y| {
            self.at(reflect(x, self.width, left_right), reflect(y, self.height, top_bottom))
        })
    }

    /// The two planes, eight pixels a byte with the leftmost in bit 7, and each row padded with white.
    pub(crate) fn planes(&self, greys: bool) -> [Vec<u8>; 2] {
        let pack = |plane: usize, eight: &[Ink]| {
            let ink = |at: usize| eight.get(at).copied().unwrap_or(Ink::White);
            (0..8).fold(0, |byte, at| byte << 1 | u8::from(ink(at).bits(greys)[plane]))
        };
        let bytes = || self.pixels.chunks(self.width.max(1) as usize).flat_map(|row| row.chunks(8));
        [0, 1].map(|plane| bytes().map(|eight| pack(plane, eight)).collect())
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    /// A frame from rows of `#` black, `+` dark grey, `-` light grey, `.` white and `r` red.
    pub(crate) fn art(rows: &[&str]) -> Frame {
        Frame::from_fn(rows[0].len() as u32, rows.len() as u32, |x, y| {
            Ink::ALL["#+-.r".find(char::from(rows[y as usize].as_bytes()[x as usize])).unwrap()]
        })
    }

    #[test]
    fn red_sets_both_planes_and_padding_is_white() {
        let [white, red] = art(&["#r......#r"]).planes(false);
        assert_eq!(white, [0b0111_1111, 0b0111_1111]);
        assert_eq!(red, [0b0100_0000, 0b0100_0000]);
    }

    #[test]
    fn greys_count_up_from_black_with_the_first_plane_as_the_low_bit() {
        assert_eq!(art(&["#+-."]).planes(true), [[0b0101_1111], [0b0011_1111]]);
    }

    #[test]
    fn mirroring_reflects_each_axis() {
        let flag = art(&["#r.", "#.."]);
        assert_eq!(flag.mirrored(true, false), art(&[".r#", "..#"]));
        assert_eq!(flag.mirrored(false, true), art(&["#..", "#r."]));
    }

    #[test]
    fn colours_are_read_in_every_spelling() {
        for typed in ["RED", "#F00", "ff0000", " #FF0000 "] {
            assert_eq!(typed.parse(), Ok(Colour([255, 0, 0])));
        }
        assert!("#ff00".parse::<Colour>().is_err());
    }
}
