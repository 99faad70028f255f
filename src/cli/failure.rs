//! What an error looks like: the file, the cause, and the way out.

use std::fmt::{self, Display};
use std::io;
use std::process::ExitCode;

use vlist::Error;

use super::console::Console;

const DIFFERENT_STATUS: u8 = 1;
const ERROR_STATUS: u8 = 2;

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
pub fn conclude(error: &anyhow::Error, console: &Console) -> ExitCode {
    if is_closed_pipe(error) {
        return ExitCode::SUCCESS;
    }
    if error.is::<FieldsDiffer>() {
        return ExitCode::from(DIFFERENT_STATUS);
    }
    report(error, console);
    ExitCode::from(ERROR_STATUS)
}

pub fn report(error: &anyhow::Error, console: &Console) {
    match error.downcast_ref::<Error>().map(Error::root).and_then(way_out) {
        Some(hint) => console.say(format_args!("{error:#}\n  {hint}")),
        None => console.say(format_args!("{error:#}")),
    }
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
            let titles = vlist::formats::titles().collect::<Vec<_>>().join(", ");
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
            "Resample one onto the other, or combine them by index with --ignore-geometry."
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
