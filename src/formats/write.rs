//! Writing in one call.

use std::io::{BufWriter, Write};
use std::path::Path;

use super::registry::Sink;
use super::{Format, raster};
use crate::base::staging::Staged;
use crate::field::SPACE_AXES;
use crate::formats::WriteOptions;
use crate::{Error, Result, Sweep, ops};

/// Writes a field. If this fails, `out` may have got a part of it. [`losses`](super::losses) tells what the
/// format leaves out.
pub fn write(sweep: Sweep, format: Format, out: &mut dyn Write, options: &WriteOptions) -> Result<()> {
    let Sink::File(write) = format.writer().write else {
        return Err(Error::Invalid(format!(
            "{} is a folder, so it needs a name to be written to",
            format.name()
        )));
    };
    write(prepared(sweep, format, options)?, out, options)?;
    Ok(out.flush()?)
}

/// Writes a field to a file or a Zarr store, which appears whole or not at all. A store replaces only labels. One
/// at `IMAGE.zarr/labels/NAME` joins that image, in the image's version of Zarr.
///
/// ```
/// use vlist::formats::{self, Format};
///
/// let folder = tempfile::tempdir()?;
/// let organs = formats::open("fixtures/organs.nii.gz", &Default::default())?;
/// formats::save(organs, Format::Zarr, folder.path().join("organs.zarr"), &Default::default())?;
/// # Ok::<(), vlist::Error>(())
/// ```
pub fn save(sweep: Sweep, format: Format, path: impl AsRef<Path>, options: &WriteOptions) -> Result<()> {
    if let Sink::Folder(write) = format.writer().write {
        return write(prepared(sweep, format, options)?, path.as_ref(), options);
    }
    let (staged, file) = Staged::file(path.as_ref())?;
    write(sweep, format, &mut BufWriter::new(file), options)?;
    Ok(staged.commit()?)
}

fn prepared(mut sweep: Sweep, format: Format, options: &WriteOptions) -> Result<Sweep> {
    while options.as_volume && sweep.frame().ok_or(Error::NoFrame)?.space_axes() < SPACE_AXES {
        sweep = ops::thicken(sweep)?;
    }
    if let (Format::Vl | Format::Json, Some(sample)) = (format, options.sample_type) {
        sweep = raster::require_type(sweep, sample)?;
        sweep.frame.as_mut().filter(|frame| frame.shaped().is_some()).ok_or(Error::NoFrame)?.sample =
            Some(sample);
    }
    Ok(sweep)
}
