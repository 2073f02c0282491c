//! Reading what users type and save, and wording messages about it, the way that `epd` does.

mod encoding;
mod names;
mod number;
mod wording;

pub use encoding::read;
pub(crate) use encoding::read_at_most;
pub use names::suggest;
pub use number::decimal;
pub use wording::{alternatives, excerpt, fit_for_one_line, fit_for_terminal, fit_for_xml, line_at, spaced_hex};

pub(crate) use encoding::decode;
pub(crate) use names::{choose, deserialize_typed, named, nearest, pattern};
