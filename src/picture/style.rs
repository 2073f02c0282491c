//! The choices that turn a picture into a frame.

use std::ops::RangeInclusive;

use crate::error::{Error, Result};
use crate::frame::{Colour, Frame, Ink};
use crate::text::named;

/// How a picture is sized to the glass.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fit {
    /// All of it, with the background around it.
    #[default]
    Contain,
    /// Fills the glass, and loses what hangs over.
    Cover,
    /// Fills the glass, and loses its proportions.
    Stretch,
    /// Pixel for pixel, in the middle.
    None,
}

named!(Fit, "fit", { "contain" => Contain, "cover" => Cover, "stretch" => Stretch, "none" => None });

/// Which part of a picture stays when it is cropped.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Anchor {
    /// Its middle.
    #[default]
    Center,
    /// Its top edge.
    Top,
    /// Its bottom edge.
    Bottom,
    /// Its left edge.
    Left,
    /// Its right edge.
    Right,
}

named!(Anchor, "anchor", {
    "center" | "centre" => Center,
    "top" => Top,
    "bottom" => Bottom,
    "left" => Left,
    "right" => Right,
});

/// How a picture is turned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rotation {
    /// A quarter turn anticlockwise, if that fills more of the glass.
    #[default]
    Auto,
    /// Not at all.
    None,
    /// A quarter turn clockwise.
    Clockwise,
    /// A half turn.
    Half,
    /// A quarter turn anticlockwise.
    Anticlockwise,
}

named!(Rotation, "rotation", {
    "auto" => Auto,
    "0" | "360" => None,
    "90" | "-270" => Clockwise,
    "180" | "-180" => Half,
    "270" | "-90" => Anticlockwise,
});

impl Rotation {
    /// Turns a frame back, so that what was turned this way reads the right way up.
    pub fn undo(self, frame: &Frame) -> Frame {
        let (width, height) = (frame.width(), frame.height());
        let ink = |x: u32, y: u32| frame.pixels()[(y * width + x) as usize];
        match self {
            Self::Auto | Self::None => frame.clone(),
            Self::Clockwise => Frame::from_fn(height, width, |x, y| ink(width - 1 - y, x)),
            Self::Half => Frame::from_fn(width, height, |x, y| ink(width - 1 - x, height - 1 - y)),
            Self::Anticlockwise => Frame::from_fn(height, width, |x, y| ink(y, height - 1 - x)),
        }
    }
}

/// How a picture is mirrored, before it is turned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Flip {
    /// Not at all.
    #[default]
    None,
    /// Left to right.
    Horizontal,
    /// Top to bottom.
    Vertical,
    /// Both ways.
    Both,
}

named!(Flip, "flip", { "none" => None, "horizontal" | "h" | "x" => Horizontal, "vertical" | "v" | "y" => Vertical, "both" => Both });

/// How shades become dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dither {
    /// Error diffusion refined by direct binary search, with text and thin lines kept crisp.
    #[default]
    Best,
    /// Classic error diffusion.
    FloydSteinberg,
    /// Error diffusion with more contrast.
    Atkinson,
    /// A fixed 8 by 8 pattern, so that an unchanged area gets the same dots.
    Ordered,
    /// The nearest ink.
    None,
}

named!(Dither, "dither", {
    "best" | "dbs" => Best,
    "floyd-steinberg" | "fs" => FloydSteinberg,
    "atkinson" => Atkinson,
    "ordered" | "bayer" => Ordered,
    "none" => None,
});

/// How to render a picture.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Style {
    /// How it is sized.
    pub fit: Fit,
    /// Which part stays when it is cropped.
    pub anchor: Anchor,
    /// How it is turned.
    pub rotation: Rotation,
    /// How it is mirrored.
    pub flip: Flip,
    /// What lies around it, and behind its transparent parts.
    pub background: Colour,
    /// Whether a blurred copy of it lies around it, in place of that colour.
    pub blur_background: bool,
    /// How shades become dots.
    pub dither: Dither,
    /// From 0.1 to 10; above 1 lightens the mid-tones.
    pub brightness: f32,
    /// From 0 to 10; 1 leaves it as it is.
    pub contrast: f32,
    /// From 0 to 10; 0 leaves it as it is.
    pub sharpen: f32,
    /// Whether light and dark change places. Hues stay.
    pub invert: bool,
    /// How readily red, and any other coloured ink, is used, from 0 for never to 10.
    pub red: f32,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            fit: Fit::default(),
            anchor: Anchor::default(),
            blur_background: false,
            rotation: Rotation::default(),
            flip: Flip::default(),
            background: Ink::White.pure(),
            dither: Dither::default(),
            brightness: 1.0,
            contrast: 1.0,
            sharpen: 0.0,
            invert: false,
            red: 1.0,
        }
    }
}

impl Style {
    pub(super) fn check(&self) -> Result<()> {
        let within = |name: &str, value: f32, range: RangeInclusive<f32>| {
            let out_of_range = || {
                Error::usage(format!("{name} {value} is out of range")).with_hint(format!(
                    "it is a factor from {} to {}",
                    range.start(),
                    range.end()
                ))
            };
            range.contains(&value).then_some(()).ok_or_else(out_of_range)
        };
        within("brightness", self.brightness, 0.1..=10.0)?;
        within("contrast", self.contrast, 0.0..=10.0)?;
        within("sharpen", self.sharpen, 0.0..=10.0)?;
        within("saturation (red)", self.red, 0.0..=10.0)
    }
}
