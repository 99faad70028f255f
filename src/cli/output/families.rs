//! Which formats each family of commands writes.

use crate::formats;
use crate::tasks::Format::{self, *};

/// The formats that a kind of result can be written in.
pub trait Family: Sync {
    /// Whether its results have columns to choose from.
    fn has_columns() -> bool {
        Self::formats().contains(&Csv)
    }

    fn formats() -> Vec<Format>;
}

pub struct Fields;

impl Family for Fields {
    fn formats() -> Vec<Format> {
        Format::for_fields()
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
    Comparisons: [Json, Csv, Table, Html];
    Boundaries: [Geojson, Svg, Coco, Yolo, Stl, Obj, Ply, Json];
    Lists: [Json];
    Pictures: [Field(formats::Format::Png)];
    Codes: [Json, Svg];
    Polygons: [Geojson, Svg, Coco, Yolo, Json];
}
