//! Anti-aliased text and thin lines on a plain ground. Dots would fray them, so they become solid strokes.

use super::target::{Target, distance};
use super::{colour, tones};
use crate::frame::Ink;

/// A run of shades wider than twice this, both ways, is a tone and not a stroke.
const REACH: usize = 2;
/// Details this near to a tone are taken to be part of a photograph.
const TONE_REACH: usize = 8;
/// How far a colour may be from an ink and still be that ground.
const GROUND_TOLERANCE: u8 = 20;
/// Fainter marks, such as grid lines, stay dithered.
const FAINTEST: f32 = 0.35;
/// Shares of the strongest mark nearby: above the first a pixel is ink, and above the second it is
/// if it is the crest of a stroke.
const SOLID: f32 = 0.62;
const CREST: f32 = 0.33;

const GROUNDS: [Ink; 3] = [Ink::White, Ink::Black, Ink::Red];

struct Scene<'a> {
    pixels: &'a [[u8; 3]],
    width: usize,
    grounds: Vec<Option<Ink>>,
}

/// Fixes the ink of each pixel that belongs to a stroke or to the ground beside it.
pub(super) fn fix_strokes(target: &mut Target) {
    let is_pure: Vec<_> = target.fixed.iter().map(Option::is_some).collect();
    if !is_pure.contains(&true) {
        return;
    }
    let (pixels, width, has_red) = (target.source, target.width, target.tones.uses_red());
    let usable = &GROUNDS[..2 + usize::from(has_red)];
    let ground = |pixel: &[u8; 3]| usable.iter().copied().find(|ink| distance(*pixel, *ink) <= GROUND_TOLERANCE);
    let scene = Scene { pixels, width, grounds: pixels.iter().map(ground).collect() };

    let near_ground = grow(&scene.grounds.iter().map(Option::is_some).collect::<Vec<_>>(), width, REACH);
    let near_tone = grow(&near_ground.iter().map(|near| !near).collect::<Vec<_>>(), width, TONE_REACH);
    let near_pure = grow(&is_pure, width, REACH + 1);
    for at in (0..pixels.len()).filter(|&at| !is_pure[at] && near_pure[at] && !near_tone[at]) {
        if let Some(ink) = scene.ink_at(at, has_red) {
            target.fix(at, ink);
        }
    }
}

/// Marks every pixel within `reach` of a marked one.
fn grow(marks: &[bool], width: usize, reach: usize) -> Vec<bool> {
    let merge = |into: &mut [bool], from: &[bool]| into.iter_mut().zip(from).for_each(|(into, from)| *into |= from);
    let spread = |into: &mut [bool], from: &[bool], step: usize| {
        for shift in (1..=reach).map(|distance| (distance * step).min(from.len())) {
            merge(&mut into[shift..], from);
            merge(into, &from[shift..]);
        }
    };
    let mut wide = marks.to_vec();
    wide.chunks_mut(width).zip(marks.chunks(width)).for_each(|(into, from)| spread(into, from, 1));
    let mut grown = wide.clone();
    spread(&mut grown, &wide, width);
    grown
}

impl Scene<'_> {
    fn around(&self, at: usize, reach: usize) -> impl Iterator<Item = usize> {
        let (x, y, width) = (at % self.width, at / self.width, self.width);
        let span = move |middle: usize, length: usize| middle.saturating_sub(reach)..length.min(middle + reach + 1);
        span(y, self.pixels.len() / width).flat_map(move |y| span(x, width).map(move |x| y * width + x))
    }

    fn ink_at(&self, at: usize, has_red: bool) -> Option<Ink> {
        let mut counts = [0; Ink::ALL.len()];
        self.around(at, REACH + 2).filter_map(|near| self.grounds[near]).for_each(|ink| counts[ink as usize] += 1);
        let ground = GROUNDS.into_iter().max_by_key(|&ink| counts[ink as usize])?;
        let mark = |at: usize| self.mark(at, ground);
        let strongest = self.around(at, REACH).map(mark).fold(0.0, f32::max);
        if strongest < FAINTEST {
            return None;
        }
        let beside = |step: usize, first: bool, last: bool| {
            [(!first).then(|| mark(at - step)), (!last).then(|| mark(at + step))].map(|mark| mark.unwrap_or(0.0))
        };
        let x = at % self.width;
        let across = [
            beside(1, x == 0, x + 1 == self.width),
            beside(self.width, at < self.width, at + self.width >= self.pixels.len()),
        ];
        // Of two equal pixels that share a stroke, the first is its crest.
        let is_crest = across.iter().any(|&[before, after]| mark(at) > before && mark(at) >= after);
        let is_ink = mark(at) > strongest * if is_crest { CREST } else { SOLID };
        Some(if is_ink { self.stroke_ink(at, ground, has_red) } else { ground })
    }

    /// How far a pixel is from the ground, from 0 to 1. Green weighs most, as in subpixel-rendered text.
    fn mark(&self, at: usize, ground: Ink) -> f32 {
        let [r, g, b] =
            [0, 1, 2].map(|channel| f32::from(self.pixels[at][channel].abs_diff(ground.pure().0[channel])) / 255.0);
        (0.3 * r + 0.5 * g + 0.2 * b).max(0.7 * r.max(g).max(b))
    }

    /// The ink for the marks around a pixel, by their mean colour, so that coloured fringes cancel.
    fn stroke_ink(&self, at: usize, ground: Ink, has_red: bool) -> Ink {
        let (mut sums, mut total) = ([0.0; 3], 0.0);
        for near in self.around(at, 1) {
            let weight = self.mark(near, ground);
            total += weight;
            sums.iter_mut().zip(self.pixels[near]).for_each(|(sum, value)| *sum += weight * f32::from(value));
        }
        let mean = sums.map(|sum| (sum / total) as u8);
        match ground {
            Ink::Red if distance(mean, Ink::White) < distance(mean, Ink::Black) => Ink::White,
            Ink::Red => Ink::Black,
            _ if has_red && tones::redness(colour::lab(colour::xyz(mean))) > 0.3 => Ink::Red,
            Ink::Black => Ink::White,
            _ => Ink::Black,
        }
    }
}
