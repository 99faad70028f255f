//! A result that is no field.

use std::io::Write;

use crate::formats::{self, MeshFormat, OutlineFormat};
use crate::outline::{self, Features};
use crate::report::{Measures, Report, ReportFormat};
use crate::surface::{Mesh, Picture};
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

impl Document {
    /// The same, as drawn on this picture.
    pub(crate) fn of_picture(mut self, picture: &outline::Picture) -> Self {
        if let Self::Outlines(outlines, _) = &mut self {
            outlines.iter_mut().for_each(|features| features.picture = picture.clone());
        }
        self
    }

    /// Writes it, and a report as JSON.
    pub fn write(self, out: &mut dyn Write) -> Result<()> {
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
