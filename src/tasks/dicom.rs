//! Writing labels back to DICOM, which every command that gives a field can do.

use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::advice::{Blame, misuse};
use super::common::format::Format;
use super::common::values;
use crate::base::staging::Staged;
use crate::formats::{ReadOptions, Scan};
use crate::{Sweep, Warning};

#[derive(Args, Clone)]
#[command(next_help_heading = "Output", next_display_order = 120)]
pub struct DicomOutput {
    /// The DICOM scan that the labels belong to, for -o FILE.seg.dcm or FILE.rt.dcm
    ///
    /// The file gets its patient and study. It is also the default of --like. {name} stands for the name of each input.
    #[arg(long, value_name = "FOLDER", value_hint = ValueHint::DirPath)]
    pub series: Option<PathBuf>,
    /// Give an RTSTRUCT fewer points, moving no contour more than T voxels (try 1)
    #[arg(long, value_name = "T", value_parser = values::distance)]
    pub simplify: Option<f64>,
}

impl DicomOutput {
    /// `has_coding` tells whether a type of sample or a codec was chosen.
    pub fn check(&self, format: Option<Format>, has_coding: bool) -> Result<()> {
        match (matches!(format, Some(Format::Seg | Format::Rtstruct)), &self.series) {
            (true, _) if has_coding => {
                misuse!("DICOM has one type and one coding, so --dtype and --codec have no effect")
            }
            (true, None) => misuse!("DICOM needs --series, the folder of the scan that the labels belong to"),
            (false, Some(_)) => misuse!("--series is for writing .seg.dcm and .rt.dcm; --like gives a grid"),
            _ if self.simplify.is_some() && format != Some(Format::Rtstruct) => {
                misuse!("--simplify has no effect except on .rt.dcm")
            }
            _ => Ok(()),
        }
    }

    /// Opens the scan in this folder for some labels, and with `clips` cuts them to it.
    pub fn open(folder: &Path, labels: Sweep, clips: bool, options: &ReadOptions) -> Result<(Scan, Sweep)> {
        let scan = Scan::open(folder, labels.frame(), options).blame(folder.display())?;
        let labels = if clips { scan.clip(labels)? } else { labels };
        Ok((scan, labels))
    }

    pub fn write(
        &self,
        scan: &Scan,
        labels: Sweep,
        format: Format,
        out: &mut dyn Write,
    ) -> crate::Result<Vec<Warning>> {
        match format {
            Format::Rtstruct => scan.write_rtstruct(labels, self.simplify, out),
            _ => scan.write_seg(labels, out),
        }
    }

    /// Both for one file, once the options are checked. It appears whole or not at all.
    pub fn save(
        &self,
        labels: Sweep,
        format: Format,
        path: &Path,
        clips: bool,
        options: &ReadOptions,
    ) -> Result<Vec<Warning>> {
        let (scan, labels) =
            Self::open(self.series.as_deref().expect("it is checked"), labels, clips, options)?;
        let save = || {
            let (staged, file) = Staged::file(path)?;
            let mut out = BufWriter::new(file);
            let warnings = self.write(&scan, labels, format, &mut out)?;
            out.flush()?;
            staged.commit()?;
            Ok(warnings)
        };
        Ok(save().map_err(|error: crate::Error| error.in_input(&path.display().to_string()))?)
    }
}
