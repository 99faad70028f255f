//! Boundaries in three and more dimensions: elements, meshes, boxes and pictures.

mod boxes;
mod corners;
mod elements;
mod mesh;
mod render;
mod sheets;
mod smooth;
mod triangulate;

pub use boxes::{BoxStyle, for_each_box};
pub use elements::{Element, Elements, elements};
pub use mesh::{Mesh, Surface, mesh};
pub use render::{Picture, RenderOptions, Style, View, render};
pub(crate) use smooth::normal;
