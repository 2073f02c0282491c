//! The FT232H's MPSSE engine, as FTDI's AN_108 describes it.

use std::time::{Duration, Instant};

use ftdi_embedded_hal::ftdi_mpsse::{MpsseCmdExecutor, MpsseSettings};

use super::glass::SharedGlass;
use super::model::Fixture;
use super::objection::{Objection, Objections, objection, require};
use super::options::{Fault, SimOptions};
use super::spi::{Inputs, Port};
use super::wire::WireLog;
use crate::catalogue::Panel;
use crate::error::{Error, Result};
use crate::frame::{Frame, Ink};
use crate::transport::mpsse::Mpsse;
use crate::transport::{BridgePins, Bus, Chips, Clock, Pin, Pins};

/// A bridge, a controller and its glass, for a test that makes its own MPSSE bytes or carries them
/// over USB. It runs all that it is sent, and a batch that drew an objection then fails with the first.
///
/// To run jobs on a simulator, give [`Device::find`](crate::Device::find) the name `sim` instead.
pub struct Simulator {
    glass: SharedGlass,
    port: Port,
    pins: BridgePins,
    options: SimOptions,
    /// The start of a command whose rest is still to come.
    unfinished: Vec<u8>,
    replies: Vec<u8>,
    objections: Objections,
    levels: u16,
    outputs: u16,
    divisor: u16,
    divide_by_5: bool,
    powered_at: Instant,
    /// It started at power-up.
    clock: Clock,
}

impl Simulator {
    /// A white panel just after power-up, on the default pins. `options` are what may follow `sim:`.
    pub fn new(panel: &Panel, options: &str) -> Result<Self> {
        let glass = SharedGlass::showing(Frame::from_fn(panel.width(), panel.height(), |_, _| Ink::White));
        let fixture = Fixture {
            panel: panel.spec.clone(),
            setup: panel.setup.clone(),
            options: options.parse()?,
            glass,
            otp_file: None,
            is_forgiving: false,
        };
        let clock = fixture.options.clock();
        Self::wired(fixture, Pins::default(), Bus::default(), clock)
    }

    pub(crate) fn wired(fixture: Fixture, pins: Pins, bus: Bus, clock: Clock) -> Result<Self> {
        let log = fixture.options.wire.as_deref().map(WireLog::create).transpose()?;
        let pins = pins.on_bridge(fixture.panel.uses_cs2())?;
        let takes_one_word = fixture.options.has(Fault::SelectEachByte);
        Ok(Self {
            glass: fixture.glass.clone(),
            options: fixture.options.clone(),
            port: Port::new(super::model(fixture).map_err(Objection::into_error)?, bus, log, takes_one_word),
            pins,
            unfinished: Vec::new(),
            replies: Vec::new(),
            objections: Objections::default(),
            levels: 0,
            outputs: 0,
            divisor: 0,
            divide_by_5: true,
            powered_at: Instant::now(),
            clock,
        })
    }

    /// What the glass shows.
    pub fn glass(&self) -> Frame {
        self.glass.frame()
    }

    /// What the bridge has to say to the host.
    pub fn take_replies(&mut self) -> Vec<u8> {
        std::mem::take(&mut self.replies)
    }

    /// Whether the controller is in deep sleep.
    pub fn is_asleep(&self) -> bool {
        self.port.chip.activity().asleep
    }

    /// What it has objected to since power-up: the first 32 things, and each once.
    pub fn objections(&self) -> &[Objection] {
        &self.objections.list
    }

    /// When the last refresh began.
    pub fn refreshed_at(&self) -> Option<Instant> {
        self.port.chip.activity().refreshed_at.map(|time| self.powered_at + time)
    }

    /// Runs the first command. Gives its length, or `None` if it is not all here.
    fn execute(&mut self, bytes: &[u8]) -> Result<Option<usize>> {
        let count = |low: u8, high: u8| usize::from(u16::from_le_bytes([low, high])) + 1;
        match *bytes {
            [0x11, low, high, ref data @ ..] if data.len() >= count(low, high) => {
                for &byte in &data[..count(low, high)] {
                    self.shift(Some(byte), 8);
                }
                return Ok(Some(3 + count(low, high)));
            }
            [0x13, bits, byte, ..] => drop(self.shift(Some(byte), (bits & 7) + 1)),
            [0x20, low, high, ..] => {
                for _ in 0..count(low, high) {
                    let byte = self.shift(None, 8);
                    self.replies.push(byte);
                }
            }
            [0x8F, low, high, ..] => self.idle(count(low, high)),
            [0x80, levels, outputs, ..] => self.set_pins(0, levels, outputs),
            [0x82, levels, outputs, ..] => self.set_pins(8, levels, outputs),
            [0x86, low, high, ..] => self.divisor = u16::from_le_bytes([low, high]),
            [] | [0x11 | 0x13 | 0x20 | 0x8F | 0x80 | 0x82 | 0x86, ..] => return Ok(None),
            [opcode, ..] => return self.execute_bare(opcode).map(|()| Some(1)),
        }
        Ok(Some(3))
    }

    /// Runs a command of one byte.
    fn execute_bare(&mut self, opcode: u8) -> Result<()> {
        match opcode {
            0x81 | 0x83 => {
                self.replies.push(self.sense().to_le_bytes()[usize::from(opcode == 0x83)]);
                self.port.flush_log()?;
            }
            0x8A | 0x8B => self.divide_by_5 = opcode == 0x8B,
            // Loopback, which D2XX's start-up only toggles, "send immediate", and two ways of clocking turned off.
            0x84 | 0x85 | 0x87 | 0x8D | 0x97 => {}
            // The length of such a command is not known here, so nothing after it can be read.
            0x10..=0x3F => return Err(objection(format!("MPSSE command {opcode:02X} is not SPI mode 0")).into_error()),
            _ => self.replies.extend([0xFA, opcode]),
        }
        Ok(())
    }

    /// In nanoseconds, times 3 so that it is whole: the base clock is 30 MHz.
    fn period_thirds(&self) -> u64 {
        100 * (u64::from(self.divisor) + 1) * if self.divide_by_5 { 5 } else { 1 }
    }

    /// A pin that the bridge does not drive is pulled high.
    fn is_high(&self, pin: Pin) -> bool {
        (self.levels | !self.outputs) & pin.mask() != 0
    }

    fn drives(&self, pin: Pin) -> bool {
        self.outputs & pin.mask() != 0
    }

    fn set_pins(&mut self, first: u16, levels: u8, outputs: u8) {
        self.levels = self.levels & !(0xFF << first) | u16::from(levels) << first;
        self.outputs = self.outputs & !(0xFF << first) | u16::from(outputs) << first;
        let drives_busy = self.pins.busy.is_some_and(|pin| self.drives(pin));
        self.objections.note(require(!drives_busy, || "the bridge drives BUSY against the panel".into()));
        let res = self.is_high(self.pins.res) || self.options.has(Fault::NoResetWire);
        let selected = self.selected();
        if let Some(chips) = selected.filter(|_| self.pins.cs2.is_some()) {
            self.port.select(chips);
        }
        let dc = self.is_high(self.pins.dc) && !self.options.has(Fault::DcLow);
        let outcome = self.port.set(Inputs { cs: selected.is_none(), dc, res });
        self.objections.note(outcome);
    }

    fn selected(&self) -> Option<Chips> {
        match (!self.is_high(self.pins.cs), self.pins.cs2.is_some_and(|pin| !self.is_high(pin))) {
            (true, true) => Some(Chips::Both),
            (true, false) => Some(Chips::First),
            (false, true) => Some(Chips::Second),
            (false, false) => None,
        }
    }

    fn sense(&self) -> u16 {
        let driven_high = self.port.chip.activity().shows_work() == self.port.chip.busy_is_high();
        let busy = self.options.has(Fault::BusyStuck) || (driven_high && !self.options.has(Fault::BusyGrounded));
        let mask = self.pins.busy.map_or(0, Pin::mask);
        (self.levels | !self.outputs) & !mask | if busy { mask } else { 0 }
    }

    fn idle(&mut self, bytes: usize) {
        let time = Duration::from_nanos(8 * bytes as u64 * self.period_thirds() / 3);
        self.port.chip.activity_mut().now += time;
        let outcome = require(self.selected().is_none(), || "the clock ran idle while the panel was selected".into());
        self.objections.note(outcome);
    }

    /// Clocks the high bits of a byte out, or with `None` a byte in.
    fn shift(&mut self, out: Option<u8>, bits: u8) -> u8 {
        self.objections.note(require(!self.is_high(Pin::SCL), || "SCL does not idle low".into()));
        let period = Duration::from_nanos(self.period_thirds() / 3);
        let is_unwired = self.options.has(Fault::NoReadWire);
        let mut read = 0;
        for bit in 0..bits {
            let level = out.map_or(self.is_high(Pin::SDA_OUT), |byte| byte << bit & 0x80 != 0);
            let sda = self.port.clock(self.drives(Pin::SDA_OUT).then_some(level), period);
            read = read << 1 | u8::from(self.objections.note(sda) || is_unwired);
        }
        read
    }
}

impl Mpsse for Simulator {
    fn clock(&self) -> Clock {
        self.clock.clone()
    }
}

impl MpsseCmdExecutor for Simulator {
    type Error = Error;

    /// Entering MPSSE mode lets go of every pin.
    fn init(&mut self, _: &MpsseSettings) -> Result<()> {
        self.unfinished = Vec::new();
        self.replies = Vec::new();
        self.divisor = 0;
        self.divide_by_5 = true;
        self.outputs = 0;
        self.port.release();
        Ok(())
    }

    fn send(&mut self, data: &[u8]) -> Result<()> {
        let activity = self.port.chip.activity_mut();
        activity.now = activity.now.max(self.clock.now());
        let bytes = [&std::mem::take(&mut self.unfinished), data].concat();
        let mut rest = &bytes[..];
        while let Some(length) = self.execute(rest).inspect_err(|_| self.port.release())? {
            rest = &rest[length..];
        }
        self.unfinished = rest.to_vec();
        // Sending takes as long as the wire would.
        self.clock.sleep(self.port.chip.activity().now.saturating_sub(self.clock.now()));
        self.port.chip.save_otp()?;
        let Some(objection) = self.objections.unreported.take() else { return Ok(()) };
        // The host will not collect the replies of a batch that failed.
        self.replies.clear();
        Err(objection.into_error())
    }

    fn recv(&mut self, data: &mut [u8]) -> Result<()> {
        let replies = self.take_replies();
        require(replies.len() == data.len(), || format!("{} bytes were read of {} sent", data.len(), replies.len()))
            .map_err(Objection::into_error)?;
        data.copy_from_slice(&replies);
        Ok(())
    }
}
