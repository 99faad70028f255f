//! YOLO's text: a line for each object, with its class and then a polygon or a box, in fractions of the
//! picture.

use super::{Annotation, Class, DEGENERATE, Drawing, Positions, Shape, Skipped, classes};
use crate::formats::ReadOptions;
use crate::formats::body::{Body, Source};
use crate::outline::Polygon;
use crate::{Error, Result, text};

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

pub(crate) fn open(mut source: Source, options: &ReadOptions) -> Result<Body> {
    classes::refuse_property("YOLO", options)?;
    let text = text::into_string(source.stream.rest(options.limits)?)?;
    let mut annotations = Vec::new();
    let mut skipped = Skipped::default();
    for (line, number) in text.replace("\r\n", "\n").split(['\n', '\r']).zip(1..) {
        let fault = |reason: String| Error::malformed("YOLO", format!("line {number}: {reason}"));
        let number = |word: &str| {
            word.parse::<f64>()
                .ok()
                .filter(|number| number.is_finite())
                .ok_or_else(|| fault(format!("{word:.20?} is no number")))
        };
        let numbers = line.split_whitespace().map(number).collect::<Result<Vec<_>>>()?;
        let [class, rest @ ..] = &numbers[..] else { continue };
        if class.fract() != 0.0 || !(0.0..=f64::from(u32::MAX)).contains(class) {
            return Err(fault(format!("{class} is no class")));
        }
        // A number that is left over is a confidence.
        let (pairs, _) = rest.as_chunks::<2>();
        if let Some(stray) = pairs.as_flattened().iter().find(|fraction| !FRACTIONS.contains(fraction)) {
            return Err(fault(format!(
                "{stray} is no fraction of the picture; keypoints and pixels are not read"
            )));
        }
        let shape = match *pairs {
            [] | [_] => {
                skipped.add(DEGENERATE);
                continue;
            }
            [[x, y], [width, height]] => {
                Shape::rectangle([x - width / 2.0, y - height / 2.0], [x + width / 2.0, y + height / 2.0])
            }
            _ => Shape::Polygon(Polygon { rings: vec![pairs.to_vec()] }),
        };
        annotations.push(Annotation::new(Class::Number(*class as i64 + 1), annotations.len(), shape));
    }
    skipped.report(options);
    Ok(Body::Drawing(Drawing::new(annotations, None, Positions::Fractions)))
}
