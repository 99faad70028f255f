//! A field that comes as vertices, and is summed into sections only when those are asked for.
//!
//! Long, staggered bars have few vertices, but every one of their sections is wide and differs from the last.
//! Sums, shifts, scales, swaps of axes and point queries need no section, so they stay linear in the vertices
//! (Esperança and Samet, "Representing orthogonal multidimensional objects by vertex lists").

use std::sync::Arc;

use crate::field::Tier;
use crate::field::tree::Tree;
use crate::field::vertices::differences::{Differences, PrefixSums};
use crate::field::vertices::sums::{sum_of_groups, value_of_cones};
use crate::{Limits, Result};

/// What happens at one coordinate of the sweep's axis.
#[derive(Clone, Debug)]
pub(crate) enum Step {
    /// This section takes the place of the one before.
    Section(Tier),
    /// These vertices, of which there is at least one, add to the section before.
    Vertices(i32, Arc<Tree>),
}

impl Step {
    pub fn start(&self) -> i32 {
        match self {
            Self::Section(tier) => tier.start,
            Self::Vertices(start, _) => *start,
        }
    }

    /// Its changes, or its vertices.
    pub fn len(&self) -> usize {
        match self {
            Self::Section(tier) => tier.section.len(),
            Self::Vertices(_, vertices) => vertices.len(),
        }
    }
}

/// Their starts rise, and an error is the last item.
pub(crate) type Steps = Box<dyn Iterator<Item = Result<Step>> + Send>;

/// Waiting groups are added up once they have so many vertices: 12 MB.
const MOST_WAITING: usize = 1 << 20;

/// The section that a series of steps has reached. Vertices wait until the section is asked for.
pub(crate) struct Reached {
    section: Arc<Tree>,
    waiting: Vec<Arc<Tree>>,
    /// How many more vertices may wait before the groups are added up, so that those that cancel take no
    /// room.
    room: usize,
    sums: PrefixSums,
    limits: Limits,
}

impl Reached {
    pub fn new(section_dimensions: usize, limits: Limits) -> Self {
        Self {
            section: Arc::new(Tree::empty(section_dimensions)),
            waiting: Vec::new(),
            room: MOST_WAITING,
            sums: PrefixSums::new(section_dimensions, limits),
            limits,
        }
    }

    /// The same for steps that are all held anyway, so that adding up those that wait would free nothing.
    pub fn of_held(section_dimensions: usize, limits: Limits) -> Self {
        Self { room: usize::MAX, ..Self::new(section_dimensions, limits) }
    }

    pub fn take(&mut self, step: &Step) -> Result<()> {
        match step {
            Step::Section(tier) => self.replace(tier.section.clone()),
            Step::Vertices(_, vertices) => {
                self.waiting.push(vertices.clone());
                self.room = self.room.saturating_sub(vertices.len());
                if self.room == 0 {
                    let sum = sum_of_groups(&self.waiting, self.limits)?;
                    self.room = MOST_WAITING.max(sum.len());
                    self.waiting = vec![sum];
                }
            }
        }
        Ok(())
    }

    fn replace(&mut self, section: Arc<Tree>) {
        self.section = section;
        self.waiting.clear();
        self.room = MOST_WAITING;
    }

    pub fn section(&mut self) -> Result<Arc<Tree>> {
        if !self.waiting.is_empty() {
            let vertices = sum_of_groups(&self.waiting, self.limits)?;
            let section = self.sums.section_after(&self.section, &vertices)?;
            self.replace(Arc::new(section));
        }
        Ok(self.section.clone())
    }

    /// The value of one cell of the section, which costs a look at each waiting vertex.
    pub fn value_at(&self, cell: &[i32]) -> i64 {
        let cones = self.waiting.iter().map(|vertices| value_of_cones(vertices.root(), cell));
        cones.fold(self.section.root().value_at(cell), i64::wrapping_add)
    }

    pub fn tier_after(&mut self, step: &Step) -> Result<Tier> {
        self.take(step)?;
        Ok(Tier { start: step.start(), section: self.section()? })
    }

    pub fn vertices_of(&mut self, step: &Step, differences: &mut Differences) -> Result<Arc<Tree>> {
        let vertices = match step {
            Step::Vertices(_, vertices) => vertices.clone(),
            Step::Section(tier) => Arc::new(differences.vertices_between(&*self.section()?, &tier.section)?),
        };
        self.take(step)?;
        Ok(vertices)
    }
}

/// The vertices that steps add, grouped by their coordinate on the sweep's axis.
pub(crate) fn groups_of(
    steps: impl Iterator<Item = Result<Step>>,
    mut reached: Reached,
) -> impl Iterator<Item = Result<(i32, Arc<Tree>)>> {
    let mut differences = Differences::new(reached.section.dimensions(), reached.limits);
    let groups = steps.map(move |step| {
        let step = step?;
        Ok((step.start(), reached.vertices_of(&step, &mut differences)?))
    });
    groups.filter(|group: &Result<(i32, Arc<Tree>)>| !group.as_ref().is_ok_and(|(_, group)| group.is_empty()))
}

/// A vertex pays for so many changes of the sections made from it. A curved shape needs fewer than ten.
const CHANGES_PER_VERTEX: usize = 64;
/// So many changes are made without pay, so that a small field always has sections.
const FREE_CHANGES: usize = 1 << 20;

/// The same steps, as sections for as long as those cost no more than a constant times the vertices.
pub(crate) fn with_cheap_sections(steps: Steps, section_dimensions: usize, limits: Limits) -> Steps {
    let mut reached = Reached::new(section_dimensions, limits);
    let mut credit = FREE_CHANGES;
    // What a section cost when the credit ran out. Summing starts again with a group that pays for as much.
    let mut price = 0;
    Box::new(steps.map(move |step| {
        let step = step?;
        reached.take(&step)?;
        let Step::Vertices(_, vertices) = &step else { return Ok(step) };
        let pay = CHANGES_PER_VERTEX * vertices.len();
        credit += pay;
        if pay < price {
            return Ok(step);
        }
        reached.sums.limit_to(Limits { max_vertices: limits.max_vertices.min(credit as u64), ..limits });
        match reached.section() {
            Ok(section) => {
                credit -= section.len();
                // Whoever gets a section may ask for the one before, and that was too dear.
                let follows_vertices = std::mem::take(&mut price) > 0;
                Ok(if follows_vertices { step } else { Step::Section(Tier { start: step.start(), section }) })
            }
            Err(_) => {
                price = std::mem::take(&mut credit).max(2 * price);
                Ok(step)
            }
        }
    }))
}
