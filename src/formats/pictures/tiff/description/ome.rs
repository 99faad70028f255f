//! OME-XML: the axes of each image, and which page is which plane.

use std::fmt::Write;

use roxmltree::{Document, Node};

use super::{Description, Hyperstack, StoredAxis, page_axes};
use crate::base::order::Order;
use crate::field::{AxisKind, Frame, SampleType, TimeUnit, Unit};
use crate::formats::ReadOptions;
use crate::formats::common::units::{self, Length, Ruler};
use crate::formats::pictures::tiff::look::Look;
use crate::{Error, Result, Warning};

pub(in crate::formats::pictures::tiff) const TYPES: [(SampleType, &str); 8] = [
    (SampleType::U8, "uint8"),
    (SampleType::I8, "int8"),
    (SampleType::U16, "uint16"),
    (SampleType::I16, "int16"),
    (SampleType::U32, "uint32"),
    (SampleType::I32, "int32"),
    (SampleType::F32, "float"),
    (SampleType::F64, "double"),
];

fn elements<'a, 'text>(parent: Node<'a, 'text>, name: &'static str) -> impl Iterator<Item = Node<'a, 'text>> {
    parent.descendants().filter(move |node| node.tag_name().name() == name)
}

fn number<T: std::str::FromStr>(node: Node<'_, '_>, attribute: &str) -> Option<T> {
    node.attribute(attribute)?.trim().parse().ok()
}

pub(super) fn parse(text: &str, look: &Look, pages: usize, options: &ReadOptions) -> Option<Description> {
    let not_kept = |what: &str| options.warn(Warning::NotKept(what.into()));
    let document = Document::parse(text).inspect_err(|error| {
        if text.contains("<OME") {
            not_kept(&format!("its OME-XML, which is not well formed ({error}),"));
        }
    });
    let document = document.ok()?;
    let root = Some(document.root_element()).filter(|root| root.tag_name().name() == "OME")?;
    let Some(pixels) = elements(root, "Pixels").next() else {
        not_kept("its OME-XML, which is in another file,");
        return None;
    };
    if elements(root, "Pixels").nth(1).is_some() {
        options.warn(Warning::MoreImages);
    }
    let is_placed = |plane| {
        ["PositionX", "PositionY", "PositionZ"]
            .iter()
            .any(|key| number::<f64>(plane, key).is_some_and(|at| at != 0.0))
    };
    if elements(pixels, "Plane").any(is_placed) {
        not_kept("the position of the microscope's stage");
    }
    if elements(pixels, "Channel").filter(|channel| channel.has_attribute("Name")).count() > 1 {
        not_kept("the name of each channel");
    }
    if root.descendants().any(|node| node.tag_name().name().starts_with("ModuloAlong")) {
        not_kept("the division of an axis into several (OME's Modulo)");
    }

    let ruler = |axis: &str| Ruler {
        step: number(pixels, &format!("PhysicalSize{axis}")),
        start: 0.0,
        unit: Length::read(
            pixels.attribute(format!("PhysicalSize{axis}Unit").as_str()).unwrap_or("um"),
            options,
        ),
    };
    let time_unit = pixels.attribute("TimeIncrementUnit").unwrap_or("s");
    let timing =
        number(pixels, "TimeIncrement").and_then(|step| units::timing(0.0, step, time_unit, options));
    let mut description =
        Description { rulers: ["X", "Y", "Z"].map(ruler), timing, ..Description::default() };

    let stack = stack_of(pixels, look);
    description.pages = pages_of(pixels, root.attribute("UUID"), &stack, pages);
    if description.pages.is_none() {
        let cause =
            "its OME-XML lists planes that this file does not have; the pages that it has are stacked";
        options.warn(Warning::Assumed(cause.into()));
        return Some(description);
    }
    let long = stack.into_iter().map(|(_, axis)| axis).filter(|axis| axis.side > 1);
    description.axes = Some(page_axes(look).into_iter().chain(long).collect());
    Some(description)
}

/// The axes that pages run through, fastest first, each with its letter.
fn stack_of(pixels: Node<'_, '_>, look: &Look) -> Vec<(char, StoredAxis)> {
    let order = pixels.attribute("DimensionOrder").unwrap_or("XYZCT");
    let mut stack = Vec::new();
    for (letter, kind) in [('Z', AxisKind::Space), ('C', AxisKind::Channel), ('T', AxisKind::Time)] {
        // The count of channels takes in the samples of a pixel.
        let within_page = if letter == 'C' { look.samples as u64 } else { 1 };
        let side = number::<u64>(pixels, &format!("Size{letter}")).unwrap_or(1) / within_page;
        stack.push((letter, StoredAxis::new(side.max(1), kind)));
    }
    stack.order_by_key(|(letter, _)| order.find(*letter));
    stack
}

/// The page of each plane; `None` unless this file has them all.
fn pages_of(
    pixels: Node<'_, '_>,
    file: Option<&str>,
    stack: &[(char, StoredAxis)],
    pages: usize,
) -> Option<Vec<usize>> {
    let planes = stack.iter().try_fold(1u64, |planes, (_, axis)| planes.checked_mul(axis.side))?;
    let planes = usize::try_from(planes).ok().filter(|&planes| planes <= pages)?;
    if elements(pixels, "TiffData").next().is_none() {
        return Some((0..planes).collect());
    }
    let mut found = vec![None; planes];
    for run in elements(pixels, "TiffData") {
        let owner = elements(run, "UUID").next().and_then(|uuid| uuid.text());
        if owner.zip(file).is_some_and(|(owner, file)| owner.trim() != file) {
            continue;
        }
        let index = |letter: char| number::<usize>(run, &format!("First{letter}")).unwrap_or(0);
        let first = stack.iter().rfold(0usize, |plane, (letter, axis)| {
            plane.saturating_mul(axis.side as usize).saturating_add(index(*letter))
        });
        let page = number::<usize>(run, "IFD");
        let count = number(run, "PlaneCount").or(number(run, "NumPlanes")).unwrap_or(if page.is_some() {
            1
        } else {
            pages
        });
        for (plane, page) in found.iter_mut().skip(first).take(count).zip(page.unwrap_or(0)..pages) {
            *plane = Some(page);
        }
    }
    found.into_iter().collect()
}

/// The XML for pages that come in the frame's own order.
pub(in crate::formats::pictures::tiff) fn text(
    frame: &Frame,
    sample: SampleType,
    samples: usize,
) -> Result<String> {
    let Hyperstack { z, channel, time } = Hyperstack::of(&frame.kinds()).ok_or_else(|| {
        Error::Invalid(
            "OME-TIFF holds x, y and at most one axis each of z, channels and time; write .tif".into(),
        )
    })?;
    let side =
        |axis: Option<usize>| axis.and_then(|axis| frame.shape().get(axis)).map_or(1, |&side| side as usize);
    let order =
        if channel.zip(time).is_some_and(|(channel, time)| time < channel) { "XYZTC" } else { "XYZCT" };
    let type_name = TYPES.iter().find(|(known, _)| *known == sample).map_or("", |(_, name)| name);

    let mut pixels = format!(r#"ID="Pixels:0" DimensionOrder="{order}" Type="{type_name}""#);
    let mut attribute = |key: &str, value: &dyn std::fmt::Display| _ = write!(pixels, r#" {key}="{value}""#);
    for (letter, size) in
        "XYZCT".chars().zip([side(Some(0)), side(Some(1)), side(z), side(channel) * samples, side(time)])
    {
        attribute(&format!("Size{letter}"), &size);
    }
    if samples > 1 {
        attribute("Interleaved", &true);
    }
    if let Some(placement) = frame.placement.filter(|_| frame.map.is_none()) {
        // Without a word of its own, OME would take a size for micrometres.
        let unit = units::of_placement(&placement).map_or("pixel", Unit::symbol);
        for (letter, step) in "XYZ".chars().zip(frame.spacing().unwrap_or_default()) {
            attribute(&format!("PhysicalSize{letter}"), &step);
            attribute(&format!("PhysicalSize{letter}Unit"), &with_mu(unit));
        }
    }
    if let Some(timing) = time.and_then(|axis| frame.roles()[axis].timing).filter(|timing| !timing.is_blank())
    {
        attribute("TimeIncrement", &timing.step);
        attribute("TimeIncrementUnit", &with_mu(timing.unit.unwrap_or(TimeUnit::Second).symbol()));
    }
    let channels: String = (0..side(channel))
        .map(|index| format!(r#"<Channel ID="Channel:0:{index}" SamplesPerPixel="{samples}"/>"#))
        .collect();
    let planes = side(z) * side(channel) * side(time);
    Ok(format!(
        concat!(
            r#"<?xml version="1.0" encoding="UTF-8"?>"#,
            r#"<OME xmlns="http://www.openmicroscopy.org/Schemas/OME/2016-06" Creator="vlist">"#,
            r#"<Image ID="Image:0"><Pixels {}>{}<TiffData IFD="0" PlaneCount="{}"/></Pixels></Image></OME>"#,
        ),
        pixels, channels, planes
    ))
}

/// The schema wants the sign for micro, and a TIFF's text is ASCII.
fn with_mu(symbol: &str) -> String {
    symbol.replace('u', "&#181;")
}
