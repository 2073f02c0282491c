//! The test that the glass refreshes, in about its usual time.

use std::time::Duration;

use super::report::{Findings, Verdict};
use crate::display::draw;
use crate::display::draw_options::DrawOptions;
use crate::display::runner::Runner;
use crate::error::Result;
use crate::panel::Refresh;
use crate::pattern::test_card;

pub(super) const NAME: &str = "refresh";

/// Drivers often give a panel's longest time, so a healthy refresh may take half of it.
const SHORTEST_SHARE: f64 = 0.25;
/// Cold glass takes about twice as long.
const LONGEST_SHARE: f64 = 3.0;

/// After a failure of one of these tests, a refresh could only harm the panel.
const PREREQUISITES: [&str; 5] = ["busy", "reset", "controller", "supply", "hv"];

pub(super) fn test(runner: &mut Runner, report: &mut Findings) -> Result<()> {
    let has_failed = |name: &&str| report.find(name).is_some_and(|finding| finding.verdict == Verdict::Fail);
    if let Some(failed) = PREREQUISITES.into_iter().find(has_failed) {
        report.add(NAME, Verdict::Skipped, format!("the {failed} test failed"));
        return Ok(());
    }
    let card = test_card(&runner.panel()?.surface(Refresh::Full)?);
    let Some(drawn) = report.attempt(NAME, draw::draw(runner, &card, &DrawOptions::default()))? else { return Ok(()) };
    match drawn.refresh_time {
        None => report.add(NAME, Verdict::Skipped, "the test card was sent, but timing it needs the BUSY wire"),
        Some(_) if runner.device().hastens_refreshes() => {
            report.add(
                NAME,
                Verdict::Skipped,
                "the test card was drawn, but the simulator has been given no `refresh=SECS`",
            );
        }
        Some(time) => judge(time, drawn.usual_time, report),
    }
    Ok(())
}

fn judge(time: Duration, usual: Duration, report: &mut Findings) {
    let share = time.div_duration_f64(usual);
    let cause = if share < SHORTEST_SHARE {
        "; its OTP may hold no waveform, or the glass may be of another kind"
    } else if share > LONGEST_SHARE {
        "; the glass may be cold or of another kind, or its supply may be weak"
    } else {
        ""
    };
    let [time, usual] = [time, usual].map(|time| time.as_secs_f64());
    report.judge(NAME, cause.is_empty(), format!("the test card took {time:.1} s, where {usual:.1} s is usual{cause}"));
}
