//! What a panel is: glass of some size and inks, on a controller.

mod catalogue;
mod controller;
mod file;
mod json;
mod vcom;

use std::ops::RangeInclusive;
use std::time::Duration;

pub use controller::{CONTROLLERS, Controller};
pub use vcom::Vcom;

use crate::error::{Error, Result};
use crate::frame::{Inks, Surface};
use crate::text::{self, named};
use crate::waveform::{FrameTiming, Layout, Scan};

/// The controllers need 200 us. Some boards cut the panel's power while RES# is low, so it stays short.
pub const USUAL_RESET_PULSE: Duration = Duration::from_millis(2);

/// How the glass is driven to a new picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Refresh {
    /// Flashes, and leaves no ghost.
    #[default]
    Full,
    /// The factory's quick waveform.
    Fast,
    /// Drives only the pixels that change, with no flash.
    Partial,
    /// Four levels of grey.
    Grey,
}

named!(Refresh, "refresh", { "full" => Full, "fast" => Fast, "partial" => Partial, "grey" | "gray" => Grey });

/// How far a panel's description can be trusted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Evidence {
    /// Taken from its datasheet.
    Datasheet,
    /// Worked out from published drivers.
    FromDrivers,
    /// An owner has run the hardware tests on it.
    Tested,
}

named!(Evidence, "status", { "datasheet" => Datasheet, "from-drivers" => FromDrivers, "tested" => Tested });

/// Where a waveform comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The factory's, in the controller's one-time memory.
    Otp,
    /// Ours, uploaded by the host.
    Host,
}

named!(Origin, "waveform origin", { "otp" => Otp, "host" => Host });

/// Everything that a panel file says, checked.
#[derive(Clone, Debug, PartialEq)]
pub struct Spec {
    /// What `--panel` takes.
    pub name: String,
    /// One line for people.
    pub description: String,
    /// The names on the box and the flex.
    pub aliases: Vec<String>,
    /// Where the facts come from.
    pub source: String,
    /// How far they can be trusted.
    pub status: Evidence,
    /// The silicon that it is driven as.
    pub controller: &'static Controller,
    /// Other silicon that it is reported to ship with.
    pub also_ships_with: Option<&'static Controller>,
    /// Whether the other silicon is the likelier, so that a user's waveform needs a probe.
    pub controller_in_doubt: bool,
    /// Pixels in a row.
    pub width: u32,
    /// Rows.
    pub height: u32,
    /// How the inks look.
    pub inks: Inks,
    /// Pixels of RAM to the left of the glass.
    pub offset: u32,
    /// Whether the controller is told that the glass starts at source 8.
    pub starts_at_s8: bool,
    /// Whether the glass shows RAM reflected left to right.
    pub mirror_x: bool,
    /// Whether the glass shows RAM reflected top to bottom.
    pub mirror_y: bool,
    /// The VCOM code, where the OTP has none.
    pub vcom: Option<u8>,
    /// The frame's length, on controllers that set it by register.
    pub timing: Option<FrameTiming>,
    /// The waveform of a full refresh.
    pub full: Origin,
    /// The waveform of a partial refresh, if it has one.
    pub partial: Option<Origin>,
    /// The temperature at which the OTP keeps a fast waveform.
    pub fast_celsius: Option<i8>,
    /// How long RES# stays low.
    pub reset_pulse: Duration,
    /// How long a full refresh takes.
    pub refresh_time: Duration,
    /// The temperatures that it is rated for.
    pub operating_celsius: RangeInclusive<i8>,
}

impl Spec {
    /// The part of the panel that sets the frame rate.
    pub fn scan(&self) -> Scan {
        Scan { gates: self.height, timing: self.timing }
    }

    /// The bytes of RAM that a row takes.
    pub fn row_bytes(&self) -> u32 {
        self.width.div_ceil(8)
    }

    /// The source output that drives the first column of the glass.
    pub fn first_source(&self) -> u32 {
        self.offset + 8 * u32::from(self.starts_at_s8)
    }

    /// The silicon that it may have, the one that it is driven as first.
    pub fn controllers(&self) -> impl Iterator<Item = &'static Controller> {
        std::iter::once(self.controller).chain(self.also_ships_with)
    }

    /// The waveform layouts that it may take.
    pub fn layouts(&self) -> Vec<Layout> {
        self.controllers().map(|controller| controller.layout).collect()
    }
}

/// A kind of panel, from the catalogue or from a user's file.
#[derive(Clone, Debug, PartialEq)]
pub struct Panel(Spec);

impl Panel {
    /// The name in the catalogue, or in its file.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Pixels in a row, in the controller's own orientation.
    pub fn width(&self) -> u32 {
        self.0.width
    }

    /// Rows, in the controller's own orientation.
    pub fn height(&self) -> u32 {
        self.0.height
    }

    /// The kinds of refresh that it has.
    pub fn refreshes(&self) -> Vec<Refresh> {
        let spec = &self.0;
        let two_inks = spec.inks.red.is_none();
        let offered = [
            (Refresh::Full, true),
            (Refresh::Fast, spec.fast_celsius.is_some()),
            (Refresh::Partial, two_inks && spec.partial.is_some()),
            (Refresh::Grey, two_inks && spec.controller.greys && spec.also_ships_with.is_none()),
        ];
        offered.into_iter().filter_map(|(refresh, has)| has.then_some(refresh)).collect()
    }

    /// What to render a picture for. Fails if the panel lacks this kind of refresh.
    pub fn surface(&self, refresh: Refresh) -> Result<Surface> {
        let (spec, offered) = (&self.0, self.refreshes());
        if !offered.contains(&refresh) {
            return Err(Error::usage(format!("{} has no {refresh} refresh", spec.name))
                .with_hint(format!("it has {}", text::alternatives(&offered))));
        }
        Ok(Surface { width: spec.width, height: spec.height, inks: spec.inks, greys: refresh == Refresh::Grey })
    }

    #[doc(hidden)]
    pub fn spec(&self) -> &Spec {
        &self.0
    }
}
