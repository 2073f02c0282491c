//! The nodes of a devicetree source, and their properties as bytes.

use crate::error::{Error, Result};
use crate::text::{self, excerpt};

pub struct Node {
    /// Its labels and its name. What stands outside any node has none.
    pub names: Vec<String>,
    pub properties: Vec<Property>,
    /// The line of a preprocessor's condition in it, which puts its properties in doubt.
    pub condition_line: Option<usize>,
}

pub struct Property {
    pub name: String,
    pub line: usize,
    /// What follows the equals sign.
    value: String,
}

/// Any text gives nodes. Only a property's value shows whether the text is devicetree.
pub fn nodes(source: &str) -> Vec<Node> {
    let named = |names| Node { names, properties: Vec::new(), condition_line: None };
    let mut closed = Vec::new();
    let mut open = vec![named(Vec::new())];
    let mut statement = String::new();
    let mut first_line = 0;
    for (line, text) in (1..).zip(without_comments(source).lines().chain([";"])) {
        if let Some(directive) = directive_of(text) {
            if let (true, Some(node)) = (directive.starts_with("if") || directive.starts_with("el"), open.last_mut()) {
                node.condition_line.get_or_insert(line);
            }
            continue;
        }
        for character in text.chars().chain(['\n']) {
            match character {
                '{' => open
                    .push(named(statement.split(':').map(|name| name.trim().trim_start_matches('&').into()).collect())),
                '}' if open.len() > 1 => closed.extend(open.pop()),
                ';' | '}' => {
                    if let (Some((name, value)), Some(node)) = (statement.split_once('='), open.last_mut()) {
                        node.properties.push(Property {
                            name: name.trim().to_lowercase(),
                            line: first_line,
                            value: value.trim().into(),
                        });
                    }
                }
                _ if statement.is_empty() && character.is_whitespace() => continue,
                _ => {
                    first_line = if statement.is_empty() { line } else { first_line };
                    statement.push(character);
                    continue;
                }
            }
            statement.clear();
        }
    }
    closed.extend(open);
    closed
}

/// Properties such as `#address-cells` begin as directives do.
fn directive_of(line: &str) -> Option<&str> {
    let word = line.trim_start().strip_prefix('#')?.split_whitespace().next()?;
    (!line.trim_end().ends_with(';')).then_some(word)
}

/// Lines keep their numbers. Strings go too, since they may hold any mark.
fn without_comments(source: &str) -> String {
    let skipped = text::pattern(r#"(?s)/\*.*?(\*/|$)|//[^\n]*|"[^"\n]*""#);
    let line_ends = |found: &regex_lite::Captures| format!(" {}", "\n".repeat(found[0].matches('\n').count()));
    skipped.replace_all(source, line_ends).into_owned()
}

impl Property {
    /// Whether it begins as only devicetree writes bytes: in square brackets with no commas, or as cells of 8 bits.
    pub fn is_byte_string(&self) -> bool {
        let first_part =
            self.value.split(']').next().and_then(|part| part.strip_prefix('[')).unwrap_or_default().trim();
        let is_hex =
            first_part.len() > 3 && first_part.chars().all(|digit| digit.is_ascii_hexdigit() || digit.is_whitespace());
        let is_name = self.name.chars().all(|letter| letter.is_ascii_alphanumeric() || ",._+?#-".contains(letter));
        is_name && (is_hex || self.value.starts_with("/bits/"))
    }

    /// The bytes of all of its parts, as in `[80 60], [1040]` and `<0x26>`. Each cell must be one byte.
    pub fn bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for part in self.value.split(',').map(str::trim) {
            let refusal = || {
                Error::input(format!("{} in {} is not bytes", excerpt(part), excerpt(&self.name)))
                    .in_input(format_args!("line {}", self.line))
            };
            bytes.extend(bytes_of(part).ok_or_else(refusal)?);
        }
        Ok(bytes)
    }
}

fn bytes_of(part: &str) -> Option<Vec<u8>> {
    if let Some(digits) = part.strip_prefix('[') {
        let words: Option<Vec<_>> =
            digits.strip_suffix(']')?.split_whitespace().map(|word| hex::decode(word).ok()).collect();
        return Some(words?.concat());
    }
    let cells = match part.strip_prefix("/bits/") {
        Some(sized) => sized.trim_start().strip_prefix('8')?.trim_start(),
        None => part,
    };
    let cell = |word: &str| match word.to_lowercase().strip_prefix("0x") {
        Some(digits) => u8::from_str_radix(digits, 16).ok(),
        None => u8::from_str_radix(word, if word.starts_with('0') { 8 } else { 10 }).ok(),
    };
    cells.strip_prefix('<')?.strip_suffix('>')?.split_whitespace().map(cell).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_part_of_a_value_counts() {
        let source = "&spi {\n#size-cells = <0>;\nquick: partial { // };\nlut = [8060 /* a\n */ 10], [ff],\n/bits/ 8 <0x26 010 10>;\n};\n};";
        let node = &nodes(source)[0];
        assert_eq!((&node.names[..], node.properties[0].line), (&["quick".to_owned(), "partial".to_owned()][..], 4));
        assert_eq!(node.properties[0].bytes().unwrap(), [0x80, 0x60, 0x10, 0xFF, 0x26, 8, 10]);
    }

    #[test]
    fn a_value_that_is_not_plainly_bytes_is_refused() {
        for value in ["[8 60]", "[80 60", "<0x100>", "<RATE>", "<(1 + 2)>", "/bits/ 16 <1>", "[80] [60]", "[80],"] {
            assert!(nodes(&format!("lut = {value};"))[0].properties[0].bytes().is_err(), "{value}");
        }
    }
}
