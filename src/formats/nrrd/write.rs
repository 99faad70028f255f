//! One file, gzipped, in the LPS space that 3D Slicer and ITK expect.

use std::io::Write;

use super::TYPES;
use crate::field::{Affine, Frame, Placement};
use crate::formats::WriteOptions;
use crate::formats::raster::Canvas;
use crate::{Error, Result, Sweep, ops};

pub(crate) fn write(mut sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let (dimensions, placement) = (sweep.dimensions(), sweep.frame().and_then(Frame::placement).copied());
    let mut axes: Vec<usize> = (0..dimensions).collect();
    if dimensions == 4
        && sweep.frame().is_some_and(|frame| frame.notes.iter().any(|(key, _)| key.ends_with("_Layer")))
    {
        // 3D Slicer wants the layers of a segmentation on the first axis.
        axes.rotate_right(1);
        sweep = ops::reorder(sweep, &axes)?;
    }
    let mut canvas = Canvas::new(sweep)?;
    let sample = canvas.choose_type("NRRD", &TYPES.map(|(sample, _)| sample), options)?;
    let name = TYPES.iter().find(|(known, _)| *known == sample).map_or("", |(_, names)| names[0]);
    let shape = canvas.frame.shape();
    writeln!(out, "NRRD0004\ntype: {name}\ndimension: {dimensions}\nsizes: {}", joined(shape, " "))?;
    if let Some(placement) = placement {
        write_placement(&placement, &axes, out)?;
    }
    writeln!(out, "endian: little\nencoding: gzip")?;
    for (key, value) in &canvas.frame.notes {
        if key.contains(": ")
            || key.contains(":=")
            || key.starts_with('#')
            || (key.clone() + value).contains('\r')
        {
            return Err(Error::Invalid(format!("NRRD cannot hold the note {key:?}")));
        }
        // 3D Slicer shows only what lies within a segment's extent, and the segment may have grown.
        let whole =
            axes.iter().zip(shape).filter(|&(&axis, _)| axis < 3).map(|(_, side)| format!("0 {}", side - 1));
        let value = if key.starts_with("Segment") && key.ends_with("_Extent") {
            joined(whole, " ")
        } else {
            value.clone()
        };
        let escaped = |text: &str| text.replace('\\', "\\\\").replace('\n', "\\n");
        writeln!(out, "{}:={}", escaped(key), escaped(&value))?;
    }
    writeln!(out)?;
    canvas.write_zipped(&[], sample, false, out)
}

fn joined(items: impl IntoIterator<Item: ToString>, between: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(between)
}

fn write_placement(placement: &Placement, axes: &[usize], out: &mut dyn Write) -> Result<()> {
    let for_axes = |in_space: &dyn Fn(usize) -> String, other: &str| {
        joined(axes.iter().map(|&axis| if axis < 3 { in_space(axis) } else { other.into() }), " ")
    };
    let unit = placement.unit().map(|unit| format!("\"{unit}\""));
    if !placement.is_oriented() {
        writeln!(out, "spacings: {}", for_axes(&|axis| placement.matrix.spacing()[axis].to_string(), "nan"))?;
        return Ok(
            unit.map_or(Ok(()), |unit| writeln!(out, "units: {}", for_axes(&|_| unit.clone(), "\"\"")))?
        );
    }
    let matrix = Affine::scaling([-1.0, -1.0, 1.0]).after(&placement.matrix);
    let vector = |column: usize| format!("({})", joined(matrix.column(column).map(|part| part + 0.0), ","));
    writeln!(out, "space: left-posterior-superior\nspace directions: {}", for_axes(&vector, "none"))?;
    writeln!(out, "kinds: {}\nspace origin: {}", for_axes(&|_| "domain".into(), "list"), vector(3))?;
    Ok(unit.map_or(Ok(()), |unit| writeln!(out, "space units: {unit} {unit} {unit}"))?)
}
