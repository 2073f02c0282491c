//! Direct binary search: changes and swaps dots while that lessens the error that the eye sees.

use super::field::{Eye, Field, Grid};
use crate::frame::Ink;
use crate::picture::mask::Mask;
use crate::picture::target::Target;
use crate::picture::tones::Mix;
use crate::picture::{blur, colour};

/// About 130 dpi at reading distance. Colour is seen half as sharply.
const LIGHT: Eye = Eye { sigma: 1.1, radius: 2, weight: 1.0 };
const RED: Eye = Eye { sigma: 2.2, radius: 5, weight: 0.35 };

/// Found best on photographs, where 1 would be the theory.
const EDGE_BIAS: f32 = 1.2;

/// Warm sweeps also take moves that cost a little, which shakes the dots out of poor arrangements.
/// They get this many visits to a pixel in all, so that a small panel gets more of them.
const WARM_VISITS: usize = 600_000;
const MOST_WARM_SWEEPS: usize = 20;
const FIRST_WARMTH: f32 = 0.08;
const COLD_SWEEPS: usize = 6;

/// A move must gain at least this, so that one which changes nothing is never taken.
const LEAST_GAIN: f32 = 1e-7;

#[derive(Clone, Copy)]
enum Move {
    Become(Ink),
    Swap { right: isize, down: usize },
}

struct Search<'a> {
    target: &'a Target<'a>,
    grid: Grid,
    moves: Vec<Move>,
    light: Field,
    red: Option<Field>,
    inks: Vec<Ink>,
    may_be_red: Vec<bool>,
    noise: u32,
}

pub(super) fn refine(target: &Target, graphics: Option<&Mask>, inks: &[Ink]) -> Vec<Ink> {
    let mut search = Search::new(target, inks, edge_bias(target, graphics));
    let warm_sweeps = MOST_WARM_SWEEPS.min(WARM_VISITS / inks.len());
    for left in (1..=warm_sweeps).rev() {
        search.sweep(FIRST_WARMTH * left as f32 / warm_sweeps as f32);
    }
    (0..COLD_SWEEPS).for_each(|_| search.sweep(0.0));
    (0..search.grid.height).flat_map(|y| &search.inks[search.grid.row(y)]).copied().collect()
}

/// The eye blurs light first and judges tone after, so at an edge it wants another mean than the
/// pixels' own tones have. This is the difference. It would gnaw at the clean edges of graphics.
fn edge_bias(target: &Target, graphics: Option<&Mask>) -> Vec<f32> {
    let sharp: Vec<_> = target.source.iter().map(|&pixel| colour::xyz(pixel)[1]).collect();
    let toned: Vec<_> = sharp.iter().map(|&luminance| target.tones.grey(luminance)).collect();
    let [sharp, toned] = [sharp, toned].map(|plane| blur::gaussian(&plane, target.width, LIGHT.sigma));
    let strength = |at| if graphics.is_some_and(|graphics| graphics.has(at)) { 0.0 } else { EDGE_BIAS };
    (0..sharp.len()).map(|at| strength(at) * (toned[at] - target.tones.grey(sharp[at]))).collect()
}

fn field(
    target: &Target,
    inks: &[Ink],
    grid: Grid,
    eye: Eye,
    quality: impl Fn(Mix) -> f32,
    bias: Option<Vec<f32>>,
) -> Field {
    let value = |ink: &Ink| quality(target.tones.of(*ink));
    let shown: Vec<_> = inks
        .iter()
        .zip(&target.fixed)
        .map(|(ink, fixed)| if fixed.is_some() { f32::NAN } else { value(ink) })
        .collect();
    let error: Vec<_> = inks.iter().zip(&target.wanted).map(|(ink, &wanted)| value(ink) - quality(wanted)).collect();
    Field::new(grid, eye, &shown, &error, bias)
}

impl<'a> Search<'a> {
    fn new(target: &'a Target, inks: &[Ink], edge_bias: Vec<f32>) -> Self {
        let grid = Grid { width: target.width, height: inks.len() / target.width, margin: 2 * RED.radius };
        let may_be_red: Vec<_> = target.wanted.iter().map(|mix| mix.red > 0.0).collect();
        let has_red = may_be_red.contains(&true);
        let changes = target.neutrals.iter().copied().chain(has_red.then_some(Ink::Red)).map(Move::Become);
        let swaps = [(1, 0), (-1, 1), (0, 1), (1, 1)].map(|(right, down)| Move::Swap { right, down });
        Self {
            target,
            grid,
            moves: changes.chain(swaps).collect(),
            light: field(target, inks, grid, LIGHT, |mix| mix.light, Some(edge_bias)),
            red: has_red.then(|| field(target, inks, grid, RED, |mix| mix.red, None)),
            inks: grid.pad(inks, Ink::White),
            may_be_red: grid.pad(&may_be_red, false),
            noise: 1,
        }
    }

    /// The cost of a move for each pixel from `start` on.
    fn costs(&self, start: usize, step: Move, costs: &mut [f32]) {
        costs.fill(0.0);
        match step {
            Move::Become(ink) => {
                let mix = self.target.tones.of(ink);
                self.light.add_change_costs(start, mix.light, costs);
                self.red.iter().for_each(|red| red.add_change_costs(start, mix.red, costs));
            }
            Move::Swap { right, down } => {
                self.light.add_swap_costs(start, right, down, costs);
                self.red.iter().for_each(|red| red.add_swap_costs(start, right, down, costs));
            }
        }
    }

    /// Costs every move for a whole row at once, which vectorises, then takes the few that pay.
    fn sweep(&mut self, warmth: f32) {
        let (width, most_allowed) = (self.grid.width, warmth * self.light.unit_cost());
        let (mut costs, mut lowest, mut best) = (vec![0.0; width], vec![0.0; width], vec![0_u32; width]);
        for y in 0..self.grid.height {
            let start = self.grid.row(y).start;
            lowest.fill(f32::MAX);
            for (number, &step) in (0..).zip(&self.moves) {
                self.costs(start, step, &mut costs);
                for ((lowest, best), &cost) in lowest.iter_mut().zip(&mut best).zip(&costs) {
                    let is_better = (cost < *lowest) & (cost != 0.0);
                    (*lowest, *best) = if is_better { (cost, number) } else { (*lowest, *best) };
                }
            }
            for x in (0..width).filter(|&x| lowest[x] < most_allowed) {
                self.noise = self.noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                let allowed = most_allowed * (self.noise as f32 / u32::MAX as f32) - LEAST_GAIN;
                if lowest[x] < allowed {
                    self.try_move(start + x, self.moves[best[x] as usize], allowed);
                }
            }
        }
    }

    /// Earlier moves in the row may have changed the cost, so it is worked out again.
    fn try_move(&mut self, at: usize, step: Move, allowed: f32) {
        let mut cost = [0.0];
        self.costs(at, step, &mut cost);
        let changes = match step {
            Move::Become(ink) => [(at, ink); 2],
            Move::Swap { right, down } => {
                let other = (at + down * self.grid.stride()).wrapping_add_signed(right);
                [(at, self.inks[other]), (other, self.inks[at])]
            }
        };
        if cost[0] < allowed && changes.iter().all(|&(at, ink)| ink != Ink::Red || self.may_be_red[at]) {
            for (at, ink) in changes {
                let mix = self.target.tones.of(ink);
                self.inks[at] = ink;
                self.light.set(at, mix.light);
                self.red.iter_mut().for_each(|red| red.set(at, mix.red));
            }
        }
    }
}
