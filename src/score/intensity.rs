//! The values of an image within each label. The labels are moved onto the image's grid, and the image
//! streams past them.

use crate::field::reals;
use crate::ops::{self, Section, Separate, for_each_overlap_with};
use crate::{Error, Field, Result, Sweep};

/// An image of real values, which [`Selection::read_image`](crate::inputs::Selection::read_image) opens.
#[derive(Debug)]
pub struct Image(
    /// Its values are the bits of doubles.
    pub(crate) Sweep,
);

/// The image's values in one label, leaving out NaN. A measure that needs more values than there are is NaN.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Intensity {
    /// The label.
    pub label: i64,
    /// Its section's coordinates on the separate axes.
    pub section: Vec<i32>,
    /// The mean.
    pub mean: f64,
    /// The standard deviation, over n − 1.
    pub sd: f64,
    /// The least value.
    pub min: f64,
    /// The greatest.
    pub max: f64,
    /// The sum.
    pub sum: f64,
}

/// Measures each label of each section, in the order of the sections and then of the labels.
///
/// The image has all axes of the field, or those of a section. It must [align](ops::align) with the field,
/// and cover its labels.
pub fn intensities(field: &Field, separate: Separate, image: Image) -> Result<Vec<Intensity>> {
    let Image(image) = image;
    // Each label of each section gets a number of its own.
    let mut keys: Vec<(Vec<i32>, i64)> = Vec::new();
    let mut numbered: Vec<(Vec<i32>, Field)> = Vec::new();
    for section in separate.sections(field.sweep())? {
        let Section { at, sweep } = section?;
        let section = sweep.hold()?;
        let labels = section.labels()?;
        let first = keys.len() as i64 + 1;
        keys.extend(labels.iter().map(|&label| (at.clone(), label)));
        let number = move |label| first + labels.partition_point(|&other| other < label) as i64;
        numbered.push((at, section.sweep().map_labels(number).hold()?));
    }
    let masks = if !separate.is_empty() && image.dimensions() == field.dimensions() {
        let whole = field.sweep();
        vec![separate.stack(&numbered, field.dimensions(), whole.limits)?.framed(whole.frame)]
    } else {
        numbered.iter().map(|(_, section)| section.sweep()).collect()
    };
    let masks = masks.into_iter().map(|mask| on_grid_of(mask, &image)).collect::<Result<Vec<_>>>()?;

    let mut sums = vec![Sums::NONE; keys.len()];
    for_each_overlap_with(image, masks, |bits, number, cells| {
        if number != 0 {
            sums[number as usize - 1].add(reals::from_bits(bits), cells.to_f64());
        }
    })?;
    Ok(keys.into_iter().zip(sums).map(|((section, label), sums)| sums.measures(label, section)).collect())
}

fn on_grid_of(mask: Sweep, image: &Sweep) -> Result<Sweep> {
    let Some(frame) = image.frame() else { return Ok(mask) };
    let moved = ops::align(mask, frame)?.0.hold()?;
    if !ops::diff([moved.sweep(), Sweep::from_box(&frame.bounds(), 1)])?.hold()?.is_empty() {
        return Err(Error::Invalid("some labels lie outside the image".into()));
    }
    Ok(moved.sweep())
}

/// Welford's running mean and squares, which keep their digits where values differ little.
#[derive(Clone, Copy)]
struct Sums {
    count: f64,
    sum: f64,
    mean: f64,
    squares: f64,
    min: f64,
    max: f64,
}

impl Sums {
    const NONE: Self = Self { count: 0.0, sum: 0.0, mean: 0.0, squares: 0.0, min: f64::NAN, max: f64::NAN };

    #[inline]
    fn add(&mut self, value: f64, times: f64) {
        if value.is_nan() {
            return;
        }
        let offset = value - self.mean;
        self.count += times;
        self.sum += value * times;
        self.mean += offset * (times / self.count);
        self.squares += offset * times * (value - self.mean);
        self.min = self.min.min(value);
        self.max = self.max.max(value);
    }

    fn measures(self, label: i64, section: Vec<i32>) -> Intensity {
        let Self { count, sum, squares, min, max, .. } = self;
        let sd = if count > 1.0 { (squares / (count - 1.0)).sqrt() } else { f64::NAN };
        Intensity { label, section, mean: sum / count, sd, min, max, sum }
    }
}
