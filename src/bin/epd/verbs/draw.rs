use std::path::PathBuf;

use clap::Args;
use epd::export::{self, Format};
use epd::{DrawOptions, Drawn, Panel, Refresh, Rendered, Rotation, WaveformSource, files};
use serde::Serialize;

use crate::arguments::{Globals, Input, RefreshOptions};
use crate::printing::{self, Report, preview};
use crate::stations::{Mounted, gang};

#[derive(Args)]
pub struct Draw {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    refresh: RefreshOptions,
}

#[derive(Serialize)]
struct DrawResult<'a> {
    refreshed: bool,
    refresh: Option<Refresh>,
    full_because: Option<&'a str>,
    vcom_code: Option<u8>,
    /// Whether a user's waveform drove the refresh.
    own_waveform: bool,
    waveform: Option<WaveformSource>,
    refresh_ms: Option<u64>,
    celsius: Option<f64>,
    glass: Option<String>,
}

impl Draw {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let options = |panel: &Panel| self.refresh.options(panel, self.input.may_have_arrays());
        on_each_panel(flags, options, |mounted, refresh| {
            let upright = mounted.rotation(Rotation::Auto);
            self.input.render(&mounted.panel, upright, refresh, self.refresh.array_name(), flags.output)
        })
    }
}

/// Draws the frame that `render` makes for each kind of panel.
pub fn on_each_panel(
    flags: &Globals,
    options: impl Fn(&Panel) -> epd::Result<DrawOptions>,
    render: impl Fn(&Mounted, Refresh) -> epd::Result<Rendered>,
) -> anyhow::Result<Report> {
    let prepare = |mounted: &Mounted| {
        let options = options(&mounted.panel)?;
        let rendered = render(mounted, options.refresh)?;
        rendered.warnings.iter().for_each(printing::warn);
        Ok((options, rendered, mounted.panel.clone()))
    };
    let done = gang::results_on_mounted(flags, prepare, |display, (options, rendered, panel)| {
        let drawn = display.draw(&rendered.frame, options)?;
        let mut report = turned_report("drawn", &drawn, rendered.rotation);
        if let Some(path) = save_upright(&drawn, rendered.rotation, panel)? {
            report.text += &format!("\nthe same picture, the right way up, is in {}", path.display());
        }
        Ok(report)
    })?;
    Ok(done.into_report(|report| report).with_warnings())
}

/// Scripts compare the simulator's own picture with frames, so it stays in the panel's orientation. A picture
/// that was turned gets a second file beside it.
fn save_upright(drawn: &Drawn, rotation: Rotation, panel: &Panel) -> epd::Result<Option<PathBuf>> {
    let Some(glass) = &drawn.simulated else { return Ok(None) };
    let path = glass.path.with_extension("upright.png");
    if rotation == Rotation::None {
        // One from an earlier draw would mislead. Usually there is none to remove.
        drop(std::fs::remove_file(path));
        return Ok(None);
    }
    files::replace(&path, &export::frame(&rotation.undo(&glass.frame), panel, Refresh::Full, Format::Png, "")?)?;
    Ok(Some(path))
}

/// What any verb that refreshes has to say.
pub fn report(done: &str, drawn: &Drawn) -> Report {
    turned_report(done, drawn, Rotation::None)
}

fn turned_report(done: &str, drawn: &Drawn, rotation: Rotation) -> Report {
    let mut text = match (drawn.refresh, &drawn.full_because) {
        (None, _) => "unchanged, so not refreshed".to_owned(),
        (Some(refresh), None) => format!("{done} with a {refresh} refresh"),
        (Some(refresh), Some(reason)) => format!("{done} with a {refresh} refresh, because {reason}"),
    };
    if let Some(glass) = &drawn.simulated {
        text += &format!("; a picture of the simulated panel is in {}", glass.path.display());
    }
    let fields = DrawResult {
        refreshed: drawn.refresh.is_some(),
        refresh: drawn.refresh,
        full_because: drawn.full_because.as_deref(),
        vcom_code: drawn.vcom,
        own_waveform: drawn.users_waveform,
        waveform: drawn.waveform,
        refresh_ms: drawn.refresh_time.map(|time| time.as_millis() as u64),
        celsius: drawn.celsius(),
        glass: drawn.simulated.as_ref().map(|glass| glass.path.display().to_string()),
    };
    let mut report = Report::done(text, fields);
    if let Some(glass) = drawn.simulated.as_ref().filter(|_| preview::is_wanted()) {
        report.text += &format!("\n{}", preview::as_text(&rotation.undo(&glass.frame)).trim_end_matches('\n'));
    }
    report
}
