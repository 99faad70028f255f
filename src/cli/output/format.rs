//! The names of output formats, and which of them each family of commands writes.

use std::fmt;
use std::path::Path;

use crate::formats;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// One that holds a field.
    Field(formats::Format),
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
}

use Format::*;

impl Format {
    /// The name for `--to`, then any other extensions.
    fn names(self) -> &'static [&'static str] {
        match self {
            Field(format) => format.extensions(),
            Json => &["json"],
            Geojson => &["geojson"],
            Svg => &["svg"],
            Coco => &["coco", "coco.json"],
            Yolo => &["yolo", "txt"],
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

    /// The one among these that a file's extension names.
    pub fn of_path(path: &Path, among: &[Self]) -> Option<Self> {
        formats::by_extension(
            path,
            among.iter().flat_map(|&format| format.names().iter().map(move |&extension| (format, extension))),
        )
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

/// The formats that a kind of result can be written in.
pub trait Family: Sync {
    const ARE_FIELDS: bool = false;

    fn formats() -> Vec<Format>;
}

pub struct Fields;

impl Family for Fields {
    const ARE_FIELDS: bool = true;

    fn formats() -> Vec<Format> {
        formats::Format::all().map(Field).collect()
    }
}

macro_rules! families {
    ($($family:ident: $formats:expr;)*) => {$(
        pub struct $family;

        impl Family for $family {
            fn formats() -> Vec<Format> {
                $formats.into()
            }
        }
    )*};
}

families! {
    Reports: [Json, Csv, Table];
    Boundaries: [Geojson, Svg, Coco, Yolo, Stl, Obj, Ply, Json];
    Lists: [Json];
    Pictures: [Field(formats::Format::Png)];
    Codes: [Json, Svg];
    Polygons: [Geojson, Svg, Coco, Yolo, Json];
}
