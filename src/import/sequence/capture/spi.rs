//! Turns the levels of a 4-wire bus into commands.

use super::channels::Signal;
use crate::error::Result;
use crate::import::sequence::found::{Found, Habit, Place};
use crate::step::{ANY_WORK, Step};

/// A host that is silent for this many seconds before a command is taken to be waiting for BUSY.
const SILENCE: f64 = 1e-3;

struct Word {
    seconds: f64,
    byte: u8,
    is_data: bool,
}

pub(super) struct SpiDecoder {
    found: Found,
    has_reset_wire: bool,
    levels: Option<u32>,
    seconds: f64,
    /// The bits of the byte that is coming in, how many they are, and when the first came.
    shifted: u8,
    bits: u8,
    byte_began: f64,
    /// When the last byte or reset ended.
    last_activity: Option<f64>,
    /// The words of a transfer that began before the capture did. Only its end shows where its bytes start.
    first_transfer: Option<Vec<Word>>,
    /// Whether data is being dropped for want of a command.
    is_dropping: bool,
}

impl SpiDecoder {
    pub fn new(has_reset_wire: bool) -> Self {
        Self {
            found: Found::new(Habit::Captured),
            has_reset_wire,
            levels: None,
            seconds: 0.0,
            shifted: 0,
            bits: 0,
            byte_began: 0.0,
            last_activity: None,
            first_transfer: None,
            is_dropping: false,
        }
    }

    pub fn change(&mut self, seconds: f64, levels: u32) -> Result<()> {
        let is_high = |levels: u32, signal: Signal| levels >> signal as u32 & 1 == 1;
        self.seconds = seconds;
        let Some(before) = self.levels.replace(levels) else {
            self.first_transfer = (!is_high(levels, Signal::Select)).then(Vec::new);
            return Ok(());
        };
        let rose = |signal| is_high(levels, signal) && !is_high(before, signal);
        let is_in_reset = self.has_reset_wire && !is_high(levels, Signal::Reset);
        if rose(Signal::Clock) && !is_high(levels, Signal::Select) && !is_in_reset {
            self.take_bit(is_high(levels, Signal::Data), is_high(levels, Signal::Dc))?;
        }
        if rose(Signal::Select) {
            self.end_transfer()?;
        }
        if self.has_reset_wire && rose(Signal::Reset) {
            self.release_first_transfer()?;
            self.bits = 0;
            self.push_after_silence(seconds, Step::Reset)?;
            self.last_activity = Some(seconds);
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Found> {
        // With the select low throughout, bits at the end say nothing of where the bytes start.
        self.release_first_transfer()?;
        self.end_transfer()?;
        Ok(self.found)
    }

    fn take_bit(&mut self, bit: bool, is_data: bool) -> Result<()> {
        /// A transfer that goes on for longer has its select tied low.
        const LONGEST_HELD: usize = 1 << 20;
        if self.bits == 0 {
            self.byte_began = self.seconds;
        }
        self.shifted = self.shifted << 1 | u8::from(bit);
        self.bits = (self.bits + 1) % 8;
        if self.bits > 0 {
            return Ok(());
        }
        let word = Word { seconds: self.byte_began, byte: self.shifted, is_data };
        match &mut self.first_transfer {
            Some(held) if held.len() < LONGEST_HELD => {
                held.push(word);
                Ok(())
            }
            _ => self.release_first_transfer().and_then(|()| self.take_word(&word)),
        }
    }

    fn end_transfer(&mut self) -> Result<()> {
        if std::mem::take(&mut self.bits) == 0 {
            return self.release_first_transfer();
        }
        let warning = match self.first_transfer.take() {
            Some(_) => "the capture starts within a byte, so its first transfer is left out",
            None => "a part of a byte is left out",
        };
        self.found.warn(Place::Seconds(self.byte_began), warning);
        Ok(())
    }

    fn release_first_transfer(&mut self) -> Result<()> {
        self.first_transfer.take().into_iter().flatten().try_for_each(|word| self.take_word(&word))
    }

    fn take_word(&mut self, &Word { seconds, byte, is_data }: &Word) -> Result<()> {
        let place = Place::Seconds(seconds);
        if !is_data {
            self.is_dropping = false;
            self.push_after_silence(seconds, Step::send(byte, []))?;
        } else if !self.found.add_data(place, &[byte])? && !std::mem::replace(&mut self.is_dropping, true) {
            self.found.warn(place, "data that follows no command is left out");
        }
        self.last_activity = Some(seconds);
        Ok(())
    }

    fn push_after_silence(&mut self, seconds: f64, step: Step) -> Result<()> {
        let place = Place::Seconds(seconds);
        if !self.found.steps.is_empty() && self.last_activity.is_some_and(|last| seconds - last >= SILENCE) {
            self.found.push(place, Step::Wait(ANY_WORK))?;
        }
        self.found.push(place, step)
    }
}
