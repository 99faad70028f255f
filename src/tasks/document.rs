//! A result that is no field.

use std::io::Write;

use crate::formats::{self, MeshFormat, OutlineFormat};
use crate::outline::{self, Features};
pub use crate::report::columns::Values;
use crate::report::{Measures, Report, ReportFormat};
use crate::surface::{Mesh, Picture, Surface};
use crate::tasks::common::format::Format;
use crate::{Result, Space, Sweep};

pub type Writer = Box<dyn FnOnce(&mut dyn Write) -> Result<()>>;

pub enum Document {
    Report(Report<'static>),
    /// Those of several inputs may share one report.
    Measures(Measures),
    /// Those of several inputs may share one dataset.
    Outlines(Vec<Features>, OutlineFormat),
    /// JSON, or SVG.
    Text(Writer),
    /// JSON that is made of a field as that is read.
    Listing(Sweep, fn(Sweep, &mut dyn Write) -> Result<()>),
    Mesh(Mesh, MeshFormat, Option<Space>),
    Picture(Picture),
}

/// A document for a program.
pub enum Plain {
    Json(Vec<u8>),
    Columns(Vec<(String, Values)>),
    Surfaces(Vec<Surface>),
    /// Its width and height, and the red, green and blue of each pixel.
    Picture([usize; 2], Vec<u8>),
}

impl Plain {
    /// Where CSV is asked for, these are its columns.
    pub fn of_report(report: Report<'_>, format: Option<Format>) -> Result<Self> {
        if format == Some(Format::Csv) {
            return Ok(Self::Columns(report.into_columns()));
        }
        let mut json = Vec::new();
        report.write(ReportFormat::Json, &mut json)?;
        Ok(Self::Json(json))
    }
}

impl Document {
    pub fn into_plain(self, format: Option<Format>) -> Result<Plain> {
        match self {
            Self::Report(report) => Plain::of_report(report, format),
            Self::Measures(measures) => Plain::of_report(Report::stats(vec![measures]), format),
            Self::Mesh(mesh, _, space) => formats::placed_surfaces(&mesh, space).map(Plain::Surfaces),
            Self::Picture(Picture(image)) => {
                Ok(Plain::Picture([image.width() as usize, image.height() as usize], image.into_raw()))
            }
            other => {
                let mut json = Vec::new();
                other.write(&mut json).map(|()| Plain::Json(json))
            }
        }
    }

    /// The same, as drawn on this picture.
    pub(crate) fn of_picture(mut self, picture: &outline::Picture) -> Self {
        if let Self::Outlines(outlines, _) = &mut self {
            outlines.iter_mut().for_each(|features| features.picture = picture.clone());
        }
        self
    }

    /// Writes it, and a report as JSON.
    pub(crate) fn write(self, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::Report(report) => report.write(ReportFormat::Json, out),
            Self::Measures(measures) => Report::stats(vec![measures]).write(ReportFormat::Json, out),
            Self::Outlines(outlines, format) => formats::write_outlines(&outlines, format, out),
            Self::Text(write) => write(out),
            Self::Listing(sweep, write) => write(sweep, out),
            Self::Mesh(mesh, format, space) => formats::write_mesh(&mesh, format, space, out),
            Self::Picture(picture) => formats::write_picture(&picture, out),
        }
    }
}
