//! From a field to its segments on the slices of a scan.

use std::sync::Arc;

use super::scan::Scan;
use crate::base::order::Order;
use crate::base::text;
use crate::field::tree::Tree;
use crate::field::{SPACE_AXES, Slab};
use crate::formats::objects::dicom::geometry::SLACK;
use crate::formats::objects::dicom::slices::Slices;
use crate::ops::{self, Segment};
use crate::{Axis, AxisKind, Error, Field, LabelEntry, Result, Sweep, Warning};

/// The standard allows so many characters, which some programs count as bytes.
const LONGEST_NAME: usize = 64;

/// A segment as DICOM has it.
pub(super) struct Region {
    pub number: i64,
    pub name: String,
    pub colour: [u8; 3],
    pub cells: Field,
}

pub(super) struct Regions {
    /// By rising number, with those that have a name and no cell.
    pub list: Vec<Region>,
    /// All in one field, unless they lie on layers.
    pub flat: Option<Field>,
    pub warnings: Vec<Warning>,
}

impl Scan {
    /// The same labels on the scan's grid, without the cells beyond it.
    pub fn clip(&self, sweep: Sweep) -> Result<Sweep> {
        ops::clip(self.aligned(sweep)?)
    }

    /// The field with the scan's three axes, and perhaps one of layers.
    fn aligned(&self, mut sweep: Sweep) -> Result<Sweep> {
        if sweep.frame().is_none() {
            let grid = self.grid.lent(0)?;
            let own = sweep.frame.clone().map(|own| own.with_space_of(&grid)).transpose()?;
            sweep = sweep.with_frame(own.filter(|own| own.shape().len() > SPACE_AXES).unwrap_or(grid))?;
        }
        for (axis, kind) in
            Axis::all(sweep.dimensions()).zip(sweep.kinds()).collect::<Vec<_>>().into_iter().rev()
        {
            let side = sweep.frame().ok_or(Error::NoFrame)?.shape()[axis.index()];
            sweep = match kind {
                AxisKind::Space | AxisKind::Layer => sweep,
                _ if side == 1 => ops::slice(sweep, axis, 0)?,
                _ => {
                    return Err(Error::Dimensions {
                        work: "DICOM",
                        needed: SPACE_AXES,
                        found: sweep.dimensions(),
                    });
                }
            };
        }
        while sweep.frame().ok_or(Error::NoFrame)?.space_axes() < SPACE_AXES {
            sweep = ops::thicken(sweep)?;
        }
        let target = sweep.frame().ok_or(Error::NoFrame)?.with_space_of(&self.grid)?;
        match ops::align(sweep, &target) {
            Ok((aligned, _)) => Ok(aligned),
            Err(Error::GridMismatch { first, second, aspect, .. }) => Err(Error::OffScan(format!(
                "its grid differs from the scan's in {aspect}: {second} against {first}"
            ))),
            Err(error) => Err(error),
        }
    }

    pub(super) fn regions(&self, sweep: Sweep) -> Result<Regions> {
        let mut warnings = Vec::new();
        if sweep.frame().is_some_and(|frame| frame.orientation().is_none()) {
            let text = "the labels do not say where they lie, so they are laid on the scan by index; look at the result";
            warnings.push(Warning::Assumed(text.into()));
        }
        let field = self.aligned(sweep)?.finite().hold()?;
        let frame = field.frame().ok_or(Error::NoFrame)?;
        if let Some(bounds) = field.bounds()? {
            let scan = self.grid.bounds();
            if (0..SPACE_AXES).any(|axis| scan.check_holds(axis, &bounds.range(axis)).is_err()) {
                return Err(Error::OutsideFrame("some labels lie beyond the scan".into()));
            }
        }
        let empty = ops::empty_segments(&field)?;
        let names: Vec<String> =
            empty.iter().map(|segment| format!("{:?}", segment.entry.name_or_number())).collect();
        warnings.extend(text::listed(&names).map(Warning::EmptyRegions));
        let mut segments = [ops::segments(field.sweep())?, empty].concat();
        segments.order_by_key(|segment| segment.number);
        if segments.is_empty() {
            return Err(Error::Invalid("there is no label, and DICOM needs at least one".into()));
        }
        let mut changed = Vec::new();
        let region = |Segment { entry, field, number, .. }| {
            let given = entry.name.unwrap_or_default();
            let name = safe_name(&given).unwrap_or_else(|| LabelEntry::new(number).name_or_number());
            if !given.is_empty() && name != given.trim() {
                changed.push(format!("{name:?}"));
            }
            let colour = entry.colour.unwrap_or_else(|| frame.colours.shown(number));
            Region { number, name, colour, cells: field }
        };
        let list = segments.into_iter().map(region).collect();
        warnings.extend(text::listed(&changed).map(|names| {
            Warning::Assumed(format!(
                "DICOM's names have at most {LONGEST_NAME} bytes and no backslash, so some became {names}"
            ))
        }));
        Ok(Regions { list, flat: (!field.sweep().has_layers()).then_some(field), warnings })
    }

    /// The sections of a field on the scan's grid that have cells, each with the numbers of its real slices.
    pub(super) fn sections_of(&self, field: &Field) -> Result<Vec<(Vec<usize>, Arc<Tree>)>> {
        let slices = Slices::along(2, &self.grid);
        let mut sections = Vec::new();
        for slab in field.sweep().slabs() {
            let Slab { range, section } = slab?;
            let mut numbers = Vec::new();
            for z in range.clone().map(|z| z as i32) {
                let number = slices.standing_for(z);
                let is_real = (slices.nearest(z.into()).1 - f64::from(z)).abs() <= SLACK;
                // Reading gives a real slice's labels to all that stand for it, so then nothing is lost.
                let alike = slices.filled_by(number);
                if !(is_real || range.start <= alike.start.into() && i64::from(alike.end) <= range.end) {
                    return Err(Error::Unsupported(format!(
                        "the scan's slices are uneven, and it has none at z={z}, where the labels are not those of the nearest; DICOM has no place for them, but NIfTI has"
                    )));
                }
                numbers.push(number as usize);
            }
            numbers.dedup();
            sections.push((numbers, section));
        }
        Ok(sections)
    }
}

/// A backslash would part two values.
fn safe_name(name: &str) -> Option<String> {
    let name = name.replace('\\', "/").replace(char::is_control, " ");
    let name = name.trim_start();
    Some(name[..name.floor_char_boundary(LONGEST_NAME)].trim_end().to_owned()).filter(|name| !name.is_empty())
}
