//! The commands, under their headings and with their help. Most are a [task](crate::tasks) with a driver.

mod chains;
mod changing;
mod convert;
mod datasets;
mod describing;
mod entry;
mod manual;
mod probe;
mod scoring;
mod solids;

use changing::{Changing, Combining};
use describing::Describing;
pub use entry::Entry;
use entry::{Nested, commands};

use super::output::families::{Boundaries, Codes, Lists, Pictures, Polygons, Reports};
use crate::tasks;

pub const GROUPS: &[(&str, &[Entry])] = commands! {
    "Convert" {
        /// Pack a segmentation into a small .vl file, or stack slices
        "encode": convert::Encode [
            "vlist encode atlas.nii.gz -o atlas.vl",
            "vlist encode scans/*.nii.gz -o 'packed/{name}.vl'",
            "vlist encode --stack slices/ -o volume.nii.gz",
        ]

        /// Convert a segmentation to any format; also called convert
        ///
        /// The extension of -o names the format. Without one it is the format that the labels first came from; or
        /// for polygons and the like, PNG in 2-D and nii.gz otherwise. Within one format, the header and the
        /// palette are kept too.
        "decode" | "convert": convert::Decode [
            "vlist convert organs.nii.gz -o organs.seg.nrrd",
            "vlist convert rtstruct.dcm --like ct/ -o organs.nii.gz",
            "vlist decode atlas.vl --slice z=40 -o slice.png",
        ]

        /// Report a file's shape, size, axes, spacing and label names
        ///
        /// `max` is exclusive. The digest is a hash of the voxels' labels alone, so it is the same for equal
        /// segmentations in any format.
        "info": Describing<tasks::Info, Reports> [
            "vlist info atlas.nii.gz",
        ]
    }
    "Combine" {
        /// Give each voxel the first label among the inputs
        "union": Combining<tasks::Union> [
            "vlist union tumour.nii.gz kidney.nii.gz -o both.nii.gz",
            "vlist union organs/*.nii.gz --enumerate -o all.nii.gz",
        ]

        /// Keep the first input where all the others have a label
        "intersect": Combining<tasks::Intersect> [
            "vlist intersect atlas.nii grey.nii --threshold 0.5@2 -o cortex.nii",
        ]

        /// Keep the first input where all the others are background
        "diff": Combining<tasks::Diff> [
            "vlist diff brain.nii.gz lesion.nii.gz -o healthy.nii.gz",
        ]

        /// Keep the first label where an odd number of inputs have one
        "xor": Combining<tasks::Xor> [
            "vlist xor monday.png tuesday.png -o changed.png",
        ]

        /// Add the inputs' values, each times a weight
        "add": Combining<tasks::Add> [
            "vlist add after.nii before.nii --weights 1,-1 -o change.nii",
        ]

        /// Give each voxel the value that most inputs give it
        ///
        /// Background counts like any label.
        "vote": Combining<tasks::Vote> [
            "vlist vote folds/*.nii.gz -o ensemble.nii.gz",
        ]
    }
    "Regions" {
        /// Number the connected regions, and keep those that pass some tests
        ///
        /// A region is a connected set of voxels with one label. Those that pass are numbered 1, 2, .. in scan order
        /// of their first voxels.
        "components": Changing<tasks::Components> [
            "vlist components a.nii --largest 1 --per-label --keep-labels -o clean.nii",
        ]

        /// Keep the labels that pass some tests
        ///
        /// They keep their numbers and names. `components` has the same tests for each connected region.
        "select": Changing<tasks::Select> [
            "vlist select nuclei.tif --off-border --min-size 30um2 -o whole.tif",
        ]

        /// Merge each small region into its largest neighbour
        ///
        /// Regions are face-connected, and those of background count too, so it removes specks and fills small holes.
        "sieve": Changing<tasks::Sieve> [
            "vlist sieve landcover.tif --min-size 1000m2 -o clean.tif",
        ]

        /// Cut touching objects apart at their necks
        ///
        /// It is a watershed of the distance to each label's outside. No voxel is lost, and the parts are numbered 1,
        /// 2, .. in scan order. Voxels that share only a corner touch too.
        "split": Changing<tasks::Split> [
            "vlist split clumps.tif -o nuclei.tif",
        ]

        /// Join the instances of each slice into whole objects
        ///
        /// Those of neighbouring slices are paired as `match` pairs them, and the results are numbered 1, 2, .. in
        /// scan order.
        "stitch": Changing<tasks::Stitch> [
            "vlist stitch slices.tif --iou 0.3 -o cells.tif",
        ]

        /// Fill each hole with the label around it
        ///
        /// A hole is an enclosed, face-connected region of background. One that borders several labels stays.
        "fill": Changing<tasks::Fill> [
            "vlist fill liver.nii.gz --max-size 500 -o solid.nii.gz",
        ]

        /// Change some labels, and keep the rest
        "relabel": Changing<tasks::Relabel> [
            "vlist relabel atlas.nii.gz --map 1=5,10-19=2 -o merged.nii.gz",
        ]
    }
    "Reshape" {
        /// Grow the labels into the background
        ///
        /// Each background voxel in reach takes the nearest label, or on a tie the lower. Labels never overwrite
        /// each other, and stay within the grid.
        "dilate": Changing<tasks::Dilate> [
            "vlist dilate tumour.nii.gz --radius 5mm -o margin.nii.gz",
        ]

        /// Shrink each label
        ///
        /// A voxel stays if its whole neighbourhood has its label. Outside the grid is background.
        "erode": Changing<tasks::Erode> [
            "vlist erode brain.nii.gz --radius 2,2,0 -o core.nii.gz",
        ]

        /// Remove the thin parts of each label: erode, then dilate
        "open": Changing<tasks::Open> [
            "vlist open cells.png --radius 2 --element ball -o round.png",
        ]

        /// Bridge the narrow gaps of each label: dilate, then erode
        ///
        /// It fills only background, the lower label first, and never removes a voxel.
        "close": Changing<tasks::Close> [
            "vlist close vessels.nii.gz --radius 1.5mm -o joined.nii.gz",
        ]

        /// Give each voxel the commonest value around it
        ///
        /// Background counts like any label. On a tie a voxel keeps its own value if that is among them, and else takes
        /// the lowest.
        "smooth": Changing<tasks::Smooth> [
            "vlist smooth organs.nii.gz --radius 2mm -o smooth.nii.gz",
        ]

        /// Spread seeds through a mask
        ///
        /// In each round, every background voxel of the mask that has a labelled neighbour takes the lowest such label.
        /// The seeds stay.
        "grow": changing::Grow [
            "vlist grow nuclei.tif cytoplasm.tif -o cells.tif",
        ]

        /// Thin each label to curves along its middle, and measure them
        ///
        /// The curves are one voxel wide, and keep the label's pieces and loops. A cavity keeps a shell, so fill it first.
        "centerline" | "centreline": Changing<tasks::Centerline> [
            "vlist centerline airways.nii --prune 5mm --table tree.csv -o lines.nii",
        ]

        /// Find the morphological skeleton; most people want centerline
        ///
        /// A voxel that appears after n erosions by the box of radius 1 gets the value n+1, so the mask can be
        /// rebuilt.
        "skeleton": Changing<tasks::Skeleton> [
            "vlist skeleton mask.png -o ridges.png",
        ]
    }
    "Measure" {
        /// Report the size, place and compactness of each label
        ///
        /// `volume` and `surface` are in powers of `unit`, and `ml` is the volume in millilitres. `surface` counts voxel
        /// faces, which overstates a ball by half; most people want `smooth_surface`, from --morphometry. `centroid` is
        /// the mean index. Several
        /// inputs give one line of JSON each, or share one CSV table.
        "stats": describing::Stats [
            "vlist stats scans/*.nii.gz -o volumes.csv",
        ]

        /// Score a prediction: Dice, IoU and surface distances
        ///
        /// Each label of either gets a row. Two folders are paired by the names of their files, and give one line
        /// of JSON for each case, one CSV table, or a page of HTML with a picture of each case.
        "compare": scoring::Compare [
            "vlist compare truth.nii.gz prediction.nii.gz --distances",
            "vlist compare truth/ predictions/ --summary means.csv -o cases.csv",
        ]

        /// Score instances: pair them by IoU, and count hits and misses
        ///
        /// Each label is an instance, and the numbers need not agree. They are paired one to one: the most pairs,
        /// then the greatest sum of IoU. `split` and `merge` are the two parts of the variation of information,
        /// in bits.
        "match": scoring::Match [
            "vlist match nuclei.tif predicted.tif --iou 0.5,0.75",
        ]

        /// Report which labels touch, and over what area
        "contacts": Describing<tasks::Contacts, Reports> [
            "vlist contacts cells.nii.gz -o neighbours.csv",
        ]

        /// Print the values of some voxels, one on each line
        "probe": probe::Probe [
            "vlist probe atlas.nii.gz 90,110,80 45,100,72",
        ]
    }
    "Outlines" {
        /// Write the exact boundary as polygons, a mesh, or its elements
        ///
        /// A 2-D segmentation gives valid polygons (geojson, the default there; svg; coco; yolo), one feature for each
        /// region. A 3-D segmentation gives a closed mesh for each label (stl, obj, ply). Any segmentation gives its points,
        /// edges, faces and their like (json, the default except in 2-D).
        "boundary": Describing<tasks::Boundary, Boundaries> [
            "vlist boundary nuclei.png -o nuclei.geojson",
            "vlist boundary organs.nii.gz --label 2 --smooth 20 -o kidneys.stl",
        ]

        /// Write the chain code of every boundary curve of a 2-D mask
        ///
        /// A curve keeps its label on the right. Direction 0 is +x, and the numbers rise counter-clockwise on
        /// screen. `parent` is the curve of the same label that directly encloses it. The JSON reads back as the
        /// segmentation.
        "chaincode": Describing<tasks::Chaincode, Codes> [
            "vlist chaincode page.png --invert --directions 8 -o page.json",
        ]

        /// Write the minimum-perimeter polygon of every boundary curve
        ///
        /// It is the shortest closed path that passes between the label's pixel centres and their unlike
        /// neighbours: a smooth outline that loses nothing.
        "mpp": Describing<tasks::Mpp, Polygons> [
            "vlist mpp nuclei.png -o smooth.geojson",
        ]

        /// Split a segmentation into disjoint boxes
        ///
        /// In 2-D they are maximal horizontal strips. The JSON reads back as the segmentation.
        "boxes": Describing<tasks::Boxes, Lists> [
            "vlist boxes mask.png --tree -o quadtree.json",
        ]

        /// Draw the labels, over their scan or as solids
        ///
        /// Labels get the source's colours, or distinct ones. Proportions are true, and an oriented scan is
        /// upright.
        "render": Describing<tasks::Render, Pictures> [
            "vlist render organs.nii.gz --over ct.nii.gz -o slices.png",
            "vlist render organs.nii.gz --view 120,15 -o organs.png",
        ]
    }
    "Geometry" {
        /// Move the content, or change the grid under it
        ///
        /// --translate, --flip, --rotate and --matrix move the content and leave the grid; add --clip to drop
        /// what leaves it. --scale, --permute and --orient change the grid, and everything keeps its place in the
        /// world. A new voxel takes the value at the old position of its centre, so labels are never blended.
        "transform": Changing<tasks::Transform> [
            "vlist transform scan.nii.gz --orient RAS -o ras.nii.gz",
            "vlist transform mask.png --rotate 30 --clip -o turned.png",
        ]

        /// Shrink the grid to the content, keeping its place in the world
        "crop": Changing<tasks::Crop> [
            "vlist crop kidney.nii.gz --margin 5 -o small.nii.gz",
        ]

        /// Put a segmentation on another grid
        ///
        /// By default each new voxel takes the label at the world position of its centre. Labels are never blended.
        /// Outside is background.
        "resample": Changing<tasks::Resample> [
            "vlist resample cropped.nii.gz --onto scan.nii.gz -o mask.nii.gz",
            "vlist resample mask.nii.gz --spacing 1 -o isotropic.nii.gz",
        ]

        /// Make a box, ball, cylinder or cone
        ///
        /// The segmentation has the voxels whose centres lie in the solid. Voxel (x, y) has its centre at (x+0.5, y+0.5).
        "shape": Nested<solids::Shape> [
            "vlist shape ball --center 20,20,20 --radius 15 -o ball.nii.gz",
        ]

        /// Work on exact polyhedra: unions of convex cells
        ///
        /// A chain is JSON with `hyperplanes`, each [a1, .., an, b], and `cells`, each a list of half-spaces: k
        /// is a.x >= b for hyperplane k, counted from 1, and -k is a.x <= b. Any other command samples a chain at
        /// voxel centres.
        "poly": Nested<chains::Poly> [
            "vlist poly diff block.json notch.json | vlist render -o part.png",
        ]
    }
    "Set up" {
        /// Print the completion script for a shell
        "completions": manual::Completions [
            "vlist completions bash > ~/.local/share/bash-completion/completions/vlist",
        ]

        /// Print a man page, or write them all to a folder
        "man": manual::Man [
            "vlist man components | man -l -",
        ]
    }
};
