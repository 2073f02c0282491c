//! A panel file's lists of register values, such as `["panel setting: 1F", "4D: 78"]`.

use crate::error::{Error, Result};
use crate::panel::json::{Key, Object};
use crate::step::{Instruction, Vocabulary};
use crate::text::{self, excerpt};

/// More than any register takes, and less than any waveform table.
const LONGEST_VALUE: usize = 14;
const LONGEST_LIST: usize = 100;

/// One entry of a list.
struct RegisterEntry {
    opcode: u8,
    /// `None` drops the register.
    value: Option<Vec<u8>>,
}

/// A list as a file gives it. `null` drops all that a base panel has.
pub(super) type RegisterList = Key<Option<Vec<String>>>;

/// Reads the list at `key` into one that a base panel may have filled. A register that is there gets the new
/// value in its place, and others go at the end. A value of `null` drops a register. `reserved` are the opcodes that
/// the family sends itself. Gives the opcodes that were dropped by name.
pub(super) fn read(
    file: &mut Object,
    key: &str,
    given: &RegisterList,
    list: &mut Vec<Instruction>,
    vocabulary: &dyn Vocabulary,
    reserved: &[u8],
) -> Vec<u8> {
    let mut dropped = Vec::new();
    match &given.0 {
        None => {}
        Some(None) => list.clear(),
        Some(Some(entries)) if entries.len() > LONGEST_LIST => {
            file.rule(&[key], false, format!("has more than the limit of {LONGEST_LIST} entries"));
        }
        Some(Some(entries)) => {
            let parsed = entries.iter().filter_map(|entry| file.check(key, parse(entry, vocabulary, reserved)));
            dropped = merge(list, parsed.collect());
        }
    }
    // What a base panel's controller takes can burn another.
    for register in list {
        file.check("controller", vocabulary.check_command(register));
    }
    dropped
}

fn merge(list: &mut Vec<Instruction>, given: Vec<RegisterEntry>) -> Vec<u8> {
    let inherited = list.len();
    let mut dropped = Vec::new();
    for RegisterEntry { opcode, value } in given {
        match (value, list[..inherited].iter_mut().rfind(|held| held.opcode == opcode)) {
            (None, _) => dropped.push(opcode),
            (Some(data), Some(held)) => held.data = data,
            (Some(data), None) => list.push(Instruction { opcode, data }),
        }
    }
    list.retain(|register| !dropped.contains(&register.opcode));
    dropped
}

fn opcode_named(name: &str, vocabulary: &dyn Vocabulary) -> Result<u8> {
    if let Some(opcode) = hex_byte(name.trim()) {
        return Ok(opcode);
    }
    let mut table = Vec::new();
    for known in vocabulary.known() {
        table.extend([known.name].into_iter().chain(known.mnemonic).map(|name| (name, known.opcode)));
    }
    text::choose("register", name, &table)
}

fn parse(entry: &str, vocabulary: &dyn Vocabulary, reserved: &[u8]) -> Result<RegisterEntry> {
    let malformed = || {
        Error::input(format!("{} is not a register and its value", excerpt(entry)))
            .with_hint("write its name or its opcode, a colon, and bytes in hex, as in \"06: 17 17 17\"")
    };
    let (name, value) = entry.split_once(':').ok_or_else(malformed)?;
    let opcode = opcode_named(name, vocabulary)?;
    if value.trim().eq_ignore_ascii_case("null") {
        return Ok(RegisterEntry { opcode, value: None });
    }
    let words = value.split([' ', ',']).filter(|word| !word.is_empty());
    let register = Instruction::new(opcode, words.map(hex_byte).collect::<Option<Vec<_>>>().ok_or_else(malformed)?);
    vocabulary.check_command(&register)?;
    let is_setting = !reserved.contains(&opcode) && vocabulary.answer(opcode).is_none();
    if !is_setting {
        return Err(Error::input(format!(
            "{opcode:02X} ({}) is not for a panel file to send",
            vocabulary.name(opcode)
        )));
    }
    if !(1..=LONGEST_VALUE).contains(&register.data.len()) {
        return Err(Error::input(format!("{opcode:02X} needs 1 to {LONGEST_VALUE} bytes")));
    }
    Ok(RegisterEntry { opcode, value: Some(register.data) })
}

fn hex_byte(word: &str) -> Option<u8> {
    let digits = word.strip_prefix("0x").or(word.strip_prefix("0X")).unwrap_or(word);
    <[u8; 1] as hex::FromHex>::from_hex(digits).ok().map(|[byte]| byte)
}
