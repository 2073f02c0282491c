//! What the ink does. It is a caricature, which tells right from wrong and not good from better.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::frame::{Frame, Ink};
use crate::waveform::Level;

/// Frames of drive from black to white.
const TRAVEL: u32 = 10;
const SHADES: [(Ink, u32); 4] = [(Ink::Black, 0), (Ink::DarkGrey, 3), (Ink::LightGrey, 7), (Ink::White, TRAVEL)];

/// The simulated glass. Clones share it, so it can be watched while the simulator runs.
#[derive(Clone, Debug)]
pub struct SharedGlass(Arc<Mutex<Frame>>);

impl SharedGlass {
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

    /// Drives each pixel by the value, from 0 to 7, that `value_at` finds for it in RAM. `outcome`
    /// says what a value does to an ink.
    pub(super) fn refresh(&self, value_at: impl Fn(u32, u32) -> Option<usize>, outcome: impl Fn(usize, Ink) -> Ink) {
        let mut outcomes = [[None; Ink::COUNT]; 8];
        let mut frame = self.lock();
        *frame = Frame::from_fn(frame.width(), frame.height(), |x, y| {
            let ink = frame.at(x, y);
            value_at(x, y)
                .map_or(ink, |value| *outcomes[value][ink as usize].get_or_insert_with(|| outcome(value, ink)))
        });
    }
}

/// What some frames at each of some levels make of an ink. Any drive at VSH2 brings the accent ink up.
pub(super) fn driven(ink: Ink, phases: impl IntoIterator<Item = (Level, u32)>, accent: Option<Ink>) -> Ink {
    let mut shade = SHADES.iter().find(|(known, _)| *known == ink).map_or(0, |(_, shade)| *shade);
    let mut driving = phases.into_iter().filter(|(level, _)| *level != Level::Ground).peekable();
    if driving.peek().is_none() {
        return ink;
    }
    for (level, frames) in driving {
        match (level, accent) {
            (Level::Vsh1, _) => shade = shade.saturating_sub(frames),
            (Level::Vsl, _) => shade = TRAVEL.min(shade + frames),
            (Level::Vsh2, Some(accent)) => return accent,
            _ => {}
        }
    }
    SHADES.into_iter().min_by_key(|(_, known)| known.abs_diff(shade)).map_or(ink, |(nearest, _)| nearest)
}
