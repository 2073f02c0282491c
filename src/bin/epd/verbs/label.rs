use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;
use epd::export::Format;
use epd::{Align, Flip, Refresh, Rendered, Rotation, Symbology};

use super::convert::{self, FrameFile};
use super::draw;
use crate::arguments::parsers::named;
use crate::arguments::{Globals, RefreshOptions};
use crate::printing::Report;
use crate::stations::{self, Mounted};

/// No argument can hold this character, so it marks a word as text beyond doubt.
const TEXT_MARK: char = '\0';

#[derive(Args)]
pub struct Label {
    /// The heading, then further lines; `-` for standard input
    #[arg(value_name = "LINE", allow_negative_numbers = true)]
    lines: Vec<String>,
    /// Show a program's output: no heading, a monospace font, and no wrapping
    #[arg(long, conflicts_with = "accent")]
    plain: bool,
    /// The size of the type under the heading [default: the largest that fits]
    #[arg(long, value_name = "PIXELS")]
    size: Option<u32>,
    /// Where the lines lie [default: center, or left if plain or beside a code]
    #[arg(long, value_parser = named!(Align))]
    align: Option<Align>,
    /// Add a QR code that holds this
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    qr: Option<String>,
    /// Add a barcode that holds this
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    barcode: Option<String>,
    /// The kind of barcode
    #[arg(long, default_value_t, requires = "barcode", value_parser = named!(Symbology))]
    symbology: Symbology,
    /// Add this picture beside the text
    #[arg(long, value_name = "FILE")]
    logo: Option<PathBuf>,
    /// Set the heading in the panel's red or yellow
    #[arg(long)]
    accent: bool,
    /// White on black; codes stay black on white
    #[arg(long)]
    invert: bool,
    /// A font's file, or an installed family [default: DejaVu Sans]
    #[arg(long)]
    font: Option<String>,
    /// Degrees clockwise; auto follows --orientation, or else reads along the longer side
    #[arg(long, default_value_t, value_parser = named!(Rotation), allow_negative_numbers = true)]
    rotate: Rotation,
    /// Mirror it; left to right unless you say
    #[arg(long, num_args = 0..=1, default_missing_value = "horizontal", value_parser = named!(Flip))]
    flip: Option<Flip>,
    /// Write a .png, .bin, .h or .py file, or `-` for standard output, and touch no hardware
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The kind of file, whatever its name is [default: by its name, or png]
    #[arg(long, requires = "output", value_parser = named!(Format))]
    format: Option<Format>,
    /// Paint the PNG in the colours of the real inks; with no -o, show it in the terminal and do not draw
    #[arg(long)]
    preview: bool,
    #[command(flatten)]
    refresh: RefreshOptions,
}

impl Label {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let label = self.label()?;
        let render = |mounted: &Mounted, refresh: Refresh| -> epd::Result<Rendered> {
            let mut turned = label.clone();
            turned.rotation = mounted.rotation(self.rotate);
            turned.render(&mounted.panel.surface_for_any_waveform(refresh)?)
        };
        if self.output.is_none() && !self.preview {
            return draw::on_each_panel(flags, |panel| self.refresh.options(panel, false), render);
        }
        let file = FrameFile::named(self.output.as_deref(), flags, self.format, self.preview)?;
        let mounted = stations::mounted(flags)?.ok_or_else(stations::no_panel)?;
        let refresh = self.refresh.choice.refresh(&mounted.panel);
        // No waveform is used here, so only the panel's own kinds of refresh will do.
        mounted.panel.surface(refresh)?;
        Ok(convert::deliver(&render(&mounted, refresh)?, file, &mounted.panel, refresh)?)
    }

    fn label(&self) -> epd::Result<epd::Label> {
        let has_nothing = self.lines.is_empty() && self.qr.is_none() && self.barcode.is_none() && self.logo.is_none();
        let is_piped = self.lines == ["-"] || (has_nothing && !io::stdin().is_terminal());
        let mut label = epd::Label::default();
        label.text = if is_piped {
            epd::text::read(Path::new("-"))?
        } else {
            self.lines.iter().map(|line| line.trim_start_matches(TEXT_MARK)).collect::<Vec<_>>().join("\n")
        };
        label.plain = self.plain;
        label.size = self.size;
        label.align = self.align;
        label.qr = self.qr.clone();
        label.barcode = self.barcode.clone();
        label.symbology = self.symbology;
        label.logo = self.logo.clone();
        label.accent = self.accent;
        label.invert = self.invert;
        label.font = self.font.clone();
        label.flip = self.flip.unwrap_or_default();
        Ok(label)
    }
}

/// A line such as "- milk" or "-5 °C" begins as a flag does, and is none. This marks such lines, so that clap
/// takes them as text and still refuses a mistyped flag.
pub fn with_lines_marked(command: &clap::Command, mut words: Vec<OsString>) -> Vec<OsString> {
    let Some(label) = command.find_subcommand("label") else { return words };
    let takes_a_value = |word: &OsString| {
        let mut valued =
            command.get_arguments().chain(label.get_arguments()).filter(|flag| flag.get_action().takes_values());
        valued.any(|flag| {
            flag.get_long().is_some_and(|long| *word == *format!("--{long}"))
                || flag.get_short().is_some_and(|short| *word == *format!("-{short}"))
        })
    };
    let free: Vec<_> = (1..words.len()).filter(|&at| !takes_a_value(&words[at - 1])).collect();
    let verb = free.iter().find(|&&at| !words[at].to_string_lossy().starts_with('-'));
    if verb.is_none_or(|&at| words[at] != "label") {
        return words;
    }
    for at in free {
        if let Some(line) = words[at].to_str().filter(|word| is_dashed_text(word)) {
            words[at] = format!("{TEXT_MARK}{line}").into();
        }
    }
    words
}

/// A flag has a letter after its dashes, and no space in its name.
fn is_dashed_text(word: &str) -> bool {
    let name = word.split('=').next().unwrap_or(word).trim_start_matches('-');
    let is_a_flag = name.starts_with(|first: char| first.is_ascii_alphabetic()) && !name.contains(' ');
    word.starts_with('-') && !is_a_flag && word != "-" && word != "--"
}
