//! Plans the reads, and says what their replies mean. None of them changes the glass.

use std::ops::RangeInclusive;
use std::time::Duration;

use super::chip::{CHIPS, Codes, KnownReads, UcChip};
use super::command as op;
use super::lut::{self, otp::Map};
use super::power;
use crate::error::Error;
use crate::family::values::{FactoryLut, Glass, OtpBanks, Silicon, StatusAnswer, SupplyReport, celsius, is_undriven};
use crate::step::{Query, Step, Wait};

/// UC8179's is the longest.
pub(super) const REVISION_BYTES: usize = 7;
/// The mark of a used bank, and the limits of the temperature bands that follow it.
const OTP_BYTES: usize = 32;
const USED_BANK: u8 = 0xA5;

const READ_REVISION: Step = Step::Read { opcode: op::READ_REVISION, length: REVISION_BYTES };
const READ_STATUS: Step = Step::Read { opcode: op::READ_STATUS, length: 1 };

const IDLE: u8 = 0x01;
const POWER_IS_ON: u8 = 0x04;

fn has_status(chip: Option<&UcChip>) -> bool {
    chip.is_some_and(|chip| matches!(chip.reads, KnownReads::StatusAndOtp | KnownReads::Status))
}

/// The revision without the undriven bytes that follow a short one. `None` if nothing answered.
fn revision(reply: &[u8]) -> Option<Vec<u8>> {
    // A bridge pulls SDA up once the controller lets go of it, and a Linux board pulls it down.
    let undriven = if reply.last() == Some(&0x00) { 0x00 } else { 0xFF };
    let length = reply.iter().rposition(|&byte| byte != undriven)? + 1;
    let driven = &reply[..length];
    driven.iter().any(|&byte| byte != 0).then(|| driven.to_vec())
}

/// Some controllers have no status, and some give a revision of all FF.
pub(super) fn read_probes(chip: Option<&UcChip>) -> Vec<Query<bool>> {
    let by_revision = Query::new(vec![READ_REVISION], |replies| Ok(revision(&replies[0]).is_some()));
    let by_status = Query::new(vec![READ_STATUS], |replies| Ok(replies[0][0] & IDLE != 0 && !is_undriven(&replies[0])));
    match chip {
        None => vec![by_revision, by_status],
        Some(_) if has_status(chip) => vec![by_status],
        Some(_) => vec![by_revision],
    }
}

/// Real units give other revisions than their datasheets, so none is ever ruled out by one.
pub(super) fn silicon() -> Query<Silicon> {
    Query::new(vec![READ_REVISION], |replies| {
        let reply = &replies[0];
        let fits = |chip: &&UcChip| {
            let mut pairs = chip.revision.iter().zip(reply);
            !chip.revision.is_empty() && pairs.all(|(known, read)| known.is_none_or(|known| known == *read))
        };
        let controllers = CHIPS.iter().filter(fits).map(UcChip::controller).collect();
        Ok(Silicon { controllers, revision: revision(reply), ..Silicon::default() })
    })
}

/// BUSY is released after power-on only once the high voltages are up.
pub(super) fn status(chip: Option<&'static UcChip>, prelude: Vec<Step>) -> Query<SupplyReport> {
    let mut steps = prelude;
    let is_powered = chip.is_none_or(|chip| chip.tests_supply_powered);
    let test = Step::read_after_wait(op::READ_SUPPLY, 1);
    steps.extend(if is_powered { [&power::on()[..], &test].concat() } else { [&test[..], &power::on()].concat() });
    steps.extend(has_status(chip).then_some(READ_STATUS));
    steps.extend(power::off(chip));
    Query::new(steps, move |replies| {
        if is_powered && is_undriven(&replies[0]) {
            return Err(Error::no_reads("the controller does not answer its test of the supply"));
        }
        let supply = replies[0][0];
        let answer = replies.get(1).map_or(StatusAnswer::SupplyTest(supply), |reply| StatusAnswer::Register {
            raw: reply[0],
            is_hv_ready: reply[0] & POWER_IS_ON != 0,
            is_busy: reply[0] & IDLE == 0,
            chip_id: None,
        });
        Ok(SupplyReport { is_vci_low: supply & 1 == 0, vci_threshold_millivolts: 2500, answer })
    })
}

pub(super) fn otp(chip: Option<&UcChip>) -> Query<OtpBanks> {
    let opcode = chip.and_then(|chip| match chip.reads {
        KnownReads::StatusAndOtp => Some(op::READ_OTP),
        KnownReads::Otp => Some(op::READ_COLOUR_OTP),
        KnownReads::Status | KnownReads::Neither => None,
    });
    let mut steps = vec![READ_REVISION];
    steps.extend(opcode.map(|opcode| Step::Read { opcode, length: 1 + OTP_BYTES }));
    Query::new(steps, move |replies| {
        // A dummy byte comes first, but UC8179's datasheet shows none.
        let raw = match replies.get(1).filter(|reply| !is_undriven(reply)) {
            Some(reply) if reply[0] == USED_BANK && reply[1] != USED_BANK => reply[..OTP_BYTES].to_vec(),
            Some(reply) => reply[1..].to_vec(),
            None => Vec::new(),
        };
        let is_programmed = raw.first().filter(|_| opcode == Some(op::READ_OTP)).map(|&mark| mark == USED_BANK);
        Ok(OtpBanks { start: raw, revision: revision(&replies[0]), is_programmed })
    })
}

/// Reads the sensor for a refresh, which does not prove that reads work. An undriven wire reads as all zeros on some
/// hosts and as all ones on others, so neither counts as an answer.
pub(super) fn powered_temperature(chip: &UcChip) -> Query<Option<f64>> {
    Query::new(read_sensor(Some(chip)), |replies| {
        Ok(celsius(&replies[0]).filter(|&celsius| celsius != 0.0 && !is_undriven(&replies[0])))
    })
}

pub(super) fn temperature_bytes(chip: Option<&UcChip>) -> usize {
    chip.map_or(2, |chip| chip.temperature_bytes)
}

/// The sensor runs only while the power is on.
fn read_sensor(chip: Option<&UcChip>) -> Vec<Step> {
    Step::read_after_wait(op::READ_TEMPERATURE, temperature_bytes(chip)).into()
}

pub(super) fn temperature(chip: Option<&UcChip>, prelude: Vec<Step>) -> Query<Option<f64>> {
    let steps = [prelude, power::on().into(), read_sensor(chip), power::off(chip).into()].concat();
    Query::new(steps, |replies| Ok(celsius(&replies[0])))
}

/// The controller drives the glass for 5 s, and burns nothing.
pub(super) fn sense_vcom(chip: &UcChip) -> Query<u8> {
    const FOR_FIVE_SECONDS: u8 = 0x11;
    let mut steps = Vec::from(power::on());
    steps.extend([Step::send(op::MEASURE_VCOM, [FOR_FIVE_SECONDS]), Step::Wait(Wait::Work(Duration::from_secs(5)))]);
    steps.push(Step::Read { opcode: op::READ_VCOM, length: 1 });
    steps.extend(power::off(Some(chip)));
    Query::new(steps, |replies| Ok(replies[0][0]))
}

/// Tells by a revision how the OTP is laid out. A controller with any other revision may have no such read.
fn map_by_revision(found: &Silicon) -> Option<Map> {
    if found
        .controllers
        .iter()
        .filter_map(|&controller| UcChip::of(controller))
        .any(|chip| chip.codes == Some(Codes::Uc8179))
    {
        return Some(Map::Uc8179);
    }
    match *found.revision.as_deref()? {
        [_] => Some(Map::Uc8176),
        [_, second] if second & 0x0F == 0x0D => Some(Map::Uc8151D),
        _ => None,
    }
}

pub(super) fn glass(found: &Silicon) -> Option<Query<Option<Glass>>> {
    let map = map_by_revision(found)?;
    Some(Query::new(vec![map.read()], move |replies| Ok(map.glass(&replies[0]))))
}

/// One read of the OTP serves every temperature. `inks` is the named panel's number of them. What does not decode as a waveform is none.
pub(super) fn factory_waveforms(
    chip: Option<&UcChip>,
    found: &Silicon,
    celsius: RangeInclusive<i8>,
    inks: Option<usize>,
) -> Option<Query<Vec<FactoryLut>>> {
    let map = match chip.map(|chip| chip.codes) {
        Some(Some(Codes::Uc8179)) => Map::Uc8179,
        Some(_) => Map::Uc8176,
        None => map_by_revision(found).filter(|&map| map != Map::Uc8151D)?,
    };
    Some(Query::new(vec![map.read()], move |replies| {
        let luts = celsius
            .filter_map(|celsius| Some(FactoryLut { celsius, bytes: map.waveform(&replies[0], celsius, inks)? }));
        Ok(luts.filter(|found| lut::decode(lut::LAYOUTS, &found.bytes).is_ok()).collect())
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_short_revision_ends_in_whatever_the_host_pulls_sda_to() {
        let replies = [[0xCC, 0xFF, 0xFF], [0xCC, 0x00, 0x00], [0x00, 0x00, 0x0C], [0x00, 0xFF, 0xFF], [0x00; 3]];
        assert_eq!(
            replies.map(|reply| revision(&reply)),
            [Some(vec![0xCC]), Some(vec![0xCC]), Some(vec![0, 0, 0x0C]), None, None]
        );
    }
}
