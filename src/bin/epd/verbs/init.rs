use serde_json::json;

use crate::arguments::Globals;
use crate::printing::Report;
use crate::stations::gang;

pub fn run(flags: &Globals) -> anyhow::Result<Report> {
    let job = |display: &mut epd::Display, (): &()| {
        let cleared = display.init()?;
        let forgotten = if cleared { "; the remembered VCOM and waveform are forgotten" } else { "" };
        Ok(Report::done(
            format!("reset, configured and put to sleep{forgotten}"),
            json!({ "overrides_cleared": cleared }),
        ))
    };
    gang::on_panels(flags, |_| Ok(()), job)
}
