//! Reading the EEPROM that tells which Inky a board is.

use std::sync::LazyLock;

use i2cdev::core::{I2CMessage, I2CTransfer};
use i2cdev::linux::{LinuxI2CBus, LinuxI2CMessage};

use crate::transport::board::InkyEeprom;

const BUS: &str = "/dev/i2c-1";
const ADDRESS: u16 = 0x50;

/// A HAT cannot be changed while the board runs. No bus, no permission and no answer all mean that there is none.
pub static CONTENTS: LazyLock<Option<InkyEeprom>> = LazyLock::new(read);

fn read() -> Option<InkyEeprom> {
    let mut start = [0; 7];
    // Another maker's EEPROM may take one byte of address, and would store the second if a STOP followed it.
    // In one transfer there is none before the read.
    let mut messages = [LinuxI2CMessage::write(&[0, 0]), LinuxI2CMessage::read(&mut start)]
        .map(|message| message.with_address(ADDRESS));
    LinuxI2CBus::new(BUS).ok()?.transfer(&mut messages).ok()?;
    let [width_low, width_high, height_low, height_high, _colour, _pcb_version, variant] = start;
    let width = u16::from_le_bytes([width_low, width_high]);
    let height = u16::from_le_bytes([height_low, height_high]);
    Some(InkyEeprom { width, height, variant })
}
