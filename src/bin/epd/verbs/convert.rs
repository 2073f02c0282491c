use std::path::{Path, PathBuf};

use clap::Args;
use epd::export::{self, Format};
use epd::{Frame, Panel, Refresh, Rendered, Rotation};
use serde::Serialize;

use crate::arguments::parsers::{named, usage};
use crate::arguments::{ArrayName, AskedRefresh, Globals, Input};
use crate::printing::{self, Destination, Report, preview};
use crate::stations;

#[derive(Args)]
pub struct Convert {
    /// A .png of the frame, or the packed planes as .bin, .h or .py; `-` for standard output [default: show it in the terminal]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The kind of file, whatever its name is [default: by its name, or png]
    #[arg(long, requires = "output", value_parser = named!(Format))]
    format: Option<Format>,
    /// Paint the PNG in the colours of the real inks; with no -o, show it in the terminal
    #[arg(long)]
    preview: bool,
    /// The refresh that it is for; grey gives four levels
    #[arg(long, default_value = "full", value_parser = AskedRefresh::parser())]
    refresh: AskedRefresh,
    /// Which picture of a file with several arrays, by its name or line
    #[arg(long, value_name = "ARRAY")]
    name: Option<String>,
    #[command(flatten)]
    input: Input,
}

impl Convert {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        if self.output.is_none() && !self.preview && !preview::is_wanted() {
            return Err(usage("there is no --output, and no terminal to show the frame in")
                .with_hint("name a file with -o frame.png, or standard output with -o -")
                .into());
        }
        let file = FrameFile::named(self.output.as_deref(), flags, self.format, self.preview)?;
        let mounted = stations::mounted(flags)?.ok_or_else(stations::no_panel)?;
        let (panel, refresh) = (&mounted.panel, self.refresh.on(&mounted.panel));
        // No waveform is given here, so only the panel's own kinds of refresh will do.
        panel.surface(refresh)?;
        let array = ArrayName { name: self.name.as_deref(), is_shared: false };
        let rendered = self.input.render(panel, mounted.rotation(Rotation::Auto), refresh, array, flags.output)?;
        Ok(deliver(&rendered, file, panel, refresh)?)
    }
}

/// Writes what was rendered to its file. With no file, it is shown in the terminal, the right way up.
pub fn deliver(rendered: &Rendered, file: Option<FrameFile>, panel: &Panel, refresh: Refresh) -> epd::Result<Report> {
    rendered.warnings.iter().for_each(printing::warn);
    if let Some(file) = file {
        return file.save(&rendered.frame, panel, refresh);
    }
    let fields = FileResult { panel: panel.name(), output: None, width: panel.width(), height: panel.height() };
    let text = preview::as_text(&rendered.rotation.undo(&rendered.frame));
    Ok(Report::answer(text.trim_end_matches('\n'), fields).with_warnings())
}

#[derive(Serialize)]
struct FileResult<'a> {
    panel: &'a str,
    output: Option<String>,
    width: u32,
    height: u32,
}

/// A file for a frame.
pub struct FrameFile<'a> {
    destination: Destination<'a>,
    format: Format,
    in_real_inks: bool,
}

impl<'a> FrameFile<'a> {
    pub fn new(destination: Destination<'a>, format: Option<Format>, in_real_inks: bool) -> epd::Result<Self> {
        let format = format.map_or_else(|| destination.format(), Ok)?;
        if in_real_inks && format != Format::Png {
            return Err(usage("--preview paints a picture").with_hint("end the output's name in .png"));
        }
        Ok(Self { destination, format, in_real_inks })
    }

    /// The file that `--output` names, if it names one.
    pub fn named(
        path: Option<&'a Path>,
        flags: &Globals,
        format: Option<Format>,
        in_real_inks: bool,
    ) -> epd::Result<Option<Self>> {
        path.map(|path| Self::new(Destination::new(path, flags.output)?, format, in_real_inks)).transpose()
    }

    pub fn save(&self, frame: &Frame, panel: &Panel, refresh: Refresh) -> epd::Result<Report> {
        let bytes = if self.in_real_inks {
            export::preview(frame, panel)?
        } else {
            export::frame(frame, panel, refresh, self.format, &self.destination.stem())?
        };
        let (path, width, height) = (self.destination.path, frame.width(), frame.height());
        let fields = FileResult { panel: panel.name(), output: Some(path.display().to_string()), width, height };
        let mut report = Report::done(format!("wrote {}, {width}x{height}", path.display()), fields);
        self.destination.deliver(bytes, &mut report)?;
        Ok(report.with_warnings())
    }
}
