//! An affine map of a field, by casting each new row through the old field, from one of its boxes to the next
//! (Esperança and Samet, "Vertex representations and their applications in computer graphics").
//!
//! Only the rows, and the parts of them, that come near an old cell are cast. So a thin shape costs its
//! cells, not its bounds.

use std::ops::Range;
use std::sync::Arc;

use crate::base::parallel;
use crate::field::tree::{Builder, Change, Node, Tree, runs};
use crate::field::{Tier, coordinate, sweep_axis};
use crate::ops::combine::paint::{Object, OverlapRule, paint};
use crate::ops::morphology::cover::cover;
use crate::{Bounds, Count, Frame, MAX_DIMENSIONS, Result, Sweep};

/// n rows of n + 1 numbers.
pub(crate) type Matrix = Vec<Vec<f64>>;

/// A map of cell corners.
#[derive(Clone)]
pub(crate) struct Map {
    pub to_new: Matrix,
    pub to_old: Matrix,
    /// A centre that falls on a face belongs to the cell after it, and so does one this far short of the
    /// face.
    pub on_face: f64,
    /// No new cell is made outside this.
    pub within: Option<Bounds>,
}

/// So many rows are worth a thread.
const JOB_ROWS: u64 = 1 << 10;

/// A ray is taken to leave a box so much of a cell early, so that rounding can cost a step but never skip a
/// cell.
const EARLY: f64 = 0.001;

/// Each new cell takes the value at the old position of its centre. The field must be finite, and keeps its
/// frame.
pub(crate) fn cast_through(mut sweep: Sweep, map: Map) -> Result<Sweep> {
    let dimensions = sweep.dimensions();
    let limits = sweep.limits;
    let values = sweep.values.loosened();
    let frame = sweep.frame.take();
    let old = sweep.finite().into_tree()?;
    let boxes = cover(&old, dimensions, limits)?;
    let moved = boxes.iter().map(|bounds| Ok(Object::of_box(1, map.image_of(bounds)?)));
    let near = paint(
        Frame::shapeless(dimensions)?,
        moved.collect::<Result<_>>()?,
        OverlapRule::First,
        limits,
        || {},
    )?
    .hold()?;
    // Each row is as much work as a vertex.
    let mut rows = Count::default();
    near.sweep().for_each_row(|extent, _| rows += extent.rows())?;
    limits.check_vertices(rows.to_u64().map_or(usize::MAX, |rows| rows as usize))?;

    let top = sweep_axis(dimensions);

    let near: Vec<Tier> = near.sweep().tiers().collect::<Result<_>>()?;
    let ends: Vec<Option<i32>> = near.iter().skip(1).map(|next| Some(next.start)).chain([None]).collect();
    let mut sections = near.into_iter().zip(ends).flat_map(|(Tier { start, section }, end)| {
        let last = end.filter(|_| !section.is_empty()).map_or(start, |end| end - 1);
        (start..=last).map(move |at| (at, section.clone()))
    });
    let next_job = move || {
        let mut job = Vec::new();
        let mut rows = 0;
        while rows < JOB_ROWS
            && let Some((at, near)) = sections.next()
        {
            near.root().for_each_row(&mut Bounds::unit(dimensions), &mut |extent, _| {
                rows += extent.rows().to_u64().unwrap_or(JOB_ROWS)
            });
            job.push((at, near));
        }
        Some(job).filter(|job| !job.is_empty())
    };
    let cast_job = move |job: Vec<(i32, Arc<Tree>)>| {
        let mut rays =
            Rays { old: &old, map: &map, row: [0; MAX_DIMENSIONS], out: Builder::new(top, limits) };
        let cast_section = |(at, near): (i32, Arc<Tree>)| {
            rays.row[top] = at.into();
            rays.cast_node(near.root())?;
            Ok(Tier::new(at, rays.out.take()?))
        };
        job.into_iter().map(cast_section).collect::<Vec<_>>()
    };
    let tiers = parallel::map(std::iter::from_fn(next_job), limits.threads, cast_job).flatten();
    Ok(Sweep::new(dimensions, limits, tiers).framed(frame).valued(values))
}

impl Map {
    /// The cells whose centres may lie in the image of a box.
    fn image_of(&self, old: &Bounds) -> Result<Bounds> {
        let n = old.dimensions();
        let mut new = Bounds::unit(n);
        for (axis, row) in self.to_new.iter().enumerate() {
            let end = |pick: fn(f64, f64) -> f64| {
                (0..n).map(|a| pick(row[a] * old.min[a] as f64, row[a] * old.max[a] as f64)).sum::<f64>()
                    + row[n]
            };
            let cut = |at: f64| match self.within {
                Some(within) => coordinate((at as i64).clamp(within.min[axis], within.max[axis])),
                None => coordinate(at as i128),
            };
            new.set(axis, cut(end(f64::min).floor())?.into()..cut(end(f64::max).ceil())?.into());
        }
        Ok(new)
    }
}

struct Rays<'a> {
    old: &'a Tree,
    map: &'a Map,
    /// The coordinates of the new row that is being cast.
    row: [i64; MAX_DIMENSIONS],
    out: Builder,
}

impl Rays<'_> {
    /// Builds the open node from the rows of a mask.
    fn cast_node(&mut self, near: Node<'_>) -> Result<()> {
        if near.is_row() {
            self.cast_row(near.row());
            return Ok(());
        }
        let mut stretches = near.stretches().peekable();
        while let Some((range, child)) = stretches.next() {
            for at in range.clone() {
                self.row[near.axis] = at;
                self.cast_node(child)?;
                self.out.close_stretch(near.axis, at as i32)?;
            }
            if stretches.peek().is_none_or(|(next, _)| next.start > range.end) {
                self.out.close_stretch(near.axis, range.end as i32)?;
            }
        }
        Ok(())
    }

    fn cast_row(&mut self, near: &[Change]) {
        let n = self.map.to_old.len();
        let mut ray = [Course::default(); MAX_DIMENSIONS];
        for (course, line) in ray.iter_mut().zip(&self.map.to_old) {
            let others = (1..n).map(|axis| line[axis] * (self.row[axis] as f64 + 0.5)).sum::<f64>();
            *course = Course {
                origin: others + line[n] + self.map.on_face,
                step: line[0],
                cells_per_step: line[0].abs().recip(),
            };
        }
        for (run, _) in runs(near) {
            walk(self.old.root(), &ray, run.clone(), &mut self.out);
            self.out.change(run.end as i32, 0);
        }
    }
}

/// How a ray moves along one old axis.
#[derive(Clone, Copy)]
struct Course {
    origin: f64,
    step: f64,
    /// How many new cells it takes to cross an old one.
    cells_per_step: f64,
}

impl Default for Course {
    fn default() -> Self {
        Self { origin: 0.0, step: 0.0, cells_per_step: f64::INFINITY }
    }
}

impl Course {
    /// Visits the stretches of a list that some new cells fall in: each one's entry, if it has one, and those
    /// of the cells. The first is found by a search, and each later one from the one before.
    #[inline(always)]
    fn cross(
        self,
        entries: usize,
        start_of: impl Fn(usize) -> i32,
        search: impl Fn(f64) -> usize,
        cells: Range<i64>,
        mut visit: impl FnMut(Option<usize>, Range<i64>),
    ) {
        let position_of = |x: i64| self.origin + self.step * (x as f64 + 0.5);
        let mut x = cells.start;
        let mut passed = search(position_of(x));
        loop {
            let position = position_of(x);
            while passed < entries && f64::from(start_of(passed)) <= position {
                passed += 1;
            }
            while passed > 0 && f64::from(start_of(passed - 1)) > position {
                passed -= 1;
            }
            let side = if self.step < 0.0 {
                passed.checked_sub(1)
            } else {
                Some(passed).filter(|&next| next < entries)
            };
            let gap = side.map_or(f64::INFINITY, |side| (f64::from(start_of(side)) - position).abs());
            let within = gap * self.cells_per_step + (1.0 - EARLY);
            let end = if within < (cells.end - x) as f64 { x + (within as i64).max(1) } else { cells.end };
            visit(passed.checked_sub(1), x..end);
            x = end;
            if x == cells.end {
                return;
            }
        }
    }
}

/// Gives some new cells of a row their values from a node.
fn walk(node: Node<'_>, ray: &[Course; MAX_DIMENSIONS], cells: Range<i64>, out: &mut Builder) {
    if node.is_row() {
        return walk_row(node.row(), ray[0], cells, out);
    }
    let search = |position: f64| node.entries_up_to(position as i64);
    ray[node.axis].cross(
        node.len(),
        |entry| node.start_of(entry),
        search,
        cells,
        |entry, cells| match entry.map(|entry| node.nth_child(entry)).filter(|child| !child.is_empty()) {
            None => out.change(cells.start as i32, 0),
            Some(row) if row.is_row() => walk_row(row.row(), ray[0], cells, out),
            Some(child) => walk(child, ray, cells, out),
        },
    );
}

#[inline(always)]
fn walk_row(row: &[Change], course: Course, cells: Range<i64>, out: &mut Builder) {
    let search = |position: f64| {
        let near = position as i32;
        row.partition_point(|change| change.x <= near)
    };
    course.cross(
        row.len(),
        |entry| row[entry].x,
        search,
        cells,
        |entry, cells| {
            out.change(cells.start as i32, entry.map_or(0, |entry| row[entry].value));
        },
    );
}
