//! LVGL's pictures: a descriptor gives the size, and a palette before the pixels gives the inks.

use super::packing::{Encoding, GREYS, Packing, Scan, Size};
use crate::error::{Error, Result};
use crate::frame::{Frame, Ink};
use crate::import::code::{Code, Evaluator, Locals, Syntax};
use crate::text::excerpt;

/// Blue, green, red and alpha.
const COLOUR_BYTES: usize = 4;

/// The frame of an array, if a descriptor in the file points to it.
pub(super) fn frame(code: &Code, evaluator: &Evaluator, array: &str, bytes: &[u8]) -> Result<Option<Frame>> {
    let points_here = |list: Syntax| {
        list.kind() == "initializer_list" && member(list, "data", 0).is_some_and(|data| data.last_name() == array)
    };
    let Some(&descriptor) = code.root().descendants(points_here).first() else { return Ok(None) };
    let require =
        |name| member(descriptor, name, 1).ok_or_else(|| descriptor.blame(format!("the descriptor has no `{name}`")));
    let count = |value: Syntax| {
        let number = u16::try_from(evaluator.number(value, &Locals::new())?);
        number.map_err(|_| value.blame(format!("{} is no length in a picture", value.shown())))
    };
    let size = Size { width: count(require("w")?)?.into(), height: count(require("h")?)?.into() };
    let row_bytes = member(descriptor, "stride", 1).map(count).transpose()?.map(usize::from);
    let format = require("cf")?;
    let bits = match format.text().trim_start_matches("LV_IMG_CF_").trim_start_matches("LV_COLOR_FORMAT_") {
        "ALPHA_1BIT" | "A1" => 0,
        "INDEXED_1BIT" | "I1" => 1,
        "INDEXED_2BIT" | "I2" => 2,
        "INDEXED_4BIT" | "I4" => 4,
        other => {
            return Err(format
                .blame(format!("epd does not read LVGL's format {}", excerpt(other)))
                .with_hint("export it as indexed, with 1, 2 or 4 bits"));
        }
    };
    let (palette, pixels) = bytes
        .split_at_checked(if bits == 0 { 0 } else { COLOUR_BYTES << bits })
        .ok_or_else(|| Error::input("its palette is cut off"))?;
    // A mask is opaque where it draws.
    let inks =
        if bits == 0 { vec![Ink::White, Ink::Black] } else { palette.as_chunks().0.iter().map(nearest_ink).collect() };
    let packing = Packing { scan: Scan { row_bytes, ..Scan::default() }, encoding: Encoding::of_inks(&inks) };
    packing.unpack(pixels, size, &mut Vec::new()).map(Some)
}

/// The value of `.name = …` or `.header.name = …`. With a `depth` of 1, also that in `.header = { .name = … }`.
fn member<'a>(list: Syntax<'a>, name: &str, depth: usize) -> Option<Syntax<'a>> {
    list.children().into_iter().filter(|pair| pair.kind() == "initializer_pair").find_map(|pair| {
        let value = pair.field("value")?;
        let designator = pair.children().into_iter().rfind(|part| part.kind() == "field_designator")?;
        if designator.last_name() == name { Some(value) } else { member(value, name, depth.checked_sub(1)?) }
    })
}

fn nearest_ink(&[blue, green, red, alpha]: &[u8; COLOUR_BYTES]) -> Ink {
    let distance = |ink: &Ink| -> u32 {
        ink.pure().0.iter().zip([red, green, blue]).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
    };
    let inks = GREYS.into_iter().chain([Ink::Red, Ink::Yellow, Ink::Green, Ink::Blue, Ink::Orange]);
    inks.min_by_key(distance).filter(|_| alpha >= 0x80).unwrap_or(Ink::White)
}
