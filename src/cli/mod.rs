//! The command line: paths, batches, and the only code that prints.

mod arguments;
mod commands;
mod help;
mod input;
mod output;
mod process;
#[cfg(windows)]
mod wildcards;

use std::ffi::OsString;
use std::sync::Arc;

use clap::{Args, FromArgMatches, Parser};
use input::idle::IdleOptions;
use process::console::Console;
pub use process::memory::Allocator;
use process::{batch, failure, memory};

use crate::Limits;
use crate::formats::ReadOptions;
use crate::tasks::common::values;

/// Clean, combine, measure, score and convert masks of pixels or voxels, from NIfTI, DICOM, TIFF, Zarr, PNG and more
///
/// It works on masks and label images in 1 to 8 dimensions. It keeps only the corners of
/// their shapes, so large volumes take little time and memory. Formats are told by content, and `-` is
/// standard input. Without -o, a segmentation goes to standard output as .vl, ready for the next command;
/// only decode sends an image.
#[derive(Parser)]
#[command(name = "vlist", version, subcommand_required = true, arg_required_else_help = true)]
#[command(max_term_width = 100)]
struct Cli {
    #[command(flatten)]
    general: General,
}

#[derive(Args)]
#[command(next_help_heading = "General", next_display_order = 900)]
struct General {
    /// Show no progress and no warnings
    #[arg(short, long, global = true)]
    quiet: bool,
    /// Threads for each stage of the work; no result depends on it [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = values::positive::<usize>)]
    threads: Option<usize>,
    /// Refuse to read or write an image of more voxels [default: 2^36]
    #[arg(long, global = true, value_name = "N", value_parser = values::amount)]
    max_cells: Option<u64>,
    /// Refuse to hold more corners of shapes in memory [default: 2^28]
    #[arg(long, global = true, value_name = "N", value_parser = values::amount)]
    max_vertices: Option<u64>,
}

/// What every command runs with.
#[derive(Clone)]
struct Context {
    console: Arc<Console>,
    idle: Arc<IdleOptions>,
    claims: Arc<batch::Claims>,
    limits: Limits,
}

impl Context {
    /// For a file that the reading options do not apply to.
    fn plain_options(&self) -> ReadOptions {
        ReadOptions { limits: self.limits, ..ReadOptions::default() }
    }
}

/// Runs the command with these arguments, of which the first is its name, and gives its exit status. It takes
/// the process over: it handles signals, and ends it after help or a usage error.
pub fn run(arguments: Vec<OsString>) -> u8 {
    memory::watch_threads();
    memory::keep_freed_pages();
    let (command, matches) = arguments::parse(arguments);
    let Cli { general } = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let mut limits = Limits::default();
    limits.threads = general.threads.unwrap_or(limits.threads);
    limits.max_cells = general.max_cells.unwrap_or(limits.max_cells);
    limits.max_vertices = general.max_vertices.unwrap_or(limits.max_vertices);
    let context = Context {
        console: Console::start(general.quiet),
        idle: Arc::default(),
        claims: Arc::default(),
        limits,
    };

    let result = (command.run)(&matches, &context);
    context.console.end_progress();
    context.console.sum_up();
    if result.is_ok() {
        context.idle.warn(&context.console);
    }
    match result {
        Ok(()) => 0,
        Err(error) => failure::conclude(&error, &context.console),
    }
}
