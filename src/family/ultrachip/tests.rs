//! The bytes are the datasheets' and the vendors' drivers'.

use crate::catalogue::Panel;
use crate::error::ErrorKind;
use crate::family::tests::{driver, planned, planned_with};
use crate::family::{Update, for_any};
use crate::frame::{Frame, Ink};
use crate::panel::{Family, Refresh};
use crate::step::{Instruction, notation};

const LARGE: &str = "7in5-bw-uc8179";

#[test]
fn a_full_refresh_powers_on_writes_both_planes_and_powers_off() {
    assert_eq!(
        planned(LARGE, Refresh::Full),
        "reset; 06 17 17 28 17; 01 07 07 28 17; 00 1F; 61 03 20 01 E0; 15 00; 50 10 07; 60 22; 04; B; \
         40; B; -> 2; 10 <48000 bytes>; 13 <48000 bytes>; 12; B; 02; B"
    );
    assert_eq!(notation(&driver(LARGE).sleep()), "02; B; 07 A5");
}

#[test]
fn quick_refreshes_force_the_temperatures_at_which_the_otp_keeps_them() {
    assert!(planned(LARGE, Refresh::Fast).contains("04; B; 40; B; -> 2; 06 27 27 18 17; E0 02; E5 5A; 10 <"));
    let partial = planned(LARGE, Refresh::Partial);
    assert!(partial.contains("50 90 07;") && partial.contains("-> 2; E0 02; E5 6E; 10 <"), "{partial}");
}

#[test]
fn the_sensor_is_read_first_where_the_vendor_forces_before_power_on() {
    let fast = planned("GDEY075T7", Refresh::Fast);
    assert!(fast.contains("04; B; 40; B; -> 2; 02; B; E0 02; E5 5A; 04; B; 10 <"), "{fast}");
}

#[test]
fn a_border_and_a_temperature_change_only_their_own_bits() {
    let steps = planned_with(LARGE, Refresh::Full, |drawing, update| {
        drawing.plan(&Update { border: Ink::Black, celsius: Some(-5), ..update })
    });
    assert!(steps.contains("50 20 07;") && steps.contains("04; B; E0 02; E5 FB; 10 <"), "{steps}");
}

#[test]
fn colour_panels_pack_each_ink_as_its_code() {
    use Ink::{Black, Blue, Green, Orange, Red, White, Yellow};
    let packed = |name: &str, inks: &[Ink]| {
        let panel = Panel::find(name).unwrap();
        let frame = Frame::from_fn(panel.width(), panel.height(), |x, _| inks[x as usize % inks.len()]);
        driver(name).drawing().unwrap().pack(&frame, Refresh::Full).first
    };
    assert_eq!(packed("2in13-rybw-jd79661", &[Black, White, Yellow, Red])[0], 0b00_01_10_11);
    assert_eq!(packed("7in3-spectra6", &[Black, White, Yellow, Red, Blue, Green])[..3], [0x01, 0x23, 0x56]);
    assert_eq!(packed("epd5in65f", &[Black, White, Green, Blue, Red, Yellow, Orange])[..4], [0x01, 0x23, 0x45, 0x60]);
}

#[test]
fn the_partial_window_of_one_controller_burns_on_another() {
    let burns = |name, opcode| driver(name).burns(&Instruction::new(opcode, []));
    assert!(burns(LARGE, 0xA0) && burns(LARGE, 0xA1) && burns("7in3-spectra6", 0x90));
    assert!(!burns(LARGE, 0x90));
    assert!(for_any(Family::UltraChip).burns(&Instruction::new(0x90, [])));
}

#[test]
fn what_the_family_lacks_is_a_usage_error_or_a_missing_read() {
    let driver = driver(LARGE);
    assert_eq!(driver.burning().err().unwrap().kind(), ErrorKind::Usage);
    assert_eq!(driver.ram_reading().err().unwrap().kind(), ErrorKind::NoReads);
    assert_eq!(driver.waveform_crc().err().unwrap().kind(), ErrorKind::NoReads);
}

#[test]
fn a_file_may_use_the_datasheets_names_and_drop_the_resolution() {
    let file = tempfile::NamedTempFile::with_suffix(".json").unwrap();
    let registers = r#"["PSR: 9F", "btst: 17 17 1F", "CDI: 97", "TRES: null"]"#;
    let text = format!(r#"{{"controller": "IL0373", "width": 128, "height": 296, "registers": {registers}}}"#);
    std::fs::write(&file, text).unwrap();
    let panel = Panel::load(&file).unwrap();
    assert_eq!(panel.controller().name(), "UC8151");
    assert_eq!(notation(&panel.driver().drawing().unwrap().configure()), "reset; 00 9F; 06 17 17 1F; 50 97");
}
