//! The error of a dithered picture as the eye sees it, in one quality such as lightness.

use std::ops::Range;

use crate::frame::Ink;
use crate::picture::tone::blur::{self, Beyond};

/// How the eye blurs one quality.
#[derive(Clone, Copy)]
pub(super) struct Eye {
    /// In pixels.
    pub sigma: f32,
    /// Where the blur is cut off.
    pub radius: usize,
    /// How much this quality counts.
    pub weight: f32,
}

/// The planes of a search, with a margin around them so that no move needs a bounds test.
#[derive(Clone, Copy)]
pub(super) struct Grid {
    pub width: usize,
    pub height: usize,
}

impl Grid {
    /// A change reaches twice an eye's radius, and a swap one pixel further.
    pub const MARGIN: usize = 12;

    pub fn stride(self) -> usize {
        self.width + 2 * Self::MARGIN
    }

    pub fn row(self, y: usize) -> Range<usize> {
        let start = (y + Self::MARGIN) * self.stride() + Self::MARGIN;
        start..start + self.width
    }

    pub fn pad<T: Copy>(self, plane: &[T], outside: T) -> Vec<T> {
        let mut padded = vec![outside; self.stride() * (self.height + 2 * Self::MARGIN)];
        plane.chunks(self.width).enumerate().for_each(|(y, row)| padded[self.row(y)].copy_from_slice(row));
        padded
    }
}

/// What stays the same all through a search.
pub(super) struct Quality {
    stride: usize,
    /// How much the errors of two pixels overlap once blurred, by their distance along one axis.
    overlap: Vec<f32>,
    weight: f32,
    /// How much of it each ink has.
    values: [f32; Ink::COUNT],
}

impl Quality {
    fn overlap(&self, right: isize, down: usize) -> f32 {
        let middle = self.overlap.len() / 2;
        self.overlap[middle + right.unsigned_abs()] * self.overlap[middle + down]
    }

    /// The cost of one lone pixel that is wrong by the whole range.
    pub fn unit_cost(&self) -> f32 {
        self.weight * self.overlap(0, 0)
    }
}

/// Keeps the slope of the squared, blurred error at each pixel, from which the cost of any change follows.
pub(super) struct Field {
    pub quality: Quality,
    shown: Vec<f32>,
    slope: Vec<f32>,
}

impl Field {
    /// `bias` is added to the error once that is blurred.
    pub fn new(
        grid: Grid,
        eye: Eye,
        values: [f32; Ink::COUNT],
        inks: &[Ink],
        wanted: &[f32],
        bias: Option<&[f32]>,
    ) -> Self {
        let spread = blur::kernel(eye.sigma, eye.radius);
        // The true overlap of the cut-off kernel. A cut-off Gaussian would reward a grid of dots.
        let overlap_at = |apart: usize| spread.iter().zip(&spread[apart..]).map(|(a, b)| a * b).sum();
        let overlap: Vec<f32> = (0..=4 * eye.radius).map(|at| overlap_at(at.abs_diff(2 * eye.radius))).collect();
        let shown: Vec<_> = inks.iter().map(|&ink| values[ink as usize]).collect();
        let error: Vec<_> = shown.iter().zip(wanted).map(|(shown, wanted)| shown - wanted).collect();
        let mut slope = blur::convolve(&error, grid.width, &overlap, Beyond::Zeros);
        if let Some(bias) = bias {
            let seen = blur::convolve(bias, grid.width, &spread, Beyond::Zeros);
            slope.iter_mut().zip(seen).for_each(|(slope, bias)| *slope += bias);
        }
        let quality = Quality { stride: grid.stride(), overlap, weight: eye.weight, values };
        Self { quality, shown: grid.pad(&shown, 0.0), slope: grid.pad(&slope, 0.0) }
    }

    /// Cuts the planes from `start` on into strips of `length` values.
    pub fn strips(&mut self, start: usize, length: usize) -> impl Iterator<Item = Strip<'_>> {
        let (quality, shown, slope) = (&self.quality, &mut self.shown[start..], &mut self.slope[start..]);
        shown.chunks_mut(length).zip(slope.chunks_mut(length)).map(move |(shown, slope)| Strip {
            quality,
            shown,
            slope,
        })
    }
}

/// Some whole rows of a field.
pub(super) struct Strip<'a> {
    quality: &'a Quality,
    shown: &'a mut [f32],
    slope: &'a mut [f32],
}

impl Strip<'_> {
    /// Adds, for each pixel from `start` on, the cost of making it show an ink.
    pub fn add_change_costs(&self, start: usize, ink: Ink, costs: &mut [f32]) {
        let (own, weight, value) = (self.quality.overlap(0, 0), self.quality.weight, self.quality.values[ink as usize]);
        for (cost, (shown, slope)) in costs.iter_mut().zip(self.shown[start..].iter().zip(&self.slope[start..])) {
            let step = value - shown;
            *cost += weight * step * (2.0 * slope + step * own);
        }
    }

    /// Adds, for each pixel from `start` on, the cost of swapping it with a neighbour.
    pub fn add_swap_costs(&self, start: usize, right: isize, down: usize, costs: &mut [f32]) {
        let quality = self.quality;
        let (apart, weight) = (quality.overlap(0, 0) - quality.overlap(right, down), 2.0 * quality.weight);
        let pixels = |start: usize| self.shown[start..].iter().zip(&self.slope[start..]);
        let pairs = pixels(start).zip(pixels((start + down * quality.stride).wrapping_add_signed(right)));
        for (cost, ((shown, slope), (other_shown, other_slope))) in costs.iter_mut().zip(pairs) {
            let step = other_shown - shown;
            *cost += weight * step * (slope - other_slope + step * apart);
        }
    }

    pub fn set(&mut self, at: usize, ink: Ink) {
        let Quality { stride, overlap, values, .. } = self.quality;
        let step = values[ink as usize] - std::mem::replace(&mut self.shown[at], values[ink as usize]);
        if step == 0.0 {
            return;
        }
        let corner = at - overlap.len() / 2 * (stride + 1);
        for (row, down) in self.slope[corner..].chunks_mut(*stride).zip(overlap) {
            row.iter_mut().zip(overlap).for_each(|(slope, across)| *slope += step * down * across);
        }
    }
}
