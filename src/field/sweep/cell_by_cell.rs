//! Work that treats each cell by itself, and so may be given only the parts of sections that matter.
//!
//! In 2-D those are the spans that change at a [stop](super::stops). From 3-D on, a [section](super::sections) that
//! is too large to be made whole is swept in its turn, as a field of one dimension fewer.

use std::sync::Arc;

use super::sections::{Section, Stacker, affordable};
use super::stops::{Stop, Together, stops, whole_stops};
use super::{Step, Sweep, Tier};
use crate::field::sweep_axis;
use crate::field::tree::Tree;
use crate::field::vertices::differences::Differences;
use crate::{Limits, Result};

/// Makes a part of a section from the same part of each input's. It must take background to background. It may be
/// given a cell more than once, and parts of any number of dimensions.
pub(crate) trait Rule: FnMut(&[Arc<Tree>], Limits) -> Result<Arc<Tree>> + Send {}

impl<F: FnMut(&[Arc<Tree>], Limits) -> Result<Arc<Tree>> + Send> Rule for F {}

type Results<'a> = Box<dyn Iterator<Item = Result<Step>> + Send + 'a>;

impl Sweep {
    /// The field with no frame whose sections are `rule` of the inputs'.
    pub(crate) fn cell_by_cell(inputs: Vec<Sweep>, rule: impl Rule + 'static) -> Self {
        Self::by_rule(inputs, Box::new(rule))
    }

    /// It is compiled once for all rules.
    fn by_rule(inputs: Vec<Sweep>, mut rule: Box<dyn Rule>) -> Self {
        let dimensions = inputs[0].dimensions;
        let limits = inputs[0].limits;
        if inputs.iter().any(Sweep::may_be_bars) {
            return Self::from_steps(dimensions, limits, steps_by(inputs, rule));
        }
        let tiers = whole_stops(inputs).map(move |stop| {
            let Stop { start, after, .. } = stop?;
            Ok(Tier { start, section: rule(&after, limits)? })
        });
        Self::new(dimensions, limits, tiers)
    }

    /// Its steps. As they pass, `see` is shown parts of sections that have all its labels between them.
    pub(super) fn steps_shown_to<'a>(self, mut see: impl FnMut(&Tree) + Send + 'a) -> Results<'a> {
        if !self.may_be_bars() {
            let shown = self.tiers().inspect(move |tier| tier.iter().for_each(|tier| see(&tier.section)));
            return Box::new(shown.map(|tier| tier.map(Step::Section)));
        }
        let showing = move |only: &[Arc<Tree>], _| {
            see(&only[0]);
            Ok(only[0].clone())
        };
        steps_by(vec![self], Box::new(showing))
    }
}

fn steps_by<'a>(inputs: Vec<Sweep>, rule: Box<dyn Rule + 'a>) -> Results<'a> {
    match inputs[0].dimensions {
        2 => by_spans(inputs, rule),
        _ => by_sections(inputs, rule),
    }
}

fn by_spans<'a>(inputs: Vec<Sweep>, mut rule: Box<dyn Rule + 'a>) -> Results<'a> {
    let limits = inputs[0].limits;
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
    Box::new(stops(inputs).map(step_of).filter_map(Result::transpose))
}

fn by_sections<'a>(inputs: Vec<Sweep>, mut rule: Box<dyn Rule + 'a>) -> Results<'a> {
    let axis = sweep_axis(inputs[0].dimensions);
    let limits = inputs[0].limits;
    let mut reached = vec![Section::empty(axis); inputs.len()];
    let mut stacker = Stacker::new(axis, limits);
    let together = Together::new(inputs.into_iter().map(Sweep::sections), |&(start, _)| start);
    let steps = together.map(move |stop| {
        let (start, changed) = stop?;
        for (section, new) in reached.iter_mut().zip(changed) {
            if let Some((_, new)) = new {
                *section = new;
            }
        }
        stacker.step_to(start, section_by(&reached, &mut rule, limits)?)
    });
    Box::new(steps.filter_map(Result::transpose))
}

fn section_by(inputs: &[Section], rule: &mut dyn Rule, limits: Limits) -> Result<Section> {
    if let Some(whole) = inputs.iter().map(Section::whole).collect::<Option<Vec<_>>>() {
        // One input's wide rows may be repeated for each row of another.
        let changes = whole.iter().map(|section| section.len()).sum();
        if let Ok(section) = rule(&whole, affordable(changes, limits)) {
            return Ok(Section::Whole(section));
        }
    }
    let inputs = inputs.iter().map(|section| section.sweep(limits)).collect::<Result<Vec<_>>>()?;
    Section::of_steps(inputs[0].dimensions, steps_by(inputs, Box::new(rule)), limits)
}
