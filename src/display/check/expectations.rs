//! What a check is told that the OTP must hold, and how that compares with what was read.

use super::report::{Finding, Findings, Verdict};
use crate::display::readings::Otp;
use crate::panel::{Controller, Vcom};

/// What the OTP must hold. One that cannot be read fails.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Expectations {
    /// A code must match exactly, and volts to one step of 25 mV.
    pub vcom: Option<Vcom>,
    /// The user ID, or its first bytes.
    pub user_id: Option<Vec<u8>>,
    /// The whole user ID as text, with zeros after it, as a burn of that text leaves it.
    pub text: Option<String>,
    /// The waveform's version.
    pub waveform_version: Option<Vec<u8>>,
    /// The controller's own sum of its waveforms.
    pub crc: Option<u16>,
    /// Whether a test that cannot run fails, and is not just skipped.
    pub strict: bool,
    /// Whether to draw the test card too, and fail a refresh that is far shorter or longer than the panel's.
    pub refresh: bool,
}

/// What was read, for people, and whether it is what was expected.
struct Comparison {
    text: String,
    matches: bool,
}

pub(super) fn compare(expected: &Expectations, controller: Controller, report: &Findings) -> Vec<Finding> {
    let mut findings = Vec::new();
    let mut add = |name, wanted: String, found: Option<Comparison>| {
        let Comparison { text, matches } =
            found.unwrap_or(Comparison { text: "nothing that could be read".into(), matches: false });
        let verdict = if matches { Verdict::Pass } else { Verdict::Fail };
        findings.push(Finding::new(name, verdict, format!("expected {wanted}, found {text}")));
    };
    let otp = report.otp.as_ref();
    if let Some(wanted) = expected.vcom {
        // The datasheets' tables differ by one code for the same volts.
        let slack = u8::from(matches!(wanted, Vcom::Volts(_)));
        let found = otp.and_then(Otp::vcom).map(|code| Comparison {
            text: Vcom::describe(code, controller.vcom_volts(code)),
            matches: controller.vcom_code(wanted).is_ok_and(|wanted| wanted.abs_diff(code) <= slack),
        });
        add("expect-vcom", wanted.to_string(), found);
    }
    if let Some(wanted) = &expected.user_id {
        let id = otp.and_then(|otp| otp.user_id.as_ref());
        add(
            "expect-user-id",
            hex::encode(wanted),
            id.map(|id| Comparison { text: hex::encode(id), matches: id.starts_with(wanted) }),
        );
    }
    if let Some(wanted) = &expected.text {
        let found = otp.and_then(|otp| otp.user_id.as_deref()).map(|id| {
            let length = id.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
            Comparison {
                text: format!("\"{}\"", id[..length].escape_ascii()),
                matches: id[..length] == *wanted.as_bytes(),
            }
        });
        add("expect-text", format!("\"{}\"", wanted.as_bytes().escape_ascii()), found);
    }
    if let Some(wanted) = &expected.waveform_version {
        let version = otp.and_then(|otp| otp.waveform_version.as_ref());
        let found = version.map(|version| Comparison { text: hex::encode(version), matches: version == wanted });
        add("expect-waveform", hex::encode(wanted), found);
    }
    let unread_crc = report.find("expect-crc");
    if let Some(wanted) = expected.crc.filter(|_| unread_crc.is_none()) {
        let found = report.crc.map(|crc| Comparison { text: format!("{crc:04x}"), matches: crc == wanted });
        add("expect-crc", format!("{wanted:04x}"), found);
    }
    findings.extend(unread_crc.cloned());
    findings
}
