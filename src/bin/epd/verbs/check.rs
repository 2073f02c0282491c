use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, Args, Command};
use console::style;
use epd::{CheckReport, Error, ErrorKind, Expectations, Finding, OtpValue, Panel, Vcom, Verdict, files};
use serde::Serialize;

use crate::arguments::Globals;
use crate::arguments::parsers;
use crate::printing::{self, Destination, Report, junit, table};
use crate::stations::gang;
use crate::stations::results::Results;

#[derive(Args)]
pub struct Check {
    /// The VCOM that the OTP must hold, in volts or as a code
    #[arg(long, value_name = "VOLTS", allow_hyphen_values = true)]
    expect_vcom: Option<Vcom>,
    /// The user ID that it must hold, or its first bytes
    #[arg(long, value_name = "HEX", value_parser = parsers::hex_bytes)]
    expect_user_id: Option<Box<[u8]>>,
    /// The text that its whole user ID must be, such as a serial number
    #[arg(long, value_name = "SERIAL", value_parser = serial)]
    expect_text: Option<String>,
    /// The waveform version that it must hold
    #[arg(long, value_name = "HEX", value_parser = parsers::hex_bytes)]
    expect_waveform: Option<Box<[u8]>>,
    /// The CRC that its waveforms must have, as `read-otp --crc` gives it
    #[arg(long, value_name = "HEX", value_parser = parsers::crc)]
    expect_crc: Option<u16>,
    /// Also draw the test card, and fail a refresh that is far shorter or longer than the panel's
    #[arg(long)]
    refresh: bool,
    /// Fail if a test has to be skipped
    #[arg(long)]
    strict: bool,
    /// Also write a JUnit report, one suite a bridge; `-` for standard output
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

#[derive(Serialize)]
struct CheckResult<'a> {
    passed: usize,
    failed: usize,
    skipped: usize,
    checks: Vec<CheckEntry<'a>>,
}

#[derive(Serialize)]
struct CheckEntry<'a> {
    name: &'static str,
    result: Verdict,
    detail: &'a str,
}

impl gang::Outcome for CheckReport {
    fn is_success(&self) -> bool {
        self.findings.iter().all(|finding| finding.verdict != Verdict::Fail)
    }
}

/// An empty one is likely to be a variable that is not set, and would match a blank ID.
fn serial(typed: &str) -> epd::Result<String> {
    let most = OtpValue::USER_ID_BYTES;
    if !(1..=most).contains(&typed.len()) {
        return Err(parsers::usage(format!("a user ID has 1 to {most} bytes, and this has {}", typed.len())));
    }
    Ok(typed.to_owned())
}

/// Replaces the JUnit file that a command line of `check` names with one that says why nothing was tested, so that
/// a CI server never takes an earlier run's report for this one's. The line need not be one that clap takes.
pub fn replace_stale_report(root: &Command, words: &[OsString], why: &Error) {
    let mut words = words.iter().skip(1);
    while let Some(word) = words.next().map(|word| word.to_string_lossy()) {
        if word == "check" {
            break;
        } else if !word.starts_with('-') {
            return;
        } else if root.get_arguments().any(|option| takes_the_next_word(option, &word)) {
            words.next();
        }
    }
    while let Some(word) = words.next() {
        let joined = word.to_str().and_then(|word| word.strip_prefix("--junit=")).map(Path::new);
        let named = if word == "--junit" { words.next().map(Path::new) } else { joined };
        if let Some(path) = named.filter(|path| !path.to_string_lossy().starts_with('-')) {
            write_error(path, why);
        }
    }
}

fn takes_the_next_word(option: &Arg, word: &str) -> bool {
    let spellings =
        [option.get_long().map(|long| format!("--{long}")), option.get_short().map(|short| format!("-{short}"))];
    option.get_action().takes_values() && spellings.iter().flatten().any(|spelling| spelling == word)
}

/// The run's own error says more than a failure to write this would.
fn write_error(path: &Path, why: &Error) {
    let is_file = !Destination { path }.is_standard_output() && (path.is_file() || !path.exists());
    if let (true, Ok(xml)) = (is_file, junit::render_error(why)) {
        files::replace(path, &xml).ok();
    }
}

impl Check {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let Some(path) = &self.junit else {
            return Ok(self.results(flags)?.into_report(|checked| report(&checked.findings)));
        };
        let destination = Destination::new(path, flags.output)?;
        write_error(path, &Error::new(ErrorKind::Interrupted, "the check was started, and has not ended"));
        let (xml, mut outcome) = match self.results(flags) {
            Ok(results) => {
                let stations = results.stations.iter();
                let suites: Vec<_> = stations
                    .map(|station| junit::Suite { origin: &station.origin, report: station.outcome.as_ref() })
                    .collect();
                (junit::render(&suites)?, results.into_report(|checked| report(&checked.findings)))
            }
            Err(error) => {
                let error = printing::as_epd_error(error);
                (junit::render_error(&error)?, Report::failed(error))
            }
        };
        if let Err(unwritten) = destination.deliver(xml, &mut outcome) {
            outcome.failure = Some(unwritten);
        }
        Ok(outcome)
    }

    fn results(&self, flags: &Globals) -> anyhow::Result<Results<CheckReport>> {
        let mut expected = Expectations::default();
        expected.vcom = self.expect_vcom;
        expected.user_id = self.expect_user_id.as_deref().map(Vec::from);
        expected.text = self.expect_text.clone();
        expected.waveform_version = self.expect_waveform.as_deref().map(Vec::from);
        expected.crc = self.expect_crc;
        expected.strict = self.strict;
        expected.refresh = self.refresh;
        let prepare = |panel: &Panel| expected.vcom.map(|vcom| panel.vcom_code(vcom)).transpose();
        gang::results_on_panels(flags, prepare, |display, _| {
            let mut checked = display.check_with_report(&expected)?;
            for finding in &mut checked.findings {
                if let Some(cause) = finding.cause.take() {
                    finding.detail = printing::with_flags(cause).in_full();
                }
            }
            Ok(checked)
        })
    }
}

fn report(findings: &[Finding]) -> Report {
    let named = |verdict| {
        findings.iter().filter(|finding| finding.verdict == verdict).map(|finding| finding.name).collect::<Vec<_>>()
    };
    let passed = named(Verdict::Pass).len();
    let failed = named(Verdict::Fail);
    let skipped = named(Verdict::Skipped).len();
    let row = |finding: &Finding| {
        let verdict = match finding.verdict {
            Verdict::Pass => style("pass").green(),
            Verdict::Fail => style("FAIL").red().bold(),
            Verdict::Skipped => style("skipped").yellow(),
        };
        [verdict.to_string(), finding.name.into(), finding.detail.clone()]
    };
    let text =
        format!("{}{passed} passed, {} failed, {skipped} skipped\n", table(findings.iter().map(row)), failed.len());
    let checks = findings
        .iter()
        .map(|finding| CheckEntry { name: finding.name, result: finding.verdict, detail: &finding.detail })
        .collect();
    let fields = CheckResult { passed, failed: failed.len(), skipped, checks };
    let failure =
        (!failed.is_empty()).then(|| Error::new(ErrorKind::Check, format!("the panel failed: {}", failed.join(", "))));
    Report { text, failure, is_table: true, ..Report::answer("", fields) }
}
