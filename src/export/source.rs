//! Bytes as source code.

use super::format::Format;

pub const BYTES_A_LINE: usize = 16;

/// Bytes to be named in source code.
pub struct NamedBytes {
    /// What follows the file's name in the array's.
    pub suffix: String,
    /// A comment.
    pub meaning: String,
    /// The contents.
    pub bytes: Vec<u8>,
}

/// Arrays and constants as C or Python, or for any other format the bytes alone. Only `name` may be a user's text.
pub fn source(format: Format, name: &str, about: &str, constants: &[(&str, u32)], arrays: &[NamedBytes]) -> Vec<u8> {
    match format {
        Format::Png | Format::Binary => arrays.iter().flat_map(|array| &array.bytes).copied().collect(),
        Format::C => in_c(name, about, constants, arrays).into_bytes(),
        Format::Python => in_python(name, about, constants, arrays).into_bytes(),
    }
}

fn in_c(name: &str, about: &str, constants: &[(&str, u32)], arrays: &[NamedBytes]) -> String {
    let lower = identifier(name);
    let upper = lower.to_uppercase();
    let mut text =
        format!("/* Written by epd. {about} */\n#ifndef {upper}_EPD_H\n#define {upper}_EPD_H\n#include <stdint.h>\n");
    text.extend(constants.iter().map(|(constant, value)| format!("#define {upper}_{constant} {value}\n")));
    for NamedBytes { suffix, meaning, bytes } in arrays {
        text += &format!(
            "\n/* {meaning} */\nstatic const uint8_t {lower}{suffix}[{}] = {{\n{}}};\n",
            bytes.len(),
            listed(bytes)
        );
    }
    text + "\n#endif\n"
}

fn in_python(name: &str, about: &str, constants: &[(&str, u32)], arrays: &[NamedBytes]) -> String {
    let upper = identifier(name).to_uppercase();
    let line =
        |line: &[u8]| format!("    b\"{}\"\n", line.iter().map(|byte| format!("\\x{byte:02x}")).collect::<String>());
    let mut text = format!("# Written by epd. {about}\n");
    text.extend(constants.iter().map(|(constant, value)| format!("{upper}_{constant} = {value}\n")));
    for NamedBytes { suffix, meaning, bytes } in arrays {
        let values: String = bytes.chunks(BYTES_A_LINE).map(line).collect();
        text += &format!("\n# {meaning}\n{upper}{} = (\n{values})\n", suffix.to_uppercase());
    }
    text
}

pub fn in_rust(name: &str, about: &str, NamedBytes { suffix, meaning, bytes }: &NamedBytes) -> String {
    let upper = (identifier(name) + suffix).to_uppercase();
    format!(
        "// Written by epd. {about}\n\n/// {meaning}\npub const {upper}: [u8; {}] = [\n{}];\n",
        bytes.len(),
        listed(bytes)
    )
}

/// The lines of a list in C or Rust.
fn listed(bytes: &[u8]) -> String {
    let line = |line: &[u8]| format!("   {}\n", line.iter().map(|byte| format!(" 0x{byte:02X},")).collect::<String>());
    bytes.chunks(BYTES_A_LINE).map(line).collect()
}

/// Letters, digits and underscores, starting with a letter. A suffix always follows, so it is no keyword.
pub fn identifier(name: &str) -> String {
    let words: Vec<_> = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let prefix = words.first().is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit())).then_some("epd");
    prefix.into_iter().chain(words).collect::<Vec<_>>().join("_").to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_name_becomes_a_harmless_identifier() {
        let names = ["My Logo", "2in13", "写真", "a*/ system(\"x\"); /*\n", "__x"];
        assert_eq!(names.map(identifier), ["my_logo", "epd_2in13", "epd", "a_system_x", "x"]);
    }
}
