//! The context model. Values here are indices into the block's labels, and 0 is background.
//!
//! Along a row it asks of each cell whether it repeats the one before, given which of 20 earlier neighbours have
//! that value. Where all 20 do, one question covers the whole quiet stretch, so the cost follows the boundary. A
//! new value is looked for among the neighbours' before it is spelled out.

use super::coder::Coder;
use super::contexts::{Contexts, Number, Question};
use super::neighbours::{Neighbours, RIGHT, Window};
use crate::Result;
use crate::field::tree::Change;
use crate::formats::vl::malformed;

const ALL: u32 = 0xf_ffff;
/// The eight nearest neighbours.
const NEAR: u32 = 0x0_2277;
/// The cells of the window whose values are tried, as a line and a place in it.
const CANDIDATES: [(usize, usize); 9] =
    [(0, 1), (1, 1), (0, 2), (2, 1), (1, 2), (0, 0), (0, 3), (2, 2), (1, 0)];

pub(super) struct Model<C> {
    pub contexts: Contexts<C>,
    neighbours: Neighbours,
    width: usize,
    /// For each value, the one that last followed it in a row.
    successors: Vec<i32>,
}

impl<C: Coder> Model<C> {
    pub fn new(contexts: Contexts<C>, width: usize, height: usize, labels: usize) -> Self {
        Self { contexts, neighbours: Neighbours::new(width, height), width, successors: vec![0; labels + 1] }
    }

    /// Writes the next row from `given`, or reads it. Either way its changes end up in `row`.
    pub fn code_row(&mut self, given: &[Change], row: &mut Vec<Change>) -> Result<()> {
        let (view, contexts, width) = (self.neighbours.view(), &mut self.contexts, self.width);
        let is_deep = u32::from(self.neighbours.has_plane_before());
        let (mut x, mut value, mut earlier) = (0, 0, 0);
        row.clear();
        'runs: loop {
            let next = given
                .get(row.len())
                .filter(|_| C::ENCODES)
                .map_or((usize::MAX, 0), |next| (next.x as usize, next.value as i32));
            let (run, mut is_fresh) = (u32::from(value == 0) << 1 | is_deep << 2, u32::from(x > 0));
            loop {
                if x >= width {
                    break 'runs;
                }
                let (pattern, state) = (view.window(x).pattern(value), run | std::mem::take(&mut is_fresh));
                if pattern != ALL {
                    let parent = || Question::SameParent.about((state & 5) << 20 | pattern & NEAR);
                    if !contexts.decide_with(Question::Same.about(state << 20 | pattern), parent, x != next.0)
                    {
                        break;
                    }
                    x += 1;
                    continue;
                }
                let length = view.next_change(x + RIGHT + 1).map_or(width, |change| change - RIGHT) - x;
                if contexts.decide(Question::Quiet.about(run << 8 | length.ilog2()), next.0 >= x + length) {
                    x += length;
                    continue;
                }
                let offset = contexts.number(Number::Offset, next.0.wrapping_sub(x) as u64);
                if offset >= length as u64 {
                    return Err(malformed("a block has a change past the end of its stretch"));
                }
                x += offset as usize;
                break;
            }
            let new = code_value(contexts, &self.successors, view.window(x), [value, earlier], next.1)?;
            self.successors[value as usize] = new;
            row.push(Change { x: x as i32, value: new.into() });
            (x, value, earlier) = (x + 1, new, value);
        }
        self.neighbours.advance(row);
        if self.contexts.coder.is_overrun() { Err(malformed("a block ends too soon")) } else { Ok(()) }
    }
}

/// The value that follows `value`, which followed `earlier`.
#[inline(always)]
fn code_value<C: Coder>(
    contexts: &mut Contexts<C>,
    successors: &[i32],
    window: Window<'_>,
    [value, earlier]: [i32; 2],
    given: i32,
) -> Result<i32> {
    if successors.len() == 2 {
        return Ok(1 - value);
    }
    let (own, mut refused) = (window.pattern(value), 0);
    // The candidates that are still open, so that no branch is spent on those that are not.
    let bit = |(line, place): (usize, usize)| 4 * line + place;
    let in_order = |pattern: u32| {
        (0..CANDIDATES.len()).fold(0u32, |bits, rank| bits | (pattern >> bit(CANDIDATES[rank]) & 1) << rank)
    };
    let mut open = in_order(!own);
    let (mut tried, mut extras) =
        ([value; CANDIDATES.len() + 4], [earlier, successors[value as usize], 0].into_iter());
    loop {
        let candidate = match CANDIDATES.get(open.trailing_zeros() as usize) {
            Some(&(line, place)) => window.0[line][place],
            None => match extras.find(|extra| !tried.contains(extra)) {
                Some(extra) => extra,
                None => break,
            },
        };
        let (pattern, standing) =
            (window.pattern(candidate), refused.min(2) << 1 | u32::from(candidate == earlier));
        let flags =
            standing << 2 | u32::from((own | pattern) & NEAR == NEAR) << 1 | u32::from(candidate == 0);
        let parent = || Question::CandidateParent.about(standing << 8 | pattern.count_ones());
        if contexts.decide_with(
            Question::Candidate.about(flags << 16 | pattern & NEAR),
            parent,
            candidate == given,
        ) {
            return Ok(candidate);
        }
        refused += 1;
        tried[refused as usize] = candidate;
        open &= !in_order(pattern);
    }
    let digits = usize::BITS - (successors.len() - 1).leading_zeros();
    let spelled = (0..digits).rev().fold(1u64, |known, place| {
        known << 1
            | u64::from(
                contexts.decide(Question::Literal.about(known as u32 & 0xff_ffff), given >> place & 1 == 1),
            )
    }) - (1 << digits);
    if spelled >= successors.len() as u64 || spelled == value as u64 {
        return Err(malformed("a block has a value that cannot follow there"));
    }
    Ok(spelled as i32)
}
