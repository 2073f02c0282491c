//! How a family makes itself known: its controllers, its part of a panel file, and its drivers.

use std::any::Any;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::driver::Driver;
use super::sequences::{KeyGroup, SequenceReading};
use crate::panel::json::Object;
use crate::panel::{Controller, Family, Spec};
use crate::step::Instruction;

/// A family's entry in the list of families.
pub trait FamilyEntry: Sync {
    fn family(&self) -> Family;

    fn controllers(&self) -> Vec<Controller>;

    /// The driver for a controller whose glass is not known, which can read and cannot draw.
    /// With no controller, it sends only what the whole family takes.
    fn driver(&self, controller: Option<Controller>) -> Box<dyn Driver>;

    fn sequences(&self) -> &'static dyn SequenceReading;

    /// The keys that the family adds to a panel file.
    fn file_keys(&self) -> &'static [&'static str];

    /// Reads the family's keys over those of `base`, and holds the whole panel against its controller.
    /// It also fills in the fields of `spec` that follow from those keys.
    fn read_file(&self, file: &mut Object, spec: &mut Spec, base: Option<&dyn PanelSetup>) -> Arc<dyn PanelSetup>;
}

/// What only its family needs to know of a panel.
pub trait PanelSetup: Any + Debug + Send + Sync + RefUnwindSafe {
    fn driver(&self, spec: &Arc<Spec>) -> Box<dyn Driver>;

    /// The keys with which a file that extends this panel sends the settings among these commands. `source` names the
    /// file that has the commands.
    fn keys_for(&self, spec: &Spec, commands: &[Instruction], source: &str) -> Vec<KeyGroup>;

    fn equals(&self, other: &dyn PanelSetup) -> bool;
}

impl dyn PanelSetup {
    /// The setup as its own type, if it is of that family.
    pub fn downcast<T: PanelSetup>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }
}
