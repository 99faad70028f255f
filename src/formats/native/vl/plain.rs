//! The plain codec: the vertices themselves, grouped by coordinate, with each coordinate as a gap.

use super::bytes::{Cursor, Put};
use super::malformed;
use crate::field::Tier;
use crate::field::tree::{Builder, Node, Tree};
use crate::field::vertices::differences::Differences;
use crate::{Limits, Result};

/// The vertices of some tiers, given the section before them; `None` as soon as they pass `most` bytes.
pub(super) fn encode(before: &Tree, tiers: &[Tier], most: usize, limits: Limits) -> Result<Option<Vec<u8>>> {
    let mut groups = Encoder::new(Vec::new(), tiers.len());
    let mut differences = Differences::new(before.dimensions(), limits);
    let mut before = before;
    for tier in tiers {
        groups.push(tier.start, &differences.vertices_between(before, &tier.section)?);
        before = &tier.section;
        if groups.bytes.len() > most {
            return Ok(None);
        }
    }
    Ok(Some(groups.bytes))
}

pub(super) struct Encoder {
    pub bytes: Vec<u8>,
    last: Option<i32>,
}

impl Encoder {
    /// Goes on from these bytes with so many groups.
    pub fn new(mut bytes: Vec<u8>, groups: usize) -> Self {
        bytes.put_unsigned(groups as u64);
        Self { bytes, last: None }
    }

    pub fn push(&mut self, at: i32, vertices: &Tree) {
        put_coordinate(&mut self.bytes, &mut self.last, at);
        put_node(&mut self.bytes, vertices.root());
    }
}

fn put_node(bytes: &mut Vec<u8>, node: Node<'_>) {
    let mut last = None;
    bytes.put_unsigned(node.len() as u64);
    if node.is_row() {
        for vertex in node.row() {
            put_coordinate(bytes, &mut last, vertex.x);
            bytes.put_signed(vertex.value);
        }
    } else {
        for (at, child) in node.children() {
            put_coordinate(bytes, &mut last, at);
            put_node(bytes, child);
        }
    }
}

/// The first coordinate of a list stands as it is, and each later one as the gap before it.
#[inline]
fn put_coordinate(bytes: &mut Vec<u8>, last: &mut Option<i32>, at: i32) {
    match last.replace(at) {
        Some(last) => bytes.put_unsigned((at.abs_diff(last) - 1).into()),
        None => bytes.put_signed(at.into()),
    }
}

#[inline]
fn coordinate(bytes: &mut Cursor<'_>, last: &mut Option<i32>) -> Result<i32> {
    let at = match *last {
        Some(last) => i128::from(last) + 1 + i128::from(bytes.unsigned()?),
        None => bytes.signed()?.into(),
    };
    Ok(*last.insert(at.try_into().map_err(|_| malformed("a coordinate passes 32 bits"))?))
}

/// Gives the groups of vertices of a block, one at a time.
pub(super) struct Decoder {
    bytes: Vec<u8>,
    read: usize,
    groups_left: u64,
    last: Option<i32>,
    vertices: Builder,
}

impl Decoder {
    pub fn new(bytes: Vec<u8>, section_dimensions: usize, limits: Limits) -> Result<Self> {
        let mut rest = Cursor(&bytes);
        let groups_left = rest.unsigned()?;
        let read = bytes.len() - rest.0.len();
        Ok(Self { bytes, read, groups_left, last: None, vertices: Builder::new(section_dimensions, limits) })
    }

    pub fn next(&mut self) -> Result<Option<(i32, Tree)>> {
        let mut rest = Cursor(&self.bytes[self.read..]);
        if self.groups_left == 0 {
            return if rest.0.is_empty() { Ok(None) } else { Err(malformed("a block has bytes to spare")) };
        }
        self.groups_left -= 1;
        let at = coordinate(&mut rest, &mut self.last)?;
        read_node(&mut rest, self.vertices.tree().dimensions() - 1, &mut self.vertices)?;
        self.read = self.bytes.len() - rest.0.len();
        Ok(Some((at, self.vertices.take()?)))
    }
}

fn read_node(bytes: &mut Cursor<'_>, axis: usize, out: &mut Builder) -> Result<()> {
    let mut last = None;
    for _ in 0..bytes.unsigned()? {
        let at = coordinate(bytes, &mut last)?;
        if axis == 0 {
            out.vertex(at, bytes.signed()?);
        } else {
            read_node(bytes, axis - 1, out)?;
            out.close_group(axis, at)?;
        }
    }
    Ok(())
}
