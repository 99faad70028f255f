//! Several fields swept together, with a stop wherever one of them changes.
//!
//! Long, staggered bars change a wide row in a few places at each stop. Where 2-D fields come as vertices and prove to
//! be like that, their rows are kept in ordered maps, and a stop has only the spans that change. Work on each cell by
//! itself then costs the vertices and the crossings of edges, times a logarithm.

use std::iter::Peekable;
use std::sync::Arc;

use super::ordered::{Budget, EVERYWHERE, OrderedRow, apart};
use super::{Step, Steps, Sweep, Tier};
use crate::field::tree::merge::merged;
use crate::field::tree::{Tree, runs};
use crate::field::vertices::differences::{Differences, PrefixSums};
use crate::field::{BEYOND, sweep_axis};
use crate::{Bounds, Count, Limits, Result};

/// The sections of each field on both sides of a coordinate of the last axis.
pub(crate) struct Stop {
    pub start: i32,
    pub before: Vec<Arc<Tree>>,
    pub after: Vec<Arc<Tree>>,
    /// If not, all have background outside the spans where one of them changes.
    pub is_whole: bool,
}

/// There is at least one input, and all have the same number of dimensions.
pub(crate) fn stops(inputs: Vec<Sweep>) -> Stops {
    match inputs.iter().any(Sweep::may_be_bars) {
        true => Stops::new(inputs, Sweep::steps_ahead, Some(Budget::default())),
        false => whole_stops(inputs),
    }
}

/// Like [`stops`], for work that needs whole sections.
pub(crate) fn whole_stops(inputs: Vec<Sweep>) -> Stops {
    Stops::new(inputs, |input| Box::new(input.tiers().map(|tier| tier.map(Step::Section))), None)
}

pub(crate) struct Stops {
    inputs: Vec<Peekable<Steps>>,
    reached: Sections,
    /// Without one, sections are always whole.
    budget: Option<Budget>,
    /// How many changes the last stop met in its spans.
    crossings: usize,
    sums: PrefixSums,
    limits: Limits,
}

enum Sections {
    Whole(Vec<Arc<Tree>>),
    Ordered(Vec<OrderedRow>),
}

impl Iterator for Stops {
    type Item = Result<Stop>;

    fn next(&mut self) -> Option<Result<Stop>> {
        // An error has no start, and so sorts first.
        let start_of = |step: &Result<Step>| step.as_ref().ok().map(Step::start);
        let start = self.inputs.iter_mut().filter_map(|input| input.peek().map(start_of)).min()?;
        let steps = self.inputs.iter_mut().map(|input| input.next_if(|step| start_of(step) == start));
        let steps = steps.map(Option::transpose).collect::<Result<_>>();
        Some(steps.and_then(|steps| self.take(start.expect("no step is an error"), steps)))
    }
}

impl Stops {
    fn new(inputs: Vec<Sweep>, steps_of: fn(Sweep) -> Steps, budget: Option<Budget>) -> Self {
        let axis = sweep_axis(inputs[0].dimensions);
        let limits = inputs[0].limits;
        let empty = Arc::new(Tree::empty(axis));
        Self {
            reached: Sections::Whole(vec![empty; inputs.len()]),
            inputs: inputs.into_iter().map(|input| steps_of(input).peekable()).collect(),
            budget,
            crossings: 0,
            sums: PrefixSums::new(axis, limits),
            limits,
        }
    }

    /// Takes the step of each input that has one.
    fn take(&mut self, start: i32, steps: Vec<Option<Step>>) -> Result<Stop> {
        self.choose_form(&steps)?;
        let limits = self.limits;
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
        let nothing = Tree::empty(1);
        let gain_of = |(row, step): (&OrderedRow, Option<Step>)| match step {
            Some(Step::Section(tier)) => {
                merged(&tier.section, &row.within(&[EVERYWHERE], limits)?, limits, i64::wrapping_sub)
            }
            Some(Step::Vertices(_, vertices)) => self.sums.section_after(&nothing, &vertices),
            None => Ok(nothing.clone()),
        };
        let gains = rows.iter().zip(steps).map(gain_of).collect::<Result<Vec<_>>>()?;
        let spans = apart(gains.iter().flat_map(|gain| runs(gain.changes())).map(|(span, _)| span));
        let before = rows.iter().map(|row| row.within(&spans, limits).map(Arc::new));
        let before = before.collect::<Result<Vec<_>>>()?;
        let mut after = before.clone();
        for ((row, gain), after) in rows.iter_mut().zip(&gains).zip(&mut after) {
            if !gain.is_empty() {
                runs(gain.changes()).for_each(|(span, amount)| row.add(span, amount));
                limits.check_vertices(row.len())?;
                *after = merged(after, gain, limits, i64::wrapping_add)?.into();
            }
        }
        self.crossings = before.iter().map(|part| part.len()).sum();
        Ok(Stop { start, before, after, is_whole: false })
    }

    fn choose_form(&mut self, steps: &[Option<Step>]) -> Result<()> {
        let Some(budget) = &mut self.budget else { return Ok(()) };
        let work = steps.iter().flatten().map(Step::len).sum::<usize>() + std::mem::take(&mut self.crossings);
        match &self.reached {
            Sections::Whole(rows) => {
                if !budget.allows(work, rows.iter().map(|row| row.len()).sum()) {
                    self.reached = Sections::Ordered(rows.iter().map(|row| OrderedRow::of(row)).collect());
                }
            }
            Sections::Ordered(rows) => {
                if budget.allows(work, rows.iter().map(OrderedRow::len).sum()) {
                    let rows = rows.iter().map(|row| row.within(&[EVERYWHERE], self.limits).map(Arc::new));
                    self.reached = Sections::Whole(rows.collect::<Result<_>>()?);
                }
            }
        }
        Ok(())
    }
}

impl Sweep {
    /// The field with no frame whose sections are `rule` of the inputs'. The rule must treat each cell by itself, and
    /// take background to background.
    pub(crate) fn cell_by_cell(
        inputs: Vec<Sweep>,
        mut rule: impl FnMut(&[Arc<Tree>], Limits) -> Result<Arc<Tree>> + Send + 'static,
    ) -> Self {
        let dimensions = inputs[0].dimensions;
        let limits = inputs[0].limits;
        if inputs.iter().any(Sweep::may_be_bars) {
            return Self::from_stops(limits, stops(inputs), rule);
        }
        let tiers = whole_stops(inputs).map(move |stop| {
            let Stop { start, after, .. } = stop?;
            Ok(Tier { start, section: rule(&after, limits)? })
        });
        Self::new(dimensions, limits, tiers)
    }

    /// The bounds of a 2-D field, and how many cells it has if those are finite.
    pub(crate) fn cover(self) -> Result<(Option<Bounds>, Count)> {
        let cells_in =
            |row: &Tree| runs(row.changes()).map(|(run, _)| (run.end - run.start) as u64).sum::<u64>();
        let mut bounds: Option<Bounds> = None;
        let mut cells = Count::default();
        let mut cells_in_row = 0;
        let mut since = 0;
        for stop in stops(vec![self]) {
            let Stop { start, before, after, .. } = stop?;
            let start = i64::from(start);
            if let Some(bounds) = bounds.as_mut().filter(|_| cells_in_row > 0) {
                bounds.max[1] = start;
                cells += Count::from(cells_in_row).times((start - since) as u64);
            }
            for (run, _) in runs(after[0].changes()) {
                let extent = Bounds::new(&[run, start..start + 1])?;
                bounds.get_or_insert(extent).include(&extent);
            }
            cells_in_row = cells_in_row - cells_in(&before[0]) + cells_in(&after[0]);
            since = start;
        }
        bounds.iter_mut().filter(|_| cells_in_row > 0).for_each(|bounds| bounds.max[1] = BEYOND);
        Ok((bounds, cells))
    }

    /// The field that [`cell_by_cell`](Self::cell_by_cell) gives, from the stops of 2-D fields.
    pub(crate) fn from_stops(
        limits: Limits,
        stops: impl Iterator<Item = Result<Stop>> + Send + 'static,
        mut rule: impl FnMut(&[Arc<Tree>], Limits) -> Result<Arc<Tree>> + Send + 'static,
    ) -> Self {
        let mut differences = Differences::new(1, limits);
        let mut last_whole: Option<Arc<Tree>> = None;
        let step_of = move |stop: Result<Stop>| {
            let Stop { start, before, after, is_whole } = stop?;
            let before = last_whole.take().filter(|_| is_whole).map_or_else(|| rule(&before, limits), Ok)?;
            let section = rule(&after, limits)?;
            last_whole = is_whole.then(|| section.clone());
            Ok(match is_whole {
                _ if section == before => None,
                true => Some(Step::Section(Tier { start, section })),
                false => Some(Step::Vertices(start, differences.vertices_between(&before, &section)?.into())),
            })
        };
        Self::from_steps(2, limits, stops.map(step_of).filter_map(Result::transpose))
    }
}
