//! Looking at a field as it passes.

use super::{Sweep, Tier, stops};
use crate::Result;
use crate::field::tree::Tree;

impl Sweep {
    /// The same field. Once all of it has passed, `report` learns whether it was empty.
    pub fn on_end(self, report: impl FnOnce(bool) + Send + 'static) -> Self {
        let mut report = Some(report);
        let mut is_empty = true;
        self.watch_labels(move |section| match section {
            Some(section) => is_empty &= section.is_empty(),
            None => report.take().into_iter().for_each(|report| report(is_empty)),
        })
    }

    /// The same field. `see` is shown parts of sections that have all its labels between them, and then the end.
    fn watch_labels(mut self, mut see: impl FnMut(Option<&Tree>) + Send + 'static) -> Self {
        if !self.may_be_bars() {
            return self.watch(move |tier| match tier {
                Some(Ok(tier)) => see(Some(&tier.section)),
                Some(Err(_)) => {}
                None => see(None),
            });
        }
        let frame = self.frame.take();
        let values = self.values;
        let limits = self.limits;
        let mut stops = stops::stops(vec![self]);
        let watched = std::iter::from_fn(move || {
            let stop = stops.next();
            match &stop {
                Some(Ok(stop)) => see(Some(&stop.after[0])),
                Some(Err(_)) => {}
                None => see(None),
            }
            stop
        });
        Self::from_stops(limits, watched, |only, _| Ok(only[0].clone())).framed(frame).valued(values)
    }

    /// The same field. `see` is shown each tier, and then the end.
    pub(crate) fn watch(self, mut see: impl FnMut(Option<&Result<Tier>>) + Send + 'static) -> Self {
        let values = self.values;
        let watched = self.adapt(|mut tiers| {
            std::iter::from_fn(move || {
                let tier = tiers.next();
                see(tier.as_ref());
                tier
            })
        });
        Self { values, ..watched }
    }

    /// The same field. `report` is called when a cell with this label first passes.
    pub(crate) fn on_label(self, label: i64, report: impl FnOnce() + Send + 'static) -> Self {
        let mut report = Some(report);
        let has_label = move |section: &Tree| section.changes().iter().any(|change| change.value == label);
        self.watch_labels(move |section| {
            if let Some(report) = report.take_if(|_| section.is_some_and(has_label)) {
                report();
            }
        })
    }
}
