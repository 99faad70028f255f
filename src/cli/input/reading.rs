//! The options that apply to each input as it is read.

use std::collections::HashMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::{Result, bail};
use clap::{Args, ValueHint};

use super::framing::Framing;
use crate::cli::Context;
use crate::cli::process::failure;
use crate::formats::{Channel, Coordinates, Input, LabelFrom, Names, Observer, ReadOptions};
use crate::inputs::{LabelList, Selected, Selection};
use crate::ops::{self, OverlapRule};
use crate::tasks::common::advice::Blame;
use crate::tasks::common::files::{self, name_of};
use crate::tasks::common::values::{self, List, PerInput, choice, per_input};
use crate::{AxisName, Sweep};

#[derive(Args, Default)]
#[command(next_help_heading = "Reading (for each input, in this order)", next_display_order = 200)]
pub struct Reading {
    /// Read this level of an OME-Zarr pyramid; 0 is the finest
    ///
    /// End the level in @N to aim it at input N.
    #[arg(long, value_name = "LEVEL", value_parser = per_input(values::whole::<usize>))]
    level: Vec<PerInput<usize>>,
    /// Read one stored channel: red, green, blue, alpha, index or id
    ///
    /// Transparency is ignored. `id` is COCO's R + 256*G + 65536*B. End the value in @N to aim it at input N.
    #[arg(long, value_name = "NAME", value_parser = per_input(values::parsed::<Channel>))]
    channel: Vec<PerInput<Channel>>,
    /// Take the nearest whole number, however far it is
    #[arg(long)]
    round: bool,
    /// Read a mask: 1 where the value is at least T
    ///
    /// The value is taken after scaling and before rounding, and NaN gives 0. End T in @N to aim it at input
    /// N.
    #[arg(long, value_name = "T", value_parser = per_input(values::real))]
    threshold: Vec<PerInput<f64>>,
    /// Give the labels the names and colours in this file
    ///
    /// It may be a table with a label and a name column, a colour table of FreeSurfer or ITK-SNAP, nnU-Net's
    /// dataset.json, Ultralytics's data.yaml, a JSON object from label to name, or a list whose line k names
    /// label k. If it has one of the input's own names under another number, the labels take its numbers. End
    /// it in @N to aim it at input N.
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath, value_parser = per_input(|text| Ok(PathBuf::from(text))))]
    names: Vec<PerInput<PathBuf>>,
    #[command(flatten)]
    pub framing: Framing,
    /// Keep only this box, in place; a bound may be left out
    #[arg(long, value_name = "X0:X1,Y0:Y1,..", value_parser = values::region)]
    region: Option<List<Range<i64>>>,
    /// Take one slice, such as z=40 or channel=0: one dimension fewer
    ///
    /// It may be given once for each axis. Like --region, it means a place on the first input's grid.
    #[arg(long, value_name = "AXIS=N", value_parser = values::slice)]
    slice: Vec<(AxisName, i32)>,
    /// Work on each slice along this axis by itself, such as z or time
    ///
    /// Channels and layers are always worked on so. A report then says which slice each row is of.
    #[arg(long, value_name = "AXIS", value_parser = values::parsed::<AxisName>)]
    each: Vec<AxisName>,
    /// Keep only these labels, such as 1,10-19,liver
    ///
    /// '#ff0000' names a colour. End the list in @N to aim it at input N. Lists that are given twice add up.
    #[arg(long, value_name = "LIST", value_parser = per_input(values::parsed::<LabelList>))]
    label: Vec<PerInput<LabelList>>,
    /// Drop these labels, such as 255 or nodata
    #[arg(long, value_name = "LIST", value_parser = per_input(values::parsed::<LabelList>))]
    without: Vec<PerInput<LabelList>>,
    /// Make every label 1
    #[arg(long)]
    binary: bool,
    /// Within the grid, make background 1 and every label 0
    #[arg(long)]
    invert: bool,
    #[command(flatten)]
    objects: Objects,
    /// The files of `--names` that have been read. One may be a pipe, and serve many inputs.
    #[arg(skip)]
    name_files: Mutex<HashMap<PathBuf, Names>>,
}

/// The options for annotations, and for segments that overlap.
#[derive(Args, Default)]
#[command(next_help_heading = "Reading annotations", next_display_order = 300)]
struct Objects {
    /// Which of overlapping objects or layers wins, or whether they go on layers
    ///
    /// By default the first wins in GeoJSON and boxes, and the smallest in QuPath's files. In COCO, LabelMe and
    /// YOLO the highest score wins, and then the last. DICOM goes on layers, and layers stay.
    #[arg(long, value_name = "RULE", value_parser = choice(OverlapRule::NAMES))]
    overlap: Option<OverlapRule>,
    /// What gives an annotation its label: class, object, or a GeoJSON property
    ///
    /// `object` numbers the objects 1, 2, .. and names each by its class. Classes that are text get their
    /// numbers from --names, or else in the order of their code points over all inputs.
    #[arg(long, value_name = "WHAT")]
    label_from: Option<LabelFrom>,
    /// Read this image of a COCO file, by file name or id; {image} in -o reads them all
    #[arg(long, value_name = "NAME")]
    image: Option<String>,
    /// Drop the objects whose score is below S; those with no score stay
    #[arg(long, value_name = "S", value_parser = values::real)]
    min_score: Option<f64>,
    /// Of QuPath's cells, read the nuclei alone
    #[arg(long)]
    nuclei: bool,
    /// What GeoJSON's positions are [default: map, if it has a crs or then meets the GeoTIFF]
    #[arg(long, value_name = "KIND", value_parser = choice(Coordinates::NAMES))]
    coordinates: Option<Coordinates>,
}

impl Reading {
    /// The entries of `--names` for input `number`.
    pub fn names(&self, number: usize) -> Result<Option<Names>> {
        let Some(path) = only(&self.names, number, "--names")? else { return Ok(None) };
        let mut known = self.name_files.lock().unwrap_or_else(PoisonError::into_inner);
        if !known.contains_key(&path) {
            let entries = files::read_all(&path)
                .and_then(|bytes| Ok(Names::read(&bytes, &path)?))
                .blame(name_of(&path))?;
            known.insert(path.clone(), entries);
        }
        Ok(Some(known[&path].clone()))
    }

    /// The options that are aimed at input 2, and no others.
    pub fn of_second(&self) -> Self {
        fn aimed<T: Clone>(values: &[PerInput<T>]) -> Vec<PerInput<T>> {
            values.iter().filter(|value| value.input == Some(2)).cloned().collect()
        }
        Self {
            level: aimed(&self.level),
            channel: aimed(&self.channel),
            threshold: aimed(&self.threshold),
            names: aimed(&self.names),
            label: aimed(&self.label),
            without: aimed(&self.without),
            ..Self::default()
        }
    }

    /// The image that is chosen of a COCO file.
    pub fn image(&self) -> Option<&str> {
        self.objects.image.as_deref()
    }

    /// Whether all labels become one.
    pub fn makes_mask(&self) -> bool {
        self.binary || self.invert
    }

    /// Refuses options that are aimed at an input that is not there.
    pub fn check_input_numbers(&self, inputs: usize) -> Result<()> {
        let last = [
            last_input_named(&self.level),
            last_input_named(&self.channel),
            last_input_named(&self.threshold),
            last_input_named(&self.label),
            last_input_named(&self.without),
            last_input_named(&self.names),
        ];
        match last.into_iter().max().filter(|&input| input > inputs) {
            Some(input) => bail!("an option is aimed at input @{input}, but the last is @{inputs}"),
            None => Ok(()),
        }
    }

    /// For a command that works on no sections.
    pub fn warn_if_each(&self, context: &Context) {
        if !self.each.is_empty() {
            context.console.warn("--each has no effect on this command");
        }
    }

    /// Reads the only input of some work, with every option applied.
    pub fn read(&self, input: Input, path: &Path, context: &Context) -> Result<Selected> {
        self.warn_of_idle_frame(&input, path, context)?;
        self.selection(1).read(input, None).blame(name_of(path))
    }

    /// Whether `--like` or `--shape` gives a frame, and the input has another of its own.
    pub fn is_frame_idle(&self, input: &Input) -> Result<bool> {
        let given = input.options().frame.as_ref().filter(|_| !self.framing.is_default());
        let Some((own, given)) = input.frame().zip(given) else { return Ok(false) };
        let given = given.lent(own.shape().len())?;
        Ok(!own.shape().starts_with(given.shape()) || own.placement() != given.placement())
    }

    pub fn warn_of_idle_frame(&self, input: &Input, path: &Path, context: &Context) -> Result<()> {
        if self.is_frame_idle(input)? {
            let name = name_of(path);
            context
                .console
                .warn(format_args!("{name}: it has a grid of its own, so --like and --shape have no effect"));
        }
        Ok(())
    }

    /// Reads the header of input `number`, counted from 1.
    pub fn open(&self, path: &Path, number: usize, context: &Context) -> Result<Input> {
        self.open_with(path, &self.options(path, number, context)?, context)
    }

    /// The same with all the images of a COCO file, whichever is chosen.
    pub fn open_whole(&self, path: &Path, number: usize, context: &Context) -> Result<Input> {
        let options = self.options(path, number, context)?;
        let input = self.open_with(path, &ReadOptions { image: None, ..options.clone() }, context)?;
        context.idle.note(&input, &options);
        Ok(input)
    }

    pub fn open_with(&self, path: &Path, options: &ReadOptions, context: &Context) -> Result<Input> {
        if let Some(bytes @ 1..) =
            path.metadata().ok().filter(|about| about.is_file()).map(|about| about.len())
        {
            context.console.expect_bytes(bytes);
        }
        let input = files::open(path, options).blame(name_of(path))?;
        context.idle.note(&input, options);
        context.idle.note_folder(path, options.series_number);
        Ok(input.named(&name_of(path)))
    }

    pub fn selection(&self, number: usize) -> Selection {
        let labels = |lists: &[PerInput<LabelList>]| {
            let mut lists = values_for(lists, number).cloned().peekable();
            lists.peek().is_some().then(|| lists.collect())
        };
        Selection {
            clip: self.framing.clip,
            region: self.region.clone(),
            slices: self.slice.clone(),
            each: self.each.clone(),
            labels: labels(&self.label),
            without: labels(&self.without),
            binary: self.binary,
            invert: self.invert,
            ..Selection::default()
        }
    }

    pub fn options(&self, path: &Path, number: usize, context: &Context) -> Result<ReadOptions> {
        let name = name_of(path);
        let mut options = ReadOptions {
            channel: only(&self.channel, number, "--channel")?,
            threshold: only(&self.threshold, number, "--threshold")?,
            level: only(&self.level, number, "--level")?.unwrap_or(0),
            round: self.round,
            coordinates: self.objects.coordinates,
            overlap: self.objects.overlap,
            label_from: self.objects.label_from.clone(),
            image: self.objects.image.clone(),
            min_score: self.objects.min_score,
            nuclei: self.objects.nuclei,
            series_number: self.framing.series_number,
            limits: context.limits,
            ..ReadOptions::default()
        };
        if let Some(like) = self.framing.grid_for(path, context)? {
            options = options.with_like(&like);
        }
        if let Some(names) = self.names(number)? {
            options = options.with_names(&names);
        }
        if options.round && options.threshold.is_some() {
            context.console.warn(format_args!(
                "{name}: --threshold takes the unrounded value, so --round has no effect"
            ));
        }
        options.observer = Some(self.listener(name, context));
        Ok(options)
    }

    /// What hears the warnings about the input of this name.
    pub fn listener(&self, name: String, context: &Context) -> Arc<dyn Observer> {
        failure::listener(name, self.invert, &context.console)
    }

    /// The result of a command, with `--clip` applied.
    pub fn finish(&self, result: Sweep) -> Result<Sweep> {
        Ok(if self.framing.clip { ops::clip(result)? } else { result })
    }

    /// Whether any option is given that needs cells to work on.
    pub fn has_selection(&self) -> bool {
        let mut selection = self.selection(1);
        selection.binary = false;
        !(selection.is_empty() && self.channel.is_empty() && self.threshold.is_empty())
            || self.framing.is_given()
    }
}

fn last_input_named<T>(values: &[PerInput<T>]) -> usize {
    values.iter().filter_map(|value| value.input).max().unwrap_or(0)
}

fn values_for<T>(values: &[PerInput<T>], number: usize) -> impl Iterator<Item = &T> {
    values
        .iter()
        .filter(move |given| given.input.is_none_or(|input| input == number))
        .map(|given| &given.value)
}

/// The one value for an input. One that is aimed at it overrides one for all.
fn only<T: Clone>(values: &[PerInput<T>], number: usize, flag: &str) -> Result<Option<T>> {
    for input in [Some(number), None] {
        match values.iter().filter(|given| given.input == input).collect::<Vec<_>>()[..] {
            [] => {}
            [given] => return Ok(Some(given.value.clone())),
            _ => bail!("{flag} is given twice for input {number}; aim each at one input with @N"),
        }
    }
    Ok(None)
}
