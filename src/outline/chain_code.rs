//! Chain codes: Freeman's in 4 and 8 directions, and Zahn's in 6. Direction 0 is +x, and the numbers rise
//! counter-clockwise on screen.

use super::gates::{edges, triangular_gates};
use super::{Curve, Curves, Grid, Point, sides, signed_area};
use crate::ops::Connectivity;
use crate::{Error, Result};

/// The steps that a chain code is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Directions {
    /// Along cell edges, on the square grid.
    Four = 4,
    /// Through the midpoints between unlike neighbours, on the triangular grid.
    Six = 6,
    /// Through the label's border cells, on the square grid with full connectivity.
    Eight = 8,
}

impl Directions {
    /// The steps, in quarters of a cell.
    pub(crate) fn steps(self) -> &'static [[i64; 2]] {
        match self {
            Self::Four => &[[4, 0], [0, -4], [-4, 0], [0, 4]],
            Self::Six => &[[2, 0], [1, -2], [-1, -2], [-2, 0], [-1, 2], [1, 2]],
            Self::Eight => &[[4, 0], [4, -4], [0, -4], [-4, -4], [-4, 0], [-4, 4], [0, 4], [4, 4]],
        }
    }
}

/// A curve as a start and a series of steps.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ChainCode {
    /// In 4 directions, the top left corner of the curve's first cell. In 8, the index of that cell, or for a
    /// hole of the cell left of it. In 6, the point midway to its upper left neighbour.
    pub start: Point,
    /// Each straight stretch: its direction, and its number of steps.
    pub runs: Vec<(u8, u64)>,
}

impl ChainCode {
    #[inline]
    fn push(&mut self, direction: u8, steps: u64) {
        match self.runs.last_mut() {
            _ if steps == 0 => {}
            Some((last, length)) if *last == direction => *length += steps,
            _ => self.runs.push((direction, steps)),
        }
    }
}

impl Curves {
    /// The chain code of each curve. The directions must suit the grid that was traced.
    pub fn chain_codes(&self, directions: Directions) -> Result<impl Iterator<Item = ChainCode> + '_> {
        let code: fn(&[[i32; 2]], &Curve) -> ChainCode = match (directions, self.grid) {
            (Directions::Four, Grid::Square(_)) => along_edges,
            (Directions::Eight, Grid::Square(Connectivity::Full)) => through_cells,
            (Directions::Six, Grid::Triangular) => through_gates,
            _ => {
                return Err(Error::Invalid(format!(
                    "these curves have no code in {} directions",
                    directions as u8
                )));
            }
        };
        Ok(self.curves.iter().map(move |curve| code(self.corners(curve), curve)))
    }
}

/// The direction, among four, of a step along an axis.
#[inline]
fn direction_of([dx, dy]: [i64; 2]) -> u8 {
    (if dy == 0 { 1 - dx } else { 2 + dy }) as u8
}

fn along_edges(corners: &[[i32; 2]], _: &Curve) -> ChainCode {
    let runs = edges(corners).map(|edge| (direction_of(edge.step), edge.length as u64));
    ChainCode { start: corners[0].map(f64::from), runs: runs.collect() }
}

/// Along an edge the cells follow each other; a right turn stays on its cell, and a left turn cuts the
/// corner.
fn through_cells(corners: &[[i32; 2]], curve: &Curve) -> ChainCode {
    let start = [f64::from(corners[0][0]) - f64::from(curve.is_hole), corners[0][1].into()];
    let mut code = ChainCode { start, runs: Vec::with_capacity(corners.len()) };
    for (edge, next) in edges(corners).zip(edges(corners).skip(1).chain(edges(corners).next())) {
        let direction = direction_of(edge.step);
        code.push(2 * direction, edge.length as u64 - 1);
        code.push(2 * direction + 1, (direction_of(next.step) == (direction + 1) % 4).into());
    }
    code
}

fn through_gates(corners: &[[i32; 2]], _: &Curve) -> ChainCode {
    let mut middles =
        triangular_gates(corners).map(|gate| [0, 1].map(|axis| (gate.inside[axis] + gate.outside[axis]) / 2));
    let first = middles.next().expect("a curve has gates");
    let mut code = ChainCode { start: first.map(|quarters| quarters as f64 / 4.0), runs: Vec::new() };
    let mut last = first;
    for next in middles.chain([first]) {
        let direction =
            Directions::Six.steps().iter().position(|&step| step == [next[0] - last[0], next[1] - last[1]]);
        code.push(direction.expect("neighbouring gates are one step apart") as u8, 1);
        last = next;
    }
    code
}

/// The steps that a code spells, each as a run of its own.
pub(crate) fn runs_of_digits(directions: Directions, code: &str) -> Result<Vec<(u8, u64)>, String> {
    let count = directions as u8;
    let run = |digit: char| match digit.to_digit(count.into()) {
        Some(direction) => Ok((direction as u8, 1)),
        None => Err(format!("'{digit}' is none of its {count} directions")),
    };
    code.chars().map(run).collect()
}

/// The directions of a triangular code's runs, which their lengths determine (Zahn).
///
/// A step goes from one side of a triangle to another, parallel to the third. So after any gate the curve can
/// go on in only two directions, the two that are not parallel to that gate.
pub(crate) fn runs_of_lengths(lengths: &[u64], is_hole: bool) -> Vec<(u8, u64)> {
    // Lines are numbered like their directions, modulo 3. The first gate leads to the upper left.
    let mut gate = 2;
    let mut direction = if is_hole { 4 } else { 0 };
    let run = |&length: &u64| {
        let run = (direction, length);
        if length % 2 == 1 {
            gate = 3 - gate - direction % 3;
        }
        direction = if (direction + 1) % 3 == gate { direction + 5 } else { direction + 1 } % 6;
        run
    };
    lengths.iter().map(run).collect()
}

/// The ring around the cells that a code encloses, or what is wrong with the code. In 8 directions, each run
/// must be one step.
pub(crate) fn ring_of_code(
    directions: Directions,
    code: &ChainCode,
    is_hole: bool,
) -> Result<Vec<Point>, String> {
    let start = code.start;
    let mut points = vec![start];
    for &(direction, length) in &code.runs {
        let step = directions.steps()[usize::from(direction)];
        let last = points[points.len() - 1];
        points.push([0, 1].map(|axis| last[axis] + step[axis] as f64 / 4.0 * length as f64));
    }
    if let Some([x, y]) = points.pop().filter(|&end| end != start) {
        return Err(format!(
            "it does not close: it starts at ({}, {}) and ends at ({x}, {y})",
            start[0], start[1]
        ));
    }
    let unit = if directions == Directions::Six { 0.25 } else { 1.0 };
    if start.iter().any(|at| at % unit != 0.0) {
        return Err(format!("its start ({}, {}) is not on the grid", start[0], start[1]));
    }
    if directions != Directions::Eight {
        return Ok(points);
    }
    // Other tools run the other way round.
    if signed_area(&points) * if is_hole { -1.0 } else { 1.0 } < 0.0 {
        points.reverse();
    }
    Ok(around_cells(start, &points))
}

/// From border cells back to cell edges: around each cell, clockwise, from where the code arrives to where it
/// leaves.
fn around_cells(start: Point, cells: &[Point]) -> Vec<Point> {
    const CLOCKWISE: [Point; 4] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]];
    let corner = |cell: Point, index: usize| [0, 1].map(|axis| cell[axis] + CLOCKWISE[index % 4][axis]);
    let moves: Vec<(Point, Point)> = sides(cells).collect();
    // A step crosses at the corner ahead and to the left; a diagonal one at the corner that its cells share.
    let crossing = |(from, to): (Point, Point)| {
        let [dx, dy] = [to[0] - from[0], to[1] - from[1]];
        let offset = if dx != 0.0 && dy != 0.0 { [dx, dy] } else { [dx + dy, dy - dx] };
        [0, 1].map(|axis| from[axis] + (offset[axis] + 1.0) / 2.0)
    };
    let mut ring = Vec::new();
    for (arrival, departure) in sides(&moves) {
        let cell = departure.0;
        let [first, last] = [arrival, departure]
            .map(|step| (0..4).find(|&index| corner(cell, index) == crossing(step)).unwrap_or(0));
        let turns_back = first == last && arrival.0 == departure.1;
        let count = if turns_back { 4 } else { (last + 4 - first) % 4 };
        ring.extend((first..first + count).map(|index| corner(cell, index)));
    }
    if cells.is_empty() { (0..4).map(|index| corner(start, index)).collect() } else { ring }
}
