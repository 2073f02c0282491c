//! Panels' names as boxes, shops, drivers and flexes have them.
//!
//! A name is taken for a panel only if it is certainly that glass, or if a release has taken it so.
//! Any other name gets a short list of the panels that it may mean.

mod clues;
mod left_out;
pub(super) mod products;
mod released;
mod spelling;

use std::cmp::Reverse;

pub(super) use spelling::{Spelling, normalised_name};

use self::clues::{Clues, Colours};
use super::Panel;
use crate::error::{Error, Result};
use crate::text::{self, excerpt, pattern};

const MOST_CANDIDATES: usize = 12;
/// No maker's title is longer, and the grammar need not read more.
const LONGEST_NAME: usize = 200;

/// What libraries put before a driver's or a part's name.
const PREFIX: &str = r"^(?:waveshare_epd\.|gx(?:epd2?_?)?|thinkink_\d+_[a-z0-9]+_|good[ -]?d?isplay[ _-]?|dke[ _-])";
/// ESPHome's models may end in the diagonal.
const SUFFIX: &str = r"[ _-]\d+\.\d+(?:inch|in)?$";

pub(super) fn find(typed: &str) -> Result<&'static Panel> {
    if typed.len() > LONGEST_NAME {
        return Err(unknown(typed));
    }
    if let Some(panel) = by_alias(typed).or_else(|| released::meaning(&Spelling::of(typed)?)).or_else(|| certain(typed))
    {
        return Ok(panel);
    }
    if let Some(refusal) = unsupported(typed) {
        return Err(
            Error::usage(refusal).with_hint("`epd panels` lists those that are, and `epd raw` sends any commands")
        );
    }
    let fitting = fitting(typed);
    let candidates = shortened(&fitting);
    if candidates.is_empty() {
        return Err(unknown(typed));
    }
    let mut list: String =
        candidates.iter().map(|panel| format!("\n  {}: {}", panel.name(), panel.description())).collect();
    if let more @ 1.. = fitting.len() - candidates.len() {
        list += &format!("\n  and {more} more, which `epd panels` lists");
    }
    let name = excerpt(typed);
    Err(match candidates.iter().find(|panel| clues::is_mistyped(typed, panel)) {
        Some(panel) => Error::usage(format!("unknown panel {name}; it may be:{list}"))
            .with_hint(format!("did you mean {}?", panel.name())),
        None => Error::usage(format!("{name} does not name one panel for certain; it may be:{list}"))
            .with_hint("name one, by the part number on its box; `epd identify` narrows them down"),
    })
}

/// Says so if a name is that of a panel which is left out.
pub(super) fn unsupported(typed: &str) -> Option<String> {
    left_out::reason(&normalised_name(typed)).map(|reason| format!("{} is not supported: {reason}", excerpt(typed)))
}

/// Says so if a name that is taken for `panel` may mean other glass.
pub(super) fn doubt(typed: &str, panel: &Panel) -> Option<String> {
    let mut others = sold_as(typed);
    let spelling = Spelling::of(typed).filter(|_| by_alias(typed).is_none());
    let is_loose = spelling.as_ref().and_then(released::meaning).is_some();
    if is_loose {
        let clues = Clues::of(typed);
        let is_other = |other: &&Panel| other.name() != panel.name() && clues.fit(other);
        let is_possible =
            |other: &&Panel| clues.maker.is_none() || spelling.as_ref().is_some_and(|way| way.fits(other));
        others.extend(Panel::catalogue().iter().filter(is_other).filter(is_possible));
    }
    let mut names: Vec<_> = others.iter().take(MOST_CANDIDATES).map(|other| other.name().to_owned()).collect();
    if let more @ 1.. = others.len() - names.len() {
        names.push(format!("{more} more"));
    }
    let alternative = match spelling {
        _ if !names.is_empty() => text::alternatives(&names),
        Some(Spelling::Size(_)) => "other glass of that size".into(),
        _ => return None,
    };
    Some(format!("{} is taken for {}, but may be {alternative}; `epd identify` tells", excerpt(typed), panel.name()))
}

/// The panels that shops also sell under a name.
pub(super) fn sold_as(typed: &str) -> Vec<&'static Panel> {
    let spelling = title(typed);
    let is_it = |sold_as: &String| {
        normalised_name(sold_as) == normalised_name(typed) || (spelling.is_some() && Spelling::of(sold_as) == spelling)
    };
    Panel::catalogue().iter().filter(|panel| panel.spec.also_sold_as.iter().any(is_it)).collect()
}

fn by_alias(typed: &str) -> Option<&'static Panel> {
    Panel::catalogue().iter().find(|panel| panel.is_called(typed))
}

/// A name as one of Waveshare's titles. ESPHome writes `7.50inV2` for `7.5 V2`.
fn title(typed: &str) -> Option<Spelling> {
    let lower = typed.to_lowercase();
    let spelling = Spelling::of(&pattern(r"(\.\d+)in([^c]|$)").replace(&lower, "$1$2"));
    spelling.filter(|spelling| matches!(spelling, Spelling::Title(_)))
}

/// An alias behind a library's prefix, or a title that only one version of one product has.
fn certain(typed: &str) -> Option<&'static Panel> {
    let lower = typed.trim().to_lowercase();
    let bare = pattern(SUFFIX).replace(&pattern(PREFIX).replace(&lower, ""), "").into_owned();
    if let Some(panel) = by_alias(&bare) {
        return Some(panel);
    }
    let spelling = title(typed)?;
    let fitting: Vec<_> = Panel::catalogue().iter().filter(|panel| spelling.fits(panel)).collect();
    match fitting[..] {
        [only] if spelling.of_first_version().fits(only) => Some(only),
        _ => None,
    }
}

/// The panels that a name may mean, with the likeliest first.
fn fitting(typed: &str) -> Vec<&'static Panel> {
    let (name, clues) = (normalised_name(typed), Clues::of(typed));
    // The text on a flex is followed by a date or a lot.
    let has_flex = |panel: &&Panel| panel.spec.flex.iter().any(|flex| name.starts_with(&normalised_name(flex)));
    let mut fitting: Vec<_> = Panel::catalogue().iter().filter(has_flex).collect();
    if fitting.is_empty() {
        fitting = Panel::catalogue().iter().filter(|panel| clues.fit(panel)).collect();
    }
    if fitting.is_empty() && clues.diagonal.is_none() && clues.pixels.is_none() {
        fitting = products::range(&name);
        fitting.retain(|panel| clues.colours.is_none_or(|colours| colours == Colours::of(panel)));
    }
    fitting.sort_by_cached_key(|panel| Reverse(clues.likeness(typed, panel)));
    fitting
}

/// The first few, but with one of each size and set of inks before a second of any.
fn shortened(fitting: &[&'static Panel]) -> Vec<&'static Panel> {
    let kind = |panel: &Panel| (panel.width(), panel.height(), Colours::of(panel));
    let is_first_of_its_kind = |at: usize| fitting[..at].iter().all(|earlier| kind(earlier) != kind(fitting[at]));
    let mut places: Vec<_> = (0..fitting.len()).collect();
    places.sort_by_key(|&at| !is_first_of_its_kind(at));
    places.truncate(MOST_CANDIDATES);
    places.sort_unstable();
    places.into_iter().map(|at| fitting[at]).collect()
}

/// A name that spells a size which no panel has gets no near miss, which could only be other glass.
fn unknown(typed: &str) -> Error {
    let clues = Clues::of(&typed.chars().take(LONGEST_NAME).collect::<String>());
    let has_size = clues.diagonal.is_some() || clues.pixels.is_some();
    let names = Panel::catalogue().iter().flat_map(Panel::names);
    let hint = match text::nearest(typed, names).as_slice() {
        _ if has_size => "no built-in panel has that size and those inks; `epd panels` lists them all".into(),
        [] => "`epd panels` lists them".into(),
        near => format!("did you mean {}? `epd panels` lists them all", text::alternatives(near)),
    };
    Error::usage(format!("unknown panel {}", excerpt(typed))).with_hint(hint)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn candidates(typed: &str) -> Vec<&'static Panel> {
        shortened(&fitting(typed))
    }

    #[test]
    fn a_list_that_is_cut_counts_the_rest() {
        let listed = find("2.13").unwrap_err().to_string();
        let all = Panel::catalogue().iter().filter(|panel| panel.name().starts_with("2in1")).count();
        assert!(listed.contains(&format!("and {} more", all - MOST_CANDIDATES)), "{listed}");
    }

    #[test]
    fn a_name_with_no_size_leads_to_its_glass() {
        assert_eq!(taken_for("Waveshare_4"), "2in13-bw-ssd1680");
        assert!(find("waveshare 4 inch").is_err());
        let names = |typed| fitting(typed).into_iter().map(Panel::name).collect::<Vec<_>>();
        assert_eq!(names("phatssd1608"), ["2in13-bw-inky1608", "2in13-rbw-inky1608", "2in13-ybw-inky1608"]);
        assert_eq!([names("inky phat").len(), names("Inky wHAT").len(), names("pimoroni").len()], [7, 7, 20]);
    }

    fn taken_for(typed: &str) -> &str {
        find(typed).unwrap().name()
    }

    #[test]
    fn a_name_that_is_certainly_one_glass_is_taken() {
        for (typed, name) in [
            ("7.50inV2", "7in5-bw-uc8179"),
            ("2.90in-bv3", "2in9-rbw-uc8151-v3"),
            ("waveshare_epd.epd2in13_V2", "2in13-bw-ssd1675"),
            ("goodisplay-gdey029t94-2.9", "2in9-bw-gdey029t94"),
            ("ThinkInk_213_Mono_GDEY0213B74", "2in13-bw-ssd1680"),
            ("GxGDEW075T8", "7in5-bw-uc8159"),
        ] {
            assert_eq!((taken_for(typed), doubt(typed, find(typed).unwrap())), (name, None), "{typed}");
        }
    }

    #[test]
    fn any_other_name_gets_a_short_list_of_its_size_and_inks() {
        for (typed, wanted) in [
            ("7.50in", "7in5-bw-uc8159"),
            ("ThinkInk_290_Tricolor_Z13", "2in9-rbw-gdeh029z13"),
            ("EP75R_800x480", "7in5-rbw-uc8179"),
            ("WeAct 2.13", "2in13-bw-depg0213bn"),
            ("FPC-A002 20.04.08", "2in13-rbw-gdey0213z98"),
            ("GDEY075T7-D2", "7in5-bw-gdey075t7"),
        ] {
            let listed = candidates(typed);
            assert!(listed.len() <= MOST_CANDIDATES && listed.iter().any(|panel| panel.name() == wanted), "{typed}");
            assert!(find(typed).unwrap_err().to_string().contains(wanted));
        }
        assert_eq!(candidates("ThinkInk_290_Tricolor_Z13")[0].name(), "2in9-rbw-gdeh029z13");
        assert!(candidates("EP75R_800x480").iter().all(|panel| Colours::of(panel) == Colours::Red));
    }

    #[test]
    fn a_released_loose_name_keeps_its_meaning_with_a_warning() {
        for (typed, name) in
            [("3.7", "3in7-bw-ssd1677"), ("360x240", "3in52-rbw-uc8253"), ("Inky pHAT Black", "2in1-bw-ssd1675")]
        {
            assert_eq!(taken_for(typed), name);
            assert!(doubt(typed, find(typed).unwrap()).is_some(), "{typed}");
        }
    }

    #[test]
    fn a_panel_that_is_left_out_says_why() {
        for typed in [
            "GDEW1248T3",
            "epd2in13",
            "GxEPD2_154c",
            "GxEPD2_it60",
            "GDEQ0583T31",
            "6inch HD e-Paper HAT",
            "waveshare_1",
        ] {
            assert!(find(typed).unwrap_err().to_string().contains("is not supported: "), "{typed}");
        }
    }
}
