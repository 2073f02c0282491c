//! The options that several verbs share, and the parsers of their values.

mod globals;
mod input;
pub mod parsers;
mod picture;
mod refresh;
mod waveform;

pub use globals::Globals;
pub use input::{ArrayName, Input};
pub use picture::{StyleOptions, with_optional_values_settled};
pub use refresh::{AskedRefresh, DriveOptions, PanelSettings, RefreshChoice, RefreshOptions};
pub use waveform::WaveformOptions;
