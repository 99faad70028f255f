//! `union`, `intersect`, `diff`, `xor`, `add`, `vote` and `grow`.

use anyhow::{Context as _, Result};
use clap::Args;

use super::common::advice::misuse;
use super::common::files::{name_of, safe_name};
use super::common::values::{self, List};
use super::{Combine, Origin, Session, warn_if_layers_are_shared, warn_if_region_was_chosen, whole};
use crate::inputs::{Gathering, LabelList, Purpose, Selected};
use crate::ops::{Connectivity, GrowOptions, Object, OverlapRule};
use crate::{Frame, LabelEntry, LabelTable, Sweep, formats, ops};

fn wholes(inputs: Vec<Selected>, session: &dyn Session) -> Vec<Sweep> {
    inputs.into_iter().map(|field| whole(field, session)).collect()
}

/// Defines a set operation that has no options.
macro_rules! plain {
    ($task:ident, $purpose:ident, $operation:path) => {
        #[derive(Args)]
        pub struct $task;

        impl Combine for $task {
            fn gathering(&self, given: Gathering) -> Result<Gathering> {
                Ok(Gathering { purpose: Purpose::$purpose, ..given })
            }

            fn run(&self, inputs: Vec<Selected>, _: &[Origin], session: &dyn Session) -> Result<Sweep> {
                Ok($operation(wholes(inputs, session))?)
            }
        }
    };
}

plain!(Intersect, Mask, ops::intersect);
plain!(Diff, Mask, ops::diff);
plain!(Xor, Merge, ops::xor);

#[derive(Args)]
pub struct Union {
    /// Give the foreground of input N the label N, and its file's name
    ///
    /// With --names, each gets the label that its file's name has there.
    #[arg(long)]
    enumerate: bool,
    /// Keep inputs that overlap whole, on layers, as DICOM and .seg.nrrd can hold them
    #[arg(long, requires = "enumerate")]
    layers: bool,
}

impl Combine for Union {
    fn gathering(&self, given: Gathering) -> Result<Gathering> {
        if self.enumerate && given.by_name {
            misuse!("--enumerate cannot be used with --by-name");
        }
        Ok(Gathering { purpose: if self.enumerate { Purpose::Values } else { Purpose::Merge }, ..given })
    }

    fn run(&self, inputs: Vec<Selected>, origins: &[Origin], session: &dyn Session) -> Result<Sweep> {
        let inputs = wholes(inputs, session);
        if !self.enumerate {
            return Ok(ops::union(inputs)?);
        }
        let mut labelled = Vec::new();
        for ((sweep, origin), number) in inputs.into_iter().zip(origins).zip(1..) {
            let mut entry = entry_of(origin, number)?;
            // A file that was split off with its name has its colour too.
            if let [only] = sweep.names().entries() {
                entry.colour = entry.colour.or(only.colour);
            }
            labelled.push((entry, sweep));
        }
        if self.layers { on_layers(labelled) } else { Ok(ops::union_as(labelled)?) }
    }
}

/// Like [`ops::union_as`], but no input hides another.
fn on_layers(labelled: Vec<(LabelEntry, Sweep)>) -> Result<Sweep> {
    let mut masks = Vec::new();
    for (entry, sweep) in labelled {
        masks.push((entry, ops::foreground(sweep)?.hold()?));
    }
    let flat = ops::union_as(masks.iter().map(|(entry, mask)| (entry.clone(), mask.sweep())))?;
    let frame = flat.frame.map_or_else(|| Frame::shapeless(masks[0].1.dimensions()), Ok)?;
    let objects = masks.into_iter().map(|(entry, mask)| Object::of_field(entry.label, mask));
    Ok(ops::paint(frame, objects.collect(), OverlapRule::Layers, flat.limits, || {})?)
}

/// The label and name of input `number`.
fn entry_of(Origin { path, names }: &Origin, number: i64) -> Result<LabelEntry> {
    let stem = formats::stem(path).to_string_lossy();
    // 3D Slicer and OME have extensions of two parts.
    let stem = [".seg", ".ome"].iter().find_map(|part| stem.strip_suffix(part)).unwrap_or(&stem);
    let Some(names) = names else {
        return Ok(if path.is_file() || path.is_dir() {
            LabelEntry::named(number, stem)
        } else {
            LabelEntry::new(number)
        });
    };
    let names: LabelTable = names.iter().cloned().collect();
    let as_file = || names.named().find(|(name, _)| safe_name(name) == stem).map(|(_, entry)| entry);
    let entry = names.called(stem).first().copied().or_else(as_file);
    entry.cloned().with_context(|| format!("{}: --names has no label for the name {stem:?}", name_of(path)))
}

#[derive(Args)]
pub struct Add {
    /// A whole number for each input [default: 1 for each]
    #[arg(long, value_name = "W,W,..", value_parser = values::wholes::<i64>)]
    weights: Option<List<i64>>,
}

impl Combine for Add {
    fn gathering(&self, given: Gathering) -> Result<Gathering> {
        Ok(Gathering { purpose: Purpose::Values, ..given })
    }

    fn run(&self, inputs: Vec<Selected>, _: &[Origin], session: &dyn Session) -> Result<Sweep> {
        let inputs = wholes(inputs, session);
        let count = inputs.len();
        let weights = self.weights.clone().unwrap_or_else(|| vec![1; count]);
        if weights.len() != count {
            misuse!("--weights needs one number for each input: {count}, not {}", weights.len());
        }
        Ok(ops::add(weights.into_iter().zip(inputs))?)
    }
}

#[derive(Args)]
pub struct Vote {
    /// Give this label to the voxels where values tie [default: the earliest input's among them]
    #[arg(long, value_name = "LABEL", value_parser = values::parsed::<LabelList>)]
    tie: Option<LabelList>,
    /// Weigh each input by how reliable it proves for each label, as ITK's multi-label STAPLE does
    #[arg(long)]
    staple: bool,
}

impl Combine for Vote {
    fn gathering(&self, given: Gathering) -> Result<Gathering> {
        Ok(Gathering { purpose: Purpose::Merge, ..given })
    }

    fn run(&self, inputs: Vec<Selected>, _: &[Origin], session: &dyn Session) -> Result<Sweep> {
        if self.staple {
            warn_if_region_was_chosen(session);
        }
        let tie = self.tie.as_ref().map(|tie| tie.look_up_one(&inputs[0].names)).transpose()?;
        let separate = inputs[0].separate;
        let sweeps = inputs.into_iter().map(|field| field.sweep);
        Ok(if self.staple { ops::staple(sweeps, tie, separate)? } else { ops::vote(sweeps, tie)? })
    }
}

#[derive(Args)]
pub struct Grow {
    /// Stop after so many rounds, each of one voxel [default: once no label can go on]
    #[arg(long, value_name = "N", value_parser = values::whole::<u32>)]
    rounds: Option<u32>,
    /// Which voxels are neighbours: face, full, or a number (4 or 8; 6, 18 or 26) [default: face]
    #[arg(long, value_name = "C", value_parser = values::parsed::<Connectivity>)]
    connectivity: Option<Connectivity>,
}

impl Combine for Grow {
    fn gathering(&self, given: Gathering) -> Result<Gathering> {
        Ok(Gathering { purpose: Purpose::Mask, ..given })
    }

    fn run(&self, inputs: Vec<Selected>, _: &[Origin], session: &dyn Session) -> Result<Sweep> {
        let Ok([seeds, mask]) = <[Selected; 2]>::try_from(inputs) else {
            misuse!("it takes the seeds and one mask")
        };
        warn_if_layers_are_shared(&seeds, session);
        let connectivity = self.connectivity.unwrap_or_default().within(&seeds.joined_sides());
        let options = GrowOptions { rounds: self.rounds, connectivity, separate: seeds.separate };
        Ok(ops::grow(seeds.sweep, mask.sweep, &options)?)
    }
}
