//! SPI to a panel, as MPSSE commands that collect until a wait or a read needs them sent.

use std::time::Duration;

use ftdi_embedded_hal::ftdi_mpsse::{
    ClockBitsOut, ClockDataIn, ClockDataOut, MpsseCmdBuilder, MpsseCmdExecutor, MpsseSettings,
};
use ftdi_embedded_hal::{self as hal, FtHal};

use super::clock::Clock;
use super::interface::{BUSY_LAG, BusyReading, Chips, PinLevel, Reads, Transport};
use super::pins::{BridgePins, Pin};
use super::wiring::{Bus, POWER_UP, SLOWEST_CLOCK, Signal, Wiring, nine_bit_words, packed};
use crate::error::{Error, Result};

/// The most bytes that one MPSSE command clocks.
const LONGEST_SHIFT: usize = 65_536;

/// MPSSE's "clock n bytes with no data", which ftdi-mpsse lacks.
const IDLE_CLOCKS: u8 = 0x8F;
const NO_ADAPTIVE_CLOCKING: u8 = 0x97;
const NO_THREE_PHASE_CLOCKING: u8 = 0x8D;
/// Slow, so that SCL is quiet while a delay is counted. One command then counts up to 5 s.
const IDLE_HERTZ: u32 = 100_000;

/// A pin command takes about 150 ns, so two cover every setup time and the 250 ns of CS# high.
const SETTLING_REPEATS: usize = 2;

/// A rate that MPSSE can make: 30 MHz over a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct SpiRate {
    divisor: u32,
}

impl SpiRate {
    const BASE: u32 = 30_000_000;

    /// The fastest rate that is not above `hertz`. libftd2xx would round up.
    fn at_most(hertz: u32) -> Self {
        Self { divisor: Self::BASE.div_ceil(hertz.max(SLOWEST_CLOCK)) }
    }

    fn hertz(self) -> u32 {
        Self::BASE / self.divisor
    }
}

/// What runs MPSSE bytes: an FTDI chip, or the simulator.
pub trait Mpsse: MpsseCmdExecutor<Error = Error> + Send {
    /// Says that little will be sent for a second or more.
    fn idle(&mut self) {}

    fn clock(&self) -> Clock {
        Clock::real()
    }
}

/// Either of them, as the HAL takes it.
pub struct Engine(pub Box<dyn Mpsse>);

/// The HAL wants a conversion from its device's error, which on ours would be part of the API.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct EngineError(Error);

impl From<EngineError> for hal::Error<EngineError> {
    fn from(error: EngineError) -> Self {
        Self::Backend(error)
    }
}

impl MpsseCmdExecutor for Engine {
    type Error = EngineError;

    fn init(&mut self, settings: &MpsseSettings) -> std::result::Result<(), EngineError> {
        self.0.init(settings).map_err(EngineError)
    }

    fn send(&mut self, data: &[u8]) -> std::result::Result<(), EngineError> {
        self.0.send(data).map_err(EngineError)
    }

    fn recv(&mut self, data: &mut [u8]) -> std::result::Result<(), EngineError> {
        self.0.recv(data).map_err(EngineError)
    }
}

/// An open bridge with a panel on its pins.
///
/// The HAL's own `Spi` drives SDA while it reads and has no 9-bit words, and its pins start low,
/// so this builds MPSSE commands itself.
pub struct MpsseLink {
    hal: FtHal<Engine>,
    clock: Clock,
    pins: BridgePins,
    /// The mask of the second chip select, or 0 if the panel has none.
    second_select: u16,
    bus: Bus,
    selects_each_byte: bool,
    write_clock: SpiRate,
    read_clock: SpiRate,
    queue: Vec<u8>,
    levels: u16,
    outputs: u16,
    /// Whether a command or a reset may have started work that no sample of BUSY has followed yet.
    is_sample_due: bool,
    /// How many samples of BUSY are queued, whose replies come before those of the next read.
    queued_samples: usize,
    /// The levels that BUSY has been sampled at since the last look, oldest first.
    samples: Vec<PinLevel>,
}

impl Transport for MpsseLink {
    fn set_clocks(&mut self, write_hertz: u32, read_hertz: u32) {
        self.write_clock = SpiRate::at_most(write_hertz);
        self.read_clock = SpiRate::at_most(read_hertz);
        self.set_clock(self.write_clock);
    }

    fn reset(&mut self, low: Duration) -> Result<()> {
        if self.queued_samples > 0 {
            self.exchange(0)?;
        }
        self.samples.clear();
        if let Some(pwr) = self.pins.pwr.filter(|pwr| self.levels & pwr.mask() == 0) {
            self.set(pwr, true);
            self.hold(POWER_UP);
        }
        self.set(self.pins.res, false);
        self.hold(low);
        self.set(self.pins.res, true);
        self.is_sample_due = true;
        Ok(())
    }

    fn write(&mut self, chips: Chips, opcode: u8, data: &[u8]) -> Result<()> {
        if self.selects_each_byte {
            self.write_selected(chips, Some(opcode), &[])?;
            data.chunks(1).try_for_each(|byte| self.write_selected(chips, None, byte))
        } else {
            self.write_selected(chips, Some(opcode), data)
        }
    }

    fn read(&mut self, opcode: Option<u8>, length: usize) -> Result<Vec<u8>> {
        self.set_clock(self.read_clock);
        self.select(Chips::First);
        match self.bus {
            Bus::FourWire => self.shift_out(opcode.as_slice()),
            Bus::ThreeWire => {
                // The host sends the data flag of the first word, and the panel all that follows.
                self.shift_bits_out(nine_bit_words(opcode, &[]).chain([true]));
            }
        }
        self.outputs &= !Pin::SDA_OUT.mask();
        self.drive_pins();
        self.set(self.pins.dc, self.bus == Bus::FourWire);
        for start in (0..length).step_by(LONGEST_SHIFT) {
            self.push(|queue| queue.clock_data_in(ClockDataIn::MsbPos, LONGEST_SHIFT.min(length - start)));
        }
        self.deselect();
        self.outputs |= Pin::SDA_OUT.mask();
        self.drive_pins();
        self.set_clock(self.write_clock);
        self.exchange(length)
    }

    fn look_at_busy(&mut self) -> Result<BusyReading> {
        self.flush()?;
        let samples = std::mem::take(&mut self.samples);
        let Some(&level) = samples.last() else { unreachable!("a flush ends with a sample") };
        Ok(BusyReading { level, has_changed: samples.contains(&level.opposite()) })
    }

    /// The bridge counts the time out. The host's sleep would cost a USB round trip.
    fn pause(&mut self, time: Duration) -> Result<()> {
        // The bridge keeps no edges, so brief work is caught by a sample before the pause. One is
        // enough, and a long script would otherwise fill the bridge's buffer with them.
        if self.is_sample_due && self.queued_samples == 0 {
            self.queue_sample();
        }
        self.hold(time);
        Ok(())
    }

    /// The reply to a sample shows that all before it has run.
    fn flush(&mut self) -> Result<()> {
        self.queue_sample();
        self.exchange(0).map(drop)
    }

    fn cut_power(&mut self) -> Result<()> {
        let Some(pwr) = self.pins.pwr else { return Ok(()) };
        self.set(pwr, false);
        self.flush()
    }

    fn idle(&mut self) {
        self.hal.with_device(|engine| engine.0.idle());
    }

    fn clock(&self) -> Clock {
        self.clock.clone()
    }

    fn reads(&self) -> Reads {
        Reads::IfWired("join D1 and D2 at DIN (SDA)")
    }

    /// FTDI's inputs have pull-up resistors.
    fn undriven_level(&self) -> PinLevel {
        PinLevel::High
    }

    fn pin_name(&self, signal: Signal) -> String {
        let pin = match signal {
            Signal::Scl => Some(Pin::SCL),
            Signal::Sda => Some(Pin::SDA_OUT),
            Signal::Cs => Some(self.pins.cs),
            Signal::Dc => Some(self.pins.dc),
            Signal::Res => Some(self.pins.res),
            Signal::Busy => self.pins.busy,
        };
        pin.map_or("none".into(), |pin| pin.to_string())
    }
}

impl MpsseLink {
    /// Enters MPSSE mode with the panel deselected and out of reset.
    pub fn new(engine: Engine, wiring: &Wiring) -> Result<Self> {
        let pins = wiring.pins.on_bridge(wiring.uses_cs2)?;
        let second_select = pins.cs2.map_or(0, Pin::mask);
        let clock = SpiRate::at_most(wiring.first_clock());
        let longest_transfer = Duration::from_secs_f64((2 * 9 * LONGEST_SHIFT) as f64 / f64::from(clock.hertz()));
        let timeout = Duration::from_secs(2) + longest_transfer;
        let settings = MpsseSettings {
            read_timeout: timeout,
            write_timeout: timeout,
            clock_frequency: None,
            ..MpsseSettings::default()
        };
        let levels = pins.cs.mask() | second_select | pins.res.mask() | pins.pwr.map_or(0, Pin::mask);
        let mut link = Self {
            clock: engine.0.clock(),
            hal: FtHal::init(engine, &settings).map_err(|EngineError(error)| error)?,
            pins,
            second_select,
            bus: wiring.bus,
            selects_each_byte: wiring.selects_each_byte,
            write_clock: clock,
            read_clock: clock,
            // An earlier program may have left either on, and adaptive clocking waits on D7.
            queue: vec![NO_ADAPTIVE_CLOCKING, NO_THREE_PHASE_CLOCKING],
            levels,
            outputs: levels | pins.dc.mask() | Pin::SCL.mask() | Pin::SDA_OUT.mask(),
            is_sample_due: false,
            queued_samples: 0,
            samples: Vec::new(),
        };
        link.set_clock(clock);
        link.drive_pins();
        link.hold(POWER_UP);
        // The bridge counts the time out while the host goes on.
        link.send_queue()?;
        Ok(link)
    }

    /// Sends bytes in one spell of CS# low.
    fn write_selected(&mut self, chips: Chips, opcode: Option<u8>, data: &[u8]) -> Result<()> {
        self.select(chips);
        match self.bus {
            Bus::FourWire => {
                self.shift_out(opcode.as_slice());
                if !data.is_empty() {
                    self.drive_pins();
                    self.set(self.pins.dc, true);
                    self.shift_out(data);
                }
            }
            Bus::ThreeWire => self.shift_bits_out(nine_bit_words(opcode, data)),
        }
        self.deselect();
        self.is_sample_due = true;
        if self.queue.len() < LONGEST_SHIFT { Ok(()) } else { self.send_queue() }
    }

    fn queue_sample(&mut self) {
        if std::mem::take(&mut self.is_sample_due) {
            self.hold(BUSY_LAG);
        }
        if self.pins.busy.is_some_and(Pin::is_upper) {
            self.push(MpsseCmdBuilder::gpio_upper);
        } else {
            self.push(MpsseCmdBuilder::gpio_lower);
        }
        self.queued_samples += 1;
    }

    fn send_queue(&mut self) -> Result<()> {
        let queue = std::mem::take(&mut self.queue);
        // Each part must end within the timeout, which is made for one.
        queue.chunks(LONGEST_SHIFT).try_for_each(|part| self.hal.with_device(|engine| engine.0.send(part)))
    }

    /// Runs the queue, notes its samples of BUSY, and gives the `length` bytes that were read after them.
    fn exchange(&mut self, length: usize) -> Result<Vec<u8>> {
        let sample_count = std::mem::take(&mut self.queued_samples);
        self.push(MpsseCmdBuilder::send_immediate);
        self.send_queue()?;
        let mut reply = vec![0; sample_count + length];
        self.hal.with_device(|engine| engine.0.recv(&mut reply))?;
        let busy_mask = self.pins.busy.map_or(0, Pin::mask_in_byte);
        self.samples.extend(reply.drain(..sample_count).map(|levels| PinLevel::high_if(levels & busy_mask != 0)));
        Ok(reply)
    }

    fn push(&mut self, add: impl FnOnce(MpsseCmdBuilder) -> MpsseCmdBuilder) {
        self.queue = add(MpsseCmdBuilder(std::mem::take(&mut self.queue))).0;
    }

    fn set_clock(&mut self, clock: SpiRate) {
        self.push(|queue| queue.set_clock(clock.divisor - 1, Some(false)));
    }

    /// Lets the bridge count out a delay, with the panel deselected.
    fn hold(&mut self, time: Duration) {
        let bytes = (time.as_secs_f64() * f64::from(IDLE_HERTZ) / 8.0).ceil() as u16;
        self.set_clock(SpiRate::at_most(IDLE_HERTZ));
        self.queue.push(IDLE_CLOCKS);
        self.queue.extend(bytes.saturating_sub(1).to_le_bytes());
        self.set_clock(self.write_clock);
    }

    fn drive_pins(&mut self) {
        let [lower, upper] = self.levels.to_le_bytes();
        let [lower_outputs, upper_outputs] = self.outputs.to_le_bytes();
        for _ in 0..SETTLING_REPEATS {
            self.push(|queue| queue.set_gpio_lower(lower, lower_outputs));
            if upper_outputs != 0 {
                self.push(|queue| queue.set_gpio_upper(upper, upper_outputs));
            }
        }
    }

    fn set(&mut self, pin: Pin, high: bool) {
        self.levels = if high { self.levels | pin.mask() } else { self.levels & !pin.mask() };
        self.drive_pins();
    }

    fn select(&mut self, chips: Chips) {
        let first = if chips.has_first() { self.pins.cs.mask() } else { 0 };
        let second = if chips.has_second() { self.second_select } else { 0 };
        self.levels &= !(self.pins.dc.mask() | first | second);
        self.drive_pins();
    }

    fn deselect(&mut self) {
        // The hold time after the last clock edge.
        self.drive_pins();
        self.levels |= self.second_select;
        self.set(self.pins.cs, true);
    }

    fn shift_out(&mut self, bytes: &[u8]) {
        for part in bytes.chunks(LONGEST_SHIFT) {
            self.push(|queue| queue.clock_data_out(ClockDataOut::MsbNeg, part));
        }
    }

    fn shift_bits_out(&mut self, bits: impl Iterator<Item = bool>) {
        let bits: Vec<_> = bits.collect();
        let bytes = packed(&bits);
        let (whole, rest) = bytes.split_at(bits.len() / 8);
        self.shift_out(whole);
        if let [last] = *rest {
            self.push(|queue| queue.clock_bits_out(ClockBitsOut::MsbNeg, last, (bits.len() % 8) as u8));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_clock_is_rounded_down() {
        let made = [20_000_000, 10_000_000, 4_000_000, 2_500_000].map(|asked| SpiRate::at_most(asked).hertz());
        assert_eq!(made, [15_000_000, 10_000_000, 3_750_000, 2_500_000]);
    }
}
