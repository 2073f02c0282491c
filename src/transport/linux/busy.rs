//! Watching BUSY by its edge events.
//!
//! Linux may run any call milliseconds late, when a brief pulse is already over. The kernel keeps each edge with
//! its time, so that the pulse is still seen.

use std::time::Duration;

use gpiocdev::Request;
use gpiocdev::line::Value;
use rustix::time::{ClockId, clock_gettime};

use super::gpio::HeldLine;
use crate::transport::interface::{BUSY_LAG, BusyReading, PinLevel};

/// A noisy line never runs out of edges, so each loop here is bounded.
const MOST_EDGES: usize = 256;
const MOST_LOOKS: usize = 4;

/// The time on the clock that stamps the edges.
fn now() -> Duration {
    Duration::try_from(clock_gettime(ClockId::Monotonic)).unwrap_or_default()
}

pub struct BusyWatch {
    /// One edge before this time proves nothing.
    counts_from: Duration,
}

impl BusyWatch {
    pub fn new() -> Self {
        Self { counts_from: now() }
    }

    /// Forgets the edges so far. RES# is about to rise.
    pub fn forget(&mut self, line: HeldLine) -> gpiocdev::Result<()> {
        take_edges(line.request).map(drop)
    }

    /// RES# has risen. A controller's move to its working level is no sign of its family, and comes at once.
    pub fn skip_reset(&mut self) {
        self.counts_from = now() + BUSY_LAG;
    }

    pub fn look(&mut self, line: HeldLine) -> gpiocdev::Result<BusyReading> {
        let request = line.request;
        let mut edges = take_edges(request)?;
        let mut looked_at = now();
        let mut value = Value::Inactive;
        // An edge that comes as the level is read would be lost to this look, and be blamed on the next command.
        for _ in 0..MOST_LOOKS {
            looked_at = now();
            value = request.value(line.offset)?;
            let later = take_edges(request)?;
            if later.is_empty() {
                break;
            }
            edges.extend(later);
        }
        let has_changed = shows_change(&edges, std::mem::replace(&mut self.counts_from, looked_at));
        Ok(BusyReading { level: PinLevel::high_if(value == Value::Active), has_changed })
    }
}

/// Two edges are a whole pulse, however late this process learnt the time from which one counts.
fn shows_change(edges: &[Duration], counts_from: Duration) -> bool {
    edges.len() > 1 || edges.iter().any(|&time| time >= counts_from)
}

/// The time of each edge that the kernel has kept.
fn take_edges(request: &Request) -> gpiocdev::Result<Vec<Duration>> {
    let (mut events, mut times) = (request.edge_events(), Vec::new());
    while times.len() < MOST_EDGES && events.has_event()? {
        times.push(Duration::from_nanos(events.read_event()?.timestamp_ns));
    }
    Ok(times)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_early_edge_counts_only_as_part_of_a_pulse() {
        let [early, also_early, start, late] = [1, 2, 3, 4].map(Duration::from_millis);
        let seen = [&[][..], &[early], &[late], &[early, also_early]].map(|edges| shows_change(edges, start));
        assert_eq!(seen, [false, false, true, true]);
    }
}
