use std::collections::BTreeMap;
use std::path::PathBuf;

use clap::Args;
use epd::export::{self, Format};
use epd::waveform::{Design, Group, Level, Row, plot};
use epd::{Controller, Panel, Vcom, Waveform, text};
use serde::Serialize;

use super::source::Source;
use crate::arguments::parsers::named;
use crate::arguments::{Globals, WaveformOptions};
use crate::printing::{Destination, Report, table};
use crate::stations;

const PLOT_COLUMNS: usize = 56;

#[derive(Args)]
pub struct Show {
    /// A driver's source in C, Python, Rust or devicetree, a list or dump of bytes, or raw binary
    #[arg(required_unless_present = "built_in")]
    file: Option<PathBuf>,
    /// Show one of epd's own waveforms instead, in the layout of --panel
    #[arg(long, value_name = "WAVEFORM", conflicts_with = "file", value_parser = named!(Design))]
    built_in: Option<Design>,
    #[command(flatten)]
    waveform: WaveformOptions,
    /// Also draw it, as a .png or else as SVG; `-` for standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Serialize)]
struct ShowResult<'a> {
    lut_bytes: usize,
    lut: String,
    /// By opcode, if the waveform is a set of tables.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    tables: BTreeMap<String, String>,
    has_trailer: bool,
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

impl Show {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let panel = stations::panel(flags)?;
        let Source { title, waveform, .. } = match (&self.file, self.built_in) {
            (Some(path), _) => Source::load(path, &self.waveform, panel.as_ref())?,
            (None, design) => Source::built_in(design.unwrap_or(Design::Full), panel.as_ref())?,
        };
        let mut report = describe(&waveform, &title, panel.as_ref());
        if let Some(path) = &self.output {
            let plot = match Format::of(path) {
                Ok(Format::Png) => export::plot(&waveform, &title)?,
                _ => plot::svg(&waveform, &title).into_bytes(),
            };
            Destination::new(path, flags.output)?.deliver(plot, &mut report)?;
        }
        Ok(report)
    }
}

fn describe(waveform: &Waveform, title: &str, panel: Option<&Panel>) -> Report {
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
        ["layout".into(), format!("{size}, for {}", text::alternatives(&Controller::with_layout(layout)))],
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
        frames: waveform.frames(),
        hertz,
        seconds,
        balanced: imbalance.is_none(),
        needs_force,
        rows: waveform.rows().iter().enumerate().map(row).collect(),
    };
    Report::answer([table(facts), drive(waveform), phases(waveform)].join("\n"), fields)
}

fn row_entry<'a>(waveform: &Waveform, number: usize, row: &'a Row) -> RowEntry<'a> {
    let net_frames = waveform.net_frames_of(number);
    RowEntry { name: waveform.row_name(number), frames: row.frames(), net_frames, groups: &row.groups }
}

fn voltages(waveform: &Waveform) -> String {
    let mut parts =
        [Level::Vsh1, Level::Vsh2, Level::Vsl].map(|level| format!("{level} {} V", waveform.volts(level))).to_vec();
    if !waveform.has_trailer() {
        return parts.join(", ") + " (assumed: it has no trailer)";
    }
    parts.extend(waveform.gate_volts().map(|volts| format!("VGH {volts} V")));
    parts.extend(waveform.vcom().map(|code| format!("VCOM {}", Vcom::describe(code, waveform.vcom_volts()))));
    parts.join(", ")
}

fn drive(waveform: &Waveform) -> String {
    let glyph = |level| ['·', '▀', '▄', '■'][level as usize];
    let line = |(number, row): (usize, &Row)| {
        let net = format!("{:+}", waveform.net_frames_of(number).round() + 0.0).replace("+0", "0");
        [
            waveform.row_name(number),
            net,
            plot::sample(row, waveform.frames(), PLOT_COLUMNS).into_iter().map(glyph).collect(),
        ]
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
