//! A panel as it hangs.

use epd::{Orientation, Panel, Rotation};

#[derive(Clone, PartialEq)]
pub struct Mounted {
    pub panel: Panel,
    pub orientation: Option<Orientation>,
}

impl Mounted {
    /// The rotation that was asked for, or in place of `auto` the one that is upright.
    pub fn rotation(&self, asked: Rotation) -> Rotation {
        match self.orientation {
            Some(orientation) if asked == Rotation::Auto => {
                orientation.rotation(self.panel.width(), self.panel.height())
            }
            _ => asked,
        }
    }

    /// The width and the height of the glass as it is seen.
    pub fn upright_size(&self) -> [u32; 2] {
        match self.rotation(Rotation::Auto) {
            Rotation::Clockwise | Rotation::Anticlockwise => [self.panel.height(), self.panel.width()],
            _ => [self.panel.width(), self.panel.height()],
        }
    }
}
