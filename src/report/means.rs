//! Each label's mean scores over many cases.

use std::collections::BTreeMap;

use super::Report;
use super::content::{Column, Content, Group, LabelColumns, Value};
use super::scores::{Scores, columns_of};
use crate::Count;
use crate::ops::Overlap;

/// What is known of one label or union over the cases so far.
#[derive(Default)]
struct Sums {
    name: Option<String>,
    cases: usize,
    missed: usize,
    /// For each score, its sum and how many cases have it.
    scores: Vec<(f64, usize)>,
}

impl Sums {
    fn add(&mut self, name: Option<&str>, (overlap, scores): (&Overlap, Vec<f64>)) {
        self.name = self.name.take().or(name.map(String::from));
        self.cases += 1;
        self.missed += usize::from(overlap.a.min(overlap.b) == Count::default());
        self.scores.resize(scores.len(), (0.0, 0));
        for (sum, score) in self.scores.iter_mut().zip(scores).filter(|(_, score)| !score.is_nan()) {
            *sum = (sum.0 + score, sum.1 + 1);
        }
    }

    fn leaves_out_a_miss(&self) -> bool {
        self.scores.iter().any(|&(_, count)| count < self.cases)
    }

    fn row(&self, label: Option<i64>, at: &[i32], last: LabelColumns) -> Vec<Value> {
        let means = self.scores.iter().map(|&(sum, count)| (sum / count as f64).into());
        [label.into(), self.cases.into(), self.missed.into()]
            .into_iter()
            .chain(means)
            .chain(last.values(self.name.as_deref(), at))
            .collect()
    }
}

impl Report<'static> {
    /// Each label's mean scores over these cases. With it comes the number of rows whose mean distances leave
    /// out a case, since only one side has the label and there is no [penalty](super::ScoreOptions::penalty).
    pub fn means(cases: &[Scores]) -> (Self, usize) {
        let (scores, last) = columns_of(cases);
        let mut labels = BTreeMap::<(&[i32], i64), Sums>::new();
        let mut unions = BTreeMap::<(&[i32], usize), Sums>::new();
        for section in cases.iter().flat_map(|case| &case.sections) {
            for row in section.labels.rows() {
                let label = row.0.label;
                labels.entry((&section.at, label)).or_default().add(section.names.name_of(label), row);
            }
            for (index, (name, scores)) in section.unions.iter().enumerate() {
                scores
                    .rows()
                    .for_each(|row| unions.entry((&section.at, index)).or_default().add(Some(name), row));
            }
        }
        let flattered =
            labels.values().chain(unions.values()).filter(|sums| sums.leaves_out_a_miss()).count();
        let rows: Vec<_> =
            labels.iter().map(|(&(at, label), sums)| sums.row(Some(label), at, last)).collect();
        let mut group = Group::new(Box::new(rows.into_iter()));
        if !unions.is_empty() {
            group.more_rows =
                Some(("unions", unions.iter().map(|(&(at, _), sums)| sums.row(None, at, last)).collect()));
        }
        let names = ["label", "cases", "missed"].iter().chain(scores);
        let columns: Vec<Column> = names.map(|&name| (name, None)).chain(last.columns()).collect();
        (Self(Content::Lists { key: "labels", columns, groups: vec![group] }), flattered)
    }
}
