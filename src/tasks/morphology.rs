//! `dilate`, `erode`, `open`, `close`, `smooth`, `centerline` and `skeleton`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::values::{self, choice};
use super::{Change, Session, Task, warn_if_layers_are_shared, warn_if_time_counts};
use crate::Sweep;
use crate::inputs::Selected;
use crate::ops::{self, Length, Metric, Radius, StructuringElement};
use crate::report::Report;

#[derive(Args)]
struct Reach {
    /// In voxels (2), for each axis (3,3,1), or in mm, um, nm or m (2.5mm, or 3,3,0mm)
    ///
    /// A radius of 0 leaves its axis alone. The list may leave out the axes that are separate.
    #[arg(long, value_name = "R", default_value = "1", value_parser = values::parsed::<Radius>)]
    radius: Radius,
    /// The shape of the neighbourhood [default: box, but ball for a radius in the world]
    #[arg(long, value_name = "SHAPE", value_parser = choice(Metric::NAMES))]
    element: Option<Metric>,
}

impl Reach {
    fn element(&self, field: &Selected, session: &dyn Session) -> Result<StructuringElement> {
        let metric = self.element.unwrap_or(self.radius.usual_metric());
        let element = StructuringElement::new(metric, self.radius.clone()).in_sections(field.separate);
        if let Some(warning) = element.warning_on(&field.sweep)? {
            session.warn(warning);
        }
        Ok(element)
    }
}

/// Defines a task whose only options are a radius and an element. Labels either may meet, or are eroded each by itself.
macro_rules! with_reach {
    ($task:ident, $operation:path, labels_meet: $labels_meet:literal) => {
        #[derive(Args)]
        pub struct $task {
            #[command(flatten)]
            reach: Reach,
        }

        impl Task for $task {}

        impl Change for $task {
            fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
                let element = self.reach.element(&field, session)?;
                if $labels_meet {
                    warn_if_layers_are_shared(&field, session);
                } else if let Some(warning) = element.thin_axis_of(&field.sweep)? {
                    session.warn(warning);
                }
                Ok($operation(field.sweep, &element)?)
            }
        }
    };
}

with_reach!(Dilate, ops::dilate, labels_meet: true);
with_reach!(Erode, ops::erode, labels_meet: false);
with_reach!(Open, ops::open, labels_meet: false);
with_reach!(Close, ops::close, labels_meet: true);
with_reach!(Smooth, ops::smooth, labels_meet: true);

#[derive(Args)]
pub struct Centerline {
    /// Remove the side branches that are shorter: in voxels, or such as 4mm
    #[arg(long, value_name = "L", value_parser = values::parsed::<Length>)]
    prune: Option<Length>,
    /// Also write each branch's length, radius and ends, as .json or .csv
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    table: Option<PathBuf>,
}

impl Task for Centerline {}

impl Change for Centerline {
    fn table(&self) -> Option<&Path> {
        self.table.as_deref()
    }

    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_time_counts(&field, session);
        let solid = field.sweep.hold()?;
        let lines =
            field.separate.map(solid.sweep(), |section| ops::centerline(section, self.prune))?.hold()?;
        if self.table.is_some() {
            super::warn_if_axes_move_up(&solid.sweep(), field.separate, session);
            session.keep_table(Report::branches(lines.sweep(), solid.sweep(), field.separate)?)?;
        }
        Ok(lines.sweep())
    }
}

#[derive(Args)]
pub struct Skeleton;

impl Task for Skeleton {}

impl Change for Skeleton {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        warn_if_layers_are_shared(&field, session);
        Ok(field.separate.map(field.sweep, ops::skeleton)?)
    }
}
