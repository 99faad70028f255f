//! The volume of the convex hull of grid points, by Quickhull in whole numbers, so that points in one plane do no harm.
//! The hull grows from a small tetrahedron, by the cones from each new point to the faces that it sees.

type Point = [i32; 3];

struct Face {
    /// Counter-clockwise from outside.
    corners: [Point; 3],
    normal: [i128; 3],
    /// The points that lie above it, and above no earlier face that is left.
    above: Vec<Point>,
    is_left: bool,
}

impl Face {
    fn new(corners: [Point; 3]) -> Self {
        let [u, v] = [1, 2].map(|corner| from_to(corners[0], corners[corner]));
        let normal = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i]);
        Self { corners, normal, above: Vec::new(), is_left: true }
    }

    /// Six times the volume of the cone from a point to it, which is below 0 for a point within.
    fn height(&self, point: Point) -> i128 {
        let way = from_to(self.corners[0], point);
        (0..3).map(|axis| self.normal[axis] * way[axis]).sum()
    }

    fn edges(&self) -> [[Point; 2]; 3] {
        [0, 1, 2].map(|corner| [self.corners[corner], self.corners[(corner + 1) % 3]])
    }
}

fn from_to(from: Point, to: Point) -> [i128; 3] {
    [0, 1, 2].map(|axis| i128::from(to[axis]) - i128::from(from[axis]))
}

#[derive(Default)]
struct Hull {
    faces: Vec<Face>,
    /// The face that each edge runs counter-clockwise around.
    owners: foldhash::HashMap<[Point; 2], usize>,
    sixths: i128,
}

/// In cells. The hull must hold the whole of `cell`.
pub(super) fn volume(points: Vec<Point>, cell: Point) -> f64 {
    let [x, y, z] = [0, 1, 2].map(|along| [0, 1, 2].map(|axis| cell[axis] + i32::from(axis == along)));
    let mut hull = Hull { sixths: 1, ..Hull::default() };
    hull.add(vec![[x, y, z], [cell, y, x], [cell, z, y], [cell, x, z]], points);
    let mut next = 0;
    while let Some(face) = hull.faces.get(next) {
        if let Some(&apex) = face.above.iter().max_by_key(|&&point| face.height(point)) {
            hull.reach(apex, next);
        }
        next += 1;
    }
    hull.sixths as f64 / 6.0
}

/// The area of the hull of the points of one plane, which come in scan order, by Andrew's two chains.
pub(super) fn area(points: &[Point]) -> f64 {
    let twice_area = |a: Point, b: Point, c: Point| Face::new([a, b, c]).normal[2];
    let chain_area = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain: Vec<Point> = Vec::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if twice_area(a, b, point) <= 0) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.windows(2).map(|side| twice_area(chain[0], side[0], side[1])).sum::<i128>()
    };
    (chain_area(&mut points.iter()) + chain_area(&mut points.iter().rev())) as f64 / 2.0
}

impl Hull {
    /// Adds faces, and gives each point to one that it lies above.
    fn add(&mut self, triangles: Vec<[Point; 3]>, points: Vec<Point>) {
        let first = self.faces.len();
        for face in triangles.into_iter().map(Face::new) {
            self.owners.extend(face.edges().map(|edge| (edge, self.faces.len())));
            self.faces.push(face);
        }
        for point in points {
            if let Some(face) = self.faces[first..].iter_mut().find(|face| face.height(point) > 0) {
                face.above.push(point);
            }
        }
    }

    /// Takes in a point that lies above a face.
    fn reach(&mut self, apex: Point, face: usize) {
        let mut seen = vec![face];
        self.faces[face].is_left = false;
        let mut triangles = Vec::new();
        let mut points = Vec::new();
        while let Some(face) = seen.pop() {
            self.sixths += self.faces[face].height(apex);
            points.append(&mut std::mem::take(&mut self.faces[face].above));
            for [from, to] in self.faces[face].edges() {
                let index = self.owners[&[to, from]];
                let neighbour = &mut self.faces[index];
                if neighbour.is_left && neighbour.height(apex) > 0 {
                    neighbour.is_left = false;
                    seen.push(index);
                } else if neighbour.is_left {
                    triangles.push([from, to, apex]);
                }
            }
        }
        self.add(triangles, points);
    }
}
