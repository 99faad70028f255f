//! The tagged entries of a frame.

use std::sync::Arc;

use super::bytes::{Cursor, Put};
use super::container::Version;
use super::malformed;
use crate::field::{
    Affine, AxisKind, Colours, Frame, LabelEntry, MapReference, Palette, Placement, Role, SampleType,
    TimeUnit, Timing, Unit, UnknownEntry,
};
use crate::formats::Format;
use crate::{Error, Result};

const SOURCE: u8 = 1;
const SAMPLE: u8 = 2;
const MAXVAL: u8 = 3;
const COLOURS: u8 = 4;
const PLACEMENT: u8 = 5;
const NIFTI: u8 = 6;
const NOTE: u8 = 7;
const RELABELLED: u8 = 8;
// The rest came with version 2.
const KINDS: u8 = 9;
const TIMING: u8 = 10;
const MAP: u8 = 11;
const LABEL: u8 = 12;
const NODATA: u8 = 13;

/// The bits of a tag that say what a reader that does not know it is to do.
const SKIPPABLE: u8 = 0x80;
const DEPENDS_ON_LABELS: u8 = 0x40;
const DEPENDS_ON_GRID: u8 = 0x20;

/// The bits that say which parts a label's entry has.
const HAS_NAME: u8 = 1;
const HAS_COLOUR: u8 = 2;

/// The entry of a tag that this release does not know, if it may be skipped.
pub(crate) fn unknown_entry(tag: u8, content: Vec<u8>) -> Option<UnknownEntry> {
    (tag & SKIPPABLE != 0).then_some(UnknownEntry {
        tag,
        content,
        depends_on_grid: tag & DEPENDS_ON_GRID != 0,
        depends_on_labels: tag & DEPENDS_ON_LABELS != 0,
    })
}

pub(super) fn encode(frame: &Frame) -> Vec<u8> {
    let mut entries = Vec::new();
    let mut put = |tag, content: &[u8]| {
        entries.push(tag);
        entries.put_string(content);
    };
    if let Some(code) = frame.source.and_then(Format::of_source).and_then(Format::source_code) {
        put(SOURCE, &[code]);
    }
    frame.sample.inspect(|&sample| put(SAMPLE, &[sample as u8]));
    frame.maxval.inspect(|maxval| put(MAXVAL, &maxval.to_le_bytes()));
    match &frame.colours {
        Colours::None => {}
        Colours::Rgb => put(COLOURS, &[0]),
        Colours::Palette(palette) => put(COLOURS, &palette_bytes(palette)),
    }
    frame.placement.inspect(|placement| put(PLACEMENT, &placement_bytes(placement)));
    frame.nifti.as_ref().inspect(|header| put(NIFTI, header));
    for (key, value) in &frame.notes {
        let mut content = Vec::new();
        content.put_string(key.as_bytes());
        put(NOTE, &[&content, value.as_bytes()].concat());
    }
    if frame.relabelled {
        put(RELABELLED, &[]);
    }
    if !frame.has_usual_kinds() {
        put(KINDS, &frame.kinds().into_iter().map(|kind| kind as u8).collect::<Vec<_>>());
    }
    for (role, axis) in frame.roles().iter().zip(0..) {
        role.timing.inspect(|timing| put(TIMING, &timing_bytes(axis, timing)));
    }
    frame.map().inspect(|map| put(MAP, &map_bytes(map)));
    frame.labels().entries().iter().for_each(|entry| put(LABEL, &label_bytes(entry)));
    frame.nodata.inspect(|label| put(NODATA, &label.to_le_bytes()));
    frame.unknown.iter().for_each(|entry| put(entry.tag, &entry.content));
    entries
}

pub(super) fn decode(entries: &[u8], frame: Frame, version: Version) -> Result<Frame> {
    let mut parts = Parts { roles: frame.roles().to_vec(), labels: Vec::new(), frame };
    let mut entries = Cursor(entries);
    while !entries.0.is_empty() {
        let tag = entries.byte()?;
        let content = entries.string()?;
        let invalid = || malformed(format!("entry {tag} of its frame is not valid"));
        match tag {
            SOURCE..=RELABELLED => parts.add(tag, content).ok_or_else(invalid)?,
            _ if version == Version::First => return Err(invalid()),
            KINDS..=NODATA => parts.add(tag, content).ok_or_else(invalid)?,
            _ => parts.frame.unknown.push(unknown_entry(tag, content.to_vec()).ok_or_else(|| {
                Error::Unsupported(format!(
                    "its frame has entry {tag}, which needs a newer release to be read"
                ))
            })?),
        }
    }
    parts.frame.with_labels(parts.labels.into_iter().collect()).with_roles(parts.roles).map_err(malformed)
}

/// A frame while its entries are read.
struct Parts {
    frame: Frame,
    roles: Vec<Role>,
    labels: Vec<LabelEntry>,
}

impl Parts {
    /// `None` if the content is not valid.
    fn add(&mut self, tag: u8, content: &[u8]) -> Option<()> {
        let frame = &mut self.frame;
        match (tag, content) {
            // A later release may know more formats. The source only decides what is written by default.
            (SOURCE, &[code]) => {
                frame.source =
                    Format::all().find(|format| format.source_code() == Some(code)).map(Format::name);
            }
            (SAMPLE, &[code]) => frame.sample = Some(*SampleType::ALL.get(usize::from(code))?),
            (MAXVAL, &[low, high]) if (low, high) != (0, 0) => {
                frame.maxval = Some(u16::from_le_bytes([low, high]))
            }
            (COLOURS, [0]) => frame.colours = Colours::Rgb,
            (COLOURS, _) => frame.colours = Colours::Palette(read_palette(content)?),
            (PLACEMENT, _) => frame.placement = Some(read_placement(content)?),
            (NIFTI, _) => frame.nifti = Some(content.into()),
            (NOTE, _) => {
                let mut content = Cursor(content);
                frame.notes.push((text(&mut content)?, str::from_utf8(content.0).ok()?.into()));
            }
            (RELABELLED, []) => frame.relabelled = true,
            (KINDS, _) if content.len() == self.roles.len() => {
                for (role, &code) in self.roles.iter_mut().zip(content) {
                    role.kind = *AxisKind::ALL.get(usize::from(code))?;
                }
            }
            (TIMING, [axis, rest @ ..]) => {
                self.roles.get_mut(usize::from(*axis))?.timing = Some(read_timing(rest)?)
            }
            (MAP, _) => frame.map = Some(Arc::new(read_map(Cursor(content))?)),
            (LABEL, _) => self.labels.push(read_label(Cursor(content))?),
            (NODATA, _) => frame.nodata = Some(i64::from_le_bytes(content.try_into().ok()?)),
            _ => return None,
        }
        Some(())
    }
}

fn text(content: &mut Cursor<'_>) -> Option<String> {
    str::from_utf8(content.string().ok()?).ok().map(String::from)
}

fn double_bytes(numbers: &[f64]) -> impl Iterator<Item = u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes())
}

fn read_doubles(bytes: &[u8]) -> Option<Vec<f64>> {
    let (numbers, []) = bytes.as_chunks() else { return None };
    numbers.iter().map(|&bytes| Some(f64::from_le_bytes(bytes)).filter(|number| number.is_finite())).collect()
}

/// The member of a list that a code names, where 0 is none. The outer `None` is a code that is not valid.
fn optional<T: Copy>(code: u8, list: &[T]) -> Option<Option<T>> {
    code.checked_sub(1).map_or(Some(None), |place| list.get(usize::from(place)).copied().map(Some))
}

fn palette_bytes(Palette { entries, by_level }: &Palette) -> Vec<u8> {
    // One channel after another deflates better than one entry after another.
    let channels = (0..4).flat_map(|channel| entries.iter().map(move |entry| entry[channel]));
    [1 + u8::from(*by_level)].into_iter().chain(channels).collect()
}

fn read_palette(content: &[u8]) -> Option<Palette> {
    let [kind @ (1 | 2), channels @ ..] = content else { return None };
    let count =
        Some(channels.len() / 4).filter(|count| 4 * count == channels.len() && (1..=256).contains(count))?;
    let entries = (0..count).map(|index| [0, 1, 2, 3].map(|channel| channels[channel * count + index]));
    Some(Palette { entries: entries.collect(), by_level: *kind == 2 })
}

fn placement_bytes(placement: &Placement) -> Vec<u8> {
    let head = [placement.is_oriented().into(), placement.unit().map_or(0, |unit| unit as u8 + 1)];
    head.into_iter().chain(double_bytes(placement.matrix().as_flattened())).collect()
}

fn read_placement(content: &[u8]) -> Option<Placement> {
    let [oriented @ (0 | 1), unit, numbers @ ..] = content else { return None };
    let numbers = read_doubles(numbers)?;
    let (&[x, y, z], []) = numbers.as_chunks() else { return None };
    Placement::new(Affine([x, y, z]), *oriented == 1, optional(*unit, &Unit::ALL)?)
}

fn timing_bytes(axis: u8, timing: &Timing) -> Vec<u8> {
    let head = [axis, timing.unit.map_or(0, |unit| unit as u8 + 1)];
    head.into_iter().chain(double_bytes(&[timing.start, timing.step])).collect()
}

fn read_timing(content: &[u8]) -> Option<Timing> {
    let (unit, numbers) = content.split_first()?;
    let [start, step] = read_doubles(numbers)?[..] else { return None };
    Timing::new(start, step, optional(*unit, &TimeUnit::ALL)?)
}

fn map_bytes(map: &MapReference) -> Vec<u8> {
    let mut bytes = Vec::new();
    bytes.put_unsigned(map.epsg.unwrap_or(0).into());
    bytes.put_string(&map.keys.iter().flat_map(|key| key.to_le_bytes()).collect::<Vec<_>>());
    bytes.put_string(&double_bytes(&map.numbers).collect::<Vec<_>>());
    bytes.put_string(map.text.as_bytes());
    bytes
}

fn read_map(mut content: Cursor<'_>) -> Option<MapReference> {
    let epsg = u32::try_from(content.unsigned().ok()?).ok()?;
    let (keys, []) = content.string().ok()?.as_chunks() else { return None };
    let map = MapReference {
        epsg: (epsg != 0).then_some(epsg),
        keys: keys.iter().copied().map(u16::from_le_bytes).collect(),
        numbers: read_doubles(content.string().ok()?)?,
        text: text(&mut content)?,
    };
    content.0.is_empty().then_some(map)
}

fn label_bytes(entry: &LabelEntry) -> Vec<u8> {
    let mut bytes = Vec::new();
    bytes.put_signed(entry.label);
    bytes.put_unsigned(entry.layer.map_or(0, |layer| u64::from(layer) + 1));
    bytes.push(entry.name.as_ref().map_or(0, |_| HAS_NAME) | entry.colour.map_or(0, |_| HAS_COLOUR));
    entry.name.iter().for_each(|name| bytes.put_string(name.as_bytes()));
    bytes.extend(entry.colour.iter().flatten());
    for (key, value) in &entry.notes {
        bytes.put_string(key.as_bytes());
        bytes.put_string(value.as_bytes());
    }
    bytes
}

fn read_label(mut content: Cursor<'_>) -> Option<LabelEntry> {
    let mut entry = LabelEntry::new(content.signed().ok()?);
    entry.layer = content.unsigned().ok()?.checked_sub(1).map(u32::try_from).transpose().ok()?;
    let parts = content.byte().ok().filter(|parts| parts & !(HAS_NAME | HAS_COLOUR) == 0)?;
    if parts & HAS_NAME != 0 {
        entry.name = Some(text(&mut content)?);
    }
    if parts & HAS_COLOUR != 0 {
        entry.colour = content.take(3).ok()?.first_chunk().copied();
    }
    while !content.0.is_empty() {
        entry.notes.push((text(&mut content)?, text(&mut content)?));
    }
    Some(entry)
}
