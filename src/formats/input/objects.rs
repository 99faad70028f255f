//! Annotations as a field of [objects](Objects).

use super::Input;
use super::framing::finish_labels;
use crate::formats::common::body::Body;
use crate::formats::objects::annotations::Positions;
use crate::formats::{Dataset, LabelFrom, ReadOptions};
use crate::ops::{Identity, Object, Objects, OverlapRule};
use crate::{Count, LabelTable, Result, Warning};

impl Input {
    /// Whether it has annotations whose labels are their classes.
    pub(crate) fn has_classed_objects(&self) -> bool {
        matches!(self.body, Body::Drawing(_))
            && self.options.threshold.is_none()
            && self.options.label_from != Some(LabelFrom::Object)
    }

    /// Whether it is COCO, LabelMe or YOLO, and no option says how to make a field of it.
    pub(crate) fn is_list_of_objects(&self) -> bool {
        let Body::Drawing(drawing) = &self.body else { return false };
        matches!(drawing.positions, Positions::InPicture | Positions::Fractions)
            && self.has_classed_objects()
            && self.options.label_from.is_none()
            && self.options.overlap.is_none()
    }

    /// The same listed annotations, in which an object's label is its place in the file, from 1. Objects that
    /// overlap go on layers, unless a rule was asked for.
    pub(crate) fn by_object(self) -> Result<(Self, Objects)> {
        let Self { body: Body::Scene(scene), roster: Some(roster), options, name, .. } = self.with_scene()?
        else {
            unreachable!("listed annotations make a scene")
        };
        let mut scene = scene.under(&roster);
        let mut objects = Objects { classes: roster.table(), ..Objects::default() };
        scene.frame = scene.frame.with_labels(LabelTable::default());
        scene.objects.retain(|object| object.label != 0);
        for object in &mut scene.objects {
            let identity = Identity { class: object.label, about: object.about };
            object.label = object.about.number as i64 + 1;
            objects.by_label.insert(object.label, identity);
        }
        // Finding the layers and painting them both take each object's cells.
        scene.objects = scene.wholes(options.limits).into_iter().map(Object::held).collect::<Result<_>>()?;
        let sizes = scene.objects.iter().map(Object::size).collect::<Result<Vec<_>>>()?;
        if let count @ 1.. = sizes.into_iter().filter(|&size| size == Count::default()).count() {
            options.warn(Warning::Skipped(format!("objects that hold no pixel's centre ({count})")));
        }
        let options = ReadOptions { overlap: options.overlap.or(Some(OverlapRule::Layers)), ..options };
        let sweep = finish_labels(scene.paint(&options)?, &options)?;
        Ok((Self { name, ..Self::of_sweep(sweep, &options) }, objects))
    }
}

impl Dataset {
    /// One image, as an input of its own.
    pub fn open(&self, image: usize, options: &ReadOptions) -> Result<Input> {
        let input = Input::of_body(Body::Drawing(self.drawing(image, options)?), options)?;
        Ok(Input { dataset: Some(self.clone()), ..input })
    }
}
