//! What the name of an array says: which table it is, and which set it belongs to.

use crate::family::ultrachip::command as op;

pub(super) struct Name {
    /// The opcode that it holds, or else that of the role that it holds.
    pub opcode: Option<u8>,
    /// The rest of the name, which the five tables of a set share.
    pub set: String,
}

/// The opcode of a role. Drivers write B or K for black.
fn role(word: &str) -> Option<u8> {
    match word {
        "vcom" | "vcomdc" | "c" => Some(op::VCOM_TABLE),
        "ww" | "w2w" => Some(op::WHITE_TO_WHITE),
        "bw" | "kw" | "b2w" | "k2w" | "r" | "red" => Some(op::BLACK_TO_WHITE),
        "wb" | "wk" | "w2b" | "w2k" | "w" | "white" => Some(op::WHITE_TO_BLACK),
        "bb" | "kk" | "b2b" | "k2k" | "b" | "k" | "black" => Some(op::BLACK_TO_BLACK),
        "bd" | "border" => Some(op::BORDER_TABLE),
        _ => None,
    }
}

fn opcode(word: &str) -> Option<u8> {
    let digits = word.trim_start_matches("0x").trim_start_matches('r');
    let opcode = u8::from_str_radix(digits, 16).ok();
    opcode.filter(|opcode| (op::VCOM_TABLE..=op::BORDER_TABLE).contains(opcode))
}

/// Reads names such as `lut_22_bw_full`, `lut_R22_GC`, `LUT_WW`, `lutkw` and `lut_vcom1`.
pub(super) fn read(name: &str) -> Name {
    let lower = name.to_lowercase();
    // What stands before "lut" is the driver's own prefix, in which a lone B or a number is no table's.
    let (prefix, rest) = lower.split_once("lut").unwrap_or(("", &lower));
    let mut by_number = None;
    let mut by_role = None;
    let mut set = vec![prefix];
    for word in rest.split(['_', '-']).map(|word| word.trim_start_matches("lut")) {
        let letters = word.trim_end_matches(|digit: char| digit.is_ascii_digit());
        if let Some(opcode) = opcode(word).filter(|_| by_number.is_none()) {
            by_number = Some(opcode);
        } else if let Some(opcode) = role(letters).filter(|_| by_role.is_none()) {
            by_role = Some(opcode);
            // The set of `lut_ww` has `lut_vcom0`, and that of `lut_ww1` has `lut_vcom1`.
            set.push(word[letters.len()..].trim_start_matches('0'));
        } else if word != "dc" {
            set.push(word);
        }
    }
    set.retain(|word| !word.is_empty());
    Name { opcode: by_number.or(by_role), set: set.join("_") }
}
