//! Boundaries in three and more dimensions: elements, meshes, boxes and pictures.
//!
//! ```
//! let brick = vlist::Sweep::from_box(&vlist::Bounds::new(&[0..1000, 0..500, 0..20])?, 7);
//! assert_eq!(vlist::surface::mesh(brick, 0)?.surfaces[0].triangles.len(), 12);
//! # Ok::<(), vlist::Error>(())
//! ```

mod boxes;
mod corners;
mod elements;
mod mesh;
mod render;
mod sheets;
mod smooth;
mod triangulate;

pub use boxes::{BoxStyle, for_each_box};
pub(crate) use corners::{Corner, Octants, corners, surface_points};
pub use elements::{Element, Elements, elements};
pub use mesh::{Mesh, Surface, mesh};
pub(crate) use render::render_thumbnail;
pub use render::{Backdrop, OverlayOptions, Picture, RenderOptions, Style, View, render, render_over};
