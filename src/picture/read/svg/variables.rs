//! CSS variables and `light-dark()`, which the renderer lacks. Their values are written out.

use std::collections::{BTreeSet, HashMap};

/// Variables that name each other end here, as do values that double at each step.
const DEEPEST: usize = 8;
const MOST_CALLS: usize = 200_000;
const LONGEST_VALUE: usize = 1024;

/// A variable has one value throughout: the first that it is given.
#[derive(Default)]
pub(super) struct Variables {
    values: HashMap<String, String>,
    /// Those that are given several values.
    varying: BTreeSet<String>,
    /// Those that were used, and are varying or have no value.
    pub in_doubt: BTreeSet<String>,
    calls: usize,
}

impl Variables {
    /// Takes the declarations of variables out of a style, and gives the rest.
    pub fn take_from(&mut self, style: &str) -> String {
        let mut rest = String::new();
        for piece in without_comments(style).split_inclusive([';', '{', '}']) {
            let declaration = piece.trim().trim_end_matches([';', '}']).split_once(':');
            match declaration.filter(|(name, value)| name.starts_with("--") && value.len() <= LONGEST_VALUE) {
                Some((name, value)) => {
                    let (name, value) = (name.trim(), value.trim());
                    if self.values.entry(name.to_owned()).or_insert_with(|| value.to_owned()) != value {
                        self.varying.insert(name.to_owned());
                    }
                    rest += if piece.ends_with('}') { "}" } else { "" };
                }
                None => rest += piece,
            }
        }
        rest
    }

    pub fn expand(&mut self, style: &str) -> String {
        let with_values = self.expand_calls(style, "var(", 0);
        self.expand_calls(&with_values, "light-dark(", 0)
    }

    fn expand_calls(&mut self, mut text: &str, function: &str, depth: usize) -> String {
        let mut expanded = String::new();
        while let Some((before, after)) = text.split_once(function) {
            let Some(call) = Call::read(after) else { break };
            self.calls += 1;
            let value = if function == "var(" { self.value_of(&call) } else { call.first.to_owned() };
            expanded += before;
            if depth < DEEPEST && self.calls < MOST_CALLS {
                expanded += &self.expand_calls(&value, function, depth + 1);
            } else {
                self.in_doubt.insert(call.first.to_owned());
            }
            text = call.after;
        }
        expanded + text
    }

    fn value_of(&mut self, call: &Call) -> String {
        let value = self.values.get(call.first).map(String::as_str).or(call.second).map(str::to_owned);
        if value.is_none() || self.varying.contains(call.first) {
            self.in_doubt.insert(call.first.to_owned());
        }
        value.unwrap_or_else(|| "inherit".into())
    }
}

fn without_comments(mut style: &str) -> String {
    let mut kept = String::new();
    while let Some((before, comment)) = style.split_once("/*") {
        kept += before;
        style = comment.split_once("*/").map_or("", |(_, after)| after);
    }
    kept + style
}

/// A function's arguments, split at the first comma.
struct Call<'a> {
    first: &'a str,
    second: Option<&'a str>,
    after: &'a str,
}

impl<'a> Call<'a> {
    /// `text` follows the opening bracket.
    fn read(text: &'a str) -> Option<Self> {
        let (mut depth, mut comma) = (0, None);
        for (at, character) in text.char_indices() {
            match character {
                '(' => depth += 1,
                ',' if depth == 0 => comma = comma.or(Some(at)),
                ')' if depth > 0 => depth -= 1,
                ')' => {
                    let second = comma.map(|comma| text[comma + 1..at].trim());
                    return Some(Self { first: text[..comma.unwrap_or(at)].trim(), second, after: &text[at + 1..] });
                }
                _ => {}
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_fallbacks_and_the_light_theme_are_written_out() {
        let mut variables = Variables::default();
        let style =
            variables.take_from(":root{--a: #123; /* b */ --b:var(--a)} p{fill:var(--b);color:var(--c, rgb(1,2,3))}");
        assert_eq!(variables.expand(&style), ":root{} p{fill:#123;color:rgb(1,2,3)}");
        assert_eq!(variables.expand("light-dark(rgb(0, 0, 0), #fff)"), "rgb(0, 0, 0)");
        assert!(variables.in_doubt.is_empty());
    }

    #[test]
    fn a_variable_that_names_itself_ends_in_doubt() {
        let mut variables = Variables::default();
        variables.take_from("--a: var(--a) var(--a) var(--a) var(--a) var(--a) var(--a) var(--a) var(--a) var(--a)");
        assert_eq!(variables.expand("var(--a)").trim(), "");
        assert!(variables.in_doubt.contains("--a"));
    }
}
