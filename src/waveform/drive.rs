//! A drive: what each kind of pixel gets in a refresh. It knows no controller.

use std::collections::BTreeMap;

use super::conditions::{Conditions, Rail};
use super::refresh::Refresh;
use super::row::{Level, Phase};
use crate::text::named;

/// Three times the length at which a waveform is a hazard. It bounds the work of unrolling and packing.
pub const LONGEST_DRIVE: u64 = 30_000;

/// The pixels that a row of a drive is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum RowName {
    /// Those that end white.
    ToWhite,
    /// Those that end light grey.
    ToLight,
    /// Those that end dark grey.
    ToDark,
    /// Those that end black.
    ToBlack,
    /// Those that end red or yellow.
    ToRed,
    /// Those that are white already.
    StayWhite,
    /// Those that are black already.
    StayBlack,
    /// The common electrode, on which ground is the steady VCOM.
    Vcom,
}

named!(RowName, "row", {
    "to_white" => ToWhite,
    "to_light" => ToLight,
    "to_dark" => ToDark,
    "to_black" => ToBlack,
    "to_red" => ToRed,
    "stay_white" => StayWhite,
    "stay_black" => StayBlack,
    "vcom" => Vcom,
});

impl RowName {
    /// The rows of two inks, by the two bits of a pixel's old and new ink, where white is 1. VCOM's follows.
    pub(crate) const BY_CHANGE: [Self; 5] =
        [Self::StayBlack, Self::ToWhite, Self::ToBlack, Self::StayWhite, Self::Vcom];
    /// The rows of four greys, by their level from black. VCOM's follows.
    pub(crate) const BY_SHADE: [Self; 5] = [Self::ToBlack, Self::ToDark, Self::ToLight, Self::ToWhite, Self::Vcom];

    /// What a LUT's four rows are called, if they stand for the changes between two inks.
    pub(crate) const CHANGES: [Option<Self>; 4] =
        [Some(Self::StayBlack), Some(Self::ToWhite), Some(Self::ToBlack), Some(Self::StayWhite)];

    /// The rows that a drive for this kind of refresh must have.
    pub(crate) fn needed_by(refresh: Refresh) -> &'static [Self] {
        match refresh {
            Refresh::Grey => &[Self::ToWhite, Self::ToLight, Self::ToDark, Self::ToBlack],
            _ => &[Self::ToWhite, Self::ToBlack],
        }
    }

    /// The further rows that it may have.
    pub(crate) fn optional_in(refresh: Refresh) -> &'static [Self] {
        match refresh {
            Refresh::Full | Refresh::Fast => &[Self::ToRed, Self::StayWhite, Self::StayBlack, Self::Vcom],
            Refresh::Partial => &[Self::StayWhite, Self::StayBlack, Self::Vcom],
            Refresh::Grey => &[Self::Vcom],
        }
    }

    /// The order in which black-and-white glass has its rows in this kind of refresh.
    pub(crate) fn order(refresh: Refresh) -> [Self; 5] {
        if refresh == Refresh::Grey { Self::BY_SHADE } else { Self::BY_CHANGE }
    }
}

/// A piece of a row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Segment {
    Phase(Phase),
    Repeat { body: Vec<Segment>, runs: u32 },
}

impl Segment {
    pub fn phase(frames: u32, level: Level) -> Self {
        Self::Phase(Phase { level, frames })
    }

    /// How long some segments last, or `u64::MAX` if that is longer still.
    pub fn frames(segments: &[Self]) -> u64 {
        let frames = |segment: &Self| match segment {
            Self::Phase(phase) => u64::from(phase.frames),
            Self::Repeat { body, runs } => Self::frames(body).saturating_mul(u64::from(*runs)),
        };
        segments.iter().map(frames).fold(0, u64::saturating_add)
    }

    pub fn all_rest(segments: &[Self]) -> bool {
        segments.iter().all(|segment| match segment {
            Self::Phase(phase) => phase.level == Level::Ground || phase.frames == 0,
            Self::Repeat { body, runs } => *runs == 0 || Self::all_rest(body),
        })
    }

    /// Every phase that runs. The caller has bounded their [length](Self::frames).
    pub fn unrolled(segments: &[Self]) -> Vec<Phase> {
        let mut phases = Vec::new();
        for segment in segments {
            match segment {
                Self::Phase(phase) => phases.extend(Some(phase).filter(|phase| phase.frames > 0)),
                Self::Repeat { runs: 0, .. } => {}
                Self::Repeat { body, runs } => phases.extend(Self::unrolled(body).repeat(*runs as usize)),
            }
        }
        phases
    }
}

/// What each kind of pixel gets in one kind of refresh, on any controller that can hold it.
///
/// `parse` and `to_string` read and write its text form:
///
/// ```
/// let text = r#"
///     version = 1
///     refresh = "partial"
///     [rows]
///     to_white = "16 VSL"
///     to_black = "16 VSH1"
/// "#;
/// let drive: epd::waveform::Drive = text.parse()?;
/// assert_eq!(drive.refresh(), epd::Refresh::Partial);
/// # Ok::<(), epd::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drive {
    pub(crate) refresh: Refresh,
    pub(crate) rows: BTreeMap<RowName, Vec<Segment>>,
    pub(crate) conditions: Conditions,
}

impl Drive {
    pub(crate) fn new(refresh: Refresh, rows: impl IntoIterator<Item = (RowName, Vec<Segment>)>) -> Self {
        Self { refresh, rows: rows.into_iter().collect(), conditions: Conditions::default() }
    }

    /// The kind of refresh that it is for.
    pub fn refresh(&self) -> Refresh {
        self.refresh
    }

    /// Frames a second, if it gives a rate.
    pub fn hertz(&self) -> Option<f64> {
        self.conditions.hertz()
    }

    /// A voltage, if it gives that one.
    pub fn volts(&self, rail: Rail) -> Option<f64> {
        self.conditions.volts(rail)
    }

    /// Whether it is a full or a fast one, after which a pixel's ink does not depend on the old picture.
    pub(crate) fn is_flashing(&self) -> bool {
        matches!(self.refresh, Refresh::Full | Refresh::Fast)
    }

    /// Whether any frame of a row is not at ground.
    pub(crate) fn drives(&self, name: RowName) -> bool {
        !Segment::all_rest(self.row(name))
    }

    /// A row that is not given rests at ground. But where the old picture is unknown, as it is in a full or a fast
    /// refresh, a pixel that stays gets what one that changes does.
    pub(crate) fn row(&self, name: RowName) -> &[Segment] {
        let fallback = match name {
            _ if !self.is_flashing() => name,
            RowName::StayWhite => RowName::ToWhite,
            RowName::StayBlack => RowName::ToBlack,
            _ => name,
        };
        self.rows.get(&name).or(self.rows.get(&fallback)).map_or(&[], Vec::as_slice)
    }
}
