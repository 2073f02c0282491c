//! The formats that the `image` crate decodes.

use std::io::{BufRead, Seek};

use image::codecs::png::PngDecoder;
use image::metadata::Orientation;
use image::{ImageDecoder, ImageError, ImageFormat, ImageReader, Limits};

use super::format::{DECODER_BYTES, allocate, check_size, damaged, unsupported};
use super::samples::{Alpha, Depth, Samples};
use crate::error::{Error, Result};

fn explain(error: ImageError) -> Error {
    match error {
        ImageError::Limits(_) => {
            Error::input("decoding it is past the limit of 1 GB of memory").with_hint("scale it down first")
        }
        ImageError::Unsupported(feature) => unsupported(feature),
        other => damaged(other),
    }
}

/// Decodes a picture, or the first frame of an animation.
pub(super) fn decode(file: impl BufRead + Seek, format: ImageFormat) -> Result<(Samples, Orientation)> {
    let mut limits = Limits::default();
    limits.max_alloc = Some(DECODER_BYTES);
    if format == ImageFormat::Png {
        let decoder = PngDecoder::with_limits(file, limits).map_err(explain)?;
        let gamma = decoder.gamma_value().ok().flatten();
        return read(decoder).map(|(samples, upright)| (Samples { gamma, ..samples }, upright));
    }
    let mut reader = ImageReader::with_format(file, format);
    reader.limits(limits);
    read(reader.into_decoder().map_err(explain)?)
}

fn read(mut decoder: impl ImageDecoder) -> Result<(Samples, Orientation)> {
    let ((width, height), model) = (decoder.dimensions(), decoder.color_type());
    check_size(width, height)?;
    let upright = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let profile = decoder.icc_profile().ok().flatten();
    let mut bytes = allocate(decoder.total_bytes())?;
    decoder.read_image(&mut bytes).map_err(explain)?;
    let depth = match model.bytes_per_pixel() / model.channel_count() {
        1 => Depth::Eight,
        2 => Depth::Sixteen,
        _ => Depth::Float,
    };
    let alpha = if model.has_alpha() { Alpha::Straight } else { Alpha::None };
    let colours = if model.has_color() { 3 } else { 1 };
    Ok((Samples { alpha, depth, profile, ..Samples::plain(bytes, [width, height], colours) }, upright))
}
