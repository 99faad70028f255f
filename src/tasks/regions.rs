//! `components`, `fill`, `sieve`, `split` and `stitch`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::advice::misuse;
use super::common::values::{self, Lattice};
use super::select::Tests;
use super::{Change, Format, Session, Task, warn_if_layers_are_shared, warn_if_time_counts};
use crate::field::SPACE_AXES;
use crate::inputs::Selected;
use crate::ops::{self, ComponentOptions, Connectivity, Separate, Size};
use crate::report::Report;
use crate::{Axis, AxisName, Frame, Sweep, Warning, score};

#[derive(Args)]
pub struct Components {
    /// Which voxels join: face, full, or a number of neighbours (4 or 8; 6, 18 or 26) [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    /// How the pixels of a picture are arranged [default: square]
    #[arg(long)]
    grid: Option<Lattice>,
    #[command(flatten)]
    tests: Tests,
    /// Count the K largest within each label
    #[arg(long, requires = "largest")]
    per_label: bool,
    /// Give the regions their old labels instead of numbers
    #[arg(long)]
    keep_labels: bool,
    /// Also write each region's label, size, bounds and centroid, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    table: Option<PathBuf>,
    /// For an array that has been transposed: its own axes, the fastest first. The numbers follow those.
    #[arg(skip)]
    pub scan_order: Option<Vec<usize>>,
}

impl Task for Components {
    fn has_second_input(&self) -> bool {
        self.tests.touching.is_some()
    }

    fn check(&self, _: Option<Format>) -> Result<()> {
        let is_other = |given| given != Connectivity::Neighbours(6);
        if self.grid == Some(Lattice::Triangular) && self.connectivity.is_some_and(is_other) {
            misuse!("the triangular grid has 6 neighbours; leave out --connectivity");
        }
        Ok(())
    }
}

impl Change for Components {
    fn table(&self) -> Option<&Path> {
        self.table.as_deref()
    }

    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        if self.tests.largest.is_some() && !self.per_label {
            warn_if_layers_are_shared(&field, session);
        }
        let options = ComponentOptions {
            connectivity: self.connectivity.unwrap_or_default().within(&field.joined_sides()),
            triangular: self.grid == Some(Lattice::Triangular),
            per_label: self.per_label,
            separate: field.separate,
            ..ComponentOptions::default()
        };
        let criteria = self.tests.criteria(&field, session)?;
        let mut found =
            criteria.components(super::warn_of_split_segments(field.sweep, session)?, &options)?;
        if let Some(order) = &self.scan_order {
            found.number_along(order)?;
        }
        if found.is_empty() && !found.had_none() {
            session.warn(Warning::NothingKept);
        }
        if self.table.is_some() {
            session.keep_table(Report::components(&found, options.separate)?)?;
        }
        if self.keep_labels {
            return Ok(found.labelled());
        }
        Ok(numbered(&found))
    }
}

impl Components {
    /// What it gives with no other option, for a small array that has been given a last axis of length 1. As
    /// one section, an array is spared the allocations of each row of a picture.
    pub fn of_section(sweep: Sweep, connectivity: &str) -> crate::Result<Sweep> {
        let dimensions = sweep.dimensions();
        let rank = connectivity.parse::<Connectivity>()?.rank(dimensions - 1)?;
        let connectivity = Connectivity::of_rank(rank, dimensions);
        Ok(numbered(&ops::components(sweep, &ComponentOptions { connectivity, ..Default::default() })?))
    }
}

fn numbered(found: &ops::Components) -> Sweep {
    let mut numbered = found.numbered();
    numbered.frame = numbered.frame.map(Frame::of_numbers);
    numbered
}

#[derive(Args)]
pub struct Fill {
    /// Fill only holes that are at most this large: in voxels, or such as 50mm3
    #[arg(long, value_name = "SIZE", value_parser = values::parsed::<Size>)]
    max_size: Option<Size>,
}

impl Task for Fill {}

impl Change for Fill {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_layers_are_shared(&field, session);
        if self.max_size.is_some_and(Size::has_unit) {
            warn_if_time_counts(&field, session);
        }
        Ok(field.separate.map(field.sweep, |section| {
            let most = self.max_size.map(|size| size.at_most(section.frame())).transpose()?;
            ops::fill(section, most)
        })?)
    }
}

#[derive(Args)]
pub struct Sieve {
    /// Merge the regions that are smaller: in voxels, or such as 50mm3 or 1000m2
    #[arg(long, value_name = "SIZE", value_parser = values::parsed::<Size>)]
    min_size: Size,
}

impl Task for Sieve {}

impl Change for Sieve {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_layers_are_shared(&field, session);
        if self.min_size.has_unit() {
            warn_if_time_counts(&field, session);
        }
        Ok(field.separate.map(field.sweep, |section| {
            let least = self.min_size.at_least(section.frame())?;
            ops::sieve(section, least)
        })?)
    }
}

#[derive(Args)]
pub struct Split {
    /// Cut only where both sides are this much thicker than their neck [default: half the least spacing]
    ///
    /// It is a difference of radii, in the unit of the spacing. More gives fewer parts.
    #[arg(long, value_name = "D", value_parser = values::distance)]
    depth: Option<f64>,
}

impl Task for Split {}

impl Change for Split {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_time_counts(&field, session);
        Ok(ops::watershed(field.sweep, self.depth, field.separate)?)
    }
}

#[derive(Args)]
pub struct Stitch {
    /// The axis of the slices [default: the last that is no channel or layer]
    #[arg(long, value_name = "AXIS", value_parser = values::parsed::<AxisName>)]
    along: Option<AxisName>,
    /// The least IoU of two instances that are joined
    #[arg(long, value_name = "T", default_value = "0.25", value_parser = values::real)]
    iou: f64,
}

impl Task for Stitch {}

impl Change for Stitch {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_layers_are_shared(&field, session);
        let Selected { sweep, separate, .. } = field;
        let outside =
            |apart: Separate| Axis::all(sweep.dimensions()).filter(move |&axis| !apart.contains(axis));
        // Where --each leaves a volume, that is stitched. In a stack of planes it can only name the stack's axis.
        let leaves_a_volume = outside(separate).count() >= SPACE_AXES;
        let last = outside(if leaves_a_volume { separate } else { Separate::of(&sweep) }).last();
        let along = match (self.along, last) {
            (Some(name), _) => name.find(&sweep.kinds())?,
            (None, Some(axis)) => axis,
            (None, None) => misuse!("it has only channels and layers; name an axis with --along"),
        };
        if separate.contains(along) && !Separate::of(&sweep).contains(along) {
            session.warn(Warning::Assumed(format!(
                "it is stitched along {along}, so that axis is not separate"
            )));
        }
        let held = sweep.finite().hold()?;
        if held.labels()?.len() == 1 {
            let sections = separate.with(along);
            let options = ComponentOptions {
                connectivity: Connectivity::Full,
                separate: sections,
                ..ComponentOptions::default()
            };
            if ops::components(held.sweep(), &options)?.len()
                > ops::Components::of_labels(held.sweep(), sections)?.len()
            {
                session.warn(Warning::OneInstance("input"));
            }
        }
        Ok(score::stitch(held.sweep(), along, self.iou, separate)?)
    }
}
