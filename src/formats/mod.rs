//! Reading and writing fields.
//!
//! [`read`] and [`open`] recognise a format by its content, and give a [`Sweep`](crate::Sweep) that decodes
//! as it goes. [`write()`] uses one up. Values are exact both ways: what a format cannot hold is an error.

mod common;
mod compress;
mod export;
mod format;
mod input;
mod losses;
pub(crate) mod native;
mod objects;
mod options;
mod pictures;
mod raster;
mod read;
mod registry;
mod table;
mod volumes;
mod write;

pub(crate) use common::units::Length;
pub(crate) use common::world_file::world_file_of;
pub use export::meshes::{MeshFormat, write_mesh, write_picture};
pub(crate) use export::meshes::{placed_surfaces, small_png};
pub(crate) use export::outlines::outline_losses;
pub use export::outlines::{
    CurveFormat, OutlineFormat, write_chain_codes, write_chain_codes_svg, write_coco, write_curves,
    write_geojson, write_outlines, write_shortest_polygons, write_svg,
};
pub use format::Format;
pub(crate) use input::Listing;
pub(crate) use input::folders::{inputs_in, is_folder_of_inputs, natural_key, slices_in};
pub use input::like::Like;
pub use input::{Content, Input};
pub use losses::losses;
pub use native::json::{
    write_boundary_faces, write_boxes, write_chain, write_elements, write_extreme_vertices, write_faces,
};
pub use objects::annotations::Dataset;
pub(crate) use objects::annotations::{Categories, NUCLEI, missing_class, numbered_classes};
pub use objects::dicom::Scan;
pub use options::{Codec, Coordinates, LabelFrom, Observer, ReadOptions, WriteOptions};
pub use read::{Channel, colour_label, open, read};
pub(crate) use registry::by_extension;
pub use registry::{stem, titles};
pub use table::{Names, read_names, read_table};
pub(crate) use table::{label_in_cell, read_cells};
pub use volumes::nifti::stated_spacing;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use volumes::zarr::Draft as ZarrDraft;
pub(crate) use volumes::zarr::{is_store_metadata, joins_image};
pub use write::{save, write};
