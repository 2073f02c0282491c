//! What holds for every family, and the helpers of each family's own tests.

use super::abilities::Drawing;
use super::{BusProbe, Driver, Plan, Update, entry};
use crate::catalogue::Panel;
use crate::frame::{Frame, Ink};
use crate::panel::{Family, Refresh};
use crate::step::{Query, Step, Wait, notation};

pub(super) fn driver(name: &str) -> Box<dyn Driver> {
    Panel::find(name).unwrap().driver()
}

/// All of a plan, in the order in which it is sent.
fn steps(plan: Plan) -> Vec<Step> {
    [plan.wake, plan.sense.map(|query| query.steps).unwrap_or_default(), plan.load, plan.show].concat()
}

fn refresh_steps(panel: &Panel, refresh: Refresh, draw: impl FnOnce(&dyn Drawing, Update) -> Plan) -> Vec<Step> {
    let driver = panel.driver();
    let drawing = driver.drawing().unwrap();
    let planes = drawing.pack(&Frame::from_fn(panel.width(), panel.height(), |_, _| Ink::White), refresh);
    let previous = (refresh == Refresh::Partial).then_some(&planes.first[..]);
    steps(draw(drawing, Update { refresh, previous, ..Update::plain(&planes) }))
}

/// A refresh to white as a script, with only the length of each plane. `draw` may change the update before it plans it.
pub(super) fn planned_with(name: &str, refresh: Refresh, draw: impl FnOnce(&dyn Drawing, Update) -> Plan) -> String {
    let script = notation(&refresh_steps(&Panel::find(name).unwrap(), refresh, draw));
    crate::text::pattern(", CRC [0-9a-f]+").replace_all(&script, "").into_owned()
}

pub(super) fn planned(name: &str, refresh: Refresh) -> String {
    planned_with(name, refresh, |drawing, update| drawing.plan(&update))
}

#[test]
fn every_refresh_of_every_panel_starts_with_a_reset_waits_for_the_glass_and_burns_nothing() {
    for panel in Panel::catalogue() {
        for refresh in panel.refreshes() {
            let driver = panel.driver();
            let name = panel.name();
            let steps = refresh_steps(panel, refresh, |drawing, update| drawing.plan(&update));
            let burns = |step: &Step| match step {
                Step::Send(instruction) => driver.burns(instruction),
                other => matches!(other, Step::Burn(_)),
            };
            assert_eq!(steps[0], Step::Reset, "{name}");
            assert!(steps.iter().any(|step| matches!(step, Step::Wait(Wait::Work(_)))), "{name}");
            assert!(!steps.iter().any(burns), "{name}");
        }
    }
}

#[test]
fn every_panel_ends_a_job_in_deep_sleep() {
    for panel in Panel::catalogue() {
        // These are from the command tables. SSD1677's lists only mode 2, and UltraChip's need the check code.
        let ending = match (panel.controller().family(), panel.controller().name()) {
            (_, "SSD1677") => "10 03",
            (Family::Solomon, _) => "10 01",
            (Family::UltraChip, _) => "; 07 A5",
        };
        assert!(notation(&panel.driver().sleep()).ends_with(ending), "{}", panel.name());
    }
}

#[test]
fn each_family_is_in_the_list() {
    for name in Family::NAMES {
        assert_eq!(entry(name.parse().unwrap()).family().name(), *name);
    }
}

#[test]
fn no_byte_of_a_probe_is_a_burn_to_any_family_even_if_data_is_taken_for_commands() {
    for entry in super::FAMILIES {
        for probe in entry.driver(None).bus_probes() {
            let (BusProbe::Busy { steps, .. } | BusProbe::Read(Query { steps, .. })) = probe;
            let sent = steps.iter().filter_map(|step| if let Step::Send(sent) = step { Some(sent) } else { None });
            for byte in sent.flat_map(|sent| [&[sent.opcode], &sent.data[..]].concat()) {
                assert!(!super::FAMILIES.iter().any(|hearer| hearer.driver(None).may_burn(byte)), "{byte:02X}");
            }
        }
    }
}
