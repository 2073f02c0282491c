//! Finding out whether reads work, and which silicon answers.

use std::rc::Rc;

use crate::error::{Error, Parameter, Result};
use crate::family::{self, Driver, Silicon};
use crate::panel::{Controller, Spec};
use crate::session::Session;
use crate::text;
use crate::transport::Reads;
use crate::waveform::Layout;

pub(super) const IDENTIFY_HINT: &str = "`epd identify` tells which panels fit";

/// Says so if a probe rules out every controller that a panel ships with.
pub(super) fn mismatch(panel: &Spec, found: &Silicon) -> Option<String> {
    let fits = panel.controllers().iter().any(|named| found.controllers.contains(named));
    (found.is_certain && !fits).then(|| {
        format!(
            "the controller is {}, where {} has {}",
            text::alternatives(&found.controllers),
            panel.name,
            text::alternatives(&panel.controllers())
        )
    })
}

/// Wakes the controller, and says whether it answers a read.
pub(super) fn answers(session: &mut Session) -> Result<bool> {
    let driver = session.driver();
    let Ok(reading) = driver.reading() else { return Ok(false) };
    // The silicon may not be the named panel's, so it gets only what the whole family takes.
    session.run(&family::for_any(session.family()).wake())?;
    for read_probe in reading.read_probes() {
        if session.ask(read_probe)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Wakes the controller, and fails unless it answers a read.
pub(super) fn confirm_reads(session: &mut Session) -> Result<()> {
    if answers(session)? {
        return Ok(());
    }
    let wiring = match session.reads() {
        Reads::IfWired(advice) => advice,
        Reads::Never(reason) => {
            return Err(Error::no_reads(format!("this host cannot read from a panel: {reason}"))
                .with_hint("drawing needs no reads; to read, use an FT232H, or a Raspberry Pi 4 with a 4-wire bus"));
        }
    };
    let family = session.family();
    let write_only: Vec<_> = Controller::all().filter(|kind| kind.family() == family && !kind.is_readable()).collect();
    let mut message = "the controller does not answer reads: SDA may not be wired for them".to_owned();
    if !write_only.is_empty() {
        message += &format!(", or it is a write-only {}", text::alternatives(&write_only));
    }
    Err(Error::no_reads(message)
        .with_hint(format!("{wiring}, and check the kind of bus"))
        .about(Parameter::Bus)
        .and_hint(
            "; a driver board with a one-way level shifter on DIN, such as Adafruit's eInk breakouts, cannot be read",
        ))
}

/// Probes a controller that answers. It must be woken again afterwards.
pub(super) fn probe(session: &mut Session) -> Result<Silicon> {
    session.ask(session.driver().reading()?.silicon())
}

/// Narrows a probe's controllers down by the width of their RAM, which it gives. This overwrites RAM.
pub(super) fn measure_ram(session: &mut Session, found: &mut Silicon) -> Result<Option<u32>> {
    let any = family::for_any(session.family());
    let Some(query) = any.reading()?.ram_width(found) else { return Ok(None) };
    session.run(&any.wake())?;
    let width = session.ask(query)?;
    if found.controllers.iter().any(|controller| Some(controller.ram_width()) == width) {
        found.controllers.retain(|controller| Some(controller.ram_width()) == width);
    }
    Ok(width)
}

/// Wakes a probed controller, and gives the driver that reads it as the silicon that it is.
pub(super) fn wake_as_found(session: &mut Session, panel: Option<&Spec>, found: &Silicon) -> Result<Rc<dyn Driver>> {
    let named = panel.map(Spec::controllers).unwrap_or_default();
    let likeliest = named.iter().find(|named| found.controllers.contains(named)).or(found.controllers.first());
    let is_as_named = match likeliest {
        Some(likeliest) if found.is_certain || named.is_empty() => named.first() == Some(likeliest),
        _ => named.len() == 1,
    };
    let driver = match likeliest {
        _ if is_as_named => session.driver(),
        Some(&controller) => family::for_controller(controller).into(),
        None => family::for_any(session.family()).into(),
    };
    session.run(&driver.wake())?;
    Ok(driver)
}

/// Fails if reads work and find other silicon than the panel's, which our own waveforms would not suit.
pub(super) fn require_named(session: &mut Session, panel: &Spec) -> Result<()> {
    if !answers(session)? {
        return Ok(());
    }
    let found = probe(session)?;
    if !found.is_certain || found.controllers.contains(&panel.controller) {
        return Ok(());
    }
    let found = text::alternatives(&found.controllers);
    let named = panel.controller;
    Err(Error::check(format!("the controller is {found}, and the waveform of {} is for {named}", panel.name))
        .with_hint(IDENTIFY_HINT))
}

/// Where reads work, fails unless the silicon takes waveforms in this layout.
pub(super) fn require_layout(session: &mut Session, panel: &Spec, layout: Layout, force: bool) -> Result<()> {
    if !panel.controller.is_readable() {
        return Ok(());
    }
    let probed = if answers(session)? { probe(session)?.layout } else { None };
    let length = layout.length();
    match (probed, &panel.controllers()[..]) {
        (Some(found), _) if found != layout => {
            let takes = found.length();
            let names = text::alternatives(&Controller::with_layout(found));
            let message =
                format!("the waveform has {length} bytes, but this controller takes {takes}: it is an {names}");
            Err(Error::check(message).with_hint(format!("{IDENTIFY_HINT}; `epd init` forgets a remembered waveform")))
        }
        (None, [named, other]) => {
            let doubt = format!("{} ships with {named} or {other}, and reads cannot tell which is here", panel.name);
            if panel.controller_in_doubt && Some(layout) != other.layout() && !force {
                let hint = format!("wire DIN (SDA) for reads, or force it if you know that it takes {length} bytes");
                return Err(Error::no_reads(doubt).with_hint(hint).about(Parameter::Force));
            }
            session.observer().warn(doubt);
            Ok(())
        }
        _ => Ok(()),
    }
}
