//! Frames as firmware holds them: what `export` writes, XBM, and the arrays of image2cpp and Image2Lcd.
//!
//! Bytes do not say where a row ends, so a file that does not give its size is refused.

mod packing;
mod size;

use std::path::Path;

use self::packing::{Packing, Size};
use super::code::{Array, Code, Evaluator};
use crate::error::{Error, Parameter, Result};
use crate::family::Driver;
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Spec};
use crate::{files, text};

/// The largest glass, 1200x1600 in six inks, takes 6 MB as C.
const MOST_BYTES: u64 = 8 << 20;

pub fn read(path: &Path, panel: &Spec, driver: &dyn Driver, refresh: Refresh) -> Result<Frame> {
    let bytes = files::read_at_most(path, MOST_BYTES)?;
    let frame = if path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("bin")) {
        from_binary(&bytes, panel, driver, refresh)
    } else {
        text::decode(&bytes)
            .ok_or_else(|| Error::input("not a text file"))
            .and_then(|text| from_source(&text, panel, driver))
    };
    frame.map_err(|error| error.in_input(path.display()))
}

fn from_binary(bytes: &[u8], panel: &Spec, driver: &dyn Driver, refresh: Refresh) -> Result<Frame> {
    let size = Size { width: panel.width, height: panel.height };
    let packing = match panel.inks.accent() {
        _ if refresh == Refresh::Grey => Packing::Greys,
        None => Packing::WhiteIsSet,
        Some(accent) if panel.inks.count() == 3 => Packing::WithAccent(accent),
        Some(_) => Packing::codes_of(panel, driver)?,
    };
    match size::in_leading_header(bytes) {
        Some((size, pixels)) if bytes.len() != packing.length(size) => Packing::WhiteIsSet.unpack(pixels, size),
        _ => packing.unpack(bytes, size).map_err(|error| {
            error
                .with_hint("a .bin file holds no size: name the panel")
                .about(Parameter::Panel)
                .and_hint(" and the refresh")
                .about(Parameter::Refresh)
                .and_hint(" that it was converted for")
        }),
    }
}

fn from_source(text: &str, panel: &Spec, driver: &dyn Driver) -> Result<Frame> {
    let code = Code::parse(text)?;
    let mut arrays = code.arrays(&Evaluator::new(&[&code]));
    // image2cpp ends with an array of pointers to its pictures.
    arrays.retain(|array| !array.name.ends_with("allArray"));
    let ends_in = |array: &Array, suffix: &str| array.name.to_lowercase().ends_with(suffix);
    let packing = match &arrays[..] {
        [] => return Err(Error::input("it holds no array of bytes")),
        [only] if ends_in(only, "_pixels") && text.contains("Written by epd") => Packing::codes_of(panel, driver)?,
        [only] if ends_in(only, "_bits") => Packing::Xbm,
        [_] => Packing::WhiteIsSet,
        [low, high] if ends_in(low, "_low") && ends_in(high, "_high") => Packing::Greys,
        [white, red] if ends_in(white, "_bw") && ends_in(red, "_red") => Packing::WithAccent(Ink::Red),
        [white, yellow] if ends_in(white, "_bw") && ends_in(yellow, "_yellow") => Packing::WithAccent(Ink::Yellow),
        several => {
            let names: Vec<_> = several.iter().take(8).map(|array| array.name.as_str()).collect();
            return Err(Error::input(format!("any of its arrays could be the picture: {}", names.join(", ")))
                .with_hint("copy one of them, with the comment that gives its size, to a file of its own"));
        }
    };
    let bytes = arrays.into_iter().map(|array| array.bytes).collect::<Result<Vec<_>>>()?.concat();
    match (size::in_text(text)?, size::in_leading_header(&bytes)) {
        (Some(size), _) => packing.unpack(&bytes, size),
        (None, Some((size, pixels))) => packing.unpack(pixels, size),
        (None, None) => {
            Err(Error::input(format!("nothing in it gives the size of its {} bytes of pixels", bytes.len()))
                .with_hint("add a comment such as `// 200x200px`, or export it again with its header"))
        }
    }
}
