//! Cuts a sweep into blocks that can be transformed apart.
//!
//! A result can change only within reach of a coordinate at which the field does, so only those are stops. A
//! window of the sections in reach moves along with them. The cuts depend on the field alone.

use std::collections::VecDeque;
use std::iter::Peekable;
use std::ops::RangeInclusive;
use std::sync::Arc;

use super::block::Block;
use super::nest::{Nest, Step};
use super::ruler::Ruler;
use crate::field::{Tier, Tiers};
use crate::{Field, Result};

/// A block has as many stops as the radius, so a section serves three blocks. A longer one has more columns
/// for each stop to read. With fewer stops than this, making the columns costs more than that saves.
const FEWEST_STOPS: usize = 8;
/// A batch takes blocks until it may make so many samples: a few milliseconds, which are worth a thread.
const BATCH_SAMPLES: usize = 1 << 18;

type Coordinates = std::iter::Flatten<std::vec::IntoIter<RangeInclusive<i64>>>;

pub(super) struct Plan {
    radius: i64,
    stops: Peekable<Coordinates>,
    tiers: Peekable<Tiers>,
    /// The sections in reach, each with its number of changes.
    window: VecDeque<(Step<Arc<Nest<i64>>>, usize)>,
}

impl Plan {
    /// `ruler` is that of the sweep's axis.
    pub fn new(field: &Field, ruler: &Ruler) -> Result<Self> {
        let wanted = |at: i64| at.clamp(ruler.window.start, ruler.window.end);
        let mut stops: Vec<RangeInclusive<i64>> = Vec::new();
        for tier in field.sweep().tiers() {
            let start = i64::from(tier?.start);
            let first = wanted(start - ruler.cells);
            let joined = stops.pop_if(|last| *last.end() >= first);
            stops.push(joined.map_or(first, |last| *last.start())..=wanted(start + ruler.cells));
        }
        Ok(Self {
            radius: ruler.cells,
            stops: stops.into_iter().flatten().peekable(),
            tiers: field.sweep().tiers().peekable(),
            window: VecDeque::new(),
        })
    }

    pub fn is_done(&mut self) -> bool {
        self.stops.peek().is_none()
    }

    /// The next blocks, enough for one job.
    pub fn batch(&mut self) -> Result<Vec<Block>> {
        let mut blocks = Vec::new();
        let mut samples = 0;
        while samples < BATCH_SAMPLES && !self.is_done() {
            let stops: Vec<i64> = self.stops.by_ref().take(FEWEST_STOPS.max(self.radius as usize)).collect();
            self.move_window(stops[0] - self.radius, stops[stops.len() - 1] + self.radius)?;
            let changes: usize = self.window.iter().map(|(_, changes)| changes).sum();
            samples += stops.len() + changes * (self.radius as usize + 1);
            let sections = self.window.iter().map(|(section, _)| section.clone()).collect();
            blocks.push(Block { stops, sections });
        }
        Ok(blocks)
    }

    fn move_window(&mut self, first: i64, last: i64) -> Result<()> {
        let is_later = |tier: &Tier| i64::from(tier.start) > last;
        while let Some(tier) = self.tiers.next_if(|tier| !tier.as_ref().is_ok_and(is_later)) {
            let Tier { start, section } = tier?;
            let value = Arc::new(Nest::of_section(section.root()));
            self.window.push_back((Step { at: start.into(), value }, section.len()));
        }
        while self.window.get(1).is_some_and(|(section, _)| section.at <= first) {
            self.window.pop_front();
        }
        Ok(())
    }
}
