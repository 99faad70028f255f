//! Everything that can go wrong, and everything that deserves a second look.

use std::{fmt, io};

use super::channel::Channel;

/// The result of any fallible function of this library.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a field could not be read, worked on or written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The operating system refused a read or a write.
    #[error("{0}")]
    Io(io::Error),
    /// The content is in no format that is read.
    #[error("the content is in no format that vlist reads")]
    Unrecognised,
    /// The input ends before its content does.
    #[error("the data ends too soon")]
    Truncated,
    /// The input breaks the rules of its format.
    #[error("damaged or invalid {format}: {reason}")]
    #[non_exhaustive]
    Malformed {
        /// The format's name.
        format: &'static str,
        /// The rule that is broken.
        reason: String,
    },
    /// The input is valid, but holds something that a field cannot.
    #[error("{0}")]
    Unsupported(String),
    /// A later release wrote the input.
    #[error("this is version {version} of {format}, which is newer than this release reads")]
    #[non_exhaustive]
    NewerVersion {
        /// The format's name.
        format: &'static str,
        /// The version that the input states.
        version: u64,
    },
    /// The samples are measurements, not labels.
    #[error("this is no label map: {0}")]
    NotLabels(String),
    /// The input is a scan, which makes a mask only under a threshold.
    #[error("{0}")]
    NeedsThreshold(String),
    /// The format, which is named, changes values to save space.
    #[error("{0} is lossy, so its values are no labels")]
    Lossy(&'static str),
    /// Colours of 16 bits a channel do not fit a label.
    #[error("16-bit colours that are not grey do not make labels")]
    DeepColour,
    /// The channel asked for is not stored.
    #[error("there is no {0} channel")]
    MissingChannel(Channel),
    /// The work needs a finite field.
    #[error("the segmentation is unbounded")]
    Unbounded,
    /// A raster has no place for some of the cells.
    #[error("{0}")]
    OutsideFrame(String),
    /// The work needs a frame.
    #[error("the segmentation has no grid")]
    NoFrame,
    /// The work is not defined in this number of dimensions.
    #[error("{work} needs a {needed}-D segmentation, and this one is {found}-D")]
    #[non_exhaustive]
    Dimensions {
        /// What was asked for.
        work: &'static str,
        /// The number of dimensions that it takes.
        needed: usize,
        /// The field's number of dimensions.
        found: usize,
    },
    /// Two fields do not lie on one grid.
    #[error("the grids differ in {aspect}: {first} against {second}")]
    #[non_exhaustive]
    GridMismatch {
        /// The grid of the first field, in words.
        first: String,
        /// The grid of the second field, in words.
        second: String,
        /// What differs, such as `spacing`.
        aspect: &'static str,
        /// The shapes of the two.
        #[doc(hidden)]
        shapes: Box<[Vec<u32>; 2]>,
    },
    /// The work cannot be done while segments lie on layers.
    #[error("{0}")]
    OnLayers(String),
    /// Two fields with layers cannot be taken layer by layer.
    #[error("their layers differ: {0}")]
    LayersDiffer(String),
    /// Slices that state their places do not lie at even steps.
    #[error("the slices are not evenly spaced: {0}")]
    UnevenSlices(String),
    /// Most contours of a structure set miss the slices of the grid that it was given.
    #[error("{0}")]
    OffSlices(String),
    /// Labels do not lie on the grid of the scan that they are written to.
    #[error("{0}")]
    OffScan(String),
    /// A dataset has this many images, and none was chosen.
    #[error("it has {0} images")]
    SeveralImages(usize),
    /// A name is none of a field's labels.
    #[error("no label is named {name:?}{}", nearest_names(.nearest))]
    #[non_exhaustive]
    UnknownName {
        /// The name that was given.
        name: String,
        /// The field's names that are most like it.
        nearest: Vec<String>,
    },
    /// An option makes no sense for this field.
    #[error("{option} {reason}")]
    #[non_exhaustive]
    Option {
        /// The option's name, with underscores.
        option: &'static str,
        /// The rest of the sentence.
        reason: String,
    },
    /// The output cannot hold the values exactly.
    #[error("values from {low} to {high} do not fit {target}")]
    #[non_exhaustive]
    ValuesDoNotFit {
        /// The least value.
        low: i64,
        /// The greatest value.
        high: i64,
        /// The format or sample type, in words.
        target: String,
    },
    /// Something is in the way of a Zarr store, and is more than labels.
    #[error("{0}")]
    NotReplaced(String),
    /// A sum of values passes 64 bits.
    #[error("a sum does not fit 64 bits")]
    SumOverflow,
    /// A coordinate passes 32 bits.
    #[error("the coordinate {0} does not fit 32 bits")]
    CoordinateOverflow(i128),
    /// A raster passes [`Limits::max_cells`](crate::Limits::max_cells), which is given.
    #[error("the image has more than {0} voxels")]
    TooManyCells(u64),
    /// What is held in memory passes [`Limits::max_vertices`](crate::Limits::max_vertices), which is given.
    #[error("more than {0} vertices would be held in memory")]
    TooManyVertices(u64),
    /// [`Limits::stop`](crate::Limits::stop) was set.
    #[error("the work was stopped")]
    Stopped,
    /// An argument makes no sense, alone or for this field.
    #[error("{0}")]
    Invalid(String),
    /// The error arose in a named input; see [`Sweep::named`](crate::Sweep::named).
    #[error("{name}: {cause}")]
    #[non_exhaustive]
    Input {
        /// The input's name.
        name: String,
        /// What went wrong there.
        cause: Box<Error>,
    },
}

fn nearest_names(nearest: &[String]) -> String {
    match nearest {
        [] => "; the segmentation has no names".into(),
        _ => format!(
            "; the nearest are {}",
            nearest.iter().map(|name| format!("{name:?}")).collect::<Vec<_>>().join(", ")
        ),
    }
}

impl Error {
    /// The error itself, without the name of the input that it arose in.
    pub fn root(&self) -> &Error {
        match self {
            Self::Input { cause, .. } => cause.root(),
            other => other,
        }
    }

    pub(crate) fn malformed(format: &'static str, reason: impl ToString) -> Self {
        Self::Malformed { format, reason: reason.to_string() }
    }

    pub(crate) fn option(option: &'static str, reason: impl ToString) -> Self {
        Self::Option { option, reason: reason.to_string() }
    }

    pub(crate) fn in_any_input(self, name: Option<&str>) -> Self {
        match name {
            Some(name) => self.in_input(name),
            None => self,
        }
    }

    /// The same error, as one that arose in the file of this name, unless it names one already.
    pub fn in_input(self, name: &str) -> Self {
        match self {
            named @ Self::Input { .. } => named,
            cause => Self::Input { name: name.into(), cause: Box::new(cause) },
        }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        // A reader or writer that other crates drive can only pass our errors inside an `io::Error`.
        match error.downcast::<Self>() {
            Ok(ours) => ours,
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Self::Truncated,
            Err(error) => Self::Io(error),
        }
    }
}

/// Something that was read or written by the rules, but may not be what its owner meant.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Warning {
    /// A 1-bit picture has a white border, as a scanned page does.
    WhiteBorder,
    /// Opaque black and transparency both read as 0.
    OpaqueBlack,
    /// A transparent palette entry is in use, and reads as this label.
    TransparentLabel(i64),
    /// Some samples are NaN, and read as 0.
    NotANumber,
    /// Only the first of several images was read.
    MoreImages,
    /// Some cells have this label, which marks missing data.
    NoData(i64),
    /// The labels that were chosen leave no cell.
    NothingChosen,
    /// The input's frame has no cell in common with the grid that it was aligned onto.
    NoOverlap,
    /// Polygons hold no cell of the frame.
    PolygonsOutside,
    /// Polygons are in this coordinate system, but there is no map to put them on.
    NoMapForPolygons(String),
    /// These annotations have no cells, or cannot be placed, and were passed over.
    Skipped(String),
    /// An object hides cells of another label.
    ObjectsHidden,
    /// Annotations of several classes all have this label.
    ClassesMerged(i64),
    /// The output's format has no place for these parts of the frame.
    NotWritten(Vec<&'static str>),
    /// The output is a 2-D slice in a form that ITK refuses.
    RefusedByItk,
    /// The input says this, and a frame has no place for it.
    NotKept(String),
    /// The input leaves something open, and this was taken for it.
    Assumed(String),
    /// The qform and the sform of a NIfTI header differ in handedness; the sform was taken.
    MirroredForms,
    /// The input's DICOM frame of reference is not that of the series whose grid it was given.
    OtherFrameOfReference,
    /// A table of names replaces these names of the input's own.
    Renamed(String),
    /// A table of names gives the numbers, and has these segments' for other names.
    NotInNames(String),
    /// These labels have no name, and make room for segments that are paired by name.
    Displaced(String),
    /// Several segments have each of these names, so a name does not tell which is meant.
    Namesakes(String),
    /// This value has no name, and lies on other layers in the two inputs.
    PairedByLayer(i64),
    /// These DICOM regions have no cell.
    EmptyRegions(String),
    /// Contours reach beyond the grid, and are cut to it.
    ContoursCut,
    /// Labels are taken by number, and this is how their names differ.
    NamesDiffer(String),
    /// Its segments are on layers, and are paired by number with the labels of an input that has no names.
    OnlyLayersNamed,
    /// A reference and a prediction both have labels, but none in common.
    NoCommonLabel,
    /// The only label of this side of a case lies in several regions, and counts as one instance.
    OneInstance(&'static str),
    /// The result for a segment depends on which others share its layer.
    #[doc(hidden)]
    SharedLayers,
    /// A field with layers is made a mask, and keeps them.
    MaskOnLayers,
    /// The contours of these regions pass over slices at even steps.
    SparseContours(String),
    /// A SEG states no step that fits, and the gaps between its frames belie their thickness.
    SparseFrames,
    /// No fraction of a SEG reaches the threshold. This is the highest.
    BelowThreshold(String),
    /// Polygons meet their frame both as places on its map and as cell corners, and were taken for the former.
    EitherCoordinates,
    /// Polygons look like longitudes and latitudes, and as places on this map they miss their frame.
    Degrees(String),
    /// The output is NIfTI whose axes are not at right angles.
    Sheared,
    /// A radius is shorter than a step on every axis.
    #[doc(hidden)]
    RadiusTooShort,
    /// Its grid has no orientation, and another origin than the one that it is put on by index.
    Shifted,
    /// Sections were asked for, and the work knows none.
    #[doc(hidden)]
    NoSections,
    /// Sizes or distances were taken through time, as if it were a direction in space.
    #[doc(hidden)]
    ThroughTime,
    /// A region was chosen, and the work minds the whole frame all the same.
    #[doc(hidden)]
    WholeFrame,
    /// Some labels lie outside the grid that they were resampled onto.
    #[doc(hidden)]
    CutOff,
    /// YOLO is written under a list of names that starts with background.
    #[doc(hidden)]
    BackgroundInYolo,
    /// No label or region passes the tests.
    #[doc(hidden)]
    NothingKept,
    /// An erosion reaches along this axis, which is shorter than its element, and so leaves nothing.
    #[doc(hidden)]
    ThinAxis(String),
    /// A list of labels has the value or the number of these segments, which differ.
    #[doc(hidden)]
    ValueOrNumber(String),
    /// The output is named as COCO, and gets other JSON.
    #[doc(hidden)]
    NoCoco,
    /// YOLO is written with no list of names, and these are its classes.
    #[doc(hidden)]
    YoloClasses(String),
    /// A class is given for objects that have their own.
    #[doc(hidden)]
    OwnClasses,
    /// It has this label, which marks missing data on the grid that it is merged onto.
    #[doc(hidden)]
    BecomesNoData(i64),
    /// These segments lie on several layers, and the work takes each part by itself.
    #[doc(hidden)]
    SplitSegments(String),
    /// A SEG is written, in which these labels get other numbers.
    Renumbered(String),
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::WhiteBorder => f.write_str("the border is white, as on a scan, and white reads as 1"),
            Self::OpaqueBlack => f.write_str("opaque black and transparency both read as 0"),
            Self::TransparentLabel(label) => write!(f, "a transparent palette entry reads as label {label}"),
            Self::NotANumber => f.write_str("NaN samples read as 0"),
            Self::MoreImages => f.write_str("more follows the first image, and was not read"),
            Self::NoData(label) => {
                write!(f, "the label {label} marks pixels with no data, and is kept as a label")
            }
            Self::NothingChosen => f.write_str("the choice of labels leaves it empty"),
            Self::NoOverlap => f.write_str("it lies wholly outside the first input's grid"),
            Self::PolygonsOutside => f.write_str("its polygons hold no pixel of the grid"),
            Self::NoMapForPolygons(system) => {
                write!(f, "its coordinates are in {system}, and were taken for those of pixels")
            }
            Self::Skipped(what) => write!(f, "skipped {what}"),
            Self::ObjectsHidden => f.write_str("objects of different labels overlap, and some hide others"),
            Self::ClassesMerged(label) => write!(f, "several classes all get the label {label}"),
            Self::NotWritten(parts) => write!(f, "the format has no place for the {}", parts.join(", ")),
            Self::RefusedByItk => {
                f.write_str("ITK and 3D Slicer do not open a 2-D file that is placed like this one")
            }
            Self::NotKept(what) => write!(f, "{what} is not kept"),
            Self::Assumed(what) => f.write_str(what),
            Self::OtherFrameOfReference => f.write_str(
                "its frame of reference is not that of the series, so it may belong to another scan",
            ),
            Self::Renamed(names) => write!(f, "the table of names replaces its own: {names}"),
            Self::NotInNames(moves) => {
                write!(
                    f,
                    "the table of names lacks some segments, and gives their numbers to others: {moves}"
                )
            }
            Self::Displaced(moves) => write!(f, "labels with no name make room for named ones: {moves}"),
            Self::Namesakes(names) => {
                write!(
                    f,
                    "several segments share a name, and may be merged or mistaken for each other: {names}"
                )
            }
            Self::PairedByLayer(value) => {
                write!(
                    f,
                    "its value {value} has no name and lies on another layer than in the first input, so the two are not paired"
                )
            }
            Self::EmptyRegions(names) => write!(f, "some regions have no voxel: {names}"),
            Self::ContoursCut => f.write_str("some contours reach beyond the grid, and are cut to it"),
            Self::NamesDiffer(how) => f.write_str(how),
            Self::OnlyLayersNamed => f.write_str(
                "its segments are paired by number with labels that have no names, and may be other things",
            ),
            Self::NoCommonLabel => f.write_str("the two have no label in common, so every score is 0"),
            Self::OneInstance(side) => {
                write!(f, "the {side} has a single label in several regions, which count as one instance")
            }
            Self::SharedLayers => f.write_str(
                "each layer is worked on by itself, so a segment meets only those that share its layer",
            ),
            Self::MaskOnLayers => {
                f.write_str("its segments lie on layers, so there is a mask for each layer")
            }
            Self::SparseContours(names) => write!(
                f,
                "the slices between the contours of some regions stay empty, as if they were drawn on a coarser grid: {names}"
            ),
            Self::SparseFrames => f.write_str(
"its frames do not show the step between its slices, so its volumes may be wrong",
            ),
            Self::BelowThreshold(highest) => write!(f, "its highest fraction is {highest}, so it reads as empty"),
            Self::EitherCoordinates => f.write_str(
                "it has no crs, and meets the grid both on the map and in pixels; it is read on the map",
            ),
            Self::Degrees(map) => write!(
                f,
                "its coordinates look like longitudes and latitudes, but as places on {map} they miss the grid, and nothing is reprojected"
            ),
            Self::Sheared => f.write_str(
                "its axes are not at right angles, as under a tilted gantry, and ITK and 3D Slicer refuse such a NIfTI",
            ),
            Self::RadiusTooShort => f.write_str("the radius reaches no neighbour on any axis, so nothing changes"),
            Self::Shifted => f.write_str("it starts elsewhere than the first input, but its voxels are taken by index"),
            Self::NothingKept => f.write_str("nothing passes the tests, so the result is empty"),
            Self::ThinAxis(axis) => write!(f, "its {axis} axis is too short for the radius, so eroding along it leaves nothing"),
            Self::Renumbered(moves) => write!(f, "a SEG numbers its segments 1, 2 and so on, which moves {moves}"),
            Self::ValueOrNumber(segments) => {
                write!(f, "a listed label means that value on every layer, and not a segment's number: {segments}")
            }
            Self::NoCoco => f.write_str("it is named as COCO, but gets vlist's own JSON"),
            Self::YoloClasses(classes) => write!(f, "YOLO has no place for names, and its classes are {classes}"),
            Self::OwnClasses => f.write_str("its objects keep their own classes"),
            Self::BecomesNoData(label) => write!(f, "its label {label} marks pixels with no data in the result"),
            Self::SplitSegments(names) => write!(f, "some segments lie on several layers, and each part counts by itself: {names}"),
            Self::NoSections => f.write_str("this work takes it whole"),
            Self::ThroughTime => f.write_str("time counts as one more direction, in sizes and distances"),
            Self::WholeFrame => f.write_str("the grid is still the whole input's, with background around the region"),
            Self::CutOff => f.write_str("some of its labels lie outside the new grid, and are cut off"),
            Self::BackgroundInYolo => f.write_str("YOLO's class 0 is the name after background"),
            Self::MirroredForms => {
                f.write_str("the qform and the sform disagree on left and right; the sform was taken")
            }
        }
    }
}
