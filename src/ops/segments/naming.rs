//! A table of names, put over the segments of an input.
//!
//! A table that has one of the input's own names under another number is about the same things, and says how
//! they are to be numbered. Any other says what the numbers are to be called.

use foldhash::{HashMap, HashSet};

use super::roster::{Fresh, Member, Roster};
use crate::base::text;
use crate::field::Spelling;
use crate::{LabelEntry, LabelTable, Result, Warning};

/// A table's entries by name.
struct Given<'a> {
    spelling: Spelling,
    by_name: HashMap<String, Vec<&'a LabelEntry>>,
}

impl<'a> Given<'a> {
    fn new(entries: &'a [LabelEntry], roster: &Roster) -> Self {
        let named = || entries.iter().filter_map(|entry| Some((entry.name.as_deref()?, entry)));
        let spelling =
            Spelling::of([named().map(|(name, _)| name).collect::<Vec<_>>(), roster.names().collect()]);
        let mut by_name = HashMap::<_, Vec<_>>::default();
        for (name, entry) in named() {
            by_name.entry(spelling.key(name)).or_default().push(entry);
        }
        Self { spelling, by_name }
    }

    /// The entry of a member's name. Of several, it is the one with the member's number, or else the first.
    fn of(&self, member: &Member) -> Option<&'a LabelEntry> {
        let entries = self.by_name.get(&self.spelling.key(member.name()?))?;
        entries.iter().find(|entry| entry.label == member.number).or(entries.first()).copied()
    }

    fn moves_any(&self, roster: &Roster) -> bool {
        let moves = |member: &Member| {
            self.of(member)
                .is_some_and(|entry| entry.label != member.number || entry.label != member.entry.label)
        };
        roster.members.iter().any(moves)
    }

    /// Gives a member the name and colour of an entry, and tells whether that replaces a name of its own.
    fn name(&self, member: &mut Member, entry: &LabelEntry) -> bool {
        let both = member.name().zip(entry.name.as_deref());
        let is_replaced = both.is_some_and(|(old, new)| !self.spelling.are_equal(old, new));
        if is_replaced {
            member.entry.notes.clear();
        }
        member.entry.name = entry.name.clone().or(member.entry.name.take());
        member.entry.colour = entry.colour.or(member.entry.colour);
        member.is_listed = true;
        is_replaced
    }
}

/// Whether a table would change the numbers of these segments, and so needs a [complete](Roster::of_cells)
/// list of them.
pub(crate) fn gives_numbers(entries: &[LabelEntry], roster: &Roster) -> bool {
    roster.has_names() && Given::new(entries, roster).moves_any(roster)
}

impl Roster {
    /// Takes the numbers or the names of a table, and lists those of its entries that no segment has.
    pub fn take_names(&mut self, entries: &[LabelEntry]) -> Result<Vec<Warning>> {
        let given = Given::new(entries, self);
        // The others only keep their numbers from being given away.
        let telling = || entries.iter().filter(|&entry| *entry != LabelEntry::new(entry.label));
        let warnings = if self.is_complete && given.moves_any(self) {
            self.take_numbers(entries, &given)?
        } else {
            self.rename(&telling().cloned().collect(), &given)
        };
        let known: HashSet<i64> =
            self.members.iter().flat_map(|member| [member.entry.label, member.number]).collect();
        for entry in telling().filter(|entry| entry.label != 0 && !known.contains(&entry.label)) {
            let member = Member::of(entry.clone());
            self.members.push(Member { place: member.place.filter(|_| !self.is_complete), ..member });
        }
        self.number().map(|()| warnings)
    }

    fn take_numbers(&mut self, entries: &[LabelEntry], given: &Given<'_>) -> Result<Vec<Warning>> {
        let taken: HashSet<i64> = entries.iter().map(|entry| entry.label).collect();
        let lacking = self.members.iter().filter(|member| given.of(member).is_none());
        let mut fresh = Fresh::above(lacking.map(|member| member.number).chain(taken.iter().copied()));
        let mut new_numbers = HashMap::default();
        let mut owners = HashMap::default();
        let mut moved = Vec::new();
        let mut merged = Vec::new();
        for member in &mut self.members {
            let old = member.number;
            if let Some(entry) = given.of(member) {
                if member.has_cells && *owners.entry(entry.label).or_insert(old) != old {
                    merged.push(member.title());
                }
                given.name(member, entry);
                member.renumber(entry.label);
            } else if !taken.contains(&old) {
                member.renumber(old);
            } else if let Some(&new) = new_numbers.get(&old) {
                member.renumber(new);
            } else {
                let new = fresh.next()?;
                new_numbers.insert(old, new);
                moved.extend(member.has_cells.then(|| format!("{} becomes {new}", member.title())));
                member.renumber(new);
            }
        }
        let moved = text::listed(&moved).map(Warning::NotInNames);
        Ok(moved.into_iter().chain(text::listed(&merged).map(Warning::Namesakes)).collect())
    }

    fn rename(&mut self, table: &LabelTable, given: &Given<'_>) -> Vec<Warning> {
        // A value that stands for several names can only be told apart by its numbers.
        let ambiguous = self.ambiguous_values();
        let mut replaced = Vec::new();
        for member in &mut self.members {
            let is_ambiguous = member.place.is_some_and(|place| ambiguous.contains(&place.value));
            let label = if is_ambiguous { member.number } else { member.entry.label };
            let Some(entry) = table.get(label, member.entry.layer) else { continue };
            let old = member.title();
            if given.name(member, entry) {
                replaced.push(format!("{old} is now {}", member.title()));
            }
        }
        text::listed(&replaced).map(Warning::Renamed).into_iter().collect()
    }
}
