//! What a panel on a Solomon controller must say of itself.

use super::chip::SolomonChip;
use super::command::FrameTiming;
use crate::step::Instruction;

/// The family's part of a panel.
#[derive(Clone, Debug, PartialEq)]
pub struct SolomonSetup {
    pub(super) chip: &'static SolomonChip,
    /// Pixels of RAM to the left of the glass.
    pub(super) offset: u32,
    /// Whether the controller is told that the glass starts at source 8.
    pub(super) starts_at_s8: bool,
    /// Whether even and odd gates run down opposite sides of the glass.
    pub(super) interlaced_gates: bool,
    /// The frame's length, on controllers that set it by register.
    pub(super) timing: Option<FrameTiming>,
    /// The codes for VSH1, VSH2 and VSL that go with a waveform from the host that brings none.
    pub(super) source_voltages: Option<[u8; 3]>,
    /// The VCOM code that goes with a partial waveform from the host.
    pub(super) partial_vcom: Option<u8>,
    /// The panel's own register values.
    pub(super) registers: Vec<Instruction>,
}

impl SolomonSetup {
    pub(super) fn new(chip: &'static SolomonChip) -> Self {
        Self {
            chip,
            offset: 0,
            starts_at_s8: false,
            interlaced_gates: false,
            timing: None,
            source_voltages: None,
            partial_vcom: None,
            registers: Vec::new(),
        }
    }
}
