//! Packs a frame into bytes. Every plane that is sent, stored or exported is made here.
//!
//! Rows run from the top, with the leftmost pixel in the highest bits. Each row is padded with white.
//! A plane always has the polarity that its function states; a family inverts it if a panel needs that.

use crate::frame::{Frame, Ink};

/// A packed frame. Controllers with one frame of several bits a pixel leave the second plane empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Planes {
    pub first: Vec<u8>,
    pub second: Vec<u8>,
}

/// One bit a pixel: 0 for black, and 1 for white or the accent ink.
pub fn white(frame: &Frame) -> Vec<u8> {
    one_bit(frame, |ink| ink != Ink::Black)
}

/// One bit a pixel: 1 for the accent ink.
pub fn accent(frame: &Frame) -> Vec<u8> {
    one_bit(frame, Ink::is_coloured)
}

/// The low and then the high bit of each pixel's grey level, where 0 is black and 3 is white.
pub fn grey_levels(frame: &Frame) -> Planes {
    Planes {
        first: one_bit(frame, |ink| matches!(ink, Ink::DarkGrey | Ink::White)),
        second: one_bit(frame, |ink| matches!(ink, Ink::LightGrey | Ink::White)),
    }
}

/// Planes of [`grey_levels`] with another two-bit number in place of each level.
pub fn renumbered(levels: &Planes, numbers: [usize; 4]) -> Planes {
    let plane = |bit: usize| {
        let byte = |(&low, &high): (&u8, &u8)| {
            let pixels_at = [!high & !low, !high & low, high & !low, high & low];
            (0..4).filter(|&level| numbers[level] >> bit & 1 == 1).fold(0, |byte, level| byte | pixels_at[level])
        };
        levels.first.iter().zip(&levels.second).map(byte).collect()
    };
    Planes { first: plane(0), second: plane(1) }
}

pub fn inverted(plane: &[u8]) -> Vec<u8> {
    plane.iter().map(|byte| !byte).collect()
}

fn one_bit(frame: &Frame, is_set: impl Fn(Ink) -> bool) -> Vec<u8> {
    frame.packed(1, frame.width(), |ink| is_set(ink).into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::frame::tests::art;

    #[test]
    fn rows_are_padded_with_white() {
        let code = |ink| u8::from(ink == Ink::White) + 3 * u8::from(ink == Ink::Red);
        assert_eq!(art(&["#r#", "r#."]).packed(2, 8, code), [0b0011_0001, 0x55, 0b1100_0101, 0x55]);
        assert_eq!((white(&art(&["#r."])), accent(&art(&["#r."]))), (vec![0b0111_1111], vec![0b0100_0000]));
    }

    #[test]
    fn levels_can_count_from_white() {
        assert_eq!(renumbered(&grey_levels(&art(&["#+-.####"])), [3, 2, 1, 0]), grey_levels(&art(&[".-+#...."])));
    }

    #[test]
    fn grey_levels_count_from_black() {
        assert_eq!(grey_levels(&art(&["#+-."])), Planes { first: vec![0b0101_1111], second: vec![0b0011_1111] });
    }
}
