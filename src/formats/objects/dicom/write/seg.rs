//! A binary segmentation (DICOM part 3, section A.51): a frame of bits for each slice that a segment meets. Frames are
//! made from runs, one at a time.

use std::collections::BTreeSet;
use std::io::Write;
use std::ops::Range;
use std::sync::Arc;

use super::attributes::*;
use super::data_set::{DataSet, Syntax, head};
use super::regions::{Region, Regions};
use super::scan::{Kind, PROGRAM, Scan, new_uid};
use crate::base::text;
use crate::field::Affine;
use crate::field::tree::{Tree, runs};
use crate::field::vectors::{dot, length, unit};
use crate::formats::objects::dicom::geometry::Stated;
use crate::formats::objects::dicom::{colour, tags};
use crate::{Error, Result, Sweep, Warning};

const KIND: Kind = Kind {
    class: "1.2.840.10008.5.1.4.1.1.66.4",
    modality: "SEG",
    description: "Segmentation",
    syntax: Syntax::Explicit,
};

/// One segment on one slice.
struct Plate {
    segment: u16,
    slice: usize,
    section: Arc<Tree>,
}

impl Scan {
    /// Writes a DICOM SEG, whose segments are numbered 1, 2 and so on, and gives what deserves a warning. The field must
    /// [align](crate::ops::align) with the scan, and lie within it.
    pub fn write_seg(&self, sweep: Sweep, out: &mut dyn Write) -> Result<Vec<Warning>> {
        let limits = sweep.limits;
        let Regions { list, flat, mut warnings } = self.regions(sweep)?;
        if u16::try_from(list.len()).is_err() {
            return Err(Error::Unsupported(format!(
                "a SEG has at most {} segments; write an RTSTRUCT",
                u16::MAX
            )));
        }
        let numbered = || list.iter().zip(1..=u16::MAX);
        let moved = numbered().filter(|(region, new)| region.number != i64::from(*new));
        let moves: Vec<String> = moved.map(|(region, new)| format!("{} to {new}", region.number)).collect();
        warnings.extend(text::listed(&moves).map(Warning::Renumbered));

        let mut plates = Vec::new();
        for (region, segment) in numbered() {
            for (slices, section) in self.sections_of(&region.cells)? {
                plates.extend(slices.into_iter().map(|slice| Plate {
                    segment,
                    slice,
                    section: section.clone(),
                }));
            }
        }
        if plates.is_empty() {
            plates.push(Plate { segment: 1, slice: 0, section: Arc::new(Tree::empty(2)) });
        }
        let [width, height] = self.plane.size;
        let bytes = limits.cells_of(&[width, height, plates.len() as u32])?.div_ceil(8).next_multiple_of(2);
        let pixel_head = head(PIXEL_DATA, bytes, KIND.syntax)?;

        let add = |common: DataSet, [date, time]: [&str; 2]| {
            let described = common
                .text(CONTENT_DATE, date)
                .text(CONTENT_TIME, time)
                .text(CONTENT_LABEL, "SEGMENTATION")
                .text(CONTENT_DESCRIPTION, "")
                .text(CONTENT_CREATOR, "")
                .text(SEGMENTATION_TYPE, "BINARY")
                .text(SEGMENTS_OVERLAP, if flat.is_some() { "NO" } else { "UNDEFINED" })
                .items(SEGMENTS, numbered().map(|(region, number)| describe(region, number)));
            self.with_frames(self.with_image(described), &plates)
        };
        self.write_header(&KIND, add, out)?;
        out.write_all(&pixel_head)?;
        write_bits(&plates, self.plane.size.map(|side| side as usize), out)?;
        Ok(warnings)
    }

    fn with_image(&self, elements: DataSet) -> DataSet {
        let is_lossy = self.series.headers.iter().any(|header| header.code(tags::LOSSY) == "01");
        let files = (0..self.series.headers.len()).map(|file| self.file_reference(file));
        elements
            .item(
                REFERRED_SERIES,
                DataSet::new().text(SERIES, self.series_uid()).items(REFERRED_INSTANCES, files),
            )
            .text(IMAGE_TYPE, r"DERIVED\PRIMARY")
            .text(PHOTOMETRY, "MONOCHROME2")
            .text(LOSSY, if is_lossy { "01" } else { "00" })
            .shorts(COLUMNS, [self.plane.size[0] as u16])
            .shorts(ROWS, [self.plane.size[1] as u16])
            .shorts(CHANNELS, [1])
            .shorts(BITS, [1])
            .shorts(STORED_BITS, [1])
            .shorts(HIGH_BIT, [0])
            .shorts(SIGNED, [0])
    }

    /// Frames are ordered by two dimensions, segment and position, each of which counts its values from 1.
    fn with_frames(&self, elements: DataSet, plates: &[Plate]) -> Result<DataSet> {
        let organization = DataSet::new().text(ORGANIZATION, new_uid()?);
        let dimensions =
            [(REFERRED_SEGMENT, SEGMENT_OF_FRAME), (POSITION, PLANE_POSITION)].map(|(index, group)| {
                organization.clone().pointer(INDEX_POINTER, index).pointer(GROUP_POINTER, group)
            });
        let used = Vec::from_iter(plates.iter().map(|plate| plate.slice).collect::<BTreeSet<_>>());
        let mut frames = Vec::new();
        for (own, rank) in plates.chunk_by(|a, b| a.segment == b.segment).zip(1..) {
            let indices = |plate: &Plate| [rank, used.partition_point(|&slice| slice <= plate.slice) as u32];
            frames.extend(own.iter().map(|plate| self.frame_groups(plate, indices(plate))));
        }
        Ok(elements
            .item(ORGANIZATIONS, organization)
            .items(DIMENSIONS, dimensions)
            .item(SHARED_GROUPS, self.shared_groups()?)
            .text(FRAME_COUNT, frames.len())
            .items(FRAME_GROUPS, frames))
    }

    fn shared_groups(&self) -> Result<DataSet> {
        let matrix = Affine::LPS.after(&self.grid.placement().ok_or(Error::NoFrame)?.matrix);
        let step = dot(matrix.column(2), self.plane.normal());
        let stated = Stated::frame(&self.series.headers[0], 0);
        let [along_row, along_column] = self.plane.steps;
        let spacing = stated.reals(tags::PIXEL_SPACING).unwrap_or([length(along_column), length(along_row)]);
        let measures = DataSet::new()
            .numbers(PIXEL_SPACING, spacing)
            .numbers(THICKNESS, [stated.length(tags::THICKNESS).unwrap_or(step)])
            .numbers(SLICE_STEP, [step]);
        let orientation = DataSet::new().numbers(ORIENTATION, self.plane.steps.into_iter().flat_map(unit));
        Ok(DataSet::new().item(PIXEL_MEASURES, measures).item(PLANE_ORIENTATION, orientation))
    }

    fn frame_groups(&self, plate: &Plate, indices: [u32; 2]) -> DataSet {
        let slice = &self.slices[plate.slice];
        let source = self
            .slice_reference(slice)
            .text(PLACES_KEPT, "YES")
            .item(PURPOSE_CODE, code("121322", "DCM", "Source image for image processing operation"));
        let derivation = DataSet::new()
            .item(SOURCE_IMAGES, source)
            .item(DERIVATION_CODE, code("113076", "DCM", "Segmentation"));
        DataSet::new()
            .item(DERIVATION, derivation)
            .item(FRAME_CONTENT, DataSet::new().longs(DIMENSION_INDICES, indices))
            .item(PLANE_POSITION, DataSet::new().numbers(POSITION, slice.position))
            .item(SEGMENT_OF_FRAME, DataSet::new().shorts(REFERRED_SEGMENT, [plate.segment]))
    }
}

fn code(value: &str, scheme: &str, meaning: &str) -> DataSet {
    DataSet::new().text(CODE_VALUE, value).text(CODE_SCHEME, scheme).text(CODE_MEANING, meaning)
}

fn describe(region: &Region, number: u16) -> DataSet {
    let tissue = code("85756007", "SCT", "Tissue");
    DataSet::new()
        .shorts(SEGMENT_NUMBER, [number])
        .text(SEGMENT_NAME, &region.name)
        .shorts(SEGMENT_COLOUR, colour::from_rgb(region.colour))
        .text(ALGORITHM_TYPE, "SEMIAUTOMATIC")
        .text(ALGORITHM_NAME, PROGRAM)
        .item(CATEGORY_CODE, tissue.clone())
        .item(TYPE_CODE, tissue)
}

/// Frames follow each other without padding, so one may end within a byte, which the next then starts with.
fn write_bits(plates: &[Plate], [width, height]: [usize; 2], out: &mut dyn Write) -> Result<()> {
    let mut bytes = Vec::new();
    let mut written = 0;
    for (index, plate) in plates.iter().enumerate() {
        let first = index * width * height - 8 * written;
        let end = first + width * height;
        bytes.resize(end.div_ceil(8), 0);
        for (rows, row) in plate.section.root().stretches() {
            for start in rows.map(|y| first + y as usize * width) {
                runs(row.row()).for_each(|(run, _)| {
                    set_bits(&mut bytes, start + run.start as usize..start + run.end as usize)
                });
            }
        }
        out.write_all(&bytes[..end / 8])?;
        bytes.drain(..end / 8);
        written += end / 8;
    }
    bytes.resize((written + bytes.len()).next_multiple_of(2) - written, 0);
    Ok(out.write_all(&bytes)?)
}

/// The first bit of a byte is its lowest.
fn set_bits(bytes: &mut [u8], bits: Range<usize>) {
    let [first, last] = [bits.start, bits.end - 1];
    let from_first = u8::MAX << (first % 8);
    let up_to_last = u8::MAX >> (7 - last % 8);
    match &mut bytes[first / 8..=last / 8] {
        [only] => *only |= from_first & up_to_last,
        [head, middle @ .., tail] => {
            *head |= from_first;
            middle.fill(u8::MAX);
            *tail |= up_to_last;
        }
        [] => {}
    }
}
