//! Splits C, Python, Rust and devicetree source into the few tokens that arrays are made of.

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind<'a> {
    /// A name or a number.
    Word(&'a str),
    /// The text between a string's quotes.
    Quoted {
        text: &'a str,
        is_bytes: bool,
    },
    /// `#if`, `#include` or another line that the C preprocessor acts on.
    Directive(&'a str),
    Mark(char),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Token<'a> {
    pub kind: Kind<'a>,
    pub line: usize,
    /// The width of the space that starts its line.
    pub indent: usize,
}

impl Token<'_> {
    pub fn is(&self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(mark))
    }
}

impl<'a> Token<'a> {
    pub fn word(&self) -> Option<&'a str> {
        if let Kind::Word(word) = self.kind { Some(word) } else { None }
    }

    /// Whether it names a function that turns hex digits into bytes.
    pub fn decodes_hex(&self) -> bool {
        matches!(self.word(), Some("fromhex" | "unhexlify" | "a2b_hex"))
    }
}

/// Comments are dropped, since they are full of numbers.
pub(super) fn split(source: &str) -> Vec<Token<'_>> {
    let indent_of = |line: &str| line.bytes().take_while(|byte| b" \t".contains(byte)).count();
    let mut tokens = Vec::<Token>::new();
    let mut rest = source;
    let mut line = 1;
    let mut indent = indent_of(source);
    while !rest.is_empty() {
        let is_hex_argument = tokens.iter().rev().nth(1).is_some_and(Token::decodes_hex);
        let (kind, length) = next(rest, is_hex_argument);
        tokens.extend(kind.map(|kind| Token { kind, line, indent }));
        let (used, after) = rest.split_at(length);
        line += used.matches('\n').count();
        if used == "\n" {
            indent = indent_of(after);
        }
        rest = after;
    }
    tokens
}

/// The first token of `rest`, unless it starts with space or a comment, and the bytes used.
fn next(rest: &str, is_hex_argument: bool) -> (Option<Kind<'_>>, usize) {
    let line_length = || rest.find('\n').unwrap_or(rest.len());
    let through = |start: usize, end: &str| rest[start..].find(end).map_or(rest.len(), |at| start + at + end.len());
    let word_length = |text: &str| text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
    if let Some(quotes) = ["\"\"\"", "'''"].into_iter().find(|quotes| rest.starts_with(quotes)) {
        // Elsewhere it is a Python docstring.
        let length = through(3, quotes);
        let text = rest[3..length].trim_end_matches(quotes);
        return (is_hex_argument.then_some(Kind::Quoted { text, is_bytes: false }), length);
    }
    if let Some((kind, length)) = quoted(rest) {
        return (Some(kind), length);
    }
    match rest.chars().next().unwrap_or(' ') {
        '/' if rest.starts_with("//") => (None, line_length()),
        '/' if rest.starts_with("/*") => (None, through(2, "*/")),
        '#' => {
            let word = &rest[..1 + word_length(&rest[1..])];
            let alters_code = ["#if", "#ifdef", "#ifndef", "#elif", "#else", "#endif", "#include"].contains(&word);
            match word {
                // The body of a macro may be the array itself.
                "#define" => (None, word.len()),
                _ => (alters_code.then_some(Kind::Directive(word)), line_length()),
            }
        }
        // Such a quote opens no string, and looking for the end of each would take quadratic time.
        '\\' if rest[1..].starts_with(['"', '\'']) => (Some(Kind::Mark('\\')), 2),
        // A backslash joins lines, which a list of numbers does not care about.
        space if space.is_whitespace() || space == '\\' => (None, space.len_utf8()),
        mark => match word_length(rest) {
            0 => (Some(Kind::Mark(mark)), mark.len_utf8()),
            length => (Some(Kind::Word(&rest[..length])), length),
        },
    }
}

/// A string that closes on its line. A lone quote is a Rust lifetime or an apostrophe.
fn quoted(rest: &str) -> Option<(Kind<'_>, usize)> {
    const LONGEST: usize = 4096;
    let is_bytes = rest.starts_with(['b', 'B']);
    let start = usize::from(is_bytes) + 1;
    let quote = rest[start - 1..].chars().next().filter(|&c| c == '"' || c == '\'')?;
    if rest.starts_with("'static") {
        return None;
    }
    let mut characters = rest[start..].char_indices().take(LONGEST);
    while let Some((at, character)) = characters.next() {
        match character {
            '\n' => break,
            '\\' => drop(characters.next()),
            _ if character == quote => {
                let text = &rest[start..start + at];
                return Some((Kind::Quoted { text, is_bytes: is_bytes || text.starts_with("\\x") }, start + at + 1));
            }
            _ => {}
        }
    }
    None
}
