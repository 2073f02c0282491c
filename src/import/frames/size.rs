//! The ways in which a file's words give the size of a picture.

use std::collections::BTreeSet;

use super::packing::Size;
use crate::text::pattern;

/// Each size that some text may give: in constants, or in a comment such as image2cpp's `200x200px`.
pub(super) fn in_text(text: &str) -> Vec<Size> {
    // Rows of bytes hold no size, and are most of the file.
    let words = text.lines().filter(|line| line.contains(['/', '#', '='])).map(|line| line.get(..200).unwrap_or(line));
    let text = words.collect::<Vec<_>>().join("\n").to_lowercase();
    let constant = |name: &str| -> Vec<u32> {
        let definition = pattern(&format!(r"{name}\s*=?\s*\(?(\d+)\)?\s*(?m:$|[;,/#])"));
        definition.captures_iter(&text).filter_map(|found| found[1].parse().ok()).collect()
    };
    let pair =
        |found: regex_lite::Captures| Some(Size { width: found[1].parse().ok()?, height: found[2].parse().ok()? });
    let mut sizes: BTreeSet<_> = pattern(r"(\d+) ?x ?(\d+) ?px").captures_iter(&text).filter_map(pair).collect();
    sizes.extend(constant("width").into_iter().zip(constant("height")).map(|(width, height)| Size { width, height }));
    sizes.into_iter().collect()
}

/// The size in a name such as `Bitmap128x296_1`.
pub(super) fn in_name(name: &str) -> Option<Size> {
    let found = pattern(r"(\d+)[xX](\d+)").captures(name)?;
    Some(Size { width: found[1].parse().ok()?, height: found[2].parse().ok()? })
}
