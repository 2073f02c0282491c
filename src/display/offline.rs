//! A draw that is planned with no bridge, for firmware to repeat. Nothing that is remembered counts here.

use super::draw::note_of_design;
use super::draw_options::DrawOptions;
use super::resolve::check_waveform;
use crate::catalogue::Panel;
use crate::error::{Error, Parameter, Result};
use crate::family::{Plan, Planes, Update};
use crate::panel::{Origin, Refresh};
use crate::step::Step;
use crate::waveform::Waveform;

/// A refresh of the kind that was asked for. It is never made a full one.
pub(crate) struct OfflineDraw<'a> {
    panel: &'a Panel,
    options: &'a DrawOptions,
    /// The user's waveform that drives it.
    pub waveform: Option<Waveform>,
    vcom: Option<u8>,
    /// What a draw would say of it.
    pub warnings: Vec<String>,
}

impl<'a> OfflineDraw<'a> {
    pub fn new(panel: &'a Panel, options: &'a DrawOptions) -> Result<Self> {
        options.check(panel)?;
        panel.driver().check_sensor(panel.spec.sensor)?;
        let waveform = match &options.waveform {
            Some(given) => Some(panel.fit_waveform(given)?),
            None => panel.waveform(options.refresh).cloned(),
        };
        let mut warnings = Vec::from_iter(options.celsius.and_then(|celsius| panel.spec.unrated(celsius.into())));
        match &waveform {
            Some(waveform) => warnings.extend(check_waveform(panel, waveform, options.refresh, options.force)?),
            None => require_own_waveform(panel, options.refresh)?,
        }
        let vcom = options.vcom.map(|given| panel.vcom_code(given)).transpose()?;
        let mut draw = Self { panel, options, waveform, vcom, warnings };

        let plan = draw.plan(&Planes::default(), &[])?;
        let sends_waveform = draw.waveform.is_some() || plan.design.is_some();
        if let Some(other) = panel.also_ships_with().filter(|_| sends_waveform) {
            draw.warnings.push(format!(
                "the waveform is for {}, and this panel also ships with {other}: ask `epd identify` which you have",
                panel.controller()
            ));
        }
        draw.warnings.extend(plan.design.map(note_of_design));
        draw.warnings.extend(plan.warnings);
        Ok(draw)
    }

    /// All of its steps for these planes, from the reset to deep sleep. Only a partial refresh uses `previous`.
    pub fn steps(&self, planes: &Planes, previous: &[u8]) -> Result<Vec<Step>> {
        let plan = self.plan(planes, previous)?;
        let sense = plan.sense.map(|query| query.steps).unwrap_or_default();
        Ok([plan.wake, sense, plan.load, plan.show, self.panel.driver().sleep()].concat())
    }

    fn plan(&self, planes: &Planes, previous: &[u8]) -> Result<Plan> {
        let DrawOptions { refresh, border, celsius, .. } = *self.options;
        let update = Update {
            refresh,
            planes,
            previous: (refresh == Refresh::Partial).then_some(previous),
            border,
            celsius,
            sensor: self.panel.spec.sensor,
            waveform: self.waveform.as_ref(),
            vcom: self.vcom,
        };
        Ok(self.panel.driver().drawing()?.plan(&update))
    }
}

fn require_own_waveform(panel: &Panel, refresh: Refresh) -> Result<()> {
    let name = panel.name();
    match (panel.waveform_origin(refresh), panel.vendor_waveform()) {
        (Some(Origin::Vendor), Some(file)) => {
            Err(Error::usage(format!("{name} has no waveform of its own, and epd may not ship its vendor's"))
                .with_hint("get the vendor's driver, and name it")
                .about_value(Parameter::Lut, file))
        }
        _ if panel.spec.withdrawn.contains(&refresh) => {
            Err(Error::usage(format!("no vendor's driver gives {name} a {refresh} refresh")))
        }
        _ => panel.surface(refresh).map(drop),
    }
}
