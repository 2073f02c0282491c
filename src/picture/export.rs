//! A frame as a file: a PNG, or packed planes for firmware.

use std::path::Path;

use crate::error::{Error, ErrorKind, Result};
use crate::frame::{Colour, Frame, Ink, Surface};
use crate::text::{self, named};

/// What an output file holds, told by its extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A picture.
    Png,
    /// Bytes.
    Binary,
    /// C arrays.
    C,
    /// Python `bytes`.
    Python,
}

named!(Format, "output format", { "png" => Png, "bin" => Binary, "h" | "c" => C, "py" => Python });

impl Format {
    /// The format that a file's name asks for.
    pub fn of(path: &Path) -> Result<Self> {
        path.extension().unwrap_or_default().to_string_lossy().parse().map_err(|_| {
            let endings: Vec<_> = Self::NAMES.iter().map(|name| format!(".{name}")).collect();
            Error::usage(format!("{} names no format that epd writes", path.display()))
                .with_hint(format!("end it in {}", text::alternatives(&endings)))
        })
    }
}

/// An indexed PNG with each ink in the colour that `paint` gives.
pub fn png(frame: &Frame, paint: impl Fn(Ink) -> Colour) -> Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, frame.width(), frame.height());
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::Four);
    encoder.set_palette(Ink::ALL.map(|ink| paint(ink).0).concat());
    encoder.set_compression(png::Compression::Fast);
    encoder.set_filter(png::Filter::NoFilter);
    let pairs = frame.pixels().chunks(frame.width().max(1) as usize).flat_map(|row| row.chunks(2));
    let indices: Vec<_> = pairs.map(|pair| (pair[0] as u8) << 4 | pair.get(1).map_or(0, |&ink| ink as u8)).collect();
    let written =
        encoder.write_header().and_then(|mut writer| writer.write_image_data(&indices).and_then(|()| writer.finish()));
    written.map_err(|error| Error::new(ErrorKind::Other, format!("cannot encode a PNG: {error}"))).map(|()| file)
}

/// Reads back a PNG in pure inks.
pub(crate) fn read_png(path: &Path) -> Option<Frame> {
    let picture = image::open(path).ok()?.into_rgb8();
    let ink = |x, y| Ink::ALL.into_iter().find(|ink| ink.pure().0 == picture[(x, y)].0).unwrap_or(Ink::White);
    Some(Frame::from_fn(picture.width(), picture.height(), ink))
}

/// The planes that a surface has, packed. `name` names them in source code.
pub fn planes(frame: &Frame, surface: &Surface, format: Format, name: &str) -> Vec<u8> {
    let meanings: &[_] = match (surface.greys, surface.has(Ink::Red)) {
        (true, _) => &[("_low", "Bit 0 of the level: 0 is black, 3 is white."), ("_high", "Bit 1 of the level.")],
        (_, true) => &[("_bw", "1 is white or red, 0 is black."), ("_red", "1 is red.")],
        _ => &[("_bw", "1 is white, 0 is black.")],
    };
    let planes = frame.planes(surface.greys);
    let arrays: Vec<_> =
        meanings.iter().zip(&planes).map(|(&(suffix, meaning), bytes)| Array { suffix, meaning, bytes }).collect();
    let about = format!("Rows of {} bytes from the top, with the leftmost pixel in bit 7.", frame.width().div_ceil(8));
    source(format, name, &about, &[("WIDTH", frame.width()), ("HEIGHT", frame.height())], &arrays)
}

/// Bytes to be named in source code.
pub struct Array<'a> {
    /// What follows the file's name in the array's.
    pub suffix: &'a str,
    /// A comment.
    pub meaning: &'a str,
    /// The contents.
    pub bytes: &'a [u8],
}

/// Arrays and constants as C or Python, or for any other format the bytes alone. Only `name` may be a user's text.
pub fn source(format: Format, name: &str, about: &str, constants: &[(&str, u32)], arrays: &[Array]) -> Vec<u8> {
    let (lower, upper) = (identifier(name), identifier(name).to_uppercase());
    let lines = |bytes: &[u8], line: fn(&[u8]) -> String| bytes.chunks(16).map(line).collect::<String>();
    let mut text;
    match format {
        Format::Png | Format::Binary => return arrays.iter().flat_map(|array| array.bytes).copied().collect(),
        Format::C => {
            text = format!(
                "/* Written by epd. {about} */\n#ifndef {upper}_EPD_H\n#define {upper}_EPD_H\n#include <stdint.h>\n"
            );
            text.extend(constants.iter().map(|(constant, value)| format!("#define {upper}_{constant} {value}\n")));
            for Array { suffix, meaning, bytes } in arrays {
                let values = lines(bytes, |line| {
                    format!("   {}\n", line.iter().map(|byte| format!(" 0x{byte:02X},")).collect::<String>())
                });
                text += &format!(
                    "\n/* {meaning} */\nstatic const uint8_t {lower}{suffix}[{}] = {{\n{values}}};\n",
                    bytes.len()
                );
            }
            text += "\n#endif\n";
        }
        Format::Python => {
            text = format!("# Written by epd. {about}\n");
            text.extend(constants.iter().map(|(constant, value)| format!("{upper}_{constant} = {value}\n")));
            for Array { suffix, meaning, bytes } in arrays {
                let values = lines(bytes, |line| {
                    format!("    b\"{}\"\n", line.iter().map(|byte| format!("\\x{byte:02x}")).collect::<String>())
                });
                text += &format!("\n# {meaning}\n{upper}{} = (\n{values})\n", suffix.to_uppercase());
            }
        }
    }
    text.into_bytes()
}

/// Letters, digits and underscores, starting with a letter. A suffix always follows, so it is no keyword.
fn identifier(name: &str) -> String {
    let words: Vec<_> = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let prefix = words.first().is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit())).then_some("epd");
    prefix.into_iter().chain(words).collect::<Vec<_>>().join("_").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_a_harmless_identifier() {
        let names = ["My Logo", "2in13", "写真", "a*/ system(\"x\"); /*\n", "__x"];
        assert_eq!(names.map(identifier), ["my_logo", "epd_2in13", "epd", "a_system_x", "x"]);
    }
}
