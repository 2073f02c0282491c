use clap::Args;
use epd::{Board, Evidence, Family, Ink, Origin, Panel, Refresh};
use serde::Serialize;

use crate::arguments::parsers::{self, named, usage};
use crate::printing::{self, Report, table};

#[derive(Args)]
pub struct Panels {
    /// A panel's name, alias or file, or words to search for
    words: Vec<String>,
    /// Only those of this size, either way round, such as 800x480
    #[arg(long, value_parser = parsers::size)]
    size: Option<[u32; 2]>,
    /// Only those with these inks: bw, rbw, ybw, rybw, a number, or an ink such as yellow
    #[arg(long, value_parser = InkFilter::parse)]
    inks: Option<InkFilter>,
    /// Only those with a controller of this family
    #[arg(long, value_parser = named!(Family))]
    family: Option<Family>,
}

#[derive(Serialize)]
struct PanelsResult<'a> {
    panels: Vec<PanelEntry<'a>>,
}

#[derive(Serialize)]
struct PanelEntry<'a> {
    name: &'a str,
    description: &'a str,
    aliases: &'a [String],
    flex: &'a [String],
    width: u32,
    height: u32,
    inks: Vec<Ink>,
    controller: &'static str,
    family: Family,
    also_ships_with: Option<&'static str>,
    readable: bool,
    clock_hz: u32,
    clock_limit_hz: u32,
    board: Option<Board>,
    refreshes: Vec<Refresh>,
    status: Evidence,
    source: &'a str,
    vendor_waveform: Option<&'a str>,
}

#[derive(Clone)]
enum InkFilter {
    Set(String),
    Count(usize),
    With(Ink),
}

impl InkFilter {
    fn parse(typed: &str) -> epd::Result<Self> {
        let set = match typed.to_lowercase().as_str() {
            "bw" => "bw",
            "rbw" | "bwr" => "rbw",
            "ybw" | "bwy" => "ybw",
            "rybw" | "bwry" => "rybw",
            other => {
                let filter = other.parse().map(Self::Count).or_else(|_| other.parse().map(Self::With));
                return filter.map_err(|error: epd::Error| {
                    error.with_hint("use bw, rbw, ybw, rybw, a number, or an ink such as yellow")
                });
            }
        };
        Ok(Self::Set(set.into()))
    }

    fn fits(&self, panel: &Panel) -> bool {
        match self {
            Self::Set(set) => *set == ink_set(panel),
            Self::Count(count) => panel.inks().iter().count() == *count,
            Self::With(ink) => panel.inks().has(*ink),
        }
    }
}

impl Panels {
    pub fn run(self) -> anyhow::Result<Report> {
        let typed = self.words.join(" ");
        let is_filtered = self.size.is_some() || self.inks.is_some() || self.family.is_some();
        let found: Vec<_> = Panel::catalogue().iter().filter(|panel| self.admits(panel)).collect();
        match Panel::find(&typed) {
            // A shop's words may fit one panel, and still be a search that finds several.
            Ok(panel) if !is_filtered && (found.len() <= 1 || panel.is_called(&typed)) => Ok(in_full(&panel)),
            Err(error) if Panel::is_path(&typed) || (found.is_empty() && !is_filtered) => Err(error.into()),
            _ if found.is_empty() => {
                Err(usage("no panel fits all of that").with_hint("`epd panels` lists them all").into())
            }
            _ => {
                // The name of a first version is the start of its successors' names.
                Panel::warning_if_unsupported(&typed).into_iter().for_each(printing::warn);
                Ok(list(&found))
            }
        }
    }

    fn admits(&self, panel: &Panel) -> bool {
        let size = [panel.width().min(panel.height()), panel.width().max(panel.height())];
        self.words.iter().all(|word| panel.mentions(word))
            && self.size.is_none_or(|wanted| wanted == size)
            && self.inks.as_ref().is_none_or(|inks| inks.fits(panel))
            && self.family.is_none_or(|family| family == panel.controller().family())
    }
}

/// As in a panel's name, or for many inks their number.
fn ink_set(panel: &Panel) -> String {
    let colours: String = panel.inks().iter().filter(|ink| ink.is_coloured()).map(|ink| &ink.name()[..1]).collect();
    if colours.len() <= 2 { colours + "bw" } else { (colours.len() + 2).to_string() }
}

fn refreshes(panel: &Panel) -> Vec<&'static str> {
    panel.refreshes().into_iter().map(Refresh::name).collect()
}

fn size(panel: &Panel) -> String {
    format!("{}x{}", panel.width(), panel.height())
}

fn list(panels: &[&Panel]) -> Report {
    let row = |panel: &&Panel| [panel.name().into(), size(panel), panel.description().into()];
    let heading = ["NAME", "SIZE", "DESCRIPTION"].map(String::from);
    let fields = PanelsResult { panels: panels.iter().map(|panel| entry(panel)).collect() };
    Report::answer(table([heading].into_iter().chain(panels.iter().map(row))), fields)
}

fn in_full(panel: &Panel) -> Report {
    panel.warnings().iter().for_each(printing::warn);
    let controller = panel.controller();
    let other = panel.also_ships_with().map_or(String::new(), |other| format!("; also ships with {other}"));
    let origin = |refresh| match panel.waveform_origin(refresh) {
        _ if panel.waveform(refresh).is_some() => "the one that its file names",
        Some(Origin::Otp) => "the factory's",
        Some(Origin::Vendor) => "the vendor's, once `epd lut upload` is given it",
        Some(_) => "epd's own, untried on glass",
        None => "",
    };
    let inks: Vec<_> = panel.inks().iter().map(|ink| format!("{ink} {}", panel.inks().colour(ink))).collect();
    let mirrors = [panel.mirrors_x().then_some("left to right"), panel.mirrors_y().then_some("top to bottom")];
    let rated = panel.rated_celsius().map(|rated| format!("{} to {} °C", rated.start(), rated.end()));
    let seconds = panel.refresh_time().as_secs_f64();
    let [clock, clock_limit] = [panel.clock(), panel.clock_limit()].map(|hertz| f64::from(hertz) / 1e6);
    let facts = [
        ("name", panel.name().into()),
        ("description", panel.description().into()),
        ("aliases", panel.aliases().join(", ")),
        ("text on the flex", panel.flex_texts().join(", ")),
        ("size", size(panel)),
        ("inks", inks.join(", ")),
        ("controller", format!("{controller}, of the {} family{other}", controller.family())),
        (
            "reads",
            if controller.is_readable() { "yes, if SDA is wired for them" } else { "no, it is write-only" }.into(),
        ),
        ("clock", format!("{clock} MHz; --clock reaches {clock_limit} MHz")),
        ("board", panel.board().map(|board| board.to_string()).unwrap_or_default()),
        ("first source", format!("S{}", panel.first_source())),
        ("mirrored", mirrors.into_iter().flatten().collect::<Vec<_>>().join(", ")),
        ("refresh", format!("{}; a full one takes about {seconds} s", refreshes(panel).join(", "))),
        ("full waveform", origin(Refresh::Full).into()),
        ("vendor's file", panel.vendor_waveform().unwrap_or_default().into()),
        ("partial waveform", origin(Refresh::Partial).into()),
        ("grey waveform", origin(Refresh::Grey).into()),
        ("VCOM", panel.vcom().map_or("the factory's".into(), |vcom| vcom.to_string())),
        ("temperature", rated.unwrap_or("no rated range is known".into())),
        ("status", panel.status().to_string()),
        ("source", panel.source().into()),
    ];
    Report::facts(facts.into_iter().filter(|(_, value)| !value.is_empty()), PanelsResult { panels: vec![entry(panel)] })
}

fn entry(panel: &Panel) -> PanelEntry<'_> {
    PanelEntry {
        name: panel.name(),
        description: panel.description(),
        aliases: panel.aliases(),
        flex: panel.flex_texts(),
        width: panel.width(),
        height: panel.height(),
        inks: panel.inks().iter().collect(),
        controller: panel.controller().name(),
        family: panel.controller().family(),
        also_ships_with: panel.also_ships_with().map(|other| other.name()),
        readable: panel.controller().is_readable(),
        clock_hz: panel.clock(),
        clock_limit_hz: panel.clock_limit(),
        board: panel.board(),
        refreshes: panel.refreshes(),
        status: panel.status(),
        source: panel.source(),
        vendor_waveform: panel.vendor_waveform(),
    }
}
