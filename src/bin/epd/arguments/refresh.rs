//! The options of a refresh.

use std::path::PathBuf;
use std::str::FromStr;

use clap::Args;
use epd::waveform::Drive;
use epd::{DrawOptions, Ink, Panel, Refresh, Vcom};

use super::parsers::{self, OneOf};
use super::{ArrayName, WaveformOptions};

/// The value of `--refresh`.
#[derive(Clone, Copy)]
pub enum AskedRefresh {
    Quickest,
    Kind(Refresh),
}

impl AskedRefresh {
    pub fn parser() -> OneOf<Self> {
        parsers::one_of(|| [Refresh::NAMES, &["auto"]].concat())
    }

    pub fn on(self, panel: &Panel) -> Refresh {
        match self {
            Self::Quickest => panel.quickest_refresh(),
            Self::Kind(refresh) => refresh,
        }
    }
}

impl FromStr for AskedRefresh {
    type Err = epd::Error;

    fn from_str(typed: &str) -> epd::Result<Self> {
        if typed.trim().eq_ignore_ascii_case("auto") { Ok(Self::Quickest) } else { typed.parse().map(Self::Kind) }
    }
}

/// What the controller is told for any refresh.
#[derive(Args)]
#[command(next_help_heading = "Refresh")]
pub struct PanelSettings {
    /// The rim around the picture: white, black or another of its inks
    #[arg(long, value_name = "INK", default_value = "white")]
    border: Ink,
    /// The temperature that picks the waveform [default: the sensor's, or 25]
    #[arg(long, value_name = "C", value_parser = parsers::celsius, allow_hyphen_values = true)]
    temperature: Option<i8>,
    /// VCOM for this run, in volts or as a code
    #[arg(long, value_name = "VOLTS", allow_hyphen_values = true)]
    vcom: Option<Vcom>,
}

impl PanelSettings {
    pub fn options(&self) -> DrawOptions {
        let mut options = DrawOptions::default();
        (options.border, options.celsius, options.vcom) = (self.border, self.temperature, self.vcom);
        options
    }
}

/// What any refresh of an attached panel takes.
#[derive(Args)]
#[command(next_help_heading = "Refresh")]
pub struct DriveOptions {
    #[command(flatten)]
    settings: PanelSettings,
    /// Read the picture back from the controller, and refresh only if it arrived intact
    #[arg(long)]
    verify: bool,
}

impl DriveOptions {
    pub fn options(&self) -> DrawOptions {
        let mut options = self.settings.options();
        options.verify = self.verify;
        options
    }
}

/// The kind of refresh, and its waveform.
#[derive(Args)]
#[command(next_help_heading = "Refresh")]
pub struct RefreshChoice {
    /// The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]
    #[arg(long, value_parser = AskedRefresh::parser())]
    refresh: Option<AskedRefresh>,
    /// A waveform for this run
    #[arg(long, value_name = "FILE")]
    lut: Option<PathBuf>,
    #[command(flatten)]
    waveform: WaveformOptions,
    /// Send the waveform despite its length or DC imbalance, or when the controller is in doubt
    #[arg(long)]
    force: bool,
}

impl RefreshChoice {
    /// The kind of refresh, unless a waveform names another.
    pub fn refresh(&self, panel: &Panel) -> Refresh {
        self.refresh.map_or(Refresh::Full, |asked| asked.on(panel))
    }

    /// The options for one panel, checked against it. `is_name_shared` if `--name` may be meant for the picture's file.
    pub fn added_to(&self, mut options: DrawOptions, panel: &Panel, is_name_shared: bool) -> epd::Result<DrawOptions> {
        options.force = self.force;
        options.refresh = self.refresh(panel);
        options.check(panel)?;
        if let Some(path) = &self.lut {
            let waveform = match self.waveform.load(path, Some(panel)) {
                Err(error) if is_name_shared => {
                    self.waveform.load_called(None, path, Some(panel)).map_err(|_| error)?
                }
                loaded => loaded?,
            };
            if !matches!(self.refresh, Some(AskedRefresh::Kind(_))) {
                options.refresh = waveform.written().map(Drive::refresh).unwrap_or_default();
            }
            options.waveform = Some(waveform);
            options.check(panel)?;
        }
        Ok(options)
    }
}

/// What a refresh with a picture or a label takes.
#[derive(Args)]
#[command(next_help_heading = "Refresh")]
pub struct RefreshOptions {
    #[command(flatten)]
    drive: DriveOptions,
    #[command(flatten)]
    pub choice: RefreshChoice,
    /// Make it a full refresh after this many partial or fast ones
    #[arg(long, value_name = "N", default_value_t = DrawOptions::default().full_every)]
    full_every: u32,
    /// Skip the refresh if the glass has shown this frame for less than 24 hours
    #[arg(long)]
    if_changed: bool,
}

impl RefreshOptions {
    pub fn array_name(&self) -> ArrayName<'_> {
        ArrayName { name: self.choice.waveform.name.as_deref(), is_shared: self.choice.lut.is_some() }
    }

    /// As for [`RefreshChoice::added_to`].
    pub fn options(&self, panel: &Panel, is_name_shared: bool) -> epd::Result<DrawOptions> {
        let mut options = self.drive.options();
        options.full_every = self.full_every;
        options.if_changed = self.if_changed;
        self.choice.added_to(options, panel, is_name_shared)
    }
}
