//! Turns shades into dots of ink.

mod diffusion;
mod field;
mod search;
mod sight;

use super::style::Dither;
use super::tone::{COLOURS, Target, colour};
use crate::frame::{Frame, Ink};

pub(super) fn frame(target: &Target, dither: Dither) -> Frame {
    let inks = match dither {
        _ if target.is_settled() => target.fixed.iter().map(|ink| ink.unwrap_or(Ink::White)).collect(),
        Dither::Best => search::refine(target, &diffusion::diffuse(target, diffusion::FLOYD_STEINBERG)),
        Dither::FloydSteinberg => diffusion::diffuse(target, diffusion::FLOYD_STEINBERG),
        Dither::Atkinson => diffusion::diffuse(target, diffusion::ATKINSON),
        Dither::Ordered => each_pixel(target, ordered),
        Dither::None => each_pixel(target, nearest),
    };
    Frame::from_rows(target.width as u32, inks)
}

fn each_pixel(target: &Target, ink: fn(&Target, usize) -> Ink) -> Vec<Ink> {
    target.fixed.iter().enumerate().map(|(at, fixed)| fixed.unwrap_or_else(|| ink(target, at))).collect()
}

/// The leading colour, or the neutral whose pure colour is nearest in lightness, so that black turns
/// to white at mid-grey.
fn nearest(target: &Target, at: usize) -> Ink {
    let lightness = |pixel| colour::lightness(colour::xyz(pixel)[1]);
    let apart = |ink: &Ink| (lightness(ink.pure().0) - lightness(target.source[at])).abs();
    let neutral = target.neutrals.iter().copied().min_by(|a, b| apart(a).total_cmp(&apart(b)));
    target.wanted[at].leading_colour().or(neutral).unwrap_or(Ink::White)
}

/// The colours take the lowest thresholds of a Bayer matrix, and two neutrals share the rest.
fn ordered(target: &Target, at: usize) -> Ink {
    let (x, y, mix) = (at % target.width, at / target.width, target.wanted[at]);
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1);
    let of = |ink| target.tones.of(ink).light;
    let (mut threshold, mut light) = ((rank as f32 + 0.5) / 64.0, mix.light);
    for (ink, share) in COLOURS.into_iter().zip(mix.shares) {
        if threshold < share {
            return ink;
        }
        threshold -= share;
        light -= share * of(ink);
    }
    let (light, threshold) = (light / mix.neutral_share(), threshold / mix.neutral_share());
    let is_passed = |pair: &&[Ink]| light > of(pair[0]) + threshold * (of(pair[1]) - of(pair[0]));
    target.neutrals[target.neutrals.windows(2).take_while(is_passed).count()]
}
