//! Triangulates a flat region with upright sides, using every point that is given on its boundary and no
//! other.
//!
//! The points come in scan order. Each stretch of the region that is still open has a *front*: the chain of
//! points along the lower edge of what has been triangulated. A new point joins one end of a front, cuts off
//! every triangle that it sees, and may split or merge fronts. Holes and pinches need no special care, and no
//! triangle is flat. Fronts are linked lists, so a point costs its triangles, however long its front is.

/// A point of the plane, and its vertex in the mesh.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub at: [i64; 2],
    pub vertex: u32,
}

/// A point of a front, with the places of its neighbours there.
#[derive(Clone, Copy)]
struct Link {
    point: Point,
    left: usize,
    right: usize,
}

/// Places among the links.
#[derive(Clone, Copy)]
struct Front {
    first: usize,
    last: usize,
    /// Every point that is still to come below the front can see this one.
    latest: usize,
}

#[derive(Default)]
pub(super) struct Triangulator {
    links: Vec<Link>,
    /// The fronts that start at or before the latest point, from left to right.
    before: Vec<Front>,
    /// The others, from right to left.
    after: Vec<Front>,
    /// Each turns from the plane's first axis toward its second.
    pub triangles: Vec<[u32; 3]>,
}

impl Triangulator {
    /// Takes the next point. Its four quarters, in scan order, have a vertex if they belong to the region.
    pub fn add(&mut self, at: [i64; 2], quarters: [Option<u32>; 4]) {
        let [north_west, north_east, south_west, south_east] =
            quarters.map(|vertex| vertex.map(|vertex| Point { at, vertex }));
        self.seek(at[0]);
        match (south_west, north_east) {
            (None, None) => {
                if let Some(end) = north_west {
                    let front = self.take_front();
                    self.push_left(front, end);
                }
                if let Some(start) = south_east {
                    let only = self.link(start);
                    self.before.push(Front { first: only, last: only, latest: only });
                }
            }
            (Some(point), None) => {
                let front = self.take_front();
                let front = self.push_right(front, point);
                self.before.push(front);
            }
            (None, Some(point)) => {
                let front = self.take_front();
                let front = self.push_left(front, point);
                self.before.push(front);
            }
            (Some(_), Some(_)) if north_west.is_some() && south_east.is_some() => {}
            (Some(left_point), Some(right_point)) => {
                let last = self.take_front();
                let [left, right] =
                    if north_west.is_some() { self.split(last) } else { [self.take_front(), last] };
                let left = self.push_right(left, left_point);
                let right = self.push_left(right, right_point);
                if south_east.is_some() {
                    self.connect(left.last, self.links[right.first].right);
                    self.before.push(Front { last: right.last, ..left });
                } else {
                    self.before.extend([left, right]);
                }
            }
        }
    }

    /// Parts the fronts at a place along the first axis.
    fn seek(&mut self, at: i64) {
        let starts_after = |front: &Front| self.links[front.first].point.at[0] > at;
        self.after.extend(std::iter::from_fn(|| self.before.pop_if(|front| starts_after(front))));
        self.before.extend(std::iter::from_fn(|| self.after.pop_if(|front| !starts_after(front))));
        if self.before.is_empty() && self.after.is_empty() {
            self.links.clear();
        }
    }

    fn take_front(&mut self) -> Front {
        self.before.pop().expect("the region is open above the point")
    }

    /// Parts a front at its latest point, which both parts keep.
    fn split(&mut self, front: Front) -> [Front; 2] {
        let Link { point, right, .. } = self.links[front.latest];
        let copy = self.link(point);
        let is_last = front.latest == front.last;
        if !is_last {
            self.connect(copy, right);
        }
        [
            Front { last: front.latest, ..front },
            Front { first: copy, last: if is_last { copy } else { front.last }, latest: copy },
        ]
    }

    fn push_left(&mut self, mut front: Front, point: Point) -> Front {
        while front.first != front.last {
            let end = self.links[front.first];
            if !cut([point, end.point, self.links[end.right].point], &mut self.triangles) {
                break;
            }
            front.first = end.right;
        }
        let new = self.link(point);
        self.connect(new, front.first);
        Front { first: new, latest: new, ..front }
    }

    fn push_right(&mut self, mut front: Front, point: Point) -> Front {
        while front.first != front.last {
            let end = self.links[front.last];
            if !cut([self.links[end.left].point, end.point, point], &mut self.triangles) {
                break;
            }
            front.last = end.left;
        }
        let new = self.link(point);
        self.connect(front.last, new);
        Front { last: new, latest: new, ..front }
    }

    /// A link with no neighbours yet.
    fn link(&mut self, point: Point) -> usize {
        let place = self.links.len();
        self.links.push(Link { point, left: place, right: place });
        place
    }

    fn connect(&mut self, left: usize, right: usize) {
        self.links[left].right = right;
        self.links[right].left = left;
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
