//! A go/no-go test of a panel. It leaves the glass alone, unless it is asked to test a refresh.

mod expectations;
mod refresh;
mod report;

use std::time::Instant;

pub use expectations::Expectations;
pub use report::{CheckReport, Finding, Verdict};

use self::report::Findings;
use super::ram;
use super::readings::{Otp, Status};
use super::runner::Runner;
use super::silicon::{self, IDENTIFY_HINT};
use crate::error::{Error, ErrorKind, Result};
use crate::family::{Driver, Silicon};
use crate::panel::{Sensor, Spec, Vcom};
use crate::session::{OtherFamily, Session};
use crate::text;
use crate::transport::Reads;

const NEEDS_BUSY: &str = "this test needs the BUSY wire";

pub(super) fn check(runner: &mut Runner, expected: &Expectations) -> Result<CheckReport> {
    let panel = runner.panel()?.spec.clone();
    let sensor = runner.sensor()?;
    expected.vcom.map(|vcom| panel.controller.vcom_code(vcom)).transpose()?;
    let mut report = Findings::default();
    report.lap = Some(Instant::now());
    let mut is_proved = false;
    let outcome = runner.job(|session| {
        is_proved = true;
        if check_wiring(session, &mut report)? {
            check_controller(session, &panel, sensor, expected, &mut report)?;
        }
        // A test that failed may have left the controller at work.
        if report.last_failure().is_some() {
            session.abort();
        }
        Ok(())
    });
    match outcome {
        // Wiring that cannot be proved is a fault of the panel under test, and so a finding.
        Err(error) if !is_proved && error.kind() == ErrorKind::Panel && error.source_as::<OtherFamily>().is_none() => {
            report.attempt::<()>("busy", Err(error))?;
        }
        outcome => outcome?,
    }
    let mut tests = report.complete();
    if expected.refresh {
        refresh::test(runner, &mut report)?;
        tests.extend(report.find(refresh::NAME).cloned());
    }
    let mut findings = [tests, expectations::compare(expected, panel.controller, &report)].concat();
    for finding in findings.iter_mut().filter(|finding| expected.strict && finding.verdict == Verdict::Skipped) {
        finding.verdict = Verdict::Fail;
        finding.detail = format!("skipped, which a strict check does not allow: {}", finding.detail);
    }
    if findings.iter().all(|finding| finding.verdict == Verdict::Skipped) {
        let reason = report.reason_to_stop.unwrap_or_default();
        return Err(Error::no_reads(format!("nothing could be tested: there is no BUSY wire, and {reason}"))
            .with_hint("wire BUSY, or look at what `epd pattern` draws"));
    }
    Ok(CheckReport { findings, controllers: report.controllers, otp: report.otp, celsius: report.celsius })
}

/// Says whether the controller can be read.
fn check_wiring(session: &mut Session, report: &mut Findings) -> Result<bool> {
    let driver = session.driver();
    if session.settings().pins.has_busy() {
        let pulse = [driver.wake(), driver.cycle_power()].concat();
        if !report.test("busy", session.run(&pulse), "rises and falls")? {
            return Ok(false);
        }
        let outcome = session.run(&[driver.sleep(), pulse].concat());
        if !report.test("reset", outcome, "wakes the controller from deep sleep")? {
            return Ok(false);
        }
    } else {
        report.add("busy", Verdict::Skipped, NEEDS_BUSY);
        report.add("reset", Verdict::Skipped, NEEDS_BUSY);
    }
    if let Err(write_only) = driver.reading() {
        report.reason_to_stop = Some(write_only.to_string());
        return Ok(false);
    }
    if let Reads::Never(reason) = session.reads() {
        report.reason_to_stop = Some(format!("this host cannot read: {reason}"));
        return Ok(false);
    }
    report.test("reads", silicon::confirm_reads(session), "the controller answers as its family does")
}

fn check_controller(
    session: &mut Session,
    panel: &Spec,
    sensor: Sensor,
    expected: &Expectations,
    report: &mut Findings,
) -> Result<()> {
    let probed = silicon::probe(session).and_then(|mut found| silicon::measure_ram(session, &mut found).map(|_| found));
    let Some(found) = report.attempt("controller", probed)? else { return Ok(()) };
    judge_silicon(panel, &found, report);
    report.controllers = found.controllers.clone();

    let Some(driver) = report.attempt("supply", silicon::wake_as_found(session, Some(panel), &found))? else {
        return Ok(());
    };
    let reading = driver.reading()?;
    let Some(status) = report.attempt("supply", session.ask(reading.status()).map(Status::new))? else { return Ok(()) };
    let side = if status.vci_low { "under" } else { "over" };
    let threshold = f64::from(status.vci_threshold_millivolts) / 1e3;
    report.judge("supply", !status.vci_low, format!("VCI is {side} {threshold} V"));
    let hv = if status.hv_ready { "come up" } else { "do not come up; check the booster" };
    // On some controllers the only sign that they came up is that BUSY came to rest.
    if status.hv_ready && !session.settings().pins.has_busy() {
        report.add("hv", Verdict::Skipped, NEEDS_BUSY);
    } else {
        report.judge("hv", status.hv_ready, format!("the high voltages {hv}"));
    }

    match session.driver().ram_reading() {
        Ok(_) => {
            report.test("ram", ram::test(session, panel), "both planes hold a pattern and its inverse")?;
        }
        Err(lack) => report.add("ram", Verdict::Skipped, lack.to_string()),
    }

    let outcome = session.run(&driver.wake()).and_then(|_| session.ask(reading.otp())).map(Otp::new);
    let Some(otp) = report.attempt("otp", outcome)? else { return Ok(()) };
    judge_otp(panel, &otp, report);
    report.otp = Some(otp);

    check_temperature(session, driver.as_ref(), panel, sensor, report)?;
    if let (Some(_), Ok(sum)) = (expected.crc, driver.waveform_crc()) {
        let outcome = session.run(&driver.wake()).and_then(|_| session.ask(sum.crc()));
        report.crc = report.attempt("expect-crc", outcome)?;
    }
    Ok(())
}

fn check_temperature(
    session: &mut Session,
    driver: &dyn Driver,
    panel: &Spec,
    sensor: Sensor,
    report: &mut Findings,
) -> Result<()> {
    if sensor == Sensor::Internal && !driver.reading()?.has_sensor() {
        report.add("temperature", Verdict::Skipped, "this controller has no sensor");
        return Ok(());
    }
    match report.attempt("temperature", session.ask(driver.reading()?.temperature(sensor)))? {
        Some(Some(celsius)) => {
            let (verdict, rating) = match (&panel.operating_celsius, panel.unrated(celsius)) {
                (Some(range), unrated) => (
                    if unrated.is_none() { Verdict::Pass } else { Verdict::Fail },
                    format!("the panel is rated for {} to {} °C", range.start(), range.end()),
                ),
                (None, Some(_)) if panel.is_held_to_usual_celsius => {
                    (Verdict::Fail, "that is outside the range that most glass is rated for".into())
                }
                (None, _) => (Verdict::Pass, "no rated range is known".into()),
            };
            report.celsius = Some(celsius);
            report.add("temperature", verdict, format!("{celsius:.1} °C, and {rating}"));
        }
        Some(None) => report.judge("temperature", false, format!("the {sensor} sensor gives no temperature")),
        None => {}
    }
    Ok(())
}

fn judge_silicon(panel: &Spec, found: &Silicon, report: &mut Findings) {
    match (silicon::mismatch(panel, found), found.layout, &found.revision) {
        (Some(mismatch), ..) => report.judge("controller", false, format!("{mismatch}; {IDENTIFY_HINT}")),
        (None, Some(layout), _) => {
            let names = text::alternatives(&found.controllers);
            report.judge("controller", true, format!("takes {} bytes of waveform, as {names} does", layout.length()));
        }
        (None, None, Some(revision)) => {
            let detail = format!("its revision is {}, which rules no controller out", text::spaced_hex(revision));
            report.add("controller", Verdict::Skipped, detail);
        }
        (None, None, None) => report.add("controller", Verdict::Skipped, "the probe is unclear"),
    }
}

fn judge_otp(panel: &Spec, otp: &Otp, report: &mut Findings) {
    let vcom = Vcom::describe(otp.vcom_code, otp.vcom_volts);
    let (verdict, detail) = match otp.vcom() {
        Some(_) if otp.vcom_volts.is_some() => (Verdict::Pass, format!("VCOM is {vcom}")),
        Some(_) if panel.vcom.is_some() => {
            (Verdict::Skipped, "it holds no VCOM, which this panel gets from the host".into())
        }
        Some(_) => (Verdict::Fail, format!("VCOM is {vcom}, beyond the table: the OTP may be blank")),
        None if otp.is_programmed == Some(true) => (Verdict::Pass, "its first bank is programmed".into()),
        None => (Verdict::Skipped, "nothing that can be read shows whether it is programmed".into()),
    };
    report.add("otp", verdict, detail);
}
