//! The commands, with one file for each family.

mod boundary;
mod combine;
mod convert;
mod manual;
mod outlines;
mod regions;
mod surfaces;

use anyhow::Result;
use clap::Subcommand;
use vlist::ops;

use super::Context;

/// The headings of `--help`, with their commands in the order of [`Command`].
pub const GROUPS: &[(&str, &[&str])] = &[
    ("Convert", &["encode", "decode", "info"]),
    ("Combine", &["union", "intersect", "diff", "xor", "add"]),
    ("Regions", &["components"]),
    ("Outlines", &["boundary", "chaincode", "mpp", "boxes", "render"]),
    ("Set up", &["completions", "man"]),
];

#[derive(Subcommand)]
pub enum Command {
    /// Convert a field, by default to a compact vertex list
    #[command(after_help = "Example:\n  vlist encode atlas.nii.gz -o atlas.vl")]
    Encode(convert::Encode),
    /// Convert a field, by default to the raster format that it came from
    ///
    /// A field that came from no raster becomes PNG if it is 2-D, and nii.gz otherwise. Values, header and
    /// palette are kept exactly.
    #[command(after_help = "Example:\n  vlist decode atlas.vl --slice z=40 -o slice.png")]
    Decode(convert::Decode),
    /// Report a field's shape, size, bounds and digest
    ///
    /// `max` is exclusive. The digest is a hash of the vertices alone, so it is the same for equal fields in
    /// any format.
    #[command(after_help = "Example:\n  vlist info atlas.nii.gz")]
    Info(convert::Info),

    /// Give each cell the first label among the inputs
    #[command(after_help = "Example:\n  vlist union tumour.nii.gz kidney.nii.gz -o both.nii.gz")]
    Union(combine::Combine),
    /// Keep the first input where all the others have a label
    #[command(after_help = "Example:\n  vlist intersect atlas.nii grey.nii --threshold 0.5@2 -o cortex.nii")]
    Intersect(combine::Combine),
    /// Keep the first input where all the others are background
    #[command(after_help = "Example:\n  vlist diff brain.nii.gz lesion.nii.gz -o healthy.nii.gz")]
    Diff(combine::Combine),
    /// Keep the first label where an odd number of inputs have one
    #[command(after_help = "Example:\n  vlist xor monday.png tuesday.png -o changed.png")]
    Xor(combine::Combine),
    /// Add the inputs' values, each times a weight
    #[command(after_help = "Example:\n  vlist add after.nii before.nii --weights 1,-1 -o change.nii")]
    Add(combine::Add),

    /// Number the connected regions, and drop small ones
    ///
    /// A region is a connected set of cells with one label. Those that pass the filters are numbered 1, 2, ..
    /// in scan order of their first cells.
    #[command(
        after_help = "Example:\n  vlist components organs.nii.gz --largest 1 --per-label --keep-labels -o clean.nii.gz"
    )]
    Components(regions::Components),

    /// Write the exact boundary as polygons, a mesh, or its elements
    ///
    /// A 2-D field gives valid polygons (geojson, the default there; svg; coco), one feature for each region. A 3-D
    /// field gives a closed mesh for each label (stl, obj, ply). Any field gives its points, edges, faces and their
    /// like (json, the default except in 2-D).
    #[command(
        after_help = "Examples:\n  vlist boundary nuclei.png -o nuclei.geojson\n  vlist boundary organs.nii.gz --label 2 --smooth 20 -o kidneys.stl"
    )]
    Boundary(boundary::Boundary),
    /// Write the chain code of every boundary curve of a 2-D field
    ///
    /// A curve keeps its label on the right. Direction 0 is +x, and the numbers rise counter-clockwise on
    /// screen. `parent` is the curve of the same label that directly encloses it. The JSON reads back as the field.
    #[command(after_help = "Example:\n  vlist chaincode page.png --invert --directions 8 -o page.json")]
    Chaincode(outlines::Chaincode),
    /// Write the minimum-perimeter polygon of every boundary curve
    ///
    /// It is the shortest closed path that passes between the label's cell centres and their unlike neighbours:
    /// a smooth outline that loses nothing.
    #[command(after_help = "Example:\n  vlist mpp nuclei.png -o smooth.geojson")]
    Mpp(outlines::Mpp),
    /// Split a field into disjoint boxes
    ///
    /// In 2-D they are maximal horizontal strips. The JSON reads back as the field.
    #[command(after_help = "Example:\n  vlist boxes mask.png --tree -o quadtree.json")]
    Boxes(surfaces::Boxes),
    /// Draw a picture of a 2-D or 3-D field
    ///
    /// Labels get the source's colours, or distinct ones. Proportions are true, and an oriented scan is upright.
    #[command(after_help = "Example:\n  vlist render organs.nii.gz --view 120,15 -o organs.png")]
    Render(surfaces::Render),

    /// Print the completion script for a shell
    #[command(
        after_help = "Example:\n  vlist completions bash > ~/.local/share/bash-completion/completions/vlist"
    )]
    Completions(manual::Completions),
    /// Print a man page, or write them all to a folder
    #[command(after_help = "Example:\n  vlist man components | man -l -")]
    Man(manual::Man),
}

impl Command {
    pub fn run(&self, context: &Context) -> Result<()> {
        match self {
            Self::Encode(command) => command.run(context),
            Self::Decode(command) => command.run(context),
            Self::Info(command) => command.run(context),
            Self::Union(command) => command.run(context, ops::union),
            Self::Intersect(command) => command.run(context, ops::intersect),
            Self::Diff(command) => command.run(context, ops::diff),
            Self::Xor(command) => command.run(context, ops::xor),
            Self::Add(command) => command.run(context),
            Self::Components(command) => command.run(context),
            Self::Boundary(command) => command.run(context),
            Self::Chaincode(command) => command.run(context),
            Self::Mpp(command) => command.run(context),
            Self::Boxes(command) => command.run(context),
            Self::Render(command) => command.run(context),
            Self::Completions(command) => command.run(),
            Self::Man(command) => command.run(),
        }
    }
}
