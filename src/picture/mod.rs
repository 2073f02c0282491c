//! From a picture file to a frame: decode, place, separate into inks, dither.

mod adjust;
mod blur;
mod colour;
mod dither;
pub mod export;
mod format;
mod jpeg;
mod line_art;
mod mask;
mod pattern;
mod placement;
mod profile;
mod raster;
mod samples;
mod style;
mod svg;
mod target;
mod tiff;
mod tones;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek};
use std::path::{Path, PathBuf};

use image::RgbImage;

pub use pattern::test_card;
pub use style::{Dither, Fit, Flip, Rotation, Style};

use self::format::Format;
use self::placement::Placement;
use crate::error::Result;
use crate::files::{self, unreadable};
use crate::frame::{Frame, Surface};

/// A stream is held in memory, since decoders seek.
const LONGEST_STREAM: u64 = 512 << 20;

#[derive(Debug)]
enum Source {
    File(PathBuf),
    Memory(Vec<u8>),
}

/// A picture in a known format. It is decoded when it is rendered, at the size that is needed.
#[derive(Debug)]
pub struct Picture {
    name: String,
    format: Format,
    source: Source,
}

impl Picture {
    /// Opens a PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI or SVG file, told by its content. `-` is standard input.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let (path, name) = (path.as_ref(), files::input_name(path.as_ref()));
        let opened = if files::is_standard_input(path) {
            Self::sniff(io::stdin().lock(), None)
        } else {
            File::open(path).map_err(unreadable).and_then(|file| Self::sniff(file, path.is_file().then_some(path)))
        };
        opened.map_err(|error| error.in_input(&name)).map(|(format, source)| Self { name, format, source })
    }

    /// Takes a picture file's bytes.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self> {
        let format = Format::of(&bytes[..bytes.len().min(format::HEAD_BYTES as usize)])?;
        Ok(Self { name: "the picture".into(), format, source: Source::Memory(bytes) })
    }

    /// A stream with no `path` to open again is read to its end, once its head shows that it is a picture.
    fn sniff(mut stream: impl Read, path: Option<&Path>) -> Result<(Format, Source)> {
        let mut head = Vec::new();
        stream.by_ref().take(format::HEAD_BYTES).read_to_end(&mut head).map_err(unreadable)?;
        let format = Format::of(&head)?;
        let source = match path {
            Some(path) => Source::File(path.to_owned()),
            None => Source::Memory(files::read_limited(head.chain(stream), LONGEST_STREAM)?),
        };
        Ok((format, source))
    }

    /// Fits the picture to a panel and turns it into its inks. The same input always gives the same frame.
    pub fn render(&self, surface: &Surface, style: &Style) -> Result<Frame> {
        style.check()?;
        let placed = match &self.source {
            Source::Memory(bytes) => self.place(Cursor::new(bytes), surface, style),
            Source::File(path) => File::open(path)
                .map_err(unreadable)
                .and_then(|file| self.place(BufReader::with_capacity(1 << 16, file), surface, style)),
        };
        let mut placed = placed.map_err(|error| error.in_input(&self.name))?;
        adjust::apply(&mut placed, style);
        Ok(dither::frame(&placed, surface, style))
    }

    /// The picture in sRGB, at the glass's size and in its orientation.
    fn place(&self, file: impl BufRead + Seek, surface: &Surface, style: &Style) -> Result<RgbImage> {
        let (samples, upright) = match self.format {
            Format::Jpeg => return jpeg::render(file, surface, style),
            Format::Svg => return svg::render(file, surface, style),
            Format::Tiff => tiff::decode(file)?,
            Format::Raster(format) => raster::decode(file, format)?,
        };
        let stored = samples.size.map(f64::from);
        let placement = Placement::new(stored, upright, surface, style);
        Ok(placement.compose(&placement.scale(&samples.flatten(style.background)?, stored)?))
    }
}
