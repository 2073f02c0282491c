//! Time to the start of a refresh, and a gang beside one panel: `cargo bench`.
//!
//! The real binary and D2XX run against the USB stand-in of the tests, so this needs Linux.

#[cfg(target_os = "linux")]
#[path = "../tests/epd/stand_in/mod.rs"]
#[expect(dead_code, reason = "some of it is only for tests")]
mod stand_in;

#[cfg(target_os = "linux")]
fn main() -> anyhow::Result<()> {
    use std::process::Command;
    use std::time::Instant;

    const PANEL: &str = "2in13-rbw";
    let (panel, state) = (epd::Panel::find(PANEL)?, tempfile::tempdir()?);

    // The medians, in seconds, of the time to the first bridge's refresh and to the end.
    let measure = |bridges: usize, refresh_seconds: f32, runs: usize| {
        let bus = stand_in::UsbBus::new(&vec![""; bridges], &panel, &format!("refresh={refresh_seconds}"));
        let mut command = Command::new(env!("CARGO_BIN_EXE_epd"));
        command.args(["pattern", "--quiet", "--device", "all", "--panel", PANEL]).env("EPD_STATE_DIR", state.path());
        bus.attach(&mut command);
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..runs {
            let started = Instant::now();
            anyhow::ensure!(command.status()?.success(), "epd failed");
            times[1].push(started.elapsed());
            times[0].extend(bus.bridges[0].chip().simulator.refreshed_at().map(|began| began - started));
        }
        times.iter_mut().for_each(|times| times.sort());
        Ok(times.map(|times| times[runs / 2].as_secs_f64()))
    };

    println!("start to refresh: {:.0} ms", 1e3 * measure(1, 0.05, 21)?[0]);
    let (one, eight) = (measure(1, 3.0, 3)?[1], measure(8, 3.0, 3)?[1]);
    println!("one panel {one:.2} s, eight {eight:.2} s: {:.2} times as long", eight / one);
    Ok(())
}

#[cfg(not(target_os = "linux"))]
fn main() {
    eprintln!("the USB stand-in needs Linux");
}
