//! The family's driver, and the abilities that it offers.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::chip::SolomonChip;
use super::command::{self, stage};
use super::sequence::{self, SolomonPanel};
use super::setup::SolomonSetup;
use super::update::{self, SolomonPlanner};
use super::{burn, cascade, inspect};
use crate::error::{Error, Parameter, Result};
use crate::family::abilities::{
    Burning, Drawing, FactoryWaveforms, HostWaveforms, RamReading, Reading, VcomSensing, VcomSetting, WaveformCrc,
};
use crate::family::driver::{BusProbe, ClockLimits, Driver, cannot_read, lacks};
use crate::family::plan::{BurnPlan, Plan, Update};
use crate::family::planes::Planes;
use crate::family::values::{FactoryLut, OtpContents, OtpOptions, Silicon, SupplyReport};
use crate::frame::{Frame, Ink};
use crate::panel::{Family, Refresh, Sensor, Spec};
use crate::step::{Answer, Instruction, Known, Query, Step, Vocabulary, Wait};

pub struct SolomonDriver {
    chip: Option<&'static SolomonChip>,
    panel: Option<SolomonPanel>,
}

impl SolomonDriver {
    pub fn for_panel(spec: &Arc<Spec>, setup: &SolomonSetup) -> Self {
        Self { chip: Some(setup.chip), panel: Some(SolomonPanel { spec: spec.clone(), setup: setup.clone() }) }
    }

    pub fn for_chip(chip: Option<&'static SolomonChip>) -> Self {
        Self { chip, panel: None }
    }

    fn is_cascade(&self) -> bool {
        self.panel.as_ref().is_some_and(SolomonPanel::is_cascade)
    }

    /// No driver shows how a cascade's second controller takes a waveform or a VCOM.
    fn require_one_chip(&self) -> Result<()> {
        if self.is_cascade() {
            return Err(lacks(
                self,
                "is one of two on this glass, and the other cannot be given that",
                "it draws with the factory's settings",
            ));
        }
        Ok(())
    }

    fn panel(&self) -> Result<&SolomonPanel> {
        self.panel.as_ref().ok_or_else(Error::no_panel)
    }
}

impl Vocabulary for SolomonDriver {
    fn known(&self) -> &'static [Known] {
        command::KNOWN
    }

    fn answer(&self, opcode: u8) -> Option<Answer> {
        let length = match opcode {
            command::READ_STATUS => Some(1),
            command::READ_TEMPERATURE | command::READ_SUM => Some(2),
            command::READ_OPTIONS => Some(inspect::LONGEST_OPTIONS),
            command::READ_USER_ID => Some(inspect::USER_ID_BYTES),
            command::READ_RAM | command::READ_LUT => None,
            _ => return None,
        };
        Some(Answer { length, after_wait: false })
    }

    fn burns(&self, instruction: &Instruction) -> bool {
        command::BURNS_OTP.contains(&instruction.opcode)
            || (self.is_cascade() && cascade::burns_second(instruction.opcode))
    }

    fn puts_to_sleep(&self, instruction: &Instruction) -> bool {
        instruction.opcode == command::DEEP_SLEEP && matches!(instruction.data[..], [mode] if mode & 0x03 != 0)
    }

    fn takes(&self, opcode: u8) -> Option<RangeInclusive<usize>> {
        let exactly = match (opcode, self.chip) {
            (command::LUT, Some(chip)) => chip.layout.length(),
            (command::COLUMN, Some(chip)) => 1 + usize::from(chip.pixel_columns),
            (command::COLUMNS, Some(chip)) => 2 + 2 * usize::from(chip.pixel_columns),
            _ => return self.find(opcode).map(|known| known.takes.clone()),
        };
        Some(exactly..=exactly)
    }
}

impl Driver for SolomonDriver {
    fn family(&self) -> Family {
        Family::Solomon
    }

    fn controller_name(&self) -> &'static str {
        self.chip.map_or("a Solomon controller", |chip| chip.name)
    }

    fn busy_is_high(&self) -> bool {
        true
    }

    fn clock_limits(&self) -> ClockLimits {
        let any = ClockLimits::ANY_CONTROLLER;
        let usual_hertz = self.panel.as_ref().map_or(any.usual_hertz, |panel| panel.spec.clock);
        self.chip.map_or(any, |chip| ClockLimits { usual_hertz, write_hertz: chip.max_clock, ..any })
    }

    fn wake(&self) -> Vec<Step> {
        sequence::wake(self.chip)
    }

    fn bus_probes(&self) -> Vec<BusProbe> {
        let mut probes = vec![BusProbe::Busy { opcode: command::SOFTWARE_RESET, steps: sequence::software_reset() }];
        if self.reading().is_ok() {
            probes.push(BusProbe::Read(inspect::read_probe()));
        }
        // The datasheet of SSD1608's panels ties BUSY only to driving. To an UltraChip, 22 and 20 only start tables.
        let power_up = sequence::activate(stage::CLOCK_ON | stage::ANALOG_ON, Wait::PowerUp);
        probes.push(BusProbe::Busy { opcode: command::ACTIVATE, steps: power_up.into() });
        probes
    }

    fn data_probe(&self, byte: u8) -> Instruction {
        Instruction::new(command::ROW, [byte])
    }

    /// A draw sets the row before each plane.
    fn undo_data_probe(&self) -> Option<Instruction> {
        Some(Instruction::new(command::ROW, [0, 0]))
    }

    fn cycle_power(&self) -> Vec<Step> {
        inspect::cycle_power()
    }

    fn make_safe(&self) -> Vec<Step> {
        vec![Step::Reset]
    }

    fn sleep(&self) -> Vec<Step> {
        vec![sequence::sleep(self.chip)]
    }

    fn check_sensor(&self, sensor: Sensor) -> Result<()> {
        if sensor == Sensor::External && self.chip.is_some_and(|chip| !chip.external_sensor) {
            return Err(lacks(self, "has no pins for an external sensor", "use the internal one")
                .about_value(Parameter::Sensor, "internal"));
        }
        Ok(())
    }

    fn drawing(&self) -> Result<&dyn Drawing> {
        Ok(self.panel()?)
    }

    fn reading(&self) -> Result<&dyn Reading> {
        if self.chip.is_some_and(|chip| !chip.readable) {
            let message = format!("{} is write-only: it cannot be read over SPI", self.controller_name());
            return Err(Error::no_reads(message).with_hint("drawing, set-vcom and lut upload work without reads"));
        }
        Ok(self)
    }

    fn ram_reading(&self) -> Result<&dyn RamReading> {
        if self.is_cascade() {
            return Err(
                cannot_read(self, "read a second chip's RAM back", "draw without verifying").about(Parameter::Verify)
            );
        }
        self.reading()?;
        Ok(self.panel()?)
    }

    fn factory_waveforms(&self) -> Result<&dyn FactoryWaveforms> {
        self.reading()?;
        Ok(self)
    }

    fn waveform_crc(&self) -> Result<&dyn WaveformCrc> {
        self.reading()?;
        if self.chip.is_some_and(|chip| !chip.crc) {
            return Err(cannot_read(
                self,
                "give a CRC of its waveforms",
                "dump the waveform of every band, and compare those",
            ));
        }
        Ok(self)
    }

    fn host_waveforms(&self) -> Result<&dyn HostWaveforms> {
        self.require_one_chip()?;
        Ok(self.panel()?)
    }

    fn vcom_setting(&self) -> Result<&dyn VcomSetting> {
        self.require_one_chip()?;
        Ok(self.panel()?)
    }

    fn vcom_sensing(&self) -> Result<&dyn VcomSensing> {
        self.require_one_chip()?;
        self.reading()?;
        Ok(self.panel()?)
    }

    fn burning(&self) -> Result<&dyn Burning> {
        self.require_one_chip()?;
        self.reading()?;
        Ok(self)
    }
}

impl Reading for SolomonDriver {
    fn read_probes(&self) -> Vec<Query<bool>> {
        vec![inspect::read_probe()]
    }

    fn silicon(&self) -> Query<Silicon> {
        inspect::silicon()
    }

    fn ram_width(&self, found: &Silicon) -> Option<Query<Option<u32>>> {
        found.layout.map(inspect::ram_width)
    }

    fn status(&self) -> Query<SupplyReport> {
        inspect::status(self.chip)
    }

    fn otp(&self) -> Query<OtpContents> {
        inspect::otp(self.chip).map(OtpContents::Options)
    }

    fn temperature(&self, sensor: Sensor) -> Query<Option<f64>> {
        inspect::temperature(self.chip, sensor)
    }

    fn has_sensor(&self) -> bool {
        self.chip.is_none_or(|chip| chip.sensor)
    }
}

impl FactoryWaveforms for SolomonDriver {
    fn read_luts(&self, found: &Silicon, celsius: RangeInclusive<i8>) -> Result<Vec<Query<Vec<FactoryLut>>>> {
        let layout = found.layout.ok_or_else(|| Error::no_reads("this controller's waveform cannot be read back"))?;
        Ok(celsius.map(|celsius| inspect::factory_waveform(layout, celsius)).collect())
    }
}

impl WaveformCrc for SolomonDriver {
    fn crc(&self) -> Query<u16> {
        inspect::waveform_crc(self.chip)
    }
}

impl Burning for SolomonDriver {
    fn held(&self) -> Query<OtpOptions> {
        inspect::otp(self.chip)
    }

    fn require_spare_vcom(&self) -> Result<()> {
        if self.chip.is_some_and(|chip| chip.spare_vcom) {
            return Ok(());
        }
        let reason = "has no known spare slot for VCOM, so a new value would merge with the factory's for good";
        Err(lacks(self, reason, "`epd set-vcom` applies a VCOM from the host"))
    }

    fn confirm_spare_vcom(&self, held: &OtpOptions) -> Result<()> {
        burn::confirm_spare(held)
    }

    fn vcom_after_waveforms(&self) -> Query<Vec<u8>> {
        inspect::vcom_after_waveforms()
    }

    fn burn_vcom(&self, held: &OtpOptions, code: u8) -> Result<BurnPlan> {
        self.require_spare_vcom()?;
        burn::vcom(held, code)
    }

    fn burn_user_id(&self, held: &OtpOptions, id: &[u8]) -> Result<BurnPlan> {
        burn::user_id(held, id)
    }
}

impl Drawing for SolomonPanel {
    fn configure(&self) -> Vec<Step> {
        self.wake_and_configure()
    }

    fn check_options(&self, _border: Ink, _celsius: Option<i8>) -> Result<()> {
        // Every controller of the family takes both.
        Ok(())
    }

    fn pack(&self, frame: &Frame, refresh: Refresh) -> Planes {
        update::pack(frame, refresh)
    }

    fn plan(&self, update: &Update) -> Plan {
        SolomonPlanner::new(self, *update).plan()
    }
}

impl RamReading for SolomonPanel {
    fn write_planes(&self, planes: &[Vec<u8>]) -> Vec<Step> {
        self.write(planes)
    }

    fn read_planes(&self) -> Query<Vec<Vec<u8>>> {
        inspect::ram(self)
    }
}

impl VcomSetting for SolomonPanel {
    fn set_vcom(&self, code: u8, sensor: Sensor) -> Vec<Step> {
        update::load_without_a_frame(self, None, Some(code), sensor)
    }
}

impl VcomSensing for SolomonPanel {
    fn prepare(&self, sensor: Sensor) -> Vec<Step> {
        update::load_without_a_frame(self, None, None, sensor)
    }

    fn measure(&self) -> Query<u8> {
        inspect::sense_vcom()
    }
}
