//! The built-in panels, and finding one by name or path.

mod file;
mod inky;
mod names;
mod nearest;
mod panel;

use std::path::Path;
use std::sync::{Arc, LazyLock, OnceLock};

pub use panel::Panel;

use self::names::{Spelling, normalised_name, products};
use crate::error::{Error, Result};
use crate::panel::{Controller, Spec};
use crate::text;

/// The text of each file in `panels/`, with its name.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/panels.rs"));

/// A file is parsed when it is first needed, so that a run that names its panel reads few.
static PARSED: [OnceLock<Panel>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];

static CATALOGUE: LazyLock<Vec<Panel>> = LazyLock::new(|| (0..FILES.len()).map(built_in).collect());

fn built_in(index: usize) -> Panel {
    let (name, text) = FILES[index];
    let parse = || {
        let base =
            |base: &str| by_file_name(base).ok_or_else(|| Error::usage(format!("there is no panels/{base}.json")));
        file::parse(text, name, Path::new("."), &base)
            .unwrap_or_else(|error| unreachable!("a test loads panels/{name}.json: {error}"))
    };
    PARSED[index].get_or_init(parse).clone()
}

fn by_file_name(name: &str) -> Option<Panel> {
    FILES.iter().position(|(known, _)| *known == name).map(built_in)
}

fn by_any_name(typed: &str) -> Result<Panel> {
    by_file_name(typed).map_or_else(|| names::find(typed).cloned(), Ok)
}

/// Users' files often share a name, and one panel's VCOM or waveform can harm another.
fn tie_overrides_to_silicon(spec: &mut Spec) {
    let silicon = |spec: &Spec| format!("{} {}x{}", spec.controller, spec.width, spec.height);
    let namesake = by_file_name(&spec.remembered_as);
    if namesake.as_ref().is_some_and(|built_in| silicon(&built_in.spec) == silicon(spec)) {
        return;
    }
    spec.has_namesake = namesake.is_some();
    spec.remembered_as = format!("{} ({})", spec.remembered_as, silicon(spec));
}

impl Panel {
    /// Every built-in panel.
    pub fn catalogue() -> &'static [Self] {
        &CATALOGUE
    }

    /// The panel file at a path, or a built-in panel: by its name or an alias in any letter case, or as a
    /// shop or a library spells it. A name that may mean several panels fails, with a list of them.
    pub fn find(name: &str) -> Result<Self> {
        if Self::is_path(name) { Self::load(name) } else { by_any_name(name) }
    }

    /// Reads a panel file.
    pub fn load(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let name = text::fit_for_one_line(&path.file_stem().unwrap_or_default().to_string_lossy());
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let parsed = file::parse(&text::read(path)?, &name, folder, &by_any_name);
        let mut panel = parsed.map_err(|error| error.in_input(path.display()))?;
        panel.warnings.iter_mut().for_each(|warning| *warning = format!("{}: {warning}", path.display()));
        tie_overrides_to_silicon(Arc::make_mut(&mut panel.spec));
        Ok(panel)
    }

    /// Whether [`find`](Self::find) takes this for a file.
    pub fn is_path(name: &str) -> bool {
        name.to_lowercase().ends_with(".json") || name.contains(['/', '\\'])
    }

    /// The other panels that shops sell under a name that [`find`](Self::find) gives one panel for.
    pub fn others_sold_as(name: &str) -> Vec<&'static Self> {
        if Self::is_path(name) || by_file_name(name).is_some() {
            return Vec::new();
        }
        names::sold_as(name)
    }

    /// A warning, if a name that leads to no built-in panel is that of glass which `epd` does not drive.
    pub fn warning_if_unsupported(name: &str) -> Option<String> {
        names::unsupported(name).filter(|_| names::find(name).is_err())
    }

    /// A warning, if the name that this panel was found by may also mean other glass.
    pub fn doubt_about(&self, name: &str) -> Option<String> {
        if Self::is_path(name) || name == self.name() { None } else { names::doubt(name, self) }
    }

    /// The built-in panels that ship with one of these controllers.
    pub fn with_controller_among(controllers: &[Controller]) -> Vec<&'static Self> {
        CATALOGUE.iter().filter(|panel| panel.spec.controllers().iter().any(|own| controllers.contains(own))).collect()
    }

    /// Whether this is its name or one of its aliases, in any letter case and punctuation.
    pub fn is_called(&self, name: &str) -> bool {
        let wanted = normalised_name(name);
        self.names().any(|own| normalised_name(own) == wanted) || products::is_another_programs_name(name, self)
    }

    /// Whether a word is part of its names, description, controller, family or inks, or is its size.
    pub fn mentions(&self, word: &str) -> bool {
        let controller = self.controller();
        let size = format!("{}x{}", self.width(), self.height());
        let facts = [self.description(), controller.name(), controller.family().name(), &size];
        let flex = self.spec.flex.iter().map(String::as_str);
        let mut texts = self
            .names()
            .chain(facts)
            .chain(flex)
            .chain(controller.other_names().iter().copied())
            .chain(self.inks().iter().map(|ink| -> &str { ink.name() }));
        texts.any(|text| normalised_name(text).contains(&normalised_name(word)))
            || Spelling::of(word).is_some_and(|way| way.fits(self))
            || products::range(&normalised_name(word)).contains(&self)
            // Every panel's size is in inches, though not every description says so.
            || word.eq_ignore_ascii_case("inch")
    }

    fn names(&self) -> impl Iterator<Item = &str> {
        std::iter::once(&self.spec.name).chain(&self.spec.aliases).map(String::as_str)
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
                assert!(seen.insert(normalised_name(name)), "{name} is used twice");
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
        assert!(Panel::find("2in13-rwb").unwrap_err().to_string().contains("\n  2in13-rbw: "));
        assert!(
            Panel::find("inky-phat-blakc").unwrap_err().hint().unwrap().starts_with("did you mean inky-phat-black")
        );
    }
}
