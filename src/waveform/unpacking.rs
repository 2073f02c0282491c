//! Turns a LUT's groups back into a drive, in as few words as keep its repeats.

use super::drive::{Drive, RowName, Segment};
use super::model::Waveform;
use super::refresh::Refresh;
use super::row::{Level, Row};

impl Waveform {
    /// What each kind of pixel gets from it in a kind of refresh, with the rate and the voltages that it brings.
    /// A waveform that was [written as text](Self::written) gives that text's drive.
    pub fn drive(&self, refresh: Refresh) -> Drive {
        if let Some(written) = &self.written {
            return written.clone();
        }
        let names = self.row_names(refresh).into_iter().chain([Some(RowName::Vcom)]);
        let rows = names.zip(&self.rows).filter_map(|(name, row)| Some((name?, segments_of(row))));
        let mut drive = Drive { conditions: self.conditions.clone(), ..Drive::new(refresh, rows) };
        let length = RowName::needed_by(refresh).iter().map(|&name| Segment::frames(drive.row(name))).max();
        for name in RowName::optional_in(refresh) {
            let Some(row) = drive.rows.remove(name) else { continue };
            let rests_anyway = Segment::all_rest(&row) && !drive.drives(*name) && Some(Segment::frames(&row)) <= length;
            if !rests_anyway && row != drive.row(*name) {
                drive.rows.insert(*name, row);
            }
        }
        drive
    }

    /// The pixels that each of its four rows drives in a kind of refresh.
    pub(super) fn row_names(&self, refresh: Refresh) -> [Option<RowName>; 4] {
        match refresh {
            Refresh::Full | Refresh::Fast => self.full_rows,
            Refresh::Partial => RowName::CHANGES,
            Refresh::Grey => {
                let mut names = [None; 4];
                for (row, name) in self.rows_by_shade().into_iter().zip(RowName::BY_SHADE) {
                    names[row] = Some(name);
                }
                names
            }
        }
    }
}

fn segments_of(row: &Row) -> Vec<Segment> {
    if row.frames() > 0 && row.frames_at(Level::Ground) == row.frames() {
        return vec![Segment::phase(row.frames(), Level::Ground)];
    }
    let mut segments = Vec::new();
    for group in &row.groups {
        let mut body = Vec::new();
        for pair in group.pairs {
            let phases = pair.phases.into_iter().filter(|phase| phase.frames > 0);
            append(&mut body, phases.map(Segment::Phase).collect(), pair.runs);
        }
        append(&mut segments, body, group.runs);
    }
    segments
}

/// Phases that follow each other at one level become one, since it was often another row that cut them apart.
fn append(segments: &mut Vec<Segment>, body: Vec<Segment>, runs: u32) {
    if runs == 0 || body.is_empty() {
        return;
    }
    if runs > 1 {
        let mut joined = Vec::new();
        append(&mut joined, body, 1);
        segments.push(Segment::Repeat { body: joined, runs });
        return;
    }
    for segment in body {
        match (segments.last_mut(), segment) {
            (Some(Segment::Phase(last)), Segment::Phase(next)) if last.level == next.level => {
                last.frames += next.frames
            }
            (_, segment) => segments.push(segment),
        }
    }
}
