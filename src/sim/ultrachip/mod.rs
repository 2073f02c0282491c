//! An UltraChip controller, or one of its kin. Where the sources disagree it takes the harsher reading.

mod ink;
mod otp;
mod twin;

use std::collections::HashMap;
use std::time::Duration;

use super::model::{Activity, ControllerModel, Fixture};
use super::objection::{Result, objection, require};
use super::options::Fault;
use crate::family::ultrachip::chip::{KnownReads, Pixels, UcChip};
use crate::panel::{Controller, SecondChip};
use crate::transport::Chips;

const BRIEF_WORK: Duration = Duration::from_millis(2);
const POWER_SWITCH: Duration = Duration::from_millis(40);
/// GxEPD2 gives this figure for a 3-inch panel with four inks.
const SLOW_POWER_ON: Duration = Duration::from_millis(574);
/// The colour controllers stay at work for this long after a reset.
const SLOW_RECOVERY: Duration = Duration::from_millis(32);

const SOLOMON_PROBES: [u8; 4] = [0x12, 0x2F, 0x22, 0x20];

const SENSED_VCOM: u8 = 0x22;

pub(super) struct UltraChipModel {
    kind: &'static UcChip,
    fixture: Fixture,
    activity: Activity,
    /// The data last sent with each command, the planes among them.
    registers: HashMap<u8, Vec<u8>>,
    /// The command that is being sent, and its data so far.
    opcode: Option<u8>,
    incoming: Vec<u8>,
    answered: usize,
    power_on: bool,
    otp: Vec<u8>,
    /// The chips that listen, and those that heard the command that is being sent.
    chosen: Chips,
    hearing: Chips,
    /// The planes of a second chip.
    second_planes: HashMap<u8, Vec<u8>>,
}

impl UltraChipModel {
    pub fn new(controller: Controller, fixture: Fixture) -> Result<Self> {
        let kind = UcChip::of(controller).ok_or_else(|| objection("this controller is of another family"))?;
        let activity = Activity::new(&fixture.options);
        let registers = HashMap::new();
        Ok(Self {
            otp: otp::image(kind, &fixture.panel),
            kind,
            fixture,
            activity,
            registers,
            opcode: None,
            incoming: Vec::new(),
            answered: 0,
            power_on: false,
            chosen: Chips::Both,
            hearing: Chips::Both,
            second_planes: HashMap::new(),
        })
    }

    fn register(&self, opcode: u8) -> &[u8] {
        self.registers.get(&opcode).map_or(&[], Vec::as_slice)
    }

    fn has_planes(&self) -> bool {
        self.kind.pixels == Pixels::Planes
    }

    fn switch_power(&mut self, on: bool) {
        let options = &self.fixture.options;
        let time = match on {
            true if options.has(Fault::NoHv) => Duration::MAX,
            true if options.has(Fault::SlowPowerOn) => SLOW_POWER_ON,
            _ => POWER_SWITCH,
        };
        if on != self.power_on {
            self.activity.work_for(time);
        }
        self.activity.rests_at_working_level = !on && options.has(Fault::RestsLowAfterOff);
        self.power_on = on;
    }

    fn refresh(&mut self) -> Result<()> {
        require(self.power_on, || "a refresh was started with the power off".into())?;
        self.drive_glass()?;
        self.activity.begin_refresh(&self.fixture.options);
        Ok(())
    }

    fn otp_opcode(&self) -> Option<u8> {
        match self.kind.reads {
            KnownReads::StatusAndOtp => Some(0xA2),
            KnownReads::Otp => Some(0x92),
            KnownReads::Status | KnownReads::Neither => None,
        }
    }
}

impl ControllerModel for UltraChipModel {
    fn activity(&self) -> &Activity {
        &self.activity
    }

    fn activity_mut(&mut self) -> &mut Activity {
        &mut self.activity
    }

    fn busy_is_high(&self) -> bool {
        false
    }

    fn shortest_period(&self, is_answering: bool) -> Duration {
        match self.kind.read_hertz {
            _ if !is_answering => Duration::from_nanos(100),
            2_500_000.. => Duration::from_nanos(150),
            slow => Duration::from_secs(1) / slow,
        }
    }

    fn select(&mut self, chips: Chips) {
        self.chosen = chips;
    }

    fn hardware_reset(&mut self) -> Result<()> {
        self.chosen = Chips::Both;
        self.second_planes = HashMap::new();
        self.registers = HashMap::new();
        self.opcode = None;
        self.power_on = false;
        self.activity.reset(if self.kind.has_slow_reset { SLOW_RECOVERY } else { BRIEF_WORK }, &self.fixture.options)
    }

    fn command(&mut self, opcode: u8) -> Result<()> {
        let data = std::mem::take(&mut self.incoming);
        if let Some(last) = self.opcode.take() {
            require(last != 0x12 || !self.kind.takes_argument || !data.is_empty(), || {
                "12 was sent without its byte".into()
            })?;
            if self.hearing.has_second() && matches!(last, 0x10 | 0x13) && self.fixture.panel.second_chip.is_some() {
                self.second_planes.insert(last, data.clone());
            }
            if self.hearing.has_first() {
                self.registers.insert(last, data);
            }
        }
        self.hearing = self.chosen;
        require(self.hearing == Chips::Both || !matches!(opcode, 0x02 | 0x04 | 0x07 | 0x12), || {
            format!("command {opcode:02X} was sent to only one of two chips")
        })?;
        self.answered = 0;
        let burns = matches!(opcode, 0xA0 | 0xA1) || (matches!(opcode, 0x90 | 0x91) && !self.has_planes());
        require(!burns, || format!("command {opcode:02X} burns the OTP"))?;
        require(!self.activity.asleep, || format!("command {opcode:02X} was sent in deep sleep"))?;
        // A host cannot tell this controller's reset from a Solomon's rest without a command, which is lost.
        if self.activity.is_busy()
            && self.fixture.options.has(Fault::BlipAfterReset)
            && SOLOMON_PROBES.contains(&opcode)
        {
            return Ok(());
        }
        require(!self.activity.is_busy() || matches!(opcode, 0x70 | 0x71 | 0x81), || {
            format!("command {opcode:02X} was sent while BUSY was low")
        })?;
        self.opcode = Some(opcode);
        match opcode {
            0x02 | 0x04 => self.switch_power(opcode == 0x04),
            0x12 if !self.kind.takes_argument => self.refresh()?,
            0x51 if self.kind.tests_supply_powered && !self.power_on => {}
            0x40 | 0x51 => self.activity.work_for(BRIEF_WORK),
            _ => {}
        }
        Ok(())
    }

    fn data(&mut self, byte: u8) -> Result<()> {
        self.incoming.push(byte);
        if self.incoming.len() > 1 {
            return Ok(());
        }
        match self.opcode {
            Some(0x00) if byte & 1 == 0 => (self.registers, self.power_on) = (HashMap::new(), false),
            Some(0x07) if byte == 0xA5 => {
                require(!self.power_on, || "deep sleep was entered with the power on".into())?;
                self.activity.asleep = true;
            }
            Some(0x12) if self.kind.takes_argument => self.refresh()?,
            Some(0x80) if byte & 1 == 1 => {
                require(self.power_on, || "VCOM was sensed with the power off".into())?;
                self.activity.work_for(self.fixture.options.refresh_time());
                self.registers.insert(0x81, vec![SENSED_VCOM]);
            }
            Some(0xA2) if self.fixture.panel.second_chip == Some(SecondChip::Command) => {
                self.chosen = [Chips::Both, Chips::First, Chips::Second, Chips::Both][usize::from(byte & 3)];
            }
            Some(0x65) => require(byte & 1 == 0, || "65 01 opens the waveform flash".into())?,
            _ => {}
        }
        Ok(())
    }

    fn show_ram(&mut self) -> Result<()> {
        let before = self.registers.clone();
        self.forgive();
        let outcome = self.drive_glass();
        self.registers = before;
        outcome
    }

    fn has_answer(&self) -> bool {
        match self.opcode {
            Some(0x40 | 0x51 | 0x70 | 0x81) => true,
            Some(0x71) => matches!(self.kind.reads, KnownReads::StatusAndOtp | KnownReads::Status),
            opcode => opcode.is_some() && opcode == self.otp_opcode(),
        }
    }

    fn answer(&mut self) -> u8 {
        let at = self.answered;
        self.answered += 1;
        let bytes = match self.opcode {
            // Halves of a degree, and only with the power on.
            Some(0x40) if self.power_on => (((2.0 * self.fixture.options.celsius).round() as i16) << 7).to_be_bytes()
                [..self.kind.temperature_bytes]
                .to_vec(),
            Some(0x40) => vec![0; 2],
            Some(0x51) if self.kind.tests_supply_powered && !self.power_on => vec![0],
            Some(0x81) => self.register(0x81).to_vec(),
            Some(0x51) => vec![u8::from(!self.fixture.options.has(Fault::LowVci))],
            // Only the controllers whose OTP can be read have a revision of one byte.
            Some(0x70) if self.kind.revision.is_empty() && self.otp_opcode() == Some(0xA2) => vec![0x01],
            Some(0x70) if self.kind.revision.is_empty() => vec![0x01, 0x00],
            Some(0x70) => self.kind.revision.iter().map(|byte| byte.unwrap_or(0x00)).collect(),
            Some(0x71) => vec![0x10 | 2 << u8::from(self.power_on) | u8::from(!self.activity.is_busy())],
            // A dummy byte comes first.
            _ if at == 0 => vec![0x00],
            _ => return self.otp.get(at - 1).copied().unwrap_or(0xFF),
        };
        bytes.get(at).copied().unwrap_or(0xFF)
    }
}
