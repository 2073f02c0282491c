//! What a driver does with its arrays, as far as that shows without running it.

use std::collections::{BTreeSet, HashMap};

use super::arrays::{self, Array};
use super::literals;
use super::tokens::Token;

/// An array, with where it stands and how it is sent.
pub struct Used {
    pub array: Array,
    /// The name of the innermost block that holds it, such as a devicetree node.
    pub node: Option<String>,
    /// The opcodes of the commands after which the driver sends it.
    pub opcodes: BTreeSet<u8>,
}

pub(super) fn find(tokens: &[Token]) -> Vec<Used> {
    let arrays = arrays::find(tokens);
    let nodes = nodes_by_line(tokens);
    let sent = opcodes_by_name(tokens, &arrays);
    let used = |array: Array| Used {
        node: nodes.get(&array.line).map(|&node| node.to_owned()),
        opcodes: sent.get(array.name.as_str()).cloned().unwrap_or_default(),
        array,
    };
    arrays.into_iter().map(used).collect()
}

/// For each line with an assignment, the word before the brace that opens its block.
fn nodes_by_line<'a>(tokens: &[Token<'a>]) -> HashMap<usize, &'a str> {
    let mut nodes = HashMap::new();
    let mut open = Vec::new();
    for (before, token) in tokens.iter().zip(tokens.iter().skip(1)) {
        if token.is("{") {
            open.push(before.word().filter(|&word| word != "PROGMEM"));
        } else if token.is("}") {
            open.pop();
        } else if let (true, Some(&Some(node))) = (before.is("=") && token.is("["), open.last()) {
            nodes.insert(token.line, node);
        }
    }
    nodes
}

/// Whether a function of this name sends a command, as `send_command`, `EPD_SendCommand` and `writeCmd` do.
fn sends_a_command(name: &str) -> bool {
    let name = name.to_lowercase();
    name.contains("command") || name.contains("cmd")
}

/// A mention of an array belongs to the last command before it in the same function.
fn opcodes_by_name<'a>(tokens: &[Token<'a>], arrays: &[Array]) -> HashMap<&'a str, BTreeSet<u8>> {
    let constants = arrays::constants(tokens);
    let mut declarations: HashMap<&str, Vec<usize>> = HashMap::new();
    arrays.iter().for_each(|array| declarations.entry(&array.name).or_default().push(array.declared_on));
    let mut sent = HashMap::<_, BTreeSet<_>>::new();
    let mut opcode = None;
    for (at, token) in tokens.iter().enumerate() {
        let Some(word) = token.word() else {
            // A brace in the first column ends a C function.
            opcode = opcode.filter(|_| !(token.is("}") && token.indent == 0 && tokens[at - 1].line != token.line));
            continue;
        };
        if matches!(word, "def" | "void" | "fn") {
            opcode = None;
        } else if sends_a_command(word) && tokens.get(at + 1).is_some_and(|next| next.is("(")) {
            let argument = tokens[at + 2..].iter().take(8).take_while(|token| !token.is(",)")).last();
            let named = |word: &str| constants.get(word).and_then(|&value| u8::try_from(value).ok());
            opcode = argument.and_then(Token::word).and_then(|word| literals::number(word).or_else(|| named(word)));
        } else if let (Some(opcode), Some(lines)) = (opcode, declarations.get(word))
            && lines.binary_search(&token.line).is_err()
        {
            sent.entry(word).or_default().insert(opcode);
        }
    }
    sent
}
