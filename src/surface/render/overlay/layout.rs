//! Where the slices, their letters and the legend stand in a picture. All slices have one scale.

use image::RgbImage;

use super::Paint;
use super::lettering::{Legend, Lettering};
use super::panel::{Cut, Panel};
use crate::surface::render::{COMFORTABLE, LONGEST_SIDE};

/// The width of several slices side by side, in pixels, unless their cells need more.
const ROW_WIDTH: f64 = 1500.0;
/// Up to so many slices stand in one row.
const MOST_IN_ONE_ROW: usize = 4;
/// Letters have this share of the picture's width, and at least so many pixels.
const TEXT_SHARE: f64 = 1.0 / 80.0;
const LEAST_TEXT: f64 = 14.0;
/// An outline has about this share of the longest side of a slice, or at least a pixel.
const LINE_SHARE: f64 = 1.0 / 280.0;
/// The most rows of the legend, and the share of the height that it may take of a picture whose size is given.
const LEGEND_ROWS: u32 = 16;
const LEGEND_SHARE: f64 = 0.12;

pub(super) struct Layout {
    pub panels: Vec<Panel>,
    columns: usize,
    /// Around each slice, for its letters.
    margin: u32,
    lettering: Lettering,
    size: Option<[u32; 2]>,
}

impl Layout {
    pub fn new(cuts: Vec<Cut>, size: Option<[u32; 2]>) -> Self {
        let columns = if cuts.len() <= MOST_IN_ONE_ROW {
            cuts.len()
        } else {
            (cuts.len() as f64).sqrt().ceil() as usize
        };
        let counts = [columns, cuts.len().div_ceil(columns)].map(|count| count as f64);
        let tallest = cuts.iter().map(|cut| cut.extent[1]).fold(0.0, f64::max);
        let extent = [cuts[..columns].iter().map(|cut| cut.extent[0]).sum(), counts[1] * tallest];
        let longest = extent[0].max(extent[1]);
        let step = cuts.iter().map(|cut| cut.step).fold(f64::INFINITY, f64::min);
        // A whole number of pixels for each cell keeps the cells even.
        let usual = if cuts.len() == 1 { COMFORTABLE } else { ROW_WIDTH };
        let natural =
            ((usual * step / longest).floor().max(1.0) / step).min(f64::from(LONGEST_SIDE) / 2.0 / longest);
        let width = size.map_or(natural * extent[0], |[width, _]| width.into());
        let lettering = Lettering::new((TEXT_SHARE * width).max(LEAST_TEXT) as u32);
        let margin = if cuts[0].letters.is_some() { lettering.line } else { lettering.line / 4 };
        let fitted = |size: [u32; 2]| {
            let room = [
                f64::from(size[0]),
                f64::from(size[1]) - f64::from(legend_rows(size, &lettering) * lettering.line),
            ];
            let [across, down] =
                [0, 1].map(|side| (room[side] - 2.0 * f64::from(margin) * counts[side]) / extent[side]);
            across.min(down)
        };
        let scale = size.map_or(natural, fitted);
        Self {
            panels: cuts.iter().map(|cut| cut.at_scale(scale)).collect(),
            columns,
            margin,
            lettering,
            size,
        }
    }

    pub fn draw(&self, named: Vec<(String, [u8; 3])>, paint: &Paint<'_>) -> RgbImage {
        let Self { margin, lettering, .. } = self;
        let framed = |panel: &Panel| panel.size().map(|side| side + 2 * margin);
        let row_height = self.panels.iter().map(|panel| framed(panel)[1]).max().unwrap_or(0);
        let rows = self.panels.chunks(self.columns);
        let content = [
            self.panels[..self.columns].iter().map(|panel| framed(panel)[0]).sum(),
            rows.len() as u32 * row_height,
        ];
        let width = self.size.map_or(content[0], |[width, _]| width);
        let most_rows = self.size.map_or(LEGEND_ROWS, |size| legend_rows(size, lettering));
        let legend = Legend::new(named, [width.saturating_sub(*margin), most_rows], lettering);
        let needed = content[1]
            + legend.height(lettering)
            + if legend.height(lettering) > 0 { lettering.line / 4 } else { 0 };
        let height = self.size.map_or(needed, |[_, height]| height);
        let mut picture = RgbImage::new(width, height);

        let top = height.saturating_sub(needed) / 2;
        let longest = self.panels.iter().flat_map(Panel::size).max().unwrap_or(0);
        let line = (LINE_SHARE * f64::from(longest)).round().max(1.0) as i64;
        let mut first = 0;
        for (panels, row) in rows.zip(0..) {
            let mut left = width.saturating_sub(content[0]) / 2;
            for panel in panels {
                let [across, down] = panel.size();
                let [x, y] = [left + margin, top + row * row_height + (row_height - down) / 2];
                paint.panel(panel, first, [x, y], line, &mut picture);
                let places = [
                    [x - margin / 2, y + down / 2],
                    [x + across + margin / 2, y + down / 2],
                    [x + across / 2, y - margin / 2],
                    [x + across / 2, y + down + margin / 2],
                ];
                for (letter, place) in panel.cut.letters.into_iter().flatten().flatten().zip(places) {
                    lettering.write_centred(letter, place, &mut picture);
                }
                first += panel.cell_count();
                left += framed(panel)[0];
            }
        }
        legend.draw([*margin, top + content[1]], lettering, &mut picture);
        picture
    }
}

fn legend_rows([_, height]: [u32; 2], lettering: &Lettering) -> u32 {
    ((LEGEND_SHARE * f64::from(height)) as u32 / lettering.line).max(1)
}
