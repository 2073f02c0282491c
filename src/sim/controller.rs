//! An SSD16xx controller. Where the sources disagree it takes the harsher reading.

use std::collections::HashMap;
use std::time::Duration;

use super::glass::{self, Glass};
use super::options::{Fault, Options};
use super::ram::{Ram, Window};
use super::{objection, require};
use crate::error::Result;
use crate::panel::{Controller, Origin, Spec};
use crate::waveform::{Design, RowMode, Waveform};

const BRIEF_WORK: Duration = Duration::from_millis(2);
/// The temperature register's reset value, in sixteenths of a degree.
const NO_TEMPERATURE: i16 = 0x7FF;

/// The simulated factory's choices.
const OTP_VCOM: u8 = 0x44;
const SENSED_VCOM: u8 = 0x42;
const USER_ID: &[u8; 10] = b"SIMULATED!";

/// What any reset loses.
#[derive(Default)]
struct Volatile {
    /// The data last sent with each command.
    registers: HashMap<u8, Vec<u8>>,
    factory_waveform: bool,
    sixteenths: Option<i16>,
    clock_on: bool,
    analog_on: bool,
    hv_ready: Option<bool>,
    vci_low: bool,
}

pub(super) struct Chip {
    pub kind: &'static Controller,
    pub now: Duration,
    pub asleep: bool,
    pub refreshed_at: Option<Duration>,
    panel: Spec,
    options: Options,
    glass: Glass,
    ram: Ram,
    state: Volatile,
    opcode: Option<u8>,
    answered: usize,
    busy_until: Duration,
    refresh_until: Duration,
}

impl Chip {
    pub fn new(panel: &Spec, options: &Options, glass: Glass) -> Self {
        let kind = options.controller.unwrap_or(panel.controller);
        Self {
            kind,
            now: Duration::ZERO,
            asleep: false,
            refreshed_at: None,
            panel: panel.clone(),
            options: options.clone(),
            glass,
            ram: Ram::new(kind),
            state: Volatile::default(),
            opcode: None,
            answered: 0,
            busy_until: Duration::ZERO,
            refresh_until: Duration::ZERO,
        }
    }

    pub fn is_busy(&self) -> bool {
        self.asleep || self.now < self.busy_until
    }

    pub fn hardware_reset(&mut self) -> Result<()> {
        let in_refresh = self.now < std::mem::take(&mut self.refresh_until);
        if self.asleep {
            self.ram = Ram::new(self.kind);
        }
        (self.asleep, self.opcode, self.state) = (false, None, Volatile::default());
        self.busy_until = self.now + BRIEF_WORK;
        require(!in_refresh, || "RES# fell during a refresh".into())
    }

    fn register(&self, opcode: u8) -> &[u8] {
        self.state.registers.get(&opcode).map_or(&[], Vec::as_slice)
    }

    fn byte(&self, opcode: u8, at: usize, reset_value: u8) -> u8 {
        self.register(opcode).get(at).copied().unwrap_or(reset_value)
    }

    /// A row number: nine bits, low byte first.
    fn row(&self, opcode: u8, at: usize, reset_value: u32) -> usize {
        let [low, high, ..] = reset_value.to_le_bytes();
        usize::from(self.byte(opcode, at, low)) | usize::from(self.byte(opcode, at + 1, high) & 1) << 8
    }

    fn window(&self) -> Window {
        let last_column = (self.kind.sources / 8 - 1) as u8;
        Window {
            columns: [self.byte(0x44, 0, 0), self.byte(0x44, 1, last_column)].map(usize::from),
            rows: [self.row(0x45, 0, 0), self.row(0x45, 2, self.kind.gates - 1)],
            entry_mode: self.byte(0x11, 0, 0x03),
        }
    }

    fn knows(&self, opcode: u8) -> bool {
        match opcode {
            0x01 | 0x03 | 0x04 | 0x0C | 0x0F..=0x12 | 0x1A | 0x1C | 0x20..=0x22 | 0x24 | 0x28 | 0x29 | 0x2C => true,
            0x32 | 0x37 | 0x3C | 0x44 | 0x45 | 0x4E | 0x4F | 0xFF => true,
            0x14 | 0x15 | 0x18 | 0x1B | 0x26 | 0x27 | 0x2B | 0x2D..=0x2F | 0x33 | 0x41 | 0x74 | 0x7E | 0x7F => {
                self.kind.readable
            }
            0x3A | 0x3B => self.kind.has_frame_timing(),
            0x3F => !self.kind.has_frame_timing(),
            _ => false,
        }
    }

    pub fn command(&mut self, opcode: u8) -> Result<()> {
        (self.opcode, self.answered) = (None, 0);
        require(![0x08, 0x2A, 0x30, 0x36, 0x39].contains(&opcode), || format!("command {opcode:02X} burns the OTP"))?;
        require(!self.asleep, || format!("command {opcode:02X} was sent in deep sleep"))?;
        require(!self.is_busy() || opcode == 0x2F, || format!("command {opcode:02X} was sent while BUSY was high"))?;
        // A host can only find out by asking that a controller does not answer.
        require(self.knows(opcode) || opcode == 0x2F, || {
            format!("command {opcode:02X} is not in our model of {}", self.kind.name)
        })?;
        self.opcode = Some(opcode);
        self.state.registers.remove(&opcode);
        match opcode {
            0x12 => (self.state, self.busy_until) = (Volatile::default(), self.now + BRIEF_WORK),
            0x14 => self.state.hv_ready = Some(self.measure(BRIEF_WORK).map(|()| !self.options.has(Fault::NoHv))?),
            0x20 => self.activate()?,
            0x28 => {
                self.measure(self.options.refresh_time)?;
                self.state.registers.insert(0x2C, vec![SENSED_VCOM]);
            }
            0x32 => self.state.factory_waveform = false,
            _ => {}
        }
        Ok(())
    }

    pub fn data(&mut self, byte: u8) -> Result<()> {
        match self.opcode {
            None => return Ok(()),
            Some(opcode @ (0x24 | 0x26)) => {
                let stuck = self.options.has(Fault::StuckRamBit) && opcode == 0x24 && self.ram.counter == [2, 9];
                return self.ram.write(
                    usize::from(opcode == 0x26),
                    if stuck { byte & !0x10 } else { byte },
                    &self.window(),
                );
            }
            Some(opcode) => self.state.registers.entry(opcode).or_default().push(byte),
        }
        match self.opcode {
            Some(0x10) => self.asleep = byte & 0x03 != 0,
            Some(0x15) => self.state.vci_low = self.measure(BRIEF_WORK).map(|()| self.options.has(Fault::LowVci))?,
            Some(0x1A) => {
                self.state.sixteenths = Some(i16::from_be_bytes([self.byte(0x1A, 0, 0), self.byte(0x1A, 1, 0)]) >> 4)
            }
            Some(0x4E) => self.ram.counter[0] = byte.into(),
            Some(0x4F) => self.ram.counter[1] = self.row(0x4F, 0, 0),
            _ => {}
        }
        require(!(self.asleep && self.state.analog_on), || "deep sleep was entered with the analog supply on".into())
    }

    fn measure(&mut self, time: Duration) -> Result<()> {
        self.busy_until = self.now + time;
        require(self.state.analog_on, || "a measurement was started with the analog supply off".into())
    }

    /// Runs the stages of register 22, from bit 7 down.
    fn activate(&mut self) -> Result<()> {
        let stages = self.byte(0x22, 0, 0xFF);
        let runs = |bit: u8| stages >> bit & 1 == 1;
        self.busy_until = self.now + BRIEF_WORK;
        self.state.clock_on |= runs(7);
        require(self.state.clock_on || stages & 0x74 == 0, || {
            format!("sequence {stages:02X} was run with the clock off")
        })?;
        self.state.analog_on |= runs(6);
        if runs(5) {
            let works = self.kind.sensor && self.register(0x18) == [0x80];
            self.state.sixteenths = works.then(|| (16.0 * self.options.celsius).round() as i16);
        }
        if runs(4) {
            self.load_factory_waveform()?;
        }
        if runs(2) {
            self.refresh(runs(3))?;
        }
        self.state.analog_on &= !runs(1);
        self.state.clock_on &= !runs(0);
        Ok(())
    }

    /// Overwrites an uploaded LUT and VCOM, even from a blank OTP.
    fn load_factory_waveform(&mut self) -> Result<()> {
        self.state.registers.retain(|opcode, _| ![0x2C, 0x32].contains(opcode));
        self.state.factory_waveform = self.panel.full == Origin::Otp;
        if self.state.factory_waveform {
            self.state.registers.insert(0x32, Design::Full.waveform(self.kind.layout).lut().to_vec());
            require(self.state.sixteenths.is_some(), || "the factory waveform was loaded with no temperature".into())?;
        }
        Ok(())
    }

    fn uploaded_waveform(&self, mode_2: bool) -> Result<Waveform> {
        let (lut, length) = (self.register(0x32), self.kind.layout.length());
        require(!lut.is_empty(), || "a refresh was started with no waveform".into())?;
        require(lut.len() == length, || {
            format!("the LUT has {} bytes, and {} takes {length}", lut.len(), self.kind.name)
        })?;
        let rows = if mode_2 { RowMode::Transitions } else { RowMode::Colours };
        Waveform::from_bytes(lut)
            .and_then(|waveform| waveform.with_row_mode(rows))
            .map_err(|error| objection(&error.to_string()))
    }

    fn refresh(&mut self, mode_2: bool) -> Result<()> {
        require(self.state.analog_on, || "a refresh was started with the analog supply off".into())?;
        let uploaded = if self.state.factory_waveform { None } else { Some(self.uploaded_waveform(mode_2)?) };
        let has_red = self.panel.inks.red.is_some();
        self.glass.refresh(self.row_chooser(), |row, ink| match &uploaded {
            Some(waveform) => glass::driven(ink, &waveform.rows()[row], has_red),
            None => glass::driven_by_factory(ink, row, has_red, mode_2),
        });
        if !self.kind.second_plane {
            self.ram.swap_planes();
        }
        self.refreshed_at = Some(self.now);
        (self.busy_until, self.refresh_until) = match self.now + self.options.refresh_time {
            _ if self.options.has(Fault::BusySticksOnRefresh) => (Duration::MAX, Duration::ZERO),
            end => (end, end),
        };
        Ok(())
    }

    /// Gives the LUT row that drives a pixel of the glass, unless its gate is not scanned.
    fn row_chooser(&self) -> impl Fn(u32, u32) -> Option<usize> {
        let panel = &self.panel;
        let (gates, reversed) = (self.row(0x01, 0, self.kind.gates - 1) + 1, self.byte(0x01, 2, 0) & 1 == 1);
        let (ram_options, ram_starts_at_s8) = (self.byte(0x21, 0, 0), self.byte(0x21, 1, 0) & 0x80 != 0);
        move |x, y| {
            let source = panel.first_source() + if panel.mirror_x { panel.width - 1 - x } else { x };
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

    pub fn has_answer(&self) -> bool {
        let reads_lut = self.opcode == Some(0x33) && !self.options.has(Fault::NoLutRead);
        self.kind.readable && (reads_lut || matches!(self.opcode, Some(0x1B | 0x27 | 0x2D..=0x2F)))
    }

    pub fn answer(&mut self) -> u8 {
        let at = self.answered;
        self.answered += 1;
        let bytes = match self.opcode {
            // The dummy byte.
            Some(0x27) if at == 0 => return 0x5A,
            Some(0x27) => return self.ram.read(usize::from(self.byte(0x41, 0, 0) & 1), &self.window()),
            Some(0x1B) => (self.state.sixteenths.unwrap_or(NO_TEMPERATURE) << 4).to_be_bytes()
                [..self.kind.temperature_bytes]
                .to_vec(),
            Some(0x2D) => {
                let version =
                    if self.kind.option_bytes == 8 { &[0x51, 0x01][..] } else { &[0x00, 0x51, 0x00, 0x00, 0x01] };
                [&[0x00, self.byte(0x2C, 0, OTP_VCOM), 0, 0, 0, 0], version].concat()
            }
            Some(0x2E) => USER_ID.to_vec(),
            Some(0x2F) => {
                // The older controllers say "HV not ready" until they have been asked to look.
                let hv_ready = self.state.hv_ready.unwrap_or(self.kind.option_bytes != 8);
                vec![
                    u8::from(!hv_ready) << 5 | u8::from(self.state.vci_low) << 4 | u8::from(self.is_busy()) << 2 | 0x01,
                ]
            }
            _ => self.register(0x32).iter().copied().take(self.kind.layout.length()).collect(),
        };
        bytes.get(at).copied().unwrap_or(0)
    }
}
