//! The panel's pins: turns clocked bits into commands and data, and answers reads.

use std::time::Duration;

use super::model::ControllerModel;
use super::objection::{Result, require};
use super::wire::WireLog;
use crate::transport::{Bus, Chips};

const SHORTEST_RESET: Duration = Duration::from_micros(200);

#[derive(Clone, Copy)]
pub(super) struct Inputs {
    pub cs: bool,
    pub dc: bool,
    pub res: bool,
}

const PULLED_UP: Inputs = Inputs { cs: true, dc: true, res: true };

pub(super) struct Port {
    pub chip: Box<dyn ControllerModel>,
    bus: Bus,
    log: Option<WireLog>,
    inputs: Inputs,
    reset_fell: Duration,
    /// The word that is coming in or going out, and how many of its bits have been clocked.
    word: u16,
    bits: u8,
    /// On a 3-wire bus, whether the data flag after a read command has handed SDA over.
    handed_over: bool,
    /// Whether CS# must rise between any two words that are written.
    takes_one_word: bool,
    has_word_since_select: bool,
}

impl Port {
    pub fn new(chip: Box<dyn ControllerModel>, bus: Bus, log: Option<WireLog>, takes_one_word: bool) -> Self {
        Self {
            chip,
            bus,
            log,
            inputs: PULLED_UP,
            reset_fell: Duration::ZERO,
            word: 0,
            bits: 0,
            handed_over: false,
            takes_one_word,
            has_word_since_select: false,
        }
    }

    pub fn release(&mut self) {
        self.inputs = PULLED_UP;
        self.bits = 0;
        self.handed_over = false;
    }

    /// Says which of two chip selects are low.
    pub fn select(&mut self, chips: Chips) {
        self.chip.select(chips);
        if let Some(log) = &mut self.log {
            log.select(chips);
        }
    }

    pub fn flush_log(&mut self) -> crate::error::Result<()> {
        self.log.as_mut().filter(|_| self.inputs.cs).map_or(Ok(()), WireLog::flush)
    }

    pub fn set(&mut self, inputs: Inputs) -> Result<()> {
        let before = std::mem::replace(&mut self.inputs, inputs);
        self.has_word_since_select &= !inputs.cs;
        if inputs.cs != before.cs || inputs.dc != before.dc {
            let bits = std::mem::take(&mut self.bits);
            self.handed_over = false;
            require(bits == 0, || format!("CS# or D/C# changed after {bits} bits of a word"))?;
        }
        if let Some(log) = self.log.as_mut().filter(|_| inputs.cs && !before.cs) {
            log.end_transfer();
        }
        match (before.res, inputs.res) {
            (true, false) => self.reset_fell = self.chip.activity().now,
            (false, true) => {
                let pulse = self.chip.activity().now - self.reset_fell;
                require(pulse >= SHORTEST_RESET, || format!("RES# was low for only {pulse:?}"))?;
                if let Some(log) = &mut self.log {
                    log.reset(pulse);
                }
                self.chip.hardware_reset()?;
            }
            _ => {}
        }
        Ok(())
    }

    /// One clock period, with what the host drives onto SDA. Gives SDA's level at the rising edge.
    pub fn clock(&mut self, host: Option<bool>, period: Duration) -> Result<bool> {
        self.chip.activity_mut().now += period;
        let level = host.unwrap_or(true);
        if self.inputs.cs || !self.inputs.res {
            return Ok(level);
        }
        let three_wire = self.bus == Bus::ThreeWire;
        let answering = self.chip.has_answer() && if three_wire { self.handed_over } else { self.inputs.dc };
        let shortest = self.chip.shortest_period(answering);
        require(period >= shortest, || {
            format!("the clock is too fast: {period:?} a bit, where {shortest:?} is the least")
        })?;
        require(!(three_wire && self.inputs.dc), || "D/C# must stay low on a 3-wire bus".into())?;
        if answering {
            require(host.is_none(), || "the bridge and the panel both drive SDA".into())?;
            return Ok(self.bit_out());
        }
        if three_wire && self.bits == 0 && level && self.chip.has_answer() {
            self.handed_over = true;
            return Ok(level);
        }
        self.bit_in(level).map(|()| level)
    }

    fn bit_out(&mut self) -> bool {
        if self.bits == 0 {
            self.word = self.chip.answer().into();
            if let Some(log) = &mut self.log {
                log.answered();
            }
        }
        let bit = self.word >> (7 - self.bits) & 1 == 1;
        self.bits = (self.bits + 1) % 8;
        bit
    }

    fn bit_in(&mut self, level: bool) -> Result<()> {
        let three_wire = self.bus == Bus::ThreeWire;
        self.word = self.word << 1 | u16::from(level);
        self.bits = (self.bits + 1) % if three_wire { 9 } else { 8 };
        let is_data = if three_wire { self.word & 0x100 != 0 } else { self.inputs.dc };
        if self.bits != 0 {
            return Ok(());
        }
        let is_later_word = std::mem::replace(&mut self.has_word_since_select, true);
        require(!(self.takes_one_word && is_later_word), || "CS# did not rise between two bytes".into())?;
        let byte = self.word as u8;
        match (&mut self.log, is_data) {
            (Some(log), true) => log.data(byte),
            (Some(log), false) => log.command(byte),
            (None, _) => {}
        }
        if is_data { self.chip.data(byte) } else { self.chip.command(byte) }
    }
}
