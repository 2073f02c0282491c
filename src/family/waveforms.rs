//! What is done with a waveform of either family.

use super::abilities::HostWaveforms;
use super::{solomon, ultrachip};
use crate::error::Result;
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
