//! `dilate`, `erode`, `open` and `close`.

use crate::ops::{Element, Metric, Radius};
use crate::{Sweep, Unit};
use anyhow::Result;
use clap::Args;

use crate::cli::Context;
use crate::cli::inputs::FieldToField;
use crate::cli::values::{self, Parsed, choice};

const METRICS: [(&str, Metric); 3] =
    [("box", Metric::Box), ("diamond", Metric::Diamond), ("ball", Metric::Ball)];

#[derive(Args)]
pub struct Morphology {
    /// In cells (2), for each axis (3,3,1), or in the world (2.5mm; also m, um and nm)
    ///
    /// A radius of 0 leaves its axis alone. The list may leave out the axes that are separate.
    #[arg(long, value_name = "R", default_value = "1", value_parser = radius)]
    radius: Radius,
    /// The shape of the neighbourhood [default: box, but ball for a radius in the world]
    #[arg(long, value_name = "SHAPE", value_parser = choice(&METRICS))]
    element: Option<Metric>,
    #[command(flatten)]
    files: FieldToField,
}

impl Morphology {
    pub fn run(
        &self,
        context: &Context,
        operation: fn(Sweep, &Element) -> crate::Result<Sweep>,
    ) -> Result<()> {
        let usual = if matches!(self.radius, Radius::World(..)) { Metric::Ball } else { Metric::Box };
        let element = Element::new(self.element.unwrap_or(usual), self.radius.clone());
        self.files.run_in_sections(context, |sweep, separate| {
            operation(sweep, &element.clone().in_sections(separate))
        })
    }
}

fn radius(text: &str) -> Parsed<Radius> {
    let units = [
        ("mm", Unit::Millimetre),
        ("um", Unit::Micrometre),
        ("µm", Unit::Micrometre),
        ("nm", Unit::Nanometre),
        ("m", Unit::Metre),
    ];
    let (symbol, unit) = units.into_iter().find(|(symbol, _)| text.ends_with(symbol)).unzip();
    let radii = values::list(text, |part| values::real(part.trim_end_matches(symbol.unwrap_or(" "))))?;
    Ok(match unit {
        Some(unit) => Radius::World(radii, unit),
        None => Radius::Cells(radii),
    })
}
