//! Finding a Raspberry Pi's header, and taking the panel's lines on whichever chips have them.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use gpiocdev::line::{Bias, EdgeDetection, Value};
use gpiocdev::{Chip, Request};

use super::lines::{Header, Lines};
use crate::error::{Error, Parameter, Result};
use crate::text::excerpt;
use crate::transport::host::Obstacle;
use crate::transport::interface::PinLevel;
use crate::transport::pins::Line;

/// The name that other programs see as the lines' holder.
const CONSUMER: &str = "epd";
const CHIP_PREFIX: &str = "/dev/gpiochip";

/// The header, if this is a Raspberry Pi. Its chip has no fixed number, and others may come before it.
pub fn find_header(node: &str) -> Result<Option<Header>> {
    let own_select = match node {
        "/dev/spidev0.0" => Some(8),
        "/dev/spidev0.1" => Some(7),
        _ => None,
    };
    let mut first_failure = None;
    for path in gpiocdev::chip::chips().unwrap_or_default() {
        match Chip::from_path(&path) {
            Ok(chip) if chip.info().is_ok_and(|info| info.label.starts_with("pinctrl-")) => {
                // Pimoroni's installer sets dtoverlay=spi0-0cs, with which the kernel moves no select.
                let is_unused = |number: &u8| chip.line_info((*number).into()).is_ok_and(|info| !info.used);
                return Ok(Some(Header {
                    chip: path.to_str().and_then(|path| path.strip_prefix(CHIP_PREFIX)?.parse().ok()),
                    has_the_bus: own_select.is_some(),
                    unused_select: own_select.filter(is_unused),
                }));
            }
            Ok(_) => {}
            Err(cause) => first_failure = first_failure.or(Some(failure(&path, cause))),
        }
    }
    first_failure.map_or(Ok(None), Err)
}

/// The panel's lines, which no other program can have while this lives.
///
/// spidev admits any number of programs, so holding the lines is what keeps others off the panel.
pub struct HeldLines {
    header_chip: Option<u8>,
    /// One for each chip, with the chip's path.
    requests: Vec<(PathBuf, Request)>,
}

/// A line that is held.
#[derive(Clone, Copy)]
pub struct HeldLine<'a> {
    pub request: &'a Request,
    pub offset: u32,
}

impl HeldLine<'_> {
    pub fn explain<T>(self, outcome: gpiocdev::Result<T>) -> Result<T> {
        outcome.map_err(|cause| failure(&self.request.chip_path(), cause))
    }
}

impl HeldLines {
    /// Takes the lines with the panel powered, deselected and out of reset. None moves until all are seen to be free.
    pub fn take(lines: Lines, header: Option<Header>, busy_pull: PinLevel) -> Result<Self> {
        let mut held = Self { header_chip: header.and_then(|header| header.chip), requests: Vec::new() };
        let mut paths = Vec::new();
        for (signal, line) in lines.used() {
            require_free(&held.chip_of(line), signal, line)?;
            paths.push(held.chip_of(line));
        }
        paths.sort();
        paths.dedup();
        for path in paths {
            let mut builder = Request::builder();
            builder.on_chip(&path).with_consumer(CONSUMER);
            for (_, line) in lines.used().filter(|&(_, line)| held.chip_of(line) == path) {
                builder.with_line(offset_of(line));
                if Some(line) == lines.busy {
                    // A pull outlasts the program that set it, so one is always asked for.
                    let bias = if busy_pull == PinLevel::High { Bias::PullUp } else { Bias::PullDown };
                    builder.as_input().with_bias(bias).with_edge_detection(EdgeDetection::BothEdges);
                } else {
                    builder.as_output(Value::from(line != lines.dc));
                }
            }
            let request = builder.request().map_err(|cause| failure(&path, cause))?;
            held.requests.push((path, request));
        }
        Ok(held)
    }

    pub fn get(&self, line: Line) -> HeldLine<'_> {
        let chip = self.chip_of(line);
        let Some((_, request)) = self.requests.iter().find(|(path, _)| *path == chip) else {
            unreachable!("each of the panel's lines was taken")
        };
        HeldLine { request, offset: offset_of(line) }
    }

    pub fn set(&self, line: Line, is_high: bool) -> Result<()> {
        let held = self.get(line);
        held.explain(held.request.set_value(held.offset, Value::from(is_high)))
    }

    fn chip_of(&self, line: Line) -> PathBuf {
        let number = match line {
            Line::Header(_) => self.header_chip.unwrap_or_default(),
            Line::OnChip { chip, .. } => chip,
        };
        format!("{CHIP_PREFIX}{number}").into()
    }
}

fn offset_of(line: Line) -> u32 {
    match line {
        Line::Header(number) => number.into(),
        Line::OnChip { offset, .. } => offset.into(),
    }
}

fn require_free(path: &Path, signal: &str, line: Line) -> Result<()> {
    let missing = || {
        Error::usage(format!("{signal} is on {line}, which this board does not have"))
            .with_hint(
                "give a line's BCM number, or its chip and offset from `gpioinfo`, and not its place on the header",
            )
            .about(Parameter::Pins)
    };
    let chip = Chip::from_path(path).map_err(|cause| match kind_of(&cause) {
        Some(ErrorKind::NotFound) => missing(),
        _ => failure(path, cause),
    })?;
    if offset_of(line) >= chip.info().map_err(|cause| failure(path, cause))?.num_lines {
        return Err(missing());
    }
    let info = chip.line_info(offset_of(line)).map_err(|cause| failure(path, cause))?;
    if !info.used {
        return Ok(());
    }
    let holder = excerpt(&info.consumer);
    let message = format!("{line} of {}, which carries {signal}, is in use by {holder}", path.display());
    let error = Error::bridge(message).with_source(Obstacle::InUse);
    if info.consumer.starts_with("spi") {
        return Err(error.with_hint(
            "the kernel drives it as a chip select: add dtoverlay=spi0-0cs to /boot/firmware/config.txt, and reboot",
        ));
    }
    Err(error
        .with_hint("stop that program, queue for it")
        .about_value(Parameter::Wait, "SECONDS")
        .and_hint(", or move the wire")
        .about_value(Parameter::Pins, format!("{signal}=GPIOn")))
}

fn kind_of(cause: &gpiocdev::Error) -> Option<ErrorKind> {
    match cause {
        gpiocdev::Error::Os(errno) | gpiocdev::Error::Uapi(_, gpiocdev_uapi::Error::Os(errno)) => {
            Some(io::Error::from_raw_os_error(errno.0).kind())
        }
        _ => None,
    }
}

/// What one of gpiocdev's errors means for the chip at `path`.
fn failure(path: &Path, cause: gpiocdev::Error) -> Error {
    let path = path.display().to_string();
    match kind_of(&cause) {
        Some(ErrorKind::PermissionDenied) => Obstacle::NoPermission
            .error(&path)
            .with_hint("join its group, with `sudo usermod -aG gpio $USER` on Raspberry Pi OS, and log in again"),
        Some(ErrorKind::ResourceBusy) => Obstacle::InUse.error(&format!("a line of {path}")),
        _ => Error::bridge(format!("{path} failed: {cause}")).with_hint("epd needs Linux 5.10 or later"),
    }
}
