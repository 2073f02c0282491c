//! Numbers as people paste them.

/// Reads a finite number, also with a decimal comma or a typographic minus. `1,000` is none, since it may mean one
/// or a thousand.
pub fn decimal(typed: &str) -> Option<f64> {
    if let Some((whole, rest)) = typed.trim().split_once(',') {
        let may_be_thousands = rest.len() == 3 && whole.contains(|digit| matches!(digit, '1'..='9'));
        if may_be_thousands {
            return None;
        }
    }
    let plain = |c| match c {
        ',' => '.',
        '\u{2212}' | '\u{2010}'..='\u{2015}' | '\u{ff0d}' => '-',
        other => other,
    };
    let digits: String = typed.trim().chars().map(plain).collect();
    let digits = digits.strip_prefix('-').map_or(digits.clone(), |rest| format!("-{}", rest.trim_start()));
    digits.parse().ok().filter(|number: &f64| number.is_finite())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_as_they_are_pasted() {
        assert_eq!(decimal("\u{2212} 1,5"), Some(-1.5));
        assert_eq!([decimal("0,488"), decimal("1,000"), decimal("2,000,000")], [Some(0.488), None, None]);
        assert_eq!(decimal("NaN"), None);
        assert_eq!(decimal("inf"), None);
    }
}
