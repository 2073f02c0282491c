//! Takes the code out of a forum post or a quoted mail.

use std::ops::RangeInclusive;

use crate::import::code::byte;

const FENCES: [&str; 2] = ["```", "~~~"];

/// The text without its quote marks and, if it has fenced code, without its prose. Lines keep their numbers.
pub fn code(text: &str) -> String {
    let text =
        text.replace("[code]", "```").replace("[/code]", "```").replace("[CODE]", "```").replace("[/CODE]", "```");
    let lines: Vec<_> = text.lines().map(unquoted).collect();
    let has_fences = lines.iter().any(|line| after_fence(line).is_some());
    if let Some(list) = quoted_list(&text).filter(|_| !has_fences) {
        return lines
            .iter()
            .enumerate()
            .map(|(at, line)| if list.contains(&at) { format!("{line}\n") } else { "\n".into() })
            .collect();
    }
    let mut is_code = !has_fences;
    let mut code = String::new();
    for line in lines {
        if after_fence(line).is_some() && !is_code {
            let (kept, closes) = before_fence(after_fence(line).unwrap_or_default());
            // A lone word there names the language.
            if kept.trim().contains(|c: char| !c.is_ascii_alphabetic() && !"+#".contains(c)) {
                code += kept;
            }
            is_code = !closes;
        } else if is_code {
            let (kept, closes) = before_fence(line);
            code += kept;
            is_code = !(closes && has_fences);
        }
        code.push('\n');
    }
    code
}

/// The lines of a bare list of bytes that a mail quotes, if there is one such list and no code.
fn quoted_list(text: &str) -> Option<RangeInclusive<usize>> {
    let is_byte = |word: &str| byte(word).is_some() || (word.len() == 2 && hex::decode(word).is_ok());
    let is_list = |line: &str| {
        let mut words = unquoted(line).split([' ', '\t', ',']).filter(|word| !word.is_empty()).peekable();
        words.peek().is_some() && words.all(is_byte)
    };
    let depth = |line: &str| line[..line.len() - unquoted(line).len()].matches('>').count();
    let listed: Vec<_> = text.lines().enumerate().filter(|(_, line)| is_list(line)).collect();
    let &(first, first_line) = listed.first()?;
    let &(last, _) = listed.last()?;
    let is_one_quote = depth(first_line) > 0 && listed.iter().all(|(_, line)| depth(line) == depth(first_line));
    (is_one_quote && !text.contains(['{', '[', '='])).then_some(first..=last)
}

fn unquoted(mut line: &str) -> &str {
    while let Some(rest) = line.trim_start_matches(' ').strip_prefix('>') {
        line = rest.strip_prefix(' ').unwrap_or(rest);
    }
    line
}

fn after_fence(line: &str) -> Option<&str> {
    FENCES.iter().find_map(|fence| line.trim_start().strip_prefix(fence))
}

/// The line up to a fence, and whether it has one.
fn before_fence(line: &str) -> (&str, bool) {
    match line.find("```").or(line.trim_start().starts_with("~~~").then_some(0)) {
        Some(at) => (&line[..at], true),
        None => (line, false),
    }
}
