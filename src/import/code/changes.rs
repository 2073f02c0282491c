//! What a piece of code writes to.

use super::syntax::Syntax;

/// The methods that change a list in Python or Rust, or a container in C++.
const CHANGING_METHODS: [&str; 20] = [
    "append",
    "extend",
    "insert",
    "pop",
    "remove",
    "reverse",
    "sort",
    "clear",
    "__setitem__",
    "__iadd__",
    "push",
    "push_back",
    "fill",
    "swap",
    "resize",
    "truncate",
    "copy_from_slice",
    "extend_from_slice",
    "rotate_left",
    "rotate_right",
];

/// The functions that write to their first argument.
const CHANGING_FUNCTIONS: [&str; 9] =
    ["memcpy", "memcpy_P", "memmove", "memset", "strcpy", "strncpy", "fill", "reverse", "shuffle"];

/// The names that this node, and not one below it, writes to or into.
pub fn targets(syntax: Syntax) -> Vec<Syntax> {
    let written = match syntax.kind() {
        "assignment" | "assignment_expression" | "augmented_assignment" | "for_statement" | "for_in_clause" => {
            syntax.field("left").into_iter().collect()
        }
        "named_expression" => syntax.field("name").into_iter().collect(),
        "update_expression" | "delete_statement" | "as_pattern_target" => syntax.children(),
        _ if syntax.is_call() => written_by_call(syntax).into_iter().collect(),
        _ => Vec::new(),
    };
    let is_several = |target: &Syntax| {
        matches!(target.kind(), "pattern_list" | "tuple_pattern" | "list_pattern" | "expression_list")
    };
    let each =
        written.into_iter().flat_map(|target| if is_several(&target) { target.children() } else { vec![target] });
    each.map(name_under).collect()
}

fn written_by_call(call: Syntax) -> Option<Syntax> {
    let function = call.field("function")?;
    let owner = function.field("object").or(function.field("argument"));
    match (owner, call.called_name()) {
        (Some(owner), name) if CHANGING_METHODS.contains(&name) => Some(owner),
        (_, name) if CHANGING_FUNCTIONS.contains(&name) => call.arguments().first().copied(),
        _ => None,
    }
}

/// The `lut` of `lut[3]`, `*(lut + 3)` and `&lut[0]`.
fn name_under(mut target: Syntax) -> Syntax {
    loop {
        let inner = match target.kind() {
            "subscript"
            | "subscript_expression"
            | "parenthesized_expression"
            | "pointer_expression"
            | "binary_expression" => target.first_child(),
            "cast_expression" => target.field("value"),
            _ => None,
        };
        let Some(inner) = inner else { return target };
        target = inner;
    }
}
