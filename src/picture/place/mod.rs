//! Where a picture goes on the glass, and getting its pixels there.
//!
//! All of it is worked out as the file stores the picture. Only the small result is turned.

use fast_image_resize::images::{Image, ImageRef};
use fast_image_resize::{FilterType, PixelType, ResizeAlg, ResizeOptions, Resizer};
use image::metadata::Orientation;
use image::{DynamicImage, GrayImage, Luma, Rgb, RgbImage, imageops};

use crate::error::{Error, Result};
use crate::frame::{Colour, Ink, Surface};
use crate::picture::style::{Anchor, Fit, Flip, Rotation, Style};

/// A picture in sRGB, at the glass's size and in its orientation.
pub struct Placed {
    pub pixels: RgbImage,
    /// How it was turned to lie on the glass.
    pub rotation: Rotation,
    /// What of the file is missing from it, or in doubt.
    pub warnings: Vec<String>,
}

pub struct Placement {
    /// The glass, turned as the stored picture is.
    canvas: [u32; 2],
    /// The size of what is shown, on the canvas.
    pub size: [u32; 2],
    /// The share of the picture's width and height that is shown.
    shown: [f64; 2],
    /// The share of what is cropped that lies to the left of what is shown, and above it.
    pub anchor: [f64; 2],
    /// Whether the picture is cropped at whole pixels and not scaled.
    unscaled: bool,
    turns: [Orientation; 3],
    rotation: Rotation,
    background: Colour,
    blurs_background: bool,
}

fn swaps_axes(turn: Orientation) -> bool {
    use Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
    matches!(turn, Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH)
}

fn is_pure(srgb: [u8; 3]) -> bool {
    Ink::ALL.iter().any(|ink| !ink.is_grey() && ink.pure().0 == srgb)
}

fn unscalable(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("the picture cannot be scaled: {cause}"))
}

fn swapped_if<T>(swap: bool, [a, b]: [T; 2]) -> [T; 2] {
    if swap { [b, a] } else { [a, b] }
}

/// An anchor is meant for the picture as it is seen. This turns a grid of 3 by 3 places as the picture is turned, and
/// looks which place has come to lie there.
fn stored_anchor(anchor: Anchor, turns: [Orientation; 2]) -> [f64; 2] {
    let mut places = DynamicImage::from(GrayImage::from_fn(3, 3, |x, y| Luma([(3 * y + x) as u8])));
    turns.into_iter().for_each(|turn| places.apply_orientation(turn));
    let seen = match anchor {
        Anchor::Top => (1, 0),
        Anchor::Left => (0, 1),
        Anchor::Center => (1, 1),
        Anchor::Right => (2, 1),
        Anchor::Bottom => (1, 2),
    };
    let Luma([place]) = places.into_luma8()[seen];
    [place % 3, place / 3].map(|halves| f64::from(halves) / 2.0)
}

/// The blur is made at a small size, where it is quick and alike on glass of any size.
fn blurred_to_cover(picture: &RgbImage, [width, height]: [u32; 2]) -> RgbImage {
    const LONGER_SIDE: u32 = 32;
    const SIGMA: f32 = 1.5;
    let filter = imageops::FilterType::Triangle;
    let [small_width, small_height] = [width, height].map(|side| (side * LONGER_SIDE).div_ceil(width.max(height)));
    let small = DynamicImage::from(picture.clone()).resize_to_fill(small_width, small_height, filter);
    imageops::resize(&imageops::blur(&small.into_rgb8(), SIGMA), width, height, filter)
}

impl Placement {
    /// Places a picture of `stored` size, which `upright` turns the way that it is meant to be seen.
    pub fn new(stored: [f64; 2], upright: Orientation, surface: &Surface, style: &Style) -> Self {
        let glass = [surface.width, surface.height];
        let scales = |canvas: [u32; 2]| [0, 1].map(|axis| f64::from(canvas[axis]) / stored[axis]);
        let canvas_for = |turned: bool| swapped_if(swaps_axes(upright) != turned, glass);
        let filled = |turned: bool| match scales(canvas_for(turned)) {
            [x, y] if style.fit == Fit::None => x.min(1.0) * y.min(1.0),
            [x, y] => x.min(y),
        };
        let rotation = match style.rotation {
            Rotation::Auto if filled(true) > filled(false) * 1.001 => Rotation::Anticlockwise,
            Rotation::Auto => Rotation::None,
            chosen => chosen,
        };
        let turn = match rotation {
            Rotation::Auto | Rotation::None => Orientation::NoTransforms,
            Rotation::Clockwise => Orientation::Rotate90,
            Rotation::Half => Orientation::Rotate180,
            Rotation::Anticlockwise => Orientation::Rotate270,
        };
        let flip = match style.flip {
            Flip::None => Orientation::NoTransforms,
            Flip::Horizontal => Orientation::FlipHorizontal,
            Flip::Vertical => Orientation::FlipVertical,
            Flip::Both => Orientation::Rotate180,
        };
        let canvas = canvas_for(swaps_axes(turn));
        let scale = match (style.fit, scales(canvas)) {
            (Fit::Contain, [x, y]) => [x.min(y); 2],
            (Fit::Cover, [x, y]) => [x.max(y); 2],
            (Fit::Stretch, both) => both,
            (Fit::None, _) => [1.0; 2],
        };
        let whole = [0, 1].map(|axis| (stored[axis] * scale[axis]).round().max(1.0));
        let size = [0, 1].map(|axis| whole[axis].min(canvas[axis].into()) as u32);
        let shown = [0, 1].map(|axis| f64::from(size[axis]) / whole[axis]);
        Self {
            canvas,
            size,
            shown,
            anchor: stored_anchor(style.anchor, [upright, flip]),
            blurs_background: style.blur_background,
            unscaled: whole == stored,
            turns: [upright, flip, turn],
            rotation,
            background: style.background,
        }
    }

    /// The size that the whole picture is scaled to.
    pub fn whole_size(&self) -> [f64; 2] {
        [0, 1].map(|axis| f64::from(self.size[axis]) / self.shown[axis])
    }

    /// Crops and scales decoded pixels. The picture takes up `extent` of them, since a JPEG that is
    /// decoded small ends inside its last pixel.
    pub fn scale(&self, picture: RgbImage, extent: [f64; 2]) -> Result<RgbImage> {
        let ([width, height], crop) = (self.size, [0, 1].map(|axis| extent[axis] * self.shown[axis]));
        let [left, top] = [0, 1].map(|axis| (extent[axis] - crop[axis]) * self.anchor[axis]);
        if self.unscaled && picture.dimensions() == (width, height) {
            return Ok(picture);
        }
        if self.unscaled {
            let spare = [picture.width() - width, picture.height() - height];
            let [left, top] = [0, 1].map(|axis| (f64::from(spare[axis]) * self.anchor[axis]) as u32);
            return Ok(imageops::crop_imm(&picture, left, top, width, height).to_image());
        }
        let is_enlarged = f64::from(width) >= crop[0].floor() && f64::from(height) >= crop[1].floor();
        let method = match is_enlarged && picture.pixels().all(|pixel| is_pure(pixel.0)) {
            true => ResizeAlg::Nearest,
            false => ResizeAlg::Convolution(FilterType::CatmullRom),
        };
        let source =
            ImageRef::new(picture.width(), picture.height(), picture.as_raw(), PixelType::U8x3).map_err(unscalable)?;
        let mut scaled = RgbImage::new(width, height);
        let mut target = Image::from_slice_u8(width, height, &mut scaled, PixelType::U8x3).map_err(unscalable)?;
        let options = ResizeOptions::new().resize_alg(method).crop(left, top, crop[0], crop[1]);
        Resizer::new().resize(&source, &mut target, &options).map_err(unscalable)?;
        Ok(scaled)
    }

    /// Centres what is shown on the background, and turns it all into the panel's orientation.
    pub fn compose(&self, shown: RgbImage) -> Placed {
        let mut canvas = DynamicImage::from(self.on_background(shown));
        self.turns.into_iter().for_each(|turn| canvas.apply_orientation(turn));
        Placed { pixels: canvas.into_rgb8(), rotation: self.rotation, warnings: Vec::new() }
    }

    fn on_background(&self, shown: RgbImage) -> RgbImage {
        if shown.dimensions() == self.canvas.into() {
            return shown;
        }
        let mut canvas = if self.blurs_background {
            blurred_to_cover(&shown, self.canvas)
        } else {
            RgbImage::from_pixel(self.canvas[0], self.canvas[1], Rgb(self.background.0))
        };
        let [left, top] = [0, 1].map(|axis| i64::from((self.canvas[axis] - self.size[axis]) / 2));
        imageops::replace(&mut canvas, &shown, left, top);
        canvas
    }
}
