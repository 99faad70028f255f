//! What the indices of a palette mean as labels.

use super::meaning::channel_of;
use crate::field::{Colours, Palette};
use crate::formats::{Channel, ReadOptions};
use crate::{Error, Result, Sweep, Warning};

/// Gives labels to a sweep whose values are one more than their index.
pub(super) fn label_indices(sweep: Sweep, entries: Vec<[u8; 4]>, options: &ReadOptions) -> Result<Sweep> {
    let field = sweep.hold()?;
    let used: Vec<usize> = field.labels()?.into_iter().map(|value| value as usize - 1).collect();
    if let Some(index) = used.iter().find(|&&index| index >= entries.len()) {
        return Err(Error::malformed("palette", format!("it has no entry {index}, which is in use")));
    }
    let mut palette = Palette { entries, by_level: false };
    palette.by_level = options.channel.is_none() && means_levels(&palette, &used);

    let label = |(index, &[red, green, blue, alpha]): (usize, &[u8; 4])| match options.channel {
        None if palette.by_level => red.into(),
        None | Some(Channel::Index) => index as i64,
        Some(channel) => channel_of(channel, [red, green, blue].map(u16::from), alpha.into()),
    };
    let mut labels: Vec<i64> = palette.entries.iter().enumerate().map(label).collect();
    let unseen = used.iter().find(|&&index| palette.entries[index][3] == 0 && labels[index] != 0);
    if let (None, Some(&index)) = (options.channel, unseen) {
        options.warn(Warning::TransparentLabel(labels[index]));
    }
    labels.iter_mut().for_each(|label| *label = options.thresholded(*label as f64).unwrap_or(*label));

    let mut sweep = field.sweep().map_labels(move |value| labels[value as usize - 1]);
    if let (Some(frame), None | Some(Channel::Index), None) =
        (&mut sweep.frame, options.channel, options.threshold)
    {
        frame.colours = Colours::Palette(palette);
    }
    Ok(sweep)
}

/// What a palette means if all its entries are in use.
pub(super) fn whole(entries: &[[u8; 4]]) -> Palette {
    let mut palette = Palette { entries: entries.to_vec(), by_level: false };
    palette.by_level = means_levels(&palette, &Vec::from_iter(0..entries.len()));
    palette
}

/// A palette of greys is a way to store a grey picture, unless that would merge entries that are in use. The
/// ramp from white down to black is no such palette: ImageJ shows a mask with it, and leaves the values as they are.
fn means_levels(palette: &Palette, used: &[usize]) -> bool {
    let mut seen = [false; 256];
    let is_inverting = palette.entries.iter().map(|entry| entry[0]).eq((0..=u8::MAX).rev());
    palette.is_grey()
        && !is_inverting
        && used.iter().all(|&index| !std::mem::replace(&mut seen[palette.entries[index][0] as usize], true))
}

/// Whether a picture of exactly these values, stored with this palette, would be read as them.
pub(super) fn reads_back(palette: &Palette, values: &[i64]) -> bool {
    let Some(used) = values.iter().map(|&value| palette.index_of(value)).collect::<Option<Vec<_>>>() else {
        return false;
    };
    let by_level = means_levels(palette, &used);
    let read = |index: usize| if by_level { palette.entries[index][0].into() } else { index as i64 };
    used.into_iter().map(read).eq(values.iter().copied())
}
