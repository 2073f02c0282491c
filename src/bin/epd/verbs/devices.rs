use epd::Device;
use serde_json::json;

use crate::report::{Report, table};

pub fn run() -> Report {
    let (mut rows, mut fields) = (vec![["PORT", "SERIAL", "NODE", "STATE"].map(String::from)], Vec::new());
    for device in Device::list() {
        let (obstacle, node) = (device.obstacle(), device.node().map(|node| node.to_string_lossy()));
        let (reason, hint) =
            obstacle.as_ref().map(|(obstacle, error)| (obstacle.reason(), error.hint().unwrap_or_default())).unzip();
        let state = reason.zip(hint).map_or("usable".into(), |(reason, hint)| format!("{reason}: {hint}"));
        rows.push(
            [device.port(), device.serial().unwrap_or("-"), node.as_deref().unwrap_or("-"), &state].map(String::from),
        );
        fields.push(json!({ "port": device.port(), "serial": device.serial(), "node": node, "usable": reason.is_none(), "reason": reason }));
    }
    let text = if fields.is_empty() { "no FT232H is plugged in; --device sim needs none".into() } else { table(rows) };
    Report::answer(text, json!({ "devices": fields }))
}
