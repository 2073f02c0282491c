//! The fonts of an SVG's text: the host's, with one of our own for a host that has none.

use std::collections::BTreeSet;
use std::sync::Arc;

use resvg::usvg::fontdb::{Database, FaceInfo, Language, Source};
use resvg::usvg::{FontdbResolver, Group, Node};

const OWN_FAMILY: &str = "DejaVu Sans";

/// Each kind's usual families, the likeliest first. One that is missing stands for one that is here.
const SERIF: &[&str] = &["Times New Roman", "Liberation Serif", "DejaVu Serif", "Noto Serif", "Times", "Georgia"];
const SANS: &[&str] = &[
    "Arial",
    "Liberation Sans",
    "DejaVu Sans",
    "Noto Sans",
    "Helvetica",
    "Helvetica Neue",
    "Verdana",
    "Tahoma",
    "Trebuchet MS",
    "Segoe UI",
    "Calibri",
    "Roboto",
    "Inter",
    "Open Sans",
    "system-ui",
    "Sans",
];
const MONOSPACE: &[&str] =
    &["Courier New", "Liberation Mono", "DejaVu Sans Mono", "Noto Sans Mono", "Courier", "Consolas", "Menlo", "Monaco"];

/// The fonts are loaded when text first needs them.
pub(super) fn resolver() -> FontdbResolver {
    FontdbResolver::new(database)
}

/// Collects the characters that were set as blanks.
pub(super) fn find_missing(group: &Group, missing: &mut BTreeSet<char>) {
    for node in group.children() {
        match node {
            Node::Group(inner) => find_missing(inner, missing),
            Node::Text(text) => {
                let glyphs = text.layouted().iter().flat_map(|span| &span.positioned_glyphs);
                missing.extend(glyphs.filter(|glyph| glyph.id.0 == 0).flat_map(|glyph| glyph.text.chars()));
            }
            Node::Path(_) | Node::Image(_) => {}
        }
        node.subroots(|root| find_missing(root, missing));
    }
}

fn faces_of(fonts: &Database, family: &str) -> Vec<FaceInfo> {
    fonts.faces().filter(|face| face.families.iter().any(|(name, _)| name == family)).cloned().collect()
}

fn database() -> Database {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    if faces_of(&fonts, OWN_FAMILY).is_empty() {
        for face in [dejavu::sans::regular(), dejavu::sans::bold()] {
            fonts.load_font_source(Source::Binary(Arc::new(face)));
        }
    }
    let [serif, sans, monospace] = [SERIF, SANS, MONOSPACE].map(|kind| complete(&mut fonts, kind));
    fonts.set_serif_family(serif);
    fonts.set_sans_serif_family(sans);
    fonts.set_monospace_family(monospace);
    fonts
}

/// Makes every family of a kind available. Gives the one that stands for the kind.
fn complete(fonts: &mut Database, kind: &[&'static str]) -> &'static str {
    let (present, absent): (Vec<&str>, Vec<&str>) = kind.iter().partition(|family| !faces_of(fonts, family).is_empty());
    let stand_in = present.first().copied().unwrap_or(OWN_FAMILY);
    for face in faces_of(fonts, stand_in) {
        let families = absent.iter().map(|&family| (family.to_owned(), Language::English_UnitedStates));
        let families: Vec<_> = families.collect();
        if !families.is_empty() {
            fonts.push_face_info(FaceInfo { families, ..face });
        }
    }
    stand_in
}
