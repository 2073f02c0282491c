//! How the glass hangs.

use super::style::Rotation;
use crate::text::named;

/// How the glass hangs. A flipped one is half a turn from its namesake.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Orientation {
    /// Its longer side is level.
    Landscape,
    /// Its longer side is upright.
    Portrait,
    /// Landscape, the other way up.
    LandscapeFlipped,
    /// Portrait, the other way up.
    PortraitFlipped,
}

named!(Orientation, "orientation", {
    "landscape" => Landscape,
    "portrait" => Portrait,
    "landscape-flipped" => LandscapeFlipped,
    "portrait-flipped" => PortraitFlipped,
});

impl Orientation {
    /// The turn that makes a picture upright on glass of this size. A square one counts as portrait.
    pub fn rotation(self, width: u32, height: u32) -> Rotation {
        let is_landscape = matches!(self, Self::Landscape | Self::LandscapeFlipped);
        let is_flipped = matches!(self, Self::LandscapeFlipped | Self::PortraitFlipped);
        match (is_landscape == (width > height), is_flipped) {
            (true, false) => Rotation::None,
            (true, true) => Rotation::Half,
            // This is the way that `Rotation::Auto` turns.
            (false, false) => Rotation::Anticlockwise,
            (false, true) => Rotation::Clockwise,
        }
    }
}
