//! The one table of formats: how each is named, recognised, read and written.

use std::ffi::OsStr;
use std::io::Write;
use std::path::Path;

use super::common::body::{Body, Source};
use super::format::{Format, Part};
use super::native::{json, vl};
use super::objects::annotations::yolo;
use super::objects::dicom;
use super::pictures::{netpbm, photos, png, tiff};
use super::volumes::{metaimage, mgh, nifti, npy, nrrd, zarr};
use super::{ReadOptions, WriteOptions};
use crate::{Result, Sweep};

/// Formats that one reader takes.
pub(super) struct Family {
    /// What its users call it.
    title: &'static str,
    /// The extensions that no writer has.
    read_only: &'static [&'static str],
    /// Whether a file that starts with these bytes is of this family.
    pub recognises: fn(&[u8]) -> bool,
    /// Reads the header.
    pub open: fn(Source, &ReadOptions) -> Result<Body>,
    writers: &'static [Writer],
}

pub(super) struct Writer {
    format: Format,
    /// The first is also the format's name.
    extensions: &'static [&'static str],
    /// The number by which a `.vl` file says that its field came from this format. Files hold these, so they
    /// never change.
    source_code: Option<u8>,
    pub keeps: &'static [Part],
    pub write: Sink,
}

/// What a writer writes to.
#[derive(Clone, Copy)]
pub(super) enum Sink {
    File(fn(Sweep, &mut dyn Write, &WriteOptions) -> Result<()>),
    /// A folder, which appears whole or not at all.
    Folder(fn(Sweep, &Path, &WriteOptions) -> Result<()>),
}

const NIFTI_KEEPS: &[Part] = &[Part::Spacing, Part::Position, Part::Kinds, Part::Timing, Part::Names];
const NRRD_KEEPS: &[Part] =
    &[Part::Spacing, Part::Position, Part::Origin, Part::Kinds, Part::Timing, Part::Names, Part::Terminology];
const MGH_KEEPS: &[Part] = &[Part::Spacing, Part::Position, Part::Origin, Part::Turn, Part::Names];
const ZARR_KEEPS: &[Part] = &[Part::Spacing, Part::Origin, Part::Kinds, Part::Timing, Part::Names];
const OME_TIFF_KEEPS: &[Part] = &[Part::Spacing, Part::Map, Part::Kinds, Part::Timing, Part::Nodata];
const TIFF_KEEPS: &[Part] =
    &[Part::Spacing, Part::Origin, Part::Map, Part::Kinds, Part::Timing, Part::Nodata];

/// In the order in which they are tried on an input.
pub(super) const FAMILIES: &[Family] = &[
    Family {
        title: ".vl",
        read_only: &[],
        recognises: vl::recognises,
        open: vl::open,
        writers: &[Writer {
            format: Format::Vl,
            extensions: &["vl"],
            source_code: None,
            keeps: Part::ALL,
            write: Sink::File(vl::write),
        }],
    },
    Family {
        title: "JSON (its own, GeoJSON, COCO, LabelMe)",
        read_only: &["geojson"],
        recognises: json::recognises,
        open: json::open,
        writers: &[Writer {
            format: Format::Json,
            extensions: &["json"],
            source_code: None,
            keeps: Part::ALL,
            write: Sink::File(json::write),
        }],
    },
    Family {
        title: "PNG",
        read_only: &[],
        recognises: png::recognises,
        open: png::open,
        writers: &[Writer {
            format: Format::Png,
            extensions: &["png"],
            source_code: Some(0),
            keeps: &[],
            write: Sink::File(png::write),
        }],
    },
    Family {
        title: "Netpbm",
        read_only: &["ppm", "pnm"],
        recognises: netpbm::recognises,
        open: netpbm::open,
        writers: &[
            Writer {
                format: Format::Pgm,
                extensions: &["pgm"],
                source_code: Some(1),
                keeps: &[],
                write: Sink::File(netpbm::write_pgm),
            },
            Writer {
                format: Format::Pbm,
                extensions: &["pbm"],
                source_code: Some(2),
                keeps: &[],
                write: Sink::File(netpbm::write_pbm),
            },
        ],
    },
    Family {
        title: "NIfTI",
        read_only: &["hdr", "img"],
        recognises: nifti::recognises,
        open: nifti::open,
        writers: &[
            Writer {
                format: Format::Nifti,
                extensions: &["nii"],
                source_code: Some(3),
                keeps: NIFTI_KEEPS,
                write: Sink::File(nifti::write_plain),
            },
            Writer {
                format: Format::NiftiGz,
                extensions: &["nii.gz"],
                source_code: Some(4),
                keeps: NIFTI_KEEPS,
                write: Sink::File(nifti::write_gzipped),
            },
        ],
    },
    // Before TIFF, since a slide's preamble may be the header of one.
    Family {
        title: "DICOM (SEG, RTSTRUCT)",
        read_only: &["dcm"],
        recognises: dicom::recognises,
        open: |source, options| dicom::open(source.stream, options).map(Body::from),
        writers: &[],
    },
    Family {
        title: "TIFF",
        read_only: &[],
        recognises: tiff::recognises,
        open: tiff::open,
        writers: &[
            Writer {
                format: Format::Tiff,
                extensions: &["tif", "tiff"],
                source_code: Some(5),
                keeps: TIFF_KEEPS,
                write: Sink::File(tiff::write),
            },
            Writer {
                format: Format::OmeTiff,
                extensions: &["ome.tif", "ome.tiff"],
                source_code: None,
                keeps: OME_TIFF_KEEPS,
                write: Sink::File(tiff::write_ome),
            },
        ],
    },
    Family {
        title: "NumPy",
        read_only: &[],
        recognises: npy::recognises,
        open: npy::open,
        writers: &[Writer {
            format: Format::Npy,
            extensions: &["npy"],
            source_code: Some(6),
            keeps: &[],
            write: Sink::File(npy::write),
        }],
    },
    Family {
        title: "NRRD",
        read_only: &["nhdr"],
        recognises: nrrd::recognises,
        open: nrrd::open,
        writers: &[Writer {
            format: Format::Nrrd,
            extensions: &["nrrd"],
            source_code: Some(7),
            keeps: NRRD_KEEPS,
            write: Sink::File(nrrd::write),
        }],
    },
    Family {
        title: "MGH",
        read_only: &[],
        recognises: mgh::recognises,
        open: mgh::open,
        writers: &[
            Writer {
                format: Format::Mgh,
                extensions: &["mgh"],
                source_code: Some(8),
                keeps: MGH_KEEPS,
                write: Sink::File(mgh::write_plain),
            },
            Writer {
                format: Format::Mgz,
                extensions: &["mgz", "mgh.gz"],
                source_code: Some(9),
                keeps: MGH_KEEPS,
                write: Sink::File(mgh::write_gzipped),
            },
        ],
    },
    Family {
        title: "MetaImage",
        read_only: &["mhd"],
        recognises: metaimage::recognises,
        open: metaimage::open,
        writers: &[Writer {
            format: Format::MetaImage,
            extensions: &["mha"],
            source_code: Some(10),
            keeps: &[Part::Spacing, Part::Position, Part::Kinds, Part::Timing],
            write: Sink::File(metaimage::write),
        }],
    },
    Family {
        title: "Zarr",
        read_only: &[],
        // A store is a folder, and is told by the names in it.
        recognises: |_| false,
        open: |_, _| Err(crate::Error::Unrecognised),
        writers: &[
            Writer {
                format: Format::Zarr,
                extensions: &["zarr"],
                source_code: None,
                keeps: ZARR_KEEPS,
                write: Sink::Folder(zarr::write_v3),
            },
            Writer {
                format: Format::Zarr2,
                extensions: &["zarr2"],
                source_code: None,
                keeps: ZARR_KEEPS,
                write: Sink::Folder(zarr::write_v2),
            },
        ],
    },
    Family {
        title: "BMP, GIF, WebP, JPEG",
        read_only: &["bmp", "gif", "webp", "jpg", "jpeg"],
        recognises: photos::recognises,
        open: photos::open,
        writers: &[],
    },
    Family {
        title: "YOLO",
        read_only: &["txt"],
        recognises: yolo::recognises,
        open: yolo::open,
        writers: &[],
    },
];

fn writers() -> impl Iterator<Item = &'static Writer> + Clone {
    FAMILIES.iter().flat_map(|family| family.writers)
}

impl Format {
    /// Every format that is written.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        writers().map(|writer| writer.format)
    }

    /// Its short name, such as `nii.gz`.
    pub fn name(self) -> &'static str {
        self.extensions()[0]
    }

    /// The extensions of its files, in lower case and without the leading dot.
    pub fn extensions(self) -> &'static [&'static str] {
        self.writer().extensions
    }

    /// The format that the extension of a name stands for. `IMAGE.zarr/labels/NAME` needs none, if that image exists.
    pub fn of_path(path: impl AsRef<Path>) -> Option<Self> {
        let choices = Self::all()
            .flat_map(|format| format.extensions().iter().map(move |&extension| (format, extension)));
        by_extension(path.as_ref(), choices)
            .or_else(|| zarr::joins_image(path.as_ref()).then_some(Self::Zarr))
    }

    /// Whether it is a folder, which only [`save`](super::save) can write.
    pub fn is_folder(self) -> bool {
        matches!(self.writer().write, Sink::Folder(_))
    }

    /// The raster format that a field came from, if that can hold it; else PNG in 2-D, and gzipped NIfTI.
    pub fn raster_for(sweep: &Sweep) -> Self {
        let is_picture = sweep.dimensions() == 2;
        let source = sweep.frame().and_then(|frame| Self::of_source(frame.source?));
        let holds_it = |format: &Self| is_picture || !matches!(format, Self::Png | Self::Pgm | Self::Pbm);
        source.filter(holds_it).unwrap_or(if is_picture { Self::Png } else { Self::NiftiGz })
    }

    pub(super) fn writer(self) -> &'static Writer {
        writers().find(|writer| writer.format == self).expect("the table has every format")
    }

    /// The format that a frame names as its source.
    pub(super) fn of_source(name: &str) -> Option<Self> {
        Self::all().find(|format| format.name() == name && format.source_code().is_some())
    }

    pub(super) fn source_code(self) -> Option<u8> {
        self.writer().source_code
    }
}

/// The choice whose extension a name has. Where two match, as in `.ome.tif`, the longer counts.
pub(crate) fn by_extension<T>(path: &Path, choices: impl Iterator<Item = (T, &'static str)>) -> Option<T> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    let matches = choices.filter(|(_, extension)| name.ends_with(&format!(".{extension}")));
    matches.max_by_key(|(_, extension)| extension.len()).map(|(choice, _)| choice)
}

/// The names of the formats that are read, for a message.
pub fn titles() -> impl Iterator<Item = &'static str> {
    FAMILIES.iter().map(|family| family.title)
}

/// A file's name without its folders, the extension of a format that is read, and any `.gz` after that. `.seg.dcm` and
/// `.rt.dcm` are one extension each.
pub fn stem(path: &Path) -> &OsStr {
    let is_known = |extension: &OsStr| {
        let read_only = FAMILIES.iter().flat_map(|family| family.read_only);
        let written = writers().flat_map(|writer| writer.extensions);
        read_only.chain(written).any(|known| extension.eq_ignore_ascii_case(known))
    };
    let name = path.file_name().unwrap_or_default();
    let unzipped = without_extension(name, |extension| extension.eq_ignore_ascii_case("gz"));
    let stem = without_extension(unzipped, is_known);
    let is_dicom =
        Path::new(unzipped).extension().is_some_and(|extension| extension.eq_ignore_ascii_case("dcm"));
    without_extension(stem, |kind| {
        is_dicom && ["seg", "rt"].iter().any(|known| kind.eq_ignore_ascii_case(known))
    })
}

fn without_extension(name: &OsStr, is_dropped: impl Fn(&OsStr) -> bool) -> &OsStr {
    let path = Path::new(name);
    path.file_stem().filter(|_| path.extension().is_some_and(is_dropped)).unwrap_or(name)
}
