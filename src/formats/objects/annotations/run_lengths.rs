//! COCO's run lengths: of background and mask in turn, down each column of a picture.

use crate::field::VertexBag;
use crate::{Field, Limits, Result};

/// The lengths in COCO's text form. Each character holds five bits of a signed number, the lowest first, and
/// a bit that says that more follow. From the fourth on, a number is the difference from the one two before
/// it.
pub(super) fn unpack(text: &str) -> Option<Vec<i64>> {
    const ZERO: u8 = b'0';
    const MORE: u8 = 0x20;
    const BITS: u32 = 5;
    let mut lengths: Vec<i64> = Vec::new();
    let mut number = 0i64;
    let mut shift = 0;
    for character in text.bytes() {
        let digit =
            character.checked_sub(ZERO).filter(|&digit| digit < 2 * MORE && shift + BITS < i64::BITS)?;
        number |= i64::from(digit % MORE) << shift;
        shift += BITS;
        if digit & MORE == 0 {
            let unused = i64::BITS - std::mem::take(&mut shift);
            let signed = std::mem::take(&mut number) << unused >> unused;
            lengths.push(signed.checked_add(if lengths.len() > 2 {
                lengths[lengths.len() - 2]
            } else {
                0
            })?);
        }
    }
    (shift == 0).then_some(lengths)
}

/// The mask of lengths that are not negative, and add up to the cells of a picture of this height. A run is
/// at most three boxes, however long it is.
pub(super) fn mask(lengths: &[i64], height: u32, limits: Limits) -> Result<Field> {
    let mut vertices = VertexBag::new(2, limits)?;
    let mut add_box = |[left, right]: [i64; 2], [top, bottom]: [i64; 2]| -> Result<()> {
        for (x, y, weight) in [(left, top, 1), (right, top, -1), (left, bottom, -1), (right, bottom, 1)] {
            if left < right && top < bottom {
                vertices.push(&[x as i32, y as i32], weight)?;
            }
        }
        Ok(())
    };
    let height = i64::from(height);
    let mut end = 0;
    for &[gap, length] in lengths.as_chunks().0 {
        let start = end + gap;
        end = start + length;
        let first_column = start / height;
        let top = start % height;
        let last_column = end / height;
        let bottom = end % height;
        if first_column == last_column {
            add_box([first_column, first_column + 1], [top, bottom])?;
        } else {
            add_box([first_column, first_column + 1], [top, height])?;
            add_box([first_column + 1, last_column], [0, height])?;
            add_box([last_column, last_column + 1], [0, bottom])?;
        }
    }
    vertices.into_sweep()?.hold()
}
