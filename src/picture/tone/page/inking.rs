//! Gives writing, and the ground around it, their inks.

use super::ground::Ground;
use super::mark::{Mark, core_colour};
use super::mask::Mask;
use super::{FAINTEST, NOISE, Rgb, contrast, luma};
use crate::frame::Ink;
use crate::picture::tone::target::distance;
use crate::picture::tone::{COLOURS, Target, colour};

/// With fewer marks, a ground is not taken for a page or a card.
pub(super) const FEWEST_LETTERS: usize = 3;

/// A pixel is ink if it has this share of the greatest contrast this near.
const THRESHOLD: f32 = 0.45;
const REACH: usize = 3;
/// A dark stroke this wide cannot break up, so its edge is put at mid-grey, which keeps the gaps of
/// bold type and of codes open. It never needs more than this share.
const STURDY_WIDTH: f32 = 3.0;
const STURDY_THRESHOLD: f32 = 0.7;
const MID_GREY: f32 = 119.0;
/// A mark any longer may be several things that touch, so its colour is taken pixel by pixel.
const LONGEST_LETTER: usize = 96;

/// The ground is cleared this far around writing, which is as far as a JPEG's ringing is strong.
const PAD: usize = 4;
const RINGING: usize = 8;
/// A tinted card is cleared whole if a third of it is this near to writing. It keeps a tinted outline.
const LINE_SPACE: usize = 12;
const OUTLINE: usize = 3;

/// Off-white and the usual dark themes are this near to an ink.
const NEARLY_WHITE: f32 = 26.0;
const NEARLY_BLACK: f32 = 56.0;
/// The least difference in L* between the inks of a stroke and of its ground.
const LEGIBLE: f32 = 20.0;

/// Settles the writing on one ground. What is `written` already is left alone.
pub(super) fn settle(target: &mut Target, ground: &Ground, writing: &[Mark], written: &Mask) {
    ground.extent.marked().for_each(|at| target.is_drawn[at] |= target.source[at] == ground.colour);
    if writing.is_empty() {
        return;
    }
    let is_lighter = |mark: &&Mark| luma(mark.colour) > luma(ground.colour);
    let is_light_on_dark = 2 * writing.iter().filter(is_lighter).count() > writing.len();
    let paper = paper_ink(target, ground, is_light_on_dark);

    let mut contrasts = vec![0.0; target.source.len()];
    for &at in writing.iter().flat_map(|mark| &mark.pixels) {
        contrasts[at] = contrast(target.source[at], ground.colour);
    }
    let strokes = Mask::of(&contrasts, target.width, |contrast| contrast >= FAINTEST);
    for mark in writing {
        ink_mark(target, ground, mark, &contrasts, &strokes);
    }

    let is_text = writing.len() >= FEWEST_LETTERS;
    let is_nearly_ink = nearly_ink(ground.colour) == Some(paper);
    let pad = strokes.grown(if is_nearly_ink {
        RINGING
    } else if is_text {
        PAD
    } else {
        1
    });
    for at in pad.marked().filter(|&at| !written.has(at) && contrasts[at] == 0.0) {
        let is_speck = contrast(target.source[at], ground.colour) < FAINTEST && is_alone(&ground.extent, at);
        if ground.extent.has(at) || is_speck {
            fix(target, at, paper);
        }
    }
    if is_text && is_nearly_ink {
        clean(target, ground, paper, |_| true);
    } else if is_text && (is_light_on_dark || paper.is_coloured()) {
        // JPEG smears a banner's hue far from its writing, and a photograph seldom shares that colour.
        ground.extent.marked().for_each(|at| fix(target, at, paper));
    } else if is_text && is_filled_by(ground, &strokes) {
        let outline = ground.extent.or(&pad).inverted().grown(OUTLINE);
        clean(target, ground, paper, |at| !outline.has(at));
    }
}

/// For an off-white or nearly black page whose writing is all on cards.
pub(super) fn clean_if_nearly_ink(target: &mut Target, ground: &Ground) {
    if let Some(ink) = nearly_ink(ground.colour) {
        clean(target, ground, ink, |_| true);
    }
}

fn clean(target: &mut Target, ground: &Ground, paper: Ink, is_included: impl Fn(usize) -> bool) {
    const ROUNDING: u8 = 4;
    for at in ground.extent.marked().filter(|&at| is_included(at)) {
        if distance(target.source[at], ground.colour) <= ROUNDING {
            fix(target, at, paper);
        }
    }
}

/// A pixel that is a pure ink already keeps it.
fn fix(target: &mut Target, at: usize, ink: Ink) {
    target.is_drawn[at] = true;
    if target.fixed[at].is_none() {
        target.fix(at, ink);
    }
}

/// Whether a pixel has no more company than a speck of ringing has. A faint line has more.
fn is_alone(ground: &Mask, at: usize) -> bool {
    ground.around(at, 1).filter(|&near| !ground.has(near)).count() <= 2
}

fn is_filled_by(ground: &Ground, strokes: &Mask) -> bool {
    let lines = strokes.grown(LINE_SPACE);
    3 * ground.extent.marked().filter(|&at| lines.has(at)).count() >= ground.extent.marked().count()
}

fn nearly_ink(colour: Rgb) -> Option<Ink> {
    let is_within = |ink: Ink, limit: f32| (contrast(colour, ink.pure().0) <= limit).then_some(ink);
    is_within(Ink::White, NEARLY_WHITE).or(is_within(Ink::Black, NEARLY_BLACK))
}

fn threshold(ground: &Ground, mark: &Mark) -> f32 {
    let (paper, stroke) = (luma(ground.colour), luma(mark.colour));
    if mark.stroke_width < STURDY_WIDTH || !(stroke..paper).contains(&MID_GREY) {
        return THRESHOLD;
    }
    ((paper - MID_GREY) / (paper - stroke)).clamp(THRESHOLD, STURDY_THRESHOLD)
}

fn ink_mark(target: &mut Target, ground: &Ground, mark: &Mark, contrasts: &[f32], strokes: &Mask) {
    let (whole, threshold) = (Pen::new(target, ground, mark.colour), threshold(ground, mark));
    for &at in &mark.pixels {
        let near = || strokes.around(at, REACH);
        let strongest = near().map(|near| contrasts[near]).fold(0.0, f32::max);
        let is_hole = contrasts[at] <= NOISE / 4.0;
        if strongest < FAINTEST && !is_hole {
            continue;
        }
        let (pen, strength) = if mark.longest_side() <= LONGEST_LETTER || is_hole {
            (whole, strongest.max(mark.strength / 2.0))
        } else {
            let colour = core_colour(near().map(|near| (target.source[near], contrasts[near])));
            (Pen::new(target, ground, colour), strongest)
        };
        let ink = pen.ink(&target.neutrals, contrasts[at] / strength, threshold);
        fix(target, at, ink);
    }
}

/// The inks of a stroke and of the ground under it.
#[derive(Clone, Copy)]
struct Pen {
    stroke: Ink,
    paper: Ink,
}

impl Pen {
    fn new(target: &Target, ground: &Ground, colour: Rgb) -> Self {
        let is_light = luma(colour) > luma(ground.colour);
        let paper = paper_ink(target, ground, is_light);
        let neutral = if is_light { Ink::White } else { Ink::Black };
        let is_pure = |ink: Ink| contrast(colour, ink.pure().0) <= 2.0 * NOISE;
        let suits = |&ink: &Ink| ink != paper && (is_pure(ink) || is_legible(target, ink, paper));
        Self { stroke: leading_colour(target, colour, 0.3).filter(suits).unwrap_or(neutral), paper }
    }

    /// The ink for a pixel that a stroke covers this much of. Greys, where there are any, smooth its edge.
    fn ink(self, neutrals: &[Ink], coverage: f32, threshold: f32) -> Ink {
        let place = |ink: Ink| neutrals.iter().position(|&neutral| neutral == ink).map(|at| at as f32);
        match (place(self.paper), place(self.stroke)) {
            (Some(from), Some(to)) if neutrals.len() > 2 => neutrals[(from + coverage * (to - from)).round() as usize],
            _ if coverage > threshold => self.stroke,
            _ => self.paper,
        }
    }
}

fn paper_ink(target: &Target, ground: &Ground, is_under_light_writing: bool) -> Ink {
    let (stroke, opposite) = if is_under_light_writing { (Ink::White, Ink::Black) } else { (Ink::Black, Ink::White) };
    let is_ground = |ink: &Ink| distance(ink.pure().0, ground.colour) <= 2;
    let pure = target.neutrals.iter().chain(target.tones.colours()).copied().find(is_ground);
    let coloured = leading_colour(target, ground.colour, 0.5).filter(|&ink| is_legible(target, ink, stroke));
    pure.or(coloured).unwrap_or(opposite)
}

/// The ink that has most of a colour's hue, if the coloured inks together have this share of it.
fn leading_colour(target: &Target, colour: Rgb, least_share: f32) -> Option<Ink> {
    let mix = target.tones.mix(colour);
    let (ink, _) = COLOURS.into_iter().zip(mix.shares).max_by(|a, b| a.1.total_cmp(&b.1))?;
    (1.0 - mix.neutral_share() >= least_share).then_some(ink)
}

fn is_legible(target: &Target, one: Ink, other: Ink) -> bool {
    let [one, other] = [one, other].map(|ink| colour::lightness(target.tones.of(ink).light));
    (one - other).abs() >= LEGIBLE
}
