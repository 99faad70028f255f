//! `stats`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use crate::cli::input::files::name_of;
use crate::cli::input::one_input::OneInput;
use crate::cli::output::format::Reports;
use crate::cli::output::target::Target;
use crate::cli::output::{Output, template};
use crate::cli::process::failure::{self, Blame};
use crate::cli::{Context, values};
use crate::formats::ReadOptions;
use crate::inputs::Selected;
use crate::ops::{Connectivity, Separate};
use crate::report::{MeasureOptions, Measures, Report};
use crate::score::{self, Intensity};
use crate::{Field, Frame, Sweep};

#[derive(Args)]
pub struct Stats {
    /// Add the mean, sd, min, max and sum of this image's values in each label
    ///
    /// It must lie on the labels' grid, up to flips and swaps. {name} stands for the name of each input.
    #[arg(long, value_name = "IMAGE", value_hint = ValueHint::FilePath)]
    intensity: Option<PathBuf>,
    /// Add each label's diameter, second moments and Euler number
    #[arg(long)]
    morphometry: bool,
    /// Which cells join, for the Euler number: face or full [default: face]
    #[arg(long, value_name = "C", requires = "morphometry", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Reports>,
}

impl Stats {
    pub fn run(&self, context: &Context) -> Result<()> {
        let target = self.output.target_of_rows(context)?;
        let sources = self.input.sources(context)?;
        if target.is_template() {
            let write_parts = |field: Selected, target: &Target<'_>| {
                let grid = field.grid.clone();
                target.for_each_part(field, |part, target| {
                    let measures =
                        self.measure(part.sweep, part.separate, grid.as_ref(), &target.input, context)?;
                    target.write_report(Report::stats(vec![measures]))
                })
            };
            return self.input.for_each(&sources, &target, context, |job| job.read(write_parts));
        }
        let outcome = self.input.map(&sources, &target, context, |job| {
            job.read(|field, target| {
                self.measure(field.sweep, field.separate, field.grid.as_ref(), &target.input, context)
            })
        });
        if !outcome.results.is_empty() {
            target.write_report(Report::stats(outcome.results))?;
        }
        outcome.status
    }

    fn measure(
        &self,
        mut sweep: Sweep,
        separate: Separate,
        grid: Option<&Frame>,
        path: &Path,
        context: &Context,
    ) -> Result<Measures> {
        let mut intensities = None;
        if let Some(image) = &self.intensity {
            let image = template::for_input(image, path);
            let field = sweep.hold()?;
            sweep = field.sweep();
            let both = format!("{} and {}", name_of(&image), name_of(path));
            intensities = Some(self.intensities(&field, separate, grid, &image, context).blame(both)?);
        }
        let options = MeasureOptions {
            separate,
            morphometry: self.morphometry.then(|| self.connectivity.unwrap_or_default()),
            empty: self.output.empty,
        };
        let measures = Measures::of(sweep, &options)?.of_file(path.display().to_string());
        Ok(intensities.into_iter().fold(measures, Measures::with_intensities))
    }

    fn intensities(
        &self,
        field: &Field,
        separate: Separate,
        grid: Option<&Frame>,
        image: &Path,
        context: &Context,
    ) -> Result<Vec<Intensity>> {
        context.claims.reserve(image);
        let observer = Some(failure::listener(name_of(image), false, &context.console));
        let input = self.input.reading.open_with(
            image,
            &ReadOptions { observer, ..context.plain_options() },
            context,
        )?;
        let values = self.input.reading.selection(1).read_image_for(input, grid).blame(name_of(image))?;
        Ok(score::intensities(field, separate, values)?)
    }
}
