//! Writes settings into the user's `epd.toml`, and leaves the rest of it as it is.

use std::path::{self, PathBuf};

use epd::{Error, ErrorKind, Panel, Result, files, text};
use toml_edit::{DocumentMut, Item, Value};

use super::file::{self, Config};
use super::layer::{KEYS, Layer};
use crate::arguments::Globals;
use crate::arguments::parsers::usage;

/// Saves the settings that flags give, and says where. The file changes only if all of it then reads.
pub fn save(flags: &Globals) -> Result<PathBuf> {
    if flags.station.is_some() {
        return Err(usage("a station's settings are not saved").with_hint("edit its table in epd.toml"));
    }
    if Layer::from_flags(flags)?.written.is_empty() {
        return Err(usage("no flag gives a setting to save").with_hint("add one, as in --panel 2in13-rbw"));
    }
    let path = file::users_path().ok_or_else(|| Error::new(ErrorKind::Other, "there is no home folder to save in"))?;
    let old = if path.exists() { text::read(&path)? } else { String::new() };
    let mut document = match old.parse::<DocumentMut>() {
        Ok(document) => document,
        Err(error) => return Config::parse(&old, &path).and(Err(usage(error.message()).in_input(path.display()))),
    };
    for key in KEYS {
        let Some(mut value) = flags.setting(key) else { continue };
        // In the file, a relative path would start from another folder.
        if key == "panel" && Panel::is_path(&value) {
            value = path::absolute(&value).map_or(value, |absolute| absolute.display().to_string());
        }
        set(&mut document, key, value);
    }
    let new = document.to_string();
    Config::parse(&new, &path)?;
    // If the folder cannot be made, the write says so.
    path.parent().map(std::fs::create_dir_all);
    files::replace(&path, new.as_bytes())?;
    Ok(path)
}

/// A key that is there already keeps its letter case, its place and its comments.
fn set(document: &mut DocumentMut, key: &str, text: String) {
    let mut value = Value::from(text);
    let old = document.iter_mut().find(|(known, _)| known.eq_ignore_ascii_case(key));
    if let Some((_, Item::Value(old))) = old {
        *value.decor_mut() = old.decor().clone();
        *old = value;
    } else {
        document.insert(key, Item::Value(value));
    }
}
