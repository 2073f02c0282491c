//! The manual's examples run on the simulator, and its links lead somewhere.

use std::fs;
use std::path::{Path, PathBuf};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};
use regex_lite::Regex;

use crate::sandbox::Sandbox;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|ending| ending == "md"));
    pages.chain([Path::new(ROOT).join("README.md")]).collect()
}

/// A fenced block of a page.
struct Block {
    language: String,
    text: String,
    /// The file that it is, if the paragraph before it is just a name in code and a colon.
    file: Option<String>,
}

fn blocks(page: &str) -> Vec<Block> {
    let file_heading = Regex::new(r"\n`([\w.]+)`:\n\n$").unwrap();
    let mut found = Vec::new();
    for (event, place) in Parser::new(page).into_offset_iter() {
        if let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) = event {
            let lines = page[place.clone()].lines().filter(|line| !line.starts_with("```"));
            found.push(Block {
                language: language.to_string(),
                text: lines.map(|line| format!("{line}\n")).collect(),
                file: file_heading.captures(&page[..place.start]).map(|heading| heading[1].to_owned()),
            });
        }
    }
    found
}

/// A command, and its output in trycmd's form.
struct Example {
    command: String,
    output: String,
}

fn examples(block: &Block) -> Vec<Example> {
    const ANY_OUTPUT: &str = "...\n";
    let mut found = Vec::<Example>::new();
    for line in block.text.lines() {
        match (block.language.as_str(), line.strip_prefix("$ ")) {
            ("sh", _) => found.push(Example { command: line.into(), output: ANY_OUTPUT.into() }),
            ("console", Some(command)) => found.push(Example { command: command.into(), output: String::new() }),
            ("console", None) => found.last_mut().unwrap().output += &format!("{line}\n"),
            _ => {}
        }
    }
    found
}

/// A page's examples as one file of trycmd's. Each runs in a shell, after the page's `export` lines so far.
fn transcript(blocks: &[Block]) -> String {
    // A contributor may have a panel attached, which an example must never reach.
    let real_device = Regex::new(r"(--device |-d |EPD_DEVICE=)(/|\d|all|FT)\S*").unwrap();
    // What one page saves must reach neither another page nor the contributor's own settings.
    let mut exports = String::from("export XDG_CONFIG_HOME=$PWD/config; ");
    let mut cases = String::new();
    for Example { command, output } in blocks.iter().flat_map(examples) {
        let command = real_device.replace_all(&command, "${1}sim").replace("cargo run --release --", "epd");
        if command.starts_with("export ") {
            exports += &format!("{command}; ");
        } else if (command.starts_with("epd ") || command.contains("| epd ")) && !command.contains("sudo") {
            let quoted = format!("{exports}{command}").replace('\'', r"'\''");
            let status = if output.lines().any(|line| line.starts_with("error: ")) { "? failed\n" } else { "" };
            cases += &format!("```console\n$ bash -o pipefail -c 'exec 2>&1; {quoted}'\n{status}{output}\n```\n");
        }
    }
    cases
}

#[test]
fn each_example_runs_and_prints_what_its_page_shows() {
    let sandbox = Sandbox::bare();
    let mut count = 0;
    for path in pages() {
        let name = path.file_stem().unwrap().to_str().unwrap();
        let blocks = blocks(&fs::read_to_string(&path).unwrap());
        let transcript = transcript(&blocks);
        count += transcript.matches("$ bash").count();
        sandbox.write(&format!("{name}.md"), transcript);
        // trycmd runs a page in the folder of this name.
        let provide = |file: &str, contents: &[u8]| sandbox.write(&format!("{name}.in/{file}"), contents);
        provide("photo.png", include_bytes!("../../docs/photograph.png"));
        provide("photo.jpg", include_bytes!("../../docs/photograph.png"));
        provide("docs/dashboard.svg", include_bytes!("../../docs/dashboard.svg"));
        for block in &blocks {
            block.file.iter().for_each(|file| provide(file, block.text.as_bytes()));
        }
    }
    assert!(count >= 35, "only {count} examples were found");

    let binaries = Path::new(env!("CARGO_BIN_EXE_epd")).parent().unwrap().display();
    let cases = trycmd::TestCases::new();
    cases.register_bin("bash", trycmd::schema::Bin::Path("/bin/bash".into()));
    cases.env("PATH", format!("{binaries}:{}", std::env::var("PATH").unwrap()));
    cases.env("EPD_DEVICE", "sim").env("EPD_STATE_DIR", "state");
    for name in ["EPD_PANEL", "EPD_PINS", "EPD_BOARD", "EPD_BUS"] {
        cases.env(name, "");
    }
    cases.env("CLICOLOR_FORCE", "0").case(sandbox.path("*.md")).run();
}

/// The anchor of each heading, as GitHub and GitLab make them.
fn anchors(page: &str) -> Vec<String> {
    let (mut found, mut heading) = (Vec::new(), String::new());
    for event in Parser::new(page) {
        match event {
            Event::Start(Tag::Heading { .. }) => heading.clear(),
            Event::Text(text) | Event::Code(text) => heading += &text.to_lowercase(),
            Event::End(TagEnd::Heading(_)) => {
                found.push(
                    heading.replace(' ', "-").replace(|letter: char| !letter.is_alphanumeric() && letter != '-', ""),
                );
            }
            _ => {}
        }
    }
    found
}

#[test]
fn each_link_leads_to_a_file_and_a_heading() {
    let readme = fs::read_to_string(Path::new(ROOT).join("README.md")).unwrap();
    for path in pages() {
        let name = path.file_name().unwrap().to_str().unwrap();
        assert!(name == "README.md" || readme.contains(&format!("](docs/{name})")), "the README does not list {name}");
        for event in Parser::new_ext(&fs::read_to_string(&path).unwrap(), Options::ENABLE_TABLES) {
            let Event::Start(Tag::Link { dest_url: link, .. } | Tag::Image { dest_url: link, .. }) = event else {
                continue;
            };
            if link.starts_with("https://") {
                continue;
            }
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            assert!(target.exists(), "{name} links to {link}, which is no file");
            let has_heading = || anchors(&fs::read_to_string(&target).unwrap()).iter().any(|found| found == anchor);
            assert!(anchor.is_empty() || has_heading(), "{name} links to {link}, which is no heading");
        }
    }
}

#[test]
fn the_readme_counts_the_panels() {
    assert!(include_str!("../../README.md").contains(&format!("[{} panels]", epd::Panel::catalogue().len())));
}
