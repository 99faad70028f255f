//! Weighted sums of fields.
//!
//! Fields that come as vertices are summed by merging those, in linear time, for as long as the weights are
//! too small for any cell to pass 64 bits. Anything else is summed section by section, where an overflow
//! shows.

use std::cell::Cell;
use std::iter::Peekable;
use std::sync::Arc;

use super::set::{Inputs, fold};
use crate::field::tree::Tree;
use crate::field::tree::merge::{mapped, merged};
use crate::field::vertices::differences::Differences;
use crate::field::vertices::sums::sum_of_groups;
use crate::field::{Frame, Reached, Step, Steps, Tier, sweep_axis};
use crate::{Error, Limits, Result, Sweep};

/// Each cell gets the sum of the inputs' values, each times its weight. A sum that passes 64 bits is an
/// error.
pub fn add(terms: impl IntoIterator<Item = (i64, Sweep)>) -> Result<Sweep> {
    let (weights, inputs): (Vec<i64>, Vec<Sweep>) = terms.into_iter().unzip();
    let has_vertices = inputs.iter().all(Sweep::has_vertices);
    let inputs = Inputs::new(inputs)?;
    let frame = inputs.frame().map(Frame::relabelled);
    let sum =
        if has_vertices { by_vertices(weights, inputs.into_sweeps()) } else { by_sections(weights, inputs) };
    Ok(sum.framed(frame))
}

fn by_sections(weights: Vec<i64>, inputs: Inputs) -> Sweep {
    inputs.cell_by_cell(move |sections, limits| weighted_sum(&weights, sections, limits))
}

fn by_vertices(weights: Vec<i64>, inputs: Vec<Sweep>) -> Sweep {
    let dimensions = inputs[0].dimensions();
    let limits = inputs[0].limits;
    let term = |(weight, input): (i64, Sweep)| Term {
        weight,
        steps: input.steps().peekable(),
        reached: Reached::new(sweep_axis(dimensions), limits),
    };
    let terms = weights.into_iter().zip(inputs).map(term).collect();
    let mut sum = VertexSum {
        terms,
        differences: Differences::new(sweep_axis(dimensions), limits),
        bound: 0,
        sections: None,
        dimensions,
        limits,
    };
    Sweep::from_steps(dimensions, limits, std::iter::from_fn(move || sum.next().transpose()))
}

struct Term {
    weight: i64,
    steps: Peekable<Steps>,
    reached: Reached,
}

struct VertexSum {
    terms: Vec<Term>,
    differences: Differences,
    /// No cell so far is further from 0 than this: the sum of the sizes of all weighted vertices.
    bound: u128,
    /// The rest of the sum, once it needs sections.
    sections: Option<Steps>,
    dimensions: usize,
    limits: Limits,
}

impl VertexSum {
    fn next(&mut self) -> Result<Option<Step>> {
        while self.sections.is_none() {
            // An error has no start, and so sorts first.
            let start_of = |step: &Result<Step>| step.as_ref().ok().map(Step::start);
            let starts = self.terms.iter_mut().filter_map(|term| term.steps.peek().map(start_of));
            let Some(start) = starts.min() else { return Ok(None) };
            let mut groups = Vec::new();

            for term in &mut self.terms {
                let Some(step) = term.steps.next_if(|step| start_of(step) == start).transpose()? else {
                    continue;
                };
                let vertices = term.reached.vertices_of(&step, &mut self.differences)?;
                let weights = vertices.changes().iter().map(|vertex| vertex.value);
                let size: u128 = weights.clone().map(|weight| u128::from(weight.unsigned_abs())).sum();
                self.bound =
                    self.bound.saturating_add(size.saturating_mul(term.weight.unsigned_abs().into()));
                match term.weight {
                    0 => {}
                    1 => groups.push(vertices),
                    factor => groups.push(Arc::new(
                        vertices.with_values(weights.map(|weight| weight.wrapping_mul(factor))),
                    )),
                }
            }
            let start = start.expect("an error has been returned");
            if self.bound > i64::MAX as u128 {
                self.sections = Some(self.sections_from(start)?);
            } else if !groups.is_empty() {
                let sum = sum_of_groups(&groups, self.limits)?;
                if !sum.is_empty() {
                    return Ok(Some(Step::Vertices(start, sum)));
                }
            }
        }
        self.sections.as_mut().and_then(Iterator::next).transpose()
    }

    /// The steps of the sum from a coordinate on, where every term has taken its own step.
    fn sections_from(&mut self, start: i32) -> Result<Steps> {
        let mut weights = Vec::new();
        let mut sections = Vec::new();
        let mut rests = Vec::new();
        for mut term in self.terms.drain(..) {
            let section = term.reached.section()?;
            let first = Step::Section(Tier { start, section: section.clone() });
            weights.push(term.weight);
            sections.push(section);
            rests.push(Sweep::from_steps(
                self.dimensions,
                self.limits,
                std::iter::once(Ok(first)).chain(term.steps),
            ));
        }
        // A sweep would leave out its first section if that is empty, but here it replaces another.
        let first = Tier { start, section: weighted_sum(&weights, &sections, self.limits)? };
        let later = by_sections(weights, Inputs::new(rests)?).steps();
        let later = later.filter(move |step| !step.as_ref().is_ok_and(|step| step.start() == start));
        Ok(Box::new(std::iter::once(Ok(Step::Section(first))).chain(later)))
    }
}

/// Sums in a balanced tree, so that a thousand tiles cost little more than their content.
fn weighted_sum(weights: &[i64], sections: &[Arc<Tree>], limits: Limits) -> Result<Arc<Tree>> {
    let overflows = Cell::new(false);
    let noting = |(result, overflowed): (i64, bool)| {
        overflows.set(overflows.get() | overflowed);
        result
    };
    let term = |(&weight, section): (&i64, &Arc<Tree>)| match weight {
        1 => Ok(section.clone()),
        _ => mapped(section, limits, |value| noting(value.overflowing_mul(weight))).map(Arc::new),
    };
    let terms = weights.iter().zip(sections).map(term).collect::<Result<Vec<_>>>()?;
    let sum = fold(&terms, limits, |a, b| noting(a.overflowing_add(b)))?;
    if overflows.get() { sum_with_carries(weights, sections, limits) } else { Ok(sum) }
}

fn sum_with_carries(weights: &[i64], sections: &[Arc<Tree>], limits: Limits) -> Result<Arc<Tree>> {
    let empty = Tree::empty(sections[0].dimensions());
    // A partial sum may pass 64 bits where the whole does not, so what passes is carried, to cancel later.
    let mut sum = empty.clone();
    let mut carried = empty;
    let mut lost = false;
    for (&weight, section) in weights.iter().zip(sections).filter(|(_, section)| !section.is_empty()) {
        let exact = |sum: i64, value: i64| i128::from(sum) + i128::from(weight) * i128::from(value);
        let carry = |sum, value| ((exact(sum, value) - i128::from(exact(sum, value) as i64)) >> 64) as i64;
        let mut carries = false;
        let next = merged(&sum, section, limits, |sum, value| {
            carries |= carry(sum, value) != 0;
            exact(sum, value) as i64
        })?;
        if carries {
            carried = merged(&carried, &merged(&sum, section, limits, carry)?, limits, |a, b| {
                lost |= a.checked_add(b).is_none();
                a.wrapping_add(b)
            })?;
        }
        sum = next;
    }
    if carried.is_empty() && !lost { Ok(Arc::new(sum)) } else { Err(Error::SumOverflow) }
}
