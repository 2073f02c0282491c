//! Image2Lcd's header: the scan, the bits of a pixel, the width and the height. It leads the bytes, or is a comment.

use super::packing::{Encoding, GREYS, Packing, Scan, Size};
use crate::error::{Error, Result};
use crate::text::pattern;

pub(super) const LENGTH: usize = 6;

const BY_COLUMNS: u8 = 0x01;
const HIGH_BYTE_FIRST: u8 = 0x10;
const LOW_BIT_FIRST: u8 = 0x20;
const UPWARDS: u8 = 0x40;
const LEFTWARDS: u8 = 0x80;

pub(super) struct Header {
    pub size: Size,
    pub packing: Packing,
}

/// The header that some bytes start with, if they are as many as it says.
pub(super) fn leading(bytes: &[u8]) -> Option<Header> {
    let (header, pixels) = bytes.split_first_chunk()?;
    decode(*header).filter(|header| header.packing.length(header.size) == pixels.len())
}

/// The header that is all of a comment.
pub(super) fn in_comment(text: &str) -> Result<Option<Header>> {
    let comment = pattern(r"(?im)(?:/\*|//)\s*((?:0x[0-9a-f]{2}, ?){5}0x[0-9a-f]{2}),?\s*(?:\*/|$)");
    let Some(found) = comment.captures(text) else { return Ok(None) };
    let digits = found[1].to_lowercase().replace("0x", "").replace([',', ' '], "");
    let header = hex::FromHex::from_hex(digits).ok().and_then(decode);
    header.map(Some).ok_or_else(|| {
        Error::input("its Image2Lcd header is not that of one or two bits a pixel, in whole rows or columns")
            .with_hint("export it in monochrome or four greys, with a horizontal scan or a vertical one")
    })
}

fn decode([mode, bits, a, b, c, d]: [u8; LENGTH]) -> Option<Header> {
    let has = |bit: u8| mode & bit != 0;
    // The other modes pack a byte across the scan.
    if mode & 0x0E != 0 {
        return None;
    }
    let encoding = match bits {
        1 => Encoding::white_is_set(),
        2 => Encoding::of_inks(&GREYS),
        _ => return None,
    };
    let count = if has(HIGH_BYTE_FIRST) { u16::from_be_bytes } else { u16::from_le_bytes };
    let scan = Scan {
        is_by_columns: has(BY_COLUMNS),
        is_low_bit_first: has(LOW_BIT_FIRST),
        is_upwards: has(UPWARDS),
        is_leftwards: has(LEFTWARDS),
        row_bytes: None,
    };
    Some(Header {
        size: Size { width: count([a, b]).into(), height: count([c, d]).into() },
        packing: Packing { scan, encoding },
    })
}
