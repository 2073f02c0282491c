//! How long to wait where there is no BUSY wire to tell.
//!
//! Work that is cut short harms the ink, and waiting too long costs nothing but time, so each figure is generous.

use std::time::Duration;

use crate::step::{Step, Wait};
use crate::transport::PinLevel;

pub const UNWATCHED: &str = "with no BUSY wire the end of a refresh cannot be seen, so every wait goes by the clock";
pub const UNPROVED: &str = "with no BUSY wire and no answer to a read, nothing can be checked and every wait goes by \
                            the clock; a wrong panel name or bus can then do lasting harm to the panel";

/// For the controller's own start after RES# rises.
pub const RESET_TIME: Duration = Duration::from_millis(100);
/// For a software reset, loading a waveform, or switching the high voltages off.
const BRIEF_TIME: Duration = Duration::from_millis(200);
/// GxEPD2 gives 574 ms for a 3-inch panel with four inks.
const POWER_UP_TIME: Duration = Duration::from_secs(1);
/// A Solomon controller's refresh starts and stops the high voltages itself.
const POWER_UP_AND_DOWN: Duration = Duration::from_millis(300);
const REFRESH_MARGIN: f64 = 1.2;

/// What stands in for BUSY.
#[derive(Clone, Copy)]
pub struct Clockwork {
    /// The level at which the controller's BUSY would rest.
    pub idle: PinLevel,
    /// The length of its full refresh. That of a quicker refresh is only an estimate, so none is given less.
    pub refresh_time: Duration,
}

impl Clockwork {
    pub fn time_for(self, wait: Wait) -> Duration {
        match wait {
            Wait::Brief | Wait::Pulse | Wait::PowerDown => BRIEF_TIME,
            Wait::PowerUp => POWER_UP_TIME,
            Wait::Work(usual) | Wait::Unknown(usual) => {
                usual.max(self.refresh_time).mul_f64(REFRESH_MARGIN) + POWER_UP_AND_DOWN
            }
        }
    }

    /// How long some steps keep the glass driven.
    pub fn drive_time(self, steps: &[Step]) -> Duration {
        let time = |step: &Step| match *step {
            Step::Wait(wait) => self.time_for(wait),
            Step::Pause(time) => time,
            _ => Duration::ZERO,
        };
        steps.iter().map(time).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refresh_gets_more_than_the_longer_of_its_own_length_and_the_panels() {
        let clockwork = Clockwork { idle: PinLevel::Low, refresh_time: Duration::from_secs(5) };
        let millis = |seconds| clockwork.time_for(Wait::Work(Duration::from_secs(seconds))).as_millis();
        assert_eq!([1, 10].map(millis), [6300, 12300]);
    }
}
