//! Packs rows of any shape into the groups that a LUT is made of, frame for frame.

use std::collections::BTreeMap;

use super::drive::{LONGEST_DRIVE, Segment};
use super::row::{Group, Level, Pair, Phase, Row};
use crate::error::{Error, Result};

/// How many ways to fill the groups so far are followed further. Whatever a LUT holds must fit it again.
const BEAM_WIDTH: usize = 32;

/// What a layout can hold.
#[derive(Clone, Copy, Debug)]
pub struct Capacity {
    pub groups: usize,
    pub longest_phase: u32,
    /// How often a group can run.
    pub most_runs: u32,
    /// How often each of a group's two pairs of phases can run.
    pub most_pair_runs: u32,
    /// Whether all rows have one set of lengths and repeats.
    pub shares_timing: bool,
}

/// Some frames in which no row changes its level.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Slice {
    levels: [Level; 5],
    frames: u32,
    /// How many breaks come before it.
    section: usize,
}

/// One or two slices, and how often they run. An empty pair has no slices.
#[derive(Clone, Copy)]
struct PairShape {
    slices: usize,
    runs: usize,
}

/// A group, by the slices that it covers from `start` on.
#[derive(Clone, Copy)]
struct GroupShape {
    start: usize,
    pairs: [PairShape; 2],
    runs: usize,
}

/// Packs up to five rows. They get the same timing where that fits, and end together where that does.
///
/// A group starts at each frame of `breaks`, which rise. Only layouts whose rows share their timing have any.
pub fn pack(rows: &[&[Segment]], breaks: &[u32], capacity: Capacity) -> Result<Vec<Row>> {
    let frames = rows.iter().map(|row| Segment::frames(row)).max().unwrap_or(0);
    let longest_group = 4 * u64::from(capacity.longest_phase * capacity.most_pair_runs) * u64::from(capacity.most_runs);
    let longest = LONGEST_DRIVE.min(longest_group * capacity.groups as u64);
    if frames > longest {
        return Err(Error::input(format!(
            "the waveform is longer than the {longest} frames that the controller holds"
        )));
    }
    let has_repeats = rows.iter().copied().flatten().any(|segment| matches!(segment, Segment::Repeat { .. }));
    let rows: Vec<_> = rows.iter().map(|row| Segment::unrolled(row)).collect();
    let together = pack_together(&rows, frames as u32, breaks, has_repeats || !breaks.is_empty(), capacity);
    let each_alone = || {
        let alone = |row: &Vec<Phase>| {
            let row = std::slice::from_ref(row);
            pack_together(row, frames as u32, &[], true, capacity)
                .or_else(|| pack_together(row, 0, &[], true, capacity))?
                .pop()
        };
        if capacity.shares_timing { None } else { rows.iter().map(alone).collect() }
    };
    together.or_else(each_alone).ok_or_else(|| {
        let Capacity { groups, longest_phase, .. } = capacity;
        let sharing = if capacity.shares_timing { "; a change in any row starts a new phase in all" } else { "" };
        Error::input(format!("the waveform needs more than the {groups} groups that the controller holds"))
            .with_hint(format!("a group has four phases of up to {longest_phase} frames each{sharing}"))
    })
}

/// Unless the groups must be searched for, the rows keep their phases, four to a group, if they fit so.
fn pack_together(
    rows: &[Vec<Phase>],
    least_frames: u32,
    breaks: &[u32],
    must_search: bool,
    capacity: Capacity,
) -> Option<Vec<Row>> {
    let as_written = slices(rows, least_frames, breaks);
    let joined = as_written.chunk_by(|a, b| a.levels == b.levels && a.section == b.section);
    let joined = joined.map(|run| Slice { frames: run.iter().map(|slice| slice.frames).sum(), ..run[0] }).collect();
    for slices in [as_written, joined] {
        let slices = split_long(slices, capacity.longest_phase);
        let is_plain = !must_search && slices.len() <= 4 * capacity.groups;
        let shapes = if is_plain { Some(four_to_a_group(slices.len())) } else { fewest_groups(&slices, capacity) };
        if let Some(shapes) = shapes {
            let row = |row| Row { groups: shapes.iter().map(|shape| shape.group(&slices, row)).collect() };
            return Some((0..rows.len()).map(row).collect());
        }
    }
    None
}

/// Cuts every row wherever any row starts a phase. A row that has ended rests at ground.
fn slices(rows: &[Vec<Phase>], least_frames: u32, breaks: &[u32]) -> Vec<Slice> {
    let mut changes = BTreeMap::from([(0, [None; 5]), (least_frames, [None; 5])]);
    changes.extend(breaks.iter().filter(|&&frame| frame < least_frames).map(|&frame| (frame, [None; 5])));
    for (number, row) in rows.iter().enumerate() {
        let mut frame = 0;
        for phase in row.iter().chain(&[Phase::default()]) {
            changes.entry(frame).or_default()[number] = Some(phase.level);
            frame += phase.frames;
        }
    }
    let mut levels = [Level::Ground; 5];
    let mut slices = Vec::new();
    for ((start, changed), end) in changes.iter().zip(changes.keys().skip(1)) {
        levels = std::array::from_fn(|row| changed[row].unwrap_or(levels[row]));
        slices.push(Slice { levels, frames: end - start, section: breaks.partition_point(|frame| frame <= start) });
    }
    slices
}

fn split_long(slices: Vec<Slice>, longest: u32) -> Vec<Slice> {
    let pieces = |slice: Slice| {
        let starts = (0..slice.frames).step_by(longest as usize);
        starts.map(move |start| Slice { frames: longest.min(slice.frames - start), ..slice })
    };
    slices.into_iter().flat_map(pieces).collect()
}

fn four_to_a_group(count: usize) -> Vec<GroupShape> {
    let pair = |start: usize| PairShape { slices: count.saturating_sub(start).min(2), runs: 1 };
    (0..count).step_by(4).map(|start| GroupShape { start, pairs: [pair(start), pair(start + 2)], runs: 1 }).collect()
}

/// A beam search: each round adds one group to the ways that have covered the most slices so far.
fn fewest_groups(slices: &[Slice], capacity: Capacity) -> Option<Vec<GroupShape>> {
    let mut ways: BTreeMap<usize, Vec<GroupShape>> = BTreeMap::from([(0, Vec::new())]);
    for _ in 0..capacity.groups {
        if ways.contains_key(&slices.len()) {
            break;
        }
        let mut longer = BTreeMap::new();
        for (&start, groups) in ways.iter().rev().take(BEAM_WIDTH) {
            for shape in groups_from(slices, start, capacity) {
                longer.entry(shape.end()).or_insert_with(|| [&groups[..], &[shape]].concat());
            }
        }
        ways = longer;
    }
    ways.remove(&slices.len())
}

fn groups_from(slices: &[Slice], start: usize, capacity: Capacity) -> Vec<GroupShape> {
    let slices = &slices[..slices.partition_point(|slice| slice.section <= slices[start].section)];
    let pairs_from = |start: usize| {
        let shapes = |count| {
            let runs = useful_runs(&slices[start..], count, capacity.most_pair_runs);
            runs.map(move |runs| PairShape { slices: count, runs })
        };
        shapes(2).chain(shapes(1))
    };
    let mut groups = Vec::new();
    for first in pairs_from(start) {
        for second in [PairShape { slices: 0, runs: 1 }].into_iter().chain(pairs_from(start + first.length())) {
            let runs = useful_runs(&slices[start..], first.length() + second.length(), capacity.most_runs);
            groups.extend(runs.map(|runs| GroupShape { start, pairs: [first, second], runs }));
        }
    }
    groups
}

/// The counts worth trying for a repeat of the first `period` slices: once, as often as they recur, and once less
/// than that, since what follows may begin as they do.
fn useful_runs(slices: &[Slice], period: usize, most: u32) -> impl Iterator<Item = usize> + use<> {
    let recurs = slices.chunks_exact(period).take(most as usize).take_while(|run| *run == &slices[..period]).count();
    (1..=recurs).filter(move |&runs| runs == 1 || runs + 1 >= recurs)
}

impl PairShape {
    fn length(self) -> usize {
        self.slices * self.runs
    }
}

impl GroupShape {
    fn end(self) -> usize {
        self.start + (self.pairs[0].length() + self.pairs[1].length()) * self.runs
    }

    fn group(self, slices: &[Slice], row: usize) -> Group {
        let pair = |start: usize, shape: PairShape| {
            let mut phases = [Phase::default(); 2];
            for (phase, slice) in phases.iter_mut().zip(slices.iter().skip(start).take(shape.slices)) {
                *phase = Phase { level: slice.levels[row], frames: slice.frames };
            }
            Pair { phases, runs: shape.runs as u32 }
        };
        let [first, second] = self.pairs;
        Group { pairs: [pair(self.start, first), pair(self.start + first.length(), second)], runs: self.runs as u32 }
    }
}
