//! The sheets of surface that pass through a grid point.
//!
//! Where cells touch only along an edge or at a corner, several sheets meet, and each needs a vertex of its
//! own if every edge is to have two triangles. Cells that touch only along an edge are kept apart.

use std::sync::LazyLock;

use super::corners::Octants;
use crate::ops::DisjointSets;

/// A face at a point is named by its axis, and the cell before it.
fn face(axis: usize, cell: usize) -> usize {
    8 * axis + (cell & !(1 << axis))
}

pub(super) struct Sheets {
    pub count: u32,
    of_face: [u8; 24],
}

impl Sheets {
    #[inline]
    pub fn at(octants: Octants) -> &'static Self {
        static ALL: LazyLock<Vec<Sheets>> =
            LazyLock::new(|| (0..=u8::MAX).map(Octants).map(Sheets::new).collect());
        &ALL[usize::from(octants.0)]
    }

    /// The sheet of the face that a cell has across an axis.
    pub fn of(&self, axis: usize, cell: usize) -> u32 {
        self.of_face[face(axis, cell)].into()
    }

    fn new(octants: Octants) -> Self {
        let mut sets = DisjointSets::of(24);
        let mut exposed = Vec::new();
        for (cell, axis) in (0..8).flat_map(|cell| (0..3).map(move |axis| (cell, axis))) {
            if !octants.has(cell) || octants.has(cell ^ 1 << axis) {
                continue;
            }
            exposed.push(face(axis, cell));
            // Over each of its two edges here, the surface bends around the cell, goes straight on, or bends
            // back.
            for across in (0..3).filter(|&across| across != axis) {
                let beside = cell ^ 1 << across;
                let onward = match (octants.has(beside), octants.has(beside ^ 1 << axis)) {
                    (false, _) => face(across, cell),
                    (true, false) => face(axis, beside),
                    (true, true) => face(across, beside ^ 1 << axis),
                };
                sets.join(face(axis, cell) as u32, onward as u32);
            }
        }
        let mut roots: Vec<u32> = exposed.iter().map(|&face| sets.root(face as u32)).collect();
        roots.sort_unstable();
        roots.dedup();
        let of_face =
            std::array::from_fn(|face| roots.binary_search(&sets.root(face as u32)).unwrap_or(0) as u8);
        Self { count: roots.len() as u32, of_face }
    }
}

/// The two cells around a line along an axis, if they touch only there.
#[inline]
pub(super) fn pinched_cells(line: Octants, axis: usize) -> Option<[usize; 2]> {
    /// For each axis, the cells that lie before the line on both other axes, or after it on both.
    const DIAGONALS: [u8; 3] = [0xc3, 0xa5, 0x99];
    let [u, v] = [1 << ((axis + 1) % 3), 1 << ((axis + 2) % 3)];
    match line.0 ^ DIAGONALS[axis] {
        0 => Some([0, u | v]),
        u8::MAX => Some([u, v]),
        _ => None,
    }
}
