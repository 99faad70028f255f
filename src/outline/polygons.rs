//! Polygons along cell edges that are valid by the OGC's rules.
//!
//! Those rules want each polygon's interior connected and each ring simple. So a polygon is a face-connected
//! region, and its curves are cut into rings wherever they touch themselves. Full connectivity only decides
//! which polygons share a feature.

use super::features::Ring;
use super::{Curves, Features, Grid, Point, trace};
use crate::ops::{Connectivity, DisjointSets};
use crate::{Result, Sweep};

/// What makes one feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grouping {
    /// A connected region. They come in scan order.
    Region(Connectivity),
    /// All of a label. They come in rising order.
    Label,
}

/// The exact outlines of a finite 2-D field, or of a volume of one slice.
pub fn polygons(sweep: Sweep, grouping: Grouping) -> Result<Features> {
    let mut curves = trace(sweep, Grid::Square(Connectivity::Face))?;
    let features = curves.features_by(grouping)?;
    curves.contacts.sort_unstable_by_key(|&[_, later]| later);
    let mut contacts = curves.contacts.iter().peekable();

    let mut rings = Vec::new();
    let mut points = Vec::with_capacity(curves.corners.len());
    // The corners of the curve so far that are in no ring yet.
    let mut open: Vec<usize> = Vec::new();
    for (index, curve) in curves.curves.iter().enumerate() {
        let polygon = curves.polygon_of(index);
        let mut close = |corners: &[usize], is_hole| {
            let first = points.len();
            points.extend(corners.iter().map(|&corner| -> Point { curves.corners[corner].map(f64::from) }));
            rings.push(Ring {
                feature: features[polygon],
                polygon,
                is_hole,
                label: curve.label,
                points: first..points.len(),
            });
        };
        for corner in curve.corners.clone() {
            match contacts.next_if(|&&[_, later]| later == corner) {
                // The curve started on the outermost ring, so a loop that closes early is a hole.
                Some(&[earlier, _]) if earlier >= curve.corners.start => {
                    let start = open.partition_point(|&corner| corner < earlier);
                    close(&open[start..], true);
                    open.truncate(start + 1);
                }
                _ => open.push(corner),
            }
        }
        close(&open, curve.is_hole);
        open.clear();
    }
    Ok(Features::new(rings, points, curves.frame))
}

impl Curves {
    /// The outer curve that a curve is, or is a hole in.
    pub(super) fn polygon_of(&self, index: usize) -> usize {
        self.curves[index].parent.filter(|_| self.curves[index].is_hole).unwrap_or(index)
    }

    /// For each outer curve, a number that is the same within a feature, and rises from one to the next.
    fn features_by(&self, grouping: Grouping) -> Result<Vec<usize>> {
        let Grouping::Region(connectivity) = grouping else {
            let mut labels: Vec<i64> = self.curves.iter().map(|curve| curve.label).collect();
            labels.sort_unstable();
            return Ok(self
                .curves
                .iter()
                .map(|curve| labels.partition_point(|&label| label < curve.label))
                .collect());
        };
        let mut sets = DisjointSets::of(self.curves.len());
        if connectivity.rank(2)? == 2 {
            let polygon_at = |corner| {
                self.polygon_of(self.curves.partition_point(|curve| curve.corners.end <= corner)) as u32
            };
            for &[a, b] in &self.contacts {
                sets.join(polygon_at(a), polygon_at(b));
            }
        }
        Ok(sets.into_numbers().into_iter().map(|number| number as usize).collect())
    }
}
