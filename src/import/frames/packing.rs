//! The ways in which bytes hold a frame.

use crate::error::{Error, Result};
use crate::family::Driver;
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Spec};

#[derive(Clone, Copy)]
pub(super) struct Size {
    pub width: u32,
    pub height: u32,
}

impl Size {
    pub fn plane_bytes(self) -> usize {
        (self.width.div_ceil(8) as usize).saturating_mul(self.height as usize)
    }
}

/// Rows run from the top, and each is padded to whole bytes.
pub(super) enum Packing {
    /// One plane, with the leftmost pixel in bit 7.
    WhiteIsSet,
    /// One plane with 1 for black, and the leftmost pixel in bit 0.
    Xbm,
    /// A plane with 1 for white, then one with 1 for this ink.
    WithAccent(Ink),
    /// The low bit of each pixel's level, then the high bit.
    Greys,
    /// Several bits a pixel, as one panel's controller takes them.
    Codes { bits: usize, row_bytes: usize, inks: Vec<(u8, Ink)> },
}

impl Packing {
    /// Only its family knows a controller's codes, so they are read off a packed row of each ink.
    pub fn codes_of(panel: &Spec, driver: &dyn Driver) -> Result<Self> {
        if panel.inks.count() <= 3 {
            return Err(Error::input(format!("it holds the ink codes of a colour panel, which {} is not", panel.name)));
        }
        let drawing = driver.drawing()?;
        let row_of = |ink| drawing.pack(&Frame::filled(panel.width, 1, ink), Refresh::Full).first;
        let row_bytes = row_of(Ink::White).len();
        let bits = 8 * row_bytes / panel.width as usize;
        let inks = panel.inks.iter().map(|ink| (row_of(ink)[0] >> (8 - bits), ink)).collect();
        Ok(Self::Codes { bits, row_bytes, inks })
    }

    pub fn length(&self, size: Size) -> usize {
        match self {
            Self::WhiteIsSet | Self::Xbm => size.plane_bytes(),
            Self::WithAccent(_) | Self::Greys => size.plane_bytes().saturating_mul(2),
            Self::Codes { row_bytes, .. } => row_bytes.saturating_mul(size.height as usize),
        }
    }

    pub fn unpack(&self, bytes: &[u8], size: Size) -> Result<Frame> {
        let Size { width, height } = size;
        let rows_fit = !matches!(*self, Self::Codes { bits, row_bytes, .. } if width as usize * bits > 8 * row_bytes);
        if bytes.is_empty() || bytes.len() != self.length(size) || !rows_fit {
            let found = bytes.len();
            let needed = self.length(size);
            return Err(Error::input(format!("it has {found} bytes of pixels, where {width}x{height} needs {needed}")));
        }
        let places = (0..height as usize).flat_map(|y| (0..width as usize).map(move |x| (x, y)));
        let inks: Option<Vec<_>> = places.map(|(x, y)| self.ink_at(bytes, size, x, y)).collect();
        let inks = inks.ok_or_else(|| Error::input("it holds a code for an ink that this panel does not have"))?;
        Ok(Frame::from_fn(width, height, |x, y| inks[(y * width + x) as usize]))
    }

    fn ink_at(&self, bytes: &[u8], size: Size, x: usize, y: usize) -> Option<Ink> {
        let byte_in = |plane: usize| bytes[plane * size.plane_bytes() + y * size.width.div_ceil(8) as usize + x / 8];
        let bit_in = |plane: usize| usize::from(byte_in(plane) >> (7 - x % 8) & 1);
        Some(match self {
            Self::Xbm => [Ink::White, Ink::Black][usize::from(byte_in(0) >> (x % 8) & 1)],
            Self::WithAccent(accent) if bit_in(1) == 1 => *accent,
            Self::WhiteIsSet | Self::WithAccent(_) => [Ink::Black, Ink::White][bit_in(0)],
            Self::Greys => [Ink::Black, Ink::DarkGrey, Ink::LightGrey, Ink::White][bit_in(0) + 2 * bit_in(1)],
            Self::Codes { bits, row_bytes, inks } => {
                let code = bytes[y * row_bytes + x * bits / 8] << (x * bits % 8) >> (8 - bits);
                inks.iter().find(|(known, _)| *known == code)?.1
            }
        })
    }
}
