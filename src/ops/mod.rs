//! Operations on fields. Each works in any number of dimensions, on all labels at once, and on rows of
//! changes rather than on cells.
//!
//! | Task | Functions |
//! |---|---|
//! | combine | [`union`], [`intersect`], [`diff`], [`xor`], [`add`], [`stack`]; [`align`] first, if the grids may differ |
//! | select | [`keep_region`], [`keep_labels`], [`clip`], [`slice()`], [`binary`], [`invert`], [`split`] |
//! | clean | [`components`], [`fill`], [`dilate`], [`erode`], [`open`], [`close`], [`skeleton`], [`relabel`], [`compact`], [`map_labels`] |
//! | move the content | [`translate`], [`flip`], [`rotate`], [`transform`] |
//! | change the grid | [`scale`], [`permute`], [`orient`], [`crop`], [`resample()`] |
//! | work section by section | [`Separate`] |
//! | measure | [`summary`], [`regions`], [`stats`], [`compare`], [`probe`] |
//!
//! ```
//! use vlist::ops::{self, StructuringElement, Metric, Radius};
//!
//! let seeds = vlist::Sweep::from_cells(&[6], &[4, 0, 0, 0, 0, 2])?;
//! let grown = ops::dilate(seeds, &StructuringElement::new(Metric::Box, Radius::Cells(vec![1.0])))?;
//! assert_eq!(ops::probe(grown, &[[1], [2], [4]])?, [4, 0, 2]);
//! # Ok::<(), vlist::Error>(())
//! ```

mod affine;
mod align;
mod axes;
mod components;
mod connectivity;
mod cover;
mod disjoint_sets;
mod faces;
mod holes;
mod label_set;
mod layers;
mod links;
mod morphology;
mod objects;
mod overlaps;
mod paint;
mod probe;
mod rays;
mod rearrange;
mod regions;
mod regrid;
mod relabel;
mod resample;
mod segments;
mod select;
mod separate;
mod set;
mod split;
mod stats;
mod sum;
mod summary;
mod tally;

pub use affine::{flip, rotate, transform, translate};
pub use align::{Alignment, align};
pub(crate) use align::{Fit, NOISE, in_one_unit};
pub use axes::stack;
pub(crate) use axes::{flatten, thicken};
pub use components::{ComponentOptions, Components, components};
pub use connectivity::Connectivity;
pub(crate) use disjoint_sets::DisjointSets;
pub(crate) use faces::{Face, for_each_face, for_each_face_in};
pub use holes::fill;
pub use label_set::LabelSet;
pub(crate) use layers::{
    flatten_sheets, foreground, on_layers_of, sheets, with_layers_last, with_layers_like, without_cells,
};
/// The first name of [`StructuringElement`].
#[doc(hidden)]
pub use morphology::StructuringElement as Element;
pub use morphology::{Metric, Radius, StructuringElement, close, dilate, erode, open, skeleton};
pub(crate) use objects::{About, Identity, Objects};
pub use overlaps::{Overlap, compare};
pub(crate) use overlaps::{for_each_overlap, for_each_overlap_with};
pub use paint::OverlapRule;
pub(crate) use paint::{Object, disjoint_sheets, paint};
pub use probe::probe;
pub(crate) use regions::count_cells;
pub use regions::{Region, each_region, regions};
pub use regrid::{crop, orient, permute, scale};
pub(crate) use regrid::{inverse_order, reorder};
pub use relabel::{agree_by_name, compact, map_labels, relabel, relabel_sets};
pub use resample::{Resampled, resample, resample_to_spacing};
pub(crate) use segments::{
    Place, Roster, empty_segments, gives_numbers, pair_by_layer, pair_by_name, places_in, segments_by_label,
    with_numbers,
};
pub use segments::{Segment, flatten_layers, segments};
pub use select::{binary, clip, invert, keep_labels, keep_region, slice};
pub(crate) use select::{invert_within, threshold};
pub use separate::{Section, Separate};
pub use set::{diff, intersect, union, union_as, xor};
pub(crate) use set::{merge_pair, together, union_of_many};
pub use split::split;
pub(crate) use stats::face_areas;
pub use stats::{Stats, each_stats, stats};
pub use sum::add;
pub use summary::{Summary, summary};
