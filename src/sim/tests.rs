//! The simulator must object to each thing that would harm or confuse a real panel.

use std::time::Duration;

use ftdi_embedded_hal::ftdi_mpsse::MpsseCmdExecutor;

use super::*;
use crate::Panel;
use crate::transport::mpsse::{Engine, MpsseLink};
use crate::transport::{Transport, Wiring};

fn simulator(panel: &str) -> Simulator {
    Simulator::new(&Panel::find(panel).unwrap(), "time=virtual").unwrap()
}

fn objection_to(panel: &str, hertz: u32, reset_micros: u64, commands: &[&[u8]]) -> String {
    let engine = Engine(Box::new(simulator(panel)));
    let mut link = MpsseLink::new(engine, &Wiring::default()).unwrap();
    link.set_clocks(hertz, hertz);
    link.reset(Duration::from_micros(reset_micros)).unwrap();
    link.pause(Duration::from_millis(40)).unwrap();
    if let Err(objection) = link.flush() {
        return objection.to_string();
    }
    commands.iter().for_each(|bytes| link.write(crate::transport::Chips::First, bytes[0], &bytes[1..]).unwrap());
    link.flush().unwrap_err().to_string()
}

#[test]
fn it_objects_to_wrong_commands() {
    let cases: [(&[&[u8]], &str); 9] = [
        (&[&[0x12], &[0x11, 0x03]], "while BUSY was high"),
        (&[&[0x10, 0x01], &[0x12]], "in deep sleep"),
        (&[&[0x2A]], "burns the OTP"),
        (&[&[0x3A, 0x1A]], "not in our model"),
        (&[&[0x22, 0xC7], &[0x20]], "with no waveform"),
        (&[&[0x32, 1, 2, 3], &[0x22, 0xC7], &[0x20]], "the LUT has 3 bytes"),
        (&[&[0x22, 0xF7], &[0x20]], "with no temperature"),
        (&[&[0x14]], "analog supply off"),
        (&[&[0x4E, 22], &[0x24, 0xFF]], "beyond the RAM"),
    ];
    for (commands, reason) in cases {
        let objection = objection_to("2in13-rbw", 10_000_000, 2000, commands);
        assert!(objection.contains(reason), "{objection}");
    }
}

#[test]
fn an_ultrachip_objects_to_wrong_commands() {
    let cases: [(&str, &[&[u8]], &str); 6] = [
        ("7in5-bw-uc8179", &[&[0x04], &[0x12]], "while BUSY was low"),
        ("7in5-bw-uc8179", &[&[0x12]], "with the power off"),
        ("7in5-bw-uc8179", &[&[0x07, 0xA5], &[0x04]], "in deep sleep"),
        ("7in5-bw-uc8179", &[&[0xA0]], "burns the OTP"),
        ("2in13-rybw-jd79661", &[&[0x90]], "burns the OTP"),
        ("2in13-rybw-jd79661", &[&[0x12], &[0x02]], "without its byte"),
    ];
    for (panel, commands, reason) in cases {
        let objection = objection_to(panel, 10_000_000, 2000, commands);
        assert!(objection.contains(reason), "{objection}");
    }
}

#[test]
fn it_objects_to_wrong_timing() {
    assert!(objection_to("2in13-rbw", 15_000_000, 2000, &[&[0x12]]).contains("too fast"));
    assert!(objection_to("1in54-bw", 4_300_000, 2000, &[&[0x12]]).contains("too fast"));
    assert!(objection_to("2in13-rbw", 10_000_000, 150, &[]).contains("RES# was low for only"));
}

#[test]
fn it_objects_to_two_drivers_on_sda() {
    // At 1 MHz: a reset pulse, command 2F with D/C# low, then a read with D1 still an output.
    let reset = [0x8A, 0x86, 29, 0, 0x80, 0x08, 0x6B, 0x8F, 255, 0, 0x80, 0x48, 0x6B];
    let read = [0x80, 0x40, 0x6B, 0x11, 0, 0, 0x2F, 0x80, 0x60, 0x6B, 0x20, 0, 0];
    let objection = simulator("2in13-rbw").send(&[reset, read].concat()).unwrap_err();
    assert!(objection.to_string().contains("both drive SDA"), "{objection}");
}

#[test]
fn it_goes_on_after_an_objection_and_keeps_each_once() {
    // At 1 MHz with CS# and D/C# low, these are four commands.
    let select = [0x8A, 0x86, 29, 0, 0x80, 0x40, 0x6B];
    let mut simulator = simulator("2in13-rbw");
    let error = simulator.send(&[&select[..], &[0x11, 3, 0, 0x08, 0x3A, 0x08, 0x12]].concat()).unwrap_err();
    assert_eq!(error.to_string(), "the simulator objects: command 08 burns the OTP");
    let reasons: Vec<_> = simulator.objections().iter().map(Objection::to_string).collect();
    assert_eq!(reasons, ["command 08 burns the OTP", "command 3A is not in our model of SSD1680A"]);
}
