//! The objects of a file, before they are painted.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::base::order::Order;
use crate::formats::ReadOptions;
use crate::ops::{self, Object, OverlapRule, Place, Roster};
use crate::{Frame, Limits, Result, Sweep};

/// It gets the options only if there was anything to paint.
type Finish = dyn Fn(Sweep, Option<&ReadOptions>) -> Result<Sweep> + Send + Sync;

#[derive(Clone)]
pub(crate) struct Scene {
    /// It may be shapeless, and has no layers.
    pub frame: Frame,
    /// In the order of drawing. An object may come in several parts, which share its number.
    pub objects: Vec<Object>,
    pub default_rule: OverlapRule,
    /// What the format does with the painted field.
    finish: Arc<Finish>,
}

impl Scene {
    pub fn new(frame: Frame, objects: Vec<Object>, default_rule: OverlapRule) -> Self {
        Self { frame, objects, default_rule, finish: Arc::new(|sweep, _| Ok(sweep)) }
    }

    /// A scene in which no object has several parts.
    pub fn of_wholes(frame: Frame, mut objects: Vec<Object>, default_rule: OverlapRule) -> Self {
        objects.iter_mut().enumerate().for_each(|(number, object)| object.about.number = number);
        Self::new(frame, objects, default_rule)
    }

    pub fn finished_by(
        self,
        finish: impl Fn(Sweep, Option<&ReadOptions>) -> Result<Sweep> + Send + Sync + 'static,
    ) -> Self {
        Self { finish: Arc::new(finish), ..self }
    }

    /// The objects that a roster keeps, with the labels that it gives them. One that draws background stays.
    pub fn under(mut self, roster: &Roster) -> Self {
        let renumbering = roster.renumbering();
        self.objects.retain_mut(|object| {
            let value = object.label;
            if value != 0 {
                object.label = renumbering.label_of(Place { layer: None, value });
            }
            value == 0 || object.label != 0
        });
        Self { frame: self.frame.with_labels(roster.table()), ..self }
    }

    /// Each object with all its parts, in the file's order.
    pub fn wholes(&self, limits: Limits) -> Vec<Object> {
        let mut parts = BTreeMap::<usize, Vec<Object>>::new();
        for part in &self.objects {
            parts.entry(part.about.number).or_default().push(part.clone());
        }
        parts.into_values().map(|parts| Object::union(parts, self.frame.shape().len(), limits)).collect()
    }

    pub fn paint(mut self, options: &ReadOptions) -> Result<Sweep> {
        let rule = options.overlap.unwrap_or(self.default_rule);
        if options.overlap.is_none() && rule == OverlapRule::Last {
            self.objects.order_by(|a, b| a.about.by_score(&b.about));
        }
        // The order of drawing is that of the parts, but sizes and layers are those of whole objects.
        let objects = match rule {
            OverlapRule::First | OverlapRule::Last => self.objects,
            _ => self.wholes(options.limits),
        };
        let has_objects = !objects.is_empty();
        let sweep = ops::paint(self.frame, objects, rule, options.limits, options.hiding_reporter())?;
        (self.finish)(sweep, has_objects.then_some(options))
    }
}
