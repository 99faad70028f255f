//! The metadata of an array, in either version.

use std::path::PathBuf;

use serde_json::Value;

use super::codecs::Codec;
use super::store::Node;
use super::{Version, invalid, malformed, unsupported};
use crate::field::SampleType;
use crate::{Error, Frame, Result};

pub(super) struct Array {
    pub folder: PathBuf,
    pub shape: Vec<u32>,
    /// The cells of one file.
    pub chunk: Vec<u32>,
    pub keys: Keys,
    /// What its axes are called, as far as it says.
    pub names: Vec<String>,
    /// An array whose cells cannot be read still has a grid.
    pub storage: Result<Storage>,
}

/// How a chunk's index makes the name of its file.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Keys {
    /// The name starts with `c`.
    pub has_prefix: bool,
    pub separator: char,
}

impl Keys {
    pub fn of(self, index: &[u32]) -> String {
        let parts =
            self.has_prefix.then(|| "c".into()).into_iter().chain(index.iter().rev().map(u32::to_string));
        parts.collect::<Vec<_>>().join(&self.separator.to_string())
    }
}

#[derive(Clone)]
pub(super) struct Storage {
    pub sample: SampleType,
    pub is_boolean: bool,
    /// The bytes of a cell that no chunk has, with the first one lowest.
    pub fill: u64,
    /// The cells of a block: a chunk, or one of the chunks of a shard.
    pub block: Vec<u32>,
    pub layout: Layout,
    pub shard: Option<Shard>,
}

/// How cells become bytes.
#[derive(Clone)]
pub(super) struct Layout {
    /// The axes in the order in which they are stored, the fastest first.
    pub order: Vec<usize>,
    pub is_big_endian: bool,
    /// In the order in which they were applied.
    pub codecs: Vec<Codec>,
}

/// A file of several blocks, with an index of where each lies.
#[derive(Clone)]
pub(super) struct Shard {
    pub index: Layout,
    pub is_index_first: bool,
    /// What was applied to the whole file.
    pub codecs: Vec<Codec>,
}

impl Array {
    pub fn of(node: &Node) -> Result<Self> {
        let metadata = node.array.as_ref().ok_or_else(|| malformed("an array that it lists is not there"))?;
        let shape = sides(&metadata["shape"], "shape")?;
        let (chunk, keys, names) = match node.version {
            Version::Two => {
                let keys =
                    Keys { has_prefix: false, separator: separator(&metadata["dimension_separator"], '.')? };
                (sides(&metadata["chunks"], "chunks")?, keys, &node.attributes["_ARRAY_DIMENSIONS"])
            }
            Version::Three => {
                let grid = match named(&metadata["chunk_grid"]) {
                    ("regular", grid) => grid,
                    (name, _) => return Err(unsupported("chunk grid", name)),
                };
                let keys = match named(&metadata["chunk_key_encoding"]) {
                    ("default", keys) => {
                        Keys { has_prefix: true, separator: separator(&keys["separator"], '/')? }
                    }
                    ("v2", keys) => {
                        Keys { has_prefix: false, separator: separator(&keys["separator"], '.')? }
                    }
                    (name, _) => return Err(unsupported("key encoding", name)),
                };
                (sides(&grid["chunk_shape"], "chunk_shape")?, keys, &metadata["dimension_names"])
            }
        };
        if chunk.len() != shape.len() {
            return Err(malformed("its shape and its chunks differ in their number of axes"));
        }
        let name = |axis: usize| names[shape.len() - 1 - axis].as_str().unwrap_or_default().to_owned();
        let storage = match node.version {
            Version::Two => Storage::of_second(metadata, &chunk),
            Version::Three => Storage::of_third(metadata, &chunk),
        };
        Ok(Self {
            folder: node.folder.clone(),
            names: (0..shape.len()).map(name).collect(),
            shape,
            chunk,
            keys,
            storage,
        })
    }
}

impl Storage {
    fn of_second(metadata: &Value, chunk: &[u32]) -> Result<Self> {
        let code = metadata["dtype"].as_str().unwrap_or("structure");
        let name = match code.trim_start_matches(['<', '>', '|']) {
            "b1" => Some(BOOLEAN.into()),
            bare => SampleType::of_whole_bytes()
                .into_iter()
                .find(|sample| sample.numpy_code() == bare)
                .map(type_name),
        };
        let mut order: Vec<usize> = (0..chunk.len()).collect();
        match metadata["order"].as_str() {
            Some("C") => {}
            Some("F") => order.reverse(),
            _ => return Err(invalid("order")),
        }
        let steps =
            list(&metadata["filters"]).iter().chain([&metadata["compressor"]]).filter(|step| !step.is_null());
        let codecs = steps
            .map(|step| Codec::named(step["id"].as_str().unwrap_or_default(), step))
            .collect::<Result<_>>()?;
        let layout = Layout { order, is_big_endian: code.starts_with('>'), codecs };
        Self::new(name.as_deref().unwrap_or(code), &metadata["fill_value"], chunk.into(), layout, None)
    }

    fn of_third(metadata: &Value, chunk: &[u32]) -> Result<Self> {
        if let Some(transformer) = list(&metadata["storage_transformers"]).first() {
            return Err(unsupported("storage transformer", named(transformer).0));
        }
        let name = named(&metadata["data_type"]).0;
        let (outer, shard) = Layout::of(&metadata["codecs"], (0..chunk.len()).collect())?;
        let Some(shard) = shard else {
            return Self::new(name, &metadata["fill_value"], chunk.into(), outer, None);
        };

        // All that a shard says is of the axes as they come to it, after any transposition.
        let stated = sides(&shard["chunk_shape"], "chunk_shape")?;
        let block: Option<Vec<u32>> =
            crate::ops::inverse_order(&outer.order).iter().map(|&place| stated.get(place).copied()).collect();
        let divides = |block: &Vec<u32>| chunk.iter().zip(block).all(|(side, part)| side % part == 0);
        let block = block
            .filter(|block| stated.len() == chunk.len() && divides(block))
            .ok_or_else(|| invalid("chunk_shape"))?;
        let (layout, None) = Layout::of(&shard["codecs"], outer.order.clone())? else {
            return Err(unsupported("codec", "shards within shards"));
        };
        let index = match Layout::of(&shard["index_codecs"], Vec::new())? {
            (index, None) if index.codecs.iter().all(|&codec| codec == Codec::Crc32c) => {
                Layout { order: outer.order, ..index }
            }
            _ => return Err(invalid("index_codecs")),
        };
        let shard = Shard { index, is_index_first: shard["index_location"] == "start", codecs: outer.codecs };
        Self::new(name, &metadata["fill_value"], block, layout, Some(shard))
    }

    fn new(name: &str, fill: &Value, block: Vec<u32>, layout: Layout, shard: Option<Shard>) -> Result<Self> {
        let is_boolean = name == BOOLEAN;
        let known = SampleType::of_whole_bytes().into_iter().find(|&sample| type_name(sample) == name);
        let sample = known.or(is_boolean.then_some(SampleType::U8));
        let sample = sample.ok_or_else(|| {
            Error::Unsupported(format!("Zarr of the type {name:.40?} is not read; save it as integers"))
        })?;
        let fill = bits_of(fill, sample).ok_or_else(|| invalid("fill_value"))?;
        let unused = 64 - sample.bits();
        let fill = if layout.is_big_endian { fill.swap_bytes() >> unused } else { fill << unused >> unused };
        Ok(Self { sample, is_boolean, fill, block, layout, shard })
    }
}

impl Layout {
    /// The layout that a list of codecs makes of axes in this order, and the settings of the shard if it has
    /// one.
    fn of(steps: &Value, mut order: Vec<usize>) -> Result<(Self, Option<&Value>)> {
        let mut steps = list(steps).iter().map(named);
        let (is_big_endian, shard) = loop {
            match steps.next().ok_or_else(|| invalid("codecs"))? {
                ("transpose", settings) => {
                    order = transposed(&order, &settings["order"]).ok_or_else(|| invalid("order"))?
                }
                ("bytes", settings) => break (settings["endian"] == "big", None),
                ("sharding_indexed", settings) => break (false, Some(settings)),
                (name, _) => return Err(unsupported("codec", name)),
            }
        };
        let codecs =
            steps.map(|(name, settings)| Codec::named(name.trim_start_matches("numcodecs."), settings));
        Ok((Self { order, is_big_endian, codecs: codecs.collect::<Result<_>>()? }, shard))
    }
}

/// The order after a transposition, which lists the old place of each axis, the slowest first.
fn transposed(order: &[usize], stated: &Value) -> Option<Vec<usize>> {
    let old = |place: &Value| order.iter().rev().nth(place.as_u64()?.try_into().ok()?).copied();
    let new: Vec<usize> = stated.as_array()?.iter().rev().map(old).collect::<Option<_>>()?;
    (new.len() == order.len() && order.iter().all(|axis| new.contains(axis))).then_some(new)
}

const BOOLEAN: &str = "bool";

/// Such as `uint16`.
pub(super) fn type_name(sample: SampleType) -> String {
    let kind = match (sample.is_float(), sample.is_signed()) {
        (true, _) => "float",
        (false, true) => "int",
        (false, false) => "uint",
    };
    format!("{kind}{}", sample.bits())
}

fn bits_of(fill: &Value, sample: SampleType) -> Option<u64> {
    let real = match fill {
        Value::Null => return Some(0),
        Value::Bool(flag) => u8::from(*flag).into(),
        Value::String(text) => match text.strip_prefix("0x") {
            Some(digits) => return u64::from_str_radix(digits, 16).ok(),
            None => text.parse().ok()?,
        },
        number => number.as_f64()?,
    };
    match sample {
        SampleType::F32 => Some((real as f32).to_bits().into()),
        SampleType::F64 => Some(real.to_bits()),
        SampleType::U64 if fill.is_u64() => fill.as_u64(),
        _ => {
            let whole = fill.as_i64().or((real.fract() == 0.0).then_some(real as i64))?;
            (sample.range().low..=sample.range().high).contains(&whole).then_some(whole as u64)
        }
    }
}

/// The name and the settings of something that may be given by its name alone.
fn named(value: &Value) -> (&str, &Value) {
    (value.as_str().or(value["name"].as_str()).unwrap_or_default(), &value["configuration"])
}

pub(super) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn sides(value: &Value, key: &str) -> Result<Vec<u32>> {
    let sides = value
        .as_array()
        .and_then(|sides| sides.iter().rev().map(|side| side.as_u64().map(i128::from)).collect());
    let sides: Vec<i128> = sides.ok_or_else(|| invalid(key))?;
    if sides.is_empty() || sides.contains(&0) {
        return Err(Error::Unsupported("an array with no axes or no elements makes no segmentation".into()));
    }
    Ok(Frame::of_sides(sides)?.shape().to_vec())
}

fn separator(value: &Value, default: char) -> Result<char> {
    match value.as_str() {
        None => Ok(default),
        Some(".") => Ok('.'),
        Some("/") => Ok('/'),
        Some(_) => Err(invalid("separator")),
    }
}
