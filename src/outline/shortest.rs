//! Minimum-perimeter polygons (Sklansky; Zahn, "Region boundaries on a triangular grid"): the shortest closed
//! path through a curve's gates.
//!
//! The path is pulled tight by the funnel algorithm of Lee and Preparata, in linear time and in integers. On
//! thin parts gates share their ends and the path doubles back, which is where rules of thumb go wrong. So
//! every gate end is moved by an infinitesimal, which makes the gates disjoint and decides each tie.

use std::cmp::Ordering;
use std::collections::VecDeque;

use super::features::Ring;
use super::gates::{Gate, Quarters, edges, square_gates, triangular_gates};
use super::{Curves, Features, Grid, Point, sides, signed_area};
use crate::{Error, Result};

/// A margin is rounded to a whole number of these parts of a gate.
const PARTS: i64 = 1_000_000;

/// A minimum-perimeter polygon. With no margin it may be a single point, or double back along a line.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ShortestPolygon {
    /// In the curve's direction, with no collinear points and no repeated end.
    pub vertices: Vec<Point>,
}

impl ShortestPolygon {
    /// Its length.
    pub fn perimeter(&self) -> f64 {
        sides(&self.vertices).map(|(p, q)| (q[0] - p[0]).hypot(q[1] - p[1])).sum()
    }

    /// The area that it encloses, holes included.
    pub fn area(&self) -> f64 {
        signed_area(&self.vertices).abs()
    }
}

/// The minimum-perimeter polygons of some curves.
#[derive(Clone, Copy, Debug)]
pub struct ShortestPolygons<'a> {
    pub(crate) curves: &'a Curves,
    margin: i64,
    pub(crate) is_equilateral: bool,
}

impl Curves {
    /// The shortest closed paths through each curve's gates. A gate runs from a cell centre of the label to a
    /// neighbouring centre that is not of it, less the fraction `margin` (0 to 0.5) at both ends. Above 0,
    /// the polygons are valid and hold exactly the label's centres.
    pub fn shortest_polygons(&self, margin: f64) -> Result<ShortestPolygons<'_>> {
        if !(0.0..=0.5).contains(&margin) {
            return Err(Error::Invalid(format!("a margin is from 0 to 0.5, not {margin}")));
        }
        if self.grid == Grid::Triangular {
            // There even a straight edge has a gate in every row.
            let length = |curve| edges(self.corners(curve)).map(|edge| edge.length as usize).sum();
            self.limits.check_vertices(self.curves.iter().map(length).max().unwrap_or(0))?;
        }
        Ok(ShortestPolygons {
            curves: self,
            is_equilateral: false,
            margin: ((margin * PARTS as f64).round() as i64).max((margin > 0.0).into()),
        })
    }
}

impl ShortestPolygons<'_> {
    /// The same polygons with the rows √3/2 apart, as on a true hexagonal grid. The curves must be of the
    /// triangular grid. A stretch takes shortest paths to shortest paths, so only their y changes.
    pub fn equilateral(self) -> Result<Self> {
        match self.curves.grid {
            Grid::Triangular => Ok(Self { is_equilateral: true, ..self }),
            Grid::Square(_) => Err(Error::Invalid("only the triangular grid can be equilateral".into())),
        }
    }

    /// One polygon for each curve.
    pub fn iter(&self) -> impl Iterator<Item = ShortestPolygon> + '_ {
        self.curves.list().iter().map(|curve| {
            let corners = self.curves.corners(curve);
            let path = match self.curves.grid {
                Grid::Triangular => pull_tight(triangular_gates(corners), curve.is_hole, self.margin),
                Grid::Square(_) => {
                    // A hole's curve passes the gate above its first cell last.
                    let mut gates: Vec<Gate> = square_gates(corners).collect();
                    gates.rotate_right(curve.is_hole.into());
                    pull_tight(gates.into_iter(), curve.is_hole, self.margin)
                }
            };
            let row_height = if self.is_equilateral { 3f64.sqrt() / 2.0 } else { 1.0 };
            let in_cells = |point: Quarters| {
                let [x, y] = point.map(|at| at as f64 / (4 * PARTS) as f64);
                [x, y * row_height]
            };
            ShortestPolygon { vertices: without_straight_points(path).into_iter().map(in_cells).collect() }
        })
    }

    /// One feature for each outer curve, with its holes.
    pub fn features(&self) -> Features {
        let mut rings = Vec::new();
        let mut points = Vec::new();
        for (index, (curve, shortest)) in self.curves.list().iter().zip(self.iter()).enumerate() {
            let polygon = self.curves.polygon_of(index);
            let first = points.len();
            points.extend(shortest.vertices);
            rings.push(Ring {
                feature: polygon,
                polygon,
                is_hole: curve.is_hole,
                label: curve.label,
                points: first..points.len(),
            });
        }
        let mut features = Features::new(rings, points, self.curves.frame.clone());
        (features.follow_cells, features.are_valid) = (false, self.margin > 0);
        features
    }
}

/// The end of a gate: a point, plus an infinitesimal times a direction.
#[derive(Clone, Copy)]
struct End {
    at: Quarters,
    nudge: Quarters,
}

impl End {
    fn new(own: Quarters, other: Quarters, margin: i64) -> Self {
        // Gates that have shrunk to a point grow a little instead.
        let sign = if 2 * margin < PARTS { 1 } else { -1 };
        let along = [0, 1].map(|axis| other[axis] - own[axis]);
        Self {
            at: [0, 1].map(|axis| own[axis] * PARTS + along[axis] * margin),
            nudge: along.map(|part| sign * part),
        }
    }
}

fn minus(a: Quarters, b: Quarters) -> [i128; 2] {
    [(a[0] - b[0]).into(), (a[1] - b[1]).into()]
}

fn cross(u: [i128; 2], v: [i128; 2]) -> i128 {
    u[0] * v[1] - u[1] * v[0]
}

/// `Greater` if the way from `a` through `b` to `c` turns right on screen.
fn turn(a: End, b: End, c: End) -> Ordering {
    let u = minus(b.at, a.at);
    let v = minus(c.at, a.at);
    cross(u, v).cmp(&0).then_with(|| {
        let du = minus(b.nudge, a.nudge);
        let dv = minus(c.nudge, a.nudge);
        (cross(u, dv) + cross(du, v), cross(du, dv)).cmp(&(0, 0))
    })
}

const RIGHT: usize = 0;
const LEFT: usize = 1;

/// The shortest paths from the last fixed point to the two ends of the latest gate.
struct Funnel {
    path: Vec<Quarters>,
    apex: End,
    chains: [VecDeque<End>; 2],
}

impl Funnel {
    fn add(&mut self, side: usize, end: End) {
        let outward = if side == RIGHT { Ordering::Greater } else { Ordering::Less };
        let chain = &mut self.chains[side];
        while let Some(&last) = chain.back() {
            let before = chain.len().checked_sub(2).map_or(self.apex, |index| chain[index]);
            if turn(before, last, end) == outward {
                return chain.push_back(end);
            }
            chain.pop_back();
        }
        chain.push_back(end);
        while let Some(obstacle) =
            self.chains[1 - side].pop_front_if(|first| turn(self.apex, *first, end) == outward.reverse())
        {
            self.apex = obstacle;
            self.path.push(obstacle.at);
        }
    }
}

/// The enclosed end of the first gate must be the top left one of all, since the path is sure to pass there.
fn pull_tight(gates: impl Iterator<Item = Gate>, is_hole: bool, margin: i64) -> Vec<Quarters> {
    let mut gates = gates.map(|Gate { inside, outside }| {
        [End::new(inside, outside, margin), End::new(outside, inside, margin)]
    });
    let first = gates.next().expect("a curve has gates");
    let enclosed = if is_hole { LEFT } else { RIGHT };
    let mut funnel =
        Funnel { path: vec![first[enclosed].at], apex: first[enclosed], chains: Default::default() };
    funnel.add(1 - enclosed, first[1 - enclosed]);
    for ends in gates {
        funnel.add(RIGHT, ends[RIGHT]);
        funnel.add(LEFT, ends[LEFT]);
    }
    funnel.add(enclosed, first[enclosed]);
    funnel.path.extend(funnel.chains[enclosed].iter().map(|end| end.at));
    funnel.path
}

/// Drops the points that were corners only by an infinitesimal, and the repeated end.
fn without_straight_points(mut path: Vec<Quarters>) -> Vec<Quarters> {
    path.dedup();
    let mut kept: Vec<Quarters> = Vec::with_capacity(path.len());
    for point in path {
        if let [.., a, b] = kept[..] {
            let u = minus(b, a);
            let v = minus(point, b);
            kept.pop_if(|_| cross(u, v) == 0 && u[0] * v[0] + u[1] * v[1] > 0);
        }
        kept.push(point);
    }
    kept.truncate(kept.len().max(2) - 1);
    kept
}
