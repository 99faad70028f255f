//! Light on a depth buffer.
//!
//! Cell faces point only three ways, so lit as they are, a rounded shape looks like noise. Most of each
//! normal is therefore taken from the slope of the depth over a cell or two. Hollows are darkened by how far
//! they lie behind their surroundings.

use image::{Rgb, RgbImage};

use super::PAPER;
use super::scene::Scene;

/// Toward the lamp: above the eye, and to its left.
const LAMP: [f32; 3] = [-0.42, -0.62, -0.66];
/// The light everywhere, and that of the lamp on a face that looks at it. These and the rest were chosen by
/// eye.
const AMBIENT: f32 = 0.42;
const DIRECT: f32 = 0.68;
/// A hollow is judged against surroundings of this share of the picture's side.
const HOLLOW_WIDTH: f32 = 1.0 / 45.0;
/// It loses so much light for each such width that it lies behind them, up to so many widths.
const HOLLOW_SHADE: f32 = 0.3;
const DEEPEST_HOLLOW: f32 = 1.4;
/// Normals are blurred over a little more than a cell, but over no more than so many pixels.
const BLUR_CELLS: f32 = 1.1;
const WIDEST_BLUR: f32 = 60.0;
/// A face that is seen edge on counts as if it faced the eye this much.
const LEAST_FACING: f32 = 0.15;
/// The least share of a face's own normal in its light, which keeps a hint of the cells.
const LEAST_FLATNESS: f32 = 0.2;
/// Where cells are larger than this many pixels, their faces are the shape, and are lit as they are.
const LARGE_CELL: f32 = 40.0;

pub(super) fn shade(scene: &Scene) -> RgbImage {
    let [width, height] = scene.size.map(|side| side as usize);
    let cell = scene.camera.spacing().into_iter().fold(0.0, f64::max) as f32;
    let gradients = scene.camera.inverse().unwrap_or(scene.camera).0;
    let faces = gradients.map(|[x, y, z, _]| unit([x, y, z].map(|part| (-part * z.signum()) as f32)));
    let flatness = (cell / LARGE_CELL).clamp(LEAST_FLATNESS, 1.0);

    // The mean of the face normals nearby is the normal of the surface that they approximate.
    let is_drawn = |index: usize| scene.samples[index].depth.is_finite();
    let blurred = |value: &dyn Fn(usize) -> f32, radius: f32| {
        let values =
            (0..width * height).map(|index| if is_drawn(index) { value(index) } else { 0.0 }).collect();
        blur(values, width, radius.clamp(1.0, WIDEST_BLUR) as usize)
    };
    let face_at = |index: usize| faces[usize::from(scene.samples[index].axis)];
    let rounded = [0, 1, 2].map(|part| {
        blurred(&|index| face_at(index)[part] / face_at(index)[2].abs().max(LEAST_FACING), BLUR_CELLS * cell)
    });
    let hollow = width.min(height) as f32 * HOLLOW_WIDTH;
    let surroundings = blurred(&|index| scene.samples[index].depth, hollow);
    let coverage = blurred(&|_| 1.0, hollow);

    RgbImage::from_fn(width as u32, height as u32, |x, y| {
        let index = y as usize * width + x as usize;
        let sample = scene.samples[index];
        if !is_drawn(index) {
            return Rgb(PAPER);
        }
        let lit = |normal: [f32; 3]| (0..3).map(|part| normal[part] * LAMP[part]).sum::<f32>().max(0.0);
        let direct = flatness * lit(face_at(index))
            + (1.0 - flatness) * lit(unit([0, 1, 2].map(|part| rounded[part][index])));
        let behind = (sample.depth - surroundings[index] / coverage[index]) / hollow;
        let light = (AMBIENT + DIRECT * direct) * (1.0 - HOLLOW_SHADE * behind.clamp(0.0, DEEPEST_HOLLOW));
        Rgb(sample.colour.map(|level| (f32::from(level) * light) as u8))
    })
}

fn unit(vector: [f32; 3]) -> [f32; 3] {
    let length = vector.iter().map(|part| part * part).sum::<f32>().sqrt().max(f32::MIN_POSITIVE);
    vector.map(|part| part / length)
}

/// Two box filters along each axis, which is close to a Gaussian and costs the same at any radius.
fn blur(mut values: Vec<f32>, mut width: usize, radius: usize) -> Vec<f32> {
    let mut turned = values.clone();
    for _ in 0..4 {
        let height = values.len() / width;
        for (y, row) in values.chunks_exact(width).enumerate() {
            let at = |x: Option<usize>| f64::from(x.and_then(|x| row.get(x)).copied().unwrap_or(0.0));
            let mut sum: f64 = (0..radius).map(|x| at(Some(x))).sum();
            for x in 0..width {
                sum += at(Some(x + radius)) - at(x.checked_sub(radius + 1));
                turned[x * height + y] = (sum / (2 * radius + 1) as f64) as f32;
            }
        }
        std::mem::swap(&mut values, &mut turned);
        width = height;
    }
    values
}
