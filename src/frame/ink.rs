//! Inks, and how they look on one panel.

use crate::error::{Error, Result};
use crate::text::{excerpt, named};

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
    /// Yellow.
    Yellow,
    /// Green.
    Green,
    /// Blue.
    Blue,
    /// Orange.
    Orange,
}

named!(Ink, "ink", {
    "black" => Black,
    "dark-grey" => DarkGrey,
    "light-grey" => LightGrey,
    "white" => White,
    "red" => Red,
    "yellow" => Yellow,
    "green" => Green,
    "blue" => Blue,
    "orange" => Orange,
});

impl Ink {
    pub(crate) const COUNT: usize = 9;
    /// In the order of their numbers: the neutrals from dark to light, then the colours.
    pub(crate) const ALL: [Self; Self::COUNT] = [
        Self::Black,
        Self::DarkGrey,
        Self::LightGrey,
        Self::White,
        Self::Red,
        Self::Yellow,
        Self::Green,
        Self::Blue,
        Self::Orange,
    ];

    /// The colour that stands for this ink in a picture file.
    pub fn pure(self) -> Colour {
        Colour(match self {
            Self::Black => [0; 3],
            Self::DarkGrey => [85; 3],
            Self::LightGrey => [170; 3],
            Self::White => [255; 3],
            Self::Red => [255, 0, 0],
            Self::Yellow => [255, 255, 0],
            Self::Green => [0, 255, 0],
            Self::Blue => [0, 0, 255],
            Self::Orange => [255, 128, 0],
        })
    }

    /// Whether it has a hue.
    pub fn is_coloured(self) -> bool {
        self as usize > Self::White as usize
    }

    pub(crate) fn is_grey(self) -> bool {
        matches!(self, Self::DarkGrey | Self::LightGrey)
    }
}

/// A colour in sRGB: red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Colour(pub [u8; 3]);

impl std::str::FromStr for Colour {
    type Err = Error;

    /// Reads `#rgb`, `#rrggbb`, or the name of an ink.
    fn from_str(typed: &str) -> Result<Self> {
        let word = typed.trim().trim_start_matches('#');
        if let Ok(ink) = word.parse::<Ink>() {
            return Ok(ink.pure());
        }
        let digits: String = match word.len() {
            3 => word.chars().flat_map(|digit| [digit; 2]).collect(),
            _ => word.to_owned(),
        };
        hex::FromHex::from_hex(digits).map(Self).map_err(|_| {
            Error::usage(format!("{} is not a colour", excerpt(typed)))
                .with_hint("use #rrggbb, or an ink such as white, black or red")
        })
    }
}

impl std::fmt::Display for Colour {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "#{}", hex::encode(self.0))
    }
}

impl<'de> serde::Deserialize<'de> for Colour {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        crate::text::deserialize_typed(deserializer)
    }
}

/// The inks that a panel has, and how each really looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Inks([Option<Colour>; Ink::COUNT]);

impl Inks {
    pub(crate) fn black_and_white(black: Colour, white: Colour) -> Self {
        let mut inks = Self([None; Ink::COUNT]);
        inks.set(Ink::Black, Some(black));
        inks.set(Ink::White, Some(white));
        inks
    }

    pub(crate) fn set(&mut self, ink: Ink, colour: Option<Colour>) {
        self.0[ink as usize] = colour;
    }

    /// Black, white, then each colour. The greys are no inks of their own, but ways to drive black.
    pub fn iter(&self) -> impl Iterator<Item = Ink> + use<> {
        let inks = *self;
        Ink::ALL.into_iter().filter(move |&ink| inks.has(ink))
    }

    /// Whether the glass holds this ink.
    pub fn has(&self, ink: Ink) -> bool {
        self.0[ink as usize].is_some()
    }

    /// The first ink after black and white, which on three-ink glass is the only one.
    pub fn accent(&self) -> Option<Ink> {
        self.iter().find(|ink| ink.is_coloured())
    }

    pub(crate) fn count(&self) -> usize {
        self.iter().count()
    }

    /// How one ink looks. The greys are taken to lie in even steps between black and white.
    pub fn colour(&self, ink: Ink) -> Colour {
        let thirds_white = match ink {
            Ink::DarkGrey => 1,
            Ink::LightGrey => 2,
            _ => return self.0[ink as usize].unwrap_or(ink.pure()),
        };
        let Colour(black) = self.colour(Ink::Black);
        let Colour(white) = self.colour(Ink::White);
        let mix = |at: usize| (u16::from(black[at]) * (3 - thirds_white) + u16::from(white[at]) * thirds_white) / 3;
        Colour([0, 1, 2].map(|at| mix(at) as u8))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_are_read_in_every_spelling() {
        for typed in ["RED", "#F00", "ff0000", " #FF0000 "] {
            assert_eq!(typed.parse(), Ok(Colour([255, 0, 0])));
        }
        assert!("#ff00".parse::<Colour>().is_err());
    }
}
