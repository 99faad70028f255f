//! Cells as they are worked on: an h-vector that remembers every test (section 4 of the paper), and its generators.

use std::cmp::Ordering;

use super::Chain;
use super::chain::{Half, Planes};
use super::generators::Generators;
use crate::{Error, Frame, Limits, Result};

/// A corner of a cell takes about the memory of so many vertices of a field.
const CORNER_WEIGHT: usize = 64;
/// The time to cut a cell grows with the square of its corners.
const MOST_CORNERS: usize = 1 << 14;

/// How often an operation asked which side of a hyperplane a cell is on, by where the answer came from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// The hyperplane bounds the cell: the paper's vector test.
    pub by_vector: u64,
    /// An earlier test of the cell, or of one that it is a part of.
    pub by_cache: u64,
    /// An exact test.
    pub tested: u64,
}

#[derive(Clone)]
pub(super) struct Cell {
    pub bounds: Vec<Half>,
    /// The side that it is on of other hyperplanes; `Equal` where they pass through it.
    known: foldhash::HashMap<u32, Ordering>,
    pub generators: Generators,
}

/// The hyperplanes of all operands, and the count of the work on them.
pub(super) struct Workspace {
    pub planes: Planes,
    pub dimensions: usize,
    frame: Option<Frame>,
    effort: Effort,
    limits: Limits,
    kept: usize,
}

impl Workspace {
    pub fn new(chains: &[&Chain], limits: Limits) -> Result<Self> {
        let dimensions = chains.first().ok_or_else(|| Error::Invalid("there is no input".into()))?.dimensions;
        if let Some(other) = chains.iter().find(|chain| chain.dimensions != dimensions) {
            return Err(Error::Invalid(format!(
                "one chain is {dimensions}-D and another {}-D",
                other.dimensions
            )));
        }
        let frame = chains.iter().find_map(|chain| chain.frame.clone());
        Ok(Self { planes: Planes::default(), dimensions, frame, effort: Effort::default(), limits, kept: 0 })
    }

    pub fn everywhere(&self) -> Cell {
        Cell {
            bounds: Vec::new(),
            known: Default::default(),
            generators: Generators::everywhere(self.dimensions),
        }
    }

    /// Each cell of a chain in its minimal form, or `None` if it has no interior.
    pub fn load_each(&mut self, chain: &Chain) -> Result<Vec<Option<Cell>>> {
        let load = |bounds: &Vec<Half>| {
            let bounds: Vec<Half> =
                bounds.iter().map(|&half| self.planes.adopt(&chain.planes, half)).collect();
            self.clip(self.everywhere(), &bounds)?.map(|cell| self.keep(cell)).transpose()
        };
        chain.cells.iter().map(load).collect()
    }

    pub fn load(&mut self, chain: &Chain) -> Result<Vec<Cell>> {
        Ok(self.load_each(chain)?.into_iter().flatten().collect())
    }

    /// Makes a cell minimal, and counts it against the limit.
    pub fn keep(&mut self, mut cell: Cell) -> Result<Cell> {
        for half in cell.bounds.extract_if(.., |half| !cell.generators.needs(half.unsigned_abs())) {
            cell.known.insert(half.unsigned_abs(), half.cmp(&0));
        }
        self.kept += CORNER_WEIGHT * cell.generators.len();
        self.limits.check_vertices(self.kept).map(|()| cell)
    }

    /// `Greater` if the cell is inside a half-space, `Less` if it is outside, and else `Equal`.
    pub fn side(&mut self, cell: &mut Cell, half: Half) -> Ordering {
        let plane = half.unsigned_abs();
        let side = if let Some(bound) = cell.bounds.iter().find(|bound| bound.unsigned_abs() == plane) {
            self.effort.by_vector += 1;
            bound.cmp(&0)
        } else if let Some(&side) = cell.known.get(&plane) {
            self.effort.by_cache += 1;
            side
        } else {
            self.effort.tested += 1;
            *cell.known.entry(plane).or_insert(cell.generators.side(self.planes.get(half)))
        };
        if half > 0 { side } else { side.reverse() }
    }

    /// Whether a face of either cell parts them. From 3-D on, cells can be apart without one.
    pub fn are_parted(&mut self, a: &mut Cell, b: &mut Cell) -> bool {
        b.bounds.iter().any(|&half| self.side(a, half).is_lt())
            || a.bounds.iter().any(|&half| self.side(b, half).is_lt())
    }

    /// The parts of a cell inside and outside a half-space. They inherit what is known of the hyperplanes of `later`.
    pub fn split(
        &mut self,
        mut cell: Cell,
        half: Half,
        later: impl Iterator<Item = Half>,
    ) -> Result<[Option<Cell>; 2]> {
        match self.side(&mut cell, half) {
            Ordering::Greater => return Ok([Some(cell), None]),
            Ordering::Less => return Ok([None, Some(cell)]),
            Ordering::Equal => {}
        }
        if cell.generators.len() > MOST_CORNERS {
            return Err(Error::Unsupported(format!("a cell of the chain has over {MOST_CORNERS} corners")));
        }
        let still_true = |half: Half| {
            cell.known
                .get_key_value(&half.unsigned_abs())
                .filter(|(_, side)| side.is_ne())
                .map(|(&plane, &side)| (plane, side))
        };
        let known: foldhash::HashMap<_, _> = later.filter_map(still_true).collect();
        let [above, below] = cell.generators.split(self.planes.get(half), half.unsigned_abs());
        let parts = if half > 0 { [(above, half), (below, -half)] } else { [(below, half), (above, -half)] };
        Ok(parts.map(|(generators, half)| {
            Some(Cell { bounds: [&cell.bounds[..], &[half]].concat(), known: known.clone(), generators })
        }))
    }

    /// The part of a cell inside some half-spaces, if it has an interior.
    pub fn clip(&mut self, mut cell: Cell, bounds: &[Half]) -> Result<Option<Cell>> {
        for (index, &half) in bounds.iter().enumerate() {
            let later =
                bounds[index + 1..].iter().copied().take(if cell.known.len() > 1 { usize::MAX } else { 0 });
            let [Some(inside), _] = self.split(cell, half, later)? else { return Ok(None) };
            cell = inside;
        }
        Ok(Some(cell))
    }

    /// The chain of these cells, each once, with only the hyperplanes that they use.
    pub fn finish(self, cells: Vec<Cell>) -> Chain {
        let (mut planes, mut seen) = (Planes::default(), foldhash::HashSet::default());
        let renumbered = cells.into_iter().map(|cell| {
            let mut bounds: Vec<Half> =
                cell.bounds.iter().map(|&half| planes.adopt(&self.planes, half)).collect();
            bounds.sort_unstable_by_key(|half| half.abs());
            bounds
        });
        let cells = renumbered.filter(|bounds| seen.insert(bounds.clone())).collect();
        Chain { dimensions: self.dimensions, planes, cells, frame: self.frame, effort: self.effort }
    }
}
