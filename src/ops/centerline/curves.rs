//! The cells of one label's centrelines, and the paths that they make.

use foldhash::HashSet;

use crate::base::order::Order;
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

    /// Drops the paths with one free end that are shorter, until there are none. The shortest at a junction goes
    /// first, and the rest may then join, so a trunk outlasts its twigs.
    pub fn prune(&mut self, least: f64, steps: Vector) {
        loop {
            let spurs = self.paths().into_iter().filter(|path| path.is_free[0] != path.is_free[1]);
            let mut spurs: Vec<(f64, Path)> = spurs.map(|path| (path.length(steps), path)).collect();
            spurs.retain(|(length, _)| *length < least);
            spurs.order_by(|a, b| a.0.total_cmp(&b.0));
            let Some(&(shortest, _)) = spurs.first() else { return };
            // Those of about one length go in one round, so that the rounds are few.
            spurs.retain(|(length, _)| *length <= 2.0 * shortest);

            let mut served = HashSet::default();
            let mut gone = Vec::new();
            for (_, Path { mut cells, is_free }) in spurs {
                let root = cells.remove(if is_free[0] { cells.len() - 1 } else { 0 });
                if !served.contains(&root) {
                    self.add_junction(root, &mut served);
                    gone.extend(cells);
                }
            }
            gone.iter().for_each(|cell| _ = self.0.remove(cell));
            let mut stirred: Vec<Cell> = served.into_iter().collect();
            stirred.sort_unstable();
            self.tidy(stirred);
        }
    }

    /// Adds all cells of the junction that has this one.
    fn add_junction(&self, cell: Cell, junctions: &mut HashSet<Cell>) {
        let mut waiting = vec![cell];
        while let Some(cell) = waiting.pop() {
            let around = self.around(cell);
            if around.neighbours().count_ones() > 2 && junctions.insert(cell) {
                waiting.extend(neighbours(cell, around));
            }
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
