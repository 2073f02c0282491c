//! The family's part of a panel file.

use serde::Deserialize;

use super::chip::{Forcing, Interval, Pixels, Tables, UcChip};
use super::command::{self as op, setting};
use super::driver::UltraChipDriver;
use super::panel::{resolution, resolved_size};
use super::setup::UcSetup;
use crate::family::register_list::{self, RegisterList};
use crate::panel::json::{Key, Object, overlay};
use crate::panel::{Origin, SecondChip, Spec};
use crate::step::Instruction;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct UltraChipKeys {
    registers: RegisterList,
    powered_registers: RegisterList,
    after_refresh_registers: RegisterList,
    fast_registers: RegisterList,
    table_registers: RegisterList,
    partial_registers: RegisterList,
    grey_registers: RegisterList,
    second_chip_registers: RegisterList,
    partial_celsius: Key<Option<i8>>,
    frame_before_power: Key<bool>,
    forces_when_powered: Key<bool>,
    refresh_argument: Key<u8>,
}

/// What a plan sends itself, and what starts work.
pub(super) const RESERVED: &[u8] = &[
    op::POWER_OFF,
    op::POWER_ON,
    op::DEEP_SLEEP,
    op::FIRST_PLANE,
    op::DATA_STOP,
    op::REFRESH,
    op::AUTO_SEQUENCE,
    op::VCOM_TABLE,
    op::WHITE_TO_WHITE,
    op::BLACK_TO_WHITE,
    op::WHITE_TO_BLACK,
    op::BLACK_TO_BLACK,
    op::MEASURE_VCOM,
];

/// What the frame's packing and the border follow, which must not change after the first list.
const SETTLED: &[u8] = &[op::PANEL_SETTING, op::INTERVAL, op::RESOLUTION];

pub fn read(file: &mut Object, spec: &mut Spec, base: Option<&UcSetup>) -> UcSetup {
    let Some(chip) = UcChip::of(spec.controller) else { unreachable!("the controller's own family reads its file") };
    let keys: UltraChipKeys = file.read();
    let mut setup = UcSetup { chip, ..base.cloned().unwrap_or_else(|| UcSetup::new(chip)) };
    // A base of another family may have given these.
    spec.first_source = 0;
    spec.vcom = None;
    if base.is_none_or(|base| base.chip != chip) {
        forget_tables(file, spec, &mut setup);
    }
    overlay!(keys => setup: partial_celsius, frame_before_power, forces_when_powered, refresh_argument);

    let inherited_size = setup.register(op::RESOLUTION).map(<[u8]>::to_vec);
    let vocabulary = UltraChipDriver::for_chip(Some(chip));
    let reserved = &[RESERVED, (!chip.has_supply_setting_at_a5).then_some(op::LOAD_WAVEFORM).as_slice()].concat()[..];
    let later = [reserved, SETTLED].concat();
    let fixed = [reserved, &[op::PANEL_SETTING, op::RESOLUTION]].concat();
    let mut list = |key, given, held, reserved| register_list::read(file, key, given, held, &vocabulary, reserved);
    let dropped = list("registers", &keys.registers, &mut setup.registers, reserved);
    list("powered_registers", &keys.powered_registers, &mut setup.powered_registers, &later);
    list("after_refresh_registers", &keys.after_refresh_registers, &mut setup.after_refresh_registers, reserved);
    list("fast_registers", &keys.fast_registers, &mut setup.fast_registers, &later);
    list("table_registers", &keys.table_registers, &mut setup.table_registers, &later);
    list("partial_registers", &keys.partial_registers, &mut setup.partial_registers, &fixed);
    list("grey_registers", &keys.grey_registers, &mut setup.grey_registers, &later);
    let not_for_second =
        list("second_chip_registers", &keys.second_chip_registers, &mut setup.second_chip_registers, reserved);
    setup.first_chip_only.extend(not_for_second);
    if dropped.contains(&op::RESOLUTION) {
        setup.sends_resolution = false;
    } else if setup.register(op::RESOLUTION) != inherited_size.as_deref() {
        setup.sends_resolution = true;
    }
    check_glass(file, spec, &setup);
    check_refreshes(file, spec, &setup);
    warn_of_idle_keys(file, spec, &setup);
    if !file.are_sound(&["width", "height", "controller", "second_chip"]) {
        return setup;
    }

    // The resolution follows the size, unless this file gives it.
    let size = Instruction::new(op::RESOLUTION, resolution(chip, spec.width_per_chip(), spec.height));
    let is_resized = ["width", "height", "controller"].iter().any(|key| file.has(key));
    match setup.registers.iter_mut().rfind(|register| register.opcode == op::RESOLUTION) {
        Some(held) if is_resized && Some(&held.data) == inherited_size.as_ref() => *held = size,
        Some(_) => {}
        None => setup.registers.push(size),
    }
    check_registers(file, spec, &setup);
    setup
}

fn warn_of_idle_keys(file: &mut Object, spec: &Spec, setup: &UcSetup) {
    let chip = setup.chip;
    for key in ["table_registers", "partial_registers"] {
        file.warn_unless(key, chip.tables.is_some(), "epd sends this controller no tables");
    }
    file.warn_unless("grey_registers", spec.grey.is_some() || chip.tables.is_some(), "it has no grey refresh");
    file.warn_unless("fast_registers", spec.fast_celsius.is_some(), "it has no `fast_celsius`");
    file.warn_unless("partial_celsius", spec.partial == Some(Origin::Otp), "`partial` is not otp");
    file.warn_unless("second_chip_registers", spec.second_chip.is_some(), "it has no `second_chip`");
    file.warn_unless("refresh_argument", chip.takes_argument, "this controller's refresh takes no byte");
    file.warn_unless("forces_when_powered", chip.forcing.is_some(), "this controller cannot be given a temperature");
}

/// What a base says of tables from the host, and of the end of a refresh, holds only for its own controller.
fn forget_tables(file: &Object, spec: &mut Spec, setup: &mut UcSetup) {
    if spec.partial == Some(Origin::Host) && !file.has("partial") {
        spec.partial = None;
    }
    setup.after_refresh_registers.clear();
    setup.table_registers.clear();
    setup.partial_registers.clear();
    setup.grey_registers.clear();
}

fn check_glass(file: &mut Object, spec: &Spec, setup: &UcSetup) {
    let chip = setup.chip;
    let name = setup.chip.name;
    let too_wide = format!("`width` must be from 8 to {} on {name}", chip.sources);
    file.rule(&["width"], (8..=chip.sources).contains(&spec.width_per_chip()), too_wide);
    file.rule(&["second_chip"], spec.second_chip != Some(SecondChip::Cascade), format!("{name} has no cascade"));
    let splits = spec.second_chip.is_none() || spec.width.saturating_mul(chip.pixels.bits()).is_multiple_of(16);
    file.rule(&["second_chip", "width"], splits, "each chip's half of a row must be whole bytes");
    let too_high = format!("`height` must be from 16 to {} on {name}", chip.gates);
    file.rule(&["height"], (16..=chip.gates).contains(&spec.height), too_high);
    let counts = chip.ink_counts;
    let other_inks = format!("{name} drives {} inks", crate::text::alternatives(counts));
    file.rule(&["inks"], counts.contains(&spec.inks.count()), other_inks);
}

fn check_registers(file: &mut Object, spec: &Spec, setup: &UcSetup) {
    let mut rule = |holds: bool, text: &str| file.rule(&["registers", "inks", "full"], holds, text);
    let chip = setup.chip;
    let covers = |[width, height]: [u32; 2]| {
        // A controller may count its half of the glass in rows of another length.
        if spec.second_chip.is_some() {
            return width * height == spec.width_per_chip() * spec.height;
        }
        let is_whole_bytes = (width * chip.pixels.bits()).is_multiple_of(8);
        is_whole_bytes && (spec.width..spec.width + 8).contains(&width) && (spec.height..=chip.gates).contains(&height)
    };
    let size = setup.register(op::RESOLUTION).and_then(|value| resolved_size(chip, value));
    rule(size.is_some_and(covers), "the resolution register must cover `width` and `height`: leave it out");

    let interval_bytes = if chip.interval == Interval::Long { 2 } else { 1 };
    let interval = setup.register(op::INTERVAL).filter(|value| value.len() == interval_bytes);
    let needed = format!("`registers` must give {interval_bytes} byte(s) of VCOM and data interval on {}", chip.name);
    rule(interval.is_some(), &needed);
    let keeps_codes = chip.interval != Interval::InkCode || interval.is_some_and(|value| value[0] & 0x10 != 0);
    rule(keeps_codes, "bit 4 of the VCOM and data interval must be set, or the inks change places");

    let panel_setting = setup.register(op::PANEL_SETTING).map(|value| value[0]);
    rule(panel_setting.is_none_or(|bits| bits & setting::NO_RESET != 0), "bit 0 of the panel setting must be set");
    if chip.pixels != Pixels::Planes {
        return;
    }
    rule(panel_setting.is_some(), "`registers` must give the panel setting");
    let has = |bit: u8| panel_setting.is_some_and(|bits| bits & bit != 0);
    let two_inks = has(setting::TWO_INKS) || chip.has_only_two_inks();
    rule(
        // Some vendors' tables drive two inks in the mode for three.
        two_inks == (spec.inks.count() == 2) || (spec.full == Origin::Vendor && !two_inks),
        "bit 4 of the panel setting must be set for two inks, and clear for three",
    );
    rule(
        has(setting::HOST_TABLES) == (spec.full != Origin::Otp),
        "bit 5 of the panel setting must be clear just if `full` is otp",
    );
}

fn check_refreshes(file: &mut Object, spec: &Spec, setup: &UcSetup) {
    let chip = setup.chip;
    let name = setup.chip.name;
    let takes_ours = matches!(chip.tables, Some(Tables::Short | Tables::Long));
    let has_full = match spec.full {
        Origin::Otp => true,
        Origin::Host => takes_ours,
        Origin::Vendor => spec.controller.layout().is_some(),
    };
    file.rule(&["full"], has_full, format!("epd has no waveform for {name}: use otp"));
    let has_partial = spec.partial != Some(Origin::Host) || takes_ours || chip.tables == Some(Tables::Pair);
    file.rule(&["partial"], has_partial, format!("epd has no partial waveform for {name}"));
    let has_grey = match spec.grey {
        Some(Origin::Otp) => chip.forcing == Some(Forcing::OneBit),
        Some(_) => takes_ours,
        None => true,
    };
    file.rule(&["grey"], has_grey, format!("epd has no greys for {name}"));
    file.rule(
        &["partial", "partial_celsius"],
        spec.partial != Some(Origin::Otp) || (setup.partial_celsius.is_some() && chip.pixels == Pixels::Planes),
        "an otp `partial` needs `partial_celsius`, and a one-bit controller",
    );
    file.rule(
        &["fast_celsius"],
        spec.fast_celsius.is_none() || chip.forcing.is_some(),
        format!("{name} cannot be given a temperature"),
    );
}
