//! What OME-Zarr says of an image: its levels, its axes and its labels.

use std::path::{Component, Path};

use serde_json::{Value, json};

use super::array::{Array, list};
use super::axes::{self, Axis};
use super::store::{LABELS, Node};
use super::{Version, invalid};
use crate::formats::ReadOptions;
use crate::{AxisKind, Error, Frame, LabelEntry, LabelTable, Result, Warning};

/// The key that marks a label image.
pub(super) const ABOUT_LABELS: &str = "image-label";
const LABEL: &str = "label-value";
/// The axes of the first versions, which do not list them.
const FIRST_AXES: [&str; 5] = ["x", "y", "z", "c", "t"];

/// Whether it is no label image, and has some of its own.
pub(super) fn has_own_labels(image: &Node) -> bool {
    image.ome().get(ABOUT_LABELS).is_none() && image.folder.join(LABELS).is_dir()
}

/// The array of the level that is asked for, and its axes.
pub(super) fn level(image: &Node, options: &ReadOptions) -> Result<(Array, Vec<Axis>)> {
    let [scales, others @ ..] = list(&image.ome()["multiscales"]) else { return Err(invalid("multiscales")) };
    if !others.is_empty() {
        options.warn(Warning::MoreImages);
    }
    if scales.get("coordinateSystems").is_some() {
        return Err(Error::Unsupported(
            "OME-Zarr after version 0.5 is not read; name one of its arrays".into(),
        ));
    }
    let levels = list(&scales["datasets"]);
    let Some(last) = levels.len().checked_sub(1) else { return Err(invalid("datasets")) };
    let level = levels
        .get(options.level)
        .ok_or_else(|| Error::option("level", format!("is from 0 to {last} for this image")))?;
    let path = path_of(level);
    if !Path::new(&path).components().all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
        return Err(invalid("path"));
    }
    let array = Array::of(&Node::open(&image.folder.join(path), options)?)?;

    let mut axes = stated_axes(&scales["axes"], &array.shape, options)?;
    for transform in
        list(&level["coordinateTransformations"]).iter().chain(list(&scales["coordinateTransformations"]))
    {
        apply(transform, &mut axes, options)?;
    }
    Ok((array, axes))
}

/// The folder of a level. Some writers give it as a number.
pub(super) fn path_of(level: &Value) -> String {
    level["path"].as_str().map_or_else(|| level["path"].to_string(), String::from)
}

fn stated_axes(stated: &Value, shape: &[u32], options: &ReadOptions) -> Result<Vec<Axis>> {
    if stated.is_null() && shape.len() == FIRST_AXES.len() {
        return Ok(shape.iter().zip(FIRST_AXES).map(|(&side, name)| Axis::named(side, name)).collect());
    }
    if list(stated).len() != shape.len() {
        return Err(invalid("axes"));
    }
    let axis = |(stated, &side): (&Value, &u32)| {
        let named = Axis::named(side, stated.as_str().or(stated["name"].as_str()).unwrap_or_default());
        // An axis of a type of its own stands where the channels do.
        let as_channels = |kind: &str| {
            options.warn(Warning::Assumed(format!("its axis of the type {kind:.20?} is read as channels")));
            AxisKind::Channel
        };
        let kind = stated["type"]
            .as_str()
            .map(|kind| AxisKind::from_name(kind).unwrap_or_else(|| as_channels(kind)));
        Axis { kind: kind.or(named.kind), unit: stated["unit"].as_str().unwrap_or_default().into(), ..named }
    };
    Ok(list(stated).iter().rev().zip(shape).map(axis).collect())
}

fn apply(transform: &Value, axes: &mut [Axis], options: &ReadOptions) -> Result<()> {
    let kind = transform["type"].as_str().unwrap_or_default();
    // One that names its output leads to one of several other spaces, as SpatialData has them.
    let is_followed = matches!(kind, "scale" | "translation")
        && transform.get("output").is_none()
        && transform.get("path").is_none();
    if !is_followed {
        if kind != "identity" {
            options.warn(Warning::NotKept(format!("its further transformation of the type {kind:.20?}")));
        }
        return Ok(());
    }
    let numbers: Option<Vec<f64>> = list(&transform[kind]).iter().rev().map(Value::as_f64).collect();
    let numbers = numbers.filter(|numbers| numbers.len() == axes.len()).ok_or_else(|| invalid(kind))?;
    if kind == "scale" && numbers.iter().any(|&number| number < 0.0) {
        options.warn(Warning::NotKept("the sign of its scale".into()));
    }
    for (axis, number) in axes.iter_mut().zip(numbers) {
        if kind == "scale" {
            axis.step = Some(axis.step.unwrap_or(1.0) * number);
            axis.start *= number;
        } else {
            axis.start += number;
        }
    }
    Ok(())
}

pub(super) fn labels(image: &Node, options: &ReadOptions) -> LabelTable {
    let about = &image.ome()[ABOUT_LABELS];
    let entry = |stated: &Value| {
        let label = stated[LABEL].as_i64()?;
        let level = |index: usize| u8::try_from(stated["rgba"][index].as_u64()?).ok();
        let name = stated["name"].as_str().and_then(|name| LabelEntry::real_name(label, name.into()));
        let colour = level(0).zip(level(1)).zip(level(2)).map(|((red, green), blue)| [red, green, blue]);
        Some(LabelEntry { name, colour, ..LabelEntry::new(label) })
    };
    let mut keys =
        list(&about["properties"]).iter().filter_map(Value::as_object).flat_map(|object| object.keys());
    if let Some(key) = keys.find(|key| ![LABEL, "name"].contains(&key.as_str())) {
        options.warn(Warning::NotKept(format!(
            "what it says of its labels beside names and colours, such as {key:.40?},"
        )));
    }
    let colours: LabelTable = list(&about["colors"]).iter().filter_map(entry).collect();
    let names: Vec<LabelEntry> =
        list(&about["properties"]).iter().filter_map(entry).filter(|entry| entry.name.is_some()).collect();
    colours.overridden_by(&names)
}

/// Whether an image can have these axes: two or three of space, and at most one of time and one other.
pub(super) fn can_have(axes: &[Axis]) -> bool {
    let count = |kinds: &[AxisKind]| {
        axes.iter().filter(|axis| axis.kind.is_some_and(|kind| kinds.contains(&kind))).count()
    };
    count(&[AxisKind::Space]) >= 2
        && count(&[AxisKind::Time]) <= 1
        && count(&[AxisKind::Channel, AxisKind::Layer]) <= 1
}

/// The version of OME-Zarr that is written in a version of Zarr.
pub(super) fn version_in(version: Version) -> &'static str {
    match version {
        Version::Two => "0.4",
        Version::Three => "0.5",
    }
}

/// The entry of `multiscales` whose levels have these axes, and are named by their numbers.
pub(super) fn scales(levels: &[Vec<Axis>]) -> Value {
    let dataset = |(index, axes): (usize, &Vec<Axis>)| {
        let scale: Vec<f64> = axes.iter().rev().map(|axis| axis.step.unwrap_or(1.0)).collect();
        let shift: Vec<f64> = axes.iter().rev().map(|axis| axis.start).collect();
        let mut transforms = vec![json!({"type": "scale", "scale": scale})];
        if shift.iter().any(|&start| start != 0.0) {
            transforms.push(json!({"type": "translation", "translation": shift}));
        }
        json!({"path": index.to_string(), "coordinateTransformations": transforms})
    };
    let listed = levels[0].iter().rev().map(axes::to_json);
    let datasets: Vec<Value> = levels.iter().enumerate().map(dataset).collect();
    json!({"name": "labels", "axes": listed.collect::<Vec<_>>(), "datasets": datasets})
}

/// The attributes of a label image.
pub(super) fn attributes(mut scales: Value, mut about: Value, version: Version) -> Value {
    let own = version_in(version);
    scales["type"] = "mode".into();
    match version {
        Version::Three => json!({"ome": {"version": own, "multiscales": [scales], ABOUT_LABELS: about}}),
        Version::Two => {
            // That of an older image stays, since its axes are stated the older way.
            about["version"] = scales.get("version").cloned().unwrap_or(own.into());
            scales["version"] = about["version"].clone();
            json!({"multiscales": [scales], ABOUT_LABELS: about})
        }
    }
}

/// Where there are both colours and properties, each must list all labels of the other.
pub(super) fn about_labels(frame: &Frame) -> Value {
    let frame = frame.clone().with_labels(frame.labels().without_layers());
    let entries = frame.labels().entries();
    let mut about = json!({});
    if entries.iter().any(|entry| entry.name.is_some()) {
        about["properties"] =
            entries.iter().map(|entry| json!({LABEL: entry.label, "name": entry.name_or_number()})).collect();
    }
    if entries.iter().any(|entry| entry.colour.is_some()) {
        let colour = |entry: &LabelEntry| {
            let [red, green, blue] = frame.colour_of(entry.label);
            json!({LABEL: entry.label, "rgba": [red, green, blue, u8::MAX]})
        };
        about["colors"] = entries.iter().map(colour).collect();
    }
    about
}
