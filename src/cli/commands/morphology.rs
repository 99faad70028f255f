//! `dilate`, `erode`, `open` and `close`.

use anyhow::Result;
use clap::Args;

use crate::Sweep;
use crate::cli::Context;
use crate::cli::input::files::name_of;
use crate::cli::input::one_input::{FieldToField, warn_if_layers_are_shared};
use crate::cli::output::target::Target;
use crate::cli::process::failure;
use crate::cli::values::{self, choice};
use crate::ops::{Metric, Radius, Separate, StructuringElement};

#[derive(Args)]
pub struct Morphology {
    /// In cells (2), for each axis (3,3,1), or in the world (2.5mm; also m, um and nm)
    ///
    /// A radius of 0 leaves its axis alone. The list may leave out the axes that are separate.
    #[arg(long, value_name = "R", default_value = "1", value_parser = values::parsed::<Radius>)]
    radius: Radius,
    /// The shape of the neighbourhood [default: box, but ball for a radius in the world]
    #[arg(long, value_name = "SHAPE", value_parser = choice(Metric::NAMES))]
    element: Option<Metric>,
    #[command(flatten)]
    files: FieldToField,
}

type Operation = fn(Sweep, &StructuringElement) -> crate::Result<Sweep>;

impl Morphology {
    /// For an operation that takes each label by itself.
    pub fn run(&self, context: &Context, operation: Operation) -> Result<()> {
        self.files.run_for_targets(context, |sweep, separate, target| {
            self.apply(operation, sweep, separate, target)
        })
    }

    /// For one in which a label grows, and so may meet another.
    pub fn run_among_labels(&self, context: &Context, operation: Operation) -> Result<()> {
        self.files.run_for_targets(context, |sweep, separate, target| {
            warn_if_layers_are_shared(&sweep, target);
            self.apply(operation, sweep, separate, target)
        })
    }

    fn apply(
        &self,
        operation: Operation,
        sweep: Sweep,
        separate: Separate,
        target: &Target<'_>,
    ) -> Result<Sweep> {
        let metric = self.element.unwrap_or(self.radius.usual_metric());
        let element = StructuringElement::new(metric, self.radius.clone()).in_sections(separate);
        if let Some(warning) = element.warning_on(&sweep)? {
            failure::warn(&name_of(&target.input), &warning, &target.context.console);
        }
        Ok(operation(sweep, &element)?)
    }
}
