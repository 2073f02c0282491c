//! Labels: a heading, further lines, a QR code and a barcode, laid out for a panel.

mod area;
mod barcode;
mod fonts;
mod glyphs;
mod lines;
mod logo;
mod qr;
mod shaping;
mod text;

use std::path::PathBuf;

use image::metadata::Orientation;
use image::{Rgb, RgbImage};

pub use barcode::Symbology;
pub use text::Align;

use self::area::Area;
use self::barcode::Barcode;
use self::qr::Qr;
use super::place::Placement;
use super::{Fit, Flip, Rendered, Rotation, Style};
use crate::error::{Error, Parameter, Result};
use crate::frame::{Frame, Ink, Surface};

/// More than the largest glass holds at the smallest size.
const MOST_CHARACTERS: usize = 20_000;

/// No letter can be read in smaller type.
const SMALLEST_SIZE: u32 = 6;

/// A phone reads a QR code at once if its modules have this many pixels.
const EASY_MODULE: u32 = 3;

/// The height of the line that holds an EAN's digits is at least this, and else a quarter of the code's.
const LEAST_DIGITS_HEIGHT: u32 = 14;

/// What a label says, and how it looks.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// Plain text. Its first line is the heading. A terminal's colour codes are left out.
    pub text: String,
    /// Whether the text is a program's output: it has no heading, keeps its columns in a monospace font, and never wraps.
    pub plain: bool,
    /// The size in pixels of the type under the heading. By default it is the largest that fits.
    pub size: Option<u32>,
    /// Where the lines lie. By default they are centred, unless they are plain or beside a code or a logo.
    pub align: Option<Align>,
    /// What a QR code beside the text holds.
    pub qr: Option<String>,
    /// What a barcode below the text holds. With no text, it is the text too.
    pub barcode: Option<String>,
    /// The kind of barcode.
    pub symbology: Symbology,
    /// A picture's file, which is shown beside the text.
    pub logo: Option<PathBuf>,
    /// Whether the heading is in the panel's accent ink.
    pub accent: bool,
    /// Whether it is white on black. Codes stay black on white, as scanners need.
    pub invert: bool,
    /// A font's file or an installed family, in place of DejaVu Sans.
    pub font: Option<String>,
    /// How it is turned. By default it reads along the glass's longer side.
    pub rotation: Rotation,
    /// How it is mirrored.
    pub flip: Flip,
}

impl Label {
    /// Sets the label as large as it fits. Fails, and says how much would fit, if it cannot.
    pub fn render(&self, surface: &Surface) -> Result<Rendered> {
        let words = &text::without_escapes(self.words()?);
        let is_turned = match self.rotation {
            Rotation::Auto => surface.height > surface.width,
            Rotation::Clockwise | Rotation::Anticlockwise => true,
            Rotation::None | Rotation::Half => false,
        };
        let (width, height) = if is_turned { (surface.height, surface.width) } else { (surface.width, surface.height) };
        let (body, ground) = if self.invert { (Ink::White, Ink::Black) } else { (Ink::Black, Ink::White) };
        let mut page = RgbImage::from_pixel(width, height, Rgb(ground.pure().0));

        let mut free = Area { left: 0, top: 0, width, height };
        let mut warnings = Vec::new();
        let mut modules = Vec::new();
        if let Some(content) = &self.barcode {
            warnings.extend(barcode::warning_of_upca(content, self.symbology));
            modules.push(self.place_barcode(
                content,
                &mut page,
                &mut free,
                !words.is_empty() || self.logo.is_some(),
            )?);
        }
        let mut is_centred = !self.plain;
        if let Some(content) = &self.qr {
            is_centred &= !free.is_wide();
            modules.push(place_qr(content, &mut page, &mut free, !words.is_empty() || self.logo.is_some())?);
        }
        if modules.contains(&1) {
            warnings
                .push("a code's modules are one pixel wide, which many scanners cannot read; shorten it".to_owned());
        }
        if let Some(file) = &self.logo {
            is_centred &= !free.is_wide();
            warnings.extend(logo::place(file, surface, ground, &mut page, &mut free, !words.is_empty())?);
        }

        let accent = surface.inks.accent().filter(|_| self.accent);
        if self.accent && accent.is_none() {
            warnings.push(format!("this panel has no accent ink, so the heading is {body}"));
        }
        if !words.is_empty() {
            let align = self.align.unwrap_or(if is_centred { Align::Center } else { Align::Left });
            let look =
                text::Look { heading: accent.unwrap_or(body), body, align, is_plain: self.plain, size: self.size };
            warnings.extend(text::set(words, self.font.as_deref(), look, &mut page, free)?);
        }
        Ok(self.on_glass(page, surface, warnings))
    }

    /// Takes the code's room out of the bottom of `free`. Gives the width of its modules.
    fn place_barcode(&self, content: &str, page: &mut RgbImage, free: &mut Area, has_company: bool) -> Result<u32> {
        let barcode = Barcode::fitting(content, self.symbology, free.width)?;
        let height = match (&barcode.digits, self.text.trim().is_empty()) {
            _ if !has_company && self.qr.is_none() => free.height,
            (Some(_), _) => free.height / 2,
            (None, true) => free.height * 3 / 5,
            (None, false) => free.height / 3,
        };
        let mut area = free.cut_bottom(height);
        if let Some(digits) = &barcode.digits {
            let line = area.cut_bottom((height / 4).max(LEAST_DIGITS_HEIGHT).min(height / 2));
            line.paint(page, |_, _| Ink::White);
            text::set(
                digits,
                None,
                text::Look { heading: Ink::Black, body: Ink::Black, align: Align::Center, is_plain: false, size: None },
                page,
                line,
            )?;
        }
        barcode.paint(page, area);
        Ok(barcode.scale)
    }

    fn words(&self) -> Result<&str> {
        if self.text.chars().count() > MOST_CHARACTERS {
            return Err(Error::usage(format!("the text is past the limit of {MOST_CHARACTERS} characters")));
        }
        if self.size.is_some_and(|size| size < SMALLEST_SIZE) {
            return Err(Error::usage(format!("the size of type is at least {SMALLEST_SIZE} pixels")));
        }
        if [&self.qr, &self.barcode].into_iter().flatten().any(String::is_empty) {
            return Err(Error::usage("a code is given nothing to hold").with_hint("give it text, or leave it out"));
        }
        match (self.text.trim(), &self.barcode, &self.qr) {
            ("", None, None) if self.logo.is_none() => Err(Error::usage("the label is empty")
                .with_hint("give it text, a QR code")
                .about(Parameter::Qr)
                .and_hint(" or a barcode")
                .about(Parameter::Barcode)),
            ("", Some(content), _) if self.symbology == Symbology::Code128 => Ok(content),
            // The first line keeps its indent.
            (text, ..) if self.plain && !text.is_empty() => Ok(self.text.trim_end().trim_start_matches(['\r', '\n'])),
            (text, ..) => Ok(text),
        }
    }

    fn on_glass(&self, page: RgbImage, surface: &Surface, warnings: Vec<String>) -> Rendered {
        let style = Style { fit: Fit::None, rotation: self.rotation, flip: self.flip, ..Style::default() };
        let size = [page.width(), page.height()].map(f64::from);
        let turned = Placement::new(size, Orientation::NoTransforms, surface, &style).compose(page);
        let ink_at =
            |x, y| Ink::ALL.into_iter().find(|ink| ink.pure().0 == turned.pixels[(x, y)].0).unwrap_or(Ink::White);
        Rendered { frame: Frame::from_fn(surface.width, surface.height, ink_at), rotation: turned.rotation, warnings }
    }
}

/// Takes the code's room out of `free`: at the right if that is wide, else below. Gives the side of its modules.
///
/// Beside text it has a little over half of the length. It takes more, up to a limit, while it is hard to scan.
fn place_qr(content: &str, page: &mut RgbImage, free: &mut Area, has_company: bool) -> Result<u32> {
    let is_wide = free.is_wide();
    let (length, breadth) = if is_wide { (free.width, free.height) } else { (free.height, free.width) };
    let [usual, most] = if has_company { [length * 11 / 20, length * 3 / 4] } else { [length; 2] };
    let largest = Qr::fitting(content, most.min(breadth))?;
    let wanted = largest.module().min(EASY_MODULE);
    let least_side = largest.side() / largest.module() * wanted;
    let qr = Qr::fitting(content, usual.max(least_side).min(breadth))?;
    let taken = if has_company { qr.side() } else { length };
    qr.paint(page, if is_wide { free.cut_right(taken) } else { free.cut_bottom(taken) });
    Ok(qr.module())
}
