//! Plans a refresh.

use std::time::Duration;

use super::command::{Border, Command, stage};
use super::setup::{self, ROOM_CELSIUS};
use super::step::{Step, Wait};
use crate::frame::Ink;
use crate::panel::{Origin, Refresh, Spec};
use crate::waveform::{Design, Layout, RowMode, Waveform};

/// Everything that decides a refresh.
pub struct Update<'a> {
    pub panel: &'a Spec,
    pub refresh: Refresh,
    pub planes: &'a [Vec<u8>; 2],
    /// The first plane of what the glass shows, which a partial refresh starts from.
    pub previous: Option<&'a [u8]>,
    pub border: Ink,
    pub celsius: Option<i8>,
    /// A user's waveform, in place of the panel's.
    pub waveform: Option<&'a Waveform>,
    /// A user's VCOM, in place of any other.
    pub vcom: Option<u8>,
}

/// A refresh in two parts, so that RAM can be checked between them.
pub struct Plan {
    /// Leaves the glass alone.
    pub prepare: Vec<Step>,
    /// What RAM then holds.
    pub ram: Vec<Vec<u8>>,
    /// Changes the glass, and ends with the analog supply off.
    pub show: Vec<Step>,
}

const POWERED_DISPLAY: u8 = stage::CLOCK_ON | stage::ANALOG_ON | stage::DISPLAY | stage::ANALOG_OFF | stage::CLOCK_OFF;

impl<'a> Update<'a> {
    /// A full refresh with nothing overridden.
    pub fn plain(panel: &'a Spec, planes: &'a [Vec<u8>; 2]) -> Self {
        let (refresh, border) = (Refresh::Full, Ink::White);
        Self { panel, refresh, planes, previous: None, border, celsius: None, waveform: None, vcom: None }
    }

    /// The design of ours that drives this refresh, if one does.
    pub fn design(&self) -> Option<Design> {
        match self.refresh {
            _ if self.waveform.is_some() => None,
            Refresh::Grey => Some(Design::Grey),
            Refresh::Partial => (self.panel.partial == Some(Origin::Host)).then_some(Design::Partial),
            Refresh::Full | Refresh::Fast => (self.panel.full == Origin::Host).then_some(Design::Full),
        }
    }

    fn host_waveform(&self) -> Option<Waveform> {
        self.waveform.cloned().or_else(|| Some(self.design()?.waveform(self.panel.controller.layout)))
    }

    /// Wakes and configures the controller, and loads the waveform and voltages.
    pub fn load(&self) -> Vec<Step> {
        let mut steps = setup::configure(self.panel);
        steps.push(Command::Border(self.border()).into());
        steps.extend(self.ram_options().map(Step::from));
        if self.panel.full == Origin::Otp {
            let factory_partial = self.refresh == Refresh::Partial && self.host_waveform().is_none();
            steps.extend(setup::load_otp(self.waveform_celsius(), if factory_partial { stage::MODE_2 } else { 0 }));
        }
        steps.extend(self.overrides());
        steps
    }

    pub fn plan(&self) -> Plan {
        let (panel, [first, second]) = (self.panel, self.planes);
        let refresh = setup::activate(POWERED_DISPLAY | self.mode(), Wait::Work(self.duration()));
        let ram = match (panel.controller.second_plane, self.previous) {
            (true, previous) => vec![first.clone(), previous.unwrap_or(second).to_vec()],
            (false, None) => vec![first.clone()],
            (false, Some(previous)) => return self.plan_through_hidden_bank(previous, &refresh),
        };
        Plan { prepare: [self.load(), setup::write(panel, &ram)].concat(), ram, show: refresh.to_vec() }
    }

    /// The bank with the old frame is lost in deep sleep and cannot be written. A refresh that
    /// drives nothing swaps the old frame into it.
    fn plan_through_hidden_bank(&self, previous: &[u8], refresh: &[Step]) -> Plan {
        let (panel, ram) = (self.panel, vec![previous.to_vec()]);
        let still = Design::Still.waveform(panel.controller.layout);
        let show = [
            &[Command::Lut(still.lut()).into()],
            &setup::activate(POWERED_DISPLAY, Wait::Unknown(self.duration()))[..],
            &self.overrides(),
            &setup::write(panel, &self.planes[..1]),
            refresh,
        ];
        Plan { prepare: [self.load(), setup::write(panel, &ram)].concat(), ram, show: show.concat() }
    }

    /// The temperature that picks the factory waveform; `None` leaves it to the sensor.
    fn waveform_celsius(&self) -> Option<i8> {
        match self.refresh {
            Refresh::Fast => self.panel.fast_celsius,
            _ => self.celsius.or((!self.panel.controller.sensor).then_some(ROOM_CELSIUS)),
        }
    }

    fn border(&self) -> Border {
        let controller = self.panel.controller;
        let row = match self.border {
            Ink::Black => 0,
            Ink::White if controller.second_plane && self.refresh != Refresh::Grey => 1,
            _ => 3,
        };
        match self.refresh {
            _ if !controller.second_plane => Border::Transition { row },
            Refresh::Partial => Border::Still,
            _ => Border::Row { row, also_during_red: controller.border_follow_bit },
        }
    }

    /// Left alone where nothing needs it, since factory code in the OTP may have set it.
    fn ram_options(&self) -> Option<Command<'static>> {
        let (panel, start_at_s8) = (self.panel, self.panel.starts_at_s8);
        let bypass_bytes = panel.controller.bypass_bytes.filter(|_| panel.inks.red.is_none());
        let mask_second_plane = bypass_bytes.is_some() && matches!(self.refresh, Refresh::Full | Refresh::Fast);
        let length = if start_at_s8 { 2 } else { bypass_bytes? };
        Some(Command::RamOptions { mask_second_plane, start_at_s8, length })
    }

    fn overrides(&self) -> Vec<Step> {
        let waveform = self.host_waveform();
        let trailer = waveform.as_ref().and_then(Waveform::trailer);
        let mut commands: Vec<_> = waveform.iter().map(|waveform| Command::Lut(waveform.lut())).collect();
        if let Some(trailer) = trailer {
            commands.extend(trailer.end_option.map(Command::EndOption));
            commands.extend([Command::GateVoltage(trailer.gate), Command::SourceVoltages(trailer.source)]);
            commands.extend(Command::frame_timing(trailer.timing));
        } else if self.design().is_some() {
            commands.extend(Design::source_voltages(self.panel.controller.layout).map(Command::SourceVoltages));
        }
        commands.extend(self.vcom.or(trailer.and_then(|trailer| trailer.vcom)).or(self.panel.vcom).map(Command::Vcom));
        commands.into_iter().map(Step::from).collect()
    }

    fn mode(&self) -> u8 {
        let mode_2 = match self.host_waveform().map(|waveform| (waveform.layout(), waveform.row_mode())) {
            Some((Layout::Bytes227, rows)) => rows == RowMode::Transitions,
            Some((Layout::Bytes30, _)) => false,
            _ => self.refresh == Refresh::Partial,
        };
        if mode_2 { stage::MODE_2 } else { 0 }
    }

    /// About how long the refresh takes.
    fn duration(&self) -> Duration {
        const POWER_UP_AND_DOWN: Duration = Duration::from_millis(300);
        match (self.host_waveform(), self.refresh) {
            (Some(waveform), _) => waveform.duration(Some(self.panel.scan())) + POWER_UP_AND_DOWN,
            (None, Refresh::Partial) => Duration::from_secs(1),
            (None, Refresh::Fast) => self.panel.refresh_time / 2,
            (None, _) => self.panel.refresh_time,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::step::notation;
    use super::*;
    use crate::{Frame, Panel};

    fn planned(name: &str, change: impl FnOnce(Update) -> Plan) -> String {
        let panel = Panel::find(name).unwrap();
        let planes = Frame::from_fn(panel.width(), panel.height(), |_, _| Ink::White).planes(false);
        let plan = change(Update::plain(panel.spec(), &planes));
        notation(&[plan.prepare, plan.show].concat())
    }

    fn plain(name: &str) -> String {
        planned(name, |update| update.plan())
    }

    #[test]
    fn the_midas_panels_get_a_host_temperature_and_their_own_frame_rate() {
        assert_eq!(
            plain("1in54-rbw"),
            "reset; B; 12; B; 74 54; 7E 3B; 01 97 00 00; 3A 11; 3B 0D; 11 03; 44 00 12; 45 00 00 97 00; 3C 01; \
             1A 19 00; 22 91; 20; B; 4E 00; 4F 00 00; 24 <2888 bytes>; 4E 00; 4F 00 00; 26 <2888 bytes>; 22 C7; 20; B"
        );
        assert!(plain("2in1-rbw").contains("01 D3 00 00; 3A 0F; 3B 0C; 11 03; 44 00 0C; 45 00 00 D3 00"));
    }

    #[test]
    fn the_seengreat_panel_starts_at_source_8_with_no_offset() {
        assert_eq!(
            plain("2in13-rbw"),
            "reset; B; 12; B; 01 F9 00 00; 11 03; 44 00 0F; 45 00 00 F9 00; 3C 05; 21 00 80; 18 80; 22 B1; 20; B; \
             4E 00; 4F 00 00; 24 <4000 bytes>; 4E 00; 4F 00 00; 26 <4000 bytes>; 22 C7; 20; B"
        );
    }

    #[test]
    fn the_write_only_panel_gets_our_waveform_and_one_plane() {
        let lut = format!("66 99 66 99 {}FF FF 02{}", "00 ".repeat(16), " 00".repeat(7));
        assert_eq!(
            plain("1in54-bw"),
            format!(
                "reset; B; 12; B; 01 C7 00 00; 0C D7 D6 9D; 3A 1A; 3B 08; 11 03; 44 00 18; 45 00 00 C7 00; 3C 33; \
                 32 {lut}; 2C A8; 4E 00; 4F 00 00; 24 <5000 bytes>; 22 C7; 20; B"
            )
        );
    }

    #[test]
    fn the_large_panel_masks_its_second_plane_unless_it_holds_the_old_frame() {
        assert!(plain("4in2-bw").contains("74 54; 7E 3B; 01 2B 01 00; 11 03; 44 00 31; 45 00 00 2B 01; 3C 01; 21 40;"));
        let partial = planned("4in2-bw-ssd1683", |update| {
            Update { refresh: Refresh::Partial, previous: Some(&update.planes[0]), ..update }.plan()
        });
        assert!(
            partial.contains("3C 80; 21 00 00; 18 80; 22 B9; 20; B;") && partial.ends_with("22 CF; 20; B"),
            "{partial}"
        );
    }

    #[test]
    fn a_trailer_goes_to_its_registers_after_the_load_and_a_given_vcom_beats_it() {
        let bytes = [Design::Full.waveform(Layout::Bytes153).lut(), &[0x22, 0x17, 0x41, 0x00, 0x32, 0x36]].concat();
        let waveform = Waveform::from_bytes(&bytes).unwrap();
        for (vcom, sent) in [(None, "2C 36;"), (Some(0x28), "2C 28;")] {
            let steps =
                planned("2in9-bw-ssd1680", |update| Update { waveform: Some(&waveform), vcom, ..update }.plan());
            let (_, after_load) = steps.split_once("22 B1; 20; B; 32 ").unwrap();
            assert!(after_load.contains(&format!("; 3F 22; 03 17; 04 41 00 32; {sent}")), "{steps}");
        }
    }

    #[test]
    fn temperatures_below_zero_are_twos_complement() {
        assert!(
            planned("2in13-rbw", |update| Update { celsius: Some(-5), ..update }.plan()).contains("1A FB 00; 22 91")
        );
    }
}
