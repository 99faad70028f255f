//! Rings as chains of shared borders, like the arcs of TopoJSON.
//!
//! A border runs from a junction to the next, and is held once although two rings may follow it. They do so
//! in opposite directions, so the second finds it in a hash table by its last side. A ring with no junction
//! is one border, from its top left corner round to the same. Time is linear, but for finding the junctions
//! on each side.

use std::ops::Range;

use foldhash::HashMap;

use super::geometry::Corner;
use super::junctions::Junctions;

#[derive(Default)]
pub(super) struct Borders {
    /// Those of one border after another, each with both of its ends.
    pub corners: Vec<Corner>,
    /// Where each border lies in `corners`.
    pub ranges: Vec<Range<usize>>,
    parts: Vec<Part>,
    /// Where each ring lies in `parts`.
    rings: Vec<Range<usize>>,
}

/// A border as a ring follows it.
#[derive(Clone, Copy)]
struct Part {
    border: usize,
    is_reversed: bool,
}

impl Borders {
    pub fn new(rings: &[&[Corner]], junctions: &Junctions) -> Self {
        let mut borders = Self::default();
        // The borders that one ring has followed, by the side with which another would begin.
        let mut unpaired = HashMap::default();
        for ring in rings {
            let corners = closed_at_a_junction(ring, junctions);
            let first_part = borders.parts.len();
            let last = corners.len() - 1;
            let mut start = 0;
            for end in (1..=last).filter(|&end| end == last || junctions.contains(corners[end])) {
                borders.follow(&corners[start..=end], &mut unpaired);
                start = end;
            }
            borders.rings.push(first_part..borders.parts.len());
        }
        borders
    }

    fn follow(&mut self, corners: &[Corner], unpaired: &mut HashMap<[Corner; 2], usize>) {
        if let Some(border) = unpaired.remove(&[corners[0], corners[1]]) {
            self.parts.push(Part { border, is_reversed: true });
            return;
        }
        let border = self.ranges.len();
        let last = corners.len() - 1;
        unpaired.insert([corners[last], corners[last - 1]], border);
        self.parts.push(Part { border, is_reversed: false });
        self.ranges.push(self.corners.len()..self.corners.len() + corners.len());
        self.corners.extend_from_slice(corners);
    }

    /// The border that has the corner of this index.
    pub fn border_of(&self, corner: usize) -> &Range<usize> {
        &self.ranges[self.ranges.partition_point(|border| border.end <= corner)]
    }

    /// The indices in `corners` of a ring's corners, in its direction and with no repeated end.
    pub fn ring(&self, index: usize) -> impl Iterator<Item = usize> {
        self.parts[self.rings[index].clone()].iter().flat_map(|&Part { border, is_reversed }| {
            let Range { start, end } = self.ranges[border];
            (0..end - start - 1).map(move |step| if is_reversed { end - 1 - step } else { start + step })
        })
    }
}

/// A border's corners without its ends.
pub(super) fn interior(border: &Range<usize>) -> Range<usize> {
    border.start + 1..border.end - 1
}

/// A ring from its first junction round to the same, or from its top left corner if it has none.
fn closed_at_a_junction(ring: &[Corner], junctions: &Junctions) -> Vec<Corner> {
    let mut corners = junctions.inserted_in(ring);
    let top_left = || (0..corners.len()).min_by_key(|&index| (corners[index][1], corners[index][0]));
    let start = corners.iter().position(|&corner| junctions.contains(corner)).or_else(top_left);
    corners.rotate_left(start.unwrap_or(0));
    corners.push(corners[0]);
    corners
}
