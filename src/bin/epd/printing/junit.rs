//! The result of `epd check` as JUnit XML, with one suite for each bridge.

use std::io;
use std::time::Duration;

use epd::text::{alternatives, fit_for_xml};
use epd::{CheckReport, Error, Finding, Verdict};
use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};

use super::report::StationId;

/// The check of one panel.
pub struct Suite<'a> {
    pub origin: &'a StationId,
    /// The report, or why there is none.
    pub report: Result<&'a CheckReport, &'a Error>,
}

/// Why a test case did not pass.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Problem {
    Failure,
    Error,
    Skipped,
}

impl Problem {
    fn element(self) -> &'static str {
        match self {
            Self::Failure => "failure",
            Self::Error => "error",
            Self::Skipped => "skipped",
        }
    }
}

struct Case {
    name: &'static str,
    problem: Option<Problem>,
    detail: String,
    duration: Duration,
}

impl Suite<'_> {
    fn name(&self) -> String {
        let StationId { station, port, serial, .. } = self.origin;
        let names: Vec<_> = [station, port, serial].into_iter().flatten().map(|name| fit_for_xml(name)).collect();
        if names.is_empty() { "no bridge".into() } else { names.join(" ") }
    }

    fn cases(&self) -> Vec<Case> {
        let case = |finding: &Finding| {
            let problem = match finding.verdict {
                Verdict::Pass => None,
                Verdict::Fail => Some(Problem::Failure),
                Verdict::Skipped => Some(Problem::Skipped),
            };
            Case { name: finding.name, problem, detail: fit_for_xml(&finding.detail), duration: finding.duration }
        };
        match self.report {
            Ok(report) => report.findings.iter().map(case).collect(),
            Err(error) => {
                let detail = fit_for_xml(&error.to_string());
                vec![Case { name: "bridge", problem: Some(Problem::Error), detail, duration: Duration::ZERO }]
            }
        }
    }

    /// What is known of the panel that was tested, so that a report can be traced to it.
    fn properties(&self) -> Vec<(&'static str, String)> {
        let report = self.report.ok();
        let otp = report.and_then(|report| report.otp.as_ref());
        let controllers = report.map(|report| &report.controllers).filter(|controllers| !controllers.is_empty());
        let properties = [
            ("panel", self.origin.panel.as_deref().map(fit_for_xml)),
            ("simulated", Some(self.origin.simulated.to_string())),
            ("controller", controllers.map(|controllers| alternatives(controllers))),
            ("user_id", otp.and_then(|otp| otp.user_id.as_ref()).map(hex::encode)),
            ("vcom_code", otp.and_then(|otp| otp.vcom()).map(|code| format!("0x{code:02X}"))),
            ("vcom_volts", otp.and_then(|otp| otp.vcom_volts).map(|volts| volts.to_string())),
            ("celsius", report.and_then(|report| report.celsius).map(|celsius| celsius.to_string())),
        ];
        properties.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
    }
}

fn seconds(duration: Duration) -> String {
    format!("{:.3}", duration.as_secs_f64())
}

fn write_properties(xml: &mut Writer<Vec<u8>>, suite: &Suite) -> io::Result<()> {
    for (name, value) in suite.properties() {
        xml.create_element("property").with_attributes([("name", name), ("value", &value)]).write_empty()?;
    }
    Ok(())
}

fn write_suite(xml: &mut Writer<Vec<u8>>, suite: &Suite) -> io::Result<()> {
    let name = suite.name();
    let cases = suite.cases();
    let count = |problem| cases.iter().filter(|case| case.problem == Some(problem)).count().to_string();
    let attributes = [
        ("name", name.clone()),
        ("tests", cases.len().to_string()),
        ("failures", count(Problem::Failure)),
        ("errors", count(Problem::Error)),
        ("skipped", count(Problem::Skipped)),
        ("time", seconds(cases.iter().map(|case| case.duration).sum())),
        ("timestamp", humantime::format_rfc3339_seconds(std::time::SystemTime::now()).to_string()),
    ];
    let element =
        xml.create_element("testsuite").with_attributes(attributes.iter().map(|(key, value)| (*key, &**value)));
    let content = |xml: &mut Writer<_>| {
        xml.create_element("properties").write_inner_content(|xml| write_properties(xml, suite))?;
        cases.iter().try_for_each(|case| write_case(xml, &name, case))
    };
    element.write_inner_content(content).map(drop)
}

fn write_case(xml: &mut Writer<Vec<u8>>, suite: &str, case: &Case) -> io::Result<()> {
    let time = seconds(case.duration);
    let element =
        xml.create_element("testcase").with_attributes([("classname", suite), ("name", case.name), ("time", &time)]);
    let Some(problem) = case.problem else { return element.write_empty().map(drop) };
    let why = |xml: &mut Writer<_>| {
        // CI servers show the text, and other tools the attribute.
        let element = xml.create_element(problem.element()).with_attribute(("message", case.detail.as_str()));
        element.write_text_content(BytesText::new(&case.detail)).map(drop)
    };
    element.write_inner_content(why).map(drop)
}

pub fn render(suites: &[Suite]) -> io::Result<Vec<u8>> {
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    xml.create_element("testsuites")
        .write_inner_content(|xml| suites.iter().try_for_each(|suite| write_suite(xml, suite)))?;
    Ok([xml.into_inner(), b"\n".to_vec()].concat())
}

/// The report of a run that tested no panel.
pub fn render_error(error: &Error) -> io::Result<Vec<u8>> {
    render(&[Suite { origin: &StationId::default(), report: Err(error) }])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_serial_and_an_error_stay_text() {
        let origin = StationId { port: Some("1-1".into()), serial: Some("A\"><x\u{1}".into()), ..StationId::default() };
        let error = Error::new(epd::ErrorKind::Bridge, "a & b");
        let xml = String::from_utf8(render(&[Suite { origin: &origin, report: Err(&error) }]).unwrap()).unwrap();
        assert!(xml.contains(r#"<testsuite name="1-1 A&quot;&gt;&lt;x " tests="1" failures="0" errors="1""#), "{xml}");
        assert!(xml.contains(r#"<error message="a &amp; b">a &amp; b</error>"#), "{xml}");
    }
}
