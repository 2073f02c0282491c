//! The options that every verb takes.

use std::time::Duration;

use clap::{Args, ValueHint};
use epd::{Board, Bus, Pins, Sensor};

use super::parsers::{self, named};
use crate::printing::Output;

#[derive(Args)]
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
    /// The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge:
    /// cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]
    #[arg(long, global = true)]
    pub pins: Option<Pins>,
    /// The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]
    #[arg(long, global = true, value_parser = named!(Board))]
    pub board: Option<Board>,
    /// The kind of SPI [default: 4-wire] [env: EPD_BUS]
    #[arg(long, global = true, value_parser = named!(Bus))]
    pub bus: Option<Bus>,
    /// The SPI clock, such as 1MHz [default: that of the panel's vendor]
    #[arg(long, global = true, value_name = "RATE", value_parser = parsers::hertz)]
    pub clock: Option<u32>,
    /// The longest wait for BUSY [default: to suit the panel]
    #[arg(long, global = true, value_name = "SECS", value_parser = parsers::seconds)]
    pub timeout: Option<Duration>,
    /// Queue for up to this long for a bridge that another job holds
    #[arg(long, global = true, value_name = "SECS", value_parser = parsers::wait_limit)]
    pub wait: Option<Duration>,
    /// The thermometer; external is an I2C one on the panel's TSCL and TSDA [default: internal]
    #[arg(long, global = true, value_parser = named!(Sensor))]
    pub sensor: Option<Sensor>,
    /// Print each command, read and wait
    #[arg(long, global = true)]
    pub trace: bool,
    #[command(flatten)]
    pub output: Output,
}
