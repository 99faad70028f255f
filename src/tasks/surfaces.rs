//! `boxes` and `render`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{Args, ValueHint};

use super::common::advice::Blame;
use super::common::values::{self, choice};
use super::{Describe, Document, Session, Task, whole};
use crate::Warning;
use crate::formats::{Input, ReadOptions, write_boxes};
use crate::inputs::{Selected, Selection};
use crate::surface::{self, BoxStyle, OverlayOptions, RenderOptions, Style, View};

#[derive(Args)]
pub struct Boxes {
    /// Give the leaves of the region quadtree or octree: cubes of side 2^k at multiples of 2^k
    #[arg(long)]
    tree: bool,
}

impl Task for Boxes {}

impl Describe for Boxes {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        let sweep = whole(field, session);
        Ok(match self.tree {
            true => Document::Listing(sweep, |sweep, out| write_boxes(sweep, BoxStyle::Tree, out)),
            false => Document::Listing(sweep, |sweep, out| write_boxes(sweep, BoxStyle::Strips, out)),
        })
    }
}

const STYLES: [(&str, Style); 3] =
    [("shaded", Style::Shaded), ("wireframe", Style::Wireframe), ("hidden-line", Style::HiddenLine)];

#[derive(Args)]
pub struct Render {
    /// Draw the outlines over this scan or picture
    ///
    /// It must lie on the labels' grid; where both have a place in the world, up to flips, swaps and a crop. A volume
    /// gives three slices through the middle of the labels. {name} and {image} stand for what they do in the output.
    #[arg(long, value_name = "SCAN", value_hint = ValueHint::AnyPath, conflicts_with_all = ["style", "view"])]
    over: Option<PathBuf>,
    /// Show N slices along z instead, spread over the labels
    #[arg(long, value_name = "N", requires = "over", value_parser = values::positive::<u32>)]
    slices: Option<u32>,
    /// The scan's values that are black and white, such as -160,240
    ///
    /// By default the darkest and the brightest half percent of what is shown are.
    #[arg(long, value_name = "LOW,HIGH", requires = "over", value_parser = values::window)]
    window: Option<[f64; 2]>,
    /// Also fill the labels, from 0 to 1 [default: 0]
    #[arg(long, value_name = "F", requires = "over", value_parser = values::share)]
    opacity: Option<f64>,
    /// How a volume is drawn [default: shaded]
    #[arg(long, value_parser = choice(&STYLES))]
    style: Option<Style>,
    /// Where a volume is seen from: azimuth and elevation [default: 35,20]
    ///
    /// 0,0 is from the front (+y), 90,0 from the subject's left (-x), and 0,90 from above.
    #[arg(long, value_name = "AZ,EL", value_parser = |text: &str| values::pair(text, values::real))]
    view: Option<[f64; 2]>,
    /// The picture's size in pixels [default: 800,600 for a volume]
    #[arg(long, value_name = "W,H", value_parser = |text: &str| values::pair(text, values::positive::<u32>))]
    size: Option<[u32; 2]>,
}

impl Task for Render {
    fn read(&self, selection: Selection, input: Input, _: &dyn Session) -> Result<Selected> {
        Ok(if self.over.is_some() {
            selection.read_beside_image(input)
        } else {
            selection.read(input, None)
        }?)
    }
}

impl Describe for Render {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        if let Some(scan) = &self.over {
            return self.over(scan, field, session);
        }
        let options = RenderOptions {
            style: self.style,
            view: self.view.map(|[azimuth, elevation]| View { azimuth, elevation }),
            size: self.size,
        };
        Ok(Document::Picture(surface::render(whole(field, session), &options)?))
    }
}

impl Render {
    fn over(&self, scan: &Path, field: Selected, session: &dyn Session) -> Result<Document> {
        let input = session.open(scan, ReadOptions::for_backdrop)?;
        let name = input.name().unwrap_or_default().to_owned();
        let backdrop = session.selection().read_backdrop(input, field.grid.as_ref()).blame(&name)?;
        if let Some(kind) = backdrop.further_axis() {
            session
                .warn(Warning::Assumed(format!("of the {kind} axis of {name}, the first section is shown")));
        }
        let options = OverlayOptions {
            slices: self.slices,
            window: self.window,
            opacity: self.opacity.unwrap_or(0.0),
            size: self.size,
        };
        let picture = surface::render_over(whole(field, session), backdrop, &options);
        Ok(Document::Picture(picture.blame(format_args!("{} and {name}", session.title()))?))
    }
}
