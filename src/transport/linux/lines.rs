//! Which GPIO line carries each signal.

use std::ops::RangeInclusive;

use crate::error::{Error, Parameter, Result};
use crate::transport::pins::{Line, Place, SIGNALS, require_distinct};
use crate::transport::wiring::Wiring;

/// MISO, MOSI and SCLK of the header's first bus. A line that is requested as GPIO leaves the SPI controller.
const FIRST_BUS_LINES: RangeInclusive<u8> = 9..=11;

/// What is known of a Raspberry Pi's header.
#[derive(Clone, Copy, Debug, Default)]
pub struct Header {
    /// The number of its GPIO chip, once that has been looked for.
    pub chip: Option<u8>,
    /// Whether the SPI node is on its first bus.
    pub has_the_bus: bool,
    /// The line of the node's own chip select, if the kernel does not drive it.
    pub unused_select: Option<u8>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lines {
    /// `None` if the SPI controller drives it.
    pub cs: Option<Line>,
    pub dc: Line,
    pub res: Line,
    pub busy: Option<Line>,
    pub pwr: Option<Line>,
    /// Only glass with a second chip select has it.
    pub cs2: Option<Line>,
}

impl Lines {
    /// On a Raspberry Pi, the HAT gives the lines that are not named.
    pub fn on_header(wiring: &Wiring, header: Header) -> Result<Self> {
        let hat = wiring.board.hat();
        let [cs, cs2] = if wiring.uses_cs2 { hat.two_selects.map(Some) } else { [header.unused_select, None] };
        let usual = [cs, Some(hat.dc), Some(hat.res), Some(hat.busy), hat.pwr, cs2];
        let mut places = wiring
            .pins
            .over(usual.map(|number| number.map_or(Place::Nowhere, |number| Place::Gpio(Line::Header(number)))));
        for (signal, place) in SIGNALS.iter().zip(&mut places) {
            // A line gets one name, so that two signals on it are seen.
            if let Place::Gpio(Line::OnChip { chip, offset }) = *place
                && let (true, Ok(number)) = (header.chip == Some(chip), offset.try_into())
            {
                *place = Place::Gpio(Line::Header(number));
            }
            if matches!(place, Place::Gpio(Line::Header(number)) if header.has_the_bus && FIRST_BUS_LINES.contains(number))
            {
                return Err(Error::usage(format!("{signal} is on {place}, which belongs to the SPI bus"))
                    .with_hint("choose a line other than GPIO9, GPIO10 and GPIO11"));
            }
        }
        require_distinct(&places)
            .map_err(|clash| clash.with_hint("give each signal its own line; those not named are as on the HAT"))?;
        Self::at(places, wiring)
    }

    /// On any other board, every line must be named by its chip.
    pub fn as_named(wiring: &Wiring) -> Result<Self> {
        let places = wiring.pins.over([Place::Nowhere; SIGNALS.len()]);
        let [_, dc, res, busy, _, cs2] = places.map(|place| place != Place::Nowhere);
        let has_each = dc && res && (busy || !wiring.pins.has_busy()) && (cs2 || !wiring.uses_cs2);
        if !has_each || places.iter().any(|place| matches!(place, Place::Gpio(Line::Header(_)))) {
            let second = if wiring.uses_cs2 { ",cs=gpiochip0:8,cs2=gpiochip0:7" } else { "" };
            return Err(Error::bridge(
                "no GPIO chip here is a Raspberry Pi's header, so the panel's lines are not known",
            )
            .with_hint("name each by its chip and offset, which `gpioinfo` lists")
            .about_value(Parameter::Pins, format!("dc=gpiochip1:5,res=gpiochip0:17,busy=gpiochip0:24{second}"))
            .and_hint("; in a container on a Pi, pass the GPIO chip in as well as the SPI node"));
        }
        Self::at(places, wiring)
    }

    fn at(places: [Place; SIGNALS.len()], wiring: &Wiring) -> Result<Self> {
        if let Some((signal, pin)) = SIGNALS.iter().zip(places).find(|(_, place)| matches!(place, Place::Bridge(_))) {
            return Err(Error::usage(format!("{signal} is on {pin}, which is a pin of an FTDI bridge"))
                .with_hint(format!("a Linux board has GPIO lines: write {signal}=GPIO5 or {signal}=gpiochip1:5")));
        }
        let line_of = |place| if let Place::Gpio(line) = place { Some(line) } else { None };
        let [cs, Some(dc), Some(res), busy, pwr, cs2] = places.map(line_of) else {
            unreachable!("only busy and pwr can be parsed as none")
        };
        Ok(Self { cs, dc, res, busy, pwr, cs2: cs2.filter(|_| wiring.uses_cs2) })
    }

    /// Each line that is used, with its signal's name.
    pub fn used(self) -> impl Iterator<Item = (&'static str, Line)> {
        let lines = [self.cs, Some(self.dc), Some(self.res), self.busy, self.pwr, self.cs2];
        SIGNALS.into_iter().zip(lines).filter_map(|(signal, line)| Some((signal, line?)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::transport::Board;

    const PI: Header = Header { chip: Some(4), has_the_bus: true, unused_select: None };

    fn wiring(board: Board, pins: &str, uses_cs2: bool) -> Wiring {
        Wiring { pins: pins.parse().unwrap(), board, uses_cs2, ..Wiring::default() }
    }

    fn listed(lines: Result<Lines>) -> String {
        lines.unwrap().used().map(|(signal, line)| format!("{signal}={line}")).collect::<Vec<_>>().join(",")
    }

    #[test]
    fn a_hat_gives_the_lines_that_are_not_named() {
        let moved = wiring(Board::Waveshare, "dc=gpio5,pwr=none,cs2=GPIO6", false);
        assert_eq!(listed(Lines::on_header(&moved, PI)), "dc=GPIO5,res=GPIO17,busy=GPIO24");
        let no_kernel_select = Header { unused_select: Some(8), ..PI };
        let inky = |uses_cs2| listed(Lines::on_header(&wiring(Board::Inky, "", uses_cs2), no_kernel_select));
        assert_eq!(inky(false), "cs=GPIO8,dc=GPIO22,res=GPIO27,busy=GPIO17");
        assert_eq!(inky(true), "cs=GPIO26,dc=GPIO22,res=GPIO27,busy=GPIO17,cs2=GPIO16");
    }

    #[test]
    fn a_line_that_cannot_serve_is_refused() {
        let refusal = |pins| Lines::on_header(&wiring(Board::Waveshare, pins, false), PI).unwrap_err().to_string();
        assert_eq!(refusal("dc=D5"), "dc is on D5, which is a pin of an FTDI bridge");
        assert_eq!(refusal("dc=GPIO10"), "dc is on GPIO10, which belongs to the SPI bus");
        assert_eq!(refusal("dc=gpiochip4:17"), "dc and res are both on GPIO17");
    }

    #[test]
    fn another_board_has_only_the_lines_that_are_named() {
        let named = |pins| Lines::as_named(&wiring(Board::Waveshare, pins, false));
        let pins = "dc=gpiochip1:10,res=gpiochip0:270,busy=gpiochip0:24";
        assert_eq!(listed(named(pins)), pins);
        for pins in ["", "dc=gpiochip1:5,res=gpiochip0:17", "dc=GPIO5,res=gpiochip0:17,busy=none"] {
            assert!(named(pins).unwrap_err().naming(|_| "pins").hint().unwrap().contains("gpiochip"), "{pins}");
        }
    }
}
