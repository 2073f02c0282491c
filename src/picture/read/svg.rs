//! SVG, rendered at the size that it has on the glass. It loads no outside files.

use std::io::Read;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use flate2::read::GzDecoder;
use image::RgbImage;
use image::metadata::Orientation;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::Database;
use resvg::usvg::{Fill, FontdbResolver, Group, ImageHrefResolver, Node, Options, Paint, Resolvers, Stroke, Tree};

use super::format::{self, damaged};
use super::samples::{Alpha, Samples};
use crate::error::{Error, Result};
use crate::frame::Surface;
use crate::picture::place::Placement;
use crate::picture::style::Style;
use crate::{files, text};

/// Room for a few embedded photographs.
const MOST_BYTES: u64 = 32 << 20;
const LARGEST_TILE: f32 = 50e6;
const LONGEST_RENDER: Duration = Duration::from_secs(15);

pub(super) fn render(file: impl Read, surface: &Surface, style: &Style) -> Result<RgbImage> {
    let mut bytes = files::read_limited(file, MOST_BYTES)?;
    if format::is_gzip(&bytes) {
        bytes = files::read_limited(GzDecoder::new(&bytes[..]), MOST_BYTES)?;
    }
    let source = text::decode(&bytes).ok_or_else(|| Error::input("not a picture in a known format"))?;
    // The renderer cannot be interrupted, so one that takes too long is left behind on its thread.
    let ((sender, outcome), surface, style) = (mpsc::channel(), *surface, style.clone());
    let renderer = thread::Builder::new().stack_size(64 << 20);
    renderer.spawn(move || sender.send(draw(source.trim_start(), &surface, &style)).ok()).map_err(damaged)?;
    outcome.recv_timeout(LONGEST_RENDER).unwrap_or_else(|failure| match failure {
        RecvTimeoutError::Timeout => Err(too_complex(format_args!("{} s", LONGEST_RENDER.as_secs()))),
        RecvTimeoutError::Disconnected => Err(damaged("the SVG renderer failed")),
    })
}

fn too_complex(limit: impl std::fmt::Display) -> Error {
    format::unsupported(format_args!("drawing this SVG is past the limit of {limit}"))
}

fn draw(source: &str, surface: &Surface, style: &Style) -> Result<RgbImage> {
    let tree = parse(source)?;
    let stored = [tree.size().width(), tree.size().height()].map(f64::from);
    let placement = Placement::new(stored, Orientation::NoTransforms, surface, style);

    let (whole, [width, height]) = (placement.whole_size(), placement.size);
    let [scale_x, scale_y] = [0, 1].map(|axis| (whole[axis] / stored[axis]) as f32);
    let [left, top] = [0, 1].map(|axis| ((f64::from(placement.size[axis]) - whole[axis]) / 2.0).round() as f32);
    if largest_tile(tree.root(), scale_x * scale_y) > LARGEST_TILE {
        return Err(too_complex(format_args!("{} megapixels for a pattern's tile", LARGEST_TILE / 1e6)));
    }
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| damaged("it has no size"))?;
    resvg::render(&tree, Transform::from_row(scale_x, 0.0, 0.0, scale_y, left, top), &mut pixels.as_mut());
    let samples = Samples { alpha: Alpha::Premultiplied, ..Samples::plain(pixels.take(), placement.size, 3) };
    Ok(placement.compose(&samples.flatten(style.background)?))
}

/// The renderer allocates a pattern's tile whole, however little of it shows. `zoom` scales areas.
fn largest_tile(group: &Group, zoom: f32) -> f32 {
    let area_scale = |transform: Transform| transform.get_scale().0 * transform.get_scale().1;
    let in_node = |node: &Node| {
        let (mut largest, mut inner_zoom) = (0.0_f32, zoom * area_scale(node.abs_transform()));
        match node {
            Node::Group(inner) => largest = largest_tile(inner, zoom),
            Node::Path(path) => {
                let own_zoom = inner_zoom;
                for paint in [path.fill().map(Fill::paint), path.stroke().map(Stroke::paint)] {
                    if let Some(Paint::Pattern(pattern)) = paint {
                        let tile_zoom = own_zoom * area_scale(pattern.transform());
                        largest = largest.max(tile_zoom * pattern.rect().width() * pattern.rect().height());
                        inner_zoom = inner_zoom.max(tile_zoom);
                    }
                }
            }
            Node::Image(_) | Node::Text(_) => {}
        }
        node.subroots(|root| largest = largest.max(largest_tile(root, inner_zoom)));
        largest
    };
    group.children().iter().map(in_node).fold(0.0, f32::max)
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

/// One of our own drawings, at its own size and in full colour.
pub fn as_png(source: &str) -> Result<Vec<u8>> {
    let tree = parse(source)?;
    let size = tree.size().to_int_size();
    let mut pixels = Pixmap::new(size.width(), size.height()).ok_or_else(|| damaged("it has no size"))?;
    resvg::render(&tree, Transform::identity(), &mut pixels.as_mut());
    pixels.encode_png().map_err(damaged)
}
