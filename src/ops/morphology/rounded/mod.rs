//! The ball and the diamond, by an exact distance transform of run lengths.
//!
//! Both metrics are sums over the axes, so distances spread along one axis at a time (Saito and Toriwaki,
//! "New algorithms for Euclidean distance transformation"). A distance that is out of reach is dropped, and
//! equal neighbours are one run. So the cost is at most the cells within reach of a boundary, whatever the
//! radius, and a flat face costs the same at any size. Beside the field, memory holds the labels of a few
//! radii of sections and the distances of one, for each thread.

mod block;
mod buckets;
mod chords;
mod envelope;
mod nest;
mod plan;
mod ruler;

use block::Transform;
use plan::Plan;
use ruler::Ruler;

use super::element::Footprint;
use crate::base::parallel::{self, Jobs};
use crate::field::Tier;
use crate::{Field, Limits, Result, Sweep};

/// What a distance leads to.
#[derive(Clone, Copy)]
enum Goal {
    /// The nearest cell with a label. A sample has that label.
    Nearest,
    /// The nearest cell that is unlike this one. A sample has its own cell's label.
    Inner,
}

/// Each cell gets the nearest label in reach, and the lower on a tie. If the footprint has a frame, cells
/// outside it may get anything.
pub(super) fn nearest(field: &Field, footprint: &Footprint) -> Result<Sweep> {
    transform(field, footprint, Goal::Nearest)
}

/// Keeps the cells that have nothing but their label in reach.
pub(super) fn inner(field: &Field, footprint: &Footprint) -> Result<Sweep> {
    transform(field, footprint, Goal::Inner)
}

fn transform(field: &Field, footprint: &Footprint, goal: Goal) -> Result<Sweep> {
    let sweep = field.sweep();
    let limits = sweep.limits;
    let is_mask = (sweep.values.low, sweep.values.high) == (0, 1);
    let rulers = Ruler::for_each_axis(footprint, if is_mask { 1 } else { field.labels()?.len() })?;
    if matches!(goal, Goal::Nearest) && footprint.frame.is_none() && !field.is_empty() {
        limits.check_vertices(fewest_vertices(footprint))?;
    }
    if matches!(goal, Goal::Inner)
        && let Some(eroded) = chords::inner(field, &rulers)?
    {
        return Ok(sweep.adapt(|_| eroded.tiers()));
    }
    let plan = Plan::new(field, &rulers[rulers.len() - 1])?;
    let tiers = parallel::flattened(batches(plan, goal, rulers, limits));
    Ok(sweep.adapt(|_| tiers))
}

/// Fewer vertices than anything has once it has grown freely. Seen along its longest axis, the element covers
/// the diamond of the other radii, and the part of that in one orthant has a step for each cell.
fn fewest_vertices(footprint: &Footprint) -> usize {
    let mut cells = footprint.cells();
    cells.sort_unstable();
    cells.pop();
    let radii = cells.into_iter().filter(|&radius| radius > 0);
    let simplex: f64 = radii.zip(1..).map(|(radius, count)| radius as f64 / f64::from(count)).product();
    simplex as usize
}

/// The tiers of each batch of blocks, in order.
fn batches(
    mut plan: Plan,
    goal: Goal,
    rulers: Vec<Ruler>,
    limits: Limits,
) -> impl Iterator<Item = Result<Vec<Tier>>> + Send {
    let mut jobs = None;
    std::iter::from_fn(move || {
        while !plan.is_done() {
            let blocks = plan.batch();
            let mut transform = Transform::new(goal, &rulers, limits);
            // A field that is one batch is not worth a thread.
            let threads = if plan.is_done() { 1 } else { limits.threads };
            let finished = jobs.get_or_insert_with(|| Jobs::new(threads)).start(move || {
                let mut tiers = Vec::new();
                blocks?.iter().try_for_each(|block| transform.run(block, &mut tiers))?;
                Ok(tiers)
            });
            if finished.is_some() {
                return finished;
            }
        }
        jobs.as_mut()?.finish_oldest()
    })
}
