//! What is remembered about each bridge between runs.

pub mod migrate;
mod record;
mod refresh_note;
mod shared_file;

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use etcetera::BaseStrategy;

pub use record::{Overrides, Record, Shown, StoredRegister, StoredWaveform, Time, overrides_sum};

use crate::error::{Error, ErrorKind, Result};
use crate::{files, text};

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
#[derive(Clone)]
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

    /// A file with overrides for this panel and this serial, at another port.
    pub fn overrides_elsewhere(&self, panel: &str) -> Option<PathBuf> {
        let same_serial =
            |path: &PathBuf| self.suffix.starts_with('_') && path.to_string_lossy().ends_with(&self.suffix);
        let mut others = fs::read_dir(&self.folder).ok()?.flatten().map(|entry| entry.path()).filter(same_serial);
        others.find(|path| *path != self.path && read(path).is_ok_and(|record| record.overrides.contains_key(panel)))
    }

    /// Takes the file for one job, and reads it. `None` while another job has it.
    pub fn claim(&self) -> Result<Option<Claim>> {
        let lock =
            fs::create_dir_all(&self.folder).and_then(|()| shared_file::open_for_lock(&self.sibling("lock"))).ok();
        if let Some(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            return Ok(None);
        }
        let mut record = if self.path.exists() { read(&self.path)? } else { Record::default() };
        // A run that could not write may have changed the glass.
        if record.shown.is_some() && (self.sibling("stale").exists() || !self.can_write()) {
            record.shown = None;
        }
        refresh_note::recall(&self.path, &mut record);
        Ok(Some(Claim { store: self.clone(), record, _lock: lock }))
    }

    /// Whether a job that is no longer running moved the panel's pins, and did not put it to sleep.
    pub fn is_left_awake(&self) -> bool {
        let is_free = || File::open(self.sibling("lock")).is_ok_and(|lock| lock.try_lock_shared().is_ok());
        self.sibling("awake").exists() && is_free()
    }

    fn can_write(&self) -> bool {
        let trial = self.sibling("new");
        shared_file::create(&trial).and_then(|_| fs::remove_file(&trial)).is_ok()
    }

    /// The lock makes one name safe, and the next run then replaces what a killed one left.
    fn write(&self, bytes: &[u8]) -> io::Result<()> {
        let fresh = self.sibling("new");
        let mut file = shared_file::create(&fresh)?;
        let written = file
            .write_all(bytes)
            .and_then(|()| file.sync_data())
            .and_then(|()| shared_file::replace(&fresh, &self.path));
        if written.is_err() {
            fs::remove_file(&fresh).ok();
        }
        written
    }
}

/// A bridge's record, which no other job can change while this lives.
pub struct Claim {
    store: Store,
    pub record: Record,
    _lock: Option<File>,
}

impl Claim {
    /// Whether a job moved the panel's pins, and has not put it to sleep since.
    pub fn is_awake(&self) -> bool {
        self.store.sibling("awake").exists()
    }

    /// The mark is an empty file, which is quick to make and fits on a full disk. Where it cannot be
    /// made, no frame is on record either, so no job is skipped.
    pub fn mark_awake(&self) {
        if !self.is_awake() {
            shared_file::create(&self.store.sibling("awake")).ok();
        }
    }

    /// A mark that cannot be removed only costs the next job a reset.
    pub fn mark_asleep(&self) {
        fs::remove_file(self.store.sibling("awake")).ok();
    }

    /// Replaces the file whole. If it cannot, the frame on record is marked as no longer known.
    pub fn save(&mut self) -> Result<()> {
        let store = &self.store;
        let mark = self.store.sibling("stale");
        match migrate::encode(&mut self.record).map_err(io::Error::from).and_then(|bytes| store.write(&bytes)) {
            Ok(()) => {
                fs::remove_file(mark).ok();
                refresh_note::remove(&store.path);
                Ok(())
            }
            Err(error) => {
                // An empty file fits on a full disk.
                shared_file::create(&mark).ok();
                refresh_note::write(&store.path, &self.record);
                Err(files::cannot_write(&store.path, error)
                    .with_hint("set EPD_STATE_DIR to a folder that can be written"))
            }
        }
    }
}

/// A frame of 1200 by 1600 pixels in six inks takes 2 MB as hex.
const LARGEST_FILE: u64 = 16 << 20;

fn read(path: &Path) -> Result<Record> {
    let remedy = "the file is left as it is; move it away to start afresh, without its VCOM and waveform";
    let text = text::read_at_most(path, LARGEST_FILE).map_err(|error| error.with_hint(remedy))?;
    migrate::parse(&text).map_err(|problem| Error::input(problem).with_hint(remedy).in_input(path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_damaged_or_newer_file_is_named_and_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let store = Store::new(folder.path(), "1-1", None);
        for (text, problem) in
            [("{\"version\": 1, \"overr", "damaged"), ("", "damaged"), ("{\"version\": 99}", "newer")]
        {
            fs::write(&store.path, text).unwrap();
            let message = store.claim().err().unwrap().to_string();
            assert!(message.contains("1-1.json") && message.contains(problem), "{message}");
            assert_eq!(fs::read_to_string(&store.path).unwrap(), text);
        }
    }

    #[test]
    fn one_job_at_a_time_has_the_file() {
        let folder = tempfile::tempdir().unwrap();
        let store = Store::new(folder.path(), "1-1", Some("../a/b"));
        let mut first = store.claim().unwrap().unwrap();
        assert!(store.claim().unwrap().is_none());
        first.record.overrides.insert("panel".into(), Overrides::default());
        first.save().unwrap();
        drop(first);
        assert_eq!(store.claim().unwrap().unwrap().record.overrides.len(), 1);
        assert_eq!(store.path.parent(), Some(folder.path()));
    }

    #[test]
    fn a_save_that_fails_costs_the_frame_and_keeps_the_overrides() {
        let folder = tempfile::tempdir().unwrap();
        let store = Store::new(folder.path(), "1-1", None);
        fs::write(&store.path, include_str!("../../tests/formats/state-v1.json")).unwrap();
        let mut claim = store.claim().unwrap().unwrap();
        assert!(claim.record.shown.is_some());
        fs::create_dir(store.sibling("new")).unwrap();
        assert!(claim.save().is_err());
        drop(claim);
        fs::remove_dir(store.sibling("new")).unwrap();
        let record = store.claim().unwrap().unwrap().record;
        assert_eq!((record.shown, record.overrides.len()), (None, 1));
    }

    #[cfg(unix)]
    #[test]
    fn files_are_open_to_whoever_the_folder_is() {
        use std::os::unix::fs::PermissionsExt;
        let folder = tempfile::tempdir().unwrap();
        fs::set_permissions(folder.path(), fs::Permissions::from_mode(0o770)).unwrap();
        let store = Store::new(folder.path(), "1-1", None);
        store.claim().unwrap().unwrap().save().unwrap();
        let modes =
            ["json", "lock"].map(|ending| fs::metadata(store.sibling(ending)).unwrap().permissions().mode() & 0o777);
        assert_eq!(modes, [0o660; 2]);
    }
}
