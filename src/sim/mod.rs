//! A simulated FT232H with a panel on it.
//!
//! It sees the same MPSSE bytes as the chip. Its controllers are written from the datasheets and
//! use only each family's chip table and LUT decoder, never its plans, so they can object to a wrong plan.

mod glass;
mod model;
mod mpsse;
mod objection;
mod options;
mod replay;
mod solomon;
mod spi;
#[cfg(test)]
mod tests;
mod ultrachip;
mod wire;

pub use glass::SharedGlass;
pub use model::Fixture;
pub use mpsse::Simulator;
pub use objection::Objection;
pub use options::SimOptions;
pub use replay::Replay;

use self::model::ControllerModel;
use self::objection::Result;
use crate::panel::Family;

/// The one place that picks a family's model.
fn model(fixture: Fixture) -> Result<Box<dyn ControllerModel>> {
    let controller = fixture.options.controller.unwrap_or(fixture.panel.controller);
    Ok(match controller.family() {
        Family::Solomon => Box::new(solomon::SolomonModel::new(controller, fixture)?),
        Family::UltraChip => Box::new(ultrachip::UltraChipModel::new(controller, fixture)?),
    })
}
