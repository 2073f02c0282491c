//! sigrok's `.sr`: samples of `unitsize` bytes with the low byte first, in which bit N is channel N.

use super::archive::{Archive, Member, Settings};
use super::channels::Channel;
use super::{Capture, Listener};
use crate::error::{Error, Result};

const SAMPLES_AT_A_TIME: usize = 1 << 16;

pub(super) struct Sigrok<'a> {
    archive: Archive<'a>,
    settings: Settings,
    parts: Vec<Member>,
    sample_bytes: usize,
}

impl<'a> Sigrok<'a> {
    pub fn open(archive: Archive<'a>) -> Result<Self> {
        let settings = archive.settings("metadata")?;
        let sample_bytes = settings.number("unitsize")?;
        if !(1..=4).contains(&sample_bytes) {
            return Err(Error::input(format!("its samples have {sample_bytes} bytes, where epd reads 1 to 4")));
        }
        Ok(Self { parts: archive.parts("logic-1-", 1)?, archive, settings, sample_bytes: sample_bytes as usize })
    }

    /// The length of a sample is a constant, so that the loop over a billion of them is a tight one.
    fn replay_as<const BYTES: usize>(&self, numbers: &[usize], listener: &mut Listener) -> Result<()> {
        let hertz = self.settings.hertz()?;
        let total: u64 = self.parts.iter().map(|part| part.length / BYTES as u64).sum();
        let mask = numbers.iter().fold(0, |mask, number| mask | 1 << number);
        let mut stream = self.archive.stream(self.parts.clone());
        let mut buffer = Vec::new();
        let mut done = 0;
        let mut before = None;
        loop {
            stream.refill(&mut buffer, BYTES * SAMPLES_AT_A_TIME)?;
            let (samples, _) = buffer.as_chunks::<BYTES>();
            for (at, sample) in samples.iter().enumerate() {
                let sample = sample.iter().rfold(0, |bits, &byte| bits << 8 | u32::from(byte)) & mask;
                if before.replace(sample) != Some(sample) {
                    let levels = numbers.iter().rfold(0, |levels, number| levels << 1 | sample >> number & 1);
                    (listener.on_change)((done + at as u64) as f64 / hertz, levels)?;
                }
            }
            if samples.len() < SAMPLES_AT_A_TIME {
                return Ok(());
            }
            done += samples.len() as u64;
            (listener.on_progress)(done as f64 / total as f64);
        }
    }
}

impl Capture for Sigrok<'_> {
    fn channels(&self) -> Vec<Channel> {
        let mut channels = self.settings.channels(1);
        channels.retain(|channel| channel.number < 8 * self.sample_bytes);
        channels
    }

    fn replay(&mut self, numbers: &[usize], listener: &mut Listener) -> Result<()> {
        match self.sample_bytes {
            1 => self.replay_as::<1>(numbers, listener),
            2 => self.replay_as::<2>(numbers, listener),
            3 => self.replay_as::<3>(numbers, listener),
            _ => self.replay_as::<4>(numbers, listener),
        }
    }
}
