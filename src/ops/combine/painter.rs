//! Objects, and the sweep that paints them by rank.
//!
//! Each axis is swept in turn with the objects that are open there, so the cost is the sum, over all rows
//! that start, of the runs that cross them. In 2-D, where few of many open objects change at a time, only the spans
//! that change are painted. An object's cells exist only while the sweep of the last axis is within it.

use std::cmp::Reverse;
use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::Arc;

use super::boxes::{Corners, are_staggered, paint_boxes};
use super::open_runs::Ranked;
use super::spans::{Meet, SpanPainter, merge_runs};
use crate::field::tree::{Builder, Node, Tree, cells_in, runs};
use crate::field::{Budget, Step, Tier, ValueRange, coordinate, sweep_axis};
use crate::ops::About;
use crate::{Bounds, Count, Field, Limits, Result, Sweep};

/// With fewer objects, whole rows are never much dearer than their changes.
const MANY_OBJECTS: usize = 64;
/// The table of open objects may have room for so many times as many, so that it seldom shrinks.
const SPARE_ROOM: usize = 16;

/// A small, finite field, all of whose cells get one label.
#[derive(Clone)]
pub(crate) struct Object {
    pub label: i64,
    pub about: About,
    /// It has no cell before this coordinate of the sweep's axis.
    pub(super) start: i32,
    /// If it is a box.
    corners: Option<Corners>,
    /// Gives [all its tiers as one tree](Sweep::into_tree).
    pub(super) cells: Arc<dyn Fn() -> Result<Arc<Tree>> + Send + Sync>,
}

impl Object {
    pub fn new(label: i64, start: i32, cells: impl Fn() -> Result<Tree> + Send + Sync + 'static) -> Self {
        Self {
            label,
            about: About::default(),
            start,
            corners: None,
            cells: Arc::new(move || cells().map(Arc::new)),
        }
    }

    pub fn of_tree(label: i64, start: i32, cells: Tree) -> Self {
        let cells = Arc::new(cells);
        Self {
            label,
            about: About::default(),
            start,
            corners: None,
            cells: Arc::new(move || Ok(cells.clone())),
        }
    }

    pub fn of_box(label: i64, bounds: Bounds) -> Self {
        let start = bounds.min[sweep_axis(bounds.dimensions())] as i32;
        let cells = move || Tree::of_box(&bounds, sweep_axis(bounds.dimensions()) + 1, 1);
        Self { corners: Corners::of(&bounds), ..Self::new(label, start, cells) }
    }

    pub fn of_field(label: i64, field: Field) -> Self {
        Self::new(label, i32::MIN, move || field.sweep().finite().into_tree())
    }

    /// The object that has the cells of all these, and is otherwise the first.
    pub fn union(mut parts: Vec<Self>, dimensions: usize, limits: Limits) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let Self { label, about, .. } = parts[0];
        parts.iter_mut().for_each(|part| part.label = 1);
        let start = parts.iter().map(|part| part.start).min().unwrap_or(0);
        let cells = move || by_rank(dimensions, parts.clone(), limits, Box::new(|_, _| {})).into_tree();
        Self { about, ..Self::new(label, start, cells) }
    }

    /// The same object, whose cells are worked out once and kept.
    pub fn held(self) -> Result<Self> {
        let cells = (self.cells)()?;
        Ok(Self { cells: Arc::new(move || Ok(cells.clone())), ..self })
    }

    /// The same object as the section at these coordinates of further axes. It must have two dimensions or
    /// more.
    pub fn in_section(self, section: &[i32], limits: Limits) -> Self {
        let Some(&start) = section.last() else { return self };
        let section = section.to_vec();
        Self::new(self.label, start, move || {
            let cells = (self.cells)()?;
            Builder::build(cells.dimensions() + section.len(), limits, |out| {
                out.copy(cells.root())?;
                for (axis, &at) in (cells.dimensions()..).zip(&section) {
                    out.close_stretch(axis, at)?;
                    out.close_stretch(axis, coordinate(i64::from(at) + 1)?)?;
                }
                Ok(())
            })
        })
    }

    pub fn size(&self) -> Result<Count> {
        let cells = (self.cells)()?;
        let mut size = Count::default();
        cells.root().for_each_row(&mut Bounds::unit(cells.dimensions()), &mut |extent, row| {
            size += extent.rows().times(cells_in(row.row()));
        });
        Ok(size)
    }
}

/// The field in which the object of the lowest rank, which is its place in the list, wins each cell.
pub(super) fn by_rank(
    dimensions: usize,
    objects: Vec<Object>,
    limits: Limits,
    mut meet: Box<dyn Meet>,
) -> Sweep {
    let values = ValueRange::of(objects.iter().map(|object| object.label)).loosened();
    if objects.len() >= MANY_OBJECTS
        && let Some(boxes) = objects.iter().map(|object| object.corners).collect::<Option<Vec<_>>>()
        && (dimensions == 2 || are_staggered(&boxes))
    {
        return paint_boxes(dimensions, boxes, labels_of(&objects), limits, meet).valued(values);
    }
    let mut painter = Painter::new(dimensions, objects, limits);
    let is_always_whole = painter.budget.is_none();
    let steps = std::iter::from_fn(move || painter.next_step(&mut meet).transpose());
    let mut sweep = Sweep::from_steps(dimensions, limits, steps);
    if is_always_whole {
        sweep = Sweep::new(dimensions, limits, sweep.tiers());
    }
    sweep.valued(values)
}

fn labels_of(objects: &[Object]) -> Vec<i64> {
    objects.iter().map(|object| object.label).collect()
}

pub(super) struct Painter {
    objects: Vec<Object>,
    labels: Vec<i64>,
    /// The next coordinate at which each object starts or changes, with its rank.
    events: BinaryHeap<Reverse<(i32, usize)>>,
    /// The objects that have started and not ended.
    open: foldhash::HashMap<usize, Open>,
    reached: Reached,
    /// Without one, sections are always whole.
    budget: Option<Budget>,
    out: Builder,
    limits: Limits,
}

enum Reached {
    Whole(Arc<Tree>),
    Spans(Box<SpanPainter>),
}

struct Open {
    cells: Arc<Tree>,
    /// How many of its tiers have begun.
    begun: usize,
}

impl Open {
    fn section(&self) -> Node<'_> {
        let tiers = self.cells.root();
        self.begun.checked_sub(1).map_or(tiers.empty_child(), |last| tiers.nth_child(last))
    }
}

impl Painter {
    pub fn new(dimensions: usize, objects: Vec<Object>, limits: Limits) -> Self {
        Self {
            events: objects.iter().enumerate().map(|(rank, object)| Reverse((object.start, rank))).collect(),
            open: Default::default(),
            reached: Reached::Whole(Tree::empty(sweep_axis(dimensions)).into()),
            budget: (dimensions == 2 && objects.len() >= MANY_OBJECTS).then(Budget::default),
            out: Builder::new(sweep_axis(dimensions), limits),
            limits,
            labels: labels_of(&objects),
            objects,
        }
    }

    /// The next change of the painted field.
    pub fn next_step(&mut self, meet: &mut dyn Meet) -> Result<Option<Step>> {
        // Their ranks rise.
        let mut changing = Vec::new();
        while let Some(&Reverse((start, _))) = self.events.peek() {
            changing.clear();
            while let Some(&Reverse((_, rank))) = self.events.peek().filter(|event| event.0.0 == start) {
                self.events.pop();
                changing.push(rank);
            }
            let is_whole =
                self.budget.as_mut().is_none_or(|budget| budget.allows(changing.len(), self.open.len()));
            let step = match is_whole {
                true => self.paint_section(start, &changing, meet)?,
                false => self.paint_spans(start, &changing, meet)?,
            };
            if step.is_some() {
                return Ok(step);
            }
        }
        Ok(None)
    }

    fn paint_section(&mut self, start: i32, changing: &[usize], meet: &mut dyn Meet) -> Result<Option<Step>> {
        changing.iter().try_for_each(|&rank| self.advance(rank, start))?;
        let parts = self.open.iter().map(|(&rank, open)| (rank, open.section()));
        let parts: Vec<_> = parts.filter(|(_, node)| !node.is_empty()).collect();
        merge(&parts, &self.labels, &mut self.out, meet)?;
        let tier = Tier::new(start, self.out.take()?);
        let last = std::mem::replace(&mut self.reached, Reached::Whole(tier.section.clone()));
        let is_same = matches!(last, Reached::Whole(last) if last == tier.section);
        Ok((!is_same).then_some(Step::Section(tier)))
    }

    fn paint_spans(&mut self, start: i32, changing: &[usize], meet: &mut dyn Meet) -> Result<Option<Step>> {
        if matches!(self.reached, Reached::Whole(_)) {
            let open = self.runs_of(self.open.keys().copied());
            self.reached = Reached::Spans(SpanPainter::new(&open, self.limits).into());
        }
        let ended = self.runs_of(changing.iter().copied());
        changing.iter().try_for_each(|&rank| self.advance(rank, start))?;
        let begun = self.runs_of(changing.iter().copied());
        let Reached::Spans(spans) = &mut self.reached else { unreachable!("it was just made so") };
        spans.step(start, [&ended, &begun], &self.labels, meet)
    }

    /// The runs that these 2-D objects have now, each with its rank.
    fn runs_of(&self, ranks: impl Iterator<Item = usize>) -> Vec<Ranked> {
        ranks.filter_map(|rank| Some((rank, self.open.get(&rank)?.section()))).flat_map(ranked_runs).collect()
    }

    /// Brings an object up to a coordinate, and notes when it next changes.
    fn advance(&mut self, rank: usize, at: i32) -> Result<()> {
        let Open { cells, begun } = match self.open.entry(rank) {
            Entry::Occupied(open) => open.into_mut(),
            Entry::Vacant(place) => place.insert(Open { cells: (self.objects[rank].cells)()?, begun: 0 }),
        };
        let tiers = cells.root();
        while *begun < tiers.len() && tiers.start_of(*begun) <= at {
            *begun += 1;
        }
        if *begun < tiers.len() {
            self.events.push(Reverse((tiers.start_of(*begun), rank)));
        } else {
            self.open.remove(&rank);
            // A walk through all costs the room that they have.
            if SPARE_ROOM * self.open.len() < self.open.capacity() {
                self.open.shrink_to_fit();
            }
        }
        Ok(())
    }
}

/// A part of an object, with its rank.
type Part<'a> = (usize, Node<'a>);

fn ranked_runs((rank, row): Part<'_>) -> impl Iterator<Item = Ranked> {
    runs(row.row()).map(move |(run, _)| (rank, run))
}

/// Builds the open node of `out` from nodes of one axis.
fn merge(parts: &[Part<'_>], labels: &[i64], out: &mut Builder, meet: &mut dyn Meet) -> Result<()> {
    let Some(axis) = parts.first().map(|(_, node)| node.axis) else { return Ok(()) };
    if axis == 0 {
        merge_runs(parts.iter().copied().flat_map(ranked_runs), labels, out, meet);
        return Ok(());
    }
    let children =
        parts.iter().flat_map(|&(rank, node)| node.children().map(move |(at, node)| (at, (rank, node))));
    let mut children: Vec<(i32, Part<'_>)> = children.collect();
    children.sort_by_key(|(at, _)| *at);
    let mut open = BTreeMap::new();
    for same in children.chunk_by(|a, b| a.0 == b.0) {
        for &(_, (rank, node)) in same {
            if node.is_empty() {
                open.remove(&rank);
            } else {
                open.insert(rank, (rank, node));
            }
        }
        merge(&open.values().copied().collect::<Vec<_>>(), labels, out, meet)?;
        out.close_stretch(axis, same[0].0)?;
    }
    Ok(())
}
