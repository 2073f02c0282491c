//! Joins a TIFF's strips, tiles and planes into bands of whole rows.

use tiff::ColorType;
use tiff::tags::{SampleFormat, Tag};

use super::fax::Fax;
use super::{Tiff, explain, open, short};
use crate::error::Result;
use crate::picture::read::format::{DECODER_BYTES, allocate, damaged, too_much_memory};
use crate::picture::read::source::Source;

const PLANAR: u16 = 2;

pub(super) struct Bands<'a> {
    tiff: Tiff<'a>,
    fax: Option<Fax>,
    pub size: [u32; 2],
    pub colour_type: ColorType,
    pub sample_format: SampleFormat,
    /// The size of a strip or a tile.
    chunk: [usize; 2],
    /// The planes that are read: one for each channel, or one for all.
    planes: usize,
}

impl<'a> Bands<'a> {
    pub fn new(source: &'a Source) -> Result<Self> {
        let mut tiff = open(source)?;
        let (size, colour_type) = (tiff.dimensions().map_err(explain)?.into(), tiff.colortype().map_err(explain)?);
        let sample_format = tiff.image_buffer_layout().map_err(explain)?.sample_format;
        let is_planar = short(&mut tiff, Tag::PlanarConfiguration) == Some(PLANAR);
        let planes = if is_planar { colour_type.num_samples().into() } else { 1 };
        let chunk = <[u32; 2]>::from(tiff.chunk_dimensions()).map(|length| length as usize);
        let bands = Self { fax: Fax::of(&mut tiff)?, tiff, size, colour_type, sample_format, chunk, planes };
        if chunk.contains(&0) {
            return Err(damaged("its strips have no size"));
        }
        if bands.band_bytes() as u64 > DECODER_BYTES {
            return Err(too_much_memory());
        }
        Ok(bands)
    }

    pub fn count(&self) -> usize {
        (self.size[1] as usize).div_ceil(self.chunk[1])
    }

    /// Samples of under a byte are spread to one.
    fn pixel_bytes(&self) -> usize {
        usize::from(self.colour_type.bit_depth().div_ceil(8)) * usize::from(self.colour_type.num_samples())
    }

    pub fn band_bytes(&self) -> usize {
        self.size[0] as usize * self.chunk[1].min(self.size[1] as usize) * self.pixel_bytes()
    }

    pub fn read(&mut self, band: usize) -> Result<Vec<u8>> {
        let [width, height] = self.size.map(|length| length as usize);
        let (across, rows) = (width.div_ceil(self.chunk[0]), self.chunk[1].min(height - band * self.chunk[1]));
        if self.chunk[0] == width && self.planes == 1 {
            return self.read_chunk(band).map(|(samples, _)| samples);
        }
        let (pixel_bytes, part_bytes) = (self.pixel_bytes(), self.pixel_bytes() / self.planes);
        let mut joined = allocate((rows * width * pixel_bytes) as u64)?;
        for plane in 0..self.planes {
            for column in 0..across {
                let (samples, chunk_width) = self.read_chunk((plane * self.count() + band) * across + column)?;
                let lines =
                    joined.chunks_exact_mut(width * pixel_bytes).zip(samples.chunks_exact(chunk_width * part_bytes));
                for (line, parts) in lines {
                    let pixels = line[column * self.chunk[0] * pixel_bytes..].chunks_exact_mut(pixel_bytes);
                    for (pixel, part) in pixels.zip(parts.chunks_exact(part_bytes)) {
                        pixel[plane * part_bytes..][..part_bytes].copy_from_slice(part);
                    }
                }
            }
        }
        Ok(joined)
    }

    /// A chunk's samples, and the pixels in each of its rows.
    fn read_chunk(&mut self, index: usize) -> Result<(Vec<u8>, usize)> {
        let length = self.tiff.image_chunk_buffer_layout(index as u32).map_err(explain)?.len;
        let (width, height) = self.tiff.chunk_data_dimensions(index as u32);
        if length as u64 > DECODER_BYTES {
            return Err(too_much_memory());
        }
        if let Some(fax) = &self.fax {
            return Ok((fax.decode(self.tiff.inner(), index, self.chunk[0], [width, height])?, width as usize));
        }
        let mut samples = allocate(length as u64)?;
        self.tiff.read_chunk_bytes(index as u32, &mut samples).map_err(explain)?;
        if self.colour_type.bit_depth() < 8 {
            samples = unpacked(&samples, width as usize, self.colour_type.bit_depth().into())?;
        }
        Ok((samples, width as usize))
    }
}

/// Spreads samples of under a byte, in rows padded to whole bytes, over the range of one.
fn unpacked(packed: &[u8], width: usize, bits: usize) -> Result<Vec<u8>> {
    let (rows, largest) = (packed.chunks_exact((width * bits).div_ceil(8)), (1 << bits) - 1);
    let mut bytes = allocate((rows.len() * width) as u64)?;
    for (row, packed) in bytes.chunks_exact_mut(width).zip(rows) {
        for (x, sample) in row.iter_mut().enumerate() {
            *sample = (packed[x * bits / 8] >> (8 - bits - x * bits % 8) & largest) * (255 / largest);
        }
    }
    Ok(bytes)
}
