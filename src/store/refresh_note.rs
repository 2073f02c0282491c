//! A note of a running refresh, kept among the system's temporary files when the state folder cannot be written.
//!
//! BUSY cannot tell a refresh from deep sleep. Without this, the run after a kill would reset the panel in mid-drive.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::record::{Record, Time};
use super::shared_file;
use crate::text;

const LARGEST_FILE: u64 = 256;

#[derive(Serialize, Deserialize)]
struct Note {
    until: Time,
    busy_is_high: bool,
}

fn path_for(state_file: &Path) -> PathBuf {
    let sum = crc32fast::hash(state_file.as_os_str().as_encoded_bytes());
    std::env::temp_dir().join(format!("epd-refresh-{sum:08x}"))
}

/// Notes the record's refresh, or that it has none. If this fails too, nothing more can be done.
pub(super) fn write(state_file: &Path, record: &Record) {
    let Some(until) = record.refreshing_until else { return remove(state_file) };
    let note = serde_json::to_vec(&Note { until, busy_is_high: !record.busy_is_low }).unwrap_or_default();
    shared_file::create(&path_for(state_file)).and_then(|mut file| file.write_all(&note)).ok();
}

pub(super) fn remove(state_file: &Path) {
    fs::remove_file(path_for(state_file)).ok();
}

/// Puts a noted refresh on the record. Anyone may write here, but the worst that a false note costs is a bounded wait.
pub(super) fn recall(state_file: &Path, record: &mut Record) {
    let path = path_for(state_file);
    let is_plain_file = path.symlink_metadata().is_ok_and(|metadata| metadata.is_file());
    let text = if is_plain_file { text::read_at_most(&path, LARGEST_FILE).ok() } else { None };
    if let Some(note) = text.and_then(|text| serde_json::from_str::<Note>(&text).ok()) {
        record.begin_refresh(note.until, note.busy_is_high);
    }
}
