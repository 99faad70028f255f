//! The names of output formats, and which of them each family of commands writes.

use std::fmt;
use std::path::Path;

use vlist::formats;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Vl,
    Json,
    Png,
    Pgm,
    Pbm,
    Nii,
    NiiGz,
    Tif,
    Npy,
    Nrrd,
    Geojson,
    Svg,
    Coco,
    Stl,
    Obj,
    Ply,
    Csv,
    Table,
}

use Format::*;

impl Format {
    /// The name for `--to`, then any other extensions.
    fn names(self) -> &'static [&'static str] {
        match self {
            Vl => &["vl"],
            Json => &["json"],
            Png => &["png"],
            Pgm => &["pgm"],
            Pbm => &["pbm"],
            Nii => &["nii"],
            NiiGz => &["nii.gz"],
            Tif => &["tif", "tiff"],
            Npy => &["npy"],
            Nrrd => &["nrrd"],
            Geojson => &["geojson"],
            Svg => &["svg"],
            Coco => &["coco", "coco.json"],
            Stl => &["stl"],
            Obj => &["obj"],
            Ply => &["ply"],
            Csv => &["csv"],
            Table => &["table", "txt"],
        }
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    pub fn is_extension_of(self, path: &Path) -> bool {
        let name = path.to_string_lossy().to_lowercase();
        self.names()
            .iter()
            .any(|extension| name.strip_suffix(extension).is_some_and(|stem| stem.ends_with('.')))
    }

    /// The library's format, for one that holds a field.
    pub fn of_fields(self) -> Option<formats::Format> {
        Some(match self {
            Vl => formats::Format::Vl,
            Json => formats::Format::Json,
            Png => formats::Format::Png,
            Pgm => formats::Format::Pgm,
            Pbm => formats::Format::Pbm,
            Nii => formats::Format::Nifti,
            NiiGz => formats::Format::NiftiGz,
            Tif => formats::Format::Tiff,
            Npy => formats::Format::Npy,
            Nrrd => formats::Format::Nrrd,
            _ => return None,
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// The formats that a kind of result can be written in.
pub trait Family: Sync {
    const FORMATS: &[Format];
}

macro_rules! families {
    ($($family:ident: $formats:expr;)*) => {$(
        pub struct $family;

        impl Family for $family {
            const FORMATS: &[Format] = &$formats;
        }
    )*};
}

// Where two extensions match, as in `.coco.json`, the earlier format wins.
families! {
    Fields: [Vl, Json, Png, Pgm, Pbm, Nii, NiiGz, Tif, Npy, Nrrd];
    Reports: [Json, Csv, Table];
    Boundaries: [Geojson, Svg, Coco, Stl, Obj, Ply, Json];
    Lists: [Json];
    Pictures: [Png];
    Codes: [Json, Svg];
    Polygons: [Geojson, Svg, Coco, Json];
}
