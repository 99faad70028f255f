//! What is going to be done with several inputs.

/// What several inputs are gathered for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Purpose {
    /// The labels of all reach the result, as in [`union`](crate::ops::union) and [`xor`](crate::ops::xor).
    #[default]
    Merge,
    /// The later ones are masks for the first, as in [`intersect`](crate::ops::intersect) and [`diff`](crate::ops::diff).
    /// One with no layers applies to each layer.
    Mask,
    /// Only their values count, and not what those are called, as in [`add`](crate::ops::add).
    Values,
    /// Each segment of a prediction is [scored](crate::report::Scores) against that of a reference.
    Scores,
    /// Their objects or labels are [matched](crate::report::Matches).
    Instances,
}

impl Purpose {
    pub(super) fn is_scored(self) -> bool {
        matches!(self, Self::Scores | Self::Instances)
    }
}
