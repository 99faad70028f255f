//! What a source said besides its cells.

pub(crate) mod axes;
pub(crate) mod colours;
mod grid;
pub(crate) mod labels;
pub(crate) mod map;
pub(crate) mod placement;
pub(crate) mod sample;
pub(crate) mod space;
pub(crate) mod spelling;

use std::fmt;
use std::sync::Arc;

use super::{
    Affine, AxisKind, Bounds, Colours, LabelEntry, LabelTable, MapReference, Placement, Role, SPACE_AXES,
    SampleType, Unit, check_dimensions,
};
use crate::{Error, Result};

/// The name of the label that marks missing data.
const NODATA: &str = "nodata";

/// A shape that starts at the origin, with what its axes and labels mean, where it lies, and how the source
/// stored it. It travels with a field through every operation, so that a result is written like its input.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    shape: Vec<u32>,
    /// The field has no frame, and this one only carries the kinds of its axes and its table of labels. Of
    /// its sides, only that of a layer axis counts. The public interface never shows such a frame.
    is_shapeless: bool,
    /// One for each axis. Those of space come first.
    roles: Vec<Role>,
    pub(crate) placement: Option<Placement>,
    pub(crate) map: Option<Arc<MapReference>>,
    /// A hash of a DICOM series's frame of reference, to check what is read onto its grid. No field takes it
    /// over, and no file.
    pub(crate) reference: Option<u64>,
    /// Where along z an uneven series has its slices, in cells and rising. It goes no further than the reference.
    pub(crate) real_slices: Option<Arc<[f64]>>,

    pub(crate) labels: LabelTable,
    /// The label that marks missing data.
    pub(crate) nodata: Option<i64>,
    /// The labels no longer mean what the raw header says of them.
    pub(crate) relabelled: bool,

    /// The name of the raster format that the field came from.
    pub(crate) source: Option<&'static str>,
    pub(crate) sample: Option<SampleType>,
    /// The greatest sample that a Netpbm source allowed.
    pub(crate) maxval: Option<u16>,
    pub(crate) colours: Colours,

    /// A NIfTI header with its extensions, exactly as read. The writer brings it up to date.
    pub(crate) nifti: Option<Arc<[u8]>>,
    /// Keys and values of the source that have no model here.
    pub(crate) notes: Vec<(String, String)>,
    pub(crate) unknown: Vec<UnknownEntry>,
}

/// Something that a later release put in a frame. It is passed on for as long as it can still be true.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct UnknownEntry {
    pub tag: u8,
    pub content: Vec<u8>,
    pub depends_on_grid: bool,
    pub depends_on_labels: bool,
}

impl Frame {
    /// A frame that is a shape and nothing else. Each of its 1 to 8 sides is from 1 to 2³¹ - 1.
    pub fn new(shape: &[u32]) -> Result<Self> {
        Self::of_sides(shape.iter().map(|&side| side.into()))
    }

    pub(crate) fn of_sides(sides: impl IntoIterator<Item = i128>) -> Result<Self> {
        let shape = checked_shape(sides)?;
        Ok(Self {
            roles: usual_roles(shape.len()),
            shape,
            is_shapeless: false,
            placement: None,
            map: None,
            reference: None,
            real_slices: None,
            labels: LabelTable::default(),
            nodata: None,
            relabelled: false,
            source: None,
            sample: None,
            maxval: None,
            colours: Colours::None,
            nifti: None,
            notes: Vec::new(),
            unknown: Vec::new(),
        })
    }

    /// What stands in for the frame of a field that has none.
    pub(crate) fn shapeless(dimensions: usize) -> Result<Self> {
        Ok(Self::new(&vec![1; dimensions])?.without_shape())
    }

    pub(crate) fn without_shape(self) -> Self {
        Self { is_shapeless: true, ..self }
    }

    /// The frame, unless it is shapeless.
    pub(crate) fn shaped(&self) -> Option<&Self> {
        (!self.is_shapeless).then_some(self)
    }

    /// A shapeless frame with these sides. It keeps its number of layers.
    pub(crate) fn with_sides(self, mut sides: Vec<i128>) -> Result<Self> {
        if let Some(axis) = self.first_axis(AxisKind::Layer) {
            sides[axis] = sides[axis].max(self.shape[axis].into());
        }
        Ok(Self { shape: checked_shape(sides)?, is_shapeless: false, ..self })
    }

    /// The same frame with one kind for each axis. At most three are space, and those come first.
    pub fn with_kinds(self, kinds: &[AxisKind]) -> Result<Self> {
        self.with_roles(kinds.iter().map(|&kind| kind.into()).collect())
    }

    pub(crate) fn with_roles(self, roles: Vec<Role>) -> Result<Self> {
        let count = |kind| roles.iter().filter(|role| role.kind == kind).count();
        let fault = if roles.len() != self.shape.len() {
            "a grid has one kind for each axis"
        } else if count(AxisKind::Space) > SPACE_AXES
            || !roles.is_sorted_by_key(|role| role.kind != AxisKind::Space)
        {
            "a grid has at most three space axes, and they come first"
        } else if count(AxisKind::Layer) > 1 {
            "a grid has at most one layer axis"
        } else if roles.iter().any(|role| role.timing.is_some() && role.kind != AxisKind::Time) {
            "only a time axis has a step in time"
        } else {
            return Ok(Self { roles, ..self });
        };
        Err(Error::Invalid(fault.into()))
    }

    /// The same frame, with one step for each space axis. It keeps its origin and its directions, if it has
    /// any; and its unit, unless one is given.
    pub fn with_spacing(mut self, spacing: &[f64], unit: Option<Unit>) -> Result<Self> {
        let axes = self.space_axes();
        let invalid = || Error::option("spacing", format!("needs a length above 0 for each of {axes} axes"));
        if spacing.len() != axes || !spacing.iter().all(|&step| step > 0.0) {
            return Err(invalid());
        }
        let mut steps = [1.0; SPACE_AXES];
        steps[..axes].copy_from_slice(spacing);
        let placement = match self.placement {
            None => Placement::new(Affine::scaling(steps), false, unit),
            Some(old) => old.with_steps(&steps[..axes], unit),
        };
        self.placement = Some(placement.ok_or_else(invalid)?);
        Ok(self)
    }

    /// The same frame, whose cells are stored in this type where it holds them.
    pub fn with_sample_type(self, sample: SampleType) -> Self {
        Self { sample: Some(sample), ..self }
    }

    /// The same frame with this table of labels.
    pub fn with_labels(self, labels: LabelTable) -> Self {
        Self { labels, ..self }
    }

    /// The number of cells along each axis.
    pub fn shape(&self) -> &[u32] {
        &self.shape
    }

    /// What each axis stands for.
    pub fn kinds(&self) -> Vec<AxisKind> {
        self.roles.iter().map(|role| role.kind).collect()
    }

    pub(crate) fn kind(&self, axis: usize) -> AxisKind {
        self.roles[axis].kind
    }

    pub(crate) fn roles(&self) -> &[Role] {
        &self.roles
    }

    /// How many of the axes lie in space.
    pub fn space_axes(&self) -> usize {
        self.roles.iter().take_while(|role| role.kind == AxisKind::Space).count()
    }

    pub(crate) fn first_axis(&self, kind: AxisKind) -> Option<usize> {
        self.roles.iter().position(|role| role.kind == kind)
    }

    /// The layer axis, and the number of layers.
    pub(crate) fn layer_axis(&self) -> Option<(usize, u32)> {
        self.first_axis(AxisKind::Layer).map(|axis| (axis, self.shape[axis]))
    }

    /// Whether the kinds are those that a file has when it does not say.
    pub(crate) fn has_usual_kinds(&self) -> bool {
        self.kinds() == AxisKind::usual(self.shape.len())
    }

    /// The box of the frame's cells.
    pub fn bounds(&self) -> Bounds {
        Bounds::of_shape(&self.shape)
    }

    /// The type in which the source stored its samples.
    pub fn sample_type(&self) -> Option<SampleType> {
        self.sample
    }

    /// Where the grid lies in the world.
    pub fn placement(&self) -> Option<&Placement> {
        self.placement.as_ref()
    }

    /// The distance between cells along each space axis, in the placement's unit.
    pub fn spacing(&self) -> Option<Vec<f64>> {
        Some(self.placement?.matrix.spacing()[..self.space_axes()].to_vec())
    }

    /// For each space axis of an oriented scan, the way that it most nearly points: such as `LAS` for left,
    /// anterior and superior.
    pub fn orientation(&self) -> Option<String> {
        let placement = self.placement.filter(Placement::is_oriented)?;
        Some(placement.orientation()[..self.space_axes()].iter().collect())
    }

    /// The map that the placement's coordinates are on.
    pub fn map(&self) -> Option<&MapReference> {
        self.map.as_deref()
    }

    /// Whether the placement tells where the cells are, in a scanner or on a map, and not only how far apart.
    pub(crate) fn is_located(&self) -> bool {
        self.placement.is_some_and(|placement| placement.is_oriented() || self.map.is_some())
    }

    /// The names and colours of the labels.
    pub fn labels(&self) -> &LabelTable {
        &self.labels
    }

    /// The label that marks missing data.
    pub fn nodata(&self) -> Option<i64> {
        self.nodata
    }

    /// The table of labels, with a name for the one that marks missing data.
    pub(crate) fn names(&self) -> LabelTable {
        match self.nodata {
            Some(label) => {
                self.labels.entries().iter().cloned().chain([LabelEntry::named(label, NODATA)]).collect()
            }
            None => self.labels.clone(),
        }
    }

    /// The colour to draw a label in, on a field that has no layers.
    pub(crate) fn colour_of(&self, label: i64) -> [u8; 3] {
        self.labels
            .get(label, None)
            .and_then(|entry| entry.colour)
            .unwrap_or_else(|| self.colours.shown(label))
    }

    /// Whether the frame is a shape and nothing else.
    pub(crate) fn is_bare(&self) -> bool {
        Self::new(&self.shape).is_ok_and(|bare| bare == Self { is_shapeless: false, ..self.clone() })
    }

    /// Whether it says nothing of how the field was stored, or where it lies.
    pub(crate) fn has_no_source(&self) -> bool {
        let meanings_dropped =
            Self { roles: usual_roles(self.shape.len()), labels: LabelTable::default(), ..self.clone() };
        self.is_shapeless || meanings_dropped.is_bare()
    }

    /// The frame for labels with new meanings: no palette, no names, and no mark of missing data.
    pub(crate) fn relabelled(mut self) -> Self {
        self.unknown.retain(|entry| !entry.depends_on_labels);
        Self {
            colours: Colours::None,
            maxval: None,
            labels: LabelTable::default(),
            nodata: None,
            relabelled: true,
            ..self
        }
    }

    /// The same for labels that count things. Those are no booleans, even if there is only one.
    pub(crate) fn of_numbers(self) -> Self {
        let sample = self.sample.map(|sample| if sample == SampleType::U1 { SampleType::U8 } else { sample });
        Self { sample, ..self.relabelled() }
    }

    /// A frame and its placement, if lengths mean something in it; else why they do not.
    pub(crate) fn measured(frame: Option<&Self>) -> Result<(&Self, &Placement), &'static str> {
        let (frame, placement) = frame
            .and_then(|frame| Some((frame, frame.placement()?)))
            .ok_or("the segmentation has no spacing")?;
        match frame.map().is_some() && placement.unit().is_none() {
            true => Err("the map is not known to be in metres"),
            false => Ok((frame, placement)),
        }
    }

    /// The frame for a mask of 0 and 1.
    pub(crate) fn of_mask(self) -> Self {
        Self { sample: Some(SampleType::U1), ..self.relabelled() }
    }
}

fn checked_shape(sides: impl IntoIterator<Item = i128>) -> Result<Vec<u32>> {
    let side = |side| match i32::try_from(side) {
        Ok(side @ 1..) => Ok(side as u32),
        _ => Err(Error::Invalid(format!("a side of a grid is from 1 to {}, not {side}", i32::MAX))),
    };
    let shape = sides.into_iter().map(side).collect::<Result<Vec<_>>>()?;
    check_dimensions(shape.len()).map(|()| shape)
}

fn usual_roles(dimensions: usize) -> Vec<Role> {
    AxisKind::usual(dimensions).into_iter().map(Role::from).collect()
}

impl fmt::Display for Frame {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.shape.iter().map(u32::to_string).collect::<Vec<_>>().join(" x "))?;
        if !self.has_usual_kinds() {
            write!(f, " ({})", self.kinds().iter().map(AxisKind::to_string).collect::<Vec<_>>().join(", "))?;
        }
        match (&self.placement, &self.map) {
            (Some(placement), Some(map)) => write!(f, " with {} on {map}", placement.describe_matrix(2)),
            (Some(placement), None) if placement.is_oriented() => write!(f, " with {placement}"),
            (Some(placement), None) => {
                let axes = self.space_axes();
                write!(f, " with {}{}", placement.describe_spacing(axes), placement.describe_origin(axes))
            }
            (None, _) => Ok(()),
        }
    }
}
