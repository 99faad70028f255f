//! From a frame to a header that tells the truth about the field.

use std::io::Write;

use nifti::Intent;

use super::TYPES;
use super::header::*;
use crate::field::{Frame, SampleType};
use crate::formats::WriteOptions;
use crate::formats::raster::Canvas;
use crate::{Error, Result, Sweep};

/// Words that mark an extension as a table of label names, in the dialects of Caret, Workbench and AFNI.
const LABEL_TABLES: [&[u8]; 3] = [b"LabelTable", b"LABEL_TABLE", b"LABEL_DTABLE"];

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
    set_shape(&mut header, frame.shape())?;
    if frame.relabelled {
        forget_meanings(&mut header);
    }
    let code = TYPES.iter().find(|(ours, _)| *ours == sample).map_or(0, |&(_, code)| code as u16);
    header.set(DATATYPE, &[code.into()]);
    header.set(BITPIX, &[sample.bits() as f64]);
    header.set(SCALING, &[1.0, 0.0]);
    header.set(DATA_RANGE, &[]);
    header.set(VOX_OFFSET, &[header.to_bytes().len() as f64]);
    header.mark_single();
    Ok(header)
}

/// Axes of length 1 that were dropped on reading come back, as long as the other axes are still there.
fn set_shape(header: &mut Header, shape: &[u32]) -> Result<()> {
    if shape.len() > 7 {
        return Err(Error::Invalid("NIfTI holds at most 7 dimensions, and this field has 8".into()));
    }
    let mut dim = header.all(DIM);
    let places = header.axes().ok().filter(|places| places.len() == shape.len()).unwrap_or_else(|| {
        dim.fill(1.0);
        dim[0] = shape.len() as f64;
        (1..=shape.len()).collect()
    });
    places.into_iter().zip(shape).for_each(|(place, &side)| dim[place] = side.into());
    header.set(DIM, &dim);
    Ok(())
}

/// Clears whatever describes the old values: a viewer would show the new ones by it.
fn forget_meanings(header: &mut Header) {
    if header.get(INTENT_CODE) != f64::from(Intent::Label as u16) {
        header.set(INTENT_CODE, &[]);
    }
    for field in [INTENT_PARAMETERS, INTENT_NAME, DISPLAY_RANGE, AUX_FILE] {
        header.set(field, &[]);
    }
    let names_labels = |content: &[u8]| {
        LABEL_TABLES.iter().any(|word| content.windows(word.len()).any(|found| found == *word))
    };
    header.extensions.retain(|extension| !names_labels(&extension.content));
}
