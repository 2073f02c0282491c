//! Solomon's SSD16xx controllers.

mod burn;
mod cascade;
pub mod chip;
pub mod command;
mod driver;
mod file;
mod imported;
mod inspect;
pub mod lut;
mod sequence;
mod setup;
#[cfg(test)]
mod tests;
mod update;
mod vcom;
mod waveforms;

use std::sync::Arc;

use self::chip::{CHIPS, SolomonChip};
use self::driver::SolomonDriver;
use self::setup::SolomonSetup;
use super::driver::Driver;
use super::entry::{FamilyEntry, PanelSetup};
use super::sequences::{KeyGroup, SequenceReading};
use crate::panel::json::{Object, keys_of};
use crate::panel::{Controller, Family, Spec};
use crate::step::Instruction;

pub struct SolomonFamily;

impl FamilyEntry for SolomonFamily {
    fn family(&self) -> Family {
        Family::Solomon
    }

    fn controllers(&self) -> Vec<Controller> {
        CHIPS.iter().map(SolomonChip::controller).collect()
    }

    fn driver(&self, controller: Option<Controller>) -> Box<dyn Driver> {
        Box::new(SolomonDriver::for_chip(controller.and_then(SolomonChip::of)))
    }

    fn sequences(&self) -> &'static dyn SequenceReading {
        &imported::SolomonSequences
    }

    fn file_keys(&self) -> &'static [&'static str] {
        keys_of::<file::SolomonKeys>()
    }

    fn read_file(&self, file: &mut Object, spec: &mut Spec, base: Option<&dyn PanelSetup>) -> Arc<dyn PanelSetup> {
        Arc::new(file::read(file, spec, base.and_then(<dyn PanelSetup>::downcast)))
    }
}

impl PanelSetup for SolomonSetup {
    fn driver(&self, spec: &Arc<Spec>) -> Box<dyn Driver> {
        Box::new(SolomonDriver::for_panel(spec, self))
    }

    fn keys_for(&self, spec: &Spec, commands: &[Instruction], source: &str) -> Vec<KeyGroup> {
        imported::keys_for(self, spec, commands, source)
    }

    fn equals(&self, other: &dyn PanelSetup) -> bool {
        other.downcast() == Some(self)
    }
}
