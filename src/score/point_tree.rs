//! A k-d tree of points in space, searched for a whole leaf of another tree at a time.
//!
//! Neighbouring points have much the same nearest neighbours, so a leaf shares one walk down the tree, and
//! two leaves are compared in vector registers with no branch. Empty space costs nothing, however much there
//! is.

/// More would compare too many far points, and fewer would spend the time on walking.
const LEAF: usize = 16;

pub(super) type Position = [f64; 3];

#[derive(Clone, Copy)]
struct Extent {
    low: Position,
    high: Position,
}

impl Extent {
    fn of(positions: impl Iterator<Item = Position>) -> Self {
        let nothing = Self { low: [f64::INFINITY; 3], high: [f64::NEG_INFINITY; 3] };
        positions.fold(nothing, |all, at| Self {
            low: [0, 1, 2].map(|axis| least(all.low[axis], at[axis])),
            high: [0, 1, 2].map(|axis| greatest(all.high[axis], at[axis])),
        })
    }
}

/// Unlike `f64::min`, it is one instruction, since it need not care for NaN.
#[inline(always)]
fn least(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[inline(always)]
fn greatest(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// Each offset is scaled before it is squared, so that equal offsets give equal distances wherever they lie.
#[inline(always)]
fn squared_length(offset: Position, scale: Position) -> f64 {
    let [x, y, z] = [offset[0] * scale[0], offset[1] * scale[1], offset[2] * scale[2]];
    x * x + y * y + z * z
}

/// Something with a place.
pub(super) trait Located: Copy {
    fn position(&self) -> Position;

    /// Puts so many points before the rest along an axis.
    fn select(points: &mut [Self], count: usize, axis: usize) {
        points.select_nth_unstable_by(count, |a, b| a.position()[axis].total_cmp(&b.position()[axis]));
    }
}

impl Located for Position {
    fn position(&self) -> Position {
        *self
    }
}

/// A node is a range of leaves, and its children are the halves of that.
pub(super) struct PointTree<P> {
    /// In the order of the leaves. There is at least one.
    pub points: Vec<P>,
    /// Each node before those of its first half, and then those of its second.
    extents: Vec<Extent>,
    /// The length of a step along each axis.
    scale: Position,
}

#[derive(Clone, Copy)]
struct Node {
    index: usize,
    first_leaf: usize,
    leaves: usize,
}

impl Node {
    #[inline(always)]
    fn halves(self) -> [Self; 2] {
        let left = self.leaves / 2;
        [
            Self { index: self.index + 1, first_leaf: self.first_leaf, leaves: left },
            Self {
                index: self.index + 2 * left,
                first_leaf: self.first_leaf + left,
                leaves: self.leaves - left,
            },
        ]
    }
}

impl<P: Located> PointTree<P> {
    pub fn new(mut points: Vec<P>, scale: Position) -> Self {
        let mut extents = Vec::with_capacity(2 * points.len().div_ceil(LEAF));
        split(&mut points, scale, &mut extents);
        Self { points, extents, scale }
    }

    pub fn leaves(&self) -> usize {
        self.points.len().div_ceil(LEAF)
    }

    fn root(&self) -> Node {
        Node { index: 0, first_leaf: 0, leaves: self.leaves() }
    }

    #[inline(always)]
    fn leaf(&self, leaf: usize) -> &[P] {
        &self.points[leaf * LEAF..self.points.len().min((leaf + 1) * LEAF)]
    }

    /// The distance from each point of these leaves to the nearest point of another tree.
    pub fn distances_to(&self, leaves: std::ops::Range<usize>, other: &Self) -> Vec<f64> {
        let mut distances = Vec::with_capacity(leaves.len() * LEAF);
        let mut pending = Vec::new();
        for points in leaves.map(|leaf| self.leaf(leaf)) {
            let squares = nearest_squares(points, other, &mut pending);
            distances.extend(squares[..points.len()].iter().map(|square| square.sqrt()));
        }
        distances
    }

    /// The greatest distance between two of the points.
    pub fn diameter(&self) -> f64 {
        let span = |[a, b]: [Node; 2]| {
            let [a, b] = [a, b].map(|node| self.extents[node.index]);
            squared_length(
                [0, 1, 2].map(|axis| greatest(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis])),
                self.scale,
            )
        };
        let mut best = 0.0;
        let mut pending = vec![[self.root(); 2]];
        while let Some(pair) = pending.pop() {
            let [larger, smaller] = if pair[0].leaves < pair[1].leaves { [pair[1], pair[0]] } else { pair };
            if span(pair) <= best {
                continue;
            }
            if larger.leaves > 1 {
                let mut halves = larger.halves().map(|half| [half, smaller]);
                // The more promising is taken first.
                halves.sort_by(|&a, &b| span(a).total_cmp(&span(b)));
                pending.extend(halves);
                continue;
            }
            for a in self.leaf(larger.first_leaf).iter().map(P::position) {
                for b in self.leaf(smaller.first_leaf).iter().map(P::position) {
                    best =
                        greatest(best, squared_length([0, 1, 2].map(|axis| a[axis] - b[axis]), self.scale));
                }
            }
        }
        best.sqrt()
    }
}

fn split<P: Located>(points: &mut [P], scale: Position, extents: &mut Vec<Extent>) {
    let extent = Extent::of(points.iter().map(P::position));
    extents.push(extent);
    let leaves = points.len().div_ceil(LEAF);
    if leaves <= 1 {
        return;
    }
    let side = |axis: usize| (extent.high[axis] - extent.low[axis]) * scale[axis];
    let longest = (0..3).max_by(|&a, &b| side(a).total_cmp(&side(b))).unwrap_or(0);
    let middle = leaves / 2 * LEAF;
    P::select(points, middle, longest);
    let (first, second) = points.split_at_mut(middle);
    split(first, scale, extents);
    split(second, scale, extents);
}

/// For each point of a leaf, its squared distance to the tree. `pending` is only room to work in.
#[multiversion::multiversion(targets("x86_64+avx2"))]
fn nearest_squares<P: Located>(
    points: &[P],
    tree: &PointTree<P>,
    pending: &mut Vec<(f64, Node)>,
) -> [f64; LEAF] {
    // A short leaf repeats its last point.
    let lanes: [[f64; LEAF]; 3] =
        [0, 1, 2].map(|axis| std::array::from_fn(|lane| points[lane.min(points.len() - 1)].position()[axis]));
    let own = Extent::of(points.iter().map(P::position));
    let gap_to = |node: Node| {
        let other = &tree.extents[node.index];
        let gap = |axis: usize| {
            greatest(greatest(other.low[axis] - own.high[axis], own.low[axis] - other.high[axis]), 0.0)
        };
        (squared_length([gap(0), gap(1), gap(2)], tree.scale), node)
    };
    let mut best = [f64::INFINITY; LEAF];
    let mut worst = f64::INFINITY;
    pending.push((0.0, tree.root()));
    while let Some((gap, node)) = pending.pop() {
        if gap >= worst {
            continue;
        }
        if node.leaves > 1 {
            let [first, second] = node.halves();
            let first = gap_to(first);
            let second = gap_to(second);
            pending.extend(if first.0 < second.0 { [second, first] } else { [first, second] });
            continue;
        }
        let Extent { low, high } = tree.extents[node.index];
        let mut may_gain = false;
        for (lane, &best) in best.iter().enumerate() {
            let gap = |axis: usize| {
                greatest(greatest(low[axis] - lanes[axis][lane], lanes[axis][lane] - high[axis]), 0.0)
            };
            may_gain |= squared_length([gap(0), gap(1), gap(2)], tree.scale) < best;
        }
        if !may_gain {
            continue;
        }
        for point in tree.leaf(node.first_leaf) {
            let [x, y, z] = point.position();
            for (lane, best) in best.iter_mut().enumerate() {
                let offset = [lanes[0][lane] - x, lanes[1][lane] - y, lanes[2][lane] - z];
                *best = least(squared_length(offset, tree.scale), *best);
            }
        }
        worst = best.into_iter().fold(0.0, greatest);
    }
    best
}
