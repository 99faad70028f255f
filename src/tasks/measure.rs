//! `info`, `stats` and `contacts`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::advice::{Blame, Misuse};
use super::common::values;
use super::{Describe, Document, Session, Task, warn_if_layers_are_shared, whole};
use crate::formats::Input;
use crate::inputs::{Selected, Selection};
use crate::ops::Connectivity;
use crate::report::{MeasureOptions, Measures, Report};
use crate::score::{self, Intensity};
use crate::{AxisKind, Error};

#[derive(Args)]
pub struct Info;

impl Task for Info {}

impl Describe for Info {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        Ok(Document::Report(Report::info(&whole(field, session).hold()?)?))
    }
}

#[derive(Args)]
pub struct Stats {
    /// Add the mean, sd, min, max and sum of this image's values in each label
    ///
    /// It must lie on the labels' grid, up to flips and swaps. --slice channel=N chooses one of its channels. {name}
    /// stands for the name of each input.
    #[arg(long, value_name = "IMAGE", value_hint = ValueHint::FilePath)]
    intensity: Option<PathBuf>,
    /// Add each label's form: true surface, solidity, axes, diameter and more
    ///
    /// The columns are diameter, moments, euler, smooth_surface, sphericity, hull, solidity, lengths, direction and
    /// inradius.
    #[arg(long)]
    morphometry: bool,
    /// Which voxels join, for the Euler number: face or full [default: face]
    #[arg(long, value_name = "C", requires = "morphometry", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
}

impl Task for Stats {
    fn read(&self, selection: Selection, input: Input, _: &dyn Session) -> Result<Selected> {
        Ok(if self.intensity.is_some() {
            selection.read_beside_image(input)
        } else {
            selection.read(input, None)
        }?)
    }
}

impl Describe for Stats {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        self.measure(field, session).map(Document::Measures)
    }
}

impl Stats {
    pub(crate) fn measure(&self, mut field: Selected, session: &dyn Session) -> Result<Measures> {
        super::warn_if_axes_move_up(&field.sweep, field.separate, session);
        field.sweep = super::warn_of_split_segments(field.sweep, session)?;
        let mut intensities = None;
        if let Some(image) = &self.intensity {
            let held = field.sweep.hold()?;
            field.sweep = held.sweep();
            intensities = Some(intensities_in(image, &held, &field, session)?);
        }
        let connectivity = self.connectivity.unwrap_or_default().within(&field.joined_sides());
        let options = MeasureOptions {
            separate: field.separate,
            morphometry: self.morphometry.then_some(connectivity),
            empty: session.takes_empty(),
        };
        let measures = Measures::of(field.sweep, &options)?;
        Ok(match intensities {
            Some(intensities) => measures.with_intensities(intensities),
            None => measures,
        })
    }
}

fn intensities_in(
    image: &Path,
    held: &crate::Field,
    field: &Selected,
    session: &dyn Session,
) -> Result<Vec<Intensity>> {
    let input = session.open(image, std::convert::identity)?;
    let name = input.name().unwrap_or_default().to_owned();
    let values = session.selection().read_image_for(input, field.grid.as_ref()).blame(&name)?;
    let has_channels = values.0.kinds().contains(&AxisKind::Channel);
    match score::intensities(held, field.separate, values) {
        Err(Error::Dimensions { needed, found, .. }) if has_channels && needed > found => {
            Err(Misuse("it has channels; choose one, as in --slice=channel=0".into())).blame(&name)
        }
        measured => measured.blame(format_args!("{name} and {}", session.title())),
    }
}

#[derive(Args)]
pub struct Contacts;

impl Task for Contacts {}

impl Describe for Contacts {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        warn_if_layers_are_shared(&field, session);
        Ok(Document::Report(Report::contacts(field.sweep, field.separate)?))
    }
}
