use std::path::{Path, PathBuf};

use clap::Args;
use epd::export::{self, Exported, Format, WaveformFormat};
use epd::import::{self, Channels, Sequence, SequenceOptions};
use epd::{Family, Panel, Refresh, Replay, Result, Simulator, files};
use serde::Serialize;

use crate::arguments::Globals;
use crate::arguments::parsers::usage;
use crate::printing::progress::ShareBar;
use crate::printing::{self, Destination, Report};
use crate::stations;

#[derive(Args)]
pub struct Import {
    /// A raw script, an init table or a driver in C, C++ or Python, or a capture from sigrok, DSView or Saleae
    file: PathBuf,
    /// Which table or function of the file, by its name or line
    #[arg(long)]
    name: Option<String>,
    /// A capture's channels by number or name, as in clk=1,data=0,dc=4,cs=3,reset=5 [default: by their names]
    #[arg(long, value_name = "LIST")]
    channels: Option<Channels>,
    /// A script (.txt or `-`), a panel file (.json), the picture (.png) or the waveform (.bin or .toml) [default: list the commands]
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Serialize)]
struct ImportResult<'a> {
    family: Family,
    panel: Option<&'a str>,
    objections: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    output: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
enum Product {
    Script,
    PanelFile,
    Picture,
    Waveform(WaveformFormat),
}

impl Product {
    fn of(path: &Path) -> Result<Self> {
        match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
            _ if files::is_standard_stream(path) => Ok(Self::Script),
            "txt" => Ok(Self::Script),
            "json" => Ok(Self::PanelFile),
            "png" => Ok(Self::Picture),
            "bin" | "toml" => WaveformFormat::of(path).map(Self::Waveform),
            _ => Err(usage(format!("{} names nothing that can be made of a sequence", path.display()))
                .with_hint("end it in .txt, .json, .png, .bin or .toml")),
        }
    }
}

impl Import {
    pub fn run(self, flags: &Globals) -> anyhow::Result<Report> {
        let product = self.output.as_deref().map(Product::of).transpose()?;
        let named = stations::panel(flags)?;
        let mut options = SequenceOptions::default();
        options.name = self.name.clone();
        options.channels = self.channels.clone().unwrap_or_default();
        let bar = ShareBar::new(flags.output, "decoding");
        let sequence = import::sequence(&self.file, &options, named.as_ref(), |share| bar.show(share));
        drop(bar);
        let sequence = sequence?;
        sequence.warnings().iter().for_each(printing::warn);

        let panel = named.as_ref().or_else(|| Panel::nearest_to(&sequence));
        let replay = panel.map(|panel| Simulator::replay(&sequence, panel)).transpose()?;
        let objections: Vec<_> = replay.iter().flat_map(|replay| &replay.objections).map(ToString::to_string).collect();
        let output = self.output.as_ref().map(|path| path.display().to_string());
        let fields = ImportResult {
            family: sequence.family(),
            panel: panel.map(Panel::name),
            objections: objections.clone(),
            output,
        };
        let summary = summary(&sequence, panel, named.is_some(), &objections);
        let (Some(path), Some(product)) = (&self.output, product) else {
            return Ok(Report::answer(format!("{}\n{summary}", sequence.listing()), fields).with_warnings());
        };
        let mut report = Report::done(format!("wrote {}\n{summary}", path.display()), fields);
        let destination = Destination::new(path, flags.output)?;
        destination.deliver(make(product, &sequence, panel.zip(replay.as_ref()), named.as_ref())?, &mut report)?;
        Ok(report.with_warnings())
    }
}

fn make(
    product: Product,
    sequence: &Sequence,
    nearest: Option<(&Panel, &Replay)>,
    named: Option<&Panel>,
) -> Result<Vec<u8>> {
    let nearest = nearest.ok_or_else(|| sequence.no_size());
    let Exported { bytes, warnings, .. } = match product {
        Product::Script => export::script(sequence),
        Product::PanelFile => export::panel_file(sequence, nearest?.0)?,
        Product::Picture => {
            sequence.require_refresh()?;
            let (panel, replay) = nearest?;
            return export::frame(&replay.glass, panel, Refresh::Full, Format::Png, "");
        }
        Product::Waveform(format) => {
            let found = sequence.waveform()?;
            let waveform = named.map_or(Ok(found.clone()), |panel| panel.fit_waveform(&found))?;
            export::waveform(&waveform, waveform.likely_refresh(), named, format, "")?
        }
    };
    warnings.iter().for_each(printing::warn);
    Ok(bytes)
}

fn summary(sequence: &Sequence, panel: Option<&Panel>, is_named: bool, objections: &[String]) -> String {
    let mut text = format!("the commands are those of the {} family\n", sequence.family());
    text += &match panel {
        Some(panel) => format!(
            "the {} panel is {}; its controller, inks and mirroring are unproved until `epd pattern` is seen on the glass\n",
            if is_named { "named" } else { "nearest" },
            panel.name()
        ),
        None => "they give no size that a known panel can have, so --panel must name the nearest\n".into(),
    };
    text.extend(objections.iter().map(|objection| format!("the simulator objects: {objection}\n")));
    text
}
