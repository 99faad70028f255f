//! The cells that a score leaves out.

use crate::ops::{self, LabelSet};
use crate::{Field, Result, Sweep};

/// Where a reference has some labels, on any layer. Background may be among them.
pub(crate) struct Ignored {
    cells: Field,
    /// The reference's foreground, if all else is left out.
    within: Option<Field>,
}

impl Ignored {
    pub fn new(labels: &LabelSet, reference: &Field) -> Result<Self> {
        let foreground = || ops::foreground(reference.sweep())?.hold();
        Ok(Self {
            cells: ops::foreground(labels.keep_in(reference.sweep())?)?.hold()?,
            within: labels.contains(0, None).then(foreground).transpose()?,
        })
    }

    /// The same field, with background there on every layer.
    pub fn leave_out(&self, sweep: Sweep) -> Result<Sweep> {
        let cells = ops::on_layers_of(self.cells.sweep(), &sweep)?;
        let rest = ops::diff([sweep, cells])?;
        let Some(mask) = &self.within else { return Ok(rest) };
        let within = ops::on_layers_of(mask.sweep(), &rest)?;
        ops::intersect([rest, within])
    }
}
