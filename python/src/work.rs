//! Work without the interpreter's lock, which Ctrl-C stops.
//!
//! Python handles signals only on its main thread, and only when asked. So the work runs on a thread of its
//! own, while the caller waits and asks.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use pyo3::prelude::*;
use vlist::formats::{Observer, ReadOptions};
use vlist::tasks::Spelling;
use vlist::{Limits, Sweep, Warning};

use crate::errors::{Error, raised};

/// Nobody notices a delay of so long after Ctrl-C.
const PATIENCE: Duration = Duration::from_millis(50);

thread_local! {
    /// Work that was stopped may outlive its call, so a flag that has been set is left to it, and a new one
    /// made.
    static STOP: Cell<&'static AtomicBool> = Cell::new(Box::leak(Box::default()));
}

/// The texts of a call's warnings, each once.
type Warnings = Arc<Mutex<Vec<String>>>;

/// It hears the warnings about one input.
struct Listener {
    name: Option<String>,
    warnings: Warnings,
}

impl Observer for Listener {
    fn warn(&self, warning: Warning) {
        let start = self.name.as_ref().map(|name| format!("{name}: ")).unwrap_or_default();
        let text = start + &Spelling::Keywords.warning(&warning);
        let mut warnings = self.warnings.lock().unwrap_or_else(PoisonError::into_inner);
        if !warnings.contains(&text) {
            warnings.push(text);
        }
    }
}

/// What one call works with.
pub struct Work {
    pub limits: Limits,
    warnings: Warnings,
}

impl Work {
    pub fn sweep(&self, field: &vlist::Field) -> Sweep {
        field.clone().with_limits(self.limits).sweep()
    }

    fn listener(&self, name: Option<&str>) -> Listener {
        Listener { name: name.map(String::from), warnings: self.warnings.clone() }
    }

    /// For an input, which may have a name.
    pub fn read_options(&self, name: Option<&str>) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.limits = self.limits;
        options.observer = Some(Arc::new(self.listener(name)));
        options
    }

    pub fn warn(&self, name: Option<&str>, warning: Warning) {
        self.listener(name).warn(warning);
    }
}

/// Does some work, and passes on its warnings and its error.
pub fn run<T: Send + 'static>(
    py: Python<'_>,
    mut limits: Limits,
    work: impl FnOnce(&Work) -> anyhow::Result<T> + Send + 'static,
) -> PyResult<T> {
    limits.stop = Some(STOP.get());
    let warnings = Warnings::default();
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
    let warnings = std::mem::take(&mut *warnings.lock().unwrap_or_else(PoisonError::into_inner));
    for text in warnings {
        py.import("vlist._warnings")?.call_method1("warn", (text,))?;
    }
    result.map_err(raised)
}

fn stop() {
    STOP.replace(Box::leak(Box::default())).store(true, Ordering::Relaxed);
}
