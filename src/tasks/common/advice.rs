//! What a user reads of an error or a warning: the file, the cause, and the way out.
//!
//! Advice names an option as `--flag`, or as `--flag=value`. Each front end spells that in its own way.

use std::fmt::{self, Display};
use std::io;
use std::sync::LazyLock;

use crate::formats::{self, NUCLEI};
use crate::{Error, Warning};

/// Options that make no sense together. It is advice, so it must hold none of the user's text.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Misuse(pub String);

/// Ends a function with a [`Misuse`].
macro_rules! misuse {
    ($($text:tt)+) => {
        return Err($crate::tasks::common::advice::Misuse(format!($($text)+)).into())
    };
}

pub(crate) use misuse;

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

/// How a front end writes an option.
#[derive(Clone, Copy, PartialEq)]
pub enum Spelling {
    /// `--label-from class`
    Flags,
    /// `label_from='class'`. Shapes are then in the order of an array's indices.
    Keywords,
}

impl Spelling {
    pub fn warning(self, warning: &Warning) -> String {
        match warning {
            Warning::NothingChosen => self.advice("--label leaves it empty"),
            _ => format!("{warning}{}", self.advice(hint_for(warning))),
        }
    }

    pub fn error(self, error: &anyhow::Error) -> String {
        let part = |part: &(dyn std::error::Error + 'static)| match (part.downcast_ref(), part.downcast_ref())
        {
            (Some(Misuse(text)), _) => self.advice(text),
            (_, Some(error)) => self.describe(error),
            _ => part.to_string(),
        };
        let message = error.chain().map(part).collect::<Vec<_>>().join(": ");
        match error.downcast_ref().map(Error::root).and_then(way_out) {
            Some(advice) => format!("{message}\n  {}", self.advice(advice)),
            None => message,
        }
    }

    fn describe(self, error: &Error) -> String {
        let tuple = |shape: &[u32]| shape.iter().rev().map(u32::to_string).collect::<Vec<_>>().join(", ");
        match (error, self) {
            (Error::Input { name, cause }, _) => format!("{name}: {}", self.describe(cause)),
            (Error::Option { option, reason }, Self::Flags) => {
                format!("--{} {reason}", option.replace('_', "-"))
            }
            (Error::GridMismatch { aspect: "shape", shapes, .. }, Self::Keywords) => {
                let is_reversed = shapes[0].iter().eq(shapes[1].iter().rev());
                let hint = if is_reversed { "; an array from nibabel needs its .T" } else { "" };
                format!(
                    "the grids differ in shape: ({}) against ({}){hint}",
                    tuple(&shapes[0]),
                    tuple(&shapes[1])
                )
            }
            (Error::GridMismatch { .. }, Self::Keywords) => format!("with x first, {error}"),
            _ => error.to_string(),
        }
    }

    /// A command between backticks is one for the shell, whoever reads it, but for the one that Python often needs.
    fn advice(self, text: &str) -> String {
        let text = match self {
            Self::Flags => text,
            Self::Keywords => &text.replace("vlist resample B --onto=A", "vlist.resample(b, onto=a)"),
        };
        let spellings = [self, Self::Flags].into_iter().cycle();
        text.split('`')
            .zip(spellings)
            .map(|(part, spelling)| spelling.options_in(part))
            .collect::<Vec<_>>()
            .join("`")
    }

    fn options_in(self, text: &str) -> String {
        let mut parts = text.split("--");
        let mut spelled = String::from(parts.next().unwrap_or_default());
        for part in parts {
            let (flag, rest) = split_word(part);
            let keyword = flag.replace('-', "_");
            spelled += &match (self, rest.strip_prefix('=').map(split_word)) {
                (Self::Flags, Some((value, rest))) => format!("--{flag} {value}{rest}"),
                (Self::Flags, None) => format!("--{part}"),
                (Self::Keywords, Some(("", rest))) => format!("{keyword}={rest}"),
                (Self::Keywords, Some((value, rest))) => match rest.strip_prefix('=') {
                    Some(rest) => format!("{keyword}={{'{value}': {}}}{}", &rest[..1], &rest[1..]),
                    None => format!("{keyword}='{value}'{rest}"),
                },
                (Self::Keywords, None) => format!("{keyword}={rest}"),
            };
        }
        spelled
    }
}

/// The small letters and dashes that a text starts with, and the rest.
fn split_word(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|letter: char| !letter.is_ascii_lowercase() && letter != '-').unwrap_or(text.len()),
    )
}

fn hint_for(warning: &Warning) -> &'static str {
    match warning {
        Warning::WhiteBorder => "; --invert reads the ink instead",
        Warning::OpaqueBlack | Warning::TransparentLabel(_) => "; --channel=alpha reads the opacity instead",
        Warning::NothingKept => "; `vlist stats` shows the sizes and measures",
        Warning::ThinAxis(_) => "; give that axis a --radius of 0, or name it with --each",
        Warning::Renumbered(_) => "; --by-name pairs them again, and an RTSTRUCT keeps the numbers",
        Warning::ValueOrNumber(_) => "; a name takes one segment, and with --overlap a number does",
        Warning::NoCoco => "; `vlist boundary` writes COCO",
        Warning::YoloClasses(_) => "; --names fixes their numbers",
        Warning::OwnClasses => ", so --class has no effect; with --label-from=object it has",
        Warning::BecomesNoData(_) => "; `vlist relabel` can give it another first",
        Warning::SplitSegments(_) => "; --label with --overlap=last takes one whole",
        Warning::NoSections => "; --each has no effect",
        Warning::BackgroundInYolo => " in --names; read it with a list that starts there",
        Warning::ThroughTime => "; --each=time takes each moment alone",
        Warning::WholeFrame => "; pipe it through `vlist crop` first",
        Warning::CutOff => "; check the grid of --onto, if you gave one",
        Warning::NoData(_) => "; --without=nodata drops it",
        Warning::PolygonsOutside => "; --coordinates=map, with --like a GeoTIFF, reads places on a map",
        Warning::NoMapForPolygons(_) => {
            "; --like a GeoTIFF puts them on its map, and --coordinates=index does not"
        }
        Warning::ObjectsHidden => "; --overlap says which wins, or puts them on layers",
        Warning::ClassesMerged(_) => "; --label-from=class tells them apart",
        Warning::OtherFrameOfReference => "; check the folder after --like or --series",
        Warning::NotWritten(_) => "; --to=vl keeps everything",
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
        Warning::MaskOnLayers => "; --overlap=last makes one mask of all",
        Warning::SparseContours(_) => {
            "; read it --like the scan that it was drawn on, and pipe it to `vlist resample`"
        }
        Warning::SparseFrames => "; --like its scan gives the step",
        Warning::BelowThreshold(_) => "; a lower --threshold keeps more",
        Warning::EitherCoordinates => "; --coordinates says which is meant",
        Warning::Degrees(_) => {
            "; reproject them, as ogr2ogr -t_srs does, or say --coordinates=index for pixels"
        }
        Warning::Shifted => "; `vlist resample B --onto=A` goes by place, and --ignore-geometry by index",
        Warning::Sheared => "; they open .nrrd and .mha",
        Warning::RadiusTooShort => "; `vlist info` has the spacing, and --radius=1 is one voxel",
        Warning::Skipped(what) if what.contains(NUCLEI) => "; --nuclei reads those instead",
        _ => "",
    }
}

static UNRECOGNISED: LazyLock<String> = LazyLock::new(|| {
    format!("It reads {}; convert the file.", formats::titles().collect::<Vec<_>>().join(", "))
});

fn way_out(error: &Error) -> Option<&'static str> {
    Some(match error {
        Error::Io(error) if error.kind() == io::ErrorKind::NotFound => {
            "Check the name, and that its folder exists."
        }
        Error::Unrecognised => &UNRECOGNISED,
        Error::Truncated => {
            "The file was cut short, or the command that fed it failed; fetch or make it again."
        }
        Error::NewerVersion { .. } => "Install a newer vlist.",
        Error::NotLabels(_) => {
            "Make a mask of it with --threshold=T, or take the nearest whole numbers with --round."
        }
        Error::NeedsThreshold(_) => {
            "Make a mask of it with --threshold=T, or give it to --like or --intensity."
        }
        Error::Lossy(_) => "Make a mask of it with --threshold=T, such as 128.",
        Error::DeepColour => "Pick one with --channel=red, green or blue.",
        Error::MissingChannel(_) => "Leave out --channel, or aim it at one input, as in --channel=alpha@2.",
        Error::Unbounded | Error::OutsideFrame(_) => {
            "Cut it to a grid with --clip; --shape or --like gives one if it has none."
        }
        Error::NoFrame => "Give it one with --shape=W,H,.. or --like=FILE.",
        Error::Dimensions { needed, found, .. } if *found == needed + 1 => {
            "Take one section with --slice, as in --slice=z=0."
        }
        Error::Dimensions { needed, found, .. } if found > needed => {
            "Take a section with one --slice for each axis too many."
        }
        Error::GridMismatch { .. } => {
            "Put one on the other's grid with `vlist resample B --onto=A`, or, where the command has it, combine them by index with --ignore-geometry."
        }
        Error::OnLayers(_) => {
            "Its segments overlap, on layers. Flatten them with --overlap=last, or take one by its name with --label."
        }
        Error::LayersDiffer(_) => {
            "Flatten both with --overlap=last and --by-name, or take one segment by its name with --label."
        }
        Error::OffSlices(_) => {
            "Read it --like the folder of the scan that it was drawn on, and pipe it to `vlist resample` for another grid."
        }
        Error::OffScan(_) => {
            "Check the folder after --series, or put the labels on its grid with `vlist resample B --onto=A`."
        }
        Error::SeveralImages(_) => {
            "Pick one with --image=NAME, or put {image} in the name after -o to work on each."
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
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_front_end_spells_options_its_own_way() {
        let advice = "Try --by-name, --label-from=class, --radius=1 or --slice=z=0.";
        assert_eq!(
            Spelling::Flags.advice(advice),
            "Try --by-name, --label-from class, --radius 1 or --slice z=0."
        );
        assert_eq!(
            Spelling::Keywords.advice(advice),
            "Try by_name=, label_from='class', radius=1 or slice={'z': 0}."
        );
    }
}
