//! Sets a label's text as large as it fits, hinted and on whole pixels, for glass with no greys.

use std::collections::BTreeSet;

use cosmic_text::{Align, AttrsOwned, Buffer, Color, FontSystem, Hinting, Metrics, Shaping, SwashCache, Wrap};
use image::{Rgb, RgbImage};

use super::Area;
use super::fonts::Fonts;
use crate::error::{Error, Result};
use crate::frame::Ink;
use crate::picture::rendered::missing_characters;

/// Sizes are of the body's type, in pixels.
const SMALLEST: u32 = 8;
/// A long word, such as a link, is broken where it would otherwise make the type smaller than this.
const SMALLEST_FOR_WHOLE_WORDS: u32 = 11;
/// How much larger the heading is than a body.
const HEADING: f32 = 1.45;
const LINE_HEIGHT: f32 = 1.2;
/// Lines are kept whole if the type is then at least this share of what wrapping allows.
const WHOLE_LINES: f32 = 0.6;
/// A pixel that is covered this much, of 255, is ink. Under a half keeps thin stems whole.
const COVERED: u8 = 110;

#[derive(Clone, Copy)]
pub(super) struct Look {
    pub heading: Ink,
    pub body: Ink,
    pub is_centred: bool,
}

/// Paints the text in an area. Gives a warning if a character is in no font.
pub(super) fn set(
    text: &str,
    font: Option<&str>,
    look: Look,
    page: &mut RgbImage,
    area: Area,
) -> Result<Option<String>> {
    let margin = (area.width.min(area.height) / 16).max(2);
    let area = area.centred(area.width.saturating_sub(2 * margin), area.height.saturating_sub(margin));
    let printable = |character: char| match character {
        '\t' => ' ',
        _ if character.is_control() && character != '\n' => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    let lines: Vec<_> = text.lines().map(str::trim_end).collect();
    let text: String = lines.join("\n").chars().map(printable).collect();
    let text = with_words_joined(&text);

    let mut setter = Setter::new(&text, Fonts::load(font, false)?, look, area);
    if !setter.missing().is_empty() {
        setter = Setter::new(&text, Fonts::load(font, true)?, look, area);
    }
    setter.fit()?;
    setter.paint(page);
    Ok(missing_characters(&setter.missing()))
}

/// Unicode lets a line break at a hyphen or a slash, which would make a serial number read as two.
fn with_words_joined(text: &str) -> String {
    const WORD_JOINER: char = '\u{2060}';
    let (mut joined, mut previous) = (String::new(), ' ');
    for character in text.chars() {
        let has_punctuation = previous.is_ascii_punctuation() || character.is_ascii_punctuation();
        if has_punctuation && previous.is_ascii_graphic() && character.is_ascii_graphic() {
            joined.push(WORD_JOINER);
        }
        joined.push(character);
        previous = character;
    }
    joined
}

/// The heading, or all the lines below it.
struct Block {
    buffer: Buffer,
    ink: Ink,
    /// Of its type, against the body's.
    scale: f32,
}

impl Block {
    fn height(&self) -> f32 {
        self.buffer.layout_runs().map(|run| run.line_height).sum()
    }
}

struct Setter {
    fonts: FontSystem,
    blocks: Vec<Block>,
    area: Area,
}

impl Setter {
    fn new(text: &str, fonts: Fonts, look: Look, area: Area) -> Self {
        let block = |text: &str, face: &AttrsOwned, ink: Ink, scale: f32| {
            let mut buffer = Buffer::new_empty(Metrics::new(1.0, 1.0));
            buffer.set_hinting(Hinting::Enabled);
            buffer.set_size(Some(area.width as f32), None);
            buffer.set_text(text, &face.as_attrs(), Shaping::Advanced, look.is_centred.then_some(Align::Center));
            Block { buffer, ink, scale }
        };
        let blocks = match text.split_once('\n') {
            Some((heading, body)) => {
                vec![block(heading, &fonts.heading, look.heading, HEADING), block(body, &fonts.body, look.body, 1.0)]
            }
            None => vec![block(text, &fonts.heading, look.heading, 1.0)],
        };
        let mut setter = Self { fonts: fonts.system, blocks, area };
        setter.lay_out(SMALLEST, Wrap::None);
        setter
    }

    /// Says whether it fits.
    fn lay_out(&mut self, size: u32, wrap: Wrap) -> bool {
        for block in &mut self.blocks {
            let size = (size as f32 * block.scale).round();
            block.buffer.set_metrics(Metrics::new(size, (size * LINE_HEIGHT).round()));
            block.buffer.set_wrap(wrap);
            block.buffer.shape_until_scroll(&mut self.fonts, false);
        }
        let mut lines = self.blocks.iter().flat_map(|block| block.buffer.layout_runs());
        lines.all(|line| line.line_w <= self.area.width as f32) && self.height() <= self.area.height as f32
    }

    fn height(&self) -> f32 {
        self.blocks.iter().map(Block::height).sum()
    }

    fn largest(&mut self, wrap: Wrap) -> Option<u32> {
        let sizes: Vec<_> = (SMALLEST..=self.area.height).collect();
        let fitting = sizes.partition_point(|&size| self.lay_out(size, wrap));
        sizes[..fitting].last().copied()
    }

    /// Lines are broken only where that gains much, and words only where the type would be too small.
    fn fit(&mut self) -> Result<()> {
        let [whole, wrapped] = [Wrap::None, Wrap::Word].map(|wrap| self.largest(wrap).unwrap_or(0));
        let (mut size, mut wrap) = (wrapped, Wrap::Word);
        if whole >= SMALLEST_FOR_WHOLE_WORDS && whole as f32 >= WHOLE_LINES * wrapped as f32 {
            (size, wrap) = (whole, Wrap::None);
        } else if wrapped < SMALLEST_FOR_WHOLE_WORDS {
            (size, wrap) = (self.largest(Wrap::WordOrGlyph).unwrap_or(SMALLEST), Wrap::WordOrGlyph);
        }
        if self.lay_out(size, wrap) {
            return Ok(());
        }
        let share = (100.0 * self.area.height as f32 / self.height()).min(99.0) as u32;
        Err(Error::usage(format!("the text does not fit, even in the smallest type; about {share}% of it would"))
            .with_hint("shorten it, or leave out a code"))
    }

    fn missing(&self) -> BTreeSet<char> {
        let mut missing = BTreeSet::new();
        for line in self.blocks.iter().flat_map(|block| block.buffer.layout_runs()) {
            let blanks = line.glyphs.iter().filter(|glyph| glyph.glyph_id == 0);
            missing.extend(blanks.filter_map(|glyph| line.text.get(glyph.start..glyph.end)).flat_map(str::chars));
        }
        missing
    }

    fn paint(&mut self, page: &mut RgbImage) {
        let (area, mut glyphs) = (self.area, SwashCache::new());
        let mut top = ((area.height as f32 - self.height()) / 2.0) as i32;
        for block in &mut self.blocks {
            let ink = Rgb(block.ink.pure().0);
            block.buffer.draw(&mut self.fonts, &mut glyphs, Color::rgb(0, 0, 0), |x, y, _, _, shade| {
                // A glyph may lean a little into the margin, but never into a code's quiet zone.
                let is_inside =
                    (-2..area.width as i32 + 2).contains(&x) && (0..area.height as i32).contains(&(top + y));
                let (x, y) = (area.left.wrapping_add_signed(x), area.top.wrapping_add_signed(top + y));
                if let Some(pixel) = page.get_pixel_mut_checked(x, y).filter(|_| is_inside && shade.a() >= COVERED) {
                    *pixel = ink;
                }
            });
            top += block.height() as i32;
        }
    }
}
