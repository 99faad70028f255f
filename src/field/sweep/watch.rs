//! Looking at a field as it passes.

use super::{Sweep, Tier};
use crate::Result;

impl Sweep {
    /// The same field. Once all of it has passed, `report` learns whether it was empty.
    pub fn on_end(self, report: impl FnOnce(bool) + Send + 'static) -> Self {
        let mut report = Some(report);
        let mut is_empty = true;
        self.adapt_steps(|sweep| {
            let mut steps = sweep.steps();
            Box::new(std::iter::from_fn(move || {
                let step = steps.next();
                match &step {
                    Some(Ok(step)) => is_empty &= step.len() == 0,
                    Some(Err(_)) => report = None,
                    None => report.take().into_iter().for_each(|report| report(is_empty)),
                }
                step
            }))
        })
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
        self.adapt_steps(|sweep| {
            sweep.steps_shown_to(move |part| {
                let has_label = || part.changes().iter().any(|change| change.value == label);
                if let Some(report) = report.take_if(|_| has_label()) {
                    report();
                }
            })
        })
    }
}
