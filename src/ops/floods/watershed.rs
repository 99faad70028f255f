//! Regions cut at their necks, by a watershed of the distance to their outside.
//!
//! Cells have their turn by falling distance, and in scan order where that is equal. Each joins the basin of its
//! neighbour with the first turn. Where two basins meet, the one with the later peak is merged if that peak is too little
//! above the pass. Only the highest pass between two basins can matter, so only those are sorted, and not the cells.

use std::cmp::Reverse;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use foldhash::HashMap;

use super::distance::{relative_steps, squared_distances};
use super::graph::{Graph, Step, map_groups};
use crate::ops::{ComponentOptions, Connectivity, DisjointSets, Separate, components, in_scan_order};
use crate::{Error, Result, Sweep};

/// Stands for the peak of a place on the rim.
const NO_PEAK: u32 = u32::MAX;

/// It sorts as the turn of a cell does: its squared distance, and its place.
type Turn = (Reverse<u32>, u32);

/// Cuts each fully connected region of a finite field at its necks, and numbers the parts in scan order. No cell is
/// lost, and each part is fully connected.
///
/// A peak of the distance that is less than `depth` above its pass is no part of its own. Both are in the unit of the
/// spacing, and the default is half the least step. Axes of length 1 do not count, nor do the separate ones.
pub fn watershed(sweep: Sweep, depth: Option<f64>, separate: Separate) -> Result<Sweep> {
    if depth.is_some_and(|depth| !(depth >= 0.0 && depth.is_finite())) {
        return Err(Error::option("depth", "must be 0 or more"));
    }
    let separate = separate.and(Separate::of(&sweep));
    let (spacing, least) = relative_steps(&sweep, separate);
    let depth = depth.map_or(0.5, |depth| depth / least) as f32;

    let options =
        ComponentOptions { connectivity: Connectivity::Full, separate, ..ComponentOptions::default() };
    let regions = components(sweep, &options)?.numbered().hold()?;
    let cut = move |graph: &Graph| {
        let steps = graph.steps(graph.dimensions, |axis| spacing[axis].is_some());
        basins(graph, &steps, &squared_distances(graph, &spacing), depth)
    };
    let part_of = |region: usize, basin: u32| (region as i64 + 1) << u32::BITS | i64::from(basin);
    in_scan_order(map_groups(&regions, |number| number as usize - 1, cut, part_of)?)
}

/// The basin at each place.
fn basins(graph: &Graph, steps: &[Step], squares: &[u32], depth: f32) -> Vec<u32> {
    let mut basin_at = peaks(graph, steps, squares);
    let passes = passes(graph, steps, squares, &basin_at);
    let turn = |place: u32| (Reverse(squares[place as usize]), place);
    let mut peaks: Vec<Turn> = passes.iter().flat_map(|&(.., pair)| pair.map(turn)).collect();
    peaks.sort_unstable();
    peaks.dedup();
    // They are numbered by their turns, so a set's root has the highest peak.
    let numbers: HashMap<u32, u32> = peaks.iter().map(|&(_, place)| place).zip(0..).collect();
    let mut merged = DisjointSets::of(peaks.len());
    let height = |(Reverse(square), _): Turn| f32::from_bits(square).sqrt();
    for (pass, _, pair) in passes {
        let [a, b] = pair.map(|peak| merged.root(numbers[&peak]));
        let rise = height(peaks[a.max(b) as usize]) - height(pass);
        if rise < depth || rise == 0.0 {
            merged.join(a, b);
        }
    }
    for (places, _) in &graph.runs {
        for same in basin_at[places.clone()].chunk_by_mut(|a, b| a == b) {
            same.fill(numbers.get(&same[0]).map_or(same[0], |&number| peaks[merged.root(number) as usize].1));
        }
    }
    basin_at
}

/// For each place, that of the peak which its cell climbs to.
fn peaks(graph: &Graph, steps: &[Step], squares: &[u32]) -> Vec<u32> {
    let above = graph.shared(NO_PEAK);
    graph.in_parts(|places| {
        // As one number, the least turn is found without a branch.
        let turn = |place: usize| u64::from(!squares[place]) << u32::BITS | place as u64;
        for place in places {
            let mut first = turn(place);
            for other in graph.around(place, steps) {
                first = first.min(turn(other));
            }
            above[place].store(first as u32, Relaxed);
        }
    });
    let mut above: Vec<u32> = above.into_iter().map(AtomicU32::into_inner).collect();
    for start in graph.runs.iter().flat_map(|(places, _)| places.clone()) {
        let mut peak = above[start];
        while above[peak as usize] != peak {
            peak = above[peak as usize];
        }
        let mut place = start;
        while above[place] != peak {
            place = std::mem::replace(&mut above[place], peak) as usize;
        }
    }
    above
}

/// Where each two basins first meet, in that order: the turn of the later cell, the place of the other, and the
/// peaks.
fn passes(graph: &Graph, steps: &[Step], squares: &[u32], peak_at: &[u32]) -> Vec<(Turn, u32, [u32; 2])> {
    let turn = |place: usize| (Reverse(squares[place]), place as u32);
    let parts = graph.in_parts(|places| {
        let mut firsts = HashMap::<[u32; 2], (Turn, u32)>::default();
        // Many cells in a row part the same two basins, and most of those lie lower than their pass.
        let mut last = ([NO_PEAK; 2], (turn(0), 0));
        for place in places {
            let own = peak_at[place];
            for other in graph.around(place, &steps[..steps.len() / 2]) {
                if (peak_at[other] != own) & (peak_at[other] != NO_PEAK) {
                    let pair = [own.min(peak_at[other]), own.max(peak_at[other])];
                    let meeting = (turn(place).max(turn(other)), turn(place).min(turn(other)).1);
                    if last.0 != pair || meeting < last.1 {
                        last = (
                            pair,
                            *firsts
                                .entry(pair)
                                .and_modify(|first| *first = meeting.min(*first))
                                .or_insert(meeting),
                        );
                    }
                }
            }
        }
        firsts
    });
    let mut passes: Vec<_> =
        parts.into_iter().flatten().map(|(pair, (turn, other))| (turn, other, pair)).collect();
    passes.sort_unstable();
    passes
}
