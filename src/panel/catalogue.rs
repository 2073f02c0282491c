//! The built-in panels, and finding one by name or path.

use std::path::Path;
use std::sync::LazyLock;

use super::{Panel, file};
use crate::error::{Error, Result};
use crate::text::{self, excerpt};

/// The text of each file in `panels/`, with its name.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/panels.rs"));

static CATALOGUE: LazyLock<Vec<Panel>> = LazyLock::new(|| {
    let mut panels = Vec::new();
    for (name, text) in FILES {
        // A file extends one whose name starts its own, so that one is already here.
        let panel = file::parse(text, name, &|base| among(&panels, base).cloned());
        panels.push(panel.unwrap_or_else(|error| unreachable!("a test loads panels/{name}.json: {error}")));
    }
    panels
});

/// Letter case and punctuation differ from box to box: `2.13`, `2in13`, `GDEY-0213 B74`.
fn essence(name: &str) -> String {
    name.to_lowercase().replace('.', "in").chars().filter(|c| c.is_alphanumeric()).collect()
}

fn among<'a>(panels: &'a [Panel], typed: &str) -> Result<&'a Panel> {
    let wanted = essence(typed);
    panels.iter().find(|panel| panel.names().any(|name| essence(name) == wanted)).ok_or_else(|| {
        let hint = match text::nearest(typed, panels.iter().flat_map(Panel::names)).as_slice() {
            [] => "`epd panels` lists them".into(),
            near => format!("did you mean {}? `epd panels` lists them all", text::alternatives(near)),
        };
        Error::usage(format!("unknown panel {}", excerpt(typed))).with_hint(hint)
    })
}

impl Panel {
    /// Every built-in panel.
    pub fn catalogue() -> &'static [Self] {
        &CATALOGUE
    }

    /// A built-in panel by its name or an alias, in any letter case, or the panel file at a path.
    pub fn find(name: &str) -> Result<Self> {
        if Self::is_path(name) { Self::load(name) } else { among(&CATALOGUE, name).cloned() }
    }

    /// Reads a panel file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let panel = file::parse(&text::read(path)?, &name, &|base| among(&CATALOGUE, base).cloned());
        panel.map_err(|error| error.in_input(path.display()))
    }

    /// Whether [`find`](Self::find) takes this for a file.
    #[doc(hidden)]
    pub fn is_path(name: &str) -> bool {
        name.to_lowercase().ends_with(".json") || name.contains(['/', '\\'])
    }

    /// Whether a word is part of its names, description or controller.
    #[doc(hidden)]
    pub fn mentions(&self, word: &str) -> bool {
        let others =
            [self.0.description.as_str(), self.0.controller.name, &format!("{}x{}", self.0.width, self.0.height)];
        self.names().chain(others).any(|text| essence(text).contains(&essence(word)))
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.0.name).chain(&self.0.aliases).map(String::as_str)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn every_name_and_alias_leads_to_its_own_panel() {
        assert!(Panel::catalogue().len() >= 25);
        let mut seen = HashSet::new();
        for panel in Panel::catalogue() {
            for name in panel.names() {
                assert!(seen.insert(essence(name)), "{name} is used twice");
                assert_eq!(Panel::find(&name.to_uppercase()).as_ref(), Ok(panel));
            }
        }
    }

    #[test]
    fn the_five_have_their_datasheets_sizes() {
        let size = |name| Panel::find(name).map(|panel| (panel.width(), panel.height())).unwrap();
        assert_eq!(
            ["2in13-rbw", "2in1-rbw", "1in54-rbw", "1in54-bw", "4in2-bw"].map(size),
            [(122, 250), (104, 212), (152, 152), (200, 200), (400, 300)]
        );
    }

    #[test]
    fn a_near_miss_is_suggested() {
        assert!(Panel::find("2in13-rwb").unwrap_err().hint().unwrap().starts_with("did you mean 2in13-rbw"));
    }
}
