//! Reading and writing fields.
//!
//! [`read`] and [`open`] recognise a format by its content, and give a [`Sweep`](crate::Sweep) that decodes
//! as it goes. [`write()`] uses one up. Values are exact both ways: what a format cannot hold is an error.

mod annotations;
mod body;
mod deflate;
mod dicom;
mod first_version;
mod folders;
mod gzip;
mod hints;
mod input;
pub(crate) mod json;
mod like;
mod losses;
mod meshes;
mod metaimage;
mod mgh;
mod netpbm;
mod nifti;
mod npy;
mod nrrd;
mod outlines;
mod pictures;
mod png;
mod raster;
mod read;
mod registry;
mod scene;
mod stream;
mod table;
mod tiff;
mod units;
mod vl;
mod world_file;
mod write;
mod zarr;
mod zstd;

pub(crate) use annotations::{Categories, missing_class, numbered_classes};
pub use annotations::{Dataset, LabelFrom};
#[cfg(feature = "cli")]
pub(crate) use folders::{inputs_in, is_folder_of_inputs, natural_key, slices_in};
pub use input::Input;
pub(crate) use input::Listing;
pub use json::{
    write_boundary_faces, write_boxes, write_chain, write_elements, write_extreme_vertices, write_faces,
};
pub use like::Like;
pub use losses::losses;
pub use meshes::{MeshFormat, write_mesh, write_picture};
pub use nifti::stated_spacing;
pub use outlines::{
    CurveFormat, OutlineFormat, write_chain_codes, write_chain_codes_svg, write_coco, write_curves,
    write_geojson, write_outlines, write_shortest_polygons, write_svg,
};
pub use read::{Channel, Content, Coordinates, Observer, ReadOptions, colour_label, open, read};
#[cfg(feature = "cli")]
pub(crate) use registry::by_extension;
pub use registry::{Format, stem, titles};
pub use table::{Names, read_names, read_table};
pub(crate) use table::{label_in_cell, read_cells};
pub use vl::Codec;
pub use write::{WriteOptions, save, write};
#[cfg(feature = "cli")]
pub(crate) use {annotations::NUCLEI, outlines::outline_losses, zarr::joins_image};
