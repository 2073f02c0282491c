//! The ways in which a file gives the size of its frame.

use std::collections::BTreeSet;

use super::packing::Size;
use crate::error::{Error, Result};
use crate::text::pattern;

/// The size in constants, in image2cpp's comment, or in Image2Lcd's header as a comment.
pub(super) fn in_text(text: &str) -> Result<Option<Size>> {
    // Rows of bytes hold no size, and are most of the file.
    let has_words = |line: &&str| line.contains(['/', '#', '=']);
    let text = text.lines().filter(has_words).collect::<Vec<_>>().join("\n").to_lowercase();
    let constant = |name: &str| -> BTreeSet<u32> {
        let definition = pattern(&format!(r"{name}\s*=?\s*\(?(\d+)"));
        definition.captures_iter(&text).filter_map(|found| found[1].parse().ok()).collect()
    };
    let mut widths = constant("width");
    let mut heights = constant("height");
    for found in pattern(r"(\d+) ?x ?(\d+) ?px").captures_iter(&text) {
        widths.extend(found[1].parse::<u32>());
        heights.extend(found[2].parse::<u32>());
    }
    if let Some(found) = pattern(r"/\*\s*((?:0x[0-9a-f]{2},\s*){6})\*/").captures(&text) {
        let digits = found[1].replace("0x", "").replace([',', ' ', '\n', '\t'], "");
        let size = hex::decode(digits).ok().and_then(|header| in_header(&header)).ok_or_else(|| {
            Error::input("its Image2Lcd header is not that of one bit a pixel, in rows from the top left")
                .with_hint("export it in monochrome with a horizontal scan, and with no scan reversed")
        })?;
        widths.insert(size.width);
        heights.insert(size.height);
    }
    match (Vec::from_iter(widths).as_slice(), Vec::from_iter(heights).as_slice()) {
        ([], []) => Ok(None),
        (&[width], &[height]) => Ok(Some(Size { width, height })),
        _ => Err(Error::input("it does not give exactly one width and one height")
            .with_hint("leave only the picture's own, as in the comment `// 200x200px`")),
    }
}

/// The size and the pixels, if the bytes start with Image2Lcd's header and are as many as that says.
pub(super) fn in_leading_header(bytes: &[u8]) -> Option<(Size, &[u8])> {
    let (header, pixels) = bytes.split_at_checked(6)?;
    in_header(header).filter(|size| size.plane_bytes() == pixels.len()).map(|size| (size, pixels))
}

/// The header is the scan mode, the bits of a pixel, the width and the height. Mode 10 puts high bytes first.
fn in_header(header: &[u8]) -> Option<Size> {
    let [width, height] = match *header {
        [0x00, 1, a, b, c, d] => [[a, b], [c, d]].map(u16::from_le_bytes),
        [0x10, 1, a, b, c, d] => [[a, b], [c, d]].map(u16::from_be_bytes),
        _ => return None,
    };
    Some(Size { width: width.into(), height: height.into() })
}
