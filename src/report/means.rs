//! Each label's mean scores over many cases.

use std::collections::BTreeMap;

use super::content::{Column, Content, Group, LabelColumns, Value};
use super::scores::{Row, Scored, Scores, columns_of, sides_with_cells};
use super::{Report, lesions};
use crate::Warning;
use crate::base::order::Order;
use crate::field::Spelling;
use crate::score::Lesions;

/// What the rows that are pooled have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Label(i64),
    Name(String),
}

/// What is known of one label or union over the cases so far.
#[derive(Default)]
struct Sums {
    /// The label and the section are those of the first case. A union has no label.
    label: Option<i64>,
    section: Vec<i32>,
    name: Option<String>,
    cases: usize,
    missed: usize,
    /// For each score, its sum and how many cases have it.
    scores: Vec<(f64, usize)>,
    /// One for each case, if they were asked for.
    lesions: Vec<Lesions>,
}

impl Sums {
    fn add(
        &mut self,
        case: &Scores,
        label: Option<i64>,
        Row { at, layer, name, scored: Scored { overlap, scores, lesions } }: Row<'_>,
    ) {
        if self.cases == 0 {
            self.label = label;
            self.section = case.heading.section(at, layer);
        }
        self.name = self.name.take().or(name.map(String::from));
        self.cases += 1;
        self.lesions.extend(lesions);
        self.missed += usize::from(sides_with_cells(overlap) == 1);
        self.scores.resize(scores.len(), (0.0, 0));
        for (sum, score) in self.scores.iter_mut().zip(scores).filter(|(_, score)| !score.is_nan()) {
            *sum = (sum.0 + score, sum.1 + 1);
        }
    }

    fn leaves_out_a_miss(&self) -> bool {
        self.scores.iter().any(|&(_, count)| count < self.cases)
    }

    fn row(&self, last: LabelColumns) -> Vec<Value> {
        let means = self.scores.iter().map(|&(sum, count)| (sum / count as f64).into());
        [self.label.into(), self.cases.into(), self.missed.into()]
            .into_iter()
            .chain(means)
            .chain(last.values(self.name.as_deref(), &self.section))
            .chain(lesions::pooled(&self.lesions).into_iter().flatten())
            .collect()
    }
}

fn spelling_in(cases: &[Scores]) -> Spelling {
    Spelling::of(cases.iter().map(|case| case.rows().filter_map(|row| row.name)))
}

fn are_by_name(cases: &[Scores]) -> bool {
    cases.iter().any(|case| case.heading.is_by_name)
}

impl Scores {
    /// The first label that two cases name differently, unless their [means](Report::means) go by name.
    pub(crate) fn names_that_differ(cases: &[Self]) -> Option<Warning> {
        if cases.len() < 2 || are_by_name(cases) {
            return None;
        }
        let spelling = spelling_in(cases);
        let mut known = BTreeMap::new();
        let mut rows = cases.iter().flat_map(|case| case.rows().map(move |row| (case, row)));
        rows.find_map(|(case, row)| {
            let label = row.scored.overlap.label;
            let ours = (row.name?, case.heading.name.as_deref().unwrap_or("one"));
            let theirs = *known.entry(label).or_insert(ours);
            (!spelling.are_equal(ours.0, theirs.0)).then(|| {
                let [first, second] =
                    [theirs, ours].map(|(name, case)| format!("{name:.80?} in the case {case}"));
                Warning::NamesDiffer(format!("the label {label} is {first}, but {second}"))
            })
        })
    }
}

impl Report<'static> {
    /// Each label's mean scores over these cases; each name's, if their segments were paired by name. With it
    /// comes the number of rows whose mean distances leave out a case, since only one side has the label and there
    /// is no [penalty](super::ScoreOptions::penalty).
    pub fn means(cases: &[Scores]) -> (Self, usize) {
        let (scores, last) = columns_of(cases);
        let spelling = are_by_name(cases).then(|| spelling_in(cases));
        let mut labels = BTreeMap::<(&[i32], Key), Sums>::new();
        let mut unions = BTreeMap::<(&[i32], usize), Sums>::new();
        for case in cases {
            for row in case.rows() {
                let label = row.scored.overlap.label;
                let name = spelling.as_ref().zip(row.name).map(|(spelling, name)| spelling.key(name));
                let key = name.map_or(Key::Label(label), Key::Name);
                labels.entry((row.at, key)).or_default().add(case, Some(label), row);
            }
            for section in &case.sections {
                for (index, (name, scores)) in section.unions.iter().enumerate() {
                    let rows = scores.rows().map(|scored| Row {
                        at: &section.at,
                        layer: 0,
                        name: Some(name),
                        scored,
                    });
                    rows.for_each(|row| unions.entry((row.at, index)).or_default().add(case, None, row));
                }
            }
        }
        let flattered =
            labels.values().chain(unions.values()).filter(|sums| sums.leaves_out_a_miss()).count();
        let mut labels: Vec<Sums> = labels.into_values().collect();
        labels.order_by(|a, b| (&a.section, a.label).cmp(&(&b.section, b.label)));
        let mut group = Group::new(Box::new(labels.into_iter().map(move |sums| sums.row(last))));
        if !unions.is_empty() {
            group.more_rows = Some(("unions", unions.values().map(|sums| sums.row(last)).collect()));
        }
        let names = ["label", "cases", "missed"].iter().chain(scores);
        let by_lesion = lesions::POOLED.iter().filter(|_| cases.iter().any(|case| case.has_lesions));
        let column = |&name| (name, None);
        let columns: Vec<Column> =
            names.map(column).chain(last.columns()).chain(by_lesion.map(column)).collect();
        (Self(Content::Lists { key: "labels", columns, groups: vec![group] }), flattered)
    }
}
