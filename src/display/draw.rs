//! Putting a frame on the glass.

use super::session::Session;
use super::{Display, Event, SimulatedGlass, history, silicon};
use crate::error::{Error, Result};
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Spec, Vcom};
use crate::ssd16xx::update::Update;
use crate::store::{Overrides, Shown, Time};
use crate::waveform::Waveform;

/// How to draw.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DrawOptions {
    /// The kind of refresh. A partial or fast one becomes a full one when that is due.
    pub refresh: Refresh,
    /// How many partial or fast refreshes may follow a full one.
    pub full_every: u32,
    /// Whether to skip the refresh if the glass has shown this frame for less than a day.
    pub if_changed: bool,
    /// Black, white or red.
    pub border: Ink,
    /// The temperature that picks the factory waveform, in place of the sensor's.
    pub celsius: Option<i8>,
    /// VCOM for this draw only.
    pub vcom: Option<Vcom>,
    /// A waveform for this draw only.
    pub waveform: Option<Waveform>,
    /// As for [`Display::upload_waveform`].
    pub force: bool,
    /// Whether to read RAM back, and refresh only if it is right.
    pub verify: bool,
}

impl Default for DrawOptions {
    fn default() -> Self {
        Self {
            refresh: Refresh::Full,
            full_every: 5,
            if_changed: false,
            border: Ink::White,
            celsius: None,
            vcom: None,
            waveform: None,
            force: false,
            verify: false,
        }
    }
}

impl DrawOptions {
    /// The checks that need only the panel.
    #[doc(hidden)]
    pub fn check(&self, panel: &crate::Panel) -> Result<()> {
        let surface = panel.surface(self.refresh)?;
        if !matches!(self.border, Ink::Black | Ink::White | Ink::Red) || !surface.has(self.border) {
            return Err(
                Error::usage(format!("{} cannot show that border", panel.name())).with_hint("use white or black")
            );
        }
        self.vcom.map(|vcom| vcom.code_for(panel.spec().controller)).transpose()?;
        if self.verify { silicon::require_readable(panel.spec()) } else { Ok(()) }
    }
}

/// What a draw did.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Drawn {
    /// The refresh that ran. `None` if the frame was already on the glass.
    pub refresh: Option<Refresh>,
    /// Why it was a full one, where another was asked for.
    pub full_because: Option<String>,
    /// The user's VCOM code, given or remembered, if one was applied.
    pub vcom: Option<u8>,
    /// Whether a user's waveform, given or remembered, drove it.
    pub own_waveform: bool,
    /// The result, on the simulator.
    pub simulated: Option<SimulatedGlass>,
}

impl Display {
    /// Resets the panel, sends a frame of its size, refreshes, and puts it to sleep.
    pub fn draw(&mut self, frame: &Frame, options: &DrawOptions) -> Result<Drawn> {
        let panel = self.check_draw(frame, options)?;
        let planes = frame.mirrored(panel.mirror_x, panel.mirror_y).planes(options.refresh == Refresh::Grey);
        let next = self.record_of(&panel, &planes, options);
        let record = self.store.load()?;
        if options.if_changed && history::is_on_glass(&next, record.shown.as_ref()) {
            return Ok(Drawn::default());
        }
        if let Some(overrides) = record.overrides.get(&panel.name) {
            check_remembered(&panel, overrides)?;
        } else if let Some(file) = self.store.overrides_elsewhere(&panel.name) {
            let file = file.display();
            self.emit(Event::Warning(format!("overrides for this serial at another port are not applied: see {file}")));
        }
        let drawn = self.job(|session, mut record| {
            let (last, overrides) = (record.shown.as_ref(), record.overrides.remove(&panel.name).unwrap_or_default());
            let full_because = history::reason_for_full(options.refresh, options.full_every, &next, last);
            let refresh = if full_because.is_some() { Refresh::Full } else { options.refresh };
            let update = Update {
                refresh,
                previous: last.filter(|_| refresh == Refresh::Partial).map(|last| &last.first_plane[..]),
                border: options.border,
                celsius: options.celsius,
                waveform: session.choose_waveform(&panel, refresh, options, &overrides)?,
                vcom: session.choose_vcom(&panel, options, &overrides)?,
                ..Update::plain(&panel, &planes)
            };
            session.show(&update, options.verify, history::after(refresh, next, last))?;
            let own_waveform = update.waveform.is_some();
            Ok(Drawn { refresh: Some(refresh), full_because, vcom: update.vcom, own_waveform, simulated: None })
        })?;
        Ok(Drawn { simulated: self.save_simulated_glass()?, ..drawn })
    }

    /// Leaves the glass white, as the datasheets ask for storage. Each of `cycles` first shows black,
    /// which flushes ghosts out.
    pub fn clear(&mut self, cycles: u32, options: &DrawOptions) -> Result<Drawn> {
        let (width, height) = self.panel().map(|panel| (panel.width(), panel.height()))?;
        let inks = (0..cycles).flat_map(|_| [Ink::Black, Ink::White]).chain((cycles == 0).then_some(Ink::White));
        inks.into_iter()
            .try_fold(Drawn::default(), |_, ink| self.draw(&Frame::from_fn(width, height, |_, _| ink), options))
    }

    fn check_draw(&mut self, frame: &Frame, options: &DrawOptions) -> Result<Spec> {
        let panel = self.panel()?.clone();
        options.check(&panel)?;
        let (name, surface, spec) = (panel.name(), panel.surface(options.refresh)?, panel.spec());
        if (frame.width(), frame.height()) != (spec.width, spec.height)
            || !frame.pixels().iter().all(|&ink| surface.has(ink))
        {
            return Err(Error::usage(format!("the frame's size or inks do not suit {name}"))
                .with_hint("render the picture for this panel's surface and this kind of refresh"));
        }
        if let Some(waveform) = &options.waveform {
            self.admit(waveform, options.force)?;
        }
        if let Some(celsius) = options.celsius.filter(|celsius| !spec.operating_celsius.contains(celsius)) {
            let (low, high) = spec.operating_celsius.clone().into_inner();
            self.emit(Event::Warning(format!(
                "{celsius} °C is outside the {low} to {high} °C that {name} is rated for"
            )));
        }
        Ok(spec.clone())
    }

    /// The record of these planes after a full refresh now.
    fn record_of(&self, panel: &Spec, [first_plane, second_plane]: &[Vec<u8>; 2], options: &DrawOptions) -> Shown {
        let (Spec { name, width, height, .. }, now) = (panel, Time::now());
        let first_source = panel.first_source();
        // A bridge that was plugged in again may have another panel on it.
        let address = self.device.usb().map_or(0, |bridge| bridge.address());
        Shown {
            glass: format!("{name} {width}x{height}+{first_source} at address {address}"),
            border: format!("{:?}", options.border),
            greys: options.refresh == Refresh::Grey,
            first_plane: first_plane.clone(),
            second_plane: second_plane.clone(),
            drawn_at: now,
            last_full_at: now,
            quick_refreshes: 0,
        }
    }
}

/// A panel file can change after its overrides were stored.
fn check_remembered(panel: &Spec, overrides: &Overrides) -> Result<()> {
    let vcom = overrides.vcom.map(|code| Vcom::Code(code).code_for(panel.controller)).transpose();
    let waveform =
        overrides.waveform.as_ref().map(|waveform| Waveform::among(&panel.layouts(), waveform.bytes())).transpose();
    vcom.and(waveform)
        .map(drop)
        .map_err(|error| error.in_input("what is remembered for this panel").with_hint("`epd init` forgets it"))
}

impl Session<'_> {
    /// A given waveform drives the refresh that was asked for. A remembered one drives every full
    /// refresh, and partial ones if it is made for them.
    fn choose_waveform<'a>(
        &mut self,
        panel: &Spec,
        refresh: Refresh,
        options: &'a DrawOptions,
        overrides: &'a Overrides,
    ) -> Result<Option<&'a Waveform>> {
        if let Some(given) = options.waveform.as_ref().filter(|_| refresh == options.refresh) {
            return self.match_silicon(panel, given, options.force).map(|()| Some(given));
        }
        let Some(remembered) = &overrides.waveform else { return Ok(None) };
        if refresh != Refresh::Full && !(refresh == Refresh::Partial && remembered.is_differential()) {
            self.emit(Event::Note(format!("the remembered waveform is not used for a {refresh} refresh")));
            return Ok(None);
        }
        self.emit(Event::Note("using the remembered waveform, until `epd init`".into()));
        self.match_silicon(panel, remembered, true).map(|()| Some(remembered))
    }

    fn choose_vcom(&mut self, panel: &Spec, options: &DrawOptions, overrides: &Overrides) -> Result<Option<u8>> {
        if let (None, Some(code)) = (options.vcom, overrides.vcom) {
            let volts = panel.controller.vcom_volts(code);
            self.emit(Event::Note(format!(
                "using the remembered VCOM, {}, until `epd init`",
                Vcom::describe(code, volts)
            )));
        }
        options.vcom.or(overrides.vcom.map(Vcom::Code)).map(|vcom| vcom.code_for(panel.controller)).transpose()
    }

    fn show(&mut self, update: &Update, verify: bool, shown: Shown) -> Result<()> {
        if let Some(design) = update.design() {
            self.emit(Event::Note(format!("using epd's own {design} waveform, which is untried on glass")));
        }
        let plan = update.plan();
        if verify {
            self.confirm_reads(Some(update.panel))?;
        }
        self.run(&plan.prepare)?;
        if verify {
            self.verify_ram(update.panel, &plan.ram)?;
        }
        self.drive(&plan.show, Some(shown)).map(drop)
    }
}
