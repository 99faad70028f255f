//! What ImageJ, OME and Python's tifffile say in the first page's description: how pages make axes, and their spacing.

use serde_json::{Value, json};

use crate::field::{Frame, SampleType, Unit};

#[derive(Default)]
pub(super) struct Description {
    /// The axes after x and y.
    pub sides: Option<Vec<u64>>,
    /// All axes, from x on.
    pub shape: Option<Vec<u64>>,
    pub spacing: [Option<f64>; 3],
    pub unit: Option<Unit>,
    /// ImageJ lists only the first page of a stack that passes 4 GB. The rest follow it.
    pub images: Option<u64>,
}

impl Description {
    pub fn parse(text: &str) -> Self {
        if text.starts_with("ImageJ=") {
            let value = |key: &str| text.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix('='));
            let [images, channels, slices, frames] = ["images", "channels", "slices", "frames"]
                .map(|key| value(key).and_then(|count| count.parse().ok()));
            let depth = value("spacing")
                .and_then(|step| step.parse().ok())
                .filter(|_| channels.is_none_or(|count| count == 1));
            let sides =
                Some([channels, slices, frames].into_iter().flatten().filter(|&count| count > 1).collect());
            return Self {
                sides,
                shape: None,
                spacing: [None, None, depth],
                unit: value("unit").and_then(|name| Some(crate::formats::units::Length::parse(name)?.unit)),
                images,
            };
        }
        if let Some((_, pixels)) = text.split_once("<Pixels ") {
            let value =
                |key: &str| pixels.split('>').next()?.split_once(&format!("{key}=\""))?.1.split('"').next();
            let count = |axis: char| {
                value(&format!(" Size{axis}"))?
                    .parse()
                    .ok()
                    .filter(|&count: &u64| count > 1)
                    .map(|count| (axis, count))
            };
            let (axes, sides): (String, _) =
                value("DimensionOrder").unwrap_or_default().chars().skip(2).filter_map(count).unzip();
            let unit_of = |axis: char| {
                value(&format!("PhysicalSize{axis}Unit")).map_or(Some(Unit::Micrometre), |name| {
                    Some(crate::formats::units::Length::parse(name)?.unit)
                })
            };
            let step = |axis: char| {
                Some(
                    value(&format!("PhysicalSize{axis}"))?.parse::<f64>().ok()?
                        * (unit_of(axis)?.millimetres() / unit_of('X')?.millimetres()),
                )
            };
            let spacing = [step('X'), step('Y'), step('Z').filter(|_| axes.starts_with('Z'))];
            return Self {
                sides: Some(sides),
                spacing,
                unit: step('X').and(unit_of('X')),
                ..Self::default()
            };
        }
        let json: Value = serde_json::from_str(text).unwrap_or_default();
        let shape =
            json["shape"].as_array().and_then(|sides| sides.iter().rev().map(Value::as_u64).collect());
        Self {
            shape,
            spacing: [None, None, json["spacing"].as_f64()],
            unit: json["unit"]
                .as_str()
                .and_then(|name| Some(crate::formats::units::Length::parse(name)?.unit)),
            ..Self::default()
        }
    }

    /// The text for a frame: ImageJ's where that can say all, and else tifffile's.
    pub fn of(frame: &Frame, sample: SampleType, is_colour: bool) -> String {
        let (shape, depth) =
            (frame.shape(), frame.placement().map(|placement| placement.matrix.spacing()[2]));
        let unit = frame.placement().and_then(|placement| placement.unit()).map(|unit| unit.to_string());
        let suits_imagej = matches!(sample, SampleType::U8 | SampleType::U16 | SampleType::F32)
            && (2..=4).contains(&shape.len())
            && !shape[2..].contains(&1);
        if !suits_imagej {
            let shape: Vec<u32> = shape.iter().rev().copied().chain(is_colour.then_some(3)).collect();
            let members = [("shape", json!(shape)), ("spacing", json!(depth)), ("unit", json!(unit))];
            let listed: Vec<_> = members
                .iter()
                .filter(|(_, value)| !value.is_null())
                .map(|(key, value)| format!("\"{key}\": {value}"))
                .collect();
            return format!("{{{}}}", listed.join(", "));
        }
        let mut text = format!(
            "ImageJ=1.11a\nimages={}\n",
            shape[2..].iter().map(|&side| u64::from(side)).product::<u64>()
        );
        text.extend(
            ["slices", "frames"].iter().zip(&shape[2..]).map(|(key, side)| format!("{key}={side}\n")),
        );
        text.extend(
            unit.map(|unit| format!("unit={unit}\n"))
                .into_iter()
                .chain(depth.map(|step| format!("spacing={step}\n"))),
        );
        text
    }
}
