//! The estimate of multi-label STAPLE, on ballots with their counts.
//!
//! It follows ITK's: the priors are the pooled frequencies, and each rater's confusion matrix starts from the vote
//! without its ties. An entry that starts at 0 stays so. Only the others are held, and a ballot has only the truths
//! that all its raters allow.

use foldhash::HashMap;

use super::ballots::majority;
use crate::base::order::Order;
use crate::{Limits, Result};

/// The estimate ends once no entry changes by as much.
const SETTLED: f64 = 1e-5;

/// A rater, and a value.
type Said = (usize, i64);

/// The entries of all confusion matrices: how likely a rater is to say a value, given the truth.
#[derive(Default)]
struct Confusion {
    /// For what a rater says, each truth that it may stand for, with its entry.
    entries: HashMap<Said, HashMap<i64, usize>>,
    chances: Vec<f64>,
    /// For each entry, the number of its rater and its truth.
    columns: Vec<usize>,
}

/// A value that may be the truth behind a ballot.
struct Candidate {
    truth: i64,
    prior: f64,
    /// One for each rater.
    entries: Vec<usize>,
}

impl Confusion {
    fn of_vote(ballots: &[(Vec<i64>, f64)]) -> Self {
        let mut own = Self::default();
        let mut columns = HashMap::<Said, usize>::default();
        let mut totals = HashMap::<Said, f64>::default();
        for (values, count) in ballots {
            let (truth, false) = majority(values) else { continue };
            for said in values.iter().copied().enumerate() {
                let entry = *own.entries.entry(said).or_default().entry(truth).or_insert(own.chances.len());
                if entry == own.chances.len() {
                    let next = columns.len();
                    own.columns.push(*columns.entry((said.0, truth)).or_insert(next));
                    own.chances.push(0.0);
                }
                own.chances[entry] += count;
                *totals.entry(said).or_default() += count;
            }
        }
        for (said, entries) in &own.entries {
            entries.values().for_each(|&entry| own.chances[entry] /= totals[said].max(1.0));
        }
        own
    }

    fn candidates(&self, values: &[i64], priors: &HashMap<i64, f64>) -> Vec<Candidate> {
        let rows: Option<Vec<_>> =
            values.iter().copied().enumerate().map(|said| self.entries.get(&said)).collect();
        let rows = rows.unwrap_or_default();
        let shortest = rows.iter().min_by_key(|row| row.len());
        let candidate = |&truth: &i64| {
            let entries = rows.iter().map(|row| row.get(&truth).copied()).collect::<Option<_>>()?;
            Some(Candidate { truth, prior: priors[&truth], entries })
        };
        let mut all: Vec<Candidate> =
            shortest.iter().flat_map(|row| row.keys()).filter_map(candidate).collect();
        // The order of a map differs from run to run, and so would the rounding of sums.
        all.order_by_key(|candidate| candidate.truth);
        all
    }

    /// The weight of each candidate. They add up to 1, unless all are 0.
    fn weigh(&self, candidates: &[Candidate], weights: &mut Vec<f64>) {
        let weight = |own: &Candidate| {
            own.prior * own.entries.iter().map(|&entry| self.chances[entry]).product::<f64>()
        };
        weights.clear();
        weights.extend(candidates.iter().map(weight));
        let sum = weights.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        weights.iter_mut().for_each(|weight| *weight /= sum);
    }

    /// Takes new entries from the weight that each has gathered, and gives the greatest change.
    fn update(&mut self, gathered: &[f64]) -> f64 {
        let mut sums = vec![0.0; gathered.len()];
        gathered.iter().zip(&self.columns).for_each(|(weight, &column)| sums[column] += weight);
        let chances = gathered
            .iter()
            .zip(&self.columns)
            .map(|(weight, &column)| weight / sums[column].max(f64::MIN_POSITIVE));
        let changes =
            self.chances.iter_mut().zip(chances).map(|(old, new)| (std::mem::replace(old, new) - new).abs());
        changes.fold(0.0, f64::max)
    }
}

/// For each ballot, the likeliest truth; `None` if several are as likely.
pub(super) fn estimate(ballots: &[(Vec<i64>, f64)], limits: Limits) -> Result<Vec<Option<i64>>> {
    let mut priors = HashMap::<i64, f64>::default();
    for (values, count) in ballots {
        values.iter().for_each(|&value| *priors.entry(value).or_default() += count);
    }
    let mut confusion = Confusion::of_vote(ballots);
    let candidates: Vec<_> =
        ballots.iter().map(|(values, _)| confusion.candidates(values, &priors)).collect();
    let held = candidates.iter().flatten().map(|candidate| candidate.entries.len()).sum();
    let mut weights = Vec::new();
    loop {
        limits.check_vertices(held)?;
        let mut gathered = vec![0.0; confusion.chances.len()];
        for (own, (_, count)) in candidates.iter().zip(ballots) {
            confusion.weigh(own, &mut weights);
            for (candidate, weight) in own.iter().zip(&weights) {
                candidate.entries.iter().for_each(|&entry| gathered[entry] += weight * count);
            }
        }
        if confusion.update(&gathered) < SETTLED {
            break;
        }
    }
    let likeliest = |own: &Vec<Candidate>| {
        confusion.weigh(own, &mut weights);
        let most = weights.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let mut best = own.iter().zip(&weights).filter(|&(_, &weight)| weight == most);
        best.next().filter(|_| best.next().is_none()).map(|(candidate, _)| candidate.truth)
    };
    Ok(candidates.iter().map(likeliest).collect())
}
