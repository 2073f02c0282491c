//! The arrays of a file, each as the compiler or the interpreter would leave it.

use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

use super::evaluate::{Evaluator, HEX_DECODERS, Locals, WRAPPERS};
use super::syntax::Syntax;
use super::{Code, Dialect, changes, literals, runs};
use crate::error::{Error, Result};

/// A declared size past this is a buffer's or a picture's, and is not filled in.
const LONGEST_FILLED: usize = 512;

/// This many numbers that the parser made nothing of were meant as an array.
const FEWEST_STRAY_NUMBERS: usize = 16;

pub struct Array {
    pub name: String,
    /// The line of its first bracket or quote.
    pub line: usize,
    /// From its name to its end.
    pub lines: RangeInclusive<usize>,
    /// How many values it has, even if they cannot be read.
    pub length: usize,
    pub bytes: Result<Vec<u8>>,
    pub is_byte_string: bool,
    /// The opcodes of the commands after which the file sends it.
    pub opcodes: BTreeSet<u8>,
}

impl Array {
    pub fn new(name: &str, line: usize, bytes: Result<Vec<u8>>) -> Self {
        let length = bytes.as_ref().map_or(FEWEST_STRAY_NUMBERS, Vec::len);
        Self {
            name: name.into(),
            line,
            lines: line..=line,
            length,
            bytes,
            is_byte_string: false,
            opcodes: BTreeSet::new(),
        }
    }
}

struct Finder<'a, 'b> {
    evaluator: &'b Evaluator<'b>,
    arrays: Vec<Array>,
    /// By each name, the last array that it was given, and the block where that happened.
    latest: HashMap<&'a str, Given>,
    /// The names that were changed before any array had them.
    changed_early: HashMap<&'a str, Error>,
}

#[derive(Clone, Copy)]
struct Given {
    index: usize,
    block: usize,
}

pub(super) fn find(code: &Code, evaluator: &Evaluator) -> Vec<Array> {
    let mut finder = Finder { evaluator, arrays: Vec::new(), latest: HashMap::new(), changed_early: HashMap::new() };
    // What lies deeper than this belongs to the array that was found last.
    let mut array_depth = usize::MAX;
    code.root().walk(|syntax, ancestors| {
        if ancestors.len() > array_depth {
            return;
        }
        let block = ancestors.iter().rev().nth(1).map_or(0, |block| block.id());
        let declared_type = match syntax.kind() {
            "init_declarator" => ancestors.last().and_then(|declaration| declaration.field("type")),
            "field_declaration" => syntax.field("type"),
            _ => None,
        };
        let is_array = finder.take_definition(syntax, declared_type, block) || finder.take_stray_numbers(syntax);
        array_depth = if is_array { ancestors.len() } else { usize::MAX };
        if !is_array {
            finder.take_change(syntax, block);
        }
    });
    finder.arrays
}

impl<'a> Finder<'a, '_> {
    /// Says whether the node gives a name an array.
    fn take_definition(&mut self, syntax: Syntax<'a>, declared_type: Option<Syntax>, block: usize) -> bool {
        let [name, value] = match syntax.kind() {
            "init_declarator" => ["declarator", "value"],
            "field_declaration" => ["declarator", "default_value"],
            "assignment" | "assignment_expression" => ["left", "right"],
            "pair" => ["key", "value"],
            "keyword_argument" => ["name", "value"],
            _ => return self.take_lone_value(syntax),
        };
        let (Some(declarator), Some(value)) = (syntax.field(name), syntax.field(value)) else { return false };
        let value =
            if value.kind() == "compound_literal_expression" { value.field("value").unwrap_or(value) } else { value };
        let Some(start) = first_literal(value).filter(|_| declarator.kind() != "subscript") else { return false };
        let name = if declarator.kind() == "string" {
            declarator.text().trim_matches(['"', '\''])
        } else {
            declarator.last_name()
        };
        let mut bytes = self.read(declarator, value, syntax, declared_type);
        if let Some(change) = self.changed_early.get(name) {
            bytes = Err(change.clone());
        }
        let length = bytes.as_ref().map_or_else(|_| count_values(value), Vec::len);
        self.latest.insert(name, Given { index: self.arrays.len(), block });
        let is_byte_string = start.kind() == "string";
        self.arrays.push(Array {
            lines: syntax.lines(),
            length,
            is_byte_string,
            ..Array::new(name, start.line(), bytes)
        });
        true
    }

    /// A byte string that was pasted alone has no name.
    fn take_lone_value(&mut self, syntax: Syntax<'a>) -> bool {
        let [statement] = (if syntax.kind() == "module" { syntax.children() } else { Vec::new() })[..] else {
            return false;
        };
        let Some(value) =
            statement.first_child().filter(|value| statement.children().len() == 1 && first_literal(*value).is_some())
        else {
            return false;
        };
        if statement.kind() != "expression_statement" || syntax.has_error() {
            return false;
        }
        self.arrays.push(Array::new("", value.line(), self.evaluator.bytes(value, &Locals::new())));
        true
    }

    /// An array that is cut off or mistyped must not leave another to be taken in its place.
    fn take_stray_numbers(&mut self, syntax: Syntax<'a>) -> bool {
        let count = match syntax.kind() {
            "ERROR" => {
                syntax.children().into_iter().filter(|child| child.children().is_empty()).map(count_numbers).sum()
            }
            "comma_expression" => count_numbers(syntax),
            _ => 0,
        };
        if count >= FEWEST_STRAY_NUMBERS {
            let error = syntax.blame("a list of numbers here is cut off, or is not well formed");
            self.arrays.push(Array { length: count, ..Array::new("a list", syntax.line(), Err(error)) });
        }
        syntax.kind() == "comma_expression"
    }

    fn take_change(&mut self, syntax: Syntax<'a>, block: usize) {
        let is_plain = |target: &Syntax| {
            syntax.field("left").is_some_and(|left| left.id() == target.id())
                && syntax.field("operator").is_none_or(|operator| operator.text() == "=")
        };
        for target in changes::targets(syntax) {
            let name = target.last_name();
            let changed = || {
                syntax
                    .blame(format!("`{name}` is changed here, and code is not run"))
                    .with_hint("write out the bytes as they end up")
            };
            let given = self.latest.get(name).copied();
            if is_plain(&target) {
                let right = syntax.field("right");
                let uses_itself = right.is_some_and(|right| !right.descendants(|part| part.text() == name).is_empty());
                match (
                    given,
                    right.and_then(|right| self.latest.get(right.last_name()).filter(|_| is_name(right)).copied()),
                ) {
                    // A second name for a list changes the list too.
                    (None, Some(aliased)) => drop(self.latest.insert(name, Given { block: 0, ..aliased })),
                    (Some(given), None) if given.block != 0 && (given.block == block || uses_itself) => {
                        self.arrays[given.index].bytes = Err(changed())
                    }
                    _ => {}
                }
            } else if let Some(given) = given {
                let more = self
                    .appended(syntax, target)
                    .filter(|_| given.block == block && syntax.code.dialect == Dialect::Python);
                let array = &mut self.arrays[given.index];
                match (&mut array.bytes, more.unwrap_or_else(|| Err(changed()))) {
                    (Ok(bytes), Ok(more)) => {
                        array.length += more.len();
                        bytes.extend(more);
                    }
                    (Ok(_), Err(error)) => array.bytes = Err(error),
                    (Err(_), _) => {}
                }
            } else if syntax.is_c() || target.kind() == "attribute" {
                self.changed_early.entry(name).or_insert_with(changed);
            }
        }
    }

    /// What `lut += more`, `lut.extend(more)` or `lut.append(byte)` adds.
    fn appended(&self, syntax: Syntax, target: Syntax) -> Option<Result<Vec<u8>>> {
        let (whole, more) =
            match (syntax.field("operator").map(Syntax::text), syntax.called_name(), &syntax.arguments()[..]) {
                (Some("+="), ..) => (syntax.field("left")?, syntax.field("right")?),
                (_, "extend" | "append", &[more]) => (syntax.field("function")?.field("object")?, more),
                _ => return None,
            };
        (whole.id() == target.id()).then(|| self.evaluator.bytes(more, &Locals::new()))
    }

    fn read(
        &self,
        declarator: Syntax,
        value: Syntax,
        definition: Syntax,
        declared_type: Option<Syntax>,
    ) -> Result<Vec<u8>> {
        if let Some(lines) = value.code.conditional_over(&definition.lines(), &definition.lines()) {
            return Err(Error::input("the array's bytes depend on this directive")
                .with_hint("keep only the bytes that you want")
                .in_input(format_args!("line {}", lines.start())));
        }
        let after = value.rest().trim_start_matches([' ', '\t']);
        if !after.is_empty() && !after.starts_with(['\n', ';', ',', ')', '}', '#']) {
            return Err(value.blame("what follows the array is not understood"));
        }
        if value.kind() != "initializer_list" || value.has_error() {
            return self.evaluator.bytes(value, &Locals::new());
        }
        self.filled(value, &self.dimensions(declarator, declared_type))
    }

    /// The sizes that a C array or a `std::array` is declared with, the outermost first, and `None` for one that is not known.
    fn dimensions(&self, mut declarator: Syntax, declared_type: Option<Syntax>) -> Vec<Option<usize>> {
        let size = |size: Option<Syntax>| self.evaluator.number(size?, &Locals::new()).ok()?.try_into().ok();
        let mut dimensions = Vec::new();
        while let ("array_declarator" | "subscript_expression", Some(inner)) =
            (declarator.kind(), declarator.first_child())
        {
            dimensions.insert(
                0,
                size(declarator.field("size").or(declarator.field("indices").and_then(Syntax::first_child))),
            );
            declarator = inner;
        }
        if let Some(arguments) = declared_type.and_then(template_arguments).filter(|_| dimensions.is_empty()) {
            // A name in that place is parsed as a type.
            let length = arguments.children().get(1).copied();
            dimensions.push(length.and_then(|length| size(Some(length)).or(self.evaluator.named_size(length.text()))));
        }
        dimensions
    }

    /// C fills an array that is given short with zeros, and so each of its rows.
    fn filled(&self, list: Syntax, dimensions: &[Option<usize>]) -> Result<Vec<u8>> {
        let items = list.children();
        let is_ragged = !items.is_empty() && !are_alike(&items);
        let mut bytes = Vec::new();
        for &item in &items {
            bytes.extend(match (item.kind(), dimensions) {
                ("initializer_list", [_, inner @ ..]) if !inner.is_empty() && inner.len() < 4 => {
                    self.filled(item, inner)?
                }
                // The braces of a `std::array` may be doubled. Other rows could each be short by any amount.
                ("initializer_list", _) if is_ragged => {
                    return Err(item.blame("these rows differ in length, and have no declared one"));
                }
                _ => self.evaluator.bytes(item, &Locals::new())?,
            });
        }
        let size = dimensions.iter().try_fold(1_usize, |size, length| size.checked_mul((*length)?));
        match size.filter(|&size| size <= LONGEST_FILLED && !dimensions.is_empty()) {
            Some(size) if bytes.len() > size => {
                return Err(list.blame(format!("an array of {size} is given {} values", bytes.len())));
            }
            Some(size) => bytes.resize(size, 0),
            None => {}
        }
        Ok(bytes)
    }
}

fn template_arguments(declared_type: Syntax) -> Option<Syntax> {
    declared_type.descendants(|part| part.kind() == "template_argument_list").first().copied()
}

fn are_alike(rows: &[Syntax]) -> bool {
    let length = rows[0].children().len();
    rows.iter().all(|row| row.children().len() == length)
}

fn is_name(syntax: Syntax) -> bool {
    matches!(syntax.kind(), "identifier" | "attribute")
}

/// The list or the byte string that a value starts with, if it is made of one. A structure is none.
fn first_literal(mut value: Syntax) -> Option<Syntax> {
    loop {
        value = match value.kind() {
            "initializer_list" => {
                return value.first_child().is_none_or(|first| !first.text().starts_with('.')).then_some(value);
            }
            "list" | "tuple" | "expression_list" | "list_comprehension" | "set" => return Some(value),
            "string" | "string_literal" => return literals::is_bytes(value.text()).then_some(value),
            "call" if HEX_DECODERS.contains(&value.called_name()) => return Some(value),
            "call" if WRAPPERS.contains(&value.called_name()) => *value.arguments().first()?,
            "call"
            | "attribute"
            | "subscript"
            | "binary_operator"
            | "conditional_expression"
            | "parenthesized_expression"
            | "concatenated_string" => value.first_child()?,
            _ => return None,
        };
    }
}

fn count_numbers(syntax: Syntax) -> usize {
    let mut count = 0;
    syntax.walk(|part, _| match part.kind() {
        "number_literal" | "integer" | "escape_sequence" => count += 1,
        "identifier" => {
            count += runs::number_of(part.text()).and_then(|number| part.code.runs.get(number)).map_or(0, Vec::len)
        }
        _ => {}
    });
    count
}

fn count_values(value: Syntax) -> usize {
    let parts = value.descendants(|part| matches!(part.kind(), "identifier" | "string_content"));
    count_numbers(value)
        + parts.iter().map(|part| if part.kind() == "identifier" { 1 } else { part.text().len() / 4 }).sum::<usize>()
}
