//! A label image with its pyramid, by itself or in an image; or a plain array, if OME-Zarr has no place for the field's axes.

mod consolidated;
mod cut;
#[cfg(feature = "cli")]
mod farmed;
mod fit;
pub(super) mod host;
mod pyramid;
mod replace;

use std::path::{Path, PathBuf};

use cut::{Chunk, Cutter};
use fit::{Fitted, fit};
use host::Host;
use serde_json::{Value, json};

use super::array::{Keys, type_name};
use super::axes::{self, Axis};
use super::store::{ARRAY_2, ATTRIBUTES_2, METADATA_3};
use super::{Version, ome};
use crate::base::parallel::Jobs;
use crate::base::staging::Staged;
use crate::field::SampleType;
use crate::formats::WriteOptions;
use crate::formats::format::Part;
use crate::formats::raster::Canvas;
use crate::ops::Interpolation;
use crate::{Frame, Limits, Result, Sweep};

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
    if !ome::can_have(&axes) { &[Part::Spacing, Part::Origin, Part::Timing, Part::Names] } else { &[] }
}

fn write(sweep: Sweep, path: &Path, version: Version, options: &WriteOptions) -> Result<()> {
    Draft::new(sweep, path, version, options)?.commit()
}

/// A store that is whole, but not yet in its place.
pub struct Draft {
    store: Store,
    /// The axes of each.
    levels: Vec<Vec<Axis>>,
    host: Option<Host>,
    path: PathBuf,
    limits: Limits,
}

impl Draft {
    fn new(sweep: Sweep, path: &Path, version: Version, options: &WriteOptions) -> Result<Self> {
        let limits = sweep.limits;
        replace::check(path, limits)?;
        let host = Host::of(path, limits);
        let (store, canvas, levels) = match &host {
            Some(host) => plan_in_image(sweep, path, host, options)?,
            None => plan_alone(sweep, path, version, options)?,
        };
        store.fill(canvas, &levels)?;
        Ok(Self { store, levels, host, path: path.into(), limits })
    }

    /// Puts it there.
    pub fn commit(self) -> Result<()> {
        match &self.host {
            Some(host) => host.admit(self.store.folder)?,
            None => self.store.folder.commit()?,
        }
        consolidated::refresh(&self.path, self.limits)
    }
}

/// A store, what goes into it, and the axes of its levels.
type Plan = (Store, Canvas, Vec<Vec<Axis>>);

fn plan_alone(sweep: Sweep, path: &Path, version: Version, options: &WriteOptions) -> Result<Plan> {
    let (canvas, sample) = canvas_of(sweep, options)?;
    let (axes, places): (Vec<Axis>, Vec<Option<usize>>) = axes::axes_of(&canvas.frame).into_iter().unzip();
    let is_image = ome::can_have(&axes);
    let levels = if is_image { pyramid::levels(axes) } else { vec![axes] };
    let attributes =
        is_image.then(|| ome::attributes(ome::scales(&levels), ome::about_labels(&canvas.frame), version));
    Ok((Store { folder: Staged::folder(path)?, version, sample, attributes, places }, canvas, levels))
}

fn plan_in_image(sweep: Sweep, path: &Path, host: &Host, options: &WriteOptions) -> Result<Plan> {
    host.check()?;
    let mut levels = host.levels()?;
    let Fitted { sweep, places } = fit(sweep, &levels[0]).map_err(|error| host.blamed(error))?;
    let (canvas, sample) = canvas_of(sweep, options)?;
    // Where the field has another length than the image, as for channels, it has that on every level.
    for (index, place) in places.iter().enumerate() {
        let side = place.map_or(1, |axis| canvas.frame.shape()[axis]);
        if side != levels[0][index].side {
            levels.iter_mut().for_each(|axes| axes[index].side = side);
        }
    }
    let attributes = Some(host.attributes(&canvas.frame));
    Ok((
        Store { folder: host.stage(path)?, version: host.version(), sample, attributes, places },
        canvas,
        levels,
    ))
}

fn canvas_of(sweep: Sweep, options: &WriteOptions) -> Result<(Canvas, SampleType)> {
    let mut canvas = Canvas::new(sweep)?;
    let integers: Vec<SampleType> =
        SampleType::of_whole_bytes().into_iter().filter(|sample| !sample.is_float()).collect();
    let sample = canvas.choose_type("a Zarr label image", &integers, options)?;
    Ok((canvas, sample))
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
    /// Those of an image. A plain array has none.
    attributes: Option<Value>,
    /// For each axis of its arrays, the one of the field, if that has it.
    places: Vec<Option<usize>>,
}

impl Store {
    /// Writes all its files. What makes it a group comes last, so that nobody takes a part for the whole.
    fn fill(&self, canvas: Canvas, levels: &[Vec<Axis>]) -> Result<()> {
        let order: Vec<usize> = self.places.iter().flatten().copied().collect();
        self.put_chunks(canvas.reordered(&order)?.into_sweep(), levels)?;
        levels.iter().enumerate().try_for_each(|(level, axes)| self.put_array(level, axes))?;
        if let Some(attributes) = &self.attributes {
            self.put_group(attributes)?;
        }
        Ok(())
    }

    /// The name of a file of a level's array.
    fn name_in(&self, level: usize, name: &str) -> String {
        if self.attributes.is_some() { format!("{level}/{name}") } else { name.into() }
    }

    fn put_json(&self, name: &str, json: &Value) -> Result<()> {
        Ok(self.folder.put(name, format!("{json:#}\n").as_bytes())?)
    }

    fn put_group(&self, attributes: &Value) -> Result<()> {
        let (file, mut group) = self.version.bare_group();
        match self.version {
            Version::Three => group["attributes"] = attributes.clone(),
            Version::Two => self.put_json(ATTRIBUTES_2, attributes)?,
        }
        self.put_json(file, &group)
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

    /// Of something for each axis of the arrays, those of the field's axes.
    fn of_field<T>(&self, all: impl IntoIterator<Item = T>) -> Vec<T> {
        all.into_iter().zip(&self.places).filter_map(|(each, place)| place.map(|_| each)).collect()
    }

    /// Writes each level of a field whose axes are in the arrays' order.
    fn put_chunks(&self, mut sweep: Sweep, levels: &[Vec<Axis>]) -> Result<()> {
        let sides = |axes: &[Axis]| self.of_field(axes.iter().map(|axis| axis.side));
        for (level, pair) in levels.windows(2).enumerate() {
            let field = sweep.hold()?;
            self.put_level(field.sweep(), level, &pair[0])?;
            let steps = self
                .of_field(pair[0].iter().zip(&pair[1]).map(|(old, new)| [pyramid::factor(old, new), 0.0]));
            sweep = Interpolation::Mode.along(field.sweep(), &sides(&pair[0]), &steps, &sides(&pair[1]))?;
        }
        self.put_level(sweep, levels.len() - 1, &levels[levels.len() - 1])
    }

    fn put_level(&self, sweep: Sweep, level: usize, axes: &[Axis]) -> Result<()> {
        let limits = sweep.limits;
        let sides = self.of_field(axes.iter().map(|axis| axis.side));
        let mut cutter = Cutter::new(&sides, &self.of_field(chunk_of(axes)), limits);
        let keys = Keys { has_prefix: self.version == Version::Three, separator: '/' };
        let put = |(name, bytes): (String, std::io::Result<Vec<u8>>)| -> Result<()> {
            Ok(self.folder.put(&name, &bytes?)?)
        };
        let mut jobs = Jobs::new(limits.threads);
        let mut start = |chunk: Chunk| {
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
            cutter.push(&slab?, &mut start)?;
        }
        cutter.flush(&mut start)?;
        std::iter::from_fn(|| jobs.finish_oldest()).try_for_each(put)
    }
}
