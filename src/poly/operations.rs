//! Regularised set operations. A result has the frame of the first chain that has one.

use super::Chain;
use super::cell::{Cell, Workspace};
use super::chain::Half;
use crate::{Limits, Result};

/// The cells of all the chains.
pub fn union(chains: &[&Chain], limits: Limits) -> Result<Chain> {
    fold(chains, limits, |_, a, b| Ok(a.into_iter().chain(b).collect()))
}

/// What all the chains have in common.
pub fn intersect(chains: &[&Chain], limits: Limits) -> Result<Chain> {
    fold(chains, limits, |work, a, mut b| {
        let mut common = Vec::new();
        for mut p in a {
            for q in &mut b {
                if !work.are_parted(&mut p, q)
                    && let Some(cell) = work.clip(p.clone(), &q.bounds)?
                {
                    common.push(work.keep(cell)?);
                }
            }
        }
        Ok(common)
    })
}

/// The first chain, less all the others.
pub fn diff(chains: &[&Chain], limits: Limits) -> Result<Chain> {
    fold(chains, limits, subtract)
}

/// Everything outside a chain.
pub fn complement(chain: &Chain, limits: Limits) -> Result<Chain> {
    diff(&[&Chain { cells: vec![Vec::new()], ..Chain::empty(chain.dimensions)? }, chain], limits)
}

fn fold(
    chains: &[&Chain],
    limits: Limits,
    step: impl Fn(&mut Workspace, Vec<Cell>, Vec<Cell>) -> Result<Vec<Cell>>,
) -> Result<Chain> {
    let mut work = Workspace::new(chains, limits)?;
    let mut cells = work.load(chains[0])?;
    for chain in &chains[1..] {
        let other = work.load(chain)?;
        cells = step(&mut work, cells, other)?;
    }
    Ok(work.finish(cells))
}

/// The paper's complement of a cell is all its outer half-spaces, which overlap, so that m cells make k^m. Here the parts
/// of a cell are disjoint, a cell is cut only by those that really enter it, and its parts look no further than those. So
/// there are never more parts than regions between the hyperplanes.
fn subtract(work: &mut Workspace, cells: Vec<Cell>, mut cutters: Vec<Cell>) -> Result<Vec<Cell>> {
    let mut rest = Vec::new();
    for cell in cells {
        let mut pending = vec![(cell, (0..cutters.len()).collect::<Vec<_>>())];
        while let Some((mut part, mut near)) = pending.pop() {
            near.retain(|&index| !work.are_parted(&mut part, &mut cutters[index]));
            // The cutter with the fewest faces in the part leaves the fewest pieces; with none, it leaves nothing.
            let mut faces_within = |index: usize| {
                cutters[index].bounds.iter().filter(|&&half| work.side(&mut part, half).is_eq()).count()
            };
            near.sort_by_cached_key(|&index| std::cmp::Reverse(faces_within(index)));
            loop {
                let Some(cutter) = near.pop() else { break rest.push(work.keep(part)?) };
                let later: Vec<Half> =
                    near.iter().chain([&cutter]).flat_map(|&index| &cutters[index].bounds).copied().collect();
                if let Some(pieces) = pieces_outside(work, &part, &cutters[cutter].bounds, &later)? {
                    break pending.extend(pieces.into_iter().map(|piece| (piece, near.clone())));
                }
            }
        }
    }
    Ok(rest)
}

/// The disjoint pieces of a cell outside these bounds; `None` if nothing of it is inside.
fn pieces_outside(
    work: &mut Workspace,
    cell: &Cell,
    bounds: &[Half],
    later: &[Half],
) -> Result<Option<Vec<Cell>>> {
    let (mut core, mut pieces) = (cell.clone(), Vec::new());
    for &half in bounds {
        let [Some(inside), outside] = work.split(core, half, later.iter().copied())? else { return Ok(None) };
        pieces.extend(outside);
        core = inside;
    }
    Ok(Some(pieces))
}
