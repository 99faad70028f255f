//! Outlines as a COCO dataset, with an image for each picture or section.

use std::collections::{BTreeMap, BTreeSet};

use super::{Printer, extent, image_size, print_area, print_section};
use crate::outline::{Feature, Features, sides};
use crate::{LabelEntry, LabelTable, Result};

pub(super) fn print(outlines: &[Features], printer: &mut Printer<'_>) -> Result<()> {
    let sizes = outlines.iter().map(image_size).collect::<Result<Vec<_>>>()?;
    let images = ids_of(outlines);
    printer.raw(r#"{"info":{},"licenses":[],"images":["#);
    for (index, (features, [width, height])) in outlines.iter().zip(&sizes).enumerate() {
        printer.item(index)?.raw(r#"{"id":"#).integer(images[index]);
        printer.raw(r#","file_name":"#).string(features.picture.file_name.as_deref().unwrap_or_default());
        printer.raw(r#","width":"#).integer(*width).raw(r#","height":"#).integer(*height);
        print_section(printer, &features.section);
        printer.raw("}");
    }
    printer.raw("\n],\"categories\":[");
    for (index, entry) in categories(outlines).values().enumerate() {
        printer
            .item(index)?
            .raw(r#"{"id":"#)
            .integer(entry.label)
            .raw(r#","name":"#)
            .string(&entry.name_or_number());
        entry.colour.inspect(|&colour| _ = printer.raw(r#","color":"#).integers(colour));
        printer.raw("}");
    }
    printer.raw("\n],\"annotations\":[");
    let mut ids = 1u64..;
    for ((features, size), image) in outlines.iter().zip(sizes).zip(images) {
        for (feature, id) in features.iter().zip(&mut ids) {
            printer.next_item()?.raw(r#"{"id":"#).integer(id).raw(r#","image_id":"#).integer(image);
            print_annotation(printer, features, feature, size);
            printer.raw("}");
        }
    }
    printer.raw("\n]}\n");
    Ok(())
}

/// The images' own ids, by which lists of results know them, if those tell all apart. Else they count from 1.
fn ids_of(outlines: &[Features]) -> Vec<i64> {
    let own: Vec<i64> = outlines.iter().filter_map(|features| features.picture.id).collect();
    let are_distinct = own.iter().collect::<BTreeSet<_>>().len() == outlines.len();
    if are_distinct { own } else { (1..).take(outlines.len()).collect() }
}

/// Every label that has a name or is in use. Where pictures name one differently, the first counts.
fn categories(outlines: &[Features]) -> BTreeMap<i64, LabelEntry> {
    let names = outlines.iter().fold(LabelTable::default(), |names, features| names.or(&features.names()));
    let mut categories: BTreeMap<_, _> =
        names.entries().iter().map(|entry| (entry.label, entry.clone())).collect();
    for feature in outlines.iter().flat_map(Features::iter) {
        categories.entry(feature.label).or_insert_with(|| LabelEntry::new(feature.label));
    }
    categories
}

fn print_annotation(printer: &mut Printer<'_>, features: &Features, feature: Feature<'_>, size: [u32; 2]) {
    let [[left, top], [right, bottom]] = extent(feature.rings().flatten().copied()).unwrap_or_default();
    printer.raw(r#","category_id":"#).integer(feature.label);
    printer.raw(r#","iscrowd":"#).integer(u8::from(feature.about.is_crowd));
    printer.raw(r#","bbox":"#).reals([left, top, right - left, bottom - top]).raw(r#","area":"#);
    print_area(printer, features, feature);
    if let Some(score) = feature.about.score {
        printer.raw(r#","score":"#).real(score);
    }
    print_section(printer, &features.section);
    printer.raw(r#","segmentation":"#);
    // COCO's tools expect run lengths of a crowd.
    if feature.has_holes() || feature.about.is_crowd {
        printer.raw(r#"{"size":"#).integers([size[1], size[0]]);
        printer.raw(r#","counts":"#).integers(run_lengths(feature, size)).raw("}");
    } else {
        printer.raw("[");
        for (index, ring) in feature.rings().enumerate() {
            printer.comma(index).reals(ring.iter().flatten().copied());
        }
        printer.raw("]");
    }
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
