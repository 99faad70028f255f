//! Where one result goes, and in which format.

use std::ffi::OsString;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Result, bail};

use super::destination::{Destination, is_device, remove_unfinished_on_signal};
use super::families::{Family, Reports};
use super::template::{self, IMAGE, LABEL, LABEL_NAME, NAME};
use crate::cli::Context;
use crate::cli::input::framing::Framing;
use crate::cli::process::{batch, failure};
use crate::formats::{self, Dataset, OutlineFormat};
use crate::outline::Features;
use crate::report::{Report, ReportFormat};
use crate::tasks::Format;
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::is_standard;
use crate::{Error, Sweep, Warning, ops};

/// What the placeholders stand for so far.
pub type Values = Vec<(&'static str, OsString)>;

#[derive(Clone)]
pub struct Target<'a> {
    /// As the user gave it, with any placeholders. `None` is standard output.
    template: Option<PathBuf>,
    /// The same, with what is known filled in.
    path: Option<PathBuf>,
    /// `None` leaves the choice to the command.
    pub format: Option<Format>,
    /// Only its place among the labels of a Zarr image tells the format.
    needs_image: bool,
    /// The file that the result is made from.
    pub input: PathBuf,
    pub splitting: Splitting,
    pub values: Values,
    /// Those of a report that are wanted, unless all are.
    pub columns: Vec<String>,
    /// That of a field, for DICOM.
    pub framing: Option<&'a Framing>,
    pub context: &'a Context,
}

impl<'a> Target<'a> {
    pub fn new(
        path: Option<&Path>,
        to: Option<Format>,
        formats: &[Format],
        context: &'a Context,
    ) -> Result<Self> {
        let path = path.filter(|path| !is_standard(path));
        if let Some(path) = path
            && let Some(word) = template::unknown_placeholder(path)
        {
            let text = format!("{word} stays as it is; the placeholders are {}", template::ALL.join(", "));
            context.console.warn_about(&path.display().to_string(), text);
        }
        let format = to.or_else(|| Format::of_path(path?, formats));
        if let (Some(path), Some(format), None) = (path, format, to)
            && let Some(doubt) = format.doubt_about(path)
        {
            failure::warn(&path.display().to_string(), &doubt, &context.console);
        }
        let zarr = Format::Field(formats::Format::Zarr);
        let needs_image = format.is_none() && formats.contains(&zarr) && path.is_some_and(is_among_labels);
        let format = format.or(needs_image.then_some(zarr));
        if let (Some(path), None) = (path, format)
            && !is_device(path)
        {
            if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
                let example = path.join(format!("{NAME}.{}", formats[0].extension()));
                bail!(
                    "{}: it is a folder, whose extension names no format\n  To write into it, give -o '{}'.",
                    path.display(),
                    example.display()
                );
            }
            let names = formats.iter().map(|format| format.extension()).collect::<Vec<_>>().join(", ");
            let of_boundary = [Format::Geojson, Format::Svg, Format::Stl, Format::Obj, Format::Ply];
            let hint = match Format::of_path(path, &of_boundary) {
                Some(format) => format!(" `vlist boundary` writes {format}."),
                None => String::new(),
            };
            bail!(
                "{}: its extension names no format that is written here\n  Those are {names}.{hint}",
                path.display()
            );
        }
        let path = path.map(Path::to_owned);
        Ok(Self {
            template: path.clone(),
            path,
            format,
            needs_image,
            input: PathBuf::new(),
            splitting: Splitting::default(),
            values: Vec::new(),
            columns: Vec::new(),
            framing: None,
            context,
        })
    }

    pub fn with_framing(self, framing: &'a Framing) -> Self {
        Self { framing: Some(framing), ..self }
    }

    pub fn has(&self, placeholder: &str) -> bool {
        self.template.as_deref().is_some_and(|template| template::has(template, placeholder))
    }

    /// The same target, for a result that has no one input to be named after.
    pub fn unnamed(self) -> Result<Self> {
        self.without(NAME)?.without(IMAGE)
    }

    /// The same target, for a result that is not split by label either.
    pub fn single(self) -> Result<Self> {
        self.unnamed()?.without(LABEL)?.without(LABEL_NAME)
    }

    /// Whether the name has any placeholder.
    pub fn is_template(&self) -> bool {
        template::ALL.iter().any(|placeholder| self.has(placeholder))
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
            Some(template) if self.has(NAME) => {
                batch::check_outputs(inputs, template)?;
                for input in inputs.iter().filter(|_| self.is_named_late() && inputs.len() > 1) {
                    self.context.claims.claim(input, input)?;
                }
                Ok(())
            }
            None if let [_, second] = inputs => bail!(
                "2 inputs cannot both go to standard output\n  If {0} is to be the result, write -o {0}. Else \
                 put {NAME} in a file's name, as in -o 'out/{NAME}.vl'.",
                second.display()
            ),
            _ if inputs.len() > 1 => bail!(
                "{} inputs cannot all go to {}; put {NAME} in a file's name, as in -o 'out/{NAME}.vl'",
                inputs.len(),
                self.name()
            ),
            _ => Ok(()),
        }
    }

    /// Other programs take the name of their result last, with no flag.
    pub fn refuse_result_among(&self, inputs: &[PathBuf]) -> Result<()> {
        match (&self.template, inputs.last()) {
            (None, Some(last)) if !is_standard(last) && !last.exists() => {
                bail!(
                    "{0}: there is no such file\n  If it is to be the result, write -o {0}.",
                    last.display()
                )
            }
            _ => Ok(()),
        }
    }

    /// Whether a part of the name is known only once the input is read.
    fn is_named_late(&self) -> bool {
        self.splits() || self.has(IMAGE)
    }

    pub fn for_input(&self, input: &Path) -> Self {
        Self { input: input.to_owned(), ..self.filled(NAME, formats::stem(input)) }
    }

    /// The targets of all images of a dataset, unless two would be the same.
    pub fn for_images(&self, dataset: &Dataset, images: &[usize]) -> Result<Vec<Self>> {
        let of_image =
            |&image: &usize| self.filled(IMAGE, crate::tasks::common::files::safe_name(dataset.stem(image)));
        let targets: Vec<Self> = images.iter().map(of_image).collect();
        let names = images.iter().map(|&image| format!("{:?}", dataset.file_name(image)));
        refuse_collisions("images", names.zip(&targets).filter(|_| self.has(IMAGE)))?;
        Ok(targets)
    }

    pub fn filled(&self, placeholder: &'static str, value: impl Into<OsString>) -> Self {
        let mut filled = self.clone();
        filled.values.push((placeholder, value.into()));
        filled.path = self.template.as_deref().map(|template| template::expand(template, &filled.values));
        filled
    }

    /// The target of a second result of the same work.
    pub fn beside(&self, template: &Path, formats: &[Format]) -> Result<Self> {
        let second =
            Self::new(Some(template), None, formats, self.context)?.without(LABEL)?.without(LABEL_NAME)?;
        if second.has(IMAGE) != self.has(IMAGE) {
            bail!("{}: {IMAGE} must be in the names of both results, or in neither", second.name());
        }
        let second =
            self.values.iter().fold(second, |second, (placeholder, value)| second.filled(placeholder, value));
        let second = Self { input: self.input.clone(), ..second };
        let whole = |target: &Self| target.path.as_deref().and_then(|path| std::path::absolute(path).ok());
        if whole(self) == whole(&second) {
            bail!("both results would go to {}; name another file for one", self.name());
        }
        Ok(second)
    }

    /// The target of a report beside the main result.
    pub fn beside_report(&self, template: &Path) -> Result<Self> {
        self.beside(template, &Reports::formats())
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

    /// A world file is the user's and stays, though it may not fit the new picture.
    pub fn warn_of_world_file(&self) {
        if let Some(file) = self.path.as_deref().and_then(formats::world_file_of) {
            let text =
                format!("{} beside it is left as it was, and programs will place it by that", file.display());
            self.warn(&Warning::Assumed(text));
        }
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
    pub fn stage(&self, write: impl FnOnce(&mut dyn Write) -> crate::Result<()>) -> Result<Destination> {
        let mut destination = self.open()?;
        self.blamed(write(&mut destination).and_then(|()| Ok(destination.flush()?)))?;
        Ok(destination)
    }

    fn open(&self) -> Result<Destination> {
        if self.is_terminal() {
            self.context.console.end_progress();
        }
        if self.path.as_deref().is_some_and(formats::is_store_metadata) {
            bail!("{}: it is the metadata of a Zarr store, so it is not replaced; name another", self.name());
        }
        self.make_room()?;
        Destination::open(self.path.as_deref()).map_err(Error::Io).blame(self.name())
    }

    /// Makes the folders of a name that has placeholders, and sees that the name is no other input's.
    fn make_room(&self) -> Result<()> {
        let Some(path) = self.path.as_deref().filter(|_| self.is_template()) else { return Ok(()) };
        if let Some(folder) = path.parent().filter(|_| !self.needs_image) {
            std::fs::create_dir_all(folder).blame(folder.display())?;
        }
        if self.is_named_late() { self.context.claims.claim(path, &self.input) } else { Ok(()) }
    }

    /// Names the output in the errors that are its own. The others come from the work that it drives.
    fn blamed(&self, result: crate::Result<()>) -> Result<()> {
        match result {
            Err(Error::Io(_) | Error::ValuesDoNotFit { .. } | Error::NotReplaced(_)) => {
                result.blame(self.name())
            }
            _ => Ok(result?),
        }
    }

    /// Writes a format that is a folder.
    pub fn write_folder(
        &self,
        format: formats::Format,
        write: impl FnOnce(&Path) -> crate::Result<()>,
    ) -> Result<()> {
        let Some(path) = self.path.as_deref().filter(|path| !is_device(path)) else {
            bail!("{} is a folder, so it cannot go to {}; name it with -o", format.name(), self.name());
        };
        if self.needs_image && !formats::joins_image(path) {
            bail!("{}: it lies in no OME-Zarr image, and its extension names no format", self.name());
        }
        self.make_room()?;
        remove_unfinished_on_signal()?;
        self.blamed(write(path))
    }

    pub fn write(&self, write: impl FnOnce(&mut dyn Write) -> crate::Result<()>) -> Result<()> {
        self.stage(write)?.commit().blame(self.name())
    }

    pub fn stage_report(&self, report: Report<'_>) -> Result<Destination> {
        /// That of a terminal which does not tell its own.
        const USUAL_WIDTH: usize = 80;
        let own_width = || terminal_size::terminal_size().map_or(USUAL_WIDTH, |(width, _)| width.0.into());
        let width = self.is_terminal().then(own_width);
        let format = match self.format {
            Some(Format::Csv) => ReportFormat::Csv,
            Some(Format::Table) => ReportFormat::Table(width),
            None if self.is_terminal() => ReportFormat::Table(width),
            None if !self.columns.is_empty() => ReportFormat::Csv,
            _ => ReportFormat::Json,
        };
        match &self.columns[..] {
            [] => self.stage(|out| report.write(format, out)),
            chosen => self.stage(|out| report.write_chosen(chosen, format, out)),
        }
    }

    pub fn write_report(&self, report: Report<'_>) -> Result<()> {
        self.stage_report(report)?.commit().blame(self.name())
    }

    /// Writes a report and another result. Neither file appears unless both could be written.
    pub fn write_report_with(
        &self,
        report: Report<'_>,
        write_other: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        let staged = self.stage_report(report)?;
        write_other()?;
        staged.commit().blame(self.name())
    }

    pub fn write_outlines(&self, outlines: &[Features], format: OutlineFormat) -> Result<()> {
        self.write(|out| formats::write_outlines(outlines, format, out))?;
        formats::outline_losses(outlines, format).iter().for_each(|warning| self.warn(warning));
        Ok(())
    }

    /// Writes a sweep as it passes. What goes to a pipe cannot be taken back, so there the input is checked
    /// first.
    pub fn write_sweep(
        &self,
        sweep: Sweep,
        write: impl FnOnce(Sweep, &mut dyn Write) -> crate::Result<()>,
    ) -> Result<()> {
        let sweep = if self.is_file() { sweep } else { sweep.hold()?.sweep() };
        self.write(|out| write(sweep, out))
    }

    /// The same for a vertex list, whose writer needs no sections.
    pub fn write_list(
        &self,
        sweep: Sweep,
        write: impl FnOnce(Sweep, &mut dyn Write) -> crate::Result<()>,
    ) -> Result<()> {
        let sweep = if self.is_file() { sweep } else { sweep.buffered()? };
        self.write(|out| write(sweep, out))
    }

    /// What a terminal gets instead of binary data.
    pub fn describe(&self, sweep: Sweep) -> Result<()> {
        let field = sweep.hold()?;
        let ops::Summary { vertices, cells, labels, .. } = ops::summary(&field)?;
        let shape = field.frame().map_or_else(|| "no grid".into(), |frame| format!("{:?}", frame.shape()));
        let cells = cells.map_or_else(|| "unbounded".into(), |cells| cells.to_string());
        self.write(|out| {
            writeln!(
                out,
                "{}-D segmentation, {shape}; labels: {labels}, voxels: {cells}, vertices: {vertices}",
                field.dimensions()
            )?;
            Ok(writeln!(out, "Binary data is not shown on a terminal. Save it with -o FILE, or pipe it on.")?)
        })
    }
}

fn is_among_labels(path: &Path) -> bool {
    path.ancestors().skip(1).any(|folder| folder.ends_with("labels")) || formats::joins_image(path)
}

pub fn refuse_collisions<'a>(
    what: &str,
    targets: impl Iterator<Item = (String, &'a Target<'a>)>,
) -> Result<()> {
    match template::collision(targets.map(|(owner, target)| (owner, target.path.clone().unwrap_or_default())))
    {
        Some((first, second, path)) => {
            bail!("the {what} {first} and {second} would both be written to {}", path.display())
        }
        None => Ok(()),
    }
}

/// How a field is split.
#[derive(Clone, Copy, Default)]
pub struct Splitting {
    /// A segment that has a name and no cell is a part too.
    pub takes_empty: bool,
    /// `--binary` comes after the split, not before.
    pub makes_masks: bool,
}
