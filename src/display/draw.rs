//! Putting a frame on the glass.

use super::draw_options::DrawOptions;
use super::drawn::{Drawn, WaveformSource};
use super::resolve::{Request, Resolution, resolve};
use super::runner::{Decision, Runner};
use super::{ram, reads, remembered, silicon};
use crate::catalogue::Panel;
use crate::error::{Error, Result};
use crate::family::{Plan, Update};
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Sensor, Spec};
use crate::session::Session;
use crate::store::{Record, Shown, Store, Time};
use crate::waveform::Design;

pub(super) fn draw(runner: &mut Runner, frame: &Frame, options: &DrawOptions) -> Result<Drawn> {
    let panel = runner.panel()?.clone();
    options.check(&panel)?;
    check_frame(&panel, frame, options.refresh)?;
    let sensor = runner.sensor()?;
    let mirrored = frame.mirrored(panel.spec.mirror_x, panel.spec.mirror_y);
    let planes = panel.driver().drawing()?.pack(&mirrored, options.refresh);
    let address = runner.device().address();
    let store = runner.store.clone();

    let decide = |record: &Record| {
        let request = Request { panel: &panel, options, planes: &planes, address, now: Time::now() };
        let Some(mut resolution) = resolve(&request, &remembered::recall(&panel, record)?, record.on_glass())? else {
            return Ok(Decision::Skip(Drawn::default()));
        };
        resolution.warnings.extend(warning_of_other_ports(&panel.spec, record, &store));
        Ok(Decision::Run(resolution))
    };
    let mut drawn = runner.job_as_decided(decide, |session, resolution: Resolution| {
        resolution.notes.iter().for_each(|note| session.observer().note(note));
        resolution.warnings.iter().for_each(|warning| session.observer().warn(warning));
        if let Some(waveform) = &resolution.waveform {
            silicon::require_layout(session, &panel.spec, waveform.layout(), resolution.is_forced)?;
        }
        let update = Update {
            refresh: resolution.refresh,
            planes: &planes,
            previous: resolution.previous.as_deref(),
            border: options.border,
            celsius: options.celsius,
            sensor,
            waveform: resolution.waveform.as_ref(),
            vcom: resolution.vcom,
        };
        let named = panel.clone();
        session.explain_slowness(move || causes_of_slowness(&named));
        let drawn = show(session, &panel.spec, &update, options.verify, resolution.shown)?;
        Ok(Drawn { full_because: resolution.full_because, ..drawn })
    })?;
    if drawn.refresh.is_some() {
        drawn.simulated = runner.save_simulated_glass()?;
    }
    Ok(drawn)
}

pub(super) fn clear(runner: &mut Runner, cycles: u32, options: &DrawOptions) -> Result<Drawn> {
    let panel = runner.panel()?;
    let [black, white] = [Ink::Black, Ink::White].map(|ink| Frame::filled(panel.width(), panel.height(), ink));
    for cycle in 1..=cycles {
        draw(runner, &black, options)?;
        if cycle < cycles {
            draw(runner, &white, options)?;
        }
    }
    draw(runner, &white, options)
}

fn check_frame(panel: &Panel, frame: &Frame, refresh: Refresh) -> Result<()> {
    let surface = panel.surface_for_any_waveform(refresh)?;
    let has = Ink::ALL.map(|ink| surface.has(ink));
    let has_size = frame.width() == panel.width() && frame.height() == panel.height();
    if !has_size || !frame.pixels().iter().all(|&ink| has[ink as usize]) {
        return Err(Error::usage(format!("the frame's size or inks do not suit {}", panel.name()))
            .with_hint("render the picture for this panel's surface and this kind of refresh"));
    }
    Ok(())
}

fn warning_of_other_ports(panel: &Spec, record: &Record, store: &Store) -> Option<String> {
    if record.overrides.contains_key(&panel.remembered_as) {
        return None;
    }
    let file = store.overrides_elsewhere(&panel.remembered_as)?;
    Some(format!("overrides for this serial at another port are not applied: see {}", file.display()))
}

fn show(session: &mut Session, panel: &Spec, update: &Update, verify: bool, shown: Shown) -> Result<Drawn> {
    let plan = session.driver().drawing()?.plan(update);
    if plan.design.is_some() {
        silicon::require_named(session, panel)?;
    }
    announce(session, &plan);
    if verify || (update.sensor == Sensor::External && plan.sense.is_some()) {
        silicon::confirm_reads(session)?;
    }
    session.wake_to_draw(&plan.wake)?;
    let mut celsius = None;
    if let Some(sense) = plan.sense {
        celsius = session.ask(sense)?;
        judge_temperature(session, panel, update.sensor, celsius)?;
    }
    session.run(&plan.load)?;
    if verify {
        ram::verify(session, panel, &plan.ram)?;
    }
    session.drive(&plan.show, Some(shown))?;
    let source = match (update.waveform, plan.design) {
        (Some(_), _) => WaveformSource::User,
        (None, Some(_)) => WaveformSource::BuiltIn,
        (None, None) => WaveformSource::Otp,
    };
    #[expect(deprecated, reason = "earlier programs read the field")]
    Ok(Drawn {
        refresh: Some(update.refresh),
        vcom: update.vcom.filter(|_| plan.takes_vcom),
        users_waveform: source == WaveformSource::User,
        own_waveform: source == WaveformSource::User,
        waveform: Some(source),
        refresh_time: session.refresh_time(),
        usual_time: plan.duration,
        sixteenths_of_a_degree: celsius.map(|celsius| (16.0 * celsius).round() as i16),
        ..Drawn::default()
    })
}

/// Colour glass often has the size and the controller of black-and-white glass, and takes several times as long.
fn causes_of_slowness(panel: &Panel) -> String {
    let is_colour_twin = |other: &&Panel| {
        (other.width(), other.height()) == (panel.width(), panel.height())
            && other.controller().family() == panel.controller().family()
            && other.inks().count() > panel.inks().count()
    };
    let twins = Panel::catalogue().iter().filter(is_colour_twin);
    match twins.min_by_key(|twin| (twin.controller() != panel.controller(), twin.inks().count())) {
        Some(twin) => format!("the glass may be cold, or it may be a colour panel such as {}", twin.name()),
        None => "the glass may be cold, or its supply may be weak".into(),
    }
}

pub(super) fn note_of_design(design: Design) -> String {
    format!("using epd's own {design} waveform, which is untried on glass")
}

fn announce(session: &mut Session, plan: &Plan) {
    if let Some(design) = plan.design {
        session.observer().note(note_of_design(design));
    }
    plan.warnings.iter().for_each(|warning| session.observer().warn(warning));
    if let Some(timeout) = session.settings().timeout.filter(|timeout| *timeout < plan.duration) {
        session.observer().warn(format!(
            "the timeout of {} s is shorter than this refresh of about {:.1} s, and would reset the panel in mid-drive",
            timeout.as_secs_f64(),
            plan.duration.as_secs_f64()
        ));
    }
}

/// A controller's own sensor needs no read wire, but a missing external one would pass for 127 °C.
fn judge_temperature(session: &mut Session, panel: &Spec, sensor: Sensor, celsius: Option<f64>) -> Result<()> {
    match celsius.map(|celsius| panel.unrated(celsius)) {
        Some(Some(unrated)) => session.observer().warn(format!("the sensor's {unrated}")),
        None if sensor == Sensor::External => return Err(reads::no_temperature(sensor)),
        _ => {}
    }
    Ok(())
}
