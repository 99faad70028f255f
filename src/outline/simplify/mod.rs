//! Polygons with fewer corners that still fit together.
//!
//! The rings are cut at their [`junctions`] into [`borders`], each held once for both of its sides. Corners
//! are dropped from the borders ([`decimate`]), and the rings are joined up again from what is left. No step
//! moves a border over a corner or onto another border ([`topology`]), so whatever touched, enclosed or lay
//! apart still does. For n corners, memory is O(n) and time is about n log n, however many cells there are.

mod borders;
mod decimate;
mod douglas_peucker;
mod geometry;
mod junctions;
mod kd_tree;
mod polylines;
mod topology;

use self::borders::Borders;
use self::geometry::Corner;
use self::junctions::Junctions;
use super::Features;
use crate::{Error, Result};

impl Features {
    /// The same polygons with fewer corners. The Hausdorff distance between each old and new ring is at most
    /// `tolerance`, in cells.
    ///
    /// Neighbours keep one shared border, and every polygon stays valid and keeps its holes. Points where
    /// three or four borders meet stay, and so do the corners of the frame. The features must follow cell
    /// edges, as those from [`polygons`](super::polygons) do.
    ///
    /// ```
    /// use vlist::outline::{self, Grouping};
    ///
    /// let stairs = vlist::Sweep::from_cells(&[3, 3], &[1, 0, 0, 1, 1, 0, 1, 1, 1])?;
    /// let triangle = outline::polygons(stairs, Grouping::Label)?.simplified(1.0)?;
    /// let mut geojson = Vec::new();
    /// vlist::formats::write_geojson(&triangle, vlist::Space::Index, &mut geojson)?;
    /// assert!(String::from_utf8_lossy(&geojson).contains("[[0,0],[3,3],[0,3],[0,0]]"));
    /// # Ok::<(), vlist::Error>(())
    /// ```
    pub fn simplified(mut self, tolerance: f64) -> Result<Features> {
        if !(tolerance.is_finite() && tolerance >= 0.0) {
            return Err(Error::Invalid(format!("a tolerance is a finite number from 0 up, not {tolerance}")));
        }
        if !self.follow_cells {
            return Err(Error::Invalid("only outlines along pixel edges can be simplified".into()));
        }
        let borders = self.borders();
        let is_kept = decimate::kept_corners(&borders, tolerance);
        if !is_kept.contains(&false) {
            return Ok(self);
        }
        self.points.clear();
        for (index, ring) in self.rings.iter_mut().enumerate() {
            let first = self.points.len();
            let kept = borders.ring(index).filter(|&corner| is_kept[corner]);
            self.points.extend(kept.map(|corner| borders.corners[corner].map(f64::from)));
            ring.points = first..self.points.len();
        }
        self.follow_cells = false;
        Ok(self)
    }

    fn borders(&self) -> Borders {
        let corners: Vec<Corner> = self.points.iter().map(|point| point.map(|at| at as i32)).collect();
        let rings: Vec<&[Corner]> = self.rings.iter().map(|ring| &corners[ring.points.clone()]).collect();
        Borders::new(&rings, &Junctions::new(&rings, self.frame_corners()))
    }

    fn frame_corners(&self) -> impl Iterator<Item = Corner> {
        self.frame.iter().flat_map(|frame| {
            let [width, height] = [0, 1].map(|axis| frame.shape()[axis] as i32);
            [[0, 0], [width, 0], [width, height], [0, height]]
        })
    }
}
