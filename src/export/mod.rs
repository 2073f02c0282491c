//! Frames, waveforms, sequences and drivers as the bytes of a file.

mod driver;
mod format;
mod sequence;
mod source;
mod waveform;

pub use driver::{Language, driver};
pub use format::Format;
pub use sequence::{panel_file, script};
pub use waveform::{Exported, WaveformFormat, waveform};

use self::source::NamedBytes;
use crate::catalogue::Panel;
use crate::error::Result;
use crate::family::planes;
use crate::frame::Frame;
#[cfg(feature = "pictures")]
use crate::frame::png;
use crate::panel::Refresh;

/// A frame as a PNG in pure colours, or packed for firmware. `name` names its arrays in source code.
///
/// Up to three inks and the greys are packed as planes of one bit. More inks are one array, with
/// the codes and the row length that the panel's controller takes.
pub fn frame(frame: &Frame, panel: &Panel, refresh: Refresh, format: Format, name: &str) -> Result<Vec<u8>> {
    if format == Format::Png {
        return cfg_select! {
            feature = "pictures" => png::encode(frame, crate::Ink::pure),
            _ => Err(crate::Error::usage("writing a PNG needs the feature `pictures`")),
        };
    }
    let array =
        |suffix: &str, meaning: &str, bytes| NamedBytes { suffix: suffix.into(), meaning: meaning.into(), bytes };
    let arrays = match panel.inks().accent() {
        _ if refresh == Refresh::Grey => {
            let levels = planes::grey_levels(frame);
            vec![
                array("_low", "Bit 0 of the level: 0 is black, 3 is white.", levels.first),
                array("_high", "Bit 1 of the level.", levels.second),
            ]
        }
        None => vec![array("_bw", "1 is white, 0 is black.", planes::white(frame))],
        Some(accent) if panel.inks().count() == 3 => vec![
            array("_bw", &format!("1 is white or {accent}, 0 is black."), planes::white(frame)),
            array(&format!("_{accent}"), &format!("1 is {accent}."), planes::accent(frame)),
        ],
        Some(_) => {
            let meaning = format!("Each ink's code on {}.", panel.controller());
            vec![array("_pixels", &meaning, panel.driver().drawing()?.pack(frame, refresh).first)]
        }
    };
    let row_bytes = arrays[0].bytes.len() / frame.height().max(1) as usize;
    let about = format!("Rows of {row_bytes} bytes from the top, with the leftmost pixel in bit 7.");
    Ok(source::source(format, name, &about, &[("WIDTH", frame.width()), ("HEIGHT", frame.height())], &arrays))
}

/// A frame as a PNG in the colours of a panel's real inks.
#[cfg(feature = "pictures")]
pub fn preview(frame: &Frame, panel: &Panel) -> Result<Vec<u8>> {
    png::encode(frame, |ink| panel.inks().colour(ink))
}

/// A factory's LUT for some temperatures as C or Python, or in any other format as its bytes alone.
pub fn lut(lut: &[u8], celsius: std::ops::RangeInclusive<i8>, format: Format, name: &str) -> Vec<u8> {
    let meaning = match celsius.into_inner() {
        (from, to) if from == to => format!("For {from} C."),
        (from, to) => format!("For {from} to {to} C."),
    };
    let array = NamedBytes { suffix: "_lut".into(), meaning, bytes: lut.to_vec() };
    let has_trailer = crate::Waveform::from_bytes(lut).is_ok_and(|waveform| waveform.has_trailer());
    let about = format!("A factory waveform, {} its voltages.", if has_trailer { "with" } else { "without" });
    source::source(format, name, &about, &[], &[array])
}

/// A waveform's [plot](crate::waveform::plot::svg) as a PNG.
#[cfg(feature = "pictures")]
pub fn plot(waveform: &crate::Waveform, title: &str) -> Result<Vec<u8>> {
    crate::picture::svg_as_png(&crate::waveform::plot::svg(waveform, title))
}

/// The [stacked plots](crate::waveform::plot::stacked_svg) of some waveforms as a PNG.
#[cfg(feature = "pictures")]
pub fn stacked_plots(charts: &[crate::waveform::plot::Titled]) -> Result<Vec<u8>> {
    crate::picture::svg_as_png(&crate::waveform::plot::stacked_svg(charts))
}
