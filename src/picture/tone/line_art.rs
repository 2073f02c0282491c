//! Anti-aliased text and thin lines on a plain ground. Dots would fray them, so they become solid
//! strokes, with a rim of the opposite ink where the ground is itself dithered.

use super::mask::Mask;
use super::target::{Target, distance};
use super::{colour, gamut};
use crate::frame::Ink;

/// How far a colour may be from an ink and still be that ground, and from its neighbour with no edge.
const TOLERANCE: u8 = 20;
/// This many equal pixels in a line may be the ground between letters.
const PLAIN_RUN: usize = 4;
/// A smooth photograph has such runs too, but seldom one this long, as lies near any drawn stroke.
const DRAWN_RUN: usize = 16;
const DRAWN_REACH: usize = 12;
/// Shades further than this from any plain pixel are a photograph, as are the details near them.
const PLAIN_REACH: usize = 4;
const PHOTO_REACH: usize = 8;
/// A ground fills at least a sixth of the square that reaches this far.
const GROUND_REACH: usize = 5;
/// A shape that fills this much of a 5 by 5 square is no stroke.
const WIDE: usize = 13;
/// Fainter marks, such as grid lines, stay dithered.
const FAINTEST: f32 = 0.35;
/// A stronger mark is ink.
const SOLID: f32 = 0.55;
/// So is the crest of a stroke, if it has this share of the strongest mark nearby.
const CREST: f32 = 0.33;

type Rgb = [u8; 3];

struct Scene {
    /// The picture, with what is nearly a pure ink made so.
    pixels: Vec<Rgb>,
    plain: Mask,
    has_red: bool,
}

/// Fixes the ink of each pixel that belongs to a stroke or to its rim. Gives the part of the
/// picture that is graphics and not a photograph.
pub fn fix_strokes(target: &mut Target) -> Mask {
    let (width, has_red) = (target.width, target.tones.colours() == [Ink::Red]);
    let inks = &[Ink::White, Ink::Black, Ink::Red][..2 + usize::from(has_red)];
    let nearly = |pixel: Rgb| inks.iter().find(|&&ink| distance(pixel, ink.pure().0) <= TOLERANCE);
    let pixels: Vec<_> = target.source.iter().map(|&pixel| nearly(pixel).map_or(pixel, |ink| ink.pure().0)).collect();

    let [across, down] = [1, width].map(|step| Mask::of_pairs(target.source, width, step, |a, b| a == b));
    let runs = |length: usize| across.runs(1, length - 1).or(&down.runs(width, length - 1));
    let plain = runs(PLAIN_RUN);
    let far_from_plain = plain.grown(PLAIN_REACH).inverted().grown(PHOTO_REACH);
    let graphics = far_from_plain.or(&runs(DRAWN_RUN).grown(DRAWN_REACH).inverted()).inverted();
    let edges = [1, width].map(|step| Mask::of_pairs(&pixels, width, step, |a, b| distance(a, b) > TOLERANCE));
    let near_edges = edges[0].or(&edges[1]).grown(2);

    let scene = Scene { pixels, plain, has_red };
    for at in (0..target.fixed.len()).filter(|&at| graphics.has(at) && near_edges.has(at)) {
        if let Some(ink) = target.fixed[at].or_else(|| scene.ink_at(at)) {
            target.fix(at, ink);
        }
    }
    graphics
}

/// How far a pixel is from the ground, from 0 to 1. Green weighs most, as in subpixel-rendered text.
fn mark(pixel: Rgb, ground: Rgb) -> f32 {
    let [r, g, b] = [0, 1, 2].map(|channel| f32::from(pixel[channel].abs_diff(ground[channel])) / 255.0);
    (0.3 * r + 0.5 * g + 0.2 * b).max(0.7 * r.max(g).max(b))
}

impl Scene {
    /// The commonest plain colour nearby, by a majority vote, if there is enough of it.
    fn ground_at(&self, at: usize) -> Option<Rgb> {
        let square = || self.plain.around(at, GROUND_REACH);
        let plain = square().filter(|&near| self.plain.has(near)).map(|near| self.pixels[near]);
        let (winner, _) = plain.fold(([0; 3], 0), |(winner, lead), colour| match lead {
            0 => (colour, 1),
            _ => (winner, if colour == winner { lead + 1 } else { lead - 1 }),
        });
        let [equal, alike] = [0, TOLERANCE].map(|tolerance| self.count(at, GROUND_REACH, winner, tolerance));
        // A drawn ground is one colour, where a photographed one is many that are alike.
        (6 * alike >= square().count() && 3 * equal >= 2 * alike).then_some(winner)
    }

    fn count(&self, at: usize, reach: usize, colour: Rgb, tolerance: u8) -> usize {
        self.plain.around(at, reach).filter(|&near| distance(self.pixels[near], colour) <= tolerance).count()
    }

    fn ink_at(&self, at: usize) -> Option<Ink> {
        let ground = self.ground_at(at)?;
        let mark = |at: usize| mark(self.pixels[at], ground);
        let (strongest, _) =
            self.plain.around(at, 2).map(|near| (near, mark(near))).max_by(|a, b| a.1.total_cmp(&b.1))?;
        let is_wide = self.count(strongest, 2, self.pixels[strongest], TOLERANCE) >= WIDE;
        if mark(strongest) < FAINTEST
            || (is_wide && !(colour::is_pure(self.pixels[strongest]) && colour::is_pure(ground)))
        {
            return None;
        }
        // Of two equal pixels that share a stroke, the first is its crest.
        let is_crest = self.plain.beside(at).iter().any(|&[before, after]| {
            before.is_none_or(|before| mark(at) > mark(before)) && after.is_none_or(|after| mark(at) >= mark(after))
        });
        let threshold = match (is_wide, is_crest) {
            // Between two wide areas of ink, either may have been taken for the ground.
            (true, _) => mark(strongest) / 2.0,
            (false, true) => CREST * mark(strongest),
            (false, false) => SOLID,
        };
        let [stroke, rim] = self.inks(strongest, ground);
        Some(if mark(at) > threshold { stroke } else { rim })
    }

    /// The inks of a stroke and of its rim. The stroke's colour is a mean, so that coloured fringes cancel.
    fn inks(&self, at: usize, ground: Rgb) -> [Ink; 2] {
        let (mut sums, mut total) = ([0.0; 3], 0.0);
        for pixel in self.plain.around(at, 1).map(|near| self.pixels[near]) {
            let weight = mark(pixel, ground);
            total += weight;
            sums.iter_mut().zip(pixel).for_each(|(sum, value)| *sum += weight * f32::from(value));
        }
        let [stroke, ground] =
            [sums.map(|sum| (sum / total) as u8), ground].map(|pixel| colour::lab(colour::xyz(pixel)));
        let [dark_or_light, opposite] =
            if stroke[0] < ground[0] { [Ink::Black, Ink::White] } else { [Ink::White, Ink::Black] };
        let redness = |lab| if self.has_red { gamut::redness(lab) } else { 0.0 };
        match (redness(stroke), redness(ground)) {
            (_, 0.6..) => [dark_or_light, Ink::Red],
            (0.3.., ..0.3) => [Ink::Red, opposite],
            _ => [dark_or_light, opposite],
        }
    }
}
