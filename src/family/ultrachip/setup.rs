//! What a panel on an UltraChip controller must say of itself.

use super::chip::UcChip;
use crate::step::Instruction;

/// The family's part of a panel.
#[derive(Clone, Debug, PartialEq)]
pub struct UcSetup {
    pub chip: &'static UcChip,
    /// The panel's own register values, sent in this order after a reset.
    pub registers: Vec<Instruction>,
    /// The other values that a second chip gets for some of them.
    pub second_chip_registers: Vec<Instruction>,
    /// The opcodes of those that a second chip does not get.
    pub first_chip_only: Vec<u8>,
    /// Whether the frame is written with the power off, as in its vendor's driver.
    pub frame_before_power: bool,
    /// Whether the resolution among them is sent. If not, the OTP sets it, and the value serves only to pack frames.
    pub sends_resolution: bool,
    /// Those that are sent once the power is on and the frame is in RAM.
    pub powered_registers: Vec<Instruction>,
    /// Those that are sent once a refresh has ended and the power is off.
    pub after_refresh_registers: Vec<Instruction>,
    /// Those that a fast refresh adds.
    pub fast_registers: Vec<Instruction>,
    /// Those that replace or join `registers` whenever tables come from the host.
    pub table_registers: Vec<Instruction>,
    /// Those that a partial refresh changes in turn, with such tables or on glass with an accent ink.
    pub partial_registers: Vec<Instruction>,
    /// Those that a grey refresh changes.
    pub grey_registers: Vec<Instruction>,
    /// Whether a mode's registers and a forced temperature follow power-on, as in its vendor's driver, and do not precede it.
    pub forces_when_powered: bool,
    /// The byte after the refresh command, on controllers that take one.
    pub refresh_argument: u8,
    /// The temperature at which the OTP keeps a partial waveform.
    pub partial_celsius: Option<i8>,
}

impl UcSetup {
    pub fn new(chip: &'static UcChip) -> Self {
        Self {
            chip,
            registers: Vec::new(),
            second_chip_registers: Vec::new(),
            first_chip_only: Vec::new(),
            frame_before_power: false,
            sends_resolution: true,
            powered_registers: Vec::new(),
            after_refresh_registers: Vec::new(),
            fast_registers: Vec::new(),
            table_registers: Vec::new(),
            partial_registers: Vec::new(),
            grey_registers: Vec::new(),
            forces_when_powered: false,
            refresh_argument: 0,
            partial_celsius: None,
        }
    }

    /// The last value that the panel gives a register.
    pub fn register(&self, opcode: u8) -> Option<&[u8]> {
        self.registers.iter().rfind(|register| register.opcode == opcode).map(|register| &register.data[..])
    }
}
