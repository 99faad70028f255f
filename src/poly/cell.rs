//! Cells as they are worked on: an h-vector that remembers its tests (section 4 of the paper), and a box
//! around it.
//!
//! Every answer is exact. It comes from the vector, from an earlier test or from the box if it can, and else
//! from a linear program. To make a cell of m half-spaces minimal takes up to 2m of those.

use super::Chain;
use super::chain::{Half, Hyperplanes};
use super::extent::Extent;
use super::simplex::System;
use crate::poly::Effort;
use crate::{Error, Frame, Limits, Result};

/// A half-space of a cell, with its hyperplane, takes about the memory of so many vertices of a field.
const BOUND_WEIGHT: usize = 64;
/// With more half-spaces than this, a cell is likely to need only some, and it pays to thin them out first.
const MANY_BOUNDS: usize = 24;

#[derive(Clone)]
pub(super) struct Cell {
    pub bounds: Vec<Half>,
    /// Holds the cell, though perhaps loosely.
    pub extent: Extent,
    /// Other half-spaces that are known to hold it, and so its parts too.
    inside: Vec<Half>,
    /// Half-spaces that are known not to hold it.
    leaves: Vec<Half>,
}

impl Cell {
    pub fn new(bounds: Vec<Half>, extent: Extent) -> Self {
        Self { bounds, extent, inside: Vec::new(), leaves: Vec::new() }
    }

    /// Its part in a half-space.
    pub fn part(&self, half: Half) -> Self {
        Self { inside: self.inside.clone(), ..Self::new([&self.bounds[..], &[half]].concat(), self.extent) }
    }
}

/// The hyperplanes of all operands, and the count of the work on them.
pub(super) struct Workspace {
    pub planes: Hyperplanes,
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
        Ok(Self {
            planes: Hyperplanes::default(),
            dimensions,
            frame,
            effort: Effort::default(),
            limits,
            kept: 0,
        })
    }

    pub fn system<'a>(&'a self, bounds: &'a [Half]) -> System<'a> {
        System { planes: &self.planes, bounds, dimensions: self.dimensions }
    }

    pub fn has_interior(&mut self, bounds: &[Half]) -> bool {
        self.effort.tested += 1;
        self.system(bounds).has_interior()
    }

    /// The half-spaces of each cell of a chain, in the numbers of this workspace.
    pub fn adopt(&mut self, chain: &Chain) -> Vec<Vec<Half>> {
        let numbers = self.planes.adopt_all(&chain.planes);
        let renumbered = |&half: &Half| half.signum() * numbers[half.unsigned_abs() as usize - 1];
        chain.cells.iter().map(|bounds| bounds.iter().map(renumbered).collect()).collect()
    }

    /// The cell of these half-spaces in its minimal form, or `None` if it has no interior.
    pub fn cell(&mut self, bounds: Vec<Half>) -> Result<Option<Cell>> {
        if !self.has_interior(&bounds) {
            return Ok(None);
        }
        let mut cell = Cell::new(bounds, Extent::EVERYWHERE);
        self.minimise(&mut cell);
        self.keep(cell).map(Some)
    }

    /// The cells of a chain that have an interior, each in its minimal form.
    pub fn load(&mut self, chain: &Chain) -> Result<Vec<Cell>> {
        self.adopt(chain).into_iter().filter_map(|bounds| self.cell(bounds).transpose()).collect()
    }

    /// The same, with tight extents.
    pub fn load_measured(&mut self, chain: &Chain) -> Result<Vec<Cell>> {
        let mut cells = self.load(chain)?;
        cells.iter_mut().for_each(|cell| self.measure(cell));
        Ok(cells)
    }

    /// Makes the extent of a cell tight.
    pub fn measure(&self, cell: &mut Cell) {
        cell.extent = Extent::of_cell(self.system(&cell.bounds));
    }

    /// Drops the half-spaces that a cell with an interior does not need. It needs one if, with that one
    /// turned round, there is an interior too.
    pub fn minimise(&mut self, cell: &mut Cell) {
        if cell.bounds.len() > MANY_BOUNDS {
            self.measure(cell);
        }
        let bounds = &mut cell.bounds;
        bounds.retain(|&half| !cell.extent.is_well_inside(&self.planes, half));
        if bounds.len() > MANY_BOUNDS {
            *bounds = self.thinned(bounds);
        }
        for index in (0..bounds.len()).rev() {
            bounds[index] = -bounds[index];
            if self.has_interior(bounds) {
                bounds[index] = -bounds[index];
            } else {
                bounds.remove(index);
            }
        }
    }

    /// Without the half-spaces that later ones imply. The latest cuts are the likeliest to bound a part.
    fn thinned(&mut self, bounds: &[Half]) -> Vec<Half> {
        let mut kept = Vec::new();
        for &half in bounds.iter().rev() {
            kept.push(-half);
            let cuts = self.has_interior(&kept);
            kept.pop();
            kept.extend(cuts.then_some(half));
        }
        kept.reverse();
        kept
    }

    /// Counts a finished cell against the limit, and forgets its tests.
    pub fn keep(&mut self, cell: Cell) -> Result<Cell> {
        self.kept += BOUND_WEIGHT * cell.bounds.len();
        self.limits.check_vertices(self.kept)?;
        Ok(Cell::new(cell.bounds, cell.extent))
    }

    /// Whether some of the interior of a cell is outside a half-space.
    pub fn leaves(&mut self, cell: &mut Cell, half: Half) -> bool {
        if let Some(&bound) = cell.bounds.iter().find(|bound| bound.abs() == half.abs()) {
            self.effort.by_vector += 1;
            return bound != half;
        }
        let is_known_to_leave = cell.leaves.contains(&half);
        if is_known_to_leave || cell.inside.contains(&half) || cell.extent.is_well_inside(&self.planes, half)
        {
            self.effort.by_cache += 1;
            return is_known_to_leave;
        }
        cell.bounds.push(-half);
        let leaves = self.has_interior(&cell.bounds);
        cell.bounds.pop();
        if leaves { &mut cell.leaves } else { &mut cell.inside }.push(half);
        leaves
    }

    /// Whether the interiors of two cells share a point.
    pub fn meet(&mut self, a: &Cell, b: &Cell) -> bool {
        if !a.extent.overlaps(&b.extent) {
            return false;
        }
        if b.bounds.iter().any(|half| a.bounds.contains(&-half)) {
            self.effort.by_vector += 1;
            return false;
        }
        let is_beyond = |cell: &Cell, other: &Cell| {
            other.bounds.iter().any(|half| cell.extent.is_well_inside(&self.planes, -half))
        };
        if is_beyond(a, b) || is_beyond(b, a) {
            self.effort.by_cache += 1;
            return false;
        }
        self.has_interior(&[&a.bounds[..], &b.bounds].concat())
    }

    /// The chain of these cells, each once, with only the hyperplanes that they use.
    pub fn finish(self, cells: Vec<Cell>) -> Chain {
        let mut planes = Hyperplanes::default();
        let mut numbers = foldhash::HashMap::default();
        let mut renumbered = |half: Half| {
            half.signum()
                * *numbers.entry(half.abs()).or_insert_with(|| planes.adopt(&self.planes, half.abs()))
        };
        let mut seen = foldhash::HashSet::default();
        let mut distinct = Vec::new();
        for cell in cells {
            let mut bounds: Vec<Half> = cell.bounds.into_iter().map(&mut renumbered).collect();
            bounds.sort_unstable_by_key(|half| half.abs());
            if seen.insert(bounds.clone()) {
                distinct.push(bounds);
            }
        }
        Chain { dimensions: self.dimensions, planes, cells: distinct, frame: self.frame, effort: self.effort }
    }
}
