//! Closing, of each label alone.
//!
//! Labels overlap once grown, so they are taken apart, and each then costs only its own boundary. Many labels
//! are taken apart a batch at a time, so that memory holds the field and little more.

use super::element::Footprint;
use super::{grow_apart, shrink};
use crate::base::parallel::Jobs;
use crate::ops::{binary, diff, keep_labels, split, union, union_of_many};
use crate::{Field, Limits, Result, Sweep};

/// A label that stands alone takes a kilobyte or two, so this many take a few megabytes.
const SMALLEST_BATCH: usize = 1 << 12;
/// Each batch reads the whole field. With this many, that is still less than the work on their labels.
const MOST_BATCHES: usize = 128;

pub(super) fn close_each_label(sweep: Sweep, footprint: Footprint) -> Result<Sweep> {
    let limits = sweep.limits;
    let field = sweep.finite().hold()?;
    let labels = field.labels()?;
    let batch = SMALLEST_BATCH.max(labels.len().div_ceil(MOST_BATCHES));
    let gained = if labels.len() <= batch {
        vec![gains(field.sweep(), &footprint)?]
    } else {
        let mut jobs = Jobs::new(limits.threads);
        let mut gained = Vec::new();
        for labels in labels.chunks(batch) {
            let part = keep_labels(field.sweep(), &[labels[0]..=labels[labels.len() - 1]]);
            let part = part.with_limits(Limits { threads: 1, ..limits });
            let footprint = footprint.clone();
            gained.extend(jobs.start(move || gains(part, &footprint)).transpose()?);
        }
        while let Some(batch) = jobs.finish_oldest() {
            gained.push(batch?);
        }
        gained
    };
    let all = [&field].into_iter().chain(&gained).map(Field::sweep);
    Ok(union(all)?.valued(field.sweep().values))
}

/// The cells that closing adds to each label. The lowest label with a claim gets a cell.
fn gains(sweep: Sweep, footprint: &Footprint) -> Result<Field> {
    let nothing = Sweep::empty(sweep.dimensions(), sweep.limits);
    let gain = |(label, part): (i64, Field)| {
        let closed = shrink(footprint, grow_apart(footprint, binary(part.sweep()))?)?;
        diff([closed, part.sweep()])?.map_labels(move |_| label).hold()
    };
    let gains = split(sweep.framed(None))?.into_iter().map(gain);
    let gains = gains.filter(|gain| !gain.as_ref().is_ok_and(Field::is_empty)).map(|gain| Ok(gain?.sweep()));
    union_of_many([Ok(nothing)].into_iter().chain(gains))?.hold()
}
