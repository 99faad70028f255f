//! Peels each region down to curves along its middle.
//!
//! Cells come up in shells, by their distance from the outside in world units, which keeps the curves central on any
//! spacing. Within a shell each side is peeled in turn. A cell goes only if it is [simple](Neighbourhood::is_simple)
//! at that moment, is no end, and has another behind it; so a ribbon narrows, and is not eaten up from one end.

use super::distance::{relative_steps, squared_distances};
use super::graph::{Graph, Step, map_groups};
use super::simple::Neighbourhood;
use crate::ops::{ComponentOptions, Connectivity, Separate, components};
use crate::{Result, Sweep};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum State {
    Gone,
    /// It went while the present side was being peeled.
    JustGone,
    /// Its shell has not come up.
    Deep,
    /// It stayed, and nothing around it has changed since.
    Settled,
    /// It is in the present round, and in the next too if a neighbour has gone.
    Listed,
    Stirred,
}

/// A finite field of two or three dimensions. Where cells meet only at edges or corners, a few spare ones may stay.
pub(crate) fn thin(sweep: Sweep) -> Result<Sweep> {
    let (steps, _) = relative_steps(&sweep, Separate::default());
    let (frame, values) = (sweep.frame.clone(), sweep.values);
    let options = ComponentOptions { connectivity: Connectivity::Full, ..ComponentOptions::default() };
    let regions = components(sweep, &options)?;
    let labels = regions.labels().to_vec();
    let label_of = move |region: usize, is_left: u32| labels[region] * i64::from(is_left);
    let peel = move |graph: &Graph| peel(graph, squared_distances(graph, &steps));
    let thinned = map_groups(&regions.numbered().hold()?, |number| number as usize - 1, peel, label_of)?;
    Ok(thinned.framed(frame).valued(values.loosened()))
}

/// 1 at each place that is left.
fn peel(graph: &Graph, mut squares: Vec<u32>) -> Vec<u32> {
    let mut peeler =
        Peeler { graph, states: vec![State::Gone; graph.size()], listed: Vec::new(), exposed: Vec::new() };
    let mut shells: Vec<Vec<u32>> = Vec::new();
    for place in graph.runs.iter().flat_map(|(places, _)| places.clone()) {
        // A frame of one cell has no axis that counts, and so no distance.
        let shell = (f32::from_bits(squares[place]).sqrt().round() as usize).min(graph.size());
        shells.resize_with(shells.len().max(shell + 1), Vec::new);
        shells[shell].push(place as u32);
        peeler.states[place] = State::Deep;
    }
    let sides: Vec<Vec<Step>> =
        (0..graph.dimensions).map(|axis| graph.steps(1, |other| other == axis)).collect();
    for shell in shells {
        shell.iter().for_each(|&place| peeler.states[place as usize] = State::Listed);
        peeler.listed = shell;
        while !peeler.listed.is_empty() {
            for ways in &sides {
                peeler.peel_side([ways[0], ways[1]]);
                peeler.peel_side([ways[1], ways[0]]);
            }
            peeler.end_round();
        }
    }
    squares
        .iter_mut()
        .zip(peeler.states)
        .for_each(|(is_left, state)| *is_left = (state >= State::Deep).into());
    squares
}

struct Peeler<'a> {
    graph: &'a Graph,
    states: Vec<State>,
    listed: Vec<u32>,
    /// Only room to work in.
    exposed: Vec<u32>,
}

impl Peeler<'_> {
    /// `ways` lead to the outside, and to the inside.
    fn peel_side(&mut self, ways: [Step; 2]) {
        let mut exposed = std::mem::take(&mut self.exposed);
        let is_there = |place: usize| self.states[place] >= State::Deep;
        self.listed.retain(|&place| is_there(place as usize));
        let is_exposed =
            |&place: &u32| self.graph.around(place as usize, &ways).map(is_there).eq([false, true]);
        exposed.extend(self.listed.iter().copied().filter(is_exposed));
        for &place in &exposed {
            let place = place as usize;
            let around = self.around(place, State::Deep);
            // What has become an end only now is the last of its layer, and would be a spur.
            if around.is_simple() && !(around.is_end() && self.around(place, State::JustGone).is_end()) {
                self.states[place] = State::JustGone;
                self.stir_around(place);
            }
        }
        for place in exposed.drain(..) {
            if self.states[place as usize] == State::JustGone {
                self.states[place as usize] = State::Gone;
            }
        }
        self.exposed = exposed;
    }

    /// The cells around one that have at least this state.
    #[inline]
    fn around(&self, place: usize, least: State) -> Neighbourhood {
        let mut bits = 0;
        for (row, middle) in self.graph.rows_around(place).enumerate() {
            let [a, b, c] = [middle - 1, middle, middle + 1];
            let has = |place: usize| u32::from(self.states[place] >= least);
            bits |= (has(a) | has(b) << 1 | has(c) << 2) << (3 * row);
        }
        Neighbourhood(if self.graph.dimensions == 2 { bits << 9 } else { bits })
    }

    #[inline]
    fn stir_around(&mut self, place: usize) {
        for middle in self.graph.rows_around(place) {
            for (state, other) in self.states[middle - 1..=middle + 1].iter_mut().zip(middle - 1..) {
                if *state == State::Settled {
                    self.listed.push(other as u32);
                }
                *state = if *state >= State::Settled { State::Stirred } else { *state };
            }
        }
    }

    fn end_round(&mut self) {
        self.listed.retain(|&place| {
            let state = &mut self.states[place as usize];
            *state = match *state {
                State::Stirred => State::Listed,
                State::Listed => State::Settled,
                other => other,
            };
            *state == State::Listed
        });
    }
}
