use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;
use epd::{Flip, Rotation};

use super::convert::FrameFile;
use super::draw;
use crate::arguments::parsers::named;
use crate::arguments::{Globals, RefreshOptions};
use crate::printing::{Destination, Report};
use crate::stations;

#[derive(Args)]
pub struct Label {
    /// The heading, then further lines; `-` for standard input
    #[arg(value_name = "LINE", allow_negative_numbers = true)]
    lines: Vec<String>,
    /// Add a QR code that holds this
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    qr: Option<String>,
    /// Add a Code 128 barcode that holds this
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    barcode: Option<String>,
    /// Set the heading in the panel's red or yellow
    #[arg(long)]
    accent: bool,
    /// White on black; codes stay black on white
    #[arg(long)]
    invert: bool,
    /// A font's file, or an installed family [default: DejaVu Sans]
    #[arg(long)]
    font: Option<String>,
    /// Degrees clockwise; auto reads along the longer side
    #[arg(long, default_value_t, value_parser = named!(Rotation), allow_negative_numbers = true)]
    rotate: Rotation,
    /// Mirror it; left to right unless you say
    #[arg(long, num_args = 0..=1, default_missing_value = "horizontal", value_parser = named!(Flip))]
    flip: Option<Flip>,
    /// Write a .png, .bin, .h or .py file, and touch no hardware
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Paint the PNG in the colours of the real inks
    #[arg(long, requires = "output")]
    preview: bool,
    #[command(flatten)]
    refresh: RefreshOptions,
}

impl Label {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let (label, refresh) = (self.label()?, self.refresh.refresh);
        let Some(path) = &self.output else {
            return draw::on_each_panel(flags, &self.refresh, |panel| label.render(&panel.surface(refresh)?));
        };
        let file = FrameFile::new(Destination::new(path, flags.output)?, None, self.preview)?;
        let panel = stations::panel(flags)?.ok_or_else(stations::no_panel)?;
        Ok(file.save_rendered(&label.render(&panel.surface(refresh)?)?, &panel, refresh)?)
    }

    fn label(&self) -> epd::Result<epd::Label> {
        let has_nothing = self.lines.is_empty() && self.qr.is_none() && self.barcode.is_none();
        let is_piped = self.lines == ["-"] || (has_nothing && !io::stdin().is_terminal());
        let mut label = epd::Label::default();
        label.text = if is_piped { epd::text::read(Path::new("-"))? } else { self.lines.join("\n") };
        label.qr = self.qr.clone();
        label.barcode = self.barcode.clone();
        label.accent = self.accent;
        label.invert = self.invert;
        label.font = self.font.clone();
        label.rotation = self.rotate;
        label.flip = self.flip.unwrap_or_default();
        Ok(label)
    }
}
