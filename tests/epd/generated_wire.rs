//! The bytes that each panel gets for each kind of refresh, pinned in `tests/wire`.
//!
//! The simulator takes its wiring from the panel's own file, so a wrong mirror, offset or polarity would
//! still give the right picture there. Here it is a changed line. Bless a change only when a vendor's
//! driver or a datasheet confirms the new bytes.

use std::collections::BTreeSet;
use std::path::Path;
use std::{fs, thread};

use epd::waveform::Layout;
use epd::{Device, Display, DrawOptions, Frame, Panel, Refresh, Settings, Waveform};

use crate::generated::is_current;
use crate::sandbox::Sandbox;

const THREADS: usize = 4;

/// Every ink on offer, with no symmetry. Each seed gives another card.
fn lopsided_card(panel: &Panel, refresh: Refresh, seed: u32) -> Frame {
    let inks = panel.surface(refresh).unwrap().inks();
    Frame::from_fn(panel.width(), panel.height(), |x, y| {
        inks[(x * x / 50 + y * y / 70 + seed * (x / 9)) as usize % inks.len()]
    })
}

/// One phase of 20 frames that drives nothing, in the panel's layout.
pub fn stand_in_waveform(panel: &Panel) -> Waveform {
    let layout = panel.layouts()[0];
    let mut bytes = vec![0; layout.length()];
    let last_table = layout.length() / 5 * 4;
    match layout {
        Layout::Bytes30 => bytes[20] = 0xAA,
        Layout::Bytes70 => bytes[35] = 20,
        Layout::SevenByteGroups => bytes[last_table..][..7].copy_from_slice(&[1, 20, 0, 0, 0, 1, 1]),
        _ => bytes[last_table..][..6].copy_from_slice(&[0, 20, 0, 0, 0, 1]),
    }
    Waveform::from_bytes(&bytes).unwrap()
}

/// One of the draws whose bytes are pinned.
pub struct PinnedDraw {
    pub options: DrawOptions,
    pub frame: Frame,
}

/// A full refresh comes first, so that a partial one has a frame to start from.
pub fn pinned_draws(panel: &Panel) -> Vec<PinnedDraw> {
    let draw = |(seed, refresh)| {
        let mut options = DrawOptions::default();
        options.refresh = refresh;
        options.waveform = panel.vendor_waveform().map(|_| stand_in_waveform(panel));
        // A change of the third ink would make a partial refresh a full one.
        let seed = if refresh == Refresh::Partial && panel.inks().accent().is_some() { seed - 1 } else { seed };
        PinnedDraw { options, frame: lopsided_card(panel, refresh, seed) }
    };
    (0..).zip(panel.refreshes()).map(draw).collect()
}

fn wire_of(panel: &Panel) -> String {
    let sandbox = Sandbox::bare();
    let mut wire = String::new();
    for PinnedDraw { options, frame } in pinned_draws(panel) {
        let refresh = options.refresh;
        let device = Device::find(&format!("sim:time=virtual+wire={}", sandbox.path("wire.txt").display())).unwrap();
        let mut settings = Settings::default();
        settings.state_folder = Some(sandbox.path("state"));
        let mut display = Display::new(device, Some(panel.clone()), settings).unwrap();
        let drawn = display.draw(&frame, &options).unwrap();
        assert_eq!(drawn.refresh, Some(refresh), "{}", panel.name());
        wire += &format!("# {refresh}\n{}", String::from_utf8(sandbox.read("wire.txt")).unwrap());
    }
    wire
}

#[test]
fn every_panel_gets_the_bytes_that_are_pinned() {
    thread::scope(|scope| {
        for first in 0..THREADS {
            scope.spawn(move || {
                for panel in Panel::catalogue().iter().skip(first).step_by(THREADS) {
                    is_current(&format!("tests/wire/{}.txt", panel.name()), &wire_of(panel));
                }
            });
        }
    });
    let files = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/wire")).unwrap();
    let pinned: BTreeSet<_> = files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
    assert_eq!(pinned, Panel::catalogue().iter().map(|panel| format!("{}.txt", panel.name())).collect());
}
