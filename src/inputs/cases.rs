//! The cases of a score: which reference goes with which prediction, in folders and COCO datasets.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use crate::formats::{self, Dataset};

/// The references, or the predictions.
pub(crate) enum Collection {
    Files(Vec<PathBuf>),
    Images(Dataset),
}

/// Each has the indices of its members in the two collections.
pub(crate) type Pairs = BTreeMap<String, [Vec<usize>; 2]>;

impl Collection {
    fn len(&self) -> usize {
        match self {
            Self::Files(paths) => paths.len(),
            Self::Images(dataset) => dataset.len(),
        }
    }

    fn stem(&self, index: usize) -> String {
        match self {
            Self::Files(paths) => formats::stem(&paths[index]).to_string_lossy().into(),
            Self::Images(dataset) => dataset.stem(index).into(),
        }
    }

    fn has_distinct_stems(&self) -> bool {
        (0..self.len()).map(|index| self.stem(index)).collect::<BTreeSet<_>>().len() == self.len()
    }

    /// Whether it is a list of results, which has only the images with something in them, and no names.
    pub fn is_results(&self) -> bool {
        matches!(self, Self::Images(dataset) if !dataset.has_file_names())
    }
}

/// Pairs by names without folders and extensions. Images of one such name go by their whole names, and a list
/// of results by its ids.
pub(crate) fn pair_cases(sides: [&Collection; 2]) -> Pairs {
    let are_stems_distinct = sides.map(Collection::has_distinct_stems);
    let mut pairs = Pairs::new();
    for side in 0..2 {
        let named_by_id: BTreeMap<&str, usize> = match sides[1 - side] {
            Collection::Images(other) if sides[side].is_results() => {
                (0..other.len()).map(|image| (other.id(image), image)).collect()
            }
            _ => BTreeMap::new(),
        };
        for index in 0..sides[side].len() {
            let partner = match sides[side] {
                Collection::Images(own) => named_by_id.get(own.id(index)),
                Collection::Files(_) => None,
            };
            let (owner, place) = partner.map_or((side, index), |&image| (1 - side, image));
            let name = match sides[owner] {
                Collection::Images(dataset) if are_stems_distinct.contains(&false) => {
                    dataset.file_name(place).into()
                }
                collection => collection.stem(place),
            };
            pairs.entry(name).or_default()[side].push(index);
        }
    }
    pair_across_kinds(&mut pairs);
    pairs
}

/// The stem of `a.seg.nrrd` or `a.ome.tif` keeps its kind. Such a file that has no partner takes the one that
/// differs only in that. The case has the reference's name.
fn pair_across_kinds(pairs: &mut Pairs) {
    let bare = |mut name: &str| {
        // A template such as `{name}.seg.nrrd` may have added a second kind.
        while let Some(rest) = name.strip_suffix(".seg").or(name.strip_suffix(".ome")) {
            name = rest;
        }
        name.to_owned()
    };
    let alone = |side: usize| pairs.iter().filter(move |(_, members)| members[1 - side].is_empty());
    let mut predictions: BTreeMap<_, _> = alone(1).map(|(name, _)| (bare(name), name.clone())).collect();
    let references: Vec<String> = alone(0).map(|(name, _)| name.clone()).collect();
    for name in references {
        if let Some([_, prediction]) = predictions.remove(&bare(&name)).and_then(|own| pairs.remove(&own)) {
            pairs.entry(name).or_default()[1] = prediction;
        }
    }
}
