//! One-to-one pairing on a sparse graph: the most pairs, and among those the greatest weight.
//!
//! It is the Hungarian method by shortest augmenting paths (Jonker and Volgenant). A search visits only what
//! its row can reach, so a million rows that hardly compete cost a million short searches.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// A row, a column, and a weight from 0 to 1.
pub(super) type Edge = (usize, usize, f64);

/// The indices of the chosen edges, rising. The edges must be sorted by row.
pub(super) fn best_pairs(edges: &[Edge], rows: usize, columns: usize) -> Vec<usize> {
    let mut solver = Solver {
        edges,
        columns,
        // Leaving one more row unpaired must cost more than any choice of weights can gain.
        unpaired_cost: edges.len() as f64 + 1.0,
        prices: vec![0.0; columns + rows],
        holders: vec![None; columns + rows],
        held: vec![None; rows],
    };
    edges.chunk_by(|a, b| a.0 == b.0).for_each(|own| solver.add_row(own[0].0));
    solver.held.into_iter().filter_map(|choice| choice?.edge).collect()
}

/// A column for a row. After the real columns, each row has one of its own, which stands for no pair and has
/// no edge.
#[derive(Clone, Copy)]
struct Choice {
    row: usize,
    column: usize,
    cost: f64,
    edge: Option<usize>,
}

struct Solver<'a> {
    edges: &'a [Edge],
    columns: usize,
    unpaired_cost: f64,
    /// With these added to the costs, each row holds its cheapest column.
    prices: Vec<f64>,
    holders: Vec<Option<usize>>,
    held: Vec<Option<Choice>>,
}

impl Solver<'_> {
    fn choices(&self, row: usize) -> impl Iterator<Item = Choice> {
        let first = self.edges.partition_point(|edge| edge.0 < row);
        let own = (first..).zip(&self.edges[first..]).take_while(move |(_, edge)| edge.0 == row);
        own.map(move |(index, &(_, column, weight))| Choice {
            row,
            column,
            cost: 1.0 - weight,
            edge: Some(index),
        })
        .chain([Choice { row, column: self.columns + row, cost: self.unpaired_cost, edge: None }])
    }

    /// Dijkstra's search from a new row to the nearest free column, along which each row then moves on by
    /// one.
    fn add_row(&mut self, mut row: usize) {
        let mut offers: Vec<Choice> = Vec::new();
        // Numbers that are not negative rise with their bits.
        let mut queue = BinaryHeap::new();
        let mut settled = foldhash::HashMap::<usize, (f64, Choice)>::default();
        let mut base = 0.0;
        let (mut free, length) = loop {
            for choice in self.choices(row) {
                let distance = f64::max(base + choice.cost + self.prices[choice.column], 0.0);
                queue.push(Reverse((distance.to_bits(), offers.len())));
                offers.push(choice);
            }
            let nearest = std::iter::from_fn(|| queue.pop())
                .find(|Reverse((_, offer))| !settled.contains_key(&offers[*offer].column));
            let Reverse((bits, offer)) = nearest.expect("the new row's own column is free");
            let distance = f64::from_bits(bits);
            let column = offers[offer].column;
            settled.insert(column, (distance, offers[offer]));
            let Some(holder) = self.holders[column] else { break (Some(column), distance) };
            row = holder;
            base = distance - self.held[row].map_or(0.0, |held| held.cost) - self.prices[column];
        };
        for (&column, (distance, _)) in &settled {
            self.prices[column] += length - distance;
        }
        while let Some(column) = free {
            let choice = settled[&column].1;
            self.holders[column] = Some(choice.row);
            free = self.held[choice.row].replace(choice).map(|old| old.column);
        }
    }
}
