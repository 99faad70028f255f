//! The options that say how a result is written.

pub(crate) mod destination;
pub(crate) mod families;
pub(crate) mod parts;
pub(crate) mod target;
pub(crate) mod template;

use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::builder::TypedValueParser;
use clap::{Args, ValueHint};
use families::{Family, Fields};
use target::Target;

use super::Context;
use super::input::framing::Framing;
use crate::formats::{self, Codec, WriteOptions};
use crate::tasks::common::values::choice;
use crate::tasks::{DicomOutput, Format};
use crate::{SampleType, Sweep, Warning};

fn formats_of<F: Family>() -> impl TypedValueParser<Value = Format> + use<F> {
    choice(&F::formats().iter().map(|&format| (format.name(), format)).collect::<Vec<_>>())
}

#[derive(Args)]
#[command(next_help_heading = "Output", next_display_order = 100)]
pub struct Output<F: Family> {
    /// Write this file; its extension names the format
    ///
    /// Without it, the result goes to standard output. {name} stands for an input's name without its
    /// extension. {label} and {label-name} write a file for each label, and {image} one for each image of a
    /// COCO file. Folders in such a name are made. IMAGE.zarr/labels/NAME adds labels to an OME-Zarr image.
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// Write this format, whatever the extension
    #[arg(long, value_name = "FORMAT", ignore_case = true, value_parser = formats_of::<F>())]
    to: Option<Format>,
    /// Keep only these columns, such as name,ml
    ///
    /// They come in this order, as CSV unless a table is asked for. Where the result is a mask, it is for --table.
    #[arg(long, value_name = "LIST", value_delimiter = ',', hide = !F::has_columns())]
    columns: Vec<String>,
    /// Also take the segments that have a name and no voxel
    ///
    /// Each gets a file from {label} or {label-name}, and a row in stats and compare.
    #[arg(long, hide_short_help = true)]
    pub empty: bool,
    #[arg(skip)]
    family: PhantomData<F>,
}

impl<F: Family> Output<F> {
    pub fn target<'a>(&self, context: &'a Context) -> Result<Target<'a>> {
        self.target_beside(false, context)
    }

    /// The same for a command that may write a report beside its result.
    fn target_beside<'a>(&self, has_side_table: bool, context: &'a Context) -> Result<Target<'a>> {
        let target = self.any_target(has_side_table, context)?;
        if self.empty && !target.splits() {
            context.console.warn("--empty has no effect here; it is for {label} and {label-name} in -o");
        }
        Ok(target)
    }

    /// The same for a report that has a row for each segment.
    pub fn target_of_rows<'a>(&self, context: &'a Context) -> Result<Target<'a>> {
        self.any_target(false, context)
    }

    fn any_target<'a>(&self, has_side_table: bool, context: &'a Context) -> Result<Target<'a>> {
        let mut target = Target::new(self.output.as_deref(), self.to, &F::formats(), context)?;
        target.splitting.takes_empty = self.empty;
        target.columns = self.columns.iter().map(|name| name.trim().into()).collect();
        let has_table = matches!(target.format, Some(Format::Csv | Format::Table) | None);
        if !self.columns.is_empty() && F::has_columns() && !has_table {
            bail!("--columns is for CSV and tables");
        }
        if !self.columns.is_empty() && !F::has_columns() && !has_side_table {
            bail!("--columns is for reports, and this command writes none");
        }
        Ok(target)
    }
}

const TYPES: [(&str, SampleType); 7] = [
    ("u8", SampleType::U8),
    ("u16", SampleType::U16),
    ("u32", SampleType::U32),
    ("i8", SampleType::I8),
    ("i16", SampleType::I16),
    ("i32", SampleType::I32),
    ("i64", SampleType::I64),
];

const CODECS: [(&str, Codec); 2] = [("plain", Codec::Plain), ("packed", Codec::Packed)];

#[derive(Args)]
pub struct FieldOutput {
    #[command(flatten)]
    output: Output<Fields>,
    /// Store samples of this type [default: the source's, or the narrowest that fits]
    #[arg(long, value_name = "TYPE", help_heading = "Output", display_order = 110, value_parser = choice(&TYPES))]
    dtype: Option<SampleType>,
    /// Code .vl this way [default: the smaller; but plain for a layout of boxes, and into a pipe except for encode]
    #[arg(long, help_heading = "Output", display_order = 111, value_parser = choice(&CODECS))]
    codec: Option<Codec>,
    /// Write a 2-D segmentation as a volume of one slice, which ITK and 3D Slicer open wherever it lies
    #[arg(long, help_heading = "Output", display_order = 112)]
    volume: bool,
    #[command(flatten)]
    dicom: DicomOutput,
}

impl FieldOutput {
    pub fn series(&self) -> Option<&Path> {
        self.dicom.series.as_deref()
    }

    /// `framing` has the options that choose a scan's series, and cut the result to it.
    pub fn target<'a>(&self, framing: &'a Framing, context: &'a Context) -> Result<Target<'a>> {
        self.target_beside(false, framing, context)
    }

    pub fn target_beside<'a>(
        &self,
        has_side_table: bool,
        framing: &'a Framing,
        context: &'a Context,
    ) -> Result<Target<'a>> {
        let target = self.output.target_beside(has_side_table, context)?;
        self.dicom.check(target.format, self.dtype.is_some() || self.codec.is_some())?;
        Ok(target.with_framing(framing))
    }

    /// Writes the result of some work. The next command of a pipeline would only unpack it again.
    pub fn write(&self, sweep: Sweep, target: &Target<'_>) -> Result<()> {
        self.write_or(
            formats::Format::Vl,
            if target.is_stored() { Codec::Smallest } else { Codec::Plain },
            sweep,
            target,
        )
    }

    /// Writes a field, as `default` and with `codec` unless the user chose otherwise.
    pub fn write_or(
        &self,
        default: formats::Format,
        codec: Codec,
        sweep: Sweep,
        target: &Target<'_>,
    ) -> Result<()> {
        let format = target.format.and_then(Format::of_fields).unwrap_or(default);
        if target.is_terminal() && format != formats::Format::Json && !format.is_folder() {
            return target.describe(sweep);
        }
        if let Some((series, format)) = self.series().zip(target.format) {
            return self.write_dicom(series, format, sweep, target);
        }
        let options = WriteOptions {
            sample_type: self.dtype,
            codec: self.codec.unwrap_or(codec),
            as_volume: self.volume,
        };
        if self.codec.is_some() && format != formats::Format::Vl {
            bail!("--codec has no effect except on vl");
        }
        let mut losses = Vec::new();
        target.for_each_label(sweep, |sweep, target| {
            for loss in formats::losses(&sweep, format, &options) {
                if !losses.contains(&loss) {
                    losses.push(loss);
                }
            }
            target.warn_of_world_file();
            let write = |sweep, out: &mut dyn std::io::Write| formats::write(sweep, format, out, &options);
            match format {
                formats::Format::Vl | formats::Format::Json => target.write_list(sweep, write),
                _ if format.is_folder() => {
                    target.write_folder(format, |path| formats::save(sweep, format, path, &options))
                }
                _ => target.write_sweep(sweep, write),
            }
        })?;
        losses.iter().for_each(|warning| target.warn(warning));
        Ok(())
    }

    fn write_dicom(&self, series: &Path, format: Format, sweep: Sweep, target: &Target<'_>) -> Result<()> {
        let framing = target.framing.expect("the target is one of fields");
        let folder = template::for_input(series, &target.input);
        let options = framing.options_for(&folder, target.context);
        let (scan, sweep) = DicomOutput::open(&folder, sweep, framing.clip, &options)?;
        let like = framing.grid_for(&target.input, target.context).ok().flatten();
        if like.and_then(|like| like.frame().ok()).is_some_and(|grid| scan.is_apart_from(&grid)) {
            target.warn(&Warning::OtherFrameOfReference);
        }
        target.for_each_label(sweep, |sweep, target| {
            let mut warnings = Vec::new();
            target.write(|out| self.dicom.write(&scan, sweep, format, out).map(|given| warnings = given))?;
            warnings.iter().for_each(|warning| target.warn(warning));
            Ok(())
        })
    }
}

/// Where a list of numbers goes, one on each line.
#[derive(Args)]
#[command(next_help_heading = "Output", next_display_order = 100)]
pub struct Lines {
    /// Write to this file [default: standard output]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
}

impl Lines {
    pub fn write(&self, mut numbers: impl Iterator<Item = i64>, context: &Context) -> Result<()> {
        let target = Target::new(self.output.as_deref(), Some(Format::Table), &[], context)?.single()?;
        target.write(|out| Ok(numbers.try_for_each(|number| writeln!(out, "{number}"))?))
    }
}
