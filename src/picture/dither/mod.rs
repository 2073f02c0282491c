//! Turns shades into dots of ink.

mod diffusion;
mod field;
mod search;

use image::RgbImage;

use super::line_art;
use super::style::{Dither, Style};
use super::target::Target;
use super::tones::Mix;
use crate::frame::{Frame, Ink, Surface};

pub(super) fn frame(picture: &RgbImage, surface: &Surface, style: &Style) -> Frame {
    let mut target = Target::new(picture, surface, style.red);
    // Greys can show anti-aliasing as it is.
    let graphics = (style.dither == Dither::Best && !surface.greys).then(|| line_art::fix_strokes(&mut target));
    let inks = match style.dither {
        Dither::Best if target.fixed.contains(&None) => {
            search::refine(&target, graphics.as_ref(), &diffusion::diffuse(&target, diffusion::FLOYD_STEINBERG))
        }
        Dither::FloydSteinberg => diffusion::diffuse(&target, diffusion::FLOYD_STEINBERG),
        Dither::Atkinson => diffusion::diffuse(&target, diffusion::ATKINSON),
        Dither::Ordered => each_pixel(&target, ordered),
        Dither::Best | Dither::None => each_pixel(&target, nearest),
    };
    Frame::from_fn(surface.width, surface.height, |x, y| inks[(y * surface.width + x) as usize])
}

fn each_pixel(target: &Target, ink: fn(&Target, usize) -> Ink) -> Vec<Ink> {
    target.fixed.iter().enumerate().map(|(at, fixed)| fixed.unwrap_or_else(|| ink(target, at))).collect()
}

/// The ink whose pure colour is nearest in lightness, so that black turns to white at mid-grey.
fn nearest(target: &Target, at: usize) -> Ink {
    let lightness = |pixel| super::colour::lightness(super::colour::xyz(pixel)[1]);
    let apart = |ink: &Ink| (lightness(ink.pure().0) - lightness(target.source[at])).abs();
    let neutral = target.neutrals.iter().copied().min_by(|a, b| apart(a).total_cmp(&apart(b)));
    neutral.filter(|_| target.wanted[at].red < 0.5).unwrap_or(Ink::Red)
}

/// Red takes the lowest thresholds of a Bayer matrix, and two neutrals share the rest.
fn ordered(target: &Target, at: usize) -> Ink {
    let (x, y, Mix { light, red }) = (at % target.width, at / target.width, target.wanted[at]);
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1);
    let threshold = (rank as f32 + 0.5) / 64.0;
    if threshold < red {
        return Ink::Red;
    }
    let of = |ink| target.tones.of(ink).light;
    let (light, threshold) = ((light - red * of(Ink::Red)) / (1.0 - red), (threshold - red) / (1.0 - red));
    let is_passed = |pair: &&[Ink]| light > of(pair[0]) + threshold * (of(pair[1]) - of(pair[0]));
    target.neutrals[target.neutrals.windows(2).take_while(is_passed).count()]
}
