//! Frames as firmware holds them: what `export` writes, XBM, and the arrays of image2cpp, Image2Lcd and LVGL.
//!
//! Bytes do not say where a row ends. So a size that the file does not give is guessed only if the bytes just fill the panel.

mod image2lcd;
mod lvgl;
mod packing;
mod pictures;
mod size;

use self::packing::{Encoding, GREYS, Packing, Scan, Size};
use self::pictures::{Candidate, Role};
use super::code::{Code, Evaluator};
use crate::error::{Error, Parameter, Result};
use crate::family::Driver;
use crate::frame::{Frame, Ink};
use crate::panel::{Refresh, Spec};
use crate::text;

/// The largest glass, 1200x1600 in six inks, takes 6 MB as C.
pub const LONGEST_FRAME_FILE: u64 = 8 << 20;

/// What a frame's file may not tell.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FrameOptions {
    /// Which of its pictures, by a name or a line.
    pub name: Option<String>,
    /// The picture's width and height.
    pub size: Option<[u32; 2]>,
}

/// A frame, and what had to be guessed to read it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FoundFrame {
    /// It has the size that its file gives, which need not be the panel's.
    pub frame: Frame,
    /// Each guess, but for that of the size.
    pub notes: Vec<String>,
    /// Whether nothing gave the size, and it was taken from the panel or from the array's name.
    pub is_size_guessed: bool,
}

/// The panel and the refresh that a file is read for.
pub struct FrameReader<'a> {
    pub panel: &'a Spec,
    pub driver: &'a dyn Driver,
    pub refresh: Refresh,
    pub options: &'a FrameOptions,
}

impl FrameReader<'_> {
    /// Bytes as `export` packs them for this panel and this refresh, or behind Image2Lcd's header.
    pub fn binary(&self, bytes: &[u8]) -> Result<FoundFrame> {
        let packing = match self.panel.inks.accent() {
            _ if self.refresh == Refresh::Grey => Packing::in_rows(Encoding::GreyPlanes),
            None => Packing::in_rows(Encoding::white_is_set()),
            Some(accent) if self.panel.inks.count() == 3 => {
                Packing::in_rows(Encoding::WithAccent { accent, value: Some(1) })
            }
            Some(_) => Packing::codes_of(self.panel, self.driver)?,
        };
        let size = self.given_size().unwrap_or(self.panel_size());
        if let Some(header) = image2lcd::leading(bytes).filter(|_| bytes.len() != packing.length(size)) {
            return self.unpack(&[header.packing], &bytes[image2lcd::LENGTH..], header.size);
        }
        let others = self.given_size().map_or(Ok(Vec::new()), |_| self.packings_of_one_array())?;
        self.unpack(&[vec![packing], others].concat(), bytes, size).map_err(|error| {
            error
                .with_hint("a .bin file holds no size: name the panel")
                .about(Parameter::Panel)
                .and_hint(" and the refresh")
                .about(Parameter::Refresh)
                .and_hint(" that it was converted for, or give its size")
                .about_value(Parameter::FrameSize, "WxH")
        })
    }

    pub fn source(&self, file: &[u8]) -> Result<FoundFrame> {
        let text = text::decode(file).ok_or_else(|| Error::input("not a text file"))?;
        let code = Code::parse(&text)?;
        let evaluator = Evaluator::new(&[&code]);
        let arrays = code.arrays(&evaluator);
        let pictures = pictures::find(&arrays);
        let picture = pictures::choose(&pictures, self.options.name.as_deref())?;
        let mut planes = vec![picture.first.bytes.clone()?];
        planes.extend(picture.second.map(|(second, _)| second.bytes.clone()).transpose()?);
        if let Some(frame) = lvgl::frame(&code, &evaluator, &picture.first.name, &planes[0])? {
            return Ok(FoundFrame { frame, notes: Vec::new(), is_size_guessed: false });
        }

        let heading = text.lines().take(picture.heading.end).skip(picture.heading.start).collect::<Vec<_>>().join("\n");
        let mut header = image2lcd::leading(&planes[0]);
        if header.is_some() {
            planes.iter_mut().for_each(|plane| drop(plane.drain(..image2lcd::LENGTH)));
        } else {
            header = image2lcd::in_comment(&heading)?;
        }
        let bytes = planes.concat();
        let packings =
            self.packings(picture, header.as_ref().map(|header| &header.packing), text.contains("Written by epd"))?;
        let mut stated = size::in_text(&heading);
        if stated.is_empty() {
            stated = size::in_text(&text);
            // The words of a file with several pictures may be about another one.
            stated.retain(|&size| {
                pictures.len() == 1 || packings.iter().any(|packing| packing.length(size) == bytes.len())
            });
        }
        match (self.given_size().or(header.map(|header| header.size)), &stated[..]) {
            (Some(size), _) | (None, &[size]) => self.unpack(&packings, &bytes, size),
            (None, []) => self.guess_size(&packings, &bytes, &picture.first.name),
            (None, _) => Err(ask_for_size(Error::input("it does not give exactly one width and one height"))),
        }
    }

    fn given_size(&self) -> Option<Size> {
        self.options.size.map(|[width, height]| Size { width, height })
    }

    fn panel_size(&self) -> Size {
        Size { width: self.panel.width, height: self.panel.height }
    }

    /// How a picture may be packed, the likeliest first. Only its length can then choose.
    fn packings(&self, picture: &Candidate, by_header: Option<&Packing>, is_ours: bool) -> Result<Vec<Packing>> {
        let scan = by_header.map_or(Scan::default(), |packing| packing.scan);
        let name = picture.first.name.to_lowercase();
        let with_accent = |accent| Encoding::WithAccent { accent, value: is_ours.then_some(1) };
        let encoding = match picture.second.map(|(_, role)| role) {
            Some(Role::HighBit) => Encoding::GreyPlanes,
            Some(Role::Yellow) => with_accent(Ink::Yellow),
            Some(Role::Accent) => with_accent(self.panel.inks.accent().unwrap_or(Ink::Red)),
            Some(_) => with_accent(Ink::Red),
            None if let Some(packing) = by_header => packing.encoding.clone(),
            None if is_ours && name.ends_with("_pixels") => {
                return Ok(vec![Packing::codes_of(self.panel, self.driver)?]);
            }
            None if name.ends_with("_bits") => {
                let scan = Scan { is_low_bit_first: true, ..scan };
                return Ok(vec![Packing { scan, encoding: Encoding::of_inks(&[Ink::White, Ink::Black]) }]);
            }
            None => return self.packings_of_one_array(),
        };
        Ok(vec![Packing { scan, encoding }])
    }

    fn packings_of_one_array(&self) -> Result<Vec<Packing>> {
        let mut packings = vec![Packing::in_rows(Encoding::white_is_set())];
        match self.panel.inks.accent() {
            None => packings.push(Packing::in_rows(Encoding::of_inks(&GREYS))),
            Some(accent) if self.panel.inks.count() == 3 => {
                packings.push(Packing::in_rows(Encoding::WithAccent { accent, value: None }))
            }
            Some(_) => {
                let codes = Packing::codes_of(self.panel, self.driver)?;
                packings.extend([Packing::in_rows(codes.encoding.clone()), codes]);
            }
        }
        Ok(packings)
    }

    fn guess_size(&self, packings: &[Packing], bytes: &[u8], name: &str) -> Result<FoundFrame> {
        let fits = |&size: &Size| packings.iter().any(|packing| packing.length(size) == bytes.len());
        let turned = Size { width: self.panel.height, height: self.panel.width };
        let size = size::in_name(name).into_iter().chain([self.panel_size(), turned]).find(fits);
        let size = size.ok_or_else(|| {
            ask_for_size(Error::input(format!("nothing in it gives the size of its {} bytes of pixels", bytes.len())))
        })?;
        Ok(FoundFrame { is_size_guessed: true, ..self.unpack(packings, bytes, size)? })
    }

    fn unpack(&self, packings: &[Packing], bytes: &[u8], size: Size) -> Result<FoundFrame> {
        let place = packings.iter().position(|packing| packing.length(size) == bytes.len()).unwrap_or(0);
        let mut notes = Vec::new();
        let mut frame = packings[place].unpack(bytes, size, &mut notes)?;
        if let (Encoding::Indexed { bits, .. }, 1..) = (&packings[place].encoding, place) {
            let meaning = if self.panel.inks.accent().is_some() {
                "the codes of the panel's controller"
            } else {
                "four greys, of which 3 is white"
            };
            notes.push(format!("its {bits} bits a pixel are taken for {meaning}"));
        }
        // Tools pad a row of 122 pixels to 128, and then give that as the width.
        let Size { width, height } = self.panel_size();
        let padded = width.next_multiple_of(8);
        let cut = if size == (Size { width: padded, height }) {
            Some([width, height])
        } else {
            (size == Size { width: height, height: padded }).then_some([height, width])
        };
        if let Some([cut_width, cut_height]) = cut.filter(|_| padded != width) {
            notes.push(format!(
                "its last {} pixels of each {padded} are taken for padding, and cut off",
                padded - width
            ));
            frame = Frame::from_fn(cut_width, cut_height, |x, y| frame.at(x, y));
        }
        Ok(FoundFrame { frame, notes, is_size_guessed: false })
    }
}

fn ask_for_size(error: Error) -> Error {
    error.with_hint("give its width and height").about_value(Parameter::FrameSize, "WxH")
}
