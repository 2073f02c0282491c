use std::path::PathBuf;

use clap::Args;
use console::style;
use epd::internal::files;
use epd::{Error, ErrorKind, Expectations, Finding, Panel, Vcom, Verdict};
use serde_json::json;

use crate::options::Globals;
use crate::report::{Report, table};
use crate::{gang, junit, values};

#[derive(Args)]
pub struct Check {
    /// The VCOM that the OTP must hold, in volts or as a code
    #[arg(long, value_name = "VOLTS", allow_hyphen_values = true)]
    expect_vcom: Option<Vcom>,
    /// The user ID that it must hold, or its first bytes
    #[arg(long, value_name = "HEX", value_parser = values::hex_bytes)]
    expect_user_id: Option<Box<[u8]>>,
    /// The waveform version that it must hold
    #[arg(long, value_name = "HEX", value_parser = values::hex_bytes)]
    expect_waveform: Option<Box<[u8]>>,
    /// Also write a JUnit report, one suite a bridge
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

impl Check {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let mut expected = Expectations::default();
        expected.vcom = self.expect_vcom;
        (expected.user_id, expected.waveform_version) =
            (self.expect_user_id.map(Vec::from), self.expect_waveform.map(Vec::from));
        let prepare = |panel: &Panel| expected.vcom.map(|vcom| vcom.code_for(panel.spec().controller)).transpose();
        let mut outcome = gang::on_panels(flags, prepare, |display, _| Ok(report(&display.check(&expected)?)))?;
        if let Some(path) = &self.junit {
            let written = files::replace(path, &junit::render(&outcome.json())?);
            outcome.failure = written.err().or(outcome.failure);
        }
        Ok(outcome)
    }
}

fn report(findings: &[Finding]) -> Report {
    let named = |verdict| {
        findings.iter().filter(|finding| finding.verdict == verdict).map(|finding| finding.name).collect::<Vec<_>>()
    };
    let (passed, failed, skipped) = (named(Verdict::Pass).len(), named(Verdict::Fail), named(Verdict::Skipped).len());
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
    let check =
        |finding: &Finding| json!({ "name": finding.name, "result": finding.verdict, "detail": finding.detail });
    let checks: Vec<_> = findings.iter().map(check).collect();
    let fields = json!({ "passed": passed, "failed": failed.len(), "skipped": skipped, "checks": checks });
    let failure =
        (!failed.is_empty()).then(|| Error::new(ErrorKind::Check, format!("the panel failed: {}", failed.join(", "))));
    Report { failure, ..Report::answer(text, fields) }
}
