//! DSView's `.dsl`: a stream for each channel, with one bit a sample and the lowest first.

use super::archive::{Archive, Settings, damaged};
use super::channels::Channel;
use super::{Capture, Listener};
use crate::error::Result;

const BYTES_AT_A_TIME: usize = 1 << 16;

pub(super) struct DsView<'a> {
    archive: Archive<'a>,
    settings: Settings,
}

impl<'a> DsView<'a> {
    pub fn open(archive: Archive<'a>) -> Result<Self> {
        Ok(Self { settings: archive.settings("header")?, archive })
    }
}

impl Capture for DsView<'_> {
    fn channels(&self) -> Vec<Channel> {
        let mut channels = self.settings.channels(0);
        channels.retain(|channel| self.archive.has(&format!("L-{}/0", channel.number)));
        channels
    }

    fn replay(&mut self, numbers: &[usize], listener: &mut Listener) -> Result<()> {
        let hertz = self.settings.hertz()?;
        let total = self.settings.number("total samples")?;
        let mut streams = Vec::new();
        for number in numbers {
            streams.push(self.archive.stream(self.archive.parts(&format!("L-{number}/"), 0)?));
        }
        let mut buffers = vec![Vec::new(); numbers.len()];
        let mut done = 0;
        let mut before = None;
        while done < total && !numbers.is_empty() {
            let samples = (total - done).min(8 * BYTES_AT_A_TIME as u64) as usize;
            for (stream, buffer) in streams.iter_mut().zip(&mut buffers) {
                stream.refill(buffer, BYTES_AT_A_TIME)?;
                if 8 * buffer.len() < samples {
                    return Err(damaged("a channel has fewer samples than the header says"));
                }
            }
            let mut at = 0;
            while at < samples {
                let levels =
                    buffers.iter().rfold(0, |levels, buffer| levels << 1 | u32::from(buffer[at / 8] >> (at % 8) & 1));
                if before.replace(levels) != Some(levels) {
                    (listener.on_change)((done + at as u64) as f64 / hertz, levels)?;
                }
                at += if at % 8 == 0 { (8 * steady_bytes(&buffers, at / 8)).max(1) } else { 1 };
            }
            done += samples as u64;
            (listener.on_progress)(done as f64 / total as f64);
        }
        Ok(())
    }
}

/// For how many bytes from `start` on no channel changes, up to a few. Most of a capture is silence.
fn steady_bytes(buffers: &[Vec<u8>], start: usize) -> usize {
    const MOST: usize = 64;
    let steady = |buffer: &Vec<u8>| {
        let level = if buffer[start] & 1 == 1 { 0xFF } else { 0x00 };
        buffer[start..].iter().take(MOST).take_while(|&&byte| byte == level).count()
    };
    buffers.iter().map(steady).min().unwrap_or(0)
}
