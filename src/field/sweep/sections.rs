//! The sections of a field of three dimensions or more, each in a form that is small.
//!
//! A section with long, staggered bars has far more changes than vertices, as each of its rows is wide and differs
//! from the last. Such a section stays a list of vertices.

use std::sync::Arc;

use super::ordered::Budget;
use super::steps::{Reached, groups_of};
use super::{Items, Step, Sweep, Tier, ahead};
use crate::field::sweep_axis;
use crate::field::tree::{Builder, Node, Tree};
use crate::field::vertices::differences::{Differences, PrefixSums};
use crate::field::vertices::sums::{negated, sum_of_groups};
use crate::{Limits, Result};

#[derive(Clone)]
pub(crate) enum Section {
    Whole(Arc<Tree>),
    /// All its vertices, not only those that it gains.
    Vertices(Arc<Tree>),
}

impl Section {
    pub fn empty(dimensions: usize) -> Self {
        Self::Whole(Tree::empty(dimensions).into())
    }

    /// The section that is the field of these steps.
    pub fn of_steps(
        dimensions: usize,
        steps: impl Iterator<Item = Result<Step>>,
        limits: Limits,
    ) -> Result<Self> {
        let axis = sweep_axis(dimensions);
        let vertices = Builder::build(dimensions, limits, |out| {
            groups_of(steps, Reached::of_held(axis, limits)).try_for_each(|group| {
                let (at, vertices) = group?;
                out.copy(vertices.root())?;
                out.close_group(axis, at)
            })
        })?;
        Ok(Self::Vertices(vertices.into()))
    }

    pub fn whole(&self) -> Option<Arc<Tree>> {
        match self {
            Self::Whole(section) => Some(section.clone()),
            Self::Vertices(_) => None,
        }
    }

    /// The section as a field of its own, which comes as vertices.
    pub fn sweep(&self, limits: Limits) -> Result<Sweep> {
        let vertices = self.vertices(limits)?;
        let step = |(at, group): (i32, Node<'_>)| {
            let group = Builder::build(group.axis + 1, limits, |out| out.copy(group))?;
            Ok(Step::Vertices(at, group.into()))
        };
        let steps: Vec<_> = vertices.root().children().map(step).collect();
        Ok(Sweep::from_steps(vertices.dimensions(), limits, steps.into_iter()))
    }

    fn vertices(&self, limits: Limits) -> Result<Arc<Tree>> {
        let section = match self {
            Self::Whole(section) => section,
            Self::Vertices(vertices) => return Ok(vertices.clone()),
        };
        let dimensions = section.dimensions();
        Differences::new(dimensions, limits).vertices_between(&Tree::empty(dimensions), section).map(Arc::new)
    }

    fn len(&self) -> usize {
        let (Self::Whole(tree) | Self::Vertices(tree)) = self;
        tree.len()
    }
}

/// The limits of a section that is worth making whole from so many vertices or changes.
pub(super) fn affordable(count: usize, limits: Limits) -> Limits {
    Limits { max_vertices: limits.max_vertices.min((Budget::PAY * count) as u64), ..limits }
}

impl Sweep {
    /// Each section where it starts.
    pub(super) fn sections(mut self) -> Items<(i32, Section)> {
        let axis = sweep_axis(self.dimensions);
        let limits = self.limits;
        let runs_ahead = self.take_lead();
        let mut summer =
            Summer { last: Section::empty(axis), met: 0, sums: PrefixSums::new(axis, limits), limits };
        let sections = Box::new(self.steps().map(move |step| {
            let step = step?;
            Ok((step.start(), summer.section_after(step)?))
        }));
        if runs_ahead { ahead(sections, |(_, section)| section.len()) } else { sections }
    }
}

/// Turns steps into sections.
struct Summer {
    last: Section,
    /// The last section has no more vertices than a small multiple of this.
    met: usize,
    sums: PrefixSums,
    limits: Limits,
}

impl Summer {
    fn section_after(&mut self, step: Step) -> Result<Section> {
        self.met += step.len();
        self.last = match step {
            Step::Section(tier) => Section::Whole(tier.section),
            Step::Vertices(_, gained) => self.sum_with(gained)?,
        };
        Ok(self.last.clone())
    }

    fn sum_with(&mut self, gained: Arc<Tree>) -> Result<Section> {
        if let Some(section) = self.last.whole().and_then(|last| self.made_whole(&last, &gained)) {
            return Ok(section);
        }
        let vertices = sum_of_groups(&[self.last.vertices(self.limits)?, gained], self.limits)?;
        self.met = vertices.len();
        // The bars may have ended.
        let whole = match self.last {
            Section::Vertices(_) => self.made_whole(&Tree::empty(vertices.dimensions()), &vertices),
            Section::Whole(_) => None,
        };
        Ok(whole.unwrap_or(Section::Vertices(vertices)))
    }

    fn made_whole(&mut self, before: &Tree, gained: &Tree) -> Option<Section> {
        self.sums.limit_to(affordable(self.met, self.limits));
        self.sums.section_after(before, gained).ok().map(|section| Section::Whole(section.into()))
    }
}

/// Turns sections into steps. A whole section is passed on only after another, since a writer may ask for both.
pub(crate) struct Stacker {
    last: Section,
    limits: Limits,
}

impl Stacker {
    pub fn new(section_dimensions: usize, limits: Limits) -> Self {
        Self { last: Section::empty(section_dimensions), limits }
    }

    /// What changes where this section starts, if anything does.
    pub fn step_to(&mut self, start: i32, section: Section) -> Result<Option<Step>> {
        let last = std::mem::replace(&mut self.last, section);
        if let Some((last, section)) = last.whole().zip(self.last.whole()) {
            return Ok((section != last).then_some(Step::Section(Tier { start, section })));
        }
        let lost = negated(&*last.vertices(self.limits)?);
        let gained = sum_of_groups(&[self.last.vertices(self.limits)?, lost.into()], self.limits)?;
        Ok((!gained.is_empty()).then_some(Step::Vertices(start, gained)))
    }
}
