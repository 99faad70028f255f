//! Distances between the boundaries of each label in two fields, with the numbers of three common tools.
//!
//! One pass finds the boundary points of all labels, and each point then searches a tree of the other side's.
//! There is no map of distances, so the cost follows the boundaries: about P log P for P points, however far
//! apart they lie.

mod patches;
mod points;

use points::{Point, boundary_points};

use super::point_tree::{PointTree, Position};
use crate::base::names::named_choices;
use crate::base::parallel;
use crate::ops::LabelSet;
use crate::{Error, Result, Sweep};

/// Whose numbers to reproduce.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Convention {
    /// DeepMind's surface-distance. The points are the cell corners on the boundary, each weighted by the
    /// area of its marching-cubes patch. `hd95` is the greater of the two directions' weighted percentiles.
    #[default]
    DeepMind,
    /// MedPy. The points are the cells with a face neighbour outside. `hd95` pools both directions.
    MedPy,
    /// MONAI. The points are MedPy's, and `hd95` is the greater of the two directions'.
    Monai,
}

named_choices!(Convention, "convention": "deepmind" => DeepMind, "medpy" => MedPy, "monai" => Monai);

/// How [`distances`] measures.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DistanceOptions {
    /// Whose numbers to reproduce.
    pub convention: Convention,
    /// The length of a step along each axis; by default the reference's spacing, or else 1. See also
    /// [`stated_spacing`](crate::formats::stated_spacing).
    pub spacing: Option<Vec<f64>>,
    /// The tolerance of `nsd`; 1 by default.
    pub tolerance: f64,
    /// Other tolerances for some labels. The last that has a label counts.
    pub tolerances: Vec<(LabelSet, f64)>,
}

impl Default for DistanceOptions {
    fn default() -> Self {
        Self { convention: Convention::default(), spacing: None, tolerance: 1.0, tolerances: Vec::new() }
    }
}

/// How far apart the two boundaries of a label lie, in the unit of the spacing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Distances {
    /// The label.
    pub label: i64,
    /// The Hausdorff distance: the greatest from any point to the other boundary.
    pub hd: f64,
    /// Its 95th percentile, as the [`Convention`] has it.
    pub hd95: f64,
    /// The weighted mean over both directions pooled.
    pub assd: f64,
    /// The mean of the two directions' weighted means.
    pub masd: f64,
    /// The share of all weight that lies within the tolerance.
    pub nsd: f64,
}

const PERCENTILE: f64 = 0.95;
/// So many points are worth a thread.
const JOB_POINTS: usize = 1 << 14;

/// The distances of each label that both fields have, in rising order. The fields must be finite, and 2-D or
/// 3-D in space.
pub fn distances(reference: Sweep, other: Sweep, options: &DistanceOptions) -> Result<Vec<Distances>> {
    let dimensions = reference.dimensions();
    let in_space = reference.frame().map_or(dimensions, |frame| frame.space_axes());
    let needed = in_space.clamp(2, 3);
    reference.require_dimensions(needed, "a distance")?;
    other.require_dimensions(needed, "a distance")?;
    let spacing =
        options.spacing.clone().or_else(|| reference.frame()?.spacing()).unwrap_or(vec![1.0; dimensions]);
    if spacing.len() != dimensions || !spacing.iter().all(|&step| step > 0.0 && step.is_finite()) {
        return Err(Error::Invalid(format!("{spacing:?} is no spacing for a {dimensions}-D segmentation")));
    }
    let scale: Position = [0, 1, 2].map(|axis| spacing.get(axis).copied().unwrap_or(1.0));
    let threads = reference.limits.threads;
    let convention = options.convention;
    let weights = match convention {
        Convention::DeepMind if dimensions == 3 => patches::areas(scale),
        Convention::DeepMind => patches::lengths(scale),
        _ => vec![1.0],
    };

    let ours = boundary_points(reference, convention)?;
    let mut theirs = boundary_points(other, convention)?;
    let shared = ours.into_iter().filter_map(|(label, ours)| Some((label, [ours, theirs.remove(&label)?])));
    let measurer = Measurer { options: options.clone(), scale, weights, threads };
    let measure = |(label, sides)| measurer.measure(label, sides);
    Ok(parallel::map_all(shared, |(_, sides)| sides[0].len() + sides[1].len(), JOB_POINTS, threads, measure))
}

struct Measurer {
    options: DistanceOptions,
    scale: Position,
    /// The weight of each kind of point.
    weights: Vec<f64>,
    threads: usize,
}

/// The distance and the weight of each point of one side, nearest first.
type Directed = Vec<(f64, f64)>;

impl Measurer {
    fn measure(&self, label: i64, [ours, theirs]: [Vec<Point>; 2]) -> Distances {
        // A label that is many jobs' worth would keep the other threads waiting.
        let threads = self.threads.min((ours.len() + theirs.len()) / (4 * JOB_POINTS)).max(1);
        let (ours, theirs) = parallel::both(
            threads,
            || PointTree::new(ours, self.scale),
            || PointTree::new(theirs, self.scale),
        );
        let share = threads.div_ceil(2);
        let (there, back) = parallel::both(
            threads,
            || self.directed(&ours, &theirs, share),
            || self.directed(&theirs, &ours, share),
        );

        let both = || there.iter().chain(&back);
        let chosen = self.options.tolerances.iter().rfind(|(labels, _)| labels.contains(label, None));
        let tolerance = chosen.map_or(self.options.tolerance, |&(_, tolerance)| tolerance);
        Distances {
            label,
            hd: both().fold(0.0, |most, &(distance, _)| distance.max(most)),
            hd95: match self.options.convention {
                Convention::DeepMind => weighted_percentile(&there).max(weighted_percentile(&back)),
                Convention::Monai => interpolated_percentile(&there).max(interpolated_percentile(&back)),
                Convention::MedPy => interpolated_percentile(&sorted(both().copied().collect())),
            },
            assd: mean(both()),
            masd: mean(there.iter()).midpoint(mean(back.iter())),
            nsd: weight_of(both().filter(|&&(distance, _)| distance <= tolerance)) / weight_of(both()),
        }
    }

    fn directed(&self, from: &PointTree<Point>, to: &PointTree<Point>, threads: usize) -> Directed {
        let distances = search(from, 0..from.leaves(), to, threads);
        let weights = from.points.iter().map(|point| self.weights[usize::from(point.kind)]);
        sorted(distances.into_iter().zip(weights).collect())
    }
}

fn search(
    from: &PointTree<Point>,
    leaves: std::ops::Range<usize>,
    to: &PointTree<Point>,
    threads: usize,
) -> Vec<f64> {
    if threads <= 1 {
        return from.distances_to(leaves, to);
    }
    let middle = leaves.start.midpoint(leaves.end);
    let half = |leaves| search(from, leaves, to, threads / 2);
    let (first, second) = parallel::both(threads, || half(leaves.start..middle), || half(middle..leaves.end));
    [first, second].concat()
}

fn sorted(mut points: Directed) -> Directed {
    // Numbers that are not negative rise with their bits.
    points.sort_unstable_by_key(|(distance, _)| distance.to_bits());
    points
}

fn weight_of<'a>(points: impl Iterator<Item = &'a (f64, f64)>) -> f64 {
    points.map(|(_, weight)| weight).sum()
}

fn mean<'a>(points: impl Iterator<Item = &'a (f64, f64)> + Clone) -> f64 {
    points.clone().map(|(distance, weight)| distance * weight).sum::<f64>() / weight_of(points)
}

/// The least distance that has the percentile of the weight at or below it.
fn weighted_percentile(points: &Directed) -> f64 {
    let whole = weight_of(points.iter());
    let mut so_far = 0.0;
    let reached = points.iter().find(|(_, weight)| {
        so_far += weight;
        so_far / whole >= PERCENTILE
    });
    reached.unwrap_or(&points[points.len() - 1]).0
}

fn interpolated_percentile(points: &Directed) -> f64 {
    let place = PERCENTILE * (points.len() - 1) as f64;
    let [below, above] = [place.floor(), place.ceil()].map(|place| points[place as usize].0);
    below + (above - below) * place.fract()
}
