//! The proof and the shutdown, against scripted controllers.

use std::sync::Arc;
use std::time::Duration;

use super::*;
use crate::error::{Error, ErrorKind};
use crate::step::{Instruction, Step, Wait};
use crate::store::Store;
use crate::transport::{Bus, BusyReading, Clock, PinLevel, Reads, Signal};

/// A transport with a controller behind it that finishes all work at once.
struct Scripted {
    idle: PinLevel,
    shows_reset: bool,
    /// The opcodes that BUSY shows work for.
    shows: &'static [u8],
    /// The one read that it answers, and the byte that it gives.
    answers: Option<(u8, u8)>,
    has_worked: bool,
    /// An opcode that arrives and starts long work, though the transport reports a failure.
    fails_on: Option<u8>,
    /// For how many more looks BUSY shows that work.
    busy_looks: u32,
    heard: Vec<String>,
}

impl Scripted {
    fn new(idle: PinLevel, shows_reset: bool, shows: &'static [u8], answers: Option<(u8, u8)>) -> Self {
        Self { idle, shows_reset, shows, answers, has_worked: false, fails_on: None, busy_looks: 0, heard: Vec::new() }
    }

    /// Runs a job that sends nothing, and says whether the panel is on record as awake afterwards.
    fn run_empty_job(&mut self, panel: &str, bus: Bus) -> (Result<()>, bool) {
        self.run_job(panel, bus, |_| Ok(()))
    }

    fn run_job(&mut self, panel: &str, bus: Bus, work: impl FnOnce(&mut Session) -> Result<()>) -> (Result<()>, bool) {
        let folder = tempfile::tempdir().unwrap();
        let store = Store::new(folder.path(), "test", None);
        let claim = store.claim().unwrap().unwrap();
        claim.mark_awake();
        let panel = Panel::find(panel).unwrap();
        let settings = Settings { bus, ..Settings::default() };
        let outcome =
            run(self, claim, Some(&panel), panel.spec.reset_pulse, &settings, &mut Observer::new(Arc::default()), work);
        (outcome, store.claim().unwrap().unwrap().is_awake())
    }
}

impl Transport for Scripted {
    fn set_clocks(&mut self, _: u32, _: u32) {}

    fn reset(&mut self, _: Duration) -> Result<()> {
        self.heard.push("reset".into());
        self.has_worked = self.shows_reset;
        Ok(())
    }

    fn write(&mut self, _: crate::transport::Chips, opcode: u8, data: &[u8]) -> Result<()> {
        self.heard.push(Instruction::new(opcode, data).to_string());
        self.has_worked |= self.shows.contains(&opcode);
        if self.fails_on == Some(opcode) {
            self.busy_looks = 20;
            return Err(Error::new(ErrorKind::Bridge, "the transfer timed out"));
        }
        Ok(())
    }

    fn read(&mut self, opcode: Option<u8>, length: usize) -> Result<Vec<u8>> {
        self.heard.push(format!("read {:02X}", opcode.unwrap()));
        let answer = self.answers.filter(|(answered, _)| Some(*answered) == opcode);
        Ok(vec![answer.map_or(0xFF, |(_, byte)| byte); length])
    }

    fn look_at_busy(&mut self) -> Result<BusyReading> {
        if self.busy_looks > 0 {
            self.busy_looks -= 1;
            return Ok(BusyReading { level: self.idle.opposite(), has_changed: false });
        }
        Ok(BusyReading { level: self.idle, has_changed: std::mem::take(&mut self.has_worked) })
    }

    fn pause(&mut self, _: Duration) -> Result<()> {
        Ok(())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }

    fn cut_power(&mut self) -> Result<()> {
        self.heard.push("PWR low".into());
        Ok(())
    }

    fn clock(&self) -> Clock {
        Clock::new_virtual()
    }

    fn reads(&self) -> Reads {
        Reads::IfWired("wire it")
    }

    fn undriven_level(&self) -> PinLevel {
        PinLevel::High
    }

    fn pin_name(&self, signal: Signal) -> String {
        format!("{signal:?}")
    }
}

const SOLOMON: &str = "2in13-rbw";
const ULTRACHIP: &str = "7in5-bw-uc8179";

#[test]
fn any_one_sign_proves_the_bus() {
    use PinLevel::{High, Low};
    for (panel, mut controller, last) in [
        (SOLOMON, Scripted::new(Low, false, &[0x12], None), "10 01"),
        (SOLOMON, Scripted::new(Low, false, &[], Some((0x2F, 0x01))), "10 01"),
        (SOLOMON, Scripted::new(Low, false, &[0x20], None), "10 01"),
        (ULTRACHIP, Scripted::new(High, false, &[0x51], None), "07 A5"),
        (ULTRACHIP, Scripted::new(High, false, &[0x40], None), "07 A5"),
        (ULTRACHIP, Scripted::new(High, false, &[], Some((0x71, 0x13))), "07 A5"),
        (ULTRACHIP, Scripted::new(High, false, &[0x04], None), "07 A5"),
        (ULTRACHIP, Scripted::new(High, true, &[0x04], None), "07 A5"),
    ] {
        assert_eq!(controller.run_empty_job(panel, Bus::FourWire), (Ok(()), false), "{:?}", controller.heard);
        assert_eq!(controller.heard.last().unwrap(), last);
    }
}

#[test]
fn a_busy_pin_that_never_moves_gets_no_register_value_and_ends_with_a_reset() {
    for (panel, idle, heard) in [
        (SOLOMON, PinLevel::Low, "reset; 12; read 2F; 22 C0; 20; reset"),
        (ULTRACHIP, PinLevel::High, "reset; 51; 40; read 71; 04; reset"),
    ] {
        let mut controller = Scripted::new(idle, false, &[], None);
        let (outcome, is_awake) = controller.run_empty_job(panel, Bus::FourWire);
        let error = outcome.unwrap_err();
        assert_eq!((error.kind(), is_awake), (ErrorKind::Panel, true));
        for cause in ["CLK", "DIN", "CS on", "DC on", "RST", "(BS)", "BUSY"] {
            assert!(error.hint().unwrap().contains(cause), "{cause}");
        }
        assert_eq!(controller.heard.join("; "), heard);
    }
}

#[test]
fn no_probe_is_a_burn_on_the_other_bus() {
    // In nine-bit words, 2F starts with the bits of 17. In eight-bit words, 50 10 starts with those of A0.
    let mut solomon = Scripted::new(PinLevel::Low, true, &[], None);
    assert!(solomon.run_empty_job(SOLOMON, Bus::ThreeWire).0.is_err());
    assert_eq!(solomon.heard.join("; "), "reset; 12; 22 C0; 20; reset");

    let mut ultrachip = Scripted::new(PinLevel::High, true, &[], None);
    assert!(ultrachip.run_empty_job(ULTRACHIP, Bus::FourWire).0.is_err());
    assert!(ultrachip.heard.ends_with(&["04".into(), "reset".into()]));
    assert!(!ultrachip.heard.iter().any(|line| line.starts_with("50")), "{:?}", ultrachip.heard);
}

#[test]
fn a_refresh_outlasts_a_failure_of_the_bridge_and_is_not_cut_short_by_a_reset() {
    let mut controller = Scripted::new(PinLevel::High, true, &[0x51], None);
    controller.fails_on = Some(0x12);
    let refresh = [Step::send(0x12, []), Step::Wait(Wait::Work(Duration::from_secs(4)))];
    let (outcome, is_awake) =
        controller.run_job(ULTRACHIP, Bus::default(), |session| session.drive(&refresh, None).map(drop));
    assert_eq!((outcome.unwrap_err().kind(), is_awake), (ErrorKind::Bridge, false));
    let after: Vec<_> = controller.heard.iter().skip_while(|heard| *heard != "12").collect();
    assert_eq!((controller.busy_looks, after.last().unwrap().as_str()), (0, "07 A5"));
    assert!(after.iter().all(|heard| *heard != "reset"), "{after:?}");
}
