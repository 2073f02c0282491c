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

/// A waveform, and what its chart is called.
#[derive(Clone, Copy, Debug)]
pub struct Titled<'a> {
    /// Any text.
    pub title: &'a str,
    /// What is drawn.
    pub waveform: &'a Waveform,
}

const LEFT: usize = 150;
const PLOT: usize = 800;
const LANE: usize = 70;
const PIXELS_PER_VOLT: f64 = 1.6;

/// An SVG chart of volts against frames, one lane a row.
pub fn svg(waveform: &Waveform, title: &str) -> String {
    stacked_svg(&[Titled { title, waveform }])
}

/// The charts of some waveforms, one above the other, and all on the scale of the longest.
pub fn stacked_svg(charts: &[Titled]) -> String {
    let longest = charts.iter().map(|chart| chart.waveform.frames()).max().unwrap_or(0);
    let mut body = String::new();
    let mut height = 0;
    for chart in charts {
        body += &lanes(chart, longest, height);
        height += LANE * (chart.waveform.rows().len() + 1);
    }
    let width = LEFT + PLOT + 20;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" \
         font-size=\"14\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n"
    )
}

fn lanes(&Titled { title, waveform }: &Titled, longest: u32, top: usize) -> String {
    let mut svg = format!(
        "<text x=\"10\" y=\"{}\" font-weight=\"bold\">{}: {} frames, up is towards black</text>\n",
        top + 24,
        escape(text::fit_for_xml(title)),
        waveform.frames(),
    );
    for (number, row) in waveform.rows().iter().enumerate() {
        let ground = top + LANE * (number + 1);
        let mut path = format!("M{LEFT} {ground}");
        let mut x = LEFT;
        for run in sample(row, longest, PLOT).chunk_by(|a, b| a == b) {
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
    svg
}
