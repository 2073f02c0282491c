//! Decides what a draw will do, from the request and what is remembered. Nothing here touches a pin, a file or a clock.

#[cfg(test)]
mod tests;

use super::draw_options::DrawOptions;
use super::history;
use super::remembered::{self, Remembered};
use crate::catalogue::Panel;
use crate::error::{Error, Parameter, Result};
use crate::family::Planes;
use crate::panel::{Refresh, Spec, Vcom};
use crate::store::{self, Shown, Time, migrate};
use crate::waveform::{self, Purpose, Waveform};

/// A draw as it was asked for.
pub(super) struct Request<'a> {
    pub panel: &'a Panel,
    pub options: &'a DrawOptions,
    pub planes: &'a Planes,
    /// A bridge that was plugged in again has another address, and may have another panel on it.
    pub address: u8,
    pub now: Time,
}

/// A refresh as it will be done.
#[derive(Debug)]
pub(super) struct Resolution {
    pub refresh: Refresh,
    /// Why it is a full one, where another was asked for.
    pub full_because: Option<String>,
    /// The user's waveform that drives it.
    pub waveform: Option<Waveform>,
    /// Whether that waveform goes out even if reads cannot settle which controller is here.
    pub is_forced: bool,
    /// The user's VCOM.
    pub vcom: Option<u8>,
    /// The first plane of what the glass shows, which a partial refresh starts from.
    pub previous: Option<Vec<u8>>,
    /// The record of the glass afterwards.
    pub shown: Shown,
    pub notes: Vec<String>,
    pub warnings: Vec<String>,
}

/// Gives `None` if the glass already shows the frame, and the request allows that to do.
pub(super) fn resolve(request: &Request, remembered: &Remembered, last: Option<&Shown>) -> Result<Option<Resolution>> {
    let Request { panel, options, .. } = *request;
    let mut warnings = Vec::new();
    let given = options.waveform.as_ref().map(|given| panel.fit_waveform(given)).transpose()?;
    if let Some(given) = &given {
        warnings.extend(check_waveform(panel, given, options.refresh, options.force)?);
    }
    warnings.extend(options.celsius.and_then(|celsius| panel.spec.unrated(celsius.into())));
    let lasting = |refresh| remembered.waveforms.get(&refresh).or(panel.waveform(refresh));
    let asked_waveform = given.as_ref().or(lasting(options.refresh));
    let is_supplied = asked_waveform.is_some();
    require_full_waveform(panel, options, remembered)?;
    if !is_supplied {
        panel.surface(options.refresh)?;
    }
    let vcom = options.vcom.map(|given| panel.vcom_code(given)).transpose()?.or(remembered.vcom);

    // A quick refresh leaves most pixels as the last full one drove them.
    let summed_waveform = asked_waveform.or(lasting(Refresh::Full)).map(remembered::stored);
    let summed_vcom = vcom.or(panel.spec.vcom);
    let next = record_of(request, store::overrides_sum(summed_vcom, summed_waveform.as_ref()));
    let mut last = last.cloned();
    if let Some(last) = &mut last {
        migrate::adopt_sum(last, summed_vcom, summed_waveform.as_ref());
    }
    if options.if_changed && history::is_on_glass(&next, last.as_ref()) {
        return Ok(None);
    }

    let full_because = if !is_supplied && panel.spec.withdrawn.contains(&options.refresh) {
        let reason = format!("no vendor's driver gives {} a {} refresh", panel.name(), options.refresh);
        warnings.push(format!("{reason}, so it gets a full one"));
        Some(reason)
    } else {
        history::reason_for_full(options.refresh, options.full_every, &next, last.as_ref())
    };
    let refresh = if full_because.is_some() { Refresh::Full } else { options.refresh };
    let mut resolution = Resolution {
        refresh,
        full_because,
        waveform: given.filter(|_| refresh == options.refresh),
        is_forced: options.force,
        vcom,
        shown: history::after(refresh, next, last.as_ref()),
        previous: last.filter(|_| refresh == Refresh::Partial).map(|last| last.first_plane),
        notes: Vec::new(),
        warnings,
    };
    if resolution.waveform.is_none() {
        resolution.use_lasting_waveform(panel, remembered)?;
    }
    if let (Refresh::Partial, Some(accent), Some(_)) = (refresh, panel.inks().accent(), &resolution.waveform) {
        resolution.warnings.push(format!(
            "a partial refresh does not drive {accent} ink: its pixels get the row `stay_white`, and may fade until the next full one"
        ));
    }
    if let Some(code) = remembered.vcom.filter(|_| options.vcom.is_none()) {
        let vcom = Vcom::describe(code, panel.controller().vcom_volts(code));
        resolution.notes.push(format!("using the remembered VCOM, {vcom}, until `epd init`"));
    }
    Ok(Some(resolution))
}

impl Resolution {
    /// Takes the waveform that was uploaded for this refresh, or else the one that the panel's file names.
    fn use_lasting_waveform(&mut self, panel: &Panel, remembered: &Remembered) -> Result<()> {
        let uploaded = remembered.waveforms.get(&self.refresh);
        if uploaded.is_some() {
            let is_kept = self.refresh == Refresh::Full && panel.vendor_waveform().is_some();
            self.notes
                .push(format!("using the remembered waveform{}", if is_kept { "" } else { ", until `epd init`" }));
            // The upload was checked, or forced, so a hazard is only a warning now.
            self.is_forced = true;
        } else if !remembered.waveforms.is_empty() {
            self.notes.push(format!("the remembered waveform is not used for a {} refresh", self.refresh));
        }
        if let Some(waveform) = uploaded.or(panel.waveform(self.refresh)) {
            self.warnings.extend(check_waveform(panel, waveform, self.refresh, self.is_forced)?);
            self.waveform = Some(waveform.clone());
        }
        Ok(())
    }
}

/// Any refresh may become a full one, so glass that needs its vendor's waveform needs it for every kind.
fn require_full_waveform(panel: &Panel, options: &DrawOptions, remembered: &Remembered) -> Result<()> {
    let Some(file) = panel.vendor_waveform() else { return Ok(()) };
    let is_given = options.waveform.is_some() && options.refresh == Refresh::Full;
    if is_given || remembered.waveforms.contains_key(&Refresh::Full) {
        return Ok(());
    }
    let name = panel.name();
    Err(Error::usage(format!("{name} has no waveform of its own, and epd may not ship its vendor's"))
        .with_hint("get the vendor's driver, and upload its waveform once")
        .about_value(Parameter::Upload, file)
        .about_value(Parameter::Panel, name))
}

/// The record of the request's planes after a full refresh.
fn record_of(request: &Request, overrides_sum: Option<u32>) -> Shown {
    let Spec { remembered_as: name, width, height, first_source, .. } = &*request.panel.spec;
    Shown {
        glass: format!("{name} {width}x{height}+{first_source} at address {}", request.address),
        border: request.options.border.name().into(),
        greys: request.options.refresh == Refresh::Grey,
        first_plane: request.planes.first.clone(),
        second_plane: request.planes.second.clone(),
        drawn_at: request.now,
        last_full_at: request.now,
        quick_refreshes: 0,
        overrides_sum,
    }
}

/// Judges a user's waveform, which has been fitted to the panel, for these inks and this refresh, and gives the
/// warnings. A hazard fails unless it is forced.
pub(super) fn check_waveform(panel: &Panel, waveform: &Waveform, refresh: Refresh, force: bool) -> Result<Vec<String>> {
    waveform.require_refresh(refresh)?;
    if let (Refresh::Partial, Some(accent), true) = (refresh, panel.inks().accent(), waveform.drives_accent()) {
        return Err(Error::input(format!(
            "the waveform uses VSH2, which would bring {accent} ink up in a partial refresh"
        ))
        .with_hint("on this glass a partial waveform may use only VSH1, VSL and ground"));
    }
    let purpose = Purpose {
        refresh: Some(refresh),
        has_accent: Some(panel.inks().accent().is_some()),
        hertz: panel.frame_rate(waveform),
    };
    let judgement = waveform::judge(waveform, purpose);
    if let Some(hazard) = judgement.hazard.as_ref().filter(|_| !force) {
        return Err(Error::input(hazard)
            .with_hint("that can damage the ink for good; `epd lut show` gives each row, and it is sent only by force")
            .about(Parameter::Force));
    }
    Ok(judgement.hazard.into_iter().chain(judgement.warnings).chain(waveform.warnings().to_vec()).collect())
}
