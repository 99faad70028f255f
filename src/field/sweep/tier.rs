//! The pieces that a sweep is made of.

use std::ops::Range;
use std::sync::Arc;

use crate::field::sweep_axis;
use crate::field::tree::{Change, Tree};
use crate::{Bounds, Result};

/// A section, and the coordinate of the last axis from which it holds until the next tier.
#[derive(Clone, Debug)]
pub(crate) struct Tier {
    pub start: i32,
    pub section: Arc<Tree>,
}

impl Tier {
    pub fn new(start: i32, section: Tree) -> Self {
        Self { start, section: Arc::new(section) }
    }
}

/// A section that is not empty, and the coordinates over which it holds.
#[derive(Clone, Debug)]
pub(crate) struct Slab {
    pub range: Range<i64>,
    pub section: Arc<Tree>,
}

impl Slab {
    /// Visits the rows that are not empty in scan order, each with its extent on every axis but x.
    pub fn for_each_row(&self, dimensions: usize, mut visit: impl FnMut(&Bounds, &[Change])) {
        let mut extent = Bounds::unit(dimensions);
        extent.set(sweep_axis(dimensions), self.range.clone());
        self.section.root().for_each_row(&mut extent, &mut |extent, row| visit(extent, row.row()));
    }
}

pub(crate) type Tiers = Box<dyn Iterator<Item = Result<Tier>> + Send>;
