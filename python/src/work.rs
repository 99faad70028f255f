//! Work without the interpreter's lock, which Ctrl-C stops.
//!
//! Python handles signals only on its main thread, and only when asked. So the work runs on a thread of its
//! own, while the caller waits and asks.

use std::cell::Cell;
use std::ffi::CString;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyUserWarning;
use pyo3::prelude::*;
use vlist::formats::{Observer, ReadOptions};
use vlist::{Limits, Sweep, Warning};

use crate::errors::{Error, raised};
use crate::field::Field;

/// Nobody notices a delay of so long after Ctrl-C.
const PATIENCE: Duration = Duration::from_millis(50);
/// A warning points past the package's own two frames, at the user's line.
const USER_FRAME: i32 = 2;

thread_local! {
    /// Work that was stopped may outlive its call, so a flag that has been set is left to it, and a new one
    /// made.
    static STOP: Cell<&'static AtomicBool> = Cell::new(Box::leak(Box::default()));
}

#[derive(Default)]
struct Warnings(Mutex<Vec<Warning>>);

impl Observer for Warnings {
    fn warn(&self, warning: Warning) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).push(warning);
    }
}

/// What one call works with.
pub struct Work {
    pub limits: Limits,
    warnings: Arc<Warnings>,
}

impl Work {
    pub fn sweep(&self, field: &Field) -> Sweep {
        field.cells.clone().with_limits(self.limits).sweep()
    }

    pub fn read_options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.limits = self.limits;
        options.observer = Some(self.warnings.clone());
        options
    }

    pub fn warn(&self, warning: Warning) {
        self.warnings.warn(warning);
    }
}

/// Does some work, and passes on its warnings and its error, as those of the named file if there is one.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    mut limits: Limits,
    name: Option<&str>,
    work: impl FnOnce(&Work) -> vlist::Result<T> + Send + 'static,
) -> PyResult<T> {
    limits.stop = Some(STOP.get());
    let warnings = Arc::new(Warnings::default());
    let context = Work { limits, warnings: warnings.clone() };
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || sender.send(work(&context)).ok())?;
    let result = py.detach(move || {
        loop {
            match receiver.recv_timeout(PATIENCE) {
                Ok(result) => return Ok(result),
                Err(RecvTimeoutError::Timeout) => {
                    Python::attach(|py| py.check_signals()).inspect_err(|_| stop())?
                }
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(Error::new_err("vlist has failed; please report this"));
                }
            }
        }
    })?;
    let start = name.map(|name| format!("{name}: ")).unwrap_or_default();
    let warnings = std::mem::take(&mut *warnings.0.lock().unwrap_or_else(PoisonError::into_inner));
    for warning in warnings {
        let text = CString::new(format!("{start}{warning}").replace('\0', " "))?;
        PyErr::warn(py, &py.get_type::<PyUserWarning>(), &text, USER_FRAME)?;
    }
    result.map_err(|error| raised(name.into_iter().fold(error, vlist::Error::in_input)))
}

fn stop() {
    STOP.replace(Box::leak(Box::default())).store(true, Ordering::Relaxed);
}
