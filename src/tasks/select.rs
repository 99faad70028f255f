//! `select`, and the tests that it shares with `components`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{ArgGroup, Args, ValueHint};

use super::common::advice::Blame;
use super::common::values;
use super::{Change, Session, Task, warn_if_region_was_chosen, warn_if_time_counts};
use crate::inputs::{Selected, Selection};
use crate::ops::{self, Size};
use crate::report::{Condition, Criteria};
use crate::{Field, Sweep, Warning};

#[derive(Args)]
pub(super) struct Tests {
    /// Keep what is at least this large: in voxels, or such as 50mm3, 2ml or 30um2
    #[arg(long, value_name = "SIZE", value_parser = values::parsed::<Size>)]
    min_size: Option<Size>,
    /// Keep what is at most this large
    #[arg(long, value_name = "SIZE", value_parser = values::parsed::<Size>)]
    max_size: Option<Size>,
    /// Keep what does not reach the edge of the grid
    #[arg(long)]
    off_border: bool,
    /// Keep what meets a label of this file
    ///
    /// It is aligned to the input, and takes only the reading options that end in @2. {name} stands for the name of
    /// each input.
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub touching: Option<PathBuf>,
    /// Keep only what has this share of its voxels there, from 0 to 1
    #[arg(long, value_name = "F", requires = "touching", value_parser = values::share)]
    share: Option<f64>,
    /// Keep what passes a test of a measure, such as 'diameter<20'
    ///
    /// The measure is any numeric column of the CSV of `stats --morphometry`, and the test is <, <=, >, >= or =. It
    /// may be given several times.
    #[arg(long = "where", value_name = "TEST", value_parser = values::parsed::<Condition>)]
    conditions: Vec<Condition>,
    /// Then keep only the K largest; on a tie, the earlier
    #[arg(long, value_name = "K", value_parser = values::whole::<usize>)]
    pub largest: Option<usize>,
}

impl Tests {
    pub fn criteria(&self, field: &Selected, session: &dyn Session) -> Result<Criteria> {
        let mut sizes = self.min_size.iter().chain(&self.max_size);
        if !self.conditions.is_empty() || sizes.any(|size| size.has_unit()) {
            warn_if_time_counts(field, session);
        }
        if self.conditions.iter().any(Condition::names_an_axis) {
            super::warn_if_axes_move_up(&field.sweep, field.separate, session);
        }
        if self.off_border {
            warn_if_region_was_chosen(session);
        }
        Ok(Criteria {
            min_size: self.min_size,
            max_size: self.max_size,
            off_border: self.off_border,
            touching: self.touching.as_deref().map(|file| mask_in(file, field, session)).transpose()?,
            share: self.share.unwrap_or(0.0),
            conditions: self.conditions.clone(),
            largest: self.largest,
        })
    }
}

/// The labels of a second file, at the same places as the field's.
fn mask_in(file: &Path, field: &Selected, session: &dyn Session) -> Result<Field> {
    let (mut input, own) = session.open_second(file)?;
    let name = input.name().unwrap_or_default().to_owned();
    let Selection { region, slices, .. } = session.selection();
    let read = || {
        if let Some(grid) = &field.grid {
            input = input.or_in_frame(grid)?;
        }
        ops::foreground(Selection { region, slices, ..own }.read(input, field.grid.as_ref())?.sweep)?.hold()
    };
    read().blame(format_args!("{} and {name}", session.title()))
}

#[derive(Args)]
#[command(override_usage = "vlist select [OPTIONS] <--min-size|--largest|--where|..> [INPUT]...")]
#[command(group(ArgGroup::new("test").required(true).multiple(true)
    .args(["min_size", "max_size", "off_border", "touching", "conditions", "largest"])))]
pub struct Select {
    #[command(flatten)]
    tests: Tests,
}

impl Task for Select {
    fn has_second_input(&self) -> bool {
        self.tests.touching.is_some()
    }
}

impl Change for Select {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        let criteria = self.tests.criteria(&field, session)?;
        let kept = criteria.select(super::warn_of_split_segments(field.sweep, session)?, field.separate)?;
        if kept.values.low == 0 && kept.values.high == 0 {
            session.warn(Warning::NothingKept);
        }
        Ok(kept)
    }
}
