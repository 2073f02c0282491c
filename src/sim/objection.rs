//! What the simulator holds against the bytes that it was sent.

use crate::error::Error;

/// Something that would harm or confuse a real controller.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct Objection {
    reason: String,
}

pub(super) type Result<T> = std::result::Result<T, Objection>;

pub(super) fn objection(reason: impl Into<String>) -> Objection {
    Objection { reason: reason.into() }
}

/// Fails with an objection unless a rule holds.
pub(super) fn require(holds: bool, reason: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(objection(reason())) }
}

impl Objection {
    pub(super) fn into_error(self) -> Error {
        Error::check(format!("the simulator objects: {self}")).with_source(self)
    }
}

/// The objections so far, in their order.
#[derive(Default)]
pub(super) struct Objections {
    pub list: Vec<Objection>,
    /// The first since the host last sent a batch.
    pub unreported: Option<Objection>,
}

impl Objections {
    /// One mistake can draw an objection from each byte of a frame, so the list is bounded and holds none twice.
    pub fn note<T: Default>(&mut self, outcome: Result<T>) -> T {
        const MOST_KEPT: usize = 32;
        outcome.unwrap_or_else(|objection| {
            if self.list.len() < MOST_KEPT && !self.list.contains(&objection) {
                self.list.push(objection.clone());
            }
            self.unreported.get_or_insert(objection);
            T::default()
        })
    }
}
