//! Objects, and the sweep that paints them by rank.
//!
//! Each axis is swept in turn with the objects that are open there, so the cost is the sum, over all rows
//! that start, of the runs that cross them. In 2-D, where few of many open objects change at a time, only the spans
//! that change are painted. An object's cells exist only while the sweep of the last axis is within it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::ops::Range;
use std::sync::Arc;

use super::open_runs::OpenRuns;
use crate::field::tree::{Builder, Node, Tree, runs};
use crate::field::{Budget, EVERYWHERE, Stop, Tier, ValueRange, apart, coordinate, sweep_axis};
use crate::ops::About;
use crate::{Bounds, Count, Field, Limits, Result, Sweep};

/// With fewer objects, whole rows are never much dearer than their changes.
const MANY_OBJECTS: usize = 64;

/// A small, finite field, all of whose cells get one label.
#[derive(Clone)]
pub(crate) struct Object {
    pub label: i64,
    pub about: About,
    /// It has no cell before this coordinate of the sweep's axis.
    pub(super) start: i32,
    /// Gives [all its tiers as one tree](Sweep::into_tree).
    pub(super) cells: Arc<dyn Fn() -> Result<Arc<Tree>> + Send + Sync>,
}

impl Object {
    pub fn new(label: i64, start: i32, cells: impl Fn() -> Result<Tree> + Send + Sync + 'static) -> Self {
        Self { label, about: About::default(), start, cells: Arc::new(move || cells().map(Arc::new)) }
    }

    pub fn of_tree(label: i64, start: i32, cells: Tree) -> Self {
        let cells = Arc::new(cells);
        Self { label, about: About::default(), start, cells: Arc::new(move || Ok(cells.clone())) }
    }

    pub fn of_box(label: i64, bounds: Bounds) -> Self {
        let start = bounds.min[sweep_axis(bounds.dimensions())] as i32;
        Self::new(label, start, move || Tree::of_box(&bounds, sweep_axis(bounds.dimensions()) + 1, 1))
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
        let cells = move || by_rank(dimensions, parts.clone(), limits, |_, _| {}).into_tree();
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
            size += extent.rows().times(runs(row.row()).map(|(run, _)| (run.end - run.start) as u64).sum());
        });
        Ok(size)
    }
}

/// Hears of each run that starts where others are open: its object's rank, and theirs.
pub(super) trait Meet: FnMut(usize, &BTreeSet<usize>) {}

impl<F: FnMut(usize, &BTreeSet<usize>)> Meet for F {}

/// The field in which the object of the lowest rank, which is its place in the list, wins each cell.
pub(super) fn by_rank(
    dimensions: usize,
    objects: Vec<Object>,
    limits: Limits,
    mut meet: impl FnMut(usize, &BTreeSet<usize>) + Send + 'static,
) -> Sweep {
    let values = ValueRange::of(objects.iter().map(|object| object.label)).loosened();
    let mut painter = Painter::new(dimensions, objects, limits);
    let is_always_whole = painter.budget.is_none();
    let stops = std::iter::from_fn(move || painter.next_stop(&mut meet).transpose());
    let tier_of = |Stop { start, mut after, .. }| Tier { start, section: after.remove(0) };
    let sweep = match is_always_whole {
        true => Sweep::new(dimensions, limits, stops.map(move |stop| stop.map(tier_of))),
        false => Sweep::from_stops(limits, stops, |only, _| Ok(only[0].clone())),
    };
    sweep.valued(values)
}

pub(super) struct Painter {
    objects: Vec<Object>,
    /// The next coordinate at which each object starts or changes, with its rank.
    events: BinaryHeap<Reverse<(i32, usize)>>,
    /// The objects that have started and not ended.
    open: BTreeMap<usize, Open>,
    reached: Reached,
    /// Without one, sections are always whole.
    budget: Option<Budget>,
    out: Builder,
}

enum Reached {
    Whole(Arc<Tree>),
    Runs(OpenRuns),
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
            open: BTreeMap::new(),
            reached: Reached::Whole(Tree::empty(sweep_axis(dimensions)).into()),
            budget: (dimensions == 2 && objects.len() >= MANY_OBJECTS).then(Budget::default),
            out: Builder::new(sweep_axis(dimensions), limits),
            objects,
        }
    }

    pub fn next_stop(&mut self, meet: &mut impl Meet) -> Result<Option<Stop>> {
        let Some(&Reverse((start, _))) = self.events.peek() else { return Ok(None) };
        // Their ranks rise.
        let mut changing = Vec::new();
        while let Some(&Reverse((_, rank))) = self.events.peek().filter(|event| event.0.0 == start) {
            self.events.pop();
            changing.push(rank);
        }
        self.choose_form(changing.len())?;
        let is_whole = matches!(self.reached, Reached::Whole(_));
        let ended = if is_whole { Vec::new() } else { self.runs_of(changing.iter().copied()) };
        changing.iter().try_for_each(|&rank| self.advance(rank, start))?;
        let begun = if is_whole { Vec::new() } else { self.runs_of(changing.iter().copied()) };

        let [before, after] = match &mut self.reached {
            Reached::Whole(section) => {
                let parts = self.open.iter().map(|(&rank, open)| (rank, open.section()));
                let parts: Vec<_> = parts.filter(|(_, node)| !node.is_empty()).collect();
                merge(&parts, &self.objects, &mut self.out, meet)?;
                [std::mem::replace(section, self.out.take()?.into()), section.clone()]
            }
            Reached::Runs(open) => {
                let spans = apart(ended.iter().chain(&begun).map(|(_, run)| run.clone()));
                let mut parts: Vec<_> = open.within(&spans).collect();
                merge_runs(parts.iter().cloned(), &self.objects, &mut self.out, &mut |_, _| {});
                let before = self.out.take()?;
                parts.retain(|(rank, _)| changing.binary_search(rank).is_err());
                merge_runs(
                    parts.into_iter().chain(begun.iter().cloned()),
                    &self.objects,
                    &mut self.out,
                    meet,
                );
                ended.into_iter().for_each(|run| open.remove(run));
                begun.into_iter().for_each(|run| open.insert(run));
                [before.into(), self.out.take()?.into()]
            }
        };
        Ok(Some(Stop { start, before: vec![before], after: vec![after], is_whole }))
    }

    fn choose_form(&mut self, changing: usize) -> Result<()> {
        let Some(budget) = &mut self.budget else { return Ok(()) };
        match (&self.reached, budget.allows(changing, self.open.len())) {
            (Reached::Whole(_), false) => {
                let mut open = OpenRuns::default();
                self.runs_of(self.open.keys().copied()).into_iter().for_each(|run| open.insert(run));
                self.reached = Reached::Runs(open);
            }
            (Reached::Runs(open), true) => {
                merge_runs(open.within(&[EVERYWHERE]), &self.objects, &mut self.out, &mut |_, _| {});
                self.reached = Reached::Whole(self.out.take()?.into());
            }
            _ => {}
        }
        Ok(())
    }

    /// The runs that these 2-D objects have now, each with its rank.
    fn runs_of(&self, ranks: impl Iterator<Item = usize>) -> Vec<(usize, Range<i64>)> {
        ranks.filter_map(|rank| Some((rank, self.open.get(&rank)?.section()))).flat_map(ranked_runs).collect()
    }

    /// Brings an object up to a coordinate, and notes when it next changes.
    fn advance(&mut self, rank: usize, at: i32) -> Result<()> {
        if !self.open.contains_key(&rank) {
            self.open.insert(rank, Open { cells: (self.objects[rank].cells)()?, begun: 0 });
        }
        let Open { cells, begun } = self.open.get_mut(&rank).expect("it is open");
        let tiers = cells.root();
        while *begun < tiers.len() && tiers.start_of(*begun) <= at {
            *begun += 1;
        }
        if *begun < tiers.len() {
            self.events.push(Reverse((tiers.start_of(*begun), rank)));
        } else {
            self.open.remove(&rank);
        }
        Ok(())
    }
}

/// A part of an object, with its rank.
type Part<'a> = (usize, Node<'a>);

fn ranked_runs((rank, row): Part<'_>) -> impl Iterator<Item = (usize, Range<i64>)> {
    runs(row.row()).map(move |(run, _)| (rank, run))
}

/// Builds the open node of `out` from nodes of one axis.
fn merge(parts: &[Part<'_>], objects: &[Object], out: &mut Builder, meet: &mut impl Meet) -> Result<()> {
    let Some(axis) = parts.first().map(|(_, node)| node.axis) else { return Ok(()) };
    if axis == 0 {
        merge_runs(parts.iter().copied().flat_map(ranked_runs), objects, out, meet);
        return Ok(());
    }
    let children =
        parts.iter().flat_map(|&(rank, node)| node.children().map(move |(at, node)| (at, (rank, node))));
    let mut children: Vec<(i32, Part<'_>)> = children.collect();
    children.sort_by_key(|(at, _)| *at);
    let mut open = BTreeMap::new();
    for same in children.chunk_by(|a, b| a.0 == b.0) {
        for &(_, (rank, node)) in same {
            _ = if node.is_empty() { open.remove(&rank) } else { open.insert(rank, (rank, node)) };
        }
        merge(&open.values().copied().collect::<Vec<_>>(), objects, out, meet)?;
        out.close_stretch(axis, same[0].0)?;
    }
    Ok(())
}

fn merge_runs(
    runs: impl Iterator<Item = (usize, Range<i64>)>,
    objects: &[Object],
    out: &mut Builder,
    meet: &mut impl Meet,
) {
    // At one place, runs end before others start.
    let mut ends: Vec<(i32, bool, usize)> = Vec::new();
    runs.for_each(|(rank, run)| ends.extend([(run.start as i32, true, rank), (run.end as i32, false, rank)]));
    ends.sort_unstable();
    let mut open = BTreeSet::new();
    for same in ends.chunk_by(|a, b| a.0 == b.0) {
        for &(_, starts, rank) in same {
            if starts {
                meet(rank, &open);
                open.insert(rank);
            } else {
                open.remove(&rank);
            }
        }
        out.change(same[0].0, open.first().map_or(0, |&winner| objects[winner].label));
    }
}
