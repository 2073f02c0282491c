use epd::Status;
use serde_json::json;

use crate::gang;
use crate::options::Globals;
use crate::report::Report;

pub fn run(flags: &Globals) -> anyhow::Result<Report> {
    gang::on_bridges(flags, |display| {
        let Status { raw, hv_ready, vci_low, busy, chip_id, .. } = display.read_status()?;
        let facts = [
            ("status", format!("0x{raw:02X}")),
            ("high voltages", if hv_ready { "ready" } else { "NOT ready" }.into()),
            ("supply (VCI)", if vci_low { "LOW, under 2.3 V" } else { "normal" }.into()),
            ("busy", if busy { "yes" } else { "no" }.into()),
            ("chip ID", format!("{chip_id}, as on every SSD16xx")),
        ];
        Ok(Report::facts(
            facts,
            json!({ "raw": raw, "hv_ready": hv_ready, "vci_low": vci_low, "busy": busy, "chip_id": chip_id }),
        ))
    })
}
