//! Decodes a picture file, no larger than the glass needs, and has it placed.

mod format;
mod jpeg;
mod profile;
mod raster;
mod samples;
mod svg;
mod tiff;

use std::io::{BufRead, Seek};

use image::RgbImage;

pub use format::{Format, HEAD_BYTES};
pub use svg::as_png as svg_as_png;

use super::place::Placement;
use super::style::Style;
use crate::error::Result;
use crate::frame::Surface;

/// The picture in sRGB, at the glass's size and in its orientation.
pub fn placed(file: impl BufRead + Seek, format: Format, surface: &Surface, style: &Style) -> Result<RgbImage> {
    let (samples, upright) = match format {
        Format::Jpeg => return jpeg::render(file, surface, style),
        Format::Svg => return svg::render(file, surface, style),
        Format::Tiff => tiff::decode(file)?,
        Format::Raster(format) => raster::decode(file, format)?,
    };
    let stored = samples.size.map(f64::from);
    let placement = Placement::new(stored, upright, surface, style);
    Ok(placement.compose(&placement.scale(&samples.flatten(style.background)?, stored)?))
}
