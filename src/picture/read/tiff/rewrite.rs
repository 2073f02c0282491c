//! What the `tiff` crate refuses or ignores is put right in a copy of the file.

use tiff::tags::{ByteOrder, Tag};

use super::model::{CIE_LAB, ICC_LAB, PALETTE};
use super::{Tiff, chunk_places, short};
use crate::error::Result;
use crate::files;
use crate::picture::read::format::DECODER_BYTES;
use crate::picture::read::source::Source;

const BLACK_IS_ZERO: u16 = 1;
const RGB: u16 = 2;
const LOW_BIT_FIRST: u16 = 2;
const JPEG: u16 = 7;

/// A copy whose palette or Lab is labelled as plain samples, and whose bits come high first.
/// `None` if the file needs neither.
pub(super) fn for_the_decoder(source: &Source, tiff: &mut Tiff) -> Result<Option<Source>> {
    let relabelling = match short(tiff, Tag::PhotometricInterpretation) {
        Some(PALETTE) => Some([PALETTE, BLACK_IS_ZERO]),
        Some(lab @ (CIE_LAB | ICC_LAB)) => Some([lab, RGB]),
        _ => None,
    };
    // As in libtiff, JPEG data is never reversed.
    let is_reversed = short(tiff, Tag::FillOrder) == Some(LOW_BIT_FIRST) && short(tiff, Tag::Compression) != Some(JPEG);
    if relabelling.is_none() && !is_reversed {
        return Ok(None);
    }
    let mut file = files::read_limited(source.open()?, DECODER_BYTES)?;
    if let Some([from, to]) = relabelling {
        relabel(&mut file, tiff, from, to);
    }
    if is_reversed {
        let mut places = chunk_places(tiff)?;
        places.sort_by_key(|place| place.start);
        // Chunks may share their bytes, which must be reversed only once.
        let mut done = 0;
        for place in places {
            let bytes = file.get_mut(place.start.max(done)..place.end).unwrap_or_default();
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
            done = done.max(place.end);
        }
    }
    Ok(Some(Source::Memory(file)))
}

fn relabel(file: &mut [u8], tiff: &mut Tiff, from: u16, to: u16) {
    const SHORT: u16 = 3;
    let directory = tiff.ifd_pointer().map_or(0, |pointer| pointer.0 as usize);
    let is_big_endian = tiff.byte_order() == ByteOrder::BigEndian;
    let is_big_tiff = file[2..4].contains(&b'+');
    let entry = |value: u16| {
        let mut count = vec![0; if is_big_tiff { 4 } else { 2 }];
        count[0] = 1;
        if is_big_endian {
            count.reverse();
        }
        let words = [&[Tag::PhotometricInterpretation.to_u16(), SHORT], &count[..], &[value]].concat();
        words.into_iter().flat_map(if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes }).collect::<Vec<_>>()
    };
    let label = entry(from);
    if let Some(at) = (directory..file.len()).find(|&at| file[at..].starts_with(&label)) {
        file[at..at + label.len()].copy_from_slice(&entry(to));
    }
}
