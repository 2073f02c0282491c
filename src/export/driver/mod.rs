//! A firmware driver: the steps of one draw as a table, in a template that holds its interpreter.

mod language;
mod table;

pub use self::language::Language;
use super::format::Format;
use super::sequence::script_line;
use super::source::identifier;
use super::waveform::Exported;
use crate::catalogue::Panel;
use crate::display::{DrawOptions, OfflineDraw};
use crate::error::{Error, Result};
use crate::frame::{Frame, Ink};
use crate::panel::Refresh;
use crate::session::BRIEF_WORK;
use crate::step::{Instruction, Step};
use crate::text;

use self::table::Row;

/// A driver that sends what a draw with these options sends, less the proof of the wiring and the reads.
/// `name` starts its names in C. It takes frames as [`frame`](super::frame()) packs them.
pub fn driver(panel: &Panel, options: &DrawOptions, language: Language, name: &str) -> Result<Exported> {
    let white = Frame::filled(panel.width(), panel.height(), Ink::White);
    require_plain_layout(panel)?;
    let draw = OfflineDraw::new(panel, options)?;
    let planes = panel.driver().drawing()?.pack(&white, options.refresh);
    let frame_bytes = super::frame(&white, panel, options.refresh, Format::Binary, "")?.len();
    let rows = table::rows(panel, &draw, planes.first.len(), frame_bytes)?;
    let head = head(panel, options.refresh, &draw, language);
    let template = match language {
        Language::C | Language::Header => include_str!("template.c.in"),
        Language::Python => include_str!("template.py.in"),
        Language::Rust => include_str!("template.rs.in"),
        Language::Script => {
            let script = script(panel, &rows, &draw.steps(&planes, &planes.first)?);
            return Ok(Exported { bytes: format!("{head}\n{script}").into_bytes(), warnings: draw.warnings });
        }
    };

    let name = identifier(name);
    let truth = |is_true: bool| match (language, is_true) {
        (Language::Python, true) => "True".to_owned(),
        (Language::Python, false) => "False".to_owned(),
        _ => is_true.to_string(),
    };
    let values = [
        ("name", name.clone()),
        ("NAME", name.to_uppercase()),
        ("linkage", if language == Language::Header { "static inline " } else { "" }.into()),
        ("width", panel.width().to_string()),
        ("height", panel.height().to_string()),
        ("row_bytes", (planes.first.len() / panel.height() as usize).to_string()),
        ("frame_bytes", frame_bytes.to_string()),
        ("mirror_y", truth(panel.mirrors_y())),
        ("needs_previous", truth(options.refresh == Refresh::Partial)),
        ("busy_level", truth(panel.driver().busy_is_high())),
        ("busy_lag_ms", BRIEF_WORK.as_millis().to_string()),
        ("reset_ms", panel.spec.reset_pulse.as_micros().div_ceil(1000).to_string()),
        ("steps", language::table(language, &rows, &*panel.driver())),
    ];
    let mut body =
        values.iter().fold(template.to_owned(), |body, (key, value)| body.replace(&format!("@{key}@"), value));
    if language == Language::Header {
        let guard = format!("{}_DRIVER_H", name.to_uppercase());
        body = body.replacen("#include", &format!("#ifndef {guard}\n#define {guard}\n\n#include"), 1) + "\n#endif\n";
    }
    Ok(Exported { bytes: format!("{head}{body}").into_bytes(), warnings: draw.warnings })
}

/// A driver moves whole rows of its frame, and sends them to one controller.
fn require_plain_layout(panel: &Panel) -> Result<()> {
    let refusal = |reason: String| Error::usage(format!("no driver can be written for {}: {reason}", panel.name()));
    if panel.spec.second_chip.is_some() {
        return Err(refusal("its glass has two controllers".into()));
    }
    if panel.mirrors_x() {
        return Err(refusal("its file has mirror_x".into())
            .with_hint("take that key out, and mirror the pictures as you convert them"));
    }
    let black = Frame::filled(panel.width(), panel.height(), Ink::Black);
    let on_the_wire = panel.driver().drawing()?.pack(&black, Refresh::Full).first;
    if !super::frame(&black, panel, Refresh::Full, Format::Binary, "")?.starts_with(&on_the_wire) {
        return Err(refusal(format!(
            "{} takes several bits a pixel, and a frame of fewer than four inks has planes of one",
            panel.controller()
        )));
    }
    Ok(())
}

/// The comment that a driver starts with. Python takes an encoding from its first two lines, so they hold no text
/// of the user's.
fn head(panel: &Panel, refresh: Refresh, draw: &OfflineDraw, language: Language) -> String {
    // It stands in a shell's single quotes below.
    let name = plain(panel.name()).replace('\'', "_");
    let mut paragraphs = vec![
        "Written by epd. You may use this file for any purpose, without any condition.".to_owned(),
        format!("A {refresh} refresh of {name}, on {}.\n{}", panel.controller(), plain(panel.description())),
    ];
    if draw.waveform.is_some() {
        paragraphs[0] += "\nThe exception is the waveform that you put in: a vendor's keeps its vendor's terms.";
    }
    paragraphs.extend(draw.warnings.iter().map(|warning| format!("Note: {}.", plain(warning))));
    paragraphs.push(match (language, refresh) {
        (Language::Script, _) => "It draws a white frame. Send it with `epd raw`.".into(),
        (_, Refresh::Grey) => {
            format!("Make a frame with:\n    epd convert picture.png --panel '{name}' --refresh grey -o frame.bin")
        }
        _ => format!("Make a frame with:\n    epd convert picture.png --panel '{name}' -o frame.bin"),
    });
    if refresh == Refresh::Partial || refresh == Refresh::Fast {
        paragraphs.push(format!(
            "This refresh leaves ghosts. Give the glass a full one first, and again after every {} of these.",
            DrawOptions::default().full_every
        ));
    }
    if let (Refresh::Partial, Some(accent)) = (refresh, panel.inks().accent()) {
        paragraphs.push(format!("It moves black and white alone, so a change of {accent} needs a full one too."));
    }
    let line = |line: &str| format!("{} {line}", language.comment()).trim_end().to_owned() + "\n";
    paragraphs.iter().map(|paragraph| paragraph.trim_end()).collect::<Vec<_>>().join("\n\n").lines().map(line).collect()
}

/// Text that stays within one line of a comment in every language.
fn plain(text: &str) -> String {
    let harmless = |c| match c {
        '\\' => '/',
        '?' | '*' => '_',
        _ if c.is_ascii() || c.is_alphanumeric() || c == '°' => c,
        // Compilers refuse a character that turns the direction of the text.
        _ => '_',
    };
    text::fit_for_one_line(text).chars().map(harmless).collect()
}

/// The rows as statements. `steps` are those of the frame to be sent, and give each plane its bytes.
fn script(panel: &Panel, rows: &[Row], steps: &[Step]) -> String {
    let driver = panel.driver();
    let mut sent = steps.iter().filter(|step| match step {
        Step::Send(Instruction { opcode, .. }) => driver.answer(*opcode).is_none(),
        _ => false,
    });
    let line = |row: &Row| match row {
        Row::Reset { low_ms } => format!("reset {low_ms}ms\n"),
        Row::Delay { ms } => format!("wait {ms}ms\n"),
        Row::Wait { .. } => "B\n".into(),
        Row::Send(Instruction { opcode, .. }) | Row::Plane { opcode, .. } => {
            sent.next().map(|step| script_line(step, driver.name(*opcode))).unwrap_or_default()
        }
    };
    rows.iter().map(line).collect()
}
