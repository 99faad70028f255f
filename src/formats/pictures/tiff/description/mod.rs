//! What ImageJ, OME and Python's tifffile say in the first page's description: how pages make axes, and their
//! steps.

pub(super) mod imagej;
pub(super) mod ome;
pub(super) mod shaped;

use super::look::Look;
use crate::field::{AxisKind, Timing};
use crate::formats::ReadOptions;
use crate::formats::common::units::{Length, Ruler};

/// An axis of a file. Where its kind is not told, the usual one is taken.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct StoredAxis {
    pub side: u64,
    pub kind: Option<AxisKind>,
}

impl StoredAxis {
    pub fn new(side: u64, kind: AxisKind) -> Self {
        Self { side, kind: Some(kind) }
    }
}

/// How the resolution tags are meant, where a description has a unit.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Resolution {
    /// As TIFF defines them.
    #[default]
    AsTagged,
    /// In the description's unit, whatever unit they name.
    InOwnUnit,
    /// In the description's unit, unless they name centimetres.
    InOwnUnitOrCentimetres,
}

#[derive(Default)]
pub(super) struct Description {
    /// Every axis, fastest first: those of a page, of its bands, and of the stack. `None` if that is not
    /// told.
    pub axes: Option<Vec<StoredAxis>>,
    /// The samples of a pixel are bands, even if they are marked as colour.
    pub has_bands: bool,
    /// For each place in the stack, its page. `None` if they come in order.
    pub pages: Option<Vec<usize>>,
    /// The pages after the first may have no directories, and follow it directly.
    pub may_be_unlisted: bool,
    /// The file holds an array, whose bits are no colours.
    pub is_array: bool,
    /// A step that is `None` comes from the resolution tags. A start is in steps.
    pub rulers: [Ruler; 3],
    pub resolution: Resolution,
    pub timing: Option<Timing>,
}

impl Description {
    /// `pages` is how many the file has.
    pub fn parse(text: &str, look: &Look, pages: usize, options: &ReadOptions) -> Self {
        let parsed = match text.trim_start_matches('\u{feff}').trim_start() {
            text if text.starts_with("ImageJ=") || text.starts_with("SCIFIO=") => {
                Some(imagej::parse(text, look, options))
            }
            text if text.starts_with('<') => ome::parse(text, look, pages, options),
            text if text.starts_with('{') || text.starts_with("shape=") => shaped::parse(text, look, options),
            _ => None,
        };
        parsed.unwrap_or_default()
    }

    fn set_unit(&mut self, unit: Option<Length>) {
        self.rulers.iter_mut().for_each(|ruler| ruler.unit = unit);
    }
}

/// The axes of one page: x, y, and its bands if it has any.
pub(super) fn page_axes(look: &Look) -> Vec<StoredAxis> {
    let plane = look.size.map(|side| StoredAxis::new(side.into(), AxisKind::Space));
    let bands = (look.samples > 1 && !look.is_colour())
        .then(|| StoredAxis::new(look.samples as u64, AxisKind::Channel));
    plane.into_iter().chain(bands).collect()
}

/// The axes after x and y, where a format has one place each for z, channels and time.
pub(super) struct Hyperstack {
    pub z: Option<usize>,
    pub channel: Option<usize>,
    pub time: Option<usize>,
}

impl Hyperstack {
    /// `None` if the axes do not fit. Layers count as channels.
    pub fn of(kinds: &[AxisKind]) -> Option<Self> {
        let mut stack = Self { z: None, channel: None, time: None };
        for (axis, kind) in kinds.iter().enumerate() {
            let place = match kind {
                AxisKind::Space if axis < 2 => continue,
                _ if axis < 2 => return None,
                AxisKind::Space => &mut stack.z,
                AxisKind::Time => &mut stack.time,
                AxisKind::Channel | AxisKind::Layer => &mut stack.channel,
            };
            if place.replace(axis).is_some() {
                return None;
            }
        }
        Some(stack)
    }
}
