//! The numbers and strings that `.vl` is made of.

use super::malformed;
use crate::Result;

/// The most bytes of a number.
pub(super) const LONGEST_NUMBER: usize = 10;

/// Keeps small numbers of either sign small: 0, -1, 1, -2 become 0, 1, 2, 3.
pub(super) fn zigzag(number: i64) -> u64 {
    (number << 1 ^ number >> 63) as u64
}

pub(super) fn from_zigzag(number: u64) -> i64 {
    (number >> 1) as i64 ^ -((number & 1) as i64)
}

pub(super) trait Put {
    /// Seven bits to a byte, the lowest first; the top bit says that more follow.
    fn put_unsigned(&mut self, number: u64);

    fn put_signed(&mut self, number: i64) {
        self.put_unsigned(zigzag(number));
    }

    /// The length, then the bytes.
    fn put_string(&mut self, bytes: &[u8]);
}

impl Put for Vec<u8> {
    #[inline]
    fn put_unsigned(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.push(number as u8);
    }

    fn put_string(&mut self, bytes: &[u8]) {
        self.put_unsigned(bytes.len() as u64);
        self.extend_from_slice(bytes);
    }
}

/// The bytes that are still to be read.
pub(super) struct Cursor<'a>(pub &'a [u8]);

impl<'a> Cursor<'a> {
    pub fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        self.0.split_off(..count).ok_or_else(|| malformed("a chunk ends too soon"))
    }

    #[inline]
    pub fn byte(&mut self) -> Result<u8> {
        self.0.split_off_first().copied().ok_or_else(|| malformed("a chunk ends too soon"))
    }

    #[inline]
    pub fn unsigned(&mut self) -> Result<u64> {
        let mut number = 0;
        for shift in (0..64).step_by(7) {
            let byte = self.byte()?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 && (shift < 63 || byte < 2) {
                return Ok(number);
            }
        }
        Err(malformed("a number passes 64 bits"))
    }

    #[inline]
    pub fn signed(&mut self) -> Result<i64> {
        self.unsigned().map(from_zigzag)
    }

    pub fn string(&mut self) -> Result<&'a [u8]> {
        let count = self.unsigned()?;
        self.take(usize::try_from(count).unwrap_or(usize::MAX))
    }
}
