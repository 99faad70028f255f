//! The two fields of one operation.

use pyo3::prelude::*;
use vlist::formats::Input;
use vlist::inputs::{Gathered, Gathering, Purpose};

use crate::field::{Choice, Field};
use crate::work::{Work, run};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Pair {
    fields: [Field; 2],
    choice: Choice,
    ignore_geometry: bool,
    by_name: bool,
    ignore: Option<String>,
}

impl Pair {
    /// Does some work on the two, once they are on one grid and their segments are settled.
    pub fn work<T: Send + 'static>(
        self,
        py: Python<'_>,
        purpose: Purpose,
        work: impl FnOnce(Gathered, &Work) -> vlist::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        run(py, self.fields[0].limits(), None, move |context| {
            let mut gathering = Gathering::new(purpose);
            gathering.ignore_geometry = self.ignore_geometry;
            gathering.by_name = self.by_name;
            gathering.ignore = self.ignore.as_deref().map(str::parse).transpose()?;
            let input = |field| {
                Ok((Input::of_sweep(context.sweep(field), &context.read_options()), self.choice.selection()?))
            };
            work(gathering.gather(self.fields.iter().map(input))?, context)
        })
    }
}
