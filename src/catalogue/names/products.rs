//! Names that spell no size: other programs' names for one glass, and Pimoroni's for a range of boards.

use crate::catalogue::Panel;
use crate::text::pattern;

/// Pwnagotchi's names. They are no aliases, since without the underscore they would read as sizes in inches.
const PWNAGOTCHI: [(&str, &str); 3] =
    [("waveshare_2", "2in13-bw-ssd1675"), ("waveshare_3", "2in13-bw-ssd1680-v3"), ("waveshare_4", "2in13-bw-ssd1680")];

/// A pattern for a normalised name, and what the descriptions of its boards hold. The first row that fits decides.
const RANGES: [(&str, &str); 6] = [
    ("phat(ssd)?1608", "Inky pHAT of 250x122"),
    ("whatssd1683", "Newer .* Inky wHAT"),
    ("^(pimoroni)?(inky)?phat(black|red|yellow)?$", "Inky pHAT"),
    ("^(pimoroni)?(inky)?what(black|red|yellow)?$", "Inky wHAT"),
    ("^(pimoroni)?(inky)?impression$", "Inky Impression"),
    ("^(pimoroni|inky|pimoroniinky)$", "Inky"),
];

pub fn is_another_programs_name(typed: &str, panel: &Panel) -> bool {
    PWNAGOTCHI.iter().any(|(name, meant)| typed.trim().eq_ignore_ascii_case(name) && panel.name() == *meant)
}

/// The panels of the range that a normalised name stands for.
pub fn range(name: &str) -> Vec<&'static Panel> {
    let Some((_, description)) = RANGES.iter().find(|(names, _)| pattern(names).is_match(name)) else {
        return Vec::new();
    };
    let description = pattern(description);
    Panel::catalogue().iter().filter(|panel| description.is_match(panel.description())).collect()
}
