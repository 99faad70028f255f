//! Outlines as a COCO dataset of one image.

use std::collections::BTreeSet;
use std::io::Write;

use super::{Printer, extent, print_area, require_valid};
use crate::outline::{Feature, Features, sides};
use crate::{Error, Result};

/// Writes one annotation for each feature, and one category for each label. COCO's polygons cannot have holes,
/// so a feature with holes is written as run lengths.
pub fn write_coco(features: &Features, file_name: &str, out: &mut dyn Write) -> Result<()> {
    require_valid(features)?;
    let [low, high] = extent(features.points().iter().copied()).unwrap_or_default();
    let size = features
        .frame
        .as_ref()
        .map_or(high.map(|end| end.ceil() as u32), |frame| [frame.shape()[0], frame.shape()[1]]);
    // The triangular grid's last cells stick out by half of one.
    if (0..2).any(|axis| low[axis] <= -1.0 || high[axis] >= f64::from(size[axis]) + 1.0) {
        return Err(Error::OutsideFrame("some cells lie outside the image".into()));
    }
    let mut printer = Printer::new(out);
    printer.raw(r#"{"info":{},"licenses":[],"images":[{"id":1,"file_name":"#).string(file_name);
    printer
        .raw(r#","width":"#)
        .integer(size[0])
        .raw(r#","height":"#)
        .integer(size[1])
        .raw(r#"}],"categories":["#);
    for (index, label) in
        features.iter().map(|feature| feature.label).collect::<BTreeSet<_>>().into_iter().enumerate()
    {
        printer
            .item(index)?
            .raw(r#"{"id":"#)
            .integer(label)
            .raw(r#","name":"label "#)
            .integer(label)
            .raw(r#""}"#);
    }
    printer.raw("\n],\"annotations\":[");
    for (index, feature) in features.iter().enumerate() {
        let [low, high] = extent(feature.rings().flatten().copied()).unwrap_or_default();
        printer
            .item(index)?
            .raw(r#"{"id":"#)
            .integer(index + 1)
            .raw(r#","image_id":1,"category_id":"#)
            .integer(feature.label);
        printer
            .raw(r#","iscrowd":0,"bbox":"#)
            .reals([low[0], low[1], high[0] - low[0], high[1] - low[1]])
            .raw(r#","area":"#);
        print_area(&mut printer, features, feature);
        printer.raw(r#","segmentation":"#);
        if feature.has_holes() {
            printer
                .raw(r#"{"size":"#)
                .integers([size[1], size[0]])
                .raw(r#","counts":"#)
                .integers(run_lengths(feature, size))
                .raw("}}");
        } else {
            printer.raw("[");
            feature
                .rings()
                .enumerate()
                .for_each(|(index, ring)| _ = printer.comma(index).reals(ring.iter().flatten().copied()));
            printer.raw("]}");
        }
    }
    printer.raw("\n]}\n").finish()
}

/// The lengths of the runs outside and inside the feature in turn, down each column.
fn run_lengths(feature: Feature<'_>, [width, height]: [u32; 2]) -> Vec<u64> {
    let first_cell = |position: f64, end: u32| ((position - 0.5).ceil() as u64).min(end.into());
    let mut toggles = Vec::new();
    for (p, q) in feature.rings().flat_map(sides) {
        for x in first_cell(p[0].min(q[0]), width)..first_cell(p[0].max(q[0]), width) {
            let y = p[1] + (q[1] - p[1]) * (x as f64 + 0.5 - p[0]) / (q[0] - p[0]);
            toggles.push(x * u64::from(height) + first_cell(y, height));
        }
    }
    toggles.sort_unstable();
    let end = u64::from(width) * u64::from(height);
    // A run that goes on at the top of the next column toggles twice there.
    let odd = toggles.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1).map(|same| same[0]);
    odd.filter(|&place| place < end)
        .chain([end])
        .scan(0, |start, place| Some(place - std::mem::replace(start, place)))
        .collect()
}
