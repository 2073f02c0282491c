//! Where a picture's bytes are.

use std::fs::File;
use std::io::{BufRead, BufReader, Cursor, Seek};
use std::path::{Path, PathBuf};

use crate::error::Result;
use crate::files::unreadable;

pub trait Reader: BufRead + Seek + Send {}

impl<T: BufRead + Seek + Send> Reader for T {}

#[derive(Debug)]
pub enum Source {
    File(PathBuf),
    Memory(Vec<u8>),
}

impl Source {
    /// A reader of its own, at the start.
    pub(super) fn open(&self) -> Result<Box<dyn Reader + '_>> {
        Ok(match self {
            Self::File(path) => Box::new(BufReader::with_capacity(1 << 16, File::open(path).map_err(unreadable)?)),
            Self::Memory(bytes) => Box::new(Cursor::new(bytes)),
        })
    }

    pub(super) fn folder(&self) -> Option<PathBuf> {
        match self {
            Self::File(path) => path.canonicalize().ok()?.parent().map(Path::to_owned),
            Self::Memory(_) => None,
        }
    }
}
