//! The simulator's glass, which lasts from run to run as a PNG.

use std::path::{Path, PathBuf};

use crate::error::Result;
use crate::files;
use crate::frame::{Frame, Ink};
use crate::panel::Spec;
use crate::picture::export;
use crate::sim::Glass;

/// What the simulator's glass shows, and where that is saved.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SimulatedGlass {
    /// What it shows.
    pub frame: Frame,
    /// A PNG of it.
    pub path: PathBuf,
}

/// The glass as the last run left it, or white.
pub(super) fn restore(saved: &Path, panel: &Spec) -> Glass {
    let fits = |frame: &Frame| (frame.width(), frame.height()) == (panel.width, panel.height);
    let earlier = export::read_png(saved).filter(fits);
    Glass::showing(earlier.unwrap_or_else(|| Frame::from_fn(panel.width, panel.height, |_, _| Ink::White)))
}

pub(super) fn save(glass: &Glass, saved: &Path, copy: Option<&Path>) -> Result<SimulatedGlass> {
    let frame = glass.frame();
    let png = export::png(&frame, Ink::pure)?;
    [saved].into_iter().chain(copy).try_for_each(|path| files::replace(path, &png))?;
    Ok(SimulatedGlass { frame, path: copy.unwrap_or(saved).to_owned() })
}
