//! Tests for an owner with a panel on a bridge. docs/panel-files.md says how to run and report them.

use std::sync::{Mutex, PoisonError};

use epd::Panel;
use serde_json::Value;

use crate::sandbox::Sandbox;

/// The tests take turns at the one bridge.
static BRIDGE: Mutex<()> = Mutex::new(());

fn on_hardware(test: impl FnOnce(&Panel, &dyn Fn(&str) -> Value)) {
    let _turn = BRIDGE.lock().unwrap_or_else(PoisonError::into_inner);
    let panel =
        std::env::var("EPD_HARDWARE").expect("set EPD_HARDWARE to the panel's name, or the full path of its file");
    let mut sandbox = Sandbox::bare();
    sandbox.environment.push(("EPD_PANEL", panel.clone()));
    let wiring =
        ["EPD_DEVICE", "EPD_PINS", "EPD_BOARD", "EPD_BUS"].map(|name| (name, std::env::var(name).unwrap_or_default()));
    sandbox.environment.extend(wiring);
    test(&Panel::find(&panel).unwrap(), &|line| {
        let result = sandbox.json(line);
        println!("epd {line}: {result:#}");
        assert_eq!(result["simulated"], false, "the simulator is no hardware");
        result
    });
}

#[test]
#[ignore = "needs a panel, named by EPD_HARDWARE"]
fn the_panel_passes_its_check_and_is_the_silicon_that_its_file_names() {
    on_hardware(|panel, epd| {
        assert_eq!(epd("check")["failed"], 0);
        let identity = epd("identify");
        assert_eq!(identity["family"], panel.controller().family().name());
        let found = identity["controllers"].as_array().unwrap();
        let fits = [Some(panel.controller()), panel.also_ships_with()]
            .iter()
            .flatten()
            .any(|named| found.contains(&named.name().into()));
        assert!(found.is_empty() || fits, "the probe found {found:?}");
    });
}

#[test]
#[ignore = "needs a panel, named by EPD_HARDWARE"]
fn every_refresh_shows_the_pattern() {
    on_hardware(|panel, epd| {
        for refresh in panel.refreshes() {
            epd("clear");
            assert_eq!(epd(&format!("pattern --refresh {refresh}"))["refresh"], refresh.name());
            println!("LOOK at the glass now: this is the {refresh} refresh");
            std::thread::sleep(std::time::Duration::from_secs(10));
        }
        epd("clear");
    });
}
