//! The panel file format.

use std::str::FromStr;
use std::time::Duration;

use serde_json::Value;

use super::json::Object;
use super::{Controller, Evidence, Origin, Panel, Spec, USUAL_RESET_PULSE, Vcom};
use crate::error::{Error, Result};
use crate::frame::{Colour, Inks};
use crate::waveform::FrameTiming;

const KEYS: &[&str] = &[
    "extends",
    "name",
    "description",
    "aliases",
    "source",
    "status",
    "controller",
    "also_ships_with",
    "controller_in_doubt",
    "width",
    "height",
    "inks",
    "offset",
    "starts_at_s8",
    "mirror_x",
    "mirror_y",
    "vcom",
    "frame_timing",
    "full",
    "partial",
    "fast_celsius",
    "reset_ms",
    "refresh_seconds",
    "operating_celsius",
];

/// Reads a panel file. `name` serves if it gives none, and `built_in` finds the panel that it extends.
pub(super) fn parse(text: &str, name: &str, built_in: &dyn Fn(&str) -> Result<Panel>) -> Result<Panel> {
    let file = Object::parse(text, text, KEYS)?;
    let mut spec = match file.get_with("extends", |base: String| built_in(&base))? {
        Some(Panel(base)) => {
            // Whoever tested the base did not test this.
            let status = if base.status == Evidence::Tested { Evidence::FromDrivers } else { base.status };
            Spec { description: format!("based on {}", base.name), aliases: Vec::new(), status, ..base }
        }
        None => {
            file.require(&["controller", "width", "height"], "give it, or start from a built-in panel with `extends`")?;
            typical()?
        }
    };
    spec.name = name.into();
    read_labels(&file, &mut spec)?;
    read_glass(&file, &mut spec)?;
    read_drive(&file, &mut spec)?;
    check_against_controller(&file, &spec)?;
    Ok(Panel(spec))
}

/// What holds where a file that extends nothing is silent.
fn typical() -> Result<Spec> {
    Ok(Spec {
        name: String::new(),
        description: String::new(),
        aliases: Vec::new(),
        source: "the user's file".into(),
        status: Evidence::FromDrivers,
        controller: Controller::named("SSD1680")?,
        also_ships_with: None,
        controller_in_doubt: false,
        width: 0,
        height: 0,
        inks: Inks { black: Colour([44; 3]), white: Colour([163; 3]), red: None },
        offset: 0,
        starts_at_s8: false,
        mirror_x: false,
        mirror_y: false,
        vcom: None,
        timing: None,
        full: Origin::Otp,
        partial: None,
        fast_celsius: None,
        reset_pulse: USUAL_RESET_PULSE,
        refresh_time: Duration::from_secs(15),
        operating_celsius: 0..=40,
    })
}

fn word<T: FromStr<Err = Error>>(typed: String) -> Result<T> {
    typed.parse()
}

fn word_or_null<T: FromStr<Err = Error>>(typed: Option<String>) -> Result<Option<T>> {
    typed.map(word).transpose()
}

fn must(holds: bool, rule: impl Into<String>) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::input(rule)) }
}

fn read_labels(file: &Object, spec: &mut Spec) -> Result<()> {
    let one_line = |text: String| must(!text.contains(char::is_control), "must be one line of text").map(|()| text);
    file.set_with("name", &mut spec.name, one_line)?;
    file.set_with("description", &mut spec.description, one_line)?;
    file.set_with("source", &mut spec.source, one_line)?;
    file.set("aliases", &mut spec.aliases)?;
    file.set_with("status", &mut spec.status, word)
}

fn read_glass(file: &Object, spec: &mut Spec) -> Result<()> {
    file.set("width", &mut spec.width)?;
    file.set("height", &mut spec.height)?;
    if let Some(offset) = file.get_with("offset", Ok)? {
        // It takes the place of the base's way to the first source.
        (spec.offset, spec.starts_at_s8) = (offset, false);
    }
    file.set("starts_at_s8", &mut spec.starts_at_s8)?;
    file.set("mirror_x", &mut spec.mirror_x)?;
    file.set("mirror_y", &mut spec.mirror_y)?;
    if let Some(inks) = file.object("inks", &["black", "white", "red"])? {
        inks.set_with("black", &mut spec.inks.black, word)?;
        inks.set_with("white", &mut spec.inks.white, word)?;
        inks.set_with("red", &mut spec.inks.red, word_or_null)?;
    }
    file.set_with("operating_celsius", &mut spec.operating_celsius, |[low, high]: [i8; 2]| {
        must(low < high, "must be the lowest, then the highest").map(|()| low..=high)
    })
}

fn read_drive(file: &Object, spec: &mut Spec) -> Result<()> {
    if let Some(controller) = file.get_with("controller", |name: String| Controller::named(&name))? {
        // Naming the silicon settles any doubt that the base had.
        (spec.controller, spec.also_ships_with, spec.controller_in_doubt) = (controller, None, false);
    }
    file.set_with("also_ships_with", &mut spec.also_ships_with, |name: Option<String>| {
        name.map(|name| Controller::named(&name)).transpose()
    })?;
    file.set("controller_in_doubt", &mut spec.controller_in_doubt)?;
    file.set_with("vcom", &mut spec.vcom, |value: Value| match value {
        Value::Null => Ok(None),
        Value::String(typed) => typed.parse::<Vcom>()?.code_for(spec.controller).map(Some),
        other => other.to_string().parse::<Vcom>()?.code_for(spec.controller).map(Some),
    })?;
    file.set_with("frame_timing", &mut spec.timing, |codes: Option<[u8; 2]>| {
        let fits = codes.is_none_or(|[lines, time]| lines < 0x80 && time < 0x10);
        must(fits, "must be the dummy lines, 0 to 127, then the line time code, 0 to 15")?;
        Ok(codes.map(|[dummy_lines, line_time]| FrameTiming { dummy_lines, line_time }))
    })?;
    file.set_with("full", &mut spec.full, word)?;
    file.set_with("partial", &mut spec.partial, word_or_null)?;
    file.set("fast_celsius", &mut spec.fast_celsius)?;
    file.set_with("reset_ms", &mut spec.reset_pulse, |millis: u64| {
        must((1..=200).contains(&millis), "must be from 1 to 200").map(|()| Duration::from_millis(millis))
    })?;
    file.set_with("refresh_seconds", &mut spec.refresh_time, |seconds: f64| {
        must((0.1..=120.0).contains(&seconds), "must be from 0.1 to 120").map(|()| Duration::from_secs_f64(seconds))
    })
}

fn check_against_controller(file: &Object, spec: &Spec) -> Result<()> {
    let (chip, name) = (spec.controller, spec.controller.name);
    let rule = |keys: &[&str], holds: bool, text: &str| {
        must(holds, text).map_err(|error| file.blame(&[keys, &["controller"]].concat(), error))
    };
    let sources = chip.sources - if spec.starts_at_s8 { 16 } else { 0 };
    let too_wide = format!("`width` and `offset` must come to between 8 and {sources} on {name}");
    let too_high = format!("`height` must be from 16 to {} on {name}", chip.gates);
    let Inks { black: Colour(black), white: Colour(white), red } = spec.inks;
    let host_only = spec.full == Origin::Host && spec.partial != Some(Origin::Otp);

    rule(&["width", "offset"], spec.width >= 8 && spec.width.saturating_add(spec.offset) <= sources, &too_wide)?;
    rule(&["height"], (16..=chip.gates).contains(&spec.height), &too_high)?;
    rule(&["offset"], spec.offset.is_multiple_of(8), "`offset` must be a multiple of 8")?;
    rule(&["starts_at_s8"], chip.source_shift || !spec.starts_at_s8, &format!("{name} has no `starts_at_s8`"))?;
    rule(
        &["offset", "starts_at_s8"],
        spec.offset == 0 || !spec.starts_at_s8,
        "`offset` and `starts_at_s8` do the same job: give one, and set an inherited offset to 0",
    )?;
    rule(
        &["inks"],
        (0..3).all(|at| black[at].saturating_add(32) < white[at]),
        "white must be clearly lighter than black",
    )?;
    rule(&["inks"], red.is_none_or(|Colour([r, g, b])| r > g.max(b).saturating_add(16)), "red must be reddish")?;
    rule(
        &["inks", "full"],
        red.is_none() || spec.full == Origin::Otp,
        "red needs the factory's waveform: `full` must be otp",
    )?;
    rule(&["full", "partial"], chip.second_plane || host_only, &format!("{name} has no factory waveforms: use host"))?;
    rule(
        &["fast_celsius", "partial", "full"],
        spec.full == Origin::Otp || (host_only && spec.fast_celsius.is_none()),
        "`fast_celsius` and an otp `partial` need factory waveforms, but `full` is host",
    )?;
    rule(
        &["frame_timing"],
        chip.has_frame_timing() || spec.timing.is_none(),
        &format!("{name} has no `frame_timing`"),
    )?;
    let vcom_fits = spec.vcom.is_none_or(|code| Vcom::Code(code).code_for(chip).is_ok());
    rule(&["vcom"], vcom_fits, &format!("the `vcom` of the base panel is beyond the table of {name}"))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn read(text: &str) -> Result<Spec> {
        parse(text, "mine", &Panel::find).map(|panel| panel.0)
    }

    #[test]
    fn an_extension_changes_only_what_it_names() {
        let spec =
            read(r##"{"Extends": "2IN13-RBW", "mirror-x": true, "vcom": -1.5, "inks": {"red": "#a02020"}}"##).unwrap();
        assert_eq!((spec.name.as_str(), spec.width, spec.starts_at_s8), ("mine", 122, true));
        assert_eq!((spec.mirror_x, spec.vcom), (true, Some(0x3C)));
        assert_eq!((spec.inks.white, spec.inks.red), (Colour([158; 3]), Some(Colour([0xA0, 0x20, 0x20]))));
    }

    #[test]
    fn an_offset_is_where_the_glass_starts_whatever_the_base_does() {
        for offset in [0, 8] {
            assert_eq!(
                read(&format!(r#"{{"extends": "2in13-rbw", "offset": {offset}}}"#)).unwrap().first_source(),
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
            (r#""width": "wide""#, "line 3: `width`: invalid type: string \"wide\", expected u32"),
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
        assert_eq!(read(r#"{"widht": 1}"#).unwrap_err().hint(), Some("did you mean width?"));
        assert_eq!(read(r#"{"width": 1}"#).unwrap_err().to_string(), "line 1: `controller` is missing");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded())]

        #[test]
        fn no_value_makes_a_panel_larger_than_its_ram(
            key in prop::sample::select(KEYS),
            value in r#"-?[0-9]{1,11}|null|true|"(ssd1607|ssd1681|host|é)"|\[[0-9]{1,3},[0-9]\]|\{\}"#,
        ) {
            match read(&format!(r#"{{"extends": "2in13-rbw", "{key}": {value}}}"#)) {
                Ok(spec) => prop_assert!(spec.width <= spec.controller.sources && spec.height <= spec.controller.gates),
                Err(error) => prop_assert!(error.to_string().starts_with("line 1: ")),
            }
        }
    }
}
