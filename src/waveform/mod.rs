//! Waveforms, whatever controller they are for.
//!
//! A waveform tells a controller which voltage to put on a pixel in each frame of a refresh. It has one
//! [`Row`] for each kind of pixel, and a row is a list of [`Phase`]s. This module measures and plots
//! waveforms, and holds our own designs. Each controller family decodes its own bytes.

mod balance;
mod design;
mod judgement;
mod layout;
mod model;
pub mod plot;
mod refresh;
mod row;

pub use balance::Imbalance;
pub use design::Design;
pub use layout::{Layout, RowMode};
pub use model::{Table, Waveform};
pub use refresh::Refresh;
pub use row::{Group, Level, Pair, Phase, Row};

pub(crate) use balance::RowUse;
pub(crate) use design::{FULL_FRAMES, PARTIAL_FRAMES, Stroke};
pub(crate) use judgement::{Purpose, judge};
pub(crate) use model::Voltages;
