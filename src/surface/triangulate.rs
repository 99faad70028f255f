//! Triangulates a flat region with upright sides, using every point that is given on its boundary and no other.
//!
//! The points come in scan order. Each stretch of the region that is still open has a *front*: the chain of points
//! along the lower edge of what has been triangulated. A new point joins one end of a front, cuts off every
//! triangle that it sees, and may split or merge fronts. Holes and pinches need no special care, and no
//! triangle is flat.

use std::collections::VecDeque;

/// A point of the plane, and its vertex in the mesh.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub at: [i64; 2],
    pub vertex: u32,
}

type Front = VecDeque<Point>;

#[derive(Default)]
pub(super) struct Triangulator {
    /// From left to right.
    fronts: Vec<Front>,
    spare: Vec<Front>,
    /// Each turns from the plane's first axis toward its second.
    pub triangles: Vec<[u32; 3]>,
}

impl Triangulator {
    /// Takes the next point. Its four quarters, in scan order, have a vertex if they belong to the region.
    pub fn add(&mut self, at: [i64; 2], quarters: [Option<u32>; 4]) {
        let [north_west, north_east, south_west, south_east] =
            quarters.map(|vertex| vertex.map(|vertex| Point { at, vertex }));
        let mut after = self.fronts.partition_point(|front| front[0].at[0] <= at[0]);
        match (south_west, north_east) {
            (None, None) => {
                if let Some(end) = north_west {
                    after -= 1;
                    self.push_left(after, end);
                    self.retire(after);
                }
                if let Some(start) = south_east {
                    let front = self.fresh([start]);
                    self.fronts.insert(after, front);
                }
            }
            (Some(point), None) => self.push_right(after - 1, point),
            (None, Some(point)) => self.push_left(after - 1, point),
            (Some(_), Some(_)) if north_west.is_some() && south_east.is_some() => {}
            (Some(left), Some(right)) => {
                if north_west.is_some() {
                    self.split(after - 1);
                    after += 1;
                }
                self.push_right(after - 2, left);
                self.push_left(after - 1, right);
                if south_east.is_some() {
                    let (merged, rest) = self.fronts.split_at_mut(after - 1);
                    merged[after - 2].extend(rest[0].iter().skip(1));
                    self.retire(after - 1);
                }
            }
        }
    }

    /// Parts a front at its latest point, which every point below it can see.
    fn split(&mut self, index: usize) {
        let mut right = self.fresh([]);
        let left = &mut self.fronts[index];
        let latest = (0..left.len()).max_by_key(|&place| [left[place].at[1], left[place].at[0]]).unwrap_or(0);
        right.extend(left.range(latest..));
        left.truncate(latest + 1);
        self.fronts.insert(index + 1, right);
    }

    fn push_left(&mut self, index: usize, point: Point) {
        let front = &mut self.fronts[index];
        while front.len() > 1 && cut([point, front[0], front[1]], &mut self.triangles) {
            front.pop_front();
        }
        front.push_front(point);
    }

    fn push_right(&mut self, index: usize, point: Point) {
        let front = &mut self.fronts[index];
        while front.len() > 1
            && cut([front[front.len() - 2], front[front.len() - 1], point], &mut self.triangles)
        {
            front.pop_back();
        }
        front.push_back(point);
    }

    fn fresh<const N: usize>(&mut self, points: [Point; N]) -> Front {
        let mut front = self.spare.pop().unwrap_or_default();
        front.clear();
        front.extend(points);
        front
    }

    fn retire(&mut self, index: usize) {
        self.spare.push(self.fronts.remove(index));
    }
}

/// Makes a triangle of three points of a front, from left to right, if it lies inside the region.
fn cut(points: [Point; 3], triangles: &mut Vec<[u32; 3]>) -> bool {
    let [a, b, c] = points.map(|point| point.at);
    let is_inside =
        i128::from(b[0] - a[0]) * i128::from(c[1] - a[1]) > i128::from(b[1] - a[1]) * i128::from(c[0] - a[0]);
    if is_inside {
        triangles.push(points.map(|point| point.vertex));
    }
    is_inside
}
