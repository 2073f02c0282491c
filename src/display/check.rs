//! A go/no-go test of a panel. It leaves the glass alone.

use super::Display;
use super::session::Session;
use super::silicon::{self, Silicon};
use crate::error::{Error, ErrorKind, Result};
use crate::panel::{Controller, Spec, Vcom};
use crate::ssd16xx::{Otp, inspect, setup};
use crate::text::named;

/// What the OTP must hold. One that cannot be read fails.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Expectations {
    /// A code must match exactly, and volts to one step of 25 mV.
    pub vcom: Option<Vcom>,
    /// The user ID, or its first bytes.
    pub user_id: Option<Vec<u8>>,
    /// The waveform's version.
    pub waveform_version: Option<Vec<u8>>,
}

/// How one test ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It ran, and all was well.
    Pass,
    /// It ran and found a fault, or an expectation could not be confirmed.
    Fail,
    /// It could not run.
    Skipped,
}

named!(Verdict, "verdict", { "pass" => Pass, "fail" => Fail, "skipped" => Skipped });

/// One line of a check.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What was tested, such as `busy` or `ram`.
    pub name: &'static str,
    /// How it ended.
    pub verdict: Verdict,
    /// What was seen, or why it failed or was skipped.
    pub detail: String,
}

const TESTS: [&str; 9] = ["busy", "reset", "reads", "controller", "supply", "hv", "ram", "otp", "temperature"];

/// Collects findings in the order of [`TESTS`].
#[derive(Default)]
struct Report(Vec<Finding>);

impl Report {
    fn add(&mut self, verdict: Verdict, detail: impl Into<String>) {
        self.0.push(Finding { name: TESTS[self.0.len()], verdict, detail: detail.into() });
    }

    fn judge(&mut self, passed: bool, detail: impl Into<String>) {
        self.add(if passed { Verdict::Pass } else { Verdict::Fail }, detail);
    }

    /// A fault of the panel fails the test and gives `None`. A fault of the host or the bridge ends the check.
    fn attempt<T>(&mut self, outcome: Result<T>) -> Result<Option<T>> {
        match outcome {
            Err(error) if matches!(error.kind(), ErrorKind::Panel | ErrorKind::NoReads | ErrorKind::Check) => {
                self.add(Verdict::Fail, error.hint().map_or(error.to_string(), |hint| format!("{error}; {hint}")));
                Ok(None)
            }
            outcome => outcome.map(Some),
        }
    }

    /// Whether it passed.
    fn test<T>(&mut self, outcome: Result<T>, seen: &str) -> Result<bool> {
        Ok(self.attempt(outcome)?.inspect(|_| self.add(Verdict::Pass, seen)).is_some())
    }

    fn skip_the_rest(&mut self, reason: &str) {
        (self.0.len()..TESTS.len()).for_each(|_| self.add(Verdict::Skipped, reason));
    }
}

impl Display {
    /// Tests the wiring, the supply, RAM, the OTP and the sensor. A faulty panel is no error: it gives
    /// findings with [`Verdict::Fail`].
    pub fn check(&mut self, expected: &Expectations) -> Result<Vec<Finding>> {
        let panel = self.panel()?.spec().clone();
        expected.vcom.map(|vcom| vcom.code_for(panel.controller)).transpose()?;
        let (mut report, mut otp) = (Report::default(), None);
        let outcome = self.job(|session, _| {
            if let Some(silicon) = session.check_wiring(&panel, &mut report)? {
                otp = session.check_controller(&panel, silicon, &mut report)?;
            }
            // A test that failed may have left the controller at work, which the error's way out handles.
            let failure = report.0.iter().find(|finding| finding.verdict == Verdict::Fail);
            failure.map_or(Ok(()), |finding| Err(Error::new(ErrorKind::Check, finding.name)))
        });
        match outcome {
            Err(error) if error.kind() == ErrorKind::Check => report.skip_the_rest(&format!("the {error} test failed")),
            outcome => outcome?,
        }
        Ok(report.0.into_iter().chain(compare(expected, otp.as_ref())).collect())
    }
}

impl Session<'_> {
    fn check_wiring(&mut self, panel: &Spec, report: &mut Report) -> Result<Option<Silicon>> {
        let pulse = [setup::wake(Some(panel.controller)), inspect::pulse_busy()].concat();
        if !report.test(self.run(&pulse), "rises and falls")?
            || !report
                .test(self.run(&[&[setup::sleep()], &pulse[..]].concat()), "wakes the controller from deep sleep")?
        {
            return Ok(None);
        }
        if let Err(write_only) = silicon::require_readable(panel) {
            report.skip_the_rest(&write_only.to_string());
            return Ok(None);
        }
        Ok(report
            .attempt(self.identify(Some(panel)))?
            .inspect(|_| report.add(Verdict::Pass, "the status has the family's ID")))
    }

    fn check_controller(&mut self, panel: &Spec, silicon: Silicon, report: &mut Report) -> Result<Option<Otp>> {
        match silicon.layout {
            Some(layout) => {
                let found = format!(
                    "takes {} bytes of waveform, as {} does",
                    layout.length(),
                    Controller::names_with_layout(layout)
                );
                report.judge(panel.layouts().contains(&layout), found);
            }
            None => report.add(Verdict::Skipped, "the probe is unclear"),
        }

        let Some(status) = report.attempt(self.status(silicon))? else { return Ok(None) };
        report.judge(!status.vci_low, if status.vci_low { "VCI is under 2.3 V" } else { "VCI is over 2.3 V" });
        let hv = if status.hv_ready {
            "the high voltages come up"
        } else {
            "the high voltages do not come up; check the booster"
        };
        report.judge(status.hv_ready, hv);

        report.test(self.check_ram(panel), "both planes hold a pattern and its inverse")?;

        let Some(otp) = report.attempt(self.run(&setup::wake(silicon.like)).and_then(|_| self.otp(silicon)))? else {
            return Ok(None);
        };
        let vcom = Vcom::describe(otp.vcom_code, otp.vcom_volts);
        match (otp.vcom_volts, panel.vcom) {
            (Some(_), _) => report.add(Verdict::Pass, format!("VCOM is {vcom}")),
            (None, Some(_)) => report.add(Verdict::Skipped, "it holds no VCOM, which this panel gets from the host"),
            (None, None) => {
                report.add(Verdict::Fail, format!("VCOM is {vcom}, beyond the table: the OTP may be blank"))
            }
        }

        let (low, high) = panel.operating_celsius.clone().into_inner();
        match report.attempt(self.temperature(silicon))? {
            Some(Some(celsius)) => {
                let rated = (f64::from(low)..=f64::from(high)).contains(&celsius);
                report.judge(rated, format!("{celsius:.1} °C, and the panel is rated for {low} to {high} °C"));
            }
            Some(None) if panel.controller.sensor => report.add(Verdict::Fail, "the sensor gives no temperature"),
            Some(None) => report.add(Verdict::Skipped, format!("{} has no sensor", panel.controller.name)),
            None => {}
        }
        Ok(Some(otp))
    }

    /// Each byte differs from its neighbours and from the other plane, and each bit takes both values.
    fn check_ram(&mut self, panel: &Spec) -> Result<()> {
        self.run(&setup::configure(panel))?;
        for inversion in [0x00, 0xFF] {
            let byte = |at: u32| (at % 251) as u8 ^ inversion;
            let planes = [0, 100].map(|start| (start..start + panel.row_bytes() * panel.height).map(byte).collect());
            self.run(&setup::write(panel, &planes))?;
            self.verify_ram(panel, &planes)?;
        }
        Ok(())
    }
}

fn compare(expected: &Expectations, otp: Option<&Otp>) -> impl Iterator<Item = Finding> {
    let finding = |name, wanted: String, found: Option<(bool, String)>| {
        let (matches, found) = found.unwrap_or((false, "nothing that could be read".into()));
        Finding {
            name,
            verdict: if matches { Verdict::Pass } else { Verdict::Fail },
            detail: format!("expected {wanted}, found {found}"),
        }
    };
    let vcom = expected.vcom.map(|wanted| {
        // The datasheets' tables differ by one code for the same volts.
        let slack = u8::from(matches!(wanted, Vcom::Volts(_)));
        let matches = |otp: &Otp| wanted.table_code().is_ok_and(|code| code.abs_diff(otp.vcom_code) <= slack);
        finding(
            "expect-vcom",
            wanted.to_string(),
            otp.map(|otp| (matches(otp), Vcom::describe(otp.vcom_code, otp.vcom_volts))),
        )
    });
    let user_id = expected.user_id.as_ref().map(|wanted| {
        let found = otp.and_then(|otp| otp.user_id.as_ref());
        finding(
            "expect-user-id",
            hex::encode(wanted),
            found.map(|found| (found.starts_with(wanted), hex::encode(found))),
        )
    });
    let version = expected.waveform_version.as_ref().map(|wanted| {
        let found = otp.and_then(|otp| otp.waveform_version.as_ref());
        finding("expect-waveform", hex::encode(wanted), found.map(|found| (found == wanted, hex::encode(found))))
    });
    [vcom, user_id, version].into_iter().flatten()
}
