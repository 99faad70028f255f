//! Closed triangle meshes of a 3-D field, one for each label.
//!
//! The vertices are the corners of the label's surface, and every flat face is triangulated with all the
//! corners on its rim. So faces are merged as far as they can be, and there is no T-junction. Time and memory
//! follow the corners; a mesh that is to be smoothed has a vertex at every grid point of the surface instead.

use super::corners::{Corner, Octants, corners, lines, surface_points};
use super::sheets::{Sheets, pinched_cells};
use super::smooth::smooth;
use super::triangulate::Triangulator;
use crate::base::parallel;
use crate::{Frame, Result, Sweep};

/// So many corners are worth handing to a thread.
const JOB_CORNERS: usize = 1 << 14;

/// The surface of one label. It is closed, and every edge has exactly two triangles: vertices are repeated
/// where cells touch only along an edge or at a corner.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Surface {
    /// The label.
    pub label: i64,
    /// Positions in [`Space::Index`](crate::Space::Index).
    pub vertices: Vec<[f64; 3]>,
    /// Indices of vertices, counter-clockwise as seen from outside.
    pub triangles: Vec<[u32; 3]>,
}

/// The surfaces of a field.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mesh {
    /// In rising order of label.
    pub surfaces: Vec<Surface>,
    pub(crate) frame: Option<Frame>,
}

/// The surfaces of a finite 3-D field, on its cell faces.
///
/// With `smoothing` rounds above 0 they are relaxed. No vertex moves by half a cell on any axis, and each
/// closed shell keeps its volume.
pub fn mesh(sweep: Sweep, smoothing: u32) -> Result<Mesh> {
    sweep.require_dimensions(3, "a mesh")?;
    let mut frame = sweep.frame.clone();
    // The placement says nothing of a third axis that is not in space.
    if let Some(frame) = frame.as_mut().filter(|frame| frame.space_axes() < 3) {
        frame.placement = None;
    }
    let threads = sweep.limits.threads;
    let labels = if smoothing > 0 { surface_points(sweep)? } else { corners(sweep, false)? };
    let surface_of = |(label, corners)| surface(label, corners, smoothing);
    let surfaces = parallel::map_all(labels, |(_, corners)| corners.len(), JOB_CORNERS, threads, surface_of);
    Ok(Mesh { surfaces, frame })
}

/// A point of the mesh, in halves of a cell, with the first of its vertices.
#[derive(Clone, Copy)]
struct Node {
    at: [i64; 3],
    octants: Octants,
    first_vertex: u32,
}

impl Node {
    fn is_midpoint(self) -> bool {
        self.at.iter().any(|at| at % 2 != 0)
    }

    /// The vertex of the face that a cell has across an axis, if it has one on that side.
    #[inline(always)]
    fn vertex(self, axis: usize, cell: usize) -> Option<u32> {
        let is_exposed = self.octants.has(cell) && !self.octants.has(cell ^ 1 << axis);
        is_exposed.then(|| self.first_vertex + Sheets::at(self.octants).of(axis, cell))
    }
}

/// One number, which compares without a branch. A coordinate in halves has 33 bits.
fn scan_key(at: [i64; 3]) -> i128 {
    let [x, y, z] = at.map(i128::from);
    (z << 68) + (y << 34) + x
}

fn surface(label: i64, corners: Vec<Corner>, smoothing: u32) -> Surface {
    let (nodes, mut vertices) = nodes_and_vertices(corners);
    let mut triangles = match smoothing {
        0 => merged_faces(&nodes),
        rounds => {
            let (triangles, links) = unit_faces(nodes);
            smooth(&mut vertices, &triangles, links, rounds);
            triangles
        }
    };
    triangles.shrink_to_fit();
    Surface { label, vertices, triangles }
}

/// The nodes are in scan order.
fn nodes_and_vertices(corners: Vec<Corner>) -> (Vec<Node>, Vec<[f64; 3]>) {
    let on_grid = corners.iter().map(|corner| (corner.at.map(|at| 2 * i64::from(at)), corner.octants));
    let between: Vec<_> = (0..3).flat_map(|axis| midpoints(&corners, axis)).collect();
    let mut count = 0;
    let node_of = |(at, octants)| {
        let first_vertex = count;
        count += Sheets::at(octants).count;
        Node { at, octants, first_vertex }
    };
    let mut nodes: Vec<Node> = on_grid.chain(between).map(node_of).collect();
    let mut vertices = Vec::with_capacity(count as usize);
    for Node { at, octants, .. } in &nodes {
        vertices.extend((0..Sheets::at(*octants).count).map(|_| at.map(|halves| halves as f64 / 2.0)));
    }
    // Only the midpoints are out of scan order.
    nodes.sort_by_key(|node| scan_key(node.at));
    (nodes, vertices)
}

/// Two cells that touch along an edge each have their own copy of it. If they are joined at both of its ends,
/// only a vertex in the middle can tell the copies apart.
fn midpoints(corners: &[Corner], axis: usize) -> impl Iterator<Item = ([i64; 3], Octants)> {
    lines(corners, axis, move |line| pinched_cells(line, axis).is_some()).filter_map(move |[start, end]| {
        let line = start.octants.along(axis, true);
        let [a, b] = pinched_cells(line, axis)?;
        let is_joined = |corner: Corner, side: usize| {
            let sheet = |cell| Sheets::at(corner.octants).of((axis + 1) % 3, cell | side << axis);
            sheet(a) == sheet(b)
        };
        let middle = [0, 1, 2].map(|axis| i64::from(start.at[axis]) + i64::from(end.at[axis]));
        (is_joined(start, 1) && is_joined(end, 0)).then_some((middle, line))
    })
}

/// The six directions of a face: its axis, whether its cell lies after it, and the two axes of its plane in
/// the order that is counter-clockwise from outside.
fn directions() -> impl Iterator<Item = (usize, usize, [usize; 2])> {
    (0..3).flat_map(|axis| {
        [(axis, 0, [1, 2]), (axis, 1, [2, 1])]
            .map(|(axis, side, steps)| (axis, side, steps.map(|step| (axis + step) % 3)))
    })
}

fn merged_faces(nodes: &[Node]) -> Vec<[u32; 3]> {
    let mut triangulator = Triangulator::default();
    let mut triangles = Vec::new();

    let mut by_plane = Vec::new();
    for (axis, side, plane) in directions() {
        let u = plane[0].min(plane[1]);
        let v = plane[0].max(plane[1]);
        if side == 0 {
            by_plane.clear();
            by_plane.extend(nodes.iter().enumerate().map(|(index, node)| (node.at[axis], index)));
            by_plane.sort_by_key(|&(plane, _)| plane);
        }
        let has_face = |node: &&Node| node.octants.exposed(axis, side) != 0;
        for node in by_plane.iter().map(|&(_, index)| &nodes[index]).filter(has_face) {
            let vertex = |cell: usize| node.vertex(axis, cell | side << axis);
            triangulator.add(
                [node.at[u], node.at[v]],
                [vertex(0), vertex(1 << u), vertex(1 << v), vertex(1 << u | 1 << v)],
            );
        }
        triangles.extend(
            triangulator
                .triangles
                .drain(..)
                .map(|[a, b, c]| if plane[0] == u { [a, b, c] } else { [a, c, b] }),
        );
    }
    triangles
}

/// Two triangles for each cell face, and more where it has midpoints; and the sides of the faces.
fn unit_faces(nodes: Vec<Node>) -> (Vec<[u32; 3]>, Vec<(u32, u32)>) {
    const RIM: [[i64; 2]; 8] = [[0, 0], [1, 0], [2, 0], [2, 1], [2, 2], [1, 2], [0, 2], [0, 1]];
    // A surface has about as many faces as points, and a few more for its handles and pinches.
    let faces = nodes.len() + nodes.len() / 8;
    let mut triangles = Vec::with_capacity(2 * faces);
    let mut links = Vec::with_capacity(4 * faces);
    let mut rim = Vec::new();
    let followers = [0, 1, 2].map(|axis| followers(&nodes, axis));
    // The midpoint of the edge that leaves a grid point along an axis, if it has one, and its end.
    let edge = |start: usize, axis: usize| {
        let next = followers[axis][start] as usize;
        if nodes[next].is_midpoint() { (Some(next), followers[axis][next] as usize) } else { (None, next) }
    };
    for (axis, side, [u, v]) in directions() {
        let starts_face = |&index: &usize| {
            nodes[index].vertex(axis, side << axis | 1 << u | 1 << v).is_some() && !nodes[index].is_midpoint()
        };
        for a in (0..nodes.len()).filter(starts_face) {
            let (ab, b) = edge(a, u);
            let (bc, c) = edge(b, v);
            let (ad, d) = edge(a, v);
            let (dc, _) = edge(d, u);
            let mut hub = 0;
            rim.clear();
            for ([du, dv], index) in RIM.into_iter().zip([Some(a), ab, Some(b), bc, Some(c), dc, Some(d), ad])
            {
                let cell = side << axis | usize::from(du < 2) << u | usize::from(dv < 2) << v;
                if let Some(vertex) = index.and_then(|index| nodes[index].vertex(axis, cell)) {
                    // A fan from a midpoint has no flat triangle.
                    hub = if du == 1 || dv == 1 { rim.len() } else { hub };
                    rim.push(vertex);
                }
            }
            rim.rotate_left(hub);
            triangles.extend(rim[1..].windows(2).map(|pair| [rim[0], pair[0], pair[1]]));
            links.extend(crate::outline::sides(&rim));
        }
    }
    (triangles, links)
}

/// For each node that an edge of a cell's face leaves along an axis, the next node on that edge.
fn followers(nodes: &[Node], axis: usize) -> Vec<u32> {
    let half_step = scan_key([0, 1, 2].map(|other| (other == axis).into()));
    // The ends of the edges are in scan order, as their starts are.
    let mut end = 0;
    let end_of = |node: &Node| {
        let wanted = scan_key(node.at) + 2 * half_step;
        end += nodes[end..].iter().take_while(|node| scan_key(node.at) < wanted).count();
        end as u32
    };
    let mut followers: Vec<u32> = nodes.iter().map(end_of).collect();
    for (index, midpoint) in nodes.iter().enumerate().filter(|(_, node)| node.at[axis] % 2 != 0) {
        let start = nodes.partition_point(|node| scan_key(node.at) < scan_key(midpoint.at) - half_step);
        followers[index] = std::mem::replace(&mut followers[start], index as u32);
    }
    followers
}
