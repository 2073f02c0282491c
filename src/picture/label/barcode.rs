//! Code 128, EAN-13 and UPC-A, with whole-pixel modules and their quiet zones.

use barcoders::sym::code128::Code128;
use barcoders::sym::ean13::EAN13;
use image::RgbImage;

use super::area::{Area, ink};
use crate::error::{Error, Parameter, Result};
use crate::frame::Ink;
use crate::text::{excerpt, named};

/// In modules, on each side, as ISO/IEC 15417 asks.
const BARCODE_QUIET_ZONE: u32 = 10;
/// ISO/IEC 15420 asks for 11 modules on the left, and 7 on the right.
const EAN_QUIET_ZONE: u32 = 11;

/// More digits than the widest glass has room for.
const LONGEST_BARCODE: usize = 300;

/// A kind of barcode.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Symbology {
    /// Code 128, which holds any printable ASCII.
    #[default]
    Code128,
    /// EAN-13, as on goods in shops. It holds twelve digits and a check digit.
    Ean13,
    /// UPC-A, as on goods in North America. It holds eleven digits and a check digit.
    UpcA,
}

named!(Symbology, "symbology", { "code128" | "code-128" => Code128, "ean13" | "ean-13" => Ean13, "upca" | "upc-a" | "upc" => UpcA });

pub(super) struct Barcode {
    /// 1 for a bar.
    modules: Vec<u8>,
    /// The width of a module, in pixels.
    pub scale: u32,
    /// What is printed under the bars, if the symbology asks for that.
    pub digits: Option<String>,
}

impl Barcode {
    pub fn fitting(content: &str, symbology: Symbology, width: u32) -> Result<Self> {
        match symbology {
            Symbology::Code128 => Self::code_128(content, width),
            Symbology::Ean13 => Self::ean_13(content, width),
            Symbology::UpcA => Self::upc_a(content, width),
        }
    }

    fn ean_13(content: &str, width: u32) -> Result<Self> {
        let digits = with_check_digit(content, "EAN-13", 12)?;
        Self::ean_bars(&digits, format!("{} {} {}", &digits[..1], &digits[1..7], &digits[7..]), width)
    }

    /// A UPC-A has the bars of the EAN-13 that has a zero before its digits.
    fn upc_a(content: &str, width: u32) -> Result<Self> {
        let digits = with_check_digit(content, "UPC-A", 11)?;
        let printed = format!("{} {} {} {}", &digits[..1], &digits[1..6], &digits[6..11], &digits[11..]);
        Self::ean_bars(&format!("0{digits}"), printed, width)
    }

    fn ean_bars(digits: &str, printed: String, width: u32) -> Result<Self> {
        let modules = EAN13::new(&digits[..12]).map_err(|error| Error::usage(format!("{digits}: {error}")))?.encode();
        let needed = modules.len() as u32 + 2 * EAN_QUIET_ZONE;
        if width < needed {
            return Err(Error::usage(format!(
                "an EAN-13 or a UPC-A needs {needed} pixels, and the label is {width} wide"
            )));
        }
        Ok(Self { modules, scale: width / needed, digits: Some(printed) })
    }

    fn code_128(content: &str, width: u32) -> Result<Self> {
        /// A character's modules, and those of the start, check and stop characters.
        const CHARACTER: u32 = 11;
        const FRAME: u32 = 35;
        let unfit = || Error::usage(format!("Code 128 cannot hold {}", excerpt(content)));
        if content.is_empty() || !content.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
            return Err(unfit()
                .with_hint("it takes printable ASCII, and a QR code takes any text")
                .about(Parameter::Qr));
        }
        if content.len() > LONGEST_BARCODE {
            let message = format!("a barcode of {} characters is past the limit of {LONGEST_BARCODE}", content.len());
            return Err(Error::usage(message).with_hint("shorten it, or use a QR code").about(Parameter::Qr));
        }
        let modules = Code128::new(with_code_sets(content)).map_err(|_| unfit())?.encode();
        let scale = width / (modules.len() as u32 + 2 * BARCODE_QUIET_ZONE);
        if scale == 0 {
            let most = width.saturating_sub(FRAME + 2 * BARCODE_QUIET_ZONE) / CHARACTER;
            let message =
                format!("a barcode of {} characters does not fit; {most} would, or {} digits", content.len(), 2 * most);
            return Err(Error::usage(message).with_hint("shorten it, or use a QR code").about(Parameter::Qr));
        }
        Ok(Self { modules, scale, digits: None })
    }

    pub fn paint(&self, page: &mut RgbImage, area: Area) {
        area.paint(page, |_, _| Ink::White);
        let bars = area.centred(self.scale * self.modules.len() as u32, area.height * 5 / 6);
        bars.paint(page, |x, _| ink(self.modules[(x / self.scale) as usize] == 1));
    }
}

/// Twelve digits are an EAN-13 with no check digit, or a whole UPC-A. Only the last of them can tell.
pub(super) fn warning_of_upca(content: &str, symbology: Symbology) -> Option<String> {
    let as_ean = with_check_digit(content, "", 12).ok().filter(|_| symbology == Symbology::Ean13)?;
    let as_upc = with_check_digit(content, "", 11).ok()?;
    Some(format!(
        "{as_upc} is a valid UPC-A, but as an EAN-13 it scans as {as_ean}; for a UPC-A, the symbology is upca"
    ))
}

/// The digits of a number that has `length` of them before its check digit, which may be left out.
fn with_check_digit(content: &str, symbology: &str, length: usize) -> Result<String> {
    let typed = content.replace([' ', '-'], "");
    if !(length..=length + 1).contains(&typed.len()) || !typed.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Error::usage(format!("{symbology} cannot hold {}", excerpt(content)))
            .with_hint(format!("it takes {length} digits, or {} with the check digit", length + 1)));
    }
    let (number, given) = typed.split_at(length);
    let check = ean_check_digit(number).to_string();
    if !given.is_empty() && given != check {
        return Err(Error::usage(format!("the check digit of {number} is {check}, and not {given}"))
            .with_hint(format!("look for a mistyped digit, or give the first {length} alone")));
    }
    Ok(format!("{number}{check}"))
}

/// The digit that brings the sum to a multiple of ten, with the last digit and every second before it counted three times.
fn ean_check_digit(digits: &str) -> u32 {
    let sum: u32 = digits
        .bytes()
        .rev()
        .zip([3, 1].into_iter().cycle())
        .map(|(digit, weight)| weight * u32::from(digit - b'0'))
        .sum();
    (10 - sum % 10) % 10
}

/// Marks the code sets as `barcoders` spells them: C, which packs two digits a character, for long
/// runs of digits, and B for the rest.
fn with_code_sets(content: &str) -> String {
    const SET_B: char = 'Ɓ';
    const SET_C: char = 'Ć';
    let (mut marked, mut current) = (String::new(), None);
    for run in content.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        let is_packed = run[0].is_ascii_digit() && (run.len() >= 6 || run.len() == content.len());
        let (plain, packed) = run.split_at(if is_packed { run.len() % 2 } else { run.len() });
        for (set, part) in [(SET_B, plain), (SET_C, packed)].into_iter().filter(|(_, part)| !part.is_empty()) {
            if current.replace(set) != Some(set) {
                marked.push(set);
            }
            marked.extend(part.iter().copied().map(char::from));
        }
    }
    marked
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_128_has_the_standards_start_check_and_stop() {
        // Start C is 105, so the check of "12" is (105 + 12) mod 103 = 14.
        let modules: String = Barcode::code_128("12", 66).unwrap().modules.iter().map(u8::to_string).collect();
        assert_eq!(modules, ["11010011100", "10110011100", "10011001110", "1100011101011"].concat());
        assert!(Barcode::code_128("12", 65).is_err());
        assert_eq!(with_code_sets("SN-0004517a"), "ƁSN-0Ć004517Ɓa");
    }

    #[test]
    fn ean_13_has_its_guards_and_its_check_digit() {
        // 4+0+0+18+3+24+1+9+3+9+9+9 is 89, so the check digit is 1. Its pattern on the right is 1100110.
        let code = Barcode::ean_13("400638133393", 117).unwrap();
        let modules: String = code.modules.iter().map(u8::to_string).collect();
        assert_eq!([&modules[..3], &modules[45..50], &modules[85..]], ["101", "01010", "1100110101"]);
        assert_eq!(code.digits.unwrap(), "4 006381 333931");
        assert!(Barcode::ean_13("4006381333932", 117).err().unwrap().to_string().contains("check digit"));
    }

    #[test]
    fn upc_a_is_ean_13_after_a_zero_and_is_noticed_under_that_name() {
        // 3 * (0+6+0+2+1+5) + (3+0+0+9+4) is 58, so the check digit is 2.
        let code = Barcode::upc_a("03600029145", 117).unwrap();
        assert_eq!(code.modules, Barcode::ean_13("0036000291452", 117).unwrap().modules);
        assert_eq!(code.digits.unwrap(), "0 36000 29145 2");
        assert!(Barcode::upc_a("036000291453", 117).is_err());
        assert!(warning_of_upca("036000291452", Symbology::Ean13).unwrap().contains("0360002914522"));
        for (digits, symbology) in [("400638133393", Symbology::Ean13), ("036000291452", Symbology::UpcA)] {
            assert_eq!(warning_of_upca(digits, symbology), None);
        }
    }
}
