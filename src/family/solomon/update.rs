//! Plans a refresh.

use std::time::Duration;

use super::command::{Border, Command, DUMMY_LINES, LINE_TIME, SOURCE_VOLTAGES, VCOM, stage};
use super::sequence::{self, ROOM_CELSIUS, SolomonPanel};
use super::{inspect, lut};
use crate::family::abilities::HostWaveforms;
use crate::family::plan::{Plan, Update};
use crate::family::planes::{self, Planes};
use crate::frame::{Frame, Ink};
use crate::panel::{Origin, Refresh, Sensor};
use crate::step::{Step, Wait};
use crate::waveform::{Design, Layout, RowMode, Waveform};

const POWER_DOWN: u8 = stage::ANALOG_OFF | stage::CLOCK_OFF;
const POWERED_DISPLAY: u8 = stage::CLOCK_ON | stage::ANALOG_ON | stage::DISPLAY | POWER_DOWN;

/// The first plane has 1 for white and the second 1 for the accent ink. With greys they are the
/// low and the high bit of the level.
pub(super) fn pack(frame: &Frame, refresh: Refresh) -> Planes {
    if refresh == Refresh::Grey {
        return planes::grey_levels(frame);
    }
    // The accent ink sets both bits, because some waveforms leave the row for "red and black" empty.
    Planes { first: planes::white(frame), second: planes::accent(frame) }
}

/// Wakes and configures the controller, and loads the waveform and the voltages as a full refresh would.
pub(super) fn load_without_a_frame(
    panel: &SolomonPanel,
    waveform: Option<&Waveform>,
    vcom: Option<u8>,
    sensor: Sensor,
) -> Vec<Step> {
    let no_frame = Planes::default();
    let planner = SolomonPlanner::new(panel, Update { waveform, vcom, sensor, ..Update::plain(&no_frame) });
    [planner.wake(), planner.load()].concat()
}

/// One refresh of one panel.
pub(super) struct SolomonPlanner<'a> {
    panel: &'a SolomonPanel,
    update: Update<'a>,
    /// The design of ours that drives it, if one does.
    design: Option<Design>,
    /// That design or the user's waveform, unless the factory's drives it.
    waveform: Option<Waveform>,
}

impl<'a> SolomonPlanner<'a> {
    pub fn new(panel: &'a SolomonPanel, update: Update<'a>) -> Self {
        let spec = &panel.spec;
        let design = match update.refresh {
            _ if update.waveform.is_some() => None,
            Refresh::Grey => (spec.grey != Some(Origin::Otp)).then_some(Design::Grey),
            Refresh::Partial => (spec.partial == Some(Origin::Host)).then_some(Design::Partial),
            Refresh::Full | Refresh::Fast => (spec.full == Origin::Host).then_some(Design::Full),
        };
        let ours = design.map(|design| lut::built_in(design, panel.setup.chip.layout, spec.frames_of(design)));
        Self { panel, update, design, waveform: update.waveform.cloned().or(ours) }
    }

    pub fn plan(&self) -> Plan {
        let Planes { first, second } = match self.update.refresh {
            Refresh::Grey => planes::renumbered(self.update.planes, self.rows_by_shade()),
            _ => self.update.planes.clone(),
        };
        let needs_second = matches!(self.update.refresh, Refresh::Partial | Refresh::Grey);
        let second = self.update.previous.map_or(second, <[u8]>::to_vec);
        let (ram, show) = match (self.panel.setup.chip.second_plane, needs_second) {
            (true, _) => (vec![first, second], self.display()),
            (false, false) => (vec![first], self.display()),
            (false, true) => (vec![second], self.display_through_hidden_bank(first)),
        };
        let sense = self.reads_sensor().then(|| inspect::temperature(Some(self.panel.setup.chip), self.update.sensor));
        // Reading the sensor loads the factory's full waveform too.
        let is_loaded = sense.is_some() && self.forced_celsius().is_none() && !self.is_factory_partial();
        let mut load = if is_loaded || self.loads_as_it_shows() { self.overrides() } else { self.load() };
        load.extend(self.panel.write(&ram));
        Plan {
            wake: self.wake(),
            sense,
            load,
            ram,
            show,
            design: self.design,
            takes_vcom: true,
            duration: self.duration(),
            warnings: Vec::new(),
        }
    }

    fn wake(&self) -> Vec<Step> {
        let mut steps = self.panel.wake_and_configure();
        steps.push(Command::Border(self.border()).into());
        steps.extend(self.ram_options().map(Step::from));
        steps
    }

    /// Loads the waveform and the voltages.
    fn load(&self) -> Vec<Step> {
        let mut steps = Vec::new();
        if self.panel.spec.full == Origin::Otp {
            let mode = if self.is_factory_partial() { stage::MODE_2 } else { 0 };
            steps.extend(match self.forced_celsius() {
                Some(celsius) => sequence::load_for(celsius, mode),
                None => sequence::load_for_sensor(self.update.sensor, mode),
            });
        }
        steps.extend(self.overrides());
        steps
    }

    fn reads_sensor(&self) -> bool {
        let matters = self.panel.spec.full == Origin::Otp || self.update.sensor == Sensor::External;
        matters && self.has_sensor() && self.update.celsius.is_none()
    }

    /// Vendors load and show a partial, a grey or a cascade's waveform in one activation. An override must come between the two.
    fn loads_as_it_shows(&self) -> bool {
        (self.is_factory_partial() || self.is_factory_grey() || self.panel.is_cascade()) && self.overrides().is_empty()
    }

    fn is_factory_partial(&self) -> bool {
        self.update.refresh == Refresh::Partial && self.waveform.is_none()
    }

    fn is_factory_grey(&self) -> bool {
        self.update.refresh == Refresh::Grey && self.waveform.is_none()
    }

    /// The row of the LUT for each level of grey, from black. The factory's greys count from white.
    fn rows_by_shade(&self) -> [usize; 4] {
        self.waveform.as_ref().map_or([3, 2, 1, 0], Waveform::rows_by_shade)
    }

    fn display(&self) -> Vec<Step> {
        let stages = POWERED_DISPLAY | self.mode();
        let wait = Wait::Work(self.duration());
        if self.panel.setup.chip.keeps_reset_sequence {
            return vec![Command::Activate.into(), Step::Wait(wait)];
        }
        if !self.loads_as_it_shows() {
            return sequence::activate(stages, wait).into();
        }
        let Some(celsius) = self.forced_celsius() else {
            return sequence::activate(stages | stage::LOAD_OTP | stage::READ_SENSOR, wait).into();
        };
        let mut steps = vec![Command::Temperature(celsius).into()];
        if !self.is_factory_partial() {
            steps.extend(sequence::activate(stages | stage::LOAD_OTP, wait));
            return steps;
        }
        // With a given temperature, GxEPD2 powers down in an activation of its own.
        steps.extend(sequence::activate(stages & !POWER_DOWN | stage::LOAD_OTP, wait));
        steps.extend(sequence::activate(stage::CLOCK_ON | POWER_DOWN, Wait::Brief));
        steps
    }

    /// The bank with the old frame is lost in deep sleep and cannot be written. A refresh that
    /// drives nothing swaps the old frame into it.
    fn display_through_hidden_bank(&self, first: Vec<u8>) -> Vec<Step> {
        let still = lut::built_in(Design::Still, self.panel.setup.chip.layout, None);
        let mut steps = vec![Command::Lut(still.lut()).into()];
        steps.extend(sequence::activate(POWERED_DISPLAY, Wait::Unknown(self.duration())));
        steps.extend(self.overrides());
        steps.extend(self.panel.write(&[first]));
        steps.extend(self.display());
        steps
    }

    fn has_sensor(&self) -> bool {
        self.panel.setup.chip.sensor || self.update.sensor == Sensor::External
    }

    /// The temperature that picks the factory waveform; `None` leaves it to the sensor.
    fn forced_celsius(&self) -> Option<i8> {
        match self.update.refresh {
            Refresh::Fast if self.panel.spec.fast_celsius.is_some() => self.panel.spec.fast_celsius,
            Refresh::Grey if self.is_factory_grey() => self.panel.spec.grey_celsius,
            _ if self.has_sensor() => self.update.celsius,
            _ => self.update.celsius.or(Some(ROOM_CELSIUS)),
        }
    }

    fn border(&self) -> Border {
        let chip = self.panel.setup.chip;
        let refresh = self.update.refresh;
        let row = match self.update.border {
            Ink::Black if refresh == Refresh::Grey && !self.is_factory_grey() => self.rows_by_shade()[0] as u8,
            Ink::White if refresh == Refresh::Grey && !self.is_factory_grey() => self.rows_by_shade()[3] as u8,
            Ink::Black => 0,
            Ink::White if !chip.border_by_transition => 1,
            _ => 3,
        };
        match refresh {
            _ if chip.border_by_transition => Border::Transition { row },
            Refresh::Partial => Border::Still,
            _ => Border::Row { row, also_during_red: chip.border_follow_bit },
        }
    }

    /// Left alone where nothing needs it, since factory code in the OTP may have set it.
    fn ram_options(&self) -> Option<Command<'static>> {
        let SolomonPanel { spec, setup } = self.panel;
        let bypass_bytes = setup.chip.bypass_bytes.filter(|_| spec.inks.accent().is_none() && !self.panel.is_cascade());
        let mask_second_plane = bypass_bytes.is_some() && matches!(self.update.refresh, Refresh::Full | Refresh::Fast);
        let length = if setup.starts_at_s8 { 2 } else { bypass_bytes? };
        Some(Command::RamOptions { mask_second_plane, start_at_s8: setup.starts_at_s8, length })
    }

    /// What must follow a load from the OTP, which would overwrite it.
    fn overrides(&self) -> Vec<Step> {
        let mut steps = Vec::new();
        let mut registers =
            self.panel.registers(if self.waveform.is_some() { self.update.refresh } else { Refresh::Full });
        // The panel's own timing is sent as it is configured, and no load overwrites it.
        registers.retain(|opcode, _| ![DUMMY_LINES, LINE_TIME].contains(opcode));
        if let Some(waveform) = &self.waveform {
            steps.push(Command::Lut(waveform.lut()).into());
            registers.extend(waveform.registers.clone());
        } else {
            registers.remove(&SOURCE_VOLTAGES);
        }
        // SSD1607 and SSD1608 encode their voltages differently, and reset to the 15 V that our designs balance at.
        if self.design.is_some() && self.panel.setup.chip.layout != Layout::Bytes30 {
            registers.entry(SOURCE_VOLTAGES).or_insert(lut::voltages::DEFAULT_SOURCE.into());
        }
        registers.extend(self.update.vcom.map(|code| (VCOM, vec![code])));
        steps.extend(lut::REGISTERS.iter().filter_map(|opcode| Some(Step::send(*opcode, registers.remove(opcode)?))));
        steps
    }

    fn mode(&self) -> u8 {
        let mode_2 = match &self.waveform {
            Some(waveform) if waveform.layout() == Layout::Bytes227 => waveform.row_mode() == RowMode::Transitions,
            Some(waveform) if waveform.layout() == Layout::Bytes30 => false,
            _ => self.update.refresh == Refresh::Partial,
        };
        if mode_2 { stage::MODE_2 } else { 0 }
    }

    /// About how long the refresh takes.
    fn duration(&self) -> Duration {
        const POWER_UP_AND_DOWN: Duration = Duration::from_millis(300);
        let spec = &self.panel.spec;
        match (&self.waveform, self.update.refresh) {
            (Some(waveform), _) => waveform.duration(self.panel.frame_rate(waveform)) + POWER_UP_AND_DOWN,
            (None, Refresh::Partial) => Duration::from_secs(1),
            (None, Refresh::Fast) => spec.refresh_time / 2,
            (None, _) => spec.refresh_time,
        }
    }
}
