//! What a written file copies from its scan. This is the only code that reads about the patient.

use std::path::Path;

use super::attributes::*;
use super::data_set::DataSet;
use crate::formats::common::stream::Stream;
use crate::formats::objects::dicom::parser::Parser;
use crate::formats::objects::dicom::tags::{Form, Tag};
use crate::{Error, Limits, Result};

/// These must be there, if only with no value.
const REQUIRED: [Attribute; 10] = [
    PATIENT_NAME,
    PATIENT_ID,
    BIRTH_DATE,
    SEX,
    STUDY_DATE,
    STUDY_TIME,
    STUDY_ID,
    ACCESSION_NUMBER,
    REFERRING_PHYSICIAN,
    REFERENCE_LANDMARK,
];
const OPTIONAL: [Attribute; 6] = [ISSUER_OF_ID, AGE, HEIGHT, WEIGHT, STUDY_DESCRIPTION, REMOVAL_METHOD];

/// The patient, the study and the frame of reference.
pub(super) struct Patient {
    pub elements: DataSet,
    pub study: String,
    pub reference: String,
}

impl Patient {
    pub fn of_slice(path: &Path, limits: Limits) -> Result<Self> {
        let header = Parser::new(Stream::open(path, None)?, limits)?.also_keeping(is_copied).header()?;
        let text = |attribute: Attribute| header.name(as_tag(attribute.code), &header);
        let study = identifier(&text(STUDY), "StudyInstanceUID")?;
        let reference = identifier(&text(REFERENCE), "FrameOfReferenceUID")?;
        let stated = OPTIONAL.into_iter().filter(|&attribute| !text(attribute).is_empty());
        // Whoever says that the identity was removed must say how.
        let removal = Some(IDENTITY_REMOVED).filter(|_| !text(REMOVAL_METHOD).is_empty());
        let mut elements = DataSet::new().text(STUDY, &study).text(REFERENCE, &reference);
        for attribute in REQUIRED.into_iter().chain(stated).chain(removal) {
            elements = elements.text(attribute, text(attribute));
        }
        Ok(Self { elements, study, reference })
    }
}

/// One that a written file cannot do without.
pub(super) fn identifier(value: &str, keyword: &str) -> Result<String> {
    match value {
        "" => Err(Error::Unsupported(format!("it has no {keyword}, so no DICOM file can refer to it"))),
        value => Ok(value.into()),
    }
}

fn is_copied(code: u32) -> Option<Tag> {
    let mut copied = REQUIRED.iter().chain(&OPTIONAL).chain(&[STUDY, IDENTITY_REMOVED]);
    copied.any(|attribute| attribute.code == code).then(|| as_tag(code))
}

fn as_tag(code: u32) -> Tag {
    Tag { code, keyword: "element of the patient or the study", form: Form::Text }
}
