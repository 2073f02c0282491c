use proptest::prelude::*;

use crate::error::{ErrorKind, Result};
use crate::waveform::drive::{Drive, RowName, Segment};
use crate::waveform::{Rail, Refresh};

const VERSION_1: &str = include_str!("../../../tests/formats/waveform-v1.toml");

/// A letter for each frame.
fn frames(drive: &Drive, name: RowName) -> String {
    let phases = Segment::unrolled(drive.row(name)).into_iter();
    phases.map(|phase| [".", "B", "W", "R"][phase.level as usize].repeat(phase.frames as usize)).collect()
}

fn with(head: &str, row: &str) -> Result<Drive> {
    format!("version = 1\nrefresh = 'partial'\n{head}\n[rows]\nto_black = '1 VSH1'\n{row}").parse()
}

#[test]
fn a_version_1_file_opens_whole() {
    let drive: Drive = VERSION_1.parse().unwrap();
    assert_eq!((drive.refresh(), drive.hertz()), (Refresh::Full, Some(50.0)));
    let rails = [Rail::Vsh1, Rail::Vsh2, Rail::Vsl, Rail::Gate, Rail::Vcom];
    assert_eq!(rails.map(|rail| drive.volts(rail).unwrap()), [11.0, 4.2, -11.0, 15.0, -1.5]);
    assert_eq!(frames(&drive, RowName::ToWhite), "BBWWWWWWWWWWBBWWWWWWWWWWBBBBBBBBBBBBBBBB.");
    assert_eq!(frames(&drive, RowName::ToBlack), "WBWB..WBWB..WBWB..");
    assert_eq!(frames(&drive, RowName::ToRed), "WWWWRRRRRRRRRR");
    assert_eq!([RowName::StayWhite, RowName::StayBlack].map(|name| frames(&drive, name)), ["BW", ""]);
    assert_eq!(drive.conditions.codes["end_option_153"], "07");
    assert_eq!(drive.to_string().parse(), Ok(drive));
}

#[test]
fn letter_case_means_nothing() {
    assert_eq!(VERSION_1.to_uppercase().parse::<Drive>(), VERSION_1.parse());
    assert_eq!(VERSION_1.to_lowercase().parse::<Drive>(), VERSION_1.parse());
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let to_white = "to_white = '1 VSL'";
    for (head, row, wanted) in [
        ("herz = 50", to_white, "line 3: unknown key `herz`"),
        ("hertz = '50'", to_white, "line 3: `hertz` must be a decimal number, with no quotes"),
        ("hertz = nan", to_white, "line 3: NaN Hz is no controller's frame rate"),
        ("volts = { VSL = 11 }", to_white, "line 3: `VSL` must be a negative number of volts"),
        ("volts = { VSH1 = 0x41 }", to_white, "line 3: `vsh1` must be a decimal number, with no quotes"),
        ("", "", "line 4: a partial refresh needs the row `to_white`"),
        ("", "to_red = ''", "line 6: a partial refresh has no row `to_red`"),
        ("", "To_Black = ''", "`to_black` is given twice"),
        ("", "to_white = '1 VLS'", "line 6: unknown level `VLS`"),
        ("", "to_white = '1 VSL 2 VSL'", "line 6: the row needs a comma before `2 VSL`"),
        ("", "to_white = '1.5 VSL'", "line 6: the row needs a level before `.5 VSL`"),
        ("", "to_white = '(1 VSL'", "line 6: the row needs a comma or `)` at its end"),
        ("", "to_white = '(200 VSL) * 200'", "line 6: `to_white` is longer than the limit of 30000 frames"),
        ("", &format!("to_white = '{}'", "(".repeat(9999)), "line 6: brackets may nest only 16 deep"),
    ] {
        let error = with(head, row).unwrap_err();
        assert!(error.to_string().ends_with(wanted), "{error}");
        assert_eq!(error.kind(), ErrorKind::Input);
    }
    let newer = VERSION_1.replace("version = 1", "version = 2\nnew = 0").parse::<Drive>();
    assert_eq!(newer.unwrap_err().to_string(), "line 2: this epd reads only version 1");
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn any_row_is_refused_or_is_written_as_it_was_read(words in "([()*x,| ]|[0-9]{1,10}|[0-9] VSL,|[0-9] ground){0,12}") {
        if let Ok(drive) = with("", &format!("to_white = '{words}'")) {
            prop_assert!(frames(&drive, RowName::ToWhite).len() <= 30_000);
            prop_assert_eq!(drive.to_string().parse(), Ok(drive));
        }
    }

    #[test]
    fn any_code_stays_text(key in "[a-z\"\n\\]\\[=# ]{0,6}", value in "\\PC{0,6}|[\"'\n\\\\]{0,6}") {
        let mut drive: Drive = VERSION_1.parse().unwrap();
        drive.conditions.codes.insert(key, value);
        prop_assert_eq!(drive.to_string().parse(), Ok(drive));
    }
}
