//! What the ink does. It is a caricature, which tells right from wrong and not good from better.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::frame::{Frame, Ink};
use crate::waveform::{Level, Row};

/// Frames of drive from black to white.
const TRAVEL: u32 = 10;
const SHADES: [(Ink, u32); 4] = [(Ink::Black, 0), (Ink::DarkGrey, 3), (Ink::LightGrey, 7), (Ink::White, TRAVEL)];

/// The simulated glass. Clones share it, so it can be watched while the simulator runs.
#[derive(Clone, Debug)]
pub struct Glass(Arc<Mutex<Frame>>);

impl Glass {
    /// Glass that shows a frame.
    pub fn showing(frame: Frame) -> Self {
        Self(Arc::new(Mutex::new(frame)))
    }

    fn lock(&self) -> MutexGuard<'_, Frame> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// What it shows now.
    pub fn frame(&self) -> Frame {
        self.lock().clone()
    }

    /// Drives each pixel by the LUT row that `row_at` gives it; `outcome` says what a row does to an ink.
    pub(super) fn refresh(&self, row_at: impl Fn(u32, u32) -> Option<usize>, outcome: impl Fn(usize, Ink) -> Ink) {
        let outcomes = [0, 1, 2, 3].map(|row| Ink::ALL.map(|ink| outcome(row, ink)));
        let mut frame = self.lock();
        *frame = Frame::from_fn(frame.width(), frame.height(), |x, y| {
            row_at(x, y).map_or(frame.at(x, y), |row| outcomes[row][frame.at(x, y) as usize])
        });
    }
}

/// What a row of an uploaded waveform makes of an ink. Any drive at VSH2 brings red up.
pub(super) fn driven(ink: Ink, row: &Row, has_red: bool) -> Ink {
    let mut shade = SHADES.iter().find(|(known, _)| *known == ink).map_or(0, |(_, shade)| *shade);
    for phase in row.phases() {
        match phase.level {
            Level::Vsh1 => shade = shade.saturating_sub(phase.frames),
            Level::Vsl => shade = TRAVEL.min(shade + phase.frames),
            Level::Vsh2 if has_red => return Ink::Red,
            Level::Vsh2 | Level::Ground => {}
        }
    }
    SHADES.into_iter().min_by_key(|(_, known)| known.abs_diff(shade)).map_or(ink, |(nearest, _)| nearest)
}

/// What a row of the factory's waveform makes of an ink.
pub(super) fn driven_by_factory(ink: Ink, row: usize, has_red: bool, mode_2: bool) -> Ink {
    match (row, has_red, mode_2) {
        (2 | 3, true, _) => Ink::Red,
        (0 | 3, false, true) => ink,
        // A full refresh of black-and-white glass must see zeros in the second plane.
        (2 | 3, false, false) => Ink::DarkGrey,
        (1, ..) => Ink::White,
        _ => Ink::Black,
    }
}
