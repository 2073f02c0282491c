//! Which command a driver sends each of its arrays with, as far as that shows without running it.

use std::collections::{BTreeSet, HashMap};

use super::Code;
use super::arrays::Array;
use super::evaluate::{Evaluator, Locals};

/// Whether a function of this name sends a command, as `send_command`, `EPD_SendCommand` and `writeCmd` do.
fn sends_a_command(name: &str) -> bool {
    let name = name.to_lowercase();
    name.contains("command") || name.contains("cmd")
}

/// A mention of an array belongs to the last command before it in the same function.
pub(super) fn note_opcodes(code: &Code, evaluator: &Evaluator, arrays: &mut [Array]) {
    let declarations: BTreeSet<_> = arrays.iter().map(|array| (array.name.clone(), *array.lines.start())).collect();
    let mut sent: HashMap<_, BTreeSet<u8>> = arrays.iter().map(|array| (array.name.clone(), BTreeSet::new())).collect();
    let mut opcode = None;
    let mut function_end = usize::MAX;
    code.root().walk(|syntax, _| {
        if syntax.line() > function_end {
            opcode = None;
            function_end = usize::MAX;
        }
        match syntax.kind() {
            "function_definition" => {
                opcode = None;
                function_end = *syntax.lines().end();
            }
            "identifier" | "field_identifier" => {
                if let (Some(opcode), Some(opcodes)) = (opcode, sent.get_mut(syntax.text()))
                    && !declarations.contains(&(syntax.text().to_owned(), syntax.line()))
                {
                    opcodes.insert(opcode);
                }
            }
            _ if syntax.is_call() && sends_a_command(syntax.called_name()) => {
                let first = syntax.arguments().first().and_then(|first| evaluator.number(*first, &Locals::new()).ok());
                opcode = first.and_then(|number| u8::try_from(number).ok());
            }
            _ => {}
        }
    });
    for array in arrays {
        array.opcodes = sent[&array.name].clone();
    }
}
