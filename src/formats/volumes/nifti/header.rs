//! The bytes of a header, with one name for each field of either version and byte order.

use super::malformed;
use crate::Result;

#[derive(Clone, Copy)]
enum Kind {
    U8,
    I16,
    I32,
    I64,
    F32,
    F64,
}

use Kind::{F32, F64, I16, I32, I64, U8};

/// The offset and kind of a field in each version, and how many numbers it has.
#[derive(Clone, Copy)]
pub(super) struct Field([(usize, Kind); 2], usize);

pub(super) const DIM_INFO: Field = Field([(39, U8), (524, U8)], 1);
pub(super) const DIM: Field = Field([(40, I16), (16, I64)], 8);
pub(super) const INTENT_PARAMETERS: Field = Field([(56, F32), (80, F64)], 3);
pub(super) const INTENT_CODE: Field = Field([(68, I16), (504, I32)], 1);
pub(super) const DATATYPE: Field = Field([(70, I16), (12, I16)], 1);
pub(super) const BITPIX: Field = Field([(72, I16), (14, I16)], 1);
pub(super) const SLICE_START: Field = Field([(74, I16), (224, I64)], 1);
pub(super) const PIXDIM: Field = Field([(76, F32), (104, F64)], 8);
pub(super) const VOX_OFFSET: Field = Field([(108, F32), (168, I64)], 1);
/// `scl_slope` and `scl_inter`.
pub(super) const SCALING: Field = Field([(112, F32), (176, F64)], 2);
pub(super) const SLICE_END: Field = Field([(120, I16), (232, I64)], 1);
pub(super) const SLICE_CODE: Field = Field([(122, U8), (496, I32)], 1);
pub(super) const UNITS: Field = Field([(123, U8), (500, I32)], 1);
/// `cal_max` and `cal_min`.
pub(super) const DISPLAY_RANGE: Field = Field([(124, F32), (192, F64)], 2);
const SLICE_DURATION: Field = Field([(132, F32), (208, F64)], 1);
pub(super) const TIME_OFFSET: Field = Field([(136, F32), (216, F64)], 1);
/// `glmax` and `glmin`, which version 2 dropped; there this is unused space.
pub(super) const DATA_RANGE: Field = Field([(140, I32), (528, I32)], 2);
const DESCRIP: Field = Field([(148, U8), (240, U8)], 80);
pub(super) const AUX_FILE: Field = Field([(228, U8), (320, U8)], 24);
pub(super) const QFORM_CODE: Field = Field([(252, I16), (344, I32)], 1);
pub(super) const SFORM_CODE: Field = Field([(254, I16), (348, I32)], 1);
/// `quatern_b`, `quatern_c` and `quatern_d`, then the three `qoffset`.
pub(super) const QFORM: Field = Field([(256, F32), (352, F64)], 6);
/// The three `srow`.
pub(super) const SFORM: Field = Field([(280, F32), (400, F64)], 12);
pub(super) const INTENT_NAME: Field = Field([(328, U8), (508, U8)], 16);

/// The fields that Analyze has too. SPM keeps its scale factor where NIfTI has the slope.
const ANALYZE_FIELDS: [Field; 9] =
    [DIM, DATATYPE, BITPIX, PIXDIM, VOX_OFFSET, SCALING, DISPLAY_RANGE, DESCRIP, AUX_FILE];
const NIFTI_FIELDS: [Field; 14] = [
    DIM_INFO,
    INTENT_PARAMETERS,
    INTENT_CODE,
    INTENT_NAME,
    SLICE_START,
    SLICE_END,
    SLICE_CODE,
    UNITS,
    SLICE_DURATION,
    TIME_OFFSET,
    QFORM_CODE,
    SFORM_CODE,
    QFORM,
    SFORM,
];

const SIZES: [usize; 2] = [348, 540];
/// The offset and the bytes of the magic of a single file. A pair has `i` for `+`.
const MAGIC: [(usize, &[u8]); 2] = [(344, b"n+1\0"), (4, b"n+2\0\r\n\x1a\n")];

pub(super) struct Extension {
    pub code: i32,
    pub content: Vec<u8>,
}

pub(super) struct Header {
    bytes: Vec<u8>,
    pub big_endian: bool,
    pub extensions: Vec<Extension>,
}

impl Header {
    /// The size of the header that starts so, and whether it is big-endian.
    pub fn size_and_order(head: &[u8]) -> Option<(usize, bool)> {
        let size = *head.first_chunk()?;
        let readings =
            [(u32::from_le_bytes(size) as usize, false), (u32::from_be_bytes(size) as usize, true)];
        readings.into_iter().find(|(size, _)| SIZES.contains(size))
    }

    /// A header of the first version for one file, with cells of size 1 and nothing else set.
    pub fn new() -> Self {
        Self::blank(0, false).with(PIXDIM, &[1.0; 8])
    }

    fn blank(version: usize, big_endian: bool) -> Self {
        let mut header = Self { bytes: vec![0; SIZES[version]], big_endian, extensions: Vec::new() };
        let size = header.ordered((SIZES[version] as u32).to_le_bytes());
        header.bytes[..4].copy_from_slice(&size);
        header.mark_single();
        header
    }

    /// Reads a header, and whatever extensions follow it in these bytes. Analyze becomes NIfTI-1.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let (size, big_endian) =
            Self::size_and_order(bytes).ok_or_else(|| malformed("the header's size is wrong"))?;
        let (bytes, rest) = bytes.split_at_checked(size).ok_or(crate::Error::Truncated)?;
        let mut header = Self { bytes: bytes.to_vec(), big_endian, extensions: Vec::new() };
        let (offset, magic) = MAGIC[header.version()];
        let found = &bytes[offset..][..magic.len()];
        if found[0] == b'n' && b"+i".contains(&found[1]) && found[2..4] == magic[2..4] {
            header.parse_extensions(rest);
        } else if header.version() == 0 {
            header = header.copied_to(0, &ANALYZE_FIELDS);
            header.bytes[offset + 1] = b'i';
        } else {
            return Err(malformed("its magic number is wrong"));
        }
        Ok(header)
    }

    /// Takes the extensions from the bytes that follow the header. What is no extension there is padding.
    pub fn parse_extensions(&mut self, bytes: &[u8]) {
        let [1..=u8::MAX, _, _, _, rest @ ..] = bytes else { return };
        let mut rest = rest;
        while let ([size, code, ..], _) = rest.as_chunks() {
            let [size, code] = [size, code].map(|number| i32::from_le_bytes(self.ordered(*number)));
            let Some(content) = usize::try_from(size).ok().and_then(|size| rest.get(8..size)) else { return };
            self.extensions.push(Extension { code, content: content.to_vec() });
            rest = &rest[size as usize..];
        }
    }

    /// The header and its extensions, as they start a file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = self.bytes.clone();
        bytes.extend([u8::from(!self.extensions.is_empty()), 0, 0, 0]);
        for Extension { code, content } in &self.extensions {
            let size = (content.len() + 8).next_multiple_of(16);
            let end = bytes.len() + size;
            bytes.extend(
                [size as i32, *code].into_iter().flat_map(|number| self.ordered(number.to_le_bytes())),
            );
            bytes.extend_from_slice(content);
            bytes.resize(end, 0);
        }
        bytes
    }

    pub fn size(&self) -> usize {
        self.bytes.len()
    }

    /// 0 for NIfTI-1, and 1 for NIfTI-2.
    fn version(&self) -> usize {
        usize::from(self.size() == SIZES[1])
    }

    pub fn is_pair(&self) -> bool {
        self.bytes[MAGIC[self.version()].0 + 1] == b'i'
    }

    pub fn mark_single(&mut self) {
        let (offset, magic) = MAGIC[self.version()];
        self.bytes[offset..][..magic.len()].copy_from_slice(magic);
    }

    pub fn into_second_version(self) -> Self {
        let mut header = self.copied_to(1, &[ANALYZE_FIELDS.as_slice(), &NIFTI_FIELDS].concat());
        header.extensions = self.extensions;
        header
    }

    fn copied_to(&self, version: usize, fields: &[Field]) -> Self {
        fields
            .iter()
            .fold(Self::blank(version, self.big_endian), |copy, &field| copy.with(field, &self.all(field)))
    }

    /// Between the header's byte order and little-endian.
    fn ordered<const N: usize>(&self, mut bytes: [u8; N]) -> [u8; N] {
        if self.big_endian {
            bytes.reverse();
        }
        bytes
    }

    fn load<const N: usize>(&self, offset: usize, index: usize) -> [u8; N] {
        self.ordered(self.bytes[offset..].as_chunks().0[index])
    }

    fn store<const N: usize>(&mut self, offset: usize, index: usize, bytes: [u8; N]) {
        self.bytes[offset..].as_chunks_mut().0[index] = self.ordered(bytes);
    }

    pub fn all(&self, field: Field) -> Vec<f64> {
        let (offset, kind) = field.0[self.version()];
        let number = |index| match kind {
            U8 => u8::from_le_bytes(self.load(offset, index)).into(),
            I16 => i16::from_le_bytes(self.load(offset, index)).into(),
            I32 => i32::from_le_bytes(self.load(offset, index)).into(),
            I64 => i64::from_le_bytes(self.load(offset, index)) as f64,
            F32 => f32::from_le_bytes(self.load(offset, index)).into(),
            F64 => f64::from_le_bytes(self.load(offset, index)),
        };
        (0..field.1).map(number).collect()
    }

    pub fn get(&self, field: Field) -> f64 {
        self.all(field)[0]
    }

    /// Sets a field. Numbers that are left out become 0.
    pub fn set(&mut self, field: Field, numbers: &[f64]) {
        let (offset, kind) = field.0[self.version()];
        for index in 0..field.1 {
            let number = numbers.get(index).copied().unwrap_or(0.0);
            match kind {
                U8 => self.store(offset, index, [number as u8]),
                I16 => self.store(offset, index, (number as i16).to_le_bytes()),
                I32 => self.store(offset, index, (number as i32).to_le_bytes()),
                I64 => self.store(offset, index, (number as i64).to_le_bytes()),
                F32 => self.store(offset, index, (number as f32).to_le_bytes()),
                F64 => self.store(offset, index, number.to_le_bytes()),
            }
        }
    }

    fn with(mut self, field: Field, numbers: &[f64]) -> Self {
        self.set(field, numbers);
        self
    }

    /// Whether these bytes are an Analyze header in which SPM has put the index of the world's origin.
    pub fn has_spm_origin(bytes: &[u8]) -> bool {
        const ORIGINATOR: std::ops::Range<usize> = 253..259;
        let is_analyze = bytes.len() == SIZES[0] && bytes[MAGIC[0].0] != b'n';
        is_analyze && bytes[ORIGINATOR].iter().any(|&byte| byte != 0)
    }
}
