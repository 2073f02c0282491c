//! Every place where a file gives a name a value.

use std::collections::HashMap;

use super::syntax::Syntax;
use super::{Code, changes};

#[derive(Clone, Copy)]
pub(super) enum Definition<'a> {
    /// An expression, and in C the type that it is declared with.
    Value { value: Syntax<'a>, declared_type: Option<Syntax<'a>> },
    /// The body of a `#define`, which is pasted in as text.
    Macro(Syntax<'a>),
    /// So many places after the last enumerator that has a value, or after the first.
    Enumerator { base: Option<Syntax<'a>>, offset: i64 },
    /// A variable, a parameter, or a change at run time.
    Unknown,
}

/// By the [`key`] of each name.
pub(super) type Definitions<'a> = HashMap<String, Vec<Definition<'a>>>;

/// What a name is looked up by. A member of Python's `self` is apart from a module's name.
pub(super) fn key(name: Syntax) -> Option<String> {
    let owner = name.field("object").or(name.field("argument")).map(Syntax::text);
    match (name.kind(), owner) {
        ("identifier" | "field_identifier" | "qualified_identifier", _) | ("field_expression", Some("this")) => {
            Some(name.last_name().into())
        }
        ("attribute", Some("self" | "cls")) => Some(format!("self.{}", name.last_name())),
        _ => None,
    }
}

pub(super) fn gather<'a>(code: &'a Code, definitions: &mut Definitions<'a>) {
    let mut define = |key: Option<String>, definition| {
        key.into_iter().for_each(|key| definitions.entry(key).or_default().push(definition))
    };
    if let Some(macros) = &code.macros {
        for declarator in macros.root().descendants(|syntax| syntax.kind() == "init_declarator") {
            let is_whole = |value: &Syntax| !declarator.has_error() && value.rest().trim_start().starts_with(';');
            let body = declarator.field("value").filter(is_whole);
            define(declarator.field("declarator").and_then(key), body.map_or(Definition::Unknown, Definition::Macro));
        }
    }
    code.root().walk(|syntax, ancestors| match syntax.kind() {
        "declaration" | "field_declaration" => variables(syntax, &mut define),
        "enumerator_list" => enumerators(syntax, &mut define),
        "parameters" | "parameter_list" => {
            let names = syntax.children().into_iter().filter_map(parameter_name);
            names.for_each(|name| define(Some(name.into()), Definition::Unknown));
        }
        "assignment" if let (Some(name), Some(value)) = (syntax.field("left").and_then(key), syntax.field("right")) => {
            let definition = Definition::Value { value, declared_type: None };
            let is_in_class = ancestors.iter().rev().nth(2).is_some_and(|holder| holder.kind() == "class_definition");
            define(is_in_class.then(|| format!("self.{name}")), definition);
            define(Some(name), definition);
        }
        _ => changes::targets(syntax).into_iter().for_each(|target| define(key(target), Definition::Unknown)),
    });
}

pub fn parameter_name<'a>(parameter: Syntax<'a>) -> Option<&'a str> {
    match parameter.kind() {
        "identifier" => Some(parameter.text()),
        "parameter_declaration" | "optional_parameter_declaration" => {
            parameter.field("declarator").map(Syntax::last_name)
        }
        _ => parameter.first_child().map(Syntax::last_name),
    }
}

/// Only a `const` keeps its value, since another file may change any other.
fn variables<'a>(declaration: Syntax<'a>, define: &mut impl FnMut(Option<String>, Definition<'a>)) {
    let parts = declaration.children();
    let is_constant = parts.iter().any(|part| matches!(part.text(), "const" | "constexpr"));
    let mut give = |name: Option<Syntax>, value: Option<Syntax<'a>>| {
        let definition = match value.filter(|_| is_constant && !declaration.has_error()) {
            Some(value) => Definition::Value { value, declared_type: declaration.field("type") },
            None => Definition::Unknown,
        };
        define(name.and_then(key), definition);
    };
    if let Some(value) = declaration.field("default_value") {
        give(declaration.field("declarator"), Some(value));
    }
    for part in parts {
        match part.kind() {
            "init_declarator" => give(part.field("declarator"), part.field("value")),
            // An `extern const` has its value elsewhere.
            "identifier" if !is_constant => give(Some(part), None),
            _ => {}
        }
    }
}

fn enumerators<'a>(list: Syntax<'a>, define: &mut impl FnMut(Option<String>, Definition<'a>)) {
    let is_sound = !list.has_error() && list.code.conditional_over(&list.lines(), &list.lines()).is_none();
    let mut base = None;
    let mut offset = 0;
    for enumerator in list.children() {
        if let Some(value) = enumerator.field("value") {
            base = Some(value);
            offset = 0;
        }
        let definition = if is_sound || offset == 0 && base.is_some() {
            Definition::Enumerator { base, offset }
        } else {
            Definition::Unknown
        };
        define(enumerator.field("name").and_then(key), definition);
        offset += 1;
    }
}
