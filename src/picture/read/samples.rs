//! Turns decoded samples of any depth and colour model into sRGB on an opaque background.

use image::RgbImage;

use super::format::{allocate, damaged};
use super::profile::ToSrgb;
use crate::error::Result;
use crate::frame::Colour;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Depth {
    Eight = 1,
    Sixteen = 2,
    Float = 4,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Alpha {
    None,
    Straight,
    /// The colours have already been multiplied by it.
    Premultiplied,
}

/// Pixels as a decoder gives them, in the machine's byte order.
pub(super) struct Samples {
    pub bytes: Vec<u8>,
    pub size: [u32; 2],
    /// 1 for grey, 3 for RGB and 4 for CMYK, in which 0 is no ink.
    pub colours: usize,
    pub alpha: Alpha,
    pub depth: Depth,
    pub profile: Option<Vec<u8>>,
    /// A PNG's stated gamma, which counts only without a profile.
    pub gamma: Option<f64>,
}

impl Samples {
    /// Eight bits a sample, with no transparency or colour information.
    pub fn plain(bytes: Vec<u8>, size: [u32; 2], colours: usize) -> Self {
        Self { bytes, size, colours, alpha: Alpha::None, depth: Depth::Eight, profile: None, gamma: None }
    }

    /// Works in place where pixels shrink, so that a large picture is in memory once.
    pub fn flatten(mut self, background: Colour) -> Result<RgbImage> {
        const BATCH: usize = 4096;
        self.narrow();
        let conversion = self.profile.as_ref().and_then(|profile| ToSrgb::new(profile, self.colours));
        let tones = self.gamma.filter(|_| self.profile.is_none()).and_then(gamma_table);
        let (stride, pixels) =
            (self.colours + usize::from(self.alpha != Alpha::None), self.size[0] as usize * self.size[1] as usize);
        if self.bytes.len() < stride * pixels {
            return Err(damaged("it holds fewer pixels than its header says"));
        }
        if (self.colours, stride) != (3, 3) || conversion.is_some() || tones.is_some() {
            let mut wider = if stride < 3 { Some(allocate(3 * pixels as u64)?) } else { None };
            for start in (0..pixels).step_by(BATCH) {
                let end = pixels.min(start + BATCH);
                let batch = &self.bytes[stride * start..stride * end];
                let mut rgb = self.to_rgb(batch, stride, conversion.as_ref());
                tones.iter().for_each(|tones| rgb.iter_mut().for_each(|value| *value = tones[usize::from(*value)]));
                self.blend(&mut rgb, batch, stride, background);
                wider.as_mut().unwrap_or(&mut self.bytes)[3 * start..3 * end].copy_from_slice(&rgb);
            }
            self.bytes = wider.unwrap_or(self.bytes);
        }
        self.bytes.truncate(3 * pixels);
        RgbImage::from_raw(self.size[0], self.size[1], self.bytes).ok_or_else(|| damaged("its size is wrong"))
    }

    fn narrow(&mut self) {
        let (width, bytes) = (self.depth as usize, &mut self.bytes);
        if width == 1 {
            return;
        }
        for at in 0..bytes.len() / width {
            bytes[at] = match bytes[width * at..width * (at + 1)] {
                [a, b] => ((u32::from(u16::from_ne_bytes([a, b])) + 128) / 257) as u8,
                [a, b, c, d] => (255.0 * f32::from_ne_bytes([a, b, c, d])).round() as u8,
                _ => bytes[at],
            };
        }
        bytes.truncate(bytes.len() / width);
    }

    fn to_rgb(&self, batch: &[u8], stride: usize, conversion: Option<&ToSrgb>) -> Vec<u8> {
        let mut rgb = vec![0; 3 * (batch.len() / stride)];
        let colours = || batch.chunks_exact(stride).map(|pixel| &pixel[..self.colours]);
        if !conversion.is_some_and(|conversion| conversion.convert(&colours().collect::<Vec<_>>().concat(), &mut rgb)) {
            for (pixel, colour) in rgb.as_chunks_mut().0.iter_mut().zip(colours()) {
                *pixel = match *colour {
                    [r, g, b] => [r, g, b],
                    [c, m, y, k] => [c, m, y].map(|ink| times(!ink, !k)),
                    _ => [colour[0]; 3],
                };
            }
        }
        rgb
    }

    /// In sRGB values, as a browser does.
    fn blend(&self, rgb: &mut [u8], batch: &[u8], stride: usize, Colour(background): Colour) {
        let alphas = batch.chunks_exact(stride).filter_map(|pixel| pixel.get(self.colours));
        for (pixel, &alpha) in rgb.chunks_exact_mut(3).zip(alphas).filter(|(_, alpha)| **alpha != 255) {
            for (value, behind) in pixel.iter_mut().zip(background) {
                let own = if self.alpha == Alpha::Premultiplied { *value } else { times(*value, alpha) };
                *value = own.saturating_add(times(behind, !alpha));
            }
        }
    }
}

/// The product of two values that each run from 0 to 255 for 0 to 1.
fn times(a: u8, b: u8) -> u8 {
    ((u16::from(a) * u16::from(b) + 127) / 255) as u8
}

/// `None` for a gamma that is about sRGB's, or absurd.
fn gamma_table(gamma: f64) -> Option<[u8; 256]> {
    let exponent = 1.0 / (2.2 * gamma);
    let matters = (0.2..5.0).contains(&exponent) && (exponent - 1.0).abs() > 0.05;
    matters.then(|| std::array::from_fn(|value| (255.0 * (value as f64 / 255.0).powf(exponent)).round() as u8))
}
