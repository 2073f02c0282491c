//! The pins that a user names for the panel's control signals.

use std::fmt;
use std::str::FromStr;

use crate::error::{Error, Parameter, Result};
use crate::text::{self, excerpt};

/// A pin of an FTDI chip's channel: 0 to 7 are D0 to D7, and 8 to 15 are C0 to C7.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pin(u8);

impl Pin {
    /// Where MPSSE has the clock.
    pub const SCL: Self = Self(0);
    /// Where MPSSE sends data. It receives on D2.
    pub const SDA_OUT: Self = Self(1);

    /// The pin's bit among all sixteen.
    pub fn mask(self) -> u16 {
        1 << self.0
    }

    /// The pin's bit among the eight of its own port.
    pub fn mask_in_byte(self) -> u8 {
        1 << (self.0 % 8)
    }

    /// Whether it is one of C0 to C7.
    pub fn is_upper(self) -> bool {
        self.0 >= 8
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", if self.0 < 8 { 'D' } else { 'C' }, self.0 % 8)
    }
}

/// A GPIO line of a Linux board.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Line {
    /// On a Raspberry Pi's header, by its BCM number. That is its offset on the header's chip.
    Header(u8),
    /// At an offset of `/dev/gpiochipN`.
    OnChip { chip: u8, offset: u16 },
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Header(number) => write!(f, "GPIO{number}"),
            Self::OnChip { chip, offset } => write!(f, "gpiochip{chip}:{offset}"),
        }
    }
}

impl Line {
    /// `name` is in upper case.
    fn parse(name: &str) -> Option<Self> {
        if let Some(place) = name.trim_start_matches("/DEV/").strip_prefix("GPIOCHIP") {
            let (chip, offset) = place.split_once(':')?;
            return Some(Self::OnChip { chip: chip.parse().ok()?, offset: offset.parse().ok()? });
        }
        name.strip_prefix("GPIO").or(name.strip_prefix("BCM"))?.parse().ok().map(Self::Header)
    }
}

/// Where a signal is wired, on any kind of host.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Bridge(Pin),
    Gpio(Line),
    Nowhere,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Bridge(pin) => pin.fmt(f),
            Self::Gpio(line) => line.fmt(f),
            Self::Nowhere => f.write_str("none"),
        }
    }
}

impl FromStr for Place {
    type Err = Error;

    /// Reads `D4`, `AD4`, `BDBUS4`, `GPIO25`, `BCM25`, `gpiochip1:5` or `none`.
    fn from_str(typed: &str) -> Result<Self> {
        let name = typed.trim().to_uppercase().replace("BUS", "");
        if let Some(line) = Line::parse(&name) {
            return Ok(Self::Gpio(line));
        }
        match name.strip_prefix(['A', 'B']).unwrap_or(&name).as_bytes() {
            [b'D', digit @ b'3'..=b'7'] => Ok(Self::Bridge(Pin(digit - b'0'))),
            [b'C', digit @ b'0'..=b'7'] => Ok(Self::Bridge(Pin(8 + digit - b'0'))),
            b"NONE" => Ok(Self::Nowhere),
            _ => Err(Error::usage(format!("{} is not a control pin", excerpt(typed))).with_hint(
                "on an FTDI bridge use D3 to D7 or C0 to C7, since D0 is CLK and D1 and D2 are DIN; \
                 on a Raspberry Pi write GPIO25, and on another Linux board gpiochip1:5",
            )),
        }
    }
}

/// The signals whose pins can be chosen. Every list of places is in this order.
pub const SIGNALS: [&str; 6] = ["cs", "dc", "res", "busy", "pwr", "cs2"];

const USUAL_ON_BRIDGE: [Place; SIGNALS.len()] = {
    use Place::{Bridge, Nowhere};
    [Bridge(Pin(3)), Bridge(Pin(5)), Bridge(Pin(6)), Bridge(Pin(7)), Nowhere, Nowhere]
};
const USUAL_SECOND_SELECT: Pin = Pin(4);

/// The control pins. Parse `cs=D4,dc=C0,res=C1,busy=C2,pwr=C3` for a bridge, `dc=GPIO5` for a Raspberry Pi, or
/// `dc=gpiochip1:5` for any Linux board. A signal that is not named keeps the host's usual pin, and `busy` and `pwr` may be `none`.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct Pins {
    named: [Option<Place>; SIGNALS.len()],
}

/// Naming a signal's usual pin changes nothing.
impl PartialEq for Pins {
    fn eq(&self, other: &Self) -> bool {
        self.over(USUAL_ON_BRIDGE) == other.over(USUAL_ON_BRIDGE)
    }
}

/// The pin of each signal on an FTDI chip's channel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BridgePins {
    pub cs: Pin,
    pub dc: Pin,
    pub res: Pin,
    pub busy: Option<Pin>,
    pub pwr: Option<Pin>,
    /// Only glass with a second chip select has it.
    pub cs2: Option<Pin>,
}

impl Pins {
    /// Whether BUSY is wired. If not, every wait goes by the clock.
    pub(crate) fn has_busy(self) -> bool {
        let [_, _, _, busy, ..] = self.named;
        busy != Some(Place::Nowhere)
    }

    /// The place of each signal: the named one, or else the usual one.
    pub(crate) fn over(self, usual: [Place; SIGNALS.len()]) -> [Place; SIGNALS.len()] {
        std::array::from_fn(|signal| self.named[signal].unwrap_or(usual[signal]))
    }

    /// The simulator is a bridge, and must also run with the settings of a Linux board.
    pub(crate) fn without_gpio(self) -> Self {
        Self { named: self.named.map(|place| place.filter(|place| !matches!(place, Place::Gpio(_)))) }
    }

    pub(crate) fn on_bridge(self, uses_cs2: bool) -> Result<BridgePins> {
        let mut usual = USUAL_ON_BRIDGE;
        let [.., usual_cs2] = &mut usual;
        if uses_cs2 {
            *usual_cs2 = Place::Bridge(USUAL_SECOND_SELECT);
        }
        let places = self.over(usual);
        require_distinct(&places).map_err(|clash| {
            clash.with_hint("this panel has a second chip select: give it a pin").about_value(Parameter::Pins, "cs2=C0")
        })?;
        if let Some((signal, gpio)) = SIGNALS.iter().zip(places).find(|(_, place)| matches!(place, Place::Gpio(_))) {
            return Err(Error::usage(format!("{signal} is on {gpio}, which an FTDI bridge does not have"))
                .with_hint("use D3 to D7 or C0 to C7; for a Raspberry Pi's own pins, name its SPI node")
                .about_value(Parameter::Device, "/dev/spidev0.0"));
        }
        let pin_of = |place| if let Place::Bridge(pin) = place { Some(pin) } else { None };
        let [Some(cs), Some(dc), Some(res), busy, pwr, cs2] = places.map(pin_of) else {
            unreachable!("only busy and pwr can be parsed as none")
        };
        Ok(BridgePins { cs, dc, res, busy, pwr, cs2: cs2.filter(|_| uses_cs2) })
    }
}

/// Fails if two signals share a pin.
pub fn require_distinct(places: &[Place; SIGNALS.len()]) -> Result<()> {
    for (later, place) in places.iter().enumerate().filter(|(_, place)| **place != Place::Nowhere) {
        if let Some(earlier) = places[..later].iter().position(|other| other == place) {
            return Err(Error::usage(format!("{} and {} are both on {place}", SIGNALS[earlier], SIGNALS[later])));
        }
    }
    Ok(())
}

impl FromStr for Pins {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let mut pins = Self::default();
        for part in typed.split(',').filter(|part| !part.trim().is_empty()) {
            let (name, place) = part.split_once('=').ok_or_else(|| {
                Error::usage(format!("{} is not signal=pin", excerpt(part)))
                    .with_hint("write cs=D4,dc=C0,res=C1,busy=C2")
            })?;
            let name = name.trim().to_lowercase().replace(['#', '/'], "");
            let name = if name == "rst" || name == "reset" { "res" } else { &name };
            let signal = text::choose("signal", name, &SIGNALS.into_iter().zip(0..).collect::<Vec<(_, usize)>>())?;
            let place = place.parse()?;
            if place == Place::Nowhere && !["busy", "pwr"].contains(&SIGNALS[signal]) {
                return Err(Error::usage(format!("{name} needs a pin")).with_hint("only busy and pwr may be none"));
            }
            if pins.named[signal].replace(place).is_some() {
                return Err(Error::usage(format!("{name} is given twice")));
            }
        }
        require_distinct(&pins.over(USUAL_ON_BRIDGE)).map_err(|clash| {
            clash.with_hint(
                "give each signal its own pin; those not named stay at cs=D3,dc=D5,res=D6,busy=D7 on an FTDI bridge, \
                 and a Raspberry Pi's pins are written as GPIO25",
            )
        })?;
        Ok(pins)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn on_bridge(typed: &str, uses_cs2: bool) -> Result<BridgePins> {
        typed.parse::<Pins>()?.on_bridge(uses_cs2)
    }

    #[test]
    fn named_pins_move_and_the_rest_stay() {
        let expected = BridgePins { cs: Pin(4), dc: Pin(5), res: Pin(9), busy: None, pwr: Some(Pin(15)), cs2: None };
        assert_eq!(on_bridge("CS#=ad4, rst = BCBUS1,pwr=c7,busy=None", false), Ok(expected));
        assert_eq!("cs=D3".parse(), Ok(Pins::default()));
    }

    #[test]
    fn a_pin_cannot_have_two_jobs() {
        let refusal = |typed: &str| on_bridge(typed, true).unwrap_err().to_string();
        assert_eq!(refusal("cs=D5"), "cs and dc are both on D5");
        assert_eq!(refusal("pwr=D7"), "busy and pwr are both on D7");
        assert_eq!(refusal("pwr=D4"), "pwr and cs2 are both on D4");
        assert_eq!(refusal("cs=C0,cs=C1"), "cs is given twice");
    }

    #[test]
    fn a_bridge_refuses_what_it_does_not_have() {
        let refusal = |typed: &str| on_bridge(typed, false).unwrap_err().to_string();
        assert_eq!(refusal("cs=D1"), "`D1` is not a control pin");
        assert_eq!(refusal("res=none"), "res needs a pin");
        assert_eq!(refusal("dc=GPIO5"), "dc is on GPIO5, which an FTDI bridge does not have");
    }
}
