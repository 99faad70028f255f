//! From a header to a frame and its samples.

use std::sync::{Arc, OnceLock};

use super::{HEADER_BYTES, TYPES, VERSION, footer, malformed, middle, shift};
use crate::field::{Affine, Frame, Placement, Unit};
use crate::formats::common::body::{Body, Source};
use crate::formats::raster::{Channels, Encoding, Raster, RawSamples};
use crate::formats::{Format, ReadOptions};
use crate::{Error, Result, Warning};

/// Where the header has the flag that says whether it is placed. The steps, the directions and the middle
/// follow.
const PLACED_AT: usize = 28;

/// What FreeSurfer takes for those numbers without the flag.
const CORONAL: [[f64; 3]; 5] = [[1.0; 3], [-1.0, 0.0, 0.0], [0.0, 0.0, -1.0], [0.0, 1.0, 0.0], [0.0; 3]];

/// The format has no signature but its version, whose second lowest byte FreeSurfer 8 uses for the kind of
/// content. So the four sides and the type must be plausible too.
pub(crate) fn recognises(head: &[u8]) -> bool {
    let Some([version, sides @ .., code]) = head.as_chunks::<4>().0.first_chunk::<6>() else { return false };
    matches!(version, [0, 0, _, VERSION])
        && sides.iter().all(|&side| i32::from_be_bytes(side) > 0)
        && matches!(code, [0, 0, 0, ..16])
}

pub(crate) fn open(Source { mut stream, was_gzipped, .. }: Source, options: &ReadOptions) -> Result<Body> {
    let header = stream.exactly(HEADER_BYTES as u64)?;
    let wholes: Vec<i32> = header.as_chunks().0.iter().map(|&bytes| i32::from_be_bytes(bytes)).collect();
    let &[_, width, height, depth, frames, code, ..] = &wholes[..] else {
        return Err(malformed("it has no header"));
    };
    let sides = [width, height, depth].into_iter().chain((frames > 1).then_some(frames));
    let mut frame = Frame::of_sides(sides.map(i128::from))?;
    frame.source = Some(if was_gzipped { Format::Mgz } else { Format::Mgh }.name());
    if i16::from_be_bytes([header[PLACED_AT], header[PLACED_AT + 1]]) > 0 {
        let numbers =
            header[PLACED_AT + 2..].as_chunks().0.iter().map(|&bytes| f32::from_be_bytes(bytes).into());
        frame.placement = placement(&numbers.collect::<Vec<_>>(), frame.shape());
        if frame.placement.is_none() {
            options.warn(Warning::NotKept("its position, whose directions are singular,".into()));
        }
    } else {
        frame.placement = placement(CORONAL.as_flattened(), frame.shape());
        options
            .warn(Warning::Assumed("it states no position, and gets FreeSurfer's own: LIA, at 1 mm".into()));
    }
    let encoding = match TYPES.iter().find(|(_, known)| *known == code) {
        Some(&(sample, _)) => Ok(Encoding::new(sample, Channels::Grey, true)),
        None => Err(Error::Unsupported(format!("MGH of the type {code} is not read; save it as integers"))),
    };
    let names = Arc::new(OnceLock::new());
    let found = names.clone();
    let raster = Raster::new(frame, encoding, move |shape, encoding, options| {
        let listener = options.clone();
        Ok(RawSamples::new(stream, shape, encoding, options)?.followed_by(move |rest| {
            let footer = footer::read(&rest.rest(listener.limits)?, &listener);
            if frames > 1 && footer.has_step_in_time {
                listener.warn(Warning::NotKept("its repetition time".into()));
            }
            found.get_or_init(|| footer.labels);
            Ok(())
        }))
    });
    Ok(Body::Raster(raster.named_later(names)))
}

fn placement(numbers: &[f64], shape: &[u32]) -> Option<Placement> {
    let &[steps, x, y, z, centre] = numbers.as_chunks::<3>().0.first_chunk()?;
    let from_middle =
        Affine([0, 1, 2].map(|row| [x[row] * steps[0], y[row] * steps[1], z[row] * steps[2], centre[row]]));
    let matrix = from_middle.after(&shift(middle(shape).map(|half| -half)));
    Placement::new(matrix, true, Some(Unit::Millimetre))
}
