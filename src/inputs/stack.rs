//! Inputs as the slices of one more axis.

use super::agreement::{Layering, NameCheck};
use super::selection::{Chosen, LayerAxis};
use super::{Gathering, Selected, Selection};
use crate::field::{Affine, SPACE_AXES};
use crate::formats::Input;
use crate::ops::{self, Alignment, NOISE};
use crate::{Axis, AxisKind, Error, Field, Frame, Result, Sweep};

/// Gathers slices, each aligned onto the first. Slices that state different places give the new axis its
/// step.
#[derive(Debug, Default)]
pub struct Stack {
    by_index: bool,
    grid: Option<Frame>,
    slices: Vec<Field>,
    /// For each slice, how many steps of the grid it lies behind the first.
    depths: Vec<f64>,
    names: NameCheck,
    /// That of the first slice.
    layering: Option<Layering>,
}

impl Stack {
    /// A stack that takes the cells of each slice by their indices, wherever they lie.
    pub fn by_index() -> Self {
        Self { by_index: true, ..Self::default() }
    }

    /// Reads all slices, whose segments are settled together. With it comes what it took to align each.
    pub(crate) fn gather(
        gathering: &Gathering,
        inputs: impl IntoIterator<Item = Result<(Input, Selection)>>,
    ) -> Result<(Self, Vec<Alignment>)> {
        let mut stack = Self { by_index: gathering.ignore_geometry, ..Self::default() };
        let add = |chosen: Result<Chosen>| {
            let chosen = chosen?;
            let name = chosen.input.name().map(String::from);
            stack.add(chosen).map_err(|error| error.in_any_input(name.as_deref()))
        };
        let alignments = gathering.settling().settle(inputs)?.chosen.map(add).collect::<Result<_>>()?;
        Ok((stack, alignments))
    }

    /// Reads the next slice.
    pub fn push(&mut self, selection: &Selection, input: Input) -> Result<Alignment> {
        self.add(selection.alone(input, self.grid.as_ref())?)
    }

    fn add(&mut self, chosen: Chosen) -> Result<Alignment> {
        let options = chosen.input.options().clone();
        let grid = self.grid.as_ref().filter(|_| !self.by_index);
        let depth = grid.zip(chosen.input.frame()).and_then(|(grid, own)| depth_of(own, grid)).unwrap_or(0.0);
        let grid = grid.map(|grid| along_depth(grid.clone(), 1.0, depth));
        let selected = chosen.read(grid.as_ref(), LayerAxis::LikeGrid)?;
        match (&self.layering, Layering::of(&selected)) {
            (_, own) if self.slices.is_empty() => self.layering = own,
            (Some(first), Some(own)) => first.check(&own)?,
            (None, None) => {}
            _ => return Err(Error::OnLayers("only some of the slices have layers".into())),
        }
        let Selected { mut sweep, grid, alignment, .. } = selected;
        if let Some(warning) = self.names.add(&sweep.names(), true) {
            options.warn(warning);
        }
        if let Some(first) = self.slices.first() {
            sweep.require_dimensions(first.dimensions(), "the first input")?;
            if let Some((own, first)) = sweep.frame().zip(first.frame()) {
                sweep.frame = Some(own.on_grid(first));
            }
        }
        self.grid = self.grid.take().or(grid);
        self.slices.push(sweep.hold()?);
        self.depths.push(depth);
        Ok(alignment)
    }

    /// The field of all slices.
    pub fn finish(self) -> Result<Sweep> {
        let step = self.step()?;
        let first = self.slices.first().and_then(Field::frame).cloned();
        let count = self.slices.len();
        let mut stacked = ops::stack(self.slices.into_iter().map(|slice| Ok(slice.sweep())))?;
        let (Some(step), Some(mut frame)) = (step, first) else { return Ok(stacked) };
        if frame.space_axes() == SPACE_AXES {
            stacked = ops::slice(stacked, Axis::all(SPACE_AXES).last().expect("there is a z"), 0)?;
            frame = frame.section(SPACE_AXES - 1, 0)?;
        }
        let mut order: Vec<usize> = (0..stacked.dimensions()).collect();
        order[frame.space_axes()..].rotate_right(1);
        let frame = along_depth(frame, step, 0.0).extended(AxisKind::Space, count as i128)?;
        Ok(ops::reorder(stacked.framed(None), &order)?.framed(Some(frame)))
    }

    /// The depth from each slice to the next, if they state different places.
    fn step(&self) -> Result<Option<f64>> {
        let first = self.slices.first().and_then(Field::frame);
        let has_same_space = first
            .zip(self.grid.as_ref())
            .is_some_and(|(first, grid)| first.space_axes() == grid.space_axes());
        if !has_same_space || self.depths.iter().all(|depth| depth.abs() < NOISE) {
            return Ok(None);
        }
        let step = self.depths[self.depths.len() - 1] / (self.depths.len() - 1) as f64;
        let is_even = self
            .depths
            .iter()
            .zip(0..)
            .all(|(depth, index)| (depth - step * f64::from(index)).abs() < NOISE * step.abs());
        if is_even {
            return Ok(Some(step));
        }
        let unit = first
            .and_then(|frame| Some(frame.placement?.matrix.spacing()[depth_axis(frame)?]))
            .unwrap_or(1.0);
        let gaps = self.depths.windows(2).map(|pair| ((pair[1] - pair[0]) * unit) as f32);
        let (least, most) = gaps
            .fold((f32::INFINITY, f32::NEG_INFINITY), |(least, most), gap| (least.min(gap), most.max(gap)));
        Err(Error::UnevenSlices(format!("their steps are from {least} to {most}")))
    }
}

/// The column of the matrix that leads out of a slice. A volume of one slice counts as that slice.
fn depth_axis(frame: &Frame) -> Option<usize> {
    match frame.space_axes() {
        SPACE_AXES => (frame.shape()[SPACE_AXES - 1] == 1).then_some(SPACE_AXES - 1),
        fewer => Some(fewer),
    }
}

fn depth_of(own: &Frame, grid: &Frame) -> Option<f64> {
    let [ours, theirs] = ops::in_one_unit([own.placement()?, grid.placement()?]);
    let depth = theirs.inverse()?.apply(ours.column(3))[depth_axis(grid)?];
    (own.is_located() == grid.is_located()).then_some(depth)
}

/// The same slice with its step in depth multiplied, and moved by so many of the old steps.
fn along_depth(mut frame: Frame, factor: f64, shift: f64) -> Frame {
    if let Some(axis) = depth_axis(&frame) {
        let mut to_old = Affine::IDENTITY;
        to_old.0[axis][axis] = factor;
        to_old.0[axis][3] = shift;
        frame.placement = frame.placement.and_then(|placement| placement.regridded(&to_old));
    }
    frame
}
