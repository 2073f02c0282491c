//! JPEG, decoded no larger than the glass needs.

use std::io::{self, BufRead, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use image::RgbImage;
use image::metadata::Orientation;
use mozjpeg::{ColorSpace, Decompress, Marker};

use super::format::{check_size, damaged};
use super::samples::Samples;
use crate::error::Result;
use crate::frame::Surface;
use crate::picture::place::Placement;
use crate::picture::style::Style;

const EXIF: Marker = Marker::APP(1);
const ICC: Marker = Marker::APP(2);
const ADOBE: Marker = Marker::APP(14);

/// Notes a read past the end, which libjpeg would paper over with grey.
struct Watched<'a, R> {
    file: R,
    ran_out: &'a mut bool,
}

impl<R: BufRead> Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.read(buffer)
    }
}

impl<R: BufRead> BufRead for Watched<'_, R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.file.fill_buf().inspect(|bytes| *self.ran_out |= bytes.is_empty())
    }

    fn consume(&mut self, amount: usize) {
        self.file.consume(amount);
    }
}

pub(super) fn render(file: impl BufRead, surface: &Surface, style: &Style) -> Result<RgbImage> {
    // The decoder reads a few bytes ahead, which must not fail a file that lacks only its end marker.
    let (file, mut ran_out) = (file.chain(&[0; 16][..]), false);
    // libjpeg reports a fatal error by unwinding, with its message as the payload.
    let outcome = catch_unwind(AssertUnwindSafe(|| decode(Watched { file, ran_out: &mut ran_out }, surface, style)));
    if ran_out {
        return Err(damaged("the JPEG data ends early"));
    }
    outcome.unwrap_or_else(|payload| {
        Err(damaged(
            payload
                .downcast_ref::<String>()
                .map_or("libjpeg failed", |text| text.trim_start_matches("libjpeg fatal error: ")),
        ))
    })
}

fn decode(file: impl BufRead, surface: &Surface, style: &Style) -> Result<RgbImage> {
    let mut jpeg = Decompress::builder().with_markers(&[EXIF, ICC, ADOBE]).from_reader(file).map_err(damaged)?;
    let stored = [jpeg.width() as u32, jpeg.height() as u32];
    check_size(stored[0], stored[1])?;
    let upright = segments(&jpeg, EXIF, b"Exif\0\0").find_map(Orientation::from_exif_chunk);
    let placement = Placement::new(stored.map(f64::from), upright.unwrap_or(Orientation::NoTransforms), surface, style);

    // The decoder scales by averaging whole blocks, so leave our own filter a little to work on.
    let is_enough = |eighths: &u8| {
        (0..2).all(|axis| f64::from(stored[axis] * u32::from(*eighths)) / 8.0 >= 1.2 * placement.whole_size()[axis])
    };
    let eighths = [1, 2, 4].into_iter().find(is_enough).unwrap_or(8);
    jpeg.scale(eighths);

    let (model, colours) = match jpeg.color_space() {
        ColorSpace::JCS_GRAYSCALE => (ColorSpace::JCS_GRAYSCALE, 1),
        ColorSpace::JCS_CMYK | ColorSpace::JCS_YCCK => (ColorSpace::JCS_CMYK, 4),
        _ => (ColorSpace::JCS_RGB, 3),
    };
    let (profile, inverted) = (profile(&jpeg), colours == 4 && segments(&jpeg, ADOBE, b"Adobe").next().is_some());
    let mut rows = jpeg.to_colorspace(model).map_err(damaged)?;
    let mut bytes: Vec<u8> = rows.read_scanlines().map_err(damaged)?;
    if inverted {
        // Adobe's CMYK has 255 for no ink.
        bytes.iter_mut().for_each(|ink| *ink = !*ink);
    }
    let samples = Samples { profile, ..Samples::plain(bytes, [rows.width() as u32, rows.height() as u32], colours) };
    let extent = stored.map(|length| f64::from(length) * f64::from(eighths) / 8.0);
    Ok(placement.compose(&placement.scale(&samples.flatten(style.background)?, extent)?))
}

/// What follows the signature in each segment that has it.
fn segments<'a, R>(jpeg: &'a Decompress<R>, marker: Marker, signature: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
    jpeg.markers()
        .filter(move |segment| segment.marker == marker)
        .filter_map(move |segment| segment.data.strip_prefix(signature))
}

/// A profile is split over segments, each led by its number and their count.
fn profile<R>(jpeg: &Decompress<R>) -> Option<Vec<u8>> {
    let mut parts: Vec<_> = segments(jpeg, ICC, b"ICC_PROFILE\0").filter_map(<[u8]>::split_first_chunk::<2>).collect();
    parts.sort_by_key(|([number, _], _)| *number);
    (!parts.is_empty()).then(|| parts.iter().flat_map(|(_, bytes)| bytes.iter().copied()).collect())
}
