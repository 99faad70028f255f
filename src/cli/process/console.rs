//! Standard error: progress, notes and warnings.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// Work that ends sooner shows no progress.
const MOMENT: Duration = Duration::from_millis(500);

/// A batch shows one warning for so many files, and then only counts them.
const MOST_REPEATS: usize = 5;

pub struct Console {
    quiet: bool,
    bar: ProgressBar,
    /// The bar counts the files of a batch, not bytes.
    counts_files: AtomicBool,
    /// Each warning about a file, and the files that have had it.
    repeats: Mutex<BTreeMap<String, BTreeSet<String>>>,
}

impl Console {
    pub fn start(quiet: bool) -> Arc<Self> {
        let bar = ProgressBar::hidden().with_style(style("{spinner} {elapsed}, {decimal_bytes} read"));
        if !quiet && io::stderr().is_terminal() {
            let bar = bar.clone();
            thread::spawn(move || {
                thread::sleep(MOMENT);
                if !bar.is_finished() {
                    bar.set_draw_target(ProgressDrawTarget::stderr());
                    bar.enable_steady_tick(Duration::from_millis(100));
                }
            });
        }
        Arc::new(Self { quiet, bar, counts_files: false.into(), repeats: Mutex::default() })
    }

    /// So many more bytes are going to be read.
    pub fn expect_bytes(&self, bytes: u64) {
        if self.counts_files.load(Ordering::Relaxed) {
            return;
        }
        self.bar.set_length(self.bar.length().unwrap_or(0) + bytes);
        self.bar
            .set_style(style("{spinner} {elapsed} [{bar:30}] {decimal_bytes} of {decimal_total_bytes} read"));
    }

    pub fn read_bytes(&self, bytes: u64) {
        if !self.counts_files.load(Ordering::Relaxed) {
            self.bar.inc(bytes);
        }
    }

    pub fn expect_files(&self, files: usize) {
        // The images of a dataset are a batch within a batch.
        if self.counts_files.swap(true, Ordering::Relaxed) {
            return self.bar.inc_length(files as u64);
        }
        self.bar.set_position(0);
        self.bar.set_length(files as u64);
        self.bar.set_style(style("{spinner} {elapsed} [{bar:30}] {pos} of {len} files, {eta} left"));
    }

    pub fn finish_file(&self) {
        self.bar.inc(1);
    }

    pub fn end_progress(&self) {
        self.bar.finish_and_clear();
    }

    pub fn note(&self, text: impl Display) {
        if !self.quiet {
            self.say(format_args!("note: {text}"));
        }
    }

    pub fn warn(&self, text: impl Display) {
        if !self.quiet {
            self.say(format_args!("warning: {text}"));
        }
    }

    pub fn warn_about(&self, name: &str, text: String) {
        let mut repeats = self.repeats.lock().unwrap_or_else(PoisonError::into_inner);
        let files = repeats.entry(text.clone()).or_default();
        if files.insert(name.into()) && files.len() <= MOST_REPEATS {
            self.warn(format_args!("{name}: {text}"));
        }
    }

    /// Tells of the warnings that were only counted.
    pub fn sum_up(&self) {
        let repeats = self.repeats.lock().unwrap_or_else(PoisonError::into_inner);
        for (text, files) in repeats.iter().filter(|(_, files)| files.len() > MOST_REPEATS) {
            self.warn(format_args!("{} more files: {text}", files.len() - MOST_REPEATS));
        }
    }

    pub fn say(&self, text: impl Display) {
        // File names and headers may hold control characters, which a terminal would obey.
        let printable = |character: char| {
            if character.is_control() && character != '\n' { '\u{fffd}' } else { character }
        };
        let line: String = format!("vlist: {text}\n").chars().map(printable).collect();
        // There is nowhere left to report that standard error is closed.
        self.bar.suspend(|| io::stderr().write_all(line.as_bytes()).ok());
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the template is valid").progress_chars("=> ")
}
