//! The scan that a written file belongs to, and what both kinds of file say of it and of themselves.

use std::io::Write;
use std::path::Path;
use std::time::SystemTime;

use super::attributes::*;
use super::data_set::{DataSet, Syntax};
use super::patient::{Patient, identifier};
use crate::formats::ReadOptions;
use crate::formats::objects::dicom::geometry::{Plane, Stated};
use crate::formats::objects::dicom::series::{self, Folder, Series, Slice, in_file};
use crate::formats::objects::dicom::tags;
use crate::ops::Fit;
use crate::{Error, Frame, Result};

pub(super) const PROGRAM: &str = env!("CARGO_PKG_NAME");
/// What every file that vlist writes has for its writer. It was drawn at random once.
const PROGRAM_UID: &str = "2.25.279563278495166264247034802269516806209";
/// Viewers list series by number, and scanners keep theirs below this.
const DERIVED_SERIES: i64 = 1000;

/// A series of DICOM slices, to which labels are written back as a [segmentation](Self::write_seg) or a
/// [structure set](Self::write_rtstruct).
///
/// It holds the patient's data, which nothing shows but those files.
///
/// ```
/// use vlist::formats::{self, Scan};
///
/// let organs = formats::open("fixtures/dicom/prediction.nii.gz", &Default::default())?;
/// let scan = Scan::open("fixtures/dicom/ct", organs.frame(), &Default::default())?;
/// let mut file = Vec::new();
/// let warnings = scan.write_seg(organs, &mut file)?;
/// assert!(warnings.is_empty() && &file[128..132] == b"DICM");
/// # Ok::<(), vlist::Error>(())
/// ```
pub struct Scan {
    pub(super) grid: Frame,
    pub(super) plane: Plane,
    pub(super) slices: Vec<Slice>,
    pub(super) series: Series,
    pub(super) patient: Patient,
}

impl std::fmt::Debug for Scan {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Scan({})", self.grid)
    }
}

impl Scan {
    /// Reads the headers in a folder, or that of a file which has all slices. Of several series it takes the one with
    /// the [number](ReadOptions::series_number), or else the only one that the frame of the `labels` aligns with.
    pub fn open(path: impl AsRef<Path>, labels: Option<&Frame>, options: &ReadOptions) -> Result<Self> {
        let folder = Folder::open(path.as_ref(), options)?
            .ok_or_else(|| Error::Unsupported("it has no DICOM slices of a scan".into()))?;
        let quietly = ReadOptions { observer: None, ..options.clone() };
        let fits = |series: &Series| {
            let both = labels.zip(series.grid(&quietly).ok());
            both.is_some_and(|(own, grid)| {
                own.with_space_of(&grid).and_then(|to| Fit::between(own, &to)).is_ok()
            })
        };
        let series = folder.choose_by(fits, options)?.clone();
        let grid = series.grid(options)?;
        for (header, path) in series.headers.iter().zip(&series.paths) {
            for tag in [tags::CLASS, tags::INSTANCE, tags::SERIES] {
                identifier(header.code(tag), tag.keyword).map_err(|error| in_file(error, path))?;
            }
        }
        let first = &series.paths[0];
        Ok(Self {
            plane: Plane::common_to(&[Stated::frame(&series.headers[0], 0)])?,
            slices: series::slices_of(&series.headers, &grid)?,
            patient: Patient::of_slice(first, options.limits).map_err(|error| in_file(error, first))?,
            grid,
            series,
        })
    }

    /// Whether a grid that a DICOM series lent has another frame of reference.
    pub(crate) fn is_apart_from(&self, grid: &Frame) -> bool {
        grid.reference.is_some_and(|reference| Some(reference) != self.grid.reference)
    }

    pub(super) fn series_uid(&self) -> &str {
        self.series.headers[0].code(tags::SERIES)
    }

    /// What refers to one of its files.
    pub(super) fn file_reference(&self, file: usize) -> DataSet {
        let header = &self.series.headers[file];
        DataSet::new()
            .text(REFERRED_CLASS, header.code(tags::CLASS))
            .text(REFERRED_INSTANCE, header.code(tags::INSTANCE))
    }

    pub(super) fn slice_reference(&self, slice: &Slice) -> DataSet {
        let file = self.file_reference(slice.file);
        match self.series.headers[slice.file].has(tags::FRAME_GROUPS) {
            true => file.text(REFERRED_FRAME, slice.frame + 1),
            false => file,
        }
    }

    /// Writes a file up to any pixels. `add` gives it the elements of its kind, and gets the date and the time.
    pub(super) fn write_header(
        &self,
        kind: &Kind,
        add: impl FnOnce(DataSet, [&str; 2]) -> Result<DataSet>,
        out: &mut dyn Write,
    ) -> Result<()> {
        const PREAMBLE: [u8; 128] = [0; 128];
        let instance = new_uid()?;
        let syntax = match kind.syntax {
            Syntax::Explicit => "1.2.840.10008.1.2.1",
            Syntax::Implicit => "1.2.840.10008.1.2",
        };
        let meta = DataSet::new()
            .bytes(META_VERSION, [0, 1])
            .text(STORED_CLASS, kind.class)
            .text(STORED_INSTANCE, &instance)
            .text(TRANSFER_SYNTAX, syntax)
            .text(IMPLEMENTATION, PROGRAM_UID)
            .encode(Syntax::Explicit)?;
        let meta_length = DataSet::new().longs(META_LENGTH, [meta.len() as u32]).encode(Syntax::Explicit)?;

        let now =
            humantime::format_rfc3339_seconds(SystemTime::now()).to_string().replace(['-', ':', 'Z'], "");
        let (date, time) = now.split_once('T').expect("it has a date and a time");
        let common = self
            .patient
            .elements
            .clone()
            .text(CHARACTER_SET, "ISO_IR 192")
            .text(CLASS, kind.class)
            .text(INSTANCE, instance)
            .text(INSTANCE_NUMBER, 1)
            .text(MODALITY, kind.modality)
            .text(SERIES, new_uid()?)
            .text(SERIES_NUMBER, DERIVED_SERIES + self.series.number.unwrap_or(0).rem_euclid(DERIVED_SERIES))
            .text(SERIES_DESCRIPTION, kind.description)
            .text(SERIES_DATE, date)
            .text(SERIES_TIME, time)
            .text(MANUFACTURER, PROGRAM)
            .text(MODEL, PROGRAM)
            .text(SERIAL_NUMBER, 0)
            .text(SOFTWARE_VERSION, env!("CARGO_PKG_VERSION"));
        let elements = add(common, [date, time])?.encode(kind.syntax)?;
        Ok([&PREAMBLE[..], b"DICM", &meta_length, &meta, &elements]
            .iter()
            .try_for_each(|part| out.write_all(part))?)
    }
}

/// A kind of file that is written.
pub(super) struct Kind {
    pub class: &'static str,
    pub modality: &'static str,
    pub description: &'static str,
    pub syntax: Syntax,
}

/// A random UUID as one number, under the root that needs no registration (DICOM part 5, annex B.2).
pub(super) fn new_uid() -> Result<String> {
    let mut bytes = [0; 16];
    getrandom::fill(&mut bytes).map_err(|error| std::io::Error::other(error.to_string()))?;
    // These bits say that it is random.
    bytes[6] = bytes[6] & 0x0f | 0x40;
    bytes[8] = bytes[8] & 0x3f | 0x80;
    Ok(format!("2.25.{}", u128::from_be_bytes(bytes)))
}
