//! The keywords that every function takes.

use pyo3::prelude::*;
use vlist::Limits;
use vlist::inputs::Selection;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct GivenLimits {
    threads: Option<usize>,
    max_cells: Option<u64>,
    max_vertices: Option<u64>,
}

impl GivenLimits {
    pub fn over(&self, mut limits: Limits) -> Limits {
        limits.threads = self.threads.unwrap_or(limits.threads);
        limits.max_cells = self.max_cells.unwrap_or(limits.max_cells);
        limits.max_vertices = self.max_vertices.unwrap_or(limits.max_vertices);
        limits
    }
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Choice {
    clip: bool,
    region: Option<Vec<(i64, i64)>>,
    slices: Vec<(String, i32)>,
    each: Vec<String>,
    label: Option<String>,
    without: Option<String>,
    binary: bool,
    invert: bool,
}

impl Choice {
    pub fn selection(&self) -> vlist::Result<Selection> {
        let mut selection = Selection::default();
        selection.clip = self.clip;
        selection.region =
            self.region.as_ref().map(|ranges| ranges.iter().map(|&(start, end)| start..end).collect());
        selection.slices =
            self.slices.iter().map(|(axis, at)| Ok((axis.parse()?, *at))).collect::<vlist::Result<_>>()?;
        selection.each = self.each.iter().map(|axis| axis.parse()).collect::<vlist::Result<_>>()?;
        selection.labels = self.label.as_deref().map(str::parse).transpose()?;
        selection.without = self.without.as_deref().map(str::parse).transpose()?;
        selection.binary = self.binary;
        selection.invert = self.invert;
        Ok(selection)
    }
}
