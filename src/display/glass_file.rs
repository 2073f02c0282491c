//! The file that keeps the simulator's glass: a PNG, or a PPM in a build that has no codecs.

use std::path::Path;

use crate::error::Result;
use crate::frame::{Frame, Ink};

cfg_select! {
    feature = "pictures" => {
        use crate::frame::png;

        pub const EXTENSION: &str = "png";

        pub fn encode(frame: &Frame) -> Result<Vec<u8>> {
            png::encode(frame, Ink::pure)
        }

        /// The frame in a file, unless that is missing, damaged or of another size.
        pub fn read(path: &Path, width: u32, height: u32) -> Option<Frame> {
            png::read(path).filter(|frame| (frame.width(), frame.height()) == (width, height))
        }
    }
    _ => {
        pub const EXTENSION: &str = "ppm";

        fn header(width: u32, height: u32) -> Vec<u8> {
            format!("P6 {width} {height} 255\n").into_bytes()
        }

        pub fn encode(frame: &Frame) -> Result<Vec<u8>> {
            let mut file = header(frame.width(), frame.height());
            file.extend(frame.pixels().iter().flat_map(|ink| ink.pure().0));
            Ok(file)
        }

        /// The frame in a file, unless that is missing, damaged or of another size.
        pub fn read(path: &Path, width: u32, height: u32) -> Option<Frame> {
            let file = std::fs::read(path).ok()?;
            let mut colours = file.strip_prefix(header(width, height).as_slice())?.chunks_exact(3);
            let ink_of = |colour: &[u8]| Ink::ALL.into_iter().find(|ink| ink.pure().0 == colour);
            Some(Frame::from_fn(width, height, |_, _| colours.next().and_then(ink_of).unwrap_or(Ink::White)))
        }
    }
}
