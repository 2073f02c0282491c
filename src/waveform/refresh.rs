//! The kinds of refresh that a waveform can be for.

use crate::text::named;

/// How the glass is driven to a new picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Refresh {
    /// Flashes, and leaves no ghost.
    #[default]
    Full,
    /// Flashes for a shorter time.
    Fast,
    /// Drives only the pixels that change, with no flash.
    Partial,
    /// Four levels of grey.
    Grey,
}

named!(Refresh, "refresh", { "full" => Full, "fast" => Fast, "partial" => Partial, "grey" | "gray" => Grey });

impl Refresh {
    pub(crate) const ALL: [Self; 4] = [Self::Full, Self::Fast, Self::Partial, Self::Grey];
}
