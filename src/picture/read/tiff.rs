//! The first page of a TIFF. The `image` crate lacks its palettes, grey with alpha, YCbCr and CMYK profiles.

use std::io::{Cursor, Read, Seek};

use image::metadata::Orientation;
use tiff::decoder::{Decoder, Limits};
use tiff::tags::{ByteOrder, SampleFormat, Tag};
use tiff::{ColorType, TiffError};

use super::format::{self, allocate, check_size, damaged};
use super::samples::{Alpha, Depth, Samples};
use crate::error::{Error, Result};
use crate::files;

const PALETTE: u16 = 3;
const BLACK_IS_ZERO: u16 = 1;
const PREMULTIPLIED: u16 = 1;

fn explain(error: TiffError) -> Error {
    match error {
        TiffError::UnsupportedError(feature) => {
            format::unsupported(format_args!("this kind of TIFF is not supported: {feature}"))
        }
        other => damaged(other),
    }
}

fn open<R: Read + Seek>(file: R) -> Result<Decoder<R>> {
    let mut limits = Limits::default();
    (limits.decoding_buffer_size, limits.intermediate_buffer_size) =
        (format::DECODER_BYTES as usize, format::DECODER_BYTES as usize);
    let mut decoder = Decoder::new(file).map_err(explain)?.with_limits(limits);
    let (width, height) = decoder.dimensions().map_err(explain)?;
    check_size(width, height).map(|()| decoder)
}

fn short<R: Read + Seek>(decoder: &mut Decoder<R>, tag: Tag) -> Option<u16> {
    decoder.find_tag_unsigned_vec(tag).ok()??.first().copied()
}

pub(super) fn decode(file: impl Read + Seek) -> Result<(Samples, Orientation)> {
    let mut decoder = open(file)?;
    let upright = short(&mut decoder, Tag::Orientation).and_then(|code| Orientation::from_exif(code.try_into().ok()?));
    let samples = match short(&mut decoder, Tag::PhotometricInterpretation) {
        Some(PALETTE) => read_indexed(decoder)?,
        _ => read(&mut decoder)?,
    };
    Ok((samples, upright.unwrap_or(Orientation::NoTransforms)))
}

fn read<R: Read + Seek>(decoder: &mut Decoder<R>) -> Result<Samples> {
    let ((width, height), model) = (decoder.dimensions().map_err(explain)?, decoder.colortype().map_err(explain)?);
    let layout = decoder.image_buffer_layout().map_err(explain)?;
    let unsupported = || format::unsupported(format_args!("a TIFF in {model:?} is not supported"));
    let (colours, channels) = match model {
        ColorType::Gray(_) => (1, 1),
        ColorType::GrayA(_) | ColorType::Multiband { num_samples: 2, .. } => (1, 2),
        ColorType::RGB(_) | ColorType::YCbCr(8) => (3, 3),
        ColorType::RGBA(_) => (3, 4),
        ColorType::CMYK(_) => (4, 4),
        ColorType::CMYKA(_) => (4, 5),
        _ => return Err(unsupported()),
    };
    let depth = match (model.bit_depth(), layout.sample_format, channels) {
        (8, SampleFormat::Uint, _) | (1 | 2 | 4, SampleFormat::Uint, 1) => Depth::Eight,
        (16, SampleFormat::Uint, _) => Depth::Sixteen,
        (32, SampleFormat::IEEEFP, _) => Depth::Float,
        _ => return Err(unsupported()),
    };
    let mut bytes = allocate(layout.complete_len as u64)?;
    decoder.read_image_bytes(&mut bytes).map_err(explain)?;
    if model.bit_depth() < 8 {
        bytes = unpacked(&bytes, width as usize, model.bit_depth().into())?;
    } else if layout.planes > 1 {
        bytes = interleaved(&bytes, layout.planes, channels, depth as usize)?;
    }
    if model == ColorType::YCbCr(8) {
        bytes.as_chunks_mut().0.iter_mut().for_each(|pixel| *pixel = ycbcr_to_rgb(*pixel));
    }
    let alpha = match short(decoder, Tag::ExtraSamples) {
        _ if channels == colours => Alpha::None,
        Some(PREMULTIPLIED) => Alpha::Premultiplied,
        _ => Alpha::Straight,
    };
    let profile = decoder.get_tag_u8_vec(Tag::IccProfile).ok();
    Ok(Samples { alpha, depth, profile, ..Samples::plain(bytes, [width, height], colours) })
}

/// The `tiff` crate refuses palettes, so a copy of the file is relabelled as grey to get the indices.
fn read_indexed<R: Read + Seek>(mut decoder: Decoder<R>) -> Result<Samples> {
    let palette = decoder.get_tag_u16_vec(Tag::ColorMap).map_err(explain)?;
    let directory = decoder.ifd_pointer().map_or(0, |pointer| pointer.0 as usize);
    let big_endian = decoder.byte_order() == ByteOrder::BigEndian;
    let entry = |value: u16| {
        let count = if big_endian { [0, 1] } else { [1, 0] };
        let words = [Tag::PhotometricInterpretation.to_u16(), 3, count[0], count[1], value];
        words.map(if big_endian { u16::to_be_bytes } else { u16::to_le_bytes }).concat()
    };
    decoder.inner().rewind().map_err(damaged)?;
    let (mut file, label) = (files::read_limited(decoder.inner(), format::DECODER_BYTES)?, entry(PALETTE));
    if let Some(at) = (directory..file.len()).find(|&at| file[at..].starts_with(&label)) {
        file[at..at + label.len()].copy_from_slice(&entry(BLACK_IS_ZERO));
    }
    let mut greys = open(Cursor::new(file))?;
    let (indices, last) = (read(&mut greys)?, (1 << short(&mut greys, Tag::BitsPerSample).unwrap_or(1).min(8)) - 1);
    if indices.depth != Depth::Eight || indices.alpha != Alpha::None || palette.len() != 3 * (last + 1) {
        return Err(format::unsupported("this kind of TIFF palette is not supported"));
    }
    let mut bytes = allocate(3 * indices.bytes.len() as u64)?;
    for (pixel, &grey) in bytes.as_chunks_mut().0.iter_mut().zip(&indices.bytes) {
        // All the reds come first, then the greens, then the blues.
        *pixel = [0, 1, 2].map(|channel| (palette[channel * (last + 1) + usize::from(grey) * last / 255] >> 8) as u8);
    }
    Ok(Samples { bytes, colours: 3, ..indices })
}

/// Spreads samples of under a byte, in rows padded to whole bytes, over the range of one.
fn unpacked(packed: &[u8], width: usize, bits: usize) -> Result<Vec<u8>> {
    let (rows, largest) = (packed.chunks_exact((width * bits).div_ceil(8)), (1 << bits) - 1);
    let mut bytes = allocate((rows.len() * width) as u64)?;
    for (row, packed) in bytes.chunks_exact_mut(width).zip(rows) {
        for (x, sample) in row.iter_mut().enumerate() {
            *sample = (packed[x * bits / 8] >> (8 - bits - x * bits % 8) & largest) * (255 / largest);
        }
    }
    Ok(bytes)
}

fn interleaved(planar: &[u8], planes: usize, channels: usize, sample_bytes: usize) -> Result<Vec<u8>> {
    let plane_bytes = planar.len() / planes;
    let mut bytes = allocate((plane_bytes * channels) as u64)?;
    for (channel, plane) in planar.chunks_exact(plane_bytes).take(channels).enumerate() {
        let places = bytes.chunks_exact_mut(sample_bytes).skip(channel).step_by(channels);
        places.zip(plane.chunks_exact(sample_bytes)).for_each(|(place, sample)| place.copy_from_slice(sample));
    }
    Ok(bytes)
}

/// With the coefficients of JFIF, which are TIFF's defaults.
fn ycbcr_to_rgb([y, cb, cr]: [u8; 3]) -> [u8; 3] {
    let (y, cb, cr) = (f32::from(y), f32::from(cb) - 128.0, f32::from(cr) - 128.0);
    [y + 1.402 * cr, y - 0.344_136 * cb - 0.714_136 * cr, y + 1.772 * cb].map(|value| value.round() as u8)
}
