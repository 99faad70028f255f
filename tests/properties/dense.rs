//! The model: a value for every cell, and the plainest possible code.

use fastrand::Rng;
use vlist::{Sweep, VertexList};

pub type Cell = Vec<i32>;

#[derive(Clone, Debug, PartialEq)]
pub struct Dense {
    pub shape: Vec<u32>,
    pub values: Vec<i64>,
}

/// Every cell of a shape, in scan order.
pub fn cells(shape: &[u32]) -> Vec<Cell> {
    shape.iter().fold(vec![Vec::new()], |cells, &side| {
        (0..side as i32).flat_map(|at| cells.iter().map(move |cell| [cell, &[at][..]].concat())).collect()
    })
}

/// Every offset whose parts are within these radii.
pub fn offsets(radii: &[u32]) -> Vec<Cell> {
    let sides: Vec<u32> = radii.iter().map(|radius| 2 * radius + 1).collect();
    cells(&sides)
        .iter()
        .map(|cell| cell.iter().zip(radii).map(|(at, &radius)| at - radius as i32).collect())
        .collect()
}

pub fn moved(cell: &[i32], offset: &[i32]) -> Cell {
    cell.iter().zip(offset).map(|(at, step)| at + step).collect()
}

/// Runs a check on many shapes of each number of dimensions. A failure prints its seed.
pub fn for_shapes(dimensions: std::ops::RangeInclusive<usize>, mut check: impl FnMut(&mut Rng, &[u32])) {
    for dimensions in dimensions {
        for seed in 0..30 {
            println!("{dimensions}-D, seed {seed}");
            let mut random = Rng::with_seed(1000 * dimensions as u64 + seed);
            let longest = [40, 14, 7, 5, 4, 3, 2, 2][dimensions - 1];
            let shape: Vec<u32> = (0..dimensions).map(|_| random.u32(1..=longest)).collect();
            check(&mut random, &shape);
        }
    }
}

impl Dense {
    pub fn from_fn(shape: &[u32], mut value: impl FnMut(&[i32]) -> i64) -> Self {
        Self { shape: shape.to_vec(), values: cells(shape).iter().map(|cell| value(cell)).collect() }
    }

    /// Noise, or overlapping boxes, which have the long stretches that noise lacks.
    pub fn random(random: &mut Rng, shape: &[u32], labels: &[i64]) -> Self {
        if random.bool() {
            let density = random.f32();
            return Self::from_fn(shape, |_| {
                if random.f32() < density { labels[random.usize(..labels.len())] } else { 0 }
            });
        }
        let mut field = Self::from_fn(shape, |_| 0);
        for _ in 0..random.usize(..7) {
            let label = labels.get(random.usize(..=labels.len())).copied().unwrap_or(0);
            let ends: Vec<_> = shape.iter().map(|&side| [0, 1].map(|_| random.i32(0..side as i32))).collect();
            let is_inside =
                |cell: &[i32]| cell.iter().zip(&ends).all(|(at, [a, b])| a.min(b) <= at && at <= a.max(b));
            field = Self::from_fn(shape, |cell| if is_inside(cell) { label } else { field.at(cell) });
        }
        field
    }

    pub fn index(&self, cell: &[i32]) -> Option<usize> {
        cell.iter().zip(&self.shape).rev().try_fold(0, |index, (&at, &side)| {
            (0..side as i32).contains(&at).then(|| index * side as usize + at as usize)
        })
    }

    /// Outside the shape is background.
    pub fn at(&self, cell: &[i32]) -> i64 {
        self.index(cell).map_or(0, |index| self.values[index])
    }

    pub fn map(&self, mut rule: impl FnMut(i64) -> i64) -> Self {
        Self { shape: self.shape.clone(), values: self.values.iter().map(|&value| rule(value)).collect() }
    }

    pub fn labels(&self) -> Vec<i64> {
        self.values
            .iter()
            .copied()
            .filter(|&value| value != 0)
            .collect::<std::collections::BTreeSet<_>>()
            .into_iter()
            .collect()
    }

    pub fn count(&self, label: i64) -> usize {
        self.values.iter().filter(|&&value| value == label).count()
    }

    /// The cell faces across an axis between a label and anything else.
    pub fn faces(&self, label: i64, axis: usize) -> usize {
        let step: Cell = (0..self.shape.len()).map(|other| (other == axis).into()).collect();
        2 * cells(&self.shape)
            .iter()
            .filter(|cell| self.at(cell) == label && self.at(&moved(cell, &step)) != label)
            .count()
    }

    pub fn sweep(&self) -> Sweep {
        Sweep::from_cells(&self.shape, &self.values).unwrap()
    }

    /// By the definition: each cell adds its value to its corners, with alternating signs.
    pub fn vertices(&self) -> Vec<(Cell, i64)> {
        let mut weights = Self::from_fn(&self.shape.iter().map(|side| side + 1).collect::<Vec<_>>(), |_| 0);
        let sign = |step: &Cell| if step.iter().sum::<i32>() % 2 == 0 { 1 } else { -1 };
        let around = cells(&vec![2; self.shape.len()]);
        let around: Vec<(usize, i64)> =
            around.iter().map(|step| (weights.index(step).unwrap(), sign(step))).collect();
        for (cell, value) in cells(&self.shape).iter().zip(&self.values) {
            let first = weights.index(cell).unwrap();
            for &(offset, sign) in &around {
                let weight = &mut weights.values[first + offset];
                *weight = weight.wrapping_add(value.wrapping_mul(sign));
            }
        }
        cells(&weights.shape).into_iter().zip(weights.values).filter(|(_, weight)| *weight != 0).collect()
    }

    /// The connected regions of equal label, numbered in scan order, by flood fill.
    pub fn components(&self, rank: usize) -> Self {
        let mut steps = offsets(&vec![1; self.shape.len()]);
        steps.retain(|step| step.iter().filter(|&&part| part != 0).count() <= rank);
        let mut numbers = self.map(|_| 0);
        let mut count = 0;
        for (seed, &label) in cells(&self.shape).into_iter().zip(&self.values) {
            if label == 0 || numbers.at(&seed) != 0 {
                continue;
            }
            count += 1;
            let mut pending = vec![seed];
            while let Some(cell) = pending.pop() {
                if self.at(&cell) == label && numbers.at(&cell) == 0 {
                    numbers.values[self.index(&cell).unwrap()] = count;
                    pending.extend(steps.iter().map(|step| moved(&cell, step)));
                }
            }
        }
        numbers
    }

    #[track_caller]
    pub fn assert_is(&self, actual: Sweep) {
        assert_eq!(listed(&actual.vertices().unwrap()), self.vertices(), "expected {self:?}");
    }
}

pub fn listed(list: &VertexList) -> Vec<(Cell, i64)> {
    let mut vertices = Vec::new();
    list.for_each(|position, weight| vertices.push((position.to_vec(), weight)));
    vertices
}
