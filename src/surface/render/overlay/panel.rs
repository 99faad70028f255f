//! One slice in a picture: which cell lies under each pixel.

use crate::Bounds;
use crate::field::Affine;
use crate::surface::render::flat::upright;

/// A slice, and the way that it is turned.
#[derive(Clone)]
pub(super) struct Cut {
    /// The cells that are shown. On an axis that is neither of the two, there is one.
    bounds: Bounds,
    /// The axis that runs across the picture and the one that runs down it, and whether each is reversed.
    layout: [(usize, bool); 2],
    /// Its width and height in the world.
    pub extent: [f64; 2],
    /// The least length of a cell's side.
    pub step: f64,
    /// What lies to its left and right, and above and below it, if the scan is oriented.
    pub letters: Option<[[char; 2]; 2]>,
}

impl Cut {
    /// The slice of a box at one coordinate of an axis, which in 2-D is z.
    pub fn new(mut bounds: Bounds, across: usize, at: i64, frame: &crate::Frame) -> Self {
        bounds.set(across, at..at + 1);
        let axes = [[1, 2], [0, 2], [0, 1]][across];
        let placement = frame.placement();
        let matrix = placement.map_or(Affine::IDENTITY, |placement| placement.matrix);
        let oriented = placement.filter(|placement| placement.is_oriented());
        let own = Affine(matrix.0.map(|row| [row[axes[0]], row[axes[1]], row[across], 0.0]));
        let layout = oriented
            .map_or([(0, false), (1, false)], |_| upright(&own))
            .map(|(axis, is_reversed)| (axes[axis], is_reversed));
        let spacing = matrix.spacing();
        let ends = |letter: char, is_reversed: bool| {
            let pair = [['L', 'R'], ['P', 'A'], ['I', 'S']].into_iter().find(|pair| pair.contains(&letter));
            let [first, second] = pair.expect("it is one of the six");
            if (letter == second) != is_reversed { [first, second] } else { [second, first] }
        };
        Self {
            bounds,
            layout,
            extent: layout.map(|(axis, _)| bounds.side(axis) as f64 * spacing[axis]),
            step: spacing[axes[0]].min(spacing[axes[1]]),
            letters: oriented.map(|placement| {
                layout.map(|(axis, is_reversed)| ends(placement.orientation()[axis], is_reversed))
            }),
        }
    }

    /// With so many pixels for a unit of length.
    pub fn at_scale(&self, scale: f64) -> Panel {
        let mut cells: [Vec<i32>; 2] = Default::default();
        let under = [0, 1].map(|side| {
            let (axis, is_reversed) = self.layout[side];
            let pixels = (self.extent[side] * scale).round().max(1.0) as u64;
            let range = self.bounds.range(axis);
            let index_under = |pixel: u64| {
                let offset = ((2 * pixel + 1) * self.bounds.side(axis) / (2 * pixels)) as i64;
                let cell = if is_reversed { range.end - 1 - offset } else { range.start + offset } as i32;
                if cells[side].last() != Some(&cell) {
                    cells[side].push(cell);
                }
                cells[side].len() - 1
            };
            (0..pixels).map(index_under).collect()
        });
        Panel { cut: self.clone(), cells, under }
    }
}

pub(super) struct Panel {
    pub cut: Cut,
    /// The coordinates that are shown across it, and down it.
    cells: [Vec<i32>; 2],
    /// For each column of pixels and for each row, the index of its coordinate.
    under: [Vec<usize>; 2],
}

impl Panel {
    pub fn size(&self) -> [u32; 2] {
        self.under.each_ref().map(|pixels| pixels.len() as u32)
    }

    /// The cells that are shown, row by row.
    pub fn cells(&self) -> impl Iterator<Item = [i32; 3]> {
        let cell_at = move |across: i32, down: i32| {
            let mut cell = [0, 1, 2].map(|axis| self.cut.bounds.min[axis] as i32);
            cell[self.cut.layout[0].0] = across;
            cell[self.cut.layout[1].0] = down;
            cell
        };
        self.cells[1]
            .iter()
            .flat_map(move |&down| self.cells[0].iter().map(move |&across| cell_at(across, down)))
    }

    pub fn cell_count(&self) -> usize {
        self.cells[0].len() * self.cells[1].len()
    }

    /// The place among those of the cell under a pixel, unless that lies outside.
    #[inline]
    pub fn cell_under(&self, [x, y]: [i64; 2]) -> Option<usize> {
        let [across, down] = [(0, x), (1, y)].map(|(side, pixel)| self.under[side].get(pixel as usize));
        Some(down? * self.cells[0].len() + across?)
    }
}
