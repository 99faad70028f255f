//! What all raster formats share. A format supplies a header and the stored bytes; here they are scanned for
//! changes, and only the samples at those changes are turned into labels. Writing is the reverse, so each
//! cell is touched once on the way in and once on the way out.

mod attached;
mod canvas;
mod choice;
mod fill;
mod meaning;
mod pack_bits;
mod palette;
mod reading;
mod samples;
mod staggered;

mod spans;
mod style;

pub(crate) use attached::{from_text, open_beside, skip_to_samples};
pub(crate) use canvas::{Canvas, Streams, require_type};
pub(super) use choice::LENT_BY_COLOURS;
pub(crate) use fill::fill_packed;
pub(crate) use meaning::{Channels, Encoding};
pub(crate) use pack_bits::unpack_bits;
pub(crate) use reading::{Raster, StoredRuns};
pub(crate) use samples::{InMemory, PIECE, RawSamples, Samples};
pub(crate) use staggered::threshold_between;
pub(crate) use style::Style;
