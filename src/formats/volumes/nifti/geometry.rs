//! The three ways in which a header places its grid: the sform, the qform, and the bare spacing.

use nifti::XForm;

use super::header::*;
use crate::Frame;
use crate::field::{Affine, Placement, Unit};

const LENGTH_UNITS: [(Unit, nifti::Unit); 3] = [
    (Unit::Metre, nifti::Unit::Meter),
    (Unit::Millimetre, nifti::Unit::Mm),
    (Unit::Micrometre, nifti::Unit::Micron),
];

/// In single precision the quaternion of a half turn misses length 1 by up to this, on either side.
const HALF_TURN: f64 = 1e-7;
/// Axes that lose less of their volume than this are within about a hundredth of a degree of right angles.
const SKEW: f64 = 1e-8;

impl Header {
    pub fn placement(&self) -> Option<Placement> {
        let code = self.get(UNITS) as u8 & 0b111;
        let unit = LENGTH_UNITS.iter().find(|(_, theirs)| *theirs as u8 == code).map(|&(ours, _)| ours);
        let oriented = |matrix| Placement::new(matrix, true, unit);
        let stated = self.sform().and_then(oriented).or_else(|| self.qform().and_then(oriented));
        stated.or_else(|| Placement::new(self.spacing(), false, unit))
    }

    /// Whether the form that should place the grid places nothing.
    pub fn has_singular_form(&self) -> bool {
        self.sform().or_else(|| self.qform()).is_some_and(|matrix| matrix.inverse().is_none())
    }

    pub fn forms_are_mirrored(&self) -> bool {
        self.sform().zip(self.qform()).is_some_and(|(s, q)| s.determinant() * q.determinant() < 0.0)
    }

    fn spacing(&self) -> Affine {
        let pixdim = self.all(PIXDIM);
        Affine::scaling([1, 2, 3].map(|axis| if pixdim[axis].is_normal() { pixdim[axis].abs() } else { 1.0 }))
    }

    fn sform(&self) -> Option<Affine> {
        let numbers = self.all(SFORM);
        (self.get(SFORM_CODE) > 0.0).then(|| Affine([0, 1, 2].map(|row| numbers.as_chunks().0[row])))
    }

    fn qform(&self) -> Option<Affine> {
        let [b, c, d, x, y, z] = self.all(QFORM)[..] else { return None };
        let square = b * b + c * c + d * d;
        let (a, length) =
            if square > 1.0 - HALF_TURN { (0.0, square.sqrt()) } else { ((1.0 - square).sqrt(), 1.0) };
        let [b, c, d] = [b, c, d].map(|part| part / length);
        let turn = Affine([
            [a * a + b * b - c * c - d * d, 2.0 * (b * c - a * d), 2.0 * (b * d + a * c), x],
            [2.0 * (b * c + a * d), a * a + c * c - b * b - d * d, 2.0 * (c * d - a * b), y],
            [2.0 * (b * d - a * c), 2.0 * (c * d + a * b), a * a + d * d - b * b - c * c, z],
        ]);
        let mirror = Affine::scaling([1.0, 1.0, if self.get(PIXDIM) < 0.0 { -1.0 } else { 1.0 }]);
        (self.get(QFORM_CODE) > 0.0).then(|| turn.after(&self.spacing()).after(&mirror))
    }

    /// Gives a new header its placement.
    pub fn place(&mut self, placement: &Placement) {
        let (matrix, unit) = match placement.unit() {
            Some(Unit::Nanometre) => {
                (Affine::scaling([1e-3; 3]).after(&placement.matrix), Some(Unit::Micrometre))
            }
            unit => (placement.matrix, unit),
        };
        let code =
            LENGTH_UNITS.iter().find(|(ours, _)| Some(*ours) == unit).map_or(0, |&(_, theirs)| theirs as u8);
        self.set(UNITS, &[code.into()]);
        self.set_spacing(&matrix, self.get(PIXDIM));
        if placement.is_oriented() {
            let scanner = [f64::from(XForm::ScannerAnat as u8)];
            self.set(SFORM_CODE, &scanner);
            self.set(SFORM, matrix.0.as_flattened());
            if is_square(&matrix) {
                self.set(QFORM_CODE, &scanner);
                self.set_qform(&matrix);
            }
        }
    }

    /// Follows a grid that was cropped, turned or scaled since this header was read. Both forms move alike,
    /// so that each keeps its own meaning.
    pub fn follow(&mut self, placement: &Placement) {
        let Some(old) = self.placement().filter(|old| old.matrix != placement.matrix) else { return };
        let Some(to_old) = old.matrix.inverse().map(|inverse| inverse.after(&placement.matrix)) else {
            return;
        };
        if let Some(sform) = self.sform() {
            let moved = if sform == old.matrix { placement.matrix } else { sform.after(&to_old) };
            self.set(SFORM, moved.0.as_flattened());
        }
        match self.qform() {
            Some(qform) => self.set_qform(&qform.after(&to_old)),
            None => self.set_spacing(&self.spacing().after(&to_old), self.get(PIXDIM)),
        }
        for acquisition in [DIM_INFO, SLICE_CODE, SLICE_START, SLICE_END] {
            self.set(acquisition, &[]);
        }
    }

    fn set_spacing(&mut self, matrix: &Affine, handedness: f64) {
        let mut pixdim = self.all(PIXDIM);
        pixdim[0] = handedness;
        pixdim[1..4].copy_from_slice(&matrix.spacing());
        self.set(PIXDIM, &pixdim);
    }

    fn set_qform(&mut self, matrix: &Affine) {
        let ([dx, dy, dz], handedness) = (matrix.spacing(), matrix.determinant().signum());
        self.set_spacing(matrix, handedness);
        let r = matrix.after(&Affine::scaling([1.0 / dx, 1.0 / dy, handedness / dz])).0;
        // Row k is the quaternion times four times its k-th part. The longest row loses the least precision.
        let scaled = [
            [1.0 + r[0][0] + r[1][1] + r[2][2], r[2][1] - r[1][2], r[0][2] - r[2][0], r[1][0] - r[0][1]],
            [r[2][1] - r[1][2], 1.0 + r[0][0] - r[1][1] - r[2][2], r[0][1] + r[1][0], r[0][2] + r[2][0]],
            [r[0][2] - r[2][0], r[0][1] + r[1][0], 1.0 - r[0][0] + r[1][1] - r[2][2], r[1][2] + r[2][1]],
            [r[1][0] - r[0][1], r[0][2] + r[2][0], r[1][2] + r[2][1], 1.0 - r[0][0] - r[1][1] + r[2][2]],
        ];
        let best = (1..4).fold(0, |best, k| if scaled[k][k] > scaled[best][best] { k } else { best });
        let length =
            scaled[best].iter().map(|part| part * part).sum::<f64>().sqrt().copysign(scaled[best][0]);
        let [_, b, c, d] = scaled[best].map(|part| part / length);
        self.set(QFORM, &[[b, c, d], matrix.column(3)].concat());
    }
}

/// Whether the axes are at right angles, as those of a qform must be.
fn is_square(matrix: &Affine) -> bool {
    matrix.determinant().abs() > (1.0 - SKEW) * matrix.spacing().iter().product::<f64>()
}

/// The spacing of a frame as its file states it, for scores that must equal other tools' to the last bit.
///
/// Those take it from NIfTI's `pixdim`, where [`Frame::spacing`] takes it from the matrix, whose columns are
/// a rounding longer or shorter on an oblique scan. This is `pixdim` wherever the two agree.
pub fn stated_spacing(frame: &Frame) -> Option<Vec<f64>> {
    /// Well above the rounding of single precision, and well below a difference that was meant.
    const SAME: f64 = 1e-5;
    let header = frame.nifti.as_deref().and_then(|bytes| Header::parse(bytes).ok());
    let stated = header.map(|header| header.spacing().spacing());
    // Axes may have been swapped or cut since the header was read.
    let stated_for = |(axis, step): (usize, f64)| {
        let candidates = stated.iter().flat_map(|stated| [axis, 0, 1, 2].map(|axis| stated[axis]));
        candidates.into_iter().find(|stated| (stated / step - 1.0).abs() < SAME).unwrap_or(step)
    };
    Some(frame.spacing()?.into_iter().enumerate().map(stated_for).collect())
}
