//! Driving the glass with tables from the host, and the registers that go with them.

use super::chip::Tables;
use super::command::{self as op, setting};
use super::lut::{self, conditions, groups};
use super::panel::UltraChipPanel;
use super::registers::Registers;
use super::update;
use crate::error::{Error, Result};
use crate::family::abilities::HostWaveforms;
use crate::family::plan::Update;
use crate::family::planes::Planes;
use crate::panel::{Refresh, Sensor};
use crate::step::Step;
use crate::waveform::{Design, Drive, Layout, Rail, RegisterValues, RowMode, RowName, Waveform};

impl UltraChipPanel {
    /// The registers of a refresh with tables that bring some of their own. A user's VCOM is left to the caller.
    pub fn registers_for(&self, brought: &RegisterValues, refresh: Refresh) -> Registers {
        let setup = &self.setup;
        let mut registers = self.own_registers();
        let cleared = if setup.chip.has_only_two_inks() { setting::TWO_INKS } else { 0 };
        registers.change(op::PANEL_SETTING, |byte| byte & !cleared | setting::HOST_TABLES);
        registers.set_all(&setup.table_registers);
        // These refreshes need a table for each pair of bits, whatever mode the panel's full one runs in.
        if matches!(refresh, Refresh::Partial | Refresh::Grey) && !setup.chip.has_only_two_inks() {
            registers.use_two_inks();
        }
        match refresh {
            Refresh::Partial => self.prepare_partial(&mut registers),
            Refresh::Grey => registers.set_all(&setup.grey_registers),
            Refresh::Full | Refresh::Fast => {}
        }
        for (&opcode, value) in brought {
            let mut value = value.clone();
            // Which supplies are made on the chip is the board's affair.
            if let Some(own) = registers.get(opcode).filter(|_| opcode == op::POWER_SETTING) {
                value[0] = own[0];
            }
            registers.set(opcode, value);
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
    fn fitted(&self, waveform: Waveform, registers: &RegisterValues) -> Result<Waveform> {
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
        let registers = if waveform.registers.is_empty() { registers.clone() } else { waveform.registers.clone() };
        let has_other_codes = lut::codes_of(&registers, layout).is_some_and(|codes| Some(codes) != chip.codes);
        if has_other_codes || (waveform.bytes.len() > waveform.lut_length && chip.codes.is_none()) {
            return Err(Error::input(format!("this waveform's voltages are in other codes than {} takes", chip.name))
                .with_hint(
                    "it is from another kind of controller; as text, which `epd lut convert` makes, it carries over",
                ));
        }
        let mut waveform = lut::with_registers(waveform, registers, chip.codes)?;
        waveform.full_rows = if has_accent { lut::THREE_INKS } else { RowName::CHANGES };
        Ok(self.with_own_levels(waveform))
    }

    fn with_own_levels(&self, mut waveform: Waveform) -> Waveform {
        let sent = self.registers_for(&waveform.registers, waveform.likely_refresh());
        waveform.source_levels = conditions::source_levels(&of_a_waveform(&sent), self.setup.chip.codes);
        waveform
    }

    /// The rows of a drive in tables that the controller takes whole.
    fn packed(&self, drive: &Drive, layout: Layout) -> Result<Waveform> {
        let most_groups = |opcode| self.table_bytes(opcode) / groups::group_bytes(layout);
        let order = lut::order(drive, self.spec.inks.accent().is_some());
        let encode = |groups| lut::encode(drive, order, layout, groups);
        if order.contains(&RowName::ToRed) {
            return encode(most_groups(op::BLACK_TO_BLACK));
        }
        encode(most_groups(op::WHITE_TO_WHITE)).or_else(|error| {
            // Where table 21 is shorter than the others, it may be the one that needs the fewest groups.
            let has_longer = layout == Layout::SevenByteGroups && self.spec.inks.accent().is_none();
            let longer = encode(most_groups(op::BLACK_TO_BLACK)).ok().filter(|_| has_longer);
            longer.filter(|longer| self.fitted(longer.clone(), &RegisterValues::new()).is_ok()).ok_or(error)
        })
    }
}

/// Those of a refresh's registers that a waveform may bring.
fn of_a_waveform(registers: &Registers) -> RegisterValues {
    let value = |opcode| Some((opcode, registers.get(opcode)?.to_vec()));
    lut::REGISTERS.into_iter().filter_map(value).collect()
}

impl HostWaveforms for UltraChipPanel {
    fn decode(&self, layouts: &[Layout], bytes: &[u8], _: RowMode, registers: &RegisterValues) -> Result<Waveform> {
        self.fitted(lut::decode(layouts, bytes)?, registers)
    }

    fn encode(&self, drive: &Drive) -> Result<Waveform> {
        let chip = self.setup.chip;
        let layout = self.spec.controller.layout().unwrap_or(Layout::SixByteGroups);
        let mut conditions = drive.conditions.clone();
        let registers = conditions::registers(&mut conditions, layout, chip.codes, &self.registers(drive.refresh()))?;
        let mut waveform = self.fitted(self.packed(drive, layout)?, &registers)?;
        waveform.warnings.extend(conditions.skipped_codes());
        if chip.has_sibling_with_stronger_sources
            && (drive.volts(Rail::Vsh1).is_some() || drive.volts(Rail::Vsl).is_some())
        {
            let name = chip.name;
            waveform
                .warnings
                .push(format!("the volts are those of {name}C; on {name}D, VSH1 and VSL are 4 V stronger"));
        }
        Ok(waveform)
    }

    fn registers(&self, refresh: Refresh) -> RegisterValues {
        let mut registers = of_a_waveform(&self.registers_for(&RegisterValues::new(), refresh));
        // The first byte tells whose codes they are, even where the panel leaves the voltages alone.
        if let Some(codes) = self.setup.chip.codes {
            registers.entry(op::POWER_SETTING).or_insert(vec![0])[0] = codes.inner_supplies();
        }
        registers
    }

    fn built_in(&self, design: Design) -> Option<Waveform> {
        matches!(self.setup.chip.tables, Some(Tables::Short | Tables::Long))
            .then(|| self.with_own_levels(self.design(design)))
    }

    fn frame_rate(&self, waveform: &Waveform) -> Option<f64> {
        self.hertz_with(&self.registers_for(&waveform.registers, waveform.likely_refresh()))
    }

    fn upload(&self, waveform: &Waveform, _: Sensor) -> Vec<Step> {
        update::configure(self, &Update { waveform: Some(waveform), ..Update::plain(&Planes::default()) })
    }
}
