//! Turns decoded samples of any depth and colour model into sRGB on an opaque background.

use std::borrow::Cow;

use image::RgbImage;

use super::format::damaged;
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

/// How a decoder gives its pixels. Wide samples are in the machine's byte order.
pub(super) struct Encoding {
    /// 1 for grey, 3 for RGB and 4 for CMYK, in which 0 is no ink.
    pub colours: usize,
    pub alpha: Alpha,
    pub depth: Depth,
    pub profile: Option<Vec<u8>>,
    /// A PNG's stated gamma, which counts only without a profile.
    pub gamma: Option<f64>,
}

impl Encoding {
    /// Eight bits a sample, with no transparency or colour information.
    pub fn plain(colours: usize) -> Self {
        Self { colours, alpha: Alpha::None, depth: Depth::Eight, profile: None, gamma: None }
    }

    fn channels(&self) -> usize {
        self.colours + usize::from(self.alpha != Alpha::None)
    }

    pub fn pixel_bytes(&self) -> usize {
        self.channels() * self.depth as usize
    }
}

pub(super) struct Flattener {
    encoding: Encoding,
    conversion: Option<ToSrgb>,
    tones: Option<[u8; 256]>,
    background: Colour,
}

impl Flattener {
    pub fn new(encoding: &Encoding, background: Colour) -> Self {
        Self {
            conversion: encoding.profile.as_ref().and_then(|profile| ToSrgb::new(profile, encoding.colours)),
            tones: encoding.gamma.filter(|_| encoding.profile.is_none()).and_then(gamma_table),
            encoding: Encoding { profile: None, ..*encoding },
            background,
        }
    }

    pub fn pixel_bytes(&self) -> usize {
        self.encoding.pixel_bytes()
    }

    fn changes_nothing(&self) -> bool {
        (self.encoding.colours, self.pixel_bytes()) == (3, 3) && self.conversion.is_none() && self.tones.is_none()
    }

    /// A picture that was decoded whole.
    pub fn picture(&self, samples: Vec<u8>, [width, height]: [u32; 2]) -> Result<RgbImage> {
        let rows = samples.chunks_exact(width as usize * self.pixel_bytes());
        let rgb = if self.changes_nothing() {
            samples
        } else {
            rows.flat_map(|row| self.flatten(row).into_owned()).collect()
        };
        RgbImage::from_raw(width, height, rgb).ok_or_else(|| damaged("it holds fewer pixels than its header says"))
    }

    /// Some whole pixels, as RGB.
    pub fn flatten<'a>(&self, samples: &'a [u8]) -> Cow<'a, [u8]> {
        if self.changes_nothing() {
            return samples.into();
        }
        let narrow = self.narrowed(samples);
        let mut rgb = self.to_rgb(&narrow);
        if let Some(tones) = &self.tones {
            rgb.iter_mut().for_each(|value| *value = tones[usize::from(*value)]);
        }
        if self.encoding.alpha != Alpha::None {
            self.blend(&mut rgb, &narrow);
        }
        rgb.into()
    }

    fn narrowed<'a>(&self, samples: &'a [u8]) -> Cow<'a, [u8]> {
        let from_sixteen = |&bytes| ((u32::from(u16::from_ne_bytes(bytes)) + 128) / 257) as u8;
        let from_float = |&bytes| (255.0 * f32::from_ne_bytes(bytes)).round() as u8;
        match self.encoding.depth {
            Depth::Eight => samples.into(),
            Depth::Sixteen => samples.as_chunks().0.iter().map(from_sixteen).collect(),
            Depth::Float => samples.as_chunks().0.iter().map(from_float).collect(),
        }
    }

    fn to_rgb(&self, samples: &[u8]) -> Vec<u8> {
        let pixels = samples.chunks_exact(self.encoding.channels());
        let mut rgb = vec![0; 3 * pixels.len()];
        let colours = pixels.map(|pixel| &pixel[..self.encoding.colours]);
        if let Some(conversion) = &self.conversion
            && conversion.convert(&colours.clone().flatten().copied().collect::<Vec<_>>(), &mut rgb)
        {
            return rgb;
        }
        for (pixel, colour) in rgb.as_chunks_mut().0.iter_mut().zip(colours) {
            *pixel = match *colour {
                [r, g, b] => [r, g, b],
                [c, m, y, k] => [c, m, y].map(|ink| times(!ink, !k)),
                _ => [colour[0]; 3],
            };
        }
        rgb
    }

    /// In sRGB values, as a browser does.
    fn blend(&self, rgb: &mut [u8], samples: &[u8]) {
        let alphas = samples.chunks_exact(self.encoding.channels()).map(|pixel| pixel[self.encoding.colours]);
        for (pixel, alpha) in rgb.chunks_exact_mut(3).zip(alphas).filter(|(_, alpha)| *alpha != 255) {
            for (value, behind) in pixel.iter_mut().zip(self.background.0) {
                let own = if self.encoding.alpha == Alpha::Premultiplied { *value } else { times(*value, alpha) };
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
