//! Drives e-paper panels through an FT232H USB-SPI bridge. This is the library behind the `epd` command.
//!
//! A [`Picture`] is rendered to a [`Frame`] for a [`Panel`], and a [`Display`] puts it on the glass:
//!
//! ```no_run
//! use epd::{Device, Display, DrawOptions, Panel, Picture, Refresh, Settings, Style};
//!
//! let panel = Panel::find("2in13-rbw")?;
//! let frame = Picture::open("photo.jpg")?.render(&panel.surface(Refresh::Full)?, &Style::default())?;
//! Display::new(Device::only()?, Some(panel), Settings::default())?.draw(&frame, &DrawOptions::default())?;
//! # Ok::<(), epd::Error>(())
//! ```
//!
//! Nothing here has been tried on physical hardware.

mod bridge;
mod display;
mod error;
mod files;
mod frame;
mod panel;
mod picture;
mod sim;
mod ssd16xx;
mod store;
#[cfg(test)]
mod testing;
mod text;
mod waveform;

pub use bridge::{Bus, Pins};
pub use display::{
    Device, Display, DrawOptions, Drawn, Event, Expectations, Finding, Settings, SimulatedGlass, Verdict,
};
pub use error::{Error, ErrorKind, Result};
pub use frame::{Colour, Frame, Ink, Surface};
pub use panel::{Panel, Refresh, Vcom};
pub use picture::{Dither, Fit, Flip, Picture, Rotation, Style};
pub use ssd16xx::{Otp, Status};
pub use waveform::{RowMode, Waveform};

/// What the `epd` command and this package's tests need beyond the API. It may change in any release,
/// as may every other hidden item.
#[doc(hidden)]
pub mod internal {
    pub use crate::bridge::UDEV_RULE;
    pub use crate::frame::Inks;
    pub use crate::panel::{Controller, Origin, Spec};
    pub use crate::picture::{export, test_card};
    pub use crate::sim::{Glass, Simulator};
    pub use crate::ssd16xx::Script;
    pub use crate::waveform::{Design, Layout, Level, Row, plot, vcom_volts};

    pub mod files {
        pub use crate::files::{input_name, is_standard_input, replace};
    }

    pub mod text {
        pub use crate::text::{
            alternatives, choose, decimal, excerpt, is_unfit_for_xml, line_at, read, spaced_hex, suggest,
        };
    }
}
