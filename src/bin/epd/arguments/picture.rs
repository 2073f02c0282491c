//! The options that turn a picture into a frame.

use std::ffi::OsString;
use std::path::Path;

use clap::Args;
use epd::{Anchor, Colour, Dither, Fit, Flip, Rotation, Style};

use super::parsers::{self, named};

#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct StyleOptions {
    /// How the picture is sized to the glass
    #[arg(long, default_value_t, value_parser = named!(Fit))]
    fit: Fit,
    /// Which part of the picture --fit cover keeps
    #[arg(long, default_value_t, value_parser = named!(Anchor))]
    anchor: Anchor,
    /// Degrees clockwise; auto follows --orientation, or else turns it anticlockwise if that fills more of the glass
    #[arg(long, default_value_t, value_parser = named!(Rotation), allow_negative_numbers = true)]
    rotate: Rotation,
    /// Mirror it; left to right unless you say
    #[arg(long, num_args = 0..=1, default_missing_value = "horizontal", value_parser = named!(Flip))]
    flip: Option<Flip>,
    /// What lies around and behind it: an ink such as white or black, #rrggbb, or blur for a blurred copy of it
    #[arg(long, value_name = "COLOUR", default_value = "white", value_parser = Background::parse)]
    background: Background,
    /// How shades become dots
    #[arg(long, default_value_t, value_parser = named!(Dither))]
    dither: Dither,
    /// Above 1 lightens the mid-tones
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = parsers::factor, allow_negative_numbers = true)]
    brightness: f32,
    /// Above 1 adds contrast
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = parsers::factor, allow_negative_numbers = true)]
    contrast: f32,
    /// Sharpen it; by 1 unless you say
    #[arg(long, value_name = "AMOUNT", num_args = 0..=1, default_missing_value = "1", value_parser = parsers::factor)]
    sharpen: Option<f32>,
    /// Swap light and dark
    #[arg(long)]
    invert: bool,
    /// How readily red and other colours are used; 0 for none
    #[arg(long, visible_alias = "red", value_name = "AMOUNT", default_value = "1", value_parser = parsers::factor, allow_negative_numbers = true)]
    saturation: f32,
}

#[derive(Clone, Copy)]
enum Background {
    Colour(Colour),
    Blur,
}

impl Background {
    fn parse(typed: &str) -> epd::Result<Self> {
        if typed.trim().eq_ignore_ascii_case("blur") { Ok(Self::Blur) } else { typed.parse().map(Self::Colour) }
    }
}

impl StyleOptions {
    pub fn style(&self) -> Style {
        let mut style = Style::default();
        (style.fit, style.rotation, style.flip) = (self.fit, self.rotate, self.flip.unwrap_or_default());
        (style.anchor, style.dither, style.invert) = (self.anchor, self.dither, self.invert);
        match self.background {
            Background::Colour(colour) => style.background = colour,
            Background::Blur => style.blur_background = true,
        }
        (style.brightness, style.contrast) = (self.brightness, self.contrast);
        (style.sharpen, style.red) = (self.sharpen.unwrap_or(0.0), self.saturation);
        style
    }
}

/// `--flip` and `--sharpen` may go without a value, so clap would take a picture's name for one.
/// Where such a name follows, this spells out the value that is meant.
pub fn with_optional_values_settled(mut words: Vec<OsString>) -> Vec<OsString> {
    for at in 1..words.len() {
        let (flag, next) = (words[at - 1].to_string_lossy(), words[at].to_string_lossy());
        let (is_value, in_full) = match &*flag {
            "--" => break,
            "--flip" => (next.parse::<Flip>().is_ok(), "--flip=horizontal"),
            "--sharpen" => (parsers::factor(&next).is_ok(), "--sharpen=1"),
            _ => continue,
        };
        if !is_value && (next == "-" || next.contains(['.', '/', '\\']) || Path::new(&words[at]).exists()) {
            words[at - 1] = in_full.into();
        }
    }
    words
}
