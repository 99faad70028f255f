//! Every boundary curve of every label, and which encloses which, from one sweep over the rows (Zahn,
//! "Region boundaries on a triangular grid", algorithms B and I).
//!
//! Wherever the rows above and below a grid line change, four cells meet, and they alone say where each
//! label's boundary turns. Each turn is linked to the ones at the other ends of its two edges. Time follows
//! the changes in the rows and memory the corners; nothing recurses.

use std::ops::Range;

use crate::field::tree::Change;
use crate::ops::{self, Connectivity};
use crate::{Frame, Limits, Result, Sweep};

/// How cells are arranged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grid {
    /// In rows and columns. Cells that touch only at a corner are joined if the connectivity is full.
    Square(Connectivity),
    /// Odd rows lie half a cell to the right, so that each cell has six neighbours.
    Triangular,
}

/// A closed boundary between one label and everything else. It keeps the label on its right, so on screen an
/// outer curve runs clockwise.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Curve {
    /// The label.
    pub label: i64,
    /// The index of the curve of the same label that directly encloses this one.
    pub parent: Option<usize>,
    /// Whether the label lies outside the curve.
    pub is_hole: bool,
    pub(super) corners: Range<usize>,
}

/// All the curves of a field, in scan order of the first cell that each encloses; on a tie, the lower label
/// first.
#[derive(Clone, Debug)]
pub struct Curves {
    pub(super) curves: Vec<Curve>,
    /// Each curve starts at the top left corner of its first cell.
    pub(super) corners: Vec<[i32; 2]>,
    /// The pairs of `corners` at which a label touches itself diagonally, the lower index first.
    pub(super) contacts: Vec<[usize; 2]>,
    pub(crate) grid: Grid,
    pub(crate) frame: Option<Frame>,
    pub(super) limits: Limits,
    pub(crate) section: Vec<i32>,
}

impl Curves {
    /// The same curves, as those of the [section](crate::ops::Section) at these coordinates.
    pub fn in_section(self, section: Vec<i32>) -> Self {
        Self { section, ..self }
    }

    /// The curves.
    pub fn list(&self) -> &[Curve] {
        &self.curves
    }

    /// The cell corners at which one of these curves turns, from the top left one of its first cell.
    pub fn corners(&self, curve: &Curve) -> &[[i32; 2]] {
        &self.corners[curve.corners.clone()]
    }
}

/// Traces a finite 2-D field, or a volume of one slice.
pub fn trace(sweep: Sweep, grid: Grid) -> Result<Curves> {
    let sweep = ops::flatten(sweep, "an outline")?;
    let grid = match grid {
        Grid::Square(connectivity) if connectivity.rank(2)? == 1 => Grid::Square(Connectivity::Face),
        Grid::Square(_) => Grid::Square(Connectivity::Full),
        Grid::Triangular => grid,
    };
    let frame = sweep.frame.clone();
    let limits = sweep.limits;
    let mut tracer = Tracer::default();
    let mut above = Vec::new();
    for tier in sweep.finite().tiers() {
        let tier = tier?;
        // Whether the north-west and south-east cells are neighbours, and whether the other two are.
        let joined = match grid {
            Grid::Square(connectivity) => [connectivity == Connectivity::Full; 2],
            Grid::Triangular => [tier.start % 2 == 0, tier.start % 2 != 0],
        };
        tracer.cross_line(tier.start, &above, tier.section.changes(), joined);
        limits.check_vertices(tracer.turns.len())?;
        tier.section.changes().clone_into(&mut above);
    }
    Ok(tracer.into_curves(grid, frame, limits))
}

/// In place of the number of a turn.
const NONE: u32 = u32::MAX;

/// The four cells around a grid point, clockwise. A cell's edge arrives at the point between it and the next
/// cell, and leaves between it and the one before.
const NW: usize = 0;
const NE: usize = 1;
const SE: usize = 2;
const SW: usize = 3;

struct Turn {
    at: [i32; 2],
    next: u32,
}

/// A turn that is the top left one of its curve, unless the curve has an earlier one.
struct Start {
    turn: u32,
    label: i64,
    is_hole: bool,
    /// A turn of the label's nearest curve to the left.
    neighbour: u32,
}

#[derive(Default)]
struct Tracer {
    turns: Vec<Turn>,
    starts: Vec<Start>,
    contacts: Vec<[u32; 2]>,
    /// For each change of a row, the upper turns of the edge that runs down it and the edge that runs up it.
    edges_above: Vec<[u32; 2]>,
    edges_below: Vec<[u32; 2]>,
    nearest: NearestEdges,
}

impl Tracer {
    fn cross_line(&mut self, y: i32, above: &[Change], below: &[Change], joined: [bool; 2]) {
        std::mem::swap(&mut self.edges_above, &mut self.edges_below);
        self.edges_below.clear();
        self.nearest.start_row();
        let mut i = 0;
        let mut j = 0;
        let mut cells = [0; 4];
        // The left turns of the edges that run west and east along the line.
        let mut along = [NONE; 2];
        while let Some(x) = above.get(i).into_iter().chain(below.get(j)).map(|change| change.x).min() {
            (cells[NW], cells[SW]) = (cells[NE], cells[SE]);
            let mut north = [NONE; 2];
            if let Some(change) = above.get(i).filter(|change| change.x == x) {
                (cells[NE], north) = (change.value, self.edges_above[i]);
                i += 1;
            }
            if let Some(change) = below.get(j).filter(|change| change.x == x) {
                cells[SE] = change.value;
                j += 1;
            }
            let mut south = north;
            if cells[NW] != cells[SW] || cells[NE] != cells[SE] {
                (south, along) = self.meet([x, y], cells, north, along, joined);
            }
            if cells[SW] != cells[SE] {
                self.edges_below.push(south);
                self.nearest.note(cells[SW], south[0]);
                self.nearest.note(cells[SE], south[1]);
            }
        }
    }

    /// Takes each edge that arrives at a point on to the edge that leaves. Gives the edges to the south and
    /// east.
    #[inline]
    fn meet(
        &mut self,
        at: [i32; 2],
        cells: [i64; 4],
        north: [u32; 2],
        west: [u32; 2],
        joined: [bool; 2],
    ) -> ([u32; 2], [u32; 2]) {
        // For each cell, the known far turn of the edge that arrives, and of the edge that leaves.
        let sources = [north[0], NONE, NONE, west[1]];
        let targets = [west[0], north[1], NONE, NONE];
        let mut arriving = [NONE; 4];
        let mut leaving = [NONE; 4];
        for own in [NW, NE, SE, SW] {
            let around = |step: usize| cells[(own + step) % 4];
            let (label, beside, opposite, ahead) = (around(0), around(1), around(2), around(3));
            if label == 0 || label == beside {
                continue;
            }
            if ahead == label && opposite != label {
                let straight = (own + 3) % 4;
                (arriving[own], leaving[straight]) = (targets[straight], sources[own]);
                continue;
            }
            let turns_left = opposite == label && (ahead == label || joined[own % 2]);
            let onward = if turns_left { (own + 2) % 4 } else { own };
            let turn = self.turns.len() as u32;
            self.turns.push(Turn { at, next: targets[onward] });
            if sources[own] != NONE {
                self.turns[sources[own] as usize].next = turn;
            }
            (arriving[own], leaving[onward]) = (turn, turn);
            if matches!((own, onward), (SE, SE) | (NE, SW)) {
                self.starts.push(Start {
                    turn,
                    label,
                    is_hole: turns_left,
                    neighbour: self.nearest.of(label),
                });
            }
            if own >= SE && opposite == label && ahead != label {
                self.contacts.push([arriving[own - 2], turn]);
            }
        }
        ([leaving[SW], arriving[SE]], [arriving[NE], leaving[SE]])
    }

    fn into_curves(mut self, grid: Grid, frame: Option<Frame>, limits: Limits) -> Curves {
        for pair in
            self.starts.chunk_by_mut(|a, b| self.turns[a.turn as usize].at == self.turns[b.turn as usize].at)
        {
            pair.sort_unstable_by_key(|start| start.label);
        }
        let mut curves = Vec::<Curve>::new();
        let mut corners = Vec::with_capacity(self.turns.len());
        // For each turn, its place among the corners once its curve has been listed.
        let mut places = vec![NONE; self.turns.len()];
        for Start { mut turn, label, is_hole, neighbour } in self.starts {
            let first = corners.len();
            while places[turn as usize] == NONE {
                places[turn as usize] = corners.len() as u32;
                corners.push(self.turns[turn as usize].at);
                turn = self.turns[turn as usize].next;
            }
            if corners.len() > first {
                let curve_at =
                    |&place: &u32| curves.partition_point(|curve| curve.corners.end <= place as usize);
                // The neighbour encloses this curve if it is of the other kind, and is its sibling otherwise.
                let parent = places.get(neighbour as usize).map(curve_at).and_then(|index| {
                    if curves[index].is_hole == is_hole { curves[index].parent } else { Some(index) }
                });
                curves.push(Curve { label, parent, is_hole, corners: first..corners.len() });
            }
        }
        let pairs = self.contacts.iter().map(|pair| pair.map(|turn| places[turn as usize] as usize));
        let contacts = pairs.map(|[a, b]| [a.min(b), a.max(b)]).collect();
        Curves { curves, corners, contacts, grid, frame, limits, section: Vec::new() }
    }
}

/// For each label, the upper turn of its last edge so far in the row below the line.
#[derive(Default)]
struct NearestEdges {
    row: u32,
    /// The label that was noted last, kept out of the table since a mask has no other.
    latest: (i64, u32),
    others: foldhash::HashMap<i64, (u32, u32)>,
}

impl NearestEdges {
    fn start_row(&mut self) {
        (self.row, self.latest) = (self.row.wrapping_add(1), (0, NONE));
    }

    #[inline]
    fn note(&mut self, label: i64, turn: u32) {
        if label != 0 {
            let (other, its_turn) = std::mem::replace(&mut self.latest, (label, turn));
            if other != label && other != 0 {
                self.others.insert(other, (self.row, its_turn));
            }
        }
    }

    fn of(&self, label: i64) -> u32 {
        if self.latest.0 == label {
            return self.latest.1;
        }
        self.others.get(&label).filter(|(row, _)| *row == self.row).map_or(NONE, |&(_, turn)| turn)
    }
}
