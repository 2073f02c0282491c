//! Options that several verbs share.

use std::path::Path;
use std::time::Duration;

use clap::Args;
use epd::internal::Layout;
use epd::{Bus, Colour, Dither, DrawOptions, Fit, Flip, Ink, Panel, Pins, Rotation, RowMode, Style, Vcom, Waveform};

use crate::output::Output;
use crate::values::{self, named, one_of};

#[derive(Args)]
#[command(next_help_heading = "Panel and bridge")]
pub struct Globals {
    /// A name from `epd panels`, or a panel file [env: EPD_PANEL]
    #[arg(long, short, global = true, value_name = "NAME", hide_possible_values = true)]
    #[arg(value_parser = one_of::<String>(|| Panel::catalogue().iter().map(Panel::name).collect()))]
    pub panel: Option<String>,
    /// A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]
    #[arg(long, short, global = true)]
    pub device: Option<String>,
    /// A station of epd.toml, a list of them, or `all`
    #[arg(long, global = true, value_name = "NAME", conflicts_with = "device")]
    pub station: Option<String>,
    /// The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]
    #[arg(long, global = true)]
    pub pins: Option<Pins>,
    /// The kind of SPI [default: 4-wire] [env: EPD_BUS]
    #[arg(long, global = true, value_parser = named!(Bus))]
    pub bus: Option<Bus>,
    /// The SPI clock, such as 1MHz [default: the most that the controller allows]
    #[arg(long, global = true, value_name = "RATE", value_parser = values::hertz)]
    pub clock: Option<u32>,
    /// The longest wait for BUSY [default: to suit the panel]
    #[arg(long, global = true, value_name = "SECS", value_parser = values::seconds)]
    pub timeout: Option<Duration>,
    /// Print each command, read and wait
    #[arg(long, global = true)]
    pub trace: bool,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct StyleOptions {
    /// How the picture is sized to the glass
    #[arg(long, default_value_t, value_parser = named!(Fit))]
    fit: Fit,
    /// Degrees clockwise; auto turns it anticlockwise if that fills more of the glass
    #[arg(long, default_value_t, value_parser = named!(Rotation))]
    rotate: Rotation,
    /// Mirror it; left to right unless you say
    #[arg(long, num_args = 0..=1, default_missing_value = "horizontal", value_parser = named!(Flip))]
    flip: Option<Flip>,
    /// What lies around and behind it: white, black, red or #rrggbb
    #[arg(long, value_name = "COLOUR", default_value = "white")]
    background: Colour,
    /// How shades become dots
    #[arg(long, default_value_t, value_parser = named!(Dither))]
    dither: Dither,
    /// Above 1 lightens the mid-tones
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = values::factor, allow_negative_numbers = true)]
    brightness: f32,
    /// Above 1 adds contrast
    #[arg(long, value_name = "FACTOR", default_value = "1", value_parser = values::factor, allow_negative_numbers = true)]
    contrast: f32,
    /// Sharpen it; by 1 unless you say
    #[arg(long, value_name = "AMOUNT", num_args = 0..=1, default_missing_value = "1", value_parser = values::factor)]
    sharpen: Option<f32>,
    /// Swap light and dark
    #[arg(long)]
    invert: bool,
    /// How readily red is used; 0 for none
    #[arg(long, value_name = "AMOUNT", default_value = "1", value_parser = values::factor, allow_negative_numbers = true)]
    red: f32,
}

impl StyleOptions {
    pub fn style(&self) -> Style {
        let mut style = Style::default();
        (style.fit, style.rotation, style.flip) = (self.fit, self.rotate, self.flip.unwrap_or_default());
        (style.background, style.dither, style.invert) = (self.background, self.dither, self.invert);
        (style.brightness, style.contrast) = (self.brightness, self.contrast);
        (style.sharpen, style.red) = (self.sharpen.unwrap_or(0.0), self.red);
        style
    }
}

/// What any refresh takes.
#[derive(Args)]
#[command(next_help_heading = "Refresh")]
pub struct DriveOptions {
    /// The rim around the picture: white, black or red
    #[arg(long, value_name = "INK", default_value = "white", value_parser = values::border)]
    border: Ink,
    /// The temperature that picks the waveform [default: the sensor's, or 25]
    #[arg(long, value_name = "C", value_parser = values::celsius, allow_hyphen_values = true)]
    temperature: Option<i8>,
    /// VCOM for this run, in volts or as a code
    #[arg(long, value_name = "VOLTS", allow_hyphen_values = true)]
    vcom: Option<Vcom>,
    /// Read RAM back, and refresh only if it is right
    #[arg(long)]
    verify: bool,
}

impl DriveOptions {
    pub fn options(&self) -> DrawOptions {
        let mut options = DrawOptions::default();
        (options.border, options.celsius, options.vcom, options.verify) =
            (self.border, self.temperature, self.vcom, self.verify);
        options
    }
}

/// How to read a waveform file.
#[derive(Args)]
pub struct WaveformOptions {
    /// Which array of the waveform file, by its name or its line
    #[arg(long, value_name = "ARRAY")]
    name: Option<String>,
    /// What the rows of a 227-byte waveform stand for [default: guessed from its bytes]
    #[arg(long, value_parser = named!(RowMode))]
    rows: Option<RowMode>,
}

impl WaveformOptions {
    pub fn load(&self, path: &Path, layouts: &[Layout]) -> epd::Result<Waveform> {
        let waveform = Waveform::load_among(layouts, path, self.name.as_deref())?;
        self.rows.into_iter().try_fold(waveform, Waveform::with_row_mode)
    }
}
