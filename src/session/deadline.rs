//! How long each kind of wait may last.

use std::time::Duration;

use crate::step::{Step, Wait};

/// For work that takes milliseconds, such as a reset or switching the power.
pub const BRIEF_LIMIT: Duration = Duration::from_secs(3);
pub const POWER_DOWN_LIMIT: Duration = Duration::from_secs(1);
pub const BURN_LIMIT: Duration = Duration::from_secs(10);
pub const LONGEST_LIMIT: Duration = Duration::from_secs(600);

/// How late BUSY may show work, and how soon it must rest after the reset that rescues a failed job.
pub const GRACE: Duration = Duration::from_millis(200);

/// What the datasheets allow for brief work, and how late BUSY may show it. An SSD1681 has been seen to take
/// between 1 and 10 ms (Seeed-Studio/Seeed_GFX#46).
pub const BRIEF_WORK: Duration = Duration::from_millis(10);

/// A reset in mid-drive harms the ink, and owners report refreshes of three times their datasheet's length.
const SHORTEST_REFRESH_LIMIT: Duration = Duration::from_secs(60);

/// The default deadline for a wait.
pub fn wait_limit(wait: Wait) -> Duration {
    let Some(usual) = wait.usual_length() else { return BRIEF_LIMIT };
    (4 * usual).clamp(SHORTEST_REFRESH_LIMIT, LONGEST_LIMIT)
}

/// How long a wait may last before it is worth a warning, if its work has a known length.
pub fn warning_limit(wait: Wait) -> Option<Duration> {
    match wait {
        Wait::Work(usual) => Some(2 * usual),
        _ => None,
    }
}

/// The longest that some steps may keep the glass driven.
pub fn drive_limit(steps: &[Step]) -> Duration {
    let limit = |step: &Step| match *step {
        Step::Wait(wait) if wait.usual_length().is_some() => wait_limit(wait),
        Step::Burn(_) => BURN_LIMIT,
        Step::Pause(time) => time,
        _ => Duration::ZERO,
    };
    steps.iter().map(limit).sum::<Duration>().min(LONGEST_LIMIT)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn deadlines_leave_room_for_cold_glass() {
        let limit = |seconds| wait_limit(Wait::Work(Duration::from_secs(seconds))).as_secs();
        assert_eq!([1, 3, 15, 45, 9000].map(limit), [60, 60, 60, 180, 600]);
    }
}
