//! Reading the controller's RAM back.

use super::silicon::{self, IDENTIFY_HINT};
use crate::error::{Error, Parameter, Result};
use crate::panel::Spec;
use crate::session::Session;

/// Writes a pattern and its inverse, and fails unless each reads back.
///
/// Each byte differs from its neighbours and from the other plane, and each bit takes both values.
pub(super) fn test(session: &mut Session, panel: &Spec) -> Result<()> {
    let driver = session.driver();
    session.run(&driver.drawing()?.configure())?;
    let plane_bytes = panel.width.div_ceil(8) * panel.height;
    for inversion in [0x00, 0xFF] {
        let byte = |at: u32| (at % 251) as u8 ^ inversion;
        let planes = [0, 100].map(|start| (start..start + plane_bytes).map(byte).collect());
        session.run(&driver.ram_reading()?.write_planes(&planes))?;
        verify(session, panel, &planes)?;
    }
    Ok(())
}

/// Reads RAM back. Fails at the first pixel that differs, and says so if that is because of other silicon.
pub(super) fn verify(session: &mut Session, panel: &Spec, written: &[Vec<u8>]) -> Result<()> {
    let read = session.ask(session.driver().ram_reading()?.read_planes())?;
    let row_bytes = panel.width.div_ceil(8) as usize;
    for ((plane, read), written) in ["black and white", "red"].iter().zip(&read).zip(written) {
        let Some(at) = read.iter().zip(written).position(|(read, wrote)| read != wrote) else { continue };
        let read = read[at];
        let wrote = written[at];
        let x = 8 * (at % row_bytes) + (read ^ wrote).leading_zeros() as usize;
        let y = at / row_bytes;
        let message =
            format!("the {plane} RAM differs at x {x}, y {y} (byte {at}): wrote {wrote:02X}, read {read:02X}");
        let mut found = silicon::probe(session)?;
        silicon::measure_ram(session, &mut found)?;
        return Err(match silicon::mismatch(panel, &found) {
            Some(mismatch) => Error::check(format!("{message}, and {mismatch}")).with_hint(IDENTIFY_HINT),
            None => Error::check(message)
                .with_hint("try shorter wires or a slower clock")
                .about_value(Parameter::Clock, "1MHz")
                .and_hint("; if the place stays the same, the controller is faulty"),
        });
    }
    Ok(())
}
