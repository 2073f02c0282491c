//! The simulated factory's OTP, with made-up values in the places that the datasheets give.

use crate::family::ultrachip::chip::{Codes, UcChip};
use crate::family::ultrachip::lut;
use crate::panel::Spec;
use crate::waveform::Design;

/// The mark of a used bank, and the limits of its bands in degrees.
const START: [u8; 6] = [0xA5, 0x05, 0x0A, 0x14, 0x1E, 0x7F];
const BANDS: usize = 6;

pub(super) fn image(chip: &UcChip, panel: &Spec) -> Vec<u8> {
    if !chip.has_otp_map {
        return START.into();
    }
    let mut image = vec![0xFF; 0x1000];
    let mut put = |at: usize, bytes: &[u8]| image[at..][..bytes.len()].copy_from_slice(bytes);
    let has_two_inks = panel.inks.accent().is_none();
    let defaults = [0xA5, if has_two_inks { 0x1F } else { 0x0F }];
    let [width, height] = [panel.width, panel.height].map(|count| (count as u16).to_be_bytes());
    put(0, &START);
    if chip.codes == Some(Codes::Uc8179) {
        put(0x0C, &defaults);
        put(0x16, &[panel.width.div_ceil(8) as u8, height[0], height[1]]);
        let (settings, lengths) = match has_two_inks {
            true => (&[0x67, 0x3F, 0x3F, 0x0D, 0x00, 0x26][..], [42; 5]),
            false => (&[0x67, 0x3F, 0x3F, 0x0D, 0x00, 0x26, 0x00][..], [60, 0, 60, 60, 60]),
        };
        (0..BANDS).for_each(|number| put(0x49 + 0xF7 * number, &band(number, settings, lengths)));
    } else {
        put(0x20, &defaults);
        put(0x29, &[width, height].concat());
        let settings = [0x3C, 0x00, 0x2B, 0x2B, 0x03, 0x1C];
        (0..BANDS).for_each(|number| put(0x100 * (number + 1), &band(number, &settings, [44, 42, 42, 42, 42])));
    }
    image
}

/// A colder band drives for longer.
fn band(number: usize, settings: &[u8], lengths: [usize; 5]) -> Vec<u8> {
    let waveform = lut::built_in(Design::Full, Some(200 - 20 * number as u32));
    let tables = waveform.tables().iter().zip(lengths).flat_map(|(table, length)| &table.bytes[..length]);
    settings.iter().chain(tables).copied().collect()
}
