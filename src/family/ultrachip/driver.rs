//! The family's driver, and the abilities that it offers.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::chip::{CHIPS, Pixels, UcChip};
use super::command as op;
use super::panel::UltraChipPanel;
use super::setup::UcSetup;
use super::{inspect, power, update};
use crate::error::{Error, Parameter, Result};
use crate::family::abilities::{Drawing, FactoryWaveforms, HostWaveforms, Reading, VcomSensing, VcomSetting};
use crate::family::driver::{BusProbe, ClockLimits, Driver, cannot_read, lacks};
use crate::family::plan::{Plan, Update};
use crate::family::planes::{self, Planes};
use crate::family::values::{FactoryLut, Glass, OtpContents, Silicon, SupplyReport};
use crate::frame::{Frame, Ink};
use crate::panel::{Family, Refresh, Sensor, Spec};
use crate::step::{Answer, Instruction, Known, Query, Step, Vocabulary, Wait};
use crate::transport::Chips;

/// The write cycle is 100 ns, by "AC Characteristics" in the datasheets of UC8151, UC8176 and UC8179.
const MAX_CLOCK: u32 = 10_000_000;

pub struct UltraChipDriver {
    chip: Option<&'static UcChip>,
    panel: Option<UltraChipPanel>,
}

impl UltraChipDriver {
    pub fn for_panel(spec: &Arc<Spec>, setup: &UcSetup) -> Self {
        Self { chip: Some(setup.chip), panel: Some(UltraChipPanel { spec: spec.clone(), setup: setup.clone() }) }
    }

    pub fn for_chip(chip: Option<&'static UcChip>) -> Self {
        Self { chip, panel: None }
    }

    /// Some controllers reach their high voltages only with their panel's own settings.
    fn before_power_on(&self) -> Vec<Step> {
        self.panel.as_ref().map(|panel| panel.send(&panel.own_registers(), Some(Ink::White))).unwrap_or_default()
    }

    /// A job that stopped half way may have left one of two chips chosen.
    fn choose_every_chip(&self) -> Vec<Step> {
        self.panel.iter().filter(|panel| panel.is_chosen_by_command()).map(|panel| panel.choose(Chips::Both)).collect()
    }

    fn panel(&self) -> Result<&UltraChipPanel> {
        self.panel.as_ref().ok_or_else(Error::no_panel)
    }
}

impl Vocabulary for UltraChipDriver {
    fn known(&self) -> &'static [Known] {
        op::KNOWN
    }

    fn answer(&self, opcode: u8) -> Option<Answer> {
        let has_planes = self.chip.map(|chip| chip.pixels == Pixels::Planes);
        let length = match opcode {
            op::READ_SUPPLY | op::READ_STATUS | op::READ_VCOM => Some(1),
            op::READ_TEMPERATURE => Some(inspect::temperature_bytes(self.chip)),
            op::READ_REVISION => Some(inspect::REVISION_BYTES),
            op::READ_OTP if has_planes != Some(false) => None,
            op::READ_COLOUR_OTP if has_planes == Some(false) => None,
            _ => return None,
        };
        Some(Answer { length, after_wait: matches!(opcode, op::READ_SUPPLY | op::READ_TEMPERATURE) })
    }

    fn burns(&self, instruction: &Instruction) -> bool {
        op::burns(self.chip, instruction)
    }

    fn takes(&self, opcode: u8) -> Option<RangeInclusive<usize>> {
        let on_this_chip = self.chip.and_then(|chip| op::takes_on(chip, opcode));
        on_this_chip.or_else(|| self.find(opcode).map(|known| known.takes.clone()))
    }

    fn puts_to_sleep(&self, instruction: &Instruction) -> bool {
        const POWER_REFRESH_AND_SLEEP: u8 = 0xA7;
        matches!(
            (instruction.opcode, instruction.data.first()),
            (op::DEEP_SLEEP, Some(&op::CHECK_CODE)) | (op::AUTO_SEQUENCE, Some(&POWER_REFRESH_AND_SLEEP))
        )
    }
}

impl Driver for UltraChipDriver {
    fn family(&self) -> Family {
        Family::UltraChip
    }

    fn controller_name(&self) -> &'static str {
        self.chip.map_or("an UltraChip controller", |chip| chip.name)
    }

    fn busy_is_high(&self) -> bool {
        false
    }

    fn clock_limits(&self) -> ClockLimits {
        let usual_hertz = self.panel.as_ref().map_or(ClockLimits::ANY_CONTROLLER.usual_hertz, |panel| panel.spec.clock);
        match self.chip {
            Some(chip) => ClockLimits { usual_hertz, write_hertz: MAX_CLOCK, read_hertz: chip.read_hertz },
            None => {
                let slowest = CHIPS.iter().map(|chip| chip.read_hertz).fold(MAX_CLOCK, u32::min);
                ClockLimits { read_hertz: slowest, ..ClockLimits::ANY_CONTROLLER }
            }
        }
    }

    fn wake(&self) -> Vec<Step> {
        vec![Step::Reset]
    }

    fn bus_probes(&self) -> Vec<BusProbe> {
        // Both measurements lower BUSY with the power off, but not on every controller.
        let measure = |opcode| BusProbe::Busy { opcode, steps: vec![Step::send(opcode, []), Step::Wait(Wait::Brief)] };
        let mut probes = vec![measure(op::READ_SUPPLY), measure(op::READ_TEMPERATURE)];
        probes.extend(self.reading().into_iter().flat_map(Reading::read_probes).map(BusProbe::Read));
        probes.push(BusProbe::Busy { opcode: op::POWER_ON, steps: power::on().into() });
        probes
    }

    /// Every write to a plane starts again at its first byte.
    fn data_probe(&self, byte: u8) -> Instruction {
        Instruction::new(op::FIRST_PLANE, [byte])
    }

    fn cycle_power(&self) -> Vec<Step> {
        [self.before_power_on(), power::on().into(), self.make_safe()].concat()
    }

    fn make_safe(&self) -> Vec<Step> {
        [self.choose_every_chip(), power::off(self.chip).into()].concat()
    }

    fn sleep(&self) -> Vec<Step> {
        power::off_and_sleep(self.chip)
    }

    fn check_sensor(&self, sensor: Sensor) -> Result<()> {
        match sensor {
            Sensor::Internal => Ok(()),
            Sensor::External => Err(lacks(self, "is used only with its own sensor", "give a temperature instead")
                .about(Parameter::Temperature)),
        }
    }

    fn drawing(&self) -> Result<&dyn Drawing> {
        Ok(self.panel()?)
    }

    fn reading(&self) -> Result<&dyn Reading> {
        if self.panel.as_ref().is_some_and(UltraChipPanel::is_chosen_by_command) {
            return Err(cannot_read(
                self,
                "be read on this glass, where two chips would answer at once",
                "drawing works without reads",
            ));
        }
        Ok(self)
    }

    fn factory_waveforms(&self) -> Result<&dyn FactoryWaveforms> {
        if self.chip.is_some_and(|chip| !chip.has_otp_map) {
            return Err(cannot_read(
                self,
                "read a waveform back",
                "only the OTPs of UC8176 and UC8179 have a known map",
            ));
        }
        Ok(self)
    }

    fn host_waveforms(&self) -> Result<&dyn HostWaveforms> {
        let panel = self.panel()?;
        if panel.spec.controller.layout().is_none() {
            return Err(lacks(
                self,
                "keeps its waveforms in tables that epd cannot check",
                "`epd raw` sends them as they are",
            ));
        }
        Ok(panel)
    }

    fn vcom_setting(&self) -> Result<&dyn VcomSetting> {
        let panel = self.panel()?;
        if panel.setup.chip.vcom_scale.is_none() && panel.setup.chip.tables.is_none() {
            return Err(lacks(
                self,
                "has no scale of VCOM that epd knows",
                "a panel file's `registers` can give the register",
            ));
        }
        Ok(panel)
    }

    fn vcom_sensing(&self) -> Result<&dyn VcomSensing> {
        let panel = self.panel()?;
        if panel.setup.chip.vcom_scale.is_none() {
            return Err(lacks(
                self,
                "has no measurement of VCOM that epd knows",
                "the panel's maker may print VCOM on its flex",
            ));
        }
        Ok(panel)
    }
}

impl FactoryWaveforms for UltraChipDriver {
    fn read_luts(&self, found: &Silicon, celsius: RangeInclusive<i8>) -> Result<Vec<Query<Vec<FactoryLut>>>> {
        let inks = self.panel.as_ref().map(|panel| panel.spec.inks.count());
        inspect::factory_waveforms(self.chip, found, celsius, inks)
            .map(|query| vec![query])
            .ok_or_else(|| cannot_read(self, "read a waveform back", "name the panel, if it has a UC8176 or a UC8179"))
    }
}

impl VcomSetting for UltraChipPanel {
    fn set_vcom(&self, code: u8, _: Sensor) -> Vec<Step> {
        update::configure(self, &Update { vcom: Some(code), ..Update::plain(&Planes::default()) })
    }
}

impl VcomSensing for UltraChipPanel {
    fn prepare(&self, _: Sensor) -> Vec<Step> {
        self.configure()
    }

    fn measure(&self) -> Query<u8> {
        inspect::sense_vcom(self.setup.chip)
    }
}

impl Reading for UltraChipDriver {
    fn read_probes(&self) -> Vec<Query<bool>> {
        inspect::read_probes(self.chip)
    }

    fn silicon(&self) -> Query<Silicon> {
        inspect::silicon()
    }

    fn ram_width(&self, _: &Silicon) -> Option<Query<Option<u32>>> {
        // No controller of the family reads its RAM back.
        None
    }

    fn glass(&self, found: &Silicon) -> Option<Query<Option<Glass>>> {
        inspect::glass(found)
    }

    fn status(&self) -> Query<SupplyReport> {
        inspect::status(self.chip, self.before_power_on())
    }

    fn otp(&self) -> Query<OtpContents> {
        inspect::otp(self.chip).map(OtpContents::Banks)
    }

    fn temperature(&self, _: Sensor) -> Query<Option<f64>> {
        inspect::temperature(self.chip, self.before_power_on())
    }

    fn has_sensor(&self) -> bool {
        true
    }
}

impl Drawing for UltraChipPanel {
    fn configure(&self) -> Vec<Step> {
        self.wake(&self.own_registers(), Some(Ink::White))
    }

    fn check_options(&self, _border: Ink, celsius: Option<i8>) -> Result<()> {
        let chip = self.setup.chip;
        if celsius.is_some() && chip.forcing.is_none() {
            return Err(Error::usage(format!("{} has no known way to be given a temperature", chip.name))
                .with_hint("it reads its own sensor, so leave the temperature out")
                .about(Parameter::Temperature));
        }
        Ok(())
    }

    fn pack(&self, frame: &Frame, refresh: Refresh) -> Planes {
        if refresh == Refresh::Grey { planes::grey_levels(frame) } else { self.planes(frame) }
    }

    fn plan(&self, update: &Update) -> Plan {
        update::plan(self, update)
    }
}
