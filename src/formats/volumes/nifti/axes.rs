//! The axes of a header: three places for space, one for time, and three more.
//!
//! The standard has a word for one kind only: the fifth axis holds the parts of a vector. Any other channels
//! or layers are named in a comment, so that they can follow the space axes directly, where most programs
//! look for them. Another comment tells if a z of length 1 is only there to put time in its place.

use nifti::Intent;

use super::header::*;
use super::malformed;
use crate::base::order::Order;
use crate::field::{AxisKind, Frame, Role, SPACE_AXES, TimeUnit, Timing};
use crate::{Error, Result};

const MOST_AXES: usize = 7;
/// Places in `dim` and `pixdim`, which count from 1.
const TIME_PLACE: usize = 4;
const VECTOR_PLACE: usize = 5;

/// The code of an extension that is plain text.
const COMMENT: i32 = 6;
/// The comment goes on with the kinds of the axes from the fourth.
const KINDS_COMMENT: &str = "vlist axes:";

/// This one goes on with the number of space axes, where those are fewer than the header shows.
const SPACE_COMMENT: &str = "vlist space axes:";

const VECTOR_INTENTS: [Intent; 9] = [
    Intent::Genmatrix,
    Intent::Symmatrix,
    Intent::Dispvect,
    Intent::Vector,
    Intent::Pointset,
    Intent::Triangle,
    Intent::Quaternion,
    Intent::RgbVector,
    Intent::RgbaVector,
];
/// The bits of `xyzt_units` that give the unit of time.
const TIME_BITS: u8 = 0b11_1000;
const TIME_UNITS: [(TimeUnit, nifti::Unit); 3] = [
    (TimeUnit::Second, nifti::Unit::Sec),
    (TimeUnit::Millisecond, nifti::Unit::Msec),
    (TimeUnit::Microsecond, nifti::Unit::Usec),
];

impl Extension {
    fn comment_after(&self, start: &str) -> Option<&str> {
        let text = str::from_utf8(&self.content).ok().filter(|_| self.code == COMMENT)?;
        text.trim_end_matches('\0').strip_prefix(start)
    }

    fn space_axes(&self) -> Option<usize> {
        self.comment_after(SPACE_COMMENT)?.trim().parse().ok()
    }

    fn kinds(&self) -> Option<Vec<AxisKind>> {
        let words = self.comment_after(KINDS_COMMENT)?.split_whitespace();
        words.map(|word| AxisKind::from_name(word).filter(|&kind| kind != AxisKind::Space)).collect()
    }
}

/// The order in which a frame's axes are stored: space, time, and the rest.
pub(super) fn stored_order(frame: &Frame) -> Vec<usize> {
    let mut order: Vec<usize> = (0..frame.shape().len()).collect();
    order.order_by_key(|&axis| frame.kind(axis).min(AxisKind::Channel));
    order
}

impl Header {
    /// The places of the field's axes.
    pub fn places(&self) -> Result<Vec<usize>> {
        let mut places = self.filled_places()?;
        let dim = self.all(DIM);
        // Another program may have made a volume of it, and kept the comment.
        let is_true = |&count: &usize| {
            let is_thin = |sides: &[f64]| sides.iter().all(|&side| side == 1.0);
            dim[0] > SPACE_AXES as f64
                && (1..SPACE_AXES).contains(&count)
                && is_thin(&dim[count + 1..=SPACE_AXES])
        };
        if let Some(count) = self.extensions.iter().find_map(Extension::space_axes).filter(is_true) {
            places.drain(count..SPACE_AXES);
        }
        Ok(places)
    }

    /// All places but those of length 1 after the third.
    fn filled_places(&self) -> Result<Vec<usize>> {
        let dim = self.all(DIM);
        if !(1.0..=MOST_AXES as f64).contains(&dim[0]) {
            return Err(malformed(format!("it claims {} dimensions", dim[0])));
        }
        Ok((1..=dim[0] as usize).filter(|&place| place <= SPACE_AXES || dim[place] != 1.0).collect())
    }

    pub fn holds_vectors(&self) -> bool {
        VECTOR_INTENTS.into_iter().any(|intent| f64::from(intent as u16) == self.get(INTENT_CODE))
    }

    pub fn role(&self, place: usize) -> Role {
        if place <= SPACE_AXES {
            return AxisKind::Space.into();
        }
        let commented = self
            .extensions
            .iter()
            .find_map(Extension::kinds)
            .and_then(|kinds| kinds.get(place - TIME_PLACE).copied());
        let is_vector = place == VECTOR_PLACE && self.holds_vectors();
        let kind = commented.unwrap_or(if is_vector { AxisKind::Channel } else { AxisKind::Time });
        Role { kind, timing: self.timing(place).filter(|_| kind == AxisKind::Time) }
    }

    fn timing(&self, place: usize) -> Option<Timing> {
        let step = self.all(PIXDIM)[place];
        if place != TIME_PLACE {
            return Timing::new(0.0, step, None);
        }
        let code = self.get(UNITS) as u8 & TIME_BITS;
        let unit = TIME_UNITS.iter().find(|(_, theirs)| *theirs as u8 == code).map(|&(ours, _)| ours);
        Timing::new(self.get(TIME_OFFSET), step, unit)
    }

    /// Gives the header the axes of a frame, in their [stored order](stored_order). Axes of length 1 that
    /// were dropped on reading come back, as long as the other axes are still there.
    pub fn set_axes(&mut self, frame: &Frame) -> Result<()> {
        let mut axes: Vec<(u32, Role)> =
            stored_order(frame).into_iter().map(|axis| (frame.shape()[axis], frame.roles()[axis])).collect();
        let space_axes = frame.space_axes();
        self.extensions.retain(|extension| extension.space_axes().is_none());
        if space_axes < axes.len().min(SPACE_AXES) {
            let content = format!("{SPACE_COMMENT} {space_axes}").into_bytes();
            self.extensions.push(Extension { code: COMMENT, content });
            axes.splice(space_axes..space_axes, vec![(1, AxisKind::Space.into()); SPACE_AXES - space_axes]);
        }
        if axes.len() > MOST_AXES {
            let count = axes.len();
            return Err(Error::Invalid(format!(
                "NIfTI holds at most {MOST_AXES} dimensions, and this segmentation needs {count}"
            )));
        }
        let mut dim = self.all(DIM);
        let places =
            self.filled_places().ok().filter(|places| places.len() == axes.len()).unwrap_or_else(|| {
                dim.fill(1.0);
                dim[0] = axes.len() as f64;
                (1..=axes.len()).collect()
            });
        let placed = || places.iter().copied().zip(axes.iter().copied());
        placed().for_each(|(place, (side, _))| dim[place] = side.into());
        // Once the parts of its vectors are gone, the header no longer holds any.
        if self.holds_vectors() && dim[0] < self.get(DIM) && (dim[0] as usize) < VECTOR_PLACE {
            self.set(INTENT_CODE, &[]);
        }
        self.set(DIM, &dim);

        let mut kinds = vec![AxisKind::Time; (dim[0] as usize).saturating_sub(SPACE_AXES)];
        placed().skip(SPACE_AXES).for_each(|(place, (_, role))| kinds[place - TIME_PLACE] = role.kind);
        let is_stale =
            self.extensions.iter().filter_map(Extension::kinds).any(|commented| commented != kinds);
        if is_stale || placed().any(|(place, (_, role))| self.role(place).kind != role.kind) {
            self.comment_kinds(&kinds);
        }
        for (place, (_, role)) in placed() {
            if self.role(place) != role {
                self.set_timing(place, role.timing);
            }
        }
        Ok(())
    }

    fn comment_kinds(&mut self, kinds: &[AxisKind]) {
        self.extensions.retain(|extension| extension.kinds().is_none());
        if kinds.iter().any(|&kind| kind != AxisKind::Time) || self.holds_vectors() {
            let text = kinds.iter().fold(KINDS_COMMENT.to_owned(), |text, kind| format!("{text} {kind}"));
            self.extensions.push(Extension { code: COMMENT, content: text.into_bytes() });
        }
    }

    fn set_timing(&mut self, place: usize, timing: Option<Timing>) {
        // With none of its own, an axis keeps what the header says, as a stack of volumes from one series
        // should.
        let Some(Timing { start, step, unit }) = timing else { return };
        let mut pixdim = self.all(PIXDIM);
        pixdim[place] = step;
        self.set(PIXDIM, &pixdim);
        if place != TIME_PLACE {
            return;
        }
        self.set(TIME_OFFSET, &[start]);
        // Hertz and the other units of spectra have no model, and stay.
        if unit != self.timing(place).and_then(|timing| timing.unit) {
            let code = TIME_UNITS
                .iter()
                .find(|(ours, _)| Some(*ours) == unit)
                .map_or(0, |&(_, theirs)| theirs as u8);
            self.set(UNITS, &[(self.get(UNITS) as u8 & !TIME_BITS | code).into()]);
        }
    }
}
