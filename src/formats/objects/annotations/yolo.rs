//! YOLO's text: a line for each object, with its class and then a polygon or a box, in fractions of the
//! picture.

use super::{Annotation, Class, DEGENERATE, Drawing, Positions, Shape, Skipped, classes};
use crate::base::text;
use crate::formats::ReadOptions;
use crate::formats::common::body::{Body, Source};
use crate::outline::Polygon;
use crate::{Error, Result};

/// A shape may stick out of its picture, but not by half of it. Such numbers are pixels, or flags of
/// keypoints.
const FRACTIONS: std::ops::RangeInclusive<f64> = -0.5..=1.5;

/// Whether the first line is a class and at least four more numbers.
pub(crate) fn recognises(head: &[u8]) -> bool {
    let head = String::from_utf8_lossy(text::without_mark(head));
    let Some(line) = head.lines().find(|line| !line.trim().is_empty()) else { return false };
    let is_numeric = line
        .bytes()
        .all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace() || b".eE+-".contains(&byte));
    is_numeric && line.split_whitespace().count() >= 5
}

/// The numbers of a box, with a confidence or without, and then the id of a track.
const TRACKED_BOX: std::ops::RangeInclusive<usize> = 5..=6;

struct Line {
    /// From 1.
    place: usize,
    class: i64,
    numbers: Vec<f64>,
}

fn fault(place: usize, reason: String) -> Error {
    Error::malformed("YOLO", format!("line {place}: {reason}"))
}

impl Line {
    /// `None` for a blank one.
    fn parse(text: &str, place: usize) -> Result<Option<Self>> {
        let number = |word: &str| {
            let number = word.parse::<f64>().ok().filter(|number| number.is_finite());
            number.ok_or_else(|| fault(place, format!("{word:.20?} is no number")))
        };
        let mut numbers = text.split_whitespace().map(number);
        let Some(class) = numbers.next().transpose()? else { return Ok(None) };
        if class.fract() != 0.0 || !(0.0..=f64::from(u32::MAX)).contains(&class) {
            return Err(fault(place, format!("{class} is no class")));
        }
        Ok(Some(Self { place, class: class as i64, numbers: numbers.collect::<Result<_>>()? }))
    }

    /// Its last number, if that could be the id of a track after a box.
    fn track(&self) -> Option<f64> {
        let last = self.numbers.last().filter(|_| TRACKED_BOX.contains(&self.numbers.len()));
        last.copied().filter(|last| last.fract() == 0.0)
    }

    /// Its shape, if it has enough corners, and its confidence.
    fn shape(&self) -> Result<(Option<Shape>, Option<f64>)> {
        let (pairs, left_over) = self.numbers.as_chunks::<2>();
        let stray = pairs.as_flattened().iter().find(|fraction| !FRACTIONS.contains(fraction));
        if let Some(stray) = stray.or(left_over.first().filter(|&&confidence| confidence > 1.0)) {
            let reason = format!("{stray} is no fraction of the picture; keypoints and pixels are not read");
            return Err(fault(self.place, reason));
        }
        let shape = match *pairs {
            [] | [_] => None,
            [[x, y], [width, height]] => Some(Shape::rectangle(
                [x - width / 2.0, y - height / 2.0],
                [x + width / 2.0, y + height / 2.0],
            )),
            _ => Some(Shape::Polygon(Polygon { rings: vec![pairs.to_vec()] })),
        };
        Ok((shape, left_over.first().copied()))
    }
}

pub(crate) fn open(mut source: Source, options: &ReadOptions) -> Result<Body> {
    classes::refuse_property("YOLO", options)?;
    let text = text::into_string(source.stream.rest(options.limits)?)?;
    let text = text.replace("\r\n", "\n");
    let lines =
        text.split(['\n', '\r']).zip(1..).filter_map(|(line, place)| Line::parse(line, place).transpose());
    let lines = lines.collect::<Result<Vec<_>>>()?;
    // The track 1 could be a confidence or a coordinate, so the other lines must tell.
    let is_tracked = lines.iter().any(|line| line.track().is_some_and(|id| id > 1.0));
    let mut annotations = Vec::new();
    let mut skipped = Skipped::default();
    for mut line in lines {
        if is_tracked && line.track().is_some() {
            line.numbers.pop();
            skipped.add("ids of tracks");
        }
        let (Some(shape), score) = line.shape()? else {
            skipped.add(DEGENERATE);
            continue;
        };
        let mut annotation = Annotation::new(Class::Number(line.class + 1), annotations.len(), shape);
        annotation.about.score = score;
        annotations.push(annotation);
    }
    skipped.report(options);
    Ok(Body::Drawing(Drawing::new(annotations, None, Positions::Fractions)))
}
