//! The time that a host's waits go by.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread;
use std::time::{Duration, Instant};

/// Clones of a clock tell the same time.
#[derive(Clone, Debug)]
pub enum Clock {
    /// Real time since this moment.
    Real(Instant),
    /// Nanoseconds that pass only when somebody sleeps, which then takes no real time.
    Virtual(Arc<AtomicU64>),
}

impl Clock {
    pub fn real() -> Self {
        Self::Real(Instant::now())
    }

    pub fn new_virtual() -> Self {
        Self::Virtual(Arc::default())
    }

    /// The time since the clock was made.
    pub fn now(&self) -> Duration {
        match self {
            Self::Real(start) => start.elapsed(),
            Self::Virtual(nanos) => Duration::from_nanos(nanos.load(Ordering::Relaxed)),
        }
    }

    pub fn sleep(&self, time: Duration) {
        match self {
            Self::Real(_) => thread::sleep(time),
            Self::Virtual(nanos) => drop(nanos.fetch_add(time.as_nanos() as u64, Ordering::Relaxed)),
        }
    }
}
