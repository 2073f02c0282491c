//! A simulated FT232H with a panel on it.
//!
//! It sees the same MPSSE bytes as the chip, and is written from the datasheets and not from
//! `ssd16xx`, so that it can object to what that module gets wrong.

mod controller;
mod glass;
mod mpsse;
mod options;
mod ram;
mod spi;
#[cfg(test)]
mod tests;

pub use glass::Glass;
pub use mpsse::Simulator;
pub use options::Options;

use crate::error::{Error, ErrorKind, Result};

fn objection(reason: &str) -> Error {
    Error::new(ErrorKind::Check, format!("the simulator objects: {reason}"))
}

/// Fails with an objection unless a rule holds.
fn require(holds: bool, reason: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(objection(&reason())) }
}
