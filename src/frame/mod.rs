//! Ink sets, and a grid of inks. Nothing here knows a controller's planes or their polarity.

mod graphics;
mod ink;
#[cfg(feature = "pictures")]
pub mod png;

pub use ink::{Colour, Ink, Inks};

/// What a picture is rendered for: a size and the inks on offer. It comes from
/// [`Panel::surface`](crate::Panel::surface).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Surface {
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) inks: Inks,
    pub(crate) greys: bool,
    /// Whether it is for a partial refresh, on which each dot that moves leaves a ghost.
    pub(crate) partial: bool,
}

impl Surface {
    /// Whether this ink can be shown.
    pub fn has(&self, ink: Ink) -> bool {
        if ink.is_grey() { self.greys } else { self.inks.has(ink) }
    }

    /// The inks that can be shown: the neutrals from dark to light, then the colours.
    pub fn inks(&self) -> Vec<Ink> {
        Ink::ALL.into_iter().filter(|&ink| self.has(ink)).collect()
    }
}

/// A picture in a panel's own inks and orientation.
///
/// It is an embedded-graphics `DrawTarget`, whose colours are [`Ink`]s:
///
/// ```
/// use embedded_graphics::prelude::*;
/// use embedded_graphics::primitives::{Circle, PrimitiveStyle};
/// use epd::{Frame, Ink};
///
/// let mut frame = Frame::filled(122, 250, Ink::White);
/// Circle::new(Point::new(-20, 10), 80).into_styled(PrimitiveStyle::with_fill(Ink::Red)).draw(&mut frame)?;
/// assert_eq!([frame.get(0, 50), frame.get(100, 50)], [Some(Ink::Red), Some(Ink::White)]);
/// assert_eq!(frame.get(122, 50), None);
/// # Ok::<(), std::convert::Infallible>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    width: u32,
    height: u32,
    pixels: Vec<Ink>,
}

impl Frame {
    /// A frame whose pixel at column `x` and row `y` is `ink(x, y)`.
    pub fn from_fn(width: u32, height: u32, mut ink: impl FnMut(u32, u32) -> Ink) -> Self {
        let mut pixels = Vec::with_capacity(width as usize * height as usize);
        for y in 0..height {
            pixels.extend((0..width).map(|x| ink(x, y)));
        }
        Self { width, height, pixels }
    }

    /// A frame of one ink.
    pub fn filled(width: u32, height: u32, ink: Ink) -> Self {
        Self::from_fn(width, height, |_, _| ink)
    }

    /// The ink at column `x` and row `y`, or `None` outside the frame.
    pub fn get(&self, x: u32, y: u32) -> Option<Ink> {
        (x < self.width && y < self.height).then(|| self.at(x, y))
    }

    /// Gives the pixel at column `x` and row `y` an ink. A place outside the frame is ignored, so shapes are clipped.
    pub fn set(&mut self, x: u32, y: u32, ink: Ink) {
        if x < self.width && y < self.height {
            self.pixels[y as usize * self.width as usize + x as usize] = ink;
        }
    }

    #[cfg(feature = "pictures")]
    pub(crate) fn from_rows(width: u32, pixels: Vec<Ink>) -> Self {
        Self { width, height: pixels.len() as u32 / width, pixels }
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
        if !left_right && !top_bottom {
            return self.clone();
        }
        let reflect = |at, length, mirror| if mirror { length - 1 - at } else { at };
        Self::from_fn(self.width, self.height, |x, y| {
            self.at(reflect(x, self.width, left_right), reflect(y, self.height, top_bottom))
        })
    }

    /// Each pixel's `code` in `bits` bits, with rows padded to `columns` pixels and then to whole bytes.
    /// Rows run from the top, with the leftmost pixel in the highest bits, and are padded with white.
    pub(crate) fn packed(&self, bits: u32, columns: u32, code: impl Fn(Ink) -> u8) -> Vec<u8> {
        let codes = Ink::ALL.map(code);
        let pixels_per_byte = (8 / bits) as usize;
        let row_bytes = (columns * bits).div_ceil(8) as usize;
        let mut bytes = Vec::with_capacity(row_bytes * self.height() as usize);
        let mut padded = Vec::new();
        for row in self.pixels().chunks(self.width().max(1) as usize) {
            padded.clear();
            padded.extend_from_slice(row);
            padded.resize(row_bytes * pixels_per_byte, Ink::White);
            for inks in padded.chunks_exact(pixels_per_byte) {
                bytes.push(inks.iter().fold(0, |byte, &ink| byte << bits | codes[ink as usize]));
            }
        }
        bytes
    }
}

#[cfg(test)]
pub(crate) mod tests {
    use super::*;

    /// A frame from rows of `#` black, `+` dark grey, `-` light grey, `.` white, and each colour's initial.
    pub(crate) fn art(rows: &[&str]) -> Frame {
        Frame::from_fn(rows[0].len() as u32, rows.len() as u32, |x, y| {
            Ink::ALL["#+-.rygbo".find(char::from(rows[y as usize].as_bytes()[x as usize])).unwrap()]
        })
    }

    #[test]
    fn mirroring_reflects_each_axis() {
        let flag = art(&["#r.", "#.."]);
        assert_eq!(flag.mirrored(true, false), art(&[".r#", "..#"]));
        assert_eq!(flag.mirrored(false, true), art(&["#..", "#r."]));
    }
}
