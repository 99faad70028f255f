//! Chain codes as a field.

use serde::Deserialize;
use serde_json::value::RawValue;

use super::numbers::Whole;
use super::{Document, parse, parse_part};
use crate::outline::{self, Directions, Point, Polygon, ring_of_code};
use crate::{Error, Result, Sweep};

#[derive(Deserialize)]
struct List<'a> {
    format: Option<String>,
    grid: Option<String>,
    directions: Option<Whole>,
    #[serde(borrow)]
    curves: Vec<&'a RawValue>,
}

#[derive(Deserialize)]
struct Listed {
    id: Option<Whole>,
    label: Option<Whole>,
    parent: Option<Whole>,
    #[serde(default)]
    hole: bool,
    start: Point,
    code: String,
}

fn malformed(reason: impl ToString) -> Error {
    Error::malformed("chain code", reason)
}

pub(super) fn read(document: &Document<'_>) -> Result<Sweep> {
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
    let mut polygons: Vec<Polygon> = Vec::new();
    let (mut by_id, mut latest_by_label) = (foldhash::HashMap::default(), foldhash::HashMap::default());
    for (index, curve) in (0..).zip(list.curves) {
        let curve: Listed =
            parse_part(curve.get()).map_err(|reason| malformed(format!("curve {index}: {reason}")))?;
        let (id, label) = (curve.id.map_or(index, |id| id.0), curve.label.map_or(1, |label| label.0));
        let fault = |reason: &str| malformed(format!("curve {id}: {reason}"));
        let ring = ring_of_code(directions, curve.start, &curve.code, curve.hole)
            .map_err(|reason| fault(&reason))?;
        if curve.hole {
            let outer = curve.parent.map_or(latest_by_label.get(&label), |parent| by_id.get(&parent.0));
            let outer: &usize =
                outer.ok_or_else(|| fault("it is a hole, but its outer curve does not come before it"))?;
            polygons[*outer].rings.push(ring);
        } else {
            by_id.insert(id, polygons.len());
            latest_by_label.insert(label, polygons.len());
            polygons.push(Polygon { label, rings: vec![ring] });
        }
    }
    outline::fill(polygons, directions == Directions::Six, document.options.limits)
}
