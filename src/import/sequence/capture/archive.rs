//! The ZIP file that holds a capture: its settings, and its samples in numbered parts.

use std::collections::{BTreeMap, HashMap};
use std::io::{self, Read, Seek};

use flate2::read::DeflateDecoder;
use rawzip::{CompressionMethod, RECOMMENDED_BUFFER_SIZE, ZipArchive, ZipArchiveEntryWayfinder};

use super::channels::Channel;
use super::{MOST_BYTES, MOST_CHANNELS, past_the_limit};
use crate::error::{Error, Result};
use crate::text::{self, excerpt};

/// DSView's parts have 2 MB and sigrok's 4 MB, but a slow capture may have many small ones.
const MOST_MEMBERS: usize = 200_000;
const LONGEST_SETTINGS: u64 = 1 << 20;

#[derive(Clone, Copy)]
pub(super) struct Member {
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    /// As it declares itself. A member that turns out longer or shorter is refused.
    pub length: u64,
}

pub(super) struct Archive<'a> {
    zip: ZipArchive<Box<dyn rawzip::ReaderAt + 'a>>,
    members: HashMap<String, Member>,
}

/// The keys of an INI file in lower case, whatever their sections, with their values.
pub(super) struct Settings(HashMap<String, String>);

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("the ZIP file is damaged: {cause}"))
}

impl<'a> Archive<'a> {
    pub fn open(mut file: impl Read + Seek + 'a) -> Result<Self> {
        let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
        let end = file.seek(io::SeekFrom::End(0)).map_err(damaged)?;
        let reader: Box<dyn rawzip::ReaderAt> = Box::new(SharedFile(std::cell::RefCell::new(file)));
        let zip = rawzip::ZipLocator::new()
            .locate_in_reader(reader, &mut buffer, end)
            .map_err(|(_, cause)| damaged(cause))?;
        let mut members = HashMap::new();
        let mut entries = zip.entries(&mut buffer);
        while let Some(entry) = entries.next_entry().map_err(damaged)? {
            let member = Member {
                place: entry.wayfinder(),
                method: entry.compression_method(),
                length: entry.uncompressed_size_hint(),
            };
            let name: String = String::from_utf8_lossy(entry.file_path().as_ref()).chars().take(64).collect();
            members.insert(name, member);
            if members.len() > MOST_MEMBERS {
                return Err(Error::input(format!("the ZIP file has more than the limit of {MOST_MEMBERS} members")));
            }
        }
        if members.values().map(|member| member.length).fold(0, u64::saturating_add) > MOST_BYTES + LONGEST_SETTINGS {
            return Err(past_the_limit());
        }
        Ok(Self { zip, members })
    }

    pub fn has(&self, name: &str) -> bool {
        self.members.contains_key(name)
    }

    pub fn settings(&self, name: &str) -> Result<Settings> {
        let member = self
            .members
            .get(name)
            .ok_or_else(|| Error::input("this ZIP file is no capture of sigrok's or DSView's"))?;
        let mut bytes = Vec::new();
        self.stream(vec![*member]).take(LONGEST_SETTINGS).read_to_end(&mut bytes).map_err(damaged)?;
        let text = text::decode(&bytes).unwrap_or_default();
        let pairs = text.lines().filter_map(|line| line.split_once('='));
        Ok(Settings(pairs.map(|(key, value)| (key.trim().to_lowercase(), value.trim().to_owned())).collect()))
    }

    /// The members that are called `prefix` and a number, in order. None may be missing.
    pub fn parts(&self, prefix: &str, first: usize) -> Result<Vec<Member>> {
        let numbered =
            |(name, member): (&String, &Member)| Some((name.strip_prefix(prefix)?.parse::<usize>().ok()?, *member));
        let parts: BTreeMap<_, _> = self.members.iter().filter_map(numbered).collect();
        if let Some(missing) =
            (first..=first + parts.len().saturating_sub(1)).find(|number| !parts.contains_key(number))
        {
            return Err(damaged(format_args!("it has no part {}", excerpt(&format!("{prefix}{missing}")))));
        }
        Ok(parts.into_values().collect())
    }

    /// Some members as one stream.
    pub fn stream(&self, members: Vec<Member>) -> Parts<'_, 'a> {
        Parts { archive: self, rest: members.into_iter(), current: Box::new(io::empty()) }
    }

    /// Its reader fails as soon as the member outgrows its length, and at its end if its CRC is wrong.
    fn reader(&self, member: Member) -> io::Result<Box<dyn Read + '_>> {
        let entry = self.zip.get_entry(member.place).map_err(io::Error::other)?;
        match member.method {
            CompressionMethod::STORE => Ok(Box::new(entry.verifying_reader(entry.reader()))),
            CompressionMethod::DEFLATE => Ok(Box::new(entry.verifying_reader(DeflateDecoder::new(entry.reader())))),
            _ => Err(io::Error::other("a part is packed in another way than with deflate")),
        }
    }
}

/// A file that several parts are read from by turns.
struct SharedFile<F>(std::cell::RefCell<F>);

impl<F: Read + Seek> rawzip::ReaderAt for SharedFile<F> {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        let mut file = self.0.borrow_mut();
        file.seek(io::SeekFrom::Start(offset))?;
        file.read(buffer)
    }
}

pub(super) struct Parts<'r, 'a> {
    archive: &'r Archive<'a>,
    rest: std::vec::IntoIter<Member>,
    current: Box<dyn Read + 'r>,
}

impl Parts<'_, '_> {
    /// Replaces the buffer's bytes with up to `length` more. It is shorter only at the end.
    pub fn refill(&mut self, buffer: &mut Vec<u8>, length: usize) -> Result<()> {
        buffer.clear();
        self.take(length as u64).read_to_end(buffer).map(drop).map_err(damaged)
    }
}

impl Read for Parts<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let length = self.current.read(buffer)?;
            if length > 0 || buffer.is_empty() {
                return Ok(length);
            }
            let Some(next) = self.rest.next() else { return Ok(0) };
            self.current = self.archive.reader(next)?;
        }
    }
}

impl Settings {
    pub fn number(&self, key: &str) -> Result<u64> {
        self.0
            .get(key)
            .and_then(|value| value.parse().ok())
            .ok_or_else(|| Error::input(format!("the capture gives no `{key}`")))
    }

    /// The sample rate, from the likes of `10 MHz`.
    pub fn hertz(&self) -> Result<f64> {
        let rate = self.0.get("samplerate").map_or(String::new(), |rate| rate.to_lowercase());
        let digits = rate.trim_end_matches("hz");
        let prefixed = [('k', 1e3), ('m', 1e6), ('g', 1e9)]
            .into_iter()
            .find_map(|(prefix, factor)| Some((digits.strip_suffix(prefix)?, factor)));
        let (digits, factor) = prefixed.unwrap_or((digits, 1.0));
        let hertz = digits.trim().parse::<f64>().ok().map(|number| number * factor);
        hertz
            .filter(|hertz| hertz.is_normal() && *hertz > 0.0)
            .ok_or_else(|| Error::input("the capture gives no `samplerate`"))
    }

    /// The channels that have names. `first_probe` is the number in the key of channel 0.
    pub fn channels(&self, first_probe: usize) -> Vec<Channel> {
        let named =
            |number| Some(Channel { number, name: self.0.get(&format!("probe{}", number + first_probe))?.clone() });
        (0..MOST_CHANNELS).filter_map(named).collect()
    }
}
