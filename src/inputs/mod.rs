//! From opened files to the fields that an operation takes: the parts and labels that were asked for, on one
//! grid.
//!
//! ```
//! use vlist::formats::Input;
//! use vlist::inputs::Selection;
//!
//! let mut selection = Selection::default();
//! selection.slices = vec![("z".parse()?, 17)];
//! selection.labels = Some("1,3-4".parse()?);
//! let input = Input::open("fixtures/organs.nii.gz", &Default::default())?;
//! assert_eq!(selection.read(input, None)?.sweep.dimensions(), 2);
//! # Ok::<(), vlist::Error>(())
//! ```

mod label_list;
mod selection;
mod stack;

pub use label_list::{LabelList, read_label_map};
pub use selection::{Selected, Selection};
pub use stack::Stack;
