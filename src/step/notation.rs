//! The one text form of steps: `reset; 12; B; 01 F9 00 00; 2F -> 1`.
//!
//! `epd raw` reads it, and `--trace` and the simulator's log write it. A trace puts each step's name before it, and
//! what was measured or answered after a colon.

use std::fmt;
use std::time::Duration;

use super::{Instruction, Step, Wait};
use crate::error::{Error, Result};
use crate::text::{excerpt, spaced_hex};
use crate::transport::Chips;

/// The width of the name before a step in a trace.
pub const NAME_COLUMNS: usize = 26;

/// Longer data is a frame, and is written as its length and its CRC-32. UC8159's tables have 260 bytes.
const LONGEST_SHOWN: usize = 260;
const LONGEST_TRANSFER: usize = 1 << 19;
const MOST_BYTES: usize = 1 << 20;
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

/// A script may start any refresh, so its waits allow for a slow coloured one.
pub const ANY_WORK: Wait = Wait::Unknown(Duration::from_secs(30));

const NOTATION: &str = "write a command and its data in hex (44 00 0C, 24 FF*4000), reset, B, wait 10ms or read 2D 11, \
                        with ; or a new line between them";

impl fmt::Display for Instruction {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { opcode, data } = self;
        match data.len() {
            0 => write!(f, "{opcode:02X}"),
            1..=LONGEST_SHOWN => write!(f, "{opcode:02X} {}", spaced_hex(data)),
            length => write!(f, "{opcode:02X} <{length} bytes, CRC {:08x}>", crc32fast::hash(data)),
        }
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let millis = |time: &Duration| time.as_micros() as f64 / 1e3;
        match self {
            Self::Reset => f.write_str("reset"),
            Self::ResetFor(pulse) => write!(f, "reset {}ms", millis(pulse)),
            Self::Select(chips) => chips.fmt(f),
            Self::Wait(_) => f.write_str("B"),
            Self::Pause(time) => write!(f, "wait {}ms", millis(time)),
            Self::Burn(opcode) => write!(f, "{opcode:02X}; B"),
            Self::Read { opcode, length } => write!(f, "{opcode:02X} -> {length}"),
            Self::Receive(length) => write!(f, "-> {length}"),
            Self::Send(instruction) => instruction.fmt(f),
        }
    }
}

/// Steps as one line of a script.
pub fn notation(steps: &[Step]) -> String {
    steps.iter().map(Step::to_string).collect::<Vec<_>>().join("; ")
}

/// A step as a statement that `epd raw` reads, with all of its bytes.
pub fn statement(step: &Step) -> String {
    /// Shorter runs are easier to read written out.
    const SHORTEST_REPEAT: usize = 8;
    match step {
        Step::Read { opcode, length: 0 } => format!("read {opcode:02X}"),
        Step::Read { opcode, length } => format!("read {opcode:02X} {length}"),
        Step::Send(Instruction { opcode, data }) => {
            let mut words = format!("{opcode:02X}");
            for run in data.chunk_by(|a, b| a == b) {
                words += &match run.len() {
                    length @ SHORTEST_REPEAT.. => format!(" {:02X}*{length}", run[0]),
                    _ => format!(" {}", spaced_hex(run)),
                };
            }
            words
        }
        _ => step.to_string(),
    }
}

/// A step of a script, and the line that it starts on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    pub line: usize,
    /// A read whose length is left to the controller's table has the length 0.
    pub step: Step,
}

pub(super) fn parse(source: &str) -> Result<Vec<Statement>> {
    let mut statements = Vec::new();
    let mut bytes = 0;
    for Words { line, words, has_commas } in split(source) {
        let at_line = |error: Error| error.in_input(format_args!("line {line}"));
        let step = require_one_base(&words, has_commas).and_then(|()| step(&words)).map_err(at_line)?;
        bytes += match &step {
            Step::Send(sent) => sent.data.len(),
            Step::Read { length, .. } | Step::Receive(length) => *length,
            _ => 0,
        };
        if bytes > MOST_BYTES {
            return Err(at_line(Error::input("the script moves more than the limit of 1 MB")));
        }
        statements.push(Statement { line, step });
    }
    if statements.is_empty() {
        return Err(Error::input("the script is empty").with_hint(NOTATION));
    }
    Ok(statements)
}

/// A statement's words, and the line that it starts on.
struct Words {
    line: usize,
    words: Vec<String>,
    has_commas: bool,
}

/// A statement ends at `;`, or at the end of a line unless a comma joins it to the next, as in a pasted table.
fn split(source: &str) -> Vec<Words> {
    let mut statements: Vec<Words> = Vec::new();
    let mut is_open = false;
    let mut comma_waits = false;
    for (line, text) in (1..).zip(source.lines()) {
        let code = code_of(text);
        if code.is_empty() {
            continue;
        }
        is_open &= comma_waits || code.starts_with(',');
        for (number, part) in code.split(';').enumerate() {
            is_open &= number == 0;
            for word in part.replace(',', " ").to_lowercase().split_whitespace() {
                match statements.last_mut().filter(|_| is_open) {
                    Some(open) => open.words.push(word.into()),
                    None => statements.push(Words { line, words: vec![word.into()], has_commas: false }),
                }
                is_open = true;
            }
            if let Some(open) = statements.last_mut().filter(|_| is_open) {
                open.has_commas |= part.contains(',');
            }
        }
        comma_waits = code.ends_with(',');
    }
    statements
}

/// A line without its comment, or a trace's line without its name and its result. The trace of several panels has a
/// label in the name's place, and is left as it is to be refused.
fn code_of(line: &str) -> &str {
    let line = line.trim();
    if line.starts_with("note: ") || line.starts_with("warning: ") {
        return "";
    }
    if let Some((name, step)) = line.strip_prefix("trace: ").and_then(|traced| traced.split_at_checked(NAME_COLUMNS))
        && name.ends_with(' ')
        && !step.starts_with(' ')
    {
        return step.split(':').next().unwrap_or(step);
    }
    line.split('#').next().and_then(|code| code.split("//").next()).unwrap_or("").trim()
}

/// In a row of C, a number with no 0x is decimal, and in a script it is hex.
fn require_one_base(words: &[String], has_commas: bool) -> Result<()> {
    let is_row_of_c = has_commas && words.iter().any(|word| word.starts_with("0x"));
    match words.iter().find(|word| is_row_of_c && word.parse::<u32>().is_ok_and(|number| number > 9)) {
        Some(word) => Err(Error::input(format!("{} could be hex or decimal", excerpt(word)))
            .with_hint("write 0x before every byte of the row, or read a table of C with `epd import`")),
        None => Ok(()),
    }
}

fn step(words: &[String]) -> Result<Step> {
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    Ok(match words[..] {
        ["reset"] => Step::Reset,
        ["reset", ref time @ ..] => Step::ResetFor(pulse(&joined(time)?)?),
        ["b" | "busy" | "wait"] => Step::Wait(ANY_WORK),
        ["wait", ref time @ ..] => Step::Pause(pause(&joined(time)?)?),
        ["cs", "1"] => Step::Select(Chips::First),
        ["cs", "2"] => Step::Select(Chips::Second),
        ["cs", "both"] => Step::Select(Chips::Both),
        ["->", length] => Step::Receive(count(length)?),
        // Earlier traces wrote `read 2` for `-> 2`. One digit is no opcode.
        ["read", length] if length.len() == 1 => Step::Receive(count(length)?),
        ["read", opcode] => Step::Read { opcode: byte(opcode)?, length: 0 },
        ["read", opcode, length] | [opcode, "->", length] => {
            Step::Read { opcode: byte(opcode)?, length: count(length)? }
        }
        [_, digest, unit, ..] if digest.starts_with('<') && unit.starts_with("bytes") => {
            return Err(Error::input("this line has only the length of a frame, and not its bytes")
                .with_hint("write the bytes in its place, as in 24 FF*4000"));
        }
        [opcode, ref data @ ..] => Step::send(byte(opcode)?, bytes(data)?),
        [] => return Err(not_understood("")),
    })
}

fn not_understood(word: &str) -> Error {
    Error::input(format!("{} is not understood", excerpt(word))).with_hint(NOTATION)
}

/// Two digits are asked for, so that `B` is never a byte.
fn byte(word: &str) -> Result<u8> {
    let digits = word.strip_prefix("0x").or(word.strip_suffix('h')).unwrap_or(word);
    let is_pair =
        (digits.len() == 2 || word.starts_with("0x")) && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    u8::from_str_radix(digits, 16).ok().filter(|_| is_pair).ok_or_else(|| not_understood(word))
}

fn count(word: &str) -> Result<usize> {
    let out_of_range = || Error::input(format!("{} is not a count from 1 to {LONGEST_TRANSFER}", excerpt(word)));
    word.parse().ok().filter(|count| (1..=LONGEST_TRANSFER).contains(count)).ok_or_else(out_of_range)
}

fn bytes(words: &[&str]) -> Result<Vec<u8>> {
    let mut data = Vec::new();
    for word in words {
        let (value, times) = word.split_once('*').unwrap_or((word, "1"));
        data.extend(std::iter::repeat_n(byte(value)?, count(times)?));
        if data.len() > LONGEST_TRANSFER {
            return Err(Error::input(format!("a command takes at most {LONGEST_TRANSFER} bytes")));
        }
    }
    Ok(data)
}

/// A number and its unit as one word. Commas part words here, so the halves of `1,5s` must not be joined.
fn joined(time: &[&str]) -> Result<String> {
    match time {
        [_] | [_, "ms" | "s"] => Ok(time.concat()),
        _ => Err(Error::input(format!("{} is not one time", excerpt(&time.join(" "))))
            .with_hint("write a fraction with a point, as in 1.5s")),
    }
}

fn pause(time: &str) -> Result<Duration> {
    let (number, scale) = match time.strip_suffix("ms") {
        Some(millis) => (Some(millis), 1e-3),
        None => (time.strip_suffix('s'), 1.0),
    };
    let length = number.and_then(|number| Duration::try_from_secs_f64(number.parse::<f64>().ok()? * scale).ok());
    let refusal = || Error::input(format!("{} is not a time of up to 60s, such as 10ms", excerpt(time)));
    length.filter(|length| *length <= LONGEST_PAUSE).ok_or_else(refusal)
}

/// Controllers need 200 us, and no vendor's pulse is longer than half a second.
fn pulse(time: &str) -> Result<Duration> {
    let length = pause(time)?;
    if !(Duration::from_millis(1)..=Duration::from_secs(1)).contains(&length) {
        return Err(Error::input(format!("a reset lasts from 1ms to 1s, and not {}", excerpt(time))));
    }
    Ok(length)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn parsed(source: &str) -> Vec<Step> {
        parse(source).unwrap().into_iter().map(|statement| statement.step).collect()
    }

    fn send(bytes: &[u8]) -> Step {
        Step::send(bytes[0], &bytes[1..])
    }

    #[test]
    fn the_notation_is_read_in_any_case() {
        assert_eq!(
            parsed("RESET; b # soft reset; 2A\n0x44, 0x0, 0Ch\n24 ff*2; wait 10 ms; read 27 4 // 30"),
            [
                Step::Reset,
                Step::Wait(ANY_WORK),
                send(&[0x44, 0x00, 0x0C]),
                send(&[0x24, 0xFF, 0xFF]),
                Step::Pause(Duration::from_millis(10)),
                Step::Read { opcode: 0x27, length: 4 },
            ]
        );
    }

    #[test]
    fn a_comma_joins_lines_so_that_data_never_becomes_an_opcode() {
        let table = "0x32, 0x80, // row 0\n\n# row 1\n0x2A, 0x30\n, 0x08\n20";
        assert_eq!(parsed(table), [send(&[0x32, 0x80, 0x2A, 0x30, 0x08]), send(&[0x20])]);
        assert_eq!(parsed("11, 03,\n;20"), [send(&[0x11, 0x03]), send(&[0x20])]);
    }

    #[test]
    fn every_kind_of_step_comes_back_from_its_notation() {
        let script = "reset; reset 30ms; CS 2; CS both; B; wait 0.5ms; 2F -> 1; 40; -> 2; 44 00 0C";
        assert_eq!(notation(&parsed(script)), script);
    }

    #[test]
    fn a_trace_is_a_script_also_as_earlier_releases_wrote_it() {
        let trace = "note: using the remembered VCOM\n\
                     trace: hardware reset            reset\n\
                     trace: wait for BUSY             B: 1.2 ms\n\
                     trace: read status               2F -> 1: 01\n\
                     trace: read status               read 2F 1: 01\n\
                     trace: answer                    read 2: 17 00\n";
        assert_eq!(notation(&parsed(trace)), "reset; B; 2F -> 1; 2F -> 1; -> 2");
    }

    #[test]
    fn mistakes_are_refused_by_line() {
        for (source, message) in [
            ("12 B", "line 1: `b` is not understood"),
            ("12\n24 <bw>", "line 2: `<bw>` is not understood"),
            ("24 00*600000", "line 1: `600000` is not a count from 1 to 524288"),
            ("24 <4000 bytes, CRC 2a275312>", "line 1: this line has only the length of a frame, and not its bytes"),
            ("trace: 1-1 software reset            12", "line 1: `trace:` is not understood"),
            ("reset 0.1ms", "line 1: a reset lasts from 1ms to 1s, and not `0.1ms`"),
            ("0x45, 0x00, 0x00, 39, 01", "line 1: `39` could be hex or decimal"),
            ("# nothing", "the script is empty"),
        ] {
            assert_eq!(parse(source).unwrap_err().to_string(), message);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn a_command_comes_back_from_its_notation(bytes in prop::collection::vec(any::<u8>(), 1..40)) {
            let step = Step::Send(Instruction::new(bytes[0], &bytes[1..]));
            prop_assert_eq!(parsed(&step.to_string()), [send(&bytes)]);
        }

        #[test]
        fn any_text_is_read_or_blamed(source in r"(read|wait|0x|[0-9a-fé]{1,2}|[ ,;*#\n]|ms){0,30}") {
            prop_assert!(parse(&source).err().is_none_or(|error| error.kind() == crate::ErrorKind::Input));
        }
    }
}
