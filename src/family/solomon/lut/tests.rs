use proptest::prelude::*;

use super::*;
use crate::testing::seeded;
use crate::waveform::{Phase, plot};

fn padded(parts: &[(usize, &[u8])], length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    parts.iter().for_each(|(at, part)| bytes[*at..at + part.len()].copy_from_slice(part));
    bytes
}

fn drive(waveform: &Waveform, row: usize) -> Vec<(Level, u32)> {
    waveform.rows()[row].phases().map(|Phase { level, frames }| (level, frames)).collect()
}

#[test]
fn our_30_byte_designs_are_the_worked_examples() {
    let full = built_in(Design::Full, Layout::Bytes30, None);
    assert_eq!(full.lut(), padded(&[(0, &[0x66, 0x99, 0x66, 0x99]), (20, &[0xFF, 0xFF, 0x02])], 30));
    assert_eq!(built_in(Design::Partial, Layout::Bytes30, None).lut(), padded(&[(0, &[0x18]), (20, &[0x1F])], 30));
    // 62 frames of 226 lines at 62 us.
    let registers = RegisterValues::from([(0x3A, vec![0x1A]), (0x3B, vec![0x08])]);
    assert_eq!(full.duration(hertz_on(&full, &Glass { gates: 200, has_accent: false, registers })).as_millis(), 868);
}

#[test]
fn every_design_is_valid_and_balanced_in_every_layout_that_it_suits() {
    for design in [Design::Full, Design::Partial, Design::Grey, Design::Still] {
        for layout in LAYOUTS.iter().copied().filter(|&layout| has_design(design, layout)) {
            let waveform = built_in(design, layout, None);
            assert_eq!(waveform.imbalance(), None, "{design} in {layout:?}");
            assert_eq!(Waveform::from_bytes(waveform.bytes()), Ok(waveform), "{design} in {layout:?}");
        }
    }
}

#[test]
fn shared_timing_repeats_once_more_than_its_count() {
    // Row 1, group 0: A is VSH1, B is VSL; 3 and 5 frames; RP 1.
    let waveform = Waveform::from_bytes(&padded(&[(7, &[0b0110_0000]), (35, &[3, 5, 0, 0, 1])], 70)).unwrap();
    assert_eq!(drive(&waveform, 1), [(Level::Vsh1, 3), (Level::Vsl, 5), (Level::Vsh1, 3), (Level::Vsl, 5)]);
    assert_eq!(waveform.net_frames(), [0.0, -4.0, 0.0, 0.0]);
    // ((1 + 2) x 2 + (3 + 4) x 3) x 4
    assert_eq!(Waveform::from_bytes(&padded(&[(60, &[1, 2, 1, 3, 4, 2, 3])], 153)).unwrap().frames(), 108);
}

#[test]
fn own_timing_counts_are_literal() {
    let lut = padded(&[(168, &[2, 0x40 | 10, 0x80 | 4, 0xC0 | 9, 0, 1, 0]), (224, &[0x0A])], 227);
    let waveform = Waveform::from_bytes(&lut).unwrap();
    assert_eq!(drive(&waveform, 0), [(Level::Vsh1, 10), (Level::Vsl, 4), (Level::Vsh1, 10), (Level::Vsl, 4)]);
    assert_eq!(waveform.hertz(), Some(62.5));
}

#[test]
fn a_red_row_cancels_when_weighted_by_volts() {
    // 106 frames at 15 V, 327 at -15 V and 614 at 5.4 V.
    let timing = [106, 255, 72, 255, 0, 255, 104];
    let bytes = padded(&[(21, &[0b0110_1011, 0b1111_0000]), (35, &timing), (70, &[0x17, 0x41, 0xAC, 0x32])], 76);
    let waveform = Waveform::from_bytes(&bytes).unwrap();
    assert!(waveform.net_frames()[3].abs() < 0.1);
    assert_eq!(waveform.imbalance(), None);
}

#[test]
fn an_imbalance_is_harmful_only_past_32_frames_and_30_percent() {
    let harmful = |driven, resting| {
        let lut = padded(&[(0, &[0x40]), (35, &[driven, resting])], 70);
        Waveform::from_bytes(&lut).unwrap().imbalance().unwrap().is_harmful()
    };
    assert_eq!([harmful(32, 0), harmful(33, 0), harmful(60, 140), harmful(61, 139)], [false, true, false, true]);
}

#[test]
fn voltages_beyond_the_tables_are_refused() {
    let with = |trailer: [u8; 6]| Waveform::from_bytes(&padded(&[(60, &[9]), (153, &trailer)], 159));
    assert_eq!(with([0x22, 0x17, 0x41, 0x00, 0x32, 0x36]).unwrap().vcom(), Some(0x36));
    for (trailer, name) in [
        ([0x22, 0x18, 0x41, 0x00, 0x32, 0x36], "VGH"),
        ([0x22, 0x17, 0x4C, 0x00, 0x32, 0x36], "VSH1"),
        ([0x22, 0x17, 0x41, 0xCF, 0x32, 0x36], "VSH2"),
        ([0x22, 0x17, 0x41, 0x00, 0x3C, 0x36], "VSL"),
        ([0x22, 0x17, 0x41, 0x00, 0x32, 0x79], "VCOM"),
    ] {
        assert!(with(trailer).unwrap_err().to_string().contains(name), "{name}");
    }
}

#[test]
fn each_controller_has_its_own_voltage_table() {
    let ssd1675 = |gate, vsl| Waveform::from_bytes(&padded(&[(35, &[9]), (70, &[gate, 0x41, 0xA8, vsl])], 76)).is_ok();
    let ssd1680 =
        |gate, vsl| Waveform::from_bytes(&padded(&[(60, &[9]), (154, &[gate, 0x41, 0xA8, vsl, 0x36])], 159)).is_ok();
    assert_eq!([ssd1675(0x19, 0x32), ssd1675(0x17, 0x0A), ssd1675(0x00, 0x32)], [true, false, false]);
    assert_eq!([ssd1680(0x19, 0x32), ssd1680(0x17, 0x0A), ssd1680(0x00, 0x32)], [false, true, true]);
    let swapped = padded(&[(35, &[9]), (70, &[0x17, 0xA8, 0x41, 0x32])], 76);
    assert_eq!(Waveform::from_bytes(&swapped).unwrap_err().to_string(), "VSH2, 15 V, is above VSH1, 5 V");
}

#[test]
fn thirty_bytes_with_timing_from_byte_16_are_not_ours() {
    let refusal = Waveform::from_bytes(&padded(&[(0, &[0x66, 0x99]), (16, &[9; 8])], 30)).unwrap_err();
    assert!(refusal.to_string().contains("IL3895"), "{refusal}");
}

#[test]
fn a_waveform_is_a_hazard_past_ten_thousand_frames() {
    let hazard = |runs: u8| Waveform::from_bytes(&padded(&[(35, &[100, 0, 0, 0, runs - 1])], 70)).unwrap().hazard();
    assert_eq!(hazard(100), None);
    assert!(hazard(101).unwrap().contains("10100 frames"));
}

#[test]
fn a_full_design_of_any_length_is_balanced_and_about_that_long() {
    for frames in crate::waveform::FULL_FRAMES {
        for &layout in &LAYOUTS[1..] {
            let waveform = built_in(Design::Full, layout, Some(frames));
            assert_eq!(waveform.imbalance(), None);
            assert!((frames..frames + 18).contains(&waveform.frames()), "{frames} in {layout:?}");
        }
    }
}

#[test]
fn a_leading_opcode_is_dropped() {
    let partial = built_in(Design::Partial, Layout::Bytes30, None);
    assert_eq!(Waveform::from_bytes(&[&[0x32], partial.lut()].concat()), Ok(partial.clone()));
    assert!(Waveform::from_bytes(&[partial.lut(), &[0]].concat()).is_err());
}

#[test]
fn a_title_stays_text_in_svg() {
    let svg = plot::svg(&built_in(Design::Full, Layout::Bytes70, None), "</text><script>&\u{1}");
    assert!(svg.contains("&lt;/text&gt;&lt;script&gt;&amp; : 82 frames"), "{svg}");
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_bytes_of_a_valid_length_are_kept_or_blamed(
        bytes in prop::sample::select(vec![30, 31, 70, 76, 100, 107, 105, 112, 153, 159, 227, 233])
            .prop_flat_map(|length| prop::collection::vec(any::<u8>(), length)),
    ) {
        match Waveform::from_bytes(&bytes) {
            Ok(waveform) => {
                prop_assert!(bytes.ends_with(waveform.bytes()));
                prop_assert!(waveform.imbalance().is_none_or(|worst| worst.share.is_finite()));
                prop_assert!(!waveform.duration(None).is_zero());
            }
            Err(error) => prop_assert_eq!(error.kind(), crate::ErrorKind::Input),
        }
    }
}
