//! Takes long runs of plain bytes out of a file before it is parsed. A picture has a million of them, and a tree with a
//! node for each would take seconds and hundreds of megabytes.

/// Shorter runs are left to the parser, so that a message can quote them.
const SHORTEST_RUN: usize = 512;

const STAND_IN: &str = "epd_run_of_bytes_";

pub(super) struct Shortened {
    /// It has a name and a comma in place of each run, and as many lines as the file.
    pub text: String,
    pub runs: Vec<Vec<u8>>,
}

/// The number of the run that a name stands in for.
pub(super) fn number_of(name: &str) -> Option<usize> {
    name.strip_prefix(STAND_IN)?.parse().ok()
}

/// A run is whole lines, so it lies either in a comment or outside any.
pub(super) fn shorten(source: &str) -> Shortened {
    if source.contains(STAND_IN) {
        return Shortened { text: source.into(), runs: Vec::new() };
    }
    let mut shortened = Shortened { text: String::new(), runs: Vec::new() };
    let mut lines = source.lines().peekable();
    // A backslash may carry a comment into the next line alone.
    let mut is_continued = false;
    while lines.peek().is_some() {
        let mut run = Vec::new();
        let mut plain_lines = Vec::new();
        while let Some(line) = lines.next_if(|line| !is_continued && add_bytes(line, &mut run)) {
            plain_lines.push(line);
        }
        if run.len() >= SHORTEST_RUN {
            shortened.text += &format!("{STAND_IN}{},{}", shortened.runs.len(), "\n".repeat(plain_lines.len()));
            shortened.runs.push(run);
            plain_lines.clear();
        }
        for line in plain_lines.into_iter().chain(lines.next()) {
            shortened.text.extend([line, "\n"]);
            is_continued = line.trim_end().ends_with('\\');
        }
    }
    shortened
}

/// Adds the bytes of a line that holds only the likes of `0x1F,`, and says whether it is one.
fn add_bytes(line: &str, run: &mut Vec<u8>) -> bool {
    let Some(items) = line.trim_end().strip_suffix(',') else { return false };
    let byte = |item: &str| {
        let digits =
            item.trim().strip_prefix('0')?.strip_prefix(['x', 'X']).filter(|digits| !digits.starts_with('+'))?;
        u8::from_str_radix(digits, 16).ok()
    };
    let Some(bytes) = items.split(',').map(byte).collect::<Option<Vec<_>>>() else { return false };
    run.extend(bytes);
    true
}
