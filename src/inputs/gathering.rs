//! Several inputs on one grid, with one meaning for each label.

use super::agreement::{Layering, NameCheck};
use super::selection::{Chosen, LayerAxis};
use super::settling::{MOST_STREAMED, Settled, Settling, blamed};
use super::{Ignored, LabelList, Purpose, Selected, Selection};
use crate::base::order::Order;
use crate::formats::{Input, ReadOptions};
use crate::ops::{self, Alignment};
use crate::{Error, Frame, Result, Sweep, Warning};

/// How the inputs of one operation are brought together.
///
/// It first settles which of their segments are the same, then takes what each input's [`Selection`] asks
/// for, and only then paints objects or flattens layers. All are put on the grid of the first that has one.
///
/// ```
/// use vlist::formats::Input;
/// use vlist::inputs::{Gathering, Selection};
///
/// let open = |path| Ok((Input::open(path, &Default::default())?, Selection::default()));
/// let inputs = ["fixtures/dicom/prediction.nii.gz", "fixtures/organs.nii.gz"].map(open);
/// let both = vlist::ops::union(Gathering::default().gather(inputs)?.into_sweeps())?;
/// assert_eq!(both.dimensions(), 3);
/// # Ok::<(), vlist::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Gathering {
    /// What is going to be done with them.
    pub purpose: Purpose,
    /// Renumber the later inputs, so that equal names have equal labels.
    pub by_name: bool,
    /// Take the cells by index, even if the grids differ.
    pub ignore_geometry: bool,
    /// Make all inputs background where the first has these labels, whether or not it is asked for those.
    pub ignore: Option<LabelList>,
}

/// The inputs of one operation.
#[derive(Debug)]
#[non_exhaustive]
pub struct Gathered {
    /// In their order.
    pub fields: Vec<Selected>,
    /// The index of the one whose grid the others were put on.
    pub(crate) owner: Option<usize>,
    pub(crate) is_by_name: bool,
    /// Some are masks, so that their labels have no names any more.
    pub(crate) has_masks: bool,
}

impl Gathered {
    /// The fields alone.
    pub fn into_sweeps(self) -> Vec<Sweep> {
        self.fields.into_iter().map(|field| field.sweep).collect()
    }
}

/// An input that has been read.
struct Placed {
    index: usize,
    field: Selected,
    name: Option<String>,
    /// For its warnings.
    options: ReadOptions,
    selection: Selection,
}

impl Placed {
    fn title(&self) -> String {
        title(self.name.as_deref(), self.index)
    }

    fn has_layers(&self) -> bool {
        self.field.sweep.has_layers()
    }

    fn change(&mut self, change: impl FnOnce(Sweep) -> Result<Sweep>) -> Result<()> {
        let nothing = Sweep::empty(1, self.options.limits);
        self.field.sweep = change(std::mem::replace(&mut self.field.sweep, nothing))?;
        Ok(())
    }
}

fn title(name: Option<&str>, index: usize) -> String {
    name.map_or_else(|| format!("input {}", index + 1), String::from)
}

/// The inputs that have been read so far.
#[derive(Default)]
struct Progress {
    placed: Vec<Placed>,
    /// The first frame, and the index and the title of its input.
    grid: Option<(Frame, usize, String)>,
    /// A second copy of the first input, with all its labels.
    whole_first: Option<Selected>,
}

impl Gathering {
    /// The default for this purpose.
    pub fn new(purpose: Purpose) -> Self {
        Self { purpose, ..Self::default() }
    }

    /// Reads the inputs. An error names its input, if that is [named](Input::named).
    pub fn gather(&self, inputs: impl IntoIterator<Item = Result<(Input, Selection)>>) -> Result<Gathered> {
        let Settled { chosen, is_by_name } = self.settling().settle(inputs)?;
        let mut progress = Progress::default();
        // An input that needs a frame waits until the others have given one.
        let mut waiting = Vec::new();
        for (index, chosen) in chosen.enumerate() {
            let chosen = chosen?;
            if progress.grid.is_none() && (chosen.input.needs_frame() || chosen.input.may_lie_on_map()) {
                waiting.push((index, chosen));
            } else {
                self.add(index, chosen, &mut progress)?;
            }
        }
        for (index, chosen) in waiting {
            self.add(index, chosen, &mut progress)?;
        }

        let Progress { mut placed, grid, whole_first } = progress;
        placed.order_by_key(|input| input.index);
        self.match_layers(&mut placed)?;
        self.check_names(&placed);
        if self.purpose == Purpose::Merge {
            watch_for_nodata(&mut placed)?;
        }
        if let Some((labels, first)) = self.ignore.as_ref().zip(whole_first) {
            leave_out(labels, first, &mut placed)
                .map_err(|error| error.in_any_input(placed[0].name.as_deref()))?;
        }
        Ok(Gathered {
            owner: grid.map(|(_, index, _)| index),
            is_by_name,
            has_masks: placed.iter().any(|input| input.selection.makes_mask()),
            fields: placed.into_iter().map(|input| input.field).collect(),
        })
    }

    pub(super) fn settling(&self) -> Settling {
        Settling { purpose: self.purpose, by_name: self.by_name }
    }

    fn add(&self, index: usize, mut chosen: Chosen, progress: &mut Progress) -> Result<()> {
        if let Some((grid, ..)) = &progress.grid {
            // The grid may be that of a cropped prediction, which must not crop its reference.
            chosen.input.options_mut().is_uncut =
                self.purpose == Purpose::Scores && chosen.input.needs_frame();
            chosen.input = blamed(chosen.input, |input| input.or_in_frame(grid))?;
        }
        let name = chosen.input.name().map(String::from);
        let own_title = title(name.as_deref(), index);
        let options = chosen.input.options().clone();
        let selection = chosen.selection.clone();
        let grid = progress.grid.as_ref().filter(|_| !self.ignore_geometry);
        let explained = |error: Error| match (error, grid) {
            (Error::Dimensions { needed, found, .. }, Some((.., owner))) => {
                Error::Invalid(format!("{own_title} is {found}-D, but {owner} is {needed}-D"))
            }
            (error @ Error::GridMismatch { .. }, Some((.., owner))) if name.is_some() => {
                error.in_input(&format!("{owner} and {own_title}"))
            }
            (error, _) => error.in_any_input(name.as_deref()),
        };
        let frame = grid.map(|(frame, ..)| frame);

        if chosen
            .input
            .frame()
            .zip(frame)
            .is_some_and(|(own, grid)| own.shape() == grid.shape() && ops::are_shifted([own, grid]))
        {
            options.warn(Warning::Shifted);
        }

        let is_drawn = self.purpose == Purpose::Instances && chosen.has_whole_objects();
        if index == 0 && self.ignore.is_some() {
            let whole;
            (chosen, whole) = chosen.and_whole().map_err(explained)?;
            progress.whole_first = Some(whole.read(frame, LayerAxis::IfNeeded).map_err(explained)?);
        }
        let is_first_flat = progress.placed.iter().any(|first| first.index == 0 && !first.has_layers());
        let layer_axis = match self.purpose {
            Purpose::Merge | Purpose::Values => LayerAxis::LikeGrid,
            Purpose::Mask if !is_first_flat => LayerAxis::IfNeeded,
            _ => LayerAxis::NoneForMasks,
        };
        let read = if is_drawn { chosen.read_objects(frame) } else { chosen.read(frame, layer_axis) };
        let mut field = read.map_err(explained)?;
        if index >= MOST_STREAMED {
            field.sweep = field.sweep.hold()?.sweep();
        }
        if progress.grid.is_none() {
            progress.grid = field.grid.clone().map(|grid| (grid, index, own_title));
            field.alignment = Alignment::Same;
        }
        progress.placed.push(Placed { index, field, name, options, selection });
        Ok(())
    }

    /// Gives the later inputs the layers that the purpose needs, and refuses those that cannot have them.
    fn match_layers(&self, placed: &mut [Placed]) -> Result<()> {
        let Some((first, later)) = placed.split_first_mut() else { return Ok(()) };
        let layering = Layering::of(&first.field);
        for input in later {
            let both = format!("{} and {}", first.title(), input.title());
            let mut counts = [&*first, &*input].map(|side| side.field.sweep.dimensions());
            let is_layered = [first.has_layers(), input.has_layers()];
            match (self.purpose, layering.as_ref(), Layering::of(&input.field)) {
                (Purpose::Scores | Purpose::Instances, ..) => {
                    counts = [0, 1].map(|side| counts[side] - usize::from(is_layered[side]));
                }
                (_, Some(ours), Some(theirs)) => {
                    ours.check(&theirs).map_err(|error| error.in_input(&both))?
                }
                (Purpose::Mask, Some(_), None) if counts[0] == counts[1] + 1 => {
                    input.change(|sweep| ops::on_layers_of(sweep, &first.field.sweep))?;
                    continue;
                }
                (Purpose::Mask, None, Some(_)) if counts[0] + 1 == counts[1] => {
                    input.change(ops::foreground)?;
                    continue;
                }
                _ => {}
            }
            if counts[0] != counts[1] {
                let text =
                    format!("{} is {}-D, but {} is {}-D", input.title(), counts[1], first.title(), counts[0]);
                let are_layers_why = is_layered[0] != is_layered[1] && !self.purpose.is_scored();
                return Err(if are_layers_why { Error::OnLayers(text) } else { Error::Invalid(text) });
            }
        }
        Ok(())
    }

    /// Warns where labels are taken for the same, and their names say otherwise.
    fn check_names(&self, placed: &[Placed]) {
        let mut check = NameCheck::default();
        for Placed { field, selection, options, .. } in placed {
            let names = match (self.purpose, &field.objects) {
                (Purpose::Instances, Some(objects)) => &objects.classes,
                (Purpose::Instances | Purpose::Values, _) => continue,
                _ if selection.makes_mask() && !selection.chooses() => continue,
                _ => &field.kept,
            };
            // A score goes by numbers, whichever layers have them.
            let names = if self.purpose.is_scored() { &names.without_layers() } else { names };
            let numbers_count = self.purpose != Purpose::Mask && !selection.makes_mask();
            if let Some(warning) = check.add(names, numbers_count) {
                options.warn(warning);
            }
        }
        let mut named = placed.iter().filter(|input| input.field.kept.has_names());
        if let (Purpose::Scores, 2, Some(only), None) =
            (self.purpose, placed.len(), named.next(), named.next())
            && only.has_layers()
        {
            only.options.warn(Warning::OnlyLayersNamed);
        }
    }
}

/// The result has the first frame, and so its mark of missing data. That may be a plain label in another input.
fn watch_for_nodata(placed: &mut [Placed]) -> Result<()> {
    let first = placed.iter().find_map(|input| input.field.sweep.frame());
    let Some(mark) = first.and_then(Frame::nodata).filter(|&mark| mark != 0) else { return Ok(()) };
    for input in placed {
        if input.field.sweep.frame().and_then(Frame::nodata) != Some(mark) {
            let options = input.options.clone();
            input.change(|sweep| {
                Ok(sweep.on_label(mark, move || options.warn(Warning::BecomesNoData(mark))))
            })?;
        }
    }
    Ok(())
}

/// Makes each input background where the first, with all its labels, has these.
fn leave_out(labels: &LabelList, first: Selected, placed: &mut [Placed]) -> Result<()> {
    let labels = labels.look_up(&first.names)?;
    let ignored = Ignored::new(&labels, &first.sweep.hold()?)?;
    for input in placed {
        input.change(|sweep| ignored.leave_out(sweep))?;
        input.field.kept = input.field.kept.filtered(|entry| !labels.contains(entry.label, entry.layer));
    }
    Ok(())
}
