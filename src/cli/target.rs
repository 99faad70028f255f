//! Where one result goes, and in which format.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};
use vlist::{Error, Sweep, Warning, ops};

use super::Context;
use super::batch::{self, LABEL, NAME};
use super::destination::{Destination, is_device};
use super::failure::{self, Blame};
use super::files::{is_standard, name_of};
use super::format::Format;
use super::report::Report;

#[derive(Clone)]
pub struct Target<'a> {
    /// As the user gave it, with any placeholders. `None` is standard output.
    template: Option<PathBuf>,
    /// The same, with what is known filled in.
    path: Option<PathBuf>,
    /// `None` leaves the choice to the command.
    pub format: Option<Format>,
    /// The file that the result is made from.
    pub input: PathBuf,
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
        let format = to.or_else(|| Format::of_path(path?, formats));
        if let (Some(path), None) = (path, format)
            && !is_device(path)
        {
            let names = formats.iter().map(|format| format.name()).collect::<Vec<_>>().join(", ");
            bail!(
                "{}: its extension names no format that is written here\n  Those are {names}.",
                path.display()
            );
        }
        let path = path.map(Path::to_owned);
        Ok(Self { template: path.clone(), path, format, input: PathBuf::new(), context })
    }

    pub fn has(&self, placeholder: &str) -> bool {
        self.template.as_deref().is_some_and(|template| batch::has(template, placeholder))
    }

    /// The same target, for a result that has no one input to be named after.
    pub fn unnamed(self) -> Result<Self> {
        self.without(NAME)
    }

    /// The same target, for a result that is not split by label either.
    pub fn single(self) -> Result<Self> {
        self.without(NAME)?.without(LABEL)
    }

    fn without(self, placeholder: &str) -> Result<Self> {
        if self.has(placeholder) {
            bail!("{}: {placeholder} stands for nothing here; give a plain name", self.name());
        }
        Ok(self)
    }

    /// Refuses inputs that would not each get an output of their own.
    pub fn check_inputs(&self, inputs: &[PathBuf]) -> Result<()> {
        match &self.template {
            Some(template) if self.has(NAME) => batch::check_outputs(inputs, template),
            _ if inputs.len() > 1 => bail!(
                "{} inputs cannot all go to {}; put {NAME} in a file's name, as in -o 'out/{NAME}.vl'",
                inputs.len(),
                self.name()
            ),
            _ => Ok(()),
        }
    }

    pub fn for_input(&self, input: &Path) -> Self {
        Self { input: input.to_owned(), ..self.clone() }.filled(None)
    }

    fn filled(self, label: Option<i64>) -> Self {
        Self {
            path: self
                .template
                .as_deref()
                .map(|template| batch::expand(template, vlist::formats::stem(&self.input), label)),
            ..self
        }
    }

    /// Writes a field, or if the name has a place for the label, each of its labels.
    pub fn for_each_label(
        &self,
        sweep: Sweep,
        write: impl Fn(Sweep, &Target<'_>) -> Result<()>,
    ) -> Result<()> {
        if !self.has(LABEL) {
            return write(sweep, self);
        }
        let parts = ops::split(sweep)?;
        if parts.is_empty() {
            self.context
                .console
                .warn(format_args!("{}: there is no label, so nothing was written", self.name()));
        }
        parts.into_iter().try_for_each(|(label, part)| write(part.sweep(), &self.clone().filled(Some(label))))
    }

    /// The target of a second result of the same work.
    pub fn beside(&self, template: &Path, formats: &[Format]) -> Result<Self> {
        let second =
            Self::new(Some(template), None, formats, self.context)?.without(LABEL)?.for_input(&self.input);
        let whole = |target: &Self| target.path.as_deref().and_then(|path| std::path::absolute(path).ok());
        if whole(self) == whole(&second) {
            bail!("both results would go to {}; name another file for one", self.name());
        }
        Ok(second)
    }

    /// The name of the input, for a format that refers to it.
    pub fn source(&self) -> String {
        name_of(Path::new(self.input.file_name().unwrap_or_default()))
    }

    /// Whether the result is kept, rather than passed to another program.
    pub fn is_stored(&self) -> bool {
        self.is_file() || self.path.as_deref().unwrap_or(Path::new("/dev/stdout")).is_file()
    }

    pub fn name(&self) -> String {
        self.path.as_ref().map_or_else(|| "standard output".into(), |path| path.display().to_string())
    }

    pub fn warn(&self, warning: &Warning) {
        failure::warn(&self.name(), warning, &self.context.console);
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
        if let Some(folder) =
            self.path.as_deref().and_then(Path::parent).filter(|_| self.has(NAME) || self.has(LABEL))
        {
            std::fs::create_dir_all(folder).blame(folder.display())?;
        }
        let mut destination =
            Destination::open(self.path.as_deref()).map_err(Error::Io).blame(self.name())?;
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
