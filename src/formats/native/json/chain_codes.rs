//! Chain codes as a field.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::{Document, Whole, parse, parse_part};
use crate::formats::objects::annotations::{Annotation, Class, Drawing, Positions, Shape};
use crate::outline::{ChainCode, Directions, Point, Polygon, ring_of_code, runs_of_digits, runs_of_lengths};
use crate::{AxisKind, Error, Frame, Result};

#[derive(Deserialize)]
struct List<'a> {
    format: Option<String>,
    grid: Option<String>,
    directions: Option<Whole>,
    #[serde(borrow)]
    curves: Vec<&'a RawValue>,
}

#[derive(Deserialize)]
struct Listed<'a> {
    id: Option<Whole>,
    label: Option<Whole>,
    parent: Option<Whole>,
    #[serde(default)]
    hole: bool,
    start: Point,
    code: Option<String>,
    #[serde(borrow)]
    runs: Option<&'a RawValue>,
    #[serde(default)]
    section: Vec<i32>,
}

impl Listed<'_> {
    fn ring(&self, directions: Directions) -> Result<Vec<Point>, String> {
        let runs = match (&self.code, self.runs, directions) {
            (Some(code), ..) => runs_of_digits(directions, code)?,
            (None, Some(runs), Directions::Six) => {
                let length = |length: Whole| u64::try_from(length.0).ok().filter(|&length| length > 0);
                let lengths: Option<Vec<u64>> =
                    parse_part::<Vec<Whole>>(runs.get())?.into_iter().map(length).collect();
                runs_of_lengths(&lengths.ok_or("a run has no steps")?, self.hole)
            }
            _ => return Err("it has no code".into()),
        };
        ring_of_code(directions, &ChainCode { start: self.start, runs }, self.hole)
    }
}

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("chain code", reason)
}

pub(super) fn read(document: &Document<'_>) -> Result<Drawing> {
    let list: List<'_> = parse(document.text)?;
    if list.format.as_deref() == Some("vlist-mpp") {
        return Err(Error::Unsupported(
            "minimum-perimeter polygons are read back from GeoJSON, not from this form".into(),
        ));
    }
    let directions = match (list.grid.as_deref(), list.directions.map(|count| count.0)) {
        (None | Some("square"), None | Some(4)) => Directions::Four,
        (None | Some("square"), Some(8)) => Directions::Eight,
        (None, Some(6)) | (Some("triangular"), None | Some(6)) => Directions::Six,
        _ => return Err(malformed("the grid is square with 4 or 8 directions, or triangular with 6")),
    };
    let mut polygons: Vec<(i64, Vec<i32>, Polygon)> = Vec::new();
    let mut by_id = foldhash::HashMap::default();
    let mut latest_by_label = foldhash::HashMap::default();
    for (index, curve) in (0..).zip(list.curves) {
        let curve: Listed<'_> =
            parse_part(curve.get()).map_err(|reason| malformed(format!("curve {index}: {reason}")))?;
        let id = curve.id.map_or(index, |id| id.0);
        let label = curve.label.map_or(1, |label| label.0);
        let fault = |reason: &str| malformed(format!("curve {id}: {reason}"));
        let ring = curve.ring(directions).map_err(|reason| fault(&reason))?;
        if curve.hole {
            let outer = curve.parent.map_or(latest_by_label.get(&label), |parent| by_id.get(&parent.0));
            let outer: &usize =
                outer.ok_or_else(|| fault("it is a hole, but its outer curve does not come before it"))?;
            polygons[*outer].2.rings.push(ring);
        } else {
            by_id.insert(id, polygons.len());
            latest_by_label.insert(label, polygons.len());
            polygons.push((label, curve.section, Polygon { rings: vec![ring] }));
        }
    }
    let further_axes = polygons.first().map_or(0, |(_, section, _)| section.len());
    if polygons.iter().any(|(_, section, _)| section.len() != further_axes) {
        return Err(malformed("its curves do not all have a section of one length"));
    }
    let annotation = |(object, (label, section, polygon))| Annotation {
        section,
        ..Annotation::new(Class::Number(label), object, Shape::Polygon(polygon))
    };
    let size = match document.frame.as_ref().and_then(Frame::shaped).map(Frame::shape) {
        Some(shape) => Some(shape.try_into().map_err(|_| Error::Dimensions {
            work: "that grid",
            needed: shape.len(),
            found: 2,
        })?),
        None => None,
    };
    let positions = if directions == Directions::Six { Positions::Triangular } else { Positions::Free };
    let drawing = Drawing::new(polygons.into_iter().enumerate().map(annotation).collect(), size, positions);
    Ok(Drawing { further_axes: AxisKind::usual(2 + further_axes).split_off(2), ..drawing })
}
