//! Where an output file goes: to a path, or to standard output.

use std::io::{self, IsTerminal};
use std::path::Path;

use epd::export::Format;
use epd::{Error, ErrorKind, Result, files};

use super::{Output, Report};

pub struct Destination<'a> {
    pub path: &'a Path,
}

impl<'a> Destination<'a> {
    /// Fails if standard output would have to hold both the file and JSON.
    pub fn new(path: &'a Path, output: Output) -> Result<Self> {
        if files::is_standard_stream(path) && output.json {
            return Err(Error::new(ErrorKind::Usage, "standard output cannot hold both the file and --json")
                .with_hint("name a file, or leave out --json"));
        }
        Ok(Self { path })
    }

    pub fn is_standard_output(&self) -> bool {
        files::is_standard_stream(self.path)
            || ["/dev/stdout", "/dev/fd/1"].iter().any(|name| self.path == Path::new(name))
    }

    /// The format that the name asks for. Standard output has no name, and gets a PNG.
    pub fn format(&self) -> Result<Format> {
        if self.is_standard_output() { Ok(Format::Png) } else { Format::of(self.path) }
    }

    /// What arrays in source code are named after.
    pub fn stem(&self) -> String {
        self.path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// Writes the file, or puts it in the report in place of the text.
    pub fn deliver(&self, bytes: Vec<u8>, report: &mut Report) -> Result<()> {
        if !self.is_standard_output() {
            return files::replace(self.path, &bytes);
        }
        if io::stdout().is_terminal() && bytes.contains(&0) {
            return Err(Error::new(ErrorKind::Usage, "standard output is a terminal, and this file is binary")
                .with_hint("pipe it on, or name a file"));
        }
        report.file = Some(bytes);
        Ok(())
    }
}
