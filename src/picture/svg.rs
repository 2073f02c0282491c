//! SVG, rendered at the size that it has on the glass. It loads no outside files.

use std::io::Read;

use flate2::read::GzDecoder;
use image::RgbImage;
use image::metadata::Orientation;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::Database;
use resvg::usvg::{FontdbResolver, ImageHrefResolver, Options, Resolvers, Tree};

use super::format::{self, damaged};
use super::placement::Placement;
use super::samples::{Alpha, Samples};
use super::style::Style;
use crate::error::{Error, Result};
use crate::frame::Surface;
use crate::{files, text};

/// Room for a few embedded photographs.
const MOST_BYTES: u64 = 32 << 20;

pub(super) fn render(file: impl Read, surface: &Surface, style: &Style) -> Result<RgbImage> {
    let mut bytes = files::read_limited(file, MOST_BYTES)?;
    if format::is_gzip(&bytes) {
        bytes = files::read_limited(GzDecoder::new(&bytes[..]), MOST_BYTES)?;
    }
    let source = text::decode(&bytes).ok_or_else(|| Error::input("not a picture in a known format"))?;
    let tree = parse(source.trim_start())?;
    let stored = [tree.size().width(), tree.size().height()].map(f64::from);
    let placement = Placement::new(stored, Orientation::NoTransforms, surface, style);

    let (whole, [width, height]) = (placement.whole_size(), placement.size);
    let [scale_x, scale_y] = [0, 1].map(|axis| (whole[axis] / stored[axis]) as f32);
    let [left, top] = [0, 1].map(|axis| ((f64::from(placement.size[axis]) - whole[axis]) / 2.0).round() as f32);
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| damaged("it has no size"))?;
    resvg::render(&tree, Transform::from_row(scale_x, 0.0, 0.0, scale_y, left, top), &mut pixels.as_mut());
    let samples = Samples { alpha: Alpha::Premultiplied, ..Samples::plain(pixels.take(), placement.size, 3) };
    Ok(placement.compose(&samples.flatten(style.background)?))
}

fn parse(source: &str) -> Result<Tree> {
    let embedded_only = ImageHrefResolver { resolve_string: Box::new(|_, _, _| None), ..ImageHrefResolver::default() };
    let resolvers = Resolvers { image_href: embedded_only, font: &FontdbResolver::new(system_fonts) };
    Tree::from_str(source, &Options::default(), &resolvers).map_err(damaged)
}

/// The generic families default to Microsoft's fonts, without which text would silently vanish.
fn system_fonts() -> Database {
    let mut fonts = Database::new();
    fonts.load_system_fonts();
    let installed: Vec<_> = fonts.faces().filter_map(|face| Some(face.families.first()?.0.clone())).collect();
    let first_of = |wanted: &[&str]| {
        let found = wanted.iter().find_map(|name| installed.iter().find(|family| family == name));
        found.or(installed.iter().min()).cloned().unwrap_or_default()
    };
    fonts.set_serif_family(first_of(&["Times New Roman", "Liberation Serif", "DejaVu Serif", "Noto Serif"]));
    fonts.set_sans_serif_family(first_of(&["Arial", "Liberation Sans", "DejaVu Sans", "Noto Sans"]));
    fonts.set_monospace_family(first_of(&["Courier New", "Liberation Mono", "DejaVu Sans Mono", "Noto Sans Mono"]));
    fonts
}
