//! A label's fonts. The host's are read only when they are needed, so a label looks alike everywhere.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use cosmic_text::fontdb::{Database, Family, Query, Source, Weight};
use cosmic_text::{Attrs, AttrsOwned, FontSystem};

use crate::error::{Error, Result};
use crate::files::{self, unreadable};
use crate::text::{self, excerpt};

const OWN_FAMILY: &str = "DejaVu Sans";
const LARGEST_FILE: u64 = 128 << 20;

pub(super) struct Fonts {
    pub system: FontSystem,
    pub heading: AttrsOwned,
    pub body: AttrsOwned,
}

impl Fonts {
    /// `chosen` is a file or a family. `with_hosts` adds the host's fonts, for characters that it lacks.
    pub fn load(chosen: Option<&str>, with_hosts: bool) -> Result<Self> {
        let mut fonts = Database::new();
        let is_file = |name: &&str| Path::new(name).is_file() || name.contains(['/', '\\', '.']);
        let from_file = chosen.filter(is_file).map(|path| load_file(&mut fonts, Path::new(path))).transpose()?;
        let in_file = fonts.clone();
        for face in [dejavu::sans::regular(), dejavu::sans::bold()] {
            fonts.load_font_source(Source::Binary(Arc::new(face)));
        }
        if with_hosts || (chosen.is_some() && from_file.is_none()) {
            fonts.load_system_fonts();
        }
        let (family, choice) = match (from_file, chosen) {
            (Some(family), _) => (family, &in_file),
            (None, Some(name)) => (installed(&fonts, name)?, &fonts),
            (None, None) => (OWN_FAMILY.to_owned(), &fonts),
        };
        let [heading, body] = [Weight::BOLD, Weight::NORMAL].map(|weight| nearest_face(choice, &family, weight));
        Ok(Self { system: FontSystem::new_with_locale_and_db("en-US".into(), fonts), heading, body })
    }
}

/// Gives the font's family.
fn load_file(fonts: &mut Database, path: &Path) -> Result<String> {
    let read = File::open(path).map_err(unreadable).and_then(|file| files::read_limited(file, LARGEST_FILE));
    fonts.load_font_data(read.map_err(|error| error.in_input(path.display()))?);
    let family = fonts.faces().find_map(|face| Some(face.families.first()?.0.clone()));
    family.ok_or_else(|| Error::input("not a TrueType or OpenType font").in_input(path.display()))
}

fn installed(fonts: &Database, name: &str) -> Result<String> {
    let families = || fonts.faces().flat_map(|face| &face.families).map(|(family, _)| family.as_str());
    families().find(|family| family.eq_ignore_ascii_case(name)).map(str::to_owned).ok_or_else(|| {
        let mut known: Vec<_> = families().collect();
        known.sort_unstable();
        known.dedup();
        let hint = match text::nearest(name, known).as_slice() {
            [] => "give an installed family, or a .ttf or .otf file".to_owned(),
            near => format!("did you mean {}?", text::alternatives(near)),
        };
        Error::usage(format!("no font is called {}", excerpt(name))).with_hint(hint)
    })
}

/// The shaper takes another family sooner than another weight, so it is asked for a face that exists.
fn nearest_face(fonts: &Database, family: &str, weight: Weight) -> AttrsOwned {
    let mut wanted = Attrs::new().family(Family::Name(family));
    let found = fonts.query(&Query { families: &[Family::Name(family)], weight, ..Query::default() });
    if let Some(face) = found.and_then(|id| fonts.face(id)) {
        wanted = wanted.weight(face.weight).style(face.style).stretch(face.stretch);
    }
    AttrsOwned::new(&wanted)
}
