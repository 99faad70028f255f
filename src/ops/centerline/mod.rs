//! Centrelines, and their branches. Time and memory follow the labelled cells.

mod curves;

use std::str::FromStr;

use curves::{Cell, Curves};

use super::floods::thin;
use super::{Radius, bodies, steps_in};
use crate::base::parallel;
use crate::field::vectors::Vector;
use crate::{Error, Frame, Result, Sweep, Unit};

/// So many runs of a centreline are worth a thread.
const JOB_RUNS: usize = 1 << 10;

/// A length, such as `10` or `4mm`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Length {
    /// In cells, whatever their spacing.
    Cells(f64),
    /// In a unit. A grid that states none is taken to be in millimetres.
    World(f64, Unit),
}

impl FromStr for Length {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_one = |numbers: &[f64]| numbers.len() == 1 && numbers[0] >= 0.0;
        match text.parse() {
            Ok(Radius::Cells(numbers)) if is_one(&numbers) => Ok(Self::Cells(numbers[0])),
            Ok(Radius::World(numbers, unit)) if is_one(&numbers) => Ok(Self::World(numbers[0], unit)),
            _ => {
                Err(Error::Invalid(format!("'{text}' is no length; give one in voxels, or one such as 4mm")))
            }
        }
    }
}

impl Length {
    /// Its number, and the steps of a grid in the same unit.
    fn on(self, frame: Option<&Frame>) -> Result<(f64, Vector)> {
        match self {
            Self::Cells(cells) => Ok((cells, [1.0; 3])),
            Self::World(amount, unit) => {
                let meaningless =
                    |cause| Error::Invalid(format!("{cause}, so a length in {unit} means nothing"));
                let (_, placement) = Frame::measured(frame).map_err(meaningless)?;
                Ok((amount * unit.millimetres(), placement.in_millimetres().spacing()))
            }
        }
    }
}

/// Thins each label of a finite 2-D or 3-D field to fully connected curves, one cell wide, along its middle. Its pieces,
/// tunnels and cavities stay, so a cavity keeps a shell.
///
/// Then the branches with one free end that are shorter than `prune` go, until there are none.
///
/// ```
/// let bar = vlist::Sweep::from_box(&vlist::Bounds::new(&[0..40, 0..5])?, 7).hold()?;
/// let line = vlist::ops::centerline(bar.sweep(), None)?;
/// let branches = vlist::ops::branches(line, bar.sweep())?;
/// assert_eq!((branches.len(), branches[0].radius, branches[0].ends), (1, 3.0, 2));
/// # Ok::<(), vlist::Error>(())
/// ```
pub fn centerline(sweep: Sweep, prune: Option<Length>) -> Result<Sweep> {
    sweep.require_dimensions(sweep.dimensions().clamp(2, 3), "a centreline")?;
    let prune = prune.map(|length| length.on(sweep.frame())).transpose()?;
    let threads = sweep.limits.threads;
    let thinned = thin(sweep)?.hold()?;
    let finish = |(_, body): (i64, super::Body)| {
        let mut curves = Curves::of(&body);
        curves.tidy(curves.in_scan_order());
        if let Some((least, steps)) = prune {
            curves.prune(least, steps);
        }
        curves.in_scan_order()
    };
    let kept =
        parallel::map_all(bodies(thinned.sweep())?, |(_, body)| body.runs(), JOB_RUNS, threads, finish);
    let kept: foldhash::HashSet<Cell> = kept.into_iter().flatten().collect();
    let lines = thinned.sweep().map_rows(move |place, row, out| {
        for (change, next) in row.iter().zip(&row[1.min(row.len())..]) {
            for x in (change.x..next.x).take(if change.value == 0 { 1 } else { usize::MAX }) {
                out.change(x, change.value * i64::from(kept.contains(&[x, place[1], place[2]])));
            }
        }
        if let Some(last) = row.last() {
            out.change(last.x, 0);
        }
    });
    Ok(lines.framed(thinned.sweep().frame).valued(thinned.sweep().values.loosened()))
}

/// A part of a centreline between ends or junctions. Lengths are in the unit of the spacing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Branch {
    /// The label.
    pub label: i64,
    /// That of a smooth curve through its cells.
    pub length: f64,
    /// The mean distance from its cells to the nearest centre outside the label.
    pub radius: f64,
    /// Its first cell.
    pub from: Vec<i32>,
    /// Its last, which in a ring is the first.
    pub to: Vec<i32>,
    /// How many of those two are free ends. A lone cell has two.
    pub ends: usize,
}

/// The branches of the [centrelines](centerline) of a field, by rising label.
pub fn branches(lines: Sweep, field: Sweep) -> Result<Vec<Branch>> {
    let dimensions = field.dimensions();
    lines.require_dimensions(dimensions.clamp(2, 3), "a centreline")?;
    let steps = steps_in(&field);
    let finite_steps = steps.map(|step| if step.is_finite() { step } else { 1.0 });
    let solids = bodies(field)?;
    let mut all = Vec::new();
    for (label, line) in bodies(lines)? {
        let solid = solids
            .get(&label)
            .ok_or_else(|| Error::Invalid(format!("the segmentation has no label {label}")))?;
        for path in Curves::of(&line).paths() {
            let depth = |cell: &Cell| solid.nearest_outside(cell.map(f64::from), steps, 0.0).0.sqrt();
            all.push(Branch {
                label,
                length: path.length(finite_steps),
                radius: path.cells.iter().map(depth).sum::<f64>() / path.cells.len() as f64,
                from: path.cells[0][..dimensions].into(),
                to: path.cells[path.cells.len() - 1][..dimensions].into(),
                ends: path.is_free.into_iter().filter(|&is_free| is_free).count(),
            });
        }
    }
    Ok(all)
}
