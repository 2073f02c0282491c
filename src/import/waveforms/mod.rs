//! Finds a waveform in a file, and tells which family it is for.

mod names;
mod profiles;
pub(super) mod sent;
mod sets;
mod tables;
#[cfg(test)]
mod tests;

use std::path::Path;

use super::source::SourceFile;
use crate::error::{Error, Result};
use crate::family::{Driver, solomon, ultrachip, waveforms};
use crate::panel::Family;
use crate::waveform::{Drive, Layout, RowMode, Waveform};
use crate::{files, text};

impl Waveform {
    /// Reads the text form, a file as it stands in a vendor's driver, or raw binary. `name` chooses among several
    /// waveforms.
    pub fn load(path: impl AsRef<Path>, name: Option<&str>) -> Result<Self> {
        let file = files::read_small(path.as_ref())?;
        let waveform = match written(path.as_ref(), &file) {
            Some(drive) => drive.and_then(|drive| Self::from_drive(&drive)),
            None => read_for_any_family(&SourceFile::read(&file), name),
        };
        waveform.map_err(|error| error.in_input(files::input_name(path.as_ref())))
    }

    /// Checks a LUT's bytes, with or without the voltage trailer.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let as_solomons = solomon::lut::decode(solomon::lut::LAYOUTS, &sent::lut_in(bytes)?, None);
        as_solomons.or_else(|error| ultrachip::lut::decode(ultrachip::lut::LAYOUTS, bytes).map_err(|_| error))
    }

    /// Says what the rows of a 227-byte waveform stand for, in place of our guess. Other layouts have no choice.
    pub fn with_row_mode(self, row_mode: RowMode) -> Result<Self> {
        if self.layout != Layout::Bytes227 || self.written.is_some() {
            return Ok(self);
        }
        let decoded = solomon::lut::decode(&[self.layout], &self.bytes, Some(row_mode))?;
        let decoded = solomon::lut::with_registers(decoded, &self.registers)?;
        Ok(Self { source_levels: self.source_levels, warnings: self.warnings, ..decoded })
    }
}

/// Reads a waveform file for a panel, which takes only these layouts.
pub fn load_for(driver: &dyn Driver, layouts: &[Layout], path: &Path, name: Option<&str>) -> Result<Waveform> {
    let panel = driver.host_waveforms()?;
    let file = files::read_small(path)?;
    if let Some(drive) = written(path, &file) {
        let waveform = drive.and_then(|drive| waveforms::pack_for(panel, &drive));
        return waveform.map_err(|error| error.in_input(files::input_name(path)));
    }
    let file = SourceFile::read(&file);
    let own = driver.family();
    let blame_family = |error: Error| match family_of(&file) {
        Some(found) if !has_waveform_for(own, &file) => {
            let name = driver.controller_name();
            Error::input(format!("this waveform is for {found} controllers, and {name} is of the {own} family"))
                .with_hint("take the file from this panel's own driver; `epd panels NAME` names that")
        }
        _ => error,
    };
    let found = read(own, layouts, &file, name);
    let waveform = found.and_then(|found| waveforms::fit(panel, layouts, &found));
    waveform.map_err(|error| blame_family(error).in_input(files::input_name(path)))
}

/// The drive of a file in the text form, which is known by its name or by its table of rows.
fn written(path: &Path, file: &[u8]) -> Option<Result<Drive>> {
    let is_named_so = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("toml"));
    // Text that was copied from a web page has no-break spaces.
    let text = text::decode(file)?.replace('\u{a0}', " ");
    let has_rows = text.lines().any(|line| line.trim_start().to_lowercase().starts_with("[rows]"));
    (is_named_so || has_rows).then(|| text.parse())
}

/// With nothing to go by, Solomon's reader says what is wrong with the file.
fn read_for_any_family(file: &SourceFile, name: Option<&str>) -> Result<Waveform> {
    match family_of(file) {
        Some(Family::UltraChip) => read(Family::UltraChip, ultrachip::lut::LAYOUTS, file, name),
        _ => read(Family::Solomon, solomon::lut::LAYOUTS, file, name),
    }
}

fn read(family: Family, layouts: &[Layout], file: &SourceFile, name: Option<&str>) -> Result<Waveform> {
    let profiles = profiles::find(&file.nodes, family);
    if !profiles.is_empty() {
        return profiles::choose(&profiles, name)?.waveform(family, layouts);
    }
    match family {
        Family::Solomon => solomon::lut::decode(layouts, &sent::lut_in(&file.bytes(name)?)?, None),
        Family::UltraChip => match sets::choose(sets::find(file.arrays()), name)? {
            Some(set) => tables::from_set(layouts, &set),
            None => tables::from_array(layouts, &file.bytes(name)?),
        },
    }
}

fn family_of(file: &SourceFile) -> Option<Family> {
    [Family::Solomon, Family::UltraChip].into_iter().find(|&family| has_waveform_for(family, file))
}

fn has_waveform_for(family: Family, file: &SourceFile) -> bool {
    if !profiles::find(&file.nodes, family).is_empty() {
        return true;
    }
    let only_array = file.bytes(None);
    match family {
        Family::Solomon => {
            let fits = |bytes: &[u8]| sent::lut_in(bytes).is_ok_and(|lut| sent::is_lut(&lut));
            only_array.is_ok_and(|bytes| fits(&bytes))
                || file.arrays().iter().any(|array| array.bytes.as_deref().is_ok_and(fits))
        }
        Family::UltraChip => {
            !sets::find(file.arrays()).is_empty()
                || only_array.is_ok_and(|bytes| tables::from_array(ultrachip::lut::LAYOUTS, &bytes).is_ok())
        }
    }
}
