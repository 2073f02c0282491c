//! A panel on a spidev node and some GPIO lines.

use std::thread;
use std::time::{Duration, Instant};

use super::busy::BusyWatch;
use super::gpio::{self, HeldLines};
use super::lines::Lines;
use super::spi::{self, Spi, Then};
use crate::error::Result;
use crate::transport::interface::{BUSY_LAG, BusyReading, Chips, PinLevel, Reads, Transport};
use crate::transport::wiring::{Bus, POWER_UP, Signal, Wiring, nine_bit_words, packed};

const NO_ANSWER: u8 = 0xFF;

pub struct SpidevLink {
    /// It comes before `held`, so that its mode is put back while the lines are still held.
    spi: Spi,
    held: HeldLines,
    lines: Lines,
    busy: BusyWatch,
    busy_pull: PinLevel,
    bus: Bus,
    selects_each_byte: bool,
    is_power_cut: bool,
    write_hertz: u32,
    read_hertz: u32,
    /// When the last command or reset may have started work.
    last_sent: Instant,
    /// Whether a read has ever found SDA high, which only the panel can make it.
    has_answered: bool,
}

impl SpidevLink {
    pub fn open(path: &str, wiring: &Wiring) -> Result<Self> {
        let node = spi::open(path)?;
        let header = gpio::find_header(path)?;
        let lines = header.map_or_else(|| Lines::as_named(wiring), |header| Lines::on_header(wiring, header))?;
        let busy_pull = wiring.board.hat().busy_pull;
        let held = HeldLines::take(lines, header, busy_pull)?;
        let spi = Spi::set_up(node, path, lines.cs.is_some())?;
        let hertz = wiring.first_clock();
        thread::sleep(POWER_UP);
        Ok(Self {
            spi,
            held,
            lines,
            busy: BusyWatch::new(),
            busy_pull,
            bus: wiring.bus,
            selects_each_byte: wiring.selects_each_byte,
            is_power_cut: false,
            write_hertz: hertz,
            read_hertz: hertz,
            last_sent: Instant::now(),
            has_answered: false,
        })
    }

    /// Lowers these chips' selects and raises the other's, where they are GPIO lines.
    fn select(&self, chips: Option<Chips>) -> Result<()> {
        if let Some(cs) = self.lines.cs {
            self.held.set(cs, !chips.is_some_and(Chips::has_first))?;
        }
        self.lines.cs2.map_or(Ok(()), |cs2| self.held.set(cs2, !chips.is_some_and(Chips::has_second)))
    }

    /// Sends bytes in one spell of CS# low.
    fn write_selected(&self, chips: Chips, opcode: Option<u8>, data: &[u8]) -> Result<()> {
        let hertz = self.write_hertz;
        self.while_selected(chips, || match self.bus {
            Bus::FourWire if data.is_empty() => self.spi.send(opcode.as_slice(), hertz, Then::Deselect),
            Bus::FourWire => {
                self.spi.send(opcode.as_slice(), hertz, Then::StaySelected)?;
                self.held.set(self.lines.dc, true)?;
                self.spi.send(data, hertz, Then::Deselect)
            }
            // A Pi 4 has only 8-bit words. The bits that fill the last byte make no whole word, so they are dropped.
            Bus::ThreeWire => {
                let bits: Vec<_> = nine_bit_words(opcode, data).collect();
                self.spi.send(&packed(&bits), hertz, Then::Deselect)
            }
        })
    }

    /// Runs transfers with some chips selected and D/C# low, and deselects them even after a failure.
    fn while_selected<T>(&self, chips: Chips, transfers: impl FnOnce() -> Result<T>) -> Result<T> {
        self.held.set(self.lines.dc, false)?;
        self.select(Some(chips))?;
        let outcome = transfers();
        self.select(None).and(outcome)
    }
}

impl Transport for SpidevLink {
    fn set_clocks(&mut self, write_hertz: u32, read_hertz: u32) {
        self.write_hertz = write_hertz;
        self.read_hertz = read_hertz;
    }

    fn reset(&mut self, low: Duration) -> Result<()> {
        if let Some(pwr) = self.lines.pwr.filter(|_| self.is_power_cut) {
            self.held.set(pwr, true)?;
            self.is_power_cut = false;
            thread::sleep(POWER_UP);
        }
        self.held.set(self.lines.res, false)?;
        thread::sleep(low);
        let busy = self.lines.busy.map(|busy| self.held.get(busy));
        let forgotten = busy.map_or(Ok(()), |busy| busy.explain(self.busy.forget(busy)));
        self.held.set(self.lines.res, true)?;
        self.busy.skip_reset();
        self.last_sent = Instant::now();
        forgotten
    }

    fn write(&mut self, chips: Chips, opcode: u8, data: &[u8]) -> Result<()> {
        if self.selects_each_byte {
            self.write_selected(chips, Some(opcode), &[])?;
            data.chunks(1).try_for_each(|byte| self.write_selected(chips, None, byte))?;
        } else {
            self.write_selected(chips, Some(opcode), data)?;
        }
        self.last_sent = Instant::now();
        Ok(())
    }

    fn read(&mut self, opcode: Option<u8>, length: usize) -> Result<Vec<u8>> {
        // Without the mode for reading, MOSI would drive against the panel's answer.
        if matches!(self.reads(), Reads::Never(_)) {
            return Ok(vec![NO_ANSWER; length]);
        }
        let reply = self.while_selected(Chips::First, || {
            self.spi.send(opcode.as_slice(), self.read_hertz, Then::StaySelected)?;
            self.held.set(self.lines.dc, true)?;
            self.spi.receive(length, self.read_hertz)
        })?;
        // An undriven line reads low here, so zeros are an answer only from a panel that has given a one.
        self.has_answered |= reply.iter().any(|&byte| byte != 0);
        Ok(if self.has_answered { reply } else { vec![NO_ANSWER; length] })
    }

    fn look_at_busy(&mut self) -> Result<BusyReading> {
        thread::sleep(BUSY_LAG.saturating_sub(self.last_sent.elapsed()));
        let Some(busy) = self.lines.busy.map(|busy| self.held.get(busy)) else {
            return Ok(BusyReading { level: self.undriven_level(), has_changed: false });
        };
        busy.explain(self.busy.look(busy))
    }

    fn pause(&mut self, time: Duration) -> Result<()> {
        thread::sleep(time);
        Ok(())
    }

    /// Nothing is queued: each call returns when its bytes are on the wire.
    fn flush(&mut self) -> Result<()> {
        Ok(())
    }

    fn cut_power(&mut self) -> Result<()> {
        self.is_power_cut = true;
        self.lines.pwr.map_or(Ok(()), |pwr| self.held.set(pwr, false))
    }

    fn reads(&self) -> Reads {
        match self.bus {
            _ if !self.spi.can_read => Reads::Never("its SPI controller has no 3-wire mode, in which MOSI is an input"),
            Bus::ThreeWire => Reads::Never("its SPI controller cannot turn MOSI round after a 9-bit word"),
            Bus::FourWire => Reads::IfWired("wire MOSI straight to DIN (SDA)"),
        }
    }

    fn undriven_level(&self) -> PinLevel {
        self.busy_pull
    }

    fn pin_name(&self, signal: Signal) -> String {
        let (line, otherwise) = match signal {
            Signal::Scl => (None, "SCLK"),
            Signal::Sda => (None, "MOSI"),
            Signal::Cs => (self.lines.cs, "the bus's own chip select"),
            Signal::Dc => (Some(self.lines.dc), ""),
            Signal::Res => (Some(self.lines.res), ""),
            Signal::Busy => (self.lines.busy, "none"),
        };
        line.map_or(otherwise.into(), |line| line.to_string())
    }
}
