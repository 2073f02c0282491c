//! What the dither aims at, pixel by pixel.

use image::RgbImage;

use super::tones::{Mix, Tones};
use crate::frame::{Ink, Surface};

/// How far a channel may be from a pure ink and still count as it: JPEG and colour profiles round.
const NEARLY: u8 = 2;

/// The largest difference of a channel between two colours.
pub fn distance(a: [u8; 3], b: [u8; 3]) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

pub struct Target<'a> {
    pub source: &'a [[u8; 3]],
    pub width: usize,
    pub tones: Tones,
    /// The inks on offer that have no hue, from dark to light.
    pub neutrals: Vec<Ink>,
    /// A coloured ink is never put where its share is 0.
    pub wanted: Vec<Mix>,
    /// The ink of a pixel that is not to be dithered.
    pub fixed: Vec<Option<Ink>>,
    /// Whether a pixel is part of a drawing, and not of a photograph.
    pub is_drawn: Vec<bool>,
}

impl<'a> Target<'a> {
    pub fn new(picture: &'a RgbImage, surface: &Surface, colour_amount: f32) -> Self {
        let (source, tones) = (picture.as_chunks().0, Tones::new(surface, colour_amount));
        let neutrals: Vec<_> = surface.inks().into_iter().filter(|ink| !ink.is_coloured()).collect();
        let kept = [&neutrals[..], if colour_amount >= 1.0 { tones.colours() } else { &[] }].concat();
        let pure: Vec<_> = kept.iter().map(|&ink| (ink, ink.pure().0)).collect();
        let as_ink = |&pixel| pure.iter().find(|(_, colour)| distance(pixel, *colour) <= NEARLY).map(|(ink, _)| *ink);
        let mut fixed = Vec::with_capacity(source.len());
        for run in source.chunk_by(PartialEq::eq) {
            fixed.resize(fixed.len() + run.len(), as_ink(&run[0]));
        }
        let mut target = Self {
            source,
            width: picture.width() as usize,
            tones,
            neutrals,
            wanted: Vec::new(),
            fixed,
            is_drawn: Vec::new(),
        };
        if !target.is_settled() {
            let mix = |(&pixel, fixed): (_, &Option<Ink>)| {
                fixed.map_or_else(|| target.tones.mix(pixel), |ink| target.tones.of(ink))
            };
            target.wanted = source.iter().zip(&target.fixed).map(mix).collect();
            target.is_drawn = vec![false; source.len()];
        }
        target
    }

    /// Whether every pixel has its ink, as in a picture that is already in the panel's inks.
    pub fn is_settled(&self) -> bool {
        !self.fixed.contains(&None)
    }

    pub fn height(&self) -> usize {
        self.source.len() / self.width
    }

    /// Settles a pixel, so that it neither takes nor gives any error.
    pub fn fix(&mut self, at: usize, ink: Ink) {
        (self.fixed[at], self.wanted[at]) = (Some(ink), self.tones.of(ink));
    }
}
