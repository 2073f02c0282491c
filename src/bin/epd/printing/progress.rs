//! Shows a job's events: one bar a station on a terminal, and notes, warnings and traces anywhere.

use console::Style;
use epd::Event;
use indicatif::{MultiProgress, ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use super::{Output, remark};

const STEPS: u64 = 1000;

pub struct Progress {
    bars: MultiProgress,
    quiet: bool,
    /// In a gang, lines and bars are labelled, to this width.
    label_width: Option<usize>,
}

pub struct Bar {
    bars: MultiProgress,
    bar: ProgressBar,
    quiet: bool,
    label: String,
}

impl Progress {
    pub fn new(output: Output, label_width: Option<usize>) -> Self {
        let target = if output.quiet { ProgressDrawTarget::hidden() } else { ProgressDrawTarget::stderr() };
        Self { bars: MultiProgress::with_draw_target(target), quiet: output.quiet, label_width }
    }

    pub fn bar(&self, label: &str) -> Bar {
        let label = self.label_width.map_or(String::new(), |width| format!("{label:width$} "));
        let style = ProgressStyle::with_template("{prefix}{bar:30.cyan} {msg}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = self.bars.add(ProgressBar::new(STEPS).with_style(style).with_prefix(label.clone()));
        if self.label_width.is_some() {
            bar.set_message("starting");
        }
        Bar { bars: self.bars.clone(), bar, quiet: self.quiet, label }
    }

    pub fn clear(&self) {
        self.bars.clear().ok();
    }
}

impl Bar {
    pub fn show(&self, event: &Event) {
        let say =
            |kind, style, text: &str| self.bars.suspend(|| remark(kind, style, format_args!("{}{text}", self.label)));
        match event {
            Event::Trace(text) => say("trace", Style::new().dim(), text),
            Event::Note(text) if !self.quiet => say("note", Style::new().cyan(), text),
            Event::Warning(text) => say("warning", Style::new().yellow(), text),
            Event::Stopping { expected, limit } => {
                let (expected, limit) = (expected.as_secs_f64().ceil(), limit.as_secs_f64().ceil());
                let usually = if expected > 0.0 { format!("about {expected} s, and ") } else { String::new() };
                let text = format!("waiting for the panel to finish and sleep: {usually}at most {limit} s");
                say("stopping", Style::new().yellow(), &text);
            }
            Event::Working { elapsed, expected } => {
                // Only BUSY knows when the work ends, so the bar waits just short of full.
                self.bar.set_position((elapsed.div_duration_f64(*expected).min(0.98) * STEPS as f64) as u64);
                self.bar.set_message(format!(
                    "{:.1} s of about {:.0} s",
                    elapsed.as_secs_f64(),
                    expected.as_secs_f64().ceil()
                ));
            }
            _ => {}
        }
    }

    pub fn finish(&self, succeeded: bool) {
        match succeeded {
            _ if self.label.is_empty() => self.bar.finish_and_clear(),
            true => self.bar.finish_with_message("done"),
            false => self.bar.abandon_with_message("failed"),
        }
    }
}

/// A bar for work on the host whose share is known. It shows only once there is some progress, and goes when it is dropped.
pub struct ShareBar(ProgressBar);

impl ShareBar {
    pub fn new(output: Output, work: &'static str) -> Self {
        let target = if output.quiet { ProgressDrawTarget::hidden() } else { ProgressDrawTarget::stderr() };
        let style = ProgressStyle::with_template("{prefix} {bar:30.cyan} {percent}%")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        let bar = ProgressBar::with_draw_target(Some(STEPS), target).with_style(style).with_prefix(work);
        Self(bar.with_finish(ProgressFinish::AndClear))
    }

    pub fn show(&self, share: f64) {
        self.0.set_position((share * STEPS as f64) as u64);
    }
}
