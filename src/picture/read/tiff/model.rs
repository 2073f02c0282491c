//! A TIFF's colour models: grey, RGB and CMYK as they are, and palettes, YCbCr and Lab as RGB.

use tiff::ColorType;
use tiff::tags::{SampleFormat, Tag};

use super::{Tiff, explain, short};
use crate::error::Result;
use crate::picture::read::format::{allocate, unsupported};
use crate::picture::read::samples::{Alpha, Depth, Encoding};
use crate::picture::tone::colour;

pub(super) const PALETTE: u16 = 3;
pub(super) const CIE_LAB: u16 = 8;
pub(super) const ICC_LAB: u16 = 9;
const PREMULTIPLIED: u16 = 1;

enum Conversion {
    None,
    /// The colour of each index, once that is spread over a byte.
    Palette(Box<[[u8; 3]; 256]>),
    YCbCr,
    Lab {
        is_signed: bool,
    },
}

pub(super) struct Model {
    /// Of what `to_samples` gives.
    pub encoding: Encoding,
    conversion: Conversion,
}

impl Model {
    /// `tiff` is the file as it was saved, and `stored` what the decoder makes of it.
    pub fn new(tiff: &mut Tiff, stored: ColorType, format: SampleFormat) -> Result<Self> {
        let lacking = || unsupported(format_args!("a TIFF in {stored:?} is not supported"));
        let colours = match stored {
            ColorType::Gray(_) | ColorType::GrayA(_) | ColorType::Multiband { num_samples: 2, .. } => 1,
            ColorType::RGB(_) | ColorType::RGBA(_) | ColorType::YCbCr(8) => 3,
            ColorType::CMYK(_) | ColorType::CMYKA(_) => 4,
            _ => return Err(lacking()),
        };
        let depth = match (stored.bit_depth(), format, stored.num_samples()) {
            (8, SampleFormat::Uint, _) | (1 | 2 | 4, SampleFormat::Uint, 1) => Depth::Eight,
            (16, SampleFormat::Uint, _) => Depth::Sixteen,
            (32, SampleFormat::IEEEFP, _) => Depth::Float,
            _ => return Err(lacking()),
        };
        let alpha = match short(tiff, Tag::ExtraSamples) {
            _ if usize::from(stored.num_samples()) == colours => Alpha::None,
            Some(PREMULTIPLIED) => Alpha::Premultiplied,
            _ => Alpha::Straight,
        };
        let profile = tiff.get_tag_u8_vec(Tag::IccProfile).ok();
        let mut encoding = Encoding { alpha, depth, profile, ..Encoding::plain(colours) };
        let conversion = match short(tiff, Tag::PhotometricInterpretation) {
            Some(PALETTE) => {
                encoding.colours = 3;
                Conversion::Palette(palette(tiff, stored)?)
            }
            Some(CIE_LAB | ICC_LAB) if depth == Depth::Float => return Err(lacking()),
            Some(lab @ (CIE_LAB | ICC_LAB)) => Conversion::Lab { is_signed: lab == CIE_LAB },
            _ if stored == ColorType::YCbCr(8) => Conversion::YCbCr,
            _ => Conversion::None,
        };
        Ok(Self { encoding, conversion })
    }

    pub fn to_samples(&self, mut band: Vec<u8>) -> Result<Vec<u8>> {
        match &self.conversion {
            Conversion::None => {}
            Conversion::YCbCr => band.as_chunks_mut().0.iter_mut().for_each(|pixel| *pixel = ycbcr_to_rgb(*pixel)),
            Conversion::Palette(colours) => {
                let mut rgb = allocate(3 * band.len() as u64)?;
                rgb.as_chunks_mut()
                    .0
                    .iter_mut()
                    .zip(band)
                    .for_each(|(pixel, index)| *pixel = colours[usize::from(index)]);
                return Ok(rgb);
            }
            Conversion::Lab { is_signed } => {
                let sample_bytes = self.encoding.depth as usize;
                let high_byte = if cfg!(target_endian = "little") { sample_bytes - 1 } else { 0 };
                for pixel in band.chunks_exact_mut(self.encoding.pixel_bytes()) {
                    let lab = [0, 1, 2].map(|channel| pixel[channel * sample_bytes + high_byte]);
                    let samples = pixel.chunks_exact_mut(sample_bytes);
                    samples.zip(lab_to_rgb(lab, *is_signed)).for_each(|(sample, value)| sample.fill(value));
                }
            }
        }
        Ok(band)
    }
}

fn palette(tiff: &mut Tiff, stored: ColorType) -> Result<Box<[[u8; 3]; 256]>> {
    let map = tiff.get_tag_u16_vec(Tag::ColorMap).map_err(explain)?;
    let count = map.len() / 3;
    if !matches!(stored, ColorType::Gray(bits @ ..=8) if count == 1 << bits) {
        return Err(unsupported("this kind of TIFF palette is not supported"));
    }
    // All the reds come first, then the greens, then the blues.
    let colour =
        |spread: usize| [0, 1, 2].map(|channel| (map[channel * count + spread * (count - 1) / 255] >> 8) as u8);
    Ok(Box::new(std::array::from_fn(colour)))
}

/// Relative to sRGB's own white, so that greys stay grey.
fn lab_to_rgb([lightness, a, b]: [u8; 3], is_signed: bool) -> [u8; 3] {
    let [a, b] = [a, b].map(|value| if is_signed { value.cast_signed().into() } else { f32::from(value) - 128.0 });
    colour::srgb_of_lab([f32::from(lightness) / 2.55, a, b])
}

/// With the coefficients of JFIF, which are TIFF's defaults.
fn ycbcr_to_rgb([y, cb, cr]: [u8; 3]) -> [u8; 3] {
    let (y, cb, cr) = (f32::from(y), f32::from(cb) - 128.0, f32::from(cr) - 128.0);
    [y + 1.402 * cr, y - 0.344_136 * cb - 0.714_136 * cr, y + 1.772 * cb].map(|value| value.round() as u8)
}
