//! `components` and `fill`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::advice::misuse;
use super::common::values::{self, Lattice};
use super::{Change, Format, Session, Task, warn_if_layers_are_shared};
use crate::inputs::Selected;
use crate::ops::{self, ComponentOptions, Connectivity};
use crate::report::Report;
use crate::{SampleType, Sweep};

#[derive(Args)]
pub struct Components {
    /// Which cells join: face, full, or a number of neighbours (4 or 8; 6, 18 or 26) [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    /// How the cells of a picture are arranged [default: square]
    #[arg(long)]
    grid: Option<Lattice>,
    /// Drop regions of fewer cells
    #[arg(long, value_name = "N", value_parser = values::whole::<u64>)]
    min_size: Option<u64>,
    /// Then keep only the K largest; on a tie, the earlier
    #[arg(long, value_name = "K", value_parser = values::whole::<usize>)]
    largest: Option<usize>,
    /// Count the K largest within each label
    #[arg(long, requires = "largest")]
    per_label: bool,
    /// Give the regions their old labels instead of numbers
    #[arg(long)]
    keep_labels: bool,
    /// Also write each region's label, size, bounds and centroid, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    table: Option<PathBuf>,
}

impl Task for Components {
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
        if self.largest.is_some() && !self.per_label {
            warn_if_layers_are_shared(&field, session);
        }
        let options = ComponentOptions {
            connectivity: self.connectivity.unwrap_or_default().within(&field.joined_sides()),
            triangular: self.grid == Some(Lattice::Triangular),
            min_size: self.min_size.unwrap_or(0),
            largest: self.largest,
            per_label: self.per_label,
            separate: field.separate,
        };
        let found = ops::components(field.sweep, &options)?;
        if self.table.is_some() {
            session.keep_table(Report::components(&found, options.separate)?)?;
        }
        if self.keep_labels {
            return Ok(found.labelled());
        }
        let mut numbered = found.numbered();
        // Numbers are no booleans, even if there is only one.
        if let Some(frame) = numbered.frame.as_mut().filter(|frame| frame.sample == Some(SampleType::U1)) {
            frame.sample = Some(SampleType::U8);
        }
        Ok(numbered)
    }
}

#[derive(Args)]
pub struct Fill {
    /// Fill only holes of at most so many cells
    #[arg(long, value_name = "N", value_parser = values::whole::<u64>)]
    max_size: Option<u64>,
}

impl Task for Fill {}

impl Change for Fill {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_layers_are_shared(&field, session);
        Ok(field.separate.map(field.sweep, |section| ops::fill(section, self.max_size))?)
    }
}
