//! SPI to a panel, as MPSSE commands that collect until a wait or a read needs them sent.

use std::time::Duration;

use ftdi_embedded_hal::ftdi_mpsse::{
    ClockBitsOut, ClockDataIn, ClockDataOut, MpsseCmdBuilder, MpsseCmdExecutor, MpsseSettings,
};
use ftdi_embedded_hal::{self as hal, FtHal};

use super::wiring::{Bus, Pin, Pins};
use crate::error::{Error, Result};

/// The most bytes that one MPSSE command clocks.
const LONGEST_SHIFT: usize = 65_536;

/// MPSSE's "clock n bytes with no data", which ftdi-mpsse lacks.
const IDLE_CLOCKS: u8 = 0x8F;
/// Slow, so that SCL is quiet while a delay is counted. One command then counts up to 5 s.
const IDLE_HERTZ: u32 = 100_000;

/// A pin command takes about 150 ns, so two cover every setup time and the 250 ns of CS# high.
const SETTLING_REPEATS: usize = 2;

/// From the last byte of a command to the first look at BUSY.
const BUSY_LAG: Duration = Duration::from_micros(200);

/// A rate that the FT232H can make: 30 MHz over a whole number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock {
    divisor: u32,
}

impl Clock {
    const BASE: u32 = 30_000_000;
    /// The slowest rate on offer. A large frame takes half a minute at it.
    pub const SLOWEST: u32 = 10_000;
    /// What every controller allows for reads, and so for writes too.
    pub const READ: u32 = 2_500_000;

    /// The fastest rate that is not above `hertz`. libftd2xx would round up.
    pub fn at_most(hertz: u32) -> Self {
        Self { divisor: Self::BASE.div_ceil(hertz.max(Self::SLOWEST)) }
    }

    pub fn hertz(self) -> u32 {
        Self::BASE / self.divisor
    }
}

/// What runs MPSSE bytes: an FT232H, or the simulator.
pub struct Engine(pub Box<dyn MpsseCmdExecutor<Error = Error> + Send>);

impl MpsseCmdExecutor for Engine {
    type Error = Error;

    fn init(&mut self, settings: &MpsseSettings) -> Result<()> {
        self.0.init(settings)
    }

    fn send(&mut self, data: &[u8]) -> Result<()> {
        self.0.send(data)
    }

    fn recv(&mut self, data: &mut [u8]) -> Result<()> {
        self.0.recv(data)
    }
}

#[doc(hidden)]
impl From<Error> for hal::Error<Error> {
    fn from(error: Error) -> Self {
        Self::Backend(error)
    }
}

/// An open bridge with a panel on its pins.
///
/// The HAL's own `Spi` drives SDA while it reads and has no 9-bit words, and its pins start low,
/// so this builds MPSSE commands itself.
pub struct Link {
    hal: FtHal<Engine>,
    pins: Pins,
    bus: Bus,
    clock: Clock,
    queue: Vec<u8>,
    levels: u16,
    outputs: u16,
}

impl Link {
    /// Enters MPSSE mode with the panel deselected and out of reset.
    pub fn new(engine: Engine, pins: Pins, bus: Bus, clock: Clock) -> Result<Self> {
        const POWER_UP: Duration = Duration::from_millis(10);
        let longest_transfer = Duration::from_secs_f64((2 * 9 * LONGEST_SHIFT) as f64 / f64::from(clock.hertz()));
        let timeout = Duration::from_secs(2) + longest_transfer;
        let settings = MpsseSettings {
            // The default, 16 ms, is paid at opening and again at closing.
            latency_timer: Duration::from_millis(2),
            read_timeout: timeout,
            write_timeout: timeout,
            clock_frequency: None,
            ..MpsseSettings::default()
        };
        let levels = pins.cs.mask() | pins.res.mask() | pins.pwr.map_or(0, Pin::mask);
        let outputs = levels | pins.dc.mask() | Pin::SCL.mask() | Pin::SDA_OUT.mask();
        let mut link =
            Self { hal: FtHal::init(engine, &settings)?, pins, bus, clock, queue: Vec::new(), levels, outputs };
        link.set_clock(clock);
        link.drive_pins();
        if pins.pwr.is_some() {
            link.hold(POWER_UP);
        }
        Ok(link)
    }

    /// Holds RES# low for one time, then high for another.
    pub fn reset(&mut self, low: Duration, high: Duration) {
        for (level, time) in [(false, low), (true, high)] {
            self.set(self.pins.res, level);
            self.hold(time);
        }
    }

    /// Queues a command and its data.
    pub fn write(&mut self, command: u8, data: &[u8]) -> Result<()> {
        self.select();
        match self.bus {
            Bus::FourWire => {
                self.shift_out(&[command]);
                if !data.is_empty() {
                    self.drive_pins();
                    self.set(self.pins.dc, true);
                    self.shift_out(data);
                }
            }
            Bus::ThreeWire => self.shift_bits_out(nine_bit_words(command, data)),
        }
        self.deselect();
        if self.queue.len() < LONGEST_SHIFT { Ok(()) } else { self.flush() }
    }

    /// Sends a command, lets go of SDA, and reads the answer from it.
    pub fn read(&mut self, command: u8, length: usize) -> Result<Vec<u8>> {
        self.set_clock(Clock::at_most(self.clock.hertz().min(Clock::READ)));
        self.select();
        match self.bus {
            Bus::FourWire => self.shift_out(&[command]),
            // The host sends the data flag of the first word, and the panel all that follows.
            Bus::ThreeWire => self.shift_bits_out(nine_bit_words(command, &[]).chain([true])),
        }
        self.outputs &= !Pin::SDA_OUT.mask();
        self.drive_pins();
        self.set(self.pins.dc, self.bus == Bus::FourWire);
        self.push(|queue| queue.clock_data_in(ClockDataIn::MsbPos, length));
        self.deselect();
        self.outputs |= Pin::SDA_OUT.mask();
        self.drive_pins();
        self.set_clock(self.clock);
        self.exchange(length)
    }

    /// Runs what is queued, then looks at BUSY.
    pub fn is_busy(&mut self) -> Result<bool> {
        if !self.queue.is_empty() {
            self.hold(BUSY_LAG);
        }
        self.push(|queue| queue.gpio_lower().gpio_upper());
        let levels = self.exchange(2)?;
        Ok(u16::from_le_bytes([levels[0], levels[1]]) & self.pins.busy.mask() != 0)
    }

    /// Returns once the bridge has run all that is queued.
    pub fn finish(&mut self) -> Result<()> {
        self.is_busy().map(drop)
    }

    fn flush(&mut self) -> Result<()> {
        let queue = std::mem::take(&mut self.queue);
        self.hal.with_device(|engine| engine.send(&queue))
    }

    fn exchange(&mut self, length: usize) -> Result<Vec<u8>> {
        self.push(MpsseCmdBuilder::send_immediate);
        self.flush()?;
        let mut reply = vec![0; length];
        self.hal.with_device(|engine| engine.recv(&mut reply)).map(|()| reply)
    }

    fn push(&mut self, add: impl FnOnce(MpsseCmdBuilder) -> MpsseCmdBuilder) {
        self.queue = add(MpsseCmdBuilder(std::mem::take(&mut self.queue))).0;
    }

    fn set_clock(&mut self, clock: Clock) {
        self.push(|queue| queue.set_clock(clock.divisor - 1, Some(false)));
    }

    /// Lets the bridge count out a delay, with the panel deselected. The host's sleep would cost a
    /// USB round trip, and could stretch a reset pulse.
    fn hold(&mut self, time: Duration) {
        let bytes = (time.as_secs_f64() * f64::from(IDLE_HERTZ) / 8.0).ceil() as u16;
        self.set_clock(Clock::at_most(IDLE_HERTZ));
        self.queue.push(IDLE_CLOCKS);
        self.queue.extend(bytes.saturating_sub(1).to_le_bytes());
        self.set_clock(self.clock);
    }

    fn drive_pins(&mut self) {
        let ([lower, upper], [lower_outputs, upper_outputs]) = (self.levels.to_le_bytes(), self.outputs.to_le_bytes());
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

    fn select(&mut self) {
        self.levels &= !self.pins.dc.mask();
        self.set(self.pins.cs, false);
    }

    fn deselect(&mut self) {
        // The hold time after the last clock edge.
        self.drive_pins();
        self.set(self.pins.cs, true);
    }

    fn shift_out(&mut self, bytes: &[u8]) {
        for part in bytes.chunks(LONGEST_SHIFT) {
            self.push(|queue| queue.clock_data_out(ClockDataOut::MsbNeg, part));
        }
    }

    fn shift_bits_out(&mut self, bits: impl Iterator<Item = bool>) {
        let pack = |bits: &[bool]| (0..).zip(bits).fold(0, |byte, (at, &bit)| byte | u8::from(bit) << (7 - at));
        let bits: Vec<_> = bits.collect();
        let (whole, rest) = bits.as_chunks::<8>();
        self.shift_out(&whole.iter().map(|eight| pack(eight)).collect::<Vec<_>>());
        if !rest.is_empty() {
            self.push(|queue| queue.clock_bits_out(ClockBitsOut::MsbNeg, pack(rest), rest.len() as u8));
        }
    }
}

fn nine_bit_words(command: u8, data: &[u8]) -> impl Iterator<Item = bool> {
    let words = [u16::from(command)].into_iter().chain(data.iter().map(|&byte| 0x100 | u16::from(byte)));
    words.flat_map(|word| (0..9).rev().map(move |bit| word >> bit & 1 == 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_clock_is_rounded_down() {
        let made = [20_000_000, 10_000_000, 4_000_000, 2_500_000].map(|asked| Clock::at_most(asked).hertz());
        assert_eq!(made, [15_000_000, 10_000_000, 3_750_000, 2_500_000]);
    }
}
