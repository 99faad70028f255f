//! A structure set (DICOM part 3, section A.19), whose contours run along the edges of the cells.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::Arc;

use super::attributes::*;
use super::data_set::{DataSet, Syntax};
use super::regions::{Region, Regions};
use super::scan::{Kind, PROGRAM, Scan};
use crate::base::parallel;
use crate::field::Tier;
use crate::field::tree::{Builder, Tree};
use crate::field::vectors::{Vector, plus};
use crate::outline::{self, Grouping, Point};
use crate::{Error, Field, Frame, Limits, Result, Sweep, Warning};

/// With explicit types, a contour could not pass 64 KiB.
const KIND: Kind = Kind {
    class: "1.2.840.10008.5.1.4.1.1.481.3",
    modality: "RTSTRUCT",
    description: "Structure set",
    syntax: Syntax::Implicit,
};
/// The class by which structure sets refer to a study.
const STUDY_CLASS: &str = "1.2.840.10008.3.1.2.3.1";
/// Points are rounded to a nanometre.
const PARTS_OF_MILLIMETRE: f64 = 1e6;

/// The rings of one section, each with its label.
type Rings = Vec<(i64, Vec<Point>)>;

impl Scan {
    /// Writes a DICOM RTSTRUCT, and gives what deserves a warning. The field must [align](crate::ops::align) with the
    /// scan, and lie within it.
    ///
    /// The contours enclose exactly the cells, unless they are [simplified](crate::outline::Features::simplified) by a
    /// tolerance. Neighbours then still meet, if the field has no layers.
    pub fn write_rtstruct(
        &self,
        sweep: Sweep,
        tolerance: Option<f64>,
        out: &mut dyn Write,
    ) -> Result<Vec<Warning>> {
        let Regions { list, flat, warnings } = self.regions(sweep)?;
        if let Some(region) = list.iter().find(|region| i32::try_from(region.number).is_err()) {
            return Err(Error::Unsupported(format!(
                "an RTSTRUCT has no number {}; relabel it",
                region.number
            )));
        }
        let mut contours = match flat {
            Some(flat) => self.contours(&flat, tolerance)?,
            None => BTreeMap::new(),
        };
        let mut drawn = Vec::new();
        for region in &list {
            let own = match contours.remove(&region.number) {
                Some(own) => Some(own),
                None => self.contours(&region.cells, tolerance)?.into_values().next(),
            };
            let colour = region.colour.map(f64::from);
            let item = DataSet::new().text(REFERRED_ROI, region.number).numbers(ROI_COLOUR, colour);
            drawn.push(match own {
                Some(own) => item.items(CONTOURS, own),
                None => item,
            });
        }
        let add = |common: DataSet, [date, time]: [&str; 2]| {
            Ok(common
                .text(SET_LABEL, PROGRAM)
                .text(SET_DATE, date)
                .text(SET_TIME, time)
                .text(OPERATOR, "")
                .text(APPROVAL, "UNAPPROVED")
                .item(RT_REFERENCES, self.reference())
                .items(ROIS, list.iter().map(|region| self.describe(region)))
                .items(ROI_CONTOURS, drawn)
                .items(OBSERVATIONS, list.iter().map(observation)))
        };
        self.write_header(&KIND, add, out)?;
        Ok(warnings)
    }

    /// Planning systems want every slice listed, with or without contours.
    fn reference(&self) -> DataSet {
        let slices = self.slices.iter().map(|slice| self.slice_reference(slice));
        let series = DataSet::new().text(SERIES, self.series_uid()).items(CONTOUR_IMAGES, slices);
        let study = DataSet::new()
            .text(REFERRED_CLASS, STUDY_CLASS)
            .text(REFERRED_INSTANCE, &self.patient.study)
            .item(RT_SERIES, series);
        DataSet::new().text(REFERENCE, &self.patient.reference).item(RT_STUDIES, study)
    }

    fn describe(&self, region: &Region) -> DataSet {
        DataSet::new()
            .text(ROI_NUMBER, region.number)
            .text(ROI_REFERENCE, &self.patient.reference)
            .text(ROI_NAME, &region.name)
            .text(ROI_ALGORITHM, "SEMIAUTOMATIC")
    }

    /// The contours of each label of a field.
    fn contours(&self, field: &Field, tolerance: Option<f64>) -> Result<BTreeMap<i64, Vec<DataSet>>> {
        let limits = field.sweep().limits;
        let frame = Frame::new(&self.plane.size)?;
        let trace =
            move |(slices, section)| Ok::<_, Error>((slices, rings_of(section, &frame, tolerance, limits)?));
        let mut contours = BTreeMap::<i64, Vec<DataSet>>::new();
        let mut points = 0;
        for traced in parallel::map(self.sections_of(field)?.into_iter(), limits.threads, trace) {
            let (slices, rings): (Vec<usize>, Rings) = traced?;
            for (slice, (label, ring)) in
                slices.into_iter().flat_map(|slice| rings.iter().map(move |ring| (slice, ring)))
            {
                points += ring.len();
                limits.check_vertices(points)?;
                contours.entry(*label).or_default().push(self.contour(ring, slice));
            }
        }
        Ok(contours)
    }

    fn contour(&self, ring: &[Point], slice: usize) -> DataSet {
        let slice = &self.slices[slice];
        let [along_row, along_column] = self.plane.steps;
        // The slice's position is that of a centre, and the ring's points are corners.
        let placed = |&[x, y]: &Point| plus(plus(slice.position, x - 0.5, along_row), y - 0.5, along_column);
        let rounded = |length: f64| (length * PARTS_OF_MILLIMETRE).round() / PARTS_OF_MILLIMETRE;
        let mut points: Vec<Vector> = ring.iter().map(|point| placed(point).map(rounded)).collect();
        // Plastimatch takes a last point that differs from the first only in z for a repeat of it, and drops it.
        let is_level =
            |(from, to): (Vector, Vector)| (from[0] - to[0]).hypot(from[1] - to[1]) > (from[2] - to[2]).abs();
        let closing = outline::sides(&points).position(is_level).unwrap_or(0);
        points.rotate_left(closing + 1);
        DataSet::new()
            .item(CONTOUR_IMAGES, self.slice_reference(slice))
            .text(CONTOUR_TYPE, "CLOSED_PLANAR")
            .text(POINT_COUNT, ring.len())
            .numbers(CONTOUR_POINTS, points.into_flattened())
    }
}

/// What kind of thing a region is, such as an organ or a target, is left to the planner.
fn observation(region: &Region) -> DataSet {
    DataSet::new()
        .text(OBSERVATION_NUMBER, region.number)
        .text(REFERRED_ROI, region.number)
        .text(ROI_KIND, "")
        .text(ROI_INTERPRETER, "")
}

fn rings_of(section: Arc<Tree>, frame: &Frame, tolerance: Option<f64>, limits: Limits) -> Result<Rings> {
    let tier_of = |(y, row)| Ok(Tier::new(y, Builder::build(1, limits, |out| out.copy(row))?));
    let rows: Vec<Result<Tier>> = section.root().children().map(tier_of).collect();
    let sweep = Sweep::new(2, limits, rows.into_iter()).with_frame(frame.clone())?;
    let mut features = outline::polygons(sweep, Grouping::Label)?;
    if let Some(tolerance) = tolerance {
        features = features.simplified(tolerance)?;
    }
    let polygons = features.iter().flat_map(outline::Feature::polygons);
    Ok(polygons.map(|polygon| (polygon.label, polygon.with_keyholes())).collect())
}
