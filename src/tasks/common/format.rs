//! The names of output formats.

use std::fmt;
use std::path::Path;

use crate::{Warning, formats};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// One that holds a field.
    Field(formats::Format),
    /// Those of DICOM, which hold a field that belongs to a scan.
    Seg,
    Rtstruct,
    /// Any JSON that is no vertex list.
    Json,
    Geojson,
    Svg,
    Coco,
    Yolo,
    Stl,
    Obj,
    Ply,
    Csv,
    Table,
    Html,
}

use Format::*;

impl Format {
    /// The name for `--to`, then any other extensions.
    fn names(self) -> &'static [&'static str] {
        match self {
            Field(format) => format.extensions(),
            Seg => &["seg", "seg.dcm"],
            Rtstruct => &["rtstruct", "rt.dcm"],
            Json => &["json"],
            Geojson => &["geojson"],
            Svg => &["svg"],
            Coco => &["coco", "coco.json"],
            Yolo => &["yolo", "txt"],
            Stl => &["stl"],
            Obj => &["obj"],
            Ply => &["ply"],
            Csv => &["csv"],
            Html => &["html", "htm"],
            Table => &["table", "txt"],
        }
    }

    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// All that a field is written in.
    pub fn for_fields() -> Vec<Self> {
        formats::Format::all().map(Field).chain([Seg, Rtstruct]).collect()
    }

    /// The extension to advise.
    pub fn extension(self) -> &'static str {
        self.names()[usize::from(matches!(self, Seg | Rtstruct))]
    }

    /// The one among these that a file's extension names.
    pub fn of_path(path: &Path, among: &[Self]) -> Option<Self> {
        formats::by_extension(
            path,
            among.iter().flat_map(|&format| format.names().iter().map(move |&extension| (format, extension))),
        )
    }

    /// A warning if it is taken for a file that is named as COCO, whose extension ends as its own does.
    pub fn doubt_about(self, path: &Path) -> Option<Warning> {
        (self != Coco && Self::of_path(path, &[Coco]).is_some()).then_some(Warning::NoCoco)
    }

    /// Whether it has objects in pictures, and classes that are numbers.
    pub fn lists_objects(self) -> bool {
        matches!(self, Coco | Yolo)
    }

    pub fn has_polygons(self) -> bool {
        matches!(self, Geojson | Svg | Coco | Yolo)
    }

    /// The library's format, for one that holds a field.
    pub fn of_fields(self) -> Option<formats::Format> {
        if let Field(format) = self { Some(format) } else { None }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
