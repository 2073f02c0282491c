//! What the dither aims at, pixel by pixel.

use image::RgbImage;

use super::colour;
use super::tones::{Mix, Tones};
use crate::frame::{Ink, Surface};

/// How far a channel may be from a pure ink and still count as it: JPEG and colour profiles round.
const NEARLY: u8 = 2;

/// The largest difference of a channel between two colours.
pub(super) fn distance(a: [u8; 3], b: [u8; 3]) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

pub(super) struct Target<'a> {
    pub source: &'a [[u8; 3]],
    pub width: usize,
    pub tones: Tones,
    /// The inks on offer other than red, from dark to light.
    pub neutrals: Vec<Ink>,
    /// Red is never put where its share is 0.
    pub wanted: Vec<Mix>,
    /// The ink of a pixel that is not to be dithered.
    pub fixed: Vec<Option<Ink>>,
}

impl<'a> Target<'a> {
    pub fn new(picture: &'a RgbImage, surface: &Surface, red_amount: f32) -> Self {
        let (source, tones) = (picture.as_chunks().0, Tones::new(surface, red_amount));
        let neutrals: Vec<_> = Ink::ALL.into_iter().filter(|&ink| ink != Ink::Red && surface.has(ink)).collect();
        let keeps_red = tones.uses_red() && red_amount >= 1.0;
        let mut fixed = vec![None; source.len()];
        for ink in neutrals.iter().copied().chain(keeps_red.then_some(Ink::Red)) {
            let pure = fixed.iter_mut().zip(source).filter(|(_, pixel)| distance(**pixel, ink.pure().0) <= NEARLY);
            pure.for_each(|(fixed, _)| *fixed = Some(ink));
        }
        let mix = |(&pixel, fixed): (_, &Option<Ink>)| {
            fixed.map_or_else(|| tones.mix(colour::xyz(pixel)), |ink| tones.of(ink))
        };
        let wanted = source.iter().zip(&fixed).map(mix).collect();
        Self { source, width: picture.width() as usize, tones, neutrals, wanted, fixed }
    }

    /// Settles a pixel, so that it neither takes nor gives any error.
    pub fn fix(&mut self, at: usize, ink: Ink) {
        (self.fixed[at], self.wanted[at]) = (Some(ink), self.tones.of(ink));
    }
}
