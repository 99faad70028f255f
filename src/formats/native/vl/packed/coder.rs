//! A binary range coder. One trait serves both directions, so the model is written once.

/// Codes yes-or-no decisions.
pub(super) trait Coder {
    /// Whether the decisions are given, rather than read.
    const ENCODES: bool;

    /// Writes `answer`, or reads it. `chance` of a yes is from 1 to 65535, out of 65536.
    fn code(&mut self, chance: u32, answer: bool) -> bool;

    /// Whether more has been read than was written.
    fn is_overrun(&self) -> bool {
        false
    }
}

/// A range below this moves up by a byte.
const NARROW: u32 = 1 << 24;

#[inline(always)]
fn share(range: u32, chance: u32) -> u32 {
    ((u64::from(range) * u64::from(chance)) >> 16) as u32
}

pub(super) struct Encoder {
    bytes: Vec<u8>,
    low: u32,
    range: u32,
}

impl Encoder {
    pub fn new() -> Self {
        Self { bytes: Vec::new(), low: 0, range: u32::MAX }
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.bytes.extend(self.low.to_be_bytes());
        self.bytes
    }

    #[cold]
    fn carry(&mut self) {
        for byte in self.bytes.iter_mut().rev() {
            *byte = byte.wrapping_add(1);
            if *byte != 0 {
                return;
            }
        }
    }
}

impl Coder for Encoder {
    const ENCODES: bool = true;

    #[inline(always)]
    fn code(&mut self, chance: u32, answer: bool) -> bool {
        let yes = share(self.range, chance);
        if answer {
            self.range = yes;
        } else {
            let (low, carries) = self.low.overflowing_add(yes);
            (self.low, self.range) = (low, self.range - yes);
            if carries {
                self.carry();
            }
        }
        while self.range < NARROW {
            self.bytes.push((self.low >> 24) as u8);
            (self.low, self.range) = (self.low << 8, self.range << 8);
        }
        answer
    }
}

pub(super) struct Decoder<'a> {
    bytes: &'a [u8],
    read: usize,
    /// How far the coded number lies above the bottom of the range.
    offset: u32,
    range: u32,
}

impl<'a> Decoder<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let offset = bytes.first_chunk().map_or(0, |&first| u32::from_be_bytes(first));
        Self { bytes, read: 4, offset, range: u32::MAX }
    }

    /// Whether exactly the bytes that were written have been read.
    pub fn is_at_end(&self) -> bool {
        self.read == self.bytes.len()
    }
}

impl Coder for Decoder<'_> {
    const ENCODES: bool = false;

    #[inline(always)]
    fn code(&mut self, chance: u32, _: bool) -> bool {
        let yes = share(self.range, chance);
        let answer = self.offset < yes;
        if answer {
            self.range = yes;
        } else {
            (self.offset, self.range) = (self.offset - yes, self.range - yes);
        }
        while self.range < NARROW {
            self.offset = self.offset << 8 | u32::from(self.bytes.get(self.read).copied().unwrap_or(0));
            self.range <<= 8;
            self.read += 1;
        }
        answer
    }

    fn is_overrun(&self) -> bool {
        self.read > self.bytes.len()
    }
}
