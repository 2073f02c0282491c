//! Finds the writing on a page, which dots would fray, and settles it as solid ink on a clean ground.
//!
//! A ground is a colour that was drawn and not photographed. Whatever lies on one is a mark, and a
//! mark is writing if it is made of strokes. Photographs, bars and tints are left to the dither.

mod ground;
mod inking;
mod mark;
mod mask;

use self::ground::Ground;
use self::mask::Mask;
use super::Target;

type Rgb = [u8; 3];

/// Ringing and soft edges stay this near to the ground's colour.
const NOISE: f32 = 24.0;
/// Fainter marks, such as grid lines, stay dithered.
const FAINTEST: f32 = 48.0;

fn luma([red, green, blue]: Rgb) -> f32 {
    0.299 * f32::from(red) + 0.587 * f32::from(green) + 0.114 * f32::from(blue)
}

/// How far apart two colours look, from 0 to about 255. Hue counts for less, since JPEG smears it.
fn contrast(one: Rgb, other: Rgb) -> f32 {
    let light = luma(one) - luma(other);
    let hue = |channel: usize| f32::from(one[channel]) - f32::from(other[channel]) - light;
    (light.powi(2) + 0.2 * hue(0).powi(2) + 0.12 * hue(2).powi(2)).sqrt()
}

/// Fixes the ink of writing and of the ground around it.
pub fn settle_writing(target: &mut Target) {
    let mut written = Mask::empty(target.source.len(), target.width);
    let mut blank_grounds = Vec::new();
    let mut has_writing = false;
    for ground in Ground::find_all(target.source, target.width) {
        // The inside of a large letter is flat too.
        if written.has(ground.seed) {
            continue;
        }
        let writing = mark::writing_on(&ground, target.source, &written);
        inking::settle(target, &ground, &writing, &written);
        writing.iter().flat_map(|mark| &mark.pixels).for_each(|&at| written.set(at));
        if writing.len() >= inking::FEWEST_LETTERS {
            has_writing = true;
        } else {
            blank_grounds.push(ground);
        }
    }
    if has_writing {
        for ground in blank_grounds.iter().filter(|ground| ground.surrounds_the_page()) {
            inking::clean_if_nearly_ink(target, ground);
        }
    }
}
