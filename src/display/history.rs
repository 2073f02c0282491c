//! What the last frame on the glass means for the next one.

use std::time::Duration;

use crate::panel::Refresh;
use crate::store::{Shown, Time};

/// Panels want a full refresh this often, or the picture burns in.
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// A moment in the future is a clock that was set back, and counts as long ago.
fn is_recent(moment: Time, now: Time) -> bool {
    now.since(moment).is_some_and(|age| age < DAY)
}

/// Whether the glass has shown `next` for less than a day.
pub(super) fn is_on_glass(next: &Shown, last: Option<&Shown>) -> bool {
    last.is_some_and(|last| {
        let same_frame =
            (&last.first_plane, &last.second_plane, last.greys) == (&next.first_plane, &next.second_plane, next.greys);
        same_frame
            && last.glass == next.glass
            && last.overrides_sum == next.overrides_sum
            && last.border == next.border
            && is_recent(last.drawn_at, next.drawn_at)
    })
}

/// Why a partial or fast refresh must be a full one instead, if it must.
pub(super) fn reason_for_full(asked: Refresh, full_every: u32, next: &Shown, last: Option<&Shown>) -> Option<String> {
    let is_partial = asked == Refresh::Partial;
    if !is_partial && asked != Refresh::Fast {
        return None;
    }
    let Some(last) = last.filter(|last| last.glass == next.glass && last.first_plane.len() == next.first_plane.len())
    else {
        return is_partial.then(|| "no frame is known to be on the glass".into());
    };
    let reasons = [
        (is_partial && last.greys, "the glass shows greys".into()),
        (is_partial && last.second_plane != next.second_plane, "the coloured ink changes".into()),
        (is_partial && last.border != next.border, "the border changes".into()),
        (last.quick_refreshes >= full_every, format!("{} partial or fast ones came before it", last.quick_refreshes)),
        (!is_recent(last.last_full_at, next.drawn_at), "the last one was over 24 hours ago".into()),
    ];
    reasons.into_iter().find_map(|(holds, reason)| holds.then_some(reason))
}

/// The record of `next`, once this kind of refresh has shown it.
pub(super) fn after(refresh: Refresh, next: Shown, last: Option<&Shown>) -> Shown {
    match (refresh, last.filter(|last| last.glass == next.glass)) {
        (Refresh::Full | Refresh::Grey, _) => next,
        (_, None) => Shown { quick_refreshes: 1, ..next },
        (_, Some(last)) => {
            Shown { quick_refreshes: last.quick_refreshes.saturating_add(1), last_full_at: last.last_full_at, ..next }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at_hour(hour: u64) -> Shown {
        let time: Time = serde_json::from_value((hour * 3_600_000).into()).unwrap();
        Shown {
            glass: "panel".into(),
            border: "white".into(),
            greys: false,
            first_plane: vec![1],
            second_plane: vec![0],
            drawn_at: time,
            last_full_at: time,
            quick_refreshes: 0,
            overrides_sum: None,
        }
    }

    #[test]
    fn five_quick_refreshes_are_followed_by_a_full_one() {
        let mut last = None;
        let fulls = [(); 8].map(|()| {
            let full = reason_for_full(Refresh::Partial, 5, &at_hour(1), last.as_ref()).is_some();
            last = Some(after(if full { Refresh::Full } else { Refresh::Partial }, at_hour(1), last.as_ref()));
            full
        });
        assert_eq!(fulls, [true, false, false, false, false, false, true, false]);
    }

    #[test]
    fn a_day_after_the_last_full_refresh_another_is_due() {
        let last = after(Refresh::Partial, at_hour(30), Some(&at_hour(10)));
        let due = |hour| reason_for_full(Refresh::Partial, 5, &at_hour(hour), Some(&last)).is_some();
        assert_eq!([due(33), due(34), due(9)], [false, true, true]);
    }

    #[test]
    fn a_partial_refresh_needs_the_same_glass_in_black_and_white() {
        for last in [Shown { glass: "other".into(), ..at_hour(1) }, Shown { greys: true, ..at_hour(1) }] {
            assert!(reason_for_full(Refresh::Partial, 5, &at_hour(2), Some(&last)).is_some());
            assert_eq!(reason_for_full(Refresh::Fast, 5, &at_hour(2), Some(&last)), None);
        }
    }

    #[test]
    fn an_unchanged_frame_is_drawn_again_after_a_day() {
        let last = at_hour(10);
        assert!(is_on_glass(&at_hour(33), Some(&last)));
        assert!(!is_on_glass(&at_hour(34), Some(&last)));
        assert!(!is_on_glass(&Shown { second_plane: vec![1], ..at_hour(11) }, Some(&last)));
    }
}
