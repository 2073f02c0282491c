use serde::Serialize;

use crate::arguments::Globals;
use crate::printing::Report;
use crate::stations::gang;

#[derive(Serialize)]
struct InitResult {
    overrides_cleared: bool,
}

pub fn run(flags: &Globals) -> anyhow::Result<Report> {
    let job = |display: &mut epd::Display, (): &()| {
        let cleared = display.init()?;
        let forgotten = match (cleared, display.panel()?.vendor_waveform()) {
            (false, _) => "",
            (true, None) => "; the remembered VCOM and waveforms are forgotten",
            (true, Some(_)) => "; all that was remembered is forgotten, but for the vendor's full waveform",
        };
        Ok(Report::done(
            format!("reset, configured and put to sleep{forgotten}"),
            InitResult { overrides_cleared: cleared },
        ))
    };
    gang::on_panels(flags, |_| Ok(()), job)
}
