//! Regularised set operations. A result is minimal, and has the frame of the first chain that has one.
//!
//! An index finds the pairs of cells whose boxes touch, and only those are tested. So n cells that are far
//! apart cost O(n log n).

use super::Chain;
use super::cell::{Cell, Workspace};
use super::index::Index;
use super::subtract::subtract;
use crate::{Limits, Result};

/// The cells of all the chains.
pub fn union(chains: &[&Chain], limits: Limits) -> Result<Chain> {
    let mut work = Workspace::new(chains, limits)?;
    let mut cells = Vec::new();
    for chain in chains {
        cells.extend(work.load(chain)?);
    }
    Ok(work.finish(cells))
}

/// What all the chains have in common.
pub fn intersect(chains: &[&Chain], limits: Limits) -> Result<Chain> {
    let mut work = Workspace::new(chains, limits)?;
    let mut cells = work.load(chains[0])?;
    for chain in &chains[1..] {
        let others = work.load_measured(chain)?;
        let index = Index::new(others.iter().map(|other| other.extent), work.dimensions);
        for mut cell in std::mem::take(&mut cells) {
            work.measure(&mut cell);
            for other in index.touching(&cell.extent).into_iter().map(|number| &others[number]) {
                if work.meet(&cell, other) {
                    let bounds = [&cell.bounds[..], &other.bounds].concat();
                    let mut common = Cell::new(bounds, cell.extent.common(&other.extent));
                    work.minimise(&mut common);
                    cells.push(work.keep(common)?);
                }
            }
        }
    }
    Ok(work.finish(cells))
}

/// The first chain, less all the others.
pub fn diff(chains: &[&Chain], limits: Limits) -> Result<Chain> {
    let mut work = Workspace::new(chains, limits)?;
    let cells = work.load_measured(chains[0])?;
    let mut cutters = Vec::new();
    for chain in &chains[1..] {
        cutters.extend(work.load_measured(chain)?);
    }
    let index = Index::new(cutters.iter().map(|cutter| cutter.extent), work.dimensions);
    let mut rest = Vec::new();
    for cell in cells {
        let near = index.touching(&cell.extent).into_iter().map(|number| &cutters[number]).collect();
        rest.extend(subtract(&mut work, cell, near)?);
    }
    Ok(work.finish(rest))
}

/// Everything outside a chain.
pub fn complement(chain: &Chain, limits: Limits) -> Result<Chain> {
    diff(&[&Chain { cells: vec![Vec::new()], ..Chain::empty(chain.dimensions)? }, chain], limits)
}
