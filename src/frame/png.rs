//! A frame as a PNG, and back.

use std::path::Path;

use super::{Colour, Frame, Ink};
use crate::error::{Error, ErrorKind, Result};

/// An indexed PNG with each ink in the colour that `paint` gives.
pub fn encode(frame: &Frame, paint: impl Fn(Ink) -> Colour) -> Result<Vec<u8>> {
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
    written
        .map_err(|error| Error::new(ErrorKind::Other, format!("cannot encode a PNG: {error}")).with_source(error))
        .map(|()| file)
}

/// Reads back a PNG in pure inks.
pub fn read(path: &Path) -> Option<Frame> {
    let picture = image::open(path).ok()?.into_rgb8();
    let ink = |x, y| Ink::ALL.into_iter().find(|ink| ink.pure().0 == picture[(x, y)].0).unwrap_or(Ink::White);
    Some(Frame::from_fn(picture.width(), picture.height(), ink))
}
