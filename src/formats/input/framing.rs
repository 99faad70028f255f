//! The options that apply to a field that was stored as labels, not as samples.

use crate::field::reals;
use crate::formats::ReadOptions;
use crate::formats::common::body::Body;
use crate::formats::raster::threshold_between;
use crate::{AxisKind, Error, Frame, Result, Sweep, ops};

/// The same options, with the grid of the series that an input belongs to, if they have several and it needs one.
pub(super) fn on_one_series(body: &Body, options: &ReadOptions) -> Result<ReadOptions> {
    let mut options = options.clone();
    let Some(choose) = options.series.take() else { return Ok(options) };
    let referred = match body {
        Body::Regions(regions) => regions.referred_series(),
        Body::Raster(_) | Body::Scan(_) => return Ok(options),
        Body::Labels(labels) if labels.frame.as_ref().is_some_and(|own| !own.has_no_source()) => {
            return Ok(options);
        }
        _ => &[],
    };
    options.frame = Some(choose(referred, &options)?);
    Ok(options)
}

/// The frame of a field that was stored as labels: the one that is given, if its own has no more than that
/// one's shape. It keeps its own names and layers.
pub(super) fn adopted_frame(
    own: Option<&Frame>,
    dimensions: usize,
    options: &ReadOptions,
) -> Result<Option<Frame>> {
    let layers =
        own.filter(|own| own.kind(dimensions - 1) == AxisKind::Layer).map(|own| own.shape()[dimensions - 1]);
    let dimensions = dimensions - usize::from(layers.is_some());
    let given = options.frame.as_ref().map(|given| given.lent(dimensions)).transpose()?;
    let fits = |given: &Frame| {
        own.is_none_or(|own| {
            own.has_no_source()
                && own.shaped().is_none_or(|own| given.shape().starts_with(&own.shape()[..dimensions]))
        })
    };
    let Some(mut frame) = given.filter(fits) else { return Ok(own.cloned()) };
    // The outlines of a volume of one slice are 2-D, and go back into it.
    if !frame.shape().get(dimensions..).is_some_and(|further| further.iter().all(|&side| side == 1)) {
        return Err(Error::Dimensions { work: "that grid", needed: frame.shape().len(), found: dimensions });
    }
    if let Some(count) = layers {
        frame = frame.extended(AxisKind::Layer, count.into())?;
    }
    Ok(Some(match own.filter(|own| !own.labels.is_empty()) {
        Some(own) => frame.with_labels(own.labels.clone()),
        None => frame,
    }))
}

/// Applies the options to a field that was stored as labels, not as samples.
pub(super) fn finish_labels(mut sweep: Sweep, options: &ReadOptions) -> Result<Sweep> {
    if let Some(channel) = options.channel {
        return Err(Error::MissingChannel(channel));
    }
    if let Some(frame) = adopted_frame(sweep.frame.as_ref(), sweep.dimensions(), options)? {
        let has_layers = sweep.kinds().last() == Some(&AxisKind::Layer);
        while sweep.dimensions() < frame.shape().len() {
            let mut order: Vec<usize> = (0..=sweep.dimensions()).collect();
            order[sweep.dimensions() - usize::from(has_layers)..].rotate_right(1);
            sweep = ops::reorder(ops::stack([Ok(sweep.framed(None))])?, &order)?;
        }
        sweep = sweep.with_frame(frame)?;
    }
    options.cut_to_region(match options.threshold {
        Some(level) if options.resample => {
            threshold_between(sweep.map_labels(|label| reals::to_bits(label as f64)), level, options.plane)?
        }
        Some(level) => ops::threshold(sweep, level)?,
        None => sweep,
    })
}
