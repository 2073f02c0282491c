//! A row of a LUT as controllers run it: groups of four phases, with their repeats.

use crate::text::named;

/// The voltage that a phase applies. The order is that of the two-bit code in a LUT.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Level {
    /// No drive.
    #[default]
    Ground,
    /// Towards black.
    Vsh1,
    /// Towards white.
    Vsl,
    /// Towards red.
    Vsh2,
}

named!(Level, "level", { "ground" => Ground, "VSH1" => Vsh1, "VSL" => Vsl, "VSH2" => Vsh2 });

impl Level {
    pub(crate) fn from_low_bits(bits: u8) -> Self {
        [Self::Ground, Self::Vsh1, Self::Vsl, Self::Vsh2][usize::from(bits & 3)]
    }
}

/// One level, held for some frames.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Phase {
    /// The voltage.
    pub level: Level,
    /// How long it is held.
    pub frames: u32,
}

/// Two phases that run in turn, some number of times.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Pair {
    /// The two phases.
    pub phases: [Phase; 2],
    /// How often they run.
    pub runs: u32,
}

/// Phases A and B, then C and D, all of it some number of times.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Group {
    /// A and B, then C and D.
    pub pairs: [Pair; 2],
    /// How often the whole group runs.
    pub runs: u32,
}

impl Group {
    /// Each phase with its frames multiplied by every repeat.
    fn totals(&self) -> impl Iterator<Item = Phase> {
        self.pairs
            .iter()
            .flat_map(|pair| pair.phases.map(|phase| Phase { frames: phase.frames * pair.runs * self.runs, ..phase }))
    }

    /// Phases A to D, with no regard to their repeats.
    pub(crate) fn phases(&self) -> [Phase; 4] {
        let [Pair { phases: [a, b], .. }, Pair { phases: [c, d], .. }] = self.pairs;
        [a, b, c, d]
    }

    pub(crate) fn new([a, b, c, d]: [Phase; 4], [ab_runs, cd_runs]: [u32; 2], runs: u32) -> Self {
        Self { pairs: [Pair { phases: [a, b], runs: ab_runs }, Pair { phases: [c, d], runs: cd_runs }], runs }
    }

    /// The levels of phases A to D in two bits each, from the highest down.
    pub(crate) fn level_bits(&self) -> u8 {
        self.phases().iter().fold(0, |bits, phase| bits << 2 | phase.level as u8)
    }

    /// How long the group lasts. Byte-sized counts keep this below 2^27.
    pub fn frames(&self) -> u32 {
        self.totals().map(|phase| phase.frames).sum()
    }
}

/// The drive that one kind of pixel gets.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// The groups, in the order that they run.
    pub groups: Vec<Group>,
}

impl Row {
    /// How long the row lasts.
    pub fn frames(&self) -> u32 {
        self.groups.iter().map(Group::frames).sum()
    }

    pub(crate) fn frames_at(&self, level: Level) -> u32 {
        let totals = self.groups.iter().flat_map(Group::totals);
        totals.filter(|phase| phase.level == level).map(|phase| phase.frames).sum()
    }

    /// Every phase that runs, with the repeats unrolled.
    pub fn phases(&self) -> impl Iterator<Item = Phase> {
        let groups = self.groups.iter().flat_map(|group| std::iter::repeat_n(group, group.runs as usize));
        let pairs = groups.flat_map(|group| group.pairs).flat_map(|pair| std::iter::repeat_n(pair, pair.runs as usize));
        pairs.flat_map(|pair| pair.phases).filter(|phase| phase.frames > 0)
    }
}
