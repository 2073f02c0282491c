//! Parsers for the values of options.

use std::ffi::OsStr;
use std::marker::PhantomData;
use std::str::FromStr;
use std::time::Duration;

use clap::builder::{PossibleValue, TypedValueParser};
use epd::text::{self, excerpt};
use epd::{Error, ErrorKind, Result};

pub fn usage(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Usage, message)
}

/// Parses with `FromStr`, which takes any letter case and further spellings, and offers `names` to
/// the help and to completions.
#[derive(Clone)]
pub struct OneOf<T> {
    names: fn() -> Vec<&'static str>,
    value: PhantomData<T>,
}

pub fn one_of<T>(names: fn() -> Vec<&'static str>) -> OneOf<T> {
    OneOf { names, value: PhantomData }
}

impl<T> TypedValueParser for OneOf<T>
where
    T: FromStr<Err: std::error::Error + Send + Sync> + Clone + Send + Sync + 'static,
{
    type Value = T;

    fn parse_ref(&self, command: &clap::Command, arg: Option<&clap::Arg>, value: &OsStr) -> clap::error::Result<T> {
        (|typed: &str| typed.parse::<T>()).parse_ref(command, arg, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new((self.names)().into_iter().map(PossibleValue::new)))
    }
}

/// A parser for one of the library's named enums.
macro_rules! named {
    ($type:ty) => {
        $crate::arguments::parsers::one_of::<$type>(|| <$type>::NAMES.to_vec())
    };
}
pub(crate) use named;

/// A number with one of `units` after it, the longest first, times that unit's size.
fn quantity(typed: &str, units: &[(&str, f64)]) -> Option<f64> {
    let typed = typed.trim().to_lowercase();
    let (number, size) =
        units.iter().find_map(|(unit, size)| Some((typed.strip_suffix(unit)?, *size))).unwrap_or((&typed, 1.0));
    Some(text::decimal(number)? * size)
}

pub fn hertz(typed: &str) -> Result<u32> {
    quantity(typed, &[("mhz", 1e6), ("khz", 1e3), ("hz", 1.0), ("m", 1e6), ("k", 1e3)])
        .filter(|hertz| *hertz >= 1e4)
        .map(|hertz| hertz.round() as u32)
        .ok_or_else(|| {
            usage(format!("{} is not a clock of 10kHz or more", excerpt(typed)))
                .with_hint("write it as 4MHz, 500kHz or 2000000")
        })
}

pub fn seconds(typed: &str) -> Result<Duration> {
    quantity(typed, &[("ms", 1e-3), ("s", 1.0)])
        .filter(|seconds| (0.01..=3600.0).contains(seconds))
        .map(Duration::from_secs_f64)
        .ok_or_else(|| usage(format!("{} is not a time from 0.01 to 3600 seconds", excerpt(typed))))
}

/// A time that may be none at all.
pub fn wait_limit(typed: &str) -> Result<Duration> {
    if quantity(typed, &[("s", 1.0)]) == Some(0.0) { Ok(Duration::ZERO) } else { seconds(typed) }
}

/// The top of the range reaches the fast waveforms that factories park at 90 to 110 °C.
pub fn celsius(typed: &str) -> Result<i8> {
    quantity(typed, &[("°c", 1.0), ("c", 1.0)])
        .filter(|celsius| (-40.0..=120.0).contains(celsius))
        .map(|celsius| celsius.round() as i8)
        .ok_or_else(|| usage(format!("{} is not a temperature from -40 to 120 °C", excerpt(typed))))
}

pub fn factor(typed: &str) -> Result<f32> {
    let number = quantity(typed, &[("%", 0.01)]).ok_or_else(|| usage(format!("{} is not a number", excerpt(typed))))?;
    Ok(number as f32)
}

pub fn crc(typed: &str) -> Result<u16> {
    match *hex_bytes(typed)? {
        [high, low] => Ok(u16::from_be_bytes([high, low])),
        _ => {
            Err(usage(format!("{} is not four hex digits", excerpt(typed)))
                .with_hint("`epd read-otp --crc` gives them"))
        }
    }
}

/// `800x480`, as its width and its height.
pub fn width_and_height(typed: &str) -> Result<[u32; 2]> {
    let sides = typed
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some([width.trim().parse().ok()?, height.trim().parse().ok()?]));
    sides.ok_or_else(|| usage(format!("{} is not a size such as 800x480", excerpt(typed))))
}

/// `800x480`, as its shorter and its longer side.
pub fn size(typed: &str) -> Result<[u32; 2]> {
    width_and_height(typed).map(|[width, height]| [width.min(height), width.max(height)])
}

/// Bytes in hex, with or without `0x` and separators.
pub fn hex_bytes(typed: &str) -> Result<Box<[u8]>> {
    let digits = typed.to_lowercase().replace("0x", "").replace([' ', ':', '-', ','], "");
    let bytes = hex::decode(digits).ok().filter(|bytes| !bytes.is_empty());
    bytes.map(Into::into).ok_or_else(|| {
        usage(format!("{} is not bytes in hex", excerpt(typed))).with_hint("write them as `epd read-otp` does")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn units_are_optional_and_in_any_case() {
        assert_eq!(["2.5MHz", "2500 khz", "2,5M", "2500000"].map(hertz), [const { Ok(2_500_000) }; 4]);
        assert_eq!(seconds("1500ms"), seconds("1.5"));
        assert_eq!(celsius("\u{2212}4.6 °C"), Ok(-5));
    }

    #[test]
    fn nonsense_is_refused() {
        assert!(["4", "-1M", "inf", ""].map(hertz).iter().all(Result::is_err));
        assert!(["0", "-1", "1e99", "nan"].map(seconds).iter().all(Result::is_err));
        assert!(["127", "-41"].map(celsius).iter().all(Result::is_err));
    }
}
