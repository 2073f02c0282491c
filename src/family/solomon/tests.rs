//! The bytes are the datasheets' and the vendors' drivers'.

use crate::family::tests::{driver, planned, planned_with};
use crate::family::{OtpOptions, StatusAnswer, Update, for_any, for_controller};
use crate::panel::{Controller, Family, Refresh, Sensor};
use crate::step::{Instruction, notation};
use crate::waveform::{Design, Layout, Waveform};

const WAKE: &str = "reset; 12; wait 10ms; B";

fn full(name: &str) -> String {
    planned(name, Refresh::Full)
}

#[test]
fn the_midas_panels_get_a_host_temperature_and_their_own_frame_rate() {
    assert_eq!(
        full("1in54-rbw"),
        format!(
            "{WAKE}; 74 54; 7E 3B; 01 97 00 00; 3A 11; 3B 0D; 11 03; 44 00 12; 45 00 00 97 00; 3C 01; \
             1A 19 00; 22 91; 20; B; 4E 00; 4F 00 00; 24 <2888 bytes>; 4E 00; 4F 00 00; 26 <2888 bytes>; 22 C7; 20; B"
        )
    );
    assert!(full("2in1-rbw").contains("01 D3 00 00; 3A 0F; 3B 0C; 11 03; 44 00 0C; 45 00 00 D3 00"));
}

#[test]
fn the_seengreat_panel_starts_at_source_8_with_no_offset() {
    assert_eq!(
        full("2in13-rbw"),
        format!(
            "{WAKE}; 01 F9 00 00; 11 03; 44 00 0F; 45 00 00 F9 00; 3C 05; 21 00 80; \
             18 80; 22 B1; 20; B; 2F -> 1; 1B -> 1; \
             4E 00; 4F 00 00; 24 <4000 bytes>; 4E 00; 4F 00 00; 26 <4000 bytes>; 22 C7; 20; B"
        )
    );
}

#[test]
fn the_write_only_panel_gets_our_waveform_and_one_plane() {
    let lut = format!("66 99 66 99 {}FF FF 02{}", "00 ".repeat(16), " 00".repeat(7));
    assert_eq!(
        full("1in54-bw"),
        format!(
            "{WAKE}; 01 C7 00 00; 0C D7 D6 9D; 3A 1A; 3B 08; 11 03; 44 00 18; 45 00 00 C7 00; 3C 33; \
             32 {lut}; 2C A8; 4E 00; 4F 00 00; 24 <5000 bytes>; 22 C7; 20; B"
        )
    );
}

#[test]
fn the_large_panel_masks_its_second_plane_unless_it_holds_the_old_frame() {
    assert!(full("4in2-bw").contains("74 54; 7E 3B; 01 2B 01 00; 11 03; 44 00 31; 45 00 00 2B 01; 3C 01; 21 40;"));
    assert!(planned("4in2-bw-ssd1683", Refresh::Partial).contains("3C 80; 21 00 00;"));
}

#[test]
fn a_factory_partial_refresh_is_one_activation_unless_an_override_must_come_between() {
    assert!(planned("4in2-bw-ssd1683", Refresh::Partial).ends_with("26 <15000 bytes>; 22 FF; 20; B"));
    let split = planned_with("4in2-bw-ssd1683", Refresh::Partial, |drawing, update| {
        drawing.plan(&Update { vcom: Some(0x28), ..update })
    });
    assert!(split.contains("22 B9; 20; B; 2C 28;") && split.ends_with("22 CF; 20; B"), "{split}");
}

#[test]
fn a_trailer_goes_to_its_registers_after_the_load_and_a_given_vcom_beats_it() {
    let trailer = [0x22, 0x17, 0x41, 0x00, 0x32, 0x36];
    let bytes = [super::lut::built_in(Design::Full, Layout::Bytes153, None).lut(), &trailer].concat();
    let waveform = Waveform::from_bytes(&bytes).unwrap();
    for (vcom, sent) in [(None, "2C 36;"), (Some(0x28), "2C 28;")] {
        let steps = planned_with("2in9-bw-ssd1680", Refresh::Full, |drawing, update| {
            drawing.plan(&Update { waveform: Some(&waveform), vcom, ..update })
        });
        let (_, after_load) = steps.split_once("22 B1; 20; B;").unwrap();
        assert!(after_load.contains(&format!("; 3F 22; 03 17; 04 41 00 32; {sent}")), "{steps}");
    }
}

#[test]
fn temperatures_below_zero_are_twos_complement() {
    let steps = planned_with("2in13-rbw", Refresh::Full, |drawing, update| {
        drawing.plan(&Update { celsius: Some(-5), ..update })
    });
    assert!(steps.contains("1A FB 00; 22 91"), "{steps}");
}

#[test]
fn an_external_sensor_is_selected_even_where_the_controller_has_none_of_its_own() {
    let steps = planned_with("2in1-rbw", Refresh::Full, |drawing, update| {
        drawing.plan(&Update { sensor: Sensor::External, ..update })
    });
    assert!(steps.contains("18 48; 22 B1; 20; B") && !steps.contains("; 1A "), "{steps}");
}

#[test]
fn ssd1677_counts_its_columns_in_pixels() {
    // 799 is 031F, and 479 is 01DF.
    let steps = full("4in26-bw-ssd1677");
    assert!(steps.contains("44 00 00 1F 03; 45 00 00 DF 01") && steps.contains("4E 00 00; 4F 00 00; 24 <48000"));
}

#[test]
fn detections_and_sensing_run_with_the_analog_supply_on_and_then_stop_it() {
    let driver = driver("2in1-rbw");
    assert_eq!(
        notation(&driver.reading().unwrap().status().steps),
        "22 C0; 20; B; 14; B; 15 04; B; 2F -> 1; 22 03; 20; B"
    );
    let sense = driver.vcom_sensing().unwrap().measure();
    assert_eq!(notation(&sense.steps), "22 C0; 20; B; 29 49; 28; B; 2D -> 2; 22 03; 20; B");
}

#[test]
fn only_a_known_length_settles_the_probe() {
    let probed = |kept: usize| {
        let reply = [vec![0xA5; kept], vec![0; 250 - kept]].concat();
        (for_any(Family::Solomon).reading().unwrap().silicon().decode)(vec![reply]).unwrap().layout
    };
    assert_eq!(probed(153), Some(Layout::Bytes153));
    assert_eq!([0, 152, 250].map(probed), [None; 3]);
}

#[test]
fn an_undriven_wire_is_no_status() {
    let status = |raw| (for_any(Family::Solomon).reading().unwrap().status().decode)(vec![vec![raw]]).ok();
    assert_eq!([0x00, 0xFF].map(status), [None; 2]);
    let reset_value = status(0x21).unwrap();
    assert!(!reset_value.is_vci_low);
    assert_eq!(
        reset_value.answer,
        StatusAnswer::Register { raw: 0x21, is_hv_ready: false, is_busy: false, chip_id: Some(1) }
    );
}

fn otp(controller: &str, options: &[u8], user_id: [u8; 10]) -> OtpOptions {
    let driver = Controller::named(controller).map_or_else(|_| for_any(Family::Solomon), for_controller);
    (driver.burning().unwrap().held().decode)(vec![options.to_vec(), user_id.to_vec()]).unwrap()
}

#[test]
fn options_split_by_the_controllers_generation() {
    let decode = |length, name| otp(name, &(0..length).collect::<Vec<u8>>(), [0xFF; 10]);
    assert_eq!(decode(8, "SSD1675").waveform_version, Some(vec![6, 7]));
    assert_eq!(decode(11, "SSD1680").display_mode, Some(vec![2, 3, 4, 5, 6]));
    let unknown = decode(11, "unknown");
    assert_eq!((unknown.vcom_code, unknown.waveform_version, unknown.user_id), (1, None, None));
}

#[test]
fn every_opcode_that_burns_on_any_controller_is_known_as_one() {
    let driver = for_any(Family::Solomon);
    let burning: Vec<u8> = (0..=255).filter(|&opcode| driver.burns(&Instruction::new(opcode, []))).collect();
    assert_eq!(burning, [0x08, 0x16, 0x17, 0x2A, 0x30, 0x36, 0x39]);
}

#[test]
fn a_vcom_goes_to_the_first_slot_then_to_the_spare_and_then_nowhere() {
    let driver = driver("2in13-bw-ssd1680");
    let burn = |selection, held| {
        let held = otp("SSD1680", &[selection, held, 1, 2, 3, 4, 5, 6, 7, 8, 9], [0; 10]);
        let burn = driver.burning().unwrap().burn_vcom(&held, 0x3C);
        burn.map(|burn| (notation(&burn.select_spare), notation(&burn.steps), burn.takes_last_slot))
    };
    let value = "22 80; 20; B; 2C 3C; 2A; B; 22 01; 20; B";
    assert_eq!(burn(0x00, 0x00), Ok((String::new(), value.into(), false)));
    let spare = format!("22 80; 20; B; 37 80 01 02 03 04 05 06 07 08 09; 38{}; 36; B; 22 01; 20; B", " 00".repeat(10));
    assert_eq!(burn(0x00, 0x44), Ok((spare, value.into(), true)));
    assert_eq!(burn(0x80, 0x3C), Ok((String::new(), String::new(), false)));
    assert!(burn(0x80, 0x44).is_err());
}

#[test]
fn only_the_chips_whose_datasheets_have_a_spare_slot_burn_a_vcom() {
    let has_spare =
        |name| for_controller(Controller::named(name).unwrap()).burning().unwrap().require_spare_vcom().is_ok();
    assert_eq!(["SSD1619A", "SSD1675", "SSD1680", "SSD1683"].map(has_spare), [true; 4]);
    assert_eq!(["SSD1675B", "SSD1677", "SSD1685"].map(has_spare), [false; 3]);
}
