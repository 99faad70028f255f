//! Plane geometry on cell corners. Predicates are exact for all coordinates, since products are taken in 128
//! bits. A distance is rounded only in its last steps.

use crate::outline::sides;

/// A cell corner: x, then y.
pub(super) type Corner = [i32; 2];

type Vector = [i64; 2];

fn vector(from: Corner, to: Corner) -> Vector {
    [i64::from(to[0]) - i64::from(from[0]), i64::from(to[1]) - i64::from(from[1])]
}

fn cross(u: Vector, v: Vector) -> i128 {
    i128::from(u[0]) * i128::from(v[1]) - i128::from(u[1]) * i128::from(v[0])
}

fn dot(u: Vector, v: Vector) -> i128 {
    i128::from(u[0]) * i128::from(v[0]) + i128::from(u[1]) * i128::from(v[1])
}

/// Twice the area of a triangle, positive if it runs clockwise on screen.
fn orientation(a: Corner, b: Corner, c: Corner) -> i128 {
    cross(vector(a, b), vector(a, c))
}

/// A number that orders corners by x and then y, with one comparison.
pub(super) fn sort_key([x, y]: Corner) -> i64 {
    (i64::from(x) << 32) + i64::from(y.abs_diff(i32::MIN))
}

#[derive(Default)]
pub(super) struct Farthest {
    pub index: usize,
    pub distance: f64,
}

/// Which of the corners lies farthest from a segment. With no corners, the distance is 0.
pub(super) fn farthest_from_segment(corners: &[Corner], start: Corner, end: Corner) -> Farthest {
    let along = vector(start, end);
    let length_squared = dot(along, along);
    // With its index, the greatest distance times the length among the corners beside the segment, and the
    // greatest squared distance among those beyond its ends.
    let mut beside = None;
    let mut beyond = None;
    for (index, &corner) in corners.iter().enumerate() {
        let offset = vector(start, corner);
        let projection = dot(offset, along);
        if 0 < projection && projection < length_squared {
            beside = beside.max(Some((cross(offset, along).abs(), index)));
        } else {
            let gap = if projection <= 0 { offset } else { vector(end, corner) };
            beyond = beyond.max(Some((dot(gap, gap), index)));
        }
    }
    let length = (length_squared as f64).sqrt();
    let beside = beside.map(|(product, index)| Farthest { index, distance: product as f64 / length });
    let beyond = beyond.map(|(square, index)| Farthest { index, distance: (square as f64).sqrt() });
    beside.into_iter().chain(beyond).max_by(|a, b| a.distance.total_cmp(&b.distance)).unwrap_or_default()
}

/// An upright rectangle, with its edges.
#[derive(Clone, Copy, Default)]
pub(super) struct Rectangle {
    low: Corner,
    high: Corner,
}

impl Rectangle {
    /// The least one that holds the corners. Around none, it meets nothing.
    pub fn around(corners: &[Corner]) -> Self {
        let mut low = [i32::MAX; 2];
        let mut high = [i32::MIN; 2];
        for &[x, y] in corners {
            low = [low[0].min(x), low[1].min(y)];
            high = [high[0].max(x), high[1].max(y)];
        }
        Self { low, high }
    }

    pub fn longer_axis(self) -> usize {
        let [width, height] = vector(self.low, self.high);
        usize::from(height > width)
    }

    pub fn contains(self, corner: Corner) -> bool {
        self.meets(Self { low: corner, high: corner })
    }

    fn meets(self, other: Self) -> bool {
        (0..2).all(|axis| self.low[axis] <= other.high[axis] && other.low[axis] <= self.high[axis])
    }
}

/// The convex hull of some corners, with its sides.
#[derive(Default)]
pub(super) struct ConvexHull {
    /// All that it was made from, sorted.
    members: Vec<Corner>,
    /// Clockwise on screen.
    ring: Vec<Corner>,
    bounds: Rectangle,
}

impl ConvexHull {
    /// Becomes the hull of two or more different corners, by Andrew's monotone chain.
    pub fn enclose(&mut self, corners: impl Iterator<Item = Corner>) {
        self.members.clear();
        self.members.extend(corners);
        self.members.sort_unstable_by_key(|&corner| sort_key(corner));
        self.ring.clear();
        push_half_hull(&mut self.ring, self.members.iter());
        push_half_hull(&mut self.ring, self.members.iter().rev());
        self.bounds = Rectangle::around(&self.ring);
    }

    pub fn ring(&self) -> &[Corner] {
        &self.ring
    }

    /// Whether a corner lies in it, and is not one that it was made from.
    pub fn covers(&self, corner: Corner) -> bool {
        self.bounds.contains(corner)
            && self.members.binary_search_by_key(&sort_key(corner), |&member| sort_key(member)).is_err()
            && sides(&self.ring).all(|(from, to)| orientation(from, to, corner) >= 0)
    }

    /// They meet unless a side of one has the other wholly beyond it.
    pub fn meets(&self, rectangle: Rectangle) -> bool {
        let Rectangle { low, high } = rectangle;
        let is_reached = |(from, to): (Corner, Corner)| {
            let innermost_x = if to[1] > from[1] { low[0] } else { high[0] };
            let innermost_y = if to[0] > from[0] { high[1] } else { low[1] };
            orientation(from, to, [innermost_x, innermost_y]) >= 0
        };
        self.bounds.meets(rectangle)
            && (rectangle.contains(self.ring[0]) || sides(&self.ring).all(is_reached))
    }
}

/// Adds one side of the hull of sorted corners, without its last corner.
fn push_half_hull<'a>(ring: &mut Vec<Corner>, corners: impl Iterator<Item = &'a Corner>) {
    let first = ring.len();
    for &corner in corners {
        while matches!(ring[first..], [.., a, b] if orientation(a, b, corner) <= 0) {
            ring.pop();
        }
        ring.push(corner);
    }
    ring.pop();
}

/// Whether all the grid points of a triangle lie on the two sides from `b`. By Pick's theorem, each other one
/// would add to the area.
pub(super) fn has_no_room([a, b, c]: [Corner; 3]) -> bool {
    orientation(a, b, c).abs() < i128::from(grid_steps(a, b) + grid_steps(b, c))
}

/// Into how many parts grid points cut a segment: the greatest common divisor of its width and height.
fn grid_steps(from: Corner, to: Corner) -> u64 {
    let mut divisor = from[0].abs_diff(to[0]);
    let mut rest = from[1].abs_diff(to[1]);
    while rest != 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    divisor.into()
}
