//! The error of a dithered picture as the eye sees it, in lightness or in redness.

use std::ops::Range;

use crate::picture::blur::{self, Beyond};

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
    pub margin: usize,
}

impl Grid {
    pub fn stride(self) -> usize {
        self.width + 2 * self.margin
    }

    pub fn row(self, y: usize) -> Range<usize> {
        let start = (y + self.margin) * self.stride() + self.margin;
        start..start + self.width
    }

    pub fn pad<T: Copy>(self, plane: &[T], outside: T) -> Vec<T> {
        let mut padded = vec![outside; self.stride() * (self.height + 2 * self.margin)];
        plane.chunks(self.width).enumerate().for_each(|(y, row)| padded[self.row(y)].copy_from_slice(row));
        padded
    }
}

/// Keeps the slope of the squared, blurred error at each pixel, from which the cost of any change follows.
pub(super) struct Field {
    stride: usize,
    /// How much the errors of two pixels overlap once blurred, by their distance along one axis.
    overlap: Vec<f32>,
    weight: f32,
    /// What each pixel shows. A pixel that may not change has NaN, which makes every cost NaN.
    shown: Vec<f32>,
    slope: Vec<f32>,
}

impl Field {
    /// `bias` is added to the error once that is blurred.
    pub fn new(grid: Grid, eye: Eye, shown: &[f32], error: &[f32], bias: Option<Vec<f32>>) -> Self {
        let spread = blur::kernel(eye.sigma, eye.radius);
        // The true overlap of the cut-off kernel. A cut-off Gaussian would reward a grid of dots.
        let overlap_at = |apart: usize| spread.iter().zip(&spread[apart..]).map(|(a, b)| a * b).sum();
        let overlap: Vec<f32> = (0..=4 * eye.radius).map(|at| overlap_at(at.abs_diff(2 * eye.radius))).collect();
        let mut slope = blur::convolve(error, grid.width, &overlap, Beyond::Zeros);
        if let Some(bias) = bias {
            let seen = blur::convolve(&bias, grid.width, &spread, Beyond::Zeros);
            slope.iter_mut().zip(seen).for_each(|(slope, bias)| *slope += bias);
        }
        Self {
            stride: grid.stride(),
            overlap,
            weight: eye.weight,
            shown: grid.pad(shown, f32::NAN),
            slope: grid.pad(&slope, 0.0),
        }
    }

    fn overlap(&self, right: isize, down: usize) -> f32 {
        let middle = self.overlap.len() / 2;
        self.overlap[middle + right.unsigned_abs()] * self.overlap[middle + down]
    }

    /// The cost of one lone pixel that is wrong by the whole range.
    pub fn unit_cost(&self) -> f32 {
        self.weight * self.overlap(0, 0)
    }

    /// Adds, for each pixel from `start` on, the cost of making it show `value`.
    pub fn add_change_costs(&self, start: usize, value: f32, costs: &mut [f32]) {
        let (own, weight) = (self.overlap(0, 0), self.weight);
        for (cost, (shown, slope)) in costs.iter_mut().zip(self.shown[start..].iter().zip(&self.slope[start..])) {
            let step = value - shown;
            *cost += weight * step * (2.0 * slope + step * own);
        }
    }

    /// Adds, for each pixel from `start` on, the cost of swapping it with a neighbour.
    pub fn add_swap_costs(&self, start: usize, right: isize, down: usize, costs: &mut [f32]) {
        let (apart, weight) = (self.overlap(0, 0) - self.overlap(right, down), 2.0 * self.weight);
        let pixels = |start: usize| self.shown[start..].iter().zip(&self.slope[start..]);
        let pairs = pixels(start).zip(pixels((start + down * self.stride).wrapping_add_signed(right)));
        for (cost, ((shown, slope), (other_shown, other_slope))) in costs.iter_mut().zip(pairs) {
            let step = other_shown - shown;
            *cost += weight * step * (slope - other_slope + step * apart);
        }
    }

    pub fn set(&mut self, at: usize, value: f32) {
        let step = value - std::mem::replace(&mut self.shown[at], value);
        if step == 0.0 {
            return;
        }
        let corner = at - self.overlap.len() / 2 * (self.stride + 1);
        for (row, down) in self.slope[corner..].chunks_mut(self.stride).zip(&self.overlap) {
            row.iter_mut().zip(&self.overlap).for_each(|(slope, across)| *slope += step * down * across);
        }
    }
}
