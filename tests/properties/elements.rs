use std::collections::{BTreeMap, BTreeSet};

use vlist::surface::{self, Element};

use crate::dense::{Cell, Dense, cells, for_shapes};

/// An element, as the elements of each lower dimension that it is bounded by.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Lattice {
    Point(Cell),
    Facets(Vec<Lattice>),
}

impl Lattice {
    fn of_facets(facets: impl Iterator<Item = Self>) -> Self {
        let mut facets: Vec<Self> = facets.collect();
        facets.sort();
        Self::Facets(facets)
    }

    fn found(levels: &[Vec<Element>], index: usize) -> Self {
        let (level, lower) = levels.split_last().unwrap();
        match &level[index].at {
            Some(at) => Self::Point(at.clone()),
            None => Self::of_facets(level[index].boundary.iter().map(|&facet| Self::found(lower, facet))),
        }
    }
}

/// An element of the dense model.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Piece {
    free_axes: Vec<usize>,
    /// Those of its unit cells, in halves of a cell.
    centres: BTreeSet<Cell>,
}

fn stepped(cell: &Cell, axis: usize, by: i32) -> Cell {
    let mut cell = cell.clone();
    cell[axis] += by;
    cell
}

impl Piece {
    fn of_mask(mask: &Dense) -> Self {
        let foreground = cells(&mask.shape).into_iter().filter(|cell| mask.at(cell) != 0);
        Self {
            free_axes: (0..mask.shape.len()).collect(),
            centres: foreground.map(|cell| cell.iter().map(|at| 2 * at + 1).collect()).collect(),
        }
    }

    /// Each with its outward axis and sign.
    fn facets(&self) -> Vec<((usize, i32), Self)> {
        let mut facets = Vec::new();
        for (axis, sign) in self.free_axes.iter().flat_map(|&axis| [(axis, -1), (axis, 1)]) {
            let rest: Vec<usize> = self.free_axes.iter().copied().filter(|&other| other != axis).collect();
            let is_outermost = |cell: &&Cell| !self.centres.contains(&stepped(cell, axis, 2 * sign));
            let mut exposed: BTreeSet<Cell> =
                self.centres.iter().filter(is_outermost).map(|cell| stepped(cell, axis, sign)).collect();
            while let Some(seed) = exposed.pop_first() {
                let mut centres = BTreeSet::new();
                let mut pending = vec![seed];
                while let Some(cell) = pending.pop() {
                    let neighbours = rest.iter().flat_map(|&axis| [-2, 2].map(|by| stepped(&cell, axis, by)));
                    pending.extend(neighbours.filter(|next| exposed.remove(next)));
                    centres.insert(cell);
                }
                facets.push(((axis, sign), Self { free_axes: rest.clone(), centres }));
            }
        }
        facets
    }

    /// Notes each distinct element on the way.
    fn lattice(&self, seen: &mut BTreeMap<Piece, Lattice>) -> Lattice {
        if let Some(known) = seen.get(self) {
            return known.clone();
        }
        let lattice = match self.centres.first().filter(|_| self.free_axes.is_empty()) {
            Some(point) => Lattice::Point(point.iter().map(|at| at / 2).collect()),
            None => Lattice::of_facets(self.facets().iter().map(|(_, facet)| facet.lattice(seen))),
        };
        seen.insert(self.clone(), lattice.clone());
        lattice
    }
}

fn check_elements(levels: &[Vec<Element>], mask: &Dense) {
    let mut seen = BTreeMap::new();
    let facets = Piece::of_mask(mask).facets();
    let expected: BTreeSet<_> =
        facets.iter().map(|(normal, facet)| (*normal, facet.lattice(&mut seen))).collect();
    let found = levels[levels.len() - 1].iter().enumerate().map(|(index, facet)| {
        let (axis, sign) = facet.normal.unwrap();
        ((axis.index(), i32::from(sign)), Lattice::found(levels, index))
    });
    assert!(found.collect::<BTreeSet<_>>() == expected, "{mask:?}");
    for (dimension, level) in levels.iter().enumerate() {
        assert_eq!(level.len(), seen.keys().filter(|piece| piece.free_axes.len() == dimension).count());
    }
}

#[test]
fn elements_agree_with_brute_force() {
    for_shapes(1..=5, |random, shape| {
        let shape: Vec<u32> = shape
            .iter()
            .map(|&side| if shape.len() > 3 { side.min(7 - shape.len() as u32) } else { side })
            .collect();
        let field = Dense::random(random, &shape, &[1, 1, 2]);
        for found in surface::elements(field.sweep()).unwrap().map(Result::unwrap) {
            check_elements(&found.by_dimension, &field.map(|label| (label == found.label).into()));
        }
    });
}
