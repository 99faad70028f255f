//! From objects that may overlap to a field. Every format of boxes, polygons or segments ends here.
//!
//! Each axis is swept in turn with the objects that are open there, so the cost is the sum, over all rows
//! that start, of the runs that cross them. An object's cells exist only while the sweep of the last axis is
//! within it.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::sync::Arc;

use crate::base::names::named_choices;
use crate::field::tree::{Builder, Node, Tree, runs};
use crate::field::{Tier, ValueRange, coordinate, sweep_axis};
use crate::ops::About;
use crate::ops::geometry::axes::stack_at;
use crate::{AxisKind, Bounds, Count, Field, Frame, LabelEntry, LabelTable, Limits, Result, Sweep};

/// What becomes of the cells that several objects have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OverlapRule {
    /// The earlier object wins.
    First,
    /// The later wins, as in a drawing.
    Last,
    /// The one with fewer cells wins; on a tie, the earlier.
    Smallest,
    /// Each goes on the first layer where it overlaps none. One layer needs no axis.
    Layers,
}

named_choices!(OverlapRule, "overlap": "first" => First, "last" => Last, "smallest" => Smallest, "layers" => Layers);

/// A small, finite field, all of whose cells get one label.
#[derive(Clone)]
pub(crate) struct Object {
    pub label: i64,
    pub about: About,
    /// It has no cell before this coordinate of the sweep's axis.
    start: i32,
    /// Gives [all its tiers as one tree](Sweep::into_tree).
    cells: Arc<dyn Fn() -> Result<Arc<Tree>> + Send + Sync>,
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
        Self::new(label, start, move || Sweep::from_box(&bounds, 1).into_tree())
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

/// Makes a field of objects that lie in `frame`, which may be shapeless. Under [`OverlapRule::Layers`] the
/// field may have one more axis. `on_hidden` is called, once, when it turns out that an object hides cells of
/// another label.
pub(crate) fn paint(
    frame: Frame,
    mut objects: Vec<Object>,
    rule: OverlapRule,
    limits: Limits,
    on_hidden: impl FnOnce() + Send + 'static,
) -> Result<Sweep> {
    match rule {
        OverlapRule::First => {}
        OverlapRule::Last => objects.reverse(),
        OverlapRule::Smallest => {
            let mut sized =
                objects.into_iter().map(|object| Ok((object.size()?, object))).collect::<Result<Vec<_>>>()?;
            sized.sort_by_key(|(size, _)| *size);
            objects = sized.into_iter().map(|(_, object)| object).collect();
        }
        OverlapRule::Layers => return on_layers(frame, objects, limits),
    }
    let labels: Vec<i64> = objects.iter().map(|object| object.label).collect();
    let mut on_hidden = Some(on_hidden);
    let meet = move |newcomer: usize, open: &BTreeSet<usize>| {
        if let Some(report) =
            on_hidden.take_if(|_| open.first().is_some_and(|&other| labels[other] != labels[newcomer]))
        {
            report();
        }
    };
    Ok(by_rank(frame.shape().len(), objects, limits, meet).framed(Some(frame)))
}

/// Fields with no frame that have all cells of these objects between them. There is at least one.
pub(crate) fn disjoint_sheets(dimensions: usize, objects: Vec<Object>, limits: Limits) -> Result<Vec<Field>> {
    let layers = members_of_layers(dimensions, objects, limits)?;
    layers.into_iter().map(|objects| by_rank(dimensions, objects, limits, |_, _| {}).hold()).collect()
}

/// Puts each object on the first layer where it overlaps none.
fn members_of_layers(dimensions: usize, objects: Vec<Object>, limits: Limits) -> Result<Vec<Vec<Object>>> {
    // For each object, the earlier ones that it overlaps.
    let mut rivals = vec![BTreeSet::new(); objects.len()];
    let mut painter = Painter::new(dimensions, objects.clone(), limits);
    let mut pairs = 0;
    let mut note = |newcomer: usize, open: &BTreeSet<usize>| {
        if limits.check_vertices(pairs).is_ok() {
            pairs +=
                open.iter().filter(|&&other| rivals[other.max(newcomer)].insert(other.min(newcomer))).count();
        }
    };
    while painter.next_tier(&mut note)?.is_some() {}
    limits.check_vertices(pairs)?;

    let mut layers: Vec<u32> = Vec::new();
    let mut members: Vec<Vec<Object>> = vec![Vec::new()];
    for (object, rivals) in objects.into_iter().zip(rivals) {
        let taken: BTreeSet<u32> = rivals.into_iter().map(|rival| layers[rival]).collect();
        let layer = (0..).find(|layer| !taken.contains(layer)).expect("some layer is free");
        members.resize(members.len().max(layer as usize + 1), Vec::new());
        members[layer as usize].push(object);
        layers.push(layer);
    }
    Ok(members)
}

fn on_layers(frame: Frame, objects: Vec<Object>, limits: Limits) -> Result<Sweep> {
    let dimensions = frame.shape().len();
    let members = members_of_layers(dimensions, objects, limits)?;
    let layered = match members.len() {
        1 => None,
        count => Some(
            frame
                .clone()
                .with_labels(entries_by_layer(&frame.labels, &members))
                .extended(AxisKind::Layer, count as i128)?,
        ),
    };
    let mut painted = members.into_iter().map(|objects| by_rank(dimensions, objects, limits, |_, _| {}));
    Ok(match layered {
        None => painted.next().expect("there is one layer").framed(Some(frame)),
        Some(_) => stack_at(dimensions, limits, (0..).zip(painted).map(Ok))?.sweep().framed(layered),
    })
}

/// The same table, in which each label that is on one layer alone says so.
fn entries_by_layer(table: &LabelTable, members: &[Vec<Object>]) -> LabelTable {
    let mut layers = foldhash::HashMap::<i64, Option<u32>>::default();
    for (objects, layer) in members.iter().zip(0..) {
        for object in objects {
            layers.entry(object.label).or_insert(Some(layer)).take_if(|known| *known != layer);
        }
    }
    let placed = |entry: &LabelEntry| LabelEntry {
        layer: layers.get(&entry.label).copied().unwrap_or(Some(0)),
        ..entry.clone()
    };
    table.entries().iter().map(placed).collect()
}

/// Hears of each run that starts where others are open: its object's rank, and theirs.
trait Meet: FnMut(usize, &BTreeSet<usize>) {}

impl<F: FnMut(usize, &BTreeSet<usize>)> Meet for F {}

/// The field in which the object of the lowest rank, which is its place in the list, wins each cell.
fn by_rank(
    dimensions: usize,
    objects: Vec<Object>,
    limits: Limits,
    mut meet: impl FnMut(usize, &BTreeSet<usize>) + Send + 'static,
) -> Sweep {
    let values = ValueRange::of(objects.iter().map(|object| object.label)).loosened();
    let mut painter = Painter::new(dimensions, objects, limits);
    Sweep::new(dimensions, limits, std::iter::from_fn(move || painter.next_tier(&mut meet).transpose()))
        .valued(values)
}

struct Painter {
    objects: Vec<Object>,
    /// The next coordinate at which each object starts or changes, with its rank.
    events: BinaryHeap<Reverse<(i32, usize)>>,
    /// The objects that have started and not ended: their cells, and how many of their tiers have begun.
    open: BTreeMap<usize, (Arc<Tree>, usize)>,
    out: Builder,
}

/// A part of an object.
#[derive(Clone, Copy)]
struct Part<'a> {
    rank: usize,
    label: i64,
    node: Node<'a>,
}

impl Painter {
    fn new(dimensions: usize, objects: Vec<Object>, limits: Limits) -> Self {
        let events = objects.iter().enumerate().map(|(rank, object)| Reverse((object.start, rank))).collect();
        Self { objects, events, open: BTreeMap::new(), out: Builder::new(sweep_axis(dimensions), limits) }
    }

    fn next_tier(&mut self, meet: &mut impl Meet) -> Result<Option<Tier>> {
        let Some(&Reverse((at, _))) = self.events.peek() else { return Ok(None) };
        while let Some(&Reverse((_, rank))) = self.events.peek().filter(|event| event.0.0 == at) {
            self.events.pop();
            self.advance(rank, at)?;
        }
        let begun = self.open.iter().filter(|(_, (_, begun))| *begun > 0);
        let parts = begun.map(|(&rank, (cells, begun))| Part {
            rank,
            label: self.objects[rank].label,
            node: cells.root().nth_child(begun - 1),
        });
        merge(&parts.filter(|part| !part.node.is_empty()).collect::<Vec<_>>(), &mut self.out, meet)?;
        Ok(Some(Tier::new(at, self.out.take()?)))
    }

    /// Brings an object up to a coordinate, and notes when it next changes.
    fn advance(&mut self, rank: usize, at: i32) -> Result<()> {
        if !self.open.contains_key(&rank) {
            self.open.insert(rank, ((self.objects[rank].cells)()?, 0));
        }
        let (cells, begun) = self.open.get_mut(&rank).expect("it is open");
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

/// Builds the open node of `out` from nodes of one axis, whose ranks rise.
fn merge(parts: &[Part<'_>], out: &mut Builder, meet: &mut impl Meet) -> Result<()> {
    let Some(axis) = parts.first().map(|part| part.node.axis) else { return Ok(()) };
    if axis == 0 {
        merge_rows(parts, out, meet);
        return Ok(());
    }
    let children = parts
        .iter()
        .flat_map(|part| part.node.children().map(move |(at, node)| (at, Part { node, ..*part })));
    let mut children: Vec<(i32, Part<'_>)> = children.collect();
    children.sort_by_key(|(at, _)| *at);
    let mut open = BTreeMap::new();
    for same in children.chunk_by(|a, b| a.0 == b.0) {
        for &(_, child) in same {
            _ = if child.node.is_empty() { open.remove(&child.rank) } else { open.insert(child.rank, child) };
        }
        merge(&open.values().copied().collect::<Vec<_>>(), out, meet)?;
        out.close_stretch(axis, same[0].0)?;
    }
    Ok(())
}

fn merge_rows(parts: &[Part<'_>], out: &mut Builder, meet: &mut impl Meet) {
    // At one place, runs end before others start.
    let mut ends: Vec<(i32, bool, usize)> = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        for (run, _) in runs(part.node.row()) {
            ends.extend([(run.start as i32, true, index), (run.end as i32, false, index)]);
        }
    }
    ends.sort_unstable();
    let mut open = BTreeSet::new();
    for same in ends.chunk_by(|a, b| a.0 == b.0) {
        for &(_, starts, index) in same {
            let rank = parts[index].rank;
            if starts {
                meet(rank, &open);
                open.insert(rank);
            } else {
                open.remove(&rank);
            }
        }
        let winner = open.first().map(|&rank| parts[parts.partition_point(|part| part.rank < rank)]);
        out.change(same[0].0, winner.map_or(0, |part| part.label));
    }
}
