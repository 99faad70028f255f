//! What the indices of a palette mean as labels.

use super::meaning::{channel_of, index_behind};
use crate::field::tree::Tree;
use crate::field::tree::merge::mapped;
use crate::field::{Colours, Palette, ValueRange};
use crate::formats::{Channel, ReadOptions};
use crate::{Error, Result, Sweep, Warning};

/// Gives labels to a sweep whose values stand in for indices. It streams, unless the palette repeats
/// a grey.
pub(super) fn label_indices(mut sweep: Sweep, entries: Vec<[u8; 4]>, options: &ReadOptions) -> Result<Sweep> {
    let mut palette = whole(&entries);
    if options.channel.is_some() {
        palette.by_level = false;
    } else if depends_on_use(&palette) {
        let field = sweep.hold()?;
        let used = field.labels()?.into_iter().filter_map(index_behind);
        palette.by_level =
            means_levels(&palette, &used.filter(|&index| index < entries.len()).collect::<Vec<_>>());
        sweep = field.sweep();
    }

    let label = |(index, &[red, green, blue, alpha]): (usize, &[u8; 4])| match options.channel {
        None if palette.by_level => red.into(),
        None | Some(Channel::Index) => index as i64,
        Some(channel) => channel_of(channel, [red, green, blue].map(u16::from), alpha.into()),
    };
    let plain: Vec<i64> = palette.entries.iter().enumerate().map(label).collect();
    let labels: Vec<i64> =
        plain.iter().map(|&label| options.measured(label as f64).unwrap_or(label)).collect();
    let values = ValueRange::of(labels.iter().copied()).loosened();
    let limits = sweep.limits;
    let mut unwarned = Some(options.clone()).filter(|options| options.channel.is_none());
    let relabel = move |section: &Tree| {
        for index in section.changes().iter().filter_map(|change| index_behind(change.value)) {
            let missing = || Error::malformed("palette", format!("it has no entry {index}, which is in use"));
            let [.., alpha] = entries.get(index).ok_or_else(missing)?;
            if let Some(options) = unwarned.take_if(|_| *alpha == 0 && plain[index] != 0) {
                options.warn(Warning::TransparentLabel(plain[index]));
            }
        }
        mapped(section, limits, |value| index_behind(value).map_or(0, |index| labels[index]))
    };
    let mut sweep = sweep.map_sections(relabel).valued(values);
    let keeps_indices = matches!(options.channel, None | Some(Channel::Index)) && options.wants_labels();
    if let Some(frame) = sweep.frame.as_mut().filter(|_| keeps_indices) {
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

fn depends_on_use(palette: &Palette) -> bool {
    means_levels(palette, &[]) != whole(&palette.entries).by_level
}

/// A palette of greys is a way to store a grey picture, unless that would merge entries that are in use. The
/// ramp from white down to black is no such palette: ImageJ shows a mask with it, and leaves the values as
/// they are.
fn means_levels(palette: &Palette, used: &[usize]) -> bool {
    let mut seen = [false; 256];
    let is_inverting = palette.entries.iter().map(|entry| entry[0]).eq((0..=u8::MAX).rev());
    palette.is_grey()
        && !is_inverting
        && used.iter().all(|&index| !std::mem::replace(&mut seen[palette.entries[index][0] as usize], true))
}

/// Whether any picture with values in this range, stored with this palette, would be read as them.
pub(super) fn always_reads_back(palette: &Palette, values: ValueRange) -> bool {
    let is_small = values.low == 0 && values.high <= u8::MAX.into();
    is_small && !depends_on_use(palette) && reads_back(palette, &Vec::from_iter(0..=values.high))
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
