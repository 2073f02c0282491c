//! Plans the reads, and says what their replies mean. None of them changes the glass.

use std::time::Duration;

use super::chip::{CHIPS, SolomonChip};
use super::command::{self, Command, RamPlane, stage};
use super::lut::LAYOUTS;
use super::sequence::{self, SolomonPanel};
use super::vcom::VCOM_SCALE;
use crate::error::Error;
use crate::family::values::{FactoryLut, OtpOptions, Silicon, StatusAnswer, SupplyReport, celsius, is_undriven};
use crate::panel::Sensor;
use crate::step::{Query, Step, Wait};
use crate::waveform::Layout;

pub(super) const USER_ID_BYTES: usize = 10;
pub(super) const LONGEST_OPTIONS: usize = 11;

/// Longer than any LUT, and unlike an undriven wire.
const PROBE: [u8; 250] = [0xA5; 250];

const SENSE_SECONDS: u8 = 10;

const READ_STATUS: Step = Step::Read { opcode: command::READ_STATUS, length: 1 };

/// Decodes the reply to command 2F. `None` if no controller of this family would send this, as with an undriven wire.
fn decode_status(raw: u8) -> Option<SupplyReport> {
    const UNUSED_BITS: u8 = 0b1100_1000;
    let bit = |number: u8| raw >> number & 1 == 1;
    let chip_id = raw & 0b11;
    let answer = StatusAnswer::Register { raw, is_hv_ready: !bit(5), is_busy: bit(2), chip_id: Some(chip_id) };
    let report = SupplyReport { is_vci_low: bit(4), vci_threshold_millivolts: 2300, answer };
    (chip_id == 1 && raw & UNUSED_BITS == 0).then_some(report)
}

pub(super) fn read_probe() -> Query<bool> {
    Query::new(vec![READ_STATUS], |replies| Ok(decode_status(replies[0][0]).is_some()))
}

/// Fills the LUT register and reads back how much it kept. That LUT must never drive the glass.
pub(super) fn silicon() -> Query<Silicon> {
    let steps = vec![Command::Lut(&PROBE).into(), Step::Read { opcode: command::READ_LUT, length: PROBE.len() }];
    Query::new(steps, |replies| {
        let kept = replies[0].iter().zip(PROBE).take_while(|(read, written)| **read == *written).count();
        let layout = LAYOUTS.iter().copied().find(|layout| layout.length() == kept);
        let controllers =
            CHIPS.iter().filter(|chip| Some(chip.layout) == layout).map(SolomonChip::controller).collect();
        let problem = layout.is_none().then_some("this controller does not read its LUT back");
        Ok(Silicon { controllers, is_certain: layout.is_some(), layout, revision: None, problem })
    })
}

/// After a reset the window is the whole RAM. So of a write that counts upwards, the byte at the
/// start of the second row is the number of bytes in a row.
pub(super) fn ram_width(layout: Layout) -> Query<Option<u32>> {
    let alike = || CHIPS.iter().filter(move |chip| chip.layout == layout);
    let go_to =
        |row| alike().take(1).flat_map(move |chip| [Command::Column(sequence::column(chip, 0)), Command::Row(row)]);
    let count: Vec<u8> = (0..250).collect();
    let commands =
        go_to(0).chain([Command::Write(RamPlane::First, &count), Command::ReadFrom(RamPlane::First)]).chain(go_to(1));
    let mut steps: Vec<_> = commands.map(Step::from).collect();
    steps.push(Step::Read { opcode: command::READ_RAM, length: 3 });
    Query::new(steps, |replies| match replies[0][..] {
        [_dummy, row_bytes, next] if row_bytes > 0 && next.wrapping_sub(row_bytes) == 1 => {
            Ok(Some(8 * u32::from(row_bytes)))
        }
        _ => Ok(None),
    })
}

fn with_analog_on(wait: Wait, steps: impl IntoIterator<Item = Step>) -> Vec<Step> {
    let on = sequence::activate(stage::CLOCK_ON | stage::ANALOG_ON, wait);
    on.into_iter().chain(steps).chain(sequence::activate(stage::ANALOG_OFF | stage::CLOCK_OFF, Wait::Brief)).collect()
}

pub(super) fn cycle_power() -> Vec<Step> {
    with_analog_on(Wait::Pulse, [])
}

/// Runs both detections, without which their bits mean nothing, and reads the status.
pub(super) fn status(chip: Option<&SolomonChip>) -> Query<SupplyReport> {
    let takes_argument = chip.is_none_or(|chip| chip.hv_test_takes_argument);
    let wait = Step::Wait(Wait::Brief);
    let detect =
        [Command::DetectHv { takes_argument }.into(), wait.clone(), Command::DetectVci.into(), wait, READ_STATUS];
    Query::new(with_analog_on(Wait::Brief, detect), |replies| {
        decode_status(replies[0][0]).ok_or_else(|| Error::no_reads("the controller stopped answering for its status"))
    })
}

/// Reads the OTP options, then the user ID.
pub(super) fn otp(chip: Option<&'static SolomonChip>) -> Query<OtpOptions> {
    let length = chip.map_or(LONGEST_OPTIONS, |chip| chip.option_bytes);
    let steps = vec![
        Step::Read { opcode: command::READ_OPTIONS, length },
        Step::Read { opcode: command::READ_USER_ID, length: USER_ID_BYTES },
    ];
    Query::new(steps, move |replies| {
        let options = &replies[0];
        let user_id = &replies[1];
        if is_undriven(options) {
            return Err(Error::no_reads("the controller gives its status, but does not answer for its OTP options"));
        }
        let parts = chip.map(|chip| options[2..].split_at(length - 2 - chip.version_bytes));
        Ok(OtpOptions {
            raw: options.clone(),
            vcom_code: options[1],
            vcom_volts: VCOM_SCALE.volts(options[1]),
            display_mode: parts.map(|(mode, _)| mode.to_vec()),
            waveform_version: parts.map(|(_, version)| version.to_vec()),
            user_id: (!is_undriven(user_id)).then(|| user_id.clone()),
        })
    })
}

/// Loads the waveform for a sensor's temperature, and reads that back. With an unknown controller,
/// only the whole degrees. The status tells -1 °C from an undriven wire.
pub(super) fn temperature(chip: Option<&SolomonChip>, sensor: Sensor) -> Query<Option<f64>> {
    let length = chip.map_or(1, |chip| chip.temperature_bytes);
    let mut steps = sequence::load_for_sensor(sensor, 0);
    steps.extend([READ_STATUS, Step::Read { opcode: command::READ_TEMPERATURE, length }]);
    Query::new(steps, |replies| Ok(decode_status(replies[0][0]).and(celsius(&replies[1]))))
}

/// Where no band matches, a load leaves the LUT as it was, so that is emptied first.
pub(super) fn factory_waveform(layout: Layout, celsius: i8) -> Query<Vec<FactoryLut>> {
    let mut steps = vec![Command::Lut(&vec![0; layout.length()]).into()];
    steps.extend(sequence::load_for(celsius, 0));
    steps.push(Step::Read { opcode: command::READ_LUT, length: layout.length() });
    Query::new(steps, move |mut replies| {
        replies.retain(|lut| lut.iter().any(|&byte| byte != lut[0]));
        Ok(replies.into_iter().map(|bytes| FactoryLut { celsius, bytes }).collect())
    })
}

/// Each band of temperatures has its own waveform, so these stand for the rated range.
pub(super) fn vcom_after_waveforms() -> Query<Vec<u8>> {
    let mut steps = Vec::new();
    for celsius in [1, 10, 20, 25, 30, 39] {
        steps.extend(sequence::load_for(celsius, 0));
        steps.push(Step::Read { opcode: command::READ_OPTIONS, length: 2 });
    }
    Query::new(steps, |replies| Ok(replies.iter().map(|reply| reply[1]).collect()))
}

/// The sum is of RAM, which the waveforms fill only in part, so all of it is emptied first.
pub(super) fn waveform_crc(chip: Option<&SolomonChip>) -> Query<u16> {
    let empty = vec![0; chip.map_or(0, |chip| chip.sources / 8 * chip.gates) as usize];
    let mut steps =
        vec![Command::Write(RamPlane::First, &empty).into(), Command::Write(RamPlane::Second, &empty).into()];
    let wait = Step::Wait(Wait::Brief);
    let read = Step::Read { opcode: command::READ_SUM, length: 2 };
    steps.extend(sequence::with_clock_on([
        Command::LoadWaveforms.into(),
        wait.clone(),
        Command::Sum.into(),
        wait,
        read,
    ]));
    Query::new(steps, |replies| match replies[0][..] {
        [high, low] if !is_undriven(&[high, low]) => Ok(u16::from_be_bytes([high, low])),
        _ => Err(Error::no_reads("the controller does not answer for its waveforms' CRC")),
    })
}

/// The result is where the OTP options have VCOM.
pub(super) fn sense_vcom() -> Query<u8> {
    let wait = Step::Wait(Wait::Work(Duration::from_secs(SENSE_SECONDS.into())));
    let read = Step::Read { opcode: command::READ_OPTIONS, length: 2 };
    let measure = [Command::SenseSeconds(SENSE_SECONDS).into(), Command::SenseVcom.into(), wait, read];
    Query::new(with_analog_on(Wait::Brief, measure), |replies| {
        if is_undriven(&replies[0]) {
            return Err(Error::no_reads("the controller does not give the result of its measurement"));
        }
        Ok(replies[0][1])
    })
}

/// Reads both planes. Each reply starts with a dummy byte.
pub(super) fn ram(panel: &SolomonPanel) -> Query<Vec<Vec<u8>>> {
    let length = 1 + (panel.row_bytes() * panel.spec.height) as usize;
    let mut steps = Vec::new();
    for plane in [RamPlane::First, RamPlane::Second] {
        steps.push(Command::ReadFrom(plane).into());
        steps.extend(panel.rewind());
        steps.push(Step::Read { opcode: command::READ_RAM, length });
    }
    Query::new(steps, |replies| Ok(replies.iter().map(|reply| reply[1..].to_vec()).collect()))
}
