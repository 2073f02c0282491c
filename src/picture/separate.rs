//! Works out, against the real inks, how light and how red each pixel should look.

use image::RgbImage;

use super::colour::{self, lightness, luminance};
use crate::frame::{Colour, Ink, Surface};

/// How far a channel may be from a pure ink and still count as it: JPEG and colour profiles round.
const NEARLY: u8 = 2;

/// The ink of the surface that a colour is, if it is one.
pub(super) fn pure_ink(pixel: [u8; 3], surface: &Surface) -> Option<Ink> {
    let is_near = |Colour(pure): Colour| (0..3).all(|at| pure[at].abs_diff(pixel[at]) <= NEARLY);
    Ink::ALL.into_iter().find(|&ink| is_near(ink.pure()) && surface.has(ink))
}

/// The panel's range of reflectance, with its white as 1.
pub(super) struct Tones {
    /// For each of [`Ink::ALL`].
    pub inks: [f32; 5],
    /// For evenly spaced luminances of the source.
    curve: Vec<f32>,
}

impl Tones {
    const STEPS: usize = 4096;

    /// Maps L* evenly from the panel's black to its white.
    pub fn new(surface: &Surface) -> Self {
        let reflectance = |ink| colour::xyz(surface.inks.colour(ink).0)[1];
        let mut inks = Ink::ALL.map(|ink| reflectance(ink) / reflectance(Ink::White));
        let black = lightness(inks[Ink::Black as usize]);
        let map = |source: f32| luminance(black + (100.0 - black) * lightness(source) / 100.0);
        // The greys are not measured, so take them to be what their pure colours ask for.
        [Ink::DarkGrey, Ink::LightGrey]
            .into_iter()
            .for_each(|ink| inks[ink as usize] = map(colour::xyz(ink.pure().0)[1]));
        Self { inks, curve: (0..=Self::STEPS + 1).map(|step| map(step as f32 / Self::STEPS as f32)).collect() }
    }

    pub fn of(&self, ink: Ink) -> f32 {
        self.inks[ink as usize]
    }

    /// The reflectance that shows a luminance of the source.
    pub fn map(&self, source: f32) -> f32 {
        let place = source.clamp(0.0, 1.0) * Self::STEPS as f32;
        let (step, curve) = (place as usize, &self.curve);
        curve[step] + (place - step as f32) * (curve[step + 1] - curve[step])
    }
}

/// What the dither aims at, for each pixel.
pub(super) struct Target {
    pub width: usize,
    pub tones: Tones,
    /// The source's luminance.
    pub source: Vec<f32>,
    /// The reflectance wanted.
    pub light: Vec<f32>,
    /// The share of red wanted. Red is never put where this is 0.
    pub red: Vec<f32>,
    /// The ink of a pixel that is not to be dithered.
    pub fixed: Vec<Option<Ink>>,
}

impl Target {
    pub fn new(picture: &RgbImage, surface: &Surface, red_amount: f32) -> Self {
        let tones = Tones::new(surface);
        let uses_red = surface.has(Ink::Red) && red_amount > 0.0;
        let pixels = picture.as_chunks::<3>().0;
        let source: Vec<_> = pixels.iter().map(|&pixel| colour::xyz(pixel)[1]).collect();
        let mut light: Vec<_> = source.iter().map(|&source| tones.map(source)).collect();
        let mut red = vec![0.0; pixels.len()];
        if uses_red {
            for ((&pixel, light), red) in pixels.iter().zip(&mut light).zip(&mut red) {
                (*light, *red) = with_red(pixel, *light, &tones, red_amount);
            }
        }
        let fixed =
            pixels.iter().map(|&pixel| pure_ink(pixel, surface).filter(|&ink| ink != Ink::Red || red_amount >= 1.0));
        let mut target =
            Self { width: picture.width() as usize, fixed: vec![None; pixels.len()], tones, source, light, red };
        fixed.enumerate().for_each(|(at, ink)| ink.into_iter().for_each(|ink| target.fix(at, ink)));
        target
    }

    /// Settles a pixel, so that it neither takes nor gives any error.
    pub fn fix(&mut self, at: usize, ink: Ink) {
        (self.fixed[at], self.light[at], self.red[at]) = (Some(ink), self.tones.of(ink), f32::from(ink == Ink::Red));
    }
}

/// How red a colour is, from 0 to 1: by a*, fading out towards yellow and violet.
pub(super) fn redness(pixel: [u8; 3]) -> f32 {
    if pixel[0] <= pixel[1] {
        return 0.0;
    }
    let [_, a, b] = colour::lab(colour::xyz(pixel));
    let ramp = |value: f32, from: f32, to: f32| ((value - from) / (to - from)).clamp(0.0, 1.0);
    let hue = b.atan2(a).to_degrees();
    ramp(a, 3.0, 70.0) * ramp(hue, 85.0, 65.0) * ramp(hue, -45.0, -15.0)
}

/// The reflectance and the share of red for a colour, within what the three inks can mix.
fn with_red(pixel: [u8; 3], light: f32, tones: &Tones, amount: f32) -> (f32, f32) {
    let (black, red) = (tones.of(Ink::Black), tones.of(Ink::Red));
    let share = (amount * redness(pixel)).min(1.0);
    // Red ink is darker than a screen's red, so a red thing is let be darker than its tone.
    let light = light - share * (tones.map(colour::xyz(Ink::Red.pure().0)[1]) - red).max(0.0);
    let light = light.clamp(black + 0.5 * share * (red - black), 1.0);
    let share = share.min((light - black) / (red - black).max(1e-3)).min((1.0 - light) / (1.0 - red).max(1e-3));
    (light, share.max(0.0))
}
