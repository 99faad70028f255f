//! Operations on fields. Each works in any number of dimensions, on all labels at once, and on rows of
//! changes rather than on cells.
//!
//! | Task | Functions |
//! |---|---|
//! | combine | [`union`], [`intersect`], [`diff`], [`xor`], [`add`], [`vote`], [`staple`], [`stack`]; [`align`] first, if the grids may differ |
//! | select | [`keep_region`], [`keep_labels`], [`clip`], [`slice()`], [`binary`], [`invert`], [`split`] |
//! | clean | [`components`], [`fill`], [`sieve`], [`smooth`], [`grow`], [`watershed`], [`dilate`], [`erode`], [`open`], [`close`], [`centerline`], [`skeleton`], [`relabel`], [`compact`], [`map_labels`] |
//! | move the content | [`translate`], [`flip`], [`rotate`], [`transform`] |
//! | change the grid | [`scale`], [`permute`], [`orient`], [`crop`], [`resample()`], [`Interpolation`] |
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

mod centerline;
mod combine;
mod connected;
mod floods;
mod geometry;
mod labels;
mod measure;
mod morphology;
mod sections;
mod segments;
mod windows;

pub use centerline::{Branch, Length, branches, centerline};
pub(crate) use combine::objects::{About, Identity, Objects};
pub use combine::paint::OverlapRule;
pub(crate) use combine::paint::{Object, disjoint_sheets, paint};
pub use combine::set::{diff, intersect, union, union_as, xor};
pub(crate) use combine::set::{merge_pair, together, union_of_many};
pub use combine::sum::add;
pub use combine::vote::{staple, vote};
pub(crate) use connected::components::largest;
pub use connected::components::{ComponentOptions, Components, components};
pub use connected::connectivity::Connectivity;
pub(crate) use connected::disjoint_sets::DisjointSets;
pub use connected::holes::fill;
pub use connected::sieve::sieve;
pub use floods::{GrowOptions, grow, watershed};
pub use geometry::affine::{flip, rotate, transform, translate};
pub use geometry::align::{Alignment, align};
pub(crate) use geometry::align::{Fit, NOISE, are_shifted, in_one_unit};
pub use geometry::axes::stack;
pub(crate) use geometry::axes::{flatten, thicken};
pub use geometry::interpolate::Interpolation;
pub(crate) use geometry::rearrange::{inverse_order, reorder};
pub use geometry::regrid::{crop, orient, permute, scale};
pub use geometry::resample::{Resampled, resample, resample_to_spacing};
pub use labels::label_set::LabelSet;
pub use labels::relabel::{agree_by_name, compact, map_labels, relabel, relabel_sets};
pub(crate) use labels::relabel::{in_scan_order, with_spare_label};
pub use labels::select::{binary, clip, invert, keep_labels, keep_region, slice};
pub(crate) use labels::select::{invert_within, threshold};
pub use labels::split::split;
pub(crate) use measure::body::{Block, Body, bodies, steps_in};
pub(crate) use measure::faces::{Face, for_each_face, for_each_face_in};
pub use measure::overlaps::{Overlap, compare};
pub(crate) use measure::overlaps::{for_each_overlap, for_each_overlap_with};
pub use measure::probe::probe;
pub(crate) use measure::regions::count_cells;
pub use measure::regions::{Region, each_region, regions};
pub use measure::size::Size;
pub use measure::stats::{Stats, each_stats, stats};
pub(crate) use measure::stats::{cell_volume, face_areas};
pub use measure::summary::{Summary, summary};
/// The first name of [`StructuringElement`].
#[doc(hidden)]
pub use morphology::StructuringElement as Element;
pub(crate) use morphology::dilate_across_edges;
pub use morphology::{Metric, Radius, StructuringElement, close, dilate, erode, open, skeleton, smooth};
pub(crate) use sections::layers::{
    flatten_sheets, foreground, on_layers_of, sheets, with_layers_last, with_layers_like,
};
pub(crate) use sections::separate::without_cells;
pub use sections::separate::{Section, Separate};
pub(crate) use segments::{
    Place, Roster, empty_segments, gives_numbers, pair_by_layer, pair_by_name, places_in, segments_by_label,
    with_numbers,
};
pub use segments::{Segment, flatten_layers, segments};
