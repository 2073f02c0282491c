//! The shapes that lie on a ground, and which of them are writing.

use std::ops::Range;

use super::ground::Ground;
use super::mask::Mask;
use super::{FAINTEST, NOISE, Rgb, contrast, luma};
use crate::frame::Ink;
use crate::picture::tone::target::distance;

/// A pixel is deep inside a mark if no pixel this near looks like the ground.
const DEPTH: usize = 3;
/// A mark is thin if less than one in this many of its pixels is deep.
const THIN: usize = 8;
/// The ground is judged this far around a mark, and may be this far off its colour on average.
const SURROUND: usize = 6;
const SURROUND_TINT: f32 = 7.0;
/// A large letter fills no more of its box than this, with strokes no wider than this share of its length.
const LETTER_FILL: f32 = 0.8;
const LETTER_STROKE: f32 = 0.3;
/// A QR code's solid squares are three times as thick as its other shapes.
const THICKEST_SIBLING: f32 = 3.2;

/// Joined pixels that are not the ground. The holes of a letter belong to it.
pub(super) struct Mark {
    pub pixels: Vec<usize>,
    /// The colour of its core.
    pub colour: Rgb,
    /// Its greatest contrast with the ground.
    pub strength: f32,
    columns: Range<usize>,
    rows: Range<usize>,
    shape: Shape,
    pub stroke_width: f32,
}

#[derive(Clone, Copy)]
enum Shape {
    Thin,
    /// Wide, and of one colour.
    Solid {
        is_letter_like: bool,
    },
    Picture,
}

/// The marks on a ground that are writing. Those that are `written` have been found on another.
pub(super) fn writing_on(ground: &Ground, source: &[Rgb], written: &Mask) -> Vec<Mark> {
    let contrasts: Vec<_> = source.iter().map(|&pixel| contrast(pixel, ground.colour)).collect();
    let ground_like = Mask::of(&contrasts, written.width(), |contrast| contrast <= NOISE);
    let scene = Scene { source, ground, shallow: ground_like.grown(DEPTH), edge: ground_like.grown(1), contrasts };

    let (mut seen, mut marks) = (ground.extent.clone(), Vec::new());
    for start in ground.extent.grown(1).marked() {
        let pixels = seen.flood(&[start], |_| true);
        let is_new = !pixels.is_empty() && 2 * pixels.iter().filter(|&&at| written.has(at)).count() < pixels.len();
        if is_new {
            marks.extend(scene.measure(pixels).filter(|mark| scene.lies_on_the_ground(mark)));
        }
    }
    let letters: Vec<_> = marks.iter().filter_map(Mark::as_letter).collect();
    marks.retain(|mark| mark.is_writing(&letters));
    marks
}

struct Letter {
    colour: Rgb,
    stroke_width: f32,
}

impl Mark {
    pub fn longest_side(&self) -> usize {
        self.columns.len().max(self.rows.len())
    }

    fn as_letter(&self) -> Option<Letter> {
        let is_letter = matches!(self.shape, Shape::Thin | Shape::Solid { is_letter_like: true });
        is_letter.then_some(Letter { colour: self.colour, stroke_width: self.stroke_width })
    }

    /// An I or a full stop looks like a chart's bar, so a solid shape is known by its company.
    fn is_writing(&self, letters: &[Letter]) -> bool {
        match self.shape {
            Shape::Thin => true,
            Shape::Picture => false,
            Shape::Solid { .. } => {
                let is_sibling = |letter: &&Letter| {
                    contrast(letter.colour, self.colour) <= NOISE
                        && self.stroke_width <= THICKEST_SIBLING * letter.stroke_width
                };
                let is_ink = [Ink::Black, Ink::White].iter().any(|ink| distance(ink.pure().0, self.colour) <= 2);
                is_ink || letters.iter().filter(is_sibling).nth(1).is_some()
            }
        }
    }
}

struct Scene<'a> {
    source: &'a [Rgb],
    ground: &'a Ground,
    /// Of each pixel with the ground.
    contrasts: Vec<f32>,
    /// Within [`DEPTH`] of the ground's colour, and next to it.
    shallow: Mask,
    edge: Mask,
}

impl Scene<'_> {
    /// `None` for a mark that is too faint.
    fn measure(&self, pixels: Vec<usize>) -> Option<Mark> {
        let strength = pixels.iter().map(|&at| self.contrasts[at]).fold(0.0, f32::max);
        if strength < FAINTEST {
            return None;
        }
        let width = self.edge.width();
        let (columns, rows) = (span(pixels.iter().map(|at| at % width))?, span(pixels.iter().map(|at| at / width))?);
        let colour = core_colour(pixels.iter().map(|&at| (self.source[at], self.contrasts[at])));
        let inked: Vec<_> = pixels.iter().copied().filter(|&at| self.contrasts[at] > NOISE).collect();
        let outline = inked.iter().filter(|&&at| self.edge.has(at)).count().max(1);
        let stroke_width = 2.0 * inked.len() as f32 / outline as f32;
        let mut mark = Mark { pixels, colour, strength, columns, rows, shape: Shape::Thin, stroke_width };
        let deep: Vec<_> = inked.iter().filter(|&&at| !self.shallow.has(at)).map(|&at| self.source[at]).collect();
        if THIN * deep.len() < inked.len() {
            return Some(mark);
        }
        mark.colour = deep[deep.len() / 2];
        let off_colour = deep.iter().filter(|&&pixel| contrast(pixel, mark.colour) > NOISE / 2.0).count();
        let is_one_colour =
            20 * off_colour <= deep.len() && contrast(mark.colour, self.ground.colour) >= 0.7 * strength;
        let is_letter_like = inked.len() as f32 <= LETTER_FILL * (mark.columns.len() * mark.rows.len()) as f32
            && stroke_width <= LETTER_STROKE * mark.longest_side() as f32;
        mark.shape = if is_one_colour { Shape::Solid { is_letter_like } } else { Shape::Picture };
        Some(mark)
    }

    /// A ground's extent leaks into any pale sky or tint that it touches. What lies there is not on it.
    fn lies_on_the_ground(&self, mark: &Mark) -> bool {
        let extent = &self.ground.extent;
        let widened =
            |span: &Range<usize>, length: usize| span.start.saturating_sub(SURROUND)..length.min(span.end + SURROUND);
        let (mut tint, mut count) = (0.0, 0.0);
        for y in widened(&mark.rows, extent.height()) {
            let row = widened(&mark.columns, extent.width()).map(|x| y * extent.width() + x);
            for at in row.filter(|&at| extent.has(at)) {
                tint += luma(self.source[at]) - luma(self.ground.colour);
                count += 1.0;
            }
        }
        tint.abs() <= SURROUND_TINT * count
    }
}

fn span(places: impl Iterator<Item = usize> + Clone) -> Option<Range<usize>> {
    Some(places.clone().min()?..places.max()? + 1)
}

/// A mean that leans on the pixels of most contrast, in which the coloured fringes of screen text cancel.
pub(super) fn core_colour(pixels: impl Iterator<Item = (Rgb, f32)>) -> Rgb {
    let (mut sums, mut total) = ([0.0; 3], f32::MIN_POSITIVE);
    for (pixel, contrast) in pixels {
        let weight = contrast.powi(3);
        total += weight;
        sums.iter_mut().zip(pixel).for_each(|(sum, value)| *sum += weight * f32::from(value));
    }
    sums.map(|sum| (sum / total).round() as u8)
}
