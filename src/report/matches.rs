//! Instances, paired at some thresholds.

use super::Report;
use super::candidates::Candidates;
use super::case::{Case, Heading, SectionPair};
use super::content::{Content, Group, Members, Value};
use crate::score::Matching;
use crate::{Error, Result, Warning};

const SCORES: [&str; 10] = ["iou", "tp", "fp", "fn", "precision", "recall", "f1", "ap", "sq", "pq"];

/// How the instances of a case pair up.
pub struct Matches {
    heading: Heading,
    sections: Vec<Section>,
}

struct Section {
    at: Vec<i32>,
    /// For each side, its label if it has only one, and whether that lies in several regions.
    sole_labels: [Option<(i64, bool)>; 2],
    scores: Vec<Vec<Value>>,
    disagreement: Members,
    /// At the first threshold.
    pairs: Matching,
}

impl Matches {
    /// Pairs the instances at each least IoU.
    pub fn of(case: Case, thresholds: &[f64]) -> Result<Self> {
        let (heading, sections) = case.map(|pair| Section::of(pair, thresholds))?;
        Ok(Self { heading, sections })
    }

    /// What may make the scores other than they were meant.
    pub fn warnings(&self) -> Vec<Warning> {
        let is_a_mask = |side: usize| {
            let filled = self.sections.iter().filter(|section| section.counts()[side] > 0);
            let sole_labels: Option<Vec<_>> = filled.map(|section| section.sole_labels[side]).collect();
            sole_labels.is_some_and(|all| {
                all.iter().all(|&(label, _)| label == all[0].0) && all.iter().any(|&(_, is_parted)| is_parted)
            })
        };
        let masks = ["reference", "prediction"].into_iter().enumerate().filter(|&(side, _)| is_a_mask(side));
        masks.map(|(_, title)| Warning::OneInstance(title)).collect()
    }

    fn heading_of(&self, section: &Section) -> Members {
        let at = Value::section(&self.heading.section(&section.at, 0));
        let at = self.heading.has_sections.then_some(("section", at));
        self.heading.members().into_iter().chain(at).collect()
    }
}

impl Section {
    fn of(SectionPair { at, sides, meaning }: SectionPair<'_>, thresholds: &[f64]) -> Result<Self> {
        let candidates = Candidates::of(sides, &meaning.objects)?;
        let mut scores = Vec::new();
        let mut pairs = None;
        for &iou in thresholds {
            let found = candidates.matched(iou)?;
            let counts = [found.pairs.len(), found.spurious.len(), found.missed.len()].map(Value::from);
            let shares = [found.precision(), found.recall(), found.f1(), found.ap(), found.sq(), found.pq()]
                .map(Value::from);
            scores.push([iou.into()].into_iter().chain(counts).chain(shares).collect());
            pairs.get_or_insert(found);
        }
        let pairs = pairs.ok_or_else(|| Error::option("iou", "needs at least one threshold"))?;
        let instances = candidates.flattened();
        let disagreement = vec![
            ("split", instances.split().into()),
            ("merge", instances.merge().into()),
            ("rand_error", instances.rand_error().into()),
        ];
        Ok(Self { at, sole_labels: candidates.sole_labels, scores, disagreement, pairs })
    }

    /// How many instances each side has.
    fn counts(&self) -> [usize; 2] {
        let Matching { pairs, missed, spurious } = &self.pairs;
        [missed, spurious].map(|unpaired| pairs.len() + unpaired.len())
    }
}

fn sections_of(cases: &[Matches]) -> impl Iterator<Item = (&Matches, &Section)> {
    cases.iter().flat_map(|case| case.sections.iter().map(move |section| (case, section)))
}

impl<'a> Report<'a> {
    /// The report of `vlist match`.
    pub fn matches(cases: &'a [Matches]) -> Self {
        let group = |(case, section): (&Matches, &'a Section)| {
            let mut group = Group::new(Box::new(section.scores.iter().cloned()));
            group.shared = case.heading_of(section);
            group.shared.extend(["a", "b"].into_iter().zip(section.counts().map(Value::from)));
            group.later = section.disagreement.clone();
            group
        };
        let columns = SCORES.map(|name| (name, None)).into();
        Self(Content::Lists { key: "scores", columns, groups: sections_of(cases).map(group).collect() })
    }

    /// The pairs at the first threshold, and the instances that are in none.
    pub fn pairs(cases: &'a [Matches]) -> Self {
        let group = |(case, section): (&Matches, &'a Section)| {
            let found = &section.pairs;
            let pairs = found.pairs.iter().map(|pair| vec![pair.a.into(), pair.b.into(), pair.iou.into()]);
            let missed = found.missed.iter().map(|&a| vec![a.into(), Value::Null, Value::Null]);
            let spurious = found.spurious.iter().map(|&b| vec![Value::Null, b.into(), Value::Null]);
            Group {
                shared: case.heading_of(section),
                ..Group::new(Box::new(pairs.chain(missed).chain(spurious)))
            }
        };
        let columns = ["a", "b", "iou"].map(|name| (name, None)).into();
        Self(Content::Lists { key: "pairs", columns, groups: sections_of(cases).map(group).collect() })
    }
}
