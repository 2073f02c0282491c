//! The VCOM and the waveforms that are remembered for a panel, as values.

use std::collections::HashMap;

use crate::catalogue::Panel;
use crate::error::Result;
use crate::family::waveforms;
use crate::panel::{Refresh, Vcom};
use crate::store::migrate::{self, Heir};
use crate::store::{Record, StoredRegister, StoredWaveform};
use crate::waveform::Waveform;

/// What is remembered for a panel, decoded and checked.
#[derive(Default)]
pub(super) struct Remembered {
    pub vcom: Option<u8>,
    /// By the refresh that each drives.
    pub waveforms: HashMap<Refresh, Waveform>,
}

pub(super) fn stored(waveform: &Waveform) -> StoredWaveform {
    let has_trailer = waveform.bytes().len() > waveform.lut().len();
    let apart = waveform.registers.iter().filter(|_| !has_trailer);
    StoredWaveform {
        bytes: waveform.bytes().to_vec(),
        rows: waveform.row_mode().name().into(),
        registers: apart.map(|(&opcode, value)| StoredRegister { opcode, value: value.clone() }).collect(),
        text: waveform.written().map(ToString::to_string),
    }
}

pub(super) fn decode(panel: &Panel, stored: &StoredWaveform) -> Result<Waveform> {
    let driver = panel.driver();
    if let Some(text) = &stored.text {
        return waveforms::pack_for(driver.host_waveforms()?, &text.parse()?);
    }
    let registers = stored.registers.iter().map(|register| (register.opcode, register.value.clone())).collect();
    driver.host_waveforms()?.decode(&panel.layouts(), &stored.bytes, stored.rows.parse()?, &registers)
}

/// Takes over what an earlier release stored for this panel. Every job does so before it reads the record.
pub(super) fn adopt(panel: &Panel, record: &mut Record) {
    let is_for_partial = |stored: &StoredWaveform| {
        panel.waveform_origin(Refresh::Partial).is_some()
            && decode(panel, stored).is_ok_and(|waveform| waveform.looks_partial())
    };
    let heir =
        Heir { key: &panel.spec.remembered_as, has_namesake: panel.spec.has_namesake, is_for_partial: &is_for_partial };
    migrate::adopt(record, &heir);
}

/// Fails if what is remembered does not suit the panel. Its file, and our rules, may have changed since.
pub(super) fn recall(panel: &Panel, record: &Record) -> Result<Remembered> {
    let Some(overrides) = record.overrides.get(&panel.spec.remembered_as) else { return Ok(Remembered::default()) };
    let check = || -> Result<_> {
        let vcom = overrides.vcom.map(|code| panel.vcom_code(Vcom::Code(code))).transpose()?;
        let mut waveforms = HashMap::new();
        for (refresh, stored) in &overrides.waveforms {
            waveforms.insert(refresh.parse()?, decode(panel, stored)?);
        }
        Ok(Remembered { vcom, waveforms })
    };
    check().map_err(|error| error.in_input("what is remembered for this panel").with_hint("`epd init` forgets it"))
}
