//! The context model. Values here are indices into the block's labels, and 0 is background.
//!
//! Along a row it asks of each cell whether it repeats the one before, given which of 20 earlier neighbours
//! have that value. Where the six just ahead do, one question covers the whole quiet stretch, so the cost
//! follows the boundary. A new value is looked for among the neighbours' before it is spelled out.

use super::coder::Coder;
use super::contexts::{Contexts, Number, Question};
use super::neighbours::{Neighbours, STEPS, View, WINDOW};
use crate::Result;
use crate::field::tree::Change;
use crate::formats::native::vl::malformed;

/// The most labels of a block. With 16-bit values, one comparison covers five windows of a line.
pub(super) const MOST_LABELS: usize = u16::MAX as usize;

/// Parts of the window: the cell's own column in the first three lines; that and the next; the eight nearest.
const CENTRE: u64 = 0x00_0002_0202;
const AHEAD: u64 = 0x00_0006_0606;
const NEAR: u64 = 0x00_0202_0707;
/// What a situation has besides its pattern starts at this bit.
const FLAGS: u32 = 40;

pub(super) struct Model<C> {
    pub contexts: Box<Contexts<C>>,
    neighbours: Neighbours,
    /// For each value, the one that last followed it in a row.
    successors: Vec<u16>,
}

impl<C: Coder> Model<C> {
    pub fn new(contexts: Box<Contexts<C>>, width: usize, height: usize, labels: usize) -> Self {
        Self { contexts, neighbours: Neighbours::new(width, height), successors: vec![0; labels + 1] }
    }

    /// Writes the next row from `given`, or reads it. Either way its changes end up in `row`.
    pub fn code_row(&mut self, given: &[Change], row: &mut Vec<Change>) -> Result<()> {
        row.clear();
        let is_valid =
            code_runs(&mut self.contexts, &mut self.successors, &self.neighbours, given, row).is_some();
        if !is_valid || self.contexts.coder.is_overrun() {
            return Err(malformed("a block's cells make no sense"));
        }
        self.neighbours.advance(row);
        Ok(())
    }
}

#[multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))]
fn code_runs<C: Coder>(
    contexts: &mut Contexts<C>,
    successors: &mut [u16],
    around: &Neighbours,
    given: &[Change],
    row: &mut Vec<Change>,
) -> Option<()> {
    let around = &around.view();
    let width = around.width;
    let is_deep = u64::from(around.has_plane_before);
    let mut x = 0;
    let mut value = 0;
    let mut earlier = 0;
    // Which neighbours have the value, good for the windows of the cells before `known`.
    let mut equal = 0;
    let mut known = 0;
    loop {
        let next = given
            .get(row.len())
            .filter(|_| C::ENCODES)
            .map_or((usize::MAX, 0), |next| (next.x as usize, next.value as u16));
        let run = (u64::from(value == 0) << 1 | is_deep << 2) << FLAGS;
        let mut flags = run | u64::from(x > 0) << FLAGS;
        loop {
            if x >= known {
                if x >= width {
                    return Some(());
                }
                (equal, known) = (around.equal(x, value), width.min(x + STEPS));
            }
            if equal & AHEAD != AHEAD {
                let parent = || Question::SameParent.about(flags & !(2 << FLAGS) | equal & NEAR);
                if !contexts.decide_with(Question::Same.about(flags | equal & WINDOW), parent, x != next.0) {
                    break;
                }
                (x, equal, flags) = (x + 1, equal >> 1, run);
                continue;
            }
            let length = around.next_change(x + 2).map_or(width, |change| change - 1) - x;
            if contexts.decide(Question::Quiet.about(run | u64::from(length.ilog2())), next.0 >= x + length) {
                (x, known, flags) = (x + length, 0, run);
                continue;
            }
            x += Some(contexts.number(Number::Offset, next.0.wrapping_sub(x) as u64))
                .filter(|&offset| offset < length as u64)? as usize;
            equal = around.equal(x, value);
            break;
        }
        let step = Step { around, x, value, earlier, given: next.1 };
        (earlier, (value, equal)) = (value, step.code_value(contexts, successors, equal & WINDOW)?);
        successors[usize::from(earlier)] = value;
        row.push(Change { x: x as i32, value: value.into() });
        (x, equal, known) = (x + 1, equal >> 1, width.min(x + STEPS));
    }
}

/// A cell that differs from `value`, which followed `earlier`.
#[derive(Clone, Copy)]
struct Step<'a> {
    around: &'a View<'a>,
    x: usize,
    value: u16,
    earlier: u16,
    given: u16,
}

impl Step<'_> {
    /// The cell's value, and which neighbours have it. `own` is the pattern of the old value.
    #[inline(always)]
    fn code_value<C: Coder>(
        self,
        contexts: &mut Contexts<C>,
        successors: &[u16],
        own: u64,
    ) -> Option<(u16, u64)> {
        if successors.len() == 2 {
            return Some((1 - self.value, self.around.equal(self.x, 1 - self.value)));
        }
        let mut open = !own & WINDOW;
        let mut refused = 0;
        while open != 0 {
            let first =
                std::hint::select_unpredictable(open & CENTRE != 0, open & CENTRE, open).trailing_zeros();
            let candidate = self.around.value(self.x, first as usize);
            let equal = self.around.equal(self.x, candidate);
            if self.offer(contexts, candidate, [own, equal & WINDOW], refused) {
                return Some((candidate, equal));
            }
            (open, refused) = (open & !equal, refused + 1);
        }
        self.code_stranger(contexts, successors, own, refused)
            .map(|value| (value, self.around.equal(self.x, value)))
    }

    #[inline(always)]
    fn offer<C: Coder>(
        self,
        contexts: &mut Contexts<C>,
        candidate: u16,
        [own, theirs]: [u64; 2],
        refused: u64,
    ) -> bool {
        let standing = (refused.min(2) << 1 | u64::from(candidate == self.earlier)) << 2 << FLAGS;
        let flags =
            standing | (u64::from((own | theirs) & NEAR == NEAR) << 1 | u64::from(candidate == 0)) << FLAGS;
        let parent = || Question::CandidateParent.about(standing | u64::from(theirs.count_ones()));
        contexts.decide_with(
            Question::Candidate.about(flags | theirs & NEAR),
            parent,
            candidate == self.given,
        )
    }

    /// A value that no neighbour has.
    #[inline(always)]
    fn code_stranger<C: Coder>(
        self,
        contexts: &mut Contexts<C>,
        successors: &[u16],
        own: u64,
        mut refused: u64,
    ) -> Option<u16> {
        let guesses = [self.value, self.earlier, successors[usize::from(self.value)], 0];
        for (place, &guess) in guesses.iter().enumerate().skip(1) {
            if !guesses[..place].contains(&guess) && self.around.equal(self.x, guess) & WINDOW == 0 {
                if self.offer(contexts, guess, [own, 0], refused) {
                    return Some(guess);
                }
                refused += 1;
            }
        }
        let digits = usize::BITS - (successors.len() - 1).leading_zeros();
        let digit = |known: u64, place| {
            known << 1
                | u64::from(contexts.decide(Question::Literal.about(known), self.given >> place & 1 == 1))
        };
        let spelled = ((0..digits).rev().fold(1, digit) - (1 << digits)) as u16;
        (usize::from(spelled) < successors.len() && spelled != self.value).then_some(spelled)
    }
}
