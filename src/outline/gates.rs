//! A curve as the pairs of unlike neighbours that it passes between.

use super::sides;

/// A position in quarters of a cell, which is exact for every centre and midpoint of both grids.
pub(super) type Quarters = [i64; 2];

/// From the centre of a cell of the label to the centre of a neighbour that is not of it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gate {
    pub inside: Quarters,
    pub outside: Quarters,
}

/// A straight stretch of a curve along cell edges.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    start: [i64; 2],
    pub step: [i64; 2],
    pub length: i64,
}

impl Edge {
    /// The cells to the right and to the left of one of its unit steps.
    #[inline]
    pub fn cells(self, index: i64) -> [[i64; 2]; 2] {
        let [dx, dy] = self.step;
        let [x, y] = [0, 1].map(|axis| 2 * self.start[axis] + (2 * index + 1) * self.step[axis]);
        [[(x - dy) >> 1, (y + dx) >> 1], [(x + dy) >> 1, (y - dx) >> 1]]
    }
}

#[inline]
pub(super) fn edges(corners: &[[i32; 2]]) -> impl Iterator<Item = Edge> + '_ {
    sides(corners).map(|(from, to)| {
        let [dx, dy] = [0, 1].map(|axis| i64::from(to[axis]) - i64::from(from[axis]));
        Edge { start: from.map(i64::from), step: [dx.signum(), dy.signum()], length: dx.abs() + dy.abs() }
    })
}

/// The first and the last gate of each edge. Those between bound the same straight corridor.
pub(super) fn square_gates(corners: &[[i32; 2]]) -> impl Iterator<Item = Gate> + '_ {
    edges(corners).flat_map(|edge| {
        let ends = [0, edge.length - 1].into_iter().take(edge.length.min(2) as usize);
        ends.map(move |index| edge.cells(index).map(|cell| cell.map(|at| 4 * at + 2)))
            .map(|[inside, outside]| Gate { inside, outside })
    })
}

/// Every gate of the triangular grid, from the one between the first cell and its upper left neighbour.
///
/// Besides the square grid's there is one across each grid point, if the two cells that are neighbours there
/// lie on either side of the curve.
pub(super) fn triangular_gates(corners: &[[i32; 2]]) -> impl Iterator<Item = Gate> + '_ {
    let pairs = edges(corners).flat_map(|edge| (0..edge.length).map(move |index| edge.cells(index)));
    let mut last = edges(corners).last().map(|edge| edge.cells(edge.length - 1));
    // In an odd row the upper left neighbour is the cell above, and a hole's curve passes that gate last.
    let is_hole = corners[0][0] == corners[1][0];
    let lead = last.filter(|_| is_hole && corners[0][1] % 2 != 0);
    let all = pairs
        .flat_map(move |pair| [last.replace(pair).and_then(|before| across(before, pair)), Some(pair)])
        .flatten();
    let mut all = lead.into_iter().chain(all).peekable();
    let without_repeat =
        std::iter::from_fn(move || all.next().filter(|_| lead.is_none() || all.peek().is_some()));
    without_repeat.map(|pair| pair.map(triangular_centre)).map(|[inside, outside]| Gate { inside, outside })
}

fn triangular_centre([x, y]: [i64; 2]) -> Quarters {
    [4 * x + 2 + 2 * (y & 1), 4 * y + 2]
}

/// The inside and outside cells that are neighbours across the grid point between two steps, if there are
/// any.
fn across(
    [inside, outside]: [[i64; 2]; 2],
    [next_inside, next_outside]: [[i64; 2]; 2],
) -> Option<[[i64; 2]; 2]> {
    let fourth =
        |pivot: [i64; 2], a: [i64; 2], b: [i64; 2]| [0, 1].map(|axis| a[axis] + b[axis] - pivot[axis]);
    let diagonals = if inside == next_inside {
        [[inside, fourth(inside, outside, next_outside)]; 2]
    } else if outside == next_outside {
        [[fourth(outside, inside, next_inside), outside]; 2]
    } else {
        [[inside, next_outside], [next_inside, outside]]
    };
    diagonals.into_iter().find(|&[a, b]| (triangular_centre(a)[0] - triangular_centre(b)[0]).abs() == 2)
}
