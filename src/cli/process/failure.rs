//! What an error looks like: the file, the cause, and the way out.

use std::fmt::{self, Display};
use std::io;
use std::sync::Arc;

use super::console::Console;
use crate::formats::{NUCLEI, Observer};
use crate::{Error, Warning};

const DIFFERENT_STATUS: u8 = 1;
const ERROR_STATUS: u8 = 2;

const ON_LAYERS: &str =
    "Its segments overlap, on layers. Flatten them with --overlap last, or take one with --label.";

/// The verdict of `compare --check`, which is no failure and needs no message.
#[derive(Debug, thiserror::Error)]
#[error("the fields differ")]
pub struct FieldsDiffer;

/// The file that an error is about.
#[derive(Debug)]
struct Culprit(String);

impl Display for Culprit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

pub trait Blame<T> {
    /// Names the file in an error that names none yet.
    fn blame(self, name: impl Display) -> anyhow::Result<T>;
}

impl<T, E: Into<anyhow::Error>> Blame<T> for Result<T, E> {
    fn blame(self, name: impl Display) -> anyhow::Result<T> {
        self.map_err(|error| {
            let error: anyhow::Error = error.into();
            let is_named = error.is::<Culprit>() || matches!(error.downcast_ref(), Some(Error::Input { .. }));
            if is_named { error } else { error.context(Culprit(name.to_string())) }
        })
    }
}

/// Reports the error that ended a command, and gives the exit status.
pub fn conclude(error: &anyhow::Error, console: &Console) -> u8 {
    if is_closed_pipe(error) {
        return 0;
    }
    if error.is::<FieldsDiffer>() {
        return DIFFERENT_STATUS;
    }
    report(error, console);
    ERROR_STATUS
}

pub fn report(error: &anyhow::Error, console: &Console) {
    let root = error.downcast_ref::<Error>().map(Error::root);
    let mut message = format!("{error:#}");
    if let Some(root @ Error::Option { option, reason, .. }) = root {
        message = message.replace(&root.to_string(), &format!("--{} {reason}", option.replace('_', "-")));
    }
    match root.and_then(way_out) {
        Some(hint) => console.say(format_args!("{message}\n  {hint}")),
        None => console.say(message),
    }
}

/// Warns of something in a file, and names the option that helps.
pub fn warn(name: &str, warning: &Warning, console: &Console) {
    let hint = match warning {
        Warning::WhiteBorder => "; --invert reads the ink instead",
        Warning::OpaqueBlack | Warning::TransparentLabel(_) => "; --channel alpha reads the opacity instead",
        Warning::NothingChosen => return console.warn(format_args!("{name}: --label leaves it empty")),
        Warning::NoData(_) => "; --without nodata drops it",
        Warning::PolygonsOutside => "; --coordinates map, with --like a GeoTIFF, reads places on a map",
        Warning::NoMapForPolygons(_) => {
            "; --like a GeoTIFF puts them on its map, and --coordinates index does not"
        }
        Warning::ObjectsHidden => "; --overlap says which wins, or puts them on layers",
        Warning::ClassesMerged(_) => "; --label-from class tells them apart",
        Warning::OtherFrameOfReference => "; check the folder after --like",
        Warning::NotWritten(_) => "; --to vl keeps everything",
        Warning::RefusedByItk => "; --volume adds a third axis of length 1, which they do open",
        Warning::Renamed(_) | Warning::NotInNames(_) => "; check the file after --names",
        Warning::Displaced(_) | Warning::Namesakes(_) => "; --names can give each a name of its own",
        Warning::PairedByLayer(_) => "; --overlap flattens the layers, and --names names it",
        Warning::ContoursCut => "; --like the whole scan keeps them",
        Warning::NamesDiffer(_) => "; --by-name renumbers it to agree",
        Warning::OnlyLayersNamed => "; --names names the other input, and --by-name then pairs them",
        Warning::NoCommonLabel => "; --binary compares them as masks, and --by-name by their names",
        Warning::OneInstance(_) => "; `vlist components` gives each region a label",
        Warning::SharedLayers => "; --overlap puts all on one, and --label takes some alone",
        Warning::MaskOnLayers => "; --overlap last makes one mask of all",
        Warning::SparseContours(_) => {
            "; read it --like the scan that it was drawn on, and pipe it to `vlist resample`"
        }
        Warning::SparseFrames => "; --like its scan gives the step",
        Warning::BelowThreshold(_) => "; a lower --threshold keeps more",
        Warning::EitherCoordinates => "; --coordinates says which is meant",
        Warning::Degrees(_) => {
            "; reproject them, as ogr2ogr -t_srs does, or say --coordinates index for pixels"
        }
        Warning::Shifted => "; `vlist resample B --onto A` goes by place, and --ignore-geometry by index",
        Warning::Sheared => "; they open .nrrd and .mha",
        Warning::RadiusTooShort => "; `vlist info` has the spacing, and --radius 1 is one cell",
        Warning::Skipped(what) if what.contains(NUCLEI) => "; --nuclei reads those instead",
        _ => "",
    };
    console.warn_about(name, format!("{warning}{hint}"));
}

/// What hears the warnings about the input of this name, which may be inverted.
pub fn listener(name: String, inverted: bool, console: &Arc<Console>) -> Arc<dyn Observer> {
    Arc::new(Listener { name, inverted, console: console.clone() })
}

struct Listener {
    name: String,
    inverted: bool,
    console: Arc<Console>,
}

impl Observer for Listener {
    fn warn(&self, warning: Warning) {
        if !(warning == Warning::WhiteBorder && self.inverted) {
            warn(&self.name, &warning, &self.console);
        }
    }

    fn advance(&self, bytes: u64) {
        self.console.read_bytes(bytes);
    }
}

/// An error with the way out for a field that has one axis too many because of its layers.
pub fn blame_layers(error: anyhow::Error) -> anyhow::Error {
    anyhow::anyhow!("{error:#}\n  {ON_LAYERS}")
}

pub fn is_about_dimensions(error: &anyhow::Error) -> bool {
    matches!(error.downcast_ref::<Error>().map(Error::root), Some(Error::Dimensions { .. }))
}

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let cause = match error.downcast_ref::<Error>() {
        Some(Error::Io(error)) => Some(error),
        _ => error.downcast_ref(),
    };
    cause.is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

fn way_out(error: &Error) -> Option<String> {
    let hint = match error {
        Error::Io(error) if error.kind() == io::ErrorKind::NotFound => {
            "Check the name, and that its folder exists."
        }
        Error::Unrecognised => {
            let titles = crate::formats::titles().collect::<Vec<_>>().join(", ");
            return Some(format!("It reads {titles}; convert the file."));
        }
        Error::Truncated => {
            "The file was cut short, or the command that fed it failed; fetch or make it again."
        }
        Error::NewerVersion { .. } => "Install a newer vlist.",
        Error::NotLabels(_) => {
            "Make a mask of it with --threshold T, or take the nearest whole numbers with --round."
        }
        Error::Lossy(_) => "Make a mask of it with --threshold T, such as 128.",
        Error::DeepColour => "Pick one with --channel red, green or blue.",
        Error::MissingChannel(_) => "Leave out --channel, or aim it at one input, as in --channel alpha@2.",
        Error::Unbounded | Error::OutsideFrame(_) => {
            "Cut it to a frame with --clip; --shape or --like gives one if it has none."
        }
        Error::NoFrame => "Give it one with --shape W,H,.. or --like FILE.",
        Error::Dimensions { needed, found, .. } if *found == needed + 1 => {
            "Take one section with --slice, as in --slice z=0."
        }
        Error::Dimensions { needed, found, .. } if found > needed => {
            "Take a section with one --slice for each axis too many."
        }
        Error::GridMismatch { .. } => {
            "Put one on the other's grid with `vlist resample B --onto A`, or, where the command has it, combine them by index with --ignore-geometry."
        }
        Error::OnLayers(_) => ON_LAYERS,
        Error::LayersDiffer(_) => {
            "Flatten both with --overlap last and --by-name, or take one segment with --label."
        }
        Error::OffSlices(_) => {
            "Read it --like the folder of the scan that it was drawn on, and pipe it to `vlist resample` for another grid."
        }
        Error::SeveralImages(_) => {
            "Pick one with --image NAME, or put {image} in the name after -o to work on each."
        }
        Error::UnevenSlices(_) => {
            "Check that none is missing or out of order. `encode --stack --ignore-geometry` takes masks by index."
        }
        Error::ValuesDoNotFit { .. } => {
            "Write a wider type or another format, such as .nii.gz or .vl, or make a mask with --binary."
        }
        Error::TooManyCells(_) => "If that is meant, raise --max-cells.",
        Error::TooManyVertices(_) => "If there is memory for that, raise --max-vertices.",
        _ => return None,
    };
    Some(hint.into())
}
