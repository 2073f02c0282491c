//! The ways in which bytes hold a frame.

use crate::error::{Error, Result};
use crate::family::Driver;
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Spec};

pub(super) const GREYS: [Ink; 4] = [Ink::Black, Ink::DarkGrey, Ink::LightGrey, Ink::White];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Size {
    pub width: u32,
    pub height: u32,
}

/// The order of a plane's pixels. By default its rows run from the top, each padded to whole bytes, with the leftmost
/// pixel in the highest bits.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scan {
    pub is_by_columns: bool,
    pub is_low_bit_first: bool,
    pub is_upwards: bool,
    pub is_leftwards: bool,
    /// The length of a row, where it has more padding.
    pub row_bytes: Option<usize>,
}

/// What the values of a frame's pixels mean.
#[derive(Clone, Debug)]
pub(super) enum Encoding {
    /// One plane of so many bits a pixel, with the ink of each value.
    Indexed { bits: usize, inks: Vec<Option<Ink>> },
    /// A plane with 1 for white, then one for this ink. `None` leaves it to be guessed which value stands for the ink.
    WithAccent { accent: Ink, value: Option<u8> },
    /// A plane with the low bit of each pixel's grey level, then one with the high bit.
    GreyPlanes,
}

#[derive(Clone, Debug)]
pub(super) struct Packing {
    pub scan: Scan,
    pub encoding: Encoding,
}

impl Encoding {
    pub fn of_inks(inks: &[Ink]) -> Self {
        Self::Indexed { bits: inks.len().ilog2() as usize, inks: inks.iter().copied().map(Some).collect() }
    }

    pub fn white_is_set() -> Self {
        Self::of_inks(&[Ink::Black, Ink::White])
    }

    fn bits(&self) -> usize {
        if let Self::Indexed { bits, .. } = self { *bits } else { 1 }
    }
}

impl Packing {
    pub fn in_rows(encoding: Encoding) -> Self {
        Self { scan: Scan::default(), encoding }
    }

    /// Several bits a pixel, as a colour panel's controller takes them. Only its family knows the codes, so they are
    /// read off a packed row of each ink.
    pub fn codes_of(panel: &Spec, driver: &dyn Driver) -> Result<Self> {
        if panel.inks.count() <= 3 {
            return Err(Error::input(format!("it holds the ink codes of a colour panel, which {} is not", panel.name)));
        }
        let drawing = driver.drawing()?;
        let row_of = |ink| drawing.pack(&Frame::filled(panel.width, 1, ink), Refresh::Full).first;
        let row_bytes = row_of(Ink::White).len();
        let bits = 8 * row_bytes / panel.width as usize;
        let inks =
            (0..1 << bits).map(|code| panel.inks.iter().find(|&ink| row_of(ink)[0] >> (8 - bits) == code)).collect();
        Ok(Self {
            scan: Scan { row_bytes: Some(row_bytes), ..Scan::default() },
            encoding: Encoding::Indexed { bits, inks },
        })
    }

    fn row_bytes(&self, size: Size) -> usize {
        let pixels = if self.scan.is_by_columns { size.height } else { size.width };
        let least = (pixels as usize).saturating_mul(self.encoding.bits()).div_ceil(8);
        self.scan.row_bytes.map_or(least, |given| given.max(least))
    }

    fn plane_bytes(&self, size: Size) -> usize {
        self.row_bytes(size).saturating_mul(if self.scan.is_by_columns { size.width } else { size.height } as usize)
    }

    pub fn length(&self, size: Size) -> usize {
        let planes = if matches!(self.encoding, Encoding::Indexed { .. }) { 1 } else { 2 };
        self.plane_bytes(size).saturating_mul(planes)
    }

    /// A guess that it makes is added to the notes.
    pub fn unpack(&self, bytes: &[u8], size: Size, notes: &mut Vec<String>) -> Result<Frame> {
        let Size { width, height } = size;
        let needed = self.length(size);
        if bytes.is_empty() || bytes.len() != needed {
            return Err(Error::input(format!(
                "it has {} bytes of pixels, where {width}x{height} needs {needed}",
                bytes.len()
            )));
        }
        let planes: Vec<_> = bytes.chunks(self.plane_bytes(size)).map(|plane| self.values(plane, size)).collect();
        let pairs = || planes[0].iter().zip(&planes[1]);
        let inks: Option<Vec<_>> = match self.encoding {
            Encoding::Indexed { ref inks, .. } => planes[0].iter().map(|&value| inks[usize::from(value)]).collect(),
            Encoding::GreyPlanes => Some(pairs().map(|(low, high)| GREYS[usize::from(low + 2 * high)]).collect()),
            Encoding::WithAccent { accent, value: given } => {
                let value = given.unwrap_or_else(|| likely_accent_value(&planes[0], &planes[1]));
                notes.extend(given.is_none().then(|| {
                    format!("1 in the first plane is taken for white, and {value} in the second for {accent}")
                }));
                let ink = |(&white, &second): (&u8, &u8)| {
                    if second == value { accent } else { GREYS[3 * usize::from(white)] }
                };
                Some(pairs().map(ink).collect())
            }
        };
        let inks = inks.ok_or_else(|| Error::input("it holds a code for an ink that this panel does not have"))?;
        Ok(Frame::from_fn(width, height, |x, y| inks[y as usize * width as usize + x as usize]))
    }

    /// The value of each pixel of a plane, in rows from the top left.
    fn values(&self, plane: &[u8], size: Size) -> Vec<u8> {
        let Scan { is_by_columns, is_low_bit_first, is_upwards, is_leftwards, .. } = self.scan;
        let bits = self.encoding.bits();
        let row_bytes = self.row_bytes(size);
        let value = |x: u32, y: u32| {
            let x = if is_leftwards { size.width - 1 - x } else { x } as usize;
            let y = if is_upwards { size.height - 1 - y } else { y } as usize;
            let [row, along] = if is_by_columns { [x, y] } else { [y, x] };
            let shift = if is_low_bit_first { along * bits % 8 } else { 8 - bits - along * bits % 8 };
            plane[row * row_bytes + along * bits / 8] >> shift & (0xFF >> (8 - bits))
        };
        (0..size.height).flat_map(|y| (0..size.width).map(move |x| value(x, y))).collect()
    }
}

/// Vendors use either value. The accent ink usually lies on no black, and is the rarer.
fn likely_accent_value(white: &[u8], second: &[u8]) -> u8 {
    let unlikeliness = |value: &u8| {
        let lies_on_black = white.iter().zip(second).any(|(white, second)| *white == 0 && second == value);
        (lies_on_black, second.iter().filter(|second| *second == value).count())
    };
    [1, 0].into_iter().min_by_key(unlikeliness).unwrap_or(1)
}
