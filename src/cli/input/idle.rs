//! Options that only some kinds of input heed. One that no input of a command heeds gets a warning.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use crate::cli::process::console::Console;
use crate::formats::{Input, ReadOptions, is_folder_of_inputs};

const SERIES_NUMBER: (&str, &str) = ("--series-number", "a folder of DICOM slices");

/// Each such option that was given, with what it is for, and whether any input has heeded it.
#[derive(Default)]
pub struct IdleOptions(Mutex<BTreeMap<(&'static str, &'static str), bool>>);

impl IdleOptions {
    pub fn note(&self, input: &Input, options: &ReadOptions) {
        let uses = [
            (("--coordinates", "GeoJSON"), options.coordinates.is_some(), input.has_free_polygons()),
            (("--image", "a COCO file"), options.image.is_some(), input.dataset().is_some()),
            (("--label-from", "annotations"), options.label_from.is_some(), input.has_annotations()),
            (
                ("--min-score", "COCO, LabelMe or YOLO"),
                options.min_score.is_some(),
                input.has_annotations() && !input.has_free_polygons(),
            ),
            (("--nuclei", "QuPath's GeoJSON"), options.nuclei, input.has_free_polygons()),
            (("--overlap", "objects or layers"), options.overlap.is_some(), input.may_overlap()),
        ];
        let mut given = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        for (option, is_given, is_heeded) in uses {
            if is_given {
                *given.entry(option).or_default() |= is_heeded;
            }
        }
    }

    /// The same for the choice of a series, which any folder that is opened may heed.
    pub fn note_folder(&self, path: &Path, series_number: Option<i64>) {
        if series_number.is_some() {
            let mut given = self.0.lock().unwrap_or_else(PoisonError::into_inner);
            *given.entry(SERIES_NUMBER).or_default() |= is_folder_of_inputs(path);
        }
    }

    pub fn warn(&self, console: &Console) {
        let given = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        for ((flag, purpose), _) in given.iter().filter(|&(_, is_heeded)| !is_heeded) {
            console.warn(format_args!("{flag} has no effect here; it is for {purpose}"));
        }
    }
}
