//! Proves the wiring, runs steps, and leaves the panel safe on every way out.
//!
//! ```text
//! Unproved --a command acts, and data does not--> Session --plans--> Session --sleep--> ended
//! ```
//!
//! Only a [`Session`] can send a plan, and only a successful proof makes one. Both it and `Unproved` own a
//! `Guard`, which shuts the panel down when it is dropped, in the way that suits what is known by then.

mod clockwork;
mod deadline;
mod event;
mod faults;
mod guard;
mod observer;
mod probe;
mod proof;
mod proved;
mod settings;
mod steps;
#[cfg(test)]
mod tests;
mod wire;

pub use deadline::{BRIEF_WORK, wait_limit};
pub use event::Event;
pub use faults::OtherFamily;
pub use observer::Observer;
pub use proved::Session;
pub use settings::Settings;
pub use wire::RESET_RECOVERY;

use std::time::Duration;

use self::clockwork::Clockwork;
use self::guard::Guard;
use self::proof::Unproved;
use self::wire::{Wire, idle_level};
use crate::catalogue::Panel;
use crate::error::Result;
use crate::store::Claim;
use crate::transport::Transport;

/// Proves the wiring, runs `work`, and puts the panel to sleep. With no panel, the family is found out.
/// `claim` must already mark the panel as awake. With no BUSY wire a panel must be named.
pub fn run<T>(
    transport: &mut dyn Transport,
    claim: Claim,
    panel: Option<&Panel>,
    reset_pulse: Duration,
    settings: &Settings,
    observer: &mut Observer,
    work: impl FnOnce(&mut Session) -> Result<T>,
) -> Result<T> {
    let mut wire = Wire::new(transport, settings, observer, reset_pulse);
    wire.clockwork = panel
        .filter(|_| !settings.pins.has_busy())
        .map(|panel| Clockwork { idle: idle_level(panel.driver().as_ref()), refresh_time: panel.spec.refresh_time });
    let guard = Guard::new(wire, claim);
    let mut session = Unproved::new(guard, panel.map(|panel| panel.driver().into())).prove()?;
    let outcome = work(&mut session);
    session.finish(outcome)
}
