//! Driving the glass with a waveform from the host, and the registers that go with it.

use super::command::{FrameTiming, GATE_VOLTAGE, SOURCE_VOLTAGES, VCOM};
use super::lut::{self, Glass};
use super::sequence::SolomonPanel;
use super::update;
use crate::error::Result;
use crate::family::abilities::HostWaveforms;
use crate::panel::{Refresh, Sensor};
use crate::step::Step;
use crate::waveform::{Design, Drive, Layout, RegisterValues, RowMode, Waveform};

impl SolomonPanel {
    fn glass(&self) -> Glass {
        let has_accent = self.spec.inks.accent().is_some();
        Glass { gates: self.spec.height, has_accent, registers: self.registers(Refresh::Full) }
    }
}

impl HostWaveforms for SolomonPanel {
    fn decode(
        &self,
        layouts: &[Layout],
        bytes: &[u8],
        row_mode: RowMode,
        registers: &RegisterValues,
    ) -> Result<Waveform> {
        let waveform = lut::with_registers(lut::decode(layouts, bytes, Some(row_mode))?, registers)?;
        Ok(lut::on_glass(waveform, &self.glass()))
    }

    fn encode(&self, drive: &Drive) -> Result<Waveform> {
        lut::from_drive(drive, self.setup.chip.layout, &self.glass())
    }

    fn registers(&self, refresh: Refresh) -> RegisterValues {
        let setup = &self.setup;
        let gate = setup.registers.iter().rfind(|register| register.opcode == GATE_VOLTAGE);
        let vcom = setup.partial_vcom.filter(|_| refresh == Refresh::Partial).or(self.spec.vcom);
        let mut registers = RegisterValues::new();
        registers.extend(gate.map(|gate| (GATE_VOLTAGE, gate.data.clone())));
        registers.extend(setup.source_voltages.map(|codes| (SOURCE_VOLTAGES, codes.into())));
        registers.extend(setup.timing.into_iter().flat_map(FrameTiming::registers));
        registers.extend(vcom.map(|code| (VCOM, vec![code])));
        registers
    }

    fn built_in(&self, design: Design) -> Option<Waveform> {
        let layout = self.setup.chip.layout;
        let waveform =
            lut::has_design(design, layout).then(|| lut::built_in(design, layout, self.spec.frames_of(design)))?;
        Some(lut::on_glass(waveform, &Glass { has_accent: false, ..self.glass() }))
    }

    fn frame_rate(&self, waveform: &Waveform) -> Option<f64> {
        lut::hertz_on(waveform, &self.glass())
    }

    fn upload(&self, waveform: &Waveform, sensor: Sensor) -> Vec<Step> {
        update::load_without_a_frame(self, Some(waveform), None, sensor)
    }
}
