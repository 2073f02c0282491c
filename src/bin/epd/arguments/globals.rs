//! The options that every verb takes.

use clap::{Args, ValueHint};
use epd::{Board, Bus, Orientation, Pins, Sensor};

use super::parsers::{self, named};
use crate::printing::Output;

#[derive(Args, Default)]
#[command(next_help_heading = "Panel and bridge")]
pub struct Globals {
    /// A name from `epd panels`, or a panel file [env: EPD_PANEL]
    #[arg(long, short, global = true, value_name = "NAME", value_hint = ValueHint::FilePath)]
    pub panel: Option<String>,
    /// A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]
    #[arg(long, short, global = true)]
    pub device: Option<String>,
    /// A station of epd.toml, a list of them, or `all`
    #[arg(long, global = true, value_name = "NAME", conflicts_with = "device")]
    pub station: Option<String>,
    /// How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]
    #[arg(long, global = true, value_parser = named!(Orientation))]
    pub orientation: Option<Orientation>,
    /// The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge:
    /// cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]
    #[arg(long, global = true, value_parser = as_typed(str::parse::<Pins>))]
    pub pins: Option<String>,
    /// The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]
    #[arg(long, global = true, value_parser = named!(Board))]
    pub board: Option<Board>,
    /// The kind of SPI [default: 4-wire] [env: EPD_BUS]
    #[arg(long, global = true, value_parser = named!(Bus))]
    pub bus: Option<Bus>,
    /// The SPI clock, such as 1MHz [default: that of the panel's vendor]
    #[arg(long, global = true, value_name = "RATE", value_parser = as_typed(parsers::hertz))]
    pub clock: Option<String>,
    /// The longest wait for BUSY [default: to suit the panel]
    #[arg(long, global = true, value_name = "SECS", value_parser = as_typed(parsers::seconds))]
    pub timeout: Option<String>,
    /// Queue for up to this long for a bridge that another job holds
    #[arg(long, global = true, value_name = "SECS", value_parser = as_typed(parsers::wait_limit))]
    pub wait: Option<String>,
    /// The thermometer; external is an I2C one on the panel's TSCL and TSDA [default: internal]
    #[arg(long, global = true, value_parser = named!(Sensor))]
    pub sensor: Option<Sensor>,
    /// Print each command, read and wait
    #[arg(long, global = true)]
    pub trace: bool,
    #[command(flatten)]
    pub output: Output,
}

impl Globals {
    /// A command line that gives no setting.
    pub fn none(output: Output) -> Self {
        Self { output, ..Self::default() }
    }

    /// The value of the flag that has the name of a key of `epd.toml`.
    pub fn setting(&self, key: &str) -> Option<String> {
        match key {
            "panel" => self.panel.clone(),
            "device" => self.device.clone(),
            "orientation" => self.orientation.map(|orientation| orientation.to_string()),
            "pins" => self.pins.clone(),
            "board" => self.board.map(|board| board.to_string()),
            "bus" => self.bus.map(|bus| bus.to_string()),
            "clock" => self.clock.clone(),
            "timeout" => self.timeout.clone(),
            "wait" => self.wait.clone(),
            "sensor" => self.sensor.map(|sensor| sensor.to_string()),
            _ => None,
        }
    }
}

/// Checks a value and keeps its text, which `epd config` shows and saves.
fn as_typed<T>(parse: fn(&str) -> epd::Result<T>) -> impl Fn(&str) -> epd::Result<String> + Clone {
    move |typed| parse(typed).map(|_| typed.to_owned())
}
