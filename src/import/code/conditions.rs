//! Leaves out what the C preprocessor certainly would: `#if 0`, and every branch after `#if 1`.

/// One `#if` that has not yet met its `#endif`.
struct Open {
    is_dead: bool,
    /// Whether its condition is a plain 0 or 1. Any other stays in the text, where an array refuses it.
    is_settled: bool,
    /// Whether one of its branches was certainly taken, so that all later ones are dead.
    is_taken: bool,
}

/// The text with those lines emptied, so that the others keep their numbers.
pub fn live_code(source: &str) -> String {
    let mut code = String::new();
    let mut open = Vec::<Open>::new();
    let mut dead_levels = 0_usize;
    for line in source.lines() {
        let directive = line.trim_start().strip_prefix('#').unwrap_or_default();
        let mut words = directive
            .split(['/', ';'])
            .next()
            .unwrap_or_default()
            .split([' ', '\t', '(', ')'])
            .filter(|word| !word.is_empty());
        let mut is_kept = dead_levels == 0;
        match (words.next(), words.next(), words.next()) {
            (Some("if"), Some(value @ ("0" | "1" | "false" | "true")), None) => {
                let is_dead = matches!(value, "0" | "false");
                dead_levels += usize::from(is_dead);
                open.push(Open { is_dead, is_settled: true, is_taken: !is_dead });
                is_kept = false;
            }
            (Some("if" | "ifdef" | "ifndef"), ..) => {
                open.push(Open { is_dead: false, is_settled: false, is_taken: false });
            }
            (Some(word @ ("else" | "elif" | "elifdef" | "elifndef")), condition, more) => {
                if let Some(last) = open.last_mut().filter(|last| last.is_settled) {
                    let holds = match (word, condition, more) {
                        ("else", ..) | ("elif", Some("1" | "true"), None) => Some(true),
                        ("elif", Some("0" | "false"), None) => Some(false),
                        _ => None,
                    };
                    dead_levels -= usize::from(last.is_dead);
                    last.is_dead = last.is_taken || holds == Some(false);
                    last.is_settled = last.is_taken || holds.is_some();
                    last.is_taken |= holds == Some(true);
                    dead_levels += usize::from(last.is_dead);
                    if dead_levels == 0 && !last.is_settled {
                        // The branches before it are gone, so it now opens the condition.
                        code += "#if in_doubt";
                    }
                    is_kept = false;
                }
            }
            (Some("endif"), ..) => {
                if let Some(last) = open.pop() {
                    dead_levels -= usize::from(last.is_dead);
                    is_kept &= !last.is_settled;
                }
            }
            _ => {}
        }
        code += if is_kept { line } else { "" };
        code.push('\n');
    }
    code
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_the_compiler_would_see_is_left() {
        let live =
            |source: &str| live_code(&source.replace('|', "\n")).split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(live("a|#if 0 // old|b|#ifdef X|c|#else|d|#endif|#else|e|#endif|f"), "a e f");
        assert_eq!(live("#if 1|a|#elif 0|b|#elif defined(X)|c|#else|d|#endif"), "a");
        assert_eq!(live("#if 0|a|#elif 0|b|#elif 1|c|#else|d|#endif"), "c");
        assert_eq!(live("#if 0|a|#elif X|b|#else|c|#endif"), "#if in_doubt b #else c #endif");
        assert_eq!(live("#if (1)|a|#else|b|#endif"), "a");
        assert_eq!(live("#ifdef X|a|#else|b|#endif"), "#ifdef X a #else b #endif");
    }
}
