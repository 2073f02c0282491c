//! Which channel of a capture carries which signal of the bus.

use std::str::FromStr;

use crate::error::{Error, Parameter, Result};
use crate::text::{excerpt, named};

/// The order is that of the bits that the decoder is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    Clock,
    Data,
    Dc,
    Select,
    Reset,
}

named!(Signal, "signal", {
    "clk" | "sck" | "scl" | "sclk" => Clock,
    "data" | "mosi" | "sda" | "sdi" | "din" => Data,
    "dc" | "dnc" => Dc,
    "cs" | "ncs" => Select,
    "reset" | "rst" | "res" | "nreset" => Reset,
});

impl Signal {
    pub const NEEDED: [Self; 4] = [Self::Clock, Self::Data, Self::Dc, Self::Select];

    /// The signal that a channel's whole name means, less its case and its punctuation.
    fn called(name: &str) -> Option<Self> {
        name.replace(|character: char| !character.is_alphanumeric(), "").parse().ok()
    }
}

pub struct Channel {
    /// As the analyser's own program counts it.
    pub number: usize,
    pub name: String,
}

/// The channels of a capture that carry the bus, parsed from `clk=1,data=0,dc=4,cs=3,reset=5`. Each is a number or a
/// name. One that is left out is found by its name.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Channels([Option<String>; 5]);

impl FromStr for Channels {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let mut channels = Self::default();
        for part in typed.split(',').filter(|part| !part.trim().is_empty()) {
            let malformed = || {
                Error::usage(format!("{} is not a signal and its channel", excerpt(part)))
                    .with_hint("write them as in clk=1,data=0")
            };
            let (signal, channel) = part.split_once('=').ok_or_else(malformed)?;
            let signal: Signal = signal.parse()?;
            if channels.0[signal as usize].replace(channel.trim().into()).is_some() {
                return Err(Error::usage(format!("{signal} is given twice")));
            }
        }
        Ok(channels)
    }
}

impl Channels {
    /// The number of each [`Signal`]'s channel, where that is given or only one channel has its name.
    pub(super) fn among(&self, channels: &[Channel]) -> Result<[Option<usize>; 5]> {
        let mut numbers = [None; 5];
        for (number, given) in numbers.iter_mut().zip(&self.0) {
            *number = given.as_deref().map(|given| find(given, channels)).transpose()?;
        }
        if let Some(twice) =
            numbers.iter().flatten().find(|&&number| numbers.iter().filter(|other| **other == Some(number)).count() > 1)
        {
            return Err(Error::usage(format!("channel {twice} is given to two signals")));
        }
        for signal in Signal::NEEDED.into_iter().chain([Signal::Reset]) {
            let mut called = channels.iter().filter(|channel| {
                Signal::called(&channel.name) == Some(signal) && !numbers.contains(&Some(channel.number))
            });
            if let (None, Some(only), None) = (numbers[signal as usize], called.next(), called.next()) {
                numbers[signal as usize] = Some(only.number);
            }
        }
        Ok(numbers)
    }
}

fn find(given: &str, channels: &[Channel]) -> Result<usize> {
    let by_number = channels.iter().find(|channel| given.parse() == Ok(channel.number));
    let found = by_number.or(channels.iter().find(|channel| channel.name.eq_ignore_ascii_case(given)));
    found.map(|channel| channel.number).ok_or_else(|| {
        let list: Vec<_> =
            channels.iter().map(|channel| format!("{} is {}", channel.number, excerpt(&channel.name))).collect();
        Error::usage(format!("the capture has no channel {}", excerpt(given)))
            .with_hint(list.join(", "))
            .about(Parameter::Channels)
    })
}
