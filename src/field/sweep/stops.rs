//! Several fields swept together, with a stop wherever one of them changes.
//!
//! Long, staggered bars change a wide row in a few places at each stop. Where 2-D fields come as vertices and prove to
//! be like that, their rows are kept in ordered maps, and a stop has only the spans that change. Work on each cell by
//! itself then costs the vertices and the crossings of edges, times a logarithm.

use std::iter::Peekable;
use std::ops::Range;
use std::sync::Arc;

use super::ordered::{Budget, OrderedRow, tidy_spans};
use super::{Items, Step, Steps, Sweep};
use crate::field::sweep_axis;
use crate::field::tree::Tree;
use crate::field::vertices::differences::PrefixSums;
use crate::{Limits, Result};

/// The sections of each field on both sides of a coordinate of the last axis.
pub(crate) struct Stop {
    pub start: i32,
    pub before: Vec<Arc<Tree>>,
    pub after: Vec<Arc<Tree>>,
    /// If not, all have background outside the spans where one of them changes.
    pub is_whole: bool,
}

/// The inputs are 2-D, and there is at least one.
pub(super) fn stops(inputs: Vec<Sweep>) -> Stops {
    Stops::new(inputs, Sweep::steps, Some(Budget::default()))
}

/// For work that needs whole sections. There is at least one input, and all have the same number of dimensions.
pub(crate) fn whole_stops(inputs: Vec<Sweep>) -> Stops {
    Stops::new(inputs, |input| Box::new(input.tiers().map(|tier| tier.map(Step::Section))), None)
}

pub(crate) struct Stops {
    inputs: Together<Step>,
    reached: Sections,
    /// Without one, sections are always whole.
    budget: Option<Budget>,
    /// How many changes the last stop met in its spans.
    crossings: usize,
    sums: PrefixSums,
    /// Where ordered rows change at this stop.
    spans: Vec<Range<i64>>,
    limits: Limits,
}

enum Sections {
    Whole(Vec<Arc<Tree>>),
    Ordered(Vec<OrderedRow>),
}

impl Iterator for Stops {
    type Item = Result<Stop>;

    fn next(&mut self) -> Option<Result<Stop>> {
        Some(self.inputs.next()?.and_then(|(start, steps)| self.take(start, steps)))
    }
}

impl Stops {
    fn new(inputs: Vec<Sweep>, steps_of: fn(Sweep) -> Steps, budget: Option<Budget>) -> Self {
        let axis = sweep_axis(inputs[0].dimensions);
        let limits = inputs[0].limits;
        let empty = Arc::new(Tree::empty(axis));
        Self {
            reached: Sections::Whole(vec![empty; inputs.len()]),
            inputs: Together::new(inputs.into_iter().map(steps_of), Step::start),
            budget,
            crossings: 0,
            sums: PrefixSums::new(axis, limits),
            spans: Vec::new(),
            limits,
        }
    }

    /// Takes the step of each input that has one.
    fn take(&mut self, start: i32, steps: Vec<Option<Step>>) -> Result<Stop> {
        self.choose_form(&steps)?;
        let rows = match &mut self.reached {
            Sections::Ordered(rows) => rows,
            Sections::Whole(sections) => {
                let before = sections.clone();
                for (section, step) in sections.iter_mut().zip(steps) {
                    *section = match step {
                        Some(Step::Section(tier)) => tier.section,
                        Some(Step::Vertices(_, vertices)) => {
                            self.sums.section_after(section, &vertices)?.into()
                        }
                        None => continue,
                    };
                }
                return Ok(Stop { start, before, after: sections.clone(), is_whole: true });
            }
        };
        self.spans.clear();
        for (row, step) in rows.iter_mut().zip(&steps) {
            step.iter().try_for_each(|step| row.expect(step, &mut self.spans))?;
        }
        tidy_spans(&mut self.spans);
        let list = || Vec::with_capacity(steps.len());
        let mut stop = Stop { start, before: list(), after: list(), is_whole: false };
        for row in rows {
            let [before, after] = row.advance(&self.spans)?;
            self.limits.check_vertices(row.len())?;
            self.crossings += before.len();
            stop.before.push(before);
            stop.after.push(after);
        }
        Ok(stop)
    }

    fn choose_form(&mut self, steps: &[Option<Step>]) -> Result<()> {
        let Some(budget) = &mut self.budget else { return Ok(()) };
        let work = steps.iter().flatten().map(Step::len).sum::<usize>() + std::mem::take(&mut self.crossings);
        match &mut self.reached {
            Sections::Whole(rows) => {
                if !budget.allows(work, rows.iter().map(|row| row.len()).sum()) {
                    self.reached =
                        Sections::Ordered(rows.iter().map(|row| OrderedRow::of(row, self.limits)).collect());
                }
            }
            Sections::Ordered(rows) => {
                if budget.allows(work, rows.iter().map(OrderedRow::len).sum()) {
                    let rows = rows.iter_mut().map(|row| row.whole().map(Arc::new));
                    self.reached = Sections::Whole(rows.collect::<Result<_>>()?);
                }
            }
        }
        Ok(())
    }
}

/// Merges streams whose starts rise. It yields each start, with the item of each stream that has one there.
pub(super) struct Together<T> {
    streams: Vec<Peekable<Items<T>>>,
    start_of: fn(&T) -> i32,
}

impl<T> Together<T> {
    pub fn new(streams: impl Iterator<Item = Items<T>>, start_of: fn(&T) -> i32) -> Self {
        Self { streams: streams.map(Iterator::peekable).collect(), start_of }
    }
}

impl<T> Iterator for Together<T> {
    type Item = Result<(i32, Vec<Option<T>>)>;

    fn next(&mut self) -> Option<Self::Item> {
        // An error has no start, and so sorts first.
        let start_of = |item: &Result<T>| item.as_ref().ok().map(self.start_of);
        let start = self.streams.iter_mut().filter_map(|stream| stream.peek().map(start_of)).min()?;
        let items = self.streams.iter_mut().map(|stream| stream.next_if(|item| start_of(item) == start));
        let items = items.map(Option::transpose).collect::<Result<_>>();
        Some(items.map(|items| (start.expect("no item is an error"), items)))
    }
}
