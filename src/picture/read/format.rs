//! Tells a file's format from its first bytes.

use image::ImageFormat;
use image::metadata::Orientation;

use crate::error::{Error, Result};
use crate::text;

/// How much of a file is looked at. An SVG may open with a long comment.
pub const HEAD_BYTES: u64 = 16 << 10;

/// A 200 MP phone photograph has 199,756,800.
const MOST_PIXELS: u64 = 250_000_000;
/// Scaling needs memory for the picture's height times the glass's width.
const LONGEST_SIDE: u32 = 100_000;

/// What a decoder may take for itself: the largest picture at four bytes a pixel.
pub const DECODER_BYTES: u64 = 1 << 30;

const KNOWN: &str = "epd reads PNG, JPEG, GIF, BMP, TIFF, WebP, PNM, QOI and SVG";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Jpeg,
    Svg,
    Tiff,
    Raster(ImageFormat),
}

impl Format {
    pub fn of(head: &[u8]) -> Result<Self> {
        if head.is_empty() {
            return Err(Error::input("the file is empty"));
        }
        if let Some((name, command)) = lacking(head) {
            return Err(Error::input(format!("{name} files are not supported"))
                .with_hint(format!("convert it first: {command}")));
        }
        match image::guess_format(head) {
            Ok(ImageFormat::Jpeg) => Ok(Self::Jpeg),
            Ok(ImageFormat::Tiff) => Ok(Self::Tiff),
            Ok(format) if format.reading_enabled() => Ok(Self::Raster(format)),
            _ if head.starts_with(b"II+\0") || head.starts_with(b"MM\0+") => Ok(Self::Tiff),
            _ => Self::of_text(head),
        }
    }

    fn of_text(head: &[u8]) -> Result<Self> {
        let text = text::decode(head).unwrap_or_default().trim_start().to_lowercase();
        let svg_at = text.find("<svg").or(text.find(":svg"));
        let is_html = ["<!doctype html", "<html"]
            .iter()
            .filter_map(|tag| text.find(tag))
            .any(|at| svg_at.is_none_or(|svg| at < svg));
        if is_html {
            Err(Error::input("this is a web page, not a picture")
                .with_hint("a download may have saved an error page; fetch it again"))
        } else if is_gzip(head) || (text.starts_with('<') && svg_at.is_some()) {
            Ok(Self::Svg)
        } else {
            Err(Error::input("not a picture in a known format").with_hint(KNOWN))
        }
    }
}

pub fn is_gzip(head: &[u8]) -> bool {
    head.starts_with(&[0x1F, 0x8B])
}

/// A format that people have and we lack, with a command that converts it.
fn lacking(head: &[u8]) -> Option<(&'static str, &'static str)> {
    let brands = head.get(4..head.len().min(40)).filter(|rest| rest.starts_with(b"ftyp")).unwrap_or_default();
    let has_brand = |names: &[&[u8]]| brands.chunks(4).any(|brand| names.contains(&brand));
    if has_brand(&[b"avif", b"avis"]) {
        Some(("AVIF", "avifdec in.avif out.png"))
    } else if has_brand(&[b"heic", b"heix", b"hevc", b"mif1", b"msf1"]) {
        Some(("HEIC", "heif-convert in.heic out.jpg"))
    } else if head.starts_with(b"%PDF") {
        Some(("PDF", "pdftoppm -png -singlefile in.pdf out"))
    } else if head.starts_with(&[0xFF, 0x0A]) || head.get(4..8) == Some(b"JXL ") {
        Some(("JPEG XL", "djxl in.jxl out.png"))
    } else {
        None
    }
}

/// Refuses a picture by the size in its header.
pub fn check_size(width: u32, height: u32) -> Result<()> {
    match u64::from(width) * u64::from(height) {
        0 => Err(Error::input("the picture has no pixels")),
        1..=MOST_PIXELS if width.max(height) <= LONGEST_SIDE => Ok(()),
        1..=MOST_PIXELS => {
            Err(Error::input(format!("{width}x{height} pixels is past the limit of {LONGEST_SIDE} a side")))
        }
        _ => Err(Error::input(format!(
            "{width}x{height} pixels is past the limit of {} megapixels",
            MOST_PIXELS / 1_000_000
        ))
        .with_hint("scale it down first")),
    }
}

/// A variety of a known format that its decoder lacks.
pub fn unsupported(message: impl std::fmt::Display) -> Error {
    Error::input(message.to_string()).with_hint("save it as a PNG")
}

pub fn too_much_memory() -> Error {
    Error::input("decoding it is past the limit of 1 GB of memory").with_hint("scale it down first")
}

/// The turn that EXIF data asks for. Some programs leave JPEG's signature before it in any format.
pub fn upright(exif: Option<&[u8]>) -> Orientation {
    let bare = exif.map(|exif| exif.strip_prefix(b"Exif\0\0").unwrap_or(exif));
    bare.and_then(Orientation::from_exif_chunk).unwrap_or(Orientation::NoTransforms)
}

/// What any decoder's complaint comes to.
pub fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause = cause.to_string();
    Error::input(format!("the picture is damaged or cut short: {}", cause.trim()))
        .with_hint("save or download it again")
}

/// Zeroed memory for pixels, or an error where the system has too little.
pub fn allocate(length: u64) -> Result<Vec<u8>> {
    let too_large =
        || Error::input(format!("the {} MB that its pixels need is past this machine's limit", length >> 20));
    let length = usize::try_from(length).map_err(|_| too_large())?;
    // Asking first gets a refusal and not an abort; `vec!` then maps pages only as they are written.
    Vec::<u8>::new().try_reserve_exact(length).map_err(|_| too_large())?;
    Ok(vec![0; length])
}
