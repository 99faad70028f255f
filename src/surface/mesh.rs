//! Closed triangle meshes of a 3-D field, one for each label.
//!
//! The vertices are the corners of the label's surface, and every flat face is triangulated with all the
//! corners on its rim. So faces are merged as far as they can be, and there is no T-junction. Time and memory
//! follow the corners; a mesh that is to be smoothed has a vertex at every grid point of the surface instead.

use super::corners::{Corner, Octants, corners, lines, surface_points};
use super::sheets::{Sheets, pinched_cells};
use super::smooth::smooth;
use super::triangulate::Triangulator;
use crate::base::parallel::Jobs;
use crate::{Frame, Result, Sweep};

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
    let mut jobs = Jobs::new(sweep.limits.threads);
    let mut surfaces = Vec::new();
    let mut labels = if smoothing > 0 { surface_points(sweep)? } else { corners(sweep, false)? }.into_iter();
    loop {
        let mut size = 0;
        let batch = std::iter::from_fn(|| {
            if size < 1 << 14 { labels.next().inspect(|(_, corners)| size += corners.len()) } else { None }
        });
        let batch: Vec<_> = batch.collect();
        if batch.is_empty() {
            break;
        }
        let job = move || {
            batch.into_iter().map(|(label, corners)| surface(label, &corners, smoothing)).collect::<Vec<_>>()
        };
        surfaces.extend(jobs.start(job).into_iter().flatten());
    }
    surfaces.extend(std::iter::from_fn(|| jobs.finish_oldest()).flatten());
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
    /// The vertex of the face that a cell has across an axis, if it has one on that side.
    #[inline(always)]
    fn vertex(self, axis: usize, cell: usize) -> Option<u32> {
        let is_exposed = self.octants.has(cell) && !self.octants.has(cell ^ 1 << axis);
        is_exposed.then(|| self.first_vertex + Sheets::at(self.octants).of(axis, cell))
    }
}

fn scan_key([x, y, z]: [i64; 3]) -> (i64, i64, i64) {
    (z, y, x)
}

fn surface(label: i64, corners: &[Corner], smoothing: u32) -> Surface {
    let on_grid = corners.iter().map(|corner| (corner.at.map(|at| 2 * i64::from(at)), corner.octants));
    let mut nodes = Vec::new();
    let mut vertices = Vec::new();
    for (at, octants) in on_grid.chain((0..3).flat_map(|axis| midpoints(corners, axis))) {
        nodes.push(Node { at, octants, first_vertex: vertices.len() as u32 });
        vertices.extend((0..Sheets::at(octants).count).map(|_| at.map(|halves| halves as f64 / 2.0)));
    }
    // Only the midpoints are out of scan order.
    nodes.sort_by_key(|node| scan_key(node.at));
    let mut triangles =
        if smoothing == 0 { merged_faces(&nodes) } else { unit_faces(&nodes, &mut vertices, smoothing) };
    vertices.shrink_to_fit();
    triangles.shrink_to_fit();
    Surface { label, vertices, triangles }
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

/// Two triangles for each cell face, and more where it has midpoints; then relaxes the vertices.
fn unit_faces(nodes: &[Node], vertices: &mut [[f64; 3]], rounds: u32) -> Vec<[u32; 3]> {
    const RIM: [[i64; 2]; 8] = [[0, 0], [1, 0], [2, 0], [2, 1], [2, 2], [1, 2], [0, 2], [0, 1]];
    let mut triangles = Vec::new();
    let mut links = Vec::new();
    let mut rim = Vec::new();
    for (axis, side, [u, v]) in directions() {
        let starts_face = |node: &&Node| {
            node.at.iter().all(|at| at % 2 == 0)
                && node.vertex(axis, side << axis | 1 << u | 1 << v).is_some()
        };
        // Each point of the rim moves through the nodes in scan order, as the face does.
        let mut cursors = [nodes; RIM.len()];
        for node in nodes.iter().filter(starts_face) {
            let mut hub = 0;
            rim.clear();
            for ([du, dv], rest) in RIM.into_iter().zip(&mut cursors) {
                let mut at = node.at;
                (at[u], at[v]) = (at[u] + du, at[v] + dv);
                let cell = side << axis | usize::from(du < 2) << u | usize::from(dv < 2) << v;
                *rest = &rest[rest.iter().take_while(|node| scan_key(node.at) < scan_key(at)).count()..];
                if let Some(vertex) =
                    rest.first().filter(|node| node.at == at).and_then(|node| node.vertex(axis, cell))
                {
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
    smooth(vertices, &triangles, &links, rounds);
    triangles
}
