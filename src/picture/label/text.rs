//! Sets a label's text as large as it fits.

use std::ops::Range;
use std::sync::LazyLock;

use image::{Rgb, RgbImage};
use regex_lite::Regex;

use super::area::Area;
use super::fonts::{Face, Fonts};
use super::glyphs::Rasteriser;
use super::lines::{self, Breaks};
use super::shaping::Paragraph;
use crate::error::{Error, Result};
use crate::frame::Ink;
use crate::picture::rendered::missing_characters;
use crate::text::named;

/// The smallest type, in pixels. Sizes are those of the body.
const SMALLEST: u32 = 8;
/// Plain text may be smaller, so that a terminal's 80 columns fit on 400 pixels.
const SMALLEST_PLAIN: u32 = 7;
const TAB_COLUMNS: usize = 8;
/// Under this size, a line is sooner broken than its type made smaller.
const COMFORTABLE: u32 = 14;
/// How much larger the heading is than the body.
const HEADING: f32 = 1.45;
const LINE_HEIGHT: f32 = 1.2;
/// How far the baseline lies below the top of a line, in ems.
const BASELINE: f32 = 0.95;
/// Lines are kept whole if the type is then at least this share of what wrapping allows.
const WHOLE_LINES: f32 = 0.6;

/// Where a label's lines lie.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// Against the left margin.
    Left,
    /// In the middle.
    Center,
    /// Against the right margin.
    Right,
}

named!(Align, "alignment", { "left" => Left, "center" | "centre" => Center, "right" => Right });

#[derive(Clone, Copy)]
pub(super) struct Look {
    pub heading: Ink,
    pub body: Ink,
    pub align: Align,
    /// Whether it keeps its columns, and has no heading.
    pub is_plain: bool,
    /// The size of the body, if it is not to be the largest that fits.
    pub size: Option<u32>,
}

/// A paragraph, and how it is to look.
struct Block {
    paragraph: Paragraph,
    ink: Ink,
    /// The size of its type against the body's.
    scale: f32,
}

/// A part of a block that is set on one line.
struct Line<'a> {
    block: &'a Block,
    part: Range<usize>,
    size: f32,
}

impl Line<'_> {
    fn height(&self) -> u32 {
        (self.size * LINE_HEIGHT).round() as u32
    }
}

/// Paints the text in an area. Gives a warning if a character is in no font, or if the size had to shrink.
pub(super) fn set(text: &str, font: Option<&str>, look: Look, page: &mut RgbImage, area: Area) -> Result<Vec<String>> {
    let blocks = shape(text, Fonts::load(font, look.is_plain, text)?, look);
    let margin = (area.width.min(area.height) / if look.is_plain { 64 } else { 16 }).max(2);
    let room = area.centred(area.width.saturating_sub(2 * margin), area.height.saturating_sub(margin));
    let mut warnings =
        Vec::from_iter(missing_characters(&blocks.iter().flat_map(|block| block.paragraph.missing()).collect()));
    let lines = match look.size.and_then(|size| layout_at(&blocks, size, look.is_plain, room)) {
        Some(lines) => lines,
        None => {
            warnings.extend(look.size.map(|size| format!("the text does not fit at size {size}, and is set smaller")));
            if look.is_plain { largest_plain_layout(&blocks, room)? } else { largest_layout(&blocks, room)? }
        }
    };
    paint(&lines, look, page, room, area);
    Ok(warnings)
}

/// Drops the escape sequences of ECMA-48 with which a terminal is told colours and links.
pub(super) fn without_escapes(text: &str) -> String {
    static SEQUENCE: LazyLock<Option<Regex>> =
        LazyLock::new(|| Regex::new(r"\x1b(\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(\x07|\x1b\\)|\([0-Z])").ok());
    SEQUENCE.as_ref().map_or_else(|| text.to_owned(), |sequence| sequence.replace_all(text, "").into_owned())
}

fn shape(text: &str, mut fonts: Fonts, look: Look) -> Vec<Block> {
    let printable = |character: char| match character {
        '\t' => ' ',
        _ if character.is_control() => char::REPLACEMENT_CHARACTER,
        _ => character,
    };
    let (heading, body) = (fonts.heading.clone(), fonts.body.clone());
    let mut block = |line: &str, face: &Face, ink: Ink, scale: f32| {
        let line: String = line.trim_end().chars().map(printable).collect();
        Block { paragraph: Paragraph::shape(&line, face, &mut fonts), ink, scale }
    };
    if look.is_plain {
        return text.lines().map(|line| block(&with_tabs_expanded(line), &body, look.body, 1.0)).collect();
    }
    let heading_scale = if text.lines().count() > 1 { HEADING } else { 1.0 };
    let mut blocks: Vec<_> =
        text.lines().take(1).map(|line| block(line, &heading, look.heading, heading_scale)).collect();
    blocks.extend(text.lines().skip(1).map(|line| block(line, &body, look.body, 1.0)));
    blocks
}

fn with_tabs_expanded(line: &str) -> String {
    let mut expanded = String::new();
    for cell in line.split('\t') {
        expanded += cell;
        expanded += &" ".repeat(TAB_COLUMNS - cell.chars().count() % TAB_COLUMNS);
    }
    expanded
}

/// The lines at a size, however high they come to. `None` if one is too wide.
fn lay_out(blocks: &[Block], breaks: Breaks, size: u32, width: u32) -> Option<Vec<Line<'_>>> {
    let mut laid_out = Vec::new();
    for block in blocks {
        let size = (size as f32 * block.scale).round();
        let parts = lines::wrap(&block.paragraph, breaks, size, width as i32)?;
        laid_out.extend(parts.into_iter().map(|part| Line { block, part, size }));
    }
    Some(laid_out)
}

fn height(lines: &[Line]) -> u32 {
    lines.iter().map(Line::height).sum()
}

fn fitting(blocks: &[Block], breaks: Breaks, size: u32, room: Area) -> Option<Vec<Line<'_>>> {
    lay_out(blocks, breaks, size, room.width).filter(|lines| height(lines) <= room.height)
}

/// A word is not cut to keep a size.
fn layout_at(blocks: &[Block], size: u32, is_plain: bool, room: Area) -> Option<Vec<Line<'_>>> {
    if size > room.height {
        return None;
    }
    let allowed: &[Breaks] = if is_plain { &[Breaks::Nowhere] } else { &[Breaks::Words, Breaks::Punctuation] };
    allowed.iter().find_map(|&breaks| fitting(blocks, breaks, size, room))
}

fn largest_plain_layout(blocks: &[Block], room: Area) -> Result<Vec<Line<'_>>> {
    let sizes: Vec<_> = (SMALLEST_PLAIN..=room.height).collect();
    let fitting = |size| fitting(blocks, Breaks::Nowhere, size, room);
    let largest = sizes[..sizes.partition_point(|&size| fitting(size).is_some())].last();
    largest.and_then(|&size| fitting(size)).ok_or_else(|| {
        Error::usage("the text does not fit, even in the smallest type")
            .with_hint("plain text is not wrapped, so give it fewer lines or shorter ones")
    })
}

/// Lines are broken only where that gains much, and a word is cut only if it fits in no size.
fn largest_layout(blocks: &[Block], room: Area) -> Result<Vec<Line<'_>>> {
    let fitting = |breaks, size| fitting(blocks, breaks, size, room);
    let largest = |breaks| {
        let sizes: Vec<_> = (SMALLEST..=room.height).collect();
        sizes[..sizes.partition_point(|&size| fitting(breaks, size).is_some())].last().copied().unwrap_or(0)
    };
    let [whole, by_words, by_punctuation] = [Breaks::Nowhere, Breaks::Words, Breaks::Punctuation].map(largest);
    let (breaks, size) = if whole >= COMFORTABLE && whole as f32 >= WHOLE_LINES * by_words as f32 {
        (Breaks::Nowhere, whole)
    } else if by_words >= COMFORTABLE.min(by_punctuation).max(SMALLEST) {
        (Breaks::Words, by_words)
    } else if by_punctuation >= SMALLEST {
        (Breaks::Punctuation, by_punctuation)
    } else {
        (Breaks::Anywhere, largest(Breaks::Anywhere).max(SMALLEST))
    };
    fitting(breaks, size).ok_or_else(|| {
        let needed = lay_out(blocks, Breaks::Anywhere, SMALLEST, room.width).map_or(u32::MAX, |lines| height(&lines));
        let share = (100 * room.height / needed.max(1)).min(99);
        Error::usage(format!("the text does not fit, even in the smallest type; about {share}% of it would"))
            .with_hint("shorten it, or leave out a code")
    })
}

/// A glyph may lean out of `room` into the margin, but never out of `area` into a code's quiet zone.
fn paint(lines: &[Line], look: Look, page: &mut RgbImage, room: Area, area: Area) {
    let mut rasteriser = Rasteriser::default();
    let mut top = room.top + (room.height - height(lines)) / 2;
    for line in lines {
        let paragraph = &line.block.paragraph;
        let spare = room.width as i32 - lines::width(paragraph, &line.part, line.size);
        let mut pen = room.left as i32
            + match look.align {
                Align::Left => 0,
                Align::Center => spare / 2,
                Align::Right => spare,
            };
        let baseline = top as i32 + (BASELINE * line.size).round() as i32;
        for glyph in paragraph.glyphs_as_drawn(&line.part) {
            rasteriser.draw(glyph, line.size, |x, y| {
                if let (Ok(x), Ok(y)) = (u32::try_from(pen + x), u32::try_from(baseline + y))
                    && area.contains(x, y)
                {
                    page[(x, y)] = Rgb(line.block.ink.pure().0);
                }
            });
            pen += lines::advance(glyph, line.size);
        }
        top += line.height();
    }
}
