//! Exported drivers are built and run, and what they send is compared with `tests/wire`.

use std::collections::BTreeMap;
use std::process::Command;
use std::{env, fs};

use epd::export::{self, Format, Language};
use epd::{DrawOptions, Family, Panel, Refresh};

use crate::generated_wire::{PinnedDraw, pinned_draws};
use crate::sandbox::Sandbox;

/// What a draw sends to prove that D/C works, on a Solomon controller and on an UltraChip.
const PROOFS: [&str; 3] = ["\n4F 12\n", "\n51\n10 51\n", "\n51\n40\n10 40\n"];

/// One run of one driver.
#[derive(Clone)]
struct Case {
    panel: &'static Panel,
    options: DrawOptions,
    /// The frame, and then the previous one if there is one.
    frames: Vec<u8>,
    /// The number of the wait that runs out of time, from 1, or 0 for none.
    failing_wait: usize,
}

/// What a host prints for each call of a hook: Reset, Command, Data, Wait or Pause, and at the End the result.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Call {
    letter: char,
    byte: u8,
}

/// Glass with two controllers, and a UC8159 with fewer than four inks.
fn is_refused(panel: &Panel) -> bool {
    ["5in79", "10in85", "13in3-spectra6"].iter().any(|size| panel.name().starts_with(size))
        || (panel.controller().name() == "UC8159" && panel.inks().iter().count() < 4)
}

fn cases_of(panel: &'static Panel) -> Vec<Case> {
    let mut cases = Vec::new();
    let mut previous = Vec::new();
    for PinnedDraw { options, frame } in pinned_draws(panel) {
        let packed = export::frame(&frame, panel, options.refresh, Format::Binary, "").unwrap();
        let frames = [packed.clone(), std::mem::replace(&mut previous, packed)];
        let frames = frames[..if options.refresh == Refresh::Partial { 2 } else { 1 }].concat();
        cases.push(Case { panel, options, frames, failing_wait: 0 });
    }
    cases
}

/// Both families in every kind of refresh, rows that go upwards, three inks, and two bits a pixel.
fn sample() -> Vec<Case> {
    let names = ["2in13-bw-ssd1680", "1in54-bw", "3in97", "4in2-bw-uc8176", "2in13-rbw-uc8151", "2in13-rybw-jd79661"];
    let find = |name| Panel::catalogue().iter().find(|panel| panel.name().starts_with(name)).unwrap();
    names.into_iter().map(find).flat_map(cases_of).collect()
}

fn busy_is_high(panel: &Panel) -> bool {
    panel.controller().family() == Family::Solomon
}

fn output_of(sandbox: &Sandbox, command: &mut Command) -> Vec<u8> {
    let output = command.current_dir(sandbox.path("")).output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

/// Builds all the drivers into one program, and gives the calls of each case.
fn run(language: Language, cases: &[Case]) -> Vec<Vec<Call>> {
    let sandbox = Sandbox::bare();
    for (n, case) in cases.iter().enumerate() {
        let driver = export::driver(case.panel, &case.options, language, &format!("d{n}")).unwrap();
        sandbox.write(&format!("d{n}.{language}"), driver.bytes);
        sandbox.write(&format!("d{n}.bin"), &case.frames);
    }
    let each = |line: &dyn Fn(usize, &Case) -> String| -> String {
        cases.iter().enumerate().map(|(n, case)| line(n, case)).collect()
    };
    let mut host = match language {
        Language::Python => {
            sandbox.write("host.py", include_str!("hosts/host.py"));
            let mut python = Command::new(env::var_os("EPD_TEST_PYTHON").unwrap_or("python3".into()));
            python.arg("host.py").args(each(&|n, case| format!("d{n}:{} ", case.failing_wait)).split_whitespace());
            python
        }
        Language::Rust => {
            let runs = each(&|n, case| format!("run!(d{n}, {}, {});\n", busy_is_high(case.panel), case.failing_wait));
            sandbox.write("cases.rs", format!("fn main() {{\n{runs}}}\n"));
            sandbox.write("host.rs", include_str!("hosts/host.rs.in"));
            sandbox.write(
                "lib.rs",
                "#![no_std]\n#![deny(warnings)]\n".to_owned() + &each(&|n, _| format!("pub mod d{n};\n")),
            );
            sandbox.write(
                "Cargo.toml",
                "package = { name = 'drivers', edition = '2021' }\nlib.path = 'lib.rs'\n\
                 bin = [{ name = 'host', path = 'host.rs' }]\ndependencies.embedded-hal = '1'\n",
            );
            let mut cargo = Command::new(env!("CARGO"));
            cargo.args(["run", "--quiet", "--offline", "--target-dir", "target"]);
            cargo
        }
        _ => {
            let drivers = each(&|n, _| format!("#include \"d{n}.{language}\"\nHOOKS(d{n})\n"));
            let runs =
                each(&|n, case| format!("run(d{n}_draw, \"d{n}.bin\", D{n}_FRAME_BYTES, {});\n", case.failing_wait));
            sandbox.write("cases.h", format!("{drivers}int main(void) {{\n{runs}}}\n"));
            sandbox.write("host.c", include_str!("hosts/host.c"));
            let flags = ["-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "host.c", "-o", "host"];
            output_of(&sandbox, Command::new("cc").args(flags));
            Command::new(sandbox.path("host"))
        }
    };
    let printed = output_of(&sandbox, &mut host);
    let calls: Vec<_> = printed.chunks(2).map(|pair| Call { letter: pair[0].into(), byte: pair[1] }).collect();
    let runs: Vec<_> = calls.split_inclusive(|call| call.letter == 'E').map(<[Call]>::to_vec).collect();
    assert_eq!(runs.len(), cases.len());
    runs
}

/// The resets and the commands, as `tests/wire` writes them.
fn as_wire(calls: &[Call]) -> Vec<String> {
    let line = |calls: &[Call]| {
        let bytes: Vec<_> = calls.iter().map(|call| call.byte).collect();
        match (calls[0].letter, bytes.len() - 1) {
            ('R', _) => Some(format!("reset {}ms", bytes[0])),
            ('C', 0..=260) => Some(bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")),
            ('C', length) => {
                Some(format!("{:02X} <{length} bytes, CRC {:08x}>", bytes[0], crc32fast::hash(&bytes[1..])))
            }
            _ => None,
        }
    };
    calls.chunk_by(|_, next| next.letter == 'D').filter_map(line).collect()
}

/// The pinned lines from the last reset on, less the reads and the proof of the data line.
fn pinned_wire(case: &Case) -> Vec<String> {
    let file =
        fs::read_to_string(format!("{}/tests/wire/{}.txt", env!("CARGO_MANIFEST_DIR"), case.panel.name())).unwrap();
    let sections: BTreeMap<_, _> = file.split("# ").filter_map(|section| section.split_once('\n')).collect();
    let section = sections[case.options.refresh.name()];
    let section = section[section.rfind("reset").unwrap()..].to_owned();
    let section = PROOFS.iter().fold(section, |section, proof| section.replacen(proof, "\n", 1));
    // A host prints only the low byte of a reset's length.
    let (pulse, commands) = section.strip_prefix("reset ").unwrap().split_once("ms").unwrap();
    let section = format!("reset {}ms{commands}", pulse.parse::<u32>().unwrap() % 256);
    let lines: Vec<_> = section.lines().collect();
    let is_read =
        |place: usize| lines[place].contains("->") || lines.get(place + 1).is_some_and(|next| next.starts_with("->"));
    (0..lines.len()).filter(|&place| !is_read(place)).map(|place| lines[place].to_owned()).collect()
}

fn assert_pinned(language: Language, cases: &[Case]) {
    for (case, calls) in cases.iter().zip(run(language, cases)) {
        let what = format!("{} {}", case.panel.name(), case.options.refresh);
        assert_eq!(as_wire(&calls), pinned_wire(case), "{what}");
        assert_eq!(calls.last(), Some(&Call { letter: 'E', byte: 1 }), "{what}");
        for pair in calls.windows(2).filter(|pair| pair[1].letter == 'W') {
            let wait = Call { letter: 'W', byte: busy_is_high(case.panel).into() };
            assert_eq!(pair, [Call { letter: 'P', byte: 1 }, wait], "{what}: BUSY needs time to show work");
        }
    }
}

#[test]
fn every_panel_has_a_c_driver_that_sends_its_pinned_bytes_or_is_refused() {
    let (refused, taken): (Vec<_>, Vec<_>) = Panel::catalogue().iter().partition(|panel| is_refused(panel));
    for panel in refused {
        let refusal = export::driver(panel, &DrawOptions::default(), Language::C, "").unwrap_err().to_string();
        assert!(refusal.contains("two controllers") || refusal.contains("UC8159"), "{refusal}");
    }
    assert_pinned(Language::Header, &taken.into_iter().flat_map(cases_of).collect::<Vec<_>>());
}

#[test]
#[ignore = "it needs the Python that EPD_TEST_PYTHON names, and .ci/run gives it MicroPython"]
fn a_python_driver_sends_the_pinned_bytes_and_fails_safely() {
    assert_pinned(Language::Python, &sample());
    assert_fails_safely(Language::Python);
}

#[test]
fn a_rust_driver_sends_the_pinned_bytes() {
    assert_pinned(Language::Rust, &sample());
}

#[test]
fn c_and_rust_drivers_fail_safely() {
    assert_fails_safely(Language::C);
    assert_fails_safely(Language::Rust);
}

/// A wait that fails ends in a reset, and a partial refresh with no previous frame moves no pin.
fn assert_fails_safely(language: Language) {
    let partial = sample().into_iter().find(|case| case.options.refresh == Refresh::Partial).unwrap();
    let mut cases = Vec::from_iter((1..=3).map(|failing_wait| Case { failing_wait, ..partial.clone() }));
    cases.push(Case { frames: partial.frames[..partial.frames.len() / 2].to_vec(), ..partial });
    let mut runs = run(language, &cases);
    assert_eq!(runs.pop().unwrap(), [Call { letter: 'E', byte: 0 }], "{language}");
    for (case, mut calls) in cases.iter().zip(runs) {
        calls.retain(|call| call.letter != 'P');
        let letters: String = calls.iter().map(|call| call.letter).collect();
        assert!(letters.ends_with("WRE") && letters.matches('W').count() == case.failing_wait, "{language}");
        assert_eq!(calls.last().unwrap().byte, 0, "{language}");
    }
}
