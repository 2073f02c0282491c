//! The flag behind each choice that the library's hints speak of.

use epd::{Error, Parameter};

pub fn with_flags(error: Error) -> Error {
    error.naming(|parameter| match parameter {
        Parameter::Panel => "--panel",
        Parameter::Device => "--device",
        Parameter::Pins => "--pins",
        Parameter::Bus => "--bus",
        Parameter::Clock => "--clock",
        Parameter::Timeout => "--timeout",
        Parameter::Wait => "--wait",
        Parameter::Sensor => "--sensor",
        Parameter::Refresh => "--refresh",
        Parameter::Temperature => "--temperature",
        Parameter::Verify => "--verify",
        Parameter::Force => "--force",
        Parameter::Upload => "epd lut upload",
        Parameter::Lut => "--lut",
        Parameter::Name => "--name",
        Parameter::Qr => "--qr",
        Parameter::Barcode => "--barcode",
        Parameter::Channels => "--channels",
        Parameter::FrameSize => "--frame-size",
        _ => "see --help",
    })
}
