//! All that is known of the state file's older formats.
//!
//! | Version | What it added |
//! |---|---|
//! | 2 | `busy_is_low` |
//! | 3 | `waveforms` by refresh, `overrides_sum`, and the controller and size in the key of a user's panel |
//! | 4 | a waveform's `registers` and `text` |

use serde::Deserialize;

use super::record::{Record, Shown, StoredWaveform, overrides_sum};

/// Raise this when a field changes its meaning, or a new one must not be lost.
const VERSION: u32 = 4;

pub(super) fn parse(text: &str) -> Result<Record, String> {
    #[derive(Deserialize)]
    struct Versioned {
        version: u32,
    }
    let damaged = |error: serde_json::Error| format!("this state file is damaged: {error}");
    match serde_json::from_str::<Versioned>(text).map_err(damaged)?.version {
        ..=VERSION => serde_json::from_str(text).map_err(damaged),
        newer => {
            Err(format!("this state file is from a newer epd: it has version {newer}, and this one reads {VERSION}"))
        }
    }
}

/// Gives a record the oldest version that holds it, so that an earlier release can share the folder.
pub(super) fn encode(record: &mut Record) -> serde_json::Result<Vec<u8>> {
    let has_sum = record.shown.as_ref().is_some_and(|shown| shown.overrides_sum.is_some());
    let has_kinds = record.overrides.values().any(|overrides| !overrides.waveforms.is_empty());
    let mut waveforms = record.overrides.values().flat_map(|overrides| overrides.waveforms.values());
    record.version = if waveforms.any(|waveform| waveform.text.is_some() || !waveform.registers.is_empty()) {
        4
    } else if has_sum || has_kinds {
        3
    } else {
        1 + u32::from(record.busy_is_low)
    };
    serde_json::to_vec_pretty(record)
}

/// A panel, as far as a migration needs to know it.
pub struct Heir<'a> {
    pub key: &'a str,
    /// Whether a built-in panel has its name, and so owns the overrides that are under that name alone.
    pub has_namesake: bool,
    /// Whether the panel has a partial refresh, and this waveform looks made for one.
    pub is_for_partial: &'a dyn Fn(&StoredWaveform) -> bool,
}

/// Brings what an earlier release stored for a panel into today's form.
pub fn adopt(record: &mut Record, heir: &Heir) {
    let bare_name = heir.key.rsplit_once(" (").map_or(heir.key, |(name, _)| name);
    if !heir.has_namesake
        && !record.overrides.contains_key(heir.key)
        && let Some(overrides) = record.overrides.remove(bare_name)
    {
        record.overrides.insert(heir.key.into(), overrides);
    }
    if let Some(overrides) = record.overrides.get_mut(heir.key)
        && let Some(waveform) = overrides.waveform.take()
    {
        let refresh = if (heir.is_for_partial)(&waveform) { "partial" } else { "full" };
        overrides.waveforms.entry(refresh.into()).or_insert(waveform);
    }
    if let Some(shown) = &mut record.shown {
        shown.border.make_ascii_lowercase();
        // The size follows the name, and keeps other glass of this name from taking the frame for its own.
        let after_name = shown.glass.strip_prefix(bare_name).and_then(|rest| rest.strip_prefix(' '));
        if let Some(size) = after_name.filter(|rest| rest.starts_with(|first: char| first.is_ascii_digit())) {
            shown.glass = format!("{} {size}", heir.key);
        }
    }
}

/// The first release of version 3 summed the same overrides as text. This puts today's sum in the place of such a one.
pub fn adopt_sum(shown: &mut Shown, vcom: Option<u8>, waveform: Option<&StoredWaveform>) {
    let vcom_text = vcom.map_or("None".into(), |code| format!("Some({code})"));
    let waveform_text = waveform.map_or("None".into(), |waveform| {
        let bytes: Vec<_> = waveform.bytes.iter().map(u8::to_string).collect();
        format!("Some(([{}], \"{}\"))", bytes.join(", "), waveform.rows)
    });
    if shown.overrides_sum == Some(crc32fast::hash(format!("{vcom_text} {waveform_text}").as_bytes())) {
        shown.overrides_sum = overrides_sum(vcom, waveform);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Overrides;

    #[test]
    fn a_version_1_file_opens_whole() {
        let text = include_str!("../../tests/formats/state-v1.json");
        let record = parse(text).unwrap();
        let bytes = hex::decode(format!("18{}1f{}", "00".repeat(19), "00".repeat(9))).unwrap();
        let waveform = Some(StoredWaveform { bytes, rows: "colours".into(), ..StoredWaveform::default() });
        assert_eq!(record.overrides["1in54-bw"], Overrides { vcom: Some(0x9B), waveform, ..Overrides::default() });
        assert_eq!(serde_json::to_value(&record).unwrap(), serde_json::from_str::<serde_json::Value>(text).unwrap());
    }

    #[test]
    fn a_version_2_file_opens_whole() {
        let text = include_str!("../../tests/formats/state-v2.json");
        let mut record = parse(text).unwrap();
        assert!(record.busy_is_low);
        assert_eq!(String::from_utf8(encode(&mut record).unwrap()).unwrap(), text.trim_end());
    }

    #[test]
    fn a_version_3_file_opens_whole() {
        let text = include_str!("../../tests/formats/state-v3.json");
        let mut record = parse(text).unwrap();
        assert_eq!(record.overrides["1in54-bw"].waveforms["partial"].bytes.len(), 30);
        assert_eq!(record.shown.as_ref().unwrap().overrides_sum, Some(305_419_896));
        assert_eq!(String::from_utf8(encode(&mut record).unwrap()).unwrap(), text.trim_end());
    }

    #[test]
    fn a_version_4_file_opens_whole() {
        let text = include_str!("../../tests/formats/state-v4.json");
        let mut record = parse(text).unwrap();
        assert_eq!(String::from_utf8(encode(&mut record).unwrap()).unwrap(), text.trim_end());
    }

    #[test]
    fn a_waveform_that_is_now_refused_still_opens() {
        // VSL code 0A, which this layout's controllers lack.
        let bytes = format!("{}09{}1741a80a300a", "00".repeat(35), "00".repeat(34));
        let text = format!(
            r#"{{"version": 1, "overrides": {{"a": {{"waveform": {{"bytes": "{bytes}", "rows": "colours"}}}}}}}}"#
        );
        assert_eq!(hex::encode(&parse(&text).unwrap().overrides["a"].waveform.as_ref().unwrap().bytes), bytes);
    }
}
