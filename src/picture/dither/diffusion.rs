//! Error diffusion, with rows taken in alternate directions.

use crate::frame::Ink;
use crate::picture::target::Target;

/// How far ahead and below a neighbour is, and its share of a pixel's error.
type Share = (isize, usize, f32);

pub(super) const FLOYD_STEINBERG: &[Share] =
    &[(1, 0, 7.0 / 16.0), (-1, 1, 3.0 / 16.0), (0, 1, 5.0 / 16.0), (1, 1, 1.0 / 16.0)];

/// A quarter of the error is dropped, which clears highlights and shadows.
pub(super) const ATKINSON: &[Share] =
    &[(1, 0, 0.125), (2, 0, 0.125), (-1, 1, 0.125), (0, 1, 0.125), (1, 1, 0.125), (0, 2, 0.125)];

const MARGIN: usize = 2;

pub(super) fn diffuse(target: &Target, shares: &[Share]) -> Vec<Ink> {
    let (width, neutrals) = (target.width, &target.neutrals);
    let of = |ink| target.tones.of(ink).light;
    let thresholds: Vec<_> = neutrals.windows(2).map(|pair| (of(pair[0]) + of(pair[1])) / 2.0).collect();
    let mut inks = vec![Ink::White; target.wanted.len()];
    // The errors in light and in red, for this row and the two below.
    let stride = width + 2 * MARGIN;
    let mut errors = vec![[0.0_f32; 2]; 3 * stride];
    for (y, row) in inks.chunks_exact_mut(width).enumerate() {
        let ahead = if y % 2 == 0 { 1 } else { -1 };
        for x in (0..width).map(|x| if ahead == 1 { x } else { width - 1 - x }) {
            let at = y * width + x;
            if let Some(ink) = target.fixed[at] {
                row[x] = ink;
                continue;
            }
            let (wanted, [light_error, red_error]) = (target.wanted[at], errors[MARGIN + x]);
            let light = wanted.light + light_error;
            let red = if wanted.red > 0.0 { wanted.red + red_error } else { 0.0 };
            let neutral = neutrals[thresholds.iter().filter(|&&threshold| light > threshold).count()];
            row[x] = if red > 0.5 { Ink::Red } else { neutral };
            let left_over = [(light - of(row[x])).clamp(-1.0, 1.0), red - f32::from(red > 0.5)];
            for &(along, below, share) in shares {
                let error = &mut errors[(below * stride + MARGIN + x).wrapping_add_signed(ahead * along)];
                *error = [error[0] + share * left_over[0], error[1] + share * left_over[1]];
            }
        }
        errors.copy_within(stride.., 0);
        errors[2 * stride..].fill([0.0; 2]);
    }
    inks
}
