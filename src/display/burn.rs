//! Burning a VCOM or a user ID into the OTP, for good.

use std::rc::Rc;

use super::runner::Runner;
use super::silicon::{self, IDENTIFY_HINT};
use super::{overrides, remembered};
use crate::catalogue::Panel;
use crate::error::{Error, Parameter, Result};
use crate::family::{BurnPlan, Driver, OtpOptions};
use crate::panel::{Origin, Spec, Vcom};
use crate::session::Session;
use crate::step;

/// Something that the OTP can be given.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum OtpValue {
    /// The VCOM that the controller starts with.
    Vcom(Vcom),
    /// Up to [`USER_ID_BYTES`](Self::USER_ID_BYTES) bytes. Zeros fill the rest.
    UserId(Vec<u8>),
}

impl OtpValue {
    /// The length of a user ID.
    pub const USER_ID_BYTES: usize = 10;

    /// The bytes that a panel's OTP would get. Fails if it cannot have them, or if they are not safe for it.
    pub fn bytes_for(&self, panel: &Panel) -> Result<Vec<u8>> {
        let driver = panel.driver();
        let burning = driver.burning().map_err(|lack| lack.prefixed(panel.name()))?;
        match self {
            Self::Vcom(vcom) => {
                burning.require_spare_vcom().map_err(|lack| lack.prefixed(panel.name()))?;
                let controller = panel.controller();
                let code = controller.vcom_code(*vcom)?;
                if let Some(safe) = &panel.spec.vcom_range {
                    let mildest = controller.vcom_code(Vcom::Volts(*safe.end()))?;
                    let strongest = controller.vcom_code(Vcom::Volts(*safe.start()))?;
                    if !(mildest..=strongest).contains(&code) {
                        let [mildest, strongest] =
                            [mildest, strongest].map(|end| Vcom::describe(end, controller.vcom_volts(end)));
                        return Err(Error::usage(format!("VCOM {vcom} is outside the safe range of {}", panel.name()))
                            .with_hint(format!("that is {mildest} to {strongest}")));
                    }
                }
                Ok(vec![code])
            }
            Self::UserId(id) => {
                if !(1..=Self::USER_ID_BYTES).contains(&id.len()) {
                    let most = Self::USER_ID_BYTES;
                    let given = id.len();
                    return Err(Error::usage(format!("a user ID has 1 to {most} bytes, and this has {given}")));
                }
                if *id == [0xFF; Self::USER_ID_BYTES] {
                    return Err(Error::usage("a user ID of all FF could not be told from a wire that nobody drives"));
                }
                let mut padded = id.clone();
                padded.resize(Self::USER_ID_BYTES, 0);
                Ok(padded)
            }
        }
    }

    fn held_in(&self, otp: &OtpOptions) -> Vec<u8> {
        match self {
            Self::Vcom(_) => vec![otp.vcom_code],
            Self::UserId(_) => otp.user_id.clone().unwrap_or_default(),
        }
    }
}

/// What a burn did, or would do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BurnReport {
    /// What the OTP held: the VCOM code alone, or the user ID.
    pub old: Vec<u8>,
    /// What it is to hold.
    pub new: Vec<u8>,
    /// Every command, in the notation of `epd raw`. `None` if the OTP already holds the value.
    pub commands: Option<String>,
    /// Whether no place is left for a further value afterwards.
    pub takes_last_slot: bool,
    /// Whether the commands were sent, and the value read back.
    pub burned: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Intent {
    DryRun,
    ForGood,
}

pub(super) fn burn(runner: &mut Runner, value: &OtpValue, intent: Intent) -> Result<BurnReport> {
    let panel = runner.panel()?.clone();
    let new = value.bytes_for(&panel)?;
    if !runner.has_busy_wire() {
        return Err(Error::usage(
            "a burn needs the BUSY wire, which alone shows the controller's family and the burn's end",
        )
        .with_hint("wire BUSY, and leave busy=none out of the pins")
        .about(Parameter::Pins));
    }
    runner.job(|session| {
        let driver = wake_named_silicon(session, &panel.spec)?;
        let held = session.ask(driver.burning()?.held())?;
        let plan = match value {
            OtpValue::Vcom(_) => driver.burning()?.burn_vcom(&held, new[0])?,
            OtpValue::UserId(_) => driver.burning()?.burn_user_id(&held, &new)?,
        };
        let is_vcom = matches!(value, OtpValue::Vcom(_));
        if is_vcom {
            require_lasting_vcom(session, driver.as_ref(), &panel.spec, held.vcom_code, "nothing is burned")?;
        }
        let stages = [&plan.select_spare, &plan.steps].into_iter().filter(|steps| !steps.is_empty());
        let commands: Vec<_> = stages.flat_map(|steps| [driver.wake(), steps.clone()].concat()).collect();
        let mut report = BurnReport {
            old: value.held_in(&held),
            new,
            commands: (!commands.is_empty()).then(|| step::notation(&commands)),
            takes_last_slot: plan.takes_last_slot,
            burned: false,
        };
        if intent == Intent::DryRun {
            return Ok(report);
        }
        if !plan.steps.is_empty() {
            carry_out(session, driver.as_ref(), &plan, value, &report)?;
            report.burned = true;
            session.observer().note("take VPP off now, before the panel is next refreshed");
        }
        if is_vcom {
            // A waveform whose VCOM equalled the old one shows itself only now.
            require_lasting_vcom(session, driver.as_ref(), &panel.spec, report.new[0], "the VCOM is burned in vain")?;
            uncover_vcom(session, &panel);
        }
        Ok(report)
    })
}

/// Fails if loading a factory waveform puts another VCOM in the place of the OTP's, as each draw then would.
fn require_lasting_vcom(
    session: &mut Session,
    driver: &dyn Driver,
    panel: &Spec,
    held: u8,
    result: &str,
) -> Result<()> {
    if panel.full != Origin::Otp {
        return Ok(());
    }
    let codes = session.ask(driver.burning()?.vcom_after_waveforms())?;
    let Some(&code) = codes.iter().find(|&&code| code != held) else { return Ok(()) };
    let vcom = Vcom::describe(code, panel.controller.vcom_volts(code));
    Err(Error::check(format!("{result}: the factory's waveform has its own VCOM, {vcom}, which replaces a burned one"))
        .with_hint("`epd set-vcom` applies a VCOM after the waveform, and one that it has remembered is kept"))
}

fn carry_out(
    session: &mut Session,
    driver: &dyn Driver,
    plan: &BurnPlan,
    value: &OtpValue,
    report: &BurnReport,
) -> Result<()> {
    session.observer().warn(
        "burning the OTP: this cannot be undone, and the sequence comes from the datasheets and has not been tried on \
         glass",
    );
    session.observer().check_stop()?;
    let mut before = report.old.clone();
    if !plan.select_spare.is_empty() {
        session.burn(&[driver.wake(), plan.select_spare.clone()].concat())?;
        let held = read_afresh(session, driver)?;
        driver.burning()?.confirm_spare_vcom(&held)?;
        before = value.held_in(&held);
    }
    session.burn(&[driver.wake(), plan.steps.clone()].concat())?;
    let found = value.held_in(&read_afresh(session, driver)?);
    if found == report.new {
        return Ok(());
    }
    let hint = if found == before {
        "a burn needs 7.5 V on the panel's VPP pin, which you must provide; check it, and burn again"
    } else {
        "some bits were burned, and a further burn can only add more: do not burn this panel again"
    };
    let found = hex::encode(found);
    let wanted = hex::encode(&report.new);
    Err(Error::check(format!("the OTP holds {found} after the burn, and not {wanted}")).with_hint(hint))
}

/// Fails unless a probe shows for certain that the silicon is one that the panel ships with.
fn wake_named_silicon(session: &mut Session, panel: &Spec) -> Result<Rc<dyn Driver>> {
    silicon::confirm_reads(session)?;
    let mut found = silicon::probe(session)?;
    silicon::measure_ram(session, &mut found)?;
    let doubt = (!found.is_certain).then(|| "the probe cannot tell which controller this is".to_owned());
    if let Some(problem) = doubt.or(silicon::mismatch(panel, &found)) {
        return Err(Error::check(format!("nothing is burned: {problem}")).with_hint(IDENTIFY_HINT));
    }
    silicon::wake_as_found(session, Some(panel), &found)
}

/// Reads give the registers, which only a reset fills from the OTP.
fn read_afresh(session: &mut Session, driver: &dyn Driver) -> Result<OtpOptions> {
    session.run(&driver.wake())?;
    session.ask(driver.burning()?.held())
}

/// Forgets a remembered VCOM, and warns of whatever else a draw would put in place of the OTP's.
fn uncover_vcom(session: &mut Session, panel: &Panel) {
    let remembered = remembered::recall(panel, &session.claim().record).unwrap_or_default();
    match overrides::forget_vcom(session, &panel.spec) {
        Ok(false) => {}
        Ok(true) => session.observer().note("the remembered VCOM is forgotten, so that draws use the burned one"),
        Err(error) => session.observer().warn(format!("{error}, so the remembered VCOM still hides the burned one")),
    }
    if remembered.waveforms.values().any(|waveform| waveform.vcom().is_some()) {
        session.observer().warn("the remembered waveform's VCOM hides the burned one, until `epd init`");
    } else if panel.spec.vcom.is_some() {
        session.observer().warn("the panel file's `vcom` hides the burned one: set it to null");
    }
}
