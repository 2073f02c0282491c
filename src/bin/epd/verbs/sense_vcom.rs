use epd::{Display, Vcom};
use serde_json::json;

use crate::arguments::Globals;
use crate::printing::Report;
use crate::stations::gang;

pub fn run(flags: &Globals) -> anyhow::Result<Report> {
    let job = |display: &mut Display, (): &()| {
        let code = display.sense_vcom()?;
        let volts = Vcom::volts_of(code);
        let advice = volts.map_or("that is beyond the table, so do not use it".into(), |_| {
            format!("`epd set-vcom 0x{code:02X}` applies it")
        });
        let text = format!("the controller measured VCOM as {}; {advice}", Vcom::describe(code, volts));
        Ok(Report::answer(text, json!({ "vcom_code": code, "vcom_volts": volts })))
    };
    gang::on_panels(flags, |_| Ok(()), job)
}
