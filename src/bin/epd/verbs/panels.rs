use clap::Args;
use epd::Panel;
use epd::internal::{Origin, Spec};
use serde_json::{Value, json};

use crate::report::{Report, table};

#[derive(Args)]
pub struct Panels {
    /// A panel's name, alias or file, or words to search for
    words: Vec<String>,
}

impl Panels {
    pub fn run(self) -> anyhow::Result<Report> {
        let typed = self.words.join(" ");
        let mentions_all = |panel: &&Panel| self.words.iter().all(|word| panel.mentions(word));
        let found: Vec<_> = Panel::catalogue().iter().filter(mentions_all).collect();
        match Panel::find(&typed) {
            Ok(panel) => Ok(in_full(&panel)),
            Err(error) if found.is_empty() || Panel::is_path(&typed) => Err(error.into()),
            Err(_) => Ok(list(&found)),
        }
    }
}

fn inks(spec: &Spec) -> Vec<(&'static str, String)> {
    let inks = [("black", Some(spec.inks.black)), ("white", Some(spec.inks.white)), ("red", spec.inks.red)];
    inks.into_iter().filter_map(|(name, colour)| Some((name, colour?.to_string()))).collect()
}

fn refreshes(panel: &Panel) -> String {
    panel.refreshes().iter().map(|refresh| refresh.name()).collect::<Vec<_>>().join(", ")
}

fn list(panels: &[&Panel]) -> Report {
    let row = |panel: &&Panel| {
        let spec = panel.spec();
        let inks = if spec.inks.red.is_some() { "bw, red" } else { "bw" };
        let size = format!("{}x{}", spec.width, spec.height);
        [&spec.name, &size, inks, spec.controller.name, &refreshes(panel), spec.status.name()].map(String::from)
    };
    let heading = ["NAME", "SIZE", "INKS", "CONTROLLER", "REFRESH", "STATUS"].map(String::from);
    let fields = json!({ "panels": panels.iter().map(|panel| fields(panel)).collect::<Vec<_>>() });
    Report::answer(table([heading].into_iter().chain(panels.iter().map(row))), fields)
}

fn in_full(panel: &Panel) -> Report {
    let spec = panel.spec();
    let other = spec.also_ships_with.map_or(String::new(), |other| format!("; also ships with {}", other.name));
    let origin = |origin| if origin == Origin::Otp { "the factory's" } else { "epd's own, untried on glass" };
    let inks: Vec<_> = inks(spec).iter().map(|(name, colour)| format!("{name} {colour}")).collect();
    let mirrors = [(spec.mirror_x, "left to right"), (spec.mirror_y, "top to bottom")];
    let (coldest, warmest) = spec.operating_celsius.clone().into_inner();
    let facts = [
        ("name", spec.name.clone()),
        ("description", spec.description.clone()),
        ("aliases", spec.aliases.join(", ")),
        ("size", format!("{}x{}", spec.width, spec.height)),
        ("inks", inks.join(", ")),
        ("controller", format!("{}{other}", spec.controller.name)),
        ("reads", if spec.controller.readable { "yes, with D2 wired to SDA" } else { "no, it is write-only" }.into()),
        ("first source", format!("S{}", spec.first_source())),
        ("mirrored", mirrors.iter().filter_map(|(is, how)| is.then_some(*how)).collect::<Vec<_>>().join(", ")),
        ("refresh", format!("{}; a full one takes about {} s", refreshes(panel), spec.refresh_time.as_secs_f64())),
        ("full waveform", origin(spec.full).into()),
        ("partial waveform", spec.partial.map_or("", origin).into()),
        ("VCOM", spec.vcom.map_or("the factory's".into(), |code| epd::Vcom::Code(code).to_string())),
        ("temperature", format!("{coldest} to {warmest} °C")),
        ("status", spec.status.to_string()),
        ("source", spec.source.clone()),
    ];
    Report::facts(facts.into_iter().filter(|(_, value)| !value.is_empty()), json!({ "panels": [fields(panel)] }))
}

fn fields(panel: &Panel) -> Value {
    let spec = panel.spec();
    json!({
        "name": spec.name,
        "description": spec.description,
        "aliases": spec.aliases,
        "width": spec.width,
        "height": spec.height,
        "inks": inks(spec).iter().map(|(name, _)| name).collect::<Vec<_>>(),
        "controller": spec.controller.name,
        "also_ships_with": spec.also_ships_with.map(|other| other.name),
        "readable": spec.controller.readable,
        "refreshes": panel.refreshes(),
        "status": spec.status,
        "source": spec.source,
    })
}
