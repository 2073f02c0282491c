//! UltraChip's controllers and their kin, the colour ones among them.

pub mod chip;
pub mod command;
mod driver;
mod file;
mod imported;
mod inspect;
pub mod lut;
mod panel;
mod power;
mod registers;
pub mod setup;
mod tables;
#[cfg(test)]
mod tests;
mod twin;
mod update;

use std::sync::Arc;

use self::chip::{CHIPS, UcChip};
use self::driver::UltraChipDriver;
use self::setup::UcSetup;
use super::driver::Driver;
use super::entry::{FamilyEntry, PanelSetup};
use super::sequences::{KeyGroup, SequenceReading};
use crate::panel::json::{Object, keys_of};
use crate::panel::{Controller, Family, Spec};
use crate::step::Instruction;

pub struct UltraChipFamily;

impl FamilyEntry for UltraChipFamily {
    fn family(&self) -> Family {
        Family::UltraChip
    }

    fn controllers(&self) -> Vec<Controller> {
        CHIPS.iter().map(UcChip::controller).collect()
    }

    fn driver(&self, controller: Option<Controller>) -> Box<dyn Driver> {
        Box::new(UltraChipDriver::for_chip(controller.and_then(UcChip::of)))
    }

    fn sequences(&self) -> &'static dyn SequenceReading {
        &imported::UltraChipSequences
    }

    fn file_keys(&self) -> &'static [&'static str] {
        keys_of::<file::UltraChipKeys>()
    }

    fn read_file(&self, file: &mut Object, spec: &mut Spec, base: Option<&dyn PanelSetup>) -> Arc<dyn PanelSetup> {
        Arc::new(file::read(file, spec, base.and_then(<dyn PanelSetup>::downcast)))
    }
}

impl PanelSetup for UcSetup {
    fn driver(&self, spec: &Arc<Spec>) -> Box<dyn Driver> {
        Box::new(UltraChipDriver::for_panel(spec, self))
    }

    fn keys_for(&self, spec: &Spec, commands: &[Instruction], source: &str) -> Vec<KeyGroup> {
        imported::keys_for(self, spec, commands, source)
    }

    fn equals(&self, other: &dyn PanelSetup) -> bool {
        other.downcast() == Some(self)
    }
}
