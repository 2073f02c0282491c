//! What a refresh by a Solomon controller makes of its RAM.

use super::SolomonModel;
use crate::frame::Ink;
use crate::sim::glass;
use crate::sim::objection::{Result, objection, require};
use crate::waveform::{RowMode, Waveform};

/// What a row of the factory's waveform makes of an ink.
fn driven_by_factory(ink: Ink, row: usize, accent: Option<Ink>, mode_2: bool) -> Ink {
    match (row, accent, mode_2) {
        (2 | 3, Some(accent), false) => accent,
        (0 | 3, _, true) => ink,
        // A full refresh of black-and-white glass must see zeros in the second plane.
        (2 | 3, None, false) => Ink::DarkGrey,
        (1, ..) => Ink::White,
        _ => Ink::Black,
    }
}

impl SolomonModel {
    fn uploaded_waveform(&self, mode_2: bool) -> Result<Waveform> {
        let lut = self.register(0x32);
        let length = self.kind.layout.length();
        require(!lut.is_empty(), || "a refresh was started with no waveform".into())?;
        require(lut.len() == length, || {
            format!("the LUT has {} bytes, and {} takes {length}", lut.len(), self.kind.name)
        })?;
        let rows = if mode_2 { RowMode::Transitions } else { RowMode::Colours };
        Waveform::from_bytes(lut)
            .and_then(|waveform| waveform.with_row_mode(rows))
            .map_err(|error| objection(error.to_string()))
    }

    pub(super) fn refresh(&mut self, mode_2: bool) -> Result<()> {
        require(self.state.analog_on, || "a refresh was started with the analog supply off".into())?;
        require(!self.state.factory_waveform || self.state.sixteenths.is_some(), || {
            "the factory waveform was loaded with no temperature".into()
        })?;
        let uploaded = if self.state.factory_waveform { None } else { Some(self.uploaded_waveform(mode_2)?) };
        let accent = self.fixture.panel.inks.accent();
        let celsius = self.state.sixteenths.map(|sixteenths| sixteenths >> 4);
        let is_grey = self.fixture.panel.grey_celsius.is_some_and(|grey| Some(grey.into()) == celsius);
        self.fixture.glass.refresh(self.row_chooser(), |row, ink| match &uploaded {
            Some(waveform) => {
                glass::driven(ink, waveform.rows()[row].phases().map(|phase| (phase.level, phase.frames)), accent)
            }
            None if is_grey => [Ink::White, Ink::LightGrey, Ink::DarkGrey, Ink::Black][row],
            None if self.fixture.is_forgiving && accent.is_none() => [Ink::Black, Ink::White][row & 1],
            None => driven_by_factory(ink, row, accent, mode_2),
        });
        if !self.kind.second_plane {
            self.ram.swap_planes();
        }
        self.activity.begin_refresh(&self.fixture.options);
        Ok(())
    }

    /// The second controller's sources run from the right edge, and both controllers' gates from the bottom.
    fn cascade_row(&self, x: usize, y: usize) -> usize {
        let width = self.fixture.panel.width as usize;
        let height = self.fixture.panel.height as usize;
        let (ram, source) = if 2 * x < width { (&self.ram, x) } else { (&self.second_ram, width - 1 - x) };
        usize::from(ram.bit(1, source, height - 1 - y)) << 1 | usize::from(ram.bit(0, source, height - 1 - y))
    }

    /// Gives the LUT row that drives a pixel of the glass, unless its gate is not scanned.
    fn row_chooser(&self) -> impl Fn(u32, u32) -> Option<usize> {
        let panel = &self.fixture.panel;
        let gates = self.word(0x01, 0, self.kind.gates - 1) + 1;
        let reversed = self.byte(0x01, 2, 0) & 1 == 1;
        let ram_options = self.byte(0x21, 0, 0);
        let ram_starts_at_s8 = self.byte(0x21, 1, 0) & 0x80 != 0;
        move |x, y| {
            if panel.second_chip.is_some() {
                return Some(self.cascade_row(x as usize, y as usize));
            }
            let source = panel.first_source + if panel.mirror_x { panel.width - 1 - x } else { x };
            let gate = if panel.mirror_y { panel.height - 1 - y } else { y } as usize;
            let column = source.checked_sub(8 * u32::from(ram_starts_at_s8))? as usize;
            let row = gates.checked_sub(gate + 1).map(|from_end| if reversed { from_end } else { gate })?;
            // A nibble for each plane: 4 reads it as zeros, and 8 inverts it.
            let bit = |plane: usize| {
                let option = ram_options >> (4 * plane);
                usize::from(option & 4 == 0 && self.ram.bit(plane, column, row) != (option & 8 != 0))
            };
            Some(bit(1) << 1 | bit(0))
        }
    }
}
