//! Labels over their scan, slice by slice. Only the cells under the pixels are looked up, so memory follows the picture.

mod backdrop;
mod choice;
mod layout;
mod lettering;
mod panel;

use std::collections::BTreeSet;

pub use backdrop::Backdrop;
use backdrop::Beneath;
use image::{Rgb, RgbImage};
use layout::Layout;
use panel::{Cut, Panel};

use super::{Picture, check_size};
use crate::{Bounds, Error, Field, Frame, Result, Sweep, ops};

/// So many labels with no name get a legend of their numbers. More are instances, which need none.
const MOST_NUMBERS: usize = 12;
/// What lies beneath labels that have no scan.
const NO_SCAN: [u8; 3] = [32; 3];

/// What [`render_over`] draws.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct OverlayOptions {
    /// So many slices along z, spread over the labels, in place of three through their middle.
    pub slices: Option<u32>,
    /// The values that are black and white. By default the darkest and the brightest half percent are.
    pub window: Option<[f64; 2]>,
    /// How much the labels hide within their outlines, from 0 to 1.
    pub opacity: f64,
    /// Width and height in pixels, each up to 8192.
    pub size: Option<[u32; 2]>,
}

/// Draws the outlines of a 2-D or 3-D field over a scan that it [aligns](ops::align) with, in true proportions and with a
/// legend. Segments on layers are each drawn whole.
pub fn render_over(sweep: Sweep, backdrop: Backdrop, options: &OverlayOptions) -> Result<Picture> {
    check_size(options.size)?;
    if options.window.is_some_and(|[low, high]| low >= high) {
        return Err(Error::option("window", "takes the lower value first"));
    }
    let sweep = if sweep.has_layers() { ops::with_numbers(sweep)? } else { sweep };
    let shown = sweep.any_frame()?;
    let shown = shown.clone().with_labels(shown.names().without_layers());
    let Scene { sheets, mask, frame, view, beneath } = Scene::new(ops::sheets(sweep)?, Some(backdrop))?;
    let cuts = choice::cuts(&mask, view, options.slices, &frame)?;
    let layout = Layout::new(cuts, options.size);
    let cells: Vec<[i32; 3]> = layout.panels.iter().flat_map(Panel::cells).collect();
    let labels = sheets.iter().map(|sheet| values_at(sheet.sweep(), &cells)).collect::<Result<Vec<_>>>()?;

    let seen: BTreeSet<i64> = labels.iter().flatten().copied().filter(|&label| label != 0).collect();
    let is_few = seen.len() <= MOST_NUMBERS;
    let entry = |label: i64| {
        let name =
            shown.labels().name_of(label).map(String::from).or(is_few.then(|| format!("label {label}")));
        Some((name?, shown.colour_of(label)))
    };
    let paint = Paint {
        scan: beneath.expect("it was given").colours_at(&cells, options.window)?,
        labels,
        style: &|label| (shown.colour_of(label), options.opacity),
    };
    Ok(Picture(layout.draw(seen.into_iter().filter_map(entry).collect(), &paint)))
}

/// A small picture of the labels' surroundings in one slice of z, with so many pixels on its longer side. `style` gives
/// a label's colour and opacity.
pub(crate) fn render_thumbnail(
    sweep: Sweep,
    backdrop: Option<Backdrop>,
    z: i64,
    pixels: u32,
    style: &dyn Fn(i64) -> ([u8; 3], f64),
) -> Result<Picture> {
    /// The view is so many times as wide as the labels, and at least this share of the scan.
    const SURROUNDINGS: f64 = 1.5;
    const LEAST_SHARE: f64 = 0.3;
    let Scene { sheets, mask, frame, mut view, beneath } = Scene::new(vec![sweep.hold()?], backdrop)?;
    let z = z.clamp(view.min[2], view.max[2] - 1);
    let slab = Bounds::new(&[view.range(0), view.range(1), z..z + 1][..mask.dimensions()])?;
    if let Some(labels) = ops::keep_region(mask.sweep(), &slab)?.hold()?.bounds()? {
        let steps = ops::steps_in(&mask.sweep());
        let longest =
            |bounds: &Bounds| (bounds.side(0) as f64 * steps[0]).max(bounds.side(1) as f64 * steps[1]);
        let wanted = (SURROUNDINGS * longest(&labels)).max(LEAST_SHARE * longest(&view));
        for (axis, step) in steps[..2].iter().enumerate() {
            let side = ((wanted / step).ceil() as i64).min(view.side(axis) as i64);
            let start = (labels.min[axis] + labels.max[axis] - side)
                .div_euclid(2)
                .clamp(view.min[axis], view.max[axis] - side);
            view.set(axis, start..start + side);
        }
    }
    let cut = Cut::new(view, 2, z, &frame);
    let panel = cut.at_scale(f64::from(pixels) / cut.extent[0].max(cut.extent[1]));
    let cells: Vec<[i32; 3]> = panel.cells().collect();
    let scan =
        beneath.map_or_else(|| Ok(vec![NO_SCAN; cells.len()]), |scan| scan.colours_at(&cells, None))?;
    let [width, height] = panel.size();
    let mut picture = RgbImage::new(width, height);
    Paint { scan, labels: vec![values_at(sheets[0].sweep(), &cells)?], style }.panel(
        &panel,
        0,
        [0, 0],
        1,
        &mut picture,
    );
    Ok(Picture(picture))
}

/// Labels and their scan on one grid.
struct Scene {
    sheets: Vec<Field>,
    /// Where any of them has a label.
    mask: Field,
    frame: Frame,
    /// All that there is to see. In 2-D, z has one cell.
    view: Bounds,
    beneath: Option<Beneath>,
}

impl Scene {
    fn new(mut sheets: Vec<Field>, backdrop: Option<Backdrop>) -> Result<Self> {
        let first = sheets[0].sweep();
        first.require_dimensions(first.dimensions().clamp(2, 3), "a picture")?;
        let mut beneath = None;
        if let Some(backdrop) = backdrop {
            let (placed, scan) = backdrop.under(first)?;
            let frame = placed.frame().ok_or(Error::NoFrame)?;
            let place =
                |sheet: &Field| ops::align(sheet.sweep(), frame)?.0.framed(Some(frame.clone())).hold();
            sheets = sheets.iter().map(place).collect::<Result<_>>()?;
            beneath = Some(scan);
        }
        let mask = ops::binary(ops::union(sheets.iter().map(Field::sweep))?).hold()?;
        let content = mask.finite_bounds()?;
        let dimensions = mask.dimensions();
        let frame = mask.frame().cloned().map_or_else(|| Frame::shapeless(dimensions), Ok)?;
        let own = mask.frame().map(Frame::bounds).or(content).unwrap_or(Bounds::unit(dimensions));
        let mut view = beneath.as_ref().map_or(own, |scan| scan.bounds);
        if let Some(content) = &content {
            view.include(content);
        }
        if beneath.as_ref().is_some_and(|scan| scan.bounds != view) {
            return Err(Error::Invalid(
                "some labels lie outside the scan; --like SCAN --clip drops those".into(),
            ));
        }
        let view =
            Bounds::new(&[0, 1, 2].map(|axis| if axis < dimensions { view.range(axis) } else { 0..1 }))?;
        Ok(Self { sheets, mask, frame, view, beneath })
    }
}

fn values_at(sweep: Sweep, cells: &[[i32; 3]]) -> Result<Vec<i64>> {
    let dimensions = sweep.dimensions();
    ops::probe(sweep, &cells.iter().map(|cell| &cell[..dimensions]).collect::<Vec<_>>())
}

/// What the cells of all panels show, in their order.
struct Paint<'a> {
    scan: Vec<[u8; 3]>,
    /// Those of each sheet.
    labels: Vec<Vec<i64>>,
    style: &'a dyn Fn(i64) -> ([u8; 3], f64),
}

impl Paint<'_> {
    /// Draws a panel whose cells start at `first`. Outlines are so many pixels wide, and lie within their labels.
    fn panel(&self, panel: &Panel, first: usize, [left, top]: [u32; 2], line: i64, picture: &mut RgbImage) {
        let [width, height] = panel.size().map(i64::from);
        let ways = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [1, -1], [-1, 1], [-1, -1]];
        let mut last = (0, (self.style)(0));
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            let cell = first + panel.cell_under([x, y]).expect("the pixel is within");
            let mut colour = self.scan[cell];
            let mut outline = None;
            for labels in self.labels.iter().filter(|labels| labels[cell] != 0) {
                if labels[cell] != last.0 {
                    last = (labels[cell], (self.style)(labels[cell]));
                }
                let (own, opacity) = last.1;
                let is_other =
                    |pixel| panel.cell_under(pixel).is_none_or(|other| labels[first + other] != labels[cell]);
                if (1..=line)
                    .any(|reach| ways.iter().any(|[dx, dy]| is_other([x + reach * dx, y + reach * dy])))
                {
                    outline = Some(own);
                }
                colour = blended(colour, own, opacity);
            }
            if let Some(pixel) = picture.get_pixel_mut_checked(left + x as u32, top + y as u32) {
                *pixel = Rgb(outline.unwrap_or(colour));
            }
        }
    }
}

fn blended(under: [u8; 3], over: [u8; 3], opacity: f64) -> [u8; 3] {
    [0, 1, 2].map(|channel| {
        (f64::from(under[channel]) * (1.0 - opacity) + f64::from(over[channel]) * opacity).round() as u8
    })
}
