//! Driving the glass with tables from the host, and the registers that go with them.

use super::chip::Tables;
use super::command::{self as op, setting};
use super::lut::{self, codes, groups};
use super::panel::UltraChipPanel;
use super::registers::Registers;
use super::update;
use crate::error::{Error, Result};
use crate::family::abilities::HostWaveforms;
use crate::family::plan::Update;
use crate::family::planes::Planes;
use crate::panel::{Refresh, Sensor};
use crate::step::Step;
use crate::waveform::{Design, Layout, RowMode, Waveform};

impl UltraChipPanel {
    /// The registers of a refresh with these tables. VCOM is left to the caller.
    pub fn registers_for(&self, waveform: &Waveform, refresh: Refresh) -> Registers {
        let setup = &self.setup;
        let mut registers = self.own_registers();
        let cleared = if setup.chip.has_only_two_inks() { setting::TWO_INKS } else { 0 };
        registers.change(op::PANEL_SETTING, |byte| byte & !cleared | setting::HOST_TABLES);
        registers.set_all(&setup.table_registers);
        match refresh {
            Refresh::Partial => self.prepare_partial(&mut registers),
            Refresh::Grey => registers.set_all(&setup.grey_registers),
            Refresh::Full | Refresh::Fast => {}
        }
        if let Some(trailer) = lut::trailer_of(waveform) {
            let supplies = registers.get(op::POWER_SETTING).map_or(trailer.codes.inner_supplies(), |value| value[0]);
            registers.set(op::POWER_SETTING, [&[supplies, trailer.gate], &trailer.source[..]].concat());
            registers.set(op::PLL, [trailer.frame_rate]);
            registers.set(op::VCOM_DC, [trailer.vcom]);
        }
        registers
    }

    /// Glass with an accent ink is driven as if it had two, so that the planes hold the old and the new frame.
    pub fn prepare_partial(&self, registers: &mut Registers) {
        if self.spec.inks.accent().is_some() {
            registers.use_two_inks();
        }
        registers.set_all(&self.setup.partial_registers);
    }

    pub fn hertz_with(&self, registers: &Registers) -> Option<f64> {
        let codes = self.setup.chip.codes?;
        codes.hertz(registers.get(op::PLL).map_or(codes.usual_frame_rate(), |value| value[0]))
    }

    /// One of our own waveforms, at the length that this glass asks for.
    pub fn design(&self, design: Design) -> Waveform {
        lut::built_in(design, self.spec.frames_of(design))
    }

    /// How many bytes of a table the controller takes.
    fn table_bytes(&self, opcode: u8) -> usize {
        const SEVEN_GROUPS: usize = 42;
        match self.setup.chip.tables {
            _ if opcode == op::WHITE_TO_WHITE => SEVEN_GROUPS,
            Some(Tables::Short | Tables::MasksFirst) if opcode == op::VCOM_TABLE => SEVEN_GROUPS + groups::MASK_BYTES,
            Some(Tables::Long) if self.spec.inks.accent().is_some() => 60,
            Some(Tables::SevenByteGroups) => 56,
            _ => SEVEN_GROUPS,
        }
    }

    pub fn send_tables(&self, waveform: &Waveform) -> Vec<Step> {
        let send = |opcode: u8, bytes: &[u8]| Step::send(opcode, &bytes[..self.table_bytes(opcode)]);
        let tables = waveform.tables();
        if self.setup.chip.tables == Some(Tables::Pair) {
            // UC8175 has its table towards white at 23, and that towards black at 24.
            return vec![send(op::WHITE_TO_BLACK, &tables[2].bytes), send(op::BLACK_TO_BLACK, &tables[3].bytes)];
        }
        tables.iter().map(|table| send(table.opcode, &table.bytes)).collect()
    }

    /// Refuses what this controller would not run as it is written, and gives the waveform this panel's voltages.
    fn fitted(&self, mut waveform: Waveform) -> Result<Waveform> {
        let chip = self.setup.chip;
        let layout = waveform.layout();
        let has_accent = self.spec.inks.accent().is_some();
        for table in waveform.tables().iter().filter(|table| table.opcode != op::WHITE_TO_WHITE || !has_accent) {
            let opcode = table.opcode;
            let taken = self.table_bytes(table.opcode);
            if groups::decode(layout, &table.bytes).frames() != groups::decode(layout, &table.bytes[..taken]).frames()
                && layout != Layout::MasksFirst
            {
                return Err(Error::input(format!(
                    "table {opcode:02X} goes on past the {taken} bytes that {} takes",
                    chip.name
                )));
            }
        }
        let is_empty = |place: usize| waveform.tables()[place].bytes.iter().all(|&byte| byte == 0);
        if !has_accent && waveform.drives_accent() && is_empty(1) {
            return Err(Error::input(
                "these tables are for three inks: they drive the red level, and have no table 21",
            ));
        }
        match lut::trailer_of(&waveform) {
            Some(trailer) if Some(trailer.codes) != chip.codes => {
                return Err(Error::input(format!(
                    "this waveform's voltages are in other codes than {} takes",
                    chip.name
                ))
                .with_hint("it was read from another kind of controller"));
            }
            Some(_) => {}
            None => {
                let registers = self.registers_for(&waveform, Refresh::Full);
                let power = registers.get(op::POWER_SETTING).unwrap_or_default();
                let source = std::array::from_fn(|at| power.get(2 + at).copied().unwrap_or(lut::USUAL_SOURCE[at]));
                waveform.voltages = codes::source_voltages(source);
            }
        }
        Ok(waveform)
    }
}

impl HostWaveforms for UltraChipPanel {
    fn decode(&self, layouts: &[Layout], bytes: &[u8], _: RowMode) -> Result<Waveform> {
        self.fitted(lut::decode(layouts, bytes)?)
    }

    fn built_in(&self, design: Design) -> Option<Waveform> {
        matches!(self.setup.chip.tables, Some(Tables::Short | Tables::Long)).then(|| self.design(design))
    }

    fn frame_rate(&self, waveform: &Waveform) -> Option<f64> {
        self.hertz_with(&self.registers_for(waveform, Refresh::Full))
    }

    fn upload(&self, waveform: &Waveform, _: Sensor) -> Vec<Step> {
        update::configure(self, &Update { waveform: Some(waveform), ..Update::plain(&Planes::default()) })
    }
}
