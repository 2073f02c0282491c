//! Time to the start of a refresh, and a gang beside one panel: `cargo bench`.
//!
//! The real binary and D2XX run against the USB stand-in of the tests, so this needs Linux.

#[cfg(target_os = "linux")]
#[path = "../tests/epd/stand_in/mod.rs"]
#[expect(dead_code, reason = "some of it is only for tests")]
mod stand_in;

#[cfg(target_os = "linux")]
mod measures {
    use std::process::Command;
    use std::time::{Duration, Instant};

    use anyhow::{Context, Result, ensure};
    use epd::Panel;

    use super::stand_in::UsbBus;

    const SMALL: &str = "2in13-rbw";
    const LARGE: &str = "7in5-bw-uc8179";

    /// Two planes of 48,000 bytes at 10 MHz.
    const LARGE_WIRE_MILLIS: f64 = 76.8;
    /// RES# high, low and high again, then the modelled power-on.
    const LARGE_WAIT_MILLIS: f64 = 10.0 + 2.0 + 10.0 + 40.0;
    /// What the datasheet of the small panel gives for a refresh.
    const REAL_REFRESH_SECONDS: f32 = 15.0;

    struct Case {
        panel: &'static str,
        bridges: usize,
        refresh_seconds: f32,
        runs: usize,
    }

    /// Medians, from the start of the process.
    struct Times {
        millis_to_refresh: f64,
        seconds_to_end: f64,
    }

    fn median(mut times: Vec<Duration>) -> f64 {
        times.sort();
        times[times.len() / 2].as_secs_f64()
    }

    /// Draws a PNG of the pattern on every bridge.
    fn measure(case: &Case) -> Result<Times> {
        let folder = tempfile::tempdir()?;
        let epd = |words: &[&str]| {
            let mut command = Command::new(env!("CARGO_BIN_EXE_epd"));
            command.args(words).args(["--quiet", "--panel", case.panel]);
            command.current_dir(folder.path()).env("EPD_STATE_DIR", folder.path());
            command
        };
        ensure!(epd(&["pattern", "-o", "card.png"]).status()?.success(), "epd wrote no pattern");

        let options = format!("refresh={}", case.refresh_seconds);
        let bus = UsbBus::new(&vec![""; case.bridges], &Panel::find(case.panel)?, &options);
        let mut draw = epd(&["draw", "card.png", "--device", "all"]);
        bus.attach(&mut draw);
        let (mut to_refresh, mut to_end) = (Vec::new(), Vec::new());
        for _ in 0..case.runs {
            let started = Instant::now();
            ensure!(draw.status()?.success(), "the draw failed");
            to_end.push(started.elapsed());
            to_refresh.push(bus.bridges[0].chip().simulator.refreshed_at().context("no refresh began")? - started);
        }
        Ok(Times { millis_to_refresh: 1e3 * median(to_refresh), seconds_to_end: median(to_end) })
    }

    pub fn start_to_refresh() -> Result<()> {
        let millis = |panel| measure(&Case { panel, bridges: 1, refresh_seconds: 0.05, runs: 21 });
        println!("start to refresh, {SMALL}: {:.0} ms", millis(SMALL)?.millis_to_refresh);
        let large = millis(LARGE)?.millis_to_refresh;
        let ratio = large / (LARGE_WIRE_MILLIS + LARGE_WAIT_MILLIS);
        println!("start to refresh, {LARGE}: {large:.0} ms, or {ratio:.2} times the wire and the waits");
        Ok(())
    }

    pub fn gangs() -> Result<()> {
        let gang = |bridges| measure(&Case { panel: SMALL, bridges, refresh_seconds: REAL_REFRESH_SECONDS, runs: 3 });
        let one = gang(1)?.seconds_to_end;
        println!("one panel: {one:.2} s");
        for bridges in [8, 64] {
            let all = gang(bridges)?.seconds_to_end;
            println!("{bridges} panels: {all:.2} s, or {:.2} times as long", all / one);
        }
        Ok(())
    }
}

#[cfg(target_os = "linux")]
fn main() -> anyhow::Result<()> {
    measures::start_to_refresh()?;
    measures::gangs()
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("the USB stand-in needs Linux");
}
