//! A node of a parsed file, with the text that it stands for.

use std::ops::RangeInclusive;

use tree_sitter::Node;

use super::{Code, Dialect};
use crate::error::Error;
use crate::text::excerpt;

#[derive(Clone, Copy)]
pub struct Syntax<'a> {
    node: Node<'a>,
    pub code: &'a Code,
}

impl<'a> Syntax<'a> {
    pub(super) fn new(node: Node<'a>, code: &'a Code) -> Self {
        Self { node, code }
    }

    /// The grammar's name for it, such as `call_expression`.
    pub fn kind(self) -> &'a str {
        self.node.kind()
    }

    pub fn id(self) -> usize {
        self.node.id()
    }

    pub fn is_c(self) -> bool {
        self.code.dialect == Dialect::C
    }

    pub fn text(self) -> &'a str {
        self.code.text.get(self.node.byte_range()).unwrap_or_default()
    }

    /// The text that follows it.
    pub(super) fn rest(self) -> &'a str {
        self.code.text.get(self.node.end_byte()..).unwrap_or_default()
    }

    pub fn line(self) -> usize {
        self.node.start_position().row + 1
    }

    pub fn lines(self) -> RangeInclusive<usize> {
        self.line()..=self.node.end_position().row + 1
    }

    pub fn field(self, name: &str) -> Option<Self> {
        self.node.child_by_field_name(name).map(|node| Self { node, ..self })
    }

    /// Its parts, less punctuation and comments.
    pub fn children(self) -> Vec<Self> {
        let mut cursor = self.node.walk();
        let named = self
            .node
            .named_children(&mut cursor)
            .filter(|node| !matches!(node.kind(), "comment" | "line_continuation"));
        named.map(|node| Self { node, ..self }).collect()
    }

    pub fn first_child(self) -> Option<Self> {
        self.children().first().copied()
    }

    /// Visits it and all below it in the order of the text, each with its ancestors, the nearest last.
    pub fn walk(self, mut visit: impl FnMut(Self, &[Self])) {
        let mut cursor = self.node.walk();
        let mut ancestors = Vec::new();
        loop {
            let here = Self { node: cursor.node(), ..self };
            if here.node.is_named() || here.node.is_missing() {
                visit(here, &ancestors);
            }
            if cursor.goto_first_child() {
                ancestors.push(here);
                continue;
            }
            while !cursor.goto_next_sibling() {
                if ancestors.pop().is_none() {
                    return;
                }
                cursor.goto_parent();
            }
        }
    }

    pub fn descendants(self, is_wanted: impl Fn(Self) -> bool) -> Vec<Self> {
        let mut found = Vec::new();
        self.walk(|syntax, _| found.extend(is_wanted(syntax).then_some(syntax)));
        found
    }

    pub fn is_call(self) -> bool {
        matches!(self.kind(), "call" | "call_expression")
    }

    pub fn arguments(self) -> Vec<Self> {
        self.field("arguments").map(Self::children).unwrap_or_default()
    }

    /// The last word of a name such as `self.send_data` or `Epd::lut[70]`.
    pub fn last_name(self) -> &'a str {
        // No name is longer, and the text of a long chain of calls need not be searched.
        const LONGEST: usize = 200;
        let text = self.text();
        let text = if text.len() > LONGEST { "" } else { text };
        let before_brackets = text.split(['[', '<']).next().unwrap_or_default().trim_end();
        before_brackets
            .rsplit(|character: char| !character.is_alphanumeric() && character != '_')
            .next()
            .unwrap_or_default()
    }

    /// The name of the function that a call calls.
    pub fn called_name(self) -> &'a str {
        self.field("function").map_or("", Self::last_name)
    }

    /// How much of it the parser could make no sense of.
    pub(super) fn count_errors(self) -> usize {
        let errors = self.descendants(|syntax| syntax.node.is_error() || syntax.node.is_missing());
        errors.iter().map(|error| 1 + error.text().len()).sum()
    }

    pub fn has_error(self) -> bool {
        self.node.has_error()
    }

    /// Blames the first part of it that has an error, or else all of it.
    pub fn not_understood(self) -> Error {
        let errors = self.descendants(|syntax| syntax.node.is_error() || syntax.node.is_missing());
        match errors.first() {
            Some(missing) if missing.node.is_missing() => missing.blame(format!("`{}` is missing", missing.kind())),
            Some(error) => error.blame(format!("{} is not understood", error.shown())),
            None => self.blame(format!("{} is not understood", self.shown())),
        }
    }

    /// Its start, for a message.
    pub fn shown(self) -> String {
        excerpt(&self.text().split_whitespace().take(20).collect::<Vec<_>>().join(" "))
    }

    pub fn blame(self, message: impl Into<String>) -> Error {
        Error::input(message).in_input(format_args!("line {}", self.line()))
    }
}
