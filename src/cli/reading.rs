//! The options that apply to each input as it is read.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::ops::{Range, RangeInclusive};
use std::path::Path;
use std::sync::{Arc, OnceLock};

use anyhow::{Result, bail};
use clap::Args;
use vlist::formats::{self, Channel, Content, Input, Observer, ReadOptions};
use vlist::{Axis, Frame, Sweep, Warning, ops};

use super::Context;
use super::console::Console;
use super::failure::Blame;
use super::framing::Framing;
use super::values::{self, Aimed, List, aimed};

#[derive(Args, Default)]
#[command(next_help_heading = "Reading (for each input, in this order)", next_display_order = 200)]
pub struct Reading {
    /// Read one stored channel: red, green, blue, alpha, index or id
    ///
    /// Transparency is ignored. `id` is COCO's R + 256*G + 65536*B. End the value in @N to aim it at input N.
    #[arg(long, value_name = "NAME", hide_short_help = true, value_parser = aimed(values::channel))]
    channel: Vec<Aimed<Channel>>,
    /// Take the nearest whole number, however far it is
    #[arg(long, hide_short_help = true)]
    round: bool,
    /// Read a mask: 1 where the value is at least T
    ///
    /// The value is taken after scaling and before rounding, and NaN gives 0. End T in @N to aim it at input N.
    #[arg(long, value_name = "T", value_parser = aimed(values::real))]
    threshold: Vec<Aimed<f64>>,
    #[command(flatten)]
    pub framing: Framing,
    /// Keep only this box, in place; a bound may be left out
    #[arg(long, value_name = "X0:X1,Y0:Y1,..", value_parser = values::region)]
    region: Option<List<Range<i64>>>,
    /// Take one section, such as z=40: one dimension fewer
    ///
    /// It may be given once for each axis; the names are those of the input's own axes.
    #[arg(long, value_name = "AXIS=N", value_parser = values::slice)]
    slice: Vec<(Axis, i32)>,
    /// Keep only these labels, such as 1,3,10-19
    ///
    /// '#ff0000' names a colour. End the list in @N to aim it at input N. Lists that are given twice add up.
    #[arg(long, value_name = "LIST", value_parser = aimed(|text| values::list(text, values::label_range)))]
    label: Vec<Aimed<List<RangeInclusive<i64>>>>,
    /// Make every label 1
    #[arg(long)]
    binary: bool,
    /// Within the frame, make background 1 and every label 0
    #[arg(long)]
    invert: bool,
    /// Set by the commands that have a triangular grid.
    #[arg(skip)]
    pub resample: OnceLock<bool>,
}

pub fn is_standard(path: &Path) -> bool {
    path == "-"
}

pub fn name_of(path: &Path) -> String {
    if is_standard(path) { "standard input".into() } else { path.display().to_string() }
}

impl Reading {
    /// Refuses options that are aimed at an input that is not there.
    pub fn check_aims(&self, inputs: usize) -> Result<()> {
        let aims = self
            .channel
            .iter()
            .map(|aimed| aimed.input)
            .chain(self.threshold.iter().map(|aimed| aimed.input));
        match aims.chain(self.label.iter().map(|aimed| aimed.input)).flatten().find(|&input| input > inputs) {
            Some(input) => bail!("an option is aimed at input @{input}, but the last is @{inputs}"),
            None => Ok(()),
        }
    }

    /// Opens input `number`, counted from 1, with every option applied.
    pub fn open(&self, path: &Path, number: usize, context: &Context) -> Result<Sweep> {
        let (content, name) = (self.open_content(path, number, false, context)?, name_of(path));
        if let (Content::Field(sweep), Some(given)) = (&content, self.framing.frame(context)?)
            && sweep
                .frame()
                .is_some_and(|own| (own.shape(), own.placement()) != (given.shape(), given.placement()))
        {
            context.console.warn(format_args!(
                "{name}: it has a frame of its own, so --like and --shape have no effect"
            ));
        }
        if self.round && aimed_at(&self.threshold, number).next().is_some() {
            context.console.warn(format_args!(
                "{name}: --threshold takes the unrounded value, so --round has no effect"
            ));
        }
        self.select(content, path, number, None, context)
    }

    /// The first half of [`Self::open`], which needs no frame from another input.
    pub fn open_content(
        &self,
        path: &Path,
        number: usize,
        polygons_as_chain: bool,
        context: &Context,
    ) -> Result<Content> {
        let mut options = self.options(path, number, context)?;
        options.polygons_as_chain = polygons_as_chain;
        if let Ok(about @ 1..) = path.metadata().map(|about| about.len()) {
            context.console.expect_bytes(about);
        }
        open(path, &options).and_then(|input| Ok(input.into_content()?)).blame(name_of(path))
    }

    /// The second half. A chain that has no frame is sampled in `others`.
    pub fn select(
        &self,
        content: Content,
        path: &Path,
        number: usize,
        others: Option<&Frame>,
        context: &Context,
    ) -> Result<Sweep> {
        let (name, mut options) = (name_of(path), self.options(path, number, context)?);
        options.frame = options.frame.or_else(|| others.cloned());
        let sweep = content.into_sweep(&options).blame(&name)?.named(&name).in_background();
        Ok(self.apply(sweep, number, &name, context).blame(&name)?.named(&name))
    }

    /// The region, narrowed to the slices, so that the reader can pass over the rest.
    fn wanted(&self) -> Vec<Range<i64>> {
        let mut ranges = self.region.clone().unwrap_or_default();
        for &(axis, at) in &self.slice {
            ranges.resize(ranges.len().max(axis.index() + 1), i64::MIN..i64::MAX);
            let range = &mut ranges[axis.index()];
            *range = range.start.max(at.into())..range.end.min(i64::from(at) + 1);
        }
        ranges
    }

    fn options(&self, path: &Path, number: usize, context: &Context) -> Result<ReadOptions> {
        let mut options = ReadOptions::default();
        options.channel = only(&self.channel, number, "--channel")?;
        options.threshold = only(&self.threshold, number, "--threshold")?;
        options.round = self.round;
        options.region = self.wanted();
        options.resample = self.resample.get() == Some(&true);
        options.frame = self.framing.frame(context)?.cloned();
        options.limits = context.limits;
        options.observer = Some(Arc::new(Listener {
            name: name_of(path),
            inverted: self.invert,
            console: context.console.clone(),
        }));
        Ok(options)
    }

    fn apply(&self, mut sweep: Sweep, number: usize, name: &str, context: &Context) -> Result<Sweep> {
        if self.framing.clip && sweep.frame().is_some() {
            sweep = ops::clip(sweep)?;
        }
        if let Some(ranges) = self.region.as_ref().filter(|ranges| ranges.len() != sweep.dimensions()) {
            bail!(
                "--region has {} ranges for {} axes; ':' stands for a whole axis",
                ranges.len(),
                sweep.dimensions()
            );
        }
        let mut slices = self.slice.clone();
        slices.sort_unstable();
        if let Some(twice) = slices.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            bail!("--slice names the {} axis twice", twice[0].0);
        }
        // From the last axis down, so that the others keep their names.
        sweep = slices.into_iter().rev().try_fold(sweep, |sweep, (axis, at)| ops::slice(sweep, axis, at))?;
        let labels: Vec<_> = aimed_at(&self.label, number).flatten().cloned().collect();
        if !labels.is_empty() {
            let (name, console) = (name.to_owned(), context.console.clone());
            sweep = ops::keep_labels(sweep, &labels).on_end(move |is_empty| {
                if is_empty {
                    console.warn(format_args!("{name}: --label leaves it empty"));
                }
            });
        }
        if self.binary {
            sweep = ops::binary(sweep);
        }
        Ok(if self.invert { ops::invert(sweep)? } else { sweep })
    }

    /// The result of a command, with `--clip` applied.
    pub fn finish(&self, result: Sweep) -> Result<Sweep> {
        Ok(if self.framing.clip { ops::clip(result)? } else { result })
    }

    /// Whether any option is given that needs cells to work on.
    pub fn has_selection(&self) -> bool {
        let lists = self.channel.len() + self.threshold.len() + self.slice.len() + self.label.len();
        lists > 0 || self.region.is_some() || self.invert || self.framing.is_given()
    }
}

/// The numbers of a table with these columns, end to end.
pub fn read_table(path: &Path, columns: &[&[&str]]) -> Result<Vec<i64>> {
    let mut bytes = Vec::new();
    if is_standard(path) {
        io::stdin().read_to_end(&mut bytes)
    } else {
        File::open(path).and_then(|mut file| file.read_to_end(&mut bytes))
    }
    .map_err(vlist::Error::Io)?;
    let numbers = formats::read_table(&bytes, columns)?;
    if numbers.is_empty() {
        bail!("it has no rows of numbers");
    }
    Ok(numbers)
}

pub fn open(path: &Path, options: &ReadOptions) -> Result<Input> {
    if !is_standard(path) {
        return Ok(Input::open(path, options)?);
    }
    if io::stdin().is_terminal() {
        bail!("it is a terminal; name a file, or pipe one in");
    }
    Ok(Input::from_reader(io::stdin(), options)?)
}

fn aimed_at<T>(values: &[Aimed<T>], number: usize) -> impl Iterator<Item = &T> {
    values
        .iter()
        .filter(move |aimed| aimed.input.is_none_or(|input| input == number))
        .map(|aimed| &aimed.value)
}

/// The one value for an input. One that is aimed at it overrides one for all.
fn only<T: Copy>(values: &[Aimed<T>], number: usize, flag: &str) -> Result<Option<T>> {
    for aim in [Some(number), None] {
        match values.iter().filter(|aimed| aimed.input == aim).collect::<Vec<_>>()[..] {
            [] => {}
            [aimed] => return Ok(Some(aimed.value)),
            _ => bail!("{flag} is given twice for input {number}; aim each at one input with @N"),
        }
    }
    Ok(None)
}

struct Listener {
    name: String,
    inverted: bool,
    console: Arc<Console>,
}

impl Observer for Listener {
    fn warn(&self, warning: Warning) {
        let hint = match warning {
            Warning::WhiteBorder if self.inverted => return,
            Warning::WhiteBorder => "; --invert reads the ink instead",
            Warning::OpaqueBlack | Warning::TransparentLabel(_) => {
                "; --channel alpha reads the opacity instead"
            }
            _ => "",
        };
        self.console.warn(format_args!("{}: {warning}{hint}", self.name));
    }

    fn advance(&self, bytes: u64) {
        self.console.read_bytes(bytes);
    }
}
