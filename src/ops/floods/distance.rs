//! The distance from each cell to the nearest centre that is not among the cells, axis by axis, as in Felzenszwalb and
//! Huttenlocher, "Distance transforms of sampled functions". A line ends where it leaves the cells, since nothing
//! beyond can be nearer than that end.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use super::graph::Graph;
use crate::ops::Separate;
use crate::{Frame, Sweep};

/// Along a line of so many cells, it is quicker to try every offset, several cells at a time.
const SHORT: usize = 128;

/// The step along each axis in units of the least, in which the squares of any grid fit single precision; and that
/// least. Axes of length 1 do not count, nor do the separate ones.
pub(super) fn relative_steps(sweep: &Sweep, separate: Separate) -> (Vec<Option<f64>>, f64) {
    let spacing = sweep.frame().and_then(Frame::spacing).unwrap_or_default();
    let counts =
        |axis: usize| !separate.has(axis) && sweep.frame().is_none_or(|frame| frame.shape()[axis] > 1);
    let step = |axis: usize| counts(axis).then(|| spacing.get(axis).copied().unwrap_or(1.0));
    let steps: Vec<Option<f64>> = (0..sweep.dimensions()).map(step).collect();
    let least = steps.iter().flatten().copied().reduce(f64::min).unwrap_or(1.0);
    (steps.iter().map(|step| step.map(|step| step / least)).collect(), least)
}

/// The square of that distance at each place, as the bits of single precision, and 0 on the rim. Those sort as the
/// numbers do. An axis whose step is `None` does not count.
pub(super) fn squared_distances(graph: &Graph, steps: &[Option<f64>]) -> Vec<u32> {
    let squares = graph.shared(0);
    for (places, _) in &graph.runs {
        let to_end = |index: usize| (index + 1).min(places.len() - index) as f64;
        for (index, square) in squares[places.clone()].iter().enumerate() {
            square.store(
                steps[0].map_or(f32::MAX, |step| (to_end(index) * step).powi(2) as f32).to_bits(),
                Relaxed,
            );
        }
    }
    for (axis, step) in steps.iter().enumerate().skip(1) {
        let Some(step) = step else { continue };
        let ways = graph.steps(1, |other| other == axis);
        let beside = |place: usize, way: usize| {
            graph.around(place, &ways[way..]).next().filter(|&other| graph.has(other))
        };
        graph.in_parts(|places| {
            let mut line = Line::default();
            for first in places.filter(|&place| beside(place, 0).is_none()) {
                line.lower(
                    std::iter::successors(Some(first), |&place| beside(place, 1)),
                    step * step,
                    &squares,
                );
            }
        });
    }
    squares.into_iter().map(AtomicU32::into_inner).collect()
}

/// The cells of a line, and the lowest of the parabolas that stand on them and on the two beyond its ends.
#[derive(Default)]
struct Line {
    places: Vec<usize>,
    /// With those of the two beyond.
    heights: Vec<f32>,
    lowered: Vec<f32>,
    parabolas: Vec<Parabola>,
}

#[derive(Clone, Copy)]
struct Parabola {
    /// The index of its cell, counted from the one before the line.
    at: f64,
    /// Its height above that one.
    lift: f64,
    height: f64,
}

impl Line {
    #[inline]
    fn lower(&mut self, places: impl Iterator<Item = usize>, squared_step: f64, squares: &[AtomicU32]) {
        self.places.clear();
        self.heights.clear();
        self.heights.push(0.0);
        for place in places {
            self.places.push(place);
            self.heights.push(f32::from_bits(squares[place].load(Relaxed)));
        }
        self.heights.push(0.0);
        self.lowered.clone_from(&self.heights);
        if self.places.len() <= SHORT {
            self.try_all(squared_step as f32)
        } else {
            self.follow_envelope(squared_step)
        }
        for (&place, square) in self.places.iter().zip(&self.lowered[1..]) {
            squares[place].store(square.to_bits(), Relaxed);
        }
    }

    fn try_all(&mut self, squared_step: f32) {
        let least = |a: f32, b: f32| if a < b { a } else { b };
        let highest =
            self.heights.iter().fold(0.0, |most, &height| if height > most { height } else { most });
        let costs =
            (1..=self.heights.len() / 2).map(|offset| (offset, (offset * offset) as f32 * squared_step));
        for (offset, cost) in costs.take_while(|&(_, cost)| cost < highest) {
            self.lowered
                .iter_mut()
                .zip(&self.heights[offset..])
                .for_each(|(own, other)| *own = least(*own, other + cost));
            self.lowered[offset..]
                .iter_mut()
                .zip(&self.heights)
                .for_each(|(own, other)| *own = least(*own, other + cost));
        }
    }

    fn follow_envelope(&mut self, squared_step: f64) {
        self.parabolas.clear();
        for (height, at) in self.heights.iter().map(|&height| f64::from(height)).zip((0..).map(f64::from)) {
            let new = Parabola { at, lift: height + at * at * squared_step, height };
            // The lowest parabolas are those whose lifts make the lower convex hull.
            while let [.., a, b] = self.parabolas[..]
                && (b.lift - a.lift) * (new.at - b.at) >= (new.lift - b.lift) * (b.at - a.at)
            {
                self.parabolas.pop();
            }
            self.parabolas.push(new);
        }
        let mut rest = &self.parabolas[..];
        for (square, at) in self.lowered.iter_mut().zip((0..).map(f64::from)) {
            let value = |parabola: &Parabola| parabola.height + (at - parabola.at).powi(2) * squared_step;
            while rest.get(1).is_some_and(|next| value(next) <= value(&rest[0])) {
                rest = &rest[1..];
            }
            *square = value(&rest[0]) as f32;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_agree() {
        let mut random = fastrand::Rng::with_seed(2);
        for length in 1..90 {
            let heights: Vec<f32> = (0..length + 2)
                .map(|at| if at % (length + 1) == 0 { 0.0 } else { random.u16(1..900).into() })
                .collect();
            let [mut a, mut b] = [0, 1].map(|_| Line {
                heights: heights.clone(),
                lowered: heights.clone(),
                ..Line::default()
            });
            a.try_all(4.0);
            b.follow_envelope(4.0);
            assert_eq!(a.lowered, b.lowered);
        }
    }
}
