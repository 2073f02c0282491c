//! A user's VCOM and waveform: sending them, and remembering them until `init`.

use super::runner::Runner;
use super::{remembered, resolve, silicon};
use crate::catalogue::Panel;
use crate::error::Result;
use crate::panel::{Refresh, Spec, Vcom};
use crate::session::Session;
use crate::store::Overrides;
use crate::waveform::Waveform;

pub(super) fn init(runner: &mut Runner) -> Result<bool> {
    let panel = runner.panel()?.clone();
    runner.job(|session| session.run(&panel.driver().drawing()?.configure()))?;
    runner.edit_record(|record| {
        let key = &panel.spec.remembered_as;
        let Some(before) = record.overrides.remove(key) else { return false };
        let kept = indispensable(&panel, &before);
        let has_forgotten = kept != before;
        if kept != Overrides::default() {
            record.overrides.insert(key.clone(), kept);
        }
        has_forgotten
    })
}

/// The full waveform of a panel that cannot draw without one, unless the panel could not draw with it either.
fn indispensable(panel: &Panel, overrides: &Overrides) -> Overrides {
    let mut kept = Overrides::default();
    if let Some((refresh, full)) = overrides.waveforms.get_key_value(Refresh::Full.name())
        && panel.vendor_waveform().is_some()
        && remembered::decode(panel, full).is_ok()
    {
        kept.waveforms.insert(refresh.clone(), full.clone());
    }
    kept
}

pub(super) fn set_vcom(runner: &mut Runner, vcom: Vcom) -> Result<u8> {
    let panel = runner.panel()?.clone();
    let code = panel.vcom_code(vcom)?;
    let steps = panel.driver().vcom_setting()?.set_vcom(code, runner.sensor()?);
    runner.job(|session| {
        session.run(&steps)?;
        remember(session, &panel.spec, |overrides| overrides.vcom = Some(code))
    })?;
    Ok(code)
}

pub(super) fn upload_waveform(runner: &mut Runner, waveform: &Waveform, refresh: Refresh, force: bool) -> Result<()> {
    let panel = runner.panel()?.clone();
    panel.surface_for_any_waveform(refresh)?;
    let waveform = &panel.fit_waveform(waveform)?;
    for warning in resolve::check_waveform(&panel, waveform, refresh, force)? {
        runner.observer.warn(warning);
    }
    let steps = panel.driver().host_waveforms()?.upload(waveform, runner.sensor()?);
    let stored = remembered::stored(waveform);
    runner.job(|session| {
        silicon::require_layout(session, &panel.spec, waveform.layout(), force)?;
        session.run(&steps)?;
        remember(session, &panel.spec, |overrides| drop(overrides.waveforms.insert(refresh.name().into(), stored)))
    })
}

/// Says whether a VCOM was remembered.
pub(super) fn forget_vcom(session: &mut Session, panel: &Spec) -> Result<bool> {
    let claim = session.claim();
    let Some(overrides) = claim.record.overrides.get_mut(&panel.remembered_as) else { return Ok(false) };
    if overrides.vcom.take().is_none() {
        return Ok(false);
    }
    if *overrides == Overrides::default() {
        claim.record.overrides.remove(&panel.remembered_as);
    }
    claim.save().map(|()| true)
}

fn remember(session: &mut Session, panel: &Spec, change: impl FnOnce(&mut Overrides)) -> Result<()> {
    let claim = session.claim();
    change(claim.record.overrides.entry(panel.remembered_as.clone()).or_default());
    claim.save()
}
