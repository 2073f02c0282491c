use epd::{Device, Obstacle};
use serde_json::json;

use crate::printing::{Report, table};

pub fn run() -> Report {
    let (mut rows, mut fields) = (vec![["PORT", "SERIAL", "NODE", "STATE"].map(String::from)], Vec::new());
    for device in Device::list() {
        let (obstacle, node) = (device.obstacle(), device.node().map(|node| node.to_string_lossy()));
        let state =
            obstacle.map_or("usable".into(), |obstacle| format!("{}: {}", obstacle.reason(), obstacle.remedy()));
        rows.push(
            [device.port(), device.serial().unwrap_or("-"), node.as_deref().unwrap_or("-"), &state].map(String::from),
        );
        fields.push(json!({
            "port": device.port(),
            "serial": device.serial(),
            "node": node,
            "usable": obstacle.is_none(),
            "reason": obstacle.map(Obstacle::reason),
        }));
    }
    let mut text =
        if fields.is_empty() { "no FT232H is plugged in; --device sim needs none\n".into() } else { table(rows) };
    let others = Device::other_chips();
    if !others.is_empty() {
        text += "\nother FTDI chips, which will not do:\n";
        text += &table(others.iter().map(|chip| [chip.port.clone(), chip.name.clone(), chip.reason.into()]));
    }
    let others: Vec<_> =
        others.iter().map(|chip| json!({ "port": chip.port, "chip": chip.name, "reason": chip.reason })).collect();
    Report::answer(text, json!({ "devices": fields, "other_chips": others }))
}
