//! The cells of one label's centrelines, and the paths that they make.

use foldhash::HashSet;

use crate::field::vectors::{Vector, length, plus};
use crate::ops::Body;
use crate::ops::floods::simple::Neighbourhood;

/// A path is measured by chords over so many steps. That takes out the stairs of a slanted line, and shortens a
/// circle of radius 10 by less than a hundredth.
const CHORD: usize = 4;

pub(super) type Cell = [i32; 3];

pub(super) struct Curves(HashSet<Cell>);

/// The cells from an end or a junction to the next, both included; or all around a ring, and the first again.
pub(super) struct Path {
    pub cells: Vec<Cell>,
    /// Whether its first cell is a free end, and whether its last is.
    pub is_free: [bool; 2],
}

impl Curves {
    pub fn of(body: &Body) -> Self {
        let mut cells = HashSet::default();
        for block in body.blocks() {
            let [xs, ys, zs] = block.map(|[first, last]| first as i32..=last as i32);
            for (y, z) in zs.flat_map(|z| ys.clone().map(move |y| (y, z))) {
                cells.extend(xs.clone().map(|x| [x, y, z]));
            }
        }
        Self(cells)
    }

    pub fn in_scan_order(&self) -> Vec<Cell> {
        let mut cells: Vec<Cell> = self.0.iter().copied().collect();
        cells.sort_unstable_by_key(|&[x, y, z]| [z, y, x]);
        cells
    }

    fn around(&self, cell: Cell) -> Neighbourhood {
        Neighbourhood(
            (0..27).fold(0, |bits, bit| bits | u32::from(self.0.contains(&beside(cell, bit))) << bit),
        )
    }

    /// Drops the cells that are no ends and join nothing. No two neighbours go in one round, so nothing is eaten up.
    pub fn tidy(&mut self, mut suspects: Vec<Cell>) {
        while !suspects.is_empty() {
            let mut stirred = HashSet::default();
            for cell in std::mem::take(&mut suspects) {
                if stirred.contains(&cell) || !self.0.contains(&cell) {
                    continue;
                }
                let around = self.around(cell);
                if !around.is_end() && around.is_simple() {
                    self.0.remove(&cell);
                    suspects.extend(neighbours(cell, around).filter(|&other| stirred.insert(other)));
                }
            }
        }
    }

    /// Drops the paths with one free end that are shorter, until there are none. Their junctions stay.
    pub fn prune(&mut self, least: f64, steps: Vector) {
        loop {
            let mut junctions = Vec::new();
            let is_spur = |path: &Path| path.is_free[0] != path.is_free[1] && path.length(steps) < least;
            for Path { mut cells, is_free } in self.paths().into_iter().filter(is_spur) {
                junctions.push(cells.remove(if is_free[0] { cells.len() - 1 } else { 0 }));
                cells.iter().for_each(|cell| _ = self.0.remove(cell));
            }
            if junctions.is_empty() {
                return;
            }
            self.tidy(junctions);
        }
    }

    /// In scan order of their first cells, with rings last. A cell with more than two neighbours is of a junction.
    pub fn paths(&self) -> Vec<Path> {
        let cells = self.in_scan_order();
        let all: foldhash::HashMap<Cell, Neighbourhood> =
            cells.iter().map(|&cell| (cell, self.around(cell))).collect();
        let degree = |cell: &Cell| all[cell].neighbours().count_ones();
        let mut walked = HashSet::default();
        let mut paths = Vec::new();
        let (nodes, others): (Vec<Cell>, Vec<Cell>) = cells.iter().partition(|cell| degree(cell) != 2);
        for start in nodes.into_iter().chain(others) {
            if degree(&start) == 0 {
                paths.push(Path { cells: vec![start], is_free: [true; 2] });
            }
            for next in neighbours(start, all[&start]) {
                let is_in_junction = degree(&start) > 2 && degree(&next) > 2;
                if is_in_junction || walked.contains(&start) || walked.contains(&next) {
                    continue;
                }
                let mut cells = vec![start, next];
                while let [.., before, last] = cells[..]
                    && degree(&last) == 2
                    && last != start
                {
                    cells.extend(neighbours(last, all[&last]).find(|&other| other != before));
                }
                walked.extend(cells.iter().copied().filter(|cell| degree(cell) <= 2));
                paths.push(Path {
                    is_free: [start, cells[cells.len() - 1]].map(|end| degree(&end) == 1),
                    cells,
                });
            }
        }
        paths
    }
}

/// At the ends of the coordinates it wraps, to where a finite field has no cell.
fn beside(cell: Cell, bit: u32) -> Cell {
    let offset = [bit % 3, bit / 3 % 3, bit / 9];
    [0, 1, 2].map(|axis| cell[axis].wrapping_add(offset[axis] as i32 - 1))
}

fn neighbours(cell: Cell, around: Neighbourhood) -> impl Iterator<Item = Cell> {
    crate::field::tree::crowded::ones(around.neighbours().into()).map(move |bit| beside(cell, bit as u32))
}

impl Path {
    /// That of a smooth curve through it: the mean of the polygons that take every few cells, from each start.
    pub fn length(&self, steps: Vector) -> f64 {
        let point = |index: usize| {
            let cell = self.cells[index.saturating_sub(CHORD).min(self.cells.len() - 1)];
            [0, 1, 2].map(|axis| f64::from(cell[axis]) * steps[axis])
        };
        let chords =
            (0..self.cells.len() + CHORD).map(|index| length(plus(point(index + CHORD), -1.0, point(index))));
        chords.sum::<f64>() / CHORD as f64
    }
}
