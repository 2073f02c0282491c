//! A panel as users of the library see it.

use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use crate::error::{Error, Parameter, Result};
use crate::family::{self, Driver, PanelSetup};
use crate::frame::{Inks, Surface};
use crate::import::waveforms;
use crate::panel::{Controller, Evidence, Origin, Refresh, Sensor, Spec, Vcom};
use crate::text;
use crate::transport::Board;
use crate::waveform::{Design, Layout, Waveform};

/// A kind of panel, from the catalogue or from a user's file.
///
/// ```
/// use epd::{Ink, Panel};
///
/// let panel = Panel::find("2in13-rbw")?;
/// assert_eq!((panel.width(), panel.height()), (122, 250));
/// assert_eq!(panel.inks().accent(), Some(Ink::Red));
/// # Ok::<(), epd::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Panel {
    pub(crate) spec: Arc<Spec>,
    pub(crate) setup: Arc<dyn PanelSetup>,
    /// Those that its file names, by the refresh that each is for.
    pub(super) waveforms: HashMap<Refresh, Waveform>,
    pub(super) warnings: Vec<String>,
}

impl PartialEq for Panel {
    fn eq(&self, other: &Self) -> bool {
        self.spec == other.spec && self.waveforms == other.waveforms && self.setup.equals(other.setup.as_ref())
    }
}

impl Panel {
    /// The name in the catalogue, or in its file.
    pub fn name(&self) -> &str {
        &self.spec.name
    }

    /// One line for people.
    pub fn description(&self) -> &str {
        &self.spec.description
    }

    /// The names on the box and of its vendors' drivers.
    pub fn aliases(&self) -> &[String] {
        &self.spec.aliases
    }

    /// The texts that its flex is seen with. Other panels often have the same.
    pub fn flex_texts(&self) -> &[String] {
        &self.spec.flex
    }

    /// Where the facts of its file come from.
    pub fn source(&self) -> &str {
        &self.spec.source
    }

    /// How far they can be trusted.
    pub fn status(&self) -> Evidence {
        self.spec.status
    }

    /// What its file says to no effect.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Pixels in a row, in the controller's own orientation.
    pub fn width(&self) -> u32 {
        self.spec.width
    }

    /// Rows, in the controller's own orientation.
    pub fn height(&self) -> u32 {
        self.spec.height
    }

    /// Its inks, and how they look.
    pub fn inks(&self) -> Inks {
        self.spec.inks
    }

    /// The silicon that it is driven as.
    pub fn controller(&self) -> Controller {
        self.spec.controller
    }

    /// Other silicon that it is reported to ship with.
    pub fn also_ships_with(&self) -> Option<Controller> {
        self.spec.also_ships_with
    }

    /// The waveform layouts that it may take. None if its controller takes no user's waveform.
    pub fn layouts(&self) -> Vec<Layout> {
        self.spec.layouts()
    }

    /// The source output that drives the first column of the glass.
    pub fn first_source(&self) -> u32 {
        self.spec.first_source
    }

    /// Whether the glass shows RAM reflected left to right.
    pub fn mirrors_x(&self) -> bool {
        self.spec.mirror_x
    }

    /// Whether the glass shows RAM reflected top to bottom.
    pub fn mirrors_y(&self) -> bool {
        self.spec.mirror_y
    }

    /// The VCOM that its file gives in place of the factory's.
    pub fn vcom(&self) -> Option<Vcom> {
        self.spec.vcom.map(Vcom::Code)
    }

    /// Where the waveform for a kind of refresh comes from, if the panel has that kind without
    /// [one that its file names](Self::waveform).
    pub fn waveform_origin(&self, refresh: Refresh) -> Option<Origin> {
        self.spec.waveform_origin(refresh)
    }

    /// About how long a full refresh takes.
    pub fn refresh_time(&self) -> Duration {
        self.spec.refresh_time
    }

    /// The SPI clock that it gets unless another is asked for, in hertz. It is that of its vendor's driver.
    pub fn clock(&self) -> u32 {
        self.spec.clock.min(self.clock_limit())
    }

    /// The fastest SPI clock that its controller may be given, in hertz.
    pub fn clock_limit(&self) -> u32 {
        self.driver().clock_limits().write_hertz
    }

    /// The HAT that it is always sold on, if there is one.
    pub fn board(&self) -> Option<Board> {
        (self.spec.board != Board::Auto).then_some(self.spec.board)
    }

    /// The temperatures that its maker rates it for, if they are known.
    pub fn rated_celsius(&self) -> Option<RangeInclusive<i8>> {
        self.spec.operating_celsius.clone()
    }

    /// The [rated temperatures](Self::rated_celsius), or else those that most glass is rated for.
    pub fn operating_celsius(&self) -> RangeInclusive<i8> {
        self.spec.likely_celsius()
    }

    /// The kinds of refresh that it has, by itself or by the waveforms that its file names.
    pub fn refreshes(&self) -> Vec<Refresh> {
        let has = |&refresh: &Refresh| self.waveform_origin(refresh).is_some() || self.waveform(refresh).is_some();
        Refresh::ALL.into_iter().filter(has).collect()
    }

    /// The first of partial, fast and full that it has.
    pub fn quickest_refresh(&self) -> Refresh {
        let own = self.refreshes();
        [Refresh::Partial, Refresh::Fast].into_iter().find(|quick| own.contains(quick)).unwrap_or(Refresh::Full)
    }

    /// The thermometer that picks its waveform, unless a run's settings choose another.
    pub fn sensor(&self) -> Sensor {
        self.spec.sensor
    }

    /// The waveform that its file names for a kind of refresh.
    pub fn waveform(&self, refresh: Refresh) -> Option<&Waveform> {
        self.waveforms.get(&refresh)
    }

    /// What to render a picture for. Fails if the panel lacks this kind of refresh.
    pub fn surface(&self, refresh: Refresh) -> Result<Surface> {
        let offered = self.refreshes();
        if offered.contains(&refresh) || self.spec.withdrawn.contains(&refresh) {
            return Ok(self.spec.surface(refresh));
        }
        let lack = Error::usage(format!("{} has no {refresh} refresh", self.name()))
            .with_hint(format!("it has {}", text::alternatives(&offered)));
        if !self.takes_waveform_for(refresh) {
            return Err(lack);
        }
        Err(lack
            .and_hint(format!("; a {refresh} waveform of yours would give it one"))
            .about_value(Parameter::Upload, "FILE"))
    }

    /// As [`surface`](Self::surface), but also for a kind of refresh that only a user's waveform gives the panel.
    pub fn surface_for_any_waveform(&self, refresh: Refresh) -> Result<Surface> {
        if self.takes_waveform_for(refresh) { Ok(self.spec.surface(refresh)) } else { self.surface(refresh) }
    }

    fn takes_waveform_for(&self, refresh: Refresh) -> bool {
        self.driver().host_waveforms().is_ok() && (refresh != Refresh::Grey || self.inks().accent().is_none())
    }

    /// One of our own waveforms as this panel gets it, if there is one for its controller.
    pub fn built_in_waveform(&self, design: Design) -> Option<Waveform> {
        self.driver().host_waveforms().ok()?.built_in(design)
    }

    /// An earlier name of [`built_in_waveform`](Self::built_in_waveform).
    #[deprecated(note = "use `built_in_waveform`")]
    pub fn own_waveform(&self, design: Design) -> Option<Waveform> {
        self.built_in_waveform(design)
    }

    /// How many frames a second a waveform runs at on this panel, where that is known.
    pub fn frame_rate(&self, waveform: &Waveform) -> Option<f64> {
        self.driver().host_waveforms().ok()?.frame_rate(waveform)
    }

    /// The code that this panel's controller takes for a VCOM. Fails if it is out of range, or cannot be set.
    pub fn vcom_code(&self, vcom: Vcom) -> Result<u8> {
        self.driver().vcom_setting().map_err(|lack| lack.prefixed(self.name()))?;
        self.controller().vcom_code(vcom)
    }

    /// As [`Waveform::load`], but for only the layouts that this panel takes. Fails if it takes none.
    pub fn load_waveform(&self, path: impl AsRef<Path>, name: Option<&str>) -> Result<Waveform> {
        let driver = self.driver();
        driver.host_waveforms().map_err(|lack| lack.prefixed(self.name()))?;
        waveforms::load_for(driver.as_ref(), &self.layouts(), path.as_ref(), name)
    }

    /// A waveform as this panel will run it, with the panel's voltages where it brings none. One that was written
    /// as text is packed for the controller. Fails if the controller cannot run it.
    pub fn fit_waveform(&self, waveform: &Waveform) -> Result<Waveform> {
        let driver = self.driver();
        let waveforms = driver.host_waveforms().map_err(|lack| lack.prefixed(self.name()))?;
        family::waveforms::fit(waveforms, &self.layouts(), waveform)
    }

    /// The refresh that a waveform [seems made for](Waveform::likely_refresh). Bytes are never taken for greys that
    /// the glass cannot show.
    pub fn likely_refresh(&self, waveform: &Waveform) -> Refresh {
        match waveform.likely_refresh() {
            Refresh::Grey if waveform.written().is_none() && self.inks().accent().is_some() => Refresh::Full,
            likely => likely,
        }
    }

    /// The vendor's file that holds its waveform, and any flag that picks it, if it cannot draw without one.
    pub fn vendor_waveform(&self) -> Option<&str> {
        let is_needed = self.spec.full == Origin::Vendor && self.waveform(Refresh::Full).is_none();
        self.spec.vendor_waveform.as_deref().filter(|_| is_needed)
    }

    pub(crate) fn driver(&self) -> Box<dyn Driver> {
        self.setup.driver(&self.spec)
    }
}
