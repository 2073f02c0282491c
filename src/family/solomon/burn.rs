//! Plans a burn of the OTP. The sequences are the datasheets' flow charts: no driver that burns was found.
//!
//! A burn only sets bits. The programming voltage comes from the user, never from the controller's own pump.

use super::command::{BURN_SELECTION, BURN_VCOM, Command};
use super::inspect::USER_ID_BYTES;
use super::sequence;
use crate::error::{Error, Result};
use crate::family::plan::BurnPlan;
use crate::family::values::OtpOptions;
use crate::panel::Vcom;
use crate::step::Step;

/// In the first option byte: VCOM comes from the spare slot.
const SPARE_VCOM: u8 = 0x80;

const NOTHING: BurnPlan = BurnPlan { select_spare: Vec::new(), steps: Vec::new(), takes_last_slot: false };

/// The display options as they are written, which is as they are read but for VCOM.
fn options(held: &OtpOptions) -> Vec<u8> {
    [&held.raw[..1], &held.raw[2..]].concat()
}

/// The selection burns both of these registers, so each is given what it must end up as.
fn select(options: &[u8], user_id: Option<&[u8]>) -> Vec<Step> {
    let registers = [Command::Options(options)].into_iter().chain(user_id.map(Command::UserId));
    registers.map(Step::from).chain([Step::Burn(BURN_SELECTION)]).collect()
}

pub(super) fn vcom(held: &OtpOptions, code: u8) -> Result<BurnPlan> {
    let is_blank = held.vcom_code == 0;
    let uses_spare = held.raw[0] & SPARE_VCOM != 0;
    if held.vcom_code == code {
        return Ok(NOTHING);
    }
    if uses_spare && !is_blank {
        let holds = Vcom::describe(held.vcom_code, held.vcom_volts);
        return Err(Error::check(format!("both VCOM slots are used, and the last holds {holds}"))
            .with_hint("no further VCOM can be burned; `epd set-vcom` applies one from the host"));
    }
    let mut select_spare = Vec::new();
    if !is_blank {
        let mut options = options(held);
        options[0] |= SPARE_VCOM;
        select_spare = sequence::with_clock_on(select(&options, held.user_id.as_deref()));
    }
    let steps = sequence::with_clock_on([Command::Vcom(code).into(), Step::Burn(BURN_VCOM)]);
    Ok(BurnPlan { select_spare, steps, takes_last_slot: uses_spare || !is_blank })
}

pub(super) fn confirm_spare(held: &OtpOptions) -> Result<()> {
    if held.raw[0] & SPARE_VCOM == 0 {
        return Err(Error::check("the spare VCOM slot could not be selected, so no VCOM was burned")
            .with_hint("a burn needs 7.5 V on the panel's VPP pin; if it has that, this chip has no spare slot"));
    }
    if held.vcom_code != 0 {
        let holds = Vcom::describe(held.vcom_code, held.vcom_volts);
        return Err(Error::check(format!("the spare VCOM slot is not blank: it holds {holds}, so no VCOM was burned"))
            .with_hint("do not burn VCOM on this panel; `epd set-vcom` applies one from the host"));
    }
    Ok(())
}

pub(super) fn user_id(held: &OtpOptions, id: &[u8]) -> Result<BurnPlan> {
    let old = held.user_id.as_deref().filter(|old| old.len() == USER_ID_BYTES);
    let old = old.ok_or_else(|| Error::no_reads("this controller gives no user ID, so one could not be read back"))?;
    if old == id {
        return Ok(NOTHING);
    }
    if old.iter().any(|&byte| byte != 0) {
        return Err(Error::check(format!("the user ID is used, and holds {}", hex::encode(old)))
            .with_hint("it can be burned only once"));
    }
    Ok(BurnPlan { steps: sequence::with_clock_on(select(&options(held), Some(id))), takes_last_slot: true, ..NOTHING })
}
