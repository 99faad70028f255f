//! From an input's own grid to the places that are asked for.

use std::ops::Range;

use crate::formats::Input;
use crate::ops::{self, Alignment, Fit};
use crate::{Axis, AxisKind, AxisName, Bounds, Error, Frame, Result, Sweep};

const WHOLE: Range<i64> = i64::MIN..i64::MAX;

/// The way from an input's own cells to the places that are asked for.
pub(super) struct Route {
    fit: Option<Fit>,
    /// It has the input's own layers, or none.
    pub grid: Option<Frame>,
    /// The rest are on the grid. The region takes in the slices, which are sorted.
    region: Vec<Range<i64>>,
    slices: Vec<(Axis, i32)>,
    /// As they are named after the slices.
    pub each: Vec<Axis>,
    /// The two axes that outlines are drawn along, if there are two.
    plane: Option<[usize; 2]>,
}

/// The places that a selection names.
pub(super) struct Places<'a> {
    pub region: Option<&'a [Range<i64>]>,
    pub slices: &'a [(AxisName, i32)],
    pub each: &'a [AxisName],
}

impl Route {
    pub fn new(wanted: &Places<'_>, input: &Input, given: Option<&Frame>) -> Result<Self> {
        let adapted = given.map(|given| with_layers_of(input, given)).transpose()?;
        let fit =
            input.frame().zip(adapted.as_ref()).map(|(own, grid)| Fit::between(own, grid)).transpose()?;
        let grid = adapted.or_else(|| input.frame().cloned());
        let kinds = grid.as_ref().map_or_else(|| input.kinds(), Frame::kinds);
        let dimensions = kinds.len();
        if input.frame().is_none() && dimensions != input.kinds().len() {
            return Err(Error::Dimensions {
                work: "the first input",
                needed: dimensions,
                found: input.kinds().len(),
            });
        }

        // What is said of the layers of the given grid means nothing to an input that has none.
        let layer_axis = kinds.iter().position(|&kind| kind == AxisKind::Layer);
        let absent = given.and_then(Frame::layer_axis).filter(|_| layer_axis.is_none()).map(|(axis, _)| axis);
        let given_kinds = given.map(Frame::kinds).unwrap_or_default();
        let is_present =
            |name: &AxisName| absent.is_none() || name.find(&given_kinds).ok().map(Axis::index) != absent;
        let find = |name: AxisName| name.find(&kinds);
        let slices = wanted.slices.iter().filter(|(name, _)| is_present(name));
        let mut slices = slices.map(|&(name, at)| Ok((find(name)?, at))).collect::<Result<Vec<_>>>()?;
        slices.sort_unstable();
        if let Some(twice) = slices.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::option("slice", format!("names the {} axis twice", twice[0].0)));
        }
        let mut region = wanted.region.map_or_else(|| vec![WHOLE; dimensions], <[_]>::to_vec);
        if let Some(axis) = layer_axis.filter(|_| region.len() + 1 == dimensions) {
            region.insert(axis, WHOLE);
        } else if let Some(axis) = absent.filter(|_| region.len() == dimensions + 1) {
            region.remove(axis);
        }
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
        let each = wanted.each.iter().copied().filter(is_present).map(find).collect::<Result<Vec<_>>>()?;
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

    pub fn alignment(&self) -> Alignment {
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
    pub fn narrowed(&self, input: Input) -> Input {
        let input = input.with_plane(self.plane);
        match self.own_region().filter(|_| !self.is_whole()) {
            Some(region) => input.with_region(region),
            None => input,
        }
    }

    pub fn follow(&self, sweep: Sweep) -> Result<Sweep> {
        let mut sweep = self.place(sweep)?;
        if self.own_region().is_none() && !self.is_whole() {
            sweep = ops::keep_region(sweep, &Bounds::new(&self.region)?)?;
        }
        self.cut(sweep)
    }

    /// Puts a field in the input's own frame on the grid.
    pub fn place(&self, sweep: Sweep) -> Result<Sweep> {
        match self.fit.as_ref().zip(self.grid.as_ref()) {
            Some((fit, grid)) => fit.apply(sweep, grid),
            None => Ok(sweep),
        }
    }

    pub fn cut(&self, sweep: Sweep) -> Result<Sweep> {
        // From the last axis down, so that the others keep their names.
        self.slices.iter().try_rfold(sweep, |sweep, &(axis, at)| ops::slice(sweep, axis, at))
    }
}

/// The grid with the layer axis of the input, or with none. An array that was saved from layers does not say
/// which axis holds them, so a grid that fits the input stays as it is.
fn with_layers_of(input: &Input, grid: &Frame) -> Result<Frame> {
    let fits = match input.frame() {
        Some(own) => Fit::between(own, grid).is_ok(),
        None => input.kinds().len() == grid.shape().len(),
    };
    if fits {
        return Ok(grid.clone());
    }
    let layer_axis = grid.layer_axis().map(|(axis, _)| axis);
    let flat = match layer_axis {
        Some(axis) => grid.clone().section(axis, 0)?,
        None => grid.clone(),
    };
    let place = layer_axis.unwrap_or(flat.shape().len());
    match input.layer_axis() {
        Some((_, count)) => flat.with_axis(place, AxisKind::Layer, count.into()),
        None => Ok(flat),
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
