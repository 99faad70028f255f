//! The channels of a picture, which errors name as well as readers.

use super::names::named_choices;

/// A stored channel of a picture, to be read as the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Channel {
    /// Red, or the grey level.
    Red,
    /// Green, or the grey level.
    Green,
    /// Blue, or the grey level.
    Blue,
    /// Opacity.
    Alpha,
    /// The index into the palette.
    Index,
    /// COCO's panoptic id: R + 256·G + 65536·B.
    Id,
}

named_choices!(Channel, "channel": "red" => Red, "green" => Green, "blue" => Blue, "alpha" => Alpha, "index" => Index, "id" => Id);
