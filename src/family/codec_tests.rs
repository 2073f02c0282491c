//! Every layout's codec, there and back.

use proptest::prelude::*;

use super::{solomon, ultrachip};
use crate::error::Result;
use crate::waveform::{Drive, Layout, Level, Phase, Refresh, RegisterValues, RowMode, RowName, Segment, Waveform};

fn encode(drive: &Drive, layout: Layout) -> Result<Waveform> {
    if layout.is_table_set() {
        let groups = layout.length() / 5 / ultrachip::lut::groups::group_bytes(layout);
        ultrachip::lut::encode(drive, RowName::BY_CHANGE, layout, groups)
    } else {
        let glass = solomon::lut::Glass { gates: 296, has_accent: false, registers: RegisterValues::new() };
        solomon::lut::from_drive(drive, layout, &glass)
    }
}

/// The level in each frame, up to the last that drives.
fn levels(phases: impl IntoIterator<Item = Phase>) -> Vec<Level> {
    let mut levels: Vec<_> = phases.into_iter().flat_map(|phase| vec![phase.level; phase.frames as usize]).collect();
    while levels.pop_if(|level| *level == Level::Ground).is_some() {}
    levels
}

fn holds(waveform: &Waveform, drive: &Drive) -> bool {
    let mut rows = waveform.rows().iter().zip(RowName::BY_CHANGE);
    let frames = RowName::BY_CHANGE[..waveform.rows().len()].iter().map(|&name| Segment::frames(drive.row(name))).max();
    frames == Some(waveform.frames().into())
        && rows.all(|(row, name)| levels(row.phases()) == levels(Segment::unrolled(drive.row(name))))
}

fn any_row() -> impl Strategy<Value = Vec<Segment>> {
    let level = prop::sample::select(vec![Level::Ground, Level::Vsh1, Level::Vsl]);
    let frames = prop_oneof![8 => 1..20_u32, 1 => 20..300_u32];
    let phase = (frames, level).prop_map(|(frames, level)| Segment::phase(frames, level));
    let segment = phase.prop_recursive(2, 6, 2, |inner| {
        (prop::collection::vec(inner, 1..3), 1..4_u32).prop_map(|(body, runs)| Segment::Repeat { body, runs })
    });
    prop::collection::vec(segment, 1..3)
}

#[test]
fn a_repeat_that_the_rows_share_is_kept_and_a_long_phase_is_split() {
    let row = |first, second| {
        let body = vec![Segment::phase(3, first), Segment::phase(3, second)];
        vec![Segment::Repeat { body, runs: 40 }, Segment::phase(270, second)]
    };
    let rows = [(RowName::ToWhite, row(Level::Vsh1, Level::Vsl)), (RowName::ToBlack, row(Level::Vsl, Level::Vsh1))];
    let waveform = encode(&Drive::new(Refresh::Partial, rows), Layout::Bytes70).unwrap();
    // Each group's timing is four lengths, and one less than its runs.
    let timing = waveform.lut()[35..].chunks(5).map(|group| (&group[..4], u32::from(group[4]) + 1));
    let frames: Vec<_> =
        timing.map(|(lengths, runs)| runs * lengths.iter().map(|&n| u32::from(n)).sum::<u32>()).collect();
    assert_eq!(frames, [240, 270, 0, 0, 0, 0, 0]);
}

proptest! {
    #![proptest_config(crate::testing::seeded())]

    #[test]
    fn a_drive_comes_back_from_every_layout_or_is_told_its_limit(
        rows in prop::collection::vec(any_row(), 1..5),
    ) {
        let drive = Drive::new(Refresh::Partial, RowName::BY_CHANGE.into_iter().zip(rows));
        for &layout in Layout::ALL {
            match encode(&drive, layout) {
                Ok(waveform) => {
                    prop_assert!(holds(&waveform, &drive), "{layout:?}");
                    let back: Drive = waveform.drive(Refresh::Partial).to_string().parse().unwrap();
                    prop_assert!(holds(&waveform, &back), "{layout:?}: {back}");
                }
                Err(error) => prop_assert!(error.to_string().ends_with("that the controller holds"), "{error}"),
            }
        }
    }

    #[test]
    fn whatever_a_layout_holds_is_packed_into_it_again(
        layout in prop::sample::select(Layout::ALL),
        // Small counts keep it short, and few values make neighbours alike, which is what could mislead the search.
        noise in prop::collection::vec(prop::sample::select(vec![0, 1, 1, 2, 2, 3, 0x41, 0x82]), 300),
    ) {
        let mut bytes = noise[..layout.length()].to_vec();
        if layout == Layout::Bytes30 {
            bytes[..16].iter_mut().for_each(|levels| *levels &= !(*levels >> 1 & 0x55));
            bytes[16..20].fill(0);
        }
        let decode = |bytes: &[u8]| match layout.is_table_set() {
            true => ultrachip::lut::decode(&[layout], bytes),
            false => solomon::lut::decode(&[layout], bytes, Some(RowMode::Transitions)),
        };
        // Large values serve as levels. As counts they are made small, one by one, until the whole is short.
        for at in (0..bytes.len()).rev() {
            if decode(&bytes).is_ok_and(|waveform| waveform.frames() > 3000) {
                bytes[at] &= 3;
            }
        }
        let Ok(found) = decode(&bytes) else { return Ok(()) };
        let drive: Drive = found.drive(Refresh::Partial).to_string().parse().unwrap();
        let again = encode(&drive, layout).unwrap();
        prop_assert!(holds(&found, &drive) && holds(&again, &drive), "{drive}");
        let rates = |waveform: &Waveform| (waveform.hertz(), waveform.conditions.codes.get(&layout.code_key("rates")).cloned());
        prop_assert_eq!(rates(&again), rates(&found));
    }
}
