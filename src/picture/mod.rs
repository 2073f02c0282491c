//! From a picture file to a frame, in the order of the folders: read, place, tone, dither.

mod dither;
mod label;
mod orientation;
mod parallel;
mod place;
mod read;
mod rendered;
mod style;
mod tone;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use image::DynamicImage;

pub use label::{Align, Label, Symbology};
pub use orientation::Orientation;
pub use read::svg_as_png;
pub use rendered::Rendered;
pub use style::{Anchor, Dither, Fit, Flip, Rotation, Style};

use self::read::{Format, Source};
use crate::error::{Error, Result};
use crate::files::{self, unreadable};
use crate::frame::{Frame, Surface};

/// A stream is held in memory, since decoders seek.
const LONGEST_STREAM: u64 = 512 << 20;

/// A picture in a known format. It is decoded when it is rendered, at the size that is needed.
#[derive(Debug)]
pub struct Picture {
    name: String,
    content: Content,
}

#[derive(Debug)]
enum Content {
    File { format: Format, source: Source },
    Pixels(DynamicImage),
}

fn is_url(path: &Path) -> bool {
    let typed = path.to_string_lossy().to_lowercase();
    ["http://", "https://", "ftp://"].iter().any(|scheme| typed.starts_with(scheme))
}

impl Picture {
    /// Opens a PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI or SVG file, told by its content. `-` is standard input.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let (path, name) = (path.as_ref(), files::input_name(path.as_ref()));
        let opened = if files::is_standard_stream(path) {
            Self::sniff(io::stdin().lock(), None)
        } else if is_url(path) && !path.exists() {
            Err(Error::input("epd fetches nothing from the network").with_hint("pipe it in: curl -sL URL | epd draw -"))
        } else {
            File::open(path).map_err(unreadable).and_then(|file| Self::sniff(file, path.is_file().then_some(path)))
        };
        opened
            .map_err(|error| error.in_input(&name))
            .map(|(format, source)| Self { name, content: Content::File { format, source } })
    }

    /// Reads a picture file from a stream, which is refused at its first bytes if it is none. Messages call it `name`.
    pub fn from_reader(name: &str, stream: impl Read) -> Result<Self> {
        let (format, source) = Self::sniff(stream, None).map_err(|error| error.in_input(name))?;
        Ok(Self { name: name.into(), content: Content::File { format, source } })
    }

    /// Takes a picture file's bytes.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self> {
        let format = Format::of(&bytes[..bytes.len().min(read::HEAD_BYTES as usize)])?;
        Ok(Self { name: "the picture".into(), content: Content::File { format, source: Source::Memory(bytes) } })
    }

    /// Takes pixels in sRGB from the `image` crate, such as an `RgbImage` or a `GrayImage`.
    ///
    /// ```
    /// use epd::{Ink, Panel, Picture, Refresh, Style};
    ///
    /// let red = image::RgbImage::from_pixel(61, 125, image::Rgb([255, 0, 0]));
    /// let surface = Panel::find("2in13-rbw")?.surface(Refresh::Full)?;
    /// let frame = Picture::from_image(red).render(&surface, &Style::default())?;
    /// assert!(frame.pixels().iter().all(|&ink| ink == Ink::Red));
    /// # Ok::<(), epd::Error>(())
    /// ```
    pub fn from_image(image: impl Into<DynamicImage>) -> Self {
        Self { name: "the picture".into(), content: Content::Pixels(image.into()) }
    }

    /// Takes a frame as a picture in pure inks, so that it can be fitted to another panel.
    pub fn from_frame(frame: &Frame) -> Self {
        let ink_at = |x: u32, y: u32| frame.pixels()[(y * frame.width() + x) as usize];
        Self::from_image(image::RgbImage::from_fn(frame.width(), frame.height(), |x, y| ink_at(x, y).pure().0.into()))
    }

    /// A stream with no `path` to open again is read to its end, once its head shows that it is a picture.
    fn sniff(mut stream: impl Read, path: Option<&Path>) -> Result<(Format, Source)> {
        let mut head = Vec::new();
        stream.by_ref().take(read::HEAD_BYTES).read_to_end(&mut head).map_err(unreadable)?;
        let format = Format::of(&head)?;
        let source = match path {
            Some(path) => Source::File(path.to_owned()),
            None => Source::Memory(files::read_limited(head.chain(stream), LONGEST_STREAM)?),
        };
        Ok((format, source))
    }

    /// Fits the picture to a panel and turns it into its inks. The same input always gives the same frame.
    pub fn render(&self, surface: &Surface, style: &Style) -> Result<Frame> {
        self.render_with_warnings(surface, style).map(|rendered| rendered.frame)
    }

    /// Renders the picture as [`render`](Self::render) does, and says what of the file could not be drawn.
    pub fn render_with_warnings(&self, surface: &Surface, style: &Style) -> Result<Rendered> {
        style.check()?;
        let placed = match &self.content {
            Content::File { format, source } => read::placed(source, *format, surface, style),
            Content::Pixels(image) => read::placed_pixels(image, surface, style),
        };
        let mut placed = placed.map_err(|error| error.in_input(&self.name))?;
        tone::adjust(&mut placed.pixels, style);
        let frame = match tone::PureInks::new(surface, style.red).frame_of(&placed.pixels) {
            Some(frame) => frame,
            None => dither::frame(&tone::target(&placed.pixels, surface, style), style.dither, surface.partial),
        };
        Ok(Rendered {
            frame,
            rotation: placed.rotation,
            warnings: placed.warnings.iter().map(|warning| format!("{}: {warning}", self.name)).collect(),
        })
    }
}
