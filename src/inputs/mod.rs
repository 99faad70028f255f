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

mod agreement;
mod cases;
mod gathering;
mod ignored;
mod label_list;
mod objects;
mod purpose;
mod route;
mod selection;
mod settling;
mod stack;
mod survey;
mod vocabulary;

pub(crate) use cases::{Collection, pair_cases};
pub use gathering::{Gathered, Gathering};
pub(crate) use ignored::Ignored;
pub(crate) use label_list::look_up_label_map;
pub use label_list::{LabelList, read_label_map};
pub(crate) use objects::Classing;
pub use purpose::Purpose;
pub use selection::{Selected, Selection};
pub use stack::Stack;
pub(crate) use survey::Survey;
pub(crate) use vocabulary::{Elsewhere, Vocabulary};
