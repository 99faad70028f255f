//! `compare` and `match`.

use anyhow::Result;
use clap::Args;

use super::common::advice::misuse;
use super::common::values::{self, List, Parsed, choice};
use crate::Error;
use crate::inputs::LabelList;
use crate::ops::Size;
use crate::report::{Case, Matches, ScoreOptions, Scores, Tolerance};
use crate::score::{Convention, LesionOptions};

#[derive(Args, Clone)]
pub struct Compare {
    /// Add surface distances: hd, hd95, assd, masd and nsd
    ///
    /// They measure the distances between the two boundaries.
    #[arg(long)]
    distances: bool,
    /// Measure them as this tool does [default: deepmind]
    #[arg(long, value_name = "TOOL", requires = "distances", value_parser = choice(Convention::NAMES))]
    convention: Option<Convention>,
    /// In nsd, surfaces this near agree [default: 1]
    ///
    /// It is in the unit of the spacing, for all labels and for some, such as 2 or 2,liver=5.
    #[arg(long, value_name = "T,..", value_parser = tolerances)]
    pub tolerance: Vec<List<Tolerance>>,
    /// The distance to give a label that one side lacks
    ///
    /// Without it they are null, and 374 for a missed or false lesion.
    #[arg(long, value_name = "D", requires = "distances", value_parser = values::distance)]
    penalty: Option<f64>,
    /// Also score some labels as one, such as whole=1-3
    ///
    /// It may be given several times.
    #[arg(long, value_name = "NAME=LIST", value_parser = union)]
    pub union: Vec<(String, LabelList)>,
    /// Also score lesion by lesion, as BraTS 2023 does
    ///
    /// Each row gains the lesions that were found (tp), false (fp) and missed (fn), and their mean dice and hd95.
    #[arg(long)]
    lesions: bool,
    /// Parts of A that meet after N dilations are one lesion [default: 0]
    #[arg(long, value_name = "N", requires = "lesions", hide_short_help = true, value_parser = values::whole::<u32>)]
    lesion_gap: Option<u32>,
    /// Leave out the lesions of at most this size, such as 50mm3 [default: 0]
    #[arg(long, value_name = "SIZE", requires = "lesions", hide_short_help = true, value_parser = values::parsed::<Size>)]
    lesion_min: Option<Size>,
}

fn tolerances(text: &str) -> Parsed<List<Tolerance>> {
    values::list(text, |item| match item.rsplit_once('=') {
        Some((labels, tolerance)) => Ok((Some(labels.into()), values::distance(tolerance)?)),
        None => Ok((None, values::distance(item)?)),
    })
}

fn union(text: &str) -> Parsed<(String, LabelList)> {
    let (name, labels) = text.split_once('=').ok_or_else(|| format!("'{text}' is not NAME=LIST"))?;
    Ok((name.into(), values::parsed(labels)?))
}

impl Compare {
    pub fn check(&self) -> Result<()> {
        if !self.distances && !self.tolerance.is_empty() {
            misuse!("--tolerance has no effect without --distances");
        }
        Ok(())
    }

    /// The same, with nnU-Net's regions before its own unions.
    pub(crate) fn with_regions(mut self, regions: Vec<(String, Vec<i64>)>) -> Self {
        let is_new = |(name, _): &(String, Vec<i64>)| self.union.iter().all(|(given, _)| given != name);
        let regions =
            regions.into_iter().filter(is_new).map(|(name, labels)| (name, LabelList::of_labels(&labels)));
        self.union = regions.chain(self.union.clone()).collect();
        self
    }

    pub fn looks_up_names(&self) -> bool {
        self.union.iter().any(|(_, members)| members.has_names())
            || self.tolerance.iter().flatten().any(|(labels, _)| labels.is_some())
    }

    /// The case must be gathered for [`Purpose::Scores`](crate::inputs::Purpose::Scores).
    pub fn run(&self, case: Case, takes_empty: bool) -> Result<Scores> {
        let usual = LesionOptions::default();
        let lesions = LesionOptions {
            gap: self.lesion_gap.unwrap_or(usual.gap),
            least: self.lesion_min.unwrap_or(usual.least),
            penalty: self.penalty.unwrap_or(usual.penalty),
            ..usual
        };
        let options = ScoreOptions {
            lesions: self.lesions.then_some(lesions),
            distances: self.distances.then(|| self.convention.unwrap_or_default()),
            tolerances: self.tolerance.concat(),
            penalty: self.penalty,
            unions: self.union.clone(),
            empty: takes_empty,
        };
        match Scores::of(case, &options) {
            Err(error @ Error::Dimensions { found: 3.., .. }) if self.distances || self.lesions => {
                misuse!(
                    "{error}\n  Take each section by itself with --each, as in --each=time, or one with --slice."
                )
            }
            scores => Ok(scores?),
        }
    }
}

#[derive(Args)]
pub struct Match {
    /// The least IoU of a pair; each of a list gets its own scores
    #[arg(long, value_name = "T,..", default_value = "0.5", value_parser = thresholds)]
    iou: List<f64>,
}

fn thresholds(text: &str) -> Parsed<List<f64>> {
    values::list(text, |item| match values::real(item)? {
        iou if iou > 0.0 && iou <= 1.0 => Ok(iou),
        _ => Err(format!("{item} is not above 0 and at most 1")),
    })
}

impl Match {
    /// The case must be gathered for [`Purpose::Instances`](crate::inputs::Purpose::Instances).
    pub fn run(&self, case: Case) -> Result<Matches> {
        Ok(Matches::of(case, &self.iou)?)
    }
}
