//! The family's part of a panel file.

use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;

use super::chip::SolomonChip;
use super::command::{self as op, FrameTiming, GATE_VOLTAGE};
use super::driver::SolomonDriver;
use super::lut::rate;
use super::lut::voltages::{are_safe_source_codes, has_gate_code};
use super::setup::SolomonSetup;
use crate::error::{Error, Result};
use crate::family::register_list::{self, RegisterList};
use crate::panel::json::{Key, Object, overlay};
use crate::panel::{Controller, Family, Origin, Refresh, SecondChip, Spec, Vcom};
use crate::waveform::Layout;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct SolomonKeys {
    also_ships_with: Key<Option<String>>,
    controller_in_doubt: Key<bool>,
    offset: Key<u32>,
    starts_at_s8: Key<bool>,
    interlaced_gates: Key<bool>,
    /// A number of volts, text, or null.
    vcom: Key<Value>,
    partial_vcom: Key<Value>,
    frame_timing: Key<Option<[u8; 2]>>,
    source_voltages: Key<Option<String>>,
    software_reset_ms: Key<u64>,
    registers: RegisterList,
}

/// What a plan sends itself, and what starts work.
pub(super) const RESERVED: &[u8] = &[
    op::GATE_COUNT,
    op::SOURCE_VOLTAGES,
    op::DEEP_SLEEP,
    op::ENTRY_MODE,
    op::SOFTWARE_RESET,
    op::DETECT_HV,
    op::DETECT_VCI,
    op::SENSOR,
    op::TEMPERATURE,
    op::ACTIVATE,
    op::RAM_OPTIONS,
    op::SEQUENCE,
    op::FIRST_PLANE,
    op::SECOND_PLANE,
    op::SENSE_VCOM,
    op::VCOM,
    op::LOAD_WAVEFORMS,
    op::LUT,
    op::SUM,
    op::DUMMY_LINES,
    op::LINE_TIME,
    op::BORDER,
    op::COLUMNS,
    op::ROWS,
    op::COLUMN,
    op::ROW,
];

fn source_voltages(typed: &str) -> Result<[u8; 3]> {
    let codes = hex::FromHex::from_hex(typed.replace(' ', "")).ok().filter(|&codes| are_safe_source_codes(codes));
    codes.ok_or_else(|| Error::input("must be the codes for VSH1, VSH2 and VSL in hex, as in \"41 A8 32\""))
}

fn vcom_code(file: &mut Object, key: &'static str, value: &Value, controller: Controller) -> Option<u8> {
    if value.is_null() {
        return None;
    }
    let vcom = value.as_str().map_or_else(|| value.to_string().parse(), str::parse);
    file.check(key, vcom.and_then(|vcom| controller.vcom_code(vcom)))
}

pub fn read(file: &mut Object, spec: &mut Spec, base: Option<&SolomonSetup>) -> SolomonSetup {
    let Some(chip) = SolomonChip::of(spec.controller) else {
        unreachable!("the controller's own family reads its file")
    };
    let keys: SolomonKeys = file.read();
    let mut setup = base.cloned().unwrap_or_else(|| SolomonSetup::new(chip));
    if setup.chip != chip {
        setup.chip = chip;
        setup.registers.clear();
        setup.source_voltages = None;
        setup.partial_vcom = None;
    }
    // Every datasheet that we have for a panel of this family gives that range.
    spec.is_held_to_usual_celsius = true;
    // An offset takes the place of the base's way to the first source.
    setup.starts_at_s8 &= keys.offset.0.is_none();
    overlay!(keys => setup: offset, starts_at_s8, interlaced_gates);
    overlay!(keys => spec: controller_in_doubt);
    if let Some(name) = &keys.also_ships_with.0 {
        spec.also_ships_with = name.as_ref().and_then(|name| file.check("also_ships_with", Controller::named(name)));
        let is_sibling = spec.also_ships_with.is_none_or(|other| other.family() == Family::Solomon);
        file.rule(&["also_ships_with"], is_sibling, "that controller is of another family");
    }
    if let Some(value) = &keys.vcom.0 {
        spec.vcom = vcom_code(file, "vcom", value, spec.controller);
    }
    if let Some(value) = &keys.partial_vcom.0 {
        setup.partial_vcom = vcom_code(file, "partial_vcom", value, spec.controller);
        file.warn_unless("partial_vcom", spec.partial.is_some(), "it has no partial refresh");
    }
    if let Some(millis) = file.within("software_reset_ms", keys.software_reset_ms.0, 10..=1000) {
        spec.software_reset_time = Some(Duration::from_millis(millis));
    }
    if let Some(codes) = keys.frame_timing.0 {
        let fits = codes.is_none_or(|[lines, time]| lines < 0x80 && time < 0x10);
        file.rule(&["frame_timing"], fits, "must be the dummy lines, 0 to 127, then the line time code, 0 to 15");
        setup.timing = codes.map(|[dummy_lines, line_time]| FrameTiming { dummy_lines, line_time });
    }
    if let Some(typed) = &keys.source_voltages.0 {
        let codes = typed.as_ref().and_then(|typed| file.check("source_voltages", source_voltages(typed)));
        let takes_codes = chip.layout != Layout::Bytes30;
        file.warn_unless("source_voltages", takes_codes, "this controller encodes its voltages in another way");
        setup.source_voltages = codes.filter(|_| takes_codes);
    }
    let vocabulary = SolomonDriver::for_chip(Some(chip));
    register_list::read(file, "registers", &keys.registers, &mut setup.registers, &vocabulary, RESERVED);
    check_glass(file, spec, &setup);
    check_drive(file, spec, &setup);
    spec.first_source = setup.offset.saturating_add(8 * u32::from(setup.starts_at_s8));
    let ours = (chip.greys && spec.second_chip.is_none() && spec.also_ships_with.is_none()).then_some(Origin::Host);
    if !file.has("grey") && spec.grey != Some(Origin::Otp) {
        spec.grey = ours;
    }
    let has_greys = spec.grey != Some(Origin::Host) || ours.is_some();
    file.rule(&["grey"], has_greys, format!("epd has no greys for {}", chip.name));
    file.warn_unless("controller_in_doubt", spec.also_ships_with.is_some(), "`also_ships_with` names no other");
    setup
}

fn check_glass(file: &mut Object, spec: &Spec, setup: &SolomonSetup) {
    let chip = setup.chip;
    let name = setup.chip.name;
    let sources = chip.sources - if setup.starts_at_s8 { 16 } else { 0 };
    file.rule(
        &["width", "offset"],
        spec.width >= 8 && spec.width_per_chip().saturating_add(setup.offset) <= sources,
        format!("`width` and `offset` must come to between 8 and {sources} on {name}"),
    );
    let too_high = format!("`height` must be from 16 to {} on {name}", chip.gates);
    file.rule(&["height"], (16..=chip.gates).contains(&spec.height), too_high);
    file.rule(&["offset"], setup.offset.is_multiple_of(8), "`offset` must be a multiple of 8");
    file.rule(&["starts_at_s8"], chip.source_shift || !setup.starts_at_s8, format!("{name} has no `starts_at_s8`"));
    file.rule(
        &["offset", "starts_at_s8"],
        setup.offset == 0 || !setup.starts_at_s8,
        "`offset` and `starts_at_s8` do the same job: give one, and set an inherited offset to 0",
    );
    file.rule(&["inks"], spec.inks.count() <= 3, format!("{name} drives at most three inks"));
}

fn check_drive(file: &mut Object, spec: &Spec, setup: &SolomonSetup) {
    let chip = setup.chip;
    let name = setup.chip.name;
    let is_plain = spec.full == Origin::Otp
        && spec.partial != Some(Origin::Host)
        && spec.refreshes().iter().all(|refresh| matches!(refresh, Refresh::Full | Refresh::Partial))
        && spec.vcom.is_none()
        && setup.registers.is_empty();
    let has_cascade = spec.second_chip == Some(SecondChip::Cascade) && chip.layout == Layout::Bytes227 && is_plain;
    let cascade_rule = format!(
        "a `second_chip` on {name} must be a cascade of SSD1683s, with only the factory's full and partial refreshes"
    );
    file.rule(&["second_chip"], spec.second_chip.is_none() || has_cascade, cascade_rule);
    let host_only = spec.full != Origin::Otp && spec.partial != Some(Origin::Otp);
    file.rule(
        &["full", "partial"],
        chip.factory_waveforms || host_only,
        format!("{name} has no factory waveforms: use host"),
    );
    file.rule(
        &["frame_timing"],
        rate::is_timed(chip.layout) || setup.timing.is_none(),
        format!("{name} has no `frame_timing`"),
    );
    let vcom_fits = spec.vcom.is_none_or(|code| spec.controller.vcom_code(Vcom::Code(code)).is_ok());
    file.rule(&["vcom"], vcom_fits, format!("the `vcom` of the base panel is beyond the table of {name}"));
    let mut gate_voltages = setup.registers.iter().filter(|register| register.opcode == GATE_VOLTAGE);
    let gate_fits =
        gate_voltages.all(|register| matches!(register.data[..], [code] if has_gate_code(chip.layout, code)));
    file.rule(&["registers"], gate_fits, format!("the gate voltage is beyond the table of {name}"));
}
