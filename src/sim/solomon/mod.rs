//! A Solomon controller. Where the sources disagree it takes the harsher reading.

mod ink;
mod otp;
mod ram;

use std::collections::HashMap;
use std::time::Duration;

use self::otp::OtpCells;
use self::ram::{Ram, Window};
use super::model::{Activity, ControllerModel, Fixture};
use super::objection::{Result, objection, require};
use super::options::Fault;
use crate::family::solomon::chip::SolomonChip;
use crate::family::solomon::lut;
use crate::panel::{Controller, Origin};
use crate::waveform::Design;

const BRIEF_WORK: Duration = Duration::from_millis(2);
const BURN_TIME: Duration = Duration::from_millis(20);
/// The temperature register's reset value, in sixteenths of a degree.
const NO_TEMPERATURE: i16 = 0x7FF;

const SENSED_VCOM: u8 = 0x42;
const WAVEFORM_VCOM: u8 = 0x50;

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
    sum: u16,
}

pub(super) struct SolomonModel {
    kind: &'static SolomonChip,
    fixture: Fixture,
    activity: Activity,
    ram: Ram,
    /// That of a second controller in cascade.
    second_ram: Ram,
    otp: OtpCells,
    /// The OTP as it was at the last reset, which is what reads give.
    loaded_otp: OtpCells,
    state: Volatile,
    opcode: Option<u8>,
    answered: usize,
    has_unsaved_burn: bool,
}

impl SolomonModel {
    pub fn new(controller: Controller, fixture: Fixture) -> Result<Self> {
        let kind = SolomonChip::of(controller).ok_or_else(|| objection("this controller is of another family"))?;
        let otp = OtpCells::load(&fixture, kind.option_bytes);
        Ok(Self {
            kind,
            activity: Activity::new(&fixture.options),
            ram: Ram::new(kind, fixture.is_forgiving),
            second_ram: Ram::new(kind, fixture.is_forgiving),
            fixture,
            loaded_otp: otp.clone(),
            otp,
            state: Volatile::default(),
            opcode: None,
            answered: 0,
            has_unsaved_burn: false,
        })
    }

    fn register(&self, opcode: u8) -> &[u8] {
        self.state.registers.get(&opcode).map_or(&[], Vec::as_slice)
    }

    fn byte(&self, opcode: u8, at: usize, reset_value: u8) -> u8 {
        self.register(opcode).get(at).copied().unwrap_or(reset_value)
    }

    /// A value of up to ten bits, low byte first.
    fn word(&self, opcode: u8, at: usize, reset_value: u32) -> usize {
        let [low, high, ..] = reset_value.to_le_bytes();
        usize::from(self.byte(opcode, at, low)) | usize::from(self.byte(opcode, at + 1, high) & 3) << 8
    }

    /// The first or second column of a register, in bytes of RAM.
    fn column(&self, opcode: u8, which: usize, reset_pixel: u32) -> usize {
        if self.kind.pixel_columns {
            self.word(opcode, 2 * which, reset_pixel) / 8
        } else {
            self.byte(opcode, which, (reset_pixel / 8) as u8).into()
        }
    }

    /// `chip` is added to each opcode: 80 for the second controller of a cascade, and else 0.
    fn window(&self, chip: u8) -> Window {
        Window {
            columns: [self.column(chip | 0x44, 0, 0), self.column(chip | 0x44, 1, self.kind.sources - 1)],
            rows: [self.word(chip | 0x45, 0, 0), self.word(chip | 0x45, 2, self.kind.gates - 1)],
            entry_mode: self.byte(chip | 0x11, 0, 0x03),
        }
    }

    fn knows(&self, opcode: u8) -> bool {
        match opcode {
            0x01 | 0x03 | 0x04 | 0x0C | 0x0F..=0x12 | 0x1A | 0x1C | 0x20..=0x22 | 0x24 | 0x28 | 0x29 | 0x2C => true,
            0x32 | 0x37 | 0x3C | 0x44 | 0x45 | 0x4E | 0x4F | 0xFF => true,
            0x14 | 0x15 | 0x18 | 0x1B | 0x27 | 0x2B | 0x2D..=0x2F | 0x33 | 0x41 | 0x74 | 0x7E | 0x7F => {
                self.kind.readable
            }
            0x26 => self.kind.second_plane,
            0x91 | 0xA4 | 0xA6 | 0xC4 | 0xC5 | 0xCE | 0xCF => self.fixture.panel.second_chip.is_some(),
            0x2A | 0x36 | 0x38 => self.kind.readable,
            0x31 | 0x34 | 0x35 => self.kind.crc,
            0x3A | 0x3B => lut::rate::is_timed(self.kind.layout),
            0x3F => !lut::rate::is_timed(self.kind.layout),
            _ => false,
        }
    }

    fn lose_registers(&mut self) {
        self.state = Volatile::default();
        self.loaded_otp = self.otp.clone();
    }

    fn measure(&mut self, time: Duration) -> Result<()> {
        self.activity.work_for(time);
        require(self.state.analog_on, || "a measurement was started with the analog supply off".into())
    }

    fn burn(&mut self, opcode: u8) -> Result<()> {
        require(self.state.clock_on && !self.state.analog_on, || {
            format!("command {opcode:02X} burns the OTP, and needs the clock on and the analog supply off")
        })?;
        self.activity.work_for(BURN_TIME);
        if self.fixture.options.has(Fault::NoVpp) {
            return Ok(());
        }
        let mut options = self.register(0x37).to_vec();
        let user_id = self.register(0x38).to_vec();
        if let Some(first) = options.first_mut().filter(|_| self.fixture.options.has(Fault::NoSpareVcom)) {
            *first = 0;
        }
        let burned_bits = if self.fixture.options.has(Fault::WeakVpp) { 0xF0 } else { 0xFF };
        match opcode {
            0x2A => self.otp.burn_vcom(self.byte(0x37, 0, self.otp.options[0]), self.byte(0x2C, 0, 0) & burned_bits),
            _ => self.otp.burn_selection(&options, &user_id),
        }
        self.has_unsaved_burn = true;
        Ok(())
    }

    /// Runs the stages of register 22, from bit 7 down.
    fn activate(&mut self) -> Result<()> {
        let stages = self.byte(0x22, 0, 0xFF);
        let runs = |bit: u8| stages >> bit & 1 == 1;
        self.activity.work_for(BRIEF_WORK);
        self.state.clock_on |= runs(7);
        require(self.state.clock_on || stages & 0x74 == 0, || {
            format!("sequence {stages:02X} was run with the clock off")
        })?;
        self.state.analog_on |= runs(6);
        if runs(5) {
            let celsius = match self.register(0x18) {
                _ if self.kind.keeps_reset_sequence => Some(self.fixture.options.celsius),
                [0x80] => self.kind.sensor.then_some(self.fixture.options.celsius),
                _ => self.fixture.options.external_celsius,
            };
            self.state.sixteenths = celsius.map(|celsius| (16.0 * celsius).round() as i16);
        }
        if runs(4) {
            self.load_factory_waveform();
        }
        if runs(2) {
            // Vendors' drivers get a full refresh from the sequence's reset value, though that has the bit for mode 2.
            let is_at_reset_value =
                self.kind.keeps_reset_sequence || (self.fixture.is_forgiving && self.register(0x22).is_empty());
            self.refresh(runs(3) && !is_at_reset_value)?;
        }
        self.state.analog_on &= !runs(1);
        self.state.clock_on &= !runs(0);
        Ok(())
    }

    /// The simulated factory has one waveform for the cold, one for rooms and a fast one.
    fn factory_waveform(&self, celsius: i16) -> Vec<u8> {
        let frames = match celsius {
            ..10 => 160,
            10..90 => 80,
            _ => 40,
        };
        lut::built_in(Design::Full, self.kind.layout, Some(frames)).lut().to_vec()
    }

    /// Overwrites an uploaded LUT and VCOM, even from a blank OTP.
    fn load_factory_waveform(&mut self) {
        self.state.registers.retain(|opcode, _| ![0x2C, 0x32].contains(opcode));
        self.state.factory_waveform = self.fixture.panel.full == Origin::Otp || self.kind.keeps_reset_sequence;
        if self.state.factory_waveform {
            let lut = self.factory_waveform(self.state.sixteenths.unwrap_or(NO_TEMPERATURE) >> 4);
            self.state.registers.insert(0x32, lut);
            if self.fixture.options.has(Fault::WaveformVcom) {
                self.state.registers.insert(0x2C, vec![WAVEFORM_VCOM]);
            }
        }
    }
}

impl ControllerModel for SolomonModel {
    fn activity(&self) -> &Activity {
        &self.activity
    }

    fn activity_mut(&mut self) -> &mut Activity {
        &mut self.activity
    }

    fn busy_is_high(&self) -> bool {
        true
    }

    fn shortest_period(&self, is_answering: bool) -> Duration {
        Duration::from_nanos(match (is_answering, self.kind.readable) {
            (true, _) => 400,
            // Data must hold for 40 ns after the rising edge, and MPSSE changes it on the falling one.
            (false, true) => 80,
            (false, false) => 250,
        })
    }

    fn hardware_reset(&mut self) -> Result<()> {
        if self.activity.asleep {
            self.ram = Ram::new(self.kind, self.fixture.is_forgiving);
        }
        (self.opcode, self.ram.counter) = (None, [0; 2]);
        self.lose_registers();
        self.activity.reset(BRIEF_WORK, &self.fixture.options)
    }

    fn command(&mut self, opcode: u8) -> Result<()> {
        self.opcode = None;
        self.answered = 0;
        require(![0x08, 0x16, 0x17, 0x30, 0x39].contains(&opcode), || format!("command {opcode:02X} burns the OTP"))?;
        require(!self.activity.asleep, || format!("command {opcode:02X} was sent in deep sleep"))?;
        require(!self.activity.is_busy() || opcode == 0x2F, || {
            format!("command {opcode:02X} was sent while BUSY was high")
        })?;
        // A host can only find out by asking that a controller does not answer. 70 and 71 ask the other family.
        require(self.knows(opcode) || matches!(opcode, 0x2F | 0x70 | 0x71), || {
            format!("command {opcode:02X} is not in our model of {}", self.kind.name)
        })?;
        self.opcode = Some(opcode);
        self.state.registers.remove(&opcode);
        match opcode {
            0x12 => {
                self.lose_registers();
                if !self.fixture.options.has(Fault::QuietReset) {
                    self.activity.work_for(BRIEF_WORK);
                }
            }
            0x14 => {
                self.measure(BRIEF_WORK)?;
                self.state.hv_ready = Some(!self.fixture.options.has(Fault::NoHv));
            }
            0x20 => self.activate()?,
            0x28 => {
                self.measure(self.fixture.options.refresh_time())?;
                self.state.registers.insert(0x2C, vec![SENSED_VCOM]);
            }
            0x2A | 0x36 => self.burn(opcode)?,
            0x31 => {
                require(self.state.clock_on, || "the waveforms were loaded with the clock off".into())?;
                self.ram.load(&[&[self.fixture.options.lot], &self.factory_waveform(25)[..]].concat());
                self.activity.work_for(BRIEF_WORK);
            }
            0x32 => self.state.factory_waveform = false,
            0x34 => {
                self.state.sum = self.ram.sum();
                self.activity.work_for(BRIEF_WORK);
            }
            _ => {}
        }
        Ok(())
    }

    fn data(&mut self, byte: u8) -> Result<()> {
        match self.opcode {
            None => return Ok(()),
            Some(opcode @ (0x24 | 0x26)) => {
                let stuck =
                    self.fixture.options.has(Fault::StuckRamBit) && opcode == 0x24 && self.ram.counter == [2, 9];
                return self.ram.write(
                    usize::from(opcode == 0x26),
                    if stuck { byte & !0x10 } else { byte },
                    &self.window(0),
                );
            }
            Some(opcode @ (0xA4 | 0xA6)) => {
                return self.second_ram.write(usize::from(opcode == 0xA6), byte, &self.window(0x80));
            }
            Some(opcode) => self.state.registers.entry(opcode).or_default().push(byte),
        }
        match self.opcode {
            Some(0x10) => self.activity.asleep = byte & 0x03 != 0,
            Some(0x15) => {
                self.state.vci_low = self.measure(BRIEF_WORK).map(|()| self.fixture.options.has(Fault::LowVci))?
            }
            Some(0x1A) => {
                self.state.sixteenths = Some(i16::from_be_bytes([self.byte(0x1A, 0, 0), self.byte(0x1A, 1, 0)]) >> 4)
            }
            Some(0x4E) => self.ram.counter[0] = self.column(0x4E, 0, 0),
            Some(0xCE) => self.second_ram.counter[0] = self.column(0xCE, 0, 0),
            Some(0xCF) => self.second_ram.counter[1] = self.word(0xCF, 0, 0),
            Some(0x4F) => self.ram.counter[1] = self.word(0x4F, 0, 0),
            _ => {}
        }
        require(!(self.activity.asleep && self.state.analog_on), || {
            "deep sleep was entered with the analog supply on".into()
        })
    }

    fn show_ram(&mut self) -> Result<()> {
        let state = Volatile {
            registers: self.state.registers.clone(),
            factory_waveform: true,
            sixteenths: Some(0),
            analog_on: true,
            ..Volatile::default()
        };
        let before = std::mem::replace(&mut self.state, state);
        let outcome = self.refresh(false);
        self.state = before;
        outcome
    }

    fn save_otp(&mut self) -> crate::error::Result<()> {
        if std::mem::take(&mut self.has_unsaved_burn) { self.otp.save(&self.fixture) } else { Ok(()) }
    }

    fn has_answer(&self) -> bool {
        let reads_lut = self.opcode == Some(0x33) && !self.fixture.options.has(Fault::NoLutRead);
        let reads_crc = self.opcode == Some(0x35) && !self.fixture.options.has(Fault::NoCrcRead);
        self.kind.readable && (reads_lut || reads_crc || matches!(self.opcode, Some(0x1B | 0x27 | 0x2D..=0x2F)))
    }

    fn answer(&mut self) -> u8 {
        let at = self.answered;
        self.answered += 1;
        let bytes = match self.opcode {
            // The dummy byte.
            Some(0x27) if at == 0 => return 0x5A,
            Some(0x27) => return self.ram.read(usize::from(self.byte(0x41, 0, 0) & 1), &self.window(0)),
            Some(0x1B) => (self.state.sixteenths.unwrap_or(NO_TEMPERATURE) << 4).to_be_bytes()
                [..self.kind.temperature_bytes]
                .to_vec(),
            Some(0x2D) => {
                let options = &self.loaded_otp.options[..self.kind.option_bytes - 1];
                [&[options[0], self.byte(0x2C, 0, self.loaded_otp.vcom())], &options[1..]].concat()
            }
            Some(0x2E) => self.loaded_otp.user_id.to_vec(),
            Some(0x35) => self.state.sum.to_be_bytes().to_vec(),
            Some(0x2F) => {
                let hv_ready = self.state.hv_ready.unwrap_or(!self.kind.hv_unready_at_reset);
                vec![
                    u8::from(!hv_ready) << 5
                        | u8::from(self.state.vci_low) << 4
                        | u8::from(self.activity.is_busy()) << 2
                        | 0x01,
                ]
            }
            _ => self.register(0x32).iter().copied().take(self.kind.layout.length()).collect(),
        };
        bytes.get(at).copied().unwrap_or(0)
    }
}
