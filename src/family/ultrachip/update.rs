//! Plans a refresh.

use std::time::Duration;

use super::chip::{Forcing, Pixels};
use super::command as op;
use super::inspect;
use super::panel::UltraChipPanel;
use super::power;
use super::registers::Registers;
use crate::family::plan::{Plan, Update};
use crate::family::planes;
use crate::panel::{Origin, Refresh, Vcom};
use crate::step::{Instruction, Step, Wait};
use crate::waveform::{Design, Waveform};

/// Pimoroni's inky_e673.py waits for up to this long after the register that follows its refresh.
const AFTER_LAST_SETTING: Duration = Duration::from_millis(300);

/// Resets the controller, and loads the registers and the tables as a refresh would.
pub(super) fn configure(panel: &UltraChipPanel, update: &Update) -> Vec<Step> {
    UcPlanner::new(panel, *update).configure()
}

pub(super) fn plan(panel: &UltraChipPanel, update: &Update) -> Plan {
    UcPlanner::new(panel, *update).plan()
}

/// One refresh of one panel.
struct UcPlanner<'a> {
    panel: &'a UltraChipPanel,
    update: Update<'a>,
    /// The design of ours that drives it, if one does.
    design: Option<Design>,
    /// That design or the user's waveform, unless the factory's drives it.
    waveform: Option<Waveform>,
    registers: Registers,
    warnings: Vec<String>,
}

impl<'a> UcPlanner<'a> {
    fn new(panel: &'a UltraChipPanel, update: Update<'a>) -> Self {
        let is_ours = update.waveform.is_none() && panel.spec.waveform_origin(update.refresh) == Some(Origin::Host);
        let design = is_ours.then_some(match update.refresh {
            Refresh::Partial => Design::Partial,
            Refresh::Grey => Design::Grey,
            Refresh::Full | Refresh::Fast => Design::Full,
        });
        let waveform = update.waveform.cloned().or(design.map(|design| panel.design(design)));
        let mut registers = match &waveform {
            Some(waveform) => panel.registers_for(&waveform.registers, update.refresh),
            None => panel.own_registers(),
        };
        if waveform.is_none() && update.refresh == Refresh::Partial && panel.spec.inks.accent().is_some() {
            panel.prepare_partial(&mut registers);
        }
        let mut planner = Self { panel, update, design, waveform, registers, warnings: Vec::new() };
        planner.choose_vcom();
        planner
    }

    /// Each band of a one-bit controller's OTP holds a VCOM, which it loads as the refresh begins.
    fn takes_vcom(&self) -> bool {
        self.waveform.is_some() || self.panel.setup.chip.pixels != Pixels::Planes || self.panel.spec.full != Origin::Otp
    }

    fn choose_vcom(&mut self) {
        let chip = self.panel.setup.chip;
        let controller = self.panel.spec.controller;
        if let Some(code) = self.update.vcom {
            self.registers.set(op::VCOM_DC, [code]);
            if !self.takes_vcom() {
                self.warnings.push(
                    "the factory's waveform brings its own VCOM, so yours does not act in this refresh; \
                     to change that, read the waveform with `epd lut dump` and send it with `epd lut upload`"
                        .into(),
                );
            }
        } else if self.waveform.is_some() && self.registers.get(op::VCOM_DC).is_none() {
            // Tables say nothing of VCOM, and its reset value is only -0.1 V.
            let usual = chip.codes.map(|codes| codes.usual_vcom());
            usual.into_iter().for_each(|code| self.registers.set(op::VCOM_DC, [code]));
            let used = usual.map_or("its reset value".into(), |code| Vcom::describe(code, controller.vcom_volts(code)));
            self.warnings
                .push(format!("this panel's VCOM is not known, so it is {used}; `epd set-vcom` gives another"));
        }
    }

    fn configure(&self) -> Vec<Step> {
        // A floating border keeps its ink, and does not flash. The tables for greys have none that would whiten it.
        let floats = match self.update.refresh {
            Refresh::Partial => true,
            Refresh::Grey => self.waveform.is_some(),
            Refresh::Full | Refresh::Fast => false,
        };
        let mut steps = self.panel.wake(&self.registers, (!floats).then_some(self.update.border));
        steps.extend(self.waveform.iter().flat_map(|waveform| self.panel.send_tables(waveform)));
        steps
    }

    fn plan(self) -> Plan {
        let setup = &self.panel.setup;
        let mut wake = self.configure();
        // A given temperature makes the sensor's needless. No vendor's driver reads the sensor of two chips.
        let sense = (self.update.celsius.is_none() && self.panel.spec.second_chip.is_none())
            .then(|| inspect::powered_temperature(setup.chip));
        let forcing = self.forcing();
        let mut load = Vec::new();
        if setup.frame_before_power {
            if sense.is_some() {
                wake.extend(power::on());
                load.extend(power::off(Some(setup.chip)));
            }
            load.extend(forcing);
        } else if sense.is_none() && !setup.forces_when_powered {
            wake.extend(forcing);
            wake.extend(power::on());
        } else if forcing.is_empty() || setup.forces_when_powered {
            wake.extend(power::on());
            load.extend(forcing);
        } else {
            // The sensor runs only while the power is on, and this panel's vendor forces a temperature before that.
            wake.extend(power::on());
            load.extend(power::off(Some(setup.chip)));
            load.extend(forcing);
            load.extend(power::on());
        }
        load.extend(self.panel.write_planes(self.frame()));
        if setup.frame_before_power {
            load.extend(power::on());
        }
        load.extend(setup.powered_registers.iter().cloned().map(Step::Send));

        let duration = self.duration();
        let argument = setup.chip.takes_argument.then_some(setup.refresh_argument);
        let mut show = vec![Step::send(op::REFRESH, argument.as_slice()), Step::Wait(Wait::Work(duration))];
        show.extend(power::off(Some(setup.chip)));
        for register in &setup.after_refresh_registers {
            show.extend([Step::Send(register.clone()), Step::Pause(AFTER_LAST_SETTING)]);
        }
        Plan {
            wake,
            sense,
            load,
            ram: Vec::new(),
            show,
            design: self.design,
            takes_vcom: self.takes_vcom(),
            duration,
            warnings: self.warnings,
        }
    }

    fn duration(&self) -> Duration {
        const POWER_UP_AND_DOWN: Duration = Duration::from_millis(300);
        let usual = self.panel.spec.refresh_time;
        match (&self.waveform, self.update.refresh) {
            (Some(waveform), _) if self.design != Some(Design::Full) => {
                waveform.duration(self.panel.hertz_with(&self.registers)) + POWER_UP_AND_DOWN
            }
            (_, Refresh::Partial) => Duration::from_secs(1),
            (_, Refresh::Fast) => usual / 2,
            _ => usual,
        }
    }

    /// What makes the controller take another of the OTP's waveforms than its sensor would choose.
    fn forcing(&self) -> Vec<Step> {
        let UltraChipPanel { spec, setup } = self.panel;
        let (registers, celsius) = match self.update.refresh {
            Refresh::Fast if self.waveform.is_none() => (&setup.fast_registers[..], spec.fast_celsius),
            Refresh::Partial if self.waveform.is_none() => (&[][..], setup.partial_celsius),
            Refresh::Grey if self.waveform.is_none() => (&setup.grey_registers[..], spec.grey_celsius),
            _ => (&[][..], self.update.celsius),
        };
        let mut steps: Vec<_> = registers.iter().cloned().map(Step::Send).collect();
        steps.extend(celsius.into_iter().flat_map(|celsius| force_temperature(self.panel, celsius)));
        steps
    }

    /// RAM is lost in deep sleep, so every plane is written.
    fn frame(&self) -> Vec<Instruction> {
        let planes = self.update.planes;
        let registers = &self.registers;
        if self.panel.setup.chip.pixels != Pixels::Planes {
            return vec![Instruction::new(op::FIRST_PLANE, &planes.first[..])];
        }
        let (first, second) = if self.panel.spec.inks.accent().is_some() && self.update.refresh != Refresh::Partial {
            (registers.white_plane(&planes.first), registers.accent_plane(&planes.second))
        } else if self.update.refresh != Refresh::Grey {
            // A full refresh ends alike from any old picture, and the vendors give it a plain one.
            let white = vec![0xFF; planes.first.len()];
            (registers.white_plane(self.update.previous.unwrap_or(&white)), registers.white_plane(&planes.first))
        } else if let Some(waveform) = &self.waveform {
            // A row's number has its high bit in the first plane. The OTP's levels have it in the second.
            let rows = planes::renumbered(planes, waveform.rows_by_shade());
            (registers.white_plane(&rows.second), registers.white_plane(&rows.first))
        } else {
            (registers.white_plane(&planes.first), registers.white_plane(&planes.second))
        };
        vec![Instruction::new(op::FIRST_PLANE, first), Instruction::new(op::SECOND_PLANE, second)]
    }
}

fn force_temperature(panel: &UltraChipPanel, celsius: i8) -> Vec<Step> {
    const TEMPERATURE_FROM_REGISTER: u8 = 0x02;
    let cascade = panel.setup.register(op::CASCADE).map_or(0, |value| value[0]) | TEMPERATURE_FROM_REGISTER;
    let forcing = panel.setup.chip.forcing;
    let register = if forcing == Some(Forcing::OneBit) { op::FORCE_TEMPERATURE } else { op::FORCE_COLOUR_TEMPERATURE };
    let mut steps = vec![Step::send(op::CASCADE, [cascade]), Step::send(register, [celsius.cast_unsigned()])];
    if forcing == Some(Forcing::ColourThenLoad) {
        steps.extend([Step::send(op::LOAD_WAVEFORM, [0x00]), Step::Wait(Wait::Brief)]);
    }
    steps
}
