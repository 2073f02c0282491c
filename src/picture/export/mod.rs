//! A frame as a file: a PNG, or packed planes for firmware.

mod source;

use std::path::Path;

pub use source::{Array, source};

use crate::error::{Error, ErrorKind, Result};
use crate::frame::{Colour, Frame, Ink};
use crate::text::{self, named};

/// What an output file holds, told by its extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// A picture.
    Png,
    /// Bytes.
    Binary,
    /// C arrays.
    C,
    /// Python `bytes`.
    Python,
}

named!(Format, "output format", { "png" => Png, "bin" => Binary, "h" | "c" => C, "py" => Python });

impl Format {
    /// The format that a file's name asks for.
    pub fn of(path: &Path) -> Result<Self> {
        path.extension().unwrap_or_default().to_string_lossy().parse().map_err(|_| {
            let endings: Vec<_> = Self::NAMES.iter().map(|name| format!(".{name}")).collect();
            Error::usage(format!("{} names no format that epd writes", path.display()))
                .with_hint(format!("end it in {}", text::alternatives(&endings)))
        })
    }
}

/// An indexed PNG with each ink in the colour that `paint` gives.
pub fn png(frame: &Frame, paint: impl Fn(Ink) -> Colour) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, frame.width(), frame.height());
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::Four);
    encoder.set_palette(Ink::ALL.map(|ink| paint(ink).0).concat());
    encoder.set_compression(png::Compression::Fast);
    encoder.set_filter(png::Filter::NoFilter);
    let indices = frame.packed(4, frame.width(), |ink| ink as u8);
    let written =
        encoder.write_header().and_then(|mut writer| writer.write_image_data(&indices).and_then(|()| writer.finish()));
    written.map_err(|error| Error::new(ErrorKind::Other, format!("cannot encode a PNG: {error}"))).map(|()| file)
}

/// Reads back a PNG in pure inks.
pub fn read_png(path: &Path) -> Option<Frame> {
    let picture = image::open(path).ok()?.into_rgb8();
    let ink = |x, y| Ink::ALL.into_iter().find(|ink| ink.pure().0 == picture[(x, y)].0).unwrap_or(Ink::White);
    Some(Frame::from_fn(picture.width(), picture.height(), ink))
}
