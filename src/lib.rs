//! Drives e-paper panels through an FTDI USB-SPI bridge or a Linux board's own SPI. This is the library
//! behind the `epd` command.
//!
//! A [`Display`] puts a [`Frame`] on the glass of a [`Panel`], and reads and tests its controller. Draw on a
//! frame yourself, with embedded-graphics or [`Frame::set`], or render a picture or a label to one:
//!
//! ```
//! # #[cfg(feature = "pictures")] {
//! use epd::{Device, Display, DrawOptions, Panel, Picture, Refresh, Settings, Style};
//!
//! let panel = Panel::find("2in13-rbw")?;
//! let frame = Picture::open("docs/pattern.png")?.render(&panel.surface(Refresh::Full)?, &Style::default())?;
//!
//! let mut settings = Settings::default();
//! # let folder = tempfile::tempdir().unwrap();
//! # settings.state_folder = Some(folder.path().into());
//! // `Device::only()` is the FT232H that is plugged in.
//! let mut display = Display::new(Device::find("sim")?, Some(panel), settings)?;
//! display.draw(&frame, &DrawOptions::default())?;
//! # }
//! # Ok::<(), epd::Error>(())
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `ftdi` | FTDI's USB bridges. The simulator needs no feature |
//! | `linux` | a Linux board's SPI and GPIO lines, as on a Raspberry Pi |
//! | `pictures` | `Picture`, `Label` and PNG output, with their codecs and fonts |
//! | `cli` | the `epd` command, which needs `pictures` |
//!
//! All are on by default. A bench program can set `default-features = false`, and ask for `ftdi` alone.
//!
//! Nothing here has been tried on physical hardware.

mod catalogue;
mod display;
mod error;
pub mod export;
mod family;
pub mod files;
mod frame;
pub mod import;
mod panel;
mod pattern;
#[cfg(feature = "pictures")]
mod picture;
mod session;
mod sim;
mod step;
mod store;
#[cfg(test)]
mod testing;
pub mod text;
mod transport;
pub mod waveform;

pub use catalogue::Panel;
pub use display::{
    Band, BurnReport, CheckReport, Device, Display, DrawOptions, Drawn, Expectations, Finding, Identity, Otp, OtpValue,
    Reply, SimulatedGlass, Status, Verdict, WaveformSource,
};
pub use error::{Error, ErrorKind, Parameter, Result};
pub use family::Glass;
pub use frame::{Colour, Frame, Ink, Inks, Surface};
pub use panel::{Controller, Evidence, Family, Origin, Refresh, Sensor, Vcom};
pub use pattern::test_card;
#[cfg(feature = "pictures")]
pub use picture::{
    Align, Anchor, Dither, Fit, Flip, Label, Orientation, Picture, Rendered, Rotation, Style, Symbology,
};
pub use session::{Event, Settings};
pub use sim::{Objection, Replay, Simulator};
pub use step::Script;
pub use transport::{Board, Bus, Obstacle, OtherChip, Pins, UDEV_RULE};
pub use waveform::{RowMode, Waveform};
