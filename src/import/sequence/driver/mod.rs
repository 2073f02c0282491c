//! Follows a driver's function from statement to statement, for as long as every run of it would send the same.

mod calls;
mod follow;

use std::collections::{HashMap, HashSet};

use self::calls::Meaning;
use super::found::Found;
use crate::error::Result;
use crate::import::code::{Code, Evaluator, Syntax};

pub struct Function<'a> {
    pub definition: Syntax<'a>,
    name: &'a str,
    class: Option<&'a str>,
    /// Without Python's `self`.
    parameters: Vec<Syntax<'a>>,
}

impl<'a> Function<'a> {
    fn of(definition: Syntax<'a>, ancestors: &[Syntax<'a>]) -> Option<Self> {
        let mut head = definition;
        while head.field("parameters").is_none() {
            head = head.field("declarator").or(head.first_child().filter(|_| head.kind() == "reference_declarator"))?;
        }
        let name = head.field("name").or(head.field("declarator"))?;
        let holder = ancestors
            .iter()
            .rev()
            .take(3)
            .find(|holder| matches!(holder.kind(), "class_definition" | "class_specifier" | "struct_specifier"));
        let class = name.field("scope").or(holder.and_then(|holder| holder.field("name"))).map(Syntax::last_name);
        let mut parameters = head.field("parameters")?.children();
        parameters.retain(|parameter| !matches!(parameter.text(), "self" | "cls" | "void"));
        Some(Self { definition, name: name.last_name(), class, parameters })
    }

    pub fn full_name(&self) -> String {
        let mark = if self.definition.is_c() { "::" } else { "." };
        self.class.map_or(self.name.into(), |class| format!("{class}{mark}{}", self.name))
    }
}

pub struct Program<'a> {
    pub functions: Vec<Function<'a>>,
    evaluator: &'a Evaluator<'a>,
    /// The places among the functions of those that have each name.
    by_name: HashMap<&'a str, Vec<usize>>,
    /// The names of the functions that send a command, themselves or through others.
    sending: HashSet<&'a str>,
}

impl<'a> Program<'a> {
    pub fn new(code: &'a Code, evaluator: &'a Evaluator<'a>) -> Self {
        let mut functions = Vec::new();
        let mut by_name = HashMap::<_, Vec<_>>::new();
        let mut callers = HashMap::<_, Vec<_>>::new();
        let mut reached = Vec::new();
        code.root().walk(|syntax, ancestors| {
            if let Some(function) =
                (syntax.kind() == "function_definition").then(|| Function::of(syntax, ancestors)).flatten()
            {
                by_name.entry(function.name).or_default().push(functions.len());
                functions.push(function);
            }
            let caller = functions
                .last()
                .filter(|function| syntax.is_call() && function.definition.lines().contains(&syntax.line()));
            // A wait may poll the status, and is still only a wait.
            if let Some(caller) = caller.filter(|caller| !calls::is_wait(caller.name)) {
                callers.entry(syntax.called_name()).or_default().push(caller.name);
                reached.extend((calls::meaning(syntax) == Meaning::Command).then_some(caller.name));
            }
        });
        let mut sending = HashSet::new();
        while let Some(name) = reached.pop() {
            if sending.insert(name) {
                reached.extend(callers.get(name).into_iter().flatten());
            }
        }
        Self { functions, evaluator, by_name, sending }
    }

    /// The functions that could be a sequence.
    pub fn senders(&self) -> Vec<&Function<'a>> {
        self.functions
            .iter()
            .filter(|function| self.sending.contains(function.name) && !calls::is_command(function.name))
            .collect()
    }

    pub fn follow(&self, function: &Function<'a>) -> Result<Found> {
        follow::from(self, function)
    }

    /// What a call means in this file.
    fn meaning(&self, call: Syntax) -> Meaning {
        match calls::meaning(call) {
            Meaning::Data | Meaning::Reset if self.sending.contains(call.called_name()) => Meaning::Other,
            meaning => meaning,
        }
    }

    /// The one function of the file that a call can mean. Those of the caller's own class come first.
    fn callee(&self, call: Syntax, caller: &Function) -> Option<&Function<'a>> {
        let mut named: Vec<_> =
            self.by_name.get(call.called_name())?.iter().map(|&place| &self.functions[place]).collect();
        let scope = call.field("function")?.field("scope").map(Syntax::last_name);
        let class = scope.or(caller.class);
        if scope.is_some() || named.iter().any(|function| function.class == class) {
            named.retain(|function| function.class == class);
        }
        if named.len() > 1 {
            named.retain(|function| function.parameters.len() == call.arguments().len());
        }
        if let [only] = named[..] { Some(only) } else { None }
    }
}
