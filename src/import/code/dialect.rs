//! Tells a file's language by its content, since pasted code has no name, and takes away what no grammar knows.

use super::preprocess::without_comments;
use crate::text::pattern;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// C or C++.
    C,
    Python,
    /// Rust, and whatever else has lists in square brackets and the comments of C. Only its arrays are read.
    Rust,
}

const C_MARKS: &str = r#"(?m)^[ \t]*# ?include ?[<"]|\](\s+\w+)?\s*=?\s*\{|\)\s*\{|\};"#;
const PYTHON_MARKS: &str = r"(?m)^[ \t]*(def \w+ ?\(|class \w+[^{\n]*:[ \t]*$|import \w|from [\w.]+ import )";

impl Dialect {
    /// The likeliest first.
    pub(super) fn possible_for(text: &str) -> Vec<Self> {
        let count = |marks: &str| pattern(marks).find_iter(text).count();
        if count(r"(?m)^[ \t]*(pub(\(\w+\))? )?(const|static|let) (mut )?\w+ ?(: ?(&|\[|Vec<)|= ?(&?\[|vec!))") > 0 {
            return vec![Self::Rust];
        }
        match count(C_MARKS).cmp(&count(PYTHON_MARKS)) {
            std::cmp::Ordering::Greater => vec![Self::C],
            std::cmp::Ordering::Less => vec![Self::Python],
            std::cmp::Ordering::Equal => vec![Self::Python, Self::C, Self::Rust],
        }
    }
}

/// A whole module has its prose in strings and comments.
pub(super) fn python_without_prose(text: &str) -> String {
    if pattern(PYTHON_MARKS).is_match(text) { text.into() } else { without_prose(text) }
}

/// Empties the lines of prose that a post has around its code. They would lead the parser astray.
pub(super) fn without_prose(text: &str) -> String {
    const KEYWORDS: [&str; 10] = ["if", "elif", "else", "for", "while", "try", "except", "with", "del", "return"];
    let marks_of_code = pattern(r#"[=;{}\[\]\\]|\w\(|"""|'''|^\s*#"#);
    let strings_and_comments = pattern(r##""[^"]*"|'[^']{0,4}'|#.*"##);
    let mut code = String::new();
    let mut depth = 0_usize;
    let mut lines = text.lines().peekable();
    while let Some(line) = lines.next() {
        let words: Vec<_> = line.split([' ', '\t', ':', '(']).filter(|word| !word.is_empty()).collect();
        let is_heading = lines.peek().is_some_and(|next| next.trim_start().starts_with(['{', '=']));
        let is_prose = depth == 0
            && words.first().is_some_and(|first| first.starts_with(char::is_alphabetic) && !KEYWORDS.contains(first))
            && (words.len() > 1 || line.trim_end().ends_with([':', '.', '!', '?', ',']))
            && line.matches('(').count() <= line.matches(')').count()
            && !is_heading
            && !marks_of_code.is_match(line);
        if !is_prose {
            let bare = strings_and_comments.replace_all(line, "");
            depth =
                (depth + bare.matches(['(', '[', '{']).count()).saturating_sub(bare.matches([')', ']', '}']).count());
            code += line;
        }
        code.push('\n');
    }
    code
}

/// Rust's arrays are Python's lists but for their comments, their types and a few marks. A grammar of its own would add
/// a megabyte to the binary.
pub(super) fn rust_as_python(text: &str) -> String {
    let code = without_comments(&text.replace("'static", ""));
    let declaration = pattern(
        r"(?m)^[ \t]*(?:pub(?:\(\w+\))? )?(?:const|static|let) (?:mut )?(\w+) ?(?::[^=\n]*)?=(\s*)[&*]?(?:vec!)?",
    );
    let code = declaration.replace_all(&code, |found: &regex_lite::Captures| {
        format!("{} = {}", &found[1], found[2].replace('\n', "\\\n"))
    });
    let code = pattern(r"\b(0x[0-9a-fA-F_]+?|[0-9][0-9bo_]*?)_?(u8|u16|u32|usize)\b").replace_all(&code, "$1");
    let code = pattern(r"\.(to_vec|into|as_slice|clone)\(\)").replace_all(&code, "");
    // Only the statements that give or change a value are kept, at the left margin.
    let statement = pattern(r"^\s*[\w.]+\s*(\[[^\]]*\])?\s*([-+*|&^]?=[^=>]|=$|\.\w+\()");
    let mut python = String::new();
    let mut is_open = false;
    for line in code.lines() {
        if is_open || statement.is_match(line) {
            python += line.trim_start();
            is_open = !line.trim_end().ends_with([';', '{', '}'])
                && (line.contains(['[', '(']) || is_open || line.ends_with('\\'));
        }
        python.push('\n');
    }
    python
}
