//! Pieces of messages.

/// The line, counted from 1, that holds a byte offset.
pub fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

/// A piece of a user's text, short and on one line, for a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.chars().nth(LONGEST).is_some() { format!("`{shown}…`") } else { format!("`{shown}`") }
}

/// Bytes as `44 00 0C`.
pub fn spaced_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// Joins choices as `a, b or c`.
pub fn alternatives(choices: &[impl ToString]) -> String {
    let words: Vec<_> = choices.iter().map(ToString::to_string).collect();
    match words.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => words.concat(),
    }
}

/// Text with a space for each character that XML 1.0 has no way to write, even escaped.
pub fn fit_for_xml(text: &str) -> String {
    text.replace(|character: char| character.is_control() || matches!(character, '\u{fffe}' | '\u{ffff}'), " ")
}

/// Text with its control characters spelled out, but for line ends and tabs, so that a terminal obeys none.
pub fn fit_for_terminal(text: &str) -> String {
    let mut fit = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() && !matches!(character, '\n' | '\t') {
            fit.extend(character.escape_default());
        } else {
            fit.push(character);
        }
    }
    fit
}

/// A name with all of its control characters spelled out, so that it cannot start a line of its own.
pub fn fit_for_one_line(text: &str) -> String {
    fit_for_terminal(text).replace('\n', "\\n")
}
