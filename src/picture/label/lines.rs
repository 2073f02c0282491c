//! Breaks a paragraph into lines that fit a width.

use std::ops::Range;

use super::shaping::{Glyph, Paragraph};

/// Where a line may end. Each kind allows all that the one before it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Breaks {
    Nowhere,
    /// Between words, by Unicode's rules. A serial number or a link counts as one word.
    Words,
    /// Also after a hyphen or a slash.
    Punctuation,
    Anywhere,
}

/// Each glyph starts on a whole pixel, which keeps its stems alike wherever it stands.
pub(super) fn advance(glyph: &Glyph, size: f32) -> i32 {
    (glyph.advance * size).round() as i32
}

pub(super) fn width(paragraph: &Paragraph, part: &Range<usize>, size: f32) -> i32 {
    paragraph.glyphs_in(part).iter().map(|glyph| advance(glyph, size)).sum()
}

/// The places in the text before which a line may end, in order. The text's own end is the last.
fn opportunities(paragraph: &Paragraph, breaks: Breaks) -> Vec<usize> {
    let text = &paragraph.text;
    let is_graphic = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_graphic);
    let by_unicode = unicode_linebreak::linebreaks(text).map(|(at, _)| at);
    let between_words = by_unicode.filter(|&at| !(is_graphic(at.wrapping_sub(1)) && is_graphic(at)));
    let mut places = match breaks {
        Breaks::Nowhere => Vec::new(),
        Breaks::Words => between_words.collect(),
        Breaks::Punctuation => {
            // A leading minus sign stays with its number, and two slashes stay together.
            let is_inside_word = |&at: &usize| is_graphic(at.wrapping_sub(2)) && !text[at..].starts_with(['-', '/']);
            let after_marks = text.match_indices(['-', '/']).map(|(at, _)| at + 1).filter(is_inside_word);
            between_words.chain(after_marks).collect()
        }
        Breaks::Anywhere => paragraph.glyphs_in(&(1..text.len().max(1))).iter().map(|glyph| glyph.at).collect(),
    };
    places.push(text.len());
    places.sort_unstable();
    places.dedup();
    places
}

/// The parts of the text on each line, without the spaces at its end. `None` if a part that may not be
/// broken is wider than `room`.
pub(super) fn wrap(paragraph: &Paragraph, breaks: Breaks, size: f32, room: i32) -> Option<Vec<Range<usize>>> {
    let text = &paragraph.text;
    let trimmed = |part: Range<usize>| part.start..part.start + text[part].trim_end().len();
    let fits = |part: Range<usize>| width(paragraph, &trimmed(part), size) <= room;
    // Even where words may be cut, only one that fits on no line is.
    let is_cutting = breaks == Breaks::Anywhere;
    let usual = opportunities(paragraph, if is_cutting { Breaks::Punctuation } else { breaks });
    let last_resort = if is_cutting { opportunities(paragraph, Breaks::Anywhere) } else { Vec::new() };
    let mut lines = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let furthest = |places: &[usize]| {
            let ahead = &places[places.partition_point(|&at| at <= start)..];
            ahead.iter().copied().take_while(|&end| fits(start..end)).last()
        };
        let end = furthest(&usual).or_else(|| furthest(&last_resort))?;
        lines.push(trimmed(start..end));
        start = end;
    }
    if lines.is_empty() {
        lines.push(0..0);
    }
    Some(lines)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::picture::label::fonts::Fonts;

    /// A digit of DejaVu Sans is 0.64 em wide, so at size 11 it takes 7 pixels.
    fn wrapped(text: &str, breaks: Breaks, digits: i32) -> Option<String> {
        let mut fonts = Fonts::load(None, false, text).unwrap();
        let paragraph = Paragraph::shape(text, &fonts.body.clone(), &mut fonts);
        let lines = wrap(&paragraph, breaks, 11.0, 7 * digits)?;
        Some(lines.into_iter().map(|line| &text[line]).collect::<Vec<_>>().join("|"))
    }

    #[test]
    fn a_line_ends_only_where_it_may() {
        assert_eq!(wrapped("1234 5678", Breaks::Nowhere, 5), None);
        assert_eq!(wrapped("1234 5678", Breaks::Words, 4).unwrap(), "1234|5678");
        assert_eq!(wrapped("123-456/789", Breaks::Words, 5), None);
        assert_eq!(wrapped("123-456/789", Breaks::Punctuation, 5).unwrap(), "123-|456/|789");
        assert_eq!(wrapped("1234 -567", Breaks::Punctuation, 6).unwrap(), "1234|-567");
        assert_eq!(wrapped("12 3456789", Breaks::Anywhere, 4).unwrap(), "12|3456|789");
    }
}
