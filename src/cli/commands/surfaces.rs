//! `boxes` and `render`.

use anyhow::Result;
use clap::Args;

use crate::cli::Context;
use crate::cli::input::one_input::OneInput;
use crate::cli::output::Output;
use crate::cli::output::format::{Lists, Pictures};
use crate::cli::values::{self, choice};
use crate::formats;
use crate::surface::{self, BoxStyle, RenderOptions, Style, View};

#[derive(Args)]
pub struct Boxes {
    /// Give the leaves of the region quadtree or octree: cubes of side 2^k at multiples of 2^k
    #[arg(long)]
    tree: bool,
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Lists>,
}

impl Boxes {
    pub fn run(&self, context: &Context) -> Result<()> {
        let style = if self.tree { BoxStyle::Tree } else { BoxStyle::Strips };
        self.input.run(context, &self.output, |sweep, target| {
            target.write_sweep(sweep, |sweep, out| formats::write_boxes(sweep, style, out))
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
    #[command(flatten)]
    input: OneInput,
    #[command(flatten)]
    output: Output<Pictures>,
}

impl Render {
    pub fn run(&self, context: &Context) -> Result<()> {
        let options = RenderOptions {
            style: self.style,
            view: self.view.map(|[azimuth, elevation]| View { azimuth, elevation }),
            size: self.size,
        };
        self.input.run(context, &self.output, |sweep, target| {
            if target.is_terminal() {
                return target.describe(sweep);
            }
            let picture = surface::render(sweep, &options)?;
            target.write(|out| formats::write_picture(&picture, out))
        })
    }
}
