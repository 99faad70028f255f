//! The grid points of a 3-D field where a label's surface has a corner, each with the eight cells around it.
//!
//! Those eight decide everything about the surface there: which faces meet, which way they face, and which
//! edges leave. All labels are found in one sweep, by merging the four rows around each grid line.

use std::collections::BTreeMap;

use crate::field::Batch;
use crate::field::tree::{Change, Node};
use crate::ops::for_each_face;
use crate::{Limits, Result, Sweep};

/// A bit for each of the eight cells around a point that has the label. Bit `1 << axis` of a cell's number
/// says that it lies after the point on that axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Octants(pub u8);

impl Octants {
    /// For each axis, the cells that lie before the point.
    const BEFORE: [u8; 3] = [0x55, 0x33, 0x0f];

    pub fn has(self, cell: usize) -> bool {
        self.0 >> cell & 1 == 1
    }

    /// What surrounds the points just before or after this one along an axis.
    pub fn along(self, axis: usize, after: bool) -> Self {
        let half = self.0 >> (usize::from(after) << axis) & Self::BEFORE[axis];
        Self(half | half << (1 << axis))
    }

    /// The cells on one side of the point along an axis that have the label, where those across from them do
    /// not.
    pub fn exposed(self, axis: usize, side: usize) -> u8 {
        self.along(axis, side == 1).0 & !self.along(axis, side == 0).0
    }

    fn is_corner(self) -> bool {
        (0..3).all(|axis| self.along(axis, false) != self)
    }

    /// Whether the surface bends along the line that leaves this point in the direction of an axis.
    pub fn has_edge(self, axis: usize) -> bool {
        let line = self.along(axis, true);
        (0..3).all(|across| across == axis || line.along(across, false) != line)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Corner {
    pub at: [i32; 3],
    pub octants: Octants,
}

/// The corners of each label, in scan order. With `every_point`, all grid points on its surface.
pub(crate) fn corners(sweep: Sweep, every_point: bool) -> Result<BTreeMap<i64, Vec<Corner>>> {
    let limits = sweep.limits;
    let find = move |batch: Batch| {
        let mut finder = Finder { found: Default::default(), count: 0, every_point, limits };
        for (before, layer) in batch.pairs() {
            let below = before.section.root();
            for z in finder.between(before.start, layer.start, !below.is_empty()) {
                finder.plane(z, below, below)?;
            }
            finder.plane(layer.start, below, layer.section.root())?;
        }
        Ok(finder)
    };
    let mut all = BTreeMap::<i64, Vec<Corner>>::new();
    let mut count = 0;
    for part in sweep.finite().map_batches(find) {
        let part = part?;
        count += part.count;
        limits.check_vertices(count)?;
        for (label, corners) in part.found {
            let own = all.entry(label).or_default();
            if own.capacity() - own.len() < corners.len() {
                // Doubling would leave a third of all memory idle.
                own.reserve_exact(corners.len().max(own.len() / 8));
            }
            own.extend(corners);
        }
    }
    Ok(all)
}

/// All grid points on the surface of each label. Too many are refused before any is made.
pub(crate) fn surface_points(sweep: Sweep) -> Result<BTreeMap<i64, Vec<Corner>>> {
    let field = sweep.hold()?;
    let limits = field.sweep().limits;
    // A field within a box of so few cells cannot have too many faces.
    let cells = field.finite_bounds()?.map_or(0.0, |bounds| bounds.rows().times(bounds.side(0)).to_f64());
    if limits.check_vertices(cells as usize).is_err() {
        let mut faces = 0.0;
        for_each_face(field.sweep(), |face| faces += face.area())?;
        // A face has four grid points, and a grid point at most twelve faces.
        limits.check_vertices((faces / 3.0) as usize)?;
    }
    corners(field.sweep(), true)
}

/// The pairs of corners that follow each other along an axis, among those that pass a test.
pub(super) fn lines(
    corners: &[Corner],
    axis: usize,
    keep: impl Fn(Octants) -> bool,
) -> impl Iterator<Item = [Corner; 2]> {
    let starts = move |corner: &Corner| keep(corner.octants.along(axis, true));
    let ends = |corner: &Corner| starts(&Corner { octants: corner.octants.along(axis, false), ..*corner });
    let mut sorted: Vec<Corner> =
        corners.iter().copied().filter(|corner| starts(corner) || ends(corner)).collect();
    sorted.sort_unstable_by_key(|corner| [1, 2, 0].map(|step| corner.at[(axis + step) % 3]));
    (1..sorted.len())
        .map(move |index| [sorted[index - 1], sorted[index]])
        .filter(move |[first, _]| starts(first))
}

struct Finder {
    found: foldhash::HashMap<i64, Vec<Corner>>,
    count: usize,
    every_point: bool,
    limits: Limits,
}

impl Finder {
    /// The coordinates strictly between two stops, if they are wanted and have any surface.
    fn between(&self, last: i32, next: i32, has_surface: bool) -> std::ops::Range<i32> {
        if self.every_point && has_surface { last + 1..next } else { 0..0 }
    }

    fn plane(&mut self, z: i32, below: Node<'_>, above: Node<'_>) -> Result<()> {
        let (mut start, mut last): (_, [&[Change]; 2]) = (0, [&[], &[]]);
        for (y, below, above) in below.overlay(above) {
            for y in self.between(start, y, last != [[], []]) {
                self.line([y, z], [last[0], last[0], last[1], last[1]])?;
            }
            self.line([y, z], [last[0], below.row(), last[1], above.row()])?;
            (start, last) = (y, [below.row(), above.row()]);
        }
        Ok(())
    }

    fn line(&mut self, [y, z]: [i32; 2], mut rows: [&[Change]; 4]) -> Result<()> {
        let mut start = 0;
        let mut cells = [0; 8];
        while let Some(x) = rows.iter().filter_map(|row| row.first()).map(|change| change.x).min() {
            cells = std::array::from_fn(|cell| cells[cell | 1]);
            for x in self.between(start, x, self.every_point && cells.iter().any(|&cell| cell != cells[0])) {
                self.point([x, y, z], cells)?;
            }
            for (row, cell) in rows.iter_mut().zip([1, 3, 5, 7]) {
                if let [change, rest @ ..] = row
                    && change.x == x
                {
                    (cells[cell], *row) = (change.value, rest);
                }
            }
            self.point([x, y, z], cells)?;
            start = x;
        }
        Ok(())
    }

    #[inline]
    fn point(&mut self, at: [i32; 3], cells: [i64; 8]) -> Result<()> {
        let octants_of = |label| (0..8).fold(0, |bits, cell| bits | u8::from(cells[cell] == label) << cell);
        let mut left = !octants_of(0);
        while left != 0 {
            let label = cells[left.trailing_zeros() as usize];
            let octants = Octants(octants_of(label));
            left &= !octants.0;
            if octants.is_corner() || self.every_point && octants.0 != u8::MAX {
                self.found.entry(label).or_default().push(Corner { at, octants });
                self.count += 1;
            }
        }
        self.limits.check_vertices(self.count)
    }
}
