//! Finding the header's GPIO chip, and taking the panel's lines on it.

use std::io::{self, ErrorKind};
use std::path::Path;

use gpiocdev::line::{EdgeDetection, Value};
use gpiocdev::{Chip, Request};

use super::lines::Lines;
use crate::error::{Error, Parameter, Result};
use crate::text::excerpt;
use crate::transport::host::Obstacle;

/// The name that other programs see as the lines' holder.
const CONSUMER: &str = "epd";

/// Takes every line at once or none, with the panel powered, deselected and out of reset.
///
/// spidev admits any number of programs, so holding the lines is what keeps others off the panel.
pub fn request(lines: Lines) -> Result<Request> {
    let chip = header_chip()?;
    let count = chip.info().map_err(|cause| failure(chip.path(), cause))?.num_lines;
    if let Some((signal, line)) = lines.used().find(|(_, line)| *line >= count) {
        return Err(Error::usage(format!("{signal} is on GPIO{line}, which this board does not have"))
            .with_hint("give the BCM number of a line, and not its place on the header")
            .about(Parameter::Pins));
    }
    let high: Vec<_> = [lines.cs, lines.cs2, Some(lines.res), lines.pwr].into_iter().flatten().collect();
    let mut builder = Request::builder();
    builder.on_chip(chip.path()).with_consumer(CONSUMER);
    builder.with_lines(&high).as_output(Value::Active);
    builder.with_line(lines.dc).as_output(Value::Inactive);
    if let Some(busy) = lines.busy {
        builder.with_line(busy).as_input().with_edge_detection(EdgeDetection::BothEdges);
    }
    builder.request().map_err(|cause| match kind_of(&cause) {
        Some(ErrorKind::ResourceBusy) => in_use(&chip, lines),
        _ => failure(chip.path(), cause),
    })
}

/// The header's chip has no fixed number, and others may come before it.
fn header_chip() -> Result<Chip> {
    let mut first_failure = None;
    for path in gpiocdev::chip::chips().unwrap_or_default() {
        match Chip::from_path(&path) {
            Ok(chip) if chip.info().is_ok_and(|info| info.label.starts_with("pinctrl-")) => return Ok(chip),
            Ok(_) => {}
            Err(cause) => first_failure = first_failure.or(Some(failure(&path, cause))),
        }
    }
    Err(first_failure.unwrap_or_else(|| {
        Error::bridge("no /dev/gpiochip* has the label of a Raspberry Pi's header, pinctrl-*")
            .with_hint("in a container, pass the GPIO chip in as well as the SPI node; `gpiodetect` lists the chips")
    }))
}

fn in_use(chip: &Chip, lines: Lines) -> Error {
    let path = chip.path().display();
    let held = lines.used().find_map(|(signal, line)| {
        chip.line_info(line).ok().filter(|info| info.used).map(|info| (signal, line, info.consumer))
    });
    let Some((signal, line, holder)) = held else { return Obstacle::InUse.error(&format!("a line of {path}")) };
    let message = format!("GPIO{line} of {path}, which carries {signal}, is in use by {}", excerpt(&holder));
    let error = Error::bridge(message).with_source(Obstacle::InUse);
    if holder.starts_with("spi") {
        return error.with_hint(
            "the kernel drives it as a chip select: add dtoverlay=spi0-0cs to /boot/firmware/config.txt, and reboot",
        );
    }
    error
        .with_hint("stop that program, queue for it")
        .about_value(Parameter::Wait, "SECONDS")
        .and_hint(", or move the wire")
        .about_value(Parameter::Pins, format!("{signal}=GPIOn"))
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
pub fn failure(path: &Path, cause: gpiocdev::Error) -> Error {
    let path = path.display().to_string();
    match kind_of(&cause) {
        Some(ErrorKind::PermissionDenied) => Obstacle::NoPermission
            .error(&path)
            .with_hint("join its group, with `sudo usermod -aG gpio $USER` on Raspberry Pi OS, and log in again"),
        _ => Error::bridge(format!("{path} failed: {cause}")).with_hint("epd needs Linux 5.10 or later"),
    }
}
