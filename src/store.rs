//! What is remembered about each bridge between runs.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use etcetera::BaseStrategy;
use serde::{Deserialize, Serialize};

use crate::error::{Error, ErrorKind, Result};
use crate::waveform::Waveform;
use crate::{files, text};

/// Raise this, and migrate in [`parse`], when a field changes its meaning or a new one must not be lost.
const VERSION: u32 = 1;

/// A moment, in milliseconds since 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Time(u64);

impl Time {
    pub fn after(delay: Duration) -> Self {
        Self((SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default() + delay).as_millis() as u64)
    }

    pub fn now() -> Self {
        Self::after(Duration::ZERO)
    }

    /// How long after `earlier` this is, if it is.
    pub fn since(self, earlier: Self) -> Option<Duration> {
        self.0.checked_sub(earlier.0).map(Duration::from_millis)
    }
}

/// Everything known about one bridge.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Record {
    version: u32,
    /// By the panel's name.
    #[serde(default)]
    pub overrides: BTreeMap<String, Overrides>,
    /// Absent from the start of a refresh until its end.
    pub shown: Option<Shown>,
    /// Present from the start of a refresh until its end. BUSY cannot tell a refresh from deep sleep.
    pub refreshing_until: Option<Time>,
}

/// What a controller forgets when it sleeps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Overrides {
    pub vcom: Option<u8>,
    #[serde(default, with = "stored_waveform")]
    pub waveform: Option<Waveform>,
}

/// What the glass shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shown {
    /// The panel and the plugging that the planes were for.
    pub glass: String,
    pub border: String,
    pub greys: bool,
    #[serde(with = "hex")]
    pub first_plane: Vec<u8>,
    #[serde(with = "hex")]
    pub second_plane: Vec<u8>,
    pub drawn_at: Time,
    pub last_full_at: Time,
    /// Partial and fast refreshes since the last full one.
    pub quick_refreshes: u32,
}

mod stored_waveform {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

    use crate::waveform::Waveform;

    #[derive(Serialize, Deserialize)]
    struct Stored {
        #[serde(with = "hex")]
        bytes: Vec<u8>,
        rows: String,
    }

    pub fn serialize<S: Serializer>(waveform: &Option<Waveform>, serializer: S) -> Result<S::Ok, S::Error> {
        let store =
            |waveform: &Waveform| Stored { bytes: waveform.bytes().to_vec(), rows: waveform.row_mode().to_string() };
        waveform.as_ref().map(store).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Waveform>, D::Error> {
        let check = |stored: Stored| Waveform::from_bytes(&stored.bytes)?.with_row_mode(stored.rows.parse()?);
        Option::deserialize(deserializer)?.map(check).transpose().map_err(de::Error::custom)
    }
}

/// `EPD_STATE_DIR`, or the platform's folder for state.
pub fn default_folder() -> Result<PathBuf> {
    if let Some(folder) = std::env::var_os("EPD_STATE_DIR").filter(|folder| !folder.is_empty()) {
        return Ok(folder.into());
    }
    let homeless =
        |_| Error::new(ErrorKind::Other, "there is no home folder to keep state in").with_hint("set EPD_STATE_DIR");
    let platform = etcetera::base_strategy::choose_native_strategy().map_err(homeless)?;
    Ok(platform.state_dir().unwrap_or_else(|| platform.data_dir()).join("epd"))
}

/// One bridge's file.
pub struct Store {
    folder: PathBuf,
    /// The end of the file's name, which other ports share if the serial is the same.
    suffix: String,
    path: PathBuf,
}

/// Text as part of a file's name, distinct for distinct text.
fn escaped(text: &str) -> String {
    let keep = |byte: u8| byte.is_ascii_alphanumeric() || b"-.".contains(&byte);
    text.bytes()
        .take(40)
        .map(|byte| if keep(byte) { char::from(byte).into() } else { format!("%{byte:02X}") })
        .collect()
}

impl Store {
    /// Port and serial both count: serials can be blank or shared, and a port can get another bridge.
    pub fn new(folder: &Path, port: &str, serial: Option<&str>) -> Self {
        let suffix = serial.map_or(".json".into(), |serial| format!("_{}.json", escaped(serial)));
        Self { folder: folder.to_owned(), path: folder.join(escaped(port) + &suffix), suffix }
    }

    /// A file beside this one, with another extension.
    pub fn sibling(&self, extension: &str) -> PathBuf {
        self.path.with_extension(extension)
    }

    pub fn exists(&self) -> bool {
        self.path.exists()
    }

    pub fn load(&self) -> Result<Record> {
        if self.exists() { read(&self.path) } else { Ok(Record::default()) }
    }

    /// A file with overrides for this panel and this serial, at another port.
    pub fn overrides_elsewhere(&self, panel: &str) -> Option<PathBuf> {
        let same_serial =
            |path: &PathBuf| self.suffix.starts_with('_') && path.to_string_lossy().ends_with(&self.suffix);
        let mut others = fs::read_dir(&self.folder).ok()?.flatten().map(|entry| entry.path()).filter(same_serial);
        others.find(|path| *path != self.path && read(path).is_ok_and(|record| record.overrides.contains_key(panel)))
    }

    /// Changes the record under a lock, and replaces the file whole.
    pub fn update(&self, change: impl FnOnce(&mut Record)) -> Result<()> {
        let lock = || {
            fs::create_dir_all(&self.folder)?;
            let file = File::options().create(true).append(true).open(self.sibling("lock"))?;
            file.lock().map(|()| file)
        };
        let unwritable = |error| {
            files::cannot_write(&self.path, &error).with_hint("set EPD_STATE_DIR to a folder that can be written")
        };
        let _lock = lock().map_err(unwritable)?;
        let mut record = self.load()?;
        change(&mut record);
        record.version = VERSION;
        // The lock makes one name safe, and the next run then overwrites what a killed one left.
        let replace = |fresh: PathBuf| {
            let mut file = File::create(&fresh)?;
            file.write_all(&serde_json::to_vec_pretty(&record)?)?;
            file.sync_data()?;
            fs::rename(fresh, &self.path)
        };
        replace(self.sibling("new")).map_err(unwritable)
    }
}

fn read(path: &Path) -> Result<Record> {
    let remedy = "the file is left as it is; move it away to start afresh, without its VCOM and waveform";
    let text = text::read(path).map_err(|error| error.with_hint(remedy))?;
    parse(&text).map_err(|problem| Error::input(problem).with_hint(remedy).in_input(path.display()))
}

fn parse(text: &str) -> std::result::Result<Record, String> {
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::waveform::{Design, Layout};

    #[test]
    fn a_version_1_file_opens_whole() {
        let text = include_str!("../tests/formats/state-v1.json");
        let record = parse(text).unwrap();
        let waveform = Some(Design::Partial.waveform(Layout::Bytes30));
        assert_eq!(record.overrides["1in54-bw"], Overrides { vcom: Some(0x9B), waveform });
        assert_eq!(serde_json::to_value(&record).unwrap(), serde_json::from_str::<serde_json::Value>(text).unwrap());
    }

    #[test]
    fn a_damaged_or_newer_file_is_named_and_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let store = Store::new(folder.path(), "1-1", None);
        for (text, problem) in [("{\"version\": 1, \"overr", "damaged"), ("", "damaged"), ("{\"version\": 2}", "newer")]
        {
            fs::write(&store.path, text).unwrap();
            let message = store.update(|_| {}).unwrap_err().to_string();
            assert!(message.contains("1-1.json") && message.contains(problem), "{message}");
            assert_eq!(fs::read_to_string(&store.path).unwrap(), text);
        }
    }

    #[test]
    fn updates_at_the_same_time_all_last() {
        let folder = tempfile::tempdir().unwrap();
        let store = &Store::new(folder.path(), "1-1", Some("../a/b"));
        std::thread::scope(|scope| {
            for panel in 0..8 {
                let remember =
                    move |record: &mut Record| drop(record.overrides.insert(panel.to_string(), Overrides::default()));
                scope.spawn(move || store.update(remember).unwrap());
            }
        });
        assert_eq!(store.load().unwrap().overrides.len(), 8);
        assert_eq!(store.path.parent(), Some(folder.path()));
    }
}
