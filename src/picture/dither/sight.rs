//! The qualities that a search holds against the source: lightness, and none, one or two of hue.

use super::field::{Eye, Field, Grid};
use crate::frame::Ink;
use crate::picture::tone::{COLOURS, Target, blur, colour};

/// About 130 dpi at reading distance. Colour is seen half as sharply.
const LIGHT: Eye = Eye { sigma: 1.1, radius: 2, weight: 1.0 };
const ONE_COLOUR: Eye = Eye { sigma: 2.2, radius: 5, weight: 0.35 };
const RED_GREEN: Eye = Eye { weight: 0.5, ..ONE_COLOUR };
const YELLOW_BLUE: Eye = Eye { weight: 0.36, ..ONE_COLOUR };

/// Found best on photographs, where 1 would be the theory.
const EDGE_BIAS: f32 = 1.2;

/// Lightness comes first.
pub(super) fn fields(target: &Target, inks: &[Ink], grid: Grid) -> Vec<Field> {
    let wanted: Vec<_> = target.wanted.iter().map(|mix| mix.light).collect();
    let lights = Ink::ALL.map(|ink| target.tones.of(ink).light);
    let mut fields = vec![Field::new(grid, LIGHT, lights, inks, &wanted, Some(&edge_bias(target)))];
    if target.wanted.iter().all(|mix| mix.neutral_share() == 1.0) {
        return fields;
    }
    let mut add_hue = |eye: Eye, of_colour: &dyn Fn(Ink) -> f32| {
        let values = Ink::ALL.map(|ink| if ink.is_coloured() { of_colour(ink) } else { 0.0 });
        let per_share = COLOURS.map(|ink| values[ink as usize]);
        let wanted: Vec<f32> = target
            .wanted
            .iter()
            .map(|mix| mix.shares.iter().zip(per_share).map(|(share, value)| share * value).sum())
            .collect();
        fields.push(Field::new(grid, eye, values, inks, &wanted, None));
    };
    if let [_] = target.tones.colours() {
        add_hue(ONE_COLOUR, &|_| 1.0);
    } else {
        // A dull ink stands for its pure colour, so an error in it counts as one in that.
        let pure_lab = |ink: Ink| colour::lab(colour::xyz(ink.pure().0));
        add_hue(RED_GREEN, &|ink| pure_lab(ink)[1] / 100.0);
        add_hue(YELLOW_BLUE, &|ink| pure_lab(ink)[2] / 100.0);
    }
    fields
}

/// The eye blurs light first and judges tone after, so at an edge it wants another mean than the
/// pixels' own tones have. This is the difference. It would gnaw at the clean edges of drawings.
fn edge_bias(target: &Target) -> Vec<f32> {
    let sharp: Vec<_> = target.source.iter().map(|&pixel| colour::xyz(pixel)[1]).collect();
    let toned: Vec<_> = sharp.iter().map(|&luminance| target.tones.grey(luminance)).collect();
    let [sharp, toned] = [sharp, toned].map(|plane| blur::gaussian(&plane, target.width, LIGHT.sigma));
    let strength = |at: usize| if target.is_drawn[at] { 0.0 } else { EDGE_BIAS };
    (0..sharp.len()).map(|at| strength(at) * (toned[at] - target.tones.grey(sharp[at]))).collect()
}
