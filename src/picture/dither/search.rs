//! Direct binary search: changes and swaps dots while that lessens the error that the eye sees.
//!
//! It works in bands of rows, every second band at a time, so that threads never touch the same
//! pixel and the result does not depend on how many there are.

use std::sync::{Mutex, PoisonError};
use std::thread;

use super::field::{Field, Grid, Strip};
use super::sight;
use crate::frame::Ink;
use crate::picture::tone::{COLOURS, Target};

/// Warm sweeps also take moves that cost a little, which shakes the dots out of poor arrangements.
/// They get this many visits to a pixel in all, so that a small panel gets more of them.
const WARM_VISITS: usize = 600_000;
const MOST_WARM_SWEEPS: usize = 20;
const FIRST_WARMTH: f32 = 0.08;
const COLD_SWEEPS: usize = 6;

/// A move must gain at least this, so that one which changes nothing is never taken.
const LEAST_GAIN: f32 = 1e-7;

/// The changes of a band reach half way into each of its neighbours.
const BAND_ROWS: usize = 2 * Grid::MARGIN;

/// A set of inks, one bit each. As wide as a cost, so that the two vectorise together.
type InkSet = u32;

fn only(ink: Ink) -> InkSet {
    1 << ink as u32
}

fn ink_of(one: InkSet) -> Ink {
    Ink::ALL[one.trailing_zeros() as usize]
}

#[derive(Clone, Copy)]
enum Move {
    Become(Ink),
    Swap { right: isize, down: usize },
}

struct Search {
    grid: Grid,
    moves: Vec<Move>,
    fields: Vec<Field>,
    inks: Vec<InkSet>,
    /// The inks that each pixel may take. None in the margin.
    allowed: Vec<InkSet>,
    sweeps: u32,
}

pub(super) fn refine(target: &Target, inks: &[Ink]) -> Vec<Ink> {
    let mut search = Search::new(target, inks);
    let warm_sweeps = MOST_WARM_SWEEPS.min(WARM_VISITS / inks.len());
    for left in (1..=warm_sweeps).rev() {
        search.sweep(FIRST_WARMTH * left as f32 / warm_sweeps as f32);
    }
    (0..COLD_SWEEPS).for_each(|_| search.sweep(0.0));
    (0..search.grid.height).flat_map(|y| &search.inks[search.grid.row(y)]).map(|&one| ink_of(one)).collect()
}

fn allowed_inks(target: &Target) -> Vec<InkSet> {
    let neutrals: InkSet = target.neutrals.iter().map(|&ink| only(ink)).sum();
    let allowed = |at: usize| match target.fixed[at] {
        Some(ink) => only(ink),
        None => {
            let colours = COLOURS.into_iter().zip(target.wanted[at].shares).filter(|(_, share)| *share > 0.0);
            colours.fold(neutrals, |set, (ink, _)| set | only(ink))
        }
    };
    (0..target.fixed.len()).map(allowed).collect()
}

impl Search {
    fn new(target: &Target, inks: &[Ink]) -> Self {
        let grid = Grid { width: target.width, height: target.height() };
        let allowed = allowed_inks(target);
        let anywhere = allowed.iter().fold(0, |all, set| all | set);
        let changes = Ink::ALL.into_iter().filter(|&ink| anywhere & only(ink) != 0).map(Move::Become);
        let swaps = [(1, 0), (-1, 1), (0, 1), (1, 1)].map(|(right, down)| Move::Swap { right, down });
        Self {
            grid,
            moves: changes.chain(swaps).collect(),
            fields: sight::fields(target, inks, grid),
            inks: grid.pad(&inks.iter().map(|&ink| only(ink)).collect::<Vec<_>>(), 0),
            allowed: grid.pad(&allowed, 0),
            sweeps: 0,
        }
    }

    fn sweep(&mut self, warmth: f32) {
        let most_allowed = warmth * self.fields[0].quality.unit_cost();
        self.sweeps += 1;
        let height = self.grid.height;
        for first_row in [0, BAND_ROWS].into_iter().filter(|&row| row < height) {
            let bands = self.bands(first_row);
            let helpers = thread::available_parallelism().map_or(1, usize::from).min(bands.len()) - 1;
            let queue = Mutex::new(bands.into_iter());
            let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
            let work = || std::iter::from_fn(next).for_each(|mut band| band.sweep(most_allowed));
            thread::scope(|scope| {
                // Where no further thread can be had, this one does it all.
                (0..helpers).for_each(|_| drop(thread::Builder::new().spawn_scoped(scope, work)));
                work();
            });
        }
    }

    /// Every second band from this row on, each with the margin above and below it.
    fn bands(&mut self, first_row: usize) -> Vec<Band<'_>> {
        let (grid, sweeps) = (self.grid, self.sweeps);
        let (start, length) = (first_row * grid.stride(), 2 * BAND_ROWS * grid.stride());
        let mut strips: Vec<_> = self.fields.iter_mut().map(|field| field.strips(start, length)).collect();
        let planes = self.inks[start..].chunks_mut(length).zip(self.allowed[start..].chunks(length));
        let band = |(top, (inks, allowed)): (usize, _)| Band {
            grid: Grid { height: BAND_ROWS.min(grid.height - top), ..grid },
            moves: &self.moves,
            strips: strips.iter_mut().filter_map(Iterator::next).collect(),
            inks,
            allowed,
            noise: sweeps.wrapping_mul(2_654_435_761) ^ top as u32,
        };
        (first_row..grid.height).step_by(2 * BAND_ROWS).zip(planes).map(band).collect()
    }
}

struct Band<'a> {
    grid: Grid,
    moves: &'a [Move],
    strips: Vec<Strip<'a>>,
    inks: &'a mut [InkSet],
    allowed: &'a [InkSet],
    noise: u32,
}

impl Band<'_> {
    fn neighbour(&self, at: usize, right: isize, down: usize) -> usize {
        (at + down * self.grid.stride()).wrapping_add_signed(right)
    }

    /// The cost of a move for each pixel from `start` on. It is infinite where the move is not allowed.
    fn costs(&self, start: usize, step: Move, costs: &mut [f32]) {
        let barrier = |is_open: bool| if is_open { 0.0 } else { f32::INFINITY };
        let pixels = |start: usize| self.inks[start..].iter().zip(&self.allowed[start..]);
        match step {
            Move::Become(ink) => {
                for (cost, (own, allowed)) in costs.iter_mut().zip(pixels(start)) {
                    *cost = barrier(allowed & !own & only(ink) != 0);
                }
                self.strips.iter().for_each(|strip| strip.add_change_costs(start, ink, costs));
            }
            Move::Swap { right, down } => {
                let pairs = pixels(start).zip(pixels(self.neighbour(start, right, down)));
                for (cost, ((own, allowed), (other, allowed_there))) in costs.iter_mut().zip(pairs) {
                    *cost = barrier((allowed & !own & other != 0) & (allowed_there & own != 0));
                }
                self.strips.iter().for_each(|strip| strip.add_swap_costs(start, right, down, costs));
            }
        }
    }

    /// Costs every move for a whole row at once, which vectorises, then takes the few that pay.
    fn sweep(&mut self, most_allowed: f32) {
        let width = self.grid.width;
        let (mut costs, mut lowest, mut best) = (vec![0.0; width], vec![0.0; width], vec![0_u32; width]);
        for y in 0..self.grid.height {
            let start = self.grid.row(y).start;
            lowest.fill(f32::MAX);
            for (number, &step) in (0..).zip(self.moves) {
                self.costs(start, step, &mut costs);
                for ((lowest, best), &cost) in lowest.iter_mut().zip(&mut best).zip(&costs) {
                    (*lowest, *best) = if cost < *lowest { (cost, number) } else { (*lowest, *best) };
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
        if cost[0] >= allowed {
            return;
        }
        match step {
            Move::Become(ink) => self.set(at, ink),
            Move::Swap { right, down } => {
                let other = self.neighbour(at, right, down);
                let (here, there) = (ink_of(self.inks[at]), ink_of(self.inks[other]));
                self.set(at, there);
                self.set(other, here);
            }
        }
    }

    fn set(&mut self, at: usize, ink: Ink) {
        self.inks[at] = only(ink);
        self.strips.iter_mut().for_each(|strip| strip.set(at, ink));
    }
}
