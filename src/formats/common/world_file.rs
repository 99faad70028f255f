//! World files: six numbers beside a picture, which put it on a map whose system they do not name.
//!
//! The lines are the step on the map from one column to the next (x, then y), that from one row to the next, and the
//! centre of the first pixel.

use std::path::{Path, PathBuf};

use super::stream::Stream;
use crate::base::text;
use crate::field::{Affine, Placement};
use crate::formats::ReadOptions;
use crate::{Result, Warning};

/// The extensions of the formats that GIS programs look for one beside.
const PICTURES: [&str; 11] = ["tif", "tiff", "png", "jpg", "jpeg", "bmp", "gif", "webp", "pgm", "ppm", "pnm"];

/// The names that a picture's world file may have, in the order in which GDAL tries them: as for `a.tif`, `a.tfw`,
/// `a.tifw` and `a.wld`.
pub(crate) fn names_for(picture: &Path) -> Vec<PathBuf> {
    let own = picture.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    if !PICTURES.contains(&&*own) {
        return Vec::new();
    }
    let extensions = [format!("{}{}w", &own[..1], &own[own.len() - 1..]), format!("{own}w"), "wld".into()];
    let spellings =
        extensions.into_iter().flat_map(|extension| [extension.clone(), extension.to_uppercase()]);
    spellings.map(|extension| picture.with_extension(extension)).collect()
}

/// The world file beside a picture.
pub(crate) fn world_file_of(picture: &Path) -> Option<PathBuf> {
    names_for(picture).into_iter().find(|path| path.is_file())
}

/// The matrix of the world file beside a picture. One that is not valid gets a warning, since the picture is sound.
pub(crate) fn beside(picture: Option<&Path>, options: &ReadOptions) -> Result<Option<Affine>> {
    let Some(path) = picture.and_then(world_file_of) else {
        return Ok(None);
    };
    let bytes = Stream::open(&path, None).and_then(|mut stream| stream.rest(options.limits));
    let bytes = bytes.map_err(|error| error.in_input(&path.display().to_string()))?;
    let matrix = text::decode(&bytes).ok().and_then(|text| parse(&text));
    let name = |path: &Path| path.file_name().unwrap_or_default().display().to_string();
    let system = path.with_extension("prj");
    if matrix.is_none() {
        options.warn(Warning::NotKept(format!(
            "its place in {}, which is not six numbers of a transform,",
            name(&path)
        )));
    } else if system.is_file() {
        options.warn(Warning::NotKept(format!("its coordinate system in {}", name(&system))));
    }
    Ok(matrix)
}

/// Some programs write a decimal comma, and notes after the sixth number.
fn parse(text: &str) -> Option<Affine> {
    let number = |word: &str| word.replace(',', ".").parse::<f64>().ok();
    let numbers: Vec<f64> = text.split_whitespace().take(6).map(number).collect::<Option<_>>()?;
    let [column_x, column_y, row_x, row_y, x, y] = numbers[..] else { return None };
    let matrix = Affine([[column_x, row_x, 0.0, x], [column_y, row_y, 0.0, y], [0.0, 0.0, 1.0, 0.0]]);
    Placement::new(matrix, false, None).map(|_| matrix)
}
