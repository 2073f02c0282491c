//! The notation of `epd raw`: `reset; 12; B; 01 F9 00 00; read 2F`.

use std::time::Duration;

use super::command::{READ_LUT, READ_OPTIONS, READ_RAM, READ_STATUS, READ_TEMPERATURE, READ_USER_ID};
use super::inspect::{LONGEST_OPTIONS, USER_ID_BYTES};
use super::setup;
use super::step::{Instruction, Step, Wait};
use crate::error::{Error, Result};
use crate::text::excerpt;

const LONGEST_TRANSFER: usize = 65_536;
const MOST_BYTES: usize = 1 << 20;
const LONGEST_PAUSE: Duration = Duration::from_secs(60);

/// A script may start any refresh, so its waits allow for a slow red one.
const ANY_WORK: Wait = Wait::Unknown(Duration::from_secs(15));

const NOTATION: &str = "write a command and its data in hex (44 00 0C, 24 FF*4000), reset, B, wait 10ms or read 2D 11, \
                        with ; or a new line between them";

/// Commands, waits and reads to send as they are. It holds nothing that burns the OTP.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Script(Vec<Step>);

impl Script {
    /// The steps, then whatever lets the last one finish and stops the analog supply.
    pub(crate) fn steps(&self) -> &[Step] {
        &self.0
    }

    pub(crate) fn reads(&self) -> impl Iterator<Item = u8> {
        self.0.iter().filter_map(|step| if let Step::Read(read, _) = step { Some(read.opcode()) } else { None })
    }
}

impl std::str::FromStr for Script {
    type Err = Error;

    fn from_str(source: &str) -> Result<Self> {
        let (mut steps, mut asleep, mut bytes) = (Vec::new(), false, 0);
        for (line, words) in statements(source) {
            let step = statement(&words).and_then(|step| {
                match &step {
                    Step::Reset => asleep = false,
                    Step::Pause(_) => {}
                    _ if asleep => {
                        return Err(Error::input("the controller is in deep sleep here, with BUSY high")
                            .with_hint("only `reset` wakes it"));
                    }
                    Step::Send(sent) => (asleep, bytes) = (sent.puts_to_sleep(), bytes + sent.data().len()),
                    Step::Read(_, length) => bytes += length,
                    Step::Wait(_) => {}
                }
                if bytes > MOST_BYTES {
                    Err(Error::input("the script moves more than the limit of 1 MB"))
                } else {
                    Ok(step)
                }
            });
            let step = step.map_err(|error| error.in_input(format_args!("line {line}")))?;
            steps.extend(if step == Step::Reset { setup::hardware_reset() } else { vec![step] });
        }
        if steps.is_empty() {
            return Err(Error::input("the script is empty").with_hint(NOTATION));
        }
        steps.extend((!asleep).then_some(Step::Wait(ANY_WORK)));
        steps.extend(setup::hardware_reset());
        Ok(Self(steps))
    }
}

/// Each statement's line and words, without comments.
fn statements(source: &str) -> impl Iterator<Item = (usize, Vec<String>)> {
    let words =
        |statement: &str| statement.replace(',', " ").to_lowercase().split_whitespace().map(String::from).collect();
    let code = source.lines().map(|line| line.split('#').next().and_then(|code| code.split("//").next()).unwrap_or(""));
    let all =
        (1..).zip(code).flat_map(move |(line, code)| code.split(';').map(move |statement| (line, words(statement))));
    all.filter(|(_, words): &(usize, Vec<String>)| !words.is_empty())
}

fn statement(words: &[String]) -> Result<Step> {
    let words: Vec<_> = words.iter().map(String::as_str).collect();
    match words[..] {
        ["reset"] => Ok(Step::Reset),
        ["b" | "busy" | "wait"] => Ok(Step::Wait(ANY_WORK)),
        ["wait", ref time @ ..] => pause(&time.concat()),
        ["read", opcode] => read(byte(opcode)?, None),
        ["read", opcode, length] => read(byte(opcode)?, Some(count(length)?)),
        [opcode] if READS.iter().any(|(known, _)| Ok(*known) == byte(opcode)) => read(byte(opcode)?, None),
        [opcode, ref data @ ..] => Instruction::from_user(byte(opcode)?, bytes(data)?).map(Step::Send),
        [] => Err(not_understood("")),
    }
}

/// The opcodes that answer, and how much if that is fixed.
const READS: [(u8, Option<usize>); 6] = [
    (READ_TEMPERATURE, Some(2)),
    (READ_RAM, None),
    (READ_OPTIONS, Some(LONGEST_OPTIONS)),
    (READ_USER_ID, Some(USER_ID_BYTES)),
    (READ_STATUS, Some(1)),
    (READ_LUT, None),
];

fn read(opcode: u8, length: Option<usize>) -> Result<Step> {
    let instruction = Instruction::from_user(opcode, Vec::new())?;
    let usual = || READS.iter().find(|(known, _)| *known == opcode)?.1;
    let missing = || Error::input(format!("say how many bytes to read, as in `read {opcode:02X} 4`"));
    Ok(Step::Read(instruction, length.or_else(usual).ok_or_else(missing)?))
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

fn pause(time: &str) -> Result<Step> {
    let (number, scale) = match time.strip_suffix("ms") {
        Some(millis) => (Some(millis), 1e-3),
        None => (time.strip_suffix('s'), 1.0),
    };
    let length = number.and_then(|number| Duration::try_from_secs_f64(number.parse::<f64>().ok()? * scale).ok());
    let refusal = || Error::input(format!("{} is not a time of up to 60s, such as 10ms", excerpt(time)));
    length.filter(|length| *length <= LONGEST_PAUSE).map(Step::Pause).ok_or_else(refusal)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::super::command::BURNS_OTP;
    use super::super::step::notation;
    use super::*;

    fn parsed(source: &str) -> Result<String> {
        source.parse().map(|script: Script| notation(script.steps()))
    }

    #[test]
    fn the_notation_is_read_in_any_case_and_ends_safely() {
        assert_eq!(
            parsed("RESET; 12; b # soft reset; 2A\n0x44, 0x0, 0Ch\n24 ff*3; wait 10 ms; 2F; read 27 4 // 30").unwrap(),
            "reset; B; 12; B; 44 00 0C; 24 FF FF FF; wait 10ms; read 2F 1; read 27 4; B; reset; B"
        );
        assert_eq!(parsed("10 01").unwrap(), "10 01; reset; B");
    }

    #[test]
    fn mistakes_are_refused_by_line() {
        for (source, message) in [
            ("12\n2a", "line 2: command 2A programs the OTP for good, so it is never sent"),
            ("read 39 1", "line 1: command 39 programs the OTP for good, so it is never sent"),
            ("12 B", "line 1: `b` is not understood"),
            ("24 <bw>", "line 1: `<bw>` is not understood"),
            ("10 01\nB", "line 2: the controller is in deep sleep here, with BUSY high"),
            ("33", "line 1: say how many bytes to read, as in `read 33 4`"),
            ("24 00*65537", "line 1: `65537` is not a count from 1 to 65536"),
            ("# nothing", "the script is empty"),
        ] {
            assert_eq!(parsed(source).unwrap_err().to_string(), message);
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn a_command_comes_back_from_its_notation(opcode in 0x40..=0xFF_u8, data in prop::collection::vec(any::<u8>(), 0..40)) {
            let step = Step::Send(Instruction::from_user(opcode, data).unwrap());
            let script: Script = step.to_string().parse().unwrap();
            prop_assert_eq!(&script.steps()[0], &step);
        }

        #[test]
        fn no_script_burns_the_otp(source in r"((read |0x|\+)?(08|8|2a|2A|30|36|39|12|B|é)h?(\*2)?[ ;\n]){1,4}") {
            for step in source.parse().map_or(Vec::new(), |script: Script| script.0) {
                if let Step::Send(sent) | Step::Read(sent, _) = step {
                    prop_assert!(!BURNS_OTP.contains(&sent.opcode()));
                }
            }
        }
    }
}
