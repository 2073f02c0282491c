//! The user's adjustments, made in sRGB as a photo editor would.

use image::RgbImage;

use super::blur;
use crate::picture::style::Style;

pub fn apply(picture: &mut RgbImage, style: &Style) {
    if style.sharpen > 0.0 {
        (0..3).for_each(|channel| sharpen(picture, channel, style.sharpen));
    }
    if style.invert {
        for pixel in picture.pixels_mut() {
            // Shifting all three channels alike keeps the hue, so red stays red.
            let [r, g, b] = pixel.0;
            let (least, most) = (r.min(g).min(b), r.max(g).max(b));
            pixel.0 = pixel.0.map(|value| value - least + (255 - most));
        }
    }
    if (style.brightness, style.contrast) != (1.0, 1.0) {
        let tones: [u8; 256] = std::array::from_fn(|value| {
            let brightened = (value as f32 / 255.0).powf(1.0 / style.brightness);
            (255.0 * (0.5 + style.contrast * (brightened - 0.5))).round() as u8
        });
        picture.iter_mut().for_each(|value| *value = tones[usize::from(*value)]);
    }
}

/// An unsharp mask.
fn sharpen(picture: &mut RgbImage, channel: usize, amount: f32) {
    let plane: Vec<f32> = picture.pixels().map(|pixel| pixel[channel].into()).collect();
    let soft = blur::gaussian(&plane, picture.width() as usize, 1.0);
    for ((pixel, sharp), soft) in picture.pixels_mut().zip(plane).zip(soft) {
        pixel[channel] = (sharp + amount * (sharp - soft)).round() as u8;
    }
}
