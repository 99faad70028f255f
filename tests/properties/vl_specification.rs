//! A decoder of modelled blocks that follows `docs/vl-format.md` cell by cell, as a check on that page and a
//! plain reference for the vector code.

use vlist::formats::Codec;

use crate::dense::{Dense, cells, for_shapes};
use crate::files::coded;

const CENTRE: u64 = 0x02_0202;
const AHEAD: u64 = 0x06_0606;
const NEAR: u64 = 0x0202_0707;
const F: u64 = 1 << 40;

fn unsigned(bytes: &mut &[u8]) -> u64 {
    let digits = bytes.split_off(..=bytes.iter().position(|&byte| byte < 0x80).unwrap()).unwrap();
    digits.iter().rfold(0, |number, byte| number << 7 | u64::from(byte & 0x7f))
}

fn signed(number: u64) -> i64 {
    if number.is_multiple_of(2) { (number / 2) as i64 } else { -((number / 2) as i64) - 1 }
}

struct Decoder<'a> {
    bytes: &'a [u8],
    range: u64,
    offset: u64,
    /// A chance and a count.
    slots: Vec<(u64, u64)>,
}

fn slot(question: u64, situation: u64) -> usize {
    (((question << 56) + situation).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as usize
}

impl Decoder<'_> {
    fn decide(&mut self, chance: u64) -> bool {
        let share = self.range * chance / 65536;
        let yes = self.offset < share;
        (self.range, self.offset) =
            if yes { (share, self.offset) } else { (self.range - share, self.offset - share) };
        while self.range < 1 << 24 {
            (self.range, self.offset) =
                (self.range * 256, self.offset * 256 + u64::from(*self.bytes.split_off_first().unwrap()));
        }
        yes
    }

    fn learn(&mut self, slot: usize, yes: bool) {
        let (chance, count) = self.slots[slot];
        let rate = 655_360 / (10 * count + 16);
        let chance = if yes {
            chance + ((1 << 24) - 1 - chance) * rate / 65536
        } else {
            chance - chance * rate / 65536
        };
        self.slots[slot] = (chance, 255.min(count + 1));
    }

    fn ask(&mut self, slot: usize) -> bool {
        let yes = self.decide((self.slots[slot].0 / 256) | 1);
        self.learn(slot, yes);
        yes
    }

    fn ask_with(&mut self, slot: usize, parent: usize) -> bool {
        let count = self.slots[slot].1;
        if count == 0 {
            self.slots[slot] = (self.slots[parent].0, 2);
        }
        let yes = self.ask(slot);
        if count < 8 {
            self.learn(parent, yes);
        }
        yes
    }

    fn number(&mut self, kind: u64) -> u64 {
        let digits = (0..64).find(|n| !self.ask(slot(6, (kind << 16) + n))).unwrap_or(64);
        (1..digits).fold(digits.min(1), |so_far, place| {
            2 * so_far
                + u64::from(if place <= 3 {
                    self.ask(slot(7, (kind << 16) + (digits << 8) + so_far))
                } else {
                    self.decide(32768)
                })
        })
    }

    fn axis(&mut self) -> Vec<i64> {
        let [count, unit, first] = [0; 3].map(|kind| self.number(kind));
        let mut axis = vec![signed(first)];
        let mut gap = 1;
        for _ in 1..count {
            gap = self.number(if gap == 0 { 2 } else { 1 });
            axis.push(axis[axis.len() - 1] + ((gap + 1) * unit.max(1)) as i64);
        }
        axis
    }

    fn row(&mut self, lines: [&[usize]; 5], deep: u64, width: usize, successor: &mut [usize]) -> Vec<usize> {
        let bits = || (0..40).filter(|bit| bit % 8 < 4);
        let at =
            |x: usize, bit: usize| lines[bit / 8].get((x + bit % 8).wrapping_sub(1)).copied().unwrap_or(0);
        let pattern = |x, value| bits().map(|bit| u64::from(at(x, bit) == value) << bit).sum::<u64>();
        let mut row = Vec::new();
        let mut value = 0;
        let mut earlier = 0;
        let mut fresh = 0;
        while row.len() < width {
            let run = (2 * u64::from(value == 0) + 4 * deep) * F;
            let p = pattern(row.len(), value);
            let (count, changes) = if p & AHEAD != AHEAD {
                let same =
                    self.ask_with(slot(0, run + fresh * F + p), slot(1, (4 * deep + fresh) * F + (p & NEAR)));
                (same.into(), !same)
            } else {
                let length = (row.len()..width).take_while(|&x| pattern(x, value) & AHEAD == AHEAD).count();
                if self.ask(slot(2, run + u64::from(length.ilog2()))) {
                    (length, false)
                } else {
                    (self.number(4) as usize, true)
                }
            };
            row.extend(vec![value; count]);
            fresh = changes.into();
            if !changes {
                continue;
            }
            let x = row.len();
            let mut offered = vec![value];
            let neighbours = bits().filter(|bit| CENTRE >> bit & 1 == 1).chain(bits()).map(|bit| at(x, bit));
            let taken = neighbours
                .chain([earlier, successor[value], 0])
                .filter(|_| successor.len() > 2)
                .find(|&candidate| {
                    if offered.contains(&candidate) {
                        return false;
                    }
                    let q = pattern(x, candidate);
                    let standing =
                        (8 * (offered.len() as u64 - 1).min(2) + 4 * u64::from(candidate == earlier)) * F;
                    let flags = (2 * u64::from((pattern(x, value) | q) & NEAR == NEAR)
                        + u64::from(candidate == 0))
                        * F;
                    offered.push(candidate);
                    self.ask_with(
                        slot(3, standing + flags + (q & NEAR)),
                        slot(4, standing + u64::from(q.count_ones())),
                    )
                });
            let digits = (successor.len() - 1).ilog2() + 1;
            let spell = || {
                (0..digits).fold(1, |k, _| 2 * k + usize::from(self.ask(slot(5, k as u64)))) - (1 << digits)
            };
            let new = if successor.len() == 2 { 1 - value } else { taken.unwrap_or_else(spell) };
            (successor[value], earlier, value) = (new, value, new);
            row.push(value);
        }
        row
    }
}

/// The coordinates of each axis, and the cells between them.
fn decode_block(mut bytes: &[u8], dimensions: usize) -> (Vec<Vec<i64>>, Vec<i64>) {
    (0..3).for_each(|_| _ = unsigned(&mut bytes));
    let offset = u32::from_be_bytes(*bytes.first_chunk().unwrap()).into();
    let mut decoder =
        Decoder { bytes: &bytes[4..], range: u32::MAX.into(), offset, slots: vec![(1 << 23, 0); 65536] };
    let axes: Vec<_> = (0..dimensions).map(|_| decoder.axis()).collect();
    let mut labels = vec![0];
    for index in 0..decoder.number(0) as usize {
        labels.push(if index == 0 {
            signed(decoder.number(0))
        } else {
            labels[index] + 1 + decoder.number(3) as i64
        });
    }
    let height = axes[1].len();
    let mut rows = Vec::<Vec<usize>>::new();
    let mut successor = vec![0; labels.len()];
    for index in 0..axes[1..].iter().map(Vec::len).product() {
        let plane = index / height;
        let y = index % height;
        let places = if plane == 0 {
            [(0, -1), (0, -2), (0, -3), (0, -4), (0, -5)]
        } else {
            [(0, -1), (1, 0), (1, 1), (1, -1), (0, -2)]
        };
        let line = |(back, step): (usize, isize)| {
            y.checked_add_signed(step)
                .filter(|&y| y < height)
                .map_or(&[][..], |y| &rows[(plane - back) * height + y])
        };
        rows.push(decoder.row(places.map(line), (plane > 0).into(), axes[0].len(), &mut successor));
    }
    assert!(decoder.bytes.is_empty());
    (axes, rows.concat().into_iter().map(|value| labels[value]).collect())
}

#[test]
fn a_decoder_made_from_the_specification_reads_modelled_blocks() {
    let mut checked = 0;
    for_shapes(2..=4, |random, shape| {
        let shape = [&[shape[0] * random.u32(1..12)], &shape[1..]].concat();
        let labels = [&[1][..], &[-7, 2, 3, 900, 1 << 40]][random.usize(..2)];
        let field = Dense::random(random, &shape, labels);
        let file = coded(field.sweep(), Codec::Packed);
        let mut rest = &file[5..];
        while let Some(&kind) = rest.split_off_first() {
            let length = unsigned(&mut rest) as usize;
            let content = &rest.split_off(..length + 4).unwrap()[..length];
            if kind == b'M' {
                let (axes, values) = decode_block(content, shape.len());
                let places = cells(&axes.iter().map(|axis| axis.len() as u32).collect::<Vec<_>>());
                let corner = |place: &Vec<i32>| {
                    place
                        .iter()
                        .zip(&axes)
                        .map(|(&index, axis)| axis[index as usize] as i32)
                        .collect::<Vec<_>>()
                };
                assert_eq!(values, places.iter().map(|place| field.at(&corner(place))).collect::<Vec<_>>());
                checked += 1;
            }
        }
    });
    assert!(checked > 60);
}
