//! Frames as version 1 of `.vl` and of the JSON forms has them. It knows no kinds of axes, timing, map or
//! table of labels; but it keeps a source's raw header, from which some of those can be found again.

use crate::formats::Format;
use crate::formats::volumes::{nifti, nrrd};
use crate::{Frame, LabelTable};

/// Its readers refuse a source with a higher code.
const LAST_SOURCE_CODE: u8 = 7;

/// What a frame of version 1 means.
pub(crate) fn upgrade(frame: Frame) -> Frame {
    nrrd::with_noted_segments(nifti::with_meanings_of_header(frame))
}

/// The frame of version 1 that means exactly this one, if there is any.
pub(crate) fn downgrade(frame: &Frame) -> Option<Frame> {
    if frame.source.and_then(Format::of_source).and_then(Format::source_code) > Some(LAST_SOURCE_CODE) {
        return None;
    }
    let usual = Frame::new(frame.shaped()?.shape()).ok()?.kinds();
    let mut old = frame.clone().with_kinds(&usual).ok()?.with_labels(LabelTable::default());
    old.map = None;
    old.nodata = None;
    old.unknown.clear();
    if frame.source == Some(Format::Nrrd.name()) {
        old.notes.splice(..0, nrrd::segment_notes(frame, frame.labels().entries()));
    }
    (upgrade(old.clone()) == *frame).then_some(old)
}
