//! The distance transform of a few neighbouring sections.
//!
//! The labels in reach of them are turned into columns along the sweep's axis, from which each section reads
//! its distances along that axis. Then its outermost axis is made the innermost and its lines are
//! transformed, once for each axis, which leaves the axes in their order again. Only one section has
//! distances at a time.

use std::ops::Range;
use std::sync::Arc;

use super::Goal;
use super::envelope::{Envelope, FAR, Sample};
use super::nest::{Columns, Nest, Step, extend};
use super::ruler::Ruler;
use crate::field::tree::Builder;
use crate::field::{Tier, coordinate};
use crate::{Limits, Result};

/// Coordinates of the sweep's axis, rising, and all the sections in reach of them.
pub(super) struct Block {
    pub stops: Vec<i64>,
    pub sections: Vec<Step<Arc<Nest<i64>>>>,
}

/// Where the steps of a column lie in the list of all. Those that a sweep has left behind are dropped.
type Column = Range<usize>;

/// Transforms blocks. Its buffers serve one after another.
pub(super) struct Transform {
    goal: Goal,
    /// That of the sweep's axis.
    ruler: Ruler,
    /// One for each axis of a section.
    envelopes: Vec<Envelope>,
    labels: Columns<i64>,
    samples: Columns<Sample>,
    builder: Builder,
    limits: Limits,
}

impl Transform {
    pub fn new(goal: Goal, rulers: &[Ruler], limits: Limits) -> Self {
        let top = rulers.len() - 1;
        Self {
            goal,
            ruler: rulers[top].clone(),
            envelopes: (0..top).map(|axis| Envelope::new(rulers[axis].clone(), goal, axis == 0)).collect(),
            labels: Columns::new(limits),
            samples: Columns::new(limits),
            builder: Builder::new(top, limits),
            limits,
        }
    }

    /// Adds the result at each stop of a block.
    pub fn run(&mut self, block: &Block, tiers: &mut Vec<Tier>) -> Result<()> {
        let mut steps = Vec::new();
        let stack = block.sections.iter().map(|step| (step.at, &*step.value));
        let mut columns: Nest<Column> = self.labels.map(stack, &mut |columns| {
            let mut line = Vec::new();
            for (at, column) in columns.iter() {
                let first = steps.len();
                steps.extend_from_slice(column);
                extend(&mut line, at, if column.is_empty() { 0..0 } else { first..steps.len() });
            }
            self.limits.check_vertices(steps.len())?;
            Ok(Nest::of_line(line))
        })?;
        for &stop in &block.stops {
            let section = self.read(&mut columns, &steps, stop);
            let section = self.spread(section)?;
            section.write(self.envelopes.len() - 1, |sample| sample.label, &mut self.builder)?;
            tiers.push(Tier::new(coordinate(stop)?, self.builder.take()?));
        }
        Ok(())
    }

    /// The section at a stop, with distances along the sweep's axis alone.
    fn read(&self, columns: &mut Nest<Column>, steps: &[Step<i64>], stop: i64) -> Nest<Sample> {
        let mut section = Nest::of_line(Vec::with_capacity(columns.line.len()));
        for Step { at, value: column } in &mut columns.line {
            // The two latest steps stay: they start the stretch at the stop, and the one before it.
            while column.len() > 2 && steps[column.start + 2].at <= stop {
                column.start += 1;
            }
            extend(&mut section.line, *at, self.sample(&steps[column.clone()], stop));
        }
        for Step { at, value: lower } in &mut columns.stack {
            extend(&mut section.stack, *at, self.read(lower, steps, stop));
        }
        section
    }

    #[inline]
    fn sample(&self, column: &[Step<i64>], stop: i64) -> Sample {
        let passed = column.iter().take(2).filter(|step| step.at <= stop).count();
        let (behind, ahead) = column.split_at(passed);
        let label = behind.last().map_or(0, |step| step.value);
        let back = behind.last().map_or(FAR, |step| stop - step.at + 1);
        let forward = ahead.first().map_or(FAR, |step| step.at - stop);
        let offset = back.min(forward);
        let distance = if offset <= self.ruler.cells { self.ruler.distance(offset) } else { FAR };
        match self.goal {
            Goal::Nearest if label != 0 => Sample { distance: 0, label },
            _ if distance > self.ruler.limit => Sample::plain(label),
            Goal::Inner if label == 0 => Sample::default(),
            Goal::Inner => Sample { distance, label },
            Goal::Nearest => {
                let before = if back == offset { behind[0].value } else { i64::MAX };
                let after = if forward == offset { ahead[0].value } else { i64::MAX };
                Sample { distance, label: before.min(after) }
            }
        }
    }

    /// Transforms a section along each of its own axes.
    fn spread(&mut self, mut section: Nest<Sample>) -> Result<Nest<Sample>> {
        if let [only] = &mut self.envelopes[..] {
            return Ok(Nest::of_line(only.transform(&section.line)));
        }
        for envelope in self.envelopes.iter_mut().rev() {
            let mut size = 0;
            let stack = section.stack.iter().map(|step| (step.at, &step.value));
            section = self.samples.map(stack, &mut |columns| {
                let mut lines = Vec::new();
                for (at, column) in columns.iter() {
                    let line = envelope.transform(column);
                    size += line.len();
                    self.limits.check_vertices(size)?;
                    extend(&mut lines, at, Nest::of_line(line));
                }
                Ok(Nest::of_stack(lines))
            })?;
        }
        Ok(section)
    }
}
