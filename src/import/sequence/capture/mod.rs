//! A logic analyser's capture of a 4-wire bus. It is decoded as a stream, since a small file may unpack to a gigabyte.

mod archive;
mod channels;
mod dsview;
mod saleae;
mod sigrok;
mod spi;

use std::io::{Read, Seek};

use self::archive::Archive;
pub use self::channels::Channels;
use self::channels::{Channel, Signal};
use self::spi::SpiDecoder;
use super::found::Found;
use crate::error::{Error, Parameter, Result};
use crate::text;

/// This much of a file tells its format.
pub const HEAD_BYTES: u64 = 512;

/// The limit on a capture's samples, once they are unpacked.
const MOST_BYTES: u64 = 1 << 30;

/// No analyser that these formats are from has more.
const MOST_CHANNELS: usize = 32;

#[derive(Clone, Copy)]
pub enum CaptureFormat {
    /// sigrok's or DSView's.
    Zip,
    /// Saleae's.
    Csv,
}

impl CaptureFormat {
    pub fn of(head: &[u8]) -> Option<Self> {
        if head.starts_with(b"PK\x03\x04") {
            return Some(Self::Zip);
        }
        saleae::is_heading(&text::decode(head)?).then_some(Self::Csv)
    }
}

/// Whoever is told of a capture's levels.
struct Listener<'a> {
    /// It gets the time and the levels at the start and at each change. Bit N is the Nth channel that was asked for.
    on_change: &'a mut dyn FnMut(f64, u32) -> Result<()>,
    /// It gets the share of the capture that has been read.
    on_progress: &'a mut dyn FnMut(f64),
}

trait Capture {
    fn channels(&self) -> Vec<Channel>;

    /// Goes through the whole capture, for the channels that have these numbers.
    fn replay(&mut self, numbers: &[usize], listener: &mut Listener) -> Result<()>;
}

pub fn decode(
    format: CaptureFormat,
    file: impl Read + Seek,
    given: &Channels,
    progress: &mut dyn FnMut(f64),
) -> Result<Found> {
    let mut capture: Box<dyn Capture> = match format {
        CaptureFormat::Csv => Box::new(saleae::Saleae::open(file)?),
        CaptureFormat::Zip => {
            let archive = Archive::open(file)?;
            if archive.has("header") {
                Box::new(dsview::DsView::open(archive)?)
            } else {
                Box::new(sigrok::Sigrok::open(archive)?)
            }
        }
    };
    let chosen = given.among(&capture.channels())?;
    let missing: Vec<_> = Signal::NEEDED.into_iter().filter(|&signal| chosen[signal as usize].is_none()).collect();
    if !missing.is_empty() {
        return Err(ask_for(&missing, capture.as_mut(), progress)?);
    }
    let numbers: Vec<_> = chosen.into_iter().flatten().collect();
    let mut decoder = SpiDecoder::new(chosen[Signal::Reset as usize].is_some());
    capture.replay(
        &numbers,
        &mut Listener { on_change: &mut |seconds, levels| decoder.change(seconds, levels), on_progress: progress },
    )?;
    decoder.finish()
}

/// The refusal lists each channel with its edges, since the clock has the most and the data the next most.
fn ask_for(missing: &[Signal], capture: &mut dyn Capture, progress: &mut dyn FnMut(f64)) -> Result<Error> {
    let channels = capture.channels();
    let numbers: Vec<_> = channels.iter().map(|channel| channel.number).collect();
    let mut edges = vec![0_u64; channels.len()];
    let mut before = None;
    let mut count = |_, levels: u32| {
        let changed = before.replace(levels).unwrap_or(levels) ^ levels;
        edges.iter_mut().enumerate().for_each(|(bit, edges)| *edges += u64::from(changed >> bit & 1));
        Ok(())
    };
    capture.replay(&numbers, &mut Listener { on_change: &mut count, on_progress: progress })?;
    let line = |(channel, edges): (&Channel, u64)| {
        format!("\n  {}: {}, {edges} edges", channel.number, text::excerpt(&channel.name))
    };
    let list: String = channels.iter().zip(edges).map(line).collect();
    Ok(Error::usage(format!(
        "the channels' names do not tell which is {}; they are:{list}",
        text::alternatives(missing)
    ))
    .with_hint("give each signal its channel, by number or by name")
    .about_value(Parameter::Channels, "clk=1,data=0,dc=4,cs=3,reset=5"))
}

fn past_the_limit() -> Error {
    Error::input(format!("its samples are more than the limit of {} GB", MOST_BYTES >> 30))
        .with_hint("save only the part with the panel's traffic, or capture at a lower rate")
}
