//! The columns that score a label lesion by lesion.

use std::collections::BTreeMap;

use super::content::Value;
use crate::score::{self, LesionOptions, Lesions};
use crate::{Field, Result, ops};

pub(super) const COLUMNS: [&str; 7] = [
    "lesions.tp",
    "lesions.fp",
    "lesions.fn",
    "lesions.dice",
    "lesions.hd95",
    "lesions.fp_volume",
    "lesions.fn_volume",
];
/// Those of a summary, which has no volumes, since its cases may differ in their units.
pub(super) const POOLED: &[&str] = COLUMNS.split_at(5).0;

/// The scores of each label that either side has.
pub(super) fn of_each_label(sides: &[Field; 2], options: &LesionOptions) -> Result<BTreeMap<i64, Lesions>> {
    let [a, b] = sides.each_ref().map(|side| ops::without_cells(&side.sweep())?.hold());
    let nothing = [a?, b?];
    let mut pairs = BTreeMap::new();
    for (side, field) in sides.iter().enumerate() {
        for (label, cells) in ops::split(field.sweep())? {
            pairs.entry(label).or_insert_with(|| nothing.clone())[side] = cells;
        }
    }
    pairs
        .into_iter()
        .map(|(label, [a, b])| Ok((label, score::lesions(a.sweep(), b.sweep(), options)?)))
        .collect()
}

pub(super) fn values(own: &Lesions) -> [Value; COLUMNS.len()] {
    [
        own.found.into(),
        own.spurious.into(),
        own.missed.into(),
        own.dice.into(),
        own.hd95.into(),
        own.spurious_volume.into(),
        own.missed_volume.into(),
    ]
}

/// The sums of the counts over some cases, and the means of the scores.
pub(super) fn pooled(cases: &[Lesions]) -> Option<[Value; POOLED.len()]> {
    let sum = |count: fn(&Lesions) -> usize| cases.iter().map(count).sum::<usize>().into();
    let mean = |score: fn(&Lesions) -> Option<f64>| {
        cases.iter().map(score).sum::<Option<f64>>().map(|sum| sum / cases.len() as f64).into()
    };
    (!cases.is_empty()).then(|| {
        [
            sum(|case| case.found),
            sum(|case| case.spurious),
            sum(|case| case.missed),
            mean(|case| Some(case.dice)),
            mean(|case| case.hd95),
        ]
    })
}
