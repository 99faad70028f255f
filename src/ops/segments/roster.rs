//! The segments of one input, and the label that each is going to get.
//!
//! Naming, pairing and choosing only edit this list. The cells change once, at the end.

use std::collections::BTreeSet;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use crate::base::order::Order;
use crate::base::text;
use crate::field::{Spelling, ValueRange};
use crate::ops::labels::label_set::map_layers;
use crate::ops::{LabelSet, Separate};
use crate::{Error, Field, Frame, LabelEntry, LabelTable, Result, Sweep, Warning};

/// Where an input stores some cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Place {
    /// `None` is every layer, or a field that has none.
    pub layer: Option<u32>,
    pub value: i64,
}

/// The places where a field has cells.
pub(crate) fn places_in(field: &Field) -> Result<BTreeSet<Place>> {
    let layers = Separate::layers_of(&field.sweep());
    if layers.is_empty() {
        return Ok(field.labels()?.into_iter().map(|value| Place { layer: None, value }).collect());
    }
    let mut places = BTreeSet::new();
    for section in layers.sections(field.sweep())? {
        let section = section?;
        let layer = Some(section.at[0] as u32);
        places.extend(section.sweep.hold()?.labels()?.into_iter().map(|value| Place { layer, value }));
    }
    Ok(places)
}

/// A segment, or its part on one layer.
#[derive(Clone, Debug)]
pub(crate) struct Member {
    /// `None` if it has only a name, and so stands for no cells of the input.
    pub place: Option<Place>,
    /// Its label is the one that its cells are going to get, unless it is dropped.
    pub entry: LabelEntry,
    /// The parts of a segment share it.
    pub number: i64,
    /// Whether the table of labels has its entry.
    pub is_listed: bool,
    pub has_cells: bool,
    pub is_dropped: bool,
}

impl Member {
    pub(super) fn of(entry: LabelEntry) -> Self {
        let place = Some(Place { layer: entry.layer, value: entry.label });
        Self { place, number: entry.label, entry, is_listed: true, has_cells: false, is_dropped: false }
    }

    pub fn name(&self) -> Option<&str> {
        self.entry.name.as_deref()
    }

    pub(super) fn renumber(&mut self, number: i64) {
        self.number = number;
        self.entry.label = number;
    }

    /// What a message calls it.
    pub(super) fn title(&self) -> String {
        self.name().map_or_else(|| format!("label {}", self.number), |name| format!("{name:.80?}"))
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Roster {
    pub members: Vec<Member>,
    /// Whether every place with cells has a member. Only then may a label change.
    pub(super) is_complete: bool,
    /// These decide on the values that have no member.
    choice: Choice,
}

#[derive(Clone, Debug, Default)]
struct Choice {
    kept: Option<LabelSet>,
    dropped: Option<LabelSet>,
}

impl Choice {
    fn apply(&self, label: i64, layer: Option<u32>) -> i64 {
        let is_kept = self.kept.as_ref().is_none_or(|set| set.contains(label, layer));
        let is_dropped = self.dropped.as_ref().is_some_and(|set| set.contains(label, layer));
        if is_kept && !is_dropped { label } else { 0 }
    }
}

/// A number for each of some places.
#[derive(Default)]
pub(crate) struct ByPlace(HashMap<Place, i64>);

impl ByPlace {
    pub fn get(&self, place: Place) -> Option<i64> {
        self.0.get(&place).or_else(|| self.0.get(&Place { layer: None, ..place })).copied()
    }
}

impl FromIterator<(Place, i64)> for ByPlace {
    fn from_iter<I: IntoIterator<Item = (Place, i64)>>(numbers: I) -> Self {
        Self(numbers.into_iter().collect())
    }
}

impl Roster {
    /// The segments that a table lists, for cells that nobody has looked at.
    pub fn of_table(table: &LabelTable) -> Result<Self> {
        let mut roster =
            Self { members: table.entries().iter().cloned().map(Member::of).collect(), ..Self::default() };
        roster.number().map(|()| roster)
    }

    /// Those, and the ones that only the cells show.
    pub fn of_cells(table: &LabelTable, places: BTreeSet<Place>) -> Result<Self> {
        let mut members: Vec<Member> = table.entries().iter().cloned().map(Member::of).collect();
        let listed: HashMap<_, _> = members.iter().map(|member| member.place).zip(0usize..).collect();
        for place in places {
            let shared = listed.get(&Some(Place { layer: None, ..place })).copied();
            // A value with no name is a segment on each layer.
            let named = shared.filter(|&index| members[index].name().is_some());
            if let Some(index) = listed.get(&Some(place)).copied().or(named) {
                members[index].has_cells = true;
                continue;
            }
            let entry = shared.map_or(LabelEntry::new(place.value), |index| members[index].entry.clone());
            let member = Member::of(LabelEntry { layer: place.layer, ..entry });
            members.push(Member { is_listed: shared.is_some(), has_cells: true, ..member });
        }
        let is_spread =
            |member: &Member| member.has_cells && member.is_listed && member.entry.layer.is_some();
        let spread: HashSet<i64> =
            members.iter().filter(|member| is_spread(member)).map(|member| member.number).collect();
        members.retain(|member| {
            member.entry.layer.is_some() || member.name().is_some() || !spread.contains(&member.number)
        });
        let mut roster = Self { members, is_complete: true, choice: Choice::default() };
        roster.number().map(|()| roster)
    }

    /// Gives each segment its label for a number, or if an earlier layer has that, the next above all.
    /// Segments with no cells count too, so that the numbers are the same for every case of a study.
    pub(super) fn number(&mut self) -> Result<()> {
        if self.members.iter().all(|member| member.entry.layer.is_none()) {
            self.members.iter_mut().for_each(|member| member.number = member.entry.label);
            return Ok(());
        }
        let spelling = Spelling::of([self.names()]);
        let mut fresh = Fresh::above(self.members.iter().map(|member| member.entry.label));
        let mut order: Vec<&mut Member> = self.members.iter_mut().collect();
        order.order_by_key(|member| (member.entry.layer, member.entry.label));
        let mut taken = HashSet::default();
        let mut named = HashMap::default();
        for member in order {
            let label = member.entry.label;
            let key = member.name().map(|name| (label, spelling.key(name)));
            member.number = match key.as_ref().and_then(|key| named.get(key)) {
                Some(&number) => number,
                None if taken.insert(label) => label,
                None => fresh.next()?,
            };
            named.extend(key.map(|key| (key, member.number)));
        }
        Ok(())
    }

    /// Gives the cells of each segment its number.
    pub fn use_numbers(&mut self) {
        for member in &mut self.members {
            member.entry.label = member.number;
        }
    }

    /// Keeps only some labels, and drops others.
    pub fn choose(&mut self, kept: Option<LabelSet>, dropped: Option<LabelSet>) {
        self.choice = Choice { kept, dropped };
        for member in &mut self.members {
            member.is_dropped = self.choice.apply(member.entry.label, member.entry.layer) == 0;
        }
    }

    /// A warning if a list that is taken for values would mean other segments as numbers.
    pub fn doubt_about(&self, is_listed: impl Fn(i64) -> bool) -> Option<Warning> {
        let in_doubt = |member: &&Member| {
            member.entry.label != member.number && is_listed(member.entry.label) != is_listed(member.number)
        };
        let told = |member: &Member| {
            format!(
                "{} has the value {} and the number {}",
                member.title(),
                member.entry.label,
                member.number
            )
        };
        let segments: Vec<String> = self.members.iter().filter(in_doubt).map(told).collect();
        text::listed(&segments).map(Warning::ValueOrNumber)
    }

    pub fn is_complete(&self) -> bool {
        self.is_complete
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.members.iter().filter_map(Member::name)
    }

    pub fn has_names(&self) -> bool {
        self.names().next().is_some()
    }

    /// The stored values that stand for several names.
    pub fn ambiguous_values(&self) -> HashSet<i64> {
        let mut numbers = HashMap::default();
        let named = self.members.iter().filter(|member| member.name().is_some());
        let stored = named.filter_map(|member| Some((member.place?.value, member.number)));
        stored
            .filter(|&(value, number)| *numbers.entry(value).or_insert(number) != number)
            .map(|(value, _)| value)
            .collect()
    }

    /// The table of labels that the cells are going to have.
    pub fn table(&self) -> LabelTable {
        let kept = self.members.iter().filter(|member| member.is_listed && !member.is_dropped);
        kept.map(|member| member.entry.clone()).collect()
    }

    /// The same with the segments that are dropped.
    pub fn whole_table(&self) -> LabelTable {
        self.members.iter().filter(|member| member.is_listed).map(|member| member.entry.clone()).collect()
    }

    /// The number of the segment at each place.
    pub fn numbers(&self) -> ByPlace {
        self.members.iter().filter_map(|member| Some((member.place?, member.number))).collect()
    }

    /// What takes each stored value to its label.
    pub fn renumbering(&self) -> Renumbering {
        let label_of = |member: &Member| if member.is_dropped { 0 } else { member.entry.label };
        let labels = self.members.iter().filter_map(|member| Some((member.place?, label_of(member))));
        let labels: Vec<(Place, i64)> = labels.collect();
        let mut fates = HashMap::default();
        let tells_layers =
            labels.iter().any(|&(place, label)| *fates.entry(place.value).or_insert(label) != label);
        let exceptions = labels
            .into_iter()
            .filter(|&(place, label)| tells_layers || label != self.choice.apply(place.value, None));
        let exceptions = exceptions
            .map(|(place, label)| (Place { layer: place.layer.filter(|_| tells_layers), ..place }, label));
        Renumbering { exceptions: exceptions.collect(), tells_layers, choice: self.choice.clone() }
    }

    /// Gives the input's cells their labels, and their table.
    pub fn apply(&self, mut sweep: Sweep) -> Result<Sweep> {
        let renumbering = Arc::new(self.renumbering());
        let Renumbering { exceptions: ByPlace(exceptions), tells_layers, choice } = &*renumbering;
        if !exceptions.is_empty() || choice.kept.is_some() || choice.dropped.is_some() {
            let values = sweep.values.or(ValueRange::of(exceptions.values().copied()));
            sweep = map_layers(sweep, *tells_layers, |part, layer| {
                let renumbering = renumbering.clone();
                Ok(part.map_labels(move |value| renumbering.label_of(Place { layer, value })))
            })?
            .valued(values);
        }
        if exceptions.iter().any(|(place, &label)| label != 0 && label != place.value) {
            sweep.frame = sweep.frame.map(Frame::relabelled);
        }
        Ok(sweep.with_labels(self.table()))
    }
}

pub(crate) struct Renumbering {
    /// The places that do not simply keep their value or drop it, as the choice says.
    exceptions: ByPlace,
    tells_layers: bool,
    choice: Choice,
}

impl Renumbering {
    /// 0 for what is dropped.
    pub fn label_of(&self, place: Place) -> i64 {
        self.exceptions.get(place).unwrap_or_else(|| self.choice.apply(place.value, None))
    }
}

/// The numbers above all that are taken.
pub(super) struct Fresh(i64);

impl Fresh {
    pub fn above(taken: impl IntoIterator<Item = i64>) -> Self {
        Self(taken.into_iter().fold(0, i64::max))
    }

    pub fn next(&mut self) -> Result<i64> {
        self.0 = self.0.checked_add(1).ok_or(Error::SumOverflow)?;
        Ok(self.0)
    }
}
