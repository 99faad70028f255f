//! Separate axes: a field is split into its sections along them, an operation runs on each as it is, and the
//! results are stacked again. Sections that are empty cost nothing.

use std::sync::Arc;

use crate::base::order::Order;
use crate::field::tree::{Builder, Node, Tree};
use crate::field::{AxisKind, BEYOND, Tier, ValueRange};
use crate::ops::geometry::axes::stack_at;
use crate::ops::{inverse_order, reorder};
use crate::{Axis, Error, Field, Frame, Limits, Result, Sweep};

/// A set of axes whose sections have nothing to do with each other.
///
/// Channel and layer axes are always separate to [`fill`](crate::ops::fill), [`components`](crate::ops::components),
/// morphology and [`crop`](crate::ops::crop). This type makes any other axis so, and gives the sections to be
/// measured.
///
/// ```
/// use vlist::ops::{self, Separate};
///
/// // Taken row by row, the gap is enclosed.
/// let rows = vlist::Sweep::from_cells(&[3, 1], &[7, 0, 7])?;
/// let filled = Separate::of(&rows).with("y".parse()?).map(rows, |row| ops::fill(row, None))?;
/// assert_eq!(ops::probe(filled, &[[1, 0]])?, [7]);
/// # Ok::<(), vlist::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Separate {
    /// One bit for each axis.
    members: u8,
}

/// A field at one coordinate of each separate axis.
#[derive(Debug)]
#[non_exhaustive]
pub struct Section {
    /// Those coordinates.
    pub at: Vec<i32>,
    /// The field of the other axes, in its place in the world and with the names of its layer.
    pub sweep: Sweep,
}

/// The coordinates of a section, and its tiers.
type Part = (Vec<i32>, Arc<[Tier]>);

impl Separate {
    /// The channel and layer axes of a field.
    pub fn of(sweep: &Sweep) -> Self {
        sweep.frame.as_ref().map_or_else(Self::default, |frame| Self::of_kinds(frame, AxisKind::is_separate))
    }

    /// The layer axis, if there is one.
    pub(crate) fn layers(frame: &Frame) -> Option<Self> {
        Some(Self::of_kinds(frame, |kind| kind == AxisKind::Layer)).filter(|layers| !layers.is_empty())
    }

    /// The layer axis of a field, or no axis.
    pub(crate) fn layers_of(sweep: &Sweep) -> Self {
        sweep.frame.as_ref().and_then(Self::layers).unwrap_or_default()
    }

    /// The same axes of a field of these kinds, as they are named once its layer axis is gone.
    pub(crate) fn without_layers(self, kinds: &[AxisKind]) -> Self {
        let all = || Axis::all(crate::MAX_DIMENSIONS);
        let kept = all().filter(|axis| kinds.get(axis.index()) != Some(&AxisKind::Layer));
        let renamed = kept.zip(all()).filter(|&(old, _)| self.contains(old));
        renamed.fold(Self::default(), |separate, (_, new)| separate.with(new))
    }

    fn of_kinds(frame: &Frame, is_member: impl Fn(AxisKind) -> bool) -> Self {
        Axis::all(frame.shape().len())
            .filter(|axis| is_member(frame.kind(axis.index())))
            .fold(Self::default(), Self::with)
    }

    /// The same, with one more axis.
    pub fn with(self, axis: Axis) -> Self {
        Self { members: self.members | 1 << axis.index() }
    }

    /// The axes of both.
    pub(crate) fn and(self, other: Self) -> Self {
        Self { members: self.members | other.members }
    }

    /// Whether there is no separate axis.
    pub fn is_empty(self) -> bool {
        self.members == 0
    }

    /// Whether this axis is separate.
    pub fn contains(self, axis: Axis) -> bool {
        self.has(axis.index())
    }

    pub(crate) fn has(self, axis: usize) -> bool {
        self.members >> axis & 1 == 1
    }

    /// The separate axes, in order.
    pub fn axes(self) -> impl Iterator<Item = Axis> + Clone {
        Axis::all(crate::MAX_DIMENSIONS).filter(move |&axis| self.contains(axis))
    }

    /// A list with an entry for each of so many axes, from one that has that or leaves the separate ones out.
    pub(crate) fn fill_in<T: Copy>(self, list: &[T], missing: T, dimensions: usize) -> Option<Vec<T>> {
        if list.len() == dimensions {
            return Some(list.to_vec());
        }
        let mut given = list.iter().copied();
        let full = (0..dimensions).map(|axis| if self.has(axis) { Some(missing) } else { given.next() });
        full.collect::<Option<_>>().filter(|_| given.next().is_none())
    }

    /// The number of axes of a section of this field.
    pub fn section_dimensions(self, sweep: &Sweep) -> Result<usize> {
        for axis in self.axes() {
            axis.within(sweep.dimensions())?;
        }
        match sweep.dimensions() - self.axes().count() {
            0 => Err(Error::Invalid("every axis is separate, so a section has none".into())),
            dimensions => Ok(dimensions),
        }
    }

    /// The sections that are not empty, in scan order. With no separate axis, the field itself is the only
    /// one.
    pub fn sections(self, sweep: Sweep) -> Result<Box<dyn Iterator<Item = Result<Section>> + Send>> {
        if self.is_empty() {
            return Ok(Box::new(std::iter::once(Ok(Section { at: Vec::new(), sweep }))));
        }
        let maker = SectionMaker::new(self, &sweep)?;
        let order = self.moved_last(sweep.dimensions());
        let limits = sweep.limits;
        let dimensions = maker.dimensions;
        let mut count = 0;
        let slabs = reorder(sweep.framed(None), &order)?.finite().slabs().map(move |slab| {
            let slab = slab?;
            let parts = parts_of(slab.section.root(), dimensions, limits)?;
            count += parts.len().saturating_mul(length_of(&slab.range)?);
            limits.check_vertices(count)?;
            Ok(slab.range.flat_map(move |at| at_coordinate(parts.clone(), at)))
        });
        let parts = slabs.flat_map(|slab: Result<_>| {
            let (parts, error) = match slab {
                Ok(parts) => (Some(parts), None),
                Err(error) => (None, Some(Err(error))),
            };
            parts.into_iter().flatten().map(Ok).chain(error)
        });
        Ok(Box::new(parts.map(move |part| part.and_then(|(at, tiers)| maker.section(at, tiers)))))
    }

    /// The sections of two fields on one grid, wherever either is not empty.
    pub fn pairs(self, a: Sweep, b: Sweep) -> Result<impl Iterator<Item = Result<[Section; 2]>>> {
        let makers = [SectionMaker::new(self, &a)?, SectionMaker::new(self, &b)?];
        let mut sides = [self.sections(a)?.peekable(), self.sections(b)?.peekable()];
        Ok(std::iter::from_fn(move || {
            // An error has no place, and so comes first.
            let place = |section: &Result<Section>| {
                section.as_ref().ok().map(|section| section.at.iter().rev().copied().collect::<Vec<i32>>())
            };
            let first = sides.iter_mut().filter_map(|side| side.peek().map(place)).min()?;
            let at: Vec<i32> = first.iter().flatten().rev().copied().collect();
            let [a, b] = [0, 1].map(|side| sides[side].next_if(|section| place(section) == first));
            let or_empty = |side: usize, found: Option<Section>| {
                found.map_or_else(|| makers[side].section(at.clone(), Arc::new([])), Ok)
            };
            let pair = || {
                let a = a.transpose()?;
                let b = b.transpose()?;
                Ok([or_empty(0, a)?, or_empty(1, b)?])
            };
            Some(pair())
        }))
    }

    /// The field that has in each section what `operation` makes of that section. The operation must keep the
    /// grid, and make nothing of an empty field.
    pub fn map(self, sweep: Sweep, mut operation: impl FnMut(Sweep) -> Result<Sweep>) -> Result<Sweep> {
        if self.is_empty() { operation(sweep) } else { self.map_sections(sweep, &mut operation) }
    }

    fn map_sections(self, sweep: Sweep, operation: &mut dyn FnMut(Sweep) -> Result<Sweep>) -> Result<Sweep> {
        // An empty section shows bad arguments, and what becomes of the labels' meanings, even if there is no
        // other.
        let mut probe = self.empty_section(&sweep)?;
        probe.frame.iter_mut().for_each(|frame| frame.relabelled = false);
        let mut frame = sweep.frame.clone();
        if operation(probe)?.frame.is_some_and(|result| result.relabelled) {
            frame = frame.map(Frame::relabelled);
        }
        let dimensions = sweep.dimensions();
        let limits = sweep.limits;
        let mut results = Vec::new();
        for section in self.sections(sweep)? {
            let Section { at, sweep } = section?;
            results.push((at, operation(sweep)?.framed(None).hold()?));
        }
        Ok(self.stack(&results, dimensions, limits)?.framed(frame))
    }

    /// What `work` makes of each section that is not empty. If there is none, an empty one with no
    /// coordinates stands for them.
    pub fn each_or_empty<T>(
        self,
        sweep: Sweep,
        mut work: impl FnMut(Section) -> Result<T>,
    ) -> Result<Vec<T>> {
        let empty = Section { at: Vec::new(), sweep: self.empty_section(&sweep)? };
        let mut results = self.sections(sweep)?.map(|section| work(section?)).collect::<Result<Vec<T>>>()?;
        if results.is_empty() {
            results.push(work(empty)?);
        }
        Ok(results)
    }

    /// A section with no cells.
    pub(crate) fn empty_section(self, sweep: &Sweep) -> Result<Sweep> {
        Ok(SectionMaker::new(self, sweep)?.section(vec![0; self.axes().count()], Arc::new([]))?.sweep)
    }

    /// The reverse of [`Self::sections`], for a field of so many dimensions. It has no frame.
    pub(crate) fn stack(
        self,
        sections: &[(Vec<i32>, Field)],
        dimensions: usize,
        limits: Limits,
    ) -> Result<Sweep> {
        let back = inverse_order(&self.moved_last(dimensions));
        reorder(stack_last(sections, self.axes().count(), dimensions, limits)?, &back)
    }

    /// The order of the axes in which the separate ones come last.
    fn moved_last(self, dimensions: usize) -> Vec<usize> {
        let mut order: Vec<usize> = (0..dimensions).collect();
        order.order_by_key(|&axis| self.has(axis));
        order
    }
}

/// Stacks sections along the last `count` axes of a field.
fn stack_last(
    sections: &[(Vec<i32>, Field)],
    count: usize,
    dimensions: usize,
    limits: Limits,
) -> Result<Sweep> {
    let Some(last) = count.checked_sub(1) else {
        return Ok(sections
            .first()
            .map_or_else(|| Sweep::empty(dimensions, limits), |(_, field)| field.sweep()));
    };
    let groups = sections.chunk_by(|a, b| a.0[last] == b.0[last]);
    let inner = groups.map(|group| Ok((group[0].0[last], stack_last(group, last, dimensions - 1, limits)?)));
    Ok(stack_at(dimensions - 1, limits, inner)?.sweep())
}

fn length_of(range: &std::ops::Range<i64>) -> Result<usize> {
    if range.end == BEYOND { Err(Error::Unbounded) } else { Ok((range.end - range.start) as usize) }
}

fn at_coordinate(parts: Vec<Part>, at: i64) -> impl Iterator<Item = Part> {
    parts.into_iter().map(move |(inner, tiers)| ([&inner[..], &[at as i32]].concat(), tiers))
}

/// The fields of so many dimensions within a node, each with its coordinates on the node's further axes.
fn parts_of(node: Node<'_>, dimensions: usize, limits: Limits) -> Result<Vec<Part>> {
    let copy = |node: Node<'_>| Builder::build(node.axis + 1, limits, |out| out.copy(node));
    if node.axis >= dimensions {
        let mut parts = Vec::new();
        for (range, child) in node.stretches() {
            let inner = parts_of(child, dimensions, limits)?;
            limits.check_vertices(parts.len() + inner.len().saturating_mul(length_of(&range)?))?;
            parts.extend(range.flat_map(|at| at_coordinate(inner.clone(), at)));
        }
        return Ok(parts);
    }
    let tiers = match node.is_row() {
        true => [Tier::new(0, copy(node)?), Tier::new(1, Tree::empty(1))].into(),
        false => node.children().map(|(at, child)| Ok(Tier::new(at, copy(child)?))).collect::<Result<_>>()?,
    };
    Ok(vec![(Vec::new(), tiers)])
}

/// What all sections of a field share.
struct SectionMaker {
    axes: Vec<usize>,
    dimensions: usize,
    frame: Option<Frame>,
    limits: Limits,
    values: ValueRange,
}

impl SectionMaker {
    fn new(separate: Separate, whole: &Sweep) -> Result<Self> {
        Ok(Self {
            axes: separate.axes().map(Axis::index).collect(),
            dimensions: separate.section_dimensions(whole)?,
            frame: whole.frame.clone(),
            limits: whole.limits,
            values: whole.values.loosened(),
        })
    }

    fn section(&self, at: Vec<i32>, tiers: Arc<[Tier]>) -> Result<Section> {
        // From the last axis down, so that the others keep their places.
        let cut = |frame: Frame| {
            self.axes.iter().zip(&at).try_rfold(frame, |frame, (&axis, &at)| frame.section(axis, at))
        };
        let frame = self.frame.clone().map(cut).transpose()?;
        let tiers = (0..tiers.len()).map(move |index| Ok(tiers[index].clone()));
        Ok(Section {
            at,
            sweep: Sweep::new(self.dimensions, self.limits, tiers).framed(frame).valued(self.values),
        })
    }
}

/// An empty field on the same grid, with no layers.
pub(crate) fn without_cells(sweep: &Sweep) -> Result<Sweep> {
    Separate::layers_of(sweep).empty_section(sweep)
}
