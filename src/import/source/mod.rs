//! Finds arrays of bytes in a file as people have it: a driver, a post, a dump or a capture.
//!
//! What cannot be read for certain is refused, since a misread waveform drives the glass all the same.

mod bare;
pub mod devicetree;
mod dump;
pub mod post;
#[cfg(test)]
mod tests;

use super::code::{Array, Code, Evaluator, conditions};
use crate::error::{Error, Parameter, Result};
use crate::text::{self, excerpt};

/// Shorter arrays in a driver are its other business.
const SHORTEST_CANDIDATE: usize = 16;

pub struct SourceFile {
    /// Its named arrays, or else its one run of bytes.
    contents: Result<Contents>,
    /// Its nodes, if it is taken as devicetree.
    pub nodes: Vec<devicetree::Node>,
}

enum Contents {
    Bytes(Vec<u8>),
    Arrays(Vec<Array>),
}

impl SourceFile {
    /// Binary data stands for itself.
    pub fn read(file: &[u8]) -> Self {
        let Some(text) = text::decode(file) else {
            return Self { contents: Ok(Contents::Bytes(file.to_vec())), nodes: Vec::new() };
        };
        let source = post::code(&text);
        let nodes = devicetree::nodes(&conditions::live_code(&source));
        Self { contents: contents(&source, &nodes), nodes }
    }

    pub fn arrays(&self) -> &[Array] {
        if let Ok(Contents::Arrays(arrays)) = &self.contents { arrays } else { &[] }
    }

    /// The bytes of the file's one array, or of the one with this name.
    pub fn bytes(&self, name: Option<&str>) -> Result<Vec<u8>> {
        match self.contents.as_ref().map_err(Error::clone)? {
            Contents::Bytes(bytes) => Ok(bytes.clone()),
            Contents::Arrays(arrays) => {
                let has_candidates = arrays.iter().any(is_candidate);
                let candidates: Vec<_> = arrays.iter().filter(|array| is_candidate(array) || !has_candidates).collect();
                choose(&candidates, name)?.bytes.clone()
            }
        }
    }
}

fn is_candidate(array: &Array) -> bool {
    array.length >= SHORTEST_CANDIDATE
}

fn contents(source: &str, nodes: &[devicetree::Node]) -> Result<Contents> {
    if let Some(dumped) = dump::bytes(source) {
        return dumped.map(Contents::Bytes);
    }
    // No language declares an array without one of these, and the parsers are slow on text that is all errors.
    let may_be_code = source.contains(['=', '{', '[', '(', '"', '\'']);
    if !may_be_code || bare::is_list(source) {
        return bare::bytes(source).map(Contents::Bytes);
    }
    let properties = nodes.iter().flat_map(|node| &node.properties).filter(|property| property.is_byte_string());
    let properties: Vec<_> =
        properties.map(|property| Array::new(&property.name, property.line, property.bytes())).collect();
    if !properties.is_empty() {
        return Ok(Contents::Arrays(properties));
    }
    let code = Code::parse(source)?;
    let arrays = code.arrays(&Evaluator::new(&[&code]));
    if arrays.iter().any(is_candidate) {
        return Ok(Contents::Arrays(arrays));
    }
    refuse_dead_array(source)?;
    // A set of tables may be made of short ones.
    if arrays.len() < 3 && arrays.iter().all(|array| array.bytes.is_ok()) && !code.functions().is_empty() {
        return Err(Error::input("this driver holds no waveform as an array, so its panel uses the one in the OTP")
            .with_hint("`epd draw` uses that already, and `epd lut dump` reads it"));
    }
    if arrays.is_empty() { bare::bytes(source).map(Contents::Bytes) } else { Ok(Contents::Arrays(arrays)) }
}

fn refuse_dead_array(source: &str) -> Result<()> {
    let switched_on = text::pattern(r"(?m)^[ \t]*#[ \t]*(if|el|endif).*").replace_all(source, "");
    if switched_on == source {
        return Ok(());
    }
    let code = Code::parse(&switched_on)?;
    let Some(dead) = code.arrays(&Evaluator::new(&[&code])).into_iter().find(is_candidate) else { return Ok(()) };
    Err(Error::input(format!("{} is inside `#if 0`, so the driver does not use it", excerpt(&dead.name)))
        .with_hint("if it is the waveform that you want, remove the `#if`")
        .in_input(format_args!("line {}", dead.line)))
}

fn choose<'a>(arrays: &[&'a Array], name: Option<&str>) -> Result<&'a Array> {
    let called = |same: fn(&str, &str) -> bool| -> Vec<&'a Array> {
        let matches = |array: &Array, name| same(&array.name, name) || array.line.to_string() == name;
        arrays.iter().copied().filter(|array| name.is_none_or(|name| matches(array, name))).collect()
    };
    let exact = called(|a, b| a == b);
    let found = if exact.is_empty() { called(str::eq_ignore_ascii_case) } else { exact };
    let (problem, listed) = match (found.as_slice(), name) {
        ([only], _) => return Ok(only),
        ([], Some(name)) => (format!("no array is called {}", excerpt(name)), arrays.to_vec()),
        _ => (format!("{} arrays could be the waveform", found.len()), found),
    };
    let describe = |array: &&Array| format!("\n  {} (line {}, {} values)", array.name, array.line, array.length);
    let list: String = listed.iter().take(40).map(describe).collect();
    Err(Error::input(format!("{problem}; it holds:{list}"))
        .with_hint("choose one by its name or its line")
        .about(Parameter::Name))
}
