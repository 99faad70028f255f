//! Pictures of fields, drawn with no window and no graphics hardware.

mod camera;
mod flat;
mod overlay;
mod scene;
mod shading;

use image::{RgbImage, imageops};

pub(crate) use self::overlay::render_thumbnail;
pub use self::overlay::{Backdrop, OverlayOptions, render_over};
use self::scene::Scene;
use crate::{Error, Field, Frame, Result, Sweep, ops};

/// The most pixels along one side of a picture.
const LONGEST_SIDE: u32 = 8192;
/// A picture of up to this many pixels is drawn at twice its size and reduced, which smooths its edges.
const MOST_SMOOTHED: u32 = 1 << 22;
/// A small 2-D field is enlarged to about this size.
const COMFORTABLE: f64 = 800.0;
const VOLUME_SIZE: [u32; 2] = [800, 600];
const PAPER: [u8; 3] = [255; 3];

/// How a volume is drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Style {
    /// Lit surfaces.
    #[default]
    Shaded,
    /// Every edge, also those inside and behind.
    Wireframe,
    /// The edges that can be seen.
    HiddenLine,
}

/// Where a volume is seen from, in degrees. Up is superior in an oriented scan, and +z otherwise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// 0 is from the front (+y), and 90 from the subject's left (-x).
    pub azimuth: f64,
    /// 90 is from above.
    pub elevation: f64,
}

impl Default for View {
    fn default() -> Self {
        Self { azimuth: 35.0, elevation: 20.0 }
    }
}

/// What [`render`] draws.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RenderOptions {
    /// For a volume only.
    pub style: Option<Style>,
    /// For a volume only.
    pub view: Option<View>,
    /// Width and height in pixels, each up to 8192. By default a volume gets 800 by 600, and a 2-D field a
    /// whole number of pixels for each cell.
    pub size: Option<[u32; 2]>,
}

/// A picture in colour, for [`write_picture`](crate::formats::write_picture).
#[derive(Clone, Debug)]
pub struct Picture(pub(crate) RgbImage);

/// Draws a finite 2-D or 3-D field in true proportions, each label in its own colour or a distinct one.
pub fn render(sweep: Sweep, options: &RenderOptions) -> Result<Picture> {
    check_size(options.size)?;
    let frame = sweep.any_frame()?;
    let wants_depth = options.style.is_some() || options.view.is_some();
    let is_thin = sweep.frame().is_some_and(|frame| frame.shape().contains(&1));
    if sweep.dimensions() < 3 && wants_depth {
        return Err(Error::Invalid(
            "a style and a view are for volumes, and this segmentation is flat".into(),
        ));
    }
    if sweep.dimensions() < 3 || sweep.dimensions() == 3 && is_thin && !wants_depth {
        return flat::draw(&ops::flatten(sweep, "a picture")?.hold()?, &frame, options.size).map(Picture);
    }
    sweep.require_dimensions(3, "a picture")?;
    draw_volume(&sweep.hold()?, &frame, options).map(Picture)
}

fn check_size(size: Option<[u32; 2]>) -> Result<()> {
    match size.filter(|size| size.iter().any(|side| !(1..=LONGEST_SIDE).contains(side))) {
        Some([width, height]) => Err(Error::Invalid(format!(
            "a picture's sides are from 1 to {LONGEST_SIDE}, not {width} by {height}"
        ))),
        None => Ok(()),
    }
}

fn draw_volume(field: &Field, frame: &Frame, options: &RenderOptions) -> Result<RgbImage> {
    let style = options.style.unwrap_or_default();
    let [width, height] = options.size.unwrap_or(VOLUME_SIZE);
    let fineness = if width * height <= MOST_SMOOTHED { 2 } else { 1 };
    let size = [width * fineness, height * fineness];
    let scene = Scene::new(field, frame, style, options.view.unwrap_or_default(), size)?;
    let picture = match style {
        Style::Shaded => shading::shade(&scene),
        Style::Wireframe | Style::HiddenLine => scene.draw_edges(field, frame)?,
    };
    Ok(if fineness == 1 { picture } else { imageops::thumbnail(&picture, width, height) })
}
