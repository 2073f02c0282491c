//! How a colour of the source is mixed from the panel's real inks.

use super::colour::{self, lightness, luminance};
use crate::frame::{Ink, Surface};

/// How far mid-grey is raised, as a share of the range of lightness, and how much more the shadows
/// are. The glass is dim, and shadows made of a few white dots look coarse.
const LIFT: f32 = 0.052;
const SHADOW_LIFT: f32 = 0.035;

/// The L* of #f00, which is shown as red ink alone.
const RED_LIGHTNESS: f32 = 53.2;

/// A mix of inks.
#[derive(Clone, Copy)]
pub(super) struct Mix {
    /// Its reflectance, with the panel's white as 1.
    pub light: f32,
    /// The share of it that is red ink.
    pub red: f32,
}

pub(super) struct Tones {
    /// The reflectance of each of [`Ink::ALL`].
    inks: [f32; 5],
    /// The reflectance for evenly spaced luminances of the source.
    curve: Vec<f32>,
    red_amount: f32,
}

impl Tones {
    const STEPS: usize = 4096;

    /// Maps L* from the panel's black to its white, in nearly even steps.
    pub fn new(surface: &Surface, red_amount: f32) -> Self {
        let reflectance = |ink| colour::xyz(surface.inks.colour(ink).0)[1];
        let mut inks = Ink::ALL.map(|ink| reflectance(ink) / reflectance(Ink::White));
        let black = lightness(inks[Ink::Black as usize]);
        let map = |source: f32| {
            let tone = lightness(source) / 100.0;
            let lifted = tone + 4.0 * tone * (1.0 - tone) * (LIFT + SHADOW_LIFT * (0.5 - tone));
            luminance(black + (100.0 - black) * lifted)
        };
        // The greys are not measured, so they are taken to be what their pure colours ask for.
        for ink in [Ink::DarkGrey, Ink::LightGrey] {
            inks[ink as usize] = map(colour::xyz(ink.pure().0)[1]);
        }
        let curve = (0..=Self::STEPS + 1).map(|step| map(step as f32 / Self::STEPS as f32)).collect();
        Self { inks, curve, red_amount: if surface.has(Ink::Red) { red_amount } else { 0.0 } }
    }

    pub fn uses_red(&self) -> bool {
        self.red_amount > 0.0
    }

    /// One ink alone.
    pub fn of(&self, ink: Ink) -> Mix {
        Mix { light: self.inks[ink as usize], red: f32::from(ink == Ink::Red) }
    }

    /// The reflectance that shows a grey of this luminance.
    pub fn grey(&self, source: f32) -> f32 {
        let place = source.clamp(0.0, 1.0) * Self::STEPS as f32;
        let (step, curve) = (place as u16, &self.curve);
        let [below, above] = [curve[usize::from(step)], curve[usize::from(step) + 1]];
        below + (place - f32::from(step)) * (above - below)
    }

    /// Splits a colour into a share of pure red and a grey for the rest. Searching for the nearest
    /// ink instead is what turns yellow red and speckles warm greys.
    pub fn mix(&self, xyz: [f32; 3]) -> Mix {
        let grey = Mix { light: self.grey(xyz[1]), red: 0.0 };
        if !self.uses_red() || xyz[0] <= xyz[1] {
            return grey;
        }
        let lab = colour::lab(xyz);
        let room = (lab[0] / RED_LIGHTNESS).min((100.0 - lab[0]) / (100.0 - RED_LIGHTNESS));
        let red = (self.red_amount * redness(lab)).min(room).min(1.0);
        let rest = (lab[0] - red * RED_LIGHTNESS) / (1.0 - red).max(1e-3);
        let light = red * self.of(Ink::Red).light + (1.0 - red) * self.grey(luminance(rest));
        if red > 0.0 { Mix { light, red } } else { grey }
    }
}

/// How red a colour is, from 0 to 1: by a*, and fading out by hue towards yellow and blue.
pub(super) fn redness([_, a, b]: [f32; 3]) -> f32 {
    let ramp = |value: f32, from: f32, to: f32| ((value - from) / (to - from)).clamp(0.0, 1.0);
    let hue = b.atan2(a).to_degrees();
    ramp(a, 4.0, 73.0) * ramp(hue, 88.0, 70.0) * ramp(hue, -52.0, -42.0)
}
