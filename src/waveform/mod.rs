//! Waveforms, whatever controller they are for.
//!
//! A [`Drive`] says which voltage each kind of pixel gets in each frame of a refresh, and knows no controller.
//! A [`Waveform`] is a drive in the bytes of one [`Layout`], with one [`Row`] for each row of its LUT. This module
//! reads and writes a drive as text, measures, compares, plots and packs waveforms, and holds our own designs.
//! Each family has the codecs of its own layouts.

mod balance;
mod comparison;
mod conditions;
mod design;
mod drive;
mod judgement;
mod layout;
mod model;
mod packing;
pub mod plot;
mod refresh;
mod row;
mod shades;
mod text;
mod unpacking;

pub use balance::Imbalance;
pub use comparison::Difference;
pub use conditions::Rail;
pub use design::Design;
pub use drive::{Drive, RowName};
pub use layout::{Layout, RowMode};
pub use model::{Table, Waveform};
pub use refresh::Refresh;
pub use row::{Group, Level, Pair, Phase, Row};

pub(crate) use conditions::Conditions;
pub(crate) use design::{FULL_FRAMES, PARTIAL_FRAMES};
#[cfg(test)]
pub(crate) use drive::Segment;
pub(crate) use judgement::{Purpose, judge};
pub(crate) use model::{RegisterValues, SourceLevels};
pub(crate) use packing::{Capacity, pack};
