//! The distinct coordinates of a block. The codecs see only the cells between them, so that a shape costs the
//! same at any scale.

use super::coder::Coder;
use super::contexts::{Contexts, Number};
use crate::field::tree::{Builder, Change, Node};
use crate::field::{Tier, greatest_common_divisor};
use crate::formats::native::vl::bytes::{from_zigzag, zigzag};
use crate::formats::native::vl::malformed;
use crate::{Limits, Result};

pub(super) struct Grid {
    /// For each axis, rising. A cell reaches from one to the next, and the last has no end.
    pub axes: Vec<Vec<i32>>,
}

/// Finds the place of a coordinate among the distinct ones of its axis.
pub(super) enum Ranks {
    /// By the distance from the first.
    Table(i32, Vec<i32>),
    Search(Vec<i32>),
}

impl Ranks {
    #[inline]
    pub fn of(&self, at: i32) -> i32 {
        match self {
            Self::Table(first, ranks) => ranks[at.abs_diff(*first) as usize],
            Self::Search(all) => all.partition_point(|&other| other < at) as i32,
        }
    }
}

/// The widest span of coordinates that gets a table.
const TABLE_SPAN: u32 = 1 << 20;

fn distinct(coordinates: impl Iterator<Item = i32> + Clone) -> Vec<i32> {
    let (low, high) =
        coordinates.clone().fold((i32::MAX, i32::MIN), |(low, high), at| (low.min(at), high.max(at)));
    if high.abs_diff(low) < TABLE_SPAN {
        let mut seen = vec![false; high.abs_diff(low) as usize + 1];
        coordinates.for_each(|at| seen[at.abs_diff(low) as usize] = true);
        return (low..=high).zip(seen).filter_map(|(at, seen)| seen.then_some(at)).collect();
    }
    let mut all: Vec<i32> = coordinates.collect::<foldhash::HashSet<_>>().into_iter().collect();
    all.sort_unstable();
    all
}

impl Grid {
    pub fn of(tiers: &[Tier]) -> Self {
        let sections = tiers.iter().map(|tier| &tier.section);
        let mut axes =
            vec![distinct(sections.clone().flat_map(|section| section.changes()).map(|change| change.x))];
        for axis in 1..tiers[0].section.dimensions() {
            axes.push(distinct(sections.clone().flat_map(move |section| section.coordinates(axis))));
        }
        axes.push(tiers.iter().map(|tier| tier.start).collect());
        Self { axes }
    }

    pub fn ranks_of_x(&self) -> Ranks {
        match self.axes[0][..] {
            [first, .., last] if last.abs_diff(first) < TABLE_SPAN => {
                let mut ranks = vec![0; last.abs_diff(first) as usize + 1];
                self.axes[0].iter().zip(0..).for_each(|(at, rank)| ranks[at.abs_diff(first) as usize] = rank);
                Ranks::Table(first, ranks)
            }
            _ => Ranks::Search(self.axes[0].clone()),
        }
    }

    pub fn width(&self) -> usize {
        self.axes[0].len()
    }

    pub fn rows(&self) -> u64 {
        self.axes[1..].iter().fold(1, |rows, axis| rows.saturating_mul(axis.len() as u64))
    }

    pub fn check_size(&self, limits: Limits) -> Result<()> {
        limits.cells_of(&self.axes.iter().map(|axis| axis.len().max(1) as u32).collect::<Vec<_>>()).map(drop)
    }

    /// Writes this grid, or reads one of so many axes. Gaps are counted in their greatest common divisor.
    pub fn code<C: Coder>(&mut self, contexts: &mut Contexts<C>, limits: Limits) -> Result<()> {
        for axis in &mut self.axes {
            let count = contexts.number(Number::Plain, axis.len() as u64);
            limits.check_vertices(count.try_into().unwrap_or(usize::MAX))?;
            let gaps = || axis.windows(2).map(|pair| u64::from(pair[1].abs_diff(pair[0])));
            let unit = contexts.number(Number::Plain, gaps().fold(0, greatest_common_divisor)).max(1);
            let mut at = i128::from(from_zigzag(
                contexts.number(Number::Plain, zigzag(axis.first().map_or(0, |&at| at.into()))),
            ));
            let mut coded = Vec::new();
            let mut given = gaps();
            let mut kind = Number::Gap;
            for index in 0..count {
                if index > 0 {
                    let gap = contexts.number(kind, given.next().map_or(0, |gap| gap / unit - 1));
                    kind = if gap == 0 { Number::GapAfterLeast } else { Number::Gap };
                    at = at.saturating_add((i128::from(gap) + 1).saturating_mul(unit.into()));
                }
                coded.push(
                    i32::try_from(at)
                        .ok()
                        .filter(|_| !contexts.coder.is_overrun())
                        .ok_or_else(|| malformed("a block's grid is not valid"))?,
                );
            }
            *axis = coded;
        }
        self.check_size(limits)
    }

    /// Visits each row of cells in scan order.
    pub fn for_each_row(
        &self,
        tiers: &[Tier],
        visit: &mut impl FnMut(&[Change]) -> Result<()>,
    ) -> Result<()> {
        tiers.iter().try_for_each(|tier| self.visit_rows(tier.section.root(), visit))
    }

    fn visit_rows(&self, node: Node<'_>, visit: &mut impl FnMut(&[Change]) -> Result<()>) -> Result<()> {
        if node.is_row() {
            return visit(node.row());
        }
        let mut children = node.children().peekable();
        let mut child = node.empty_child();
        self.axes[node.axis].iter().try_for_each(|&at| {
            child = children.next_if(|next| next.0 == at).map_or(child, |next| next.1);
            self.visit_rows(child, visit)
        })
    }

    /// Makes the tiers from a function that gives the changes of each row in turn.
    pub fn build(
        &self,
        limits: Limits,
        row: &mut impl FnMut(&mut Builder) -> Result<()>,
    ) -> Result<Vec<Tier>> {
        let top = self.axes.len() - 1;
        let mut builder = Builder::new(top, limits);
        let mut held = 0;
        let tier = |&start: &i32| {
            self.build_node(top - 1, &mut builder, row)?;
            held += builder.tree().len() + 1;
            limits.check_vertices(held)?;
            Ok(Tier::new(start, builder.take()?))
        };
        self.axes[top].iter().map(tier).collect()
    }

    fn build_node(
        &self,
        axis: usize,
        out: &mut Builder,
        row: &mut impl FnMut(&mut Builder) -> Result<()>,
    ) -> Result<()> {
        if axis == 0 {
            return row(out);
        }
        self.axes[axis].iter().try_for_each(|&at| {
            self.build_node(axis - 1, out, row)?;
            out.close_stretch(axis, at)
        })
    }
}
