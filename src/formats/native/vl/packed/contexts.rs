//! What has been learnt of each context, and decisions and numbers that are coded with it.

use super::coder::Coder;

/// A larger table makes files 1% smaller, but leaves the processor's cache and is a third slower.
const TABLE_BITS: u32 = 16;
/// A context that starts from its parent's chance counts that as so many decisions.
const INHERITED: u32 = 2;
/// A context teaches its parent until it has counted so many.
const TEACHES_UNTIL: u32 = 8;
const EVEN: u32 = 1 << 15;
const UNTRIED: u32 = EVEN << 16;

/// How far the chance moves toward an answer, out of 65536, by the number of decisions so far.
const RATES: [u32; 256] = {
    let mut rates = [0; 256];
    let mut count = 0;
    while count < 256 {
        rates[count] = 655_360 / (10 * count as u32 + 16);
        count += 1;
    }
    rates
};

/// The questions that are asked. Their numbers are part of the format.
#[derive(Clone, Copy)]
pub(super) enum Question {
    Same,
    SameParent,
    Quiet,
    Candidate,
    CandidateParent,
    Literal,
    Length,
    Digit,
}

impl Question {
    /// The slot of this question in a situation of up to 56 bits. Situations that share one learn together.
    #[inline(always)]
    pub fn about(self, situation: u64) -> Slot {
        Slot(
            (((self as u64) << 56 | situation).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - TABLE_BITS))
                as usize,
        )
    }
}

#[derive(Clone, Copy)]
pub(super) struct Slot(usize);

/// The kinds of number, each with contexts of its own. Their numbers are part of the format.
#[derive(Clone, Copy)]
pub(super) enum Number {
    Plain,
    Gap,
    GapAfterLeast,
    Label,
    Offset,
}

pub(super) struct Contexts<C> {
    pub coder: C,
    /// The chance of a yes in the top 24 bits, and the count of decisions, up to 255, in the rest.
    table: [u32; 1 << TABLE_BITS],
}

#[inline(always)]
fn learnt(state: u32, answer: bool) -> u32 {
    let count = state as u8;
    let step =
        |distance: u32| ((u64::from(distance >> 8) * u64::from(RATES[usize::from(count)])) >> 16 << 8) as u32;
    (if answer { state + step(!state) } else { state - step(state) }) + u32::from(count < u8::MAX)
}

impl<C: Coder> Contexts<C> {
    pub fn new(coder: C) -> Box<Self> {
        Box::new(Self { coder, table: [UNTRIED; 1 << TABLE_BITS] })
    }

    #[inline(always)]
    fn code_from(&mut self, state: u32, slot: Slot, answer: bool) -> bool {
        let answer = self.coder.code(state >> 16 | 1, answer);
        self.table[slot.0] = learnt(state, answer);
        answer
    }

    #[inline(always)]
    pub fn decide(&mut self, slot: Slot, answer: bool) -> bool {
        self.code_from(self.table[slot.0], slot, answer)
    }

    /// Decides in a context so detailed that it is often new. It then starts from a coarser one, its parent.
    #[inline(always)]
    pub fn decide_with(&mut self, slot: Slot, parent: impl FnOnce() -> Slot, answer: bool) -> bool {
        let state = self.table[slot.0];
        if state & 0xff >= TEACHES_UNTIL {
            return self.code_from(state, slot, answer);
        }
        let parent = parent();
        let state = if state == UNTRIED { self.table[parent.0] & !0xff | INHERITED } else { state };
        let answer = self.code_from(state, slot, answer);
        self.table[parent.0] = learnt(self.table[parent.0], answer);
        answer
    }

    /// The number of binary digits in unary, then the digits after the first.
    pub fn number(&mut self, kind: Number, number: u64) -> u64 {
        let kind = (kind as u32) << 16;
        let digits = u64::BITS - number.leading_zeros();
        let length = (0..u64::BITS)
            .find(|&length| !self.decide(Question::Length.about((kind | length).into()), length < digits));
        let length = length.unwrap_or(u64::BITS);
        (1..length).fold(length.min(1).into(), |known: u64, place| {
            let digit = number >> (length - 1 - place) & 1 == 1;
            let digit = match place {
                ..4 => self.decide(Question::Digit.about(u64::from(kind | length << 8) | known), digit),
                _ => self.coder.code(EVEN, digit),
            };
            known << 1 | u64::from(digit)
        })
    }
}
