//! From the blocks of one slab of chunks to the sections of the whole array.
//!
//! Blocks do not overlap, so nothing is merged: each axis is walked in turn with the blocks that are open
//! there, and their rows are put end to end. The cost is that of the rows of the blocks that exist.

use crate::field::tree::{Builder, Node, Tree, runs};
use crate::field::{Tier, sweep_axis};
use crate::{Bounds, Limits, Result};

/// The cells of a block, or of a section or a row of it.
#[derive(Clone, Copy)]
struct Part<'a> {
    origin: &'a [u32],
    node: Node<'a>,
}

/// The grid of blocks in an array.
pub(super) struct Tiling {
    array: Bounds,
    block: Bounds,
    out: Builder,
}

impl Tiling {
    pub fn new(shape: &[u32], block: &[u32], limits: Limits) -> Self {
        let out = Builder::new(sweep_axis(shape.len()), limits);
        Self { array: Bounds::of_shape(shape), block: Bounds::of_shape(block), out }
    }

    /// The tiers of blocks that start at one coordinate of the last axis. They come in scan order, each with
    /// its first cell. The last tier is empty, and starts where the blocks end.
    pub fn tiers(&mut self, blocks: &[(Vec<u32>, Tree)]) -> Result<Vec<Tier>> {
        let parts: Vec<Part<'_>> =
            blocks.iter().map(|(origin, cells)| Part { origin, node: cells.root() }).collect();
        let mut tiers = Vec::new();
        let end =
            self.walk(&parts, &mut |out, at| out.take().map(|section| tiers.push(Tier::new(at, section))))?;
        tiers.push(Tier::new(end, self.out.take()?));
        Ok(tiers)
    }

    /// The coordinates that a block has along an axis. One at the array's edge stores more, which mean
    /// nothing.
    fn extent(&self, part: &Part<'_>) -> (i32, i32) {
        let axis = part.node.axis;
        let start = part.origin.get(axis).map_or(0, |&start| i64::from(start));
        (start as i32, self.array.max[axis].min(start + self.block.max[axis]) as i32)
    }

    /// Builds what parts with one extent have at each coordinate where any changes, and closes it. Gives
    /// their end.
    fn walk(
        &mut self,
        parts: &[Part<'_>],
        close: &mut dyn FnMut(&mut Builder, i32) -> Result<()>,
    ) -> Result<i32> {
        let (start, end) = self.extent(&parts[0]);
        // For each part, how many of its children have begun.
        let mut begun = vec![0; parts.len()];
        let mut children = Vec::with_capacity(parts.len());
        let mut at = 0;
        while at < end - start {
            let mut next = i32::MAX;
            children.clear();
            for (part, begun) in parts.iter().zip(&mut begun) {
                let start_of =
                    |index: usize| if index < part.node.len() { part.node.start_of(index) } else { i32::MAX };
                *begun += usize::from(start_of(*begun) == at);
                next = next.min(start_of(*begun));
                let child = begun.checked_sub(1).map(|index| part.node.nth_child(index));
                children.extend(child.filter(|child| !child.is_empty()).map(|node| Part { node, ..*part }));
            }
            self.join(&children)?;
            close(&mut self.out, start + at)?;
            at = next;
        }
        Ok(end)
    }

    /// Builds one node of parts in scan order.
    fn join(&mut self, parts: &[Part<'_>]) -> Result<()> {
        let Some(axis) = parts.first().map(|part| part.node.axis) else { return Ok(()) };
        if axis == 0 {
            self.join_rows(parts);
            return Ok(());
        }
        let mut bands = parts.chunk_by(|a, b| a.origin[axis] == b.origin[axis]).peekable();
        while let Some(band) = bands.next() {
            let end = self.walk(band, &mut |out, at| out.close_stretch(axis, at))?;
            if bands.peek().is_none_or(|next| self.extent(&next[0]).0 > end) {
                self.out.close_stretch(axis, end)?;
            }
        }
        Ok(())
    }

    fn join_rows(&mut self, parts: &[Part<'_>]) {
        let mut reached = 0;
        for part in parts {
            let (start, end) = self.extent(part);
            let width = i64::from(end - start);
            for (run, value) in runs(part.node.row()).take_while(|(run, _)| run.start < width) {
                if start + run.start as i32 > reached {
                    self.out.change(reached, 0);
                }
                self.out.change(start + run.start as i32, value);
                reached = start + run.end.min(width) as i32;
            }
        }
        self.out.change(reached, 0);
    }
}
