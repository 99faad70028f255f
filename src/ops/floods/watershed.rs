//! Regions cut at their necks, by a watershed of the distance to their outside.
//!
//! Cells are visited by falling distance, and each joins the basin of its first-visited neighbour. Where two basins
//! meet, the one with the later peak is merged if that peak is too little above the pass. The cost is that of sorting
//! the cells of each region.

use super::distance::squared_distances;
use super::graph::{Graph, Step, map_groups};
use crate::ops::{ComponentOptions, Connectivity, DisjointSets, Separate, components, in_scan_order};
use crate::{Error, Frame, Result, Sweep};

/// Stands for the basin of a cell that has not been visited.
const DRY: u32 = u32::MAX;

/// Cuts each fully connected region of a finite field at its necks, and numbers the parts in scan order. No cell is
/// lost, and each part is fully connected.
///
/// A peak of the distance that is less than `depth` above its pass is no part of its own. Both are in the unit of the
/// spacing, and the default is half the least step. Axes of length 1 do not count, nor do the separate ones.
pub fn watershed(sweep: Sweep, depth: Option<f64>, separate: Separate) -> Result<Sweep> {
    if depth.is_some_and(|depth| !(depth >= 0.0 && depth.is_finite())) {
        return Err(Error::option("depth", "must be 0 or more"));
    }
    let separate = separate.axes().fold(Separate::of(&sweep), Separate::with);
    let spacing = sweep.frame().and_then(Frame::spacing).unwrap_or_default();
    let counts =
        |axis: usize| !separate.has(axis) && sweep.frame().is_none_or(|frame| frame.shape()[axis] > 1);
    let step = |axis: usize| counts(axis).then(|| spacing.get(axis).copied().unwrap_or(1.0));
    let spacing: Vec<Option<f64>> = (0..sweep.dimensions()).map(step).collect();
    // In units of the least step, the squares of any grid fit single precision.
    let least = spacing.iter().flatten().copied().reduce(f64::min).unwrap_or(1.0);
    let spacing: Vec<Option<f64>> = spacing.iter().map(|step| step.map(|step| step / least)).collect();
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
fn basins(graph: &Graph, steps: &[Step], squares: &[f32], depth: f32) -> Vec<u32> {
    // The bits of numbers above 0 sort as the numbers do.
    let turn = |place: usize| u64::from(!squares[place].to_bits()) << u32::BITS | place as u64;
    let mut order: Vec<u64> = graph.places().map(turn).collect();
    order.sort_unstable();
    let mut basin_at = vec![DRY; graph.size()];
    // Basins are numbered by their peaks, so a set's root has the highest.
    let mut merged = DisjointSets::of(0);
    let mut peaks: Vec<f32> = Vec::new();
    for place in order.into_iter().map(|turn| turn as u32 as usize) {
        let around = graph.around(place, steps);
        // Adding 1 makes `DRY` the least, so that both ends are those of the visited neighbours.
        let (least, most) = around
            .clone()
            .map(|other| basin_at[other])
            .fold((DRY, 0), |(least, most), basin| (basin.min(least), basin.wrapping_add(1).max(most)));
        basin_at[place] = if least == DRY {
            peaks.push(squares[place].sqrt());
            merged.add()
        } else if least + 1 == most {
            least
        } else {
            let visited = around.filter(|&other| basin_at[other] != DRY);
            let first = visited.clone().min_by_key(|&other| turn(other)).expect("some are visited");
            let mut own = merged.root(basin_at[first]);
            for other in visited {
                let other = merged.root(basin_at[other]);
                let rise = peaks[own.max(other) as usize] - squares[place].sqrt();
                if other != own && (rise < depth || rise == 0.0) {
                    own = merged.join(own, other);
                }
            }
            own
        };
    }
    graph.places().for_each(|place| basin_at[place] = merged.root(basin_at[place]));
    basin_at
}
