//! From a frame to a header that tells the truth about the field.

use std::io::Write;

use nifti::Intent;

use super::header::*;
use super::{TYPES, axes};
use crate::field::vectors::{dot, unit};
use crate::field::{Affine, Frame, SampleType};
use crate::formats::WriteOptions;
use crate::formats::raster::Canvas;
use crate::{Result, Sweep};

pub(crate) fn write_plain(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    write(sweep, false, out, options)
}

pub(crate) fn write_gzipped(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    write(sweep, true, out, options)
}

fn write(sweep: Sweep, zipped: bool, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let mut canvas = Canvas::new(sweep)?;
    let sample = canvas.choose_type("NIfTI", &TYPES.map(|(sample, _)| sample), options)?;
    let header = header_for(&canvas.frame, sample)?;
    let order = axes::stored_order(&canvas.frame);
    let canvas = canvas.reordered(&order)?;
    if zipped {
        return canvas.write_zipped(&header.to_bytes(), sample, header.big_endian, out);
    }
    out.write_all(&header.to_bytes())?;
    canvas.write_numbers(sample, header.big_endian, out)
}

fn header_for(frame: &Frame, sample: SampleType) -> Result<Header> {
    let mut header = frame.nifti.as_deref().map_or_else(|| Ok(Header::new()), Header::parse)?;
    if frame.shape().iter().any(|&side| side > i16::MAX as u32) {
        header = header.into_second_version();
    }
    match (&frame.nifti, &frame.placement) {
        (Some(_), Some(placement)) => header.follow(placement),
        (None, Some(placement)) => header.place(placement),
        (_, None) => {}
    }
    if frame.relabelled {
        forget_meanings(&mut header);
    }
    header.set_axes(frame)?;
    header.set_labels(frame.labels());
    let code = TYPES.iter().find(|(ours, _)| *ours == sample).map_or(0, |&(_, code)| code as u16);
    header.set(DATATYPE, &[code.into()]);
    header.set(BITPIX, &[sample.bits() as f64]);
    header.set(SCALING, &[1.0, 0.0]);
    header.set(DATA_RANGE, &[]);
    header.set(VOX_OFFSET, &[header.to_bytes().len() as f64]);
    header.mark_single();
    Ok(header)
}

/// Whether the file would have two axes that do not lie in an axial plane.
pub(crate) fn itk_refuses(frame: &Frame) -> bool {
    /// The tilt, in radians, that rounding to single precision can cause.
    const LEVEL: f64 = 1e-6;
    let is_tilted =
        |matrix: Affine| (0..2).any(|axis| matrix.0[2][axis].abs() > LEVEL * matrix.spacing()[axis]);
    let is_flat = frame.shape().len() == 2 && frame.space_axes() == 2;
    is_flat && frame.placement.is_some_and(|placement| placement.is_oriented() && is_tilted(placement.matrix))
}

/// Whether the axes are so far from right angles that ITK refuses them.
pub(crate) fn is_sheared(frame: &Frame) -> bool {
    /// The cosine that ITK lets pass.
    const SQUARE: f64 = 1e-4;
    let Some(placement) = frame.placement.filter(|placement| placement.is_oriented()) else { return false };
    let [x, y, z] = [0, 1, 2].map(|axis| unit(placement.matrix.column(axis)));
    [dot(x, y), dot(y, z), dot(z, x)].iter().any(|cosine| cosine.abs() > SQUARE)
}

/// Clears whatever describes the old values: a viewer would show the new ones by it.
fn forget_meanings(header: &mut Header) {
    if header.get(INTENT_CODE) != f64::from(Intent::Label as u16) && !header.holds_vectors() {
        header.set(INTENT_CODE, &[]);
    }
    for field in [INTENT_PARAMETERS, INTENT_NAME, DISPLAY_RANGE, AUX_FILE] {
        header.set(field, &[]);
    }
    header.forget_labels();
}
