//! The family's waveforms: a look-up table (LUT) for register 32, and the trailer that may follow it.

mod codec;
mod rate;
#[cfg(test)]
mod tests;
pub mod trailer;

use self::codec::Codec;
use self::trailer::Trailer;
use super::command::FrameTiming;
use crate::error::{Error, Result};
use crate::text;
use crate::waveform::{Design, Drive, Layout, Level, Row, RowMode, RowName, Waveform, pack};

pub const LAYOUTS: &[Layout] =
    &[Layout::Bytes30, Layout::Bytes70, Layout::Bytes100, Layout::Bytes105, Layout::Bytes153, Layout::Bytes227];

/// Decodes bytes that a controller of one of these layouts can run. With no `row_mode`, it is guessed.
pub fn decode(layouts: &[Layout], bytes: &[u8], row_mode: Option<RowMode>) -> Result<Waveform> {
    let layout = layouts.iter().find(|&&layout| trailer::fits(layout, bytes.len()));
    let layout = *layout.ok_or_else(|| wrong_length(layouts, bytes.len()))?;
    let row_mode = match layout {
        Layout::Bytes227 => row_mode.unwrap_or_else(|| codec::guess_mode(bytes)),
        _ => RowMode::Colours,
    };
    let waveform = assemble(layout, bytes.to_vec(), row_mode);
    check(&waveform)?;
    Ok(waveform)
}

/// Packs a drive's rows into a LUT with no trailer. `order` names LUT0 to LUT3, and then VCOM's row.
pub fn encode(drive: &Drive, order: [RowName; 5], layout: Layout, row_mode: RowMode) -> Result<Waveform> {
    let codec = Codec::of(layout, row_mode);
    let mut lut = vec![0; layout.length()];
    codec.encode(&pack(&order.map(|name| drive.row(name))[..codec.rows()], codec.capacity())?, &mut lut);
    rate::set_usual(layout, &mut lut);
    decode(&[layout], &lut, Some(row_mode))
}

/// Whether one of our designs is made for a layout.
pub fn has_design(design: Design, layout: Layout) -> bool {
    design != Design::Grey || matches!(layout, Layout::Bytes153 | Layout::Bytes227)
}

/// One of our own waveforms. `frames` is the length of a full or a partial design, in place of the usual one.
pub fn built_in(design: Design, layout: Layout, frames: Option<u32>) -> Waveform {
    let frames = frames.filter(|_| layout != Layout::Bytes30);
    let drive = design.drive(frames, Codec::of(layout, RowMode::Transitions).capacity().longest_phase);
    encode(&drive, RowName::order(drive.refresh()), layout, RowMode::Transitions)
        .unwrap_or_else(|error| unreachable!("a test packs each design at each length: {error}"))
}

fn assemble(layout: Layout, bytes: Vec<u8>, row_mode: RowMode) -> Waveform {
    let (lut, after_lut) = bytes.split_at(layout.length());
    let mut waveform = Waveform {
        layout,
        lut_length: layout.length(),
        tables: Vec::new(),
        row_mode,
        rows: Codec::of(layout, row_mode).decode(lut),
        row_labels: ["LUT0", "LUT1", "LUT2", "LUT3", "VCOM"],
        row_meanings: [""; 4],
        voltages: trailer::voltages(Trailer::decode(layout, after_lut)),
        millihertz: rate::millihertz_in(layout, lut),
        bytes,
    };
    waveform.row_meanings = row_meanings(&waveform);
    waveform
}

/// The pixels that each row drives, as far as the waveform shows.
fn row_meanings(waveform: &Waveform) -> [&'static str; 4] {
    let rows = waveform.rows();
    let is_driven = |row: &Row| row.frames_at(Level::Ground) < row.frames();
    if waveform.is_differential() || waveform.layout == Layout::Bytes30 || waveform.row_mode == RowMode::Transitions {
        ["stay black", "to white", "to black", "stay white"]
    } else if waveform.drives_accent() || waveform.layout == Layout::Bytes227 {
        ["black", "white", "red", "red"]
    } else if rows[2] == rows[0] || !is_driven(&rows[2]) {
        ["black", "white", "", ""]
    } else {
        [""; 4]
    }
}

/// Refuses what no controller of the layout can run.
fn check(waveform: &Waveform) -> Result<()> {
    // These would be the levels of phases that the layout has no lengths for.
    if waveform.layout == Layout::Bytes30 && waveform.bytes[16..20].iter().any(|&byte| byte != 0) {
        return Err(Error::input("these 30 bytes are laid out for IL3895 or SSD1673, not for SSD1607 or SSD1608")
            .with_hint("epd does not drive that controller; on these two, bytes 16 to 19 are always 0"));
    }
    if waveform.frames() == 0 {
        return Err(Error::input("the waveform has no frames").with_hint("every phase's length is 0"));
    }
    if waveform.drives_accent() && waveform.layout == Layout::Bytes30 {
        return Err(Error::input("the waveform uses level 11, which SSD1607 and SSD1608 do not have"));
    }
    match trailer_of(waveform) {
        Some(trailer) => trailer.check(waveform.layout, waveform.drives_accent()),
        None => Ok(()),
    }
}

pub(super) fn trailer_of(waveform: &Waveform) -> Option<Trailer> {
    Trailer::decode(waveform.layout, &waveform.bytes[waveform.lut_length..])
}

/// Frames a second on glass with this many gates and this timing of its own, where that can be known.
pub fn hertz_on(waveform: &Waveform, gates: u32, own_timing: Option<FrameTiming>) -> Option<f64> {
    match waveform.layout {
        Layout::Bytes30 | Layout::Bytes70 | Layout::Bytes100 => {
            let timing = trailer_of(waveform).and_then(|trailer| trailer.timing).or(own_timing)?;
            rate::hertz_by_timing(timing, waveform.layout, gates)
        }
        _ => waveform.hertz(),
    }
}

fn wrong_length(layouts: &[Layout], found: usize) -> Error {
    let short = text::alternatives(&layouts.iter().map(|layout| layout.length()).collect::<Vec<_>>());
    let long: Vec<_> = layouts.iter().flat_map(|&layout| trailer::lengths_with_trailer(layout)).collect();
    let hint = match long[..] {
        _ if found == 29 => "that is the length for IL3895 or SSD1673, which epd does not drive".to_owned(),
        [] => "its opcode may lead it".to_owned(),
        _ => format!("with a voltage trailer, {} would fit too, and its opcode may lead it", text::alternatives(&long)),
    };
    Error::input(format!("the waveform has {found} bytes, where {short} would fit")).with_hint(hint)
}
