//! Which panel is this?

use super::runner::Runner;
use super::silicon;
use crate::catalogue::Panel;
use crate::error::Result;
use crate::family::{Glass, Silicon};
use crate::panel::{Controller, Family};

/// What can be told of a panel without driving its glass.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Identity {
    /// By the level at which BUSY rests.
    pub family: Family,
    /// Whether it answers reads. If not, only the family is known.
    pub answers: bool,
    /// The controllers that fit. None if that cannot be told.
    pub controllers: Vec<Controller>,
    /// The pixels in a row of its RAM, where they can be counted.
    pub ram_width: Option<u32>,
    /// The length of its LUT register, where it can be read.
    pub lut_bytes: Option<usize>,
    /// Its revision bytes, where it has some.
    pub revision: Option<Vec<u8>>,
    /// The size and the number of inks, where its OTP holds them.
    pub glass: Option<Glass>,
    /// The panel that the board's EEPROM gives, on an Inky.
    pub described: Option<Panel>,
}

impl Identity {
    /// The built-in panels that have one of its controllers, and its size and number of inks if those are known. On an
    /// Inky, the one that its EEPROM gives.
    pub fn panels(&self) -> Vec<&'static Panel> {
        if let Some(described) = &self.described {
            return Panel::catalogue().iter().filter(|panel| panel.name() == described.name()).collect();
        }
        let by_controller = Panel::with_controller_among(&self.controllers);
        let Some(glass) = self.glass else { return by_controller };
        let fits = |panel: &&Panel| {
            (panel.width().next_multiple_of(8), panel.height(), panel.inks().count())
                == (glass.width, glass.height, glass.inks)
                && panel.controller().family() == self.family
                && (self.controllers.is_empty() || by_controller.contains(panel))
        };
        Panel::catalogue().iter().filter(fits).collect()
    }
}

pub(super) fn identify(runner: &mut Runner) -> Result<Identity> {
    let described = runner.described.clone();
    runner.job_on_unknown_panel(|session| {
        let answers = silicon::answers(session)?;
        let mut found = if answers { silicon::probe(session)? } else { Silicon::default() };
        let ram_width = silicon::measure_ram(session, &mut found)?;
        let query = if answers { session.driver().reading()?.glass(&found) } else { None };
        let glass = query.map(|query| session.ask(query)).transpose()?.flatten();
        Ok(Identity {
            glass,
            described,
            family: session.family(),
            answers,
            ram_width,
            lut_bytes: found.layout.map(|layout| layout.length()),
            controllers: found.controllers,
            revision: found.revision,
        })
    })
}
