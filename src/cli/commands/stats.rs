//! `stats`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use crate::cli::Context;
use crate::cli::failure::Blame;
use crate::cli::files::name_of;
use crate::cli::format::Reports;
use crate::cli::one_input::OneInput;
use crate::cli::output::Output;
use crate::cli::template;
use crate::cli::values;
use crate::ops::{Connectivity, Separate};
use crate::report::{MeasureOptions, Measures, Report};
use crate::score::{self, Intensity};
use crate::{Field, Sweep};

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
        let target = self.output.target(context)?;
        if target.is_template() {
            return self.input.run_in_sections(context, &self.output, |sweep, separate, target| {
                target.write_report(Report::stats(vec![self.measure(
                    sweep,
                    separate,
                    &target.input,
                    context,
                )?]))
            });
        }
        let outcome =
            self.input.map(context, |sweep, separate, path| self.measure(sweep, separate, path, context))?;
        if !outcome.results.is_empty() {
            target.write_report(Report::stats(outcome.results))?;
        }
        outcome.status
    }

    fn measure(
        &self,
        mut sweep: Sweep,
        separate: Separate,
        path: &Path,
        context: &Context,
    ) -> Result<Measures> {
        let mut intensities = None;
        if let Some(image) = &self.intensity {
            let image = template::for_input(image, path);
            let field = sweep.hold()?;
            sweep = field.sweep();
            let both = format!("{} and {}", name_of(&image), name_of(path));
            intensities = Some(self.intensities(&field, separate, &image, context).blame(both)?);
        }
        let options = MeasureOptions {
            separate,
            morphometry: self.morphometry.then(|| self.connectivity.unwrap_or_default()),
        };
        let measures = Measures::of(sweep, &options)?.of_file(path.display().to_string());
        Ok(intensities.into_iter().fold(measures, Measures::with_intensities))
    }

    fn intensities(
        &self,
        field: &Field,
        separate: Separate,
        image: &Path,
        context: &Context,
    ) -> Result<Vec<Intensity>> {
        let input = self.input.reading.open_with(image, &context.plain_options(), context)?;
        let values = self.input.reading.selection(1).read_image(input).blame(name_of(image))?;
        Ok(score::intensities(field, separate, values)?)
    }
}
