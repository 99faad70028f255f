//! A reference and a prediction.

use super::content::Members;
use crate::inputs::LabelList;
use crate::ops::{self, Separate};
use crate::{LabelTable, Result, Sweep};

/// Two fields on one grid, of which the first is the reference. Each section along their channel and layer
/// axes is scored by itself.
#[derive(Debug)]
pub struct Case {
    name: Option<String>,
    sides: [Sweep; 2],
    separate: Separate,
}

/// The reference and the prediction at one coordinate of each separate axis.
pub(super) struct SectionPair {
    pub at: Vec<i32>,
    pub sides: [Sweep; 2],
    pub names: LabelTable,
}

/// What a report says of a case as a whole.
#[derive(Clone, Debug)]
pub(super) struct Heading {
    name: Option<String>,
    pub has_sections: bool,
}

impl Heading {
    pub fn members(&self) -> Members {
        self.name.iter().map(|name| ("case", name.clone().into())).collect()
    }
}

impl Case {
    /// The fields are taken by index: [`align`](ops::align) them first.
    pub fn new(reference: Sweep, prediction: Sweep) -> Self {
        Self { name: None, separate: Separate::of(&reference), sides: [reference, prediction] }
    }

    /// The same case, whose rows have this name.
    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The same case, with these axes separate too.
    pub fn in_sections(self, separate: Separate) -> Self {
        Self { separate: separate.axes().fold(self.separate, Separate::with), ..self }
    }

    /// The same case, with background on both sides where the reference has these labels.
    pub fn ignoring(self, labels: &LabelList) -> Result<Self> {
        let [reference, prediction] = self.sides;
        let ignored = labels.resolve(&reference.names())?;
        let reference = reference.hold()?;
        let without_ignored = |side: Sweep| ops::diff([side, ignored.keep_in(reference.sweep())?]);
        Ok(Self { sides: [without_ignored(reference.sweep())?, without_ignored(prediction)?], ..self })
    }

    /// What `work` makes of each pair of sections.
    pub(super) fn map<T>(self, mut work: impl FnMut(SectionPair) -> Result<T>) -> Result<(Heading, Vec<T>)> {
        let [reference, prediction] = self.sides;
        let results = self.separate.pairs(reference, prediction)?.map(|pair| {
            let [a, b] = pair?;
            work(SectionPair {
                at: a.at,
                names: a.sweep.names().or(&b.sweep.names()),
                sides: [a.sweep, b.sweep],
            })
        });
        Ok((
            Heading { name: self.name, has_sections: !self.separate.is_empty() },
            results.collect::<Result<_>>()?,
        ))
    }
}
