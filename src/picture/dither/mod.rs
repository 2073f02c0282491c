//! Turns shades into dots of ink.

mod diffusion;
mod search;

use image::RgbImage;

use super::line_art;
use super::separate::Target;
use super::style::{Dither, Style};
use crate::frame::{Frame, Ink, Surface};

/// The neutral inks of a surface, from dark to light.
fn neutrals(surface: &Surface) -> Vec<Ink> {
    Ink::ALL.into_iter().filter(|&ink| ink != Ink::Red && surface.has(ink)).collect()
}

pub(super) fn frame(picture: &RgbImage, surface: &Surface, style: &Style) -> Frame {
    let (mut target, neutrals) = (Target::new(picture, surface, style.red), neutrals(surface));
    let inks = match style.dither {
        Dither::Best => {
            if !surface.greys {
                line_art::fix_strokes(picture, &mut target, surface.has(Ink::Red) && style.red > 0.0);
            }
            search::refine(&target, &neutrals, diffusion::diffuse(&target, &neutrals, diffusion::FLOYD_STEINBERG))
        }
        Dither::FloydSteinberg => diffusion::diffuse(&target, &neutrals, diffusion::FLOYD_STEINBERG),
        Dither::Atkinson => diffusion::diffuse(&target, &neutrals, diffusion::ATKINSON),
        Dither::Ordered => each_pixel(&target, |at| ordered(&target, &neutrals, at)),
        Dither::None => each_pixel(&target, |at| nearest(&target, &neutrals, at)),
    };
    Frame::from_fn(surface.width, surface.height, |x, y| inks[(y * surface.width + x) as usize])
}

fn each_pixel(target: &Target, ink: impl Fn(usize) -> Ink) -> Vec<Ink> {
    target.fixed.iter().enumerate().map(|(at, fixed)| fixed.unwrap_or_else(|| ink(at))).collect()
}

/// The ink that looks nearest, which is by lightness and not by reflectance.
fn nearest(target: &Target, neutrals: &[Ink], at: usize) -> Ink {
    let apart = |ink: &Ink| (target.tones.of(*ink).cbrt() - target.light[at].cbrt()).abs();
    let neutral = neutrals.iter().copied().min_by(|a, b| apart(a).total_cmp(&apart(b)));
    neutral.filter(|_| target.red[at] < 0.5).unwrap_or(Ink::Red)
}

/// Red takes the lowest thresholds of a Bayer matrix, and two neutrals share the rest.
fn ordered(target: &Target, neutrals: &[Ink], at: usize) -> Ink {
    let (x, y, red, tones) = (at % target.width, at / target.width, target.red[at], &target.tones);
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1);
    let threshold = (rank as f32 + 0.5) / 64.0;
    if threshold < red {
        return Ink::Red;
    }
    let (light, threshold) =
        ((target.light[at] - red * tones.of(Ink::Red)) / (1.0 - red), (threshold - red) / (1.0 - red));
    let is_passed = |pair: &&[Ink]| light > tones.of(pair[0]) + threshold * (tones.of(pair[1]) - tones.of(pair[0]));
    neutrals[neutrals.windows(2).take_while(is_passed).count()]
}
