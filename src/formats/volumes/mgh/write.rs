//! From a frame to a header and a footer.

use std::io::Write;

use super::{HEADER_BYTES, TYPES, VERSION, footer, middle, shift};
use crate::field::{Affine, Frame, SPACE_AXES, SampleType};
use crate::formats::WriteOptions;
use crate::formats::raster::{Canvas, Streams, Style};
use crate::{Error, LabelEntry, Result, Sweep};

/// FreeSurfer makes room for every label up to the highest of a table, so a table is kept below this.
const LABELS_OF_TABLE: i64 = 1 << 24;

pub(crate) fn write_plain(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let Parts { header, canvas, sample, footer } = Parts::of(sweep, options)?;
    out.write_all(&header)?;
    canvas.write_numbers(sample, true, out)?;
    Ok(out.write_all(&footer)?)
}

pub(crate) fn write_gzipped(sweep: Sweep, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let Parts { header, canvas, sample, footer } = Parts::of(sweep, options)?;
    let streams = Streams::Gzip { header: &header, footer: &footer };
    canvas.deflate(&Style::Grey(sample), true, streams, &mut |bytes, _| out.write_all(&bytes))
}

struct Parts {
    header: Vec<u8>,
    canvas: Canvas,
    sample: SampleType,
    footer: Vec<u8>,
}

impl Parts {
    fn of(sweep: Sweep, options: &WriteOptions) -> Result<Self> {
        let mut canvas = Canvas::new(sweep)?;
        // FreeSurfer before 7.4 has no unsigned shorts, so they are written only on request.
        let is_offered = |sample: &SampleType| *sample != SampleType::U16 || options.sample_type.is_some();
        let types: Vec<SampleType> = TYPES.iter().map(|(sample, _)| *sample).filter(is_offered).collect();
        let footer = footer::to_bytes(&table_of(&mut canvas)?);
        let sample = canvas.choose_type("MGH", &types, options)?;
        Ok(Self { header: header_of(&canvas.frame, sample)?, canvas, sample, footer })
    }
}

fn header_of(frame: &Frame, sample: SampleType) -> Result<Vec<u8>> {
    let (in_space, further) = frame.shape().split_at(frame.space_axes());
    if further.len() > 1 {
        return Err(Error::Dimensions {
            work: "MGH",
            needed: in_space.len() + 1,
            found: frame.shape().len(),
        });
    }
    let mut sides = [1; SPACE_AXES + 1];
    sides[..in_space.len()].copy_from_slice(in_space);
    sides[SPACE_AXES] = further.first().copied().unwrap_or(1);
    let code = TYPES.iter().find(|(known, _)| *known == sample).map_or(0, |&(_, code)| code as u32);
    let degrees_of_freedom = 0;
    let wholes = [VERSION.into()].into_iter().chain(sides).chain([code, degrees_of_freedom]);
    let mut header: Vec<u8> = wholes.flat_map(u32::to_be_bytes).collect();

    header.extend(u16::from(frame.placement.is_some()).to_be_bytes());
    let matrix = match frame.placement {
        Some(placement) if frame.map.is_none() => placement.in_millimetres(),
        Some(placement) => Affine::scaling(placement.in_millimetres().spacing()),
        None => Affine::IDENTITY,
    };
    let from_middle = matrix.after(&shift(middle(&sides)));
    let steps = matrix.spacing();
    let directions = [0, 1, 2].map(|axis| matrix.column(axis).map(|part| part / steps[axis]));
    let numbers = [steps].into_iter().chain(directions).chain([from_middle.column(3)]).flatten();
    header.extend(numbers.flat_map(|number| (number as f32).to_be_bytes()));
    header.resize(HEADER_BYTES, 0);
    Ok(header)
}

/// If the frame names any label, all that it names or that are in use: a viewer shows no others.
fn table_of(canvas: &mut Canvas) -> Result<Vec<(i32, String, [u8; 3])>> {
    let frame = canvas.frame.clone().with_labels(canvas.frame.labels().without_layers());
    if frame.labels().is_empty() {
        return Ok(Vec::new());
    }
    let mut labels = canvas.hold()?.labels()?;
    labels.extend(frame.labels().entries().iter().map(|entry| entry.label));
    labels.sort_unstable();
    labels.dedup();
    if let Some(label) = labels.iter().find(|label| !(1..LABELS_OF_TABLE).contains(label)) {
        let reason = format!(
            "the names of MGH have no place for the label {label}; renumber it, or write another format"
        );
        return Err(Error::Invalid(reason));
    }
    let entry = |label: i64| {
        let name = frame.labels().get(label, None).unwrap_or(&LabelEntry::new(label)).name_or_number();
        (label as i32, name, frame.colour_of(label))
    };
    Ok(labels.into_iter().map(entry).collect())
}
