//! From objects that may overlap to a field. Every format of boxes, polygons or segments ends here.

use std::collections::BTreeSet;

pub(crate) use super::painter::Object;
use super::painter::{Painter, by_rank};
use crate::base::names::named_choices;
use crate::base::order::Order;
use crate::ops::geometry::axes::stack_at;
use crate::{AxisKind, Field, Frame, LabelEntry, LabelTable, Limits, Result, Sweep};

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
            sized.order_by_key(|(size, _)| *size);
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
    Ok(by_rank(frame.shape().len(), objects, limits, Box::new(meet)).framed(Some(frame)))
}

/// Fields with no frame that have all cells of these objects between them. There is at least one.
pub(crate) fn disjoint_sheets(dimensions: usize, objects: Vec<Object>, limits: Limits) -> Result<Vec<Field>> {
    let layers = members_of_layers(dimensions, objects, limits)?;
    layers
        .into_iter()
        .map(|objects| by_rank(dimensions, objects, limits, Box::new(|_, _| {})).hold())
        .collect()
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
    while painter.next_step(&mut note)?.is_some() {}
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
    let mut painted =
        members.into_iter().map(|objects| by_rank(dimensions, objects, limits, Box::new(|_, _| {})));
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
