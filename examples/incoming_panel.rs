//! A bench program: tests a panel, and draws a chequerboard on it if it passes.
//!
//!     cargo run --example incoming_panel -- 2in13-rbw sim

use epd::{Device, Display, DrawOptions, Expectations, Frame, Ink, Panel, Settings, Verdict};

/// Whether the panel passed.
pub fn inspect(display: &mut Display) -> epd::Result<bool> {
    let findings = display.check(&Expectations::default())?;
    for finding in &findings {
        println!("{:8} {}: {}", finding.verdict, finding.name, finding.detail);
    }
    if findings.iter().any(|finding| finding.verdict == Verdict::Fail) {
        return Ok(false);
    }
    let panel = display.panel()?;
    let squares =
        Frame::from_fn(panel.width(), panel.height(), |x, y| if (x ^ y) & 16 == 0 { Ink::Black } else { Ink::White });
    display.draw(&squares, &DrawOptions::default())?;
    Ok(true)
}

fn main() -> anyhow::Result<()> {
    let mut words = std::env::args().skip(1);
    let panel = Panel::find(&words.next().unwrap_or_default())?;
    let device = words.next().map_or_else(Device::only, |name| Device::find(&name))?;
    anyhow::ensure!(inspect(&mut Display::new(device, Some(panel), Settings::default())?)?, "the panel failed");
    Ok(())
}
