//! DC balance: charge that a waveform leaves in the ink builds up and damages it.

use super::model::Waveform;
use super::refresh::Refresh;
use super::row::Level;

/// Factory waveforms stay within 31 frames, and the longest third-party ones within 23%.
const HARMFUL_FRAMES: f64 = 32.0;
const HARMFUL_SHARE: f64 = 0.30;

/// Rounding in the voltage tables leaves a frame or so on a waveform that was designed to cancel.
const NEGLIGIBLE_FRAMES: f64 = 1.5;

/// Vendors' partial waveforms push an unchanged pixel away from its ink for at most this many frames.
const UNSEEN_FRAMES: u32 = 3;

/// The row that drives the common electrode, on layouts that have one.
const VCOM_ROW: usize = 4;

/// How a refresh uses a waveform's rows, which decides which of them must cancel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowUse {
    /// A pixel may get the same row at every refresh, so each row must cancel by itself.
    Repeated,
    /// As in a partial refresh, a pixel that turns white turns black before it turns white again. Those
    /// two rows may undo each other.
    Alternating,
}

impl RowUse {
    pub fn of(refresh: Refresh) -> Self {
        if refresh == Refresh::Partial { Self::Alternating } else { Self::Repeated }
    }
}

/// The worst DC imbalance of a waveform.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Imbalance {
    /// The row, or pair of rows, that has it.
    pub rows: String,
    /// Net frames at 15 V; positive is towards black.
    pub net: f64,
    /// The net as a share of the length.
    pub share: f64,
}

impl Imbalance {
    /// Whether it is past anything seen in a waveform that is in use.
    pub fn is_harmful(&self) -> bool {
        self.net.abs() > HARMFUL_FRAMES && self.share > HARMFUL_SHARE
    }
}

impl std::fmt::Display for Imbalance {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let rows = &self.rows;
        let net = self.net;
        let percent = 100.0 * self.share;
        write!(f, "the waveform is not DC balanced: {rows} nets {net:+.0} frames, {percent:.0}% of its length")
    }
}

impl Waveform {
    /// For each of the four rows for pixels, the sum of frames times volts, over 15 V.
    pub fn net_frames(&self) -> [f64; 4] {
        [0, 1, 2, 3].map(|row| self.net_frames_of(row))
    }

    /// The sum of frames times volts, over 15 V, for any of its [`rows`](Self::rows).
    pub fn net_frames_of(&self, row: usize) -> f64 {
        let Some(drive) = self.rows.get(row) else { return 0.0 };
        let charge = |level| f64::from(drive.frames_at(level)) * self.volts(level);
        // In the VCOM row the fourth level drives nothing: the electrode floats.
        let towards_accent = if row == VCOM_ROW { 0.0 } else { charge(Level::Vsh2) };
        (charge(Level::Vsh1) + charge(Level::Vsl) + towards_accent) / 15.0
    }

    /// Whether its second and third rows are the two changes of a pixel, which undo each other.
    pub fn is_differential(&self) -> bool {
        let net = self.net_frames();
        let rows = &self.rows;
        net[1] * net[2] < 0.0 && rows[1] != rows[3] && rows[0] != rows[2] && rows[2] != rows[3]
    }

    /// Whether it seems made for a partial refresh: its changes undo each other, and no other pixel flashes.
    pub fn looks_partial(&self) -> bool {
        let flash = self.rows[0].frames_at(Level::Vsl).max(self.rows[3].frames_at(Level::Vsh1));
        self.is_differential() && flash <= UNSEEN_FRAMES
    }

    /// The worst imbalance in the kind of refresh that it seems made for, unless every row cancels.
    pub fn imbalance(&self) -> Option<Imbalance> {
        self.imbalance_in(self.likely_use())
    }

    pub(super) fn likely_use(&self) -> RowUse {
        match &self.written {
            Some(written) => RowUse::of(written.refresh()),
            None if self.is_differential() => RowUse::Alternating,
            None => RowUse::Repeated,
        }
    }

    pub(super) fn imbalance_in(&self, row_use: RowUse) -> Option<Imbalance> {
        let cycles: &[&[usize]] = match row_use {
            RowUse::Repeated => &[&[0], &[1], &[2], &[3], &[VCOM_ROW]],
            RowUse::Alternating => &[&[0], &[1, 2], &[3], &[VCOM_ROW]],
        };
        let measure = |rows: &&[usize]| {
            let labels: Vec<_> = rows.iter().map(|&row| self.row_labels[row]).collect();
            let net: f64 = rows.iter().map(|&row| self.net_frames_of(row)).sum();
            Imbalance { rows: labels.join(" + "), net, share: net.abs() / f64::from(self.frames()) }
        };
        let worst = cycles.iter().rev().map(measure).max_by(|a, b| a.net.abs().total_cmp(&b.net.abs()));
        worst.filter(|imbalance| imbalance.net.abs() > NEGLIGIBLE_FRAMES)
    }
}
