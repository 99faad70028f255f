//! `boxes` and `render`.

use anyhow::Result;
use clap::Args;

use super::common::values::{self, choice};
use super::{Describe, Document, Session, Task, whole};
use crate::formats::write_boxes;
use crate::inputs::Selected;
use crate::surface::{self, BoxStyle, RenderOptions, Style, View};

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

impl Task for Render {}

impl Describe for Render {
    fn run(&self, field: Selected, session: &dyn Session) -> Result<Document> {
        let options = RenderOptions {
            style: self.style,
            view: self.view.map(|[azimuth, elevation]| View { azimuth, elevation }),
            size: self.size,
        };
        Ok(Document::Picture(surface::render(whole(field, session), &options)?))
    }
}
