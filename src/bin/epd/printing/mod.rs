//! Results go to standard output, and everything else to standard error.

pub mod crash;
mod destination;
mod flags;
pub mod junit;
pub mod preview;
pub mod progress;
mod report;
mod table;

use std::error::Error as _;
use std::io::{self, ErrorKind, Write};
use std::sync::{Mutex, PoisonError};

use clap::Args;
use clap::error::ContextKind;
use console::Style;
use epd::text::fit_for_terminal;

pub use destination::Destination;
pub use flags::with_flags;
pub use report::{Json, Report, StationId, as_epd_error, reworded};
pub use table::table;

#[derive(Args, Clone, Copy, Default)]
#[command(next_help_heading = "Output")]
pub struct Output {
    /// Print one JSON object, also on failure
    #[arg(long, global = true)]
    pub json: bool,
    /// Print only warnings, errors and the values asked for
    #[arg(long, short, global = true)]
    pub quiet: bool,
}

/// Prints to standard error. Nobody may be listening, and the panel must still be put to sleep.
pub fn remark(label: &str, style: Style, text: impl std::fmt::Display) {
    // Only a label starts a line, so that a line end in a user's text cannot pass for another message.
    let text = fit_for_terminal(&text.to_string()).replace("\n  ", "\n").replace('\n', "\n  ");
    let line = format!("{} {text}\n", style.for_stderr().bold().apply_to(format_args!("{label}:")));
    io::stderr().write_all(line.as_bytes()).ok();
}

/// The warnings that arose outside any station's job. The run's JSON holds them too.
static WARNINGS: Mutex<Vec<String>> = Mutex::new(Vec::new());

/// Prints a warning, unless the run has given the same one already.
pub fn warn(text: impl std::fmt::Display) {
    let text = text.to_string();
    let mut given = WARNINGS.lock().unwrap_or_else(PoisonError::into_inner);
    if !given.contains(&text) {
        remark("warning", Style::new().yellow(), &text);
        given.push(text);
    }
}

impl Output {
    pub fn note(self, text: impl std::fmt::Display) {
        if !self.quiet {
            remark("note", Style::new().cyan(), text);
        }
    }

    /// Prints a run's report, and gives its exit code.
    pub fn finish(self, mut report: Report) -> u8 {
        let earlier = std::mem::take(&mut *WARNINGS.lock().unwrap_or_else(PoisonError::into_inner));
        if !earlier.is_empty() {
            report.warnings.get_or_insert_default().splice(..0, earlier);
        }
        let text = match report.text.trim_end_matches('\n') {
            _ if self.json => serde_json::to_string_pretty(&report.json()).unwrap_or_default() + "\n",
            text if text.is_empty() || (self.quiet && !report.is_answer) => String::new(),
            text => format!("{text}\n"),
        };
        let bytes = match &report.file {
            Some(file) if self.json => [file, text.as_bytes()].concat(),
            Some(file) => file.clone(),
            None => text.into_bytes(),
        };
        let printed = io::stdout().write_all(&bytes).and_then(|()| io::stdout().flush());
        if let Some(error) = &report.failure {
            remark("error", Style::new().red(), error);
            error.hint().into_iter().for_each(|hint| remark("hint", Style::new().cyan(), hint));
        }
        match printed {
            // A reader that has seen enough, such as `head`, is no failure.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                remark("error", Style::new().red(), format_args!("cannot write the result: {error}"));
                report.exit_code().max(1)
            }
            _ => report.exit_code(),
        }
    }

    /// Ends a run whose command line clap did not take, or that asked for help.
    pub fn refuse(self, refusal: &clap::Error) -> u8 {
        if let Some(error) = refusal.source().and_then(|cause| cause.downcast_ref::<epd::Error>()) {
            let option = refusal.get(ContextKind::InvalidArg).map(ToString::to_string).unwrap_or_default();
            let flag = option.split(' ').next().filter(|flag| flag.starts_with('-'));
            return self.finish(Report::failed(flag.into_iter().fold(error.clone(), epd::Error::prefixed)));
        }
        if self.json && refusal.use_stderr() {
            let rendered = refusal.to_string();
            let problem = rendered.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default();
            let problem = problem.split_whitespace().collect::<Vec<_>>().join(" ");
            return self.finish(Report::failed(
                epd::Error::new(epd::ErrorKind::Usage, problem).with_hint("`epd --help` lists the verbs and options"),
            ));
        }
        if refusal.use_stderr() && std::env::args_os().any(|word| word.to_string_lossy().contains(char::is_control)) {
            // clap quotes the words that it refuses as they are.
            remark("error", Style::new().red(), refusal.to_string().trim_start_matches("error: ").trim_end());
        } else {
            refusal.print().ok();
        }
        if refusal.use_stderr() { 2 } else { 0 }
    }
}
