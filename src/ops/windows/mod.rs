//! Each new cell takes the value with the most weight in a window of old cells: the one mechanism behind smoothing,
//! and behind linear and mode resampling along the axes.
//!
//! The axes are taken one after the other, from the last. Along each, the result repeats for as long as the window
//! lies within one stretch, so only the windows that meet a boundary are weighed.

mod lines;
mod sampling;
mod tally;

use std::ops::Range;
use std::sync::Arc;

use sampling::Core;
pub(crate) use sampling::{SLACK, Sampling};
pub(crate) use tally::{Tally, Tie};

use super::morphology::Footprint;
use crate::base::parallel;
use crate::field::tree::{Builder, Change, Node, Tree};
use crate::field::{Tier, coordinate, sweep_axis};
use crate::{Bounds, Limits, Result, Sweep};

/// So many sections of a volume are worth a thread, and so many rows of a picture.
const JOB_SECTIONS: usize = 4;
const JOB_ROWS: usize = 256;

/// Where the window of each new cell lies.
pub(crate) struct Windows {
    /// One for each axis.
    pub samplings: Vec<Sampling>,
    /// It widens each window.
    pub footprint: Option<Footprint>,
    pub tie: Tie,
    /// The old cells that count, and the new cells that are made.
    pub old: Bounds,
    pub new: Bounds,
}

/// A part of the old field that lies in a window, as far as the later axes go.
#[derive(Clone, Copy)]
struct Member<'a> {
    node: Node<'a>,
    weight: f64,
    /// What those axes have left of the footprint.
    room: f64,
    /// It has the old cell that the new one's centre lies in.
    is_own: bool,
}

/// The same for a row, with the place of its first change that the window has not passed.
struct Lane<'a> {
    row: &'a [Change],
    next: usize,
    weight: f64,
    reach: i64,
}

/// What one row after another is weighed in.
#[derive(Default)]
struct Scratch<'a> {
    lanes: Vec<Lane<'a>>,
    tally: Tally,
    lines: lines::Lines,
}

impl Windows {
    /// The field must be finite. The result has its frame.
    pub fn apply(mut self, mut sweep: Sweep) -> Result<Sweep> {
        let dimensions = sweep.dimensions();
        let limits = sweep.limits;
        let values = sweep.values.loosened();
        let frame = sweep.frame.take();
        let top = sweep_axis(dimensions);
        self.samplings.resize(top + 1, Sampling::Same);
        let shared = Arc::new((self, sweep.finite().into_tree()?));

        let for_starts = shared.clone();
        let first = Some(shared.0.new.min[top]).filter(|_| !shared.0.new.is_empty());
        let mut starts = std::iter::successors(first, move |&at| {
            let (windows, old) = &*for_starts;
            let end = windows.new.max[top];
            (at < end).then(|| windows.narrow(&[Member::whole(old)], at, &mut Vec::new()).min(end))
        });
        let count = if top == 1 { JOB_ROWS } else { JOB_SECTIONS };
        let jobs = std::iter::from_fn(move || {
            Some(starts.by_ref().take(count).collect()).filter(|job: &Vec<_>| !job.is_empty())
        });
        let tiers =
            parallel::map(jobs, limits.threads, move |starts| shared.0.tiers_at(&starts, &shared.1, limits));
        Ok(Sweep::new(dimensions, limits, parallel::flattened(tiers)).framed(frame).valued(values))
    }

    fn tiers_at(&self, starts: &[i64], old: &Tree, limits: Limits) -> Result<Vec<Tier>> {
        let top = old.root().axis;
        let mut out = Builder::new(top, limits);
        let mut scratch = Scratch::default();
        let mut tiers = Vec::new();
        for &at in starts {
            let mut members = Vec::new();
            if at < self.new.max[top] {
                self.narrow(&[Member::whole(old)], at, &mut members);
                self.fill(&members, &mut out, &mut scratch)?;
            }
            tiers.push(Tier::new(coordinate(at)?, out.take()?));
        }
        Ok(tiers)
    }

    /// Makes the open node of the members' axis.
    fn fill<'a>(&self, members: &[Member<'a>], out: &mut Builder, scratch: &mut Scratch<'a>) -> Result<()> {
        let Some(first) = members.iter().find(|member| !member.node.is_empty()) else { return Ok(()) };
        if first.node.is_row() {
            return self.fill_row(members, out, scratch);
        }
        let axis = first.node.axis;
        let mut children = Vec::new();
        let mut at = self.new.min[axis];
        while at < self.new.max[axis] {
            let next = self.narrow(members, at, &mut children);
            self.fill(&children, out, scratch)?;
            out.close_stretch(axis, at as i32)?;
            at = next;
        }
        out.close_stretch(axis, coordinate(self.new.max[axis])?)
    }

    /// Lists the members' children in the window of a new coordinate, and gives the next where the result may differ.
    fn narrow<'a>(&self, members: &[Member<'a>], at: i64, children: &mut Vec<Member<'a>>) -> i64 {
        let axis = members[0].node.axis;
        let core = self.samplings[axis].core(at);
        let mut outlook = Outlook::default();
        children.clear();
        for &Member { node, weight, room, is_own } in members {
            let reach = self.reach(axis, room);
            let Range { mut start, end } = self.span(axis, &core, reach);
            let mut next = node.entries_up_to(start);
            let upcoming = (next < node.len()).then(|| node.start_of(next).into());
            outlook.add(upcoming, end, reach);
            while start < end {
                let child = next.checked_sub(1).map_or(node.empty_child(), |index| node.nth_child(index));
                let stretch_end = if next < node.len() { node.start_of(next).into() } else { end };
                // Each coordinate leaves another part of a rounded footprint.
                let rounded = self.footprint.as_ref().filter(|footprint| footprint.is_rounded());
                let part = start..if rounded.is_some() { start + 1 } else { stretch_end.min(end) };
                children.push(Member {
                    node: child,
                    weight: weight * core.weight(&part),
                    room: rounded.map_or(room, |footprint| footprint.room_after(room, axis, start - at)),
                    is_own: is_own && part.contains(&core.own),
                });
                next += usize::from(part.end == stretch_end);
                start = part.end;
            }
        }
        let is_uniform = children.iter().all(|child| child.node.is_empty());
        self.next_after(axis, at, &core, outlook, is_uniform)
    }

    fn fill_row<'a>(
        &self,
        members: &[Member<'a>],
        out: &mut Builder,
        scratch: &mut Scratch<'a>,
    ) -> Result<()> {
        let lane = |member: &Member<'a>| Lane {
            row: member.node.row(),
            next: 0,
            weight: member.weight,
            reach: self.reach(0, member.room),
        };
        let Scratch { lanes, tally, lines } = scratch;
        lanes.clear();
        lanes.extend(members.iter().map(lane));
        let own = members.iter().find(|member| member.is_own);
        if let (Tie::Own, Some(own)) = (self.tie, own)
            && lines::smooth_row(lines, lanes, own.node.row(), self.old.range(0), out)
        {
            return Ok(());
        }
        let mut at = self.new.min[0];
        while at < self.new.max[0] {
            let core = self.samplings[0].core(at);
            let mut outlook = Outlook::default();
            tally.clear();
            for lane in lanes.iter_mut() {
                lane.weigh(self.span(0, &core, lane.reach), &core, tally, &mut outlook);
            }
            let own_value = || own.map_or(0, |member| member.node.value_at(&[core.own as i32]));
            out.change(at as i32, tally.winner(self.tie, own_value));
            at = self.next_after(0, at, &core, outlook, tally.is_unanimous());
        }
        out.change(coordinate(self.new.max[0])?, 0);
        Ok(())
    }

    /// How far a window reaches beyond its core.
    fn reach(&self, axis: usize, room: f64) -> i64 {
        self.footprint.as_ref().map_or(0, |footprint| footprint.reach(axis, room))
    }

    #[inline]
    fn span(&self, axis: usize, core: &Core, reach: i64) -> Range<i64> {
        (core.cells.start - reach).max(self.old.min[axis])..(core.cells.end + reach).min(self.old.max[axis])
    }

    /// The next new coordinate whose result may differ. A window that `is_uniform` has one value throughout.
    #[inline]
    fn next_after(&self, axis: usize, at: i64, core: &Core, outlook: Outlook, is_uniform: bool) -> i64 {
        let Outlook { mut first_met, has_change, widest } = outlook;
        let sampling = self.samplings[axis];
        let is_cut = core.cells.start - widest < self.old.min[axis];
        if has_change || !is_uniform && (is_cut || sampling.misses_centres()) {
            return at + 1;
        }
        if !is_uniform {
            first_met = first_met.min(self.old.max[axis] - widest);
        }
        sampling.first_reaching(first_met).max(at + 1)
    }
}

/// What lies in a window along its axis, and ahead of it.
#[derive(Clone, Copy)]
struct Outlook {
    /// Whether any member changes within it.
    has_change: bool,
    /// Once the core has this old coordinate, some member does.
    first_met: i64,
    /// The longest reach of any.
    widest: i64,
}

impl Default for Outlook {
    fn default() -> Self {
        Self { has_change: false, first_met: i64::MAX, widest: 0 }
    }
}

impl Outlook {
    /// `upcoming` is the first change of a member after the start of its span.
    #[inline]
    fn add(&mut self, upcoming: Option<i64>, end: i64, reach: i64) {
        if let Some(change) = upcoming {
            self.has_change |= change < end;
            self.first_met = self.first_met.min(change - reach);
        }
        self.widest = self.widest.max(reach);
    }
}

impl<'a> Member<'a> {
    fn whole(field: &'a Tree) -> Self {
        Self { node: field.root(), weight: 1.0, room: Footprint::ROOM, is_own: true }
    }
}

impl Lane<'_> {
    #[inline]
    fn weigh(
        &mut self,
        Range { mut start, end }: Range<i64>,
        core: &Core,
        tally: &mut Tally,
        outlook: &mut Outlook,
    ) {
        while self.row.get(self.next).is_some_and(|change| i64::from(change.x) <= start) {
            self.next += 1;
        }
        let ahead = &self.row[self.next..];
        outlook.add(ahead.first().map(|change| change.x.into()), end, self.reach);
        let mut value = self.next.checked_sub(1).map_or(0, |index| self.row[index].value);
        for change in ahead.iter().take_while(|change| i64::from(change.x) < end) {
            tally.add(value, self.weight * core.weight(&(start..change.x.into())));
            start = change.x.into();
            value = change.value;
        }
        tally.add(value, self.weight * core.weight(&(start..end)));
    }
}
