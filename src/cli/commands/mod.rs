//! The commands. Most are a [task](crate::tasks) with one of the drivers here.

mod chains;
mod changing;
mod convert;
mod datasets;
mod describing;
mod manual;
mod probe;
mod scoring;
mod solids;

use anyhow::Result;
use changing::{Changing, Combining};
use clap::Subcommand;
use describing::Describing;

use super::Context;
use super::output::families::{Boundaries, Codes, Lists, Pictures, Polygons, Reports};
use crate::tasks;

#[derive(Subcommand)]
pub enum Command {
    /// Convert a field, by default to a compact vertex list
    #[command(
        after_help = "Examples:\n  vlist encode atlas.nii.gz -o atlas.vl\n  vlist encode scans/*.nii.gz -o 'packed/{name}.vl'\n  vlist encode --stack slices/ -o volume.nii.gz"
    )]
    Encode(convert::Encode),
    /// Convert a field, by default to the format that it came from
    ///
    /// A field that came from no raster becomes PNG if it is 2-D, and nii.gz otherwise. Within one format,
    /// the header and the palette are kept too.
    #[command(after_help = "Example:\n  vlist decode atlas.vl --slice z=40 -o slice.png")]
    Decode(convert::Decode),
    /// Report a field's shape, size, axes, spacing and digest
    ///
    /// `max` is exclusive. The digest is a hash of the vertices alone, so it is the same for equal fields in
    /// any format.
    #[command(after_help = "Example:\n  vlist info atlas.nii.gz")]
    Info(Describing<tasks::Info, Reports>),

    /// Give each cell the first label among the inputs
    #[command(
        after_help = "Examples:\n  vlist union tumour.nii.gz kidney.nii.gz -o both.nii.gz\n  vlist union organs/*.nii.gz --enumerate -o all.nii.gz"
    )]
    Union(Combining<tasks::Union>),
    /// Keep the first input where all the others have a label
    #[command(after_help = "Example:\n  vlist intersect atlas.nii grey.nii --threshold 0.5@2 -o cortex.nii")]
    Intersect(Combining<tasks::Intersect>),
    /// Keep the first input where all the others are background
    #[command(after_help = "Example:\n  vlist diff brain.nii.gz lesion.nii.gz -o healthy.nii.gz")]
    Diff(Combining<tasks::Diff>),
    /// Keep the first label where an odd number of inputs have one
    #[command(after_help = "Example:\n  vlist xor monday.png tuesday.png -o changed.png")]
    Xor(Combining<tasks::Xor>),
    /// Add the inputs' values, each times a weight
    #[command(after_help = "Example:\n  vlist add after.nii before.nii --weights 1,-1 -o change.nii")]
    Add(Combining<tasks::Add>),
    /// Give each cell the value that most inputs give it
    ///
    /// Background counts like any label.
    #[command(after_help = "Example:\n  vlist vote folds/*.nii.gz -o ensemble.nii.gz")]
    Vote(Combining<tasks::Vote>),

    /// Number the connected regions, and keep those that pass some tests
    ///
    /// A region is a connected set of cells with one label. Those that pass are numbered 1, 2, .. in scan order
    /// of their first cells.
    #[command(
        after_help = "Example:\n  vlist components a.nii --largest 1 --per-label --keep-labels -o clean.nii"
    )]
    Components(Changing<tasks::Components>),
    /// Keep the labels that pass some tests
    ///
    /// They keep their numbers and names. `components` has the same tests for each connected region.
    #[command(after_help = "Example:\n  vlist select nuclei.tif --off-border --min-size 30um2 -o whole.tif")]
    Select(Changing<tasks::Select>),
    /// Merge each small region into its largest neighbour
    ///
    /// Regions are face-connected, and those of background count too, so it removes specks and fills small holes.
    #[command(after_help = "Example:\n  vlist sieve landcover.tif --min-size 1000m2 -o clean.tif")]
    Sieve(Changing<tasks::Sieve>),
    /// Cut touching objects apart at their necks
    ///
    /// It is a watershed of the distance to each label's outside. No cell is lost, and the parts are numbered 1,
    /// 2, .. in scan order.
    #[command(after_help = "Example:\n  vlist split clumps.tif -o nuclei.tif")]
    Split(Changing<tasks::Split>),
    /// Join the instances of each slice into whole objects
    ///
    /// Those of neighbouring sections are paired as `match` pairs them, and the results are numbered 1, 2, .. in
    /// scan order.
    #[command(after_help = "Example:\n  vlist stitch slices.tif --iou 0.3 -o cells.tif")]
    Stitch(Changing<tasks::Stitch>),
    /// Fill each hole with the label around it
    ///
    /// A hole is an enclosed, face-connected region of background. One that borders several labels stays.
    #[command(after_help = "Example:\n  vlist fill liver.nii.gz --max-size 500 -o solid.nii.gz")]
    Fill(Changing<tasks::Fill>),
    /// Change some labels, and keep the rest
    #[command(after_help = "Example:\n  vlist relabel atlas.nii.gz --map 1=5,10-19=2 -o merged.nii.gz")]
    Relabel(Changing<tasks::Relabel>),

    /// Grow the labels into the background
    ///
    /// Each background cell in reach takes the nearest label, or on a tie the lower. Labels never overwrite
    /// each other, and stay within the frame.
    #[command(after_help = "Example:\n  vlist dilate tumour.nii.gz --radius 5mm -o margin.nii.gz")]
    Dilate(Changing<tasks::Dilate>),
    /// Shrink each label
    ///
    /// A cell stays if its whole neighbourhood has its label. Outside the frame is background.
    #[command(after_help = "Example:\n  vlist erode brain.nii.gz --radius 2,2,0 -o core.nii.gz")]
    Erode(Changing<tasks::Erode>),
    /// Remove the thin parts of each label: erode, then dilate
    #[command(after_help = "Example:\n  vlist open cells.png --radius 2 --element ball -o round.png")]
    Open(Changing<tasks::Open>),
    /// Bridge the narrow gaps of each label: dilate, then erode
    ///
    /// It fills only background, the lower label first, and never removes a cell.
    #[command(after_help = "Example:\n  vlist close vessels.nii.gz --radius 1.5mm -o joined.nii.gz")]
    Close(Changing<tasks::Close>),
    /// Give each cell the commonest value around it
    ///
    /// Background counts like any label. On a tie a cell keeps its own value if that is among them, and else takes
    /// the lowest.
    #[command(after_help = "Example:\n  vlist smooth organs.nii.gz --radius 2mm -o smooth.nii.gz")]
    Smooth(Changing<tasks::Smooth>),
    /// Spread seeds through a mask
    ///
    /// In each round, every background cell of the mask that has a labelled neighbour takes the lowest such label.
    /// The seeds stay.
    #[command(after_help = "Example:\n  vlist grow nuclei.tif cytoplasm.tif -o cells.tif")]
    #[command(mut_arg("paths", |paths| paths.num_args(2).value_names(["SEEDS", "MASK"]).action(clap::ArgAction::Set)
        .help("The labels, and where they may spread, in any format")))]
    Grow(Combining<tasks::Grow>),
    /// Thin each label to curves along its middle, and measure them
    ///
    /// The curves are one voxel wide, and keep the label's pieces and loops. A cavity keeps a shell, so fill it first.
    #[command(
        alias = "centreline",
        after_help = "Example:\n  vlist centerline airways.nii --prune 5mm --table tree.csv -o lines.nii"
    )]
    Centerline(Changing<tasks::Centerline>),
    /// Find the morphological skeleton; most people want centerline
    ///
    /// A cell that appears after n erosions by the box of radius 1 gets the value n+1, so the mask can be
    /// rebuilt.
    #[command(after_help = "Example:\n  vlist skeleton mask.png -o ridges.png")]
    Skeleton(Changing<tasks::Skeleton>),

    /// Report the size, place and compactness of each label
    ///
    /// `volume` and `surface` are in powers of `unit`, and `ml` is the volume in millilitres. `surface` counts voxel
    /// faces, which overstates a ball by half; most people want `smooth_surface`, from --morphometry. `centroid` is
    /// the mean index. Several
    /// inputs give one line of JSON each, or share one CSV table.
    #[command(after_help = "Example:\n  vlist stats scans/*.nii.gz -o volumes.csv")]
    Stats(Describing<tasks::Stats, Reports>),
    /// Score a prediction: Dice, IoU and surface distances
    ///
    /// Each label of either gets a row. Two folders are paired by the names of their files, and give one line
    /// of JSON for each case, one CSV table, or a page of HTML with a picture of each case.
    #[command(
        after_help = "Examples:\n  vlist compare truth.nii.gz prediction.nii.gz --distances\n  vlist compare truth/ predictions/ --summary means.csv -o cases.csv"
    )]
    Compare(scoring::Compare),
    /// Score instances: pair them by IoU, and count hits and misses
    ///
    /// Each label is an instance, and the numbers need not agree. They are paired one to one: the most pairs,
    /// then the greatest sum of IoU. `split` and `merge` are the two parts of the variation of information,
    /// in bits.
    #[command(after_help = "Example:\n  vlist match nuclei.tif predicted.tif --iou 0.5,0.75")]
    Match(scoring::Match),
    /// Report which labels touch, and over what area
    #[command(after_help = "Example:\n  vlist contacts cells.nii.gz -o neighbours.csv")]
    Contacts(Describing<tasks::Contacts, Reports>),
    /// Print the values of some cells, one on each line
    #[command(after_help = "Example:\n  vlist probe atlas.nii.gz 90,110,80 45,100,72")]
    Probe(probe::Probe),

    /// Write the exact boundary as polygons, a mesh, or its elements
    ///
    /// A 2-D field gives valid polygons (geojson, the default there; svg; coco; yolo), one feature for each
    /// region. A 3-D field gives a closed mesh for each label (stl, obj, ply). Any field gives its points,
    /// edges, faces and their like (json, the default except in 2-D).
    #[command(
        after_help = "Examples:\n  vlist boundary nuclei.png -o nuclei.geojson\n  vlist boundary organs.nii.gz --label 2 --smooth 20 -o kidneys.stl"
    )]
    Boundary(Describing<tasks::Boundary, Boundaries>),
    /// Write the chain code of every boundary curve of a 2-D field
    ///
    /// A curve keeps its label on the right. Direction 0 is +x, and the numbers rise counter-clockwise on
    /// screen. `parent` is the curve of the same label that directly encloses it. The JSON reads back as the
    /// field.
    #[command(after_help = "Example:\n  vlist chaincode page.png --invert --directions 8 -o page.json")]
    Chaincode(Describing<tasks::Chaincode, Codes>),
    /// Write the minimum-perimeter polygon of every boundary curve
    ///
    /// It is the shortest closed path that passes between the label's cell centres and their unlike
    /// neighbours: a smooth outline that loses nothing.
    #[command(after_help = "Example:\n  vlist mpp nuclei.png -o smooth.geojson")]
    Mpp(Describing<tasks::Mpp, Polygons>),
    /// Split a field into disjoint boxes
    ///
    /// In 2-D they are maximal horizontal strips. The JSON reads back as the field.
    #[command(after_help = "Example:\n  vlist boxes mask.png --tree -o quadtree.json")]
    Boxes(Describing<tasks::Boxes, Lists>),
    /// Draw the labels, over their scan or as solids
    ///
    /// Labels get the source's colours, or distinct ones. Proportions are true, and an oriented scan is
    /// upright.
    #[command(
        after_help = "Examples:\n  vlist render organs.nii.gz --over ct.nii.gz -o slices.png\n  vlist render organs.nii.gz --view 120,15 -o organs.png"
    )]
    Render(Describing<tasks::Render, Pictures>),

    /// Move the content, or change the grid under it
    ///
    /// --translate, --flip, --rotate and --matrix move the content and leave the frame; add --clip to drop
    /// what leaves it. --scale, --permute and --orient change the grid, and everything keeps its place in the
    /// world. A new cell takes the value at the old position of its centre, so labels are never blended.
    #[command(
        after_help = "Examples:\n  vlist transform scan.nii.gz --orient RAS -o ras.nii.gz\n  vlist transform mask.png --rotate 30 --clip -o turned.png"
    )]
    Transform(Changing<tasks::Transform>),
    /// Shrink the frame to the content, keeping its place in the world
    #[command(after_help = "Example:\n  vlist crop kidney.nii.gz --margin 5 -o small.nii.gz")]
    Crop(Changing<tasks::Crop>),
    /// Put a field on another grid
    ///
    /// By default each new cell takes the label at the world position of its centre. Labels are never blended.
    /// Outside is background.
    #[command(
        after_help = "Examples:\n  vlist resample cropped.nii.gz --onto scan.nii.gz -o mask.nii.gz\n  vlist resample mask.nii.gz --spacing 1 -o isotropic.nii.gz"
    )]
    Resample(Changing<tasks::Resample>),
    /// Make a box, ball, cylinder or cone
    ///
    /// The field has the cells whose centres lie in the solid. Cell (x, y) has its centre at (x+0.5, y+0.5).
    #[command(
        subcommand,
        after_help = "Example:\n  vlist shape ball --center 20,20,20 --radius 15 -o ball.nii.gz"
    )]
    Shape(solids::Shape),
    /// Work on exact polyhedra: unions of convex cells
    ///
    /// A chain is JSON with `hyperplanes`, each [a1, .., an, b], and `cells`, each a list of half-spaces: k
    /// is a.x >= b for hyperplane k, counted from 1, and -k is a.x <= b. Any other command samples a chain at
    /// cell centres.
    #[command(
        subcommand,
        after_help = "Example:\n  vlist poly diff block.json notch.json | vlist render -o part.png"
    )]
    Poly(chains::Poly),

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
            Self::Union(command) => command.run(context),
            Self::Intersect(command) => command.run(context),
            Self::Diff(command) => command.run(context),
            Self::Xor(command) => command.run(context),
            Self::Add(command) => command.run(context),
            Self::Components(command) => command.run(context),
            Self::Select(command) => command.run(context),
            Self::Sieve(command) => command.run(context),
            Self::Split(command) => command.run(context),
            Self::Stitch(command) => command.run(context),
            Self::Smooth(command) => command.run(context),
            Self::Grow(command) => command.run(context),
            Self::Vote(command) => command.run(context),
            Self::Fill(command) => command.run(context),
            Self::Dilate(command) => command.run(context),
            Self::Erode(command) => command.run(context),
            Self::Open(command) => command.run(context),
            Self::Close(command) => command.run(context),
            Self::Centerline(command) => command.run(context),
            Self::Skeleton(command) => command.run(context),
            Self::Relabel(command) => command.run(context),
            Self::Stats(command) => command.run_into_one(context),
            Self::Compare(command) => command.run(context),
            Self::Match(command) => command.run(context),
            Self::Contacts(command) => command.run(context),
            Self::Resample(command) => command.run(context),
            Self::Probe(command) => command.run(context),
            Self::Boundary(command) => command.run(context),
            Self::Chaincode(command) => command.run(context),
            Self::Mpp(command) => command.run(context),
            Self::Boxes(command) => command.run(context),
            Self::Render(command) => command.run(context),
            Self::Transform(command) => command.run(context),
            Self::Crop(command) => command.run(context),
            Self::Shape(command) => command.run(context),
            Self::Poly(command) => command.run(context),
            Self::Completions(command) => command.run(),
            Self::Man(command) => command.run(),
        }
    }
}
