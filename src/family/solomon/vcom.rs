//! The family's scale of VCOM.

use crate::panel::{Vcom, VcomScale};

/// The table of command 2C in the datasheets of SSD1675 and later: -0.2 V to -3.0 V.
pub const VCOM_SCALE: VcomScale =
    VcomScale { millivolts_at_zero: 0, millivolts_per_code: -25, lowest_code: 0x08, highest_code: 0x78 };

impl Vcom {
    /// A code in volts, by the table of SSD1675 and later. `None` if it is beyond that.
    ///
    /// Other controllers have other tables, which [`Controller::vcom_volts`](crate::Controller::vcom_volts) knows.
    #[deprecated(note = "use `Controller::vcom_volts`")]
    pub fn volts_of(code: u8) -> Option<f64> {
        VCOM_SCALE.volts(code)
    }
}
