//! Resampling in which several old cells have a say.
//!
//! Grids whose axes run along each other take [windows](crate::ops::windows). For any other pair, rays find the new
//! cells that lie near a boundary, and only those are weighed, one at a time.

use super::rays::{Map, cast_through};
use super::rearrange::rearrange;
use crate::base::names::named_choices;
use crate::field::tree::merge::first_label;
use crate::field::tree::{Tree, runs};
use crate::field::{Affine, AxisMap, Cell, SPACE_AXES};
use crate::ops::windows::{SLACK, Sampling, Tally, Tie, Windows};
use crate::ops::{Metric, Radius, StructuringElement, binary, diff, dilate, erode, merge_pair};
use crate::{Bounds, Field, Result, Sweep};

/// How a new cell gets its label. None of these invents one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interpolation {
    /// It takes the label at its centre.
    #[default]
    Nearest,
    /// Each value has the multilinear weights of the nearest centres, and the greatest wins; on a tie, the lowest.
    /// That gives a finer grid smooth boundaries. It is ITK's `LabelLinear`.
    Linear,
    /// It takes the commonest value of the old cells whose centres it holds; on a tie the lowest label, and
    /// background last. If it holds none, it takes the nearest.
    Mode,
}

named_choices!(Interpolation, "method": "nearest" => Nearest, "linear" => Linear, "mode" => Mode);

impl Interpolation {
    /// The field on a grid of these sides. It has a frame with three space axes, and `map` is that of `to_old`.
    pub(super) fn apply(self, field: &Field, map: Map, to_old: &Affine, sides: &[u32]) -> Result<Sweep> {
        let shape = field.frame().expect("it has a frame").shape();
        let nearest = |map| cast_through(field.sweep().framed(None), map);
        match (self, along_axes(to_old, shape, sides)) {
            (Self::Nearest, _) => nearest(map),
            // A cell that holds at most one centre takes the nearest either way.
            (Self::Mode, Some(axes)) if axes.iter().all(|axis| axis.scale < 1.0 + SLACK) => nearest(map),
            (_, Some(axes)) => {
                // A grid that is absurdly fine for the content is refused at once, by the count that rays make.
                let rows = sides[1..].iter().fold(1usize, |rows, &side| rows.saturating_mul(side as usize));
                if self == Self::Linear && field.sweep().limits.check_vertices(rows).is_err() {
                    nearest(map)?;
                }
                self.in_windows(field, &axes, sides)
            }
            (_, None) => {
                let near = cast_through(self.near_boundaries(field, to_old)?, map.clone())?.hold()?;
                let rest = diff([nearest(map)?, near.sweep()])?;
                let weighed = Weigher::new(self, field, to_old)?.weigh(near.sweep());
                Ok(merge_pair(rest, weighed, first_label)?.valued(field.sweep().values.loosened()))
            }
        }
    }

    fn sampling(self, scale: f64, offset: f64) -> Sampling {
        if self == Self::Linear {
            Sampling::Linear { scale, offset }
        } else {
            Sampling::Pooled { scale, offset }
        }
    }

    fn tie(self) -> Tie {
        if self == Self::Linear { Tie::Lowest } else { Tie::LowestLabel }
    }

    fn in_windows(self, field: &Field, axes: &[AlongAxis], sides: &[u32]) -> Result<Sweep> {
        let mut maps = AxisMap::identities(sides.len());
        maps.splice(..SPACE_AXES, axes.iter().map(|axis| axis.map));
        let shape = field.frame().expect("it has a frame").shape();
        let old: Vec<u32> = maps.iter().map(|map| shape[map.source]).collect();
        let mut turned = field.sweep().framed(None);
        if maps != AxisMap::identities(sides.len()) {
            turned = rearrange(turned, &maps)?;
        }
        let steps: Vec<[f64; 2]> = axes.iter().map(|axis| [axis.scale, axis.offset]).collect();
        self.along(turned, &old, &steps, sides)
    }

    /// From one shape to another. The first axes each have a scale and an offset, from new corners to old ones.
    pub(crate) fn along(self, sweep: Sweep, old: &[u32], steps: &[[f64; 2]], sides: &[u32]) -> Result<Sweep> {
        let sampling = |&[scale, offset]: &[f64; 2]| match scale == 1.0 && offset == 0.0 {
            true => Sampling::Same,
            false => self.sampling(scale, offset),
        };
        let mut samplings: Vec<Sampling> = steps.iter().map(sampling).collect();
        samplings.resize(sides.len(), Sampling::Same);
        let mut new = Bounds::of_shape(sides);
        for (axis, sampling) in samplings.iter().enumerate() {
            let taken = sampling.over(old[axis]);
            new.set(axis, taken.start.clamp(0, new.max[axis])..taken.end.clamp(0, new.max[axis]));
        }
        Windows { samplings, footprint: None, tie: self.tie(), old: Bounds::of_shape(old), new }.apply(sweep)
    }

    /// How far from a new cell's centre, along each old axis, the centres with a say may lie.
    fn reach(self, to_old: &Affine) -> [f64; SPACE_AXES] {
        to_old.0.map(|row| {
            if self == Self::Linear {
                1.0
            } else {
                row[..SPACE_AXES].iter().map(|step| step.abs() / 2.0).sum()
            }
        })
    }

    /// The mask of the old cells that have another value within reach.
    fn near_boundaries(self, field: &Field, to_old: &Affine) -> Result<Sweep> {
        let mut radii = self.reach(to_old).map(|reach| (reach + 0.5 + SLACK).floor()).to_vec();
        radii.resize(field.dimensions(), 0.0);
        let element = StructuringElement::new(Metric::Box, Radius::Cells(radii));
        let bare = || field.sweep().framed(None);
        diff([dilate(binary(bare()), &element)?, erode(bare(), &element)?])
    }
}

/// A new axis that runs along an old one.
struct AlongAxis {
    /// It makes the old axis this one, and point its way.
    map: AxisMap,
    scale: f64,
    offset: f64,
}

fn along_axes(to_old: &Affine, shape: &[u32], sides: &[u32]) -> Option<Vec<AlongAxis>> {
    /// An axis that strays less, in cells, over the whole grid does so only by the rounding of its header.
    const STRAY: f64 = 1e-4;
    let along = |axis: usize| {
        let steps = to_old.column(axis);
        let moving: Vec<usize> =
            (0..SPACE_AXES).filter(|&old| steps[old].abs() * f64::from(sides[axis]) > STRAY).collect();
        let &[source] = &moving[..] else { return None };
        let (step, start, side) = (steps[source], to_old.0[source][SPACE_AXES], shape[source]);
        Some(match step > 0.0 {
            true => AlongAxis { map: AxisMap::identity(source), scale: step, offset: start },
            false => AlongAxis {
                map: AxisMap { source, factor: -1, offset: side.into() },
                scale: -step,
                offset: f64::from(side) - start,
            },
        })
    };
    (0..SPACE_AXES).map(along).collect()
}

/// It weighs new cells one at a time.
struct Weigher {
    method: Interpolation,
    old: Tree,
    frame: Bounds,
    to_old: Affine,
    to_new: Affine,
}

impl Weigher {
    fn new(method: Interpolation, field: &Field, to_old: &Affine) -> Result<Self> {
        let frame = field.frame().expect("it has a frame").bounds();
        let to_new = to_old.inverse().expect("the caller has inverted it");
        Ok(Self { method, old: field.sweep().into_tree()?, frame, to_old: *to_old, to_new })
    }

    /// The new labels within a mask.
    fn weigh(self, mask: Sweep) -> Sweep {
        mask.map_rows(move |place, row, out| {
            let mut tally = Tally::default();
            let mut cell = *place;
            for (run, _) in runs(row) {
                for x in run.start as i32..run.end as i32 {
                    cell[0] = x;
                    out.change(x, self.value_at(cell, &mut tally));
                }
                out.change(run.end as i32, 0);
            }
        })
    }

    fn value_at(&self, new: Cell, tally: &mut Tally) -> i64 {
        let centre = self.to_old.apply([0, 1, 2].map(|axis| f64::from(new[axis]) + 0.5));
        let old_value = |at: [i64; SPACE_AXES]| {
            let is_inside = (0..SPACE_AXES).all(|axis| self.frame.range(axis).contains(&at[axis]));
            let cell: Cell = std::array::from_fn(|axis| at.get(axis).map_or(new[axis], |&at| at as i32));
            is_inside.then(|| self.old.root().value_at(&cell))
        };
        let own = old_value(centre.map(|at| (at + SLACK).floor() as i64));
        if own.is_none() && self.method == Interpolation::Linear {
            return 0;
        }
        let reach = self.method.reach(&self.to_old);
        let near = |axis: usize| {
            (centre[axis] - reach[axis] - 0.5 - SLACK).ceil() as i64
                ..=(centre[axis] + reach[axis] - 0.5 + SLACK).floor() as i64
        };
        tally.clear();
        for z in near(2) {
            for y in near(1) {
                for x in near(0) {
                    let weight = self.weight([x, y, z].map(|at| at as f64 + 0.5), centre, &new);
                    if weight > 0.0
                        && let Some(value) = old_value([x, y, z])
                    {
                        tally.add(value, weight);
                    }
                }
            }
        }
        tally.winner(self.method.tie(), || own.unwrap_or(0))
    }

    /// That of an old centre for a new cell, whose own centre lies here on the old grid.
    fn weight(&self, old: [f64; 3], centre: [f64; 3], new: &Cell) -> f64 {
        if self.method == Interpolation::Linear {
            return (0..SPACE_AXES).map(|axis| (1.0 - (old[axis] - centre[axis]).abs()).max(0.0)).product();
        }
        let holder = self.to_new.apply(old).map(|at| (at + SLACK).floor());
        f64::from((0..SPACE_AXES).all(|axis| holder[axis] == f64::from(new[axis])))
    }
}
