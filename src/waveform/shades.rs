//! Which shade each row leaves a pixel at. Vendors' tables for four greys keep their rows in any order.

use super::model::Waveform;
use super::refresh::Refresh;
use super::row::{Level, Phase, Row};

/// Ink crosses from black to white in this many frames, and stops there. That orders every vendor's table that we
/// found; slower ink would tie some greys.
const TRAVEL: f64 = 10.0;

impl Waveform {
    /// Whether it seems made for four greys: from any start, each row ends at a shade of its own.
    pub fn looks_grey(&self) -> bool {
        let from_black = self.shades_from(0.0);
        let are_distinct = (1..4).all(|row| !from_black[..row].contains(&from_black[row]));
        are_distinct && from_black == self.shades_from(TRAVEL)
    }

    /// The refresh that it [was written for](Self::written), or else the one that it seems made for.
    pub fn likely_refresh(&self) -> Refresh {
        match &self.written {
            Some(written) => written.refresh(),
            None if self.is_for_three_inks() => Refresh::Full,
            None if self.looks_grey() => Refresh::Grey,
            None if self.looks_partial() => Refresh::Partial,
            None => Refresh::Full,
        }
    }

    /// Greys may use VSH2 as a weak push. Where that leaves two rows alike, it is there for a third ink.
    fn is_for_three_inks(&self) -> bool {
        self.drives_accent() && (self.rows[2] == self.rows[3] || self.rows[3].frames() == 0)
    }

    /// The row that serves each level of grey, from black to white.
    pub(crate) fn rows_by_shade(&self) -> [usize; 4] {
        let mut rows = [0, 1, 2, 3];
        if self.written.is_none() {
            let shades = self.shades_from(TRAVEL / 2.0);
            rows.sort_by(|&a, &b| shades[a].total_cmp(&shades[b]));
        }
        rows
    }

    fn shades_from(&self, start: f64) -> [f64; 4] {
        // In tenths, so that a repeat comes to rest within a hundred runs.
        let weak_push = (10.0 * self.volts(Level::Vsh2) / self.volts(Level::Vsh1)).round() / 10.0;
        [0, 1, 2, 3].map(|row| shade_after(&self.rows[row], start, weak_push))
    }
}

/// 0 is black. `weak_push` is how far a frame at VSH2 moves the ink, where one at VSH1 moves it by 1.
fn shade_after(row: &Row, start: f64, weak_push: f64) -> f64 {
    let push = |shade: f64, phase: &Phase| {
        let towards_white = match phase.level {
            Level::Ground => 0.0,
            Level::Vsh1 => -1.0,
            Level::Vsh2 => -weak_push,
            Level::Vsl => 1.0,
        };
        let moved = (shade + towards_white * f64::from(phase.frames)).clamp(0.0, TRAVEL);
        (10.0 * moved).round() / 10.0
    };
    let mut shade = start;
    for group in &row.groups {
        shade = repeated(shade, group.runs, |mut shade| {
            for pair in group.pairs {
                shade = repeated(shade, pair.runs, |shade| pair.phases.iter().fold(shade, push));
            }
            shade
        });
    }
    shade
}

fn repeated(mut shade: f64, runs: u32, run: impl Fn(f64) -> f64) -> f64 {
    for _ in 0..runs {
        let before = shade;
        shade = run(before);
        if shade == before {
            break;
        }
    }
    shade
}

#[cfg(test)]
mod tests {
    use super::*;

    /// One group of the 70-byte layout, whose phases last 20, 3, 20 and 10 frames.
    fn with_levels(rows: [u8; 4]) -> Waveform {
        let mut bytes = [0; 70];
        rows.into_iter().enumerate().for_each(|(row, levels)| bytes[7 * row] = levels);
        bytes[35..39].copy_from_slice(&[20, 3, 20, 10]);
        Waveform::from_bytes(&bytes).unwrap()
    }

    #[test]
    fn vsh2_is_a_weak_push_unless_two_rows_are_alike() {
        // The third row goes to white, and then has 10 frames at 5 V, which count for 3 at 15 V.
        let greys = with_levels([0x40, 0x60, 0x0B, 0x08]);
        assert_eq!((greys.shades_from(0.0), greys.likely_refresh()), ([0.0, 3.0, 7.0, 10.0], Refresh::Grey));
        assert!(with_levels([0x40, 0x08, 0x0B, 0x0B]).is_for_three_inks());
    }
}
