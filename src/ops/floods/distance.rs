//! The distance from each cell to the nearest centre that is not among the cells, axis by axis, as in Felzenszwalb and
//! Huttenlocher, "Distance transforms of sampled functions". A line ends where it leaves the cells, since nothing
//! beyond can be nearer than that end.

use super::graph::Graph;

/// The square of that distance at each place, and 0 on the rim. An axis whose step is `None` does not count.
pub(super) fn squared_distances(graph: &Graph, steps: &[Option<f64>]) -> Vec<f32> {
    let mut squares = vec![0.0; graph.size()];
    for (places, _) in &graph.runs {
        let to_end = |index: usize| (index + 1).min(places.len() - index) as f64;
        for (index, square) in squares[places.clone()].iter_mut().enumerate() {
            *square = steps[0].map_or(f32::MAX, |step| (to_end(index) * step).powi(2) as f32);
        }
    }
    let mut envelope = Envelope::default();
    let mut line = Vec::new();
    for (axis, step) in steps.iter().enumerate().skip(1) {
        let Some(step) = step else { continue };
        let ways = graph.steps(1, |other| other == axis);
        let beside = |place: usize, way: usize| {
            graph.around(place, &ways[way..]).next().filter(|&other| graph.has(other))
        };
        for first in graph.places().filter(|&place| beside(place, 0).is_none()) {
            line.clear();
            line.extend(std::iter::successors(Some(first), |&place| beside(place, 1)));
            envelope.lower(&line, step * step, &mut squares);
        }
    }
    squares
}

/// The lowest of the parabolas that stand on the cells of a line.
#[derive(Default)]
struct Envelope {
    parabolas: Vec<Parabola>,
}

#[derive(Clone, Copy)]
struct Parabola {
    /// The index of its cell, counted from the one before the line.
    at: f64,
    height: f64,
    /// From here on it is the lowest.
    from: f64,
}

impl Envelope {
    fn lower(&mut self, line: &[usize], squared_step: f64, squares: &mut [f32]) {
        self.parabolas.clear();
        self.parabolas.push(Parabola { at: 0.0, height: 0.0, from: f64::NEG_INFINITY });
        let heights = line.iter().map(|&place| f64::from(squares[place]) / squared_step).chain([0.0]);
        for (height, at) in heights.zip((1..).map(f64::from)) {
            let crossing =
                |other: &Parabola| ((height - other.height) / (at - other.at) + at + other.at) / 2.0;
            while self.parabolas.pop_if(|last| crossing(last) <= last.from).is_some() {}
            let from = self.parabolas.last().map_or(f64::NEG_INFINITY, crossing);
            self.parabolas.push(Parabola { at, height, from });
        }
        let mut rest = &self.parabolas[..];
        for (&place, at) in line.iter().zip((1..).map(f64::from)) {
            while rest.get(1).is_some_and(|next| next.from < at) {
                rest = &rest[1..];
            }
            squares[place] = ((rest[0].height + (at - rest[0].at).powi(2)) * squared_step) as f32;
        }
    }
}
