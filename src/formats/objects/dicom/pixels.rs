//! The frames of a file, one at a time; and those of a segmentation from their bits to runs.

use std::io::Read;

use flate2::read::DeflateDecoder;

use super::item::{Item, invalid};
use super::parser::{Parser, PixelData};
use super::{malformed, tags, unsupported};
use crate::field::arrays::runs::Assembler;
use crate::field::arrays::scan::find_changes;
use crate::field::tree::Tree;
use crate::formats::raster::unpack_bits;
use crate::{Error, Limits, Result};

const RLE: &str = "1.2.840.10008.1.2.5";
const DEFLATED_FRAMES: &str = "1.2.840.10008.1.2.8.1";
const PLAIN_FRAMES: &str = "1.2.840.10008.1.2.1.98";
/// The number of parts of an RLE frame, and where each of up to 15 starts.
const RLE_HEADER_WORDS: usize = 16;

/// How each frame of compressed pixels is stored.
#[derive(Clone, Copy)]
enum Codec {
    Plain,
    Rle,
    Deflate,
}

impl Codec {
    fn of(syntax: &str) -> Result<Self> {
        let number = syntax
            .strip_prefix("1.2.840.10008.1.2.4.")
            .and_then(|number| number.split('.').next()?.parse().ok());
        let name = match (syntax, number) {
            (RLE, _) => return Ok(Self::Rle),
            (DEFLATED_FRAMES, _) => return Ok(Self::Deflate),
            (PLAIN_FRAMES, _) => return Ok(Self::Plain),
            (_, Some(50..=70)) => "JPEG",
            (_, Some(80..=81)) => "JPEG-LS",
            (_, Some(90..=95 | 201..=205)) => "JPEG 2000",
            (_, Some(100..=108)) => "video",
            (_, Some(110..=112)) => "JPEG XL",
            _ => "an unknown kind of",
        };
        Err(unsupported(format_args!("with {name} compression"), "decompress it first, as gdcmconv does"))
    }
}

pub(super) struct Pixels {
    parser: Parser,
    syntax: String,
    size: [u32; 2],
    bits: usize,
}

/// The samples of one frame: of whole bytes, the lowest first, or of one bit, with the first of a byte lowest.
pub(super) struct Samples<'a> {
    pub bytes: &'a [u8],
    bits: usize,
    /// Frames of bits follow each other without padding, so one may start within a byte.
    first_bit: usize,
}

impl Pixels {
    pub fn new(header: &Item, parser: Parser, size: [u32; 2]) -> Result<Self> {
        let bits = header.short(tags::BITS)?.into();
        if ![1, 8, 16, 32].contains(&bits) {
            return Err(invalid(tags::BITS));
        }
        Ok(Self { parser, syntax: header.code(tags::TRANSFER_SYNTAX).into(), size, bits })
    }

    fn cells(&self) -> usize {
        self.size[0] as usize * self.size[1] as usize
    }

    /// The section of each of so many frames, whose values are `label_of` its samples.
    pub fn sections(self, count: usize, limits: Limits, label_of: impl Fn(u16) -> i64) -> Result<Vec<Tree>> {
        if self.bits > u16::BITS as usize {
            return Err(invalid(tags::BITS));
        }
        let size = self.size;
        let cells = limits.cells_of(&[size[0], size[1]])? as usize;
        let mut sections = Vec::new();
        let mut held = 0;
        let mut starts = Vec::new();
        self.for_each_frame(count, &mut |samples| {
            let section = samples.section(size, cells, &mut starts, &label_of, limits)?;
            held += section.len();
            sections.push(section);
            limits.check_vertices(held)
        })?;
        Ok(sections)
    }

    pub fn for_each_frame(
        mut self,
        count: usize,
        add: &mut dyn FnMut(Samples<'_>) -> Result<()>,
    ) -> Result<()> {
        match self.parser.pixel_data {
            None => return Err(malformed("it has no PixelData")),
            Some(PixelData::Plain { length, is_swapped }) => {
                self.read_plain(count, length.into(), is_swapped, add)?
            }
            Some(PixelData::Fragments) => self.read_fragments(count, add)?,
        }
        // A file that is deflated as a whole has its damage found only at its end.
        self.parser.rest().drain().map(drop)
    }

    fn read_plain(
        &mut self,
        count: usize,
        length: u64,
        is_swapped: bool,
        add: &mut dyn FnMut(Samples<'_>) -> Result<()>,
    ) -> Result<()> {
        let frame_bits = self.cells() * self.bits;
        let needed = (frame_bits as u128 * count as u128).div_ceil(8);
        let misfit = || malformed("its PixelData does not have the length of its frames");
        let spare = u128::from(length).checked_sub(needed).ok_or_else(misfit)? as u64;
        let padded = frame_bits.div_ceil(8) as u128 * count as u128;
        if spare > 1 && padded > needed && u128::from(length).div_ceil(2) == padded.div_ceil(2) {
            return Err(unsupported("SEG whose frames of bits are each padded to a byte", "save it again"));
        }
        let mut bytes = Vec::new();
        let mut first_bit = 0;
        for _ in 0..count {
            let kept = bytes.len();
            let wanted = (first_bit + frame_bits).div_ceil(8).saturating_sub(kept);
            let wanted = if is_swapped { wanted.next_multiple_of(2) } else { wanted };
            self.parser.rest().append_exactly(wanted as u64, &mut bytes)?;
            if is_swapped {
                bytes[kept..].chunks_exact_mut((self.bits / 8).max(2)).for_each(<[u8]>::reverse);
            }
            add(Samples { bytes: &bytes, bits: self.bits, first_bit })?;
            bytes.drain(..(first_bit + frame_bits) / 8);
            first_bit = (first_bit + frame_bits) % 8;
        }
        // Spare bytes that would fill a frame, and are not blank, are one that the header does not tell of.
        if spare > 1 && spare >= (frame_bits / 8) as u64 {
            let mut rest = self.parser.rest().take(spare).bytes();
            if rest.find(|byte| !matches!(byte, Ok(0))).transpose()?.is_some() {
                return Err(misfit());
            }
        }
        Ok(())
    }

    fn read_fragments(&mut self, count: usize, add: &mut dyn FnMut(Samples<'_>) -> Result<()>) -> Result<()> {
        let codec = Codec::of(&self.syntax)?;
        let miscounted = || malformed("its PixelData does not have one fragment for each frame");
        let _table = self.parser.fragment()?.ok_or_else(miscounted)?;
        for _ in 0..count {
            let stored = self.parser.fragment()?.ok_or_else(miscounted)?;
            // A byte of padding is allowed, and one more shows that a frame is too long.
            let most = self.cells() * self.bits.div_ceil(8) + 2;
            let bytes = match codec {
                Codec::Plain => stored,
                Codec::Rle => from_rle(&stored, self.bits.div_ceil(8), self.cells())?,
                Codec::Deflate => {
                    let mut bytes = Vec::new();
                    DeflateDecoder::new(&stored[..])
                        .take(most as u64)
                        .read_to_end(&mut bytes)
                        .map_err(malformed)?;
                    bytes
                }
            };
            // Some writers give each bit a byte of its own before they compress it.
            let fits = |bits: &usize| {
                let needed = (self.cells() * bits).div_ceil(8);
                (needed..=needed + 1).contains(&bytes.len())
            };
            let bits = [self.bits, self.bits.max(8)].into_iter().find(fits);
            let bits = bits
                .ok_or_else(|| malformed("a frame does not have the size that its Rows and Columns say"))?;
            add(Samples { bytes: &bytes, bits, first_bit: 0 })?;
        }
        self.parser.fragment()?.map_or(Ok(()), |_| Err(miscounted()))
    }
}

/// An RLE frame has a part in PackBits for each byte of a sample, the highest first.
fn from_rle(stored: &[u8], sample_bytes: usize, cells: usize) -> Result<Vec<u8>> {
    let damaged = || malformed("a frame's RLE header is not valid");
    let words = stored.as_chunks().0.first_chunk::<RLE_HEADER_WORDS>().ok_or(Error::Truncated)?;
    let [count, starts @ ..] = words.map(|word| u32::from_le_bytes(word) as usize);
    if count != sample_bytes {
        return Err(damaged());
    }
    let mut parts = Vec::new();
    for (part, &start) in starts[..count].iter().enumerate().rev() {
        let end = if part + 1 == count { stored.len() } else { starts[part + 1] };
        parts.push(unpack_bits(stored.get(start..end).ok_or_else(damaged)?, cells));
    }
    if let [only] = &mut parts[..] {
        return Ok(std::mem::take(only));
    }
    let whole = parts.iter().map(Vec::len).fold(cells, usize::min);
    Ok((0..whole).flat_map(|cell| parts.iter().map(move |part| part[cell])).collect())
}

impl Samples<'_> {
    fn at(&self, cell: usize) -> u16 {
        match self.bits {
            1 => (self.bytes[(self.first_bit + cell) / 8] >> ((self.first_bit + cell) % 8) & 1).into(),
            8 => self.bytes[cell].into(),
            _ => u16::from_le_bytes([self.bytes[2 * cell], self.bytes[2 * cell + 1]]),
        }
    }

    /// `starts` is only room to work in.
    fn section(
        &self,
        size: [u32; 2],
        cells: usize,
        starts: &mut Vec<u32>,
        label_of: impl Fn(u16) -> i64,
        limits: Limits,
    ) -> Result<Tree> {
        starts.clear();
        match self.bits {
            1 => find_bit_changes(self.bytes, self.first_bit, cells, starts),
            bits => find_changes(&self.bytes[..cells * bits / 8], bits / 8, starts),
        }
        let mut assembler = Assembler::new(&[size[0], size[1], 1], limits);
        let mut start = 0;
        for end in starts.iter().map(|&end| end as usize).chain([cells]) {
            assembler.run(label_of(self.at(start)), end as u64)?;
            start = end;
        }
        let layer = assembler.pop().expect("the runs fill the frame");
        Ok(std::sync::Arc::unwrap_or_clone(layer.section))
    }
}

/// Lists each of `count` bits, from the `first` on, that differs from the one before it.
fn find_bit_changes(bytes: &[u8], first: usize, count: usize, found: &mut Vec<u32>) {
    let (words, tail) = bytes.as_chunks::<8>();
    let mut last = [0; 8];
    last[..tail.len()].copy_from_slice(tail);
    let mut before = 0;
    for (index, word) in words.iter().chain([&last]).enumerate() {
        let word = u64::from_le_bytes(*word);
        let changes = word ^ (word << 1 | before);
        before = word >> 63;
        if changes != 0 {
            let places = crate::field::tree::crowded::ones(changes).map(|bit| 64 * index + bit);
            found.extend(
                places
                    .filter(|place| (first + 1..first + count).contains(place))
                    .map(|place| (place - first) as u32),
            );
        }
    }
}
