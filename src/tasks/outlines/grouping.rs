//! What `boundary` and `mpp` share: which polygons make a feature.

use anyhow::Result;
use clap::{Args, ValueEnum};

use crate::base::text;
use crate::formats::{Input, OutlineFormat};
use crate::inputs::{Classing, Selected, Selection};
use crate::ops::Objects;
use crate::outline::{self, Features};
use crate::tasks::common::advice::misuse;
use crate::tasks::{Document, Format, Session};
use crate::{Space, Sweep, Warning};

/// The class of a label that has no name.
const USUAL_CLASS: &str = "object";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Group {
    Region,
    Label,
    Object,
}

#[derive(Args)]
pub struct Grouped {
    /// Polygons: what makes one feature [default: region; object from COCO, LabelMe or YOLO to COCO or YOLO]
    ///
    /// An object of annotations stays whole, however it touches or overlaps others, and its label is its class.
    /// In an image each label is an object, and its name is its class.
    #[arg(long, value_name = "WHAT")]
    pub group: Option<Group>,
    /// The class of the objects of an image that have no name [default: object]
    #[arg(long, value_name = "NAME", requires = "group", hide_short_help = true)]
    pub class: Option<String>,
}

impl Grouped {
    pub fn check(&self) -> Result<()> {
        if self.class.is_some() && self.group != Some(Group::Object) {
            misuse!("--class is for --group=object");
        }
        Ok(())
    }

    /// Reads a field, as objects if those are the features.
    pub fn read(&self, mut selection: Selection, input: Input, session: &dyn Session) -> Result<Selected> {
        if session.format() == Some(Format::Yolo) && input.options().yolo_names.is_some() {
            session.warn(Warning::BackgroundInYolo);
        }
        let lists_objects = session.format().is_some_and(Format::lists_objects);
        selection.numbers_segments |= lists_objects;
        let is_by_object = match self.group {
            Some(group) => group == Group::Object,
            None => lists_objects && selection.takes_whole_objects(&input),
        };
        if !is_by_object {
            return Ok(selection.read(input, None)?);
        }
        if self.class.is_some() && input.has_classed_objects() && !selection.invert {
            session.warn(Warning::OwnClasses);
        }
        let survey = if input.has_classed_objects() { None } else { session.survey() };
        let classing = Classing { default: self.class.as_deref().unwrap_or(USUAL_CLASS), survey };
        let loses_names = session.format() == Some(Format::Yolo) && input.options().names.is_none();
        let selected = selection.read_objects(input, &classing)?;
        if let Some(warning) = selected.objects.as_ref().filter(|_| loses_names).and_then(yolo_classes) {
            session.warn(warning);
        }
        Ok(selected)
    }

    /// The features of a field, in a format that has polygons. `outline` makes one of each region of a section.
    pub fn outlines(
        &self,
        field: Selected,
        format: Format,
        space: Option<Space>,
        outline: &dyn Fn(Sweep) -> crate::Result<Features>,
    ) -> Result<Document> {
        let written = match (format, space.unwrap_or(Space::Index)) {
            (Format::Geojson, space) => OutlineFormat::Geojson(space),
            (Format::Svg, Space::Index) => OutlineFormat::Svg,
            (Format::Coco, Space::Index) => OutlineFormat::Coco,
            (Format::Yolo, Space::Index) => OutlineFormat::Yolo,
            _ => misuse!("{format} lies over the picture, so it takes no --space"),
        };
        let Selected { sweep, separate, objects, .. } = field;
        let all = match objects.is_some() || format.lists_objects() {
            true => outline::of_pictures(sweep, separate, outline)?,
            false => outline::of_sections(sweep, separate, outline)?,
        };
        let grouped = |features: Features| match &objects {
            Some(objects) => features.by_object(objects),
            None if self.group == Some(Group::Label) => features.by_label(),
            None => features,
        };
        Ok(Document::Outlines(all.into_iter().map(grouped).collect(), written))
    }
}

/// Which class is which, unless there is only one.
fn yolo_classes(objects: &Objects) -> Option<Warning> {
    let classes = objects.classes.named().filter(|(_, entry)| entry.label > 0);
    let classes: Vec<String> =
        classes.map(|(name, entry)| format!("{} {name:.40?}", entry.label - 1)).collect();
    text::listed(&classes).filter(|_| classes.len() > 1).map(Warning::YoloClasses)
}
