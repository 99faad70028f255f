//! One file, with its samples deflated.

use std::io::Write;

use super::{SPACE_AXES_KEY, TITLE, TYPES};
use crate::field::{Affine, Frame, SPACE_AXES, Timing};
use crate::formats::WriteOptions;
use crate::formats::raster::{Canvas, Streams, Style};
use crate::{AxisKind, Error, Result, Sweep};

pub(crate) fn write(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let mut canvas = Canvas::new(sweep)?;
    let frame = canvas.frame.clone();
    let sample = canvas.choose_type(TITLE, &TYPES.map(|(sample, _)| sample), options)?;
    let type_name = TYPES.iter().find(|(known, _)| *known == sample).map_or("", |(_, name)| name);
    let (separate, joined): (Vec<usize>, Vec<usize>) =
        (0..frame.shape().len()).partition(|&axis| frame.kind(axis).is_separate());
    if separate.len() > 1 || joined.is_empty() {
        return Err(Error::Invalid(format!(
            "{TITLE} holds one axis of channels or layers at most, beside other axes"
        )));
    }
    // ITK needs their length before them.
    let mut deflated = Vec::new();
    let canvas = canvas.reordered(&[&separate[..], &joined].concat())?;
    canvas.deflate(&Style::Grey(sample), false, Streams::Zlib, &mut |bytes, _| deflated.write_all(&bytes))?;

    let axes = axes_of(&frame);
    writeln!(out, "ObjectType = Image\nNDims = {}", axes.len())?;
    writeln!(out, "BinaryData = True\nBinaryDataByteOrderMSB = False")?;
    writeln!(out, "CompressedData = True\nCompressedDataSize = {}", deflated.len())?;
    if frame.orientation().is_some()
        || axes[axes.len().min(SPACE_AXES)..].iter().any(|axis| axis.start != 0.0)
    {
        write_numbers(out, "TransformMatrix", axes.iter().flat_map(|axis| axis.direction.iter().copied()))?;
        write_numbers(out, "Offset", axes.iter().map(|axis| axis.start))?;
    }
    if frame.placement.is_some() || axes.iter().any(|axis| axis.step != 1.0) {
        write_numbers(out, "ElementSpacing", axes.iter().map(|axis| axis.step))?;
    }
    write_numbers(out, "DimSize", axes.iter().map(|axis| axis.side.into()))?;
    if frame.space_axes() < frame.shape().len() && axes.len() > joined.len() {
        writeln!(out, "{SPACE_AXES_KEY} = {}", frame.space_axes())?;
    }
    for axis in separate {
        writeln!(out, "ElementNumberOfChannels = {}", frame.shape()[axis])?;
    }
    writeln!(out, "ElementType = {type_name}\nElementDataFile = LOCAL")?;
    Ok(out.write_all(&deflated)?)
}

fn write_numbers(out: &mut dyn Write, key: &str, numbers: impl Iterator<Item = f64>) -> Result<()> {
    let words: Vec<String> = numbers.map(|number| (number + 0.0).to_string()).collect();
    Ok(writeln!(out, "{key} = {}", words.join(" "))?)
}

/// An axis of the file.
struct Axis {
    side: u32,
    step: f64,
    /// The origin's coordinate along this axis of the world.
    start: f64,
    direction: Vec<f64>,
}

/// The axes of space, and then those of time. Space gets all three if time follows, or if the field leaves
/// the plane of its own.
fn axes_of(frame: &Frame) -> Vec<Axis> {
    let matrix = match frame.placement {
        Some(placement) if placement.is_oriented() => Affine::LPS.after(&placement.in_millimetres()),
        Some(placement) => Affine::scaling(placement.in_millimetres().spacing()),
        None => Affine::IDENTITY,
    };
    let own = frame.space_axes();
    let times: Vec<usize> =
        (own..frame.shape().len()).filter(|&axis| frame.kind(axis) == AxisKind::Time).collect();
    let is_flat =
        matrix.0[own..].iter().all(|row| row[..own].iter().chain([&row[3]]).all(|&part| part == 0.0));
    let in_space = if is_flat && times.is_empty() { own } else { SPACE_AXES };
    let count = in_space + times.len();

    let of_space = (0..in_space).map(|axis| {
        let step = matrix.spacing()[axis];
        let part = |world: usize| if world < in_space { matrix.0[world][axis] / step } else { 0.0 };
        let side = if axis < own { frame.shape()[axis] } else { 1 };
        Axis { side, step, start: matrix.0[axis][3], direction: (0..count).map(part).collect() }
    });
    let of_time = times.iter().zip(in_space..).map(|(&axis, place)| {
        let (start, step) =
            frame.roles()[axis].timing.map_or((0.0, 1.0), |Timing { start, step, .. }| (start, step));
        let direction = (0..count).map(|world| f64::from(world == place)).collect();
        Axis { side: frame.shape()[axis], step, start, direction }
    });
    of_space.chain(of_time).collect()
}
