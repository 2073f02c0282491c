//! SVG, rendered at the size that it has on the glass.

mod cascade;
mod colours;
mod edit;
mod fonts;
mod foreign;
mod limits;
mod links;
mod sheet;
mod simplify;
mod styles;
mod variables;

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use flate2::read::GzDecoder;
use image::metadata::Orientation;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, ImageHrefResolver, Options, Resolvers, Tree};

use self::limits::too_complex;
use super::format::{self, damaged};
use super::rows::Goal;
use super::samples::{Alpha, Encoding, Flattener};
use super::{Placed, Source, guard};
use crate::error::{Error, Result};
use crate::files;
use crate::frame::Surface;
use crate::picture::place::Placement;
use crate::picture::rendered::missing_characters;
use crate::picture::style::Style;
use crate::text::{self, excerpt};

/// Room for a few embedded photographs.
const MOST_BYTES: u64 = 32 << 20;
const LONGEST_RENDER: Duration = Duration::from_secs(15);

pub(super) fn render(file: &Source, goal: Goal) -> Result<Placed> {
    let mut bytes = files::read_limited(file.open()?, MOST_BYTES)?;
    if format::is_gzip(&bytes) {
        bytes = files::read_limited(GzDecoder::new(&bytes[..]), MOST_BYTES)?;
    }
    let source = text::decode(&bytes).ok_or_else(|| Error::input("not a picture in a known format"))?;
    // The renderer cannot be interrupted, so one that takes too long is left behind on its thread.
    let ((sender, outcome), surface, style) = (mpsc::channel(), *goal.surface, goal.style.clone());
    let folder = file.folder();
    let work = move || draw(source.trim_start(), folder.as_deref(), &surface, &style);
    let renderer = thread::Builder::new().stack_size(64 << 20);
    renderer.spawn(move || sender.send(guard::catching_panics(work)).ok()).map_err(damaged)?;
    outcome.recv_timeout(LONGEST_RENDER).unwrap_or_else(|failure| match failure {
        RecvTimeoutError::Timeout => Err(too_complex(format_args!("{} s", LONGEST_RENDER.as_secs()))),
        RecvTimeoutError::Disconnected => Err(damaged("the SVG renderer failed")),
    })
}

fn draw(source: &str, folder: Option<&Path>, surface: &Surface, style: &Style) -> Result<Placed> {
    let mut warnings = BTreeSet::new();
    limits::check_depth(source)?;
    let tree = parse(&simplify::simplified(source, &mut warnings)?, folder, &mut warnings)?;
    let stored = [tree.size().width(), tree.size().height()].map(f64::from);
    let placement = Placement::new(stored, Orientation::NoTransforms, surface, style);

    let (whole, [width, height]) = (placement.whole_size(), placement.size);
    let [scale_x, scale_y] = [0, 1].map(|axis| (whole[axis] / stored[axis]) as f32);
    let [left, top] =
        [0, 1].map(|axis| ((f64::from(placement.size[axis]) - whole[axis]) * placement.anchor[axis]).round() as f32);
    limits::check_memory(&tree, scale_x * scale_y, width as f32 * height as f32)?;
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| damaged("it has no size"))?;
    resvg::render(&tree, Transform::from_row(scale_x, 0.0, 0.0, scale_y, left, top), &mut pixels.as_mut());
    let flattener = Flattener::new(&Encoding { alpha: Alpha::Premultiplied, ..Encoding::plain(3) }, style.background);
    let placed = placement.compose(flattener.picture(pixels.take(), placement.size)?);
    Ok(Placed { warnings: warnings.into_iter().collect(), ..placed })
}

/// Each `<use>` counts as the elements that it stands for.
fn explain(error: usvg::Error) -> Error {
    match error {
        usvg::Error::ElementsLimitReached | usvg::Error::ParsingFailed(usvg::roxmltree::Error::NodesLimitReached) => {
            too_complex("a million elements, nested at most 1000 deep")
        }
        other => damaged(other),
    }
}

fn parse(source: &str, folder: Option<&Path>, warnings: &mut BTreeSet<String>) -> Result<Tree> {
    /// The type for which the renderer tells a format by its content.
    const ANY_FORMAT: &str = "text/plain";
    const UNKNOWN_FORMAT: &str = "it is not a PNG, JPEG, GIF, WebP or SVG";
    let (fonts, shared, by_content) =
        (fonts::resolver(), Mutex::new(&mut *warnings), ImageHrefResolver::default_data_resolver());
    let leave_out = |what: &str, reason: &str| {
        shared.lock().unwrap_or_else(PoisonError::into_inner).insert(format!("{what} is left out: {reason}"));
    };
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, bytes, options, resolvers| {
            let picture = by_content(ANY_FORMAT, bytes, options, resolvers).ok_or(UNKNOWN_FORMAT);
            picture.map_err(|reason| leave_out("an embedded picture", reason)).ok()
        }),
        resolve_string: Box::new(|link, options, resolvers| {
            let decode = |bytes| by_content(ANY_FORMAT, Arc::new(bytes), options, resolvers).ok_or(UNKNOWN_FORMAT);
            let picture = links::read(link, folder).and_then(decode);
            picture.map_err(|reason| leave_out(&format!("the linked picture {}", excerpt(link)), reason)).ok()
        }),
    };
    let tree = Tree::from_str(source, &Options::default(), &Resolvers { image_href, font: &fonts }).map_err(explain)?;
    let mut missing = BTreeSet::new();
    fonts::find_missing(tree.root(), &mut missing);
    warnings.extend(missing_characters(&missing));
    Ok(tree)
}

/// One of our own drawings, at its own size and in full colour.
pub fn as_png(source: &str) -> Result<Vec<u8>> {
    let tree = parse(source, None, &mut BTreeSet::new())?;
    let size = tree.size().to_int_size();
    let mut pixels = Pixmap::new(size.width(), size.height()).ok_or_else(|| damaged("it has no size"))?;
    resvg::render(&tree, Transform::identity(), &mut pixels.as_mut());
    pixels.encode_png().map_err(damaged)
}
