//! Labels that spread through a mask, a round at a time. Each cell of the mask is visited once.

use super::graph::{Graph, map_groups};
use crate::ops::{
    Connectivity, Metric, Radius, Separate, StructuringElement, binary, dilate, intersect, merge_pair,
    with_spare_label,
};
use crate::{Result, Sweep};

/// Stands for the label of a cell that none has reached.
const OPEN: u32 = u32::MAX;
/// The same for one that none may reach.
const CLOSED: u32 = OPEN - 1;

/// How labels [`grow`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct GrowOptions {
    /// Stop after so many rounds, and not only once no label can go on.
    pub rounds: Option<u32>,
    /// Which cells are neighbours.
    pub connectivity: Connectivity,
    /// Labels never spread along these axes, nor along those of channels and layers.
    pub separate: Separate,
}

/// In each round, every background cell within the mask that has a labelled neighbour takes the lowest such label.
/// The seeds stay, and must be finite.
///
/// Cells are taken by index, wherever the inputs lie in the world: [`align`](crate::ops::align) them first.
pub fn grow(seeds: Sweep, mut mask: Sweep, options: &GrowOptions) -> Result<Sweep> {
    let separate = options.separate.and(Separate::of(&seeds));
    let rank = options.connectivity.rank(separate.section_dimensions(&seeds)?)?;
    let seeds = seeds.finite().hold()?;
    let rounds = options.rounds.unwrap_or(u32::MAX);
    if options.rounds.is_some() {
        // Only the part of the mask that is within reach is held.
        let reach =
            StructuringElement::new(Metric::Box, Radius::Cells(vec![rounds.into()])).in_sections(separate);
        mask = intersect([mask, dilate(binary(seeds.sweep()), &reach)?])?;
    }
    let labels = seeds.labels()?;
    let (sweep, open) = with_spare_label(seeds.sweep())?;
    let both = merge_pair(sweep, mask, move |seed, mask| if seed == 0 && mask != 0 { open } else { seed })?
        .hold()?;
    let known = labels.clone();
    let spread = move |graph: &Graph| flood(graph, &known, rounds, rank, separate);
    let label_of = move |_, place: u32| labels.get(place as usize).copied().unwrap_or(0);
    Ok(map_groups(&both, |_| 0, spread, label_of)?.valued(seeds.sweep().values))
}

/// The place among the rising labels of the one that each cell gets.
fn flood(graph: &Graph, labels: &[i64], rounds: u32, rank: usize, separate: Separate) -> Vec<u32> {
    let steps = graph.steps(rank, |axis| !separate.has(axis));
    let mut label_at = vec![CLOSED; graph.size()];
    let mut front: Vec<usize> = Vec::new();
    for (places, value) in &graph.runs {
        let seed = labels.binary_search(value).ok();
        label_at[places.clone()].fill(seed.map_or(OPEN, |place| place as u32));
        front.extend(places.clone().filter(|_| seed.is_some()));
    }
    // The lower labels go first in each round, and so reach a cell first. The next front is then in order too.
    front.sort_by_key(|&place| label_at[place]);
    for _ in 0..rounds {
        let mut next = Vec::new();
        for &place in &front {
            for other in graph.around(place, &steps) {
                if label_at[other] == OPEN {
                    label_at[other] = label_at[place];
                    next.push(other);
                }
            }
        }
        if next.is_empty() {
            break;
        }
        front = next;
    }
    label_at
}
