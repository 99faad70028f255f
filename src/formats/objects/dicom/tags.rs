//! The elements that are read. All others are passed over unseen.

/// An element's group and number, its keyword in the standard, and how it is kept.
#[derive(Clone, Copy)]
pub(super) struct Tag {
    pub code: u32,
    pub keyword: &'static str,
    pub form: Form,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Form {
    Text,
    /// Unsigned numbers, whose bytes have the order of the file.
    Binary,
    /// A sequence of items.
    List,
    /// A sequence of one item, whose elements count as those of the item around it.
    Wrapper,
}

macro_rules! tags {
    ($($name:ident = $code:literal, $keyword:ident, $form:ident;)*) => {
        $(pub(super) const $name: Tag = Tag { code: $code, keyword: stringify!($keyword), form: Form::$form };)*

        pub(super) fn find(code: u32) -> Option<Tag> {
            match code {
                $($code => Some($name),)*
                _ => None,
            }
        }
    };
}

tags! {
    META_LENGTH = 0x0002_0000, FileMetaInformationGroupLength, Binary;
    STORED_CLASS = 0x0002_0002, MediaStorageSOPClassUID, Text;
    TRANSFER_SYNTAX = 0x0002_0010, TransferSyntaxUID, Text;
    CHARACTER_SET = 0x0008_0005, SpecificCharacterSet, Text;
    IMAGE_TYPE = 0x0008_0008, ImageType, Text;
    CLASS = 0x0008_0016, SOPClassUID, Text;
    INSTANCE = 0x0008_0018, SOPInstanceUID, Text;
    REFERRED_SERIES = 0x0008_1115, ReferencedSeriesSequence, List;
    THICKNESS = 0x0018_0050, SliceThickness, Text;
    SLICE_STEP = 0x0018_0088, SpacingBetweenSlices, Text;
    SERIES = 0x0020_000e, SeriesInstanceUID, Text;
    SERIES_NUMBER = 0x0020_0011, SeriesNumber, Text;
    POSITION = 0x0020_0032, ImagePositionPatient, Text;
    ORIENTATION = 0x0020_0037, ImageOrientationPatient, Text;
    REFERENCE = 0x0020_0052, FrameOfReferenceUID, Text;
    PLANE_POSITION = 0x0020_9113, PlanePositionSequence, Wrapper;
    PLANE_ORIENTATION = 0x0020_9116, PlaneOrientationSequence, Wrapper;
    CONCATENATION_PART = 0x0020_9162, InConcatenationNumber, Binary;
    CHANNELS = 0x0028_0002, SamplesPerPixel, Binary;
    PHOTOMETRY = 0x0028_0004, PhotometricInterpretation, Text;
    FRAME_COUNT = 0x0028_0008, NumberOfFrames, Text;
    ROWS = 0x0028_0010, Rows, Binary;
    COLUMNS = 0x0028_0011, Columns, Binary;
    PIXEL_SPACING = 0x0028_0030, PixelSpacing, Text;
    BITS = 0x0028_0100, BitsAllocated, Binary;
    STORED_BITS = 0x0028_0101, BitsStored, Binary;
    HIGH_BIT = 0x0028_0102, HighBit, Binary;
    SIGNED = 0x0028_0103, PixelRepresentation, Binary;
    PADDING = 0x0028_0120, PixelPaddingValue, Binary;
    INTERCEPT = 0x0028_1052, RescaleIntercept, Text;
    SLOPE = 0x0028_1053, RescaleSlope, Text;
    LOSSY = 0x0028_2110, LossyImageCompression, Text;
    MODALITY_TABLE = 0x0028_3000, ModalityLUTSequence, List;
    PIXEL_MEASURES = 0x0028_9110, PixelMeasuresSequence, Wrapper;
    RESCALING = 0x0028_9145, PixelValueTransformationSequence, Wrapper;
    SLIDE_COLUMNS = 0x0048_0006, TotalPixelMatrixColumns, Binary;
    SEGMENTATION_TYPE = 0x0062_0001, SegmentationType, Text;
    SEGMENTS = 0x0062_0002, SegmentSequence, List;
    SEGMENT_NUMBER = 0x0062_0004, SegmentNumber, Binary;
    SEGMENT_NAME = 0x0062_0005, SegmentLabel, Text;
    SEGMENT_OF_FRAME = 0x0062_000a, SegmentIdentificationSequence, Wrapper;
    REFERENCED_SEGMENT = 0x0062_000b, ReferencedSegmentNumber, Binary;
    SEGMENT_COLOUR = 0x0062_000d, RecommendedDisplayCIELabValue, Binary;
    FULL_FRACTION = 0x0062_000e, MaximumFractionalValue, Binary;
    FRAME_OFFSETS = 0x3004_000c, GridFrameOffsetVector, Text;
    DOSE_SCALING = 0x3004_000e, DoseGridScaling, Text;
    RT_REFERENCES = 0x3006_0010, ReferencedFrameOfReferenceSequence, List;
    RT_STUDIES = 0x3006_0012, RTReferencedStudySequence, List;
    RT_SERIES = 0x3006_0014, RTReferencedSeriesSequence, List;
    ROIS = 0x3006_0020, StructureSetROISequence, List;
    ROI_NUMBER = 0x3006_0022, ROINumber, Text;
    ROI_REFERENCE = 0x3006_0024, ReferencedFrameOfReferenceUID, Text;
    ROI_NAME = 0x3006_0026, ROIName, Text;
    ROI_COLOUR = 0x3006_002a, ROIDisplayColor, Text;
    ROI_CONTOURS = 0x3006_0039, ROIContourSequence, List;
    CONTOURS = 0x3006_0040, ContourSequence, List;
    CONTOUR_TYPE = 0x3006_0042, ContourGeometricType, Text;
    CONTOUR_OFFSET = 0x3006_0045, ContourOffsetVector, Text;
    CONTOUR_POINTS = 0x3006_0050, ContourData, Text;
    REFERENCED_ROI = 0x3006_0084, ReferencedROINumber, Text;
    SHARED_GROUPS = 0x5200_9229, SharedFunctionalGroupsSequence, Wrapper;
    FRAME_GROUPS = 0x5200_9230, PerFrameFunctionalGroupsSequence, List;
}
