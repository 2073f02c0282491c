use std::time::Duration;

use super::*;
use crate::error::ErrorKind;
use crate::panel::Refresh::{Fast, Full, Grey, Partial};
use crate::waveform::Design;

const PLAIN: &str = r#"{"extends": "2in13-bw-ssd1680", "fast_celsius": 100}"#;
const VENDORS: &str = r#"{"extends": "2in9-bw-ssd1680", "full": "vendor", "vendor_waveform": "theirs.h",
                          "partial": "host", "fast_celsius": null}"#;

/// A request, and the state that it meets.
struct Situation {
    panel: Panel,
    options: DrawOptions,
    remembered: Remembered,
    last: Option<Shown>,
}

impl Situation {
    fn new(file: &str, refresh: Refresh) -> Self {
        let saved = tempfile::NamedTempFile::with_suffix(".json").unwrap();
        std::fs::write(&saved, file).unwrap();
        let options = DrawOptions { refresh, ..DrawOptions::default() };
        Self { panel: Panel::load(&saved).unwrap(), options, remembered: Remembered::default(), last: None }
    }

    /// The waveforms in these tests differ in nothing but which design they are.
    fn given(mut self, design: Design) -> Self {
        self.options.waveform = self.panel.built_in_waveform(design);
        self
    }

    fn remembering(mut self, refresh: Refresh, design: Design) -> Self {
        self.remembered.waveforms.insert(refresh, self.panel.built_in_waveform(design).unwrap());
        self
    }

    fn after_a_full_refresh(mut self) -> Self {
        let options = DrawOptions { refresh: Full, waveform: None, ..self.options.clone() };
        self.last = self.resolve_as(&options, 0x0F).unwrap().map(|resolution| resolution.shown);
        self
    }

    fn resolve_as(&self, options: &DrawOptions, pixels: u8) -> Result<Option<Resolution>> {
        let planes = Planes { first: vec![pixels], second: Vec::new() };
        let now = Time::after(Duration::from_secs(if self.last.is_some() { 60 } else { 0 }));
        let request = Request { panel: &self.panel, options, planes: &planes, address: 0, now };
        resolve(&request, &self.remembered, self.last.as_ref())
    }

    fn resolve(&self) -> Result<Resolution> {
        self.resolve_as(&self.options, 0xF0).map(Option::unwrap)
    }
}

#[test]
fn each_request_gets_its_refresh_and_its_waveform() {
    let plain = |refresh| Situation::new(PLAIN, refresh);
    let vendors = |refresh| Situation::new(VENDORS, refresh);
    let table = [
        (plain(Full), Full, None),
        (plain(Fast), Fast, None),
        (plain(Partial), Full, None),
        (plain(Partial).after_a_full_refresh(), Partial, None),
        (plain(Full).given(Design::Full).remembering(Full, Design::Still), Full, Some(Design::Full)),
        (plain(Grey).remembering(Full, Design::Still), Grey, None),
        (plain(Partial).given(Design::Partial), Full, None),
        (plain(Partial).given(Design::Partial).remembering(Full, Design::Still), Full, Some(Design::Still)),
        (plain(Partial).given(Design::Partial).after_a_full_refresh(), Partial, Some(Design::Partial)),
        (plain(Partial).remembering(Partial, Design::Still).after_a_full_refresh(), Partial, Some(Design::Still)),
        (vendors(Full).given(Design::Full), Full, Some(Design::Full)),
        (vendors(Partial).given(Design::Partial).remembering(Full, Design::Full), Full, Some(Design::Full)),
    ];
    for (number, (case, refresh, design)) in table.into_iter().enumerate() {
        let resolution = case.resolve().unwrap();
        assert_eq!(resolution.refresh, refresh, "row {number}");
        assert_eq!(resolution.waveform, design.and_then(|design| case.panel.built_in_waveform(design)), "row {number}");
        assert_eq!(resolution.full_because.is_some(), refresh != case.options.refresh, "row {number}");
        assert_eq!(resolution.previous, (refresh == Partial).then(|| vec![0x0F]), "row {number}");
    }
}

#[test]
fn without_its_vendors_full_waveform_a_panel_gets_no_refresh_of_any_kind() {
    for case in [
        Situation::new(VENDORS, Full),
        Situation::new(VENDORS, Partial).given(Design::Partial),
        Situation::new(VENDORS, Partial).remembering(Partial, Design::Partial),
    ] {
        assert_eq!(case.resolve().unwrap_err().kind(), ErrorKind::Usage);
    }
}

#[test]
fn a_given_vcom_beats_the_remembered_one_which_alone_is_noted() {
    let mut case = Situation::new(PLAIN, Full);
    case.remembered.vcom = Some(0x28);
    let remembered = case.resolve().unwrap();
    assert_eq!(remembered.vcom, Some(0x28));
    assert_eq!(remembered.notes, ["using the remembered VCOM, -1 V (0x28), until `epd init`"]);
    case.options.vcom = Some(Vcom::Volts(-1.5));
    let given = case.resolve().unwrap();
    assert_eq!((given.vcom, given.notes.len()), (Some(0x3C), 0));
}

#[test]
fn a_hazard_is_refused_when_it_is_given_and_warned_of_when_it_is_remembered() {
    // The first row drives 60 frames towards black, and never back.
    let mut lut = vec![0; 153];
    lut[0] = 0x40;
    lut[60] = 60;
    let one_way = Waveform::from_bytes(&lut).unwrap();
    let mut case = Situation::new(PLAIN, Full);
    case.remembered.waveforms.insert(Full, one_way.clone());
    let resolution = case.resolve().unwrap();
    assert!(resolution.is_forced && resolution.warnings[0].contains("+60 frames"));
    case.options.waveform = Some(one_way);
    assert_eq!(case.resolve().unwrap_err().kind(), ErrorKind::Input);
    case.options.force = true;
    assert!(case.resolve().unwrap().is_forced);
}

#[test]
fn the_same_frame_is_skipped_only_on_request_and_with_the_same_overrides() {
    let mut case = Situation::new(PLAIN, Full).after_a_full_refresh();
    let is_skipped = |case: &Situation| case.resolve_as(&case.options, 0x0F).unwrap().is_none();
    assert!(!is_skipped(&case));
    case.options.if_changed = true;
    assert!(is_skipped(&case));
    assert!(!is_skipped(&case.remembering(Full, Design::Full)));
}
