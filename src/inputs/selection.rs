//! The part of an input that is asked for.

use std::collections::BTreeSet;
use std::ops::Range;

use super::LabelList;
use super::route::{Places, Route};
use super::vocabulary::{Elsewhere, Vocabulary};
use crate::formats::{Input, Listing, ReadOptions};
use crate::ops::{self, Alignment, Fit, Objects, Separate};
use crate::score::Image;
use crate::surface::Backdrop;
use crate::{Axis, AxisKind, AxisName, Error, Frame, LabelTable, Result, Sweep, Warning};

/// What is taken of an input. The steps apply in the order of the members.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Drop the cells outside the frame.
    pub clip: bool,
    /// Keep only this box, in place. It has a range for each axis, but may leave out that of layers.
    pub region: Option<Vec<Range<i64>>>,
    /// Take the section at each of these coordinates.
    pub slices: Vec<(AxisName, i32)>,
    /// Make these axes [separate](Separate). Like the slices, they are named as the input has them.
    pub each: Vec<AxisName>,
    /// Keep only these labels, before any can hide another. If they all lie on one layer, the field is that
    /// layer alone.
    pub labels: Option<LabelList>,
    /// Drop these labels.
    pub without: Option<LabelList>,
    /// Make every label 1.
    pub binary: bool,
    /// Make background 1 within the input's frame, and every label 0.
    pub invert: bool,
    /// Give the segments that are kept their numbers in the whole input, in place of their values.
    pub(crate) numbers_segments: bool,
    /// The names in the command's other files.
    pub(crate) elsewhere: Elsewhere,
}

/// A field as it was asked for.
#[derive(Debug)]
#[non_exhaustive]
pub struct Selected {
    /// The field.
    pub sweep: Sweep,
    /// Its channel and layer axes, and those of [`Selection::each`].
    pub separate: Separate,
    /// Its frame before any slice was taken: the grid for further inputs.
    pub grid: Option<Frame>,
    /// What it took to put it on the grid that was given.
    pub alignment: Alignment,
    /// The names that options may use, even of the labels that are gone.
    pub(crate) names: Vocabulary,
    /// The segments that were kept, even if they are one mask now.
    pub(crate) kept: LabelTable,
    /// What the labels stand for, if that is objects.
    pub(crate) objects: Option<Objects>,
}

impl Selected {
    /// A field of which nothing was asked.
    pub(crate) fn of(sweep: Sweep) -> Self {
        Self {
            separate: Separate::of(&sweep),
            grid: sweep.frame().cloned(),
            alignment: Alignment::Same,
            names: Vocabulary::default(),
            kept: LabelTable::default(),
            objects: None,
            sweep,
        }
    }

    /// The same with no cells, no layers and no names.
    pub(crate) fn emptied(&self) -> Result<Self> {
        let sweep = ops::without_cells(&self.sweep)?.with_labels(LabelTable::default());
        let separate = self.separate.without_layers(&self.sweep.kinds());
        Ok(Self { separate, grid: self.grid.clone(), ..Self::of(sweep) })
    }

    /// The sides of a section, if it has a frame.
    pub(crate) fn joined_sides(&self) -> Vec<u32> {
        let sides = Axis::all(self.sweep.dimensions()).zip(self.sweep.frame().map_or(&[][..], Frame::shape));
        sides
            .filter(|(axis, _)| self.separate.axes().all(|other| other != *axis))
            .map(|(_, &side)| side)
            .collect()
    }
}

/// What becomes of an input's layer axis, unless the selection names it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LayerAxis {
    /// It goes if the chosen labels lie on one layer, and the grid has no such axis either.
    LikeGrid,
    /// It goes if they lie on one layer.
    IfNeeded,
    /// The same, and a mask is that of all layers together.
    NoneForMasks,
}

/// An input whose segments are settled and chosen. Its cells are yet to be read.
pub(super) struct Chosen {
    pub input: Input,
    pub selection: Selection,
    pub names: Vocabulary,
}

impl Selection {
    /// Reads an input. With a `grid` it is first [aligned](ops::align) onto that, so that the region and the
    /// slices are places there; a name that it lacks is looked up in the grid.
    pub fn read(&self, input: Input, grid: Option<&Frame>) -> Result<Selected> {
        self.alone(input, grid)?.read(grid, LayerAxis::LikeGrid)
    }

    /// Reads labels that go with an image. A slice of a channel or of time that they lack is the image's alone.
    pub(crate) fn read_beside_image(mut self, input: Input) -> Result<Selected> {
        let kinds = input.kinds();
        let is_images = |name: &AxisName| {
            matches!(name, AxisName::Kind(AxisKind::Channel | AxisKind::Time)) && name.find(&kinds).is_err()
        };
        self.slices.retain(|(name, _)| !is_images(name));
        self.read(input, None)
    }

    /// Reads an input as an image of real values. Of this selection, it takes only the slices.
    pub fn read_image(&self, input: Input) -> Result<Image> {
        self.read_image_for(input, None)
    }

    /// The same, where the slices are places on the [grid](Selected::grid) of the labels. The image may be flipped,
    /// turned or cropped against that.
    pub fn read_image_for(&self, input: Input, grid: Option<&Frame>) -> Result<Image> {
        self.sliced(input.into_reals()?, grid).map(Image)
    }

    /// The same for a grey scan or a colour picture that labels are [drawn over](crate::surface::render_over). It should be
    /// opened [as such](crate::formats::ReadOptions::for_backdrop).
    pub fn read_backdrop(&self, input: Input, grid: Option<&Frame>) -> Result<Backdrop> {
        let (input, colours) = input.into_backdrop()?;
        Ok(Backdrop { values: self.sliced(input, grid)?, colours })
    }

    fn sliced(&self, input: Input, grid: Option<&Frame>) -> Result<Sweep> {
        let kinds = input.kinds();
        // An image may lack the channels or layers of its labels.
        let is_labels_alone = |name: &AxisName| {
            name.find(&kinds).is_err() && grid.is_none_or(|grid| name.find(&grid.kinds()).is_ok())
        };
        let mut slices: Vec<_> =
            self.slices.iter().copied().filter(|(name, _)| !is_labels_alone(name)).collect();
        let both = input.frame().zip(grid).filter(|(own, grid)| own.space_axes() == grid.space_axes());
        if let Some((own, grid)) = both.filter(|_| !slices.is_empty()) {
            let fit = Fit::between(own, &own.with_space_of(grid)?)?;
            for (name, at) in &mut slices {
                let (axis, own_at) = fit.own_section(name.find(&kinds)?.index(), *at);
                if !own.bounds().range(axis).contains(&own_at) {
                    return Err(Error::Invalid("the slice lies outside the image".into()));
                }
                *name = AxisName::Position(Axis::all(axis + 1).last().expect("there is one axis"));
                *at = own_at as i32;
            }
        }
        Ok(Self { slices, ..Self::default() }.read(input, None)?.sweep)
    }

    /// Whether it leaves an input as it is.
    pub fn is_empty(&self) -> bool {
        !(self.region.is_some() || self.chooses() || self.clip || self.makes_mask())
            && self.slices.is_empty()
            && self.each.is_empty()
    }

    pub(super) fn chooses(&self) -> bool {
        self.labels.is_some() || self.without.is_some()
    }

    pub(crate) fn makes_mask(&self) -> bool {
        self.binary || self.invert
    }

    pub(crate) fn mentions_names(&self) -> bool {
        self.labels.iter().chain(&self.without).any(LabelList::has_names)
    }

    pub(super) fn listing(&self) -> Listing {
        Listing { tells_layers: self.chooses() || self.numbers_segments, ..Listing::default() }
    }

    /// Settles the only input of some work.
    pub(super) fn alone(&self, input: Input, grid: Option<&Frame>) -> Result<Chosen> {
        let mut input = input.listed(self.listing())?;
        let names_in =
            |input: &Input| Vocabulary::new(input.names(), grid.map(Frame::names), &self.elsewhere);
        let mut names = names_in(&input);
        self.choose(&mut input, &names)?;
        if self.numbers_segments {
            names = names_in(&input);
        }
        Ok(Chosen { input, selection: self.clone(), names })
    }

    /// Drops the segments that are not wanted from an input's list.
    pub(super) fn choose(&self, input: &mut Input, names: &Vocabulary) -> Result<()> {
        let resolve = |list: &Option<LabelList>| list.as_ref().map(|list| list.look_up(names)).transpose();
        input.roster_mut().choose(resolve(&self.labels)?, resolve(&self.without)?);
        for list in self.labels.iter().chain(&self.without) {
            if let Some(warning) = input.roster().doubt_about(|label| list.has_number(label)) {
                input.options().warn(warning);
            }
        }
        if self.numbers_segments {
            input.roster_mut().use_numbers();
        }
        Ok(())
    }

    /// The layer axis, if nothing here counts on its being there.
    fn spare_layer_axis(&self, kinds: &[AxisKind]) -> Option<Axis> {
        let axis = AxisName::Kind(AxisKind::Layer).find(kinds).ok()?;
        let mut names = self.slices.iter().map(|(name, _)| name).chain(&self.each);
        let is_needed = names.any(|name| name.find(kinds).is_ok_and(|named| named == axis))
            || self.region.as_ref().is_some_and(|region| region.len() == kinds.len());
        (!is_needed).then_some(axis)
    }
}

impl Chosen {
    /// The same, and the same places of the input with all its labels.
    pub fn and_whole(self) -> Result<(Self, Self)> {
        let [input, mut copy] = self.input.twice()?;
        copy.roster_mut().choose(None, None);
        let selection =
            Selection { labels: None, without: None, binary: false, invert: false, ..self.selection.clone() };
        let whole = Self { input: copy, selection, names: self.names.clone() };
        Ok((Self { input, ..self }, whole))
    }

    pub fn read(self, grid: Option<&Frame>, layer_axis: LayerAxis) -> Result<Selected> {
        let Self { input, selection, names } = self;
        let wants_layers = input.options().overlap.is_some();
        let mut input = input.settled()?;
        let kinds = input.kinds();
        let is_like_grid = grid.is_some_and(|grid| grid.shape().len() == kinds.len());
        match selection.spare_layer_axis(&kinds) {
            Some(_) if layer_axis == LayerAxis::LikeGrid && is_like_grid => {}
            Some(_) if layer_axis == LayerAxis::NoneForMasks && selection.makes_mask() => {
                input = input.mapped(ops::foreground)?;
            }
            Some(axis) if selection.labels.is_some() => {
                input = input.mapped(|sweep| without_empty_layers(sweep, axis))?;
            }
            _ => {}
        }
        let options = input.options().clone();
        let places =
            Places { region: selection.region.as_deref(), slices: &selection.slices, each: &selection.each };
        let route = Route::new(&places, &input, grid)?;
        let own_frame = input.frame().cloned();
        let mut sweep = route.narrowed(input).into_sweep()?;
        if !options.is_held {
            sweep = sweep.in_background();
        }
        if selection.clip && sweep.frame().is_some() {
            sweep = ops::clip(sweep)?;
        }
        sweep = watched(route.follow(sweep)?, selection.labels.is_some(), &options);
        let kept = sweep.table();
        if selection.binary {
            if sweep.has_layers() && !wants_layers {
                options.warn(Warning::MaskOnLayers);
            }
            sweep = ops::binary(sweep);
        }
        let extent = || {
            let frame = own_frame.clone().ok_or(Error::NoFrame)?;
            Ok::<_, Error>(
                Sweep::from_box(&frame.bounds(), 1).with_limits(options.limits).framed(Some(frame)),
            )
        };
        if selection.invert {
            sweep = ops::invert_within(sweep, route.cut(route.place(extent()?)?)?)?;
        }
        if route.alignment() == Alignment::Moved && ops::clip(route.place(extent()?)?)?.hold()?.is_empty() {
            options.warn(Warning::NoOverlap);
        }
        let separate = route.each.iter().copied().fold(Separate::of(&sweep), Separate::with);
        Ok(Selected {
            sweep,
            separate,
            alignment: route.alignment(),
            grid: route.grid,
            names,
            kept,
            objects: None,
        })
    }
}

/// The one layer that has all the cells and all the segments, if there is such a layer; else the field as it
/// is.
fn without_empty_layers(sweep: Sweep, axis: Axis) -> Result<Sweep> {
    let mut layers: BTreeSet<i64> =
        sweep.table().entries().iter().filter_map(|entry| entry.layer).map(i64::from).collect();
    let field = sweep.hold()?;
    if let Some(bounds) = field.bounds()? {
        layers.extend([bounds.min[axis.index()], bounds.max[axis.index()] - 1]);
    }
    match layers.into_iter().collect::<Vec<_>>()[..] {
        [] => ops::slice(field.sweep(), axis, 0),
        [only] => ops::slice(field.sweep(), axis, only as i32),
        _ => Ok(field.sweep()),
    }
}

/// The same field, with a warning if it proves empty after a choice of labels, or else to have missing data.
fn watched(sweep: Sweep, were_chosen: bool, options: &ReadOptions) -> Sweep {
    let options = options.clone();
    match sweep.frame().and_then(Frame::nodata).filter(|&label| label != 0) {
        _ if were_chosen => sweep.on_end(move |is_empty| {
            if is_empty {
                options.warn(Warning::NothingChosen);
            }
        }),
        Some(label) => sweep.on_label(label, move || options.warn(Warning::NoData(label))),
        None => sweep,
    }
}
