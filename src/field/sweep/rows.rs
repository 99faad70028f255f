//! A field row by row, for work whose result differs from cell to cell. Here no row stands for others, so the cost is
//! that of the rows with a label.

use std::sync::Arc;

use crate::base::parallel;
use crate::field::tree::{Builder, Change, Node, Tree};
use crate::field::{Sweep, Tier, Tiers};
use crate::{Limits, MAX_DIMENSIONS, Result};

/// A coordinate on each axis.
pub(crate) type Cell = [i32; MAX_DIMENSIONS];

impl Sweep {
    /// A tier for each coordinate that has a label, and an empty one where they end. The field must be finite.
    pub(crate) fn single_tiers(self) -> Tiers {
        let mut earlier: Option<Tier> = None;
        Box::new(self.finite().tiers().flat_map(move |tier| {
            let before = std::mem::replace(&mut earlier, tier.as_ref().ok().cloned());
            let end = tier.as_ref().map_or(i32::MIN, |tier| tier.start);
            let repeats =
                before.filter(|before| !before.section.is_empty()).into_iter().flat_map(move |before| {
                    (before.start + 1..end)
                        .map(move |start| Ok(Tier { start, section: Arc::clone(&before.section) }))
                });
            repeats.chain([tier])
        }))
    }

    /// The field whose rows `make` makes of those of this one that have a label, side by side. It gets the place
    /// of each.
    pub(crate) fn map_rows(
        self,
        make: impl Fn(&Cell, &[Change], &mut Builder) + Send + Sync + 'static,
    ) -> Self {
        let (dimensions, limits) = (self.dimensions(), self.limits);
        let made =
            move |tier: Result<Tier>| tier?.map_rows(limits, &mut |cell, row, out| make(cell, row, out));
        Self::new(dimensions, limits, parallel::map(self.single_tiers(), limits.threads, made))
    }
}

impl Tier {
    /// The same for one of the [single tiers](Sweep::single_tiers), in scan order.
    pub fn map_rows(
        &self,
        limits: Limits,
        make: &mut dyn FnMut(&Cell, &[Change], &mut Builder),
    ) -> Result<Self> {
        let top = self.section.dimensions();
        let mut cell = Cell::default();
        cell[top] = self.start;
        let section: Tree =
            Builder::build(top, limits, |out| fill(self.section.root(), &mut cell, out, make))?;
        Ok(Self::new(self.start, section))
    }
}

fn fill(
    node: Node<'_>,
    cell: &mut Cell,
    out: &mut Builder,
    make: &mut dyn FnMut(&Cell, &[Change], &mut Builder),
) -> Result<()> {
    if node.is_row() {
        make(cell, node.row(), out);
        return Ok(());
    }
    for (index, (start, child)) in node.children().enumerate() {
        let end = if child.is_empty() { start + 1 } else { node.start_of(index + 1) };
        for at in start..end {
            cell[node.axis] = at;
            fill(child, cell, out, make)?;
            out.close_stretch(node.axis, at)?;
        }
    }
    Ok(())
}
