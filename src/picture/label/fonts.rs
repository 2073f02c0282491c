//! A label's fonts. The host's are read only when they are needed, so a label looks alike everywhere.

use std::collections::{HashMap, HashSet};
use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use resvg::usvg::fontdb::{Database, Family, ID, Query, Source, Style, Weight};
use swash::FontRef;

use crate::error::{Error, Result};
use crate::files::{self, unreadable};
use crate::text::{self, excerpt};

const OWN_FAMILY: &str = "DejaVu Sans";
const OWN_MONOSPACE: &str = "DejaVu Sans Mono";
const LARGEST_FILE: u64 = 128 << 20;

/// One face of a font, in memory.
#[derive(Clone)]
pub(super) struct Face {
    pub id: ID,
    pub data: Arc<Vec<u8>>,
    /// Its place in a file that holds several.
    pub index: u32,
    weight: Weight,
}

impl Face {
    pub fn tables(&self) -> Option<FontRef<'_>> {
        FontRef::from_index(&self.data, self.index as usize)
    }

    pub fn has(&self, character: char) -> bool {
        holds(&self.data, self.index, character)
    }
}

fn holds(data: &[u8], index: u32, character: char) -> bool {
    FontRef::from_index(data, index as usize).is_some_and(|font| font.charmap().map(character) != 0)
}

pub(super) struct Fonts {
    database: Database,
    has_hosts_fonts: bool,
    loaded: HashMap<ID, Face>,
    /// The face that stands in for a character at a weight, once it has been looked for.
    fallbacks: HashMap<(char, Weight), Option<ID>>,
    /// The characters of the label's text.
    characters: HashSet<char>,
    /// Those of them that each face has. Opening a face takes long, so that is done once.
    coverage: HashMap<ID, HashSet<char>>,
    pub heading: Face,
    pub body: Face,
}

impl Fonts {
    /// The fonts for a text. `chosen` is a file or a family. Without one, `is_monospace` chooses among ours.
    pub fn load(chosen: Option<&str>, is_monospace: bool, text: &str) -> Result<Self> {
        let mut database = Database::new();
        let is_file = |name: &&str| Path::new(name).is_file() || name.contains(['/', '\\', '.']);
        let from_file = chosen.filter(is_file).map(|path| load_file(&mut database, Path::new(path))).transpose()?;
        let in_file = database.clone();
        for face in [dejavu::sans::regular(), dejavu::sans::bold()] {
            database.load_font_source(Source::Binary(Arc::new(face)));
        }
        if is_monospace {
            database.load_font_source(Source::Binary(Arc::new(dejavu::sans_mono::regular())));
        }
        let has_hosts_fonts = chosen.is_some() && from_file.is_none();
        if has_hosts_fonts {
            database.load_system_fonts();
        }
        let (family, choice) = match (from_file, chosen) {
            (Some(family), _) => (family, &in_file),
            (None, Some(name)) => (installed(&database, name)?, &database),
            (None, None) if is_monospace => (OWN_MONOSPACE.to_owned(), &database),
            (None, None) => (OWN_FAMILY.to_owned(), &database),
        };
        let nearest = |weight| {
            let id = choice.query(&Query { families: &[Family::Name(&family)], weight, ..Query::default() });
            id.and_then(|id| read_face(choice, id))
                .ok_or_else(|| Error::input(format!("the font {} cannot be read", excerpt(&family))))
        };
        let (heading, body) = (nearest(Weight::BOLD)?, nearest(Weight::NORMAL)?);
        Ok(Self {
            database,
            has_hosts_fonts,
            loaded: HashMap::new(),
            fallbacks: HashMap::new(),
            characters: text.chars().chain([' ', char::REPLACEMENT_CHARACTER]).collect(),
            coverage: HashMap::new(),
            heading,
            body,
        })
    }

    /// The face that sets a character which `wanted` lacks: ours if it can, and else one of the host's.
    pub fn fallback(&mut self, character: char, wanted: &Face) -> Option<Face> {
        let key = (character, wanted.weight);
        if !self.fallbacks.contains_key(&key) {
            let mut found = self.search(character, wanted.weight);
            if found.is_none() && !self.has_hosts_fonts {
                self.has_hosts_fonts = true;
                self.database.load_system_fonts();
                found = self.search(character, wanted.weight);
            }
            self.fallbacks.insert(key, found);
        }
        let id = self.fallbacks[&key]?;
        if !self.loaded.contains_key(&id) {
            self.loaded.insert(id, read_face(&self.database, id)?);
        }
        self.loaded.get(&id).cloned()
    }

    /// Prefers an upright face, then one of a near weight, then one that is in use already.
    fn search(&mut self, character: char, weight: Weight) -> Option<ID> {
        let mut faces: Vec<_> = self.database.faces().collect();
        faces.sort_by_key(|face| {
            let distance = face.weight.0.abs_diff(weight.0);
            (face.style != Style::Normal, distance, !self.loaded.contains_key(&face.id), face.monospaced)
        });
        let held =
            |data: &[u8], index| self.characters.iter().copied().filter(|&any| holds(data, index, any)).collect();
        let has_it = |id: &ID| {
            let read = || self.database.with_face_data(*id, held).unwrap_or_default();
            self.coverage.entry(*id).or_insert_with(read).contains(&character)
        };
        faces.into_iter().map(|face| face.id).find(has_it)
    }
}

fn read_face(database: &Database, id: ID) -> Option<Face> {
    let weight = database.face(id)?.weight;
    database.with_face_data(id, |data, index| Face { id, data: Arc::new(data.to_vec()), index, weight })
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
