//! A label image with its pyramid; or a plain array, if OME-Zarr has no place for the field's axes.

use std::path::Path;

use serde_json::{Value, json};

use super::array::{Keys, type_name};
use super::axes::{self, Axis};
use super::cut::{Chunk, Cutter};
use super::store::{ARRAY_2, ATTRIBUTES_2, GROUP_2, METADATA_3};
use super::{Version, ome, pyramid, replace};
use crate::field::SampleType;
use crate::formats::WriteOptions;
use crate::formats::losses::Part;
use crate::formats::raster::Canvas;
use crate::parallel::Jobs;
use crate::staging::Staged;
use crate::{Frame, Result, Sweep};

/// The side of a chunk along each of one, two or three space axes: about a million cells, or two.
const CHUNK_SIDES: [u32; 3] = [1 << 20, 1 << 10, 1 << 7];

pub(crate) fn write_v2(sweep: Sweep, path: &Path, options: &WriteOptions) -> Result<()> {
    write(sweep, path, Version::Two, options)
}

pub(crate) fn write_v3(sweep: Sweep, path: &Path, options: &WriteOptions) -> Result<()> {
    write(sweep, path, Version::Three, options)
}

/// What a store loses of this frame, though it keeps that of others.
pub(crate) fn losses(frame: &Frame) -> &'static [Part] {
    let axes: Vec<Axis> = axes::axes_of(frame).into_iter().map(|(axis, _)| axis).collect();
    if !ome::can_have(&axes) { &[Part::Spacing, Part::Timing, Part::Names] } else { &[] }
}

fn write(sweep: Sweep, path: &Path, version: Version, options: &WriteOptions) -> Result<()> {
    replace::check(path, sweep.limits)?;
    let mut canvas = Canvas::new(sweep)?;
    let frame = canvas.frame.clone();
    let integers: Vec<SampleType> =
        SampleType::of_whole_bytes().into_iter().filter(|sample| !sample.is_float()).collect();
    let sample = canvas.choose_type("a Zarr label image", &integers, options)?;
    let (axes, places): (Vec<Axis>, Vec<Option<usize>>) = axes::axes_of(&frame).into_iter().unzip();
    let is_image = ome::can_have(&axes);
    let levels = if is_image { pyramid::levels(axes) } else { vec![axes] };

    let store = Store { folder: Staged::folder(path)?, version, sample, is_image, places };
    if is_image {
        store.put_group(ome::attributes(&levels, &frame, version))?;
    }
    levels.iter().enumerate().try_for_each(|(level, axes)| store.put_array(level, axes))?;
    let order: Vec<usize> = store.places.iter().flatten().copied().collect();
    store.put_chunks(canvas.reordered(&order)?.into_sweep(), &levels)?;
    Ok(store.folder.commit()?)
}

fn chunk_of(axes: &[Axis]) -> Vec<u32> {
    let spread = axes.iter().filter(|axis| axis.is_in_space() && axis.side > 1).count();
    let side = |axis: &Axis| {
        if axis.is_in_space() { axis.side.min(CHUNK_SIDES[spread.saturating_sub(1)]) } else { 1 }
    };
    axes.iter().map(side).collect()
}

/// A store that is being written.
struct Store {
    folder: Staged,
    version: Version,
    sample: SampleType,
    is_image: bool,
    /// For each axis of its arrays, the one of the field, if that has it.
    places: Vec<Option<usize>>,
}

impl Store {
    /// The name of a file of a level's array.
    fn name_in(&self, level: usize, name: &str) -> String {
        if self.is_image { format!("{level}/{name}") } else { name.into() }
    }

    fn put_json(&self, name: &str, json: &Value) -> Result<()> {
        Ok(self.folder.put(name, format!("{json:#}\n").as_bytes())?)
    }

    fn put_group(&self, attributes: Value) -> Result<()> {
        match self.version {
            Version::Three => self.put_json(
                METADATA_3,
                &json!({"zarr_format": 3, "node_type": "group", "attributes": attributes}),
            ),
            Version::Two => self
                .put_json(GROUP_2, &json!({"zarr_format": 2}))
                .and(self.put_json(ATTRIBUTES_2, &attributes)),
        }
    }

    fn put_array(&self, level: usize, axes: &[Axis]) -> Result<()> {
        let shape: Vec<u32> = axes.iter().rev().map(|axis| axis.side).collect();
        let chunk: Vec<u32> = chunk_of(axes).into_iter().rev().collect();
        let names: Vec<&str> = axes.iter().rev().map(|axis| &*axis.name).collect();
        // The level only tells those who add chunks what to use.
        if self.version == Version::Two {
            let order = if self.sample.bytes() == 1 { '|' } else { '<' };
            let array = json!({
                "zarr_format": 2,
                "shape": shape,
                "chunks": chunk,
                "dtype": format!("{order}{}", self.sample.numpy_code()),
                "fill_value": 0,
                "order": "C",
                "filters": null,
                "compressor": {"id": "gzip", "level": 1},
                "dimension_separator": "/",
            });
            self.put_json(&self.name_in(level, ATTRIBUTES_2), &json!({"_ARRAY_DIMENSIONS": names}))?;
            return self.put_json(&self.name_in(level, ARRAY_2), &array);
        }
        let array = json!({
            "zarr_format": 3,
            "node_type": "array",
            "shape": shape,
            "data_type": type_name(self.sample),
            "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": chunk}},
            "chunk_key_encoding": {"name": "default", "configuration": {"separator": "/"}},
            "fill_value": 0,
            "codecs": [
                {"name": "bytes", "configuration": {"endian": "little"}},
                {"name": "gzip", "configuration": {"level": 1}},
            ],
            "dimension_names": names,
        });
        self.put_json(&self.name_in(level, METADATA_3), &array)
    }

    /// Of a number for each axis of the arrays, those of the field's axes.
    fn of_field(&self, numbers: impl IntoIterator<Item = u32>) -> Vec<u32> {
        numbers.into_iter().zip(&self.places).filter_map(|(number, place)| place.map(|_| number)).collect()
    }

    /// Writes all levels in one pass over the field, whose axes are in the arrays' order.
    fn put_chunks(&self, sweep: Sweep, levels: &[Vec<Axis>]) -> Result<()> {
        let limits = sweep.limits;
        let space_axes = levels[0].iter().filter(|axis| axis.is_in_space()).count();
        let cutter = |axes: &Vec<Axis>| {
            Cutter::new(
                &self.of_field(axes.iter().map(|axis| axis.side)),
                &self.of_field(chunk_of(axes)),
                limits,
            )
        };
        let mut cutters: Vec<Cutter> = levels.iter().map(cutter).collect();
        let keys = Keys { has_prefix: self.version == Version::Three, separator: '/' };
        let put = |(name, bytes): (String, std::io::Result<Vec<u8>>)| -> Result<()> {
            Ok(self.folder.put(&name, &bytes?)?)
        };
        let mut jobs = Jobs::new(limits.threads);
        let mut start = |level: usize, chunk: Chunk| {
            let mut own = chunk.index.iter();
            let index: Vec<u32> = self
                .places
                .iter()
                .map(|place| place.and_then(|_| own.next()).map_or(0, |&index| index))
                .collect();
            let name = self.name_in(level, &keys.of(&index));
            let sample = self.sample;
            jobs.start(move || (name, chunk.deflated(sample))).map_or(Ok(()), put)
        };
        for slab in sweep.slabs() {
            let mut slab = Some(slab?);
            for (level, cutter) in cutters.iter_mut().enumerate() {
                let Some(own) = slab.take() else { break };
                cutter.push(&own, &mut |chunk| start(level, chunk))?;
                if level + 1 < levels.len() {
                    slab = pyramid::halved(&own, space_axes, limits)?;
                }
            }
        }
        for (level, cutter) in cutters.iter_mut().enumerate() {
            cutter.flush(&mut |chunk| start(level, chunk))?;
        }
        std::iter::from_fn(|| jobs.finish_oldest()).try_for_each(put)
    }
}
