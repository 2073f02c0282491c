//! The flat colours that a page is drawn on.

use std::collections::BTreeMap;

use super::mask::Mask;
use super::{NOISE, Rgb, contrast};
use crate::picture::tone::target::distance;

/// A ground shows as at least this many pixels, in runs of at least this length.
const LEAST_AREA: usize = 60;
const LEAST_RUN: usize = 10;
const MOST_GROUNDS: usize = 32;

/// Colours this near are the next steps of a gradient, such as a photographed sky.
const GRADIENT_STEPS: std::ops::RangeInclusive<u8> = 2..=7;

pub(super) struct Ground {
    pub colour: Rgb,
    /// One pixel of it.
    pub seed: usize,
    /// Its flat parts, and all that joins them and is within [`NOISE`] of its colour.
    pub extent: Mask,
}

impl Ground {
    /// The grounds of a picture, the largest first.
    pub fn find_all(source: &[Rgb], width: usize) -> Vec<Self> {
        let [across, down] = [1, width].map(|step| Mask::of_pairs(source, width, step, |a, b| a == b));
        let mut flats: BTreeMap<Rgb, Vec<usize>> = BTreeMap::new();
        for at in across.runs(1, LEAST_RUN - 1).marked().filter(|&at| down.has(at)) {
            flats.entry(source[at]).or_default().push(at);
        }
        let mut largest: Vec<_> = flats.iter().filter(|(_, pixels)| pixels.len() >= LEAST_AREA).collect();
        largest.sort_by_key(|(_, pixels)| std::cmp::Reverse(pixels.len()));
        largest.truncate(MOST_GROUNDS);

        let smooth = smooth_pixels(source, width, !largest.is_empty());
        let mut grounds: Vec<Self> = Vec::new();
        for (&colour, seeds) in largest {
            let is_known = grounds.iter().any(|known| distance(known.colour, colour) < *GRADIENT_STEPS.start());
            if !is_known && stands_alone(colour, &smooth) {
                let mut extent = Mask::empty(source.len(), width);
                extent.flood(seeds, |at| contrast(source[at], colour) <= NOISE);
                grounds.push(Self { colour, seed: seeds[seeds.len() / 2], extent });
            }
        }
        grounds
    }

    /// Whether it has most of the picture's edge.
    pub fn surrounds_the_page(&self) -> bool {
        let (width, height) = (self.extent.width(), self.extent.height());
        let rows = (0..width).flat_map(|x| [x, (height - 1) * width + x]);
        let columns = (0..height).flat_map(|y| [y * width, y * width + width - 1]);
        rows.chain(columns).filter(|&at| self.extent.has(at)).count() > width + height
    }
}

/// How often each colour occurs away from any edge or noise.
fn smooth_pixels(source: &[Rgb], width: usize, is_needed: bool) -> Vec<(Rgb, usize)> {
    if !is_needed {
        return Vec::new();
    }
    let is_smooth = |&at: &usize| [1, width].iter().all(|step| distance(source[at], source[at + step]) <= 1);
    let mut colours: Vec<Rgb> = (0..source.len() - width).filter(is_smooth).map(|at| source[at]).collect();
    colours.sort_unstable();
    colours.chunk_by(|a, b| a == b).map(|alike| (alike[0], alike.len())).collect()
}

/// A drawn colour outnumbers the shades around it. One of those may be another drawn colour.
fn stands_alone(colour: Rgb, smooth: &[(Rgb, usize)]) -> bool {
    let (mut own, mut near, mut commonest_near) = (0, 0, 0);
    for &(other, count) in smooth {
        match distance(colour, other) {
            0 => own = count,
            apart if GRADIENT_STEPS.contains(&apart) => {
                near += count;
                commonest_near = commonest_near.max(count);
            }
            _ => {}
        }
    }
    own >= 2 * (near - commonest_near)
}
