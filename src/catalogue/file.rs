//! The panel file format: what all panels have. Each family reads its own part.

use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use super::panel::Panel;
use crate::error::{Error, Result};
use crate::family::{self, FAMILIES};
use crate::frame::{Colour, Ink, Inks};
use crate::panel::json::{Object, must};
use crate::panel::{Controller, Evidence, Family, Origin, Sensor, Spec, USUAL_RESET_PULSE, Vcom};
use crate::waveform::FULL_FRAMES;

const KEYS: &[&str] = &[
    "extends",
    "split_from",
    "name",
    "description",
    "aliases",
    "also_sold_as",
    "flex",
    "source",
    "status",
    "controller",
    "second_chip",
    "width",
    "height",
    "inks",
    "mirror_x",
    "mirror_y",
    "full",
    "full_frames",
    "vendor_waveform",
    "partial",
    "grey",
    "grey_celsius",
    "fast_celsius",
    "sensor",
    "vcom_range",
    "reset_ms",
    "refresh_seconds",
    "operating_celsius",
];

/// The colours beside black and white that glass is made with.
const COLOUR_SETS: [&[Ink]; 6] = [
    &[],
    &[Ink::Red],
    &[Ink::Yellow],
    &[Ink::Red, Ink::Yellow],
    &[Ink::Red, Ink::Yellow, Ink::Green, Ink::Blue],
    &[Ink::Red, Ink::Yellow, Ink::Green, Ink::Blue, Ink::Orange],
];

fn every_key() -> Vec<&'static str> {
    KEYS.iter().chain(FAMILIES.into_iter().flat_map(|entry| entry.file_keys())).copied().collect()
}

/// Reads a panel file. `name` serves if it gives none, and `built_in` finds the panel that it extends.
pub(super) fn parse(text: &str, name: &str, built_in: &dyn Fn(&str) -> Result<Panel>) -> Result<Panel> {
    let file = Object::parse(text, text, &every_key())?;
    let named = file.get_with("controller", |name: String| Controller::named(&name))?;
    let split_from = file.get_with("split_from", |base: String| built_in(&base))?;
    let base = file.get_with("extends", |base: String| built_in(&base))?.or(split_from.clone());
    let mut spec = match (&base, named) {
        (Some(base), _) => inherited(&base.spec),
        (None, named) => {
            let hint = "give it, or start from a built-in panel with `extends`";
            file.require(&["controller", "width", "height"], hint)?;
            typical(named.ok_or_else(Error::no_panel)?)
        }
    };
    if let Some(controller) = named {
        // Naming the silicon settles any doubt that the base had.
        spec.controller = controller;
        spec.also_ships_with = None;
        spec.controller_in_doubt = false;
    }
    refuse_other_families_keys(&file, &spec)?;

    spec.name = name.into();
    read_labels(&file, &mut spec)?;
    read_glass(&file, &mut spec)?;
    read_refreshes(&file, &mut spec)?;
    let inherited_setup = base.as_ref().map(|base| base.setup.as_ref());
    let entry = family::entry(spec.controller.family());
    let mut turned = Spec { width: spec.height, height: spec.width, ..spec.clone() };
    let setup = entry.read_file(&file, &mut spec, inherited_setup).map_err(|error| {
        if entry.read_file(&file, &mut turned, inherited_setup).is_err() {
            return error;
        }
        error.with_hint(format!(
            "`width` and `height` seem to be swapped: they follow the controller and not the shop, so write a width \
             of {} and a height of {}; epd turns a picture to fit",
            turned.width, turned.height
        ))
    })?;
    check_inks(&file, &spec)?;
    check_waveforms(&file, &spec)?;

    spec.remembered_as = split_from.as_ref().map_or(&spec.name, |former| &former.spec.name).clone();
    let offered = spec.refreshes();
    spec.withdrawn.extend(split_from.iter().flat_map(Panel::refreshes));
    spec.withdrawn.retain(|refresh| !offered.contains(refresh));
    Ok(Panel { spec: Arc::new(spec), setup })
}

fn inherited(base: &Spec) -> Spec {
    // Whoever tested the base did not test this.
    let status = if base.status == Evidence::Tested { Evidence::FromDrivers } else { base.status };
    let description = format!("based on {}", base.name);
    Spec { description, aliases: Vec::new(), also_sold_as: Vec::new(), flex: Vec::new(), status, ..base.clone() }
}

/// What holds where a file that extends nothing is silent.
fn typical(controller: Controller) -> Spec {
    Spec {
        name: String::new(),
        remembered_as: String::new(),
        has_namesake: false,
        description: String::new(),
        aliases: Vec::new(),
        also_sold_as: Vec::new(),
        flex: Vec::new(),
        source: "the user's file".into(),
        status: Evidence::FromDrivers,
        controller,
        also_ships_with: None,
        controller_in_doubt: false,
        second_chip: None,
        first_source: 0,
        width: 0,
        height: 0,
        inks: Inks::black_and_white(Colour([44; 3]), Colour([163; 3])),
        mirror_x: false,
        mirror_y: false,
        full: Origin::Otp,
        full_frames: None,
        partial: None,
        grey: None,
        grey_celsius: None,
        vendor_waveform: None,
        fast_celsius: None,
        withdrawn: Vec::new(),
        sensor: Sensor::Internal,
        vcom: None,
        vcom_range: None,
        reset_pulse: USUAL_RESET_PULSE,
        refresh_time: Duration::from_secs(15),
        operating_celsius: None,
        is_held_to_usual_celsius: false,
    }
}

fn refuse_other_families_keys(file: &Object, spec: &Spec) -> Result<()> {
    let family = spec.controller.family();
    for key in every_key() {
        let is_ours = KEYS.contains(&key) || family::entry(family).file_keys().contains(&key);
        if file.has(key) && !is_ours {
            return Err(file.blame(&[key], Error::input(format!("{family} controllers have no `{key}`"))));
        }
    }
    Ok(())
}

fn word<T: FromStr<Err = Error>>(typed: String) -> Result<T> {
    typed.parse()
}

fn word_or_null<T: FromStr<Err = Error>>(typed: Option<String>) -> Result<Option<T>> {
    typed.map(word).transpose()
}

fn one_line(text: String) -> Result<String> {
    must(!text.contains(char::is_control), "must be one line of text").map(|()| text)
}

fn read_labels(file: &Object, spec: &mut Spec) -> Result<()> {
    file.set_with("name", &mut spec.name, one_line)?;
    file.set_with("description", &mut spec.description, one_line)?;
    file.set_with("source", &mut spec.source, one_line)?;
    file.set("aliases", &mut spec.aliases)?;
    file.set("also_sold_as", &mut spec.also_sold_as)?;
    file.set("flex", &mut spec.flex)?;
    file.set_with("status", &mut spec.status, word)
}

fn read_glass(file: &Object, spec: &mut Spec) -> Result<()> {
    file.set_with("second_chip", &mut spec.second_chip, word_or_null)?;
    file.set("width", &mut spec.width)?;
    file.set("height", &mut spec.height)?;
    file.set("mirror_x", &mut spec.mirror_x)?;
    file.set("mirror_y", &mut spec.mirror_y)?;
    read_inks(file, spec)?;
    // The range limits a burn, which only a readable Solomon controller has.
    let scale = spec.controller.vcom_scale.filter(|_| spec.controller.family() == Family::Solomon);
    file.set_with("vcom_range", &mut spec.vcom_range, |[one, other]: [f64; 2]| {
        if let Some(scale) = scale {
            scale.code(Vcom::Volts(one))?;
            scale.code(Vcom::Volts(other))?;
        }
        Ok(Some(one.min(other)..=one.max(other)))
    })?;
    file.set_with("operating_celsius", &mut spec.operating_celsius, |[low, high]: [i8; 2]| {
        must(low < high, "must be the lowest, then the highest").map(|()| Some(low..=high))
    })
}

fn read_inks(file: &Object, spec: &mut Spec) -> Result<()> {
    let pigments: Vec<_> = Ink::ALL.into_iter().filter(|ink| !ink.is_grey()).collect();
    let names: Vec<_> = pigments.iter().map(|ink| ink.name()).collect();
    let Some(given) = file.object("inks", &names)? else { return Ok(()) };
    // Three-ink glass has room for one accent, so a file that gives the other one replaces its base's.
    let replaceable = spec.inks.accent().filter(|_| spec.inks.count() == 3 && !file.has("controller"));
    for ink in pigments {
        let colour = if ink.is_coloured() {
            given.get_with(ink.name(), word_or_null)?
        } else {
            given.get_with(ink.name(), word)?.map(Some)
        };
        if let Some(colour) = colour {
            spec.inks.set(ink, colour);
        }
    }
    let has_both_accents = spec.inks.has(Ink::Red) && spec.inks.has(Ink::Yellow);
    if let Some(inherited) = replaceable.filter(|accent| has_both_accents && !given.has(accent.name())) {
        spec.inks.set(inherited, None);
    }
    Ok(())
}

fn read_refreshes(file: &Object, spec: &mut Spec) -> Result<()> {
    file.set_with("full", &mut spec.full, word)?;
    file.set_with("full_frames", &mut spec.full_frames, |frames: Option<u32>| {
        let rule = format!("must be from {} to {}", FULL_FRAMES.start(), FULL_FRAMES.end());
        must(frames.is_none_or(|frames| FULL_FRAMES.contains(&frames)), rule).map(|()| frames)
    })?;
    file.set_with("partial", &mut spec.partial, word_or_null)?;
    file.set_with("grey", &mut spec.grey, word_or_null)?;
    file.set("grey_celsius", &mut spec.grey_celsius)?;
    file.set_with("vendor_waveform", &mut spec.vendor_waveform, |text| one_line(text).map(Some))?;
    // Files that are older than these keys may change what a base's greys rest on.
    if !file.has("grey") && (file.has("controller") || (spec.grey == Some(Origin::Otp) && spec.full != Origin::Otp)) {
        spec.grey = None;
    }
    file.set("fast_celsius", &mut spec.fast_celsius)?;
    file.set_with("sensor", &mut spec.sensor, word)?;
    file.set_with("reset_ms", &mut spec.reset_pulse, |millis: u64| {
        must((1..=200).contains(&millis), "must be from 1 to 200").map(|()| Duration::from_millis(millis))
    })?;
    file.set_with("refresh_seconds", &mut spec.refresh_time, |seconds: f64| {
        must((0.1..=120.0).contains(&seconds), "must be from 0.1 to 120").map(|()| Duration::from_secs_f64(seconds))
    })
}

fn check_inks(file: &Object, spec: &Spec) -> Result<()> {
    let rule = |holds: bool, text: &str| file.rule(&["inks"], holds, text);
    let (Colour(black), Colour(white)) = (spec.inks.colour(Ink::Black), spec.inks.colour(Ink::White));
    rule((0..3).all(|at| black[at].saturating_add(32) < white[at]), "white must be clearly lighter than black")?;
    let colours: Vec<_> = spec.inks.iter().filter(|ink| ink.is_coloured()).collect();
    rule(
        COLOUR_SETS.contains(&&colours[..]),
        "beside black and white there may be red, yellow or both; then green with blue; then orange",
    )?;
    for ink in colours {
        let [red, green, blue] = spec.inks.colour(ink).0.map(i16::from);
        let has_its_hue = match ink {
            Ink::Red => red > green.max(blue) + 16,
            Ink::Green => green > red.max(blue),
            Ink::Blue => blue > red.max(green),
            _ => red.min(green) > blue + 16,
        };
        rule(has_its_hue, &format!("the colour of {ink} must look {ink}"))?;
    }
    Ok(())
}

fn check_waveforms(file: &Object, spec: &Spec) -> Result<()> {
    file.rule(
        &["inks", "full"],
        spec.inks.accent().is_none() || spec.full != Origin::Host,
        "coloured ink needs the factory's or the vendor's waveform: `full` must be otp or vendor",
    )?;
    file.rule(
        &["full", "vendor_waveform"],
        spec.full != Origin::Vendor || spec.vendor_waveform.is_some(),
        "a vendor `full` needs `vendor_waveform`, which names the vendor's file",
    )?;
    let is_vendors = [spec.partial, spec.grey].contains(&Some(Origin::Vendor));
    file.rule(&["partial", "grey"], !is_vendors, "`partial` and `grey` must be otp, host or null")?;
    file.rule(
        &["grey", "grey_celsius"],
        spec.grey != Some(Origin::Otp) || (spec.grey_celsius.is_some() && spec.full == Origin::Otp),
        "an otp `grey` needs `grey_celsius`, and an otp `full`",
    )?;
    file.rule(
        &["fast_celsius", "partial", "full"],
        spec.full == Origin::Otp || (spec.partial != Some(Origin::Otp) && spec.fast_celsius.is_none()),
        "`fast_celsius` and an otp `partial` need factory waveforms, but `full` is host",
    )
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn read(text: &str) -> Result<Spec> {
        parse(text, "mine", &Panel::find).map(|panel| Spec::clone(&panel.spec))
    }

    #[test]
    fn an_extension_changes_only_what_it_names() {
        let spec =
            read(r##"{"Extends": "2IN13-RBW", "mirror-x": true, "vcom": -1.5, "inks": {"red": "#a02020"}}"##).unwrap();
        assert_eq!((spec.name.as_str(), spec.width, spec.first_source), ("mine", 122, 8));
        assert_eq!((spec.mirror_x, spec.vcom), (true, Some(0x3C)));
        assert_eq!([Ink::White, Ink::Red].map(|ink| spec.inks.colour(ink).0), [[158; 3], [0xA0, 0x20, 0x20]]);
    }

    #[test]
    fn the_other_accent_replaces_that_of_a_three_ink_base() {
        // GDEM029C90 is yellow, but was released as red, and users' files may tune that red.
        assert_eq!(read(r#"{"extends": "2in9-rbw-gdem029c90"}"#).unwrap().inks.accent(), Some(Ink::Yellow));
        let tuned = read(r##"{"extends": "2in9-rbw-gdem029c90", "inks": {"red": "#a02020"}}"##).unwrap();
        assert_eq!(tuned.inks.iter().collect::<Vec<_>>(), [Ink::Black, Ink::White, Ink::Red]);
    }

    #[test]
    fn an_offset_is_where_the_glass_starts_whatever_the_base_does() {
        for offset in [0, 8] {
            assert_eq!(
                read(&format!(r#"{{"extends": "2in13-rbw", "offset": {offset}}}"#)).unwrap().first_source,
                offset
            );
        }
    }

    #[test]
    fn each_mistake_is_named_with_its_line() {
        for (members, message) in [
            (r#""widht": 100"#, "line 3: unknown key `widht`"),
            (r#""inks": {"rad": null}"#, "line 3: unknown key `rad`"),
            (r#""width": 8, "width": 9"#, "line 3: `width` is given twice"),
            (r#""width": "wide""#, "line 3: `width`: must be a whole number, with no sign and no quotes"),
            (r#""mirror_x": 1"#, "line 3: `mirror_x`: must be true or false"),
            (r#""operating_celsius": [0]"#, "line 3: `operating_celsius`: must be a list of two numbers in [ ]"),
            (r#""width": 161"#, "line 3: `width` and `offset` must come to between 8 and 160 on SSD1680A"),
            (r#""height": 0"#, "line 3: `height` must be from 16 to 296 on SSD1680A"),
            (r#""offset": 4"#, "line 3: `offset` must be a multiple of 8"),
            (r#""vcom": "-7V""#, "line 3: `vcom`: VCOM -7 V is out of range"),
            (r#""inks": {"white": "black"}"#, "line 3: white must be clearly lighter than black"),
            (r#""width": 100,"#, "line 4: trailing comma"),
        ] {
            let error = read(&format!("{{\n\"extends\": \"2in13-rbw\",\n{members}\n}}")).unwrap_err();
            assert_eq!((error.to_string().as_str(), error.kind()), (message, crate::ErrorKind::Input));
        }
        let swapped = read(r#"{"controller": "SSD1680", "width": 296, "height": 128}"#).unwrap_err();
        assert!(swapped.hint().unwrap().contains("swapped"));
        assert_eq!(read(r#"{"controller": "SSD1680", "width": 296, "height": 296}"#).unwrap_err().hint(), None);
        assert_eq!(read(r#"{"widht": 1}"#).unwrap_err().hint(), Some("did you mean width?"));
        assert_eq!(read(r#"{"width": 1}"#).unwrap_err().to_string(), "line 1: `controller` is missing");
    }

    #[test]
    fn a_register_list_may_not_burn_start_work_or_contradict_the_panel() {
        for (base, members, message) in [
            ("7in5-bw-uc8179", r#""registers": ["A0: A5"]"#, "programs the OTP"),
            ("7in5-bw-uc8179", r#""powered_registers": ["a1: 00"]"#, "programs the OTP"),
            ("2in13-rbw", r#""registers": ["30: 3C"]"#, "programs the OTP"),
            ("7in5-bw-uc8179", r#""registers": ["display refresh: 00"]"#, "not for a panel file"),
            ("7in5-bw-uc8179", r#""registers": ["panel setting: 0F"]"#, "bit 4 of the panel setting"),
            ("7in5-bw-uc8179", r#""registers": ["resolution: 01 90 01 2C"]"#, "must cover"),
            ("7in5-bw-uc8179", r#""registers": ["06 17 17"]"#, "is not a register and its value"),
            ("7in5-bw-uc8179", r#""offset": 8"#, "UltraChip controllers have no `offset`"),
            ("2in13-rbw", r#""registers": ["gate voltage: 19"]"#, "beyond the table"),
            ("2in13-rbw", r##""inks": {"blue": "#123488"}"##, "at most three inks"),
            ("7in3-spectra6", r##""inks": {"blue": null, "orange": "#884412"}"##, "then green with blue"),
        ] {
            let error = read(&format!(r#"{{"extends": "{base}", {members}}}"#)).unwrap_err().to_string();
            assert!(error.contains(message), "{members}: {error}");
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn no_value_makes_a_panel_larger_than_its_ram(
            key in prop::sample::select(every_key()),
            base in prop::sample::select(vec!["2in13-rbw", "7in5-bw-uc8179"]),
            value in r#"-?[0-9]{1,11}|null|true|"(ssd1607|ssd1681|uc8151|acep|host|é)"|\["[0-9A][01]:( [0-9A-F]{2}){0,4}"\]|\[[0-9]{1,3},[0-9]\]|\{\}"#,
        ) {
            match read(&format!(r#"{{"extends": "{base}", "{key}": {value}}}"#)) {
                Ok(spec) => prop_assert!((8..=800).contains(&spec.width_per_chip()) && (16..=600).contains(&spec.height)),
                Err(error) => prop_assert!(error.to_string().starts_with("line 1: ")),
            }
        }
    }
}
