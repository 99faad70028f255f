//! From bytes to elements (DICOM part 5, section 7), in any transfer syntax.
//!
//! Memory grows with the bytes that come, never with a length that is declared.

use std::io::{self, Read};

use flate2::bufread::DeflateDecoder;

use super::item::{Item, Value};
use super::malformed;
use super::tags::{self, Form, Tag};
use crate::formats::common::stream::{Inflated, Stream};
use crate::{Limits, Result};

const PREAMBLE_BYTES: usize = 128;
/// The signature, and the group of the elements that follow it.
const SIGNATURE: &[u8] = b"DICM";
const META_GROUP: &[u8] = &[2, 0];

/// The number of Modality in group 8. Every image has it, so none starts with a later element.
const LAST_OPENER: u8 = 0x60;

const ITEM: u32 = 0xfffe_e000;
const ITEM_END: u32 = 0xfffe_e00d;
const SEQUENCE_END: u32 = 0xfffe_e0dd;
const PIXEL_DATA: u32 = 0x7fe0_0010;
const UNDEFINED_LENGTH: u32 = u32::MAX;
/// Real files nest less than a dozen sequences. This bounds the stack.
const DEEPEST: usize = 64;

const BIG_ENDIAN: &str = "1.2.840.10008.1.2.2";
const DEFLATED: &str = "1.2.840.10008.1.2.1.99";
/// The value representations whose length has 32 bits.
const LONG_TYPES: [&[u8; 2]; 13] =
    [b"OB", b"OD", b"OF", b"OL", b"OV", b"OW", b"SQ", b"SV", b"UC", b"UN", b"UR", b"UT", b"UV"];

/// Older systems write no preamble. Such a file starts with one of the first elements of group 2 or 8, which are
/// short; or with the length of the commands that it was received with.
pub(crate) fn recognises(head: &[u8]) -> bool {
    signature_end(head).is_some()
        || is_bare_big_endian(head)
        || matches!(
            head,
            [2 | 8, 0, ..=LAST_OPENER, 0, b'A'..=b'Z', b'A'..=b'Z', _, 0, ..]
                | [2 | 8, 0, ..=LAST_OPENER, 0, _, 0, 0, 0, ..]
                | [0, 0, 0, 0, 4, 0, 0, 0, _, _, 0, 0, 0, 0, 1..=3, 0, ..]
        )
}

fn is_bare_big_endian(head: &[u8]) -> bool {
    matches!(head, [0, 8, 0, ..=LAST_OPENER, b'A'..=b'Z', b'A'..=b'Z', 0, ..])
}

/// Some writers leave out the preamble before the signature, or the group of metadata after it.
fn signature_end(head: &[u8]) -> Option<usize> {
    let is_at = |&start: &usize| {
        matches!(head.get(start..).and_then(|rest| rest.strip_prefix(SIGNATURE)), Some([2 | 8, 0, ..]))
    };
    [PREAMBLE_BYTES, 0].into_iter().find(is_at).map(|start| start + SIGNATURE.len())
}

#[derive(Clone, Copy)]
struct Syntax {
    /// Each element states its type.
    is_explicit: bool,
    is_big_endian: bool,
}

const IMPLICIT: Syntax = Syntax { is_explicit: false, is_big_endian: false };

/// What stands before a value.
struct Head {
    code: u32,
    /// Blank where the syntax is implicit.
    type_name: [u8; 2],
    length: Option<u32>,
}

/// How the pixels follow the header.
#[derive(Clone, Copy)]
pub(super) enum PixelData {
    /// So many bytes, which may be swapped in pairs.
    Plain {
        length: u32,
        is_swapped: bool,
    },
    Fragments,
}

pub(super) struct Parser {
    stream: Stream,
    syntax: Syntax,
    limits: Limits,
    position: u64,
    /// About how many bytes of memory the elements take.
    held: usize,
    meta: Item,
    /// Tells of further elements that are kept.
    further: fn(u32) -> Option<Tag>,
    /// Known once the header has been read.
    pub pixel_data: Option<PixelData>,
}

impl Parser {
    /// Reads as far as it takes to know the transfer syntax.
    pub fn new(mut stream: Stream, limits: Limits) -> Result<Self> {
        if let Some(end) = signature_end(stream.peek(PREAMBLE_BYTES + SIGNATURE.len() + META_GROUP.len())?) {
            stream.skip(end as u64)?;
        }
        let mut parser = Self {
            stream,
            syntax: IMPLICIT,
            limits,
            position: 0,
            held: 0,
            meta: Item::default(),
            further: |_| None,
            pixel_data: None,
        };
        parser.meta = parser.read_meta()?;
        if parser.meta.code(tags::TRANSFER_SYNTAX) == DEFLATED {
            parser.stream = Stream::new(Inflated::new(DeflateDecoder::new(parser.stream), "DICOM"), None);
        }
        parser.syntax = parser.sniff()?;
        parser.syntax.is_big_endian = parser.meta.code(tags::TRANSFER_SYNTAX) == BIG_ENDIAN
            || is_bare_big_endian(parser.stream.peek(8)?);
        Ok(parser)
    }

    pub fn also_keeping(self, further: fn(u32) -> Option<Tag>) -> Self {
        Self { further, ..self }
    }

    /// Files state the wrong syntax often enough, so the first element decides whether it is explicit.
    fn sniff(&mut self) -> Result<Syntax> {
        Ok(Syntax { is_explicit: matches!(self.stream.peek(6)?, [.., b'A'..=b'Z', b'A'..=b'Z']), ..IMPLICIT })
    }

    fn read_meta(&mut self) -> Result<Item> {
        /// The bytes of the element that has the length of the others.
        const FIRST_ELEMENT: u64 = 12;
        let syntax = self.sniff()?;
        let mut meta = Item::default();
        // Deflated bytes may look like one more element.
        let is_over = |meta: &Item, position: u64| {
            let end =
                meta.long(tags::META_LENGTH).map_or(u64::MAX, |length| FIRST_ELEMENT + u64::from(length));
            meta.code(tags::TRANSFER_SYNTAX) == DEFLATED && position >= end
        };
        while self.stream.peek(2)? == META_GROUP && !is_over(&meta, self.position) {
            let head = self.head(syntax)?;
            self.element(&head, syntax, Some(&mut meta), 0)?;
        }
        Ok(meta)
    }

    /// The elements before the pixels, or all if there are none.
    pub fn header(&mut self) -> Result<Item> {
        let mut header = std::mem::take(&mut self.meta);
        while !self.stream.peek(1)?.is_empty() {
            let head = self.head(self.syntax)?;
            if head.code == PIXEL_DATA {
                let is_swapped = self.syntax.is_big_endian && &head.type_name == b"OW";
                self.pixel_data = Some(
                    head.length
                        .map_or(PixelData::Fragments, |length| PixelData::Plain { length, is_swapped }),
                );
                break;
            }
            self.element(&head, self.syntax, Some(&mut header), 0)?;
        }
        Ok(header)
    }

    /// The next fragment of pixels that are compressed. The first is a table of the others.
    pub fn fragment(&mut self) -> Result<Option<Vec<u8>>> {
        match self.head(self.syntax)? {
            Head { code: SEQUENCE_END, .. } => Ok(None),
            Head { code: ITEM, length: Some(length), .. } => self.stream.exactly(length.into()).map(Some),
            _ => Err(malformed("its PixelData is not a list of fragments")),
        }
    }

    /// What follows the header.
    pub fn rest(&mut self) -> &mut Stream {
        &mut self.stream
    }

    fn take<const COUNT: usize>(&mut self, syntax: Syntax) -> io::Result<[u8; COUNT]> {
        let mut bytes = [0; COUNT];
        self.stream.read_exact(&mut bytes)?;
        self.position += COUNT as u64;
        if syntax.is_big_endian {
            bytes.reverse();
        }
        Ok(bytes)
    }

    fn head(&mut self, syntax: Syntax) -> Result<Head> {
        let group = u16::from_le_bytes(self.take(syntax)?);
        let code = u32::from(group) << 16 | u32::from(u16::from_le_bytes(self.take(syntax)?));
        let mut type_name = *b"  ";
        if syntax.is_explicit && code >> 16 != ITEM >> 16 {
            type_name = self.take(IMPLICIT)?;
            if !type_name.iter().all(u8::is_ascii_uppercase) {
                return Err(malformed("an element has no valid type"));
            }
            let short = u16::from_le_bytes(self.take(syntax)?);
            if !LONG_TYPES.contains(&&type_name) {
                return Ok(Head { code, type_name, length: Some(short.into()) });
            }
        }
        let length = u32::from_le_bytes(self.take(syntax)?);
        Ok(Head { code, type_name, length: (length != UNDEFINED_LENGTH).then_some(length) })
    }

    /// Adds an element to an item, if there is one and the element is wanted.
    fn element(&mut self, head: &Head, syntax: Syntax, item: Option<&mut Item>, depth: usize) -> Result<()> {
        // A value of unknown type is as its first writer left it, in the implicit syntax.
        let syntax = if &head.type_name == b"UN" { IMPLICIT } else { syntax };
        let Some((tag, item)) = tags::find(head.code).or_else(|| (self.further)(head.code)).zip(item) else {
            return match head.length {
                Some(length) => self.skip(length),
                None => self.sequence(head, syntax, false, depth).map(drop),
            };
        };
        let value = match (tag.form, head.length) {
            (Form::Wrapper, _) => {
                let inner = self.sequence(head, syntax, true, depth)?.into_iter().next();
                item.elements.extend(inner.into_iter().flat_map(|inner| inner.elements));
                return Ok(());
            }
            (Form::List, _) => Value::Items(self.sequence(head, syntax, true, depth)?.into()),
            (_, None) => return Err(malformed(format!("its {} has no length", tag.keyword))),
            (_, Some(0)) => return Ok(()),
            (form, Some(length)) => {
                let mut bytes = self.stream.exactly_within(length.into(), self.limits)?;
                self.position += u64::from(length);
                self.hold(bytes.len())?;
                if form == Form::Binary && syntax.is_big_endian {
                    swap_pairs(&mut bytes);
                }
                Value::Bytes(bytes.into())
            }
        };
        item.elements.push((head.code, value));
        Ok(())
    }

    /// The items of a sequence, if they are to be kept.
    fn sequence(&mut self, head: &Head, syntax: Syntax, is_kept: bool, depth: usize) -> Result<Vec<Item>> {
        if depth == DEEPEST {
            return Err(malformed("its sequences nest without end"));
        }
        let mut items = Vec::new();
        let end = self.end_of(head);
        while let Some(head) = self.next_within(end, SEQUENCE_END, syntax)? {
            match (head.code, head.length) {
                (ITEM, Some(length)) if !is_kept => self.skip(length)?,
                (ITEM, _) => items.extend(self.item(&head, syntax, is_kept, depth + 1)?),
                _ => return Err(malformed("a sequence holds something that is no item")),
            }
        }
        Ok(items)
    }

    fn item(&mut self, head: &Head, syntax: Syntax, is_kept: bool, depth: usize) -> Result<Option<Item>> {
        let mut item = is_kept.then(Item::default);
        let end = self.end_of(head);
        while let Some(head) = self.next_within(end, ITEM_END, syntax)? {
            self.element(&head, syntax, item.as_mut(), depth)?;
        }
        if is_kept {
            self.hold(0)?;
        }
        Ok(item)
    }

    fn end_of(&self, head: &Head) -> Option<u64> {
        head.length.map(|length| self.position + u64::from(length))
    }

    /// The next head in something that ends at a position, or else with a mark.
    fn next_within(&mut self, end: Option<u64>, mark: u32, syntax: Syntax) -> Result<Option<Head>> {
        match end {
            Some(end) if self.position > end => Err(malformed("an element passes the end of its item")),
            Some(end) if self.position == end => Ok(None),
            _ => Ok(Some(self.head(syntax)?).filter(|head| head.code != mark)),
        }
    }

    fn skip(&mut self, length: u32) -> Result<()> {
        self.position += u64::from(length);
        self.stream.skip(length.into())
    }

    /// Counts one more value or item against the limits, as any file that is held is counted.
    fn hold(&mut self, bytes: usize) -> Result<()> {
        self.held += bytes + size_of::<(u32, Value)>();
        self.limits.check_bytes(self.held)
    }
}

fn swap_pairs(bytes: &mut [u8]) {
    bytes.as_chunks_mut::<2>().0.iter_mut().for_each(|pair| pair.reverse());
}
