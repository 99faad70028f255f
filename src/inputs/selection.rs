//! The part of an input that is asked for.

use std::ops::Range;

use super::LabelList;
use crate::formats::{Input, ReadOptions};
use crate::ops::{self, Alignment, Fit, LabelSet, Separate};
use crate::{Axis, AxisKind, AxisName, Bounds, Error, Frame, Result, Sweep, Warning};

const WHOLE: Range<i64> = i64::MIN..i64::MAX;

/// What is taken of an input. The steps apply in the order of the members.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Drop the cells outside the frame.
    pub clip: bool,
    /// Keep only this box, in place. It has a range for each axis.
    pub region: Option<Vec<Range<i64>>>,
    /// Take the section at each of these coordinates.
    pub slices: Vec<(AxisName, i32)>,
    /// Make these axes [separate](Separate). Like the slices, they are named as the input has them.
    pub each: Vec<AxisName>,
    /// Keep only these labels. If they all lie on one layer, the field is that layer alone.
    pub labels: Option<LabelList>,
    /// Drop these labels.
    pub without: Option<LabelList>,
    /// Make every label 1.
    pub binary: bool,
    /// Make background 1 within the input's frame, and every label 0.
    pub invert: bool,
}

/// A field as it was asked for.
#[derive(Debug)]
#[non_exhaustive]
pub struct Selected {
    /// The field.
    pub sweep: Sweep,
    /// Its channel and layer axes, and those of [`Selection::each`].
    pub separate: Separate,
    /// Its frame before any slice was taken: the grid for further inputs.
    pub grid: Option<Frame>,
    /// What it took to put it on the grid that was given.
    pub alignment: Alignment,
}

impl Selection {
    /// Reads an input. With a `grid` it is first [aligned](ops::align) onto that, so that the region and the slices are
    /// places there; if it has no names of its own, it is taken to use the grid's.
    pub fn read(&self, input: Input, grid: Option<&Frame>) -> Result<Selected> {
        let options = input.options().clone();
        let namer = input.frame().filter(|frame| frame.names().next().is_some()).or(grid).or(input.frame());
        let resolve = |list: &Option<LabelList>| list.as_ref().map(|list| list.resolve(namer)).transpose();
        let labels = resolve(&self.labels)?;
        let without = resolve(&self.without)?;
        let route = Route::new(self, &input, labels.as_ref(), grid)?;

        let own_frame = input.frame.clone();
        let mut sweep = route.narrowed(input).into_sweep()?.in_background();
        if self.clip && sweep.frame().is_some() {
            sweep = ops::clip(sweep)?;
        }
        // These go cell by cell, so they can come before the axis of the layers is gone.
        if let Some(labels) = &labels {
            sweep = labels.keep_in(sweep)?;
        }
        if let Some(without) = &without {
            sweep = without.drop_from(sweep)?;
        }
        sweep = watched(route.follow(sweep)?, labels.is_some(), &options);
        if self.binary {
            sweep = ops::binary(sweep);
        }
        let extent = || {
            let frame = own_frame.clone().ok_or(Error::NoFrame)?;
            Ok::<_, Error>(
                Sweep::from_box(&frame.bounds(), 1).with_limits(options.limits).framed(Some(frame)),
            )
        };
        if self.invert {
            sweep = ops::invert_within(sweep, route.cut(route.place(extent()?)?)?)?;
        }
        if route.alignment() == Alignment::Moved && ops::clip(route.place(extent()?)?)?.hold()?.is_empty() {
            options.warn(Warning::NoOverlap);
        }
        let separate = route.each.iter().copied().fold(Separate::of(&sweep), Separate::with);
        Ok(Selected { sweep, separate, alignment: route.alignment(), grid: route.grid })
    }

    /// Whether it leaves an input as it is.
    pub fn is_empty(&self) -> bool {
        let has_lists = self.region.is_some() || self.labels.is_some() || self.without.is_some();
        !(has_lists || self.clip || self.binary || self.invert)
            && self.slices.is_empty()
            && self.each.is_empty()
    }
}

/// The same field, with a warning if it proves empty after a choice of labels, or else to have missing data.
fn watched(sweep: Sweep, were_chosen: bool, options: &ReadOptions) -> Sweep {
    let options = options.clone();
    match sweep.frame().and_then(Frame::nodata).filter(|&label| label != 0) {
        _ if were_chosen => sweep.on_end(move |is_empty| {
            if is_empty {
                options.warn(Warning::NothingChosen);
            }
        }),
        Some(label) => sweep.on_label(label, move || options.warn(Warning::NoData(label))),
        None => sweep,
    }
}

/// The way from an input's own cells to the places that are asked for.
struct Route {
    /// The axis and coordinate of the only layer that is needed.
    layer: Option<(Axis, i32)>,
    fit: Option<Fit>,
    grid: Option<Frame>,
    /// The rest are on the grid. The region takes in the slices, which are sorted.
    region: Vec<Range<i64>>,
    slices: Vec<(Axis, i32)>,
    /// As they are named after the slices.
    each: Vec<Axis>,
    /// The two axes that outlines are drawn along, if there are two.
    plane: Option<[usize; 2]>,
}

impl Route {
    fn new(
        selection: &Selection,
        input: &Input,
        labels: Option<&LabelSet>,
        given: Option<&Frame>,
    ) -> Result<Self> {
        let mut own = input.frame.clone();
        let layer =
            own.as_ref().zip(labels).and_then(|(own, labels)| only_layer(selection, own, labels, given));
        if let Some((axis, at)) = layer {
            own = own.map(|frame| frame.section(axis.index(), at)).transpose()?;
        }
        let fit = own.as_ref().zip(given).map(|(own, grid)| Fit::between(own, grid)).transpose()?;
        let grid = given.cloned().or(own);
        let dimensions = grid.as_ref().map_or(input.dimensions(), |grid| grid.shape().len());
        if input.frame.is_none() && dimensions != input.dimensions() {
            return Err(Error::Dimensions {
                work: "the first input",
                needed: dimensions,
                found: input.dimensions(),
            });
        }

        let find = |name: AxisName| name.find(dimensions, grid.as_ref());
        let mut slices =
            selection.slices.iter().map(|&(name, at)| Ok((find(name)?, at))).collect::<Result<Vec<_>>>()?;
        slices.sort_unstable();
        if let Some(twice) = slices.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::option("slice", format!("names the {} axis twice", twice[0].0)));
        }
        let mut region = selection.region.clone().unwrap_or_else(|| vec![WHOLE; dimensions]);
        if region.len() != dimensions {
            let count = region.len();
            return Err(Error::option(
                "region",
                format!("has {count} ranges for {dimensions} axes; ':' stands for a whole axis"),
            ));
        }
        for &(axis, at) in &slices {
            let range = &mut region[axis.index()];
            *range = range.start.max(at.into())..range.end.min(i64::from(at) + 1);
        }

        let kept: Vec<Axis> =
            Axis::all(dimensions).filter(|&axis| slices.iter().all(|&(cut, _)| cut != axis)).collect();
        let each = selection.each.iter().map(|&name| find(name)).collect::<Result<Vec<_>>>()?;
        let renamed = |axis: &Axis| {
            let new =
                kept.iter().zip(Axis::all(dimensions)).find_map(|(old, new)| (old == axis).then_some(new));
            new.ok_or_else(|| {
                Error::option("each", format!("names the {axis} axis, which a slice takes away"))
            })
        };
        let joined = kept.iter().filter(|axis| !each.contains(axis)).map(|axis| axis.index());
        let plane = grid.as_ref().and_then(|grid| plane_of(grid, joined));
        Ok(Self {
            layer,
            fit,
            region,
            slices,
            each: each.iter().map(renamed).collect::<Result<_>>()?,
            plane,
            grid,
        })
    }

    fn alignment(&self) -> Alignment {
        self.fit.as_ref().map_or(Alignment::Same, Fit::alignment)
    }

    /// The region on the input's own grid, if that has the same axes.
    fn own_region(&self) -> Option<Vec<Range<i64>>> {
        match &self.fit {
            _ if self.layer.is_some() => None,
            None => Some(self.region.clone()),
            Some(fit) => fit.keeps_axes().then(|| fit.own_region(&self.region)),
        }
    }

    fn is_whole(&self) -> bool {
        self.region.iter().all(|range| *range == WHOLE)
    }

    /// The same input, told what it need not read.
    fn narrowed(&self, input: Input) -> Input {
        let input = input.with_plane(self.plane);
        match self.own_region().filter(|_| !self.is_whole()) {
            Some(region) => input.with_region(region),
            None => input,
        }
    }

    fn follow(&self, sweep: Sweep) -> Result<Sweep> {
        let mut sweep = self.place(sweep)?;
        if self.own_region().is_none() && !self.is_whole() {
            sweep = ops::keep_region(sweep, &Bounds::new(&self.region)?)?;
        }
        self.cut(sweep)
    }

    /// Puts a field in the input's own frame on the grid.
    fn place(&self, mut sweep: Sweep) -> Result<Sweep> {
        if let Some((axis, at)) = self.layer {
            sweep = ops::slice(sweep, axis, at)?;
        }
        match self.fit.as_ref().zip(self.grid.as_ref()) {
            Some((fit, grid)) => fit.apply(sweep, grid),
            None => Ok(sweep),
        }
    }

    fn cut(&self, sweep: Sweep) -> Result<Sweep> {
        // From the last axis down, so that the others keep their names.
        self.slices.iter().try_rfold(sweep, |sweep, &(axis, at)| ops::slice(sweep, axis, at))
    }
}

/// The layer that has all the chosen labels, unless something else counts on there being a layer axis.
fn only_layer(
    selection: &Selection,
    own: &Frame,
    labels: &LabelSet,
    grid: Option<&Frame>,
) -> Option<(Axis, i32)> {
    let dimensions = own.shape().len();
    let axis = AxisName::Kind(AxisKind::Layer).find(dimensions, Some(own)).ok()?;
    let mut names = selection.slices.iter().map(|(name, _)| name).chain(&selection.each);
    let is_needed = names.any(|name| name.find(dimensions, Some(own)).is_ok_and(|named| named == axis))
        || selection.region.as_ref().is_some_and(|region| region.len() == dimensions)
        || grid.is_some_and(|grid| grid.shape().len() == dimensions);
    let layer = labels.only_layer(own).filter(|&layer| !is_needed && layer < own.shape()[axis.index()])?;
    Some((axis, layer as i32))
}

/// The two among these axes that are left once separate and thin ones are gone.
fn plane_of(frame: &Frame, axes: impl Iterator<Item = usize>) -> Option<[usize; 2]> {
    let mut axes: Vec<usize> = axes.filter(|&axis| !frame.kind(axis).is_separate()).collect();
    while axes.len() > 2 {
        axes.remove(axes.iter().rposition(|&axis| frame.shape()[axis] == 1)?);
    }
    axes.try_into().ok()
}
