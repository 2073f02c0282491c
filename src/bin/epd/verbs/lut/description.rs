//! What `lut show` says of one waveform, and of two.

use std::collections::BTreeMap;

use epd::waveform::{Difference, Group, Level, Row, RowName, plot};
use epd::{Controller, Panel, Refresh, Vcom, Waveform, text};
use serde::Serialize;

use super::source::Source;
use crate::printing::{Report, table};

const PLOT_COLUMNS: usize = 56;
const SOURCE_LEVELS: [Level; 3] = [Level::Vsh1, Level::Vsh2, Level::Vsl];

#[derive(Serialize)]
struct ShowResult<'a> {
    lut_bytes: usize,
    lut: String,
    /// By opcode, if the waveform is a set of tables.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    tables: BTreeMap<String, String>,
    has_trailer: bool,
    refresh: Refresh,
    volts: BTreeMap<&'static str, f64>,
    frames: u32,
    hertz: Option<f64>,
    seconds: f64,
    balanced: bool,
    needs_force: bool,
    rows: Vec<RowEntry<'a>>,
}

#[derive(Serialize)]
struct RowEntry<'a> {
    name: String,
    frames: u32,
    net_frames: f64,
    groups: &'a [Group],
}

#[derive(Serialize)]
struct ComparisonResult {
    same: bool,
    differences: Vec<DifferenceEntry>,
}

#[derive(Serialize)]
struct DifferenceEntry {
    row: Option<RowName>,
    frame: Option<u64>,
    detail: String,
}

pub fn compare(first: &Source, second: &Source) -> Report {
    let differences = first.waveform.differences(&second.waveform);
    let longest = first.waveform.frames().max(second.waveform.frames());
    let mut parts = Vec::new();
    for Source { title, waveform, .. } in [first, second] {
        parts.push(format!(
            "{}: {} frames\n{}",
            text::fit_for_one_line(title),
            waveform.frames(),
            drive(waveform, longest)
        ));
    }
    let verdict = if differences.is_empty() { "both give every pixel the same drive\n" } else { "" };
    parts.push(differences.iter().fold(verdict.to_owned(), |lines, difference| format!("{lines}{difference}\n")));
    let entry = |difference: &Difference| match *difference {
        Difference::Row { name, frame, .. } => {
            DifferenceEntry { row: Some(name), frame: Some(frame), detail: difference.to_string() }
        }
        _ => DifferenceEntry { row: None, frame: None, detail: difference.to_string() },
    };
    let fields =
        ComparisonResult { same: differences.is_empty(), differences: differences.iter().map(entry).collect() };
    Report::answer(parts.join("\n"), fields)
}

pub fn describe(Source { title, waveform, is_fitted }: &Source, panel: Option<&Panel>) -> Report {
    let panel = panel.filter(|_| *is_fitted);
    let refresh = panel.map_or(waveform.likely_refresh(), |panel| panel.likely_refresh(waveform));
    let guess = if waveform.written().is_some() { "" } else { ", by the look of it" };
    let packing = if waveform.written().is_some() && panel.is_none() { "; --panel packs it for yours" } else { "" };
    let hertz = panel.map_or(waveform.hertz(), |panel| panel.frame_rate(waveform));
    let seconds = waveform.duration(hertz).as_secs_f64();
    let rate = hertz.map_or("if the rate is 50 Hz".into(), |hertz| format!("at {hertz:.1} Hz"));
    let (layout, imbalance) = (waveform.layout(), waveform.imbalance());
    let needs_force = waveform.hazard().is_some();
    let balance = match &imbalance {
        None if waveform.is_differential() => "balanced: the two changes undo each other".into(),
        None => "balanced".into(),
        Some(imbalance) => imbalance.to_string(),
    };
    let size = if layout.is_table_set() { "five tables".into() } else { format!("{} bytes", layout.length()) };
    let mut facts = vec![
        ["waveform".into(), title.into()],
        ["refresh".into(), format!("{refresh}{guess}")],
        ["layout".into(), format!("{size}, for {}{packing}", text::alternatives(&Controller::with_layout(layout)))],
        ["length".into(), format!("{} frames, {seconds:.2} s {rate}", waveform.frames())],
        ["voltages".into(), voltages(waveform)],
        ["DC".into(), balance],
    ];
    facts.extend(waveform.hazard().map(|hazard| ["hazard".into(), format!("{hazard}; sending it needs --force")]));
    let row = |(number, row)| row_entry(waveform, number, row);
    let fields = ShowResult {
        lut_bytes: layout.length(),
        lut: hex::encode(waveform.lut()),
        tables: waveform
            .tables()
            .iter()
            .map(|table| (format!("{:02X}", table.opcode), hex::encode(&table.bytes)))
            .collect(),
        has_trailer: waveform.has_trailer(),
        refresh,
        volts: SOURCE_LEVELS.map(|level| (level.name(), waveform.volts(level))).into(),
        frames: waveform.frames(),
        hertz,
        seconds,
        balanced: imbalance.is_none(),
        needs_force,
        rows: waveform.rows().iter().enumerate().map(row).collect(),
    };
    Report::answer([table(facts), drive(waveform, waveform.frames()), phases(waveform)].join("\n"), fields)
}

fn row_entry<'a>(waveform: &Waveform, number: usize, row: &'a Row) -> RowEntry<'a> {
    let net_frames = waveform.net_frames_of(number);
    RowEntry { name: waveform.row_name(number), frames: row.frames(), net_frames, groups: &row.groups }
}

fn voltages(waveform: &Waveform) -> String {
    let mut parts = SOURCE_LEVELS.map(|level| format!("{level} {} V", waveform.volts(level))).to_vec();
    if waveform.are_volts_assumed() {
        parts[2] += " (assumed)";
    }
    parts.extend(waveform.gate_volts().map(|volts| format!("VGH {volts} V")));
    let vcom = waveform.vcom().map(|code| Vcom::describe(code, waveform.vcom_volts()));
    parts.extend(vcom.or(waveform.vcom_volts().map(|volts| format!("{volts} V"))).map(|vcom| format!("VCOM {vcom}")));
    parts.join(", ")
}

/// The plot's width stands for `frames`.
fn drive(waveform: &Waveform, frames: u32) -> String {
    let glyph = |level| ['·', '▀', '▄', '■'][level as usize];
    let line = |(number, row): (usize, &Row)| {
        let net = format!("{:+}", waveform.net_frames_of(number).round() + 0.0).replace("+0", "0");
        [waveform.row_name(number), net, plot::sample(row, frames, PLOT_COLUMNS).into_iter().map(glyph).collect()]
    };
    let heading = ["row", "net", "▀ VSH1 (black)  ▄ VSL (white)  ■ VSH2 (red)  · ground"].map(String::from);
    table([heading].into_iter().chain(waveform.rows().iter().enumerate().map(line)))
}

/// Each row's groups, as frames at a level.
fn phases(waveform: &Waveform) -> String {
    let repeated = |text: String, runs: u32| if runs > 1 { format!("({text}) x{runs}") } else { text };
    let line = |(number, row): (usize, &Row)| {
        let groups = row.groups.iter().filter(|group| group.frames() > 0).map(|group| {
            let pairs = group.pairs.iter().filter(|pair| pair.runs > 0).filter_map(|pair| {
                let phases = pair.phases.iter().filter(|phase| phase.frames > 0);
                let phases: Vec<_> = phases.map(|phase| format!("{} {}", phase.frames, phase.level)).collect();
                (!phases.is_empty()).then(|| repeated(phases.join(", "), pair.runs))
            });
            repeated(pairs.collect::<Vec<_>>().join(", "), group.runs)
        });
        [waveform.row_name(number), groups.collect::<Vec<_>>().join(" | ")]
    };
    let heading = ["row", "frames at each level, with | between groups"].map(String::from);
    table([heading].into_iter().chain(waveform.rows().iter().enumerate().map(line)))
}
