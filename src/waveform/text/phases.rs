//! A row as words: `(2 VSH1, 10 VSL) * 2, 1 ground`.

use crate::error::{Error, Result};
use crate::text::excerpt;
use crate::waveform::drive::Segment;

/// No controller nests more than two repeats.
const DEEPEST_BRACKETS: usize = 16;

const EXAMPLE: &str = "a row reads like \"(2 VSH1, 10 VSL) * 2, 1 ground\"";

pub fn write(segments: &[Segment]) -> String {
    let words = |segment: &Segment| match segment {
        Segment::Phase(phase) => format!("{} {}", phase.frames, phase.level),
        Segment::Repeat { body, runs } => format!("({}) * {runs}", write(body)),
    };
    segments.iter().map(words).collect::<Vec<_>>().join(", ")
}

pub fn read(words: &str) -> Result<Vec<Segment>> {
    let mut reader = RowReader { rest: words };
    let segments = reader.list(0)?;
    if !reader.rest.trim().is_empty() {
        return Err(reader.expected("a comma"));
    }
    Ok(segments)
}

struct RowReader<'a> {
    rest: &'a str,
}

impl<'a> RowReader<'a> {
    fn list(&mut self, depth: usize) -> Result<Vec<Segment>> {
        let mut segments = Vec::new();
        while !matches!(self.rest.trim_start().chars().next(), None | Some(')')) {
            let body = self.phase_or_brackets(depth)?;
            if self.skip(&['*', 'x', 'X', '×']) {
                segments.push(Segment::Repeat { body, runs: self.number("a number of repeats")? });
            } else {
                segments.extend(body);
            }
            if !self.skip(&[',', '|']) {
                break;
            }
        }
        Ok(segments)
    }

    fn phase_or_brackets(&mut self, depth: usize) -> Result<Vec<Segment>> {
        if !self.skip(&['(']) {
            let frames = self.number("a number of frames")?;
            let word = self.take_while(char::is_alphanumeric);
            if word.is_empty() {
                return Err(self.expected("a level"));
            }
            return Ok(vec![Segment::phase(frames, word.parse()?)]);
        }
        if depth == DEEPEST_BRACKETS {
            return Err(Error::input(format!("brackets may nest only {DEEPEST_BRACKETS} deep")));
        }
        let body = self.list(depth + 1)?;
        if !self.skip(&[')']) {
            return Err(self.expected("a comma or `)`"));
        }
        Ok(body)
    }

    fn number(&mut self, what: &str) -> Result<u32> {
        let digits = self.take_while(|character| character.is_ascii_digit());
        if digits.is_empty() {
            return Err(self.expected(what));
        }
        digits
            .parse()
            .map_err(|_| Error::input(format!("{} makes more frames than any controller holds", excerpt(digits))))
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let start = self.rest.trim_start();
        self.rest = start.trim_start_matches(belongs);
        &start[..start.len() - self.rest.len()]
    }

    /// Passes one of these marks if it comes next, and says whether it did.
    fn skip(&mut self, marks: &[char]) -> bool {
        let after = self.rest.trim_start().strip_prefix(marks);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn expected(&self, what: &str) -> Error {
        let place = match self.rest.trim() {
            "" => "at its end".to_owned(),
            rest => format!("before {}", excerpt(rest)),
        };
        Error::input(format!("the row needs {what} {place}")).with_hint(EXAMPLE)
    }
}
