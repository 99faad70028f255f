//! `transform`, `crop` and `resample`.

use std::path::PathBuf;

use anyhow::Result;
use clap::{ArgGroup, Args, ValueHint};

use super::common::values::{self, List};
use super::{Change, Session, Task, whole};
use crate::inputs::Selected;
use crate::ops::Interpolation;
use crate::{Axis, AxisName, Frame, Sweep, Warning, ops};

const OTHERS: [&str; 6] = ["translate", "flip", "matrix", "scale", "permute", "orient"];

#[derive(Args)]
#[command(override_usage = "vlist transform [OPTIONS] <--translate|--flip|--rotate|..> [INPUT]...")]
#[command(group(ArgGroup::new("map").required(true).args(OTHERS).arg("rotate")))]
pub struct Transform {
    /// Shift the content by whole voxels
    #[arg(long, value_name = "DX,DY,..", value_parser = values::wholes::<i64>)]
    translate: Option<List<i64>>,
    /// Mirror the content within the grid
    #[arg(long, value_name = "AXIS", value_parser = values::parsed::<AxisName>)]
    flip: Option<AxisName>,
    /// Turn the content about the grid's centre; a positive angle takes x toward y
    #[arg(long, value_name = "DEGREES", value_parser = values::real)]
    rotate: Option<f64>,
    /// Turn about this axis: x takes y toward z, and y takes z toward x [default: z]
    #[arg(long, value_name = "AXIS", conflicts_with_all = OTHERS, value_parser = values::parsed::<Axis>)]
    about: Option<Axis>,
    /// Map the content by n rows of n+1 numbers, from old coordinates to new
    #[arg(long, value_name = "A,B,..", value_parser = values::reals)]
    matrix: Option<List<f64>>,
    /// Make the grid so many times finer
    #[arg(long, value_name = "S[,S..]", value_parser = |text: &str| values::list(text, values::positive::<u32>))]
    scale: Option<List<u32>>,
    /// List the grid's old axes in their new order, such as y,x,z
    #[arg(long, value_name = "AXES", value_parser = |text: &str| values::list(text, values::parsed::<AxisName>))]
    permute: Option<List<AxisName>>,
    /// Swap and reverse the grid's axes until they point this way, such as RAS
    #[arg(long, value_name = "CODE")]
    orient: Option<String>,
}

impl Task for Transform {}

impl Change for Transform {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        if let Some(factors) = &self.scale {
            return Ok(field.separate.scale(field.sweep, factors)?);
        }
        let is_placed = |sweep: &Sweep| sweep.frame().and_then(Frame::placement).is_some();
        let was_placed = is_placed(&field.sweep);
        let moved = self.apply(whole(field, session))?;
        if was_placed && !is_placed(&moved) {
            let text = "the space axes no longer come first, so its spacing and position are not kept";
            session.warn(Warning::Assumed(text.into()));
        }
        Ok(moved)
    }
}

impl Transform {
    fn apply(&self, sweep: Sweep) -> crate::Result<Sweep> {
        let find = |name: &AxisName| name.find(&sweep.kinds());
        match self {
            Self { translate: Some(offsets), .. } => ops::translate(sweep, offsets),
            Self { flip: Some(name), .. } => find(name).and_then(|axis| ops::flip(sweep, axis)),
            Self { rotate: Some(degrees), .. } => ops::rotate(sweep, *degrees, self.about),
            Self { matrix: Some(matrix), .. } => ops::transform(sweep, matrix),
            Self { permute: Some(names), .. } => {
                let order = names.iter().map(find).collect::<crate::Result<Vec<_>>>()?;
                ops::permute(sweep, &order)
            }
            Self { orient: Some(code), .. } => ops::orient(sweep, code),
            _ => unreachable!("clap requires one of them"),
        }
    }
}

#[derive(Args)]
pub struct Crop {
    /// Leave so many voxels around the content
    #[arg(long, value_name = "N", default_value = "0", value_parser = values::whole::<u32>)]
    margin: u32,
}

impl Task for Crop {}

impl Change for Crop {
    fn run(&self, field: Selected, _: &dyn Session) -> Result<Sweep> {
        Ok(field.separate.crop(field.sweep, self.margin)?)
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("grid").required(true).args(["onto", "spacing"])))]
pub struct Resample {
    /// Take the grid of this file, of which only the header is read
    ///
    /// It may be a folder of DICOM slices. {name} stands for the name of each input.
    #[arg(long, value_name = "FILE", value_hint = ValueHint::AnyPath)]
    onto: Option<PathBuf>,
    /// Take this spacing, or one for each axis, from the same first corner
    #[arg(long, value_name = "S,..", value_parser = values::reals)]
    spacing: Option<List<f64>>,
    /// How a new voxel gets its label [default: nearest]
    ///
    /// `linear` gives a finer grid smooth boundaries, and `mode` gives a coarser one the commonest label. None blends
    /// labels.
    #[arg(long, value_parser = values::choice(Interpolation::NAMES))]
    method: Option<Interpolation>,
}

impl Task for Resample {}

impl Change for Resample {
    fn leaves_grid(&self) -> bool {
        true
    }

    fn run(&self, field: Selected, session: &dyn Session) -> Result<Sweep> {
        let sweep = whole(field, session);
        let method = self.method.unwrap_or_default();
        let resampled = match &self.onto {
            Some(onto) => method.onto(sweep, &session.grid(onto)?)?,
            None => method.to_spacing(sweep, self.spacing.as_deref().unwrap_or_default())?,
        };
        if resampled.is_cut_off {
            session.warn(Warning::CutOff);
        }
        Ok(resampled.sweep)
    }
}
