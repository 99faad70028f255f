//! Several fields as one, whose value at a cell stands for all of theirs: its ballot. Raters mostly agree, so there are
//! far fewer ballots than cells, and work on those is quick.

use std::sync::Arc;

use crate::field::tree::Tree;
use crate::field::tree::merge::merged;
use crate::{Limits, Result};

/// Ballots are numbered as they come. That of background in every input is 0.
pub(super) struct Ballots {
    /// One for each input.
    stages: Vec<Stage>,
}

/// The ballots of the inputs up to one. Each is a ballot of those before, and that input's value.
#[derive(Clone)]
struct Stage {
    parts: Vec<(i64, i64)>,
    numbers: foldhash::HashMap<(i64, i64), i64>,
}

impl Ballots {
    pub fn new(inputs: usize) -> Self {
        Self {
            stages: vec![Stage { parts: vec![(0, 0)], numbers: [((0, 0), 0)].into_iter().collect() }; inputs],
        }
    }

    /// How many have come.
    pub fn len(&self) -> usize {
        self.stages.last().map_or(0, |stage| stage.parts.len())
    }

    /// The ballots of a section of each input.
    pub fn of(&mut self, sections: &[Arc<Tree>], limits: Limits) -> Result<Tree> {
        let mut so_far = Tree::empty(sections[0].dimensions());
        for (Stage { parts, numbers }, section) in self.stages.iter_mut().zip(sections) {
            so_far = merged(&so_far, section, limits, |earlier, value| {
                *numbers.entry((earlier, value)).or_insert_with(|| {
                    parts.push((earlier, value));
                    parts.len() as i64 - 1
                })
            })?;
        }
        limits.check_vertices(self.len() * self.stages.len())?;
        Ok(so_far)
    }

    /// The value of each input.
    pub fn values(&self, mut ballot: i64) -> Vec<i64> {
        let mut values = vec![0; self.stages.len()];
        for (stage, value) in self.stages.iter().zip(&mut values).rev() {
            (ballot, *value) = stage.parts[ballot as usize];
        }
        values
    }
}

/// The earliest of the values that come most often, and whether another comes as often.
pub(super) fn majority(values: &[i64]) -> (i64, bool) {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    let groups: Vec<&[i64]> = sorted.chunk_by(|a, b| a == b).collect();
    let most = groups.iter().map(|same| same.len()).max().unwrap_or(0);
    let best: Vec<i64> = groups.iter().filter(|same| same.len() == most).map(|same| same[0]).collect();
    (values.iter().copied().find(|value| best.contains(value)).unwrap_or(0), best.len() > 1)
}
