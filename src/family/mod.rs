//! The controller families. Each is one folder, and [`FAMILIES`] is the one list of them.
//!
//! A family plans each job as steps, and only a family knows an opcode.

pub mod abilities;
#[cfg(test)]
mod codec_tests;
mod driver;
mod entry;
mod plan;
pub mod planes;
mod register_list;
pub mod sequences;
mod seven_byte_group;
pub mod solomon;
#[cfg(test)]
mod tests;
pub mod ultrachip;
mod values;
pub mod waveforms;

pub use driver::{BusProbe, Driver};
pub use entry::{FamilyEntry, PanelSetup};
pub use plan::{BurnPlan, Plan, Update};
pub use planes::Planes;
pub use values::{Glass, OtpContents, OtpOptions, Silicon, StatusAnswer, SupplyReport};

use crate::error::Result;
use crate::panel::{Controller, Family};
use crate::text;
use crate::waveform::Layout;

pub static FAMILIES: [&dyn FamilyEntry; 2] = [&solomon::SolomonFamily, &ultrachip::UltraChipFamily];

pub fn entry(family: Family) -> &'static dyn FamilyEntry {
    let found = FAMILIES.into_iter().find(|entry| entry.family() == family);
    found.unwrap_or_else(|| unreachable!("a test finds each family in the list"))
}

/// The driver for a controller whose glass is not known. It can read, and not draw.
pub fn for_controller(controller: Controller) -> Box<dyn Driver> {
    entry(controller.family()).driver(Some(controller))
}

/// The driver that sends only what every controller of a family takes.
pub fn for_any(family: Family) -> Box<dyn Driver> {
    entry(family).driver(None)
}

impl Controller {
    /// Every controller that `epd` drives.
    pub fn all() -> impl Iterator<Item = Self> {
        FAMILIES.into_iter().flat_map(|entry| entry.controllers())
    }

    /// Looks a controller up by any of its names, in any letter case.
    pub fn named(name: &str) -> Result<Self> {
        let mut table = Vec::new();
        for controller in Self::all() {
            table.push((controller.name(), controller));
            table.extend(controller.other_names().iter().map(|&other| (other, controller)));
        }
        text::choose("controller", name, &table)
    }

    /// The controllers that take waveforms in a layout.
    pub fn with_layout(layout: Layout) -> Vec<Self> {
        Self::all().filter(|controller| controller.layout() == Some(layout)).collect()
    }
}
