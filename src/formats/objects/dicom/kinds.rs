//! What a file holds, by the identifier of its class (DICOM part 4, annex B).

use super::item::Item;
use super::tags;

const STORAGE: &str = "1.2.840.10008.5.1.4.1.1.";
const DIRECTORY: &str = "1.2.840.10008.1.3.10";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Segmentation,
    StructureSet,
    /// With words that can follow "DICOM".
    Other(&'static str),
}

/// It has a grid, but is no slice of the scan that it lies beside.
pub(super) const DOSE: Kind = Kind::Other("RTDOSE");

impl Kind {
    pub fn of(header: &Item) -> Self {
        let stated = [tags::CLASS, tags::STORED_CLASS].map(|tag| header.code(tag));
        let class = stated.into_iter().find(|class| !class.is_empty()).unwrap_or_default();
        let numbers: Vec<&str> = class.strip_prefix(STORAGE).unwrap_or_default().split('.').collect();
        Self::Other(match numbers[..] {
            ["66", "4" | "7"] => return Self::Segmentation,
            ["481", "3"] => return Self::StructureSet,
            ["481", "2"] => return DOSE,
            ["481", "5" | "8"] => "RTPLAN",
            ["1", ..] => "radiography",
            ["2", ..] => "CT",
            ["3" | "6", ..] => "ultrasound",
            ["4", ..] => "MR",
            ["7", ..] => "secondary capture",
            ["11", ..] => "presentation state",
            ["20"] => "nuclear medicine",
            ["30"] => "parametric map",
            ["66", "1" | "2" | "3"] => "registration",
            ["66", "5"] => "surface segmentation",
            ["66", "8"] => "height map segmentation",
            ["77", ..] => "microscopy or photography",
            ["88", ..] => "structured report",
            ["91", "1"] => "slide annotations",
            ["128" | "130", ..] => "PET",
            _ if class == DIRECTORY => "directory (DICOMDIR)",
            // Makers have classes of their own.
            _ if header.has(tags::ROIS) => return Self::StructureSet,
            _ if header.has(tags::SEGMENTATION_TYPE) => return Self::Segmentation,
            _ if header.has(tags::FRAME_OFFSETS) => return DOSE,
            _ => "of another kind",
        })
    }
}
