//! A polygon with holes as one ring, for formats that know no holes.
//!
//! From the leftmost corner of each hole a seam runs left to the first ring that it meets, and is walked there and
//! back. Seams are level, so they cross nothing, and lie on cell edges, so no rounding puts a cell's centre in one.

use super::{Feature, Point, sides};
use crate::base::order::Order;

/// The way from a ring's side into a hole.
#[derive(Clone, Copy)]
struct Seam {
    /// The ring that it leaves, the side of that, and the point on this.
    ring: usize,
    side: usize,
    foot: Point,
    hole: usize,
}

impl Feature<'_> {
    /// The one ring that encloses what this polygon does.
    pub(crate) fn with_keyholes(self) -> Vec<Point> {
        let mut rings: Vec<Vec<Point>> = self.rings().map(<[Point]>::to_vec).collect();
        for hole in &mut rings[1..] {
            let leftmost = (0..hole.len()).min_by(|&a, &b| compare(hole[a], hole[b]));
            hole.rotate_left(leftmost.unwrap_or(0));
        }
        // A hole can then meet only earlier rings.
        rings[1..].order_by(|a, b| compare(a[0], b[0]));
        let mut seams = seams_of(&rings);
        let along = |seam: &Seam| {
            let start = rings[seam.ring][seam.side];
            (seam.foot[0] - start[0]).hypot(seam.foot[1] - start[1])
        };
        seams.order_by(|a, b| (a.ring, a.side).cmp(&(b.ring, b.side)).then(along(a).total_cmp(&along(b))));
        walk(&rings, &seams)
    }
}

fn compare(a: Point, b: Point) -> std::cmp::Ordering {
    a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1]))
}

/// The seam of each hole.
fn seams_of(rings: &[Vec<Point>]) -> Vec<Seam> {
    let mut holes: Vec<usize> = (1..rings.len()).collect();
    holes.order_by(|&a, &b| rings[a][0][1].total_cmp(&rings[b][0][1]));
    let rows: Vec<&[usize]> = holes.chunk_by(|&a, &b| rings[a][0][1] == rings[b][0][1]).collect();
    let height_of = |row: &[usize]| rings[row[0]][0][1];
    let mut seams: Vec<Option<Seam>> = vec![None; rings.len()];
    for (ring, points) in rings.iter().enumerate() {
        for (side, (from, to)) in sides(points).enumerate().filter(|(_, (from, to))| from[1] != to[1]) {
            let first = rows.partition_point(|row| height_of(row) < from[1].min(to[1]));
            for row in rows[first..].iter().take_while(|row| height_of(row) <= from[1].max(to[1])) {
                let y = height_of(row);
                let x = from[0] + (to[0] - from[0]) * (y - from[1]) / (to[1] - from[1]);
                // The next hole to the right stands in the way of all others.
                let next = row.partition_point(|&hole| rings[hole][0][0] < x || hole <= ring);
                if let Some(&hole) = row.get(next)
                    && seams[hole].is_none_or(|seam| seam.foot[0] < x)
                {
                    seams[hole] = Some(Seam { ring, side, foot: [x, y], hole });
                }
            }
        }
    }
    seams.into_iter().flatten().collect()
}

/// The points of all rings, each hole's where its seam leaves. Holes hang on holes without bound, hence the stack.
fn walk(rings: &[Vec<Point>], seams: &[Seam]) -> Vec<Point> {
    enum Step {
        Point(Point),
        Ring(usize),
    }
    let mut points = Vec::new();
    let mut stack = vec![Step::Ring(0)];
    while let Some(step) = stack.pop() {
        match step {
            Step::Point(point) => points.push(point),
            Step::Ring(ring) => {
                let mut own =
                    seams[..seams.partition_point(|seam| seam.ring <= ring)].iter().rev().peekable();
                for (side, &corner) in rings[ring].iter().enumerate().rev() {
                    while let Some(seam) = own.next_if(|seam| (seam.ring, seam.side) == (ring, side)) {
                        let back = Step::Point(rings[seam.hole][0]);
                        stack.extend([
                            Step::Point(seam.foot),
                            back,
                            Step::Ring(seam.hole),
                            Step::Point(seam.foot),
                        ]);
                    }
                    stack.push(Step::Point(corner));
                }
            }
        }
    }
    points.dedup();
    if points.first() == points.last() {
        points.pop();
    }
    points
}
