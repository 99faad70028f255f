//! A volume, drawn through a depth buffer. Faces stream from the sweep, so no mesh is built.

use image::{Rgb, RgbImage};

use super::{PAPER, Style, View, camera};
use crate::field::{Affine, Frame};
use crate::ops::{Face, for_each_face};
use crate::surface::corners::{corners, lines};
use crate::{Field, Result};

/// What is nearest to the eye in one pixel.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub depth: f32,
    /// The axis of the face.
    pub axis: u8,
    pub colour: [u8; 3],
}

pub(super) struct Scene {
    pub camera: Affine,
    pub size: [u32; 2],
    pub samples: Vec<Sample>,
}

impl Scene {
    /// What the camera sees of a field. The faces of a wireframe hide nothing, so they are not drawn.
    pub fn new(field: &Field, frame: &Frame, style: Style, view: View, size: [u32; 2]) -> Result<Self> {
        let nothing = Sample { depth: f32::INFINITY, axis: 0, colour: PAPER };
        let mut scene = Self {
            camera: camera::fitted(field, view, size)?,
            size,
            samples: vec![nothing; (size[0] * size[1]) as usize],
        };
        if let (Style::Shaded | Style::HiddenLine, Some(inverse)) = (style, scene.camera.inverse()) {
            for_each_face(field.sweep(), |face| scene.draw_face(&face, &inverse, frame))?;
        }
        Ok(scene)
    }

    /// Draws a face if it borders background on the side of the eye, by meeting it with each pixel's ray.
    fn draw_face(&mut self, face: &Face<'_>, inverse: &Affine, frame: &Frame) {
        /// Faces overlap by this many cells, so that no ray slips between two.
        const OVERLAP: f64 = 1e-6;
        let axis = face.axis;
        let ray = inverse.column(2);
        let (near, label) =
            if ray[axis] > 0.0 { (face.before, face.after) } else { (face.after, face.before) };
        if near != 0 || ray[axis] == 0.0 {
            return;
        }
        let low = [0, 1, 2].map(|a| face.cells.min[a] as f64);
        let mut high = [0, 1, 2].map(|a| face.cells.max[a] as f64);
        high[axis] = low[axis];
        let [columns, rows] = [0, 1].map(|side| {
            let row = self.camera.0[side];
            let reach = |pick: fn(f64, f64) -> f64| {
                (0..3).map(|a| pick(row[a] * low[a], row[a] * high[a])).sum::<f64>() + row[3]
            };
            (reach(f64::min) - 0.501).ceil() as u32..((reach(f64::max) + 0.501) as u32).min(self.size[side])
        });
        let mut colour = None;
        for (x, y) in rows.flat_map(|y| columns.clone().map(move |x| (x, y))) {
            let origin = inverse.apply([f64::from(x) + 0.5, f64::from(y) + 0.5, 0.0]);
            let depth = (low[axis] - origin[axis]) / ray[axis];
            let sample = &mut self.samples[(y * self.size[0] + x) as usize];
            let is_within =
                |a: usize| (low[a] - OVERLAP..=high[a] + OVERLAP).contains(&(origin[a] + depth * ray[a]));
            if (depth as f32, axis as u8) < (sample.depth, sample.axis)
                && is_within((axis + 1) % 3)
                && is_within((axis + 2) % 3)
            {
                *sample = Sample {
                    depth: depth as f32,
                    axis: axis as u8,
                    colour: *colour.get_or_insert_with(|| frame.colour_of(label)),
                };
            }
        }
    }

    /// Draws the edges of every label that no face hides, the nearer over the farther.
    pub fn draw_edges(&self, field: &Field, frame: &Frame) -> Result<RgbImage> {
        let [width, height] = self.size;
        let mut picture = RgbImage::from_pixel(width, height, Rgb(PAPER));
        let mut nearest = vec![f64::INFINITY; self.samples.len()];
        // Lines are thinner where cells are small, or they would run together.
        let pen = if self.camera.spacing().iter().all(|&pixels| pixels > 6.0) { 2 } else { 1 };
        let around = |x: u32, y: u32, reach: std::ops::Range<i32>| {
            let pixels = reach.clone().flat_map(move |dy| {
                reach.clone().map(move |dx| (x.wrapping_add_signed(dx), y.wrapping_add_signed(dy)))
            });
            pixels.filter(|&(x, y)| x < width && y < height).map(|(x, y)| (x, y, (y * width + x) as usize))
        };
        for (label, corners) in corners(field.sweep(), false)? {
            let ink = Rgb(frame.colour_of(label).map(|level| (f32::from(level) * 0.7) as u8));
            for ends in (0..3).flat_map(|axis| lines(&corners, axis, move |line| line.has_edge(axis))) {
                let [from, to] = ends.map(|corner| self.camera.apply(corner.at.map(f64::from)));
                let steps = (to[0] - from[0]).abs().max((to[1] - from[1]).abs()).ceil().max(1.0);
                for step in 0..=steps as u32 {
                    let [x, y, depth] =
                        [0, 1, 2].map(|axis| from[axis] + (to[axis] - from[axis]) * f64::from(step) / steps);
                    // An edge lies in the faces beside it, so it shows unless all pixels around it are
                    // nearer.
                    if around(x as u32, y as u32, -1..2)
                        .any(|(_, _, index)| depth <= f64::from(self.samples[index].depth) + 1.5)
                    {
                        for (x, y, index) in around(x as u32, y as u32, 0..pen) {
                            if depth < nearest[index] {
                                (nearest[index], picture[(x, y)]) = (depth, ink);
                            }
                        }
                    }
                }
            }
        }
        Ok(picture)
    }
}
