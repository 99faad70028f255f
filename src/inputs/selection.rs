//! The part of an input that is asked for.

use std::collections::BTreeSet;
use std::ops::Range;

use super::LabelList;
use crate::formats::{Input, ReadOptions};
use crate::ops::{self, Alignment, Fit, LabelSet, Separate};
use crate::score::Image;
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
    /// Reads an input. With a `grid` it is first [aligned](ops::align) onto that, so that the region and the
    /// slices are places there; if it has no names of its own, it is taken to use the grid's.
    pub fn read(&self, input: Input, grid: Option<&Frame>) -> Result<Selected> {
        let mut input = input.settled()?;
        let options = input.options().clone();
        let mut choice = Some(Choice::new(self, &input, grid)?);
        if let Some(axis) = self.spare_layer_axis(&input.kinds(), grid) {
            let chosen = choice.take().expect("it was just made").apply(input.into_sweep()?)?;
            input = Input::of_sweep(without_empty_layers(chosen, axis)?, &options);
        }
        let route = Route::new(self, &input, grid)?;
        let own_frame = input.frame().cloned();
        let mut sweep = route.narrowed(input).into_sweep()?.in_background();
        if self.clip && sweep.frame().is_some() {
            sweep = ops::clip(sweep)?;
        }
        // Labels are chosen cell by cell, so that can come before the axis of their layers is gone.
        if let Some(choice) = choice {
            sweep = choice.apply(sweep)?;
        }
        sweep = watched(route.follow(sweep)?, self.labels.is_some(), &options);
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

    /// Reads an input as an image of real values. Of this selection, it takes only the slices.
    pub fn read_image(&self, input: Input) -> Result<Image> {
        let input = input.into_reals()?;
        let kinds = input.kinds();
        // An image may lack the channels or layers of its labels.
        let slices = self.slices.iter().copied().filter(|(name, _)| name.find(&kinds).is_ok()).collect();
        Ok(Image(Self { slices, ..Self::default() }.read(input, None)?.sweep))
    }

    /// The layer axis, if labels are chosen and nothing else counts on its being there.
    fn spare_layer_axis(&self, kinds: &[AxisKind], grid: Option<&Frame>) -> Option<Axis> {
        let axis = AxisName::Kind(AxisKind::Layer).find(kinds).ok()?;
        let mut names = self.slices.iter().map(|(name, _)| name).chain(&self.each);
        let is_needed = names.any(|name| name.find(kinds).is_ok_and(|named| named == axis))
            || self.region.as_ref().is_some_and(|region| region.len() == kinds.len())
            || grid.is_some_and(|grid| grid.shape().len() == kinds.len());
        (self.labels.is_some() && !is_needed).then_some(axis)
    }

    /// Whether it leaves an input as it is.
    pub fn is_empty(&self) -> bool {
        let has_lists = self.region.is_some() || self.labels.is_some() || self.without.is_some();
        !(has_lists || self.clip || self.binary || self.invert)
            && self.slices.is_empty()
            && self.each.is_empty()
    }
}

/// The labels to keep and to drop.
struct Choice {
    kept: Option<LabelSet>,
    dropped: Option<LabelSet>,
}

impl Choice {
    fn new(selection: &Selection, input: &Input, grid: Option<&Frame>) -> Result<Self> {
        let names = Some(input.names()).filter(|names| names.named().next().is_some());
        let names = names.or(grid.map(Frame::names)).unwrap_or_default();
        let resolve = |list: &Option<LabelList>| list.as_ref().map(|list| list.resolve(&names)).transpose();
        Ok(Self { kept: resolve(&selection.labels)?, dropped: resolve(&selection.without)? })
    }

    fn apply(&self, sweep: Sweep) -> Result<Sweep> {
        let sweep = self.kept.iter().try_fold(sweep, |sweep, labels| labels.keep_in(sweep))?;
        self.dropped.iter().try_fold(sweep, |sweep, labels| labels.drop_from(sweep))
    }
}

/// The one layer that has all the cells and all the segments, if there is such a layer; else the field as it
/// is.
fn without_empty_layers(sweep: Sweep, axis: Axis) -> Result<Sweep> {
    let mut layers: BTreeSet<i64> =
        sweep.table().entries().iter().filter_map(|entry| entry.layer).map(i64::from).collect();
    let field = sweep.hold()?;
    if let Some(bounds) = field.bounds()? {
        layers.extend([bounds.min[axis.index()], bounds.max[axis.index()] - 1]);
    }
    match layers.into_iter().collect::<Vec<_>>()[..] {
        [] => ops::slice(field.sweep(), axis, 0),
        [only] => ops::slice(field.sweep(), axis, only as i32),
        _ => Ok(field.sweep()),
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
    fn new(selection: &Selection, input: &Input, given: Option<&Frame>) -> Result<Self> {
        let fit = input.frame().zip(given).map(|(own, grid)| Fit::between(own, grid)).transpose()?;
        let grid = given.or(input.frame()).cloned();
        let kinds = grid.as_ref().map_or_else(|| input.kinds(), Frame::kinds);
        let dimensions = kinds.len();
        if input.frame().is_none() && dimensions != input.kinds().len() {
            return Err(Error::Dimensions {
                work: "the first input",
                needed: dimensions,
                found: input.kinds().len(),
            });
        }

        let find = |name: AxisName| name.find(&kinds);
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
        Ok(Self { fit, region, slices, each: each.iter().map(renamed).collect::<Result<_>>()?, plane, grid })
    }

    fn alignment(&self) -> Alignment {
        self.fit.as_ref().map_or(Alignment::Same, Fit::alignment)
    }

    /// The region on the input's own grid, if that has the same axes.
    fn own_region(&self) -> Option<Vec<Range<i64>>> {
        match &self.fit {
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
    fn place(&self, sweep: Sweep) -> Result<Sweep> {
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

/// The two among these axes that are left once separate and thin ones are gone.
fn plane_of(frame: &Frame, axes: impl Iterator<Item = usize>) -> Option<[usize; 2]> {
    let mut axes: Vec<usize> = axes.filter(|&axis| !frame.kind(axis).is_separate()).collect();
    while axes.len() > 2 {
        axes.remove(axes.iter().rposition(|&axis| frame.shape()[axis] == 1)?);
    }
    axes.try_into().ok()
}
