//! The built-in panel that is most like the one that some commands are for.

use std::cmp::Reverse;
use std::path::Path;

use serde_json::{Value, json};

use super::{Panel, by_any_name, file};
use crate::error::Result;
use crate::family::sequences::last_values;
use crate::frame::Ink;
use crate::import::Sequence;
use crate::panel::Origin;
use crate::step::{Instruction, Step};

/// How unlike a panel is. The fields count in their order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Distance {
    pixels: u32,
    has_other_inks: bool,
    /// The settings that are longer or shorter than its controller takes them.
    misfits: usize,
    equal_settings: Reverse<usize>,
    other_settings: usize,
    is_yellow: bool,
    needs_a_file: bool,
}

impl Panel {
    /// The built-in panel that is nearest by its size, then by its inks, and then by its registers. `None` if the
    /// sequence gives no size, or one that no controller of its family can drive.
    pub fn nearest_to(sequence: &Sequence) -> Option<&'static Self> {
        let glass = sequence.glass();
        let [width, height] = glass.size?;
        let settings = last_values(&sequence.setup());
        let distance = |panel: &&Self| {
            let driver = panel.driver();
            let own = panel.settings();
            let equal = own.iter().filter(|setting| settings.contains(setting)).count();
            let inks = panel.inks();
            // A controller with several bits a pixel has no bit for its inks.
            let has_planes = panel.controller().layout().is_some() && inks.count() <= 3;
            Distance {
                pixels: panel.width().next_multiple_of(8).abs_diff(width.next_multiple_of(8))
                    + panel.height().abs_diff(height),
                has_other_inks: has_planes && glass.has_two_inks.is_some_and(|has_two| has_two != (inks.count() == 2)),
                misfits: settings.iter().filter(|setting| driver.surprising_length(setting).is_some()).count(),
                equal_settings: Reverse(equal),
                other_settings: own.len() - equal,
                is_yellow: inks.accent() == Some(Ink::Yellow),
                needs_a_file: panel.spec.full == Origin::Vendor,
            }
        };
        let mut panels: Vec<_> =
            Self::catalogue().iter().filter(|panel| panel.controller().family() == sequence.family()).collect();
        panels.sort_by_cached_key(distance);
        panels.into_iter().find(|panel| panel.extended(&panel.size_keys(sequence)).is_ok())
    }

    /// What it is configured with before a refresh.
    fn settings(&self) -> Vec<Instruction> {
        let steps = self.driver().drawing().map(|drawing| drawing.configure()).unwrap_or_default();
        let sent: Vec<_> =
            steps.into_iter().filter_map(|step| if let Step::Send(sent) = step { Some(sent) } else { None }).collect();
        last_values(&sent)
    }

    /// The keys that give it the size of a sequence's glass. A width that only fills its last byte is its own.
    pub(crate) fn size_keys(&self, sequence: &Sequence) -> Vec<(&'static str, Value)> {
        let Some([width, height]) = sequence.glass().size.filter(|_| self.spec.second_chip.is_none()) else {
            return Vec::new();
        };
        let has_width = width.next_multiple_of(8) == self.width().next_multiple_of(8);
        let keys = [
            (!has_width).then(|| ("width", json!(width))),
            (height != self.height()).then(|| ("height", json!(height))),
        ];
        keys.into_iter().flatten().collect()
    }

    /// The panel that a file with these keys makes of it.
    pub(crate) fn extended(&self, keys: &[(&str, Value)]) -> Result<Self> {
        let members = keys
            .iter()
            .map(|(key, value)| ((*key).to_owned(), value.clone()))
            .chain([("extends".into(), json!(self.name()))]);
        file::parse(&Value::Object(members.collect()).to_string(), self.name(), Path::new("."), &|_| Ok(self.clone()))
    }

    /// Whether a panel file can extend it by its name.
    pub(crate) fn is_built_in(&self) -> bool {
        by_any_name(self.name()).is_ok_and(|built_in| built_in == *self)
    }
}
