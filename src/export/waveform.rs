//! A waveform as a file that `epd` reads back.

use std::path::Path;

use super::format::Format;
use super::source::{self, BYTES_A_LINE, NamedBytes};
use crate::catalogue::Panel;
use crate::error::{Error, Result};
use crate::family::waveforms;
use crate::panel::Refresh;
use crate::text::{self, named};
use crate::waveform::{RegisterValues, Waveform};

/// What a waveform's file holds, told by its extension.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WaveformFormat {
    /// The text form.
    Text,
    /// The LUT and its trailer.
    Binary,
    /// Those bytes as a C array.
    C,
    /// Those bytes as Python's `bytes`.
    Python,
    /// Those bytes as a Rust array.
    Rust,
    /// A profile for Zephyr's devicetree.
    Devicetree,
}

named!(WaveformFormat, "waveform format", {
    "toml" => Text,
    "bin" => Binary,
    "h" => C,
    "py" => Python,
    "rs" => Rust,
    "dtsi" => Devicetree,
});

impl WaveformFormat {
    /// The format that a file's name asks for.
    pub fn of(path: &Path) -> Result<Self> {
        path.extension().unwrap_or_default().to_string_lossy().parse().map_err(|_| {
            let endings: Vec<_> = Self::NAMES.iter().map(|name| format!(".{name}")).collect();
            Error::usage(format!("{} names no format of a waveform", path.display()))
                .with_hint(format!("end it in {}", text::alternatives(&endings)))
        })
    }
}

/// A file, and how it differs from what it was made of.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Exported {
    /// The file's contents.
    pub bytes: Vec<u8>,
    /// What the format has no room for, and what had to be made up.
    pub warnings: Vec<String>,
}

/// A waveform for a kind of refresh, as a file. `name` names its array in source code.
///
/// Text becomes bytes only for a panel, which also gives the values that a trailer needs and the waveform lacks.
pub fn waveform(
    waveform: &Waveform,
    refresh: Refresh,
    panel: Option<&Panel>,
    format: WaveformFormat,
    name: &str,
) -> Result<Exported> {
    waveform.require_refresh(refresh)?;
    if format == WaveformFormat::Text {
        return Ok(Exported { bytes: waveform.drive(refresh).to_string().into_bytes(), warnings: Vec::new() });
    }
    let (waveform, own) = match panel {
        Some(panel) => (panel.fit_waveform(waveform)?, panel.driver().host_waveforms()?.registers(refresh)),
        None if waveform.written().is_some() => return Err(Error::no_panel()),
        None => (waveform.clone(), RegisterValues::new()),
    };
    if format == WaveformFormat::Devicetree {
        return Ok(profile(&waveform, refresh));
    }
    let packed = waveforms::with_trailer(&waveform, &own);
    let mut warnings = packed.warnings;
    if Waveform::from_bytes(&packed.bytes)?.row_mode() != waveform.row_mode() && !waveform.layout().is_table_set() {
        warnings.push(format!(
            "its bytes do not show that its rows are {}, so say so when you use it",
            waveform.row_mode()
        ));
    }
    let about = format!("A waveform for a {refresh} refresh.");
    let array = NamedBytes { suffix: "_lut".into(), meaning: packed.description, bytes: packed.bytes };
    let bytes = match format {
        WaveformFormat::C => source::source(Format::C, name, &about, &[], &[array]),
        WaveformFormat::Python => source::source(Format::Python, name, &about, &[], &[array]),
        WaveformFormat::Rust => source::in_rust(name, &about, &array).into_bytes(),
        _ => array.bytes,
    };
    Ok(Exported { bytes, warnings })
}

fn profile(waveform: &Waveform, refresh: Refresh) -> Exported {
    // Zephyr's drivers have these two profiles.
    let node = if refresh == Refresh::Partial { "partial" } else { "full" };
    let mut text = format!(
        "/* Written by epd. A profile for a {refresh} refresh, to include in the display's node. */\n{node} {{\n"
    );
    let profile = waveforms::profile(waveform);
    for (name, value) in profile.properties {
        let lines: Vec<_> = value.chunks(BYTES_A_LINE).map(|line| text::spaced_hex(line).to_lowercase()).collect();
        text += &match (name, &value[..]) {
            // The bindings make this one an array, though it has one byte.
            ("gdv", _) => format!("\t{name} = [{}];\n", lines[0]),
            (_, [byte]) => format!("\t{name} = <{byte:#04x}>;\n"),
            _ if lines.len() == 1 => format!("\t{name} = [{}];\n", lines[0]),
            _ => format!("\t{name} = [\n\t\t{}\n\t];\n", lines.join("\n\t\t")),
        };
    }
    Exported { bytes: (text + "};\n").into_bytes(), warnings: profile.warnings }
}
