//! Scores lesion by lesion, by the method of the BraTS challenges of 2023.
//!
//! Regions of the reference that lie near each other are one lesion. Its prediction is every whole region of the
//! other side that comes as near. Each lesion counts alike whatever its size, and so does each false one.

use std::collections::{BTreeMap, BTreeSet};

use super::{DistanceOptions, distances};
use crate::ops::{self, ComponentOptions, Connectivity, Size, for_each_overlap};
use crate::{Field, Result, Sweep};

/// What makes a lesion, and what a miss costs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LesionOptions {
    /// The reference is dilated so many times by the 18 nearest neighbours, or in 2-D by the 8. What is then fully
    /// connected holds one lesion.
    pub gap: u32,
    /// Lesions of at most this size are left out, and what meets only those is not false.
    pub least: Size,
    /// How `hd95` is measured, if at all.
    pub distances: Option<DistanceOptions>,
    /// The `hd95` of each missed or false lesion. By default it is BraTS's 374.
    pub penalty: f64,
}

impl Default for LesionOptions {
    fn default() -> Self {
        /// The diagonal of BraTS's images, in millimetres.
        const PENALTY: f64 = 374.0;
        Self { gap: 0, least: Size::Cells(0), distances: None, penalty: PENALTY }
    }
}

/// The scores of a mask's lesions. Volumes are in the unit of the reference's placement, or in cells.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Lesions {
    /// The lesions that have a prediction.
    pub found: usize,
    /// The regions of the prediction that belong to no lesion.
    pub spurious: usize,
    /// The lesions that have none.
    pub missed: usize,
    /// The sum of the lesions' Dice over the sum of the three counts, or 1 if that is 0.
    pub dice: f64,
    /// The same mean of their `hd95` and the penalties, or 0.
    pub hd95: Option<f64>,
    /// The volume of the spurious regions.
    pub spurious_volume: f64,
    /// That of the missed lesions.
    pub missed_volume: f64,
}

impl Lesions {
    /// The scores where neither side has a cell.
    pub(crate) fn none(has_distances: bool) -> Self {
        Self { dice: 1.0, hd95: has_distances.then_some(0.0), ..Self::default() }
    }
}

#[derive(Default)]
struct Lesion {
    cells: f64,
    /// Those of them that are predicted.
    shared: f64,
    /// The numbers of the regions that are its prediction.
    parts: BTreeSet<i64>,
}

/// Scores the foreground of a prediction against that of a reference. Both are finite, and 2-D or 3-D in space.
pub fn lesions(reference: Sweep, prediction: Sweep, options: &LesionOptions) -> Result<Lesions> {
    let in_space = reference.frame().map_or(reference.dimensions(), |frame| frame.space_axes());
    for side in [&reference, &prediction] {
        side.require_dimensions(in_space.clamp(2, 3), "a lesion")?;
    }
    let least = options.least.at_most(reference.frame())? as f64;
    let cell_volume = ops::cell_volume(&reference);
    let mask = ops::binary(reference).finite().hold()?;
    let parts = regions_of(ops::binary(prediction))?;
    let Some(both) = ops::union([mask.sweep(), parts.sweep()])?.hold()?.bounds()? else {
        return Ok(Lesions::none(options.distances.is_some()));
    };
    // What joins outside the box around both sides joins within it too, so no frame plays a part.
    let surroundings = regions_of(ops::dilate_across_edges(mask.clone(), options.gap, &both)?.sweep())?;
    let numbered =
        ops::intersect([surroundings.sweep(), mask.sweep()])?.framed(mask.frame().cloned()).hold()?;

    let mut all = BTreeMap::<i64, Lesion>::new();
    let mut part_sizes = BTreeMap::<i64, f64>::new();
    for_each_overlap(surroundings.sweep(), parts.sweep(), |lesion, part, cells| {
        if part != 0 {
            *part_sizes.entry(part).or_default() += cells.to_f64();
            all.entry(lesion).or_default().parts.insert(part);
        }
    })?;
    for_each_overlap(numbered.sweep(), parts.sweep(), |lesion, part, cells| {
        let lesion = all.entry(lesion).or_default();
        lesion.cells += cells.to_f64();
        lesion.shared += if part == 0 { 0.0 } else { cells.to_f64() };
    })?;
    all.remove(&0);

    let claimed: BTreeSet<i64> = all.values().flat_map(|lesion| lesion.parts.iter().copied()).collect();
    let spurious: Vec<f64> =
        part_sizes.iter().filter(|(part, _)| !claimed.contains(part)).map(|(_, &cells)| cells).collect();
    let counted = all.into_iter().filter(|(_, lesion)| lesion.cells > least);
    let (missed, found): (BTreeMap<_, _>, _) = counted.partition(|(_, lesion)| lesion.parts.is_empty());
    let count = (found.len() + missed.len() + spurious.len()) as f64;
    if count == 0.0 {
        return Ok(Lesions::none(options.distances.is_some()));
    }
    let dice = |lesion: &Lesion| {
        2.0 * lesion.shared / (lesion.cells + lesion.parts.iter().map(|part| part_sizes[part]).sum::<f64>())
    };
    let penalties = options.penalty * (missed.len() + spurious.len()) as f64;
    let hd95 = options.distances.as_ref().map(|options| sum_of_hd95(&found, [&numbered, &parts], options));
    Ok(Lesions {
        found: found.len(),
        spurious: spurious.len(),
        missed: missed.len(),
        dice: found.values().map(dice).sum::<f64>() / count,
        hd95: hd95.transpose()?.map(|sum| (sum + penalties) / count),
        spurious_volume: cell_volume * spurious.iter().sum::<f64>(),
        missed_volume: cell_volume * missed.values().map(|lesion| lesion.cells).sum::<f64>(),
    })
}

fn regions_of(mask: Sweep) -> Result<Field> {
    let options = ComponentOptions { connectivity: Connectivity::Full, ..ComponentOptions::default() };
    ops::components(mask, &options)?.numbered().hold()
}

/// A region may belong to several lesions, and a cell has one label. So lesions that share one are measured in
/// different rounds, and all others at once.
fn sum_of_hd95(
    found: &BTreeMap<i64, Lesion>,
    [lesions, parts]: [&Field; 2],
    options: &DistanceOptions,
) -> Result<f64> {
    // In each round, the lesion that each region stands for.
    let mut rounds: Vec<BTreeMap<i64, i64>> = Vec::new();
    for (&number, lesion) in found {
        let is_free = |round: &BTreeMap<i64, i64>| lesion.parts.iter().all(|part| !round.contains_key(part));
        let round = rounds.iter().position(is_free).unwrap_or(rounds.len());
        rounds.resize(rounds.len().max(round + 1), BTreeMap::new());
        rounds[round].extend(lesion.parts.iter().map(|&part| (part, number)));
    }
    let mut sum = 0.0;
    for owners in rounds {
        let members: BTreeSet<i64> = owners.values().copied().collect();
        let ours =
            lesions.sweep().map_labels(move |number| if members.contains(&number) { number } else { 0 });
        let theirs = parts.sweep().map_labels(move |part| owners.get(&part).copied().unwrap_or(0));
        sum += distances(ours, theirs, options)?.iter().map(|found| found.hd95).sum::<f64>();
    }
    Ok(sum)
}
