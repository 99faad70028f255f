//! The distance transform of one line.
//!
//! Each run offers its label to the cells around it, at a distance that grows with the offset. The least
//! offers are a lower envelope, which one scan with a stack finds (Meijster, Roerdink and Hesselink, "A
//! general algorithm for computing distance transforms in linear time"). Here a site is a whole run, and has
//! a limited reach. The cost is the number of steps that go in and come out.

use std::ops::Range;

use super::Goal;
use super::nest::{Step, extend};
use super::ruler::Ruler;

/// The distance of a cell that has nothing in reach.
pub(super) const FAR: i64 = i64::MAX;

/// What is known of a cell from the axes so far. The distance is on the scale of a [`Ruler`].
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Sample {
    pub distance: i64,
    pub label: i64,
}

impl Sample {
    /// A label with no distance.
    pub fn plain(label: i64) -> Self {
        Self { distance: FAR, label }
    }
}

impl Default for Sample {
    fn default() -> Self {
        Self::plain(0)
    }
}

/// A run of cells with one sample, which is in reach.
#[derive(Clone, Copy)]
struct Site {
    first: i64,
    last: i64,
    sample: Sample,
}

impl Site {
    #[inline]
    fn offer(&self, at: i64, ruler: &Ruler) -> Sample {
        let offset = (self.first - at).max(at - self.last).max(0);
        Sample { distance: self.sample.distance + ruler.distance(offset), ..self.sample }
    }

    /// The cells that it reaches.
    #[inline]
    fn extent(&self, ruler: &Ruler) -> Range<i64> {
        let span = ruler.span(self.sample.distance);
        self.first - span..self.last + span + 1
    }
}

/// Transforms lines along one axis. Its buffers serve one line after another.
pub(super) struct Envelope {
    ruler: Ruler,
    goal: Goal,
    /// No axis follows, so labels are settled and distances are dropped.
    is_final: bool,
    sites: Vec<Site>,
    /// The sites that make the least offer somewhere, each with the cell from which it does.
    winners: Vec<Step<Site>>,
    covered: Vec<Range<i64>>,
    out: Vec<Step<Sample>>,
}

impl Envelope {
    pub fn new(ruler: Ruler, goal: Goal, is_final: bool) -> Self {
        Self {
            ruler,
            goal,
            is_final,
            sites: Vec::new(),
            winners: Vec::new(),
            covered: Vec::new(),
            out: Vec::new(),
        }
    }

    pub fn transform(&mut self, line: &[Step<Sample>]) -> Vec<Step<Sample>> {
        self.out.clear();
        match self.goal {
            Goal::Nearest => self.grow(line),
            Goal::Inner => self.shrink(line),
        }
        self.out.clone()
    }

    fn grow(&mut self, line: &[Step<Sample>]) {
        self.sites.clear();
        self.sites.extend(sites(line));
        let Some(label) = self.sites.first().map(|site| site.sample.label) else { return };
        let window = self.ruler.window.clone();
        if self.is_final && self.sites.iter().all(|site| site.sample.label == label) {
            self.write_cover(window, label, 0);
        } else {
            self.write_envelope(window, 0);
        }
    }

    /// Each stretch of a label is a line of its own, with an unlike cell at either end.
    fn shrink(&mut self, line: &[Step<Sample>]) {
        let mut first = 0;
        for steps in line.chunk_by(|a, b| a.value.label == b.value.label) {
            let label = steps[0].value.label;
            let next = first + steps.len();
            if label != 0 {
                let stretch = line[first].at..line[next].at;
                let wall = |at| Site { first: at, last: at, sample: Sample { distance: 0, label } };
                self.sites.clear();
                self.sites.push(wall(stretch.start - 1));
                self.sites.extend(sites(&line[first..=next]));
                self.sites.push(wall(stretch.end));
                if self.is_final {
                    self.write_cover(stretch, 0, label);
                } else {
                    self.write_envelope(stretch, label);
                }
            }
            first = next;
        }
    }

    /// Writes one label where any site reaches, and another in the rest of the window.
    fn write_cover(&mut self, window: Range<i64>, reached: i64, rest: i64) {
        self.covered.clear();
        for site in &self.sites {
            let mut extent = site.extent(&self.ruler);
            while let Some(last) = self.covered.pop_if(|last| last.end >= extent.start) {
                extent = last.start.min(extent.start)..last.end.max(extent.end);
            }
            self.covered.push(extent);
        }
        overwrite(&mut self.out, window.start, Sample::plain(rest));
        for extent in &self.covered {
            let cells = overlap(extent, &window);
            if !cells.is_empty() {
                overwrite(&mut self.out, cells.start, Sample::plain(reached));
                overwrite(&mut self.out, cells.end, Sample::plain(rest));
            }
        }
        overwrite(&mut self.out, window.end, Sample::default());
    }

    /// Writes the least offer where any site reaches, and a plain label in the rest of the window.
    fn write_envelope(&mut self, window: Range<i64>, rest: i64) {
        self.find_winners();
        let Self { ruler, winners, out, is_final, .. } = self;
        let mut written = window.start;
        for (index, Step { at: start, value: site }) in winners.iter().enumerate() {
            let end = winners.get(index + 1).map_or(i64::MAX, |next| next.at);
            let cells = overlap(&overlap(&(*start..end), &window), &site.extent(ruler));
            if cells.is_empty() {
                continue;
            }
            if written < cells.start {
                overwrite(out, written, Sample::plain(rest));
            }
            if *is_final {
                overwrite(out, cells.start, Sample::plain(site.sample.label));
            } else {
                let mut at = cells.start;
                while at < cells.end {
                    overwrite(out, at, site.offer(at, ruler));
                    // Within the site, the offer stays the same.
                    at = if at < site.first { at } else { at.max(site.last) } + 1;
                }
            }
            written = cells.end;
        }
        overwrite(out, written, Sample::plain(rest));
        overwrite(out, window.end, Sample::default());
    }

    fn find_winners(&mut self) {
        let Self { ruler, sites, winners, .. } = self;
        winners.clear();
        for site in sites.iter() {
            let start = loop {
                let Some(last) = winners.last() else { break site.first - ruler.cells };
                let start = takeover(last, site, ruler);
                if start > last.at {
                    break start;
                }
                winners.pop();
            };
            winners.push(Step { at: start, value: *site });
        }
    }
}

/// The first cell, from where a winner starts, at which a later site is better. It stays so from there on.
#[inline]
fn takeover(winner: &Step<Site>, later: &Site, ruler: &Ruler) -> i64 {
    let earlier = &winner.value;
    // Distances are whole, so taking 1 from that of the lower label settles a tie.
    let favour = i64::from(later.sample.label < earlier.sample.label);
    let is_better = |at| later.offer(at, ruler).distance - favour < earlier.offer(at, ruler).distance;
    let mut low = winner.at.max(later.first - ruler.cells);
    let mut high = earlier.last + ruler.cells + 1;
    if low >= high || is_better(low) {
        return low;
    }
    low += 1;
    // The guess is right for single cells, which it and its neighbour prove. Longer runs may need a
    // bisection.
    let excess = later.sample.distance - earlier.sample.distance;
    let mut probe = earlier.last + ruler.halfway(later.first - earlier.last, excess);
    let mut is_guess = true;
    while low < high {
        probe = probe.clamp(low, high - 1);
        if is_better(probe) {
            high = probe;
        } else {
            low = probe + 1;
        }
        if !std::mem::take(&mut is_guess) {
            probe = low.midpoint(high);
        }
    }
    low
}

fn sites(line: &[Step<Sample>]) -> impl Iterator<Item = Site> {
    let runs = line.windows(2).filter(|pair| pair[0].value.distance != FAR);
    runs.map(|pair| Site { first: pair[0].at, last: pair[1].at - 1, sample: pair[0].value })
}

#[inline]
fn overlap(a: &Range<i64>, b: &Range<i64>) -> Range<i64> {
    a.start.max(b.start)..a.end.min(b.end)
}

/// Adds a step, in place of the last if that has the same coordinate.
#[inline(always)]
fn overwrite(steps: &mut Vec<Step<Sample>>, at: i64, value: Sample) {
    if steps.last().is_some_and(|last| last.at == at) {
        steps.pop();
    }
    extend(steps, at, value);
}
