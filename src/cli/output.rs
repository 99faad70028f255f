//! Where a result goes, and in which format.

use std::io::{self, IsTerminal, Write};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use clap::builder::TypedValueParser;
use clap::{Args, ValueHint};
use vlist::formats::{self, Codec, WriteOptions};
use vlist::{Error, SampleType, Sweep, ops};

use super::Context;
use super::destination::{Destination, is_device};
use super::failure::Blame;
use super::format::{Family, Fields, Format};
use super::reading::is_standard;
use super::report::Report;
use super::values::choice;

fn formats_of<F: Family>() -> impl TypedValueParser<Value = Format> + use<F> {
    choice(&F::FORMATS.iter().map(|&format| (format.name(), format)).collect::<Vec<_>>())
}

#[derive(Args)]
#[command(next_help_heading = "Output", next_display_order = 100)]
pub struct Output<F: Family> {
    /// Write to this file, in the format of its extension [default: standard output]
    #[arg(short, long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    output: Option<PathBuf>,
    /// Write this format, whatever the extension
    #[arg(long, value_name = "FORMAT", ignore_case = true, value_parser = formats_of::<F>())]
    to: Option<Format>,
    #[arg(skip)]
    family: PhantomData<F>,
}

impl<F: Family> Output<F> {
    pub fn target<'a>(&self, context: &'a Context) -> Result<Target<'a>> {
        Target::new(self.output.as_deref(), self.to, F::FORMATS, context)
    }
}

pub struct Target<'a> {
    /// `None` is standard output.
    path: Option<PathBuf>,
    /// `None` leaves the choice to the command.
    pub format: Option<Format>,
    /// The file name of the input, for a format that refers to it.
    pub source: String,
    context: &'a Context,
}

impl<'a> Target<'a> {
    pub fn new(
        path: Option<&Path>,
        to: Option<Format>,
        formats: &[Format],
        context: &'a Context,
    ) -> Result<Self> {
        let path = path.filter(|path| !is_standard(path));
        let format = to.or_else(|| {
            formats.iter().copied().find(|format| path.is_some_and(|path| format.is_extension_of(path)))
        });
        if let (Some(path), None) = (path, format)
            && !is_device(path)
        {
            let names = formats.iter().map(|format| format.name()).collect::<Vec<_>>().join(", ");
            bail!(
                "{}: its extension names no format that is written here\n  Those are {names}.",
                path.display()
            );
        }
        Ok(Self { path: path.map(Path::to_owned), format, source: String::new(), context })
    }

    /// The target of a second result of the same work.
    pub fn beside(&self, path: &Path, formats: &[Format]) -> Result<Self> {
        let second = Self::new(Some(path), None, formats, self.context)?;
        let whole = |target: &Self| target.path.as_deref().and_then(|path| std::path::absolute(path).ok());
        if whole(self) == whole(&second) {
            bail!("both results would go to {}; name another file for one", self.name());
        }
        Ok(second)
    }

    pub fn name(&self) -> String {
        self.path.as_ref().map_or_else(|| "standard output".into(), |path| path.display().to_string())
    }

    pub fn is_terminal(&self) -> bool {
        match &self.path {
            None => io::stdout().is_terminal(),
            Some(path) => Destination::is_terminal(path),
        }
    }

    /// Whether what has been written can be taken back if the work fails.
    fn is_file(&self) -> bool {
        self.path.as_deref().is_some_and(|path| !is_device(path))
    }

    /// Writes the result, which a file shows only once it is committed.
    pub fn stage(&self, write: impl FnOnce(&mut dyn Write) -> vlist::Result<()>) -> Result<Destination> {
        if self.is_terminal() {
            self.context.console.end_progress();
        }
        let mut destination = Destination::open(self.path.as_deref()).blame(self.name())?;
        match write(&mut destination).and_then(|()| Ok(destination.flush()?)) {
            Ok(()) => Ok(destination),
            error @ Err(Error::Io(_) | Error::ValuesDoNotFit { .. }) => {
                error.map(|()| destination).blame(self.name())
            }
            Err(error) => Err(error.into()),
        }
    }

    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> vlist::Result<()>) -> Result<()> {
        self.stage(write)?.commit().blame(self.name())
    }

    pub fn stage_report(&self, report: Report<'_>) -> Result<Destination> {
        let format = self.format.unwrap_or(if self.is_terminal() { Format::Table } else { Format::Json });
        self.stage(|out| Ok(report.write(format, out)?))
    }

    pub fn write_report(&self, report: Report<'_>) -> Result<()> {
        self.stage_report(report)?.commit().blame(self.name())
    }

    /// Writes a sweep as it passes. What goes to a pipe cannot be taken back, so there the input is checked first.
    pub fn write_sweep(
        &self,
        sweep: Sweep,
        write: impl FnOnce(Sweep, &mut dyn Write) -> vlist::Result<()>,
    ) -> Result<()> {
        let sweep = if self.is_file() { sweep } else { sweep.hold()?.sweep() };
        self.write(|out| write(sweep, out))
    }

    /// What a terminal gets instead of binary data.
    pub fn describe(&self, sweep: Sweep) -> Result<()> {
        let field = sweep.hold()?;
        let ops::Summary { vertices, cells, labels, .. } = ops::summary(&field)?;
        let shape = field.frame().map_or_else(|| "no frame".into(), |frame| format!("{:?}", frame.shape()));
        let cells = cells.map_or_else(|| "unbounded".into(), |cells| cells.to_string());
        self.write(|out| {
            writeln!(
                out,
                "{}-D field, {shape}; labels: {labels}, cells: {cells}, vertices: {vertices}",
                field.dimensions()
            )?;
            Ok(writeln!(out, "Binary data is not shown on a terminal. Save it with -o FILE, or pipe it on.")?)
        })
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
    pub output: Output<Fields>,
    /// Store samples of this type [default: the source's, or the narrowest that fits]
    #[arg(long, value_name = "TYPE", help_heading = "Output", display_order = 110, hide_short_help = true, value_parser = choice(&TYPES))]
    dtype: Option<SampleType>,
    /// Code .vl this way [default: the smaller; but plain into a pipe, except for encode]
    #[arg(long, help_heading = "Output", display_order = 111, hide_short_help = true, value_parser = choice(&CODECS))]
    codec: Option<Codec>,
}

impl FieldOutput {
    /// Writes the result of some work. The next command of a pipeline would only unpack it again.
    pub fn write(&self, sweep: Sweep, target: &Target<'_>) -> Result<()> {
        let is_kept =
            target.path.as_deref().unwrap_or(Path::new("/dev/stdout")).is_file() || target.is_file();
        self.write_or(
            formats::Format::Vl,
            if is_kept { Codec::Smallest } else { Codec::Plain },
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
        if target.is_terminal() && format != formats::Format::Json {
            return target.describe(sweep);
        }
        let mut options = WriteOptions::default();
        options.sample_type = self.dtype;
        options.codec = self.codec.unwrap_or(codec);
        if self.codec.is_some() && format != formats::Format::Vl {
            bail!("--codec has no effect except on vl");
        }
        target.write_sweep(sweep, |sweep, out| formats::write(sweep, format, out, &options))
    }
}
