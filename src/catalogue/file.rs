//! The panel file format: what all panels have. Each family reads its own part.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::panel::Panel;
use crate::error::{Error, Result};
use crate::family::{self, FAMILIES, PanelSetup};
use crate::frame::{Colour, Ink, Inks};
use crate::panel::json::{Key, Object, keys_of, overlay};
use crate::panel::{
    Controller, Evidence, Family, Origin, Refresh, SecondChip, Sensor, Spec, USUAL_CLOCK, USUAL_RESET_PULSE, Vcom,
};
use crate::transport::Board;
use crate::waveform::{FULL_FRAMES, PARTIAL_FRAMES, Waveform};

#[derive(Default, Deserialize)]
#[serde(default)]
struct CommonKeys {
    extends: Key<String>,
    split_from: Key<String>,
    name: Key<String>,
    description: Key<String>,
    aliases: Key<Vec<String>>,
    also_sold_as: Key<Vec<String>>,
    flex: Key<Vec<String>>,
    source: Key<String>,
    status: Key<Evidence>,
    controller: Key<String>,
    second_chip: Key<Option<SecondChip>>,
    width: Key<u32>,
    height: Key<u32>,
    /// It is read as [`InkKeys`].
    #[serde(rename = "inks")]
    _inks: IgnoredAny,
    /// It is read as [`WaveformKeys`].
    #[serde(rename = "waveforms")]
    _waveforms: IgnoredAny,
    mirror_x: Key<bool>,
    mirror_y: Key<bool>,
    full: Key<Origin>,
    full_frames: Key<Option<u32>>,
    vendor_waveform: Key<String>,
    partial: Key<Option<Origin>>,
    partial_frames: Key<Option<u32>>,
    partial_keeps_accent: Key<bool>,
    grey: Key<Option<Origin>>,
    grey_celsius: Key<Option<i8>>,
    fast_celsius: Key<Option<i8>>,
    sensor: Key<Sensor>,
    vcom_range: Key<[f64; 2]>,
    reset_ms: Key<u64>,
    clock_mhz: Key<f64>,
    board: Key<Board>,
    refresh_seconds: Key<f64>,
    operating_celsius: Key<[i8; 2]>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct InkKeys {
    black: Key<Colour>,
    white: Key<Colour>,
    red: Key<Option<Colour>>,
    yellow: Key<Option<Colour>>,
    green: Key<Option<Colour>>,
    blue: Key<Option<Colour>>,
    orange: Key<Option<Colour>>,
}

/// The files of a user's waveforms.
#[derive(Default, Deserialize)]
#[serde(default)]
struct WaveformKeys {
    full: Key<Option<PathBuf>>,
    fast: Key<Option<PathBuf>>,
    partial: Key<Option<PathBuf>>,
    #[serde(alias = "gray")]
    grey: Key<Option<PathBuf>>,
}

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
    keys_of::<CommonKeys>().iter().chain(FAMILIES.into_iter().flat_map(|entry| entry.file_keys())).copied().collect()
}

/// Reads a panel file. `name` serves if it gives none, its paths start from `folder`, and `built_in` finds the panel
/// that it extends.
pub(super) fn parse(text: &str, name: &str, folder: &Path, built_in: &dyn Fn(&str) -> Result<Panel>) -> Result<Panel> {
    let mut file = Object::parse(text, &every_key())?;
    let mut panel = read(&mut file, name, built_in);
    // A waveform is fitted to the panel, which must therefore be sound.
    if let Some(panel) = panel.as_mut().filter(|_| file.mistake_count() == 0) {
        panel.waveforms = read_waveforms(&mut file, panel, folder);
    }
    let warnings = file.finish()?;
    let Some(panel) = panel else { unreachable!("only a mistake stops the reading") };
    Ok(Panel { warnings, ..panel })
}

/// Goes on past every mistake, unless that leaves the controller unknown.
fn read(file: &mut Object, name: &str, built_in: &dyn Fn(&str) -> Result<Panel>) -> Option<Panel> {
    let keys: CommonKeys = file.read();
    let named = keys.controller.0.as_ref().and_then(|name| file.check("controller", Controller::named(name)));
    let split_from = keys.split_from.0.as_ref().and_then(|base| file.check("split_from", built_in(base)));
    let base = keys.extends.0.as_ref().and_then(|base| file.check("extends", built_in(base))).or(split_from.clone());
    if !file.are_sound(&["controller", "split_from", "extends"]) {
        return None;
    }
    let missing = ["controller", "width", "height"].into_iter().find(|key| base.is_none() && !file.has(key));
    if let Some(key) = missing {
        let hint = "give it, or start from a built-in panel with `extends`";
        file.blame(&[key], Error::input(format!("`{key}` is missing")).with_hint(hint));
        return None;
    }
    let mut spec = base.as_ref().map(|base| inherited(&base.spec)).or(named.map(typical))?;
    if let Some(controller) = named {
        // Naming the silicon settles any doubt that the base had.
        spec.controller = controller;
        spec.also_ships_with = None;
        spec.controller_in_doubt = false;
    }
    spec.name = name.into();
    overlay!(keys => spec: name, description, aliases, also_sold_as, flex, source, status);
    overlay!(keys => spec: second_chip, width, height, mirror_x, mirror_y, sensor, board);
    overlay!(keys => spec: full, full_frames, partial, grey, grey_celsius, fast_celsius);
    // What a base says of its partial refresh holds only for its own controller.
    if base.as_ref().is_some_and(|base| base.controller() != spec.controller) {
        spec.partial_frames = None;
        spec.partial_keeps_accent = false;
    }
    overlay!(keys => spec: partial_frames, partial_keeps_accent);
    read_ranges(file, &keys, &mut spec);
    read_inks(file, &mut spec);
    // Files that are older than these keys may change what a base's greys rest on.
    if !file.has("grey") && (file.has("controller") || (spec.grey == Some(Origin::Otp) && spec.full != Origin::Otp)) {
        spec.grey = None;
    }
    // Likewise, a base may have gained its partial refresh since the file was written.
    let lacks_factorys = spec.partial == Some(Origin::Otp) && spec.full != Origin::Otp;
    let is_accents = base.as_ref().is_some_and(|base| base.spec.partial_keeps_accent);
    if !file.has("partial")
        && (lacks_factorys || (is_accents && !(spec.partial_keeps_accent && spec.inks.accent().is_some())))
    {
        spec.partial = None;
    }
    let setup = read_familys_part(file, &mut spec, base.as_ref().map(|base| base.setup.as_ref()));
    check_inks(file, &spec);
    check_waveforms(file, &spec);

    spec.remembered_as = split_from.as_ref().map_or(&spec.name, |former| &former.spec.name).clone();
    let offered = spec.refreshes();
    spec.withdrawn.extend(split_from.iter().flat_map(Panel::refreshes));
    spec.withdrawn.retain(|refresh| !offered.contains(refresh));
    Some(Panel { spec: Arc::new(spec), setup, waveforms: HashMap::new(), warnings: Vec::new() })
}

fn read_waveforms(file: &mut Object, panel: &Panel, folder: &Path) -> HashMap<Refresh, Waveform> {
    let WaveformKeys { full, fast, partial, grey } = file.read_nested("waveforms").unwrap_or_default();
    let load = |refresh, path: PathBuf| {
        panel.surface_for_any_waveform(refresh)?;
        let waveform = panel.load_waveform(folder.join(path), None)?;
        waveform.require_refresh(refresh).map_err(|error| error.with_hint("give it under that kind"))?;
        Ok(waveform)
    };
    let mut waveforms = HashMap::new();
    for (refresh, path) in Refresh::ALL.into_iter().zip([full, fast, partial, grey]) {
        let Some(path) = path.0.flatten() else { continue };
        waveforms.extend(file.check("waveforms", load(refresh, path)).map(|waveform| (refresh, waveform)));
    }
    waveforms
}

fn read_familys_part(file: &mut Object, spec: &mut Spec, base: Option<&dyn PanelSetup>) -> Arc<dyn PanelSetup> {
    let family = spec.controller.family();
    let entry = family::entry(family);
    for key in FAMILIES.into_iter().flat_map(|other| other.file_keys()).filter(|key| !entry.file_keys().contains(key)) {
        file.rule(&[key], !file.has(key), format!("{family} controllers have no `{key}`"));
    }
    let earlier_mistakes = file.mistake_count();
    let mut turned = Spec { width: spec.height, height: spec.width, ..spec.clone() };
    let mut trial = file.clone();
    let setup = entry.read_file(file, spec, base);
    if !file.are_sound(&["width", "height"]) && file.mistake_count() > earlier_mistakes {
        entry.read_file(&mut trial, &mut turned, base);
        if trial.mistake_count() == earlier_mistakes {
            file.explain_last(format!(
                "`width` and `height` seem to be swapped: they follow the controller and not the shop, so write a \
                 width of {} and a height of {}; epd turns a picture to fit",
                turned.width, turned.height
            ));
        }
    }
    setup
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
        partial_frames: None,
        partial_keeps_accent: false,
        grey: None,
        grey_celsius: None,
        vendor_waveform: None,
        fast_celsius: None,
        withdrawn: Vec::new(),
        sensor: Sensor::Internal,
        vcom: None,
        vcom_range: None,
        reset_pulse: USUAL_RESET_PULSE,
        software_reset_time: None,
        clock: USUAL_CLOCK,
        board: Board::Auto,
        refresh_time: Duration::from_secs(15),
        operating_celsius: None,
        is_held_to_usual_celsius: false,
    }
}

/// Reads the keys whose values have limits of their own.
fn read_ranges(file: &mut Object, keys: &CommonKeys, spec: &mut Spec) {
    spec.vendor_waveform = keys.vendor_waveform.0.clone().or(spec.vendor_waveform.take());
    let texts = [
        ("name", &keys.name),
        ("description", &keys.description),
        ("source", &keys.source),
        ("vendor_waveform", &keys.vendor_waveform),
    ];
    for (key, text) in texts {
        file.rule(&[key], !text.0.iter().any(|text| text.contains(char::is_control)), "must be one line of text");
    }
    file.within("full_frames", spec.full_frames, FULL_FRAMES);
    file.within("partial_frames", spec.partial_frames, PARTIAL_FRAMES);
    if let Some(millis) = file.within("reset_ms", keys.reset_ms.0, 1..=1000) {
        spec.reset_pulse = Duration::from_millis(millis);
    }
    if let Some(megahertz) = file.within("clock_mhz", keys.clock_mhz.0, 0.01..=20.0) {
        spec.clock = (1e6 * megahertz).round() as u32;
    }
    if let Some(seconds) = file.within("refresh_seconds", keys.refresh_seconds.0, 0.1..=120.0) {
        spec.refresh_time = Duration::from_secs_f64(seconds);
    }
    if let Some([low, high]) = keys.operating_celsius.0 {
        file.rule(&["operating_celsius"], low < high, "must be the lowest, then the highest");
        spec.operating_celsius = Some(low..=high);
    }
    if let Some([one, other]) = keys.vcom_range.0 {
        // The range limits a burn, which only a readable Solomon controller has.
        let scale = spec.controller.vcom_scale.filter(|_| spec.controller.family() == Family::Solomon);
        if let Some(scale) = scale {
            file.check("vcom_range", scale.code(Vcom::Volts(one)).and(scale.code(Vcom::Volts(other))));
        }
        file.warn_unless("vcom_range", scale.is_some(), "epd cannot burn a VCOM on this controller");
        spec.vcom_range = Some(one.min(other)..=one.max(other));
    }
}

fn read_inks(file: &mut Object, spec: &mut Spec) {
    let Some(given) = file.read_nested::<InkKeys>("inks") else { return };
    // Three-ink glass has room for one accent, so a file that gives the other one replaces its base's.
    let mut replaceable = spec.inks.accent().filter(|_| spec.inks.count() == 3 && !file.has("controller"));
    let colours = [
        (Ink::Black, given.black.0.map(Some)),
        (Ink::White, given.white.0.map(Some)),
        (Ink::Red, given.red.0),
        (Ink::Yellow, given.yellow.0),
        (Ink::Green, given.green.0),
        (Ink::Blue, given.blue.0),
        (Ink::Orange, given.orange.0),
    ];
    for (ink, colour) in colours {
        if let Some(colour) = colour {
            spec.inks.set(ink, colour);
            replaceable.take_if(|accent| *accent == ink);
        }
    }
    if let Some(inherited) = replaceable.filter(|_| spec.inks.has(Ink::Red) && spec.inks.has(Ink::Yellow)) {
        spec.inks.set(inherited, None);
    }
}

fn check_inks(file: &mut Object, spec: &Spec) {
    let mut rule = |holds: bool, text: &str| file.rule(&["inks"], holds, text);
    let Colour(black) = spec.inks.colour(Ink::Black);
    let Colour(white) = spec.inks.colour(Ink::White);
    rule((0..3).all(|at| black[at].saturating_add(32) < white[at]), "white must be clearly lighter than black");
    let colours: Vec<_> = spec.inks.iter().filter(|ink| ink.is_coloured()).collect();
    rule(
        COLOUR_SETS.contains(&&colours[..]),
        "beside black and white there may be red, yellow or both; then green with blue; then orange",
    );
    for ink in colours {
        let [red, green, blue] = spec.inks.colour(ink).0.map(i16::from);
        let has_its_hue = match ink {
            Ink::Red => red > green.max(blue) + 16,
            Ink::Green => green > red.max(blue),
            Ink::Blue => blue > red.max(green),
            _ => red.min(green) > blue + 16,
        };
        rule(has_its_hue, &format!("the colour of {ink} must look {ink}"));
    }
}

fn check_waveforms(file: &mut Object, spec: &Spec) {
    file.rule(
        &["inks", "full"],
        spec.inks.accent().is_none() || spec.full != Origin::Host,
        "coloured ink needs the factory's or the vendor's waveform: `full` must be otp or vendor",
    );
    file.rule(
        &["full", "vendor_waveform"],
        spec.full != Origin::Vendor || spec.vendor_waveform.is_some(),
        "a vendor `full` needs `vendor_waveform`, which names the vendor's file",
    );
    let is_vendors = [spec.partial, spec.grey].contains(&Some(Origin::Vendor));
    file.rule(&["partial", "grey"], !is_vendors, "`partial` and `grey` must be otp, host or null");
    file.rule(
        &["grey", "grey_celsius"],
        spec.grey != Some(Origin::Otp) || (spec.grey_celsius.is_some() && spec.full == Origin::Otp),
        "an otp `grey` needs `grey_celsius`, and an otp `full`",
    );
    file.rule(
        &["fast_celsius", "partial", "full"],
        spec.full == Origin::Otp || (spec.partial != Some(Origin::Otp) && spec.fast_celsius.is_none()),
        "`fast_celsius` and an otp `partial` need factory waveforms, but `full` is host",
    );
    let has_accent = spec.inks.accent().is_some();
    let can_keep = spec.partial == Some(Origin::Otp) && spec.inks.count() == 3;
    file.rule(
        &["partial_keeps_accent", "partial"],
        !spec.partial_keeps_accent || can_keep || spec.partial.is_none() || !has_accent,
        "`partial_keeps_accent` needs three inks and an otp `partial`",
    );
    file.warn_unless("partial", !has_accent || spec.partial_keeps_accent, "this glass has coloured ink");
    file.warn_unless("grey", !has_accent, "epd has no such waveform for glass with coloured ink");
    file.warn_unless("partial_frames", spec.partial == Some(Origin::Host), "`partial` is not host");
    file.warn_unless("full_frames", spec.full == Origin::Host, "`full` is not host");
    file.warn_unless("vendor_waveform", spec.full == Origin::Vendor, "`full` is not vendor");
    file.warn_unless("grey_celsius", spec.grey == Some(Origin::Otp), "`grey` is not otp");
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn read(text: &str) -> Result<Spec> {
        parse(text, "mine", Path::new("."), &Panel::find).map(|panel| Spec::clone(&panel.spec))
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
            (r#""inks": {"white": "black"}"#, "line 3: `inks`: white must be clearly lighter than black"),
            (r#""width": 100,"#, "line 4: trailing comma"),
        ] {
            let error = read(&format!("{{\n\"extends\": \"2in13-rbw\",\n{members}\n}}")).unwrap_err();
            assert_eq!((error.to_string().as_str(), error.kind()), (message, crate::ErrorKind::Input));
        }
        let swapped = read(r#"{"controller": "SSD1680", "width": 296, "height": 128}"#).unwrap_err();
        assert!(swapped.hint().unwrap().contains("swapped"));
        assert_eq!(read(r#"{"controller": "SSD1680", "width": 296, "height": 296}"#).unwrap_err().hint(), None);
        assert_eq!(read(r#"{"extends": "4in2-bw", "widht": 1}"#).unwrap_err().hint(), Some("did you mean width?"));
        assert_eq!(read(r#"{"width": 1}"#).unwrap_err().to_string(), "line 1: `controller` is missing");
    }

    #[test]
    fn one_run_reports_every_mistake() {
        let text = "{\"extends\": \"2in13-rbw\",\n\"hieght\": 9,\n\"full\": \"hots\",\n\"width\": 999,\n\"reset_ms\": 0,\n\
                    \"inks\": {\n\"red\": 1},\n\"registers\": [\"30: 00\"]}";
        let message = read(text).unwrap_err().to_string();
        let starts: Vec<_> = message.lines().map(|line| line.trim().split('`').take(2).collect::<String>()).collect();
        let expected = ["2: unknown key hieght", "3: full", "4: width", "5: reset_ms", "7: red", "8: registers"]
            .map(|start| format!("line {start}"));
        assert_eq!(starts, expected, "{message}");
        assert!(message.contains("did you mean host?"), "{message}");
    }

    #[test]
    fn a_key_that_cannot_act_is_warned_of() {
        for (base, key, value) in [
            ("1in54-bw", "source_voltages", r#""3C A8 2E""#),
            ("2in1-rbw", "partial", r#""host""#),
            ("4in2-bw", "full_frames", "100"),
            ("7in5-bw-uc8179", "partial_frames", "30"),
            ("7in5-bw-uc8179", "refresh_argument", "1"),
            ("7in3-spectra6", "second_chip_registers", r#"["E3: 11"]"#),
        ] {
            let panel =
                parse(&format!(r#"{{"extends": "{base}", "{key}": {value}}}"#), "mine", Path::new("."), &Panel::find)
                    .unwrap();
            assert!(panel.warnings()[0].starts_with(&format!("line 1: `{key}` has no effect")), "{key}");
        }
        for panel in Panel::catalogue() {
            assert_eq!(panel.warnings(), [""; 0], "{}", panel.name());
        }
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
            key in prop_oneof![prop::sample::select(every_key()), prop::sample::select(vec!["width", "height", "offset"])],
            base in prop::sample::select(vec!["2in13-rbw", "7in5-bw-uc8179"]),
            value in r#"[1-9][0-9]{2}|[1-3][0-9]{2}|-?[0-9]{1,11}|null|true|"(host|é)"|\["[0-9A][01]:( [0-9A-F]{2}){0,4}"\]|\[[0-9]{1,3},[0-9]\]|\{\}"#,
        ) {
            match read(&format!(r#"{{"extends": "{base}", "{key}": {value}}}"#)) {
                Ok(spec) => {
                    // These are the sources and the gates in the two controllers' datasheets.
                    let [sources, gates] = match spec.controller.name() {
                        "SSD1680A" => [176, 296],
                        "UC8179" => [800, 600],
                        other => return Err(TestCaseError::fail(other.to_owned())),
                    };
                    prop_assert!((8..=sources).contains(&(spec.first_source + spec.width_per_chip())));
                    prop_assert!((16..=gates).contains(&spec.height));
                }
                Err(error) => prop_assert!(error.to_string().starts_with("line 1: "), "{error}"),
            }
        }
    }
}
