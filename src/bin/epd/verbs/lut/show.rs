use std::path::PathBuf;

use clap::Args;
use epd::internal::{Controller, Design, Layout, Level, Row, files, plot, vcom_volts};
use epd::{Panel, Vcom, Waveform};
use serde_json::json;

use crate::bench;
use crate::options::{Globals, WaveformOptions};
use crate::report::{Report, table};
use crate::values::{named, usage};

const PLOT_COLUMNS: usize = 56;

#[derive(Args)]
pub struct Show {
    /// A driver's source in C, Python, Rust or devicetree, a list of bytes, or raw binary
    #[arg(required_unless_present = "built_in")]
    file: Option<PathBuf>,
    /// Show one of epd's own waveforms instead, in the layout of --panel
    #[arg(long, value_name = "WAVEFORM", conflicts_with = "file", value_parser = named!(Design))]
    built_in: Option<Design>,
    #[command(flatten)]
    waveform: WaveformOptions,
    /// Also draw it as SVG
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Show {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let panel = bench::panel(flags)?;
        let (title, waveform) = self.load(panel.as_ref())?;
        if let Some(path) = &self.output {
            files::replace(path, plot::svg(&waveform, &title).as_bytes())?;
        }
        let scan = panel.map(|panel| panel.spec().scan());
        let (hertz, seconds) = (waveform.hertz(scan), waveform.duration(scan).as_secs_f64());
        let rate = hertz.map_or("if the rate is 50 Hz".into(), |hertz| format!("at {hertz:.1} Hz"));
        let (layout, imbalance) = (waveform.layout(), waveform.imbalance());
        let needs_force = imbalance.as_ref().is_some_and(|imbalance| imbalance.is_harmful());
        let balance = match &imbalance {
            None if waveform.is_differential() => "balanced: the two changes undo each other".into(),
            None => "balanced".into(),
            Some(imbalance) => format!("{imbalance}{}", if needs_force { "; sending it needs --force" } else { "" }),
        };
        let facts = [
            ["waveform".into(), title],
            ["layout".into(), format!("{} bytes, for {}", layout.length(), Controller::names_with_layout(layout))],
            ["length".into(), format!("{} frames, {seconds:.2} s {rate}", waveform.frames())],
            ["voltages".into(), voltages(&waveform)],
            ["DC".into(), balance],
        ];
        let row = |(number, row): (usize, &Row)| {
            let (name, net) = (waveform.row_name(number), waveform.net_frames().get(number).copied());
            json!({ "name": name, "frames": row.frames(), "net_frames": net, "groups": row.groups })
        };
        let fields = json!({
            "lut_bytes": layout.length(),
            "lut": hex::encode(waveform.lut()),
            "has_trailer": waveform.trailer().is_some(),
            "frames": waveform.frames(),
            "hertz": hertz,
            "seconds": seconds,
            "balanced": imbalance.is_none(),
            "needs_force": needs_force,
            "rows": waveform.rows().iter().enumerate().map(row).collect::<Vec<_>>(),
        });
        Ok(Report::answer([table(facts), drive(&waveform), phases(&waveform)].join("\n"), fields))
    }

    fn load(&self, panel: Option<&Panel>) -> epd::Result<(String, Waveform)> {
        if let Some(path) = &self.file {
            return Ok((files::input_name(path), self.waveform.load(path, &Layout::ALL)?));
        }
        let controller = panel.ok_or_else(bench::no_panel)?.spec().controller;
        let design = self.built_in.filter(|design| design.suits(controller.layout));
        let design = design.ok_or_else(|| usage(format!("epd has no such waveform for {}", controller.name)))?;
        Ok((format!("epd's own {design} waveform, untried on glass"), design.waveform(controller.layout)))
    }
}

fn voltages(waveform: &Waveform) -> String {
    let mut parts =
        [Level::Vsh1, Level::Vsh2, Level::Vsl].map(|level| format!("{level} {} V", waveform.volts(level))).to_vec();
    let Some(trailer) = waveform.trailer() else { return parts.join(", ") + " (assumed: it has no trailer)" };
    parts.extend(trailer.gate_volts().map(|volts| format!("VGH {volts} V")));
    parts.extend(trailer.vcom.map(|code| format!("VCOM {}", Vcom::describe(code, vcom_volts(code)))));
    parts.join(", ")
}

fn drive(waveform: &Waveform) -> String {
    let glyph = |level| ['·', '▀', '▄', '■'][level as usize];
    let line = |(number, row): (usize, &Row)| {
        let net = waveform
            .net_frames()
            .get(number)
            .map_or(String::new(), |net| format!("{:+}", net.round() + 0.0).replace("+0", "0"));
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
