//! The languages that a driver is written in, and how each writes a row of its table.

use std::path::Path;

use super::table::Row;
use crate::error::{Error, Result};
use crate::step::{Instruction, Vocabulary};
use crate::text::{self, named};

/// So that a line of a table, with its comment, stays within 120 columns.
const BYTES_A_LINE: usize = 8;
const COMMENT_COLUMN: usize = 44;

/// What a driver is written in, told by its file's extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Language {
    /// C99.
    C,
    /// The same as a header, which C++ takes too.
    Header,
    /// Python that also runs on MicroPython.
    Python,
    /// A module for a `no_std` crate, on embedded-hal 1.0.
    Rust,
    /// A script for `epd raw`, with a white frame.
    Script,
}

named!(Language, "language", { "c" => C, "h" => Header, "py" => Python, "rs" => Rust, "txt" => Script });

impl Language {
    /// The language that a file's name asks for.
    pub fn of(path: &Path) -> Result<Self> {
        path.extension().unwrap_or_default().to_string_lossy().parse().map_err(|_| {
            let endings: Vec<_> = Self::NAMES.iter().map(|name| format!(".{name}")).collect();
            Error::usage(format!("{} names no language that epd writes a driver in", path.display()))
                .with_hint(format!("end it in {}", text::alternatives(&endings)))
        })
    }

    /// What starts a comment that ends with its line.
    pub(super) fn comment(self) -> &'static str {
        match self {
            Self::C | Self::Header | Self::Rust => "//",
            Self::Python | Self::Script => "#",
        }
    }
}

/// The lines of a table. The first line of each command has its name as a comment.
pub fn table(language: Language, rows: &[Row], vocabulary: &dyn Vocabulary) -> String {
    let mut lines = Vec::new();
    for row in rows {
        let mut of_row = match language {
            Language::Python => in_python(row),
            Language::Rust => in_rust(row),
            _ => in_c(row),
        };
        if let Row::Send(Instruction { opcode, .. }) | Row::Plane { opcode, .. } = *row {
            of_row[0] = format!("{:COMMENT_COLUMN$}  {} {}", of_row[0], language.comment(), vocabulary.name(opcode));
        }
        lines.extend(of_row.into_iter().map(|line| format!("    {line}")));
    }
    lines.join("\n")
}

fn in_c(row: &Row) -> Vec<String> {
    vec![match row {
        Row::Reset { low_ms } => format!("STEP_RESET({low_ms}),"),
        Row::Delay { ms } => format!("STEP_DELAY({ms}),"),
        Row::Wait { limit_seconds } => format!("STEP_WAIT({limit_seconds}),"),
        Row::Plane { opcode, sources } => {
            format!("STEP_PLANE(0x{opcode:02X}, PLANE_{}),", sources.names().join(" | PLANE_"))
        }
        Row::Send(Instruction { opcode, data }) => {
            let start = format!("STEP_SEND(0x{opcode:02X}, {}),", data.len());
            return match data.len() {
                0 => vec![start],
                1..=BYTES_A_LINE => vec![format!("{start} {},", listed(data))],
                _ => [vec![start], continued(data, |line| listed(line) + ",")].concat(),
            };
        }
    }]
}

fn in_python(row: &Row) -> Vec<String> {
    let quoted = |data: &[u8]| format!("b\"{}\"", data.iter().map(|byte| format!("\\x{byte:02X}")).collect::<String>());
    vec![match row {
        Row::Reset { low_ms } => format!("(_RESET, {low_ms}),"),
        Row::Delay { ms } => format!("(_DELAY, {ms}),"),
        Row::Wait { limit_seconds } => format!("(_WAIT, {limit_seconds}),"),
        Row::Plane { opcode, sources } => format!("(_PLANE, 0x{opcode:02X}, _{}),", sources.names().join(" | _")),
        Row::Send(Instruction { opcode, data }) if data.len() <= BYTES_A_LINE => {
            format!("(_SEND, 0x{opcode:02X}, {}),", quoted(data))
        }
        Row::Send(Instruction { opcode, data }) => {
            return [vec![format!("(_SEND, 0x{opcode:02X},")], continued(data, quoted), vec!["),".into()]].concat();
        }
    }]
}

fn in_rust(row: &Row) -> Vec<String> {
    vec![match row {
        Row::Reset { low_ms } => format!("Step::Reset {{ low_ms: {low_ms} }},"),
        Row::Delay { ms } => format!("Step::Delay {{ ms: {ms} }},"),
        Row::Wait { limit_seconds } => format!("Step::Wait {{ limit_seconds: {limit_seconds} }},"),
        Row::Plane { opcode, sources } => format!("Step::Plane(0x{opcode:02X}, {}),", sources.names().join(" | ")),
        Row::Send(Instruction { opcode, data }) if data.len() <= BYTES_A_LINE => {
            format!("Step::Send(0x{opcode:02X}, &[{}]),", listed(data))
        }
        Row::Send(Instruction { opcode, data }) => {
            let lines = continued(data, |line| listed(line) + ",");
            return [vec![format!("Step::Send(0x{opcode:02X}, &[")], lines, vec!["]),".into()]].concat();
        }
    }]
}

fn listed(data: &[u8]) -> String {
    data.iter().map(|byte| format!("0x{byte:02X}")).collect::<Vec<_>>().join(", ")
}

/// Data that is too long for its command's line.
fn continued(data: &[u8], line: impl Fn(&[u8]) -> String) -> Vec<String> {
    data.chunks(2 * BYTES_A_LINE).map(|bytes| format!("    {}", line(bytes))).collect()
}
