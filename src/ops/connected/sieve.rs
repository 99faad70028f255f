//! Small regions given to their largest neighbours, as GDAL's sieve does. It costs one labelling and one pass over the
//! faces.

use std::cmp::Reverse;
use std::sync::Arc;

use super::links::{Neighbours, Pieces, find_regions};
use crate::ops::{Separate, for_each_face_in, union, with_spare_label};
use crate::{Bounds, Count, Frame, Result, Sweep};

/// Gives each face-connected region of fewer than `min_size` cells, of background too, the label of its largest
/// neighbour across a face; on a tie, of the earlier in scan order. If that is small too, the chain is followed. A
/// region whose chain reaches no large one stays. Cells that a map marks as having no data neither give nor take.
pub fn sieve(sweep: Sweep, min_size: u64) -> Result<Sweep> {
    Separate::of(&sweep).map(sweep, |section| sieve_joined(section, min_size))
}

fn sieve_joined(sweep: Sweep, min_size: u64) -> Result<Sweep> {
    let frame = sweep.frame.clone();
    let cells = sweep.frame().map_or(Bounds::of_all_cells(sweep.dimensions()), Frame::bounds);
    let (sweep, background) = with_spare_label(sweep.finite())?;
    let values = sweep.values.loosened();
    let missing =
        frame.as_ref().and_then(Frame::nodata).map(|label| if label == 0 { background } else { label });
    let pieces = find_regions(
        union([sweep, Sweep::from_box(&cells, background)])?.in_background(),
        Neighbours::Rank(1),
    )?;
    let mut sizes = pieces.sizes()?;
    for (size, _) in sizes.iter_mut().zip(&pieces.labels).filter(|(_, label)| Some(**label) == missing) {
        *size = Count::default();
    }
    let is_small: Vec<bool> = sizes.iter().map(|&size| size < min_size.into()).collect();
    let heirs = heirs(&largest_neighbours(&pieces, &sizes, &is_small)?, &is_small);
    let label_of =
        |&region: &u32| Some(pieces.labels[heirs[region as usize]]).filter(|&label| label != background);
    let labels: Vec<i64> = pieces.regions.iter().map(|region| label_of(region).unwrap_or(0)).collect();
    Ok(pieces.field.sweep().map_labels(move |piece| labels[piece as usize]).framed(frame).valued(values))
}

/// For each small region its largest neighbour, or 0. Regions of no data have a size of 0.
fn largest_neighbours(pieces: &Pieces, sizes: &[Count], is_small: &[bool]) -> Result<Vec<usize>> {
    let dimensions = pieces.field.dimensions();
    let is_wanted: Arc<[bool]> =
        pieces.regions.iter().map(|&region| region != 0 && is_small[region as usize]).collect();
    let touching = pieces.field.sweep().map_batches(move |batch| {
        let mut pairs = Vec::new();
        for_each_face_in(&batch, dimensions, |face| {
            for pair in [[face.before, face.after], [face.after, face.before]] {
                if is_wanted[pair[0] as usize] && pair[1] != 0 && pairs.last() != Some(&pair) {
                    pairs.push(pair);
                }
            }
        });
        Ok(pairs)
    });
    let mut largest = vec![0; sizes.len()];
    let standing = |region: usize| (sizes[region], Reverse(region));
    for pairs in touching {
        for [own, other] in
            pairs?.into_iter().map(|pair| pair.map(|piece| pieces.regions[piece as usize] as usize))
        {
            let have_data = sizes[own].min(sizes[other]) > Count::default();
            if own != other && have_data && standing(other) > standing(largest[own]) {
                largest[own] = other;
            }
        }
    }
    Ok(largest)
}

/// For each region the one whose label it takes.
fn heirs(largest: &[usize], is_small: &[bool]) -> Vec<usize> {
    // The large region at the end of each chain. It is 0 for one that has none, and while a chain is followed.
    let mut ends: Vec<Option<usize>> =
        is_small.iter().enumerate().map(|(region, &small)| (!small).then_some(region)).collect();
    let mut chain = Vec::new();
    for start in 0..largest.len() {
        let mut at = start;
        while ends[at].is_none() {
            ends[at] = Some(0);
            chain.push(at);
            at = largest[at];
        }
        let end = ends[at];
        chain.drain(..).for_each(|region| ends[region] = end);
    }
    ends.into_iter().enumerate().map(|(region, end)| end.filter(|&end| end != 0).unwrap_or(region)).collect()
}
