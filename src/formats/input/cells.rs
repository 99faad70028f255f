//! From an input's header to its cells: first the list of its segments, and then the cells under that list.

use super::Input;
use super::framing::finish_labels;
use crate::field::{Colours, reals};
use crate::formats::common::body::Body;
use crate::formats::raster::threshold_between;
use crate::formats::{LabelFrom, ReadOptions};
use crate::ops::{self, OverlapRule, Place, Roster};
use crate::poly::Chain;
use crate::{Axis, AxisKind, Error, LabelTable, Result, SampleType, Sweep};

/// What is going to be done with the list of an input's segments.
#[derive(Clone, Copy, Default)]
pub(crate) struct Listing {
    /// Segments go by their numbers, and not by the values that they have on their layers.
    pub by_number: bool,
    /// Segments may get other labels, so the list must have even those that only the cells show.
    pub renumbers: bool,
    /// That holds only if there are layers.
    pub tells_layers: bool,
}

/// What an input holds.
#[derive(Debug)]
#[non_exhaustive]
pub enum Content {
    /// Cells.
    Field(Sweep),
    /// A polyhedral chain, which has cells only once it is sampled.
    Chain(Chain),
}

impl Input {
    /// Starts to read the cells. A chain stays a chain.
    pub fn into_content(self) -> Result<Content> {
        match self.body {
            Body::Chain(chain) => Ok(Content::Chain(chain)),
            _ => self.read().map(Content::Field),
        }
    }

    /// Starts to read the cells. A chain is sampled.
    pub fn into_sweep(self) -> Result<Sweep> {
        let name = self.name.clone();
        Ok(named(self.read()?, name.as_deref()))
    }

    /// The same input, with the list of its segments under the names that it was given. Its cells are read
    /// only if that takes them.
    pub(crate) fn listed(mut self, listing: Listing) -> Result<Self> {
        if self.roster.is_some() {
            return Ok(self);
        }
        let by_number = listing.by_number || self.flattens();
        let is_drawn = matches!(self.body, Body::Drawing(_));
        // The names of a drawing are those of its classes, which these options do not make its labels.
        let hides_classes =
            self.options.threshold.is_some() || self.options.label_from == Some(LabelFrom::Object);
        let given = self.options.names.clone().filter(|_| !(is_drawn && hides_classes));
        if self.lists_segments_late() {
            self = self.with_cells(Ok)?;
        }
        let mut roster = self.roster_of_header()?;
        let needs_cells = listing.renumbers
            || self.has_layers() && (listing.tells_layers || by_number || given.is_some())
            || given.as_ref().is_some_and(|given| ops::gives_numbers(given, &roster));
        if needs_cells && !self.lists_objects() && !self.needs_frame() {
            let field;
            (self, field) = self.held()?;
            roster = Roster::of_cells(&field.sweep().table(), ops::places_in(&field)?)?;
        }
        if by_number {
            roster.use_numbers();
        }
        if let Some(given) = given {
            for warning in roster.take_names(&given)? {
                self.options.warn(warning);
            }
        }
        Ok(Self { roster: Some(roster), ..self })
    }

    /// The same listed input, whose list has even the segments that only the cells show.
    pub(crate) fn completed(self) -> Result<Self> {
        if self.roster().is_complete() || self.needs_frame() {
            return Ok(self);
        }
        let (input, field) = self.held()?;
        let roster = Roster::of_cells(&input.roster().table(), ops::places_in(&field)?)?;
        Ok(Self { roster: Some(roster), ..input })
    }

    /// The same listed input, which keeps no file open.
    pub(crate) fn closed(self) -> Result<Self> {
        if self.has_objects() || self.is_chain() { Ok(self) } else { Ok(self.held()?.0) }
    }

    pub(crate) fn roster(&self) -> &Roster {
        self.roster.as_ref().expect("the input is listed")
    }

    pub(crate) fn roster_mut(&mut self) -> &mut Roster {
        self.roster.as_mut().expect("the input is listed")
    }

    /// The same input, read as far as it takes to make its frame the final one: objects are painted, and
    /// layers are flattened.
    pub(crate) fn settled(self) -> Result<Self> {
        if self.has_objects() || self.flattens() { self.mapped(Ok) } else { Ok(self) }
    }

    /// The input that `change` makes of this one's final cells.
    pub(crate) fn mapped(self, change: impl FnOnce(Sweep) -> Result<Sweep>) -> Result<Self> {
        let options = self.options.clone();
        let name = self.name.clone();
        Ok(Self { name, ..Self::of_sweep(change(self.into_sweep()?)?, &options) })
    }

    /// The same input, whose stored cells are read and changed before its segments are listed.
    pub(crate) fn with_cells(self, change: impl FnOnce(Sweep) -> Result<Sweep>) -> Result<Self> {
        let Self { body, options, name, roster, .. } = self;
        let cells = change(named(stored_cells(body, &options)?, name.as_deref()))?;
        let mut input = Self { name, roster, ..Self::of_sweep(cells, &options) };
        input.options.names = options.names;
        input.options.overlap = options.overlap;
        Ok(input)
    }

    /// Two of the same listed input, of which the second warns of nothing.
    pub(crate) fn twice(self) -> Result<[Self; 2]> {
        let input = self.with_scene()?;
        let (body, first) = match &input.body {
            Body::Scene(scene) => (Body::Scene(scene.clone()), input),
            _ => input.held().map(|(input, field)| (field.sweep().into(), input))?,
        };
        let second = Self {
            body,
            frame: first.frame.clone(),
            dataset: None,
            options: ReadOptions { observer: None, ..first.options.clone() },
            name: first.name.clone(),
            roster: first.roster.clone(),
        };
        Ok([first, second])
    }

    /// The same input, whose values are the bits of its real, scaled samples as doubles.
    pub(crate) fn into_reals(self) -> Result<Self> {
        let options = self.options.clone();
        let name = self.name.clone();
        let has_colours = self.frame.as_ref().is_some_and(|frame| frame.colours == Colours::Rgb);
        let as_values = ReadOptions { are_intensities: true, ..options.clone() };
        let sweep = match self.body {
            Body::Raster(_) if has_colours && options.channel.is_none() => {
                let reason =
                    "it has colours, and so no one value for a pixel; save one channel as a grey picture";
                return Err(Error::Unsupported(reason.into()));
            }
            Body::Raster(raster) => raster.sweep(&as_values)?,
            Body::Scan(image) => image.raster(&as_values)?.sweep(&as_values)?,
            _ => self.into_sweep()?.map_labels(|label| reals::to_bits(label as f64)),
        };
        Ok(Self { name, ..Self::of_sweep(sweep, &options) })
    }

    /// The same for a picture that is to be looked at, with what its values stand for unless they are greys.
    pub(crate) fn into_backdrop(mut self) -> Result<(Self, Colours)> {
        let (Body::Raster(raster), Some(frame)) = (&self.body, &mut self.frame) else {
            return Ok((self.into_reals()?, Colours::None));
        };
        let (swaps, flips) =
            if self.options.is_backdrop && frame.map().is_none() { raster.turn } else { Default::default() };
        let colours = match std::mem::take(&mut frame.colours) {
            Colours::Palette(palette) if palette.is_grey() => Colours::None,
            Colours::Rgb if frame.sample != Some(SampleType::U8) => Colours::None,
            colours => colours,
        };
        let turn = |mut sweep: Sweep| {
            let mut axes: Vec<Axis> = Axis::all(sweep.dimensions()).collect();
            if swaps {
                axes.swap(0, 1);
                sweep = ops::permute(sweep, &axes)?;
            }
            let mut flipped = Axis::all(2).zip(flips).filter(|&(_, flips)| flips);
            flipped.try_fold(sweep, |sweep, (axis, _)| ops::flip(sweep, axis))
        };
        Ok((self.into_reals()?.mapped(turn)?, colours))
    }

    fn read(self) -> Result<Sweep> {
        let input = self.listed(Listing::default())?.with_scene()?;
        let lists_objects = input.lists_objects();
        let Self { body, options, roster, .. } = input;
        let roster = roster.expect("the input is listed");
        let sweep = match body {
            Body::Scene(scene) if lists_objects => {
                finish_labels(scene.under(&roster).paint(&options)?, &options)?
            }
            body => roster.apply(stored_cells(body, &options)?)?,
        };
        match options.overlap {
            Some(rule) => ops::flatten_layers(sweep, rule),
            None => Ok(sweep),
        }
    }

    fn held(self) -> Result<(Self, crate::Field)> {
        let mut field = None;
        let input = self.with_cells(|sweep| Ok(field.insert(sweep.hold()?).sweep()))?;
        Ok((input, field.expect("the cells were read")))
    }

    /// The segments as far as the header tells them, which for objects is all the way.
    fn roster_of_header(&mut self) -> Result<Roster> {
        let framed = self.frame.as_ref().map(|frame| frame.labels().clone()).unwrap_or_default();
        let (own, labels) = match &mut self.body {
            Body::Drawing(drawing) => {
                drawing.number_classes(&self.options)?;
                (drawing.categories.clone(), drawing.labels())
            }
            Body::Regions(regions) => {
                let table = regions.table();
                (table.clone(), table.entries().iter().map(|entry| entry.label).collect())
            }
            Body::Scene(scene) => {
                (scene.frame.labels().clone(), scene.objects.iter().map(|object| object.label).collect())
            }
            Body::Labels(_) | Body::Chain(_) if self.options.threshold.is_some() => {
                return Ok(Roster::default());
            }
            Body::Chain(_) => (framed.clone(), vec![1]),
            _ => return Roster::of_table(&framed),
        };
        if self.has_objects() && !self.lists_objects() {
            return Ok(Roster::default());
        }
        // A frame that is lent brings its names, for objects that are given none.
        let table = if own.is_empty() && self.options.names.is_none() { framed } else { own };
        let places = labels.into_iter().filter(|&value| value != 0).map(|value| Place { layer: None, value });
        Roster::of_cells(&table, places.collect())
    }

    /// The same input, with its objects on their grid. Regions that are dropped are not even filled.
    pub(super) fn with_scene(mut self) -> Result<Self> {
        let renumbering = self.roster.as_ref().filter(|_| self.lists_objects()).map(Roster::renumbering);
        let is_wanted =
            |value| renumbering.as_ref().is_none_or(|all| all.label_of(Place { layer: None, value }) != 0);
        self.body = match self.body {
            Body::Drawing(drawing) => Body::Scene(drawing.scene(&self.options)?),
            Body::Regions(regions) => {
                let threshold = self.options.threshold.filter(|_| !regions.has_fractions());
                let body = regions.read(&is_wanted, &self.options)?.into();
                self.options = ReadOptions { threshold, frame: None, ..self.options };
                body
            }
            body => body,
        };
        if let Body::Scene(_) = self.body {
            self.options.frame = self.options.frame.map(|frame| frame.with_labels(LabelTable::default()));
        }
        Ok(self)
    }

    /// Whether its segments are those of its objects. A threshold makes one mask of them.
    fn lists_objects(&self) -> bool {
        let has_fractions = matches!(&self.body, Body::Regions(regions) if regions.has_fractions());
        self.has_objects() && (self.options.threshold.is_none() || has_fractions)
    }

    fn lists_segments_late(&self) -> bool {
        match &self.body {
            Body::Raster(raster) => raster.is_named_later(&self.options),
            Body::Regions(regions) => regions.is_label_map(),
            _ => false,
        }
    }

    pub(crate) fn has_layers(&self) -> bool {
        self.layer_axis().is_some()
    }

    fn flattens(&self) -> bool {
        self.kinds().contains(&AxisKind::Layer)
            && self.options.overlap.is_some_and(|rule| rule != OverlapRule::Layers)
    }
}

/// The cells with the values that the input gives them.
fn stored_cells(body: Body, options: &ReadOptions) -> Result<Sweep> {
    match body {
        Body::Raster(raster) => {
            let mut sweep = raster.sweep(options)?;
            if let Some(level) = options.threshold.filter(|_| options.resample) {
                sweep = threshold_between(sweep, level, options.plane)?;
            }
            options.cut_to_region(sweep)
        }
        Body::Scan(image) => stored_cells(Body::Raster(image.raster(options)?), options),
        Body::Labels(labels) => finish_labels((labels.read)(options)?, options),
        Body::Chain(chain) => {
            let frame = options.frame.as_ref().map(|frame| frame.lent(chain.dimensions())).transpose()?;
            finish_labels(chain.sample(frame.as_ref(), options.limits)?, options)
        }
        Body::Scene(scene) => finish_labels(scene.paint(options)?, options),
        Body::Drawing(drawing) => stored_cells(Body::Scene(drawing.scene(options)?), options),
        Body::Regions(regions) => {
            let threshold = options.threshold.filter(|_| !regions.has_fractions());
            let body = regions.read(&|_| true, options)?.into();
            stored_cells(body, &ReadOptions { threshold, frame: None, ..options.clone() })
        }
        Body::Dataset(dataset) => Err(Error::SeveralImages(dataset.len())),
    }
}

fn named(sweep: Sweep, name: Option<&str>) -> Sweep {
    match name {
        Some(name) => sweep.named(name),
        None => sweep,
    }
}
