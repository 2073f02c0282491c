use epd::internal::{Controller, Layout, text};
use epd::{Otp, Panel, Vcom};
use serde_json::json;

use crate::gang;
use crate::options::Globals;
use crate::report::Report;

pub fn run(flags: &Globals) -> anyhow::Result<Report> {
    gang::on_bridges(flags, |display| Ok(report(&display.read_otp()?)))
}

fn report(otp: &Otp) -> Report {
    let layout = Layout::ALL.into_iter().find(|layout| Some(layout.length()) == otp.lut_bytes);
    let controllers: Vec<_> =
        layout.into_iter().flat_map(Controller::with_layout).map(|controller| controller.name).collect();
    let fits = |panel: &&Panel| layout.is_some_and(|layout| panel.spec().layouts().contains(&layout));
    let panels: Vec<_> = Panel::catalogue().iter().filter(fits).map(Panel::name).collect();

    let or = |bytes: &Option<Vec<u8>>, otherwise: &str| bytes.as_deref().map_or(otherwise.into(), text::spaced_hex);
    let silicon = |length| format!("{}: its LUT has {length} bytes", text::alternatives(&controllers));
    let mut facts = vec![
        ("options", text::spaced_hex(&otp.raw)),
        ("VCOM", Vcom::describe(otp.vcom_code, otp.vcom_volts)),
        ("display mode", or(&otp.display_mode, "unknown without the controller")),
        ("waveform version", or(&otp.waveform_version, "unknown without the controller")),
        ("user ID", or(&otp.user_id, "none on this controller")),
        ("controller", otp.lut_bytes.map_or("unclear: the probe had no answer".into(), silicon)),
    ];
    facts.extend(
        panels
            .chunks(3)
            .enumerate()
            .map(|(line, names)| (if line == 0 { "panels that fit" } else { "" }, names.join("  "))),
    );
    let fields = json!({
        "raw": hex::encode(&otp.raw),
        "vcom_code": otp.vcom_code,
        "vcom_volts": otp.vcom_volts,
        "display_mode": otp.display_mode.as_ref().map(hex::encode),
        "waveform_version": otp.waveform_version.as_ref().map(hex::encode),
        "user_id": otp.user_id.as_ref().map(hex::encode),
        "lut_bytes": otp.lut_bytes,
        "controllers": controllers,
        "panels": panels,
    });
    Report::facts(facts, fields)
}
