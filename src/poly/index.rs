//! Finds every extent that touches a given one.
//!
//! A tree of boxes, halved at the median of the widest axis, is built in O(n log n). Where the extents are
//! far apart, a search costs O(log n) and a step for each that it finds.

use super::extent::Extent;

/// A tree in an array: the root of any stretch is its middle, and the two sides are its subtrees.
pub(super) struct Index(Vec<Node>);

struct Node {
    number: usize,
    own: Extent,
    subtree: Extent,
}

impl Index {
    pub fn new(extents: impl Iterator<Item = Extent>, dimensions: usize) -> Self {
        let mut nodes: Vec<Node> =
            extents.enumerate().map(|(number, own)| Node { number, own, subtree: own }).collect();
        arrange(&mut nodes, dimensions);
        Self(nodes)
    }

    /// The numbers of the extents that share a point with this one, rising.
    pub fn touching(&self, extent: &Extent) -> Vec<usize> {
        let mut found = Vec::new();
        search(&self.0, extent, &mut found);
        found.sort_unstable();
        found
    }
}

/// Makes a tree of the nodes, and gives the extent of them all.
fn arrange(nodes: &mut [Node], dimensions: usize) -> Option<Extent> {
    if nodes.len() < 2 {
        return nodes.first().map(|node| node.own);
    }
    let axis = Extent::widest_axis(nodes.iter().map(|node| &node.own), dimensions);
    let (before, root, after) = nodes
        .select_nth_unstable_by(nodes.len() / 2, |a, b| a.own.middle(axis).total_cmp(&b.own.middle(axis)));
    for side in [arrange(before, dimensions), arrange(after, dimensions)].iter().flatten() {
        root.subtree = root.subtree.hull(side);
    }
    Some(root.subtree)
}

fn search(nodes: &[Node], extent: &Extent, found: &mut Vec<usize>) {
    let middle = nodes.len() / 2;
    if let Some(root) = nodes.get(middle).filter(|root| root.subtree.touches(extent)) {
        if root.own.touches(extent) {
            found.push(root.number);
        }
        search(&nodes[..middle], extent, found);
        search(&nodes[middle + 1..], extent, found);
    }
}
