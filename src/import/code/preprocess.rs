//! Does what the C preprocessor certainly would, and notes what depends on things that are not in the file.

use std::ops::RangeInclusive;

use super::conditions;
use crate::text::pattern;

/// Each text has as many lines as the file.
pub(super) struct Preprocessed {
    /// The code with no comments, no directives and no words that only place data in memory.
    pub code: String,
    /// Each `#define` of a name as `auto NAME = value;`.
    pub macros: String,
    /// The lines of each `#if` that may go either way, and of each `#include`, in the order of their starts.
    pub conditionals: Vec<RangeInclusive<usize>>,
}

pub(super) fn run(source: &str) -> Preprocessed {
    let mut result = Preprocessed { code: String::new(), macros: String::new(), conditionals: Vec::new() };
    let directive = pattern(r"(?s)^\s*#\s*(\w*)\s*(\w*)(.*)");
    let mut open = Vec::new();
    let live = conditions::live_code(&joined_directives(&without_comments(source)));
    for (number, line) in (1..).zip(live.lines()) {
        let words = if line.trim_start().starts_with('#') { directive.captures(line) } else { None };
        match words.as_ref().map(|words| (&words[1], &words[2], &words[3])) {
            None => result.code += line,
            Some(("define", name, body)) if !body.starts_with('(') => result.macros += &declaration(name, body),
            Some(("undef", name, _)) => result.macros += &declaration(name, ""),
            Some(("include", ..)) => result.conditionals.push(number..=number),
            Some(("endif", ..)) => result.conditionals.extend(open.pop().map(|start| start..=number)),
            Some(("if" | "ifdef" | "ifndef", ..)) => open.push(number),
            // A fragment may have lost its `#if`.
            Some((word, ..)) if word.starts_with("el") && open.is_empty() => open.push(number),
            Some(_) => {}
        }
        result.code.push('\n');
        result.macros.push('\n');
    }
    result.conditionals.extend(open.into_iter().map(|start| start..=usize::MAX));
    result.conditionals.sort_by_key(|lines| *lines.start());
    let placement = pattern(r"\b(PROGMEM|LV_ATTRIBUTE_\w+|[A-Z_]+_ATTR)\b|__attribute__ ?\(\([^;={\n]*\)\)");
    result.code = placement.replace_all(&result.code, "").into_owned();
    result
}

/// A body that is no plain arithmetic could spoil the lines after it, so it becomes a value that is not understood.
fn declaration(name: &str, body: &str) -> String {
    let is_arithmetic =
        body.chars().all(|character| character.is_ascii_alphanumeric() || " \t_()+-*/%<>&|^~".contains(character));
    let is_whole = body.matches('(').count() == body.matches(')').count()
        && body.trim_end().ends_with(|last: char| last.is_alphanumeric() || last == ')');
    format!("auto {name} = {};", if is_arithmetic && is_whole { body } else { "nullptr" })
}

/// A directive that goes on after a backslash comes onto its first line.
fn joined_directives(code: &str) -> String {
    let mut joined = String::new();
    let mut lines = code.lines();
    while let Some(mut line) = lines.next() {
        let is_directive = line.trim_start().starts_with('#');
        let mut line_ends = 1;
        while let Some(start) = line.trim_end().strip_suffix('\\').filter(|_| is_directive) {
            joined += start;
            line = lines.next().unwrap_or_default();
            line_ends += 1;
        }
        joined.extend([line, &"\n".repeat(line_ends)]);
    }
    joined
}

/// The text with a space for each comment of C, and for each apostrophe that starts no character. Lines keep their numbers.
pub fn without_comments(source: &str) -> String {
    let comment_or_string =
        pattern(r#"/\*(?s:.*?)(\*/|$)|//(\\[ \t]*\n|[^\n])*|"(\\.|[^"\\\n])*"|'(\\[^\n]{1,3}|[^'\\\n])'|\d'\w|'"#);
    let replacement = |found: &regex_lite::Captures| match &found[0] {
        "'" => " ".to_owned(),
        comment if comment.starts_with('/') => format!(" {}", "\n".repeat(comment.matches('\n').count())),
        kept => kept.to_owned(),
    };
    comment_or_string.replace_all(source, replacement).into_owned()
}
