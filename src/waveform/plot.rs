//! The drive of each row as a picture: characters for a terminal, or SVG.

use std::fmt::Write;

use quick_xml::escape::escape;

use super::model::Waveform;
use super::row::{Level, Row};
use crate::text;

/// The level at each of `columns` evenly spaced moments of `frames`.
pub fn sample(row: &Row, frames: u32, columns: usize) -> Vec<Level> {
    let mut phases = row.phases();
    let mut level = Level::Ground;
    let mut ends = 0;
    let at_column = |column: u64| {
        let frame = (2 * column + 1) * u64::from(frames) / (2 * columns as u64);
        while ends <= frame {
            (level, ends) =
                phases.next().map_or((Level::Ground, u64::MAX), |next| (next.level, ends + u64::from(next.frames)));
        }
        level
    };
    (0..columns as u64).map(at_column).collect()
}

/// An SVG chart of volts against frames, one lane a row.
pub fn svg(waveform: &Waveform, title: &str) -> String {
    const LEFT: usize = 150;
    const PLOT: usize = 800;
    const LANE: usize = 70;
    const PIXELS_PER_VOLT: f64 = 1.6;
    let frames = waveform.frames();
    let rows = waveform.rows();
    let width = LEFT + PLOT + 20;
    let height = LANE * (rows.len() + 1);
    let title = text::fit_for_xml(title);
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
         font-size=\"14\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         <text x=\"10\" y=\"24\" font-weight=\"bold\">{}: {frames} frames, up is towards black</text>\n",
        escape(&title)
    );
    for (number, row) in rows.iter().enumerate() {
        let ground = LANE * (number + 1);
        let mut path = format!("M{LEFT} {ground}");
        let mut x = LEFT;
        for run in sample(row, frames, PLOT).chunk_by(|a, b| a == b) {
            x += run.len();
            let _ = write!(path, "V{:.1}H{x}", ground as f64 - PIXELS_PER_VOLT * waveform.volts(run[0]));
        }
        let _ = writeln!(
            svg,
            "<text x=\"10\" y=\"{}\">{}</text><path d=\"M{LEFT} {ground}h{PLOT}\" stroke=\"#bbb\"/>\
             <path d=\"{path}V{ground}\" fill=\"#2463eb22\" stroke=\"#2463eb\" stroke-width=\"1.5\"/>",
            ground + 5,
            waveform.row_name(number),
        );
    }
    svg + "</svg>\n"
}
