//! `crop`.

use anyhow::Result;
use clap::Args;
use vlist::ops;

use crate::cli::inputs::FieldToField;
use crate::cli::{Context, values};

#[derive(Args)]
pub struct Crop {
    /// Leave so many cells around the content
    #[arg(long, value_name = "N", default_value = "0", value_parser = values::whole::<u32>)]
    margin: u32,
    #[command(flatten)]
    files: FieldToField,
}

impl Crop {
    pub fn run(&self, context: &Context) -> Result<()> {
        self.files.run(context, |sweep| ops::crop(sweep, self.margin))
    }
}
