//! A 2-D field, cell for cell.

use image::{Rgb, RgbImage};

use super::{COMFORTABLE, LONGEST_SIDE, PAPER};
use crate::field::Affine;
use crate::{Bounds, Field, Frame, Result, ops};

pub(super) fn draw(field: &Field, frame: &Frame, size: Option<[u32; 2]>) -> Result<RgbImage> {
    let content = field.finite_bounds()?;
    let mut bounds = field.frame().map(Frame::bounds).or(content).unwrap_or(Bounds::unit(2));
    content.inspect(|content| bounds.include(content));
    let placement = field.frame().and_then(Frame::placement);
    let matrix = placement.map_or(Affine::IDENTITY, |placement| placement.matrix);
    let layout = if placement.is_some_and(|placement| placement.is_oriented()) {
        upright(&matrix)
    } else {
        [(0, false), (1, false)]
    };

    let spacing = matrix.spacing();
    let extent =
        layout.map(|(axis, _)| bounds.side(axis) as f64 * spacing[axis] / spacing[0].min(spacing[1]));
    let longest = extent[0].max(extent[1]);
    let natural = (COMFORTABLE / longest).floor().max(1.0).min(f64::from(LONGEST_SIDE) / longest);
    let size = size.unwrap_or(extent.map(|side| ((side * natural).round() as u32).max(1)));
    let scale = (f64::from(size[0]) / extent[0]).min(f64::from(size[1]) / extent[1]);
    let cell_under = |side: usize, pixel: u32| {
        let (axis, is_reversed) = layout[side];
        let offset = (f64::from(pixel) + 0.5 - f64::from(size[side]) / 2.0) / (scale * extent[side]);
        (bounds.min[axis] as f64
            + (0.5 + if is_reversed { -offset } else { offset }) * bounds.side(axis) as f64)
            .floor() as i32
    };

    let mut picture = RgbImage::new(size[0], size[1]);
    let mut cells = Vec::new();
    let paper = frame.colours.own(0).unwrap_or(PAPER);
    // A band of rows at a time bounds the memory for the cells' coordinates.
    let band = ((1 << 20) / size[0]).max(1);
    for (top, pixels) in (0..).step_by(band as usize).zip(picture.chunks_mut(3 * (band * size[0]) as usize)) {
        cells.clear();
        for (x, y) in (top..size[1].min(top + band)).flat_map(|y| (0..size[0]).map(move |x| (x, y))) {
            let mut cell = [cell_under(0, x), cell_under(1, y)];
            cell.rotate_left(layout[0].0);
            cells.push(cell);
        }
        let mut last = (0, Rgb(paper));
        for (pixel, label) in pixels.chunks_exact_mut(3).zip(ops::probe(field.sweep(), &cells)?) {
            if label != last.0 {
                last = (label, Rgb(if label == 0 { paper } else { frame.colour_of(label) }));
            }
            pixel.copy_from_slice(&last.1.0);
        }
    }
    Ok(picture)
}

/// The axis that runs across the picture and the one that runs down it, and whether each is reversed, so that
/// superior or else anterior is up, and right or else anterior is to the right.
pub(super) fn upright(matrix: &Affine) -> [(usize, bool); 2] {
    let direction = |axis: usize| {
        let step = matrix.column(axis);
        let world = (0..3).max_by(|&a, &b| step[a].abs().total_cmp(&step[b].abs())).unwrap_or(0);
        (world, step[world] < 0.0)
    };
    let across = usize::from(direction(0).0 > direction(1).0);
    [(across, direction(across).1), (1 - across, !direction(1 - across).1)]
}
