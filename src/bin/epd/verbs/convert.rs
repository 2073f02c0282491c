use std::path::{Path, PathBuf};

use clap::Args;
use epd::internal::export::{self, Format};
use epd::internal::files;
use epd::{Frame, Ink, Panel, Picture, Refresh, Surface};
use serde_json::json;

use crate::bench;
use crate::options::{Globals, StyleOptions};
use crate::report::Report;
use crate::values::{named, usage};

#[derive(Args)]
pub struct Convert {
    /// PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI or SVG; `-` for standard input
    picture: PathBuf,
    /// A .png of the frame, or the packed planes as .bin, .h or .py
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Paint the PNG in the colours of the real inks
    #[arg(long)]
    preview: bool,
    /// The refresh that it is for; grey gives four levels
    #[arg(long, default_value_t, value_parser = named!(Refresh))]
    refresh: Refresh,
    #[command(flatten)]
    style: StyleOptions,
}

impl Convert {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        if Format::of(&self.output)? != Format::Png && self.preview {
            return Err(usage("--preview paints a picture").with_hint("end the output's name in .png").into());
        }
        let panel = bench::panel(flags)?.ok_or_else(bench::no_panel)?;
        let surface = panel.surface(self.refresh)?;
        let frame = Picture::open(&self.picture)?.render(&surface, &self.style.style())?;
        Ok(save(&frame, &panel, &surface, &self.output, self.preview)?)
    }
}

/// Writes a frame in the format that the path's name asks for.
pub fn save(frame: &Frame, panel: &Panel, surface: &Surface, path: &Path, real_inks: bool) -> epd::Result<Report> {
    let bytes = match Format::of(path)? {
        Format::Png if real_inks => export::png(frame, |ink| panel.spec().inks.colour(ink))?,
        Format::Png => export::png(frame, Ink::pure)?,
        packed => export::planes(frame, surface, packed, &path.file_stem().unwrap_or_default().to_string_lossy()),
    };
    files::replace(path, &bytes)?;
    let (width, height) = (frame.width(), frame.height());
    let fields = json!({ "panel": panel.name(), "output": path.to_string_lossy(), "width": width, "height": height });
    Ok(Report::done(format!("wrote {}, {width}x{height}", path.display()), fields))
}
