//! What is done with a waveform of either family.

use super::abilities::HostWaveforms;
use super::{for_any, solomon, ultrachip};
use crate::error::Result;
use crate::panel::Family;
use crate::text;
use crate::waveform::{Conditions, Drive, Layout, Rail, RegisterValues, RowName, Waveform};

/// A waveform as a panel will run it. One that was written as text is packed anew.
pub fn fit(panel: &dyn HostWaveforms, layouts: &[Layout], waveform: &Waveform) -> Result<Waveform> {
    if let Some(drive) = waveform.written() {
        return pack_for(panel, drive);
    }
    let fitted = panel.decode(layouts, waveform.bytes(), waveform.row_mode(), &waveform.registers)?;
    Ok(Waveform { warnings: waveform.warnings.clone(), ..fitted })
}

pub fn pack_for(panel: &dyn HostWaveforms, drive: &Drive) -> Result<Waveform> {
    let mut waveform = panel.encode(drive)?;
    if drive.drives(RowName::ToRed) && !waveform.full_rows.contains(&Some(RowName::ToRed)) {
        waveform.warnings.push("the row `to_red` is skipped: this glass has no third ink".into());
    }
    Ok(Waveform { written: Some(drive.clone()), ..waveform })
}

/// Gives a waveform the registers that its file keeps apart from it, unless it has a trailer.
pub fn with_registers(waveform: Waveform, registers: &RegisterValues) -> Result<Waveform> {
    let layout = waveform.layout();
    if !layout.is_table_set() {
        return solomon::lut::with_registers(waveform, registers);
    }
    if waveform.has_trailer() {
        return Ok(waveform);
    }
    ultrachip::lut::with_registers(waveform, registers.clone(), ultrachip::lut::codes_of(registers, layout))
}

/// A waveform as one run of bytes.
pub struct WithTrailer {
    pub bytes: Vec<u8>,
    /// Which commands the bytes go to, as a sentence.
    pub description: String,
    pub warnings: Vec<String>,
}

/// The LUT, and a trailer if the waveform brings any registers. The panel's `own` values, and then usual ones, stand
/// in for what it lacks.
pub fn with_trailer(waveform: &Waveform, own: &RegisterValues) -> WithTrailer {
    let layout = waveform.layout();
    let mut bytes = waveform.bytes().to_vec();
    let mut warnings = Vec::new();
    let (form, mut description) = if layout.is_table_set() {
        let description =
            format!("The tables for commands 20 to 24, in {} bytes each", ultrachip::lut::slot_bytes(layout));
        (ultrachip::lut::trailer_form(waveform, own), description)
    } else {
        (solomon::lut::trailer::form(layout), format!("The {} bytes for command 32", layout.length()))
    };
    warnings.extend(left_out(waveform, |opcode| form.usual.contains_key(&opcode), "a trailer"));
    if bytes.len() == layout.length() && waveform.registers.keys().any(|opcode| form.usual.contains_key(opcode)) {
        let mut values = form.usual.clone();
        for (opcode, value) in &mut values {
            let given = waveform.registers.get(opcode).or(own.get(opcode)).map_or(&[][..], Vec::as_slice);
            value.iter_mut().zip(given).for_each(|(byte, given)| *byte = *given);
            if given.len() < value.len() {
                let name = register_name(waveform, *opcode);
                let value = text::spaced_hex(value);
                warnings.push(format!("a trailer holds all of {name}, and neither the waveform nor the panel does, so it gets the usual {value}"));
            }
        }
        bytes.extend((form.encode)(layout, &values));
    }
    if bytes.len() > layout.length() {
        description += &format!(", then {}", form.description);
    }
    WithTrailer { bytes, description: description + ".", warnings }
}

/// A waveform as the properties of one of Zephyr's devicetree profiles.
pub struct ProfileProperties {
    pub properties: Vec<(&'static str, Vec<u8>)>,
    pub warnings: Vec<String>,
}

pub fn profile(waveform: &Waveform) -> ProfileProperties {
    let (names, luts) = if waveform.layout().is_table_set() {
        (ultrachip::lut::REGISTER_PROPERTIES, ultrachip::lut::table_properties(waveform))
    } else {
        (solomon::lut::REGISTER_PROPERTIES, vec![("lut", waveform.lut().to_vec())])
    };
    let registers = names.iter().filter_map(|(name, opcode)| Some((*name, waveform.registers.get(opcode)?.clone())));
    let warnings = left_out(waveform, |opcode| names.iter().any(|(_, named)| *named == opcode), "a profile");
    ProfileProperties { properties: registers.chain(luts).collect(), warnings }
}

fn left_out(waveform: &Waveform, has_room: impl Fn(u8) -> bool, form: &str) -> Vec<String> {
    let lost = waveform.registers.keys().filter(|&&opcode| !has_room(opcode));
    lost.map(|&opcode| format!("{form} has no room for {}, so it is left out", register_name(waveform, opcode)))
        .collect()
}

fn register_name(waveform: &Waveform, opcode: u8) -> String {
    let family = if waveform.layout().is_table_set() { Family::UltraChip } else { Family::Solomon };
    format!("register {opcode:02X} ({})", for_any(family).name(opcode))
}

impl Waveform {
    /// Packs a drive for no panel in particular, so that it can be measured and plotted. A panel that is given the
    /// result [packs the drive anew](crate::Panel::fit_waveform).
    pub fn from_drive(drive: &Drive) -> Result<Self> {
        let rows = Drive { conditions: Conditions::default(), ..drive.clone() };
        let has_accent = drive.rows.contains_key(&RowName::ToRed);
        let glass = solomon::lut::Glass { gates: 0, has_accent, registers: RegisterValues::new() };
        let pack = |layout| solomon::lut::from_drive(&rows, layout, &glass);
        // The first has the most groups, and in the others each row has its own timing.
        let mut waveform = pack(Layout::Bytes153).or_else(|error| {
            let tables =
                || ultrachip::lut::encode(&rows, ultrachip::lut::order(&rows, has_accent), Layout::SixByteGroups, 10);
            pack(Layout::Bytes227).or_else(|_| tables()).map_err(|_| error)
        })?;
        let levels = &mut waveform.source_levels;
        let given = &drive.conditions.millivolts;
        levels.are_assumed = !given.contains_key(&Rail::Vsh1) && !given.contains_key(&Rail::Vsl);
        for (rail, level) in [
            (Rail::Vsh1, &mut levels.vsh1_millivolts),
            (Rail::Vsh2, &mut levels.vsh2_millivolts),
            (Rail::Vsl, &mut levels.vsl_millivolts),
        ] {
            *level = given.get(&rail).copied().unwrap_or(*level);
        }
        Ok(Self { conditions: drive.conditions.clone(), written: Some(drive.clone()), ..waveform })
    }
}
