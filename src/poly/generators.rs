//! The exact test of feasibility: a convex cell as the cone of its corners, rays and lines, cut by one hyperplane at a
//! time (the double description method of Motzkin and others).
//!
//! A point x is the direction x, 1, and a ray is x, 0, so unbounded cells need no special care. The generators say at
//! once which side of a hyperplane the cell is on, and which half-spaces it needs.

use std::cmp::Ordering;
use std::rc::Rc;

use dashu_int::IBig;

use super::number::Direction;

/// The number of the bound that keeps the last coordinate from being negative.
const INFINITY: u32 = 0;

#[derive(Clone)]
struct Ray {
    direction: Rc<Direction>,
    /// The hyperplanes that it lies on, rising.
    on: Vec<u32>,
}

impl Ray {
    fn also_on(mut self, plane: u32) -> Self {
        self.on.insert(self.on.partition_point(|&other| other < plane), plane);
        self
    }

    fn is_on(&self, plane: &u32) -> bool {
        self.on.contains(plane)
    }
}

/// A cell with an interior.
#[derive(Clone)]
pub(super) struct Generators {
    lines: Vec<Direction>,
    rays: Vec<Ray>,
    /// The hyperplanes that have cut it, rising. Every line lies on them all.
    cuts: Vec<u32>,
}

impl Generators {
    pub fn everywhere(dimensions: usize) -> Self {
        let unit = |axis: usize| {
            Direction::new((0..=dimensions).map(|other| u8::from(other == axis).into()).collect())
        };
        let origin = Ray { direction: Rc::new(unit(dimensions)), on: Vec::new() };
        Self { lines: (0..dimensions).map(unit).collect(), rays: vec![origin], cuts: vec![INFINITY] }
    }

    pub fn len(&self) -> usize {
        self.lines.len() + self.rays.len()
    }

    pub fn lines(&self) -> &[Direction] {
        &self.lines
    }

    pub fn rays(&self) -> impl Iterator<Item = &Direction> {
        self.rays.iter().map(|ray| &*ray.direction)
    }

    /// The side of a hyperplane that the interior is on; `Equal` if it is on both.
    pub fn side(&self, plane: &Direction) -> Ordering {
        let mut signs = self.rays().map(|ray| plane.sign_with(ray)).filter(|sign| sign.is_ne());
        let first = signs.next().unwrap_or(Ordering::Equal);
        if signs.all(|sign| sign == first) && self.lines.iter().all(|line| plane.sign_with(line).is_eq()) {
            first
        } else {
            Ordering::Equal
        }
    }

    /// The parts above and below a hyperplane that passes through the interior.
    pub fn split(&self, plane: &Direction, number: u32) -> [Self; 2] {
        let mut cuts = self.cuts.clone();
        cuts.insert(cuts.partition_point(|&other| other < number), number);
        if let Some(index) = self.lines.iter().position(|line| plane.sign_with(line).is_ne()) {
            // Everything else slides along this line onto the hyperplane, and the line becomes two rays.
            let mut lines = self.lines.clone();
            let line = lines.remove(index);
            let up = if plane.sign_with(&line).is_gt() { line } else { line.negated() };
            let slid = |other: &Direction| other.combined(&plane.dot(&up), &up, &plane.dot(other));
            let lines: Vec<Direction> = lines.iter().map(slid).collect();
            let rays = self.rays.iter().map(|ray| {
                Ray { direction: Rc::new(slid(&ray.direction)), on: ray.on.clone() }.also_on(number)
            });
            let rays: Vec<Ray> = rays.collect();
            return [up.clone(), up.negated()].map(|direction| {
                let new = Ray { direction: Rc::new(direction), on: self.cuts.clone() };
                Self { lines: lines.clone(), rays: [&rays[..], &[new]].concat(), cuts: cuts.clone() }
            });
        }
        let heights: Vec<IBig> = self.rays().map(|ray| plane.dot(ray)).collect();
        let with_sign = |sign: Ordering| {
            self.rays.iter().zip(&heights).filter(move |(_, height)| (*height).cmp(&IBig::ZERO) == sign)
        };
        let mut shared: Vec<Ray> =
            with_sign(Ordering::Equal).map(|(ray, _)| ray.clone().also_on(number)).collect();
        let least_common = (plane.exact.len() - self.lines.len()).saturating_sub(2);
        for ((above, height), (below, depth)) in with_sign(Ordering::Greater)
            .flat_map(|above| with_sign(Ordering::Less).map(move |below| (above, below)))
        {
            let common = || above.on.iter().filter(|plane| below.is_on(plane));
            // Two rays span an edge if no third lies on all the hyperplanes that they share.
            if common().count() >= least_common
                && self.rays.iter().filter(|ray| common().all(|plane| ray.is_on(plane))).nth(2).is_none()
            {
                let direction = Rc::new(below.direction.combined(height, &above.direction, depth));
                shared.push(Ray { direction, on: common().copied().collect() }.also_on(number));
            }
        }
        [Ordering::Greater, Ordering::Less].map(|sign| {
            let rays = with_sign(sign).map(|(ray, _)| ray).chain(&shared).cloned().collect();
            Self { lines: self.lines.clone(), rays, cuts: cuts.clone() }
        })
    }

    /// Whether a hyperplane that has cut the cell still bounds it: the rays on it share no other.
    pub fn needs(&self, plane: u32) -> bool {
        let on_it: Vec<&Ray> = self.rays.iter().filter(|ray| ray.is_on(&plane)).collect();
        on_it.first().is_some_and(|first| {
            first.on.iter().all(|other| *other == plane || !on_it.iter().all(|ray| ray.is_on(other)))
        })
    }
}
