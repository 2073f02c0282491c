//! The one evaluator of constants, for waveforms, frames and sequences. What it does not understand, it refuses.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use super::constants::{self, Definition, Definitions};
use super::syntax::Syntax;
use super::{Code, literals, runs};
use crate::error::{Error, Result};

/// Brackets and names may nest this deep.
const DEEPEST: usize = 64;
/// All the lists that are worked out of one file may hold this many bytes.
const MOST_BYTES: usize = 64 << 20;

const HINT: &str =
    "only whole numbers, arithmetic and names with one constant value are worked out: write the value itself";

/// Python's functions that give their one argument back, as far as its bytes go.
pub(super) const WRAPPERS: [&str; 6] = ["bytes", "bytearray", "const", "list", "tuple", "memoryview"];
/// Its functions that turn hex digits into bytes.
pub(super) const HEX_DECODERS: [&str; 3] = ["fromhex", "unhexlify", "a2b_hex"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    Number(i64),
    /// A list or a byte string. Inner lists only group.
    Bytes(Vec<u8>),
}

/// The parameters and variables of a running function. `None` is a value that is not known.
pub type Locals = HashMap<String, Option<Value>>;

#[derive(Clone, PartialEq)]
struct Constant {
    value: Value,
    /// Whether it is a macro such as `1 + 2`, which an operator beside it would tear apart.
    lacks_brackets: bool,
}

pub struct Evaluator<'a> {
    definitions: Definitions<'a>,
    worked_out: RefCell<HashMap<String, Option<Constant>>>,
    depth: Cell<usize>,
    bytes_made: Cell<usize>,
}

impl<'a> Evaluator<'a> {
    /// Takes the names of all of these files.
    pub fn new(files: &[&'a Code]) -> Self {
        let mut definitions = Definitions::new();
        files.iter().for_each(|code| constants::gather(code, &mut definitions));
        Self { definitions, worked_out: RefCell::default(), depth: Cell::new(0), bytes_made: Cell::new(0) }
    }

    pub fn value(&self, syntax: Syntax, locals: &Locals) -> Result<Value> {
        if syntax.has_error() || self.depth.get() == DEEPEST {
            return Err(syntax.not_understood());
        }
        self.depth.update(|depth| depth + 1);
        let value = self.value_by_kind(syntax, locals);
        self.depth.update(|depth| depth - 1);
        if let Ok(Value::Bytes(bytes)) = &value {
            self.spend(bytes.len(), syntax)?;
        }
        value
    }

    pub fn number(&self, syntax: Syntax, locals: &Locals) -> Result<i64> {
        match self.value(syntax, locals)? {
            Value::Number(number) => Ok(number),
            Value::Bytes(_) => Err(syntax.blame(format!("{} is not one number", syntax.shown()))),
        }
    }

    /// A list's bytes, or one number as a byte.
    pub fn bytes(&self, syntax: Syntax, locals: &Locals) -> Result<Vec<u8>> {
        match self.value(syntax, locals)? {
            Value::Bytes(bytes) => Ok(bytes),
            Value::Number(number) => {
                let byte =
                    u8::try_from(number).map_err(|_| syntax.blame(format!("{} is not a byte", syntax.shown())))?;
                Ok(vec![byte])
            }
        }
    }

    /// The length that a constant gives, if a name is one.
    pub(super) fn named_size(&self, name: &str) -> Option<usize> {
        let Value::Number(number) = self.constant(name)?.value else { return None };
        number.try_into().ok()
    }

    /// A value as a variable of a C type holds it. One that the type would cut is not known.
    pub fn stored_as(value: Value, declared_type: Option<Syntax>) -> Option<Value> {
        let most = match declared_type.map(Syntax::text).map(str::to_lowercase).as_deref() {
            None => return Some(value),
            Some("uint8_t" | "unsigned char" | "char" | "ubyte" | "byte" | "u8" | "uchar") => 0xFF,
            Some("int8_t" | "signed char") => 0x7F,
            Some("bool") => 1,
            Some("uint16_t" | "uword" | "u16" | "unsigned short") => 0xFFFF,
            Some("int16_t" | "short") => 0x7FFF,
            Some("float" | "double") => return None,
            Some(_) => i64::from(i32::MAX),
        };
        matches!(value, Value::Number(number) if (0..=most).contains(&number)).then_some(value)
    }

    fn spend(&self, length: usize, syntax: Syntax) -> Result<()> {
        self.bytes_made.update(|made| made.saturating_add(length));
        if self.bytes_made.get() > MOST_BYTES {
            return Err(syntax.blame(format!("the lists make more than the limit of {} MB", MOST_BYTES >> 20)));
        }
        Ok(())
    }

    fn value_by_kind(&self, syntax: Syntax, locals: &Locals) -> Result<Value> {
        let refusal = || syntax.not_understood().with_hint(HINT);
        let field = |name| syntax.field(name).ok_or_else(refusal);
        match syntax.kind() {
            "number_literal" | "integer" => literals::number(syntax.text()).map(Value::Number).ok_or_else(refusal),
            "identifier" | "qualified_identifier" | "field_expression" | "attribute" => {
                Ok(self.named(syntax, locals)?.value)
            }
            "parenthesized_expression" => self.value(syntax.first_child().ok_or_else(refusal)?, locals),
            "initializer_list" | "list" | "tuple" | "expression_list" | "concatenated_string" => {
                let mut bytes = Vec::new();
                for item in syntax.children() {
                    bytes.extend(self.bytes(item, locals)?);
                }
                Ok(Value::Bytes(bytes))
            }
            "string" | "string_literal" if literals::is_bytes(syntax.text()) => {
                literals::string_bytes(syntax.text(), syntax.is_c()).map(Value::Bytes).ok_or_else(refusal)
            }
            "unary_expression" | "unary_operator" => {
                match (field("operator")?.text(), self.operand(field("argument")?, locals)?) {
                    ("+", Value::Number(number)) => Ok(Value::Number(number)),
                    ("-", Value::Number(number)) => Ok(Value::Number(-number)),
                    ("~", Value::Number(number)) => Ok(Value::Number(!number)),
                    _ => Err(refusal()),
                }
            }
            "binary_expression" | "binary_operator" => {
                let operands = [self.operand(field("left")?, locals)?, self.operand(field("right")?, locals)?];
                self.operate(syntax, field("operator")?.text(), operands)?.ok_or_else(refusal)
            }
            "cast_expression" => match (field("type")?, self.operand(field("value")?, locals)?) {
                (to, Value::Number(number)) if matches!(to.text(), "uint8_t" | "unsigned char" | "UBYTE") => {
                    Ok(Value::Number(number & 0xFF))
                }
                // The grammar also takes `(WIDTH) - 1` for a cast.
                (to, _) if self.definitions.contains_key(to.text()) => Err(refusal()),
                (to, value) => Self::stored_as(value, Some(to)).ok_or_else(refusal),
            },
            "call" => self.called(syntax, locals)?.ok_or_else(refusal),
            _ => Err(refusal()),
        }
    }

    fn operand(&self, syntax: Syntax, locals: &Locals) -> Result<Value> {
        if syntax.kind() == "identifier" && self.named(syntax, locals)?.lacks_brackets {
            return Err(syntax
                .blame(format!("the macro {} has no brackets round its value, and is part of a sum", syntax.shown())));
        }
        self.value(syntax, locals)
    }

    /// The languages round and shift negative numbers in different ways, so those give `None`.
    fn operate(&self, syntax: Syntax, operator: &str, operands: [Value; 2]) -> Result<Option<Value>> {
        let [left, right] = match (operator, operands) {
            (_, [Value::Number(left), Value::Number(right)]) => [left, right],
            ("+", [Value::Bytes(left), Value::Bytes(right)]) => return Ok(Some(Value::Bytes([left, right].concat()))),
            (
                "*",
                [Value::Bytes(bytes), Value::Number(times @ 0..)] | [Value::Number(times @ 0..), Value::Bytes(bytes)],
            ) => {
                self.spend(bytes.len().saturating_mul(times as usize), syntax)?;
                return Ok(Some(Value::Bytes(bytes.repeat(times as usize))));
            }
            _ => return Ok(None),
        };
        let division = if syntax.is_c() { "/" } else { "//" };
        let result = match operator {
            "+" => Some(left + right),
            "-" => Some(left - right),
            "*" => left.checked_mul(right),
            "&" => Some(left & right),
            "|" => Some(left | right),
            "^" => Some(left ^ right),
            _ if left < 0 || right < 0 => None,
            "%" => left.checked_rem(right),
            "<<" if right < 31 => Some(left << right),
            ">>" if right < 32 => Some(left >> right),
            _ if operator == division => left.checked_div(right),
            _ => None,
        };
        Ok(result.filter(|result| i32::try_from(*result).is_ok()).map(Value::Number))
    }

    fn called(&self, call: Syntax, locals: &Locals) -> Result<Option<Value>> {
        let name = call.called_name();
        let [argument] = call.arguments()[..] else { return Ok(None) };
        if HEX_DECODERS.contains(&name) {
            return Ok(hex_digits(argument).and_then(|digits| hex::decode(digits).ok()).map(Value::Bytes));
        }
        if !WRAPPERS.contains(&name) {
            return Ok(None);
        }
        // `bytes(5)` is five zeros.
        Ok(Some(self.value(argument, locals)?).filter(|value| name == "const" || matches!(value, Value::Bytes(_))))
    }

    fn named(&self, name: Syntax, locals: &Locals) -> Result<Constant> {
        let plain = |value| Constant { value, lacks_brackets: false };
        if let Some(run) = runs::number_of(name.text()).and_then(|number| name.code.runs.get(number)) {
            return Ok(plain(Value::Bytes(run.clone())));
        }
        let constant = constants::key(name).and_then(|key| match locals.get(&key) {
            Some(local) => local.clone().map(plain),
            None => self.constant(&key),
        });
        constant.ok_or_else(|| unknown(name))
    }

    /// A name with two values has none.
    fn constant(&self, key: &str) -> Option<Constant> {
        if let Some(known) = self.worked_out.borrow().get(key) {
            return known.clone();
        }
        // A name whose value needs itself finds this.
        self.worked_out.borrow_mut().insert(key.into(), None);
        let mut values = self.definitions.get(key)?.iter().map(|definition| self.defined(*definition));
        let first = values.next()??;
        let constant = values.all(|other| other.as_ref() == Some(&first)).then_some(first);
        self.worked_out.borrow_mut().insert(key.into(), constant.clone());
        constant
    }

    fn defined(&self, definition: Definition) -> Option<Constant> {
        let none = &Locals::new();
        let mut lacks_brackets = false;
        let value = match definition {
            Definition::Value { value, declared_type } => {
                Self::stored_as(self.value(value, none).ok()?, declared_type)?
            }
            Definition::Macro(body) => {
                let value = self.value(body, none).ok()?;
                lacks_brackets = body.kind() == "binary_expression"
                    || (body.kind() == "identifier" && self.named(body, none).ok()?.lacks_brackets);
                value
            }
            Definition::Enumerator { base, offset } => {
                Value::Number(base.map_or(Some(0), |base| self.number(base, none).ok())? + offset)
            }
            Definition::Unknown => return None,
        };
        Some(Constant { value, lacks_brackets })
    }
}

fn unknown(name: Syntax) -> Error {
    name.blame(format!("{} has no one value that is known", name.shown()))
        .with_hint("if another file defines it, join the two with `cat`, since no `#include` or `import` is followed")
}

/// The digits of a string, or of several that follow each other or are added.
fn hex_digits(argument: Syntax) -> Option<String> {
    let is_piece = |syntax: Syntax| match syntax.kind() {
        "binary_operator" => syntax.field("operator").is_some_and(|operator| operator.text() == "+"),
        kind => {
            kind.starts_with("string") || matches!(kind, "concatenated_string" | "parenthesized_expression" | "comment")
        }
    };
    if !argument.descendants(|syntax| !is_piece(syntax)).is_empty() {
        return None;
    }
    let strings = argument.descendants(|syntax| syntax.kind() == "string");
    let texts: Option<Vec<_>> = strings.iter().map(|string| Some(literals::string_parts(string.text())?.1)).collect();
    Some(texts?.concat().split_whitespace().collect())
}
