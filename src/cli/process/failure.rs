//! How a command ends, and how its warnings reach the console.

use std::io;
use std::sync::Arc;

use super::console::Console;
use crate::formats::Observer;
use crate::tasks::Spelling;
use crate::{Error, Warning};

const DIFFERENT_STATUS: u8 = 1;
const ERROR_STATUS: u8 = 2;

/// The verdict of `compare --check`, which is no failure and needs no message.
#[derive(Debug, thiserror::Error)]
#[error("the segmentations differ")]
pub struct FieldsDiffer;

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
    console.say(Spelling::Flags.error(error));
}

/// Warns of something in a file.
pub fn warn(name: &str, warning: &Warning, console: &Console) {
    console.warn_about(name, Spelling::Flags.warning(warning));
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

pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    let cause = match error.downcast_ref::<Error>() {
        Some(Error::Io(error)) => Some(error),
        _ => error.downcast_ref(),
    };
    cause.is_some_and(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}
