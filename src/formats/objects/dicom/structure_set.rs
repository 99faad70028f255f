//! A structure set: regions of interest (ROIs), each drawn as contours in the patient's space.

use std::collections::{BTreeMap, BTreeSet};

use super::contours::{self, Contour, Filled};
use super::item::{Item, invalid, missing};
use super::tags::{self, Tag};
use super::{check_reference, label_of_zero, scene_of};
use crate::base::{parallel, text};
use crate::formats::ReadOptions;
use crate::formats::objects::scene::Scene;
use crate::{Error, Frame, LabelEntry, LabelTable, Result, Warning};

pub(crate) struct StructureSet {
    /// In the order of their numbers.
    regions: Vec<Region>,
    references: Vec<u64>,
    /// Those that it refers to.
    pub(super) series: Vec<u64>,
}

struct Region {
    entry: LabelEntry,
    /// Those that are closed, in LPS.
    contours: Vec<Contour>,
}

impl Region {
    fn new(number: i64) -> Self {
        Self { entry: LabelEntry::new(number), contours: Vec::new() }
    }

    /// Drops each contour that is stored again, and would cancel itself. It tells how many those were.
    fn drop_repeats(&mut self) -> usize {
        let before = self.contours.len();
        let mut seen = foldhash::HashSet::default();
        let bits =
            |contour: &Contour| contour.iter().map(|point| point.map(f64::to_bits)).collect::<Vec<_>>();
        self.contours.retain(|contour| seen.insert(bits(contour)));
        before - self.contours.len()
    }
}

impl StructureSet {
    pub(super) fn new(header: &Item, options: &ReadOptions) -> Result<Self> {
        // A file that is cut off between two elements shows it only so.
        if !header.has(tags::ROI_CONTOURS) {
            return Err(missing(tags::ROI_CONTOURS));
        }
        let number_in = |item: &Item, tag: Tag| item.whole(tag)?.ok_or_else(|| missing(tag));
        let mut regions = BTreeMap::new();
        for roi in header.items(tags::ROIS) {
            let number = number_in(roi, tags::ROI_NUMBER)?;
            let mut region = Region::new(number);
            region.entry.name = LabelEntry::real_name(number, roi.name(tags::ROI_NAME, header));
            if regions.insert(number, region).is_some() {
                return Err(super::malformed("two of its ROIs have one number"));
            }
        }
        let mut open = 0;
        let mut has_offsets = false;
        for roi in header.items(tags::ROI_CONTOURS) {
            let number = number_in(roi, tags::REFERENCED_ROI)?;
            let region = regions.entry(number).or_insert_with(|| Region::new(number));
            // A colour that makes no sense is no reason to refuse the contours.
            region.entry.colour =
                roi.reals(tags::ROI_COLOUR).ok().flatten().map(|levels| levels.map(|level| level as u8));
            for contour in roi.items(tags::CONTOURS) {
                has_offsets |= contour
                    .reals(tags::CONTOUR_OFFSET)
                    .is_ok_and(|offset| offset.is_some_and(|offset| offset != [0.0; 3]));
                match contour.code(tags::CONTOUR_TYPE) {
                    // The last is not in the standard, and is what some planning systems call those that they filled in.
                    "CLOSED_PLANAR" | "CLOSEDPLANAR_XOR" | "INTERPOLATED_PLANAR" => {
                        region.contours.push(points_of(contour)?)
                    }
                    "POINT" | "OPEN_PLANAR" | "OPEN_NONPLANAR" => open += 1,
                    _ => return Err(invalid(tags::CONTOUR_TYPE)),
                }
            }
        }
        if open > 0 {
            options.warn(Warning::Skipped(format!("points or open contours ({open})")));
        }
        if let count @ 1.. = regions.values_mut().map(Region::drop_repeats).sum::<usize>() {
            options.warn(Warning::Skipped(format!("repeats of contours that are stored twice ({count})")));
        }
        if has_offsets {
            options.warn(Warning::NotKept("the offset of its contours' slabs".into()));
        }
        let highest = regions.keys().last().copied().unwrap_or(0);
        regions.entry(0).and_modify(|region| region.entry.label = label_of_zero(highest, options));
        let references =
            header.items(tags::ROIS).iter().filter_map(|roi| roi.fingerprint(tags::ROI_REFERENCE));
        let studies = header.items(tags::RT_REFERENCES).iter().flat_map(|item| item.items(tags::RT_STUDIES));
        let series = studies.flat_map(|study| study.items(tags::RT_SERIES));
        Ok(Self {
            regions: regions.into_values().collect(),
            references: references.collect(),
            series: series.filter_map(|series| series.fingerprint(tags::SERIES)).collect(),
        })
    }

    pub(super) fn table(&self) -> LabelTable {
        self.regions.iter().map(|region| region.entry.clone()).collect()
    }

    /// `grid` has three axes, and says where they lie.
    pub(super) fn read(
        mut self,
        grid: Frame,
        is_wanted: &dyn Fn(i64) -> bool,
        options: &ReadOptions,
    ) -> Result<Scene> {
        check_reference(&self.references, options);
        let frame = grid.lent(0)?.with_labels(self.table());
        self.regions.retain(|region| is_wanted(region.entry.label));
        let ReadOptions { limits, is_uncut, .. } = *options;
        let fill = move |region: Region| {
            contours::fill(region.entry.label, region.contours, &grid, is_uncut, limits)
        };
        let filled =
            parallel::map(self.regions.into_iter(), limits.threads, fill).collect::<Result<Vec<_>>>()?;

        check_slices(&filled)?;
        if filled.iter().any(|filled| filled.is_cut) {
            options.warn(Warning::ContoursCut);
        }
        if let count @ 1.. = filled.iter().map(|filled| filled.left_out).sum::<usize>() {
            options.warn(Warning::Skipped(format!("contours that lie on no slice of the grid ({count})")));
        }
        let sparse = filled.iter().filter(|filled| filled.skips_slices());
        let sparse = sparse.filter_map(|filled| frame.labels().get(filled.object.as_ref()?.label, None));
        if let Some(names) =
            text::listed(&sparse.map(|entry| format!("{:?}", entry.name_or_number())).collect::<Vec<_>>())
        {
            options.warn(Warning::SparseContours(names));
        }
        let objects = filled.into_iter().filter_map(|filled| filled.object).collect();
        Ok(scene_of(frame, objects, is_wanted, options))
    }
}

/// Refuses a grid that most contours miss, unless it is only coarser than theirs.
fn check_slices(regions: &[Filled]) -> Result<()> {
    let count = regions.iter().map(|region| region.count).sum::<usize>();
    let astray = regions.iter().map(|region| region.astray).sum::<usize>();
    let used: BTreeSet<i32> = regions.iter().flat_map(|region| region.slices.iter().copied()).collect();
    let is_covered =
        !used.is_empty() && regions.iter().flat_map(|region| region.span.clone()).all(|z| used.contains(&z));
    if 2 * astray <= count || is_covered {
        return Ok(());
    }
    Err(Error::OffSlices(format!(
        "{astray} of its {count} contours lie between the slices of the grid, or across them"
    )))
}

fn points_of(contour: &Item) -> Result<Contour> {
    let numbers: Vec<f64> = contour.numbers(tags::CONTOUR_POINTS)?;
    match numbers.as_chunks() {
        (points, []) if numbers.iter().all(|number| number.is_finite()) => Ok(points.to_vec()),
        _ => Err(invalid(tags::CONTOUR_POINTS)),
    }
}
